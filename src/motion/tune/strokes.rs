//! A stepper's trials: out and back within its travel, and recovering from lost steps.

use std::cell::Cell;

use super::{RUN_OUT, Stage};
use crate::{
    Error, ErrorKind, Result,
    devices::{
        cia402::{Drive, Ramp, objects, state::Mode},
        family::Object,
    },
    motion::{
        moves::{POSITIONING, along_line},
        reference::Loss,
        trajectory::Bounds,
    },
};

/// The seconds at full speed in a stroke, if that takes no more than a quarter of the room.
const CRUISE: f64 = 0.3;
/// In turns a second: a motor starts and stops at this speed without a ramp.
pub(super) const SLOW: f64 = 0.25;
/// By this share an encoder on the load may differ from the steps, for a screw's pitch.
const PITCH: f64 = 0.002;
/// The seconds in which the acceleration builds up in csp.
const JERK_TIME: f64 = 0.002;

/// What a trial has shown.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Trial {
    /// In counts; 0 without an encoder.
    pub lost: i64,
    /// How far the encoder swings about a steady course: the root mean square, in counts.
    pub ripple: Option<f64>,
    /// The lowest and the highest load value at full speed.
    pub load: Option<[i64; 2]>,
}

pub(super) struct Strokes<'a> {
    pub stage: &'a Stage<'a>,
    pub drive: &'a Drive,
    pub turn: f64,
    pub has_encoder: bool,
    mode: Mode,
    /// The load value, if it is to be read.
    load: Option<Object>,
    /// The backlash between the motor and its encoder, once that has been seen to follow.
    play: Cell<Option<i64>>,
    /// The run current with which it works.
    pub current: Option<(Object, i64)>,
    /// With this it comes back after a loss.
    pub safe: Cell<Ramp>,
}

pub(super) fn ramp(speed: f64, acceleration: f64) -> Ramp {
    Ramp { speed, acceleration, deceleration: acceleration }
}

impl<'a> Strokes<'a> {
    /// Takes away what would end a trial early, and shows that the encoder follows the steps.
    pub async fn begin(stage: &'a Stage<'a>, load: Option<Object>) -> Result<Self> {
        let (axis, drive, course) = (stage.axis, &*stage.axis.drive, stage.course);
        let (turn, has_encoder) = (axis.motor_turn()?, drive.ask_for_encoder().await?);
        let fits = async |mode| match mode {
            Mode::ProfilePosition => drive.check_move(course.start, stage.place(1.0), course.ramp),
            _ => Ok(()),
        };
        let mode = drive.usable_mode(&POSITIONING, fits).await?;
        let plain_ramp = drive.family.key("six_point_ramp.transition_speed").map(|it| it.object());
        let guards = [Some(objects::FOLLOWING_ERROR_WINDOW), drive.family.homing.stall_stop];
        for object in guards.into_iter().chain([plain_ramp]).flatten() {
            if drive.has(object).await? {
                drive.borrow(object, 0).await?;
            }
        }
        let current = match drive.family.run_current().map(|key| key.object()) {
            Some(object) => Some((object, drive.read(object).await?)),
            None => None,
        };
        let (safe, play) = (Cell::new(ramp(0.0, 0.0)), Cell::new(None));
        let strokes = Self { stage, drive, turn, has_encoder, mode, load, play, current, safe };
        strokes.safe.set(strokes.slow());
        strokes.enable().await?;
        stage.origin.set(drive.measured_position().await?);
        stage.group.start(stage.axes(), []);
        if !has_encoder {
            axis.lose(Loss::Tuning);
        }
        strokes.check_encoder().await.map(|()| strokes)
    }

    fn slow(&self) -> Ramp {
        let course = self.stage.course;
        ramp(
            (SLOW * self.turn).min(course.max_speed),
            course.ramp.acceleration.min(4.0 * self.turn),
        )
    }

    async fn enable(&self) -> Result<()> {
        let how = |_| (self.mode, self.stage.course.ramp.steepest());
        self.stage.group.enable(self.stage.axes(), how).await.map(drop)
    }

    /// The longest stroke.
    fn room(&self) -> f64 {
        self.stage.course.travel.abs() as f64 * (1.0 - 2.0 * RUN_OUT)
    }

    fn outwards(&self, distance: f64) -> i64 {
        distance.round() as i64 * self.stage.course.travel.signum()
    }

    /// An encoder that is set up wrongly would lead every later stroke astray.
    async fn check_encoder(&self) -> Result<()> {
        self.stage.tell("slowly, to see that the motor turns");
        let first = self.stage.place(RUN_OUT) - self.stage.place(0.0);
        // A reversed encoder must show before it seems to leave the travel.
        let probe = self.outwards(self.stage.course.travel.abs() as f64 / 200.0);
        let before = self.drive.measured_position().await?;
        self.stroke(probe, self.slow()).await?;
        let seen = (self.drive.measured_position().await? - before) as f64;
        let is_reversed = seen / (probe as f64) < -0.5;
        let distance = self.outwards(self.turn.min(self.room()));
        let mut slips = is_reversed;
        if !is_reversed {
            self.stroke(first - probe, self.slow()).await?;
            slips = self.has_encoder && self.stroke(distance, self.slow()).await?.lost > 0;
        }
        if slips {
            self.stage.axis.lose(Loss::LostSteps);
            let what =
                format!("does not follow its steps at {}", self.drive.speed(self.slow().speed));
            return Err(self.drive.error(ErrorKind::Fault, what).hint(format!(
                "free the axis or raise --current; `ecatctl encoder check {}` tests its encoder",
                self.stage.axis.name()
            )));
        } else if self.has_encoder {
            let before = self.slip().await?;
            self.stroke(-distance, self.slow()).await?;
            self.play.set(Some((self.slip().await? - before).abs()));
        }
        Ok(())
    }

    async fn slip(&self) -> Result<i64> {
        Ok(self.drive.position().await? - self.drive.measured_position().await?)
    }

    fn cruise(&self, speed: f64) -> f64 {
        (speed * CRUISE).min(self.room() / 4.0)
    }

    /// The ramp to `speed` with `acceleration`, or else the gentlest for which there is room.
    pub fn fitted(&self, speed: f64, acceleration: f64) -> Ramp {
        ramp(speed, acceleration.max(speed * speed / (self.room() - self.cruise(speed))))
    }

    /// Goes out and back. `least` is the shortest way at full speed.
    pub async fn trial(&self, ramp: Ramp, current: Option<i64>, least: f64) -> Result<Trial> {
        let ramps = ramp.speed * ramp.speed / ramp.acceleration;
        let distance = self.outwards((ramps + self.cruise(ramp.speed).max(least)).min(self.room()));
        self.set_current(current).await?;
        let mut trial = self.stroke(distance, ramp).await?;
        if trial.lost == 0 {
            let back = self.stroke(-distance, ramp).await?;
            let both = |[a, b]: [i64; 2], [c, d]: [i64; 2]| [a.min(c), b.max(d)];
            trial = Trial {
                lost: back.lost,
                ripple: trial.ripple.zip(back.ripple).map(|(out, back)| out.max(back)),
                load: trial.load.zip(back.load).map(|(out, back)| both(out, back)),
            };
        }
        self.set_current(None).await?;
        if trial.lost > 0 {
            self.return_to(RUN_OUT).await?;
        }
        Ok(trial)
    }

    /// One stroke outwards, for a motor that may stall unseen. `comes_back` decides on the other.
    pub async fn blind_trial(
        &self,
        ramp: Ramp,
        comes_back: impl FnOnce(&Trial) -> bool,
    ) -> Result<Trial> {
        let distance = ramp.speed * ramp.speed / ramp.acceleration + self.cruise(ramp.speed);
        let distance = self.outwards(distance.min(self.room()));
        let trial = self.stroke(distance, ramp).await?;
        if comes_back(&trial) {
            self.stroke(-distance, ramp).await?;
        }
        Ok(trial)
    }

    async fn set_current(&self, value: Option<i64>) -> Result<()> {
        let Some((object, usual)) = self.current else { return Ok(()) };
        self.drive.borrow(object, value.unwrap_or(usual)).await
    }

    /// Goes to this share of the travel, by the encoder if there is one.
    pub async fn return_to(&self, share: f64) -> Result<()> {
        for ramp in [self.safe.get(), self.slow()] {
            let distance = self.stage.place(share) - self.drive.measured_position().await?;
            if self.stroke(distance, ramp).await?.lost == 0 {
                return Ok(());
            }
        }
        Err(self.drive.error(ErrorKind::Fault, "loses steps even on its slow way back"))
    }

    async fn stroke(&self, distance: i64, ramp: Ramp) -> Result<Trial> {
        let (drive, stage) = (self.drive, self.stage);
        let (start, from) = (drive.position().await?, drive.measured_position().await?);
        let target = start + distance;
        drive.arm_quick_stop(ramp.steepest()).await?;
        let motion = async {
            if self.mode == Mode::ProfilePosition {
                drive.check_move(start, target, ramp)?;
                drive.load_move(target, ramp).await?;
                return drive.run_move(start, target, ramp).await;
            }
            let bounds = Bounds { ramp, jerk: ramp.acceleration / JERK_TIME };
            along_line(&[drive], &[start], &[target], &[bounds]).await.map_err(|(_, error)| error)
        };
        // The first third of the way at full speed is for the motor to settle.
        let braking = ramp.speed * ramp.speed / ramp.acceleration / 2.0;
        let cruise = (distance.abs() - self.play.get().unwrap_or(0)) as f64 - 2.0 * braking;
        let steady = braking + cruise / 3.0..=braking + cruise * 0.95;
        let (mut course, mut load) = (Straight::default(), None);
        let look = async |position: i64| {
            let way = (position - from).abs() as f64;
            if steady.contains(&way) {
                course.add(drive.cycle_number()? as f64, way);
                if let Some(object) = self.load {
                    let value = drive.read(object).await?;
                    let [low, high] = load.unwrap_or([value; 2]);
                    load = Some([value.min(low), value.max(high)]);
                }
            }
            Ok::<_, Error>(())
        };
        stage.watch(motion, look).await?;
        let slip = (self.slip().await? - (start - from)).abs();
        let explained = self.play.get().unwrap_or(0) + (distance.abs() as f64 * PITCH) as i64;
        if !self.has_encoder || !stage.axis.has_slipped((slip - explained).max(0)).await? {
            return Ok(Trial { lost: 0, ripple: course.ripple(), load });
        } else if self.play.get().is_some() {
            self.realign().await?;
        }
        Ok(Trial { lost: slip, ripple: None, load })
    }

    /// Takes the step counter to where the motor is, so that the drive's soft limits stay in place.
    async fn realign(&self) -> Result<()> {
        let (axis, drive) = (self.stage.axis, self.drive);
        axis.lose(Loss::LostSteps);
        let Some(key) = drive.family.key("start_from_encoder") else {
            return axis.lift_limits().await;
        };
        // The setting can be changed only while the drive is disabled, and so not after a fault.
        for value in [1, drive.read(key.object()).await?] {
            drive.disable().await?;
            drive.borrow(key.object(), value).await?;
            self.enable().await?;
        }
        Ok(())
    }
}

/// A straight line through positions over cycles, by Welford's sums.
#[derive(Default)]
struct Straight {
    count: f64,
    means: [f64; 2],
    /// The sums of xx, xy and yy about the means.
    sums: [f64; 3],
}

impl Straight {
    fn add(&mut self, x: f64, y: f64) {
        self.count += 1.0;
        let [dx, dy] = [x - self.means[0], y - self.means[1]];
        self.means = [self.means[0] + dx / self.count, self.means[1] + dy / self.count];
        let share = 1.0 - 1.0 / self.count;
        for (sum, product) in self.sums.iter_mut().zip([dx * dx, dx * dy, dy * dy]) {
            *sum += product * share;
        }
    }

    fn ripple(&self) -> Option<f64> {
        let [xx, xy, yy] = self.sums;
        (self.count >= 10.0).then(|| ((yy - xy * xy / xx).max(0.0) / self.count).sqrt())
    }
}
