//! The twin of a recorded device: its controller, EEPROM and objects, and the bench's motors behind
//! its axes.

use std::path::Path;

use super::{
    file::Entry,
    firmware::{Application, Blueprint, Board, Stack},
    parts::{BoardMaker, works_alone},
    products::{Kind, servo, tmc8462, tmcm3213},
    recorded::{Recorded, VERSION},
    snapshot::Folder,
};
use crate::{Error, Result, files, sii::Sii, wire::text::printable};

const SIZE_LIMIT: u64 = 64 << 20;

/// `path` is that of its record, and `image` its EEPROM's content.
pub(super) fn maker<'a>(
    entry: &'a Entry,
    folder: &Folder<'_>,
    path: &Path,
    image: Option<&[u8]>,
) -> Result<BoardMaker<'a>> {
    let is_board = matches!(entry.kind, Some(Kind::Tmc8462 | Kind::Tamagawa));
    let is_described = entry.esi.is_some() || entry.type_name.is_some() || entry.revision.is_some();
    let Some(eeprom) = image.map(<[u8]>::to_vec) else {
        return Err(Error::file("`recorded` needs `eeprom.image`"));
    };
    if is_described || entry.modules.is_some() || entry.kind.is_some() && !is_board {
        return Err(Error::file(
            "`recorded` takes no `esi` or its keys, and as its `kind` only a board's",
        ));
    } else if entry.board.is_some() && !is_board || entry.drive.is_some() && is_board {
        return Err(Error::file("`board` needs the `kind` of a board, which has no `drive`"));
    }
    let name = printable(&path.to_string_lossy());
    let record: Recorded =
        files::parse_json(folder.read(path, SIZE_LIMIT)?, &name, "a device", VERSION)?;
    let (controller, sii) = (record.controller.model(), Sii::parse(&eeprom));
    if is_board {
        let has_converter = entry.kind == Some(Kind::Tamagawa);
        let settings = entry.board.clone().unwrap_or_default().with_converter(has_converter);
        return Ok(Box::new(move || {
            Ok(Board { controller, ..tmc8462::board(eeprom.clone(), &settings)? })
        }));
    } else if works_alone(&sii, &record.layout) && entry.drive.is_none() {
        return Ok(Box::new(move || {
            Ok(Board { controller, eeprom: eeprom.clone(), firmware: None })
        }));
    }
    let mut objects = record.dictionary()?;
    if entry.drive.is_some() && objects.objects.is_empty() {
        objects = servo::objects_for(&record.layout)?;
    }
    let mut plan = Blueprint::from_record(&record.layout, objects, &sii, record.refusals());
    plan.checks_modules = record.checks_modules;
    let mut quirks = entry.quirks().unwrap_or_default();
    quirks.hides_modes |= entry.drive.is_some() && servo::hides_modes(&plan.objects);
    plan.add_quirks(quirks);
    Ok(Box::new(move || {
        let application: Box<dyn Application> = match &entry.drive {
            Some(drive) if tmcm3213::is_it(&sii.identity) => {
                Box::new(tmcm3213::twin(drive, &plan.objects)?)
            }
            Some(drive) => Box::new(servo::twin(drive, &plan.objects)?),
            None => Box::new(()),
        };
        let firmware = Box::new(Stack::new(plan.clone(), application));
        Ok(Board { controller, eeprom: eeprom.clone(), firmware: Some(firmware) })
    }))
}
