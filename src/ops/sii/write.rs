//! The requests that write an EEPROM, and what each refuses.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    ImageFile, WriteOptions, WriteReport,
    boards::{self, Board, Choice, sound_size},
    image::{Image, Images},
    journal::{Journal, Record},
    plan::{Programming, carry_out},
    serials::SerialLog,
};
use crate::{
    Error, ErrorKind, Identity, Result,
    ops::{Call, DeviceSelector, Operation, Session},
    sii::{
        HEADER_LEN, MAX_CHIP_LEN, Sii, overrides_checksum,
        program::{self, BoardIds},
    },
};

/// Programs EEPROMs from an image or an ESI. Each keeps its alias and serial number by default.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct WriteSii {
    /// The device; by default the only one that is blank or is the image's product.
    pub device: DeviceSelector,
    /// Program every device that is blank or is the image's product.
    pub all: bool,
    /// What to write.
    pub image: ImageFile,
    /// The serial number to set; with `all`, the lowest to hand out.
    pub serial: Option<u32>,
    /// The alias to set.
    pub alias: Option<u16>,
    /// Take the image's alias and serial number in place of the device's.
    pub ids_from_image: bool,
    /// The log of serial numbers; by default `serials.csv` beside the backups.
    pub log: Option<PathBuf>,
    /// How to write.
    pub options: WriteOptions,
}

/// Sets a device's station alias and the checksum that covers it.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SetAlias {
    /// The device.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The new alias; 0 for none.
    pub alias: u16,
    /// How to write.
    #[serde(default)]
    pub options: WriteOptions,
}

/// Puts a backup back exactly, alias and serial number included.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RestoreSii {
    /// The device.
    pub device: DeviceSelector,
    /// The backup; by default the one from before the write that left the device as it is.
    pub file: Option<PathBuf>,
    /// How to write.
    pub options: WriteOptions,
}

impl Operation for WriteSii {
    const NAME: &'static str = "sii.write";
    type Reply = WriteReport;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        [Some(&mut self.image.path), self.log.as_mut(), self.options.backup_dir.as_mut()]
            .into_iter()
            .flatten()
            .collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<WriteReport> {
        if self.all && self.alias.is_some_and(|alias| alias != 0) {
            return Err(Error::usage("one alias cannot be set on all devices"));
        }
        let images = self.image.load(call)?;
        let boards = self.choice(images.clone()).read(session, call)?;
        let journal = Journal::open(self.options.backup_dir.as_deref(), session)?;
        let mut chosen: Vec<(Option<Identity>, Image)> = Vec::new();
        for board in &boards {
            let own = Identity { serial: 0, ..Sii::parse(&board.content).identity };
            let own = Some(own).filter(|own| images.cover(own));
            let known =
                chosen.iter().find(|(known, _)| *known == own).map(|(_, image)| image.clone());
            let image = known.map_or_else(|| images.choose(own.as_ref(), call), Ok)?;
            require_checksum(&image)?;
            chosen.push((own, image));
        }
        let images: Vec<Image> = chosen.into_iter().map(|(_, image)| image).collect();
        let chips = self.options.inspect(boards, &images, &journal, (session, call))?;

        let log = self.log.clone().unwrap_or_else(|| journal.folder.join("serials.csv"));
        let mut log = self.serial.map(|_| SerialLog::open(log)).transpose()?;
        let mut jobs = Vec::new();
        for (chip, image) in chips.into_iter().zip(images) {
            let product = Sii::parse(&image.bytes).identity;
            let own = chip.ids();
            let mut warnings = Vec::new();
            let serial = match (self.serial, &mut log) {
                (Some(first), Some(log)) if self.all => {
                    let kept = own
                        .serial
                        .filter(|&serial| log.confirm(&Identity { serial, ..product }, first));
                    Some(kept.map_or_else(|| log.next(&product, first), Ok)?)
                }
                (Some(serial), Some(log)) => {
                    if own.serial != Some(serial) && log.has(&Identity { serial, ..product }) {
                        warnings
                            .push(format!("serial {serial} is already in {}", log.path.display()));
                    }
                    Some(serial)
                }
                _ => None,
            };
            let kept = if self.ids_from_image { BoardIds::default() } else { own };
            let bytes = BoardIds { alias: self.alias, serial }.or(kept).apply(&image.bytes);
            let mut job = self.options.guard(chip, Image { bytes, ..image }, &journal)?;
            job.warnings.extend(warnings);
            jobs.push(job);
        }
        carry_out(jobs, &self.options.confirm, journal, log, (session, call))
    }
}

impl WriteSii {
    fn choice(&self, images: Images) -> Choice<impl Fn(&Sii) -> bool + use<>> {
        let fits = move |sii: &Sii| {
            let half_written = || match &images {
                Images::One(image) => program::is_unprogrammed(&sii.header, &image.bytes),
                Images::Described(all) => (all.iter().flat_map(|esi| esi.to_sii()))
                    .any(|image| program::is_unprogrammed(&sii.header, &image)),
            };
            let is_readable = sii.header.len() >= HEADER_LEN;
            sii.blank
                || is_readable
                    && (images.cover(&sii.identity) || !sii.checksum_ok && half_written())
        };
        let what = "a blank EEPROM or the image's product code";
        Choice { selector: self.device, all: self.all, what, fits }
    }
}

impl Operation for SetAlias {
    const NAME: &'static str = "sii.alias";
    type Reply = WriteReport;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.options.backup_dir.iter_mut().collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<WriteReport> {
        let mut boards = Choice::named(self.device).read(session, call)?;
        let journal = Journal::open(self.options.backup_dir.as_deref(), session)?;
        let len = self.options.size()?.or(sound_size(&boards[0].content));
        let len = len.unwrap_or(boards[0].content.len()).max(journal.needed_len(&boards[0], false));
        boards::read_up_to(session, call, &mut boards, vec![len])?;
        let board = boards.remove(0);
        let ids = BoardIds { alias: Some(self.alias), serial: None };
        let image = ids.apply(&board.content[..HEADER_LEN]);
        // A cut change of alias has left the checksum wrong, and nothing else.
        let after = journal.find(&board, false).filter(|after| ids.apply(&after.new) == image);
        let sii = Sii::parse(&board.content);
        if sii.blank || !sii.checksum_ok && after.is_none() && !self.options.force {
            let hint = match sii.blank {
                true => "program it with `ecatctl sii write --set-alias N ESI`",
                false => "check `ecatctl sii show`; --force takes the configuration as it is",
            };
            return Err(refusal(&board, &sii.warnings.join("; ")).hint(hint));
        }
        let (alias, position) = (self.alias, board.position);
        let warnings = session.on_ring(call, move |ring, _| async move {
            let devices = ring.master.devices().into_iter();
            let twins =
                devices.filter(|d| alias != 0 && d.position != position && d.sii.alias == alias);
            Ok(twins.map(|twin| format!("{twin} has this alias too")).collect())
        })?;
        let job = Programming {
            after: after.cloned(),
            board,
            image,
            source: "a new alias".into(),
            warnings,
        };
        carry_out(vec![job], &self.options.confirm, journal, None, (session, call))
    }
}

impl Operation for RestoreSii {
    const NAME: &'static str = "sii.restore";
    type Reply = WriteReport;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.file.iter_mut().chain(&mut self.options.backup_dir).collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<WriteReport> {
        let file =
            self.file.as_ref().map(|path| ImageFile::from(path).load(call)?.choose(None, call));
        let file = file.transpose()?;
        let mut boards = Choice::named(self.device).read(session, call)?;
        let journal = Journal::open(self.options.backup_dir.as_deref(), session)?;
        let len = journal.needed_len(&boards[0], true).max(boards[0].content.len());
        boards::read_up_to(session, call, &mut boards, vec![len])?;
        let last = journal.find(&boards[0], true);
        let is_meant = |last: &&Record| {
            file.as_ref().is_none_or(|file| file.bytes == journal.origin(last).old)
        };
        let job = match (last.filter(is_meant), file) {
            (Some(last), _) => {
                let (first, mut board) = (journal.origin(last), boards.remove(0));
                board.content.truncate(last.old.len().max(first.old.len()));
                let source = first.backup.display().to_string();
                let after = Some(last.clone());
                Programming { board, image: first.old.clone(), source, after, warnings: Vec::new() }
            }
            (None, Some(mut image)) => {
                if !journal.has_backup(&image.bytes) && !self.options.force {
                    require_checksum(&image)?;
                }
                // A backup is as long as its chip, which a blank one cannot say in any other way.
                let eeprom_size = (self.options.eeprom_size.or(sound_size(&boards[0].content)))
                    .or(Some(image.bytes.len().max(HEADER_LEN)));
                let options = WriteOptions { eeprom_size, ..self.options.clone() };
                image.esi = None;
                let images = std::slice::from_ref(&image);
                let chip = options.inspect(boards, images, &journal, (session, call))?.remove(0);
                options.guard(chip, image, &journal)?
            }
            (None, None) => {
                let (folder, board) = (journal.folder.display(), &boards[0]);
                return Err(Error::usage(format!("no backup in {folder} belongs to {board}"))
                    .hint("name the file to restore, or the --backup-dir of the write"));
            }
        };
        carry_out(vec![job], &self.options.confirm, journal, None, (session, call))
    }
}

/// A board that has been read whole, and the unfinished write that it shows, if any.
struct Chip {
    board: Board,
    after: Option<Record>,
}

impl Chip {
    fn cut_write(&self) -> Option<&Record> {
        self.after.as_ref().filter(|after| after.is_under_way(&self.board.content))
    }

    /// The board's alias and serial number, which a cut write may have half replaced.
    fn ids(&self) -> BoardIds {
        BoardIds::of(self.cut_write().map_or(&self.board.content, |cut| &cut.new))
    }
}

fn refusal(board: &Board, reason: &str) -> Error {
    let mut error = Error::new(ErrorKind::Refused, format!("{board} is not written: {reason}"));
    error.position = Some(board.position);
    error
}

fn require_checksum(image: &Image) -> Result<()> {
    let sii = Sii::parse(&image.bytes);
    if sii.checksum_ok && !sii.blank && image.bytes.len() >= HEADER_LEN {
        return Ok(());
    }
    let (origin, faults) = (&image.origin, sii.warnings.join("; "));
    Err(Error::file(format!("{origin} would leave a device dead: {faults}")))
}

impl WriteOptions {
    fn size(&self) -> Result<Option<usize>> {
        match self.eeprom_size {
            Some(size) if !(HEADER_LEN..=MAX_CHIP_LEN).contains(&size) || size % 2 == 1 => {
                Err(Error::usage(format!("no EEPROM has {size} bytes"))
                    .hint("16 kbit are 2048 bytes"))
            }
            size => Ok(size),
        }
    }

    /// Finds each chip's size, reads it whole, and refuses an image that is larger.
    fn inspect(
        &self,
        mut boards: Vec<Board>,
        images: &[Image],
        journal: &Journal,
        (session, call): (&Session, &Call),
    ) -> Result<Vec<Chip>> {
        let (mut sizes, mut lengths) = (Vec::new(), Vec::new());
        for (board, image) in boards.iter().zip(images) {
            let size = self.size()?.or(sound_size(&board.content)).or(image.chip_size());
            let size = size.ok_or_else(|| {
                refusal(board, "nothing tells its EEPROM's size").hint("give --eeprom-size BYTES")
            })?;
            sizes.push(size);
            lengths.push(size.max(journal.needed_len(board, false)));
        }
        boards::read_up_to(session, call, &mut boards, lengths)?;
        let inspect = |((mut board, image), size): ((Board, &Image), usize)| {
            let after = journal.find(&board, false).cloned();
            let cut = after.as_ref().filter(|after| after.is_under_way(&board.content));
            let declared = cut.map_or(size, |cut| cut.old.len().max(self.eeprom_size.unwrap_or(0)));
            let seen = program::wrapped_size(&board.content).filter(|&seen| seen < declared);
            let size = seen.unwrap_or(declared).min(board.content.len());
            let len = image.bytes.len();
            if len > size {
                let reason = format!(
                    "the image has {len} bytes and its EEPROM {size}; the rest would wrap onto the header"
                );
                let hint = if seen.is_some() {
                    "fit a larger chip"
                } else {
                    "if the chip is larger, give --eeprom-size"
                };
                return Err(refusal(&board, &reason).hint(hint));
            }
            board.content.truncate(size);
            Ok(Chip { after: after.filter(|after| after.old.len() <= size), board })
        };
        boards.into_iter().zip(images).zip(sizes).map(inspect).collect()
    }

    /// The job of writing `image` to `chip`, unless that is dangerous and not forced.
    fn guard(&self, chip: Chip, image: Image, journal: &Journal) -> Result<Programming> {
        let cut = chip.cut_write();
        let before = cut.map_or(&chip.board.content, |cut| &journal.origin(cut).old);
        let mut dangers = program::dangers(before, &image.bytes);
        let faults = Sii::parse(&image.bytes).warnings;
        if image.bytes.len() < chip.board.content.len() || image.bytes.len() > HEADER_LEN {
            dangers.extend(faults.iter().map(|fault| format!("is damaged: {fault}")));
        }
        if let Some(design) = chip.board.design(&image.bytes) {
            let faults = design.hazard().into_iter().chain(design.problems());
            dangers.extend(faults.map(|fault| format!("does not suit a TMC8462: {fault}")));
        }
        if let Some(esi) = &image.esi {
            if esi.assumed_layout {
                dangers.push("comes from an ESI whose layout is only assumed".into());
            }
            if esi.eeprom.config.is_empty() && esi.eeprom.image.is_none() {
                dangers.push("comes from an ESI without ConfigData".into());
            }
        }
        let mut warnings: Vec<_> =
            dangers.iter().map(|danger| format!("the image {danger}")).collect();
        let is_harmless = program::changed_words(&chip.board.content, &image.bytes).is_empty()
            || cut.is_some_and(|cut| cut.new == image.bytes);
        if !warnings.is_empty() && !self.force && !is_harmless {
            return Err(refusal(&chip.board, &warnings.join("\n"))
                .hint("check the device and the file; --force writes it all the same"));
        }
        if overrides_checksum(&image.bytes) {
            let effect = "the controller loads its configuration unchecked";
            warnings.push(format!("the image has 0x88A4 for its checksum, so {effect}"));
        }
        let is_cut = cut.is_some();
        let Chip { board, after } = chip;
        let after = after.filter(|after| is_cut || after.new == image.bytes);
        Ok(Programming { board, image: image.bytes, source: image.origin, after, warnings })
    }
}
