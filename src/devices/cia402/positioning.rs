//! Moves in profile position mode, and noticing a motion that gets nowhere.

use std::time::Duration;

use super::{
    Drive,
    drive::Feedback,
    objects::*,
    overspeed::Overspeed,
    state::{ControlWord, STALE_BITS, StatusWord},
    stopping::Rest,
};
use crate::{Error, ErrorKind, Result, link::Time, wire::text::format_duration};

const HANDSHAKE_LIMIT: Duration = Duration::from_secs(1);
/// After this, a servo within its window counts as there even if it does not stand.
const SETTLING: Duration = Duration::from_millis(500);
/// Longer than a stepper's longest wait between two ramps.
const STUCK_AFTER: Duration = Duration::from_secs(3);
const STUCK_AT_LIMIT_AFTER: Duration = Duration::from_millis(100);
/// The counts by which a servo may be off, however short its motion.
pub(crate) const SERVO_PLAY: i64 = 1000;

/// A servo whose position has not changed at all has not followed a motion of this many counts.
pub(super) const NOTICEABLE: i64 = 16;

/// How a motion of `travel` counts has ended, `distance` from its goal.
pub(super) struct Arrival {
    pub travel: i64,
    pub distance: i64,
    pub has_moved: bool,
    pub status: StatusWord,
}

impl Arrival {
    /// Whether that will do for a servo with this position `window`. However wide that is, one
    /// that has not followed its motion shows.
    pub fn is_near(&self, window: Option<i64>) -> bool {
        let loose = (self.travel / 10).max(SERVO_PLAY);
        let is_held = !self.has_moved && self.distance >= NOTICEABLE
            || window.is_none() && self.status.has(StatusWord::LIMIT_ACTIVE);
        self.distance <= window.map_or(loose, |window| window.min(loose)) && !is_held
    }
}

/// The limits of a motion in counts and seconds, all above zero.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Ramp {
    pub speed: f64,
    pub acceleration: f64,
    pub deceleration: f64,
}

impl Ramp {
    pub fn steepest(self) -> f64 {
        self.acceleration.max(self.deceleration)
    }

    /// How long a move over `distance` takes.
    fn duration(self, distance: f64) -> Duration {
        let slowness = (1.0 / self.acceleration + 1.0 / self.deceleration) / 2.0;
        let peak = (distance / slowness).sqrt().min(self.speed);
        Duration::try_from_secs_f64(distance / peak + peak * slowness).unwrap_or_default()
    }
}

impl Drive {
    /// Sets the ramp that the drive follows in its profile modes.
    pub async fn set_ramp(&self, ramp: Ramp) -> Result<()> {
        self.write(ACCELERATION, self.rate_value(ramp.acceleration, 2)?).await?;
        // A drive without this object brakes as it accelerates.
        if self.has(DECELERATION).await? {
            self.write(DECELERATION, self.rate_value(ramp.deceleration, 2)?).await?;
        }
        Ok(())
    }

    /// Refuses a move that pp cannot be given. Its target has 32 bits, and does not wrap.
    pub fn check_move(&self, start: i64, target: i64, ramp: Ramp) -> Result<()> {
        let distance = i32::try_from((target - start) * self.sign()).ok();
        if distance.and_then(|distance| self.raw(start).checked_add(distance)).is_none() {
            let what = format!(
                "cannot go to {} in pp: that is beyond the drive's 32 bits",
                self.at(target)
            );
            return Err(self.error(ErrorKind::Refused, what));
        }
        self.check_rate(PROFILE_VELOCITY, ramp.speed, self.unit(1)?, 1)?;
        self.check_ramp(ramp)
    }

    /// Loads a move into a drive that is enabled in pp, without starting it.
    pub async fn load_move(&self, target: i64, ramp: Ramp) -> Result<()> {
        self.write(PROFILE_VELOCITY, self.rate_value(ramp.speed, 1)?).await?;
        self.set_ramp(ramp).await?;
        self.write(TARGET_POSITION, self.raw(target).into()).await?;
        self.flush().await?;
        self.command(ControlWord::ENABLE_OPERATION)?;
        let is_released = |status: StatusWord| !status.has(StatusWord::ACKNOWLEDGED);
        match self.wait_for(HANDSHAKE_LIMIT, is_released).await? {
            Some(_) => Ok(()),
            None => Err(self.ignored(ControlWord::ENABLE_OPERATION, "release the last set-point")),
        }
    }

    /// Starts the loaded move from `start` and waits for its end.
    pub async fn run_move(&self, start: i64, target: i64, ramp: Ramp) -> Result<()> {
        let window = self.position_window().await?;
        let mut overspeed = Overspeed::new(self, ramp.speed, window)?;
        let (first, travel) = (self.feedback()?.position, (target - start).abs());
        let due = self.clock.now() + ramp.duration(travel as f64);
        if start != target {
            self.start_move(start, target).await?;
            self.command(ControlWord::ENABLE_OPERATION)?;
        }
        self.holds_at.set(Some(self.raw(target)));
        let (mut watch, mut rest) = (MotionWatch::new(self)?, Rest::default());
        let mut trust_from = self.clock.now() + STALE_BITS;
        loop {
            let feedback @ Feedback { status, position } = self.next().await?;
            overspeed.check(self, feedback)?;
            if !status.has(StatusWord::TARGET_REACHED) || window.is_some() {
                trust_from = Time(0);
            }
            let (now, stands) = (self.clock.now(), rest.is_reached(self, status, position));
            // "Target reached" may be left from the move before, or tell of a stop at a limit. A
            // servo sets it as it enters its window, while its ramp still runs.
            let is_over = status.has(StatusWord::TARGET_REACHED)
                && !status.has(StatusWord::ACKNOWLEDGED)
                && now >= trust_from
                && (self.is_open_loop()
                    || now >= due && (stands || position == target || now >= due + SETTLING));
            if start == target {
                return Ok(());
            } else if is_over {
                let distance = (self.position().await? - target).abs();
                let arrival = Arrival { travel, distance, has_moved: position != first, status };
                if distance == 0 || arrival.is_near(window) {
                    return Ok(());
                }
            }
            watch.check(self, feedback, (target - start).signum()).map_err(|error| {
                error.detail(format!(
                    "it stands at {}; the target is {}",
                    self.at(position),
                    self.at(target)
                ))
            })?;
        }
    }

    /// How near a servo must be to a target to be there; `None` if it does not say.
    pub async fn position_window(&self) -> Result<Option<i64>> {
        if self.is_open_loop() {
            return Ok(Some(0));
        }
        let window = self.read_optional(POSITION_WINDOW).await?;
        Ok(window.filter(|window| (1..u32::MAX.into()).contains(window)))
    }

    /// Raises control word bit 4 until the drive has taken the set-point. Where status word bit 12
    /// means "in process", a tiny move can be over before it is seen, so coming nearer counts too.
    async fn start_move(&self, start: i64, target: i64) -> Result<()> {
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
    position: i64,
    since: Time,
}

impl MotionWatch {
    pub fn new(drive: &Drive) -> Result<Self> {
        Ok(Self { position: drive.feedback()?.position, since: drive.clock.now() })
    }

    /// `direction` is the sign of the commanded motion; 0 while none is commanded.
    pub fn check(&mut self, drive: &Drive, feedback: Feedback, direction: i64) -> Result<()> {
        let now = drive.clock.now();
        let advanced = (feedback.position - self.position).signum() == direction;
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
