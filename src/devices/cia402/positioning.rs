//! Moves in profile position mode, and noticing a motion that gets nowhere.

use std::time::Duration;

use super::{
    Drive,
    drive::Feedback,
    objects::*,
    overspeed::Overspeed,
    state::{ControlWord, STALE_BITS, StatusWord},
};
use crate::{Error, ErrorKind, Result, link::Time, wire::text::format_duration};

const HANDSHAKE_LIMIT: Duration = Duration::from_secs(1);
/// Longer than a stepper's longest wait between two ramps.
const STUCK_AFTER: Duration = Duration::from_secs(3);
const STUCK_AT_LIMIT_AFTER: Duration = Duration::from_millis(100);
/// The counts by which a servo may be off, however short its motion.
pub(super) const SERVO_PLAY: u32 = 1000;

/// A servo whose position has not changed at all has not followed a motion of this many counts.
pub(super) const NOTICEABLE: u32 = 16;

/// How far from its goal a servo may end if it has no position window of its own: little enough to
/// show one that has not followed a motion of `travel` counts.
pub(super) fn loose_window(travel: u32) -> u32 {
    (travel / 10).max(SERVO_PLAY)
}

/// The limits of a motion in counts and seconds, none of them zero.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Ramp {
    pub speed: u32,
    pub acceleration: u32,
    pub deceleration: u32,
}

impl Ramp {
    pub fn steepest(self) -> u32 {
        self.acceleration.max(self.deceleration)
    }
}

impl Drive {
    /// Sets the ramp that the drive follows in its profile modes.
    pub async fn set_ramp(&self, ramp: Ramp) -> Result<()> {
        self.write(ACCELERATION, ramp.acceleration.into()).await?;
        // A drive without this object brakes as it accelerates.
        if self.has(DECELERATION).await? {
            self.write(DECELERATION, ramp.deceleration.into()).await?;
        }
        Ok(())
    }

    /// Loads a move into a drive that is enabled in pp, without starting it.
    pub async fn load_move(&self, target: i32, ramp: Ramp) -> Result<()> {
        self.write(PROFILE_VELOCITY, ramp.speed.into()).await?;
        self.set_ramp(ramp).await?;
        self.write(TARGET_POSITION, target.into()).await?;
        self.flush().await?;
        self.command(ControlWord::ENABLE_OPERATION)?;
        let is_released = |status: StatusWord| !status.has(StatusWord::ACKNOWLEDGED);
        match self.wait_for(HANDSHAKE_LIMIT, is_released).await? {
            Some(_) => Ok(()),
            None => Err(self.ignored(ControlWord::ENABLE_OPERATION, "release the last set-point")),
        }
    }

    /// Starts the loaded move from `start` and waits for its end.
    pub async fn run_move(&self, start: i32, target: i32, speed: u32) -> Result<()> {
        let window = self.position_window().await?;
        let mut overspeed = Overspeed::new(self, speed, window)?;
        if start != target {
            self.start_move(start, target).await?;
            self.command(ControlWord::ENABLE_OPERATION)?;
        }
        self.holds_at.set(Some(target));
        let mut watch = MotionWatch::new(self)?;
        let mut trust_from = self.clock.now() + STALE_BITS;
        loop {
            let feedback = self.next().await?;
            overspeed.check(self, feedback)?;
            if !feedback.status.has(StatusWord::TARGET_REACHED) || window.is_some() {
                trust_from = Time(0);
            }
            // "Target reached" may be left from the move before, or tell of a stop at a limit.
            if feedback.status.has(StatusWord::TARGET_REACHED)
                && !feedback.status.has(StatusWord::ACKNOWLEDGED)
                && self.clock.now() >= trust_from
                && self.has_arrived(start, target, window, feedback).await?
                || start == target
            {
                return Ok(());
            }
            watch.check(self, feedback, target.wrapping_sub(start).signum()).map_err(|error| {
                error.detail(format!("it stands at {}; the target is {target}", feedback.position))
            })?;
        }
    }

    /// How near a servo must be to a target to be there; `None` if it does not say.
    pub(super) async fn position_window(&self) -> Result<Option<u32>> {
        if self.is_open_loop() {
            return Ok(Some(0));
        }
        let window = self.read_optional(POSITION_WINDOW).await?.map(|window| window as u32);
        Ok(window.filter(|window| (1..u32::MAX).contains(window)))
    }

    async fn has_arrived(
        &self,
        start: i32,
        target: i32,
        window: Option<u32>,
        feedback: Feedback,
    ) -> Result<bool> {
        Ok(match window {
            Some(window) => self.position().await?.wrapping_sub(target).unsigned_abs() <= window,
            None if feedback.status.has(StatusWord::LIMIT_ACTIVE) => feedback.position == target,
            None => {
                let distance = feedback.position.wrapping_sub(target).unsigned_abs();
                distance <= loose_window(target.abs_diff(start))
            }
        })
    }

    /// Raises control word bit 4 until the drive has taken the set-point. Where status word bit 12
    /// means "in process", a tiny move can be over before it is seen, so coming nearer counts too.
    async fn start_move(&self, start: i32, target: i32) -> Result<()> {
        self.command(ControlWord::START)?;
        let deadline = self.clock.now() + HANDSHAKE_LIMIT;
        let is_taken = |status: StatusWord| status.has(StatusWord::ACKNOWLEDGED);
        while self.wait_for(STALE_BITS + 5 * self.period()?, is_taken).await?.is_none()
            && self.position().await?.abs_diff(target) >= start.abs_diff(target)
        {
            if self.clock.now() > deadline {
                return Err(self.ignored(ControlWord::START, "take the new set-point"));
            }
        }
        Ok(())
    }

    fn ignored(&self, ControlWord(word): ControlWord, step: &str) -> Error {
        let what =
            |status| format!("did not {step}: control word 0x{word:04X} leaves it in {status}");
        self.feedback().map_or_else(|it| it, |it| self.error(ErrorKind::Timeout, what(it.status)))
    }
}

/// Notices an axis that should move and does not.
pub(super) struct MotionWatch {
    /// The farthest that it has come, and when.
    position: i32,
    since: Time,
}

impl MotionWatch {
    pub fn new(drive: &Drive) -> Result<Self> {
        Ok(Self { position: drive.feedback()?.position, since: drive.clock.now() })
    }

    /// `direction` is the sign of the commanded motion; 0 while none is commanded.
    pub fn check(&mut self, drive: &Drive, feedback: Feedback, direction: i32) -> Result<()> {
        let now = drive.clock.now();
        let advanced = feedback.position.wrapping_sub(self.position).signum() == direction;
        let is_stepping =
            drive.is_open_loop() && drive.family.is_moving(feedback.status.0) == Some(true);
        if direction == 0 || advanced || is_stepping {
            *self = Self { position: feedback.position, since: now };
        }
        let status = feedback.status;
        if status.has(StatusWord::LIMIT_ACTIVE) && now > self.since + STUCK_AT_LIMIT_AFTER {
            Err(drive.error(ErrorKind::Fault, format!("is held by a limit: {status}")))
        } else if now > self.since + STUCK_AFTER {
            let what = format!("has not moved on for {}: {status}", format_duration(STUCK_AFTER));
            Err(drive.error(ErrorKind::Timeout, what))
        } else {
            Ok(())
        }
    }
}
