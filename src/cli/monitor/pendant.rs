//! The keys that move an axis, and what each of them orders.

use std::time::{Duration, Instant};

use ratatui::crossterm::event::KeyCode;

use super::model::Mover;
use crate::{
    Result,
    cli::context::Caller,
    ops::{
        Call,
        axis::{
            AxisRef, Disable, Distance, Enable, Home, Jog, JogVelocity, Move, Probe, Probed,
            RenewJog, Reset, Target,
        },
    },
};

/// A terminal does not tell when a key is let go, so a jog ends this long after the last repeat.
const JOG_LEASE: Duration = Duration::from_millis(300);
/// A key that comes again within this time is held.
const REPEAT_GAP: Duration = Duration::from_millis(200);
/// The share of an axis's usual speed at which it jogs.
const JOG_SHARE: f64 = 0.1;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Action {
    Enable,
    Disable,
    Reset,
    Home,
    Step(Distance),
    /// In the direction of this sign.
    Jog(i8),
}

/// The order that was carried out last, when, and whether it failed.
#[derive(Default)]
pub(super) struct LastOrder(Option<((usize, Action), Instant, bool)>);

impl LastOrder {
    pub fn obey(
        &mut self,
        axis: usize,
        action: Action,
        caller: &Caller,
        call: &Call,
    ) -> Result<()> {
        let held = self.0.filter(|(it, at, _)| *it == (axis, action) && at.elapsed() < REPEAT_GAP);
        // The reason why a jog did not start stays on the screen.
        let is_over = matches!((action, held), (Action::Jog(_), Some((_, _, true))));
        let outcome = if is_over { Ok(()) } else { action.run(axis, held.is_some(), caller, call) };
        self.0 = Some(((axis, action), Instant::now(), is_over || outcome.is_err()));
        outcome
    }
}

impl Action {
    fn run(self, axis: usize, is_held: bool, caller: &Caller, call: &Call) -> Result<()> {
        let (axis, axes) = (AxisRef::from(axis), vec![axis.into()]);
        match self {
            // A held key must not start again what somebody has stopped.
            Self::Jog(_) if is_held => return caller.run(RenewJog::new(axes, JOG_LEASE), call),
            Self::Enable => caller.run(Enable { axes, current: None }, call),
            Self::Disable => caller.run(Disable { axes }, call),
            Self::Reset => caller.run(Reset { axes }, call),
            Self::Home => caller.run(Home { axes, ..Home::default() }, call),
            Self::Step(position) => {
                let targets = vec![Target { axis, position }];
                caller.run(Move { targets, relative: true, ..Move::default() }, call)
            }
            Self::Jog(sign) => {
                let speeds = caller.run(Probe { axes, what: Probed::Speed }, call)?;
                let speed = speeds.first().map_or(0, |speed| (speed * JOG_SHARE).ceil() as i64);
                let velocities =
                    vec![JogVelocity { axis, velocity: (speed * i64::from(sign)).into() }];
                let duration = Some(JOG_LEASE);
                caller.run(Jog { velocities, duration, background: true, ..Jog::default() }, call)
            }
        }
        .map(drop)
    }
}

/// No key moves anything until an axis is armed, and then only that one.
#[derive(Default)]
pub(super) struct Pendant {
    pub armed: Option<usize>,
    size: usize,
}

impl Pendant {
    /// Arms `selected` with the smallest step, or disarms it.
    pub fn toggle(&mut self, selected: Option<&Mover>) {
        let armed = selected.and_then(|it| it.axis).filter(|_| self.armed.is_none());
        *self = Self { armed, size: 0 };
    }

    /// The step of an axis that is shown in `unit`.
    pub fn step(&self, unit: Option<&str>) -> &'static str {
        let sizes = match unit {
            None => ["1", "10", "100", "1000"],
            Some("deg" | "rad" | "rev") => ["0.01deg", "0.1deg", "1deg", "10deg"],
            Some("in") => ["0.001in", "0.01in", "0.1in", "1in"],
            Some(_) => ["0.01mm", "0.1mm", "1mm", "10mm"],
        };
        sizes[self.size % sizes.len()]
    }

    /// What `key` orders, and of which axis.
    pub fn press(&mut self, key: KeyCode, selected: Option<&Mover>) -> Option<(usize, Action)> {
        self.armed = self.armed.filter(|&armed| selected.is_some_and(|it| it.axis == Some(armed)));
        let (axis, step) = (self.armed?, self.step(selected?.unit.as_deref()));
        let action = match key {
            KeyCode::Char('e') => Action::Enable,
            KeyCode::Char('d') => Action::Disable,
            KeyCode::Char('r') => Action::Reset,
            KeyCode::Char('h') => Action::Home,
            KeyCode::Char('+' | '=') => Action::Step(step.parse().ok()?),
            KeyCode::Char('-') => Action::Step(format!("-{step}").parse().ok()?),
            KeyCode::Right => Action::Jog(1),
            KeyCode::Left => Action::Jog(-1),
            KeyCode::Char('s') => {
                self.size += 1;
                return None;
            }
            _ => return None,
        };
        Some((axis, action))
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::{
        ops::{self, Session, sleep::Sleep},
        sim::Bench,
    };

    #[test]
    fn keys_act_only_on_the_axis_that_was_armed() {
        let mover = |axis| Mover { axis, unit: Some("m".into()), ..Mover::default() };
        let (x, y, encoder) = (mover(Some(0)), mover(Some(1)), mover(None));
        let mut pendant = Pendant::default();
        assert_eq!(pendant.press(KeyCode::Right, Some(&x)), None);
        pendant.toggle(Some(&encoder));
        assert_eq!(pendant.press(KeyCode::Right, Some(&encoder)), None);
        pendant.toggle(Some(&x));
        assert_eq!(pendant.press(KeyCode::Char('s'), Some(&x)), None);
        let step = Action::Step("-0.1mm".parse().unwrap());
        assert_eq!(pendant.press(KeyCode::Char('-'), Some(&x)), Some((0, step)));
        assert_eq!(pendant.press(KeyCode::Down, Some(&y)), None);
        assert_eq!(pendant.press(KeyCode::Right, Some(&x)), None);
    }

    #[test]
    fn a_jog_lasts_only_while_its_key_repeats() {
        let bench = Bench::open("mixed").unwrap();
        let session = Arc::new(Session::open(ops::Target::Bench(bench.clone())).unwrap());
        let (caller, call) = (Caller::Own(session.clone()), Call::default());
        let sleep = |time| session.run(Sleep { duration: Some(time) }).unwrap();
        session.hold(&call).unwrap();
        for repeat in 0..10 {
            Action::Jog(-1).run(1, repeat > 0, &caller, &call).unwrap();
            sleep(JOG_LEASE / 2);
            assert!(bench.axes()[1].velocity < 0);
        }
        sleep(JOG_LEASE * 2);
        let motor = bench.axes().remove(1);
        assert!(motor.velocity == 0 && !motor.powered, "{motor:?}");

        Action::Jog(1).run(1, false, &caller, &call).unwrap();
        session.run(ops::axis::Stop::default()).unwrap();
        Action::Jog(1).run(1, true, &caller, &call).unwrap_err();
        sleep(JOG_LEASE / 2);
        assert!(!bench.axes()[1].powered);
    }
}
