//! Which device a request means.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Error, ErrorKind, Position, Result,
    call::RingCall,
    master::{Cycle, Device},
    motion::Axis,
};

/// Names a device. In JSON: `"any"`, `{"position": 2}` or `{"alias": 1001}`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DeviceSelector {
    /// The only device that fits the request; or all, if the request takes several.
    #[default]
    Any,
    /// The device at this position.
    Position(Position),
    /// The device with this station alias. No other may carry it.
    Alias(u16),
}

impl DeviceSelector {
    /// The device whose position stands before a slash in `typed`, and what follows that.
    pub(super) fn split(typed: &str) -> (Self, &str) {
        let (position, rest) = crate::wire::text::split_position(typed);
        (position.map_or(Self::Any, |at| Self::Position(Position(at))), rest)
    }

    /// The device that is named, or else all whose slots are not vacant.
    pub(crate) fn all(self, devices: &[Rc<Device>]) -> Result<Vec<Rc<Device>>> {
        let found = matching(devices, |device| match self {
            Self::Any => !device.esc.is_away(),
            Self::Position(position) => device.position == position,
            Self::Alias(alias) => alias != 0 && device.alias == alias,
        });
        let mistake = match (self, found.len()) {
            (_, 1) if found[0].esc.is_away() => return found[0].require_usable().map(|()| found),
            (Self::Any, _) | (_, 1) => return Ok(found),
            (Self::Position(position), _) => {
                let last = devices.last().map_or(0, |last| last.position.0);
                format!("there is no device at position {position}; the ring's last is at {last}")
            }
            (Self::Alias(0), _) => "alias 0 names no device: it means that none is set".to_owned(),
            (Self::Alias(alias), 0) => format!("no device has the alias {alias}"),
            (Self::Alias(alias), _) => {
                return Err(ambiguous(&found, &format!("the alias {alias}"))
                    .hint("choose one with -p, and give each device an alias of its own"));
            }
        };
        Err(Error::usage(mistake).hint("`ecatctl scan` lists the devices"))
    }

    /// As [`all`](Self::all), but those that a running cycle has lost are left out with a warning.
    pub(crate) fn present(
        self,
        devices: &[Rc<Device>],
        call: &RingCall,
    ) -> Result<Vec<Rc<Device>>> {
        leave_out_absent(self.all(devices)?, |device| device, call)
    }

    /// As [`all`](Self::all), but those without fresh process data are left out with a warning.
    pub(crate) fn running(self, devices: &[Rc<Device>], cycle: &Cycle) -> Result<Vec<Rc<Device>>> {
        let all = if self == Self::Any { devices.to_vec() } else { self.all(devices)? };
        let mut is_behind_break = false;
        let outcomes = all.iter().filter_map(|device| match cycle.absence(device) {
            None => Some(Ok(device.clone())),
            // One break is one warning, not one for each device behind it.
            Some(_)
                if device.esc.is_absent()
                    && !device.esc.is_away()
                    && std::mem::replace(&mut is_behind_break, true) =>
            {
                None
            }
            Some(absence) => Some(Err(absence)),
        });
        leave_out_failed(outcomes.collect(), |error| all[0].ring_warnings.leave_out(error))
    }

    /// The device that is named, or else all that `fit`, which means that they have `what`.
    pub(crate) fn several(
        self,
        devices: &[Rc<Device>],
        what: &str,
        fits: impl Fn(&Device) -> bool,
    ) -> Result<Vec<Rc<Device>>> {
        let found = matching(&self.all(devices)?, |device| self != Self::Any || fits(device));
        if found.is_empty() { Err(none_has(what)) } else { Ok(found) }
    }

    /// The device that is named, or else the only one that `fits`, which means that it has `what`.
    ///
    /// A named or lone device is not tested: the operation can say better what it lacks.
    pub(crate) fn one(
        self,
        devices: &[Rc<Device>],
        what: &str,
        fits: impl Fn(&Device) -> bool,
    ) -> Result<Rc<Device>> {
        let mut found = self.all(devices)?;
        if found.len() > 1 {
            found = matching(&found, fits);
        }
        match &found[..] {
            [only] => Ok(only.clone()),
            [] => Err(none_has(what)),
            _ => Err(ambiguous(&found, what).hint("choose one with -p POSITION or -a ALIAS")),
        }
    }
}

/// The `items` whose devices are not known to be gone. If none is left, that is the error.
pub(super) fn leave_out_absent<T>(
    mut items: Vec<T>,
    device: impl Fn(&T) -> &Device,
    call: &RingCall,
) -> Result<Vec<T>> {
    let first_absence = items.iter().find_map(|item| device(item).esc.absence());
    items.retain(|item| !device(item).esc.is_absent());
    match first_absence {
        Some(error) if items.is_empty() => return Err(error),
        Some(error) => call.warn(format!("{}, so what lies behind is left out", error.message)),
        None => {}
    }
    Ok(items)
}

/// The results of a listing, without the failures of single devices, which go to `warn`. If none
/// is left, the first failure is the error.
pub(super) fn leave_out_failed<T>(
    outcomes: Vec<Result<T>>,
    mut warn: impl FnMut(&Error),
) -> Result<Vec<T>> {
    let is_general = |error: &Error| error.position.is_none() || error.kind == ErrorKind::Usage;
    let mut errors = outcomes.iter().filter_map(|outcome| outcome.as_ref().err());
    if outcomes.iter().all(Result::is_err) || errors.any(is_general) {
        return outcomes.into_iter().collect();
    }
    Ok(outcomes.into_iter().filter_map(|outcome| outcome.inspect_err(&mut warn).ok()).collect())
}

/// The `outcomes` of `axes`. Where none was named, one that fails is left out with a warning.
pub(super) fn of_those_asked<T>(
    outcomes: Vec<Result<T>>,
    axes: &[Rc<Axis>],
    is_all: bool,
) -> Result<Vec<T>> {
    if !is_all {
        return outcomes.into_iter().collect();
    }
    leave_out_failed(outcomes, |error| axes[0].drive.device.ring_warnings.leave_out(error))
}

fn matching(devices: &[Rc<Device>], wanted: impl Fn(&Device) -> bool) -> Vec<Rc<Device>> {
    devices.iter().filter(|device| wanted(device)).cloned().collect()
}

fn none_has(what: &str) -> Error {
    Error::usage(format!("no device on the ring has {what}"))
        .hint("`ecatctl scan` lists the devices")
}

fn ambiguous(found: &[Rc<Device>], what: &str) -> Error {
    Error::usage(format!("{} devices have {what}", found.len())).listing(found)
}
