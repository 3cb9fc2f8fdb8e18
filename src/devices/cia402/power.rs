//! Enabling, disabling and resetting, none of which may move the motor.

use std::time::Duration;

use super::{
    Drive,
    objects::*,
    state::{ControlWord, DriveState, Goal, Mode, StatusWord},
    stopping::REST_WINDOW,
};
use crate::{ErrorKind, Result, devices::family::BrakeTimer};

/// For one change of state, beside the brake's delay. Servos may find their commutation in it.
pub(super) const TRANSITION_LIMIT: Duration = Duration::from_secs(5);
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
            self.end_set_points(&image);
        }
        self.enabled.set(false);
    }

    /// To be called each cycle: withdraws the enable from a drive that has dropped out, so that
    /// it does not start again when the cause goes away. Says whether it has.
    pub fn guard(&self) -> bool {
        let has_dropped_out = self.is_enabled() && self.check().is_err();
        if has_dropped_out {
            self.abort();
        }
        has_dropped_out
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
                    image.aim(self.raw(feedback.position));
                    self.holds_at.set(Some(self.raw(feedback.position)));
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
        image.set(image.target_velocity, 0);
        let position = self.raw(self.start_position().await?);
        self.holds_at.set(Some(position));
        // A drive for velocities alone has no target position.
        if self.has(TARGET_POSITION).await? {
            self.write(TARGET_POSITION, position.into()).await?;
        }
        Ok(())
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
        let has_fault = || image.inputs().0.state().is_fault();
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
            let status = image.inputs().0;
            let what = format!("still has its fault after {RESET_ATTEMPTS} resets: {status}");
            return Err(self.error(ErrorKind::Fault, what).hint("remove the cause first"));
        }
        Ok(())
    }
}
