//! Operations on encoders.

mod absolute;
mod check;
mod latch;
mod read;
mod source;

pub use self::{
    absolute::{
        AbsoluteEncoder, EepromBytes, Load, Loaded, ReadEeprom, Reset, ResetKind, WriteEeprom,
    },
    check::{Check, CheckReply},
    latch::{Latch, LatchReply},
    read::{Absolute, Read, Reading, Readings},
};
use super::axis::Axis;
use crate::{Error, ErrorKind};

pub(super) fn not_set_up(axis: &Axis) -> Error {
    let (name, section) = (axis.name(), axis.section());
    axis.drive.error(ErrorKind::Refused, "has no encoder set up, and only counts steps").hint(
        format!(
            "put the increments in one turn, such as encoder_resolution = 4000, {section}; \
             `ecatctl encoder check {name}` measures them"
        ),
    )
}

/// Refuses an axis on which a command for a stepper's encoder makes no sense.
fn require_stepper(axis: &Axis, command: &str) -> crate::Result<()> {
    if axis.drive.is_stepper() {
        return Ok(());
    }
    let what = format!("is not on a TMCM-3213, which `encoder {command}` needs");
    Err(axis.drive.error(ErrorKind::Refused, what))
}
