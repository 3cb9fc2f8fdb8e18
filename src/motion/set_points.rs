//! Set-points that a program has pushed ahead of the cycle, and what happens when they run out.

use std::{fmt::Display, rc::Rc, time::Duration};

use rtrb::Consumer;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Axis, Dynamics, LoopAxis, approach::Approach, trajectory::Bounds};
use crate::{Error, ErrorKind, Result};

/// What the set-points of a stream are.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum StreamMode {
    /// A position for each cycle, in csp.
    #[default]
    Position,
    /// A velocity for each cycle, which the master ramps to and sums up for csp.
    Velocity,
    /// A torque for each cycle, in percent of the rated one, in cst.
    Torque,
    /// A position at any time, to which the master makes the jerk-limited way in csp.
    Target,
}

/// One axis, in counts and seconds.
struct Course {
    axis: Rc<Axis>,
    /// Its latest set-point.
    wanted: f64,
    /// Where it is being sent, and how fast.
    position: f64,
    velocity: f64,
    approach: Option<Approach>,
}

pub(crate) struct SetPoints {
    mode: StreamMode,
    courses: Vec<Course>,
    /// Whole points only, each with a number for every axis.
    queue: Consumer<f64>,
    point: Vec<f64>,
    period: f64,
    /// The cycles for which points are collected before the first is used.
    lead: usize,
    /// How many of those have passed; `None` while points flow.
    waited: Option<usize>,
    /// The axis that has come near a soft limit, that limit, and where it then was.
    braking: Option<(usize, i64, i64)>,
    taken: u64,
    /// The points that have been carried out.
    pub done: u64,
}

impl SetPoints {
    /// For `axes` that have just been enabled, and are in these `states`.
    pub fn new(
        (axes, states): (&[Rc<Axis>], &[LoopAxis]),
        (mode, dynamics): (StreamMode, &Dynamics),
        queue: Consumer<f64>,
        [period, lead]: [Duration; 2],
    ) -> Result<Self> {
        let course = |(axis, state): (&Rc<Axis>, &LoopAxis)| {
            let position = state.target as f64;
            let approach = (mode == StreamMode::Target).then(|| {
                let bounds = Bounds::of(axis, state.ramp, dynamics)?;
                Ok::<_, Error>(Approach::new(position, bounds, period.as_secs_f64()))
            });
            let is_rate = matches!(mode, StreamMode::Velocity | StreamMode::Torque);
            let (wanted, approach) = (if is_rate { 0.0 } else { position }, approach.transpose()?);
            Ok(Course { axis: axis.clone(), wanted, position, velocity: 0.0, approach })
        };
        Ok(Self {
            mode,
            courses: axes.iter().zip(states).map(course).collect::<Result<_>>()?,
            queue,
            point: vec![0.0; axes.len()],
            period: period.as_secs_f64(),
            lead: lead.div_duration_f64(period).round() as usize,
            waited: Some(0),
            braking: None,
            taken: 0,
            done: 0,
        })
    }

    /// What each axis is being sent: its position, velocity or torque.
    pub fn sent(&self) -> impl Iterator<Item = f64> {
        self.courses.iter().map(|course| match self.mode {
            StreamMode::Velocity => course.velocity,
            StreamMode::Torque => course.wanted,
            StreamMode::Position | StreamMode::Target => course.position,
        })
    }

    fn queued(&self) -> usize {
        self.queue.slots().checked_div(self.point.len()).unwrap_or(0)
    }

    fn take(&mut self) -> bool {
        let has_one = self.queued() > 0 && self.queue.pop_entire_slice(&mut self.point).is_ok();
        if has_one {
            self.courses.iter_mut().zip(&self.point).for_each(|(it, &value)| it.wanted = value);
            self.taken += 1;
        }
        has_one
    }

    /// Takes this cycle's point, if one is due.
    fn take_due(&mut self, is_finishing: bool) -> bool {
        let (queued, lead) = (self.queued(), self.lead);
        let is_early = |waited: &usize| queued.max(*waited) < lead && !is_finishing;
        self.waited = match queued {
            0 => Some(0),
            _ => self.waited.filter(is_early).map(|waited| waited + 1),
        };
        self.waited.is_none() && self.take()
    }

    /// Gives `states` the next cycle's targets or torques, and says whether another follows.
    /// `is_finishing` says that no point will be added.
    pub fn step(&mut self, states: &mut [LoopAxis], is_finishing: bool) -> Result<bool> {
        let goes_on = match self.mode {
            StreamMode::Position => self.step_positions(states, is_finishing)?,
            StreamMode::Velocity => self.step_velocities(states, is_finishing)?,
            StreamMode::Torque => self.step_torques(states, is_finishing)?,
            StreamMode::Target => self.step_targets()? || !is_finishing,
        };
        for (course, state) in self.courses.iter().zip(states) {
            state.target = course.position.round() as i64;
        }
        if self.courses.iter().flat_map(|it| &it.approach).all(Approach::has_arrived) {
            self.done = self.taken;
        }
        Ok(goes_on)
    }

    fn step_positions(&mut self, states: &[LoopAxis], is_finishing: bool) -> Result<bool> {
        let has_point = self.take_due(is_finishing);
        for (course, state) in self.courses.iter_mut().zip(states) {
            if !has_point && !state.can_stop(course.velocity * self.period, self.period) {
                return Err(course.ran_dry("moving at", course.axis.drive.speed(course.velocity)));
            }
            course.velocity = (course.wanted - course.position) / self.period;
            course.position = course.wanted;
        }
        Ok(has_point || !is_finishing)
    }

    fn step_velocities(&mut self, states: &[LoopAxis], is_finishing: bool) -> Result<bool> {
        let has_point = self.braking.is_none() && self.take_due(is_finishing);
        let (period, span) = (self.period, Duration::from_secs_f64(self.period));
        for (index, (course, state)) in self.courses.iter_mut().zip(states).enumerate() {
            let is_dry = !has_point && !is_finishing && self.braking.is_none();
            if is_dry && !state.can_stop(course.wanted * period, period) {
                return Err(course.ran_dry("to move at", course.axis.drive.speed(course.wanted)));
            } else if !has_point {
                course.wanted = 0.0;
            }
            let LoopAxis { ramp, limits, target, .. } = *state;
            let heading = ramp.toward(course.velocity, course.wanted, period);
            let gain = if heading.abs() > course.velocity.abs() { ramp.acceleration } else { 0.0 };
            // One that slows down by itself may do so right up to its limit.
            let ahead = limits.ahead(target, heading, [gain, ramp.deceleration], span);
            let ahead = ahead.filter(|_| heading != ramp.toward(course.velocity, 0.0, period));
            self.braking = self.braking.or(ahead.map(|limit| (index, limit, target)));
            let goal = if self.braking.is_some() { 0.0 } else { course.wanted };
            course.velocity = ramp.toward(course.velocity, goal, period);
            course.position += course.velocity * period;
        }
        let stands = self.courses.iter().all(|course| course.velocity == 0.0);
        match self.braking.filter(|_| stands) {
            Some((index, limit, from)) => {
                let (drive, state) = (&self.courses[index].axis.drive, &states[index]);
                Err(state.limits.stopped(drive, limit, from, state.target))
            }
            None => Ok(has_point || !is_finishing || !stands),
        }
    }

    /// Nothing holds an axis that has no torque, so the stream cannot pause: it ends, and brakes.
    fn step_torques(&mut self, states: &mut [LoopAxis], is_finishing: bool) -> Result<bool> {
        let has_point = self.take_due(is_finishing);
        for (course, state) in self.courses.iter().zip(states) {
            if !has_point && !is_finishing && course.wanted != 0.0 {
                return Err(course.ran_dry("pushing with", format!("{}%", course.wanted)));
            }
            state.torque = course.wanted;
        }
        Ok(has_point || self.taken == 0 && !is_finishing)
    }

    /// Says whether an axis is still on its way.
    fn step_targets(&mut self) -> Result<bool> {
        // Only the newest counts. A client that keeps pushing must not hold the cycle up.
        let earlier = self.queued().saturating_sub(1);
        if let Ok(skipped) = self.queue.read_chunk(earlier * self.point.len()) {
            skipped.commit_all();
            self.taken += earlier as u64;
        }
        self.take();
        let mut is_moving = false;
        for Course { axis, wanted, position, approach, .. } in &mut self.courses {
            let Some(approach) = approach else { continue };
            if !approach.aim(*wanted) {
                let what = format!("has no jerk-limited way to {}", axis.drive.at(*wanted as i64));
                let error = axis.drive.error(ErrorKind::Refused, what);
                return Err(error.hint("give a speed and an acceleration that are less extreme"));
            }
            is_moving |= !approach.has_arrived();
            *position = approach.advance();
        }
        Ok(is_moving)
    }
}

impl Course {
    fn ran_dry(&self, doing: &str, how_much: impl Display) -> Error {
        let what = format!("was still {doing} {how_much} when its stream ran dry");
        (self.axis.drive.error(ErrorKind::Fault, what))
            .hint("end its set-points at rest; to get further ahead, give a longer `lead`")
    }
}
