//! A Linux userspace EtherCAT master and commissioning tool.
//!
//! Open a [`Session`](ops::Session) on a network interface or on the virtual bench, and run requests
//! on it. Each request blocks until it is done; the ring itself runs on a thread of its own.
//!
//! ```
//! use ecatctl::{
//!     ObjectId, Value,
//!     ops::{Session, Target, axis::Move, scan::Scan, sdo},
//! };
//!
//! // On hardware: Target::Interface("eth1".into())
//! let session = Session::open(Target::Sim("tmcm3213".into()))?;
//! assert_eq!(session.run(Scan::default())?.devices[0].name, "TMCM-3213");
//!
//! let vendor = session.run(sdo::Read::new(ObjectId::new(0x1018, 1)))?;
//! assert_eq!(vendor.value, Value::Uint(0x286));
//!
//! let moved = session.run(Move::to([(0, 51_200)]))?;
//! assert_eq!(moved.axes[0].position, 51_200);
//! session.close()?;
//! # Ok::<(), ecatctl::Error>(())
//! ```
//!
//! | module | holds |
//! |---|---|
//! | [`ops`] | the session, and one request for everything that the command line can do |
//! | [`connection`] | a ring for a whole program, in its own process or behind `ecatctl serve` |
//! | [`esi`] | vendors' device descriptions |
//! | [`sii`] | EEPROM images |
//! | [`sim`] | the virtual bench, with its faults and its true state |
//! | `script` | the runner of scripted motion tests |
//! | `report` | their results, and the comparison of runs |
//! | `line` | the steps of a production line, which come with `script` |
//!
//! The features `cli`, for the program, `script` and `ui` are on by default. A library user can leave
//! them out with `default-features = false`.
//!
//! Every failure is an [`Error`], which names its cause and, where one is known, the remedy.

#![warn(missing_docs, unnameable_types)]
// Some helpers serve only a front that is left out.
#![cfg_attr(not(feature = "ui"), allow(dead_code, unused_imports))]

mod call;
mod capture;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod config;
pub mod connection;
mod convert;
mod devices;
mod error;
pub mod esi;
mod files;
#[cfg(feature = "script")]
pub mod line;
mod link;
mod machine;
mod master;
mod motion;
pub mod ops;
mod plot;
mod record;
#[cfg(feature = "script")]
pub mod report;
mod ring;
#[cfg(feature = "script")]
pub mod script;
mod serve;
pub mod sii;
pub mod sim;
#[cfg(feature = "ui")]
mod ui;
mod wire;

pub use error::{Error, ErrorKind, Result};
pub use wire::{
    AbortCode, AlState, AlStatusCode, DataType, Emergency, Identity, ObjectId, Position, Value,
    text::ParseError,
};
