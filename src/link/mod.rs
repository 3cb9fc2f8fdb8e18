//! Moves frames, and keeps the time that they move in.
//!
//! A [`Link`] is a raw socket or an in-process wire, perhaps wrapped in a [`pcap::Tap`] or a
//! [`noise::NoisyLink`]; two make a [`redundant::RedundantLink`]. The [`Bus`] on top of it packs datagrams into frames and matches replies,
//! and a [`Waiter`] sleeps between them.

mod bus;
mod clock;
mod doorbell;
mod engine;
mod flights;
pub(crate) mod in_process;
pub(crate) mod interface;
mod join;
pub(crate) mod noise;
pub(crate) mod pcap;
pub(crate) mod queue;
pub(crate) mod redundant;
mod slices;
pub(crate) mod socket;
mod wait;

pub(crate) use bus::{Bus, Lost};
pub(crate) use clock::{Clock, Pace, Time};
pub(crate) use doorbell::Doorbell;
pub(crate) use engine::{Addressee, Reply, Request};
pub use flights::LinkStatistics;
pub(crate) use flights::Ticket;
pub(crate) use join::{join_all, together};
pub(crate) use wait::{SocketWaiter, VirtualWaiter, Waiter};

use crate::wire::frame::MAX_FRAME;

/// Room for a full frame with a VLAN tag.
pub(crate) type FrameBuffer = [u8; MAX_FRAME + 4];

/// A way to send and receive Ethernet frames. Like a wire, it reports no failure: a frame that
/// cannot be sent is lost.
pub(crate) trait Link {
    fn send(&mut self, frame: &[u8]);

    /// Copies a frame that has arrived into `buffer` and returns its length. Never blocks.
    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize>;

    /// When the next frame arrives, if the link knows that beforehand, as a virtual one does.
    fn next_arrival(&self) -> Option<Time> {
        None
    }
}
