//! Devices that come to a running ring: each gets its optional slot, or is left in INIT.

use std::rc::Rc;

use crate::{
    Error, ErrorKind, Result,
    config::{Candidate, Slot},
    link::join_all,
    master::{Master, cycle::Cycle, device::Device},
    wire::{AlState, ids::StationAddress},
};

impl Device {
    /// What there is to say of a device that nobody expects.
    pub fn as_stranger(&self) -> Error {
        let place = self.uplink.get().map_or("at the ring's start".into(), |uplink| {
            format!("behind port {} of device {}", uplink.port, uplink.parent)
        });
        let id = self.id().map(|id| format!(", id {id}")).unwrap_or_default();
        self.error(ErrorKind::Difference, format_args!("is {place}: {}{id}", self.identity))
            .hint("to use it, give it a [[device]] in the machine file, with optional = true if it may be absent")
    }

    /// Takes such a device to INIT, and says so.
    pub(super) async fn dismiss(&self) -> Error {
        let state = match self.enter(AlState::Init).await {
            Ok(()) => "it is left in INIT",
            Err(_) => "it is left alone",
        };
        self.clear_channels(0).await.ok();
        let report = self.as_stranger();
        Error { message: format!("{}; {state}", report.message), ..report }
    }
}

impl Master {
    /// The spare addresses of those that have yet to be asked who they are, in the order of the wire.
    pub(super) fn newcomers(&self) -> Vec<StationAddress> {
        let (wire, strangers) = (self.wire.borrow(), self.strangers.borrow());
        let spare = wire.occupants.iter().map(|it| it.address).filter(|it| it.position().is_none());
        spare.filter(|&it| strangers.iter().all(|known| known.esc.address() != it)).collect()
    }

    /// The slot that `device` can have.
    fn slot_for(&self, device: &Device) -> Option<Slot> {
        let (wire, devices) = (self.wire.borrow(), self.devices.borrow());
        let place = wire.occupants.iter().position(|it| it.address == device.esc.address())?;
        let parent = wire.occupants[place].uplink.map(|uplink| uplink.parent.index());
        let seats = wire.occupants.iter().map(|it| Some(Slot(it.address.position()?.0)));
        let found = Candidate { credentials: device.credentials(), parent };
        self.seating.claim(&found, place, &Vec::from_iter(seats), |it| devices[it].esc.is_away())
    }

    /// Makes newcomers of the strangers that would fit now: a slot has fallen vacant, or a switch
    /// has been set. Those behind them are looked at again with them.
    pub(super) async fn review_strangers(&self) {
        for stranger in self.strangers() {
            if stranger.read_ids(&self.seating).await.is_ok() && self.slot_for(&stranger).is_some()
            {
                self.strangers.take();
                return;
            }
        }
    }

    /// Asks the newcomers who they are, and seats those that are expected. False if one has failed.
    pub(super) async fn seat_newcomers(&self, cycle: &Cycle) -> bool {
        let (scanner, mut all_went_well) = (self.scanner(), true);
        for met in join_all(self.newcomers().into_iter().map(|it| scanner.meet(it))).await {
            all_went_well &= async { self.seat(cycle, met?).await }.await.is_ok();
        }
        all_went_well
    }

    async fn seat(&self, cycle: &Cycle, mut device: Device) -> Result<()> {
        let addressing = self.addressing.lock().await;
        let (spare, slot) = (device.esc.address(), self.slot_for(&device));
        let mut wire = self.wire.borrow().clone();
        // It has gone again.
        let Some(place) = wire.occupants.iter().position(|it| it.address == spare) else {
            return Ok(());
        };
        let Some(slot) = slot else {
            let stranger = Rc::new(device);
            self.strangers.borrow_mut().push(stranger.clone());
            self.take_wire(wire);
            drop(addressing);
            self.note(cycle, None, stranger.dismiss().await);
            return Ok(());
        };
        device.take_slot(slot, &self.seating).await?;
        wire.occupants[place].address = device.esc.address();
        let seated = {
            let earlier = &mut self.devices.borrow_mut()[usize::from(slot.0)];
            let is_same = earlier.is_loaded
                && device.is_loaded
                && (earlier.identity, earlier.alias) == (device.identity, device.alias);
            if !is_same {
                device.is_new.set(true);
                *earlier = Rc::new(device);
            }
            earlier.clone()
        };
        seated.esc.away.set(false);
        seated.esc.cut_off_by.set(None);
        seated.hop.take();
        seated.attempt.begin();
        cycle.set_out(
            &seated,
            Some(seated.error(ErrorKind::Refused, "is absent: it is being set up")),
        );
        self.take_wire(wire);
        Ok(())
    }

    /// Works out the configuration of an optional device, which is in INIT or above.
    pub(super) async fn admit(&self, cycle: &Cycle, device: &Rc<Device>) -> Result<()> {
        device.require_usable()?;
        if device.is_new.get() {
            device.enter(AlState::Init).await?;
            self.steward.welcome(device).await?;
        }
        device.start_over(device.identity).await?;
        let signals = device.sync_signals(cycle.period())?;
        let mut config = device.prepare(signals).await?;
        if let Some(signals) = signals {
            device.check_cycle(signals).await?;
            device.drop_sync_unless(
                cycle.clocks.is_some() && device.has_system_time().await?,
                &mut config,
            );
        }
        cycle.admit(device, config)?;
        self.steward.before_outputs(cycle, std::slice::from_ref(device)).await?;
        self.arrivals.update(|count| count + u64::from(device.is_new.take()));
        Ok(())
    }
}
