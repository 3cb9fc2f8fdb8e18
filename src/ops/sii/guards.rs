//! What is looked at before an EEPROM is written, and what is refused.

use super::{
    WriteOptions,
    boards::{self, Board, sound_size},
    image::Image,
    journal::{Journal, Record},
    plan::Programming,
};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, Session},
    sii::{
        HEADER_LEN, MAX_CHIP_LEN, Sii, overrides_checksum,
        program::{self, BoardIds},
    },
};

/// A board that has been read whole, and the unfinished write that it shows, if any.
pub(super) struct Chip {
    pub board: Board,
    pub after: Option<Record>,
}

impl Chip {
    fn cut_write(&self) -> Option<&Record> {
        self.after.as_ref().filter(|after| after.is_under_way(&self.board.content))
    }

    /// The board's alias and serial number, which a cut write may have half replaced.
    pub fn ids(&self) -> BoardIds {
        BoardIds::of(self.cut_write().map_or(&self.board.content, |cut| &cut.new))
    }
}

pub(super) fn refusal(board: &Board, reason: &str) -> Error {
    let mut error = Error::new(ErrorKind::Refused, format!("{board} is not written: {reason}"));
    error.position = Some(board.position);
    error
}

pub(super) fn require_checksum(image: &Image) -> Result<()> {
    let sii = Sii::parse(&image.bytes);
    if sii.checksum_ok && !sii.blank && image.bytes.len() >= HEADER_LEN {
        return Ok(());
    }
    let (origin, faults) = (&image.origin, sii.warnings.join("; "));
    Err(Error::file(format!("{origin} would leave a device dead: {faults}")))
}

impl WriteOptions {
    pub(super) fn size(&self) -> Result<Option<usize>> {
        match self.eeprom_size {
            Some(size) if !(HEADER_LEN..=MAX_CHIP_LEN).contains(&size) || size % 2 == 1 => {
                Err(Error::usage(format!("no EEPROM has {size} bytes"))
                    .hint("16 kbit are 2048 bytes"))
            }
            size => Ok(size),
        }
    }

    /// Finds each chip's size, reads it whole, and refuses an image that is larger.
    pub(super) fn inspect(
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
    pub(super) fn guard(&self, chip: Chip, image: Image, journal: &Journal) -> Result<Programming> {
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
        Ok(Programming {
            board,
            image: image.bytes,
            source: image.origin,
            after,
            warnings,
            number: None,
        })
    }
}
