//! Pushing with a torque, under a speed limit and within the soft limits.

use std::time::Duration;

use super::{Drive, Limits, Units, objects::*, state::Mode, streaming::Cadence, units::whole};
use crate::{ErrorKind, Result, link::Time};

/// The torque falls to nothing over this last share of the speed limit.
const TAPER: f64 = 0.3;
/// At this many times its limit, something else drives the axis.
const RUNAWAY: f64 = 1.5;
/// The seconds in which the torque builds up, so that a light axis does not leap past its limit.
const RISE_TIME: f64 = 0.1;
const SMOOTHING: Duration = Duration::from_millis(4);

/// What an axis in a torque mode must keep to, in counts and seconds.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TorqueLimits {
    pub mode: Mode,
    pub speed: f64,
    /// Of its quick stop.
    pub deceleration: f64,
    pub positions: Limits,
    /// In thousandths of the rated torque.
    pub most: Option<i64>,
}

impl Drive {
    /// Gives the drive the speed limit too, as a loan, where it is below the drive's own.
    pub async fn limit_speed(&self, limits: &TorqueLimits) -> Result<()> {
        // A drive that takes 0x6080 in counts a second gets too low a limit, never too high a one.
        let rpm = self.scale.get().counts_per_rev.map(|turn| turn / 60.0);
        let Units { velocity, .. } = self.units.get();
        let declared = velocity.filter(|&size| size != 1.0);
        let of_motor = [rpm, declared].into_iter().flatten().reduce(f64::max);
        let mut has_any = false;
        for (object, size) in [(MAX_MOTOR_SPEED, of_motor), (MAX_PROFILE_VELOCITY, velocity)] {
            let Some((own, size)) = self.setting(object).await?.zip(size) else { continue };
            let limit = whole((limits.speed / size).floor()).clamp(1, u32::MAX.into());
            self.borrow(object, if own > 0 { limit.min(own) } else { limit }).await?;
            has_any = true;
        }
        if !has_any {
            self.warn("takes no speed limit that is understood, so only the master keeps it");
        }
        // The master makes the slope. At a slope of zero the drive would never start.
        if limits.mode == Mode::ProfileTorque && self.has(TORQUE_SLOPE).await? {
            self.borrow(TORQUE_SLOPE, 100_000).await?;
        }
        Ok(())
    }
}

/// The torque of a drive that is enabled in a torque mode, cycle by cycle.
pub(crate) struct TorqueControl<'a> {
    drive: &'a Drive,
    limits: TorqueLimits,
    cadence: Cadence,
    last: (Time, i64),
    /// The velocity, smoothed briefly and four times as long.
    velocities: [f64; 2],
    /// In thousandths.
    torque: f64,
    sent: i64,
    /// The limit for which it must brake now.
    pub limit_ahead: Option<i64>,
}

impl<'a> TorqueControl<'a> {
    pub fn new(drive: &'a Drive, limits: TorqueLimits) -> Result<Self> {
        let (cadence, last) =
            (Cadence::new(drive)?, (drive.clock.now(), drive.feedback()?.position));
        drive.holds_at.set(None);
        Ok(Self {
            drive,
            limits,
            cadence,
            last,
            velocities: [0.0; 2],
            torque: 0.0,
            sent: 0,
            limit_ahead: None,
        })
    }

    /// Works out this cycle's torque from the `wanted` one, in thousandths, and sends it if the
    /// target is mapped.
    pub fn step(&mut self, wanted: f64) -> Result<()> {
        let (drive, TorqueLimits { speed, deceleration, positions, .. }) =
            (self.drive, self.limits);
        let (position, now, period) = (drive.check()?.position, drive.clock.now(), drive.period()?);
        self.cadence.check(drive);
        let (then, from) = std::mem::replace(&mut self.last, (now, position));
        let (seconds, brief) =
            ((now - then).as_secs_f64(), SMOOTHING.max(2 * period).as_secs_f64());
        for (velocity, span) in self.velocities.iter_mut().zip([brief, 4.0 * brief]) {
            *velocity += ((position - from) as f64 - *velocity * seconds) / (span + seconds);
        }
        let [quick, slow] = self.velocities;
        if slow.abs() > RUNAWAY * speed + 2.0 / brief {
            let what = format!(
                "ran at {}, over its limit of {}",
                drive.speed(slow.abs()),
                drive.speed(speed)
            );
            return Err(drive
                .error(ErrorKind::Fault, what)
                .hint("its load drives it, or the torque is too much for so low a speed"));
        }
        // The difference of the two tells the acceleration, and so the velocity that is coming.
        let coming = quick + 2.0 * (quick - slow);
        let heading = if coming.abs() > quick.abs() { coming } else { quick };
        let is_at_limit = |limit: &i64| (limit - position) as f64 * wanted.signum() <= 0.0;
        self.limit_ahead = (positions.ahead(position, heading, [0.0, deceleration], period))
            .or(positions.toward(wanted).filter(is_at_limit));
        let share = ((speed - coming * wanted.signum()) / (TAPER * speed)).clamp(0.0, 1.0);
        let kept = if self.torque * wanted > 0.0 { self.torque.abs() } else { 0.0 };
        let risen = kept + wanted.abs().max(100.0) * seconds / RISE_TIME;
        self.torque = (wanted.abs() * share).min(risen).copysign(wanted);
        if self.limit_ahead.is_some() {
            self.torque = 0.0;
        }
        let image = drive.image()?;
        image.set(image.target_torque, self.value());
        Ok(())
    }

    fn value(&self) -> i64 {
        self.torque.round() as i64 * self.drive.sign()
    }

    /// Sends the torque by SDO, if the target is not mapped.
    pub async fn deliver(&mut self) -> Result<()> {
        let value = self.value();
        if self.drive.image()?.target_torque.is_none()
            && std::mem::replace(&mut self.sent, value) != value
        {
            self.drive.write(TARGET_TORQUE, value).await?;
        }
        Ok(())
    }
}
