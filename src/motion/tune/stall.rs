//! StallGuard's threshold, and the speeds at which its load value tells a stall.
//!
//! A motor that creeps has no back EMF, and so reads as a stalled one does. The threshold is the
//! highest at which it then reads 0, as the drivers' data sheets propose; no obstacle is needed.

use super::{
    Findings, Stage,
    search::{RUNG, edge, ladder, whole_edge},
    strokes::{Strokes, Trial, ramp},
};
use crate::{
    ErrorKind, Result,
    devices::family::Key,
    plot::{Figure, Series},
};

pub(super) const THRESHOLD: &str = "stall_guard.threshold";
/// What the drivers' 7 bits hold.
const THRESHOLDS: [i64; 2] = [-64, 63];
/// In turns a second: 2 rpm, and the start of the ladder.
const CREEP: f64 = 1.0 / 30.0;
const SLOWEST: f64 = 0.1;
/// The turns for one reading: the driver measures once in a full step, and may filter over four.
const READING: f64 = 8.0 / 200.0;
/// The share of the greatest load value that a free motor must keep between itself and 0.
const CLEAR: f64 = 0.1;

pub(super) async fn tune(stage: &Stage<'_>) -> Result<Findings> {
    let (drive, mut found) = (&stage.axis.drive, stage.findings());
    let Some(key) = drive.family.key(THRESHOLD) else { return Ok(found) };
    // StallGuard does not work under StealthChop.
    if let Some(key) = drive.family.key("stealth_chop.below") {
        drive.borrow(key.object(), 0).await?;
    }
    let strokes = Strokes::begin(stage, drive.family.diagnosis.load).await?;
    let threshold = threshold(&strokes, key, &mut found).await?;
    let mut lines = vec![format!("{THRESHOLD} = {threshold}")];
    let mut note = String::new();
    if let Some((key, (_, value))) = drive.family.run_current().zip(strokes.current) {
        let percent = value as f64 * 100.0 / key.full_current() as f64;
        note = format!("at a current of {percent:.0}%");
        lines.insert(0, format!("current = \"{percent:.0}%\""));
    }
    found.add("threshold", Some(threshold as f64), "").note = note;
    drive.borrow(key.object(), threshold).await?;
    let speed = speeds(&strokes, &mut found).await?;
    lines.push(found.line("homing.speed", speed, 1));
    found.advise("to home against a hard stop", lines);
    Ok(found)
}

async fn threshold(strokes: &Strokes<'_>, key: &Key, found: &mut Findings) -> Result<i64> {
    let (drive, range) = (strokes.drive, key.syntax().range);
    let [low, high] = [THRESHOLDS[0].max(*range.start()), THRESHOLDS[1].min(*range.end())];
    let creep = ramp(CREEP * strokes.turn, strokes.stage.course.ramp.acceleration);
    let mut rows = Vec::new();
    let reads_zero = async |threshold| {
        strokes.stage.tell(format_args!("threshold {threshold}"));
        drive.borrow(key.object(), threshold).await?;
        let load = strokes.trial(creep, None, READING * strokes.turn).await?.load;
        rows.push(vec![threshold as f64, load.map_or(f64::NAN, |[_, highest]| highest as f64)]);
        Ok(load.is_some_and(|[_, highest]| highest == 0))
    };
    let threshold = whole_edge(low - 1, high + 1, reads_zero).await?;
    if !(low..high).contains(&threshold) {
        let how = if threshold < low { "above 0" } else { "of 0" };
        let what = format!("has a load value {how} at 2 rpm, whatever its threshold is");
        return Err(drive.error(ErrorKind::Fault, what).hint("try another --current"));
    }
    let figure = Figure {
        title: "Load value at 2 rpm, which stands for a stall".into(),
        x: Series::new("threshold", ""),
        series: vec![Series::new("load value", "").with_dots()],
        marks: vec![(threshold as f64, "threshold".into())],
        ..Figure::default()
    };
    found.draw(figure, rows);
    Ok(threshold)
}

/// Returns the speed to home with.
async fn speeds(strokes: &Strokes<'_>, found: &mut Findings) -> Result<f64> {
    let (stage, drive) = (strokes.stage, strokes.drive);
    let clear = (drive.family.diagnosis.load_max.unwrap_or(1023) as f64 * CLEAR) as i64;
    let lowest = |trial: &Trial| trial.load.filter(|_| trial.lost == 0).map_or(0, |load| load[0]);
    // Once it has read above 0, a 0 may be a stall. Going back blindly could then leave the travel.
    let (mut readings, mut is_astray) = (Vec::<(f64, i64)>::new(), false);
    let mut is_clear = async |speed: f64, is_above: bool| {
        if is_astray {
            return Ok(false);
        }
        stage.tell(format_args!("speed {}", drive.speed(speed)));
        let ramp = strokes.fitted(speed, stage.course.ramp.acceleration);
        let comes_back = |trial: &Trial| {
            is_astray = is_above && lowest(trial) == 0;
            !is_astray
        };
        let trial = match strokes.has_encoder {
            true => strokes.trial(ramp, None, 0.0).await?,
            false => strokes.blind_trial(ramp, comes_back).await?,
        };
        readings.push((speed, lowest(&trial)));
        Ok(lowest(&trial) >= clear)
    };
    let (mut range, mut below, mut is_bound) = (None::<[f64; 2]>, None, true);
    for speed in ladder(SLOWEST * strokes.turn, stage.course.max_speed) {
        match (is_clear(speed, range.is_some()).await?, &mut range) {
            (false, None) => below = Some(speed),
            (true, None) => {
                let lower = async |speed| is_clear(speed, false).await;
                range = Some([edge(speed, below.unwrap_or(speed), lower).await?, speed]);
            }
            (true, Some([_, to])) => *to = speed,
            (false, Some([_, to])) => {
                *to = edge(*to, speed, async |speed| is_clear(speed, true).await).await?;
                is_bound = false;
                break;
            }
        }
    }
    if !is_astray {
        strokes.return_to(0.0).await?;
    }
    let Some([from, to]) = range else {
        let what =
            format!("has a load value below {clear} at every speed, so a stall does not show");
        return Err(drive.error(ErrorKind::Fault, what).hint("free the axis, or raise --current"));
    };
    let finding = found.add_speeds("speed_range", [from, to]);
    finding.note = format!("the free motor reads {clear} or more");
    if is_bound {
        finding.note += "; no faster one was tried";
    }
    // The gentlest impact that still leaves a wide gap.
    readings.sort_by(|a, b| a.0.total_cmp(&b.0));
    let best = readings.iter().map(|reading| reading.1).max().unwrap_or(0);
    let is_good = |&&(speed, load): &&(f64, i64)| speed >= from * RUNG && 2 * load >= best;
    let homing = readings.iter().find(is_good).map_or((from * to).sqrt(), |reading| reading.0);
    let marks = [(from, "from"), (homing, "homing"), (to, "to")];
    let figure = Figure {
        title: "Lowest load value of the free motor".into(),
        x: found.series("speed", 1),
        is_logarithmic: true,
        series: vec![Series::new("load value", "").with_dots()],
        marks: marks.map(|(speed, name)| (found.scaled(speed), name.into())).into(),
    };
    let rows = Vec::from_iter(readings.iter().map(|it| vec![found.scaled(it.0), it.1 as f64]));
    found.draw(figure, rows);
    Ok(homing)
}
