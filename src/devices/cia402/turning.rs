//! Turning at a velocity, in whichever mode the drive has for it.

use super::{
    Drive, Ramp,
    objects::*,
    state::{ControlWord, Mode},
    streaming::{Cadence, Stream},
    units::whole,
};
use crate::Result;

/// The master's idea of a drive's ramp, and the set-points that go with it.
pub(super) struct Turning<'a> {
    drive: &'a Drive,
    mode: Mode,
    pub ramp: Ramp,
    period: f64,
    start: i64,
    pub velocity: f64,
    pub travel: f64,
    /// The size of the unit of its set-point, and the last one sent.
    unit: f64,
    sent: i64,
    stream: Option<Stream<'a>>,
    cadence: Option<Cadence>,
}

impl Ramp {
    /// What `velocity` becomes in these `seconds`, on its way to `goal`.
    pub fn toward(self, velocity: f64, goal: f64, seconds: f64) -> f64 {
        let gap = goal - velocity;
        let most =
            seconds * if gap * velocity < 0.0 { self.deceleration } else { self.acceleration };
        if gap.abs() <= most { goal } else { velocity + most.copysign(gap) }
    }
}

impl Drive {
    /// Refuses a velocity or ramps that `mode` cannot be given.
    pub async fn check_turning(&self, mode: Mode, ramp: Ramp, velocity: f64) -> Result<()> {
        match mode {
            Mode::CyclicPosition => return Ok(()),
            Mode::Velocity => {
                return self.check_rate(VL_TARGET, velocity, self.vl_unit().await?, 1);
            }
            Mode::ProfileVelocity => self.check_ramp(ramp)?,
            _ => {}
        }
        self.check_rate(TARGET_VELOCITY, velocity, self.unit(1)?, 1)
    }

    /// Gives a drive that is enabled in `mode` the ramp that it follows there.
    pub async fn load_turning(&self, mode: Mode, ramp: Ramp) -> Result<()> {
        match mode {
            Mode::ProfileVelocity => self.set_ramp(ramp).await,
            Mode::Velocity => {
                self.set_vl_ramp(VL_ACCELERATION, ramp.acceleration, 0.0).await?;
                self.set_vl_ramp(VL_DECELERATION, ramp.deceleration, 0.0).await?;
                self.set_vl_ramp(VL_QUICK_STOP, ramp.steepest(), 1.0).await?;
                self.command(ControlWord::RUN_RAMP)
            }
            _ => Ok(()),
        }
    }

    /// Sets one of an inverter's ramps to `rate`, or to this `share_of_own` if that is steeper.
    async fn set_vl_ramp(
        &self,
        [speed, time]: [Object; 2],
        rate: f64,
        share_of_own: f64,
    ) -> Result<()> {
        let Some(own) = self.read_optional(speed).await? else { return Ok(()) };
        let own = own as f64 / self.read(time).await?.max(1) as f64;
        let rate = rate / self.vl_unit().await?;
        if rate > own * share_of_own {
            // Over a longer time, a gentle ramp is not lost in the rounding.
            let seconds = if rate < 100.0 { 10 } else { 1 };
            self.write(speed, whole(rate * seconds as f64)).await?;
            self.write(time, seconds).await?;
        }
        Ok(())
    }
}

impl<'a> Turning<'a> {
    /// For a drive that is enabled in `mode`, and stands at `start`.
    pub async fn new(drive: &'a Drive, mode: Mode, mut ramp: Ramp, start: i64) -> Result<Self> {
        // Many drives brake with their acceleration in pv, and none says so.
        if mode == Mode::ProfileVelocity {
            ramp.deceleration = ramp.deceleration.min(ramp.acceleration);
        }
        let (mut stream, mut cadence, mut unit) = (None, None, 1.0);
        match mode {
            Mode::CyclicPosition => stream = Some(Stream::new(drive, start)?),
            Mode::Velocity => unit = drive.vl_unit().await?,
            _ => unit = drive.unit(1)?,
        }
        if mode.is_cyclic() {
            cadence = Some(Cadence::new(drive)?);
        }
        drive.holds_at.set(None);
        let period = drive.period()?.as_secs_f64();
        Ok(Self {
            drive,
            mode,
            ramp,
            period,
            start,
            velocity: 0.0,
            travel: 0.0,
            unit,
            sent: 0,
            stream,
            cadence,
        })
    }

    /// The velocity one cycle later, on its way to `goal`.
    pub fn ramped(&self, goal: f64) -> f64 {
        self.ramp.toward(self.velocity, goal, self.period)
    }

    /// The speed that an inverter shows.
    pub fn shown_velocity(&self) -> f64 {
        (self.drive.input(VL_VELOCITY).unwrap_or(0) * self.drive.sign()) as f64 * self.unit
    }

    /// Sends this cycle's set-point, on the way to `goal`.
    pub async fn step(&mut self, goal: f64) -> Result<()> {
        self.velocity = self.ramped(goal);
        // A drive that brakes with its acceleration is led down a gentler ramp.
        let is_led = self.ramp.deceleration < self.ramp.acceleration
            && (goal - self.velocity) * self.velocity < 0.0
            && self.drive.output(TARGET_VELOCITY).is_some();
        self.travel += self.velocity * self.period;
        if let Some(cadence) = &mut self.cadence {
            cadence.check(self.drive);
        }
        let (object, velocity) = match (&mut self.stream, self.mode) {
            (Some(stream), _) => return stream.send(self.start as f64 + self.travel),
            (_, Mode::CyclicVelocity) => (TARGET_VELOCITY, self.velocity),
            (_, Mode::Velocity) => (VL_TARGET, goal),
            _ => (TARGET_VELOCITY, if is_led { self.velocity } else { goal }),
        };
        let value = (velocity / self.unit).round() as i64 * self.drive.sign();
        if std::mem::replace(&mut self.sent, value) != value {
            self.drive.write(object, value).await?;
        }
        Ok(())
    }

    /// Slows down, and waits until the drive stands.
    pub async fn stop(&mut self) -> Result<()> {
        while self.velocity != 0.0 {
            self.drive.next().await?;
            self.step(0.0).await?;
        }
        self.drive.wait_for_rest(|_| Ok(())).await
    }
}
