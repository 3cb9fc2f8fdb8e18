//! A program's own control loop.

use std::ops::ControlFlow::{Break, Continue};

use ecatctl::{
    ErrorKind, Result,
    ops::control::{Control, Cycle},
};

use super::*;
use crate::support::assert_mentions;

/// Runs axis 0 by `offset`, from the number of the call to its distance from the start.
fn follow(stand: &Stand, offset: impl Fn(u64) -> Option<i32> + Send + 'static) -> Result<i32> {
    let control = Control { axes: axes(&[0]), ..Control::default() };
    stand.session.control(control, &Call::default(), |_| {
        let mut start = None;
        Ok(move |cycle: &mut Cycle| {
            let start = *start.get_or_insert(cycle.targets[0]);
            let Some(offset) = offset(cycle.count()) else { return Break(cycle.positions[0]) };
            cycle.targets[0] = start + offset;
            Continue(())
        })
    })
}

#[test]
fn an_axis_follows_the_loop_from_where_it_stands() {
    let stand = Stand::new(MODULE, &steppers(1, ""));
    stand.run(Move::to([(0, -6_400)]));
    let measured = follow(&stand, |count| (count < 120).then(|| count.min(100) as i32 * 64));
    assert_eq!((measured, stand.motor(0).position, stand.motor(0).lowest), (Ok(0), 0, -6_400));
    stand.assert_all_off();
}

#[test]
fn a_loop_that_goes_wrong_ends_in_a_quick_stop() {
    type Offset = fn(u64) -> Option<i32>;
    let cases: [(Offset, &str); 4] = [
        (|count| Some(if count < 20 { count as i32 * 50 } else { 5_000 }), "from 950 to 5000"),
        (|count| Some(count as i32 * 50), "soft limit is at 6000"),
        (|count| Some([0, 50, 100][count as usize]), "panicked"),
        (|_| Some(257 + 2), "its speed allows 256 counts"),
    ];
    for (offset, words) in cases {
        let stand = Stand::held(MODULE, &steppers(1, "max_position = 6000"));
        assert_mentions(follow(&stand, offset).unwrap_err(), &[words, "axis 0 is disabled at"]);
        assert!(stand.motor(0).fastest <= 51_000);
        stand.assert_all_off();
    }
}

#[test]
fn a_loop_must_not_end_at_speed() {
    let stand = Stand::new(MODULE, &steppers(1, "[[device]]\ndc_mode = 'on'"));
    let error = follow(&stand, |count| (count < 50).then(|| count as i32 * 100)).unwrap_err();
    assert_mentions(error, &["still moving at 100000"]);
    assert!(stand.motor(0).position > 5_500, "it braked on its ramp");
}

#[test]
fn outputs_last_as_long_as_the_loop_and_types_are_checked() {
    let bench = "[[device]]\nkind = \"analog\"\n[[device]]\nkind = \"digital-out\"\n";
    let (stand, call) = (Stand::held(bench, ""), Call::default());
    let pins = stand.bench.clone();
    let seen = stand.session.control(Control::default(), &call, |entries| {
        let (level, echo) =
            (entries.output("Analogue output 1")?, entries.input("Analogue input 1")?);
        let lamp = entries.output("1/Output 3")?;
        let refusals = [
            entries.input::<i8>("Analogue input 1").err(),
            entries.output::<u8>("1/Output 3").err(),
        ];
        assert_mentions(format!("{refusals:?}"), &["is int16, not int8", "is bool, not uint8"]);
        Ok(move |cycle: &mut Cycle| {
            cycle.set(level, -1234_i16);
            cycle.set(lamp, true);
            let (echoed, pins): (i16, _) = (cycle.get(echo), pins.devices()[1].digital_outputs);
            if cycle.count() < 20 { Continue(()) } else { Break((echoed, pins)) }
        })
    });
    assert_eq!(seen, Ok((-1234, 0b100)));
    stand.run(ecatctl::ops::sleep::Sleep { duration: Some(Duration::from_millis(5)) });
    assert_eq!(stand.bench.devices()[1].digital_outputs, 0);
}

#[test]
fn cancelling_or_a_pulled_cable_ends_an_endless_loop() {
    for kind in [ErrorKind::Interrupted, ErrorKind::Fault] {
        let (stand, call) = (Stand::held(&MODULE.repeat(2), &steppers(1, "")), Call::default());
        let (bench, token) = (stand.bench.clone(), call.cancel_token().clone());
        let control = Control { axes: axes(&[0]), ..Control::default() };
        let ended: Result<()> = stand.session.control(control, &call, move |_| {
            Ok(move |cycle: &mut Cycle| {
                cycle.targets[0] += 10;
                match (cycle.count(), kind) {
                    (30, ErrorKind::Fault) => bench.inject(Fault::Unplug { device: 1 }).unwrap(),
                    (30, _) => token.cancel(),
                    _ => {}
                }
                Continue(())
            })
        });
        assert_eq!(ended.unwrap_err().kind, kind);
        stand.assert_all_off();
    }
}
