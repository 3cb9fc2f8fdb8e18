//! Holds the ring against the machine file's devices.

use std::rc::Rc;

use super::{Machine, device::DeviceConfig};
use crate::{
    Error, ErrorKind, Position, Result,
    config::Seating,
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
    pub(crate) fn seating(&self) -> Seating {
        Seating(self.devices.iter().map(|device| device.expected.clone()).collect())
    }

    pub(super) fn check_seating(&self) -> Result<()> {
        let Some([optional, other]) = self.seating().confusion() else { return Ok(()) };
        let message = format!(
            "{}: device {optional} is optional, and nothing tells it from device {other}",
            self.name()
        );
        Err(Error::file(message).hint("give it an `id` of its own: its alias, or its ID switch"))
    }

    /// The differences, device by device. None if the file lists no devices.
    pub(crate) fn differences(&self, devices: &[Rc<Device>]) -> Vec<Difference> {
        let count = if self.devices.is_empty() || self.is_for_each_board {
            0
        } else {
            self.devices.len().max(devices.len())
        };
        let expected_at = |position: Position| Some(&self.devices.get(position.index())?.expected);
        let differences = (0..=u16::MAX).map(Position).take(count).filter_map(|position| {
            let found = devices.get(position.index()).filter(|found| !found.esc.is_away());
            let expected = expected_at(position);
            let name = expected.and_then(|expected| expected.name.as_deref()).map(printable);
            let message = match (expected, found) {
                (None, found) => format!("{} is not in the file", found?),
                (Some(expected), None) if expected.optional => return None,
                (Some(_), None) => format!(
                    "device {position}{} is missing",
                    name.map(|name| format!(" ({name})")).unwrap_or_default()
                ),
                (Some(expected), Some(found)) => {
                    let fields = expected.differences(&found.credentials());
                    if fields.is_empty() {
                        return None;
                    }
                    let place = name
                        .filter(|_| !expected.is_product(&found.identity))
                        .map(|name| format!(" stands where {name} should, and"));
                    let fits = |other: &&Rc<Device>| expected.fits(&other.credentials());
                    let is_misplaced = |other: &&Rc<Device>| {
                        let there = expected_at(other.position);
                        !other.esc.is_away()
                            && there.is_none_or(|it| !it.fits(&other.credentials()))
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
        let found = master.devices();
        let lacks_required = found.iter().any(|it| it.esc.is_away() && !it.esc.is_optional);
        (found.len() < self.devices.len() || lacks_required) && !self.is_for_each_board
    }

    /// As [`require_match`](Self::require_match), for work that only reads: a ring that ends early is a warning.
    pub(crate) fn require_match_so_far(&self, master: &Master) -> Result<()> {
        let found = master.devices();
        match self.differences(&found).first() {
            Some(first) if found.get(first.position.index()).is_none_or(|it| it.esc.is_away()) => {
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
        machine.copies.clear();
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

    /// Those of `devices` that have a section in the file, and are the product that it is about.
    pub(crate) fn described<'a>(
        &'a self,
        devices: &'a [Rc<Device>],
    ) -> impl Iterator<Item = (Rc<Device>, &'a DeviceConfig)> {
        devices.iter().filter_map(|device| {
            let config = self.devices.get(if self.is_for_each_board {
                0
            } else {
                device.position.index()
            })?;
            config.expected.is_product(&device.identity).then(|| (device.clone(), config))
        })
    }
}
