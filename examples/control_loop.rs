//! A control loop of one's own: swings an axis while an input is on, with a lamp for its far half.
//!
//! `cargo run --example control_loop` uses the virtual bench. For real devices, open
//! `Target::Interface` in its place, and name their entries as `ecatctl pdo list` shows them.

use std::{f64::consts::TAU, ops::ControlFlow};

use ecatctl::ops::{
    Call, Session, Target,
    control::{Control, Cycle},
};

const STROKE: f64 = 4000.0; // microsteps
const SWINGS: f64 = 3.0; // of a second each

fn main() -> ecatctl::Result<()> {
    let session = Session::open(Target::Sim("mixed".into()))?;
    // The library enables the axis, holds its targets to its limits, and stops it on any error.
    let control = Control { axes: vec!["x".into()], ..Control::default() };

    let worst_lag = session.control(control, &Call::default(), |entries| {
        let run = entries.input::<bool>("1/Input 1")?;
        let lamp = entries.output::<bool>("2/Output 1")?;
        let (mut origin, mut phase, mut worst_lag) = (None, 0.0_f64, 0);

        // Called on the ring's thread, once in every cycle.
        Ok(move |cycle: &mut Cycle| {
            let origin = *origin.get_or_insert(cycle.targets[0]);
            worst_lag = worst_lag.max(cycle.targets[0].abs_diff(cycle.positions[0]));
            let step = cycle.period().as_secs_f64();
            // A swing that has begun is finished.
            if cycle.get(run) || phase.fract() >= step {
                phase += step;
            }
            let offset = STROKE * (1.0 - (TAU * phase).cos()) / 2.0;
            cycle.targets[0] = origin + offset.round() as i32;
            cycle.set(lamp, offset > STROKE / 2.0);
            if phase < SWINGS { ControlFlow::Continue(()) } else { ControlFlow::Break(worst_lag) }
        })
    })?;

    println!("the encoder was at most {worst_lag} microsteps from its target");
    session.close()
}
