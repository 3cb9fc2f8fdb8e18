//! A servo's answer to a small step, and its following error in an ordinary move.

use super::{
    Findings, RUN_OUT, Stage,
    servo::{self, Point},
};
use crate::{
    Result,
    devices::cia402::{Drive, objects},
    plot::{Figure, Series},
};

/// The seconds before the step, and those after it.
const BEFORE: f64 = 0.2;
const AFTER: f64 = 2.0;
/// It has settled once it stays within this share of the step, or within a count.
const BAND: f64 = 0.02;
/// The advised window is this many times the following error.
const WINDOW: f64 = 2.0;
/// So many readings of the following error are drawn.
const MOST_DRAWN: usize = 200_000;

/// Times are in cycles from the step.
#[derive(Debug, PartialEq)]
struct Answer {
    /// From 10% to 90%.
    rise: Option<f64>,
    /// As a share of the step.
    overshoot: f64,
    settling: Option<f64>,
}

impl Answer {
    /// `shares` are positions from the step on, where 1 is the target. `count` is the least change.
    fn of(shares: &[f64], count: f64) -> Self {
        // Where the line from `at` to the next position has this `level`.
        let crossing = |at: usize, level: f64| {
            at as f64 + (level - shares[at]) / (shares[at + 1] - shares[at])
        };
        let reaches = |level| {
            let at = shares.iter().position(|&share| share >= level)?;
            Some(at.checked_sub(1).map_or(0.0, |before| crossing(before, level)))
        };
        let band = BAND.max(1.001 * count);
        let settling = match shares.iter().rposition(|share| (share - 1.0).abs() > band) {
            // A last crossing just before the end shows no rest.
            Some(at) if at + 1 >= shares.len() * 3 / 4 => None,
            Some(at) => Some(crossing(at, 1.0 + band.copysign(shares[at] - 1.0))),
            None => Some(0.0),
        };
        Self {
            rise: reaches(0.9).zip(reaches(0.1)).map(|(high, low)| high - low),
            overshoot: shares.iter().fold(0.0, |most, share| f64::max(most, share - 1.0)),
            settling,
        }
    }
}

pub(super) async fn tune(stage: &Stage<'_>) -> Result<Findings> {
    let (axis, mut found) = (stage.axis, stage.findings());
    let period = axis.drive.period()?.as_secs_f64();
    let height = servo::amplitude(&stage.tuning, axis)?;
    axis.check_speed(height / period).map_err(|error| error.hint("give a smaller --amplitude"))?;
    stage.enable_servo().await?;
    stage.tell("a step");
    let [before, after] = [BEFORE, AFTER].map(|seconds| (seconds / period).ceil() as usize);
    let next = |points: &[Point], _| if points.len() < before { 0.0 } else { height };
    let points = stage.excite(before + after, next).await?;
    let shares = Vec::from_iter(points.iter().skip(before).map(|point| point.position / height));
    let Answer { rise, overshoot, settling } = Answer::of(&shares, 1.0 / height);

    let (ms, size) = (period * 1e3, found.words(height, 0));
    let limit = axis.drive.setting(objects::MAX_TORQUE).await?.map(|limit| limit as f64 / 10.0);
    let peak = servo::peak_torque(&points);
    found.add("rise_time", rise.map(|it| it * ms), "ms").note = match rise {
        Some(_) => format!("from 10% to 90% of a step of {size}"),
        None => format!("it did not reach 90% of a step of {size}"),
    };
    found.add("overshoot", Some(overshoot * 100.0), "%");
    found.add("settling_time", settling.map(|it| it * ms), "ms").note = match settling {
        Some(_) => "to 2%, with the cycles that a target takes to come back as a position".into(),
        None => format!("it did not settle in {AFTER} s"),
    };
    found.add("peak_torque", peak, "%").note = match peak.zip(limit) {
        Some((peak, limit)) if peak >= 0.98 * limit => {
            "that is its limit, so the loop may be quicker; give a smaller --amplitude".into()
        }
        _ if peak.is_none() => "the drive does not show its torque".into(),
        _ => String::new(),
    };
    let shown = settling.map_or(after, |cycles| (3.0 * cycles) as usize + 10);
    let row = |(at, point): (usize, &Point)| {
        let time = (at as f64 - before as f64) * ms;
        vec![time, found.scaled(point.target), found.scaled(point.position), point.torque]
    };
    let rows =
        points.iter().enumerate().take(before + shown).skip(before.saturating_sub(shown / 10));
    let rows = Vec::from_iter(rows.map(row));
    let figure = Figure {
        title: "Step".into(),
        x: Series::new("time", "ms"),
        series: vec![
            found.series("target", 0),
            found.series("position", 0),
            Series::new("torque", "%"),
        ],
        marks: Vec::from_iter(settling.map(|cycles| (cycles * ms, "settled".into()))),
        ..Figure::default()
    };
    found.draw(figure, rows);
    follow(stage, &mut found).await.map(|()| found)
}

/// From object 0x60F4, or from two values of one cycle.
async fn following_error(drive: &Drive) -> Result<Option<i64>> {
    let pair = drive.input(objects::POSITION_DEMAND).zip(drive.input(objects::POSITION));
    let error = match (drive.input(objects::FOLLOWING_ERROR), pair) {
        (Some(own), _) => own,
        (None, Some((demand, actual))) => (demand as i32).wrapping_sub(actual as i32).into(),
        _ if drive.has(objects::FOLLOWING_ERROR).await? => {
            drive.read(objects::FOLLOWING_ERROR).await?
        }
        _ => return Ok(None),
    };
    Ok(Some(error * drive.sign()))
}

/// Goes to the far end, and all the way back.
async fn follow(stage: &Stage<'_>, found: &mut Findings) -> Result<()> {
    stage.tell("a move");
    let drive = &stage.axis.drive;
    let (began, mut readings, mut worst) =
        (drive.clock.now(), Vec::with_capacity(MOST_DRAWN), None);
    for share in [1.0 - RUN_OUT, RUN_OUT] {
        let look = async |position| {
            let error = following_error(drive).await?;
            worst = worst.max(error.map(i64::abs));
            if readings.len() < MOST_DRAWN {
                readings.push(((drive.clock.now() - began).as_secs_f64(), position, error));
            }
            Ok(())
        };
        stage.go_to(share, look).await?;
    }
    stage.come_back().await?;
    let ramp = stage.course.ramp;
    let way = (1.0 - 2.0 * RUN_OUT) * stage.course.travel.abs() as f64;
    let reached = ramp.speed.min((ramp.acceleration * way).sqrt());
    let conditions =
        format!("up to {} and {}", found.words(reached, 1), found.words(ramp.acceleration, 2));
    let Some(worst) = worst else {
        found.add("following_error", None, &found.unit(0)).note =
            "the drive has no 0x60F4, and 0x6062 is not mapped".into();
        return Ok(());
    };
    found.add_counts("following_error", worst as f64, 0).note = format!("at {conditions}");
    let window = (WINDOW * worst as f64).max(stage.axis.play() as f64);
    let line = found.line("following_error", window, 0);
    found.advise(format!("twice the following error at {conditions}"), vec![line]);
    let row = |(time, position, error): (f64, i64, Option<i64>)| {
        let error = error.map_or(f64::NAN, |error| error as f64);
        vec![time, found.scaled(position as f64), found.scaled(error)]
    };
    let rows = Vec::from_iter(readings.into_iter().map(row));
    let error = Series { panel: "error".into(), ..found.series("following error", 0) };
    let (x, series) = (Series::new("time", "s"), vec![found.series("position", 0), error]);
    found.draw(Figure { title: "Move".into(), x, series, ..Figure::default() }, rows);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_response_has_the_textbook_figures() {
        let near = |value: f64, expected: f64| (value / expected - 1.0).abs() < 0.005;
        let lag = Vec::from_iter((0..1000).map(|at| 1.0 - (-f64::from(at) / 50.0).exp()));
        let answer = Answer::of(&lag, 0.0);
        assert!(near(answer.rise.unwrap(), 50.0 * 9f64.ln()), "{answer:?}");
        assert!(near(answer.settling.unwrap(), 50.0 * 50f64.ln()), "{answer:?}");
        assert_eq!(answer.overshoot, 0.0);

        let (damping, root) = (0.5, 0.75f64.sqrt());
        let second = |t: f64| 1.0 - (-damping * t).exp() * (root * t + damping.acos()).sin() / root;
        let answer =
            Answer::of(&Vec::from_iter((0..2000).map(|at| second(f64::from(at) / 100.0))), 0.0);
        assert!(near(answer.overshoot, 0.163) && near(answer.rise.unwrap(), 163.8), "{answer:?}");

        let stuck = Answer::of(&[0.0; 100], 0.01);
        assert_eq!(stuck, Answer { rise: None, overshoot: 0.0, settling: None });
    }
}
