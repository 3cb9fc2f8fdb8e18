//! The requests that write an EEPROM.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Confirmation, ImageFile, WriteOptions, WriteReport,
    boards::{self, Board, Choice, sound_size},
    guards::{refusal, require_checksum},
    image::{Chooser, Image, Images},
    journal::{Journal, Record},
    numbering::{Candidate, Serials, count_aliases},
    plan::{Programming, Writing, Written},
    serials::SerialLog,
};
use crate::{
    Error, Identity, Result,
    ops::{Call, DeviceSelector, Operation, Session},
    sii::{
        HEADER_LEN, Sii,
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
    /// With `all`, replace the numbers that boards have from elsewhere.
    pub renumber: bool,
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

    fn outputs(&self) -> Vec<&Path> {
        self.log.as_deref().into_iter().collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<WriteReport> {
        if self.all && self.alias.is_some_and(|alias| alias != 0) {
            return Err(Error::usage("one alias cannot be set on all devices"));
        }
        let images = self.image.load(call)?;
        let boards = self.choice(images.clone()).read(session, call)?;
        let serials = self.serial.map(|serial| match self.all {
            true => {
                Serials::Counted { first: serial, renumber: self.renumber || self.ids_from_image }
            }
            false => Serials::Exactly { serial, forced: self.options.force },
        });
        let numbers = Numbers { serials, first_alias: None, marks_stale: false };
        self.write(boards, images, &numbers, (session, call))?.into_result()
    }
}

/// What the boards of one write get beside the image.
#[derive(Debug, Clone)]
pub(super) struct Numbers {
    pub serials: Option<Serials>,
    pub first_alias: Option<u16>,
    pub marks_stale: bool,
}

impl WriteSii {
    pub(super) fn write(
        &self,
        boards: Vec<Board>,
        images: Images,
        numbers: &Numbers,
        (session, call): (&Session, &Call),
    ) -> Result<Written> {
        let one_serial = self.serial.filter(|_| !self.all);
        let journal = Journal::open(
            self.options.backup_dir.as_deref(),
            one_serial.is_some(),
            (session, call),
        )?;
        let mut chooser = Chooser::new(images);
        let images = boards.iter().map(|board| chooser.image_for(&board.content, call));
        let images = images.collect::<Result<Vec<_>>>()?;
        images.iter().try_for_each(require_checksum)?;
        let chips = self.options.inspect(boards, &images, &journal, (session, call))?;

        let candidates = Vec::from_iter(chips.iter().zip(&images).map(|(chip, image)| {
            let pending = chip.after.as_ref().filter(|it| it.position == chip.board.position);
            let product = Sii::parse(&image.bytes).identity;
            Candidate {
                is_undone: one_serial
                    .is_some_and(|serial| journal.has_undone(&Identity { serial, ..product })),
                position: chip.board.position,
                name: chip.board.to_string(),
                product,
                own: chip.ids(),
                pending: pending.and_then(|record| BoardIds::of(&record.new).serial),
            }
        }));
        let (mut log, mut assigned) = (None, Vec::new());
        if let Some(serials) = &numbers.serials {
            let path = self.log.clone().unwrap_or_else(|| journal.folder.join("serials.csv"));
            let will_add = self.options.confirm != Confirmation::No;
            let log = log.insert(SerialLog::open(path, will_add, call)?);
            assigned = serials.assign(&candidates, log)?;
            if let Some(first) = numbers.first_alias {
                count_aliases(first, &candidates, &mut assigned, log)?;
            }
        }
        let (mut jobs, mut assigned) = (Vec::new(), assigned.into_iter());
        for (chip, image) in chips.into_iter().zip(images) {
            let mut number = assigned.next();
            let given = number.as_ref().map(|number| number.ids).unwrap_or_default();
            let kept = if self.ids_from_image { BoardIds::default() } else { chip.ids() };
            let ids = BoardIds { alias: self.alias, serial: None }.or(given).or(kept);
            let bytes = ids.apply(&image.bytes);
            let mut job = self.options.guard(chip, Image { bytes, ..image }, &journal)?;
            job.warnings.extend(number.iter_mut().flat_map(|number| number.warnings.drain(..)));
            jobs.push(Programming { number, ..job });
        }
        let writing =
            Writing { confirm: &self.options.confirm, log, marks_stale: numbers.marks_stale };
        writing.carry_out(jobs, journal, (session, call))
    }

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
        let journal = Journal::open(self.options.backup_dir.as_deref(), false, (session, call))?;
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
            number: None,
        };
        job.carry_out(&self.options.confirm, journal, (session, call))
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
        let journal = Journal::open(self.options.backup_dir.as_deref(), true, (session, call))?;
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
                Programming {
                    board,
                    image: first.old.clone(),
                    source,
                    after,
                    warnings: Vec::new(),
                    number: None,
                }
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
        job.carry_out(&self.options.confirm, journal, (session, call))
    }
}
