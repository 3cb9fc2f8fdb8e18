//! Frames as a whole: which answers which, which are lost, and how regularly process data runs.

use std::{
    collections::{BTreeMap, VecDeque},
    time::Duration,
};

use hdrhistogram::Histogram;

use super::{
    Account, Cycle, EventKind, Spread,
    events::{EventList, Moment},
    ring::SeenRing,
};
use crate::wire::frame::{self, Command, Datagram};

/// A frame is lost if it is not back within this time, or this many frames.
const PATIENCE: Duration = Duration::from_secs(1);
const MOST_PENDING: usize = 512;
const MOST_CYCLES: usize = 256;

/// Times, in constant memory.
struct Times {
    histogram: Option<Histogram<u64>>,
    range: Option<(Duration, Duration)>,
}

impl Default for Times {
    fn default() -> Self {
        Self { histogram: Histogram::new(3).ok(), range: None }
    }
}

impl Times {
    fn add(&mut self, time: Duration) {
        let (min, max) = self.range.unwrap_or((time, time));
        self.range = Some((min.min(time), max.max(time)));
        let nanos = time.min(Duration::from_secs(3600)).as_nanos() as u64;
        let _ = self.histogram.as_mut().map(|histogram| histogram.record(nanos));
    }

    fn spread(&self) -> Option<Spread> {
        let (min, max) = self.range?;
        let histogram = self.histogram.as_ref()?;
        let median = histogram.median_equivalent(histogram.value_at_quantile(0.5));
        let [min_us, median_us, max_us] = [min, Duration::from_nanos(median).clamp(min, max), max]
            .map(|time| time.as_nanos() as f64 / 1e3);
        Some(Spread { min_us, median_us, max_us })
    }
}

/// One logical datagram's history.
#[derive(Default)]
struct Stream {
    count: u64,
    last: Option<Duration>,
    periods: Times,
    working_counter: Option<u16>,
}

#[derive(Default)]
pub(super) struct Traffic {
    account: Account,
    /// The frames that are on their way, oldest first.
    pending: VecDeque<(Moment, Vec<u8>)>,
    last_return: u64,
    /// Whether the master's own address has the bit by which devices mark a frame.
    is_sender_marked: Option<bool>,
    round_trips: Times,
    streams: BTreeMap<(u32, String, usize), Stream>,
}

fn name(command: Command) -> String {
    format!("{command:?}").to_uppercase()
}

fn is_logical(datagram: &Datagram) -> bool {
    matches!(datagram.command, Command::Lrd | Command::Lwr | Command::Lrw)
}

fn first_datagram(frame: &[u8]) -> Option<Datagram<'_>> {
    frame::datagrams(frame).ok()?.next()
}

impl Traffic {
    pub fn note(&mut self, frame: &[u8], ring: &mut SeenRing, events: &mut EventList) {
        if !frame::is_ethercat(frame) || frame::has_other_type(frame) {
            self.account.other_packets += 1;
            return;
        }
        self.account.frames += 1;
        let (Ok(datagrams), Some(first)) = (frame::datagrams(frame), first_datagram(frame)) else {
            self.account.malformed += 1;
            return;
        };
        let now = events.now;
        while self.pending.len() >= MOST_PENDING
            || self
                .pending
                .front()
                .is_some_and(|sent| now.time.saturating_sub(sent.0.time) > PATIENCE)
        {
            self.lose(0, events);
        }
        let asks = |sent: &[u8]| first_datagram(sent).is_some_and(|asked| first.answers(&asked));
        let earlier = self.pending.iter().rposition(|(_, sent)| asks(sent));
        let is_counted = datagrams.clone().any(|datagram| datagram.working_counter != 0);
        let is_marked = frame::has_returned(frame);
        let is_sender_marked = *self.is_sender_marked.get_or_insert(is_marked && !is_counted);
        self.is_sender_marked = Some(is_sender_marked && is_marked);
        if !(is_counted || is_marked && (earlier.is_some() || !is_sender_marked)) {
            earlier.inspect(|&at| self.lose(at, events));
            self.account.sent += 1;
            datagrams.filter(is_logical).for_each(|datagram| self.tick(&datagram, now.time));
            self.pending.push_back((now, frame.to_vec()));
            return;
        }

        self.account.returned += 1;
        self.last_return = now.packet;
        let sent = earlier.and_then(|at| self.pending.remove(at));
        sent.as_ref().inspect(|sent| self.round_trips.add(now.time.saturating_sub(sent.0.time)));
        let mut requests = sent.iter().flat_map(|sent| frame::datagrams(&sent.1)).flatten();
        for reply in datagrams {
            let request = requests.next().filter(|request| reply.answers(request));
            if !is_logical(&reply) {
                ring.note(&reply, request.map(|request| request.address.device()), events);
                continue;
            }
            if self.account.sent == 0 {
                self.tick(&reply, now.time);
            }
            self.count(&reply, events);
        }
    }

    fn lose(&mut self, at: usize, events: &mut EventList) {
        if let Some((moment, _)) = self.pending.remove(at) {
            self.account.lost += 1;
            events.add_at(moment, None, EventKind::Lost, "a frame does not come back".into());
        }
    }

    fn stream(&mut self, datagram: &Datagram) -> Option<&mut Stream> {
        let key = (datagram.address.0, name(datagram.command), datagram.data.len());
        let has_room = self.streams.len() < MOST_CYCLES || self.streams.contains_key(&key);
        has_room.then(|| self.streams.entry(key).or_default())
    }

    fn tick(&mut self, datagram: &Datagram, time: Duration) {
        let Some(stream) = self.stream(datagram) else { return };
        stream.count += 1;
        if let Some(last) = stream.last.replace(time) {
            stream.periods.add(time.saturating_sub(last));
        }
    }

    fn count(&mut self, reply: &Datagram, events: &mut EventList) {
        let counter = reply.working_counter;
        let Some(stream) = self.stream(reply) else { return };
        let (kind, change) = match stream.working_counter.replace(counter) {
            Some(before) if before == counter => return,
            Some(before) if before > counter => {
                (EventKind::CounterDrop, format!("falls from {before} to"))
            }
            Some(before) => (EventKind::ProcessData, format!("rises from {before} to")),
            None => (EventKind::ProcessData, "starts at".to_owned()),
        };
        let (command, len, address) = (name(reply.command), reply.data.len(), reply.address.0);
        let text = format!(
            "{command} of {len} bytes at 0x{address:08X}: the working counter {change} {counter}"
        );
        events.add(None, kind, text);
    }

    /// The counts and times. A frame that was on its way when the capture ended is not lost.
    pub fn finish(mut self, events: &mut EventList) -> Account {
        let is_silent = self.account.returned == 0;
        while self.pending.front().is_some_and(|sent| is_silent || sent.0.packet < self.last_return)
        {
            self.lose(0, events);
        }
        let mut account = self.account;
        let remark = match (account.frames, account.sent, account.returned) {
            (0, ..) => Some("the capture has no EtherCAT frame"),
            (_, 1.., 0) => {
                Some("no frame comes back: nothing is connected, or one direction is not recorded")
            }
            (_, 0, 1..) => Some("only returning frames are recorded, so lost ones do not show"),
            _ => None,
        };
        account.warnings.extend(remark.map(String::from));
        account.round_trip = self.round_trips.spread();
        for ((address, command, bytes), stream) in self.streams {
            let (count, period) = (stream.count, stream.periods.spread());
            account.cycles.push(Cycle { command, address, bytes, count, period });
        }
        account
    }
}
