//! Tests through the public API and the command line. One binary, so that they link once.

mod bench;
mod boards;
mod commands;
mod field;
mod formats;
mod generated;
mod handover;
mod layers;
mod line;
mod motion;
mod peers;
mod released;
mod ring;
mod scripts;
mod support;
