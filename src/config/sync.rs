//! A device's sync signals: which mode, and with what times.

use std::time::Duration;

use super::{Sources, SyncChoice};
use crate::{
    Error, Result,
    sii::DcMode,
    wire::{
        registers::ControllerInfo,
        text::{format_duration, printable},
    },
};

/// Cyclic operation and SYNC0, for 0x0980.
const PLAIN_SYNC0: u16 = 0x0300;
const SYNC1_ENABLED: u16 = 0x0400;

/// The values for a device's sync unit. Times are in nanoseconds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SyncSignals {
    pub assign_activate: u16,
    pub sync0_cycle: u32,
    pub sync1_cycle: u32,
    pub shift: i64,
}

impl SyncSignals {
    /// Applies `mode` to a ring with this `cycle`; `None` if a time does not fit its register.
    fn of(mode: &DcMode, cycle: Duration) -> Option<Self> {
        let cycle = i64::try_from(cycle.as_nanos()).ok()?;
        let sync0 = match (i64::from(mode.sync0_cycle), i64::from(mode.sync0_factor)) {
            (0, factor @ ..0) => cycle / -factor,
            (0, factor) => cycle.checked_mul(factor.max(1))?,
            (fixed, _) => fixed,
        };
        let sync1 = match (i64::from(mode.sync1_cycle), i64::from(mode.sync1_factor)) {
            (0, factor @ ..0) => cycle.checked_mul(-factor)?,
            (0, factor) => sync0.checked_mul(factor.max(1))?,
            (fixed, _) => fixed,
        };
        // The register holds the time from a SYNC0 pulse to SYNC1, and the next SYNC0 starts it anew.
        let sync1_delay = (sync1 - sync0).max(0) + i64::from(mode.sync1_shift);
        Some(Self {
            assign_activate: mode.assign_activate,
            sync0_cycle: sync0.try_into().ok().filter(|&nanos| nanos > 0)?,
            sync1_cycle: if mode.assign_activate & SYNC1_ENABLED == 0 {
                0
            } else {
                sync1_delay.max(0).try_into().ok()?
            },
            shift: mode.sync0_shift.into(),
        })
    }
}

impl std::fmt::Display for SyncSignals {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let cycle = format_duration(Duration::from_nanos(self.sync0_cycle.into()));
        write!(
            f,
            "activation word 0x{:04X}, SYNC0 every {cycle}, shifted by {} ns",
            self.assign_activate, self.shift
        )
    }
}

impl<'a> Sources<'a> {
    /// The synchronisation modes that its ESI, else its SII, lists.
    pub fn dc_modes(&self) -> &'a [DcMode] {
        self.layouts()
            .map(|layout| &layout.dc_modes[..])
            .find(|modes| !modes.is_empty())
            .unwrap_or_default()
    }

    /// The mode that is wished for.
    pub fn dc_mode(&self) -> Result<Option<DcMode>> {
        let modes = self.dc_modes();
        let plain = DcMode { assign_activate: PLAIN_SYNC0, ..DcMode::default() };
        Ok(match &self.wishes.sync {
            SyncChoice::Default => modes.first(),
            SyncChoice::Off => None,
            SyncChoice::Given(mode) => Some(mode),
            SyncChoice::On => modes.iter().find(|mode| mode.assign_activate != 0).or(Some(&plain)),
            SyncChoice::Named(name) => {
                let is_it = |mode: &&DcMode| {
                    [&mode.name, &mode.description].iter().any(|n| n.eq_ignore_ascii_case(name))
                };
                Some(modes.iter().find(is_it).ok_or_else(|| {
                    let names: Vec<_> = modes.iter().map(|mode| printable(&mode.name)).collect();
                    let names = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
                    Error::usage(format!("has no clock mode `{name}`"))
                        .hint(format!("it lists {names}"))
                })?)
            }
        }
        .cloned())
    }

    /// The sync signals that it is to get; `None` if it runs without.
    pub fn sync_signals(
        &self,
        cycle: Duration,
        warn: impl Fn(&str),
    ) -> Result<Option<SyncSignals>> {
        let Some(mode) = self.dc_mode()?.filter(|mode| mode.assign_activate != 0) else {
            return Ok(None);
        };
        if !self.controller.has(ControllerInfo::DC) {
            warn("has no distributed clock, so it runs without sync signals");
            return Ok(None);
        }
        let mut signals = SyncSignals::of(&mode, cycle).ok_or_else(|| {
            let what = format!(
                "cannot use clock mode `{}` with a cycle of {}",
                printable(&mode.name),
                format_duration(cycle)
            );
            Error::usage(what)
        })?;
        signals.shift = self.wishes.sync_shift.map_or(signals.shift, i64::from);
        Ok(Some(signals))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_oversampling_mode_gets_sync1_once_a_cycle() {
        let mode = DcMode {
            assign_activate: 0x0730,
            sync0_factor: -10,
            sync1_factor: -1,
            sync1_shift: 5000,
            ..DcMode::default()
        };
        let signals = SyncSignals::of(&mode, Duration::from_millis(1)).unwrap();
        assert_eq!((signals.sync0_cycle, signals.sync1_cycle), (100_000, 905_000));
    }
}
