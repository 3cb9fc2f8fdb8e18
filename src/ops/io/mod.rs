//! Digital and analogue channels, by the same names on every device.
//!
//! A channel is `in0`, `out0`, `ain0` or `aout0`, counted from 0 on each device, perhaps after
//! the device's position and a slash: `2/out0`. A name from the machine file's `[io]` tables means its
//! signal, in its unit.

mod lookup;
mod signal;

use std::{rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::lookup::Channels;
pub(super) use self::signal::signal;
use super::{Call, DeviceSelector, Operation, Session, select::leave_out_failed};
pub use crate::devices::io::Kind;
use crate::{
    Error, ErrorKind, Position, Result, Value,
    devices::copy::require_uncopied,
    devices::io::Channel,
    link::{Bus, together},
    master::Cycle,
    ring::Ring,
    wire::reader,
};

/// Reads channels.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Read {
    /// The device; by default all.
    pub device: DeviceSelector,
    /// The channels; by default all. A name that several devices have gives them all.
    pub channels: Vec<String>,
}

/// Reads channels of a ring that is in OP. Unlike [`Read`], it starts nothing and clears no fault.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Look {
    /// The device; by default all.
    pub device: DeviceSelector,
    /// As in [`Read`].
    pub channels: Vec<String>,
}

/// Sets outputs. A terminal's last while the ring stays in OP.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Write {
    /// The device; by default any.
    pub device: DeviceSelector,
    /// The outputs and their values.
    pub values: Vec<Setting>,
    /// Keeps them for this long, and then gives them back their earlier values.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
    /// Also sets what is no plain output: a command to a drive, a brake, a coupler's control word or a
    /// safety frame.
    pub force: bool,
}

/// A value for one output.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Setting {
    /// The output. The name must fit only one.
    pub channel: String,
    /// `on`, `off`, `1` or `0`; for an analogue output the device's own number, or a named
    /// signal's value in its unit.
    #[serde(deserialize_with = "crate::ops::text_or_number")]
    #[schemars(with = "crate::Value")]
    pub value: String,
}

/// The reply to [`Read`] and [`Write`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Reply {
    /// In the order of the request.
    pub channels: Vec<ChannelValue>,
    /// Seconds on the ring's clock. Only differences have a meaning.
    #[serde(default)]
    pub time: f64,
}

/// The value of one channel.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ChannelValue {
    /// The device.
    pub position: Position,
    /// The device's name.
    pub device: String,
    /// Its name on that device, such as `out2`, or the one from the machine file.
    pub name: String,
    /// Whether that name is from the machine file.
    #[serde(default)]
    pub named: bool,
    /// What it is.
    pub kind: Kind,
    /// What the device's maker calls it.
    pub description: String,
    /// A boolean, or for an analogue channel the device's own number. A named signal's is in its unit.
    pub value: Value,
    /// That unit.
    #[serde(default)]
    pub unit: Option<String>,
    /// The device's own number, if the value is scaled.
    #[serde(default)]
    pub raw: Option<Value>,
    /// What the device says is wrong with the value, such as `overrange` or `error`.
    #[serde(default)]
    pub status: Vec<String>,
    /// Why this output is set only with `force`.
    #[serde(default)]
    pub guard: Option<String>,
}

impl Channels {
    async fn value_of(&self, cycle: &Cycle, channel: &Channel) -> Result<ChannelValue> {
        let (raw, signal) = (channel.decode(channel.get(cycle).await?), channel.signal.as_ref());
        Ok(ChannelValue {
            position: channel.device.position,
            device: channel.device.name.clone(),
            name: channel.name(),
            named: signal.is_some(),
            kind: channel.kind,
            description: channel.description.clone(),
            value: signal.map_or(raw.clone(), |signal| signal.scaled(raw.clone())),
            unit: signal.and_then(|signal| signal.unit.clone()),
            raw: signal.and_then(|signal| signal.scaling).map(|_| raw),
            status: channel.status.raised(cycle),
            guard: channel.hazard(&self.variables).map(|hazard| hazard.in_words().to_owned()),
        })
    }
}

/// The values of each device among `chosen`.
async fn values(
    bus: &Bus,
    all: &Channels,
    cycle: &Cycle,
    chosen: impl IntoIterator<Item = &Channel>,
) -> Vec<Result<Vec<ChannelValue>>> {
    // A device answers one request at a time anyway, and a task for each channel could delay a cycle.
    let chosen = Vec::from_iter(chosen);
    let by_device =
        chosen.chunk_by(|a, b| a.device.position == b.device.position).map(async |own| {
            let mut values = Vec::new();
            for channel in own {
                values.push(all.value_of(cycle, channel).await?);
            }
            Ok(values)
        });
    bus.join_in_slices(by_device).await
}

/// A time, and the values by device. The ring thread has no time to move them all.
struct Readings(f64, Vec<Vec<ChannelValue>>);

impl Readings {
    fn into_reply(self) -> Reply {
        Reply { channels: self.1.into_iter().flatten().collect(), time: self.0 }
    }
}

impl Read {
    async fn on(self, ring: Rc<Ring>, cycle: Rc<Cycle>) -> Result<Readings> {
        let time = cycle.next_inputs().await?.at.0 as f64 / 1e9;
        ring.master.bus().give_way().await;
        let all = Channels::of(&ring, &cycle, self.device, &self.channels).await?;
        let mut found = Vec::new();
        for typed in &self.channels {
            ring.master.bus().give_way().await;
            found.extend(all.find(typed)?);
        }
        let by_device = if found.is_empty() {
            let warn = |error: &Error| ring.master.warnings.leave_out(error);
            leave_out_failed(values(ring.master.bus(), &all, &cycle, all.every(warn)).await, warn)?
        } else {
            values(ring.master.bus(), &all, &cycle, found)
                .await
                .into_iter()
                .collect::<Result<_>>()?
        };
        Ok(Readings(time, by_device))
    }
}

impl Operation for Read {
    const NAME: &'static str = "io.read";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        session.with_inputs(call, move |ring, cycle| self.on(ring, cycle)).map(Readings::into_reply)
    }
}

impl Operation for Look {
    const NAME: &'static str = "io.look";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let readings = session.on_ring(call, move |ring, _| async move {
            let refusal = || Error::new(ErrorKind::Refused, "channels have values only in OP");
            let cycle = ring.master.cycle().ok_or_else(refusal)?;
            Read { device: self.device, channels: self.channels }.on(ring, cycle).await
        });
        readings.map(Readings::into_reply)
    }
}

impl Write {
    /// Each output with its new raw value, once all of them are found right.
    fn plan<'a>(&self, all: &'a Channels) -> Result<Vec<(&'a Channel, u64)>> {
        let mut plan: Vec<(&Channel, u64)> = Vec::new();
        for Setting { channel, value } in &self.values {
            let output = all.one(channel)?;
            if !output.kind.is_output() {
                return Err(Error::usage(format!("{output} is an input")));
            } else if plan.iter().any(|(other, _)| other.overlaps(output)) {
                return Err(Error::usage(format!("{output} is given twice")));
            }
            let bytes = match &output.signal {
                Some(signal) => signal.encode(output.data_type, value),
                None => output.data_type.encode(value),
            };
            let bytes =
                bytes.map_err(|mistake| Error::usage(format!("for {output}, {mistake}")))?;
            let hazard = output.hazard(&all.variables).filter(|_| !self.force);
            if let Some(hazard) = hazard.filter(|hazard| !hazard.spares(&bytes)) {
                return Err(hazard.refusal(format_args!("{output} ({})", output.description)));
            }
            plan.push((output, reader::unsigned(&bytes)));
        }
        Ok(plan)
    }

    /// A brake hangs on one of a module's outputs, and the manual does not say on which.
    async fn spare_brakes(&self, ring: &Rc<Ring>, plan: &[(&Channel, u64)]) -> Result<()> {
        if self.force || ring.machine.axes.values().all(|axis| axis.brake.is_none()) {
            return Ok(());
        }
        for axis in ring.axes.all().await?.iter().filter(|axis| axis.config.brake.is_some()) {
            let is_on_it = |(output, _): &&(&Channel, _)| {
                output.device.slot == axis.drive.device.slot && !output.is_of_profile
            };
            if let Some((output, _)) = plan.iter().find(is_on_it) {
                let what = format!("has a brake, which {output} could release");
                return Err(axis
                    .drive
                    .error(ErrorKind::Refused, what)
                    .hint("if it cannot, add --force"));
            }
        }
        Ok(())
    }
}

/// One after the other, since the outputs of a module share an object.
async fn set_all(cycle: &Cycle, values: &[(&Channel, u64)]) -> Result<()> {
    for (output, raw) in values {
        output.set(cycle, *raw).await?;
    }
    // The frames of the first cycle may have left already.
    cycle.next().await?;
    cycle.next().await.map(drop)
}

impl Operation for Write {
    const NAME: &'static str = "io.write";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let is_held = session.is_held();
        session.in_op(call, move |ring, call| async move {
            let cycle = ring.master.start().await?;
            let names = Vec::from_iter(self.values.iter().map(|it| it.channel.clone()));
            let all = Channels::of(&ring, &cycle, self.device, &names).await?;
            let plan = self.plan(&all)?;
            for (output, _) in &plan {
                output.variable.map_or(Ok(()), |it| require_uncopied(&cycle, it, output))?;
            }
            self.spare_brakes(&ring, &plan).await?;
            let outputs = || plan.iter().map(|(output, _)| *output);
            let before = outputs().map(async |output| Ok((output, output.get(&cycle).await?)));
            let before = together(before).await?;
            set_all(&cycle, &plan).await?;
            let end = self.duration.map(|duration| ring.master.clock().now() + duration);
            let by_device = values(ring.master.bus(), &all, &cycle, outputs()).await.into_iter().collect::<Result<Vec<_>>>();
            let reply = Reply { channels: by_device?.concat(), time: cycle.latest().at.0 as f64 / 1e9 };
            if let Some(end) = end {
                // After a fault the outputs have their safe values, and must keep them.
                while call.check().is_ok() && cycle.next().await?.at < end {}
                set_all(&cycle, &before).await?;
                call.check()?;
            } else if !is_held && !outputs().all(Channel::outlasts_op) {
                call.warn("a terminal's outputs drop as this command ends; --for or `ecatctl serve` keeps them");
            }
            Ok(reply)
        })
    }
}
