//! Holds the ring against the machine file's devices.

use std::rc::Rc;

use super::{Machine, device::DeviceConfig};
use crate::{
    Error, ErrorKind, Position, Result,
    master::{Device, Master},
    wire::text::{self, printable},
};

/// One way in which the ring is not what the machine file says.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Difference {
    pub position: Position,
    pub message: String,
}

impl Machine {
    /// The differences, device by device. None if the file lists no devices.
    pub(crate) fn differences(&self, devices: &[Rc<Device>]) -> Vec<Difference> {
        let count = if self.devices.is_empty() || self.is_for_each_board {
            0
        } else {
            self.devices.len().max(devices.len())
        };
        let differences = (0..=u16::MAX).map(Position).take(count).filter_map(|position| {
            let (expected, found) =
                (self.devices.get(position.index()), devices.get(position.index()));
            let name = expected.and_then(|expected| expected.name.as_deref()).map(printable);
            let message = match (expected, found) {
                (None, found) => format!("{} is not in the file", found?),
                (Some(_), None) => format!(
                    "device {position}{} is missing",
                    name.map(|name| format!(" ({name})")).unwrap_or_default()
                ),
                (Some(expected), Some(found)) => {
                    let fields = expected.differences(&found.identity, found.alias);
                    if fields.is_empty() {
                        return None;
                    }
                    let place = name
                        .filter(|_| !expected.is_product(&found.identity))
                        .map(|name| format!(" stands where {name} should, and"));
                    let fits = |other: &&Rc<Device>| {
                        expected.differences(&other.identity, other.alias).is_empty()
                    };
                    let is_misplaced = |other: &&Rc<Device>| {
                        let there = self.devices.get(other.position.index());
                        there.is_none_or(|there| {
                            !there.differences(&other.identity, other.alias).is_empty()
                        })
                    };
                    let moved = devices
                        .iter()
                        .filter(is_misplaced)
                        .find(fits)
                        .map(|other| format!("; device {} would fit here", other.position));
                    format!(
                        "{found}{} has {}{}",
                        place.unwrap_or_default(),
                        fields.join(", "),
                        moved.unwrap_or_default()
                    )
                }
            };
            Some(Difference { position, message })
        });
        differences.collect()
    }

    /// Fails, naming every device at fault, unless the ring is the one that the machine file lists.
    pub(crate) fn require_match(&self, master: &Master) -> Result<()> {
        let differences = self.differences(&master.devices());
        let Some(first) = differences.first() else { return Ok(()) };
        let mut error =
            Error::new(ErrorKind::Difference, format!("the ring differs from {}", self.name()));
        error.position = Some(first.position);
        let error =
            differences.iter().fold(error, |error, difference| error.detail(&difference.message));
        Err(error.hint(
            "check the cabling, or correct the file; `ecatctl init -o -` shows the ring as it is",
        ))
    }

    /// Whether the ring ends before the machine file's does, as it does at a break.
    pub(crate) fn ends_early(&self, master: &Master) -> bool {
        master.devices().len() < self.devices.len() && !self.is_for_each_board
    }

    /// As [`require_match`](Self::require_match), for work that only reads: a ring that ends early is a warning.
    pub(crate) fn require_match_so_far(&self, master: &Master) -> Result<()> {
        let found = master.devices();
        match self.differences(&found).first() {
            Some(first) if first.position.index() >= found.len() => {
                let missing = &first.message;
                master.warn(format!("{missing}, so only what lies before it is read"));
                Ok(())
            }
            _ => self.require_match(master),
        }
    }

    /// What the file says of its first device, as the description of each board of a panel.
    pub(crate) fn for_each_board(&self) -> Self {
        let mut machine = Self { is_for_each_board: true, ..self.clone() };
        machine.devices.truncate(1);
        let first = self.axes.values().find_map(|axis| axis.device.as_ref());
        machine.axes.retain(|_, axis| axis.device.is_none() || axis.device.as_ref() == first);
        for encoder in machine.encoders.values_mut() {
            (encoder.position, encoder.alias) = (None, None);
        }
        for signal in machine.io.values_mut() {
            signal.entry = text::split_position(&signal.entry).1.to_owned();
        }
        machine
    }

    /// What to call the file in messages.
    pub(crate) fn name(&self) -> &str {
        self.file_name.as_deref().unwrap_or("the machine file")
    }

    /// The devices that have a section in the file, and are the product that it is about.
    pub(crate) fn described(
        &self,
        master: &Master,
    ) -> impl Iterator<Item = (Rc<Device>, &DeviceConfig)> {
        let most = if self.is_for_each_board { usize::MAX } else { self.devices.len() };
        let pairs = master.devices().into_iter().zip(self.devices.iter().cycle().take(most));
        pairs.filter(|(device, config)| config.is_product(&device.identity))
    }
}
