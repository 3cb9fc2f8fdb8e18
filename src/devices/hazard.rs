//! Which outputs are more than plain outputs, and so are written only when that is forced.

use super::{
    dictionary::{axis_of, commands_motion, names::key_of},
    process_data::{Direction, MappedEntry},
    tmc8462,
};
use crate::{Error, ErrorKind, master::Device};

const CONTROL_WORD: u16 = 0x6040;
const DIGITAL_OUTPUTS: u16 = 0x60FE;
/// The objects that control a modular device as a whole (ETG.5001).
const DEVICE_CONTROL: std::ops::Range<u16> = 0xF200..0xF300;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Hazard {
    /// A command to a CiA 402 axis.
    Axis,
    /// Such an axis's digital outputs, of which bit 0 works the brake.
    Brake,
    /// A command to any other drive.
    Motor,
    /// What enables such a drive, and is harmless at zero.
    MotorEnable,
    CouplerControl,
    SafetyFrame,
    /// A TMC8462's register.
    Register,
}

impl Hazard {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Axis | Self::Motor | Self::MotorEnable => "commands a drive",
            Self::Brake => "works a brake",
            Self::CouplerControl => "controls the coupler",
            Self::SafetyFrame => "is part of a safety frame",
            Self::Register => "is a register",
        }
    }

    /// Whether these `bytes` are safe to write all the same.
    pub fn spares(self, bytes: &[u8]) -> bool {
        match self {
            Self::MotorEnable => bytes.iter().all(|&byte| byte == 0),
            Self::Brake => bytes.first().is_none_or(|low| low & 1 == 0),
            _ => false,
        }
    }

    pub fn refusal(self, output: impl std::fmt::Display) -> Error {
        let (risk, command) = match self {
            Self::Axis => ("move a motor, past all of the axis commands' checks", Some("axis")),
            Self::Brake => ("release a brake", None),
            Self::Motor | Self::MotorEnable => {
                ("move a motor, with no limit and no ramp to stop it", None)
            }
            Self::CouplerControl => ("change how the whole coupler works", None),
            Self::SafetyFrame => ("trip a safety connection (FSoE), whose frame it is in", None),
            Self::Register => ("start an output that no watchdog stops", Some("mfc write")),
        };
        Error::new(ErrorKind::Refused, format!("writing {output} could {risk}")).hint(
            command.map_or("if that is meant, add --force".to_owned(), |command| {
                format!("use `ecatctl {command}`, or add --force")
            }),
        )
    }
}

fn mentions(name: &str, words: &[&str]) -> bool {
    let key = key_of(name);
    words.iter().any(|word| key.contains(word))
}

fn is_safety_frame(pdo: &[MappedEntry]) -> bool {
    let has = |words: &[&str]| pdo.iter().any(|entry| mentions(&entry.name, words));
    mentions(&pdo[0].pdo_name, &["fsoe"])
        || has(&["fsoe"])
        || has(&["crc"]) && has(&["connectionid", "connid"])
}

/// By its name, as those of motor terminals have it, or by a set-point among its entries.
fn commands_motor(pdo: &[MappedEntry]) -> bool {
    let is_set_point = |entry: &MappedEntry| {
        let key = key_of(&entry.name);
        let mut rests = ["position", "velocity", "speed", "torque"]
            .into_iter()
            .filter_map(|it| key.split_once(it));
        rests.any(|(before, after)| {
            before.is_empty() && after.is_empty()
                || ["target", "commanded", "set"].iter().any(|it| before.ends_with(it))
                || ["command", "demand", "setpoint", "ref"].iter().any(|it| after.starts_with(it))
        })
    };
    let group = pdo[0].pdo_name.split_whitespace().next().unwrap_or_default();
    ["STM", "DCM", "DRV", "POS", "MDT"].contains(&group)
        || mentions(&pdo[0].pdo_name, &["motor", "stepper"])
        || pdo.iter().any(is_set_point)
}

/// The hazard of each of a device's `entries`. Nothing but their names tells most of them.
pub(crate) fn hazards_of(device: &Device, entries: &[MappedEntry]) -> Vec<Option<Hazard>> {
    let is_output = |entry: &MappedEntry| entry.direction == Direction::Output;
    let has_axis = |axis| {
        let is_it = |it: &MappedEntry| axis_of(it.object) == Some((axis, CONTROL_WORD));
        entries
            .iter()
            .any(|it| is_output(it) && it.bits == 16 && it.object.subindex == 0 && is_it(it))
    };
    let pdos = || entries.chunk_by(|a, b| (a.pdo, a.direction) == (b.pdo, b.direction));
    let (is_cia402, is_board) = (has_axis(0), tmc8462::maps_registers(device));
    let is_all_drive = device.sources().declares(|protocols| protocols.soe)
        || device.identity.beckhoff_series() == Some(7);
    // One module of a coupler says nothing about the others.
    let has_motor = !device.sources().is_modular()
        && pdos().any(|pdo| is_output(&pdo[0]) && commands_motor(pdo));
    let of_pdo = |pdo: &[MappedEntry]| {
        let (is_safety, is_motor) = (is_safety_frame(pdo), is_all_drive || commands_motor(pdo));
        let of_entry = |entry: &MappedEntry| {
            let enables = mentions(&entry.name, &["enable", "controlword"]);
            let axis = axis_of(entry.object).filter(|_| commands_motion(entry.object));
            Some(match axis.filter(|&(axis, _)| is_cia402 && has_axis(axis)) {
                _ if !is_output(entry) => return None,
                _ if is_board => Hazard::Register,
                _ if is_safety => Hazard::SafetyFrame,
                Some((_, DIGITAL_OUTPUTS)) if entry.object.subindex <= 1 => Hazard::Brake,
                Some(_) => Hazard::Axis,
                _ if is_cia402 || mentions(&entry.name, &["digitaloutput"]) => return None,
                _ if DEVICE_CONTROL.contains(&entry.object.index)
                    || mentions(&entry.name, &["couplerctrl", "couplercontrol"]) =>
                {
                    Hazard::CouplerControl
                }
                _ if enables && (is_motor || has_motor) => Hazard::MotorEnable,
                _ if key_of(&entry.name) == "controlword" => Hazard::MotorEnable,
                _ if is_motor => Hazard::Motor,
                _ => return None,
            })
        };
        Vec::from_iter(pdo.iter().map(of_entry))
    };
    pdos().flat_map(of_pdo).collect()
}
