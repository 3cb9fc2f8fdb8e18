//! Drives the stack through frames, as a master would.

mod cycle;
mod files;
mod fixture;
mod information;
mod mailbox;
mod quirks;
mod sdo;
mod states;
