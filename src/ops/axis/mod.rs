//! Operations on motion axes.
//!
//! A motion enables the axes that it names and leaves them as it found them: an axis that
//! [`Enable`] switched on stays on. If it fails or is cancelled, all its axes make a quick stop
//! and are disabled before the error is returned.

mod access;
mod home;
mod jog;
mod moves;
mod path;
mod positions;
mod power;
mod probe;
mod report;
mod teach;
mod torque;
mod tune;

pub use self::{
    home::Home,
    jog::{Jog, JogVelocity, RenewJog},
    moves::{Move, MoveAxes, Target},
    path::Path,
    positions::{ListPositions, NamedPosition, Positions},
    power::{Disable, Enable, Reset, Stop, Wait},
    probe::{Probe, Probed},
    report::{AxisReport, Reply, Status},
    teach::{Taught, TaughtPosition, Teach},
    torque::{ApplyTorque, AxisTorque},
    tune::{PlanTune, Tune, TunePlan, Tuned},
};
pub use crate::{
    devices::cia402::{Diagnosis, DriveEmergency, Switches, state::DriveState},
    machine::{
        axis::{Direction, HomingMethod},
        units::{Acceleration, Current, Distance, Jerk, Quantity, Speed, Torque},
    },
    motion::{Advice, AxisRef, Dynamics, Finding, TuneLimits, TuneMethod},
};

/// The axes of a motion, which never means "all": nothing moves that was not named.
fn named<'a>(axes: impl Iterator<Item = &'a AxisRef>) -> crate::Result<Vec<AxisRef>> {
    let names: Vec<AxisRef> = axes.cloned().collect();
    if names.is_empty() { Err(crate::Error::usage("a motion needs an axis")) } else { Ok(names) }
}
