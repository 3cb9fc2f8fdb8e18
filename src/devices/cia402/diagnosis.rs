//! What a drive can tell about its health, and why a motion failed.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Drive, objects::*};
use crate::{
    Error, Result,
    devices::family::{Family, Fault},
    machine::axis::{AxisConfig, LimitSwitches},
    master::Device,
    wire::{Emergency, text::printable},
};

/// How many emergency messages a diagnosis keeps.
const LAST_EMERGENCIES: usize = 5;
/// The emergencies that go with a refusal of SAFE-OP or OP, and concern no axis.
const REFUSED_STATE_FIRST: u16 = 0xA000;
const REFUSED_STATE_LAST: u16 = 0xA001;
/// Overcurrent, a short circuit, overvoltage, undervoltage, temperature, and a following error.
const USUAL_CODES: [u32; 6] = [0x2310, 0x2320, 0x3210, 0x3220, 0x4210, 0x8611];
const UNWIRED_SWITCHES: &str = "both limit switches seem active, as they do when none is wired";

/// What an axis reports beside its state and position. What the drive lacks is `None`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The present fault (object 0x603F).
    pub error_code: Option<u16>,
    /// What the drive's family or its ESI says of that code.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error_text: Option<String>,
    /// The device's error register (object 0x1001).
    pub error_register: Option<u8>,
    /// The switch inputs (object 0x60FD).
    pub switches: Option<Switches>,
    /// What the motor driver complains of.
    pub driver_flags: Vec<String>,
    /// The drive's measure of its load. With StallGuard, 0 is a stall and 1023 no load.
    pub load: Option<u16>,
    /// The top of its scale.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub load_max: Option<u16>,
    /// The last emergency messages about this axis, oldest first.
    pub emergencies: Vec<DriveEmergency>,
}

/// Which switches are active, named by the axis's direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Switches {
    /// The limit switch in the negative direction.
    pub negative: bool,
    /// The limit switch in the positive direction.
    pub positive: bool,
    /// The home switch.
    pub home: bool,
}

impl fmt::Display for Switches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = [
            (self.negative, "negative limit"),
            (self.positive, "positive limit"),
            (self.home, "home"),
        ];
        let active: Vec<_> = all.iter().filter(|switch| switch.0).map(|switch| switch.1).collect();
        f.write_str(&if active.is_empty() { "none".into() } else { active.join(", ") })
    }
}

/// An emergency message in words.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DriveEmergency {
    /// The error code; 0 tells of a reset.
    pub code: u16,
    /// What it means.
    pub meaning: String,
    /// What to do about it, where that is known.
    pub hint: Option<String>,
}

impl fmt::Display for DriveEmergency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (emergency 0x{:04X})", self.meaning, self.code)
    }
}

impl Diagnosis {
    /// The present fault with its code, if the drive gives one.
    pub fn fault(&self) -> Option<String> {
        let code = self.error_code.filter(|&code| code != 0)?;
        let meaning = self.error_text.as_deref().unwrap_or(error_meaning(code));
        Some(format!("{meaning} (error code 0x{code:04X})"))
    }
}

/// The group of CiA 301 and CiA 402 that an error code belongs to.
fn error_meaning(code: u16) -> &'static str {
    match code {
        0x0000..=0x00FF => "fault reset",
        0x2000..=0x2FFF => "overcurrent or short circuit",
        0x3110..=0x311F | 0x3210..=0x321F => "overvoltage",
        0x3120..=0x312F | 0x3220..=0x322F => "undervoltage",
        0x3000..=0x3FFF => "voltage fault",
        0x4000..=0x4FFF => "temperature fault",
        0x5441 => "enable input missing",
        0x5000..=0x5FFF => "hardware fault",
        0x6300..=0x63FF => "parameter fault",
        0x6000..=0x6FFF => "software fault",
        0x7121 => "motor blocked",
        0x7100..=0x71FF => "motor or brake fault",
        0x7300..=0x73FF => "encoder fault",
        0x7500..=0x75FF | 0x8100..=0x82FF => "communication fault",
        0x8300..=0x83FF => "torque fault",
        0x8400..=0x84FF => "velocity fault",
        0x8611 => "following error",
        0x8612 => "position limit exceeded",
        0x8613 => "homing fault",
        0x8500..=0x86FF => "position fault",
        0x8700..=0x87FF => "synchronisation fault",
        0x9000..=0x9FFF => "external fault",
        REFUSED_STATE_FIRST..=REFUSED_STATE_LAST => "an EtherCAT state was refused",
        _ => "a fault that the device's manual explains",
    }
}

/// What the family, else the ESI, says of an error code with the `detail` of its emergency.
fn own_text(device: &Device, family: &Family, code: u16, detail: Option<u8>) -> Option<String> {
    if let Some(fault) = family.fault(code, detail) {
        return Some(fault.text.to_string());
    }
    let esi = device.description().filter(|_| code != 0)?;
    let choices =
        esi.dictionary.entry(ERROR_CODE.on(0)).into_iter().flat_map(|entry| &entry.choices);
    let named = choices.filter(|choice| choice.0 == i64::from(code)).map(|choice| &choice.1);
    // Some makers number their diagnosis messages by their error codes, and others just count.
    let has = |id| esi.diag_messages.iter().any(|message| message.0 == id);
    let are_codes = USUAL_CODES.into_iter().filter(|&code| has(code)).count() >= 3;
    let messages =
        esi.diag_messages.iter().filter(|message| are_codes && message.0 == u32::from(code));
    named
        .chain(messages.map(|message| &message.1))
        .find(|text| !text.is_empty())
        .map(|text| printable(text))
}

fn meaning_of(device: &Device, family: &Family, message: &Emergency) -> String {
    own_text(device, family, message.code, Some(message.data[0]))
        .unwrap_or_else(|| error_meaning(message.code).into())
}

/// What a message of any device means.
pub(crate) fn emergency_in_words(device: &Device, family: &Family, message: &Emergency) -> String {
    let meaning = meaning_of(device, family, message);
    family.axis_of(message).map_or(meaning.clone(), |motor| format!("motor {motor}: {meaning}"))
}

impl Drive {
    pub async fn diagnose(&self) -> Result<Diagnosis> {
        let bit = |inputs: i64, number: u8| inputs >> number & 1 != 0;
        let negative = u8::from(self.frame.get().is_reversed);
        let mut diagnosis = Diagnosis {
            error_register: self.read_optional(ERROR_REGISTER).await?.map(|bits| bits as u8),
            switches: self.read_optional(DIGITAL_INPUTS).await?.map(|inputs| Switches {
                negative: bit(inputs, negative),
                positive: bit(inputs, 1 - negative),
                home: bit(inputs, 2),
            }),
            ..Diagnosis::default()
        };
        let own = &self.family.diagnosis;
        if let Some(object) = own.flags {
            let flags = self.read_optional(object).await?.unwrap_or(0);
            let set = (0..).zip(&own.flag_texts).filter(|&(number, _)| bit(flags, number));
            diagnosis.driver_flags = set.map(|(_, text)| text.to_string()).collect();
        }
        if let Some(object) = own.load {
            diagnosis.load = self.read_optional(object).await?.map(|load| load as u16);
            diagnosis.load_max = own.load_max;
        }
        if !own.lacks_error_code {
            diagnosis.error_code = self.read_optional(ERROR_CODE).await?.map(|code| code as u16);
            diagnosis.error_text = diagnosis
                .error_code
                .and_then(|code| own_text(&self.device, &self.family, code, None));
        }
        // Last, because the transfers above bring in the messages that were waiting.
        diagnosis.emergencies = self.emergencies_since(0);
        Ok(diagnosis)
    }

    /// One of the device's emergencies in words, if it concerns this axis.
    pub fn describe(&self, message: &Emergency) -> Option<DriveEmergency> {
        let known = self.family.fault(message.code, Some(message.data[0]));
        let is_mine = !(REFUSED_STATE_FIRST..=REFUSED_STATE_LAST).contains(&message.code)
            && self.family.axis_of(message).is_none_or(|axis| axis == self.channel);
        is_mine.then(|| DriveEmergency {
            code: message.code,
            meaning: meaning_of(&self.device, &self.family, message),
            hint: known.and_then(Fault::remedy),
        })
    }

    fn emergencies_since(&self, count: u64) -> Vec<DriveEmergency> {
        let received = self.device.emergencies().into_iter().filter(|e| e.number >= count);
        let mut mine: Vec<_> = received.filter_map(|it| self.describe(&it.message)).collect();
        mine.split_off(mine.len().saturating_sub(LAST_EMERGENCIES))
    }

    /// Adds to `error`, which ended a motion of this drive, what the drive knows of the cause.
    pub async fn explain(&self, mut error: Error) -> Error {
        if let Ok(image) = self.image()
            && let Err(cause) = image.cycle.check().await
        {
            return cause;
        }
        let Ok(diagnosis) = self.diagnose().await else { return error };
        let has_fault = self.feedback().is_ok_and(|feedback| feedback.status.state().is_fault());
        let since = if has_fault { 0 } else { self.old_emergencies.get() };
        let emergencies = self.emergencies_since(since);
        let mut causes: Vec<_> = emergencies.iter().rev().take_while(|e| e.code != 0).collect();
        causes.dedup();
        let switches = diagnosis.switches.filter(|active| active.negative || active.positive);
        let details = (causes.iter().rev().map(ToString::to_string))
            .chain(diagnosis.fault())
            .chain(diagnosis.driver_flags.iter().map(|flag| format!("the driver reports {flag}")))
            .chain(switches.map(|active| format!("active switches: {active}")));
        error = details.fold(error, Error::detail);
        if self.frame.get().is_reversed && !causes.is_empty() {
            error =
                error.detail("the axis is reversed, so what its drive calls positive is negative");
        }
        let general = error.hint.take();
        error = self.explain_mode(error, has_fault);
        if let Ok(Some(remedy)) = self.unwired_switches().await {
            error = error.detail(UNWIRED_SWITCHES).hint(remedy);
        }
        let of_cause = causes
            .iter()
            .find_map(|cause| cause.hint.clone())
            .or_else(|| self.family.fault(diagnosis.error_code?, None)?.remedy());
        let remedy = error.hint.take().or(of_cause).or(general);
        let reset = format!("clear the fault with `ecatctl axis reset {}`", self.number);
        error.hint = match (remedy, has_fault) {
            (Some(remedy), true) => Some(format!("{remedy}; then {reset}")),
            (None, true) => Some(reset),
            (remedy, false) => remedy,
        };
        error
    }

    /// What to do, if it seems able to move in neither direction.
    async fn unwired_switches(&self) -> Result<Option<String>> {
        let driver = self.family.driver;
        let Some(object) = driver.switch_object() else { return Ok(None) };
        let Some(value) = self.read_optional(object).await? else { return Ok(None) };
        // The inputs are read only if any could stop it.
        if !driver.seems_unwired(value, -1)
            || !driver.seems_unwired(value, self.read_optional(DIGITAL_INPUTS).await?.unwrap_or(0))
        {
            return Ok(None);
        }
        let none =
            AxisConfig { limit_switches: Some(LimitSwitches::None), ..AxisConfig::default() };
        let (number, value, object) =
            (self.number, driver.switch_value(value, &none), self.id(object)?);
        Ok(Some(format!(
            "if there are none, put limit_switches = \"none\" under [axis.{number}] in the \
             machine file, which writes {value} to {object}; if there are, see inverted_switches"
        )))
    }

    pub async fn warn_of_switches(&self) -> Result<()> {
        if let Some(remedy) = self.unwired_switches().await? {
            self.warn(format_args!("may not move: {UNWIRED_SWITCHES}; {remedy}"));
        }
        Ok(())
    }
}
