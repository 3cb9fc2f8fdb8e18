//! What can be done to a running bench.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    controller::{Chip, EepromFault},
    device::Device,
    drive::{self, AxisFault},
    firmware::FirmwareFault,
    network::Network,
    products::tmc8462::{self, BoardFault},
    wiring::Cable,
};
use crate::{AlStatusCode, Error, Result, sii, wire::diagnosis::Diagnosis};

/// How long the link takes to come up after a cable is plugged in.
const LINK_UP_NS: u64 = 50_000_000;

/// Something that happens to the bench. Devices are numbered from 0 in the order of the bench
/// file, and axes from 0 along those devices.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant explains its fields")]
pub enum Fault {
    /// Something happens to the motor, switches or encoder of `axis`.
    Axis { axis: usize, fault: AxisFault },
    /// The cable that leads to `device` is pulled. The number after the last device's means the
    /// cable to the master's second port.
    Unplug { device: usize },
    /// That cable is plugged in again.
    Plug { device: usize },
    /// `device` loses its supply.
    PowerOff { device: usize },
    /// Its supply returns.
    PowerOn { device: usize },
    /// Its supply drops for a moment.
    PowerCycle { device: usize },
    /// The next `count` frames are lost before they reach any device.
    LoseFrames { count: u32 },
    /// The next `count` frames are carried out, and lost on the way back.
    LoseReplies { count: u32 },
    /// The cable that leads to `device` damages one frame in `every`; 0 mends it.
    BadCable { device: usize, every: u32 },
    /// The EEPROM of `device` misbehaves, or is mended.
    Eeprom { device: usize, fault: EepromFault },
    /// The cables in the IN and OUT ports of `device` trade places.
    SwapPorts { device: usize },
    /// Its EEPROM is erased. The controller notices when it next loads its configuration.
    EraseEeprom { device: usize },
    /// The checksum of its EEPROM's header is made wrong, likewise.
    CorruptEeprom { device: usize },
    /// One `word` of its EEPROM takes `value`, and the header's checksum stays right.
    PatchEeprom { device: usize, word: u16, value: u16 },
    /// It gets a station `alias`, in its EEPROM and in its register.
    Alias { device: usize, alias: u16 },
    /// Its cables, its EEPROM and its alias are again as they were before the five faults above.
    Mend { device: usize },
    /// Its firmware leaves OP with the AL status `code`.
    DropToSafeOp { device: usize, code: u16 },
    /// Its clock jumps ahead by `ns`, or back. A SYNC0 pulse that it jumps over never comes.
    ClockJump { device: usize, ns: i64 },
    /// The inputs of a `device` that has no application to make them take these values.
    Inputs { device: usize, bytes: Vec<u8> },
    /// Latch `input` 0 or 1 of `device` goes `high` or low.
    Latch { device: usize, input: u8, high: bool },
    /// Something happens to what is wired to `device`, a TMC8462 board.
    Board { device: usize, fault: BoardFault },
    /// The ID switch of `device` is turned to `id`.
    IdSwitch { device: usize, id: u16 },
    /// Its firmware puts a message in its diagnosis history. The `kind` is 0 for information, 1 for
    /// a warning and 2 for an error.
    Diagnosis {
        device: usize,
        kind: u8,
        text_id: u16,
        #[serde(default)]
        parameters: Vec<u32>,
    },
    /// One SoE `drive` of `device` shuts down with this `message`, until S-0-0099 resets it.
    SoeError { device: usize, drive: u8, message: String },
    /// Its next mailbox replies are these, each a protocol's number and then a payload.
    ForgeReplies { device: usize, replies: Vec<Vec<u8>> },
}

/// The frames that are due to be lost.
#[derive(Debug, Default)]
pub(super) struct Losses {
    requests: u32,
    replies: u32,
    bad_cables: Vec<BadCable>,
}

#[derive(Debug)]
struct BadCable {
    cable: usize,
    every: u32,
    /// From each of the master's ports.
    passed: [u32; 2],
}

impl Losses {
    pub fn takes_request(&mut self) -> bool {
        take_one(&mut self.requests)
    }

    pub fn takes_reply(&mut self) -> bool {
        take_one(&mut self.replies)
    }

    pub fn set_bad_cable(&mut self, cable: usize, every: u32) {
        self.bad_cables.retain(|bad| bad.cable != cable);
        self.bad_cables.extend((every > 0).then_some(BadCable { cable, every, passed: [0; 2] }));
    }

    /// The cable that damages the next frame from `port`.
    pub fn damages(&mut self, port: usize) -> Option<usize> {
        let strikes = self.bad_cables.iter_mut().filter_map(|bad| {
            bad.passed[port] = (bad.passed[port] + 1) % bad.every;
            (bad.passed[port] == 0).then_some(bad.cable)
        });
        strikes.min()
    }
}

fn take_one(left: &mut u32) -> bool {
    std::mem::replace(left, left.saturating_sub(1)) > 0
}

impl Network {
    pub fn inject(&mut self, fault: Fault) -> Result<()> {
        let now = self.now;
        match fault {
            Fault::Axis { axis, fault } => return self.inject_into_axis(axis, &fault),
            Fault::Unplug { device } => self.cable(device)?.plugged_at = None,
            Fault::Plug { device } => {
                self.cable(device)?.plugged_at.get_or_insert(now.saturating_add(LINK_UP_NS));
            }
            Fault::PowerOff { device } => self.device(device)?.power_off(now),
            Fault::PowerOn { device } => self.device(device)?.power_on(now),
            Fault::PowerCycle { device } => {
                let device = self.device(device)?;
                device.power_off(now);
                device.power_on(now);
            }
            Fault::LoseFrames { count } => self.losses.requests = count,
            Fault::LoseReplies { count } => self.losses.replies = count,
            Fault::BadCable { device, every } => {
                self.cable(device)?;
                self.losses.set_bad_cable(device, every);
            }
            Fault::Eeprom { device, fault } => self.device(device)?.controller.chip().fault = fault,
            Fault::SwapPorts { device } => self.swap_ports(device)?,
            Fault::EraseEeprom { device } => {
                self.device(device)?.tampered_chip().content.fill(0xFF)
            }
            Fault::CorruptEeprom { device } => {
                let content = &mut self.device(device)?.tampered_chip().content;
                content[sii::CONFIG_LEN] = !sii::checksum(content);
            }
            Fault::PatchEeprom { device, word, value } => {
                self.device(device)?.tampered_chip().patch(word, value)?;
            }
            Fault::Alias { device, alias } => {
                let device = self.device(device)?;
                device.tampered_chip().patch(Chip::ALIAS_WORD, alias)?;
                device.controller.load_alias();
            }
            Fault::Mend { device } => {
                self.device(device)?.mend_chip();
                if self.devices[device].has_swapped_ports {
                    self.swap_ports(device)?;
                }
            }
            Fault::DropToSafeOp { device, code } => {
                self.device(device)?.leave_op(AlStatusCode(code))?
            }
            Fault::ClockJump { device, ns } => self.device(device)?.controller.jump_clock(ns),
            Fault::Inputs { device, bytes } => self.device(device)?.set_input_pins(bytes)?,
            Fault::Latch { device, input, high } => {
                self.device(device)?.controller.set_latch_input(input, high)?;
            }
            Fault::Board { device, fault } => {
                return tmc8462::inject(self.device(device)?.application(now), fault, now);
            }
            Fault::IdSwitch { device, id } => self.device(device)?.turn_id_switch(id)?,
            Fault::Diagnosis { device, kind, text_id, parameters } => {
                if kind > 2 || parameters.len() > 32 {
                    return Err(Error::usage("a `kind` is 0, 1 or 2, with 32 parameters at most"));
                }
                let message =
                    Diagnosis { kind, text_id, code: text_id.into(), ..Diagnosis::default() };
                let fault = FirmwareFault::Diagnosis(message, parameters);
                self.device(device)?.inject(fault, "diagnosis history")?;
            }
            Fault::SoeError { device, drive, mut message } => {
                message.truncate(message.floor_char_boundary(256));
                let fault = FirmwareFault::DriveError { drive, message };
                self.device(device)?.inject(fault, &format!("SoE drive {drive}"))?;
            }
            Fault::ForgeReplies { device, replies } => {
                self.device(device)?.inject(FirmwareFault::ForgedReplies(replies), "mailbox")?;
            }
        }
        self.retrace(now);
        Ok(())
    }

    /// A device, up to date.
    pub fn device(&mut self, number: usize) -> Result<&mut Device> {
        let count = self.devices.len();
        let device =
            self.devices.get_mut(number).ok_or_else(|| missing("device", number, count))?;
        device.run(self.now);
        Ok(device)
    }

    fn cable(&mut self, number: usize) -> Result<&mut Cable> {
        if number != self.devices.len() || number == self.wiring.cables.len() {
            self.device(number)?;
        }
        Ok(&mut self.wiring.cables[number])
    }

    fn swap_ports(&mut self, device: usize) -> Result<()> {
        self.device(device)?.has_swapped_ports ^= true;
        self.wiring.swap_ports(device);
        // A port that no cable is in any more is not traced.
        for port in self.wiring.empty_ports(device) {
            self.devices[device].controller.set_link(port, false);
        }
        Ok(())
    }

    fn inject_into_axis(&mut self, axis: usize, fault: &AxisFault) -> Result<()> {
        let (now, mut first) = (self.now, 0);
        for application in self.devices.iter_mut().filter_map(|device| device.application(now)) {
            let count = drive::axes(application).len();
            if axis < first + count {
                return drive::inject(application, axis - first, fault);
            }
            first += count;
        }
        Err(missing("axis", axis, first))
    }
}

fn missing(what: &str, number: usize, count: usize) -> Error {
    Error::usage(format!("the bench has no {what} {number}: it has {count}, numbered from 0"))
}
