//! What mends the faults that have been injected.

use super::{AxisFault, Bench, EepromFault, Fault};
use crate::Result;

/// `None` stands for a fault that mends itself.
#[derive(Default)]
pub(crate) struct Remedies(Vec<Option<Fault>>);

impl Remedies {
    pub fn inject(&mut self, bench: &Bench, fault: Fault) -> Result<()> {
        let remedy = remedy(&fault);
        bench.inject(fault)?;
        if !self.0.contains(&remedy) {
            self.0.push(remedy);
        }
        Ok(())
    }

    /// Mends all, and says whether there was any.
    pub fn apply(self, bench: &Bench) -> Result<bool> {
        self.0.iter().flatten().try_for_each(|remedy| bench.inject(remedy.clone()))?;
        Ok(!self.0.is_empty())
    }
}

fn remedy(fault: &Fault) -> Option<Fault> {
    Some(match *fault {
        Fault::Axis { axis, .. } => Fault::Axis { axis, fault: AxisFault::Restore },
        Fault::Unplug { device } => Fault::Plug { device },
        Fault::PowerOff { device } => Fault::PowerOn { device },
        Fault::LoseFrames { .. } => Fault::LoseFrames { count: 0 },
        Fault::LoseReplies { .. } => Fault::LoseReplies { count: 0 },
        Fault::BadCable { device, .. } => Fault::BadCable { device, every: 0 },
        Fault::Eeprom { device, .. } => Fault::Eeprom { device, fault: EepromFault::None },
        Fault::ForgeReplies { device, .. } => Fault::ForgeReplies { device, replies: Vec::new() },
        Fault::Board { device, fault } => Fault::Board { device, fault: fault.remedy()? },
        Fault::SwapPorts { device }
        | Fault::EraseEeprom { device }
        | Fault::CorruptEeprom { device }
        | Fault::PatchEeprom { device, .. }
        | Fault::Alias { device, .. } => Fault::Mend { device },
        _ => return None,
    })
}
