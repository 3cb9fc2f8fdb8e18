//! ecatctl for C. `include/ecatctl.h` is generated from this crate, and `docs/c.md` is its manual.

#![warn(missing_docs)]
// The header says once what every pointer must be.
#![allow(clippy::missing_safety_doc)]

mod boundary;
mod ring;
mod stream;

pub use self::{boundary::*, ring::*, stream::*};
