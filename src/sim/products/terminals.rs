//! The built-in coupler, the I/O terminals and the SoE drive.

use std::sync::Arc;

use super::Kind;
use crate::{
    Error, Result, esi,
    sim::firmware::{Application, Context},
    wire::{AlState, ObjectId},
};

const ANALOG_INPUTS: u16 = 0x6000;
const ANALOG_OUTPUTS: u16 = 0x7000;

pub(crate) fn description(kind: Kind) -> Result<Arc<esi::Device>> {
    let file = esi::File::parse(include_str!("terminals.xml"), "the built-in terminals")?;
    let kinds = {
        use Kind::*;
        [Coupler, DigitalIn, DigitalOut, Analog, EoeTerminal, SoeDrive]
    };
    let found = kinds.into_iter().zip(file.devices).find(|(listed, _)| *listed == kind);
    found.map(|(_, device)| device).ok_or_else(|| Error::file("this kind is no terminal"))
}

/// What a device that is not a drive does with its objects.
pub(crate) fn application(kind: Option<Kind>) -> Box<dyn Application> {
    let has_loop = matches!(kind, Some(Kind::Analog | Kind::EoeTerminal));
    if has_loop { Box::new(AnalogLoop) } else { Box::new(()) }
}

/// Two analogue outputs, each wired to an input. Outside OP they give 0.
struct AnalogLoop;

impl Application for AnalogLoop {
    fn outputs_latched(&mut self, device: &mut Context) {
        let objects = &mut device.objects;
        for channel in 1..=2 {
            let entries =
                [ANALOG_OUTPUTS, ANALOG_INPUTS].map(|it| objects.find(ObjectId::new(it, channel)));
            if let [Ok(output), Ok(input)] = entries {
                objects
                    .set(input, if device.state == AlState::Op { objects.get(output) } else { 0 });
            }
        }
    }

    fn state_changed(&mut self, device: &mut Context, previous: AlState) {
        if previous == AlState::Op {
            self.outputs_latched(device);
        }
    }
}
