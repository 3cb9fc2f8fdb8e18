//! Enabling, changing modes, stopping, disabling and resetting, none of which may move the motor.

use std::time::Duration;

use super::{
    Drive,
    objects::*,
    state::{ControlWord, DriveState, Goal, Mode, StatusWord},
};
use crate::{ErrorKind, Result, devices::family::BrakeTimer};

/// For one change of state, beside the brake's delay. Servos may find their commutation in it.
const TRANSITION_LIMIT: Duration = Duration::from_secs(5);
/// How long a position is watched to see whether it stands still.
const REST_WINDOW: Duration = Duration::from_millis(20);
const RESET_ATTEMPTS: u32 = 3;
/// Longer than a drive's own loop, which could miss a shorter pulse.
const RESET_LOW: Duration = Duration::from_millis(20);
const RESET_HIGH: Duration = Duration::from_millis(500);

impl Drive {
    /// Starts a new command: earlier stops and emergency messages no longer count.
    pub fn begin(&self) {
        self.aborted.set(false);
        self.old_emergencies.set(self.device.emergency_count());
    }

    /// Orders a quick stop in the next frame, and fails every procedure until [`Self::begin`].
    pub fn abort(&self) {
        if !self.aborted.replace(true) {
            self.forget_old_mode_change();
        }
        if let Ok(image) = self.image() {
            // To a drive that is only switched on, "quick stop" means "switch off at once".
            image.control(ControlWord::QUICK_STOP);
        }
        self.enabled.set(false);
    }

    /// To be called each cycle: withdraws the enable from a drive that has dropped out, so that
    /// it does not start again when the cause goes away.
    pub fn guard(&self) {
        if self.is_enabled() && self.check().is_err() {
            self.abort();
        }
    }

    /// Brings the drive to "operation enabled" in `mode`, standing still.
    pub async fn enable(&self, mode: Mode) -> Result<()> {
        self.warn_of_missing_sync(mode);
        if self.disables_to_change_mode && self.is_enabled() && !self.is_in(mode).await? {
            self.disable().await?;
        }
        if !self.is_enabled() {
            let starts_in_pp = self.family.modes.enable_in_pp && !self.disables_to_change_mode;
            self.set_mode(if starts_in_pp { Mode::ProfilePosition } else { mode }).await?;
            self.switch_on().await?;
            self.enabled.set(true);
            let free_at = self.clock.now() + self.release_delay;
            while self.family.brake.timed_by == BrakeTimer::Master && self.clock.now() < free_at {
                self.next().await?;
            }
        }
        self.set_mode(mode).await
    }

    async fn switch_on(&self) -> Result<()> {
        let image = self.image()?;
        let mut feedback = self.check()?;
        while !Goal::Enabled.is_reached(feedback.status.state()) {
            let state = feedback.status.state();
            let word = Goal::Enabled.command(state);
            let deadline = self.clock.now() + TRANSITION_LIMIT + self.release_delay;
            self.hold_position().await?;
            self.command(word)?;
            while feedback.status.state() == state {
                if self.clock.now() > deadline {
                    return Err(self.not_enabled(feedback.status, word));
                }
                feedback = self.next().await?;
                // A loose servo axis can drift while it waits.
                if !self.is_open_loop() {
                    image.aim(feedback.position);
                    self.holds_at.set(Some(feedback.position));
                }
            }
            let fell_back = word != ControlWord::DISABLE_VOLTAGE
                && feedback.status.state() == DriveState::SwitchOnDisabled;
            if fell_back {
                return Err(self.not_enabled(feedback.status, word));
            }
        }
        Ok(())
    }

    fn not_enabled(&self, status: StatusWord, word: ControlWord) -> crate::Error {
        let what =
            format!("cannot be enabled: control word 0x{:04X} leaves it in {status}", word.0);
        self.error(ErrorKind::Timeout, what)
            .hint("check the motor supply, and the drive's enable or safe-torque-off input")
    }

    /// Makes the set-points say "stay here".
    pub(super) async fn hold_position(&self) -> Result<()> {
        let image = self.image()?;
        if let Some(velocity) = image.target_velocity {
            image.cycle.set(velocity, 0);
        }
        let position = self.start_position().await?;
        self.holds_at.set(Some(position));
        // A drive for velocities alone has no target position.
        if self.has(TARGET_POSITION).await? {
            self.write(TARGET_POSITION, position.into()).await?;
        }
        Ok(())
    }

    /// Makes a quick stop brake on its own ramp, and that ramp no gentler than `deceleration`.
    pub async fn arm_quick_stop(&self, deceleration: u32) -> Result<()> {
        let own = self.read_optional(QUICK_STOP_DECELERATION).await?;
        let (ramp, steepness) = match own {
            Some(_) => (QUICK_STOP_DECELERATION, own),
            None => (DECELERATION, self.read_optional(DECELERATION).await?),
        };
        if steepness.is_some_and(|steepness| steepness < deceleration.into()) {
            self.write(ramp, deceleration.into()).await?;
        }
        if steepness.is_some()
            && let Some(option) = self.read_optional(QUICK_STOP_OPTION).await?
            && let Some(better) = better_quick_stop_option(option, own.is_some())
        {
            self.write(QUICK_STOP_OPTION, better).await?;
        }
        Ok(())
    }

    /// After [`Self::abort`]: waits until the motor stands, then disables the drive.
    pub async fn finish_stop(&self) -> Result<()> {
        let velocity = self.read_optional(VELOCITY).await?.unwrap_or(0);
        let ramp = self.read_optional(QUICK_STOP_DECELERATION).await?;
        let braking =
            ramp.filter(|&ramp| ramp > 0).map_or(0.0, |ramp| velocity as f64 / ramp as f64);
        let limit = TRANSITION_LIMIT + Duration::from_secs_f64(2.0 * braking.abs());
        // A drive that cannot be seen to stand keeps its quick stop: disabled, it would coast.
        self.wait_for_quick_stop(limit).await?;
        self.disable().await
    }

    async fn wait_for_quick_stop(&self, limit: Duration) -> Result<()> {
        let deadline = self.clock.now() + limit;
        let mut rest = Rest::default();
        loop {
            let (status, position) = self.observe().await?;
            let stands = rest.is_reached(self, status, position);
            let is_over = match status.state() {
                DriveState::OperationEnabled | DriveState::FaultReactionActive => false,
                DriveState::QuickStopActive => stands,
                _ => true,
            };
            if is_over {
                return Ok(());
            } else if self.clock.now() > deadline {
                let what = format!("did not stand still after a quick stop: {status}");
                return Err(self.error(ErrorKind::Timeout, what));
            }
        }
    }

    /// Status word and position a moment from now, by SDO if the cycle has failed.
    async fn observe(&self) -> Result<(StatusWord, i32)> {
        if let Ok(feedback) = self.tick().await.and_then(|()| self.feedback()) {
            return Ok((feedback.status, feedback.position));
        }
        let status = StatusWord(self.upload(STATUS_WORD).await? as u16);
        Ok((status, self.upload(POSITION).await? as i32))
    }

    /// Switches off a drive at rest, and gives its brake time to hold.
    pub async fn disable(&self) -> Result<()> {
        self.switch_off().await.inspect_err(|_| self.abort())
    }

    async fn switch_off(&self) -> Result<()> {
        let had_power = self.enabled.replace(false) || self.aborted.get();
        let image = self.image()?;
        let deadline = self.clock.now() + TRANSITION_LIMIT + self.brake_delay;
        let mut status = self.observe().await?.0;
        let mut brake_delay = Some(self.brake_delay).filter(|_| had_power);
        loop {
            if !status.state().is_driving()
                && let Some(delay) = brake_delay.take()
            {
                self.clock.sleep(delay).await;
            }
            if Goal::Disabled.is_reached(status.state()) {
                break;
            } else if self.clock.now() > deadline {
                return Err(self.error(ErrorKind::Timeout, format!("did not switch off: {status}")));
            }
            image.control(Goal::Disabled.command(status.state()));
            status = self.observe().await?.0;
        }
        image.control(ControlWord::DISABLE_VOLTAGE);
        let deadline = self.clock.now() + REST_WINDOW + 5 * image.cycle.period();
        while status.state() == DriveState::ReadyToSwitchOn && self.clock.now() < deadline {
            status = self.observe().await?.0;
        }
        Ok(())
    }

    /// Clears a fault, if there is one. The drive is left disabled.
    pub async fn reset(&self) -> Result<()> {
        let image = self.image()?;
        let has_fault = || image.feedback().status.state().is_fault();
        for _ in 0..RESET_ATTEMPTS {
            for (word, time) in
                [(ControlWord::DISABLE_VOLTAGE, RESET_LOW), (ControlWord::FAULT_RESET, RESET_HIGH)]
            {
                let deadline = self.clock.now() + time + 3 * image.cycle.period();
                while has_fault() && self.clock.now() < deadline {
                    image.control(word);
                    image.cycle.next().await?;
                }
            }
        }
        if !self.is_enabled() {
            image.control(ControlWord::DISABLE_VOLTAGE);
        }
        if has_fault() {
            let status = image.feedback().status;
            let what = format!("still has its fault after {RESET_ATTEMPTS} resets: {status}");
            return Err(self.error(ErrorKind::Fault, what).hint("remove the cause first"));
        }
        Ok(())
    }
}

/// Tells when a slowing motor stands.
#[derive(Default)]
pub(super) struct Rest {
    window: Option<(crate::link::Time, i32)>,
    fastest: u32,
}

impl Rest {
    pub fn is_reached(&mut self, drive: &Drive, status: StatusWord, position: i32) -> bool {
        let now = drive.clock.now();
        let (since, start) = *self.window.get_or_insert((now, position));
        if now < since + REST_WINDOW {
            return false;
        }
        self.window = Some((now, position));
        let travel = position.wrapping_sub(start).unsigned_abs();
        self.fastest = self.fastest.max(travel);
        if let Some(is_moving) = drive.family.is_moving(status.0) {
            // An encoder stands while a blocked motor is still being stepped.
            return !is_moving;
        }
        // A servo's position never stands quite still.
        travel <= (self.fastest / 200).max(2)
            || status.has(StatusWord::TARGET_REACHED) && travel <= self.fastest / 10
    }
}

/// What object 0x605A must be changed to. Option 0 lets go of a turning motor. Options 1 and 5
/// brake on the slow-down ramp, which not every mode sets; 2 and 6 on the quick-stop ramp.
fn better_quick_stop_option(option: i64, has_quick_stop_ramp: bool) -> Option<i64> {
    match (option, has_quick_stop_ramp) {
        (0 | 1, true) => Some(2),
        (5, true) => Some(6),
        (0, false) => Some(1),
        _ => None,
    }
}
