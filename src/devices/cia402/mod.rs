//! Drives that follow CiA 402, with one axis or several.
//!
//! [`state`] decides and [`Drive`] does: its procedures are `async`, step once per cycle, and work
//! in the drive's own counts. Each ends with an error as soon as the drive is
//! [aborted](Drive::abort) or drops out, so a group of them can be stopped without dropping a
//! future in the middle of a mailbox transfer.

mod access;
mod diagnosis;
mod discover;
mod drive;
mod homing;
mod jog;
mod mapped_settings;
mod modes;
pub(crate) mod objects;
mod overspeed;
mod positioning;
mod power;
pub(crate) mod state;
mod streaming;

pub use self::diagnosis::{Diagnosis, DriveEmergency, Switches};
pub(crate) use self::{
    diagnosis::emergency_in_words,
    discover::{count_axes, discover, drives_of},
    drive::Drive,
    homing::HomingRun,
    jog::Jog,
    mapped_settings::set_initial_outputs,
    positioning::Ramp,
    streaming::stream,
};
