//! Drives the stack through frames, as a master would.

mod cycle;
mod files;
mod information;
mod mailbox;
mod quirks;
mod rig;
mod sdo;
mod states;
