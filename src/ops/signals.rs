//! A clock's sync outputs and latch inputs, read without disturbing them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Result,
    link::Request,
    master::Device,
    wire::{
        reader::{sign_extend, unsigned},
        registers as reg,
    },
};

/// The sync and latch registers from the unit control to the latches' status.
const UNIT_LEN: u16 = reg::DC_LATCH_TIMES - reg::DC_UNIT_CONTROL;
/// The system time is that of the frame's start, so a pulse may seem to lie this far back.
const SLACK_NS: i64 = 200_000;

/// What a clock's sync unit is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum SyncState {
    /// It is not activated, or not there.
    Off,
    /// Its start time is still to come.
    Waiting,
    /// Its pulses come.
    Running,
    /// Its next pulse lies in the past, so none comes until the clock wraps.
    Missed,
}

/// One latch input.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Latch {
    /// The level at its pin. The ET1100 and ET1200 always say low.
    pub high: bool,
    /// Whether the firmware has it, and not the master.
    pub firmware_owned: bool,
    /// Its rising edge.
    pub rising: Edge,
    /// Its falling edge.
    pub falling: Edge,
}

/// One edge of a latch input.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Edge {
    /// Whether only the first edge is kept, until its time has been read.
    pub single_event: bool,
    /// Whether such an edge is being held.
    pub held: bool,
    /// The system time of the last edge. It is not read where that would free a held edge.
    pub time_ns: Option<u64>,
}

/// The state of `device`'s sync unit, and its latches. Its clock has this many `bits`.
pub(super) async fn read(device: &Device, bits: u8) -> Result<(SyncState, Vec<Latch>)> {
    let read = |register, len| Request::Read { register, len };
    let width = u16::from(bits / 8);
    let [time, unit, has_latches] = (device.esc)
        .unchecked([
            read(reg::DC_SYSTEM_TIME, width),
            read(reg::DC_UNIT_CONTROL, UNIT_LEN),
            read(reg::DC_LATCH_STATUS, 1),
        ])
        .await?;
    let value = |register: u16, len: u16| {
        let at = usize::from(register - reg::DC_UNIT_CONTROL);
        unit.data.get(at..at + usize::from(len)).map_or(0, unsigned)
    };
    let ahead = value(reg::DC_START_TIME, width).wrapping_sub(unsigned(&time.data));
    let state = match sign_extend(ahead, bits.into()) {
        _ if value(reg::DC_ACTIVATION, 1) & 1 == 0 => SyncState::Off,
        ahead if ahead < -SLACK_NS => SyncState::Missed,
        ahead if ahead > value(reg::DC_SYNC0_CYCLE, 4) as i64 + SLACK_NS => SyncState::Waiting,
        _ => SyncState::Running,
    };

    let mut latches = Vec::new();
    for input in 0..if has_latches.working_counter == 1 { 2 } else { 0 } {
        let flag = |register: u16, bit: u16| value(register, 1) >> bit & 1 != 0;
        let firmware_owned = flag(reg::DC_UNIT_CONTROL, 4 + input);
        let edge = async |number: u16| -> Result<Edge> {
            let single_event = flag(reg::DC_LATCH_CONTROL + input, number);
            let mut time_ns = None;
            if firmware_owned || !single_event {
                let register = reg::DC_LATCH_TIMES + 16 * input + 8 * number;
                let [reply] = device.esc.unchecked([read(register, width)]).await?;
                time_ns = Some(unsigned(&reply.data)).filter(|&time| time != 0);
            }
            Ok(Edge { single_event, held: flag(reg::DC_LATCH_STATUS + input, number), time_ns })
        };
        let high = flag(reg::DC_LATCH_STATUS + input, 2);
        latches.push(Latch {
            high,
            firmware_owned,
            rising: edge(0).await?,
            falling: edge(1).await?,
        });
    }
    Ok((state, latches))
}
