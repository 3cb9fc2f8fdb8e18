//! What the machine file and the kinds of device add to a start, and to a device's arrival.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

use futures::future::LocalBoxFuture;

use super::{Ring, realtime};
use crate::{
    Error, Result, devices,
    master::{Cycle, Device, Steward},
};

pub(super) struct RingSteward {
    ring: Weak<Ring>,
    priority: Option<u8>,
    is_first: Cell<bool>,
}

impl RingSteward {
    pub fn new(ring: Weak<Ring>, priority: Option<u8>) -> Self {
        Self { ring, priority, is_first: Cell::new(true) }
    }

    fn ring(&self) -> Result<Rc<Ring>> {
        self.ring.upgrade().ok_or_else(Error::interrupted)
    }
}

impl Steward for RingSteward {
    fn welcome<'a>(&'a self, device: &'a Rc<Device>) -> LocalBoxFuture<'a, Result<()>> {
        Box::pin(async move {
            let (ring, alone) = (self.ring()?, std::slice::from_ref(device));
            ring.give_wishes(alone);
            ring.complete_wishes_of(alone).await
        })
    }

    /// The first time, it also readies this thread for real time.
    fn before_outputs<'a>(
        &'a self,
        cycle: &'a Cycle,
        devices: &'a [Rc<Device>],
    ) -> LocalBoxFuture<'a, Result<()>> {
        Box::pin(async move {
            let ring = self.ring()?;
            devices::set_initial_outputs(cycle, devices).await?;
            if !ring.machine.copies.is_empty() {
                let (all, variables) =
                    (ring.master.devices(), ring.process_variables.of(cycle).await?);
                let config = &cycle.roster().config;
                cycle.set_copies(devices::copy::resolve(&ring.machine, &all, config, &variables)?);
            }
            if self.is_first.take() {
                realtime::prefault_stack();
                if let Some(lack) = self.priority.and_then(realtime::request) {
                    ring.master.warn(lack);
                }
            }
            Ok(())
        })
    }
}
