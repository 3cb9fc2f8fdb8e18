//! Profile position mode: set-points are taken on an edge, and one can wait behind the running one.

use super::{ACKNOWLEDGED, LIMIT_ACTIVE, Pass, START, TARGET_REACHED, flag};
use crate::sim::drive::{
    objects::Object,
    ramp::{Demand, Profile, wrap},
    setup::MS,
};

const RELATIVE: u16 = 1 << 6;
const TINY_MOVE: f64 = 16.0;

#[derive(Debug, Clone, Copy)]
struct SetPoint {
    target: f64,
    profile: Profile,
}

#[derive(Debug, Default)]
pub(crate) struct ProfilePosition {
    running: Option<SetPoint>,
    waiting: Option<SetPoint>,
    /// The target of the last set-point that was started.
    target: Option<f64>,
    acknowledged: bool,
    /// The last set-point was cut back to a software limit.
    limited: bool,
    next_start: u64,
    in_window_since: Option<u64>,
}

impl ProfilePosition {
    pub(super) fn run(&mut self, pass: &mut Pass) -> (Demand, u16) {
        if pass.motor.stopped_by.is_some() {
            (self.running, self.waiting) = (None, None);
        }
        if self.running.take_if(|running| pass.motor.ramp.rests_at(running.target)).is_some() {
            self.next_start = pass.now + pass.motor.setup.six_point.wait;
        }
        if pass.rising & START != 0 && self.waiting.is_none() {
            let taken = self.accept(pass);
            let is_tiny = (taken.target - pass.motor.ramp.position).abs() <= TINY_MOVE;
            self.waiting = Some(taken);
            self.acknowledged = !(is_tiny && pass.objects.quirks().hides_tiny_moves);
            pass.motor.stopped_by = None;
        }
        if self.running.is_none() && self.waiting.is_some() && pass.now >= self.next_start {
            self.running = self.waiting.take();
            self.target = self.running.map(|running| running.target);
            self.in_window_since = None;
        }
        self.acknowledged &= pass.word & START != 0 || self.waiting.is_some();

        let demand = match self.running {
            Some(running) if pass.halted() => Demand::stop(running.profile.low.deceleration),
            Some(SetPoint { target, profile }) => Demand::Position { target, profile },
            None => Demand::stop(pass.rate(Object::Deceleration)),
        };
        let status = flag(self.is_reached(pass), TARGET_REACHED)
            | flag(self.acknowledged, ACKNOWLEDGED)
            | flag(self.limited, LIMIT_ACTIVE);
        (demand, status)
    }

    fn accept(&mut self, pass: &Pass) -> SetPoint {
        let ramp = pass.motor.ramp;
        let origin = match pass.objects.get(Object::PositioningOption) & 3 {
            _ if pass.word & RELATIVE == 0 => 0,
            0 => wrap(self.target.unwrap_or(ramp.position)),
            1 => wrap(ramp.position),
            _ => wrap(pass.motor.actual()),
        };
        let asked = i64::from(origin) + pass.objects.get(Object::TargetPosition);
        let allowed = pass.within_limits(asked);
        self.limited = allowed != asked;
        SetPoint { target: ramp.unwrapped(allowed), profile: profile(pass) }
    }

    fn is_reached(&mut self, pass: &Pass) -> bool {
        let ramp = pass.motor.ramp;
        let Some(target) = self.target.filter(|_| !pass.halted()) else {
            return ramp.velocity == 0.0;
        };
        let window = pass.objects.get(Object::PositionWindow);
        let inside = if window == 0 || window == i64::from(u32::MAX) {
            ramp.rests_at(target)
        } else {
            (pass.motor.actual() - target).abs().round() <= window as f64
        };
        if !inside || self.waiting.is_some() {
            self.in_window_since = None;
            return false;
        }
        let settle_ms = pass.objects.get(Object::PositionWindowTime) as u64;
        let since = *self.in_window_since.get_or_insert(pass.now);
        window == 0 || pass.now - since >= settle_ms * MS
    }

    /// It waits for the clock.
    pub(crate) fn is_pausing(&self) -> bool {
        self.running.is_none() && self.waiting.is_some()
    }
}

fn profile(pass: &Pass) -> Profile {
    let mut profile = Profile::trapezoid(
        pass.velocity(Object::ProfileVelocity).max(0.0),
        pass.rate(Object::Acceleration),
        pass.rate(Object::Deceleration),
    );
    let extra = pass.motor.setup.six_point;
    profile.start_velocity = extra.start_velocity;
    profile.end_velocity = pass.velocity(Object::EndVelocity).max(0.0);
    if extra.knee > 0.0 {
        profile.knee = extra.knee;
        profile.low.acceleration = extra.acceleration_below_knee;
        profile.high.deceleration = extra.deceleration_above_knee;
    }
    profile
}
