//! Operations on encoders.

mod absolute;
mod check;
mod index_check;
mod latch;
mod read;
mod signal;
mod source;
mod terminal;
mod zero;

pub(super) use self::source::BoardEncoder;
pub(crate) use self::zero::ZeroEncoders;
pub use self::{
    absolute::{
        AbsoluteEncoder, EepromBytes, Load, LoadAll, Loaded, ReadEeprom, Reset, ResetKind,
        WriteEeprom,
    },
    check::{Check, CheckReply},
    latch::{Latch, LatchReply},
    read::{Absolute, Read, Reading, Readings},
};
use crate::{Error, ErrorKind, motion::Axis};

pub(super) fn not_set_up(axis: &Axis) -> Error {
    let (name, section) = (axis.name(), axis.section());
    if !axis.drive.is_open_loop() {
        return axis.drive.error(ErrorKind::Refused, "has no encoder, and shows only its speed");
    }
    axis.drive.error(ErrorKind::Refused, "has no encoder set up, and only counts steps").hint(
        format!(
            "put the increments in one turn, such as encoder_resolution = 4000, {section}; \
             `ecatctl encoder check {name}` measures them"
        ),
    )
}
