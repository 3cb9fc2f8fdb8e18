//! Reading inputs and setting outputs while the cycle runs.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Direction, Lookup, ProcessVariable};
use crate::{
    DataType, Error, ObjectId, Position, Result, Value,
    devices::{
        dictionary::{axis_of, commands_motion},
        hazard::Hazard,
    },
    master::{Cycle, Tick},
    ops::{Call, DeviceSelector, Operation, Session, select::leave_out_failed},
    wire::text::to_hex,
};

/// Reads process data, all from one cycle.
///
/// An entry is an object (`0x6064`) or a name (`Statusword`, `Channel 1: Input`), perhaps after its
/// device's position and a slash (`2/0x6000:1`). A signal that the machine file names has its value
/// in its unit.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Read {
    /// The device; by default all.
    pub device: DeviceSelector,
    /// The entries; by default all. One that fits several gives them all.
    pub entries: Vec<String>,
}

impl Read {
    /// A request for these entries.
    pub fn new(entries: impl IntoIterator<Item = impl ToString>) -> Self {
        Self { entries: entries.into_iter().map(|it| it.to_string()).collect(), ..Self::default() }
    }
}

/// Sets outputs, all in one cycle. They last while the ring stays in OP.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Write {
    /// The device; by default any.
    pub device: DeviceSelector,
    /// The outputs and their values.
    pub values: Vec<Assignment>,
    /// Keeps them for this many milliseconds, and then gives them back their earlier values.
    pub for_ms: Option<u32>,
    /// Also writes what could enable or move a drive or release a brake, a coupler's control word, a
    /// safety frame, or a TMC8462's registers.
    pub force: bool,
}

/// A value for one output.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Assignment {
    /// The output, as in [`Read`]. It must fit only one.
    pub entry: String,
    /// The value, as [`DataType::encode`] reads it.
    #[serde(deserialize_with = "crate::ops::text_or_number")]
    #[schemars(with = "crate::Value")]
    pub value: String,
}

impl Write {
    /// A request to give these entries these values.
    pub fn new(values: impl IntoIterator<Item = (impl ToString, impl ToString)>) -> Self {
        let values = values.into_iter().map(|(entry, value)| Assignment {
            entry: entry.to_string(),
            value: value.to_string(),
        });
        Self { values: values.collect(), ..Self::default() }
    }
}

/// The reply to [`Read`] and [`Write`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Values {
    /// Seconds on the ring's clock. Only differences have a meaning.
    pub time: f64,
    /// In the order of the request.
    pub entries: Vec<EntryValue>,
}

/// The value of one entry.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct EntryValue {
    /// The device.
    pub position: Position,
    /// Which way it flows.
    pub direction: Direction,
    /// The mapped object.
    #[serde(flatten)]
    pub object: ObjectId,
    /// In an SoE drive's telegram, the IDN that the index is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub idn: Option<String>,
    /// Its name.
    pub name: String,
    /// The name of its PDO.
    pub pdo_name: String,
    /// Its type.
    #[serde(rename = "type")]
    pub data_type: DataType,
    /// Its value.
    pub value: Value,
    /// Whether it was asked for as a signal that the machine file names.
    #[serde(default)]
    pub named: bool,
    /// The unit of a named signal.
    #[serde(default)]
    pub unit: Option<String>,
    /// The device's own bytes in wire order, as hex digits.
    pub hex: String,
}

impl ProcessVariable {
    fn get(&self, cycle: &Cycle) -> Vec<u8> {
        self.variable.bytes().map(|byte| cycle.get(byte) as u8).collect()
    }

    /// Text and raw bytes that are too short are filled with zeros.
    fn set(&self, cycle: &Cycle, bytes: &[u8]) {
        for (at, byte) in self.variable.bytes().enumerate() {
            cycle.set(byte, bytes.get(at).copied().unwrap_or(0).into());
        }
    }

    fn encode(&self, typed: &str) -> Result<Vec<u8>> {
        let bad = |mistake: &dyn std::fmt::Display| Error::usage(format!("for {self}, {mistake}"));
        let bytes = match &self.signal {
            Some(signal) => signal.encode(self.entry.data_type, typed),
            None => self.entry.data_type.encode(typed),
        };
        let bytes = bytes.map_err(|mistake| bad(&mistake))?;
        let room = self.variable.bits.div_ceil(8);
        if bytes.len() > room {
            return Err(bad(&format_args!("{} bytes do not fit into {room}", bytes.len())));
        }
        Ok(bytes)
    }

    /// What writing `bytes` could do. An axis that is off may be given any command but to go on,
    /// which only a whole word tells.
    fn hazard_of(&self, cycle: &Cycle, bytes: &[u8]) -> Option<Hazard> {
        let is_bit = self.signal.as_ref().is_some_and(|signal| signal.bit.is_some());
        let own = self.hazard.filter(|&it| (it != Hazard::Axis || is_bit) && !it.spares(bytes));
        own.or(self.would_move(cycle, bytes).then_some(Hazard::Axis))
    }

    /// Whether writing `bytes` would enable a drive, or command one that is enabled.
    fn would_move(&self, cycle: &Cycle, bytes: &[u8]) -> bool {
        const CONTROL_WORD: u16 = 0x6040;
        const ENABLE_OPERATION: u8 = 0x0F;
        let object = self.entry.object;
        let Some((_, index)) = axis_of(object).filter(|_| commands_motion(object)) else {
            return false;
        };
        let enables = |word: u8| word & ENABLE_OPERATION == ENABLE_OPERATION;
        let control =
            cycle.variable(self.slot, ObjectId::new(object.index - index + CONTROL_WORD, 0));
        control.filter(|word| word.is_output && word.bits == 16).is_some_and(|word| {
            enables(cycle.get(word) as u8)
                || index == CONTROL_WORD && bytes.first().is_some_and(|&low| enables(low))
        })
    }
}

pub(super) fn values<'a>(
    cycle: &Cycle,
    tick: Tick,
    chosen: impl IntoIterator<Item = &'a ProcessVariable>,
) -> Values {
    let value_of = |live: &ProcessVariable| {
        let (entry, bytes) = (&live.entry, live.get(cycle));
        let (hex, signal) = (to_hex(&bytes), live.signal.as_ref());
        let raw = entry.data_type.decode(&bytes).unwrap_or(Value::Bytes(bytes));
        EntryValue {
            position: live.position,
            direction: entry.direction,
            object: entry.object,
            idn: entry.idn.clone(),
            name: entry.name.clone(),
            pdo_name: entry.pdo_name.clone(),
            data_type: entry.data_type,
            hex,
            named: signal.is_some(),
            unit: signal.and_then(|signal| signal.unit.clone()),
            value: match signal {
                Some(signal) => signal.scaled(raw),
                None => raw,
            },
        }
    };
    Values { time: tick.at.0 as f64 / 1e9, entries: chosen.into_iter().map(value_of).collect() }
}

impl Operation for Read {
    const NAME: &'static str = "pdo.read";
    type Reply = Values;

    fn run(self, session: &Session, call: &Call) -> Result<Values> {
        session.with_inputs(call, move |ring, cycle| async move {
            let lookup = Lookup::of(&ring, &cycle).await?;
            let variables = &lookup.variables;
            let tick = cycle.next_inputs().await?;
            if self.entries.is_empty() {
                let running = self.device.running(&ring.devices(), &cycle)?;
                return Ok(values(&cycle, tick, super::of_devices(variables, &running)));
            }
            let (all, mut chosen) = (super::on(variables, &ring, self.device)?, Vec::new());
            for typed in &self.entries {
                let fresh =
                    |live: &&ProcessVariable| cycle.complaint(live.slot).map_or(Ok(()), Err);
                let found =
                    lookup.find(&all, typed)?.into_iter().map(|live| fresh(&live).map(|()| live));
                chosen.extend(leave_out_failed(found.collect(), |it| {
                    ring.master.warnings.leave_out(it)
                })?);
            }
            Ok(values(&cycle, tick, chosen))
        })
    }
}

impl Write {
    /// Each output with its new bytes, once all of them are found right.
    fn plan<'a>(
        &self,
        lookup: &'a Lookup,
        entries: &[&'a ProcessVariable],
        cycle: &Cycle,
    ) -> Result<Vec<(&'a ProcessVariable, Vec<u8>)>> {
        let mut plan: Vec<(&ProcessVariable, Vec<u8>)> = Vec::new();
        for Assignment { entry, value } in &self.values {
            let output = lookup.output(entries, entry)?;
            cycle.complaint(output.slot).map_or(Ok(()), Err)?;
            let bytes = output.encode(value)?;
            if plan.iter().any(|(other, _)| other.variable.overlaps(output.variable)) {
                return Err(Error::usage(format!("{output} is given twice")));
            } else if let Some(hazard) = output.hazard_of(cycle, &bytes).filter(|_| !self.force) {
                return Err(hazard.refusal(output));
            }
            plan.push((output, bytes));
        }
        Ok(plan)
    }
}

impl Operation for Write {
    const NAME: &'static str = "pdo.write";
    type Reply = Values;

    fn run(self, session: &Session, call: &Call) -> Result<Values> {
        let is_brief = !session.is_held() && self.for_ms.is_none();
        session.in_op(call, move |ring, call| async move {
            let cycle = ring.master.start().await?;
            let lookup = Lookup::of(&ring, &cycle).await?;
            let entries = super::on(&lookup.variables, &ring, self.device)?;
            let plan = self.plan(&lookup, &entries, &cycle)?;
            let before: Vec<_> = plan.iter().map(|(output, _)| (output, output.get(&cycle))).collect();
            plan.iter().for_each(|(output, bytes)| output.set(&cycle, bytes));
            // The frames of the first cycle may have left already.
            cycle.next().await?;
            let sent = cycle.next().await?;
            let reply = values(&cycle, sent, plan.iter().map(|(output, _)| *output));
            if let Some(for_ms) = self.for_ms {
                let span = Duration::from_millis(for_ms.into());
                // After a fault the outputs have their safe values, and must keep them.
                while call.check().is_ok()
                    && let elapsed = cycle.next().await?.at - sent.at
                    && elapsed < span
                {
                    call.progress("outputs", elapsed.as_millis() as u64, for_ms.into(), "");
                }
                before.iter().for_each(|(output, bytes)| output.set(&cycle, bytes));
                call.check()?;
            } else if is_brief {
                call.warn("the outputs drop again as this command ends; --for or `ecatctl serve` keeps them");
            }
            Ok(reply)
        })
    }
}
