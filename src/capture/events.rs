//! The list of events, kept short: repeats are counted, and devices that do the same share a line.

use std::{collections::HashMap, time::Duration};

use super::{Account, CaptureEvent, EventKind};

/// Past this many, only signs of trouble are kept, up to as many again.
const MOST_KEPT: usize = 100_000;
/// How many events back another device's same event is looked for.
const LOOK_BACK: usize = 32;

/// A packet's number and its time from the first packet.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Moment {
    pub packet: u64,
    pub time: Duration,
}

#[derive(Default)]
pub(super) struct EventList {
    pub now: Moment,
    start: Option<Duration>,
    list: Vec<CaptureEvent>,
    /// The latest event of each device, and of the ring.
    latest: HashMap<Option<usize>, usize>,
    left_out: u64,
}

impl EventList {
    /// Moves on to the next packet.
    pub fn advance(&mut self, time: Duration) {
        let time = time.saturating_sub(*self.start.get_or_insert(time));
        self.now = Moment { packet: self.now.packet + 1, time };
    }

    /// Notes an event of `device` or of the ring, and returns its place in the list.
    pub fn add(&mut self, device: Option<usize>, kind: EventKind, text: String) -> Option<usize> {
        self.add_at(self.now, device, kind, text)
    }

    pub fn add_at(
        &mut self,
        moment: Moment,
        device: Option<usize>,
        kind: EventKind,
        text: String,
    ) -> Option<usize> {
        let latest = self.latest.get(&device).copied();
        let is_same = |event: &CaptureEvent| event.kind == kind && event.text == text;
        if let Some(at) = latest.filter(|&at| is_same(&self.list[at])) {
            self.repeat(at);
            return latest;
        }
        // Only later than this device's latest, so that each device's events keep their order.
        let from = latest.map_or(0, |at| at + 1).max(self.list.len().saturating_sub(LOOK_BACK));
        let shared = (from..self.list.len()).rev().find(|&at| {
            let event = &self.list[at];
            let is_recent = moment.time.as_secs_f64() - event.time_s < 1.0;
            device.is_some() && !event.devices.is_empty() && is_recent && is_same(event)
        });
        let at = shared.unwrap_or(self.list.len());
        if shared.is_none() {
            if at >= MOST_KEPT * (1 + usize::from(kind.is_trouble())) {
                self.left_out += 1;
                return None;
            }
            let (packet, time_s) = (moment.packet, moment.time.as_secs_f64());
            self.list.push(CaptureEvent { packet, time_s, devices: vec![], kind, text, count: 0 });
        }
        self.list[at].devices.extend(device);
        self.repeat(at);
        self.latest.insert(device, at);
        Some(at)
    }

    /// Counts the event at this place once more.
    pub fn repeat(&mut self, at: usize) {
        self.list[at].count += 1;
    }

    /// Hands the events over, with each device's number turned into its place in the account.
    pub fn finish(mut self, places: &[usize], account: &mut Account) {
        for event in &mut self.list {
            event.devices.iter_mut().for_each(|device| *device = places[*device]);
            event.devices.sort_unstable();
            event.devices.dedup();
        }
        self.list.sort_by_key(|event| event.packet);
        account.events = self.list;
        account.duration_s = self.now.time.as_secs_f64();
        if self.left_out > 0 {
            account.warnings.push(format!("{} later events are left out", self.left_out));
        }
    }
}
