//! Drives that follow CiA 402, with one axis or several.
//!
//! [`state`] decides and [`Drive`] does: its procedures are `async`, step once per cycle, and work
//! in the axis's counts and seconds. A [`Frame`] and the drive's [`Units`] turn those into what its
//! objects take. Each procedure ends with an error as soon as the drive is
//! [aborted](Drive::abort) or drops out, so a group of them can be stopped without dropping a
//! future in the middle of a mailbox transfer.

mod access;
mod diagnosis;
mod discover;
mod drive;
mod frame;
mod hard_stop;
mod homing;
mod image;
mod index_pulse;
mod jog;
mod limits;
mod mapped_settings;
mod modes;
pub(crate) mod objects;
mod overspeed;
mod positioning;
mod power;
pub(crate) mod state;
mod stopping;
mod streaming;
mod torque;
mod turning;
mod units;

pub use self::diagnosis::{Diagnosis, DriveEmergency, Switches};
pub(crate) use self::{
    diagnosis::emergency_in_words,
    discover::{count_axes, discover, drives_of},
    drive::Drive,
    frame::Frame,
    homing::{HomingRun, Search},
    jog::Jog,
    limits::Limits,
    mapped_settings::{initial_outputs, set_initial_outputs},
    positioning::{Ramp, SERVO_PLAY},
    streaming::{FeedForward, Follower, stream},
    torque::{TorqueControl, TorqueLimits},
    units::Units,
};
