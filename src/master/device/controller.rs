//! Access to one slave controller's registers and memory, with the working counter checked.

use std::{
    cell::{Cell, OnceCell},
    fmt,
    rc::Rc,
    time::Duration,
};

use ethercrab_wire::{EtherCrabWireRead, EtherCrabWireSized};
use futures::lock::Mutex;

use super::{poll::Poller, topology::Uplink};
use crate::{
    Error, ErrorKind, Result,
    link::{Addressee, Bus, Clock, Lost, Reply, Request},
    wire::{Position, ids::StationAddress, registers::STATION_ADDRESS, text},
};

/// How often an access that is safe to repeat is tried. All tries fit in a second.
pub(in crate::master) const ATTEMPTS: usize = 20;

/// Sends `requests` until a frame comes back. Only for accesses that are safe to repeat.
pub(crate) async fn persist<const N: usize>(
    bus: &Bus,
    target: Addressee,
    requests: [Request<'_>; N],
) -> Result<[Reply; N]> {
    for _ in 0..ATTEMPTS {
        if let Ok(replies) = bus.batch(target, requests).await {
            return Ok(replies);
        }
    }
    Err(silence(bus))
}

/// The error for a ring from which frames do not come back.
pub(super) fn silence(bus: &Bus) -> Error {
    let frames = bus.statistics();
    let no_ring = |message| Error::new(ErrorKind::NoRing, message);
    if frames.sent > frames.lost + frames.late {
        no_ring("the ring has stopped answering")
            .hint("check the cable to the first device, and its power")
    } else if frames.echoes > 0 {
        no_ring("nothing answers: frames come back untouched by any device")
            .hint("this port is looped back or on a switch; plug it straight into the first device's IN port")
    } else {
        no_ring("nothing answers: the link is up, but no frame comes back")
            .hint("check that this port is cabled to the first device's IN port, and that the device has power; a ring that is cabled back to a second port needs --redundant")
    }
}

/// Where a ring is broken: behind a device's port or, with `None`, before the first device.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::master) struct Break(pub Option<Uplink>);

pub(crate) struct Controller {
    bus: Rc<Bus>,
    /// The station address that it has been given.
    pub(super) address: StationAddress,
    name: OnceCell<String>,
    /// Its slot may be vacant.
    pub is_optional: bool,
    /// Its slot is vacant, so whoever answers to its address is not it.
    pub(in crate::master) away: Cell<bool>,
    /// Held by whoever uses the EEPROM, whose commands share one address and one data register.
    pub(super) eeprom_turn: Mutex<()>,
    /// The break that it lies behind, from when that is found until it answers again.
    pub(in crate::master) cut_off_by: Cell<Option<Break>>,
}

impl Controller {
    pub fn new(bus: Rc<Bus>, address: StationAddress) -> Self {
        Self {
            bus,
            address,
            is_optional: false,
            away: Cell::new(false),
            name: OnceCell::new(),
            eeprom_turn: Mutex::new(()),
            cut_off_by: Cell::new(None),
        }
    }

    pub fn address(&self) -> StationAddress {
        self.address
    }

    /// Gives it the station address of a slot.
    pub(super) async fn move_to(&mut self, position: Position) -> Result<()> {
        let address = StationAddress::of(position);
        let write = Request::Write { register: STATION_ADDRESS, data: &address.0.to_le_bytes() };
        // If its frame was lost on the way back, the repeat finds nobody.
        self.unchecked([write]).await?;
        self.address = address;
        self.read_bytes(STATION_ADDRESS, 2).await.map(drop)
    }

    pub(super) fn set_name(&self, name: &str) {
        self.name.get_or_init(|| text::printable(name));
    }

    pub fn clock(&self) -> &Clock {
        self.bus.clock()
    }

    /// As `filter_map`, for work that would take long enough to delay a cycle.
    pub async fn sift<I, T>(
        &self,
        items: impl IntoIterator<Item = I>,
        mut keep: impl FnMut(I) -> Option<T>,
    ) -> Vec<T> {
        let mut kept = Vec::new();
        for item in items {
            self.bus.give_way().await;
            kept.extend(keep(item));
        }
        kept
    }

    pub fn poller(&self, limit: Duration) -> Poller<'_> {
        Poller::new(self.clock(), limit)
    }

    /// An error about this device. `what` follows the device's name.
    pub fn error(&self, kind: ErrorKind, what: impl fmt::Display) -> Error {
        let mut error = Error::new(kind, format!("{self} {what}"));
        error.position = self.address.position();
        error
    }

    /// Whether its slot is vacant.
    pub fn is_away(&self) -> bool {
        self.away.get()
    }

    /// Whether it is away, or a running cycle has found it gone.
    pub fn is_absent(&self) -> bool {
        self.cut_off_by.get().is_some() || self.is_away()
    }

    /// Why it does not answer, if it [is absent](Self::is_absent).
    pub fn absence(&self) -> Option<Error> {
        match (self.is_away(), self.is_optional) {
            (true, true) => Some(
                self.error(ErrorKind::Refused, "is absent: it is optional, and not on the ring")
                    .hint("plug it in; `ecatctl scan` shows what is there"),
            ),
            (true, false) => Some(self.error(ErrorKind::Difference, "is missing")),
            (false, _) => self.cut_off_by.get().map(|at| self.lost(at)),
        }
    }

    pub(in crate::master) fn lost(&self, Break(end): Break) -> Error {
        let (reached, cable) = match end {
            Some(Uplink { parent, port }) => {
                (format!("; the ring ends at port {port} of device {parent}"), "that cable")
            }
            None => (String::new(), "the cable to the first device"),
        };
        self.error(ErrorKind::Fault, format_args!("no longer answers{reached}"))
            .hint(format!("check {cable}, and the power of the device behind it"))
    }

    /// Sends `requests` once, in one frame.
    pub async fn once<const N: usize>(
        &self,
        requests: [Request<'_>; N],
    ) -> Result<[Reply; N], Lost> {
        if self.is_away() {
            return Ok(requests.map(untouched));
        }
        self.bus.batch(Addressee::Station(self.address()), requests).await
    }

    /// Sends `requests` in one frame, repeating it if it is lost. The counters are not checked.
    pub async fn unchecked<const N: usize>(
        &self,
        requests: [Request<'_>; N],
    ) -> Result<[Reply; N]> {
        if self.is_away() {
            return Ok(requests.map(untouched));
        }
        persist(&self.bus, Addressee::Station(self.address()), requests).await
    }

    /// As [`unchecked`](Self::unchecked), but the device must take every request.
    pub async fn access<const N: usize>(&self, requests: [Request<'_>; N]) -> Result<[Vec<u8>; N]> {
        let replies = self.unchecked(requests).await?;
        for (request, reply) in requests.iter().zip(&replies) {
            self.check(request, reply)?;
        }
        Ok(replies.map(|reply| reply.data))
    }

    /// Fails unless exactly one device took `request`.
    pub fn check(&self, request: &Request<'_>, reply: &Reply) -> Result<()> {
        if reply.working_counter == 1 {
            self.cut_off_by.set(None);
            return Ok(());
        } else if let Some(absence) = self.absence() {
            return Err(absence);
        }
        let verb = if matches!(request, Request::Read { .. }) { "read" } else { "write" };
        let (register, count) = (request.register(), reply.working_counter);
        let what = format!(
            "did not take a {verb} of 0x{register:04X} (working counter {count}, expected 1)"
        );
        Err(self
            .error(ErrorKind::Fault, what)
            .hint("it may have lost power or its cable; run `ecatctl scan`"))
    }

    pub async fn read_bytes(&self, register: u16, len: u16) -> Result<Vec<u8>> {
        let [data] = self.access([Request::Read { register, len }]).await?;
        Ok(data)
    }

    pub async fn read<T: EtherCrabWireRead + EtherCrabWireSized>(
        &self,
        register: u16,
    ) -> Result<T> {
        self.decode(&self.read_bytes(register, T::PACKED_LEN as u16).await?)
    }

    /// Decodes the start of `bytes`, which came from this device's registers.
    pub fn decode<T: EtherCrabWireRead>(&self, bytes: &[u8]) -> Result<T> {
        T::unpack_from_slice(bytes).map_err(|cause| {
            self.error(ErrorKind::Protocol, format!("has an unreadable register: {cause}"))
        })
    }

    pub async fn write(&self, register: u16, data: &[u8]) -> Result<()> {
        self.access([Request::Write { register, data }]).await.map(drop)
    }

    /// The error for a transfer that lost one frame after another.
    pub fn silence(&self) -> Error {
        silence(&self.bus)
    }
}

/// What comes back of a request that nobody takes.
fn untouched(request: Request<'_>) -> Reply {
    Reply { data: vec![0; request.len()], working_counter: 0 }
}

/// `device 2 (its name)`.
impl fmt::Display for Controller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.address.position() {
            Some(position) => write!(f, "device {position}")?,
            None => f.write_str("an unexpected device")?,
        }
        self.name.get().map_or(Ok(()), |name| write!(f, " ({name})"))
    }
}
