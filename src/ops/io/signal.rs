//! Channels as signals.

use std::rc::Rc;

use super::Channels;
use crate::{
    Result,
    master::Cycle,
    ops::DeviceSelector,
    record::{Signal, Tap, number_of},
    ring::Ring,
};

pub(in crate::ops) async fn signal(ring: &Ring, cycle: &Rc<Cycle>, typed: &str) -> Result<Signal> {
    let all = Channels::of(ring, cycle, DeviceSelector::Any, &[typed.to_owned()]).await?;
    let channel = all.one(typed)?.clone();
    let (device, data_type) = (channel.device.clone(), channel.data_type);
    let (description, cycle) = (channel.description.clone(), cycle.clone());
    let (scaling, unit) =
        channel.signal.clone().map(|it| (it.scaling, it.unit)).unwrap_or_default();
    let is_whole = data_type.range().is_some();
    let number = move |bits| {
        number_of(data_type, bits).map(|raw| match scaling {
            Some(scaling) if is_whole => scaling.rounded(raw),
            Some(scaling) => scaling.value(raw),
            None => raw,
        })
    };
    let tap = match channel.variable {
        Some(variable) => Tap::cyclic(move |cycle, _| number(cycle.get(variable))),
        None => Tap::polled(async move || Ok(number(channel.get(&cycle).await?))),
    };
    let mut signal = Signal::new(&device, description, tap).of_type(data_type);
    signal.column.info.unit = unit;
    Ok(signal)
}
