//! What runs behind a controller: state machine, mailbox, object dictionary and process data.
//!
//! A [`Blueprint`] says what a kind of device expects, a [`Stack`] runs one such device, and an
//! [`Application`] gives its objects a meaning. Nothing ticks: the stack works out when each thing
//! is due, and does those that have come due when the bench next looks.

mod access;
mod application;
mod blueprint;
mod board;
mod cycle;
mod dictionary;
mod eoe;
mod files;
mod habits;
mod history;
mod idns;
mod information;
mod ip_stack;
mod mailbox;
mod mapping;
mod mischief;
mod quirks;
mod sdo;
mod soe;
mod stack;
mod standard_objects;
mod states;
mod sync;
#[cfg(test)]
mod tests;

pub(crate) use application::{Application, Context};
pub(crate) use blueprint::Blueprint;
pub(crate) use board::{Board, Firmware, FirmwareFault, FrameEdge};
pub(crate) use dictionary::{Dictionary, Handle};
pub(crate) use habits::StackName;
pub(crate) use quirks::Quirks;
pub(crate) use stack::Stack;
pub(crate) use sync::SyncSupport;
