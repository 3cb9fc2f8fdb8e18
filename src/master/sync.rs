//! A device's sync signals: which mode, with what times, and starting them.

use std::time::Duration;

use super::{Cycle, Device, SyncChoice};
use crate::{
    ErrorKind, Result,
    link::Request,
    sii::DcMode,
    wire::{
        ObjectId,
        registers::{self, ControllerInfo},
        text::{format_duration, printable},
    },
};

/// Cyclic operation and SYNC0, for 0x0980.
const PLAIN_SYNC0: u16 = 0x0300;
const SYNC1_ENABLED: u16 = 0x0400;
/// How far ahead the first pulse is set. A start that has passed by the time it arrives would never
/// come, so it is checked, and tried again further ahead.
const MARGINS: [Duration; 3] =
    [Duration::from_millis(3), Duration::from_millis(100), Duration::from_secs(1)];

/// The outputs' synchronisation parameters: the type and cycle in force, and the shortest cycle.
const SYNC_TYPE: ObjectId = ObjectId::new(0x1C32, 1);
const SYNC_CYCLE: ObjectId = ObjectId::new(0x1C32, 2);
const MINIMUM_CYCLE: ObjectId = ObjectId::new(0x1C32, 5);
const FIRST_DC_SYNC_TYPE: u16 = 2;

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

impl Device {
    /// The synchronisation modes that its ESI, else its SII, lists.
    pub fn dc_modes(&self) -> &[DcMode] {
        self.layouts()
            .map(|layout| &layout.dc_modes[..])
            .find(|modes| !modes.is_empty())
            .unwrap_or_default()
    }

    /// The mode that the set-up chooses.
    pub(super) fn dc_mode(&self) -> Result<Option<DcMode>> {
        let (setup, modes) = (self.setup.borrow(), self.dc_modes());
        let plain = DcMode { assign_activate: PLAIN_SYNC0, ..DcMode::default() };
        Ok(match &setup.sync {
            SyncChoice::Default => modes.first(),
            SyncChoice::Off => None,
            SyncChoice::On => modes.iter().find(|mode| mode.assign_activate != 0).or(Some(&plain)),
            SyncChoice::Named(name) => {
                let is_it = |mode: &&DcMode| {
                    [&mode.name, &mode.description].iter().any(|n| n.eq_ignore_ascii_case(name))
                };
                Some(modes.iter().find(is_it).ok_or_else(|| {
                    let names: Vec<_> = modes.iter().map(|mode| printable(&mode.name)).collect();
                    let names = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
                    self.error(ErrorKind::Usage, format_args!("has no clock mode `{name}`"))
                        .hint(format!("it lists {names}"))
                })?)
            }
        }
        .cloned())
    }

    /// The sync signals that it is to get; `None` if it runs without.
    pub(super) fn sync_signals(&self, cycle: Duration) -> Result<Option<SyncSignals>> {
        let Some(mode) = self.dc_mode()?.filter(|mode| mode.assign_activate != 0) else {
            return Ok(None);
        };
        if !self.info.has(ControllerInfo::DC) {
            self.warn("has no distributed clock, so it runs without sync signals");
            return Ok(None);
        }
        let mut signals = SyncSignals::of(&mode, cycle).ok_or_else(|| {
            let what = format!(
                "cannot use clock mode `{}` with a cycle of {}",
                printable(&mode.name),
                format_duration(cycle)
            );
            self.error(ErrorKind::Usage, what)
        })?;
        signals.shift = self.setup.borrow().sync_shift.map_or(signals.shift, i64::from);
        Ok(Some(signals))
    }

    /// Refuses a cycle that is shorter than the device says it can follow.
    pub(super) async fn check_cycle(&self, signals: SyncSignals) -> Result<()> {
        let minimum = if self.may_have(MINIMUM_CYCLE) {
            self.read_optional::<u32>(MINIMUM_CYCLE).await?
        } else {
            None
        };
        let Some(minimum) = minimum.filter(|&minimum| minimum > signals.sync0_cycle) else {
            return Ok(());
        };
        let [wanted, minimum] = [signals.sync0_cycle, minimum]
            .map(|nanos| format_duration(Duration::from_nanos(nanos.into())));
        let what = format!(
            "cannot follow a cycle of {wanted}: its shortest is {minimum} ({MINIMUM_CYCLE})"
        );
        Err(self.error(ErrorKind::Refused, what).hint(format!("use --cycle {minimum} or longer")))
    }

    /// Warns if the device, now in SAFE-OP, has quietly stayed out of clock mode.
    pub(super) async fn confirm_sync(&self, signals: SyncSignals) -> Result<()> {
        let in_force = if self.may_have(SYNC_TYPE) {
            self.read_optional::<u16>(SYNC_TYPE).await?
        } else {
            None
        };
        let Some(kind @ ..FIRST_DC_SYNC_TYPE) = in_force else { return Ok(()) };
        // Some firmware never updates the object, so it counts only with a sign of life.
        let was_written = self.setup.borrow().writes.iter().any(|it| it.object == SYNC_TYPE);
        if was_written || self.read_optional(SYNC_CYCLE).await? == Some(signals.sync0_cycle) {
            self.warn(format_args!(
                "does not follow its sync signals ({signals}): {SYNC_TYPE} is {kind}"
            ));
        }
        Ok(())
    }

    /// False if the device is known to lack `object`.
    fn may_have(&self, object: ObjectId) -> bool {
        let dictionary = self.vendor_description().map(|esi| &esi.dictionary);
        let dictionary = dictionary.filter(|known| !known.objects.is_empty());
        self.has_coe() && dictionary.is_none_or(|known| known.entry(object).is_some())
    }

    /// Takes back a sync unit that an earlier mode has handed to the firmware.
    pub(super) async fn claim_sync_unit(&self) -> Result<()> {
        if self.info.has(ControllerInfo::DC) {
            self.esc
                .unchecked([Request::Write { register: registers::DC_UNIT_CONTROL, data: &[0] }])
                .await?;
        }
        Ok(())
    }

    /// Starts the sync signals on the grid that all devices share, and returns when the first is due.
    pub(super) async fn start_sync(&self, signals: SyncSignals, cycle: &Cycle) -> Result<u64> {
        let cycles = [signals.sync0_cycle.to_le_bytes(), signals.sync1_cycle.to_le_bytes()];
        let grid = u64::from(signals.sync0_cycle).max(cycle.period().as_nanos() as u64);
        let mut late_by = 0;
        for margin in MARGINS {
            self.claim_sync_unit().await?;
            let write = |register, data| Request::Write { register, data };
            self.esc
                .access([
                    write(registers::DC_ACTIVATION, &[0]),
                    write(registers::DC_SYNC0_CYCLE, cycles.as_flattened()),
                ])
                .await?;
            let earliest = cycle
                .system_time(self.esc.clock().now() + margin)
                .wrapping_add_signed(-signals.shift);
            let start = earliest.next_multiple_of(grid).wrapping_add_signed(signals.shift);
            let (start_bytes, activation) =
                (start.to_le_bytes(), signals.assign_activate.to_le_bytes());
            self.esc.write(registers::DC_START_TIME, &start_bytes).await?;
            self.esc.write(registers::DC_UNIT_CONTROL, &activation).await?;
            late_by =
                self.esc.read::<u32>(registers::DC_SYSTEM_TIME).await?.wrapping_sub(start as u32)
                    as i32;
            if late_by < 0 {
                return Ok(start);
            }
        }
        let margin = format_duration(MARGINS[2]);
        let what = format!(
            "has a clock that was {late_by} ns past the first SYNC0 pulse, though that was set {margin} ahead"
        );
        Err(self.error(ErrorKind::Fault, what).hint("see `ecatctl dc status`"))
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
