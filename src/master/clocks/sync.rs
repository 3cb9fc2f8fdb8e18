//! Starts a device's sync signals, and checks that it can follow them and does.

use std::time::Duration;

use crate::{
    ErrorKind, Result,
    config::SyncSignals,
    link::{Request, Time},
    master::device::Device,
    wire::{
        ObjectId,
        registers::{self, ControllerInfo},
        text::format_duration,
    },
};

/// How far ahead the first pulse is set. A start that has passed by the time it arrives would never
/// come, so it is checked, and tried again further ahead.
const MARGINS: [Duration; 3] =
    [Duration::from_millis(3), Duration::from_millis(100), Duration::from_secs(1)];

/// The outputs' synchronisation parameters: the type and cycle in force, and the shortest cycle.
const SYNC_TYPE: ObjectId = ObjectId::new(0x1C32, 1);
const SYNC_CYCLE: ObjectId = ObjectId::new(0x1C32, 2);
const MINIMUM_CYCLE: ObjectId = ObjectId::new(0x1C32, 5);
const FIRST_DC_SYNC_TYPE: u16 = 2;

impl Device {
    /// Refuses a cycle that is shorter than the device says it can follow.
    pub(in crate::master) async fn check_cycle(&self, signals: SyncSignals) -> Result<()> {
        let minimum = if self.sources().may_have(MINIMUM_CYCLE) {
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
    pub(in crate::master) async fn confirm_sync(&self, signals: SyncSignals) -> Result<()> {
        let in_force = if self.sources().may_have(SYNC_TYPE) {
            self.read_optional::<u16>(SYNC_TYPE).await?
        } else {
            None
        };
        let Some(kind @ ..FIRST_DC_SYNC_TYPE) = in_force else { return Ok(()) };
        // Some firmware never updates the object, so it counts only with a sign of life.
        let was_written = self.wishes().writes.iter().any(|it| it.target.object == SYNC_TYPE);
        if was_written || self.read_optional(SYNC_CYCLE).await? == Some(signals.sync0_cycle) {
            self.warn(format_args!(
                "does not follow its sync signals ({signals}): {SYNC_TYPE} is {kind}"
            ));
        }
        Ok(())
    }

    /// Whether its clock is there and switched on.
    pub async fn has_system_time(&self) -> Result<bool> {
        let [time] = self
            .esc
            .unchecked([Request::Read { register: registers::DC_SYSTEM_TIME, len: 4 }])
            .await?;
        Ok(self.info.has(ControllerInfo::DC) && time.working_counter > 0)
    }

    /// Takes back a sync unit that an earlier mode has handed to the firmware.
    pub(in crate::master) async fn claim_sync_unit(&self) -> Result<()> {
        if self.info.has(ControllerInfo::DC) {
            self.esc
                .unchecked([Request::Write { register: registers::DC_UNIT_CONTROL, data: &[0] }])
                .await?;
        }
        Ok(())
    }

    /// Starts the sync signals on the grid that all devices share, and returns when the first is due.
    pub(in crate::master) async fn start_sync(
        &self,
        signals: SyncSignals,
        period: Duration,
        system_time: impl Fn(Time) -> u64,
    ) -> Result<u64> {
        let cycles = [signals.sync0_cycle.to_le_bytes(), signals.sync1_cycle.to_le_bytes()];
        let grid = u64::from(signals.sync0_cycle).max(period.as_nanos() as u64);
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
            let earliest =
                system_time(self.esc.clock().now() + margin).wrapping_add_signed(-signals.shift);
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
