//! The virtual bench: slave controllers, firmware, motors and encoders behind Ethernet frames.
//!
//! A [`Bench`] has no thread and no clock of its own. Whoever holds it says what time it is, and
//! each device catches up when a frame or a question reaches it. `docs/bench.md` describes the
//! bench file and what is modelled.

mod bench;
mod controller;
mod device;
mod drive;
mod fault;
mod file;
mod firmware;
mod network;
mod parts;
mod products;
pub(crate) mod recorded;
mod remedies;
pub(crate) mod snapshot;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod twin;
mod wiring;

pub use bench::Bench;
pub use controller::EepromFault;
pub use device::DeviceTruth;
pub use drive::{AxisFault, AxisTruth, DriverFault, Switch};
pub use fault::Fault;
pub use products::tmc8100::{TamagawaFault, TamagawaTruth, Tmc8100State};
pub use products::tmc8462::{BoardFault, BoardTruth};
pub(crate) use remedies::Remedies;
pub(crate) use snapshot::Belongings;
