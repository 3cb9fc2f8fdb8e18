//! What a capture tells.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{AlState, Identity, Position};

/// What a master and its devices did. Times count from the file's first packet.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Account {
    /// The EtherCAT frames, both ways.
    pub frames: u64,
    /// Those of them that the master sent.
    pub sent: u64,
    /// Those that came back from the ring.
    pub returned: u64,
    /// Sent frames that did not come back.
    pub lost: u64,
    /// EtherCAT frames that are cut short or otherwise cannot be decoded.
    pub malformed: u64,
    /// Packets that are not EtherCAT, or of a frame type that carries no datagrams.
    pub other_packets: u64,
    /// The time of the last packet, in seconds.
    pub duration_s: f64,
    /// How long frames took to come back.
    pub round_trip: Option<Spread>,
    /// The devices that answered, by position.
    pub devices: Vec<SeenDevice>,
    /// The process data, one entry for each logical command and address.
    pub cycles: Vec<Cycle>,
    /// What happened, in order.
    pub events: Vec<CaptureEvent>,
    /// Why the account may be incomplete.
    pub warnings: Vec<String>,
}

/// The least, middle and greatest of some times, in microseconds.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Spread {
    /// The least.
    pub min_us: f64,
    /// The median, to three digits.
    pub median_us: f64,
    /// The greatest.
    pub max_us: f64,
}

/// A device, as far as the capture shows it.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SeenDevice {
    /// Its place on the ring, if the master addressed it by that.
    pub position: Option<Position>,
    /// Its station address.
    pub address: Option<u16>,
    /// Its identity, if the master read that from its EEPROM.
    pub identity: Option<Identity>,
    /// Its name, from what was read of its EEPROM or from its ESI.
    pub name: Option<String>,
    /// The state in which it was last seen.
    pub state: Option<AlState>,
}

/// One datagram of process data that is sent again and again.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Cycle {
    /// `LRD`, `LWR` or `LRW`.
    pub command: String,
    /// Its logical address.
    pub address: u32,
    /// Its length.
    pub bytes: usize,
    /// How often it was sent.
    pub count: u64,
    /// The time from one to the next.
    pub period: Option<Spread>,
}

/// Something that happened.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct CaptureEvent {
    /// The packet that first shows it, numbered from 1 as Wireshark does.
    pub packet: u64,
    /// That packet's time in seconds.
    pub time_s: f64,
    /// The devices concerned, as places in [`Account::devices`]; none for the ring as a whole.
    pub devices: Vec<usize>,
    /// What kind of thing it is.
    pub kind: EventKind,
    /// It in words.
    pub text: String,
    /// How often it happened with nothing new in between.
    pub count: u64,
}

/// What a [`CaptureEvent`] is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EventKind {
    /// The number of devices is first seen, or changes.
    DeviceCount,
    /// The master asks for a state.
    StateRequest,
    /// A device shows another state.
    State,
    /// A device flags an error: it refused or left a state.
    Refusal,
    /// A sync manager is set up.
    SyncManager,
    /// An FMMU is set up.
    Fmmu,
    /// Sync signals, a delay or a watchdog are set up.
    Timing,
    /// An EEPROM is written.
    Eeprom,
    /// An SDO transfer is complete.
    Sdo,
    /// A mailbox request is aborted or refused.
    Abort,
    /// A device sends an emergency.
    Emergency,
    /// Other mailbox traffic.
    Mailbox,
    /// Process data is first seen, or its working counter rises.
    ProcessData,
    /// The working counter of process data falls.
    CounterDrop,
    /// A frame does not come back.
    Lost,
}

impl EventKind {
    /// Whether events of this kind are signs of trouble.
    pub fn is_trouble(self) -> bool {
        use EventKind::*;
        matches!(self, Refusal | Abort | Emergency | CounterDrop | Lost)
    }
}
