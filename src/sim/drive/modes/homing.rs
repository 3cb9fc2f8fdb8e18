//! Homing mode. Home is where a switch lets go or closes again, or the index pulse after that; the motor ends there.
//!
//! There is no homing error and no halt: a search that finds nothing goes on.

use super::{ACKNOWLEDGED, Pass, START, TARGET_REACHED, flag};
use crate::sim::{
    drive::{
        Switch,
        motor::Motor,
        objects::Object,
        ramp::{Demand, Profile},
    },
    firmware::Quirks,
};

/// The present position becomes zero.
const HERE: i64 = 35;
/// The present position becomes home, so the offset counts.
const CURRENT_POSITION: i64 = 37;

#[derive(Debug, Clone, Copy)]
struct Method {
    switch: Option<Switch>,
    /// The sign of the fast search.
    seek: f64,
    /// The sign of the slow pass off the switch, or to the index pulse if there is no switch.
    direction: f64,
    /// It then turns round, and home is where the switch closes.
    comes_back: bool,
    index: bool,
}

impl Method {
    fn new(number: i64) -> Option<Self> {
        let index = !(17..=30).contains(&number);
        let (switch, seek, direction, comes_back) = match if index { number } else { number - 16 } {
            1 => (Some(Switch::Negative), -1.0, 1.0, false),
            2 => (Some(Switch::Positive), 1.0, -1.0, false),
            own @ (3 | 4 | 7 | 8) => (Some(Switch::Home), 1.0, -1.0, own % 2 == 0),
            own @ (5 | 6 | 11 | 12) => (Some(Switch::Home), -1.0, 1.0, own % 2 == 0),
            own @ (9 | 10) => (Some(Switch::Home), 1.0, 1.0, own == 9),
            own @ (13 | 14) => (Some(Switch::Home), -1.0, -1.0, own == 13),
            33 => (None, -1.0, -1.0, false),
            34 => (None, 1.0, 1.0, false),
            _ => return None,
        };
        Some(Self { switch, seek, direction, comes_back, index })
    }

    fn final_direction(self) -> f64 {
        if self.comes_back { -self.direction } else { self.direction }
    }
}

/// 6098h takes this value. Unless the drive `has_all`, it lacks most methods with a home switch.
pub(crate) fn is_homing_method(number: i64, quirks: &Quirks, has_all: bool) -> bool {
    let is_usual = matches!(number, 1..=3 | 5 | 17..=19 | 21 | 33 | 34);
    matches!(number, 0 | CURRENT_POSITION)
        || number == HERE && !quirks.no_method_35
        || Method::new(number).is_some() && (has_all || is_usual)
}

/// The position that home gets.
fn home_position(pass: &Pass) -> f64 {
    let (offset, quirks) = (pass.objects.get(Object::HomeOffset) as f64, pass.objects.quirks());
    match (quirks.ignores_home_offset, quirks.home_is_offset) {
        (true, _) => 0.0,
        (_, true) => offset,
        _ => -offset,
    }
}

#[derive(Debug, Clone, Copy)]
enum Phase {
    /// Fast, in this direction, until the switch is pressed.
    Seek(Switch, f64),
    /// Slow, until the switch lets go. `pressed` is its state in the last pass.
    Leave {
        switch: Switch,
        pressed: bool,
    },
    /// Slow and back, until the switch closes.
    Enter(Switch),
    Index,
    /// Back to this step count.
    Return(f64),
}

#[derive(Debug, Default)]
pub(crate) struct Homing {
    search: Option<(Method, Phase)>,
    attained: bool,
}

impl Homing {
    pub(super) fn run(&mut self, pass: &mut Pass) -> (Demand, u16) {
        if pass.word & START == 0 {
            self.search = None;
        } else if pass.rising & START != 0 {
            self.start(pass);
        }
        if let Some((method, phase)) = self.search {
            self.search = next(method, phase, pass).map(|phase| (method, phase));
            self.attained = self.search.is_none();
        }
        let rate = pass.rate(Object::HomingAcceleration);
        let slow = pass.velocity(Object::SlowHomingSpeed);
        let demand = match self.search {
            None => Demand::stop(rate),
            Some((_, Phase::Seek(_, direction))) => Demand::Velocity {
                velocity: direction * pass.velocity(Object::FastHomingSpeed),
                rate,
            },
            Some((_, Phase::Return(target))) => {
                Demand::Position { target, profile: Profile::trapezoid(slow, rate, rate) }
            }
            Some((method, Phase::Leave { .. })) => {
                Demand::Velocity { velocity: method.direction * slow, rate }
            }
            Some((method, _)) => {
                Demand::Velocity { velocity: method.final_direction() * slow, rate }
            }
        };
        (demand, self.status(pass))
    }

    /// Without operation enabled, only the methods that do not move work.
    pub(super) fn rest(&mut self, pass: &mut Pass) -> u16 {
        let number = pass.objects.get(Object::HomingMethod);
        if pass.rising & START != 0 && matches!(number, HERE | CURRENT_POSITION) {
            self.start(pass);
        }
        self.search = None;
        self.status(pass)
    }

    fn start(&mut self, pass: &mut Pass) {
        let number = pass.objects.get(Object::HomingMethod);
        self.attained = matches!(number, HERE | CURRENT_POSITION);
        if self.attained {
            pass.motor.set_position(if number == HERE { 0.0 } else { home_position(pass) });
        }
        pass.motor.homing_latch = None;
        self.search = Method::new(number).map(|method| {
            (method, method.switch.map_or(Phase::Index, |s| Phase::Seek(s, method.seek)))
        });
    }

    fn status(&self, pass: &Pass) -> u16 {
        let idle = self.search.is_none() && pass.motor.ramp.velocity == 0.0;
        flag(idle, TARGET_REACHED) | flag(self.attained, ACKNOWLEDGED)
    }
}

/// The phase after this pass; `None` once the motor is at home.
fn next(method: Method, phase: Phase, pass: &mut Pass) -> Option<Phase> {
    let at_home = home_position(pass);
    let motor = &mut *pass.motor;
    Some(match phase {
        Phase::Seek(switch, _) if motor.is_active(switch) => Phase::Leave { switch, pressed: true },
        Phase::Seek(switch, direction) if motor.is_active(Switch::limit_towards(direction)) => {
            Phase::Seek(switch, -direction)
        }
        Phase::Leave { switch, pressed } => {
            let on_final_pass = motor.ramp.velocity * method.direction > 0.0;
            if !pressed || motor.is_active(switch) || !on_final_pass {
                motor.homing_latch = None;
                return Some(Phase::Leave { switch, pressed: motor.is_active(switch) });
            }
            if method.comes_back { Phase::Enter(switch) } else { past_edge(method, switch, motor) }
        }
        Phase::Enter(switch) if motor.is_active(switch) => past_edge(method, switch, motor),
        Phase::Index => motor.homing_latch.map_or(phase, |latch| Phase::Return(latch.steps)),
        // The edge of a limit switch is as far as the motor may go.
        Phase::Return(home) if motor.ramp.rests_at(home) || motor.stopped_by.is_some() => {
            let past = (motor.ramp.position - home).round();
            motor.set_position(past + at_home);
            return None;
        }
        Phase::Seek(..) | Phase::Enter(_) | Phase::Return(_) => phase,
    })
}

/// The phase once the final pass has crossed the edge of `switch`.
fn past_edge(method: Method, switch: Switch, motor: &mut Motor) -> Phase {
    let edge = motor.steps_at(motor.mechanics.edge(switch));
    motor.homing_latch.take_if(|latch| (latch.steps - edge) * method.final_direction() <= 0.0);
    if method.index { Phase::Index } else { Phase::Return(edge) }
}
