//! The watchdog, the emergency input and the high-voltage block.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::on_board;
use crate::{
    Result,
    devices::tmc8462::{Pin, Register},
    ops::{Call, DeviceSelector, Operation, Session},
};

/// For how many cycles the watchdog's peak is watched.
const WATCHED_CYCLES: usize = 100;

/// Reports the MFC watchdog, and watches for a hundred cycles how near it comes to its limit.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Watchdog {
    /// The board.
    pub device: DeviceSelector,
}

/// The reply to [`Watchdog`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct WatchdogState {
    /// The time without frames after which it acts; 0 if it is off.
    pub time_ns: u64,
    /// The longest time without a frame that the chip reported.
    pub longest_gap_ns: u64,
    /// The pins that it then takes over.
    pub pins: Vec<WatchdogPin>,
}

/// What the watchdog does to one pin.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct WatchdogPin {
    /// The pin.
    pub pin: String,
    /// The signal that it carries otherwise.
    pub signal: String,
    /// `high`, `low` or `floating`.
    pub level: String,
}

impl Operation for Watchdog {
    const NAME: &'static str = "mfc.watchdog";
    type Reply = WatchdogState;

    fn run(self, session: &Session, call: &Call) -> Result<WatchdogState> {
        on_board((session, call), self.device, async |board, call| {
            let nanoseconds = |seconds: f64| (seconds * 1e9).round() as u64;
            let pins = board.watchdog_pins()?.into_iter().map(|(pin, level)| WatchdogPin {
                pin: pin.to_string(),
                signal: board.design.config.pins[pin.index()].to_string(),
                level: level.map_or("floating", |high| if high { "high" } else { "low" }).into(),
            });
            let mut longest_gap_ns = 0;
            for _ in 0..WATCHED_CYCLES {
                call.check()?;
                board.cycle.next().await?;
                longest_gap_ns = longest_gap_ns.max(nanoseconds(board.watchdog_peak()?));
            }
            Ok(WatchdogState {
                time_ns: nanoseconds(board.watchdog_time()?),
                longest_gap_ns,
                pins: pins.collect(),
            })
        })
    }
}

/// Reports the emergency input MFC_NES.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Emergency {
    /// The board.
    pub device: DeviceSelector,
    /// First clear a stop whose input is high again. Outputs return to their start values.
    pub reset: bool,
}

/// The reply to [`Emergency`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct EmergencyState {
    /// Whether the chip heeds the input.
    pub enabled: bool,
    /// Whether it is low, or has been since the last reset.
    pub stopped: bool,
}

impl Operation for Emergency {
    const NAME: &'static str = "mfc.emergency";
    type Reply = EmergencyState;

    fn run(self, session: &Session, call: &Call) -> Result<EmergencyState> {
        on_board((session, call), self.device, async move |board, _| {
            if self.reset {
                board.reset_emergency().await?;
            }
            let (enabled, flagged) = board.emergency()?;
            Ok(EmergencyState { enabled, stopped: enabled && flagged })
        })
    }
}

/// Reports the high-voltage pins and the switching regulators.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct HighVoltage {
    /// The board.
    pub device: DeviceSelector,
}

/// The reply to [`HighVoltage`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct HighVoltageState {
    /// HV_ANA_STATUS.
    pub status: u32,
    /// The pins on which the chip detects high voltage.
    pub high_voltage: Vec<String>,
    /// Short circuits and overheating, in words.
    pub faults: Vec<String>,
}

impl HighVoltageState {
    fn of(status: u32) -> Self {
        const FLAGS: [&str; 4] = [
            "the high-voltage pins are overheated",
            "the fixed regulator is shorted",
            "the adjustable regulator is shorted",
            "the adjustable regulator is overheated",
        ];
        let [detected, to_ground, to_supply, flags] = status.to_le_bytes();
        let shorts = [(to_ground, "ground"), (to_supply, "its supply")].into_iter().flat_map(
            |(mask, to)| {
                Pin::high_voltage_in(mask).map(move |pin| format!("{pin} is shorted to {to}"))
            },
        );
        let flags = (0..).zip(FLAGS).filter(|it| flags >> it.0 & 1 != 0).map(|it| it.1.into());
        let high_voltage = Pin::high_voltage_in(detected).map(|pin| pin.to_string()).collect();
        Self { status, high_voltage, faults: shorts.chain(flags).collect() }
    }
}

impl Operation for HighVoltage {
    const NAME: &'static str = "mfc.hv";
    type Reply = HighVoltageState;

    fn run(self, session: &Session, call: &Call) -> Result<HighVoltageState> {
        on_board((session, call), self.device, async |board, _| {
            Ok(HighVoltageState::of(board.get(Register::HV_ANA_STATUS)? as u32))
        })
    }
}

#[test]
fn the_analog_status_reads_in_words() {
    let state = HighVoltageState::of(0x0480_0201);
    assert_eq!(state.high_voltage, ["hv0"]);
    let faults = [
        "hv1 is shorted to ground",
        "hv7 is shorted to its supply",
        "the adjustable regulator is shorted",
    ];
    assert_eq!(state.faults, faults);
}
