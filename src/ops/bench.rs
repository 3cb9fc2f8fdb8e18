//! The virtual bench as a ring for other programs.

use super::CancelToken;
use crate::{Result, ring, sim::Bench};

/// Answers EtherCAT frames on `interface` as the devices of `bench` would, in real time, until
/// `stop` is cancelled. It calls `ready` once it listens.
///
/// `interface` is usually one end of a veth pair, with any master on the other.
pub fn serve(
    bench: &Bench,
    interface: &str,
    stop: &CancelToken,
    ready: impl FnOnce(),
) -> Result<()> {
    ring::serve_bench(bench, interface, None, stop.flag(), ready)
}

/// As [`serve`], for a master with cable redundancy: the ring's end is on the `second` interface.
pub fn serve_closed(
    bench: &Bench,
    [interface, second]: [&str; 2],
    stop: &CancelToken,
    ready: impl FnOnce(),
) -> Result<()> {
    ring::serve_bench(bench, interface, Some(second), stop.flag(), ready)
}
