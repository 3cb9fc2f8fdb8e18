//! The machine file's named signals in the running cycle.

use std::rc::Rc;

use super::Ring;
use crate::{
    Result,
    devices::io::{NamedSignal, RingImage},
    master::Cycle,
};

impl Ring {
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
