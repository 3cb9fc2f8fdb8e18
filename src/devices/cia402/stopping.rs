//! Quick stops, and telling when a motor stands.

use std::time::Duration;

use super::{
    Drive,
    drive::Feedback,
    objects::*,
    power::TRANSITION_LIMIT,
    state::{ControlWord, DriveState, StatusWord},
};
use crate::{ErrorKind, Result, link::Time, wire::AlState};

/// How long a position is watched to see whether it stands still.
pub(super) const REST_WINDOW: Duration = Duration::from_millis(20);
/// How long a drive may lag behind the master's idea of its ramp.
const STOP_LIMIT: Duration = Duration::from_secs(5);
/// How long a drive has to heed a control word that comes by SDO.
const HEEDING: Duration = Duration::from_millis(50);

impl Drive {
    /// The object that holds the ramp of a quick stop, and its value.
    async fn quick_stop_ramp(&self) -> Result<Option<(Object, i64)>> {
        for object in [QUICK_STOP_DECELERATION, DECELERATION] {
            if let Some(value) = self.setting(object).await? {
                return Ok(Some((object, value)));
            }
        }
        Ok(None)
    }

    /// The ramp of a quick stop, in counts; 0 if it is not known.
    pub async fn quick_stop_deceleration(&self) -> Result<f64> {
        let value = self.quick_stop_ramp().await?.map_or(0, |(_, value)| value);
        Ok(value as f64 * self.unit(2).unwrap_or(0.0))
    }

    /// Makes a quick stop brake on its own ramp, and that ramp no gentler than `deceleration`.
    pub async fn arm_quick_stop(&self, deceleration: f64) -> Result<()> {
        let Some((ramp, own)) = self.quick_stop_ramp().await? else { return Ok(()) };
        match self.rate_value(deceleration, 2).map(|value| value.min(u32::MAX.into())) {
            Ok(value) if own < value => self.write(ramp, value).await?,
            Err(error) if deceleration > 0.0 => self.device.ring_warnings.push(format!(
                "{}, so it keeps its own quick-stop ramp; {}",
                error.summary(),
                error.hint.as_deref().unwrap_or_default()
            )),
            _ => {}
        }
        if let Some(option) = self.read_optional(QUICK_STOP_OPTION).await?
            && let Some(better) = better_quick_stop_option(option, ramp == QUICK_STOP_DECELERATION)
        {
            self.write(QUICK_STOP_OPTION, better).await?;
        }
        Ok(())
    }

    /// Ends a motion that has no ramp of its own with a quick stop, which is no failure.
    pub async fn brake(&self) -> Result<()> {
        self.command(ControlWord::QUICK_STOP)?;
        self.end_set_points(&*self.image()?);
        self.enabled.set(false);
        self.finish_stop().await?;
        self.clock.sleep(self.brake_delay).await;
        Ok(())
    }

    /// After [`Self::abort`]: waits until the motor stands, then disables the drive.
    pub async fn finish_stop(&self) -> Result<()> {
        // A drive that cannot be seen to stand keeps its quick stop: disabled, it would coast.
        self.wait_for_quick_stop().await?;
        self.disable().await
    }

    /// Stops and disables a drive that this master has not enabled, as one that a killed command has
    /// left running. `is_cycling` says whether our process data flows.
    pub async fn stop_stray(&self, is_cycling: bool) -> Result<()> {
        let state =
            async || self.read(STATUS_WORD).await.map(|word| StatusWord(word as u16).state());
        // One that does not answer is named by the report that follows.
        if self.is_enabled() || !state().await.is_ok_and(DriveState::is_driving) {
            return Ok(());
        } else if is_cycling && self.image().is_ok() {
            self.abort();
            return self.finish_stop().await;
        }
        self.send_by_sdo(ControlWord::QUICK_STOP, |state| state != DriveState::OperationEnabled)
            .await?;
        self.wait_for_quick_stop().await?;
        self.send_by_sdo(ControlWord::DISABLE_VOLTAGE, |state| !state.is_driving()).await
    }

    /// A drive in OP may go on taking its control word from its last outputs. It then leaves OP.
    async fn send_by_sdo(
        &self,
        word: ControlWord,
        is_heeded: fn(DriveState) -> bool,
    ) -> Result<()> {
        for is_last in [false, true] {
            match self.device.download(self.id(CONTROL_WORD)?, &word.0.to_le_bytes()).await {
                Err(error) if error.kind != ErrorKind::Abort => return Err(error),
                _ => self.clock.sleep(HEEDING).await,
            }
            let status = StatusWord(self.upload(STATUS_WORD).await? as u16);
            if is_heeded(status.state()) {
                break;
            } else if is_last {
                return Err(self.error(ErrorKind::Timeout, format!("does not stop: {status}")));
            }
            self.device.enter(AlState::PreOp).await?;
        }
        Ok(())
    }

    /// Waits for an enabled drive to finish slowing down, while `watch` sees its feedback.
    pub(super) async fn wait_for_rest(&self, watch: impl Fn(Feedback) -> Result<()>) -> Result<()> {
        let deadline = self.clock.now() + STOP_LIMIT;
        let mut rest = Rest::default();
        loop {
            let feedback = self.next().await?;
            watch(feedback)?;
            if rest.is_reached(self, feedback.status, feedback.position) {
                return Ok(());
            } else if self.clock.now() > deadline {
                let what = format!("did not come to rest: {}", feedback.status);
                return Err(self.error(ErrorKind::Timeout, what));
            }
        }
    }

    async fn wait_for_quick_stop(&self) -> Result<()> {
        let (velocity, ramp) = (self.velocity().await?, self.quick_stop_deceleration().await?);
        let braking = Duration::try_from_secs_f64(2.0 * velocity.unwrap_or(0.0).abs() / ramp);
        let deadline = self.clock.now() + TRANSITION_LIMIT + braking.unwrap_or_default();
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
    pub(super) async fn observe(&self) -> Result<(StatusWord, i64)> {
        if let Ok(feedback) = self.tick().await.and_then(|()| self.feedback()) {
            return Ok((feedback.status, feedback.position));
        }
        let status = StatusWord(self.upload(STATUS_WORD).await? as u16);
        let raw = if self.lacks_position().await? { 0 } else { self.upload(POSITION).await? };
        Ok((status, self.locate(raw as i32)))
    }
}

/// Tells when a slowing motor stands.
#[derive(Default)]
pub(super) struct Rest {
    window: Option<(Time, i64)>,
    fastest: i64,
}

impl Rest {
    pub fn is_reached(&mut self, drive: &Drive, status: StatusWord, position: i64) -> bool {
        let now = drive.clock.now();
        let (since, start) = *self.window.get_or_insert((now, position));
        if now < since + REST_WINDOW {
            return false;
        }
        self.window = Some((now, position));
        let travel = (position - start).abs();
        self.fastest = self.fastest.max(travel);
        if let Some(is_moving) = drive.family.is_moving(status.0) {
            // An encoder stands while a blocked motor is still being stepped.
            return !is_moving;
        } else if drive.image.borrow().as_ref().is_some_and(|image| image.position.is_none()) {
            return drive.input(VL_VELOCITY) == Some(0);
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
