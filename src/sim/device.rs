//! One device on the bench: its controller, its firmware and its power supply.

use std::any::Any;

use serde::Serialize;

use super::{
    controller::{Changes, Chip, Controller},
    firmware::{Firmware, FirmwareFault, FrameEdge},
};
use crate::{
    Error, Result,
    wire::{AlState, AlStatusCode, registers as reg},
};

/// How long a device takes from power-on until its links are up.
const START_UP_NS: u64 = 170_000_000;

/// What is really going on in a device, whatever the master believes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct DeviceTruth {
    /// Whether it has power.
    pub powered: bool,
    /// The state in its AL status register.
    pub state: AlState,
    /// The AL status code, if the error bit is set.
    pub error: Option<AlStatusCode>,
    /// The bench time of its latest SYNC0 edge.
    pub last_sync0_ns: Option<u64>,
    /// The bench time of its next SYNC0 edge, if no correction comes first.
    pub next_sync0_ns: Option<u64>,
    /// The controller's digital output pins, which the watchdog turns off.
    pub digital_outputs: u32,
}

pub(super) struct Device {
    pub controller: Controller,
    firmware: Option<Box<dyn Firmware>>,
    firmware_runs: bool,
    /// When its links can come up; `None` without power.
    pub ready_at: Option<u64>,
    visit: Visit,
    /// The levels at the input pins of a device without firmware.
    pins: Vec<u8>,
    /// Where in its memory its ID switch shows, and what that is set to.
    pub id_address: Option<u16>,
    id: Option<u16>,
    /// Whether a fault has swapped its IN and OUT cables.
    pub has_swapped_ports: bool,
    /// Its EEPROM's content before a fault altered it.
    sound_eeprom: Option<Vec<u8>>,
}

/// What the frame that is passing has needed of a device.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    None,
    ControllerOnly,
    WithFirmware,
}

impl Device {
    pub fn new(controller: Controller, firmware: Option<Box<dyn Firmware>>) -> Self {
        Self {
            controller,
            firmware,
            firmware_runs: false,
            ready_at: Some(0),
            visit: Visit::None,
            pins: Vec::new(),
            id_address: None,
            id: None,
            has_swapped_ports: false,
            sound_eeprom: None,
        }
    }

    /// Catches up with `now`.
    pub fn run(&mut self, now: u64) {
        let powered = self.ready_at.is_some();
        let mut ran = false;
        self.controller.advance(now, |pdi, now| {
            if let Some(firmware) = self.firmware.as_mut().filter(|_| powered) {
                firmware.run(pdi, now);
                ran = true;
            }
        });
        if !ran {
            self.stop_firmware();
        }
        self.firmware_runs = ran;
    }

    fn stop_firmware(&mut self) {
        if let Some(firmware) = &mut self.firmware
            && std::mem::take(&mut self.firmware_runs)
        {
            firmware.power_off(self.controller.now());
        }
    }

    /// Prepares for a datagram of the frame that arrived `at`. Returns whether it is the first.
    pub fn visit(&mut self, at: u64, quiet: bool) -> bool {
        let first = self.visit == Visit::None;
        if first {
            self.controller.begin_frame(at);
            self.visit = Visit::ControllerOnly;
        }
        if !quiet && self.visit != Visit::WithFirmware {
            self.run(at);
            self.visit = Visit::WithFirmware;
            self.signal(FrameEdge::Start);
        }
        first
    }

    pub fn sees_every_frame(&self) -> bool {
        self.firmware.as_ref().is_some_and(|firmware| firmware.sees_every_frame())
    }

    fn signal(&mut self, edge: FrameEdge) {
        if let Some(firmware) = self.firmware.as_mut().filter(|_| self.firmware_runs) {
            firmware.frame_edge(&mut self.controller, edge);
        }
    }

    /// Ends a frame that has visited.
    pub fn end_frame(&mut self, at: u64) -> Changes {
        let visit = std::mem::replace(&mut self.visit, Visit::None);
        if !self.controller.has_pending() && !self.sees_every_frame() {
            return Changes::default();
        }
        if visit == Visit::WithFirmware {
            self.run(at);
        }
        let changes = self.controller.end_frame(at);
        self.signal(FrameEdge::End);
        if changes.reset {
            self.power_off(at);
            self.power_on(at);
        }
        changes
    }

    pub fn power_off(&mut self, now: u64) {
        self.run(now);
        self.stop_firmware();
        self.controller.power_on(now);
        self.ready_at = None;
    }

    pub fn power_on(&mut self, now: u64) {
        if self.ready_at.is_none() {
            self.controller.power_on(now);
            self.controller.write(reg::PROCESS_RAM, &self.pins);
            self.show_id();
            self.ready_at = Some(self.controller.now().saturating_add(START_UP_NS));
        }
    }

    pub fn set_input_pins(&mut self, levels: Vec<u8>) -> Result<()> {
        if let Some(firmware) = &mut self.firmware {
            return firmware.set_inputs(&levels).then_some(()).ok_or_else(|| {
                Error::usage("the device has no input pins: its firmware makes its inputs")
            });
        }
        self.controller.write(reg::PROCESS_RAM, &levels);
        self.pins = levels;
        Ok(())
    }

    pub fn set_id(&mut self, id: u16) {
        self.id = Some(id);
        if let Some(firmware) = &mut self.firmware {
            firmware.set_id(id);
        }
        self.show_id();
    }

    fn show_id(&mut self) {
        if let Some((address, id)) = self.id_address.zip(self.id) {
            self.controller.write(address, &id.to_le_bytes());
        }
    }

    pub fn turn_id_switch(&mut self, id: u16) -> Result<()> {
        self.id.ok_or_else(|| Error::usage("the bench file gives the device no `id`"))?;
        self.set_id(id);
        Ok(())
    }

    /// `needs` is what the fault is about.
    pub fn inject(&mut self, fault: FirmwareFault, needs: &str) -> Result<()> {
        let has_taken = self.firmware.as_mut().is_some_and(|firmware| firmware.inject(fault));
        has_taken.then_some(()).ok_or_else(|| Error::usage(format!("the device has no {needs}")))
    }

    /// Its EEPROM, for a fault that [`mend_chip`](Self::mend_chip) can undo.
    pub fn tampered_chip(&mut self) -> &mut Chip {
        let chip = self.controller.chip();
        self.sound_eeprom.get_or_insert_with(|| chip.content.clone());
        chip
    }

    pub fn mend_chip(&mut self) {
        if let Some(content) = self.sound_eeprom.take() {
            self.controller.chip().content = content;
            self.controller.load_alias();
        }
    }

    pub fn leave_op(&mut self, code: AlStatusCode) -> Result<()> {
        if code == AlStatusCode::NONE {
            return Err(Error::usage("a device that leaves OP gives a code other than 0"));
        }
        let firmware = self.firmware.as_mut().filter(|_| self.firmware_runs);
        if firmware.is_some_and(|firmware| firmware.leave_op(&mut self.controller, code)) {
            return Ok(());
        }
        Err(Error::usage("the device is not in OP, or has no firmware that could leave it"))
    }

    /// The firmware's application, up to date.
    pub fn application(&mut self, now: u64) -> Option<&mut dyn Any> {
        self.run(now);
        Some(self.firmware.as_mut()?.application())
    }

    pub fn truth(&mut self, now: u64) -> DeviceTruth {
        self.run(now);
        let status = self.controller.al_status();
        DeviceTruth {
            powered: self.ready_at.is_some(),
            state: status.state(),
            error: status.has_error().then(|| status.code()),
            last_sync0_ns: self.controller.last_sync0(),
            next_sync0_ns: self.controller.next_sync0(),
            digital_outputs: self.controller.digital_outputs(),
        }
    }
}
