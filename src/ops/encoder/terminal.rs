//! Encoders on terminals. Without a name from the machine file they are `enc0`, or `2/enc0`.

use std::rc::Rc;

use super::{Reading, source::BoardEncoder};
use crate::{
    Error, Result,
    devices::io::{Counter, described_counters},
    link::together,
    machine::encoder::{EncoderConfig, EncoderType},
    master::{Cycle, Device},
    motion::AxisRef,
    ops::DeviceSelector,
    ring::Ring,
    wire::text::split_position,
};

const PREFIX: &str = "enc";

/// What a name such as `2/enc0` says.
pub(super) fn config_of(name: &str) -> Option<EncoderConfig> {
    let (position, own) = split_position(name);
    let channel = Some(own.trim().to_lowercase().strip_prefix(PREFIX)?.parse().ok()?);
    Some(EncoderConfig {
        kind: Some(EncoderType::Terminal),
        position,
        channel,
        ..Default::default()
    })
}

/// Makes the encoders among a coupler's modules known.
pub(super) async fn find_modules(ring: &Ring) -> Result<()> {
    let devices = ring.devices();
    let modular = devices.iter().filter(|device| device.sources().is_modular());
    together(modular.map(async |device| match device.try_mailbox().await? {
        true => device.find_modules().await,
        false => Ok(()),
    }))
    .await?;
    ring.resolve_mappings(&devices).await
}

/// A device that is named counts whatever its description says, since its mapping may differ.
pub(super) fn select(ring: &Ring, device: DeviceSelector) -> Result<Rc<Device>> {
    let is_named = device != DeviceSelector::Any;
    device.one(&ring.devices(), "an encoder's count", |it| is_named || described_counters(it) > 0)
}

/// The names of the terminals' encoders that are none of the `described`.
pub(super) fn names_beside(ring: &Ring, described: &[BoardEncoder]) -> Vec<AxisRef> {
    let mut names = Vec::new();
    for device in ring.devices().into_iter().filter(|device| !device.esc.is_away()) {
        for channel in (0..=u8::MAX).take(described_counters(&device)) {
            let is_it = |it: &BoardEncoder| {
                it.position == device.position && it.config.channel.unwrap_or(0) == channel
            };
            if !described.iter().any(is_it) {
                names.push(AxisRef::Name(format!("{}/{PREFIX}{channel}", device.position)));
            }
        }
    }
    names
}

impl BoardEncoder {
    pub(super) fn counter(
        &self,
        ring: &Ring,
        cycle: &Rc<Cycle>,
    ) -> Result<(Rc<Device>, Rc<Counter>)> {
        let device = select(ring, DeviceSelector::Position(self.position))?;
        cycle.absence(&device).map_or(Ok(()), Err)?;
        let channel = self.config.channel.unwrap_or(0);
        ring.counters.watch(&ring.master, cycle, &device, channel).map(|it| (device, it))
    }

    pub(super) async fn read_terminal(&self, ring: &Ring) -> Result<Reading> {
        let cycle = ring.master.cycle().ok_or_else(Error::interrupted)?;
        cycle.next_inputs().await?;
        let (device, counter) = self.counter(ring, &cycle)?;
        let (position, faults) =
            (self.directed(counter.count(&cycle)), counter.status.raised(&cycle));
        if !faults.is_empty() {
            device.warn(format_args!("reports for encoder `{}`: {}", self.name, faults.join(", ")));
        }
        let counts_per_rev = self.config.counts_per_rev.filter(|_| self.axis.is_none());
        Ok(Reading {
            source: format!("{device} {}", counter.object),
            position,
            scaled_position: counts_per_rev.map(|it| position as f64 / f64::from(it.get())),
            unit: counts_per_rev.map(|_| "rev".to_owned()),
            faults,
            ..Reading::default()
        })
    }
}
