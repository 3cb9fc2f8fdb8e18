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
use crate::{Error, ErrorKind, Result, devices::family::Family, motion::Axis, ring::Ring};

pub(super) fn not_set_up(axis: &Axis) -> Error {
    let (name, section) = (axis.name(), axis.section());
    axis.drive.error(ErrorKind::Refused, "has no encoder set up, and only counts steps").hint(
        format!(
            "put the increments in one turn, such as encoder_resolution = 4000, {section}; \
             `ecatctl encoder check {name}` measures them"
        ),
    )
}

/// What `command` needs of the axis's family, or the refusal of an axis on which it makes no sense.
fn require<'a, T>(
    ring: &Ring,
    axis: &'a Axis,
    command: &str,
    need: impl Fn(&Family) -> Option<&T>,
) -> Result<&'a T> {
    need(&axis.drive.family).ok_or_else(|| {
        let fitting = ring.families.names(|family| need(family).is_some());
        let what = format!("is not on a {fitting}, which `encoder {command}` needs");
        axis.drive.error(ErrorKind::Refused, what)
    })
}
