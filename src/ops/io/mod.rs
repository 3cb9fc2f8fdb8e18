//! Digital and analogue channels, by the same names on every device.
//!
//! A channel is `in0`, `out0`, `ain0` or `aout0`, counted from 0 on each device, perhaps after
//! the device's position and a slash: `2/out0`.

mod channels;
mod signal;

use std::{rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::channels::Channel;
pub(super) use self::signal::{is_channel, signal};
use super::{Call, DeviceSelector, Operation, Session, select::leave_out_failed};
use crate::{
    Error, ErrorKind, Position, Result, Value,
    link::{join_all, together},
    master::Cycle,
    ring::Ring,
    wire::{reader, text::printable},
};

/// What a channel is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// `in0` and so on.
    DigitalInput,
    /// `out0` and so on.
    DigitalOutput,
    /// `ain0` and so on.
    AnalogInput,
    /// `aout0` and so on.
    AnalogOutput,
}

impl Kind {
    fn prefix(self) -> &'static str {
        ["in", "out", "ain", "aout"][self as usize]
    }

    fn is_analog(self) -> bool {
        matches!(self, Self::AnalogInput | Self::AnalogOutput)
    }
}

/// Reads channels.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Read {
    /// The device; by default all.
    pub device: DeviceSelector,
    /// The channels; by default all. A name that several devices have gives them all.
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
    /// Also switches the outputs of a module that works brakes with some of them.
    pub force: bool,
}

/// A value for one output.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Setting {
    /// The output. The name must fit only one.
    pub channel: String,
    /// `on`, `off`, `1` or `0`; or for an analogue output the device's own number.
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
    /// Its name on that device, such as `out2`.
    pub name: String,
    /// What it is.
    pub kind: Kind,
    /// What the device's maker calls it.
    pub description: String,
    /// A boolean, or for an analogue channel the device's own number.
    pub value: Value,
}

async fn channels_of(ring: &Ring, cycle: &Cycle, device: DeviceSelector) -> Result<Vec<Channel>> {
    let mut all = Vec::new();
    for device in device.running(&ring.devices(), cycle)? {
        ring.master.bus().give_way().await;
        all.extend(Channel::all_of(cycle, &device, ring.family_of(&device)));
    }
    if all.is_empty() {
        return Err(Error::new(ErrorKind::Refused, "no digital or analogue channel was found")
            .hint("`ecatctl pdo read` shows all process data, and `ecatctl mfc gpio` a TMC8462's pins"));
    }
    Ok(all)
}

/// Fails with the reason if a channel is asked for by the position of a device that is out.
fn require_running<'a>(
    ring: &Ring,
    cycle: &Cycle,
    names: impl IntoIterator<Item = &'a String>,
) -> Result<()> {
    let devices = ring.master.devices();
    let absence = |name: &String| {
        cycle.absence(devices.get(name.split_once('/')?.0.trim().parse::<usize>().ok()?)?)
    };
    names.into_iter().find_map(absence).map_or(Ok(()), Err)
}

fn find<'a>(all: &'a [Channel], typed: &str) -> Result<Vec<&'a Channel>> {
    let wanted = typed.trim().to_lowercase();
    let fits = |channel: &&Channel| {
        wanted.contains(channel.kind.prefix())
            && (channel.name() == wanted || channel.to_string() == wanted)
    };
    let found: Vec<_> = all.iter().filter(fits).collect();
    if found.is_empty() {
        return Err(Error::usage(format!("there is no channel `{}`", printable(typed))).hint(
            "channels are named like in0, out0, ain0 or 2/out0; `ecatctl io read` lists them",
        ));
    }
    Ok(found)
}

fn find_one<'a>(all: &'a [Channel], typed: &str) -> Result<&'a Channel> {
    match find(all, typed)?[..] {
        [only] => Ok(only),
        ref several => {
            let names: Vec<_> = several.iter().map(ToString::to_string).collect();
            let message = format!("{} devices have `{}`", names.len(), printable(typed));
            Err(Error::usage(message).hint(format!("say {}", names.join(" or "))))
        }
    }
}

/// The values of each device among `chosen`.
async fn values(
    cycle: &Cycle,
    chosen: impl IntoIterator<Item = &Channel>,
) -> Vec<Result<Vec<ChannelValue>>> {
    let value_of = async |channel: &Channel| {
        Ok::<_, Error>(ChannelValue {
            position: channel.device.position,
            device: channel.device.name.clone(),
            name: channel.name(),
            kind: channel.kind,
            description: channel.description.clone(),
            value: channel.decode(channel.get(cycle).await?),
        })
    };
    // A device answers one request at a time anyway, and a task for each channel could delay a cycle.
    let chosen = Vec::from_iter(chosen);
    let by_device =
        chosen.chunk_by(|a, b| a.device.position == b.device.position).map(async |own| {
            let mut values = Vec::new();
            for channel in own {
                values.push(value_of(channel).await?);
            }
            Ok(values)
        });
    join_all(by_device).await
}

impl Operation for Read {
    const NAME: &'static str = "io.read";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        session.with_inputs(call, move |ring, cycle| async move {
            let time = cycle.next_inputs().await?.at.0 as f64 / 1e9;
            require_running(&ring, &cycle, &self.channels)?;
            let all = channels_of(&ring, &cycle, self.device).await?;
            let found = self.channels.iter().map(|typed| find(&all, typed));
            let found = found.collect::<Result<Vec<_>>>()?.concat();
            let by_device = if found.is_empty() {
                leave_out_failed(values(&cycle, &all).await, |it| {
                    ring.master.warnings.leave_out(it)
                })?
            } else {
                values(&cycle, found).await.into_iter().collect::<Result<_>>()?
            };
            Ok(Reply { channels: by_device.concat(), time })
        })
    }
}

impl Write {
    /// Each output with its new raw value, once all of them are found right.
    fn plan<'a>(&self, all: &'a [Channel]) -> Result<Vec<(&'a Channel, u64)>> {
        let mut plan: Vec<(&Channel, u64)> = Vec::new();
        for Setting { channel, value } in &self.values {
            let output = find_one(all, channel)?;
            if matches!(output.kind, Kind::DigitalInput | Kind::AnalogInput) {
                return Err(Error::usage(format!("{output} is an input")));
            } else if plan.iter().any(|(other, _)| std::ptr::eq(*other, output)) {
                return Err(Error::usage(format!("{output} is given twice")));
            }
            let bytes = output.data_type.encode(value);
            let bytes =
                bytes.map_err(|mistake| Error::usage(format!("for {output}, {mistake}")))?;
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
            let is_on_it =
                |(output, _): &&(&Channel, _)| output.device.slot == axis.drive.device.slot;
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
            let all = channels_of(&ring, &cycle, self.device).await?;
            require_running(&ring, &cycle, self.values.iter().map(|it| &it.channel))?;
            let plan = self.plan(&all)?;
            self.spare_brakes(&ring, &plan).await?;
            let outputs = || plan.iter().map(|(output, _)| *output);
            let before = outputs().map(async |output| Ok((output, output.get(&cycle).await?)));
            let before = together(before).await?;
            set_all(&cycle, &plan).await?;
            let end = self.duration.map(|duration| ring.master.clock().now() + duration);
            let by_device = values(&cycle, outputs()).await.into_iter().collect::<Result<Vec<_>>>();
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
