//! Channels as signals.

use std::rc::Rc;

use super::{Kind, channels_of, find_one, require_running};
use crate::{
    Result,
    master::Cycle,
    ops::DeviceSelector,
    record::{Signal, Tap, number_of},
    ring::Ring,
};

/// Whether `typed` has the form of a channel's name.
pub(in crate::ops) fn is_channel(typed: &str) -> bool {
    let name = DeviceSelector::split(typed).1.to_lowercase();
    let kinds = [Kind::DigitalInput, Kind::DigitalOutput, Kind::AnalogInput, Kind::AnalogOutput];
    kinds
        .iter()
        .any(|kind| name.strip_prefix(kind.prefix()).is_some_and(|it| it.parse::<u32>().is_ok()))
}

pub(in crate::ops) async fn signal(ring: &Ring, cycle: &Rc<Cycle>, typed: &str) -> Result<Signal> {
    require_running(ring, cycle, [&typed.to_owned()])?;
    let all = channels_of(ring, cycle, DeviceSelector::Any).await?;
    let channel = find_one(&all, typed)?.clone();
    let (device, data_type) = (channel.device.clone(), channel.data_type);
    let (description, cycle) = (channel.description.clone(), cycle.clone());
    let tap = match channel.variable(&cycle) {
        Some(variable) => Tap::cyclic(move |cycle, _| number_of(data_type, cycle.get(variable))),
        None => Tap::polled(async move || Ok(number_of(data_type, channel.get(&cycle).await?))),
    };
    Ok(Signal::new(&device, description, tap).of_type(data_type))
}
