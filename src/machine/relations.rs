//! What ties an axis to other things: its device, the axis that it follows, and named positions.

use std::{collections::BTreeMap, rc::Rc};

use super::{
    Machine,
    axis::{AxisConfig, NameOrNumber, is_word},
    units::Distance,
};
use crate::{Error, ErrorKind, Result, master::Device, wire::text::printable};

/// A `[position.NAME]` table: a place for each of some axes, by their numbers.
pub(crate) type NamedPosition = BTreeMap<usize, Distance>;

impl Machine {
    /// The number of the axis that `config` follows.
    pub(crate) fn leader_of(&self, config: &AxisConfig) -> Option<usize> {
        match config.follows.as_ref()? {
            NameOrNumber::Name(name) => self.axis_named(name),
            NameOrNumber::Number(number) => Some((*number).into()),
        }
    }

    /// What is wrong with the place of axis `number` in a gantry, once all axes are known.
    pub(super) fn check_gantry(&self, number: usize) -> Result<(), String> {
        let config = &self.axes[&number];
        let is_leader = self.axes.values().any(|other| self.leader_of(other) == Some(number));
        let mistake = match self.leader_of(config).map(|it| (it, self.axes.get(&it))) {
            None if config.follows.is_some() => "`follows` names no axis of this file",
            None if !is_leader && config.max_skew.or(config.homing.max_skew).is_some() => {
                "`max_skew` needs `follows`"
            }
            None => return Ok(()),
            Some((leader, _)) if leader == number => "an axis cannot follow itself",
            Some((_, Some(leader))) if leader.follows.is_some() => {
                "`follows` names an axis that follows another; name that one"
            }
            Some((_, leader)) if leader.is_some_and(|it| it.modulo != config.modulo) => {
                "`modulo` must be that of the axis that it follows"
            }
            Some(_) => return Ok(()),
        };
        Err(mistake.into())
    }

    pub(super) fn add_position(
        &mut self,
        name: &str,
        table: BTreeMap<String, Distance>,
    ) -> Result<(), String> {
        if !is_word(name) {
            return Err("the name must be one word that starts with a letter".into());
        }
        let mut places = NamedPosition::new();
        for (axis, place) in table {
            let number = self
                .axis_number(&axis)
                .ok_or_else(|| format!("there is no axis `{}`", printable(&axis)))?;
            if places.insert(number, place).is_some() {
                return Err(format!("axis {number} is given twice"));
            }
        }
        match self.positions.insert(name.to_lowercase(), places) {
            Some(_) => Err("the name is used twice".into()),
            None => Ok(()),
        }
    }

    /// The one of `devices` that axis `number` is bound to; `None` if it is not bound, or not there.
    pub(crate) fn device_of<'a>(
        &self,
        number: usize,
        devices: &'a [Rc<Device>],
    ) -> Result<Option<&'a Rc<Device>>> {
        let Some(wanted) = &self.axes[&number].device else { return Ok(None) };
        let is_called = |own: &str, name: &str| own.to_lowercase() == name.to_lowercase();
        let is_it = |device: &&Rc<Device>| match wanted {
            _ if self.is_for_each_board => true,
            NameOrNumber::Number(alias) => *alias != 0 && device.alias == *alias,
            NameOrNumber::Name(name) => {
                let given = self
                    .devices
                    .get(device.position.index())
                    .and_then(|it| it.expected.name.as_ref());
                is_called(given.unwrap_or(&device.name), name)
            }
        };
        match Vec::from_iter(devices.iter().filter(is_it))[..] {
            [] => Ok(None),
            [device] => Ok(Some(device)),
            ref several => {
                let message = format!("{} fits {} devices", self.binding(number), several.len());
                Err(Error::new(ErrorKind::Difference, message)
                    .listing(several)
                    .hint("give each its own `name` under [[device]], or its own alias"))
            }
        }
    }

    /// The `device` key of axis `number`, in words.
    pub(crate) fn binding(&self, number: usize) -> String {
        let device = match self.axes.get(&number).and_then(|axis| axis.device.as_ref()) {
            Some(NameOrNumber::Name(name)) => format!("`{}`", printable(name)),
            Some(NameOrNumber::Number(alias)) => format!("alias {alias}"),
            None => "none".into(),
        };
        format!("the device of axis {number} ({device})")
    }
}
