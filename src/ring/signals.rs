//! The channels, and the machine file's named signals, in the running cycle.

use std::rc::Rc;

use super::Ring;
use crate::{
    Result,
    devices::io::{Channel, NamedSignal, RingImage},
    master::Cycle,
};

impl Ring {
    /// In ring order, with the bits of drives' 0x60FD and 0x60FE after all others.
    pub async fn channels(&self, cycle: &Cycle) -> Result<Rc<[Channel]>> {
        let collect = async {
            let (roster, mut channels) = (cycle.roster(), Vec::new());
            for device in &self.devices() {
                self.master.bus().give_way().await;
                if let Some((_, placement)) = roster.config.get(device.slot) {
                    channels.extend(Channel::all_of(device, placement, self.family_of(device)));
                }
            }
            channels.sort_by_key(|channel| channel.is_of_profile);
            Ok(channels)
        };
        self.channels.get_or_make(cycle, collect).await
    }

    pub async fn named_signals(&self, cycle: &Cycle) -> Result<Rc<[NamedSignal]>> {
        let resolve = async {
            if self.machine.io.is_empty() {
                return Ok(Vec::new());
            }
            let roster = cycle.roster();
            let image = RingImage {
                bus: self.master.bus(),
                devices: &self.devices(),
                config: &roster.config,
                families: &self.families,
                variables: &self.process_variables.of(cycle).await?,
            };
            Ok(image.named_signals(&self.machine).await)
        };
        self.named_signals.get_or_make(cycle, resolve).await
    }
}
