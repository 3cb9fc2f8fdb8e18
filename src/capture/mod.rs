//! An account of what a master and its devices did, from a recording of their frames.

mod account;
mod device;
mod eoe;
mod events;
mod file;
mod mailbox;
mod ring;
mod soe;
mod traffic;

use std::path::Path;

pub use self::account::{Account, CaptureEvent, Cycle, EventKind, SeenDevice, Spread};
use self::{events::EventList, ring::SeenRing, traffic::Traffic};
use crate::{Result, esi::Library};

/// Reads a pcap or pcapng file. `library` names the objects, and `go_on` may end the reading.
pub(crate) fn decode(
    path: &Path,
    library: &Library,
    go_on: impl Fn() -> Result<()>,
) -> Result<Account> {
    let (mut traffic, mut ring) = (Traffic::default(), SeenRing::new(library));
    let mut events = EventList::default();
    let damage = file::read(path, |time, frame| {
        events.advance(time);
        traffic.note(frame, &mut ring, &mut events);
        go_on()
    })?;
    let mut account = traffic.finish(&mut events);
    account.warnings.extend(damage.into_iter().chain(library.warnings()));
    let places;
    (account.devices, places) = ring.finish();
    events.finish(&places, &mut account);
    Ok(account)
}
