//! A stepper's greatest speed and acceleration, its least current, and its resonances.

use std::cell::RefCell;

use super::{
    Findings, Stage,
    search::{RUNG, edge, ladder, whole_edge},
    strokes::{SLOW, Strokes, Trial, ramp},
};
use crate::{
    ErrorKind, Result,
    devices::cia402::Ramp,
    plot::{Figure, Series},
};

/// Advice uses this share of what the motor can do.
const USED: f64 = 0.7;
/// And of the current it leaves this many points or more, since a driver's steps are coarse.
const LEAST_SPARE: f64 = 5.0;
/// A ramp is tried again this much steeper, which takes it through a resonance before that builds up.
const BRISK: f64 = 8.0;
/// The ladder goes on to this many times a speed at which steps were lost: that may be a resonance.
const BEYOND: f64 = 1.7;
/// No ramp is shorter than this, in seconds. A rotor takes a shorter one as a jump.
const SHORTEST_RAMP: f64 = 0.005;
/// A speed resonates if its ripple is this many times that of its quiet neighbours.
const RINGING: f64 = 2.5;
const NEIGHBOURS: usize = 8;

#[derive(Clone, Copy)]
struct Rung {
    ramp: Ramp,
    trial: Trial,
}

impl Rung {
    fn holds(&self) -> bool {
        self.trial.lost == 0
    }
}

struct Search<'a> {
    strokes: Strokes<'a>,
    working: Ramp,
    most_acceleration: f64,
    /// Every speed that was tried.
    rungs: RefCell<Vec<Rung>>,
}

pub(super) async fn tune(stage: &Stage<'_>) -> Result<Findings> {
    let most = stage.tuning.limits.max_acceleration.map(|it| stage.axis.magnitude(it));
    let most_acceleration = most.transpose()?.unwrap_or(f64::INFINITY);
    let Ramp { speed, .. } = stage.course.ramp;
    let working = ramp(
        speed.min(stage.course.max_speed),
        stage.course.ramp.steepest().min(most_acceleration),
    );
    let strokes = Strokes::begin(stage, None).await?;
    let search = Search { strokes, working, most_acceleration, rungs: RefCell::default() };
    let mut found = stage.findings();
    let ladder = search.climb().await?;
    let (fastest, is_bound) = search.greatest_speed(&ladder).await?;
    let bands = search.resonances(&ladder, fastest.speed).await?;

    let mut note = format!("with {}", found.words(fastest.acceleration, 2));
    if is_bound {
        note += "; no faster one was tried";
    } else if fastest.acceleration > search.working.acceleration {
        note += "; a longer travel allows a gentler ramp, and perhaps more";
    }
    let finding = found.add_counts("greatest_speed", fastest.speed, 1);
    (finding.is_bound, finding.note) = (is_bound, note);
    let quiet = |speed: f64| {
        let below = |speed, [from, to]: &[f64; 2]| match (from / RUNG..to * RUNG).contains(&speed) {
            true => from / RUNG,
            false => speed,
        };
        bands.iter().rev().fold(speed, below)
    };
    let quick = search.greatest_acceleration(quiet(fastest.speed * USED), &mut found).await?;
    let speed = working.speed.min(if is_bound { fastest.speed } else { quick.speed });
    let usual = search.strokes.fitted(quiet(speed), working.acceleration.min(quick.acceleration));
    let cool = if search.holds(usual, None).await? { usual } else { quick };
    let [least, given] = search.least_current(cool, &mut found).await?;
    for &band in &bands {
        found.add_speeds("resonance", band).note = "pass through, and do not stay".into();
    }
    let lower = (least / USED).max(least + LEAST_SPARE);
    let cooler =
        if lower <= given { "cooler, with a margin of 30%" } else { "with little to spare" };
    let choices =
        [(cooler, lower.min(given), cool), ("faster, with a margin of 30%", given, quick)];
    for (purpose, current, ramp) in choices {
        let lines = vec![
            format!("current = \"{current:.0}%\""),
            found.line("speed", ramp.speed, 1),
            found.line("acceleration", ramp.acceleration, 2),
        ];
        found.advise(purpose, lines);
    }
    search.draw_speeds(&mut found, fastest.speed);
    search.strokes.return_to(0.0).await.map(|()| found)
}

impl Search<'_> {
    async fn holds(&self, ramp: Ramp, current: Option<i64>) -> Result<bool> {
        Ok(self.strokes.trial(ramp, current, 0.0).await?.lost == 0)
    }

    async fn try_speed(&self, speed: f64) -> Result<Rung> {
        self.strokes.stage.tell(format_args!("speed {}", self.strokes.drive.speed(speed)));
        let gentle = self.strokes.fitted(speed, self.working.acceleration);
        let mut rung = Rung { ramp: gentle, trial: self.strokes.trial(gentle, None, 0.0).await? };
        let brisk = ramp(speed, (gentle.acceleration * BRISK).min(self.most_acceleration));
        if !rung.holds() && brisk.acceleration > gentle.acceleration {
            let trial = self.strokes.trial(brisk, None, 0.0).await?;
            rung = if trial.lost == 0 { Rung { ramp: brisk, trial } } else { rung };
        }
        self.rungs.borrow_mut().push(rung);
        Ok(rung)
    }

    async fn climb(&self) -> Result<Vec<Rung>> {
        let (strokes, mut rungs) = (&self.strokes, Vec::<Rung>::new());
        let mut held = f64::INFINITY;
        for speed in ladder(SLOW * strokes.turn, strokes.stage.course.max_speed) {
            let is_too_steep = strokes.fitted(speed, 0.0).acceleration > self.most_acceleration;
            if speed > held * BEYOND || is_too_steep {
                break;
            }
            let rung = self.try_speed(speed).await?;
            rungs.push(rung);
            if rung.holds() || held.is_infinite() {
                held = speed;
            }
            let safe = rungs.iter().rfind(|it| it.holds() && it.ramp.speed <= held / 2.0);
            strokes.safe.update(|slow| safe.map_or(slow, |rung| rung.ramp));
        }
        Ok(rungs)
    }

    /// The ramp, and whether nothing faster was tried.
    async fn greatest_speed(&self, ladder: &[Rung]) -> Result<(Ramp, bool)> {
        let Some(last) = ladder.iter().rposition(Rung::holds) else {
            let error = self.strokes.drive.error(ErrorKind::Fault, "loses steps at every speed");
            return Err(error.hint("raise --current or --max-acc, or lower --acc"));
        };
        let mut best = ladder[last].ramp;
        let Some(lost) = ladder.get(last + 1) else { return Ok((best, true)) };
        let holds = async |speed| {
            let rung = self.try_speed(speed).await?;
            best = if rung.holds() { rung.ramp } else { best };
            Ok(rung.holds())
        };
        edge(ladder[last].ramp.speed, lost.ramp.speed, holds).await?;
        Ok((best, false))
    }

    /// The ranges of speeds below `top` at which the motor rings, or loses steps.
    async fn resonances(&self, ladder: &[Rung], top: f64) -> Result<Vec<[f64; 2]>> {
        let ladder = Vec::from_iter(ladder.iter().filter(|rung| rung.ramp.speed <= top));
        let full_step = self.strokes.drive.step_sizes().await?.map_or(1, |sizes| sizes.0) as f64;
        // An encoder's steps and a drive's own clock make a ripple too, which varies slowly.
        let threshold = |at: usize| {
            let near = ladder.iter().take(at + NEIGHBOURS + 1).skip(at.saturating_sub(NEIGHBOURS));
            let mut ripples = Vec::from_iter(near.filter_map(|rung| rung.trial.ripple));
            ripples.sort_by(f64::total_cmp);
            let quiet = ripples.get(ripples.len() / 4).unwrap_or(&0.0);
            (quiet * RINGING).max(full_step / 32.0)
        };
        let rings = |rung: &Rung, at| !rung.holds() || rung.trial.ripple > Some(threshold(at));
        let (mut bands, mut at) = (Vec::new(), 0);
        while let Some(first) = (at..ladder.len()).find(|&it| rings(ladder[it], it)) {
            at = (first..ladder.len()).find(|&it| !rings(ladder[it], it)).unwrap_or(ladder.len());
            let mut band = [0.0; 2];
            let ends = [(first, first.checked_sub(1)), (at - 1, Some(at))];
            for (end, (inside, outside)) in band.iter_mut().zip(ends) {
                *end = ladder[inside].ramp.speed;
                if let Some(outside) = outside.and_then(|it| ladder.get(it)) {
                    let ringing = async |speed| Ok(rings(&self.try_speed(speed).await?, inside));
                    *end = edge(*end, outside.ramp.speed, ringing).await?;
                }
            }
            bands.push(band);
        }
        Ok(bands)
    }

    /// Returns the ramp to advise.
    async fn greatest_acceleration(&self, speed: f64, found: &mut Findings) -> Result<Ramp> {
        let first = self.try_speed(speed).await?;
        if !first.holds() {
            let what =
                format!("lost steps at {}, which it had passed", self.strokes.drive.speed(speed));
            let error = self.strokes.drive.error(ErrorKind::Fault, what);
            return Err(error.hint("its load seems to change; look for a tight spot in the travel"));
        }
        let (mut good, mut rows) = (first.ramp.acceleration, Vec::new());
        let most = (speed / SHORTEST_RAMP).min(self.most_acceleration);
        let mut holds = async |acceleration| {
            let shown = found.words(acceleration, 2);
            self.strokes.stage.tell(format_args!("acceleration {shown}"));
            let lost = self.strokes.trial(ramp(speed, acceleration), None, 0.0).await?.lost;
            rows.push([acceleration, lost as f64].map(|it| found.scaled(it)).into());
            Ok(lost == 0)
        };
        let mut is_bound = true;
        while is_bound && good < most {
            let next = (2.0 * good).min(most);
            is_bound = holds(next).await?;
            good = if is_bound { next } else { edge(good, next, &mut holds).await? };
        }
        let note = format!("up to {}", found.words(speed, 1));
        let finding = found.add_counts("greatest_acceleration", good, 2);
        finding.note = if is_bound { note + "; no steeper one was tried" } else { note };
        finding.is_bound = is_bound;
        let figure = losses("Acceleration", found.series("acceleration", 2), good, found);
        found.draw(Figure { is_logarithmic: true, ..figure }, rows);
        Ok(self.strokes.fitted(speed, (good * USED).max(first.ramp.acceleration)))
    }

    /// Returns it and the working one, in percent. A higher one is never tried: it could be too hot.
    async fn least_current(&self, ramp: Ramp, found: &mut Findings) -> Result<[f64; 2]> {
        let full = self.strokes.drive.family.run_current().map_or(255, |key| key.full_current());
        let (given, mut rows) = (self.strokes.current.map_or(0, |(_, value)| value), Vec::new());
        let percent = |value: i64| value as f64 * 100.0 / full as f64;
        let holds = async |value| {
            self.strokes.stage.tell(format_args!("current {:.0}%", percent(value)));
            let lost = self.strokes.trial(ramp, Some(value), 0.0).await?.lost;
            rows.push(vec![percent(value), found.scaled(lost as f64)]);
            Ok(lost == 0)
        };
        let least = percent(whole_edge(given, -1, holds).await?);
        let note =
            format!("at {} and {}", found.words(ramp.speed, 1), found.words(ramp.acceleration, 2));
        found.add("least_current", Some(least), "%").note = note;
        let figure = losses("Current", Series::new("current", "%"), 0.0, found);
        found.draw(Figure { marks: vec![(least, "least".into())], ..figure }, rows);
        Ok([least, percent(given)])
    }

    fn draw_speeds(&self, found: &mut Findings, fastest: f64) {
        let mut figure = losses("Speed", found.series("speed", 1), fastest, found);
        figure
            .series
            .push(Series { panel: "ripple".into(), ..found.series("ripple", 0).with_dots() });
        let row = |Rung { ramp, trial }: Rung| {
            let counts = [ramp.speed, trial.lost as f64, trial.ripple.unwrap_or(f64::NAN)];
            counts.map(|it| found.scaled(it)).into()
        };
        let rows = Vec::from_iter(self.rungs.take().into_iter().map(row));
        found.draw(Figure { is_logarithmic: true, ..figure }, rows);
    }
}

/// The steps that were lost over `x`, with a mark at `greatest` counts.
fn losses(title: &str, x: Series, greatest: f64, found: &Findings) -> Figure {
    let series = vec![found.series("lost", 0).with_dots()];
    let marks = vec![(found.scaled(greatest), "greatest".into())];
    Figure { title: title.into(), x, series, marks, ..Figure::default() }
}
