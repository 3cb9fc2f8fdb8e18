//! A servo's frequency response, from a chirp of its target position.

use std::f64::consts::TAU;

use rustfft::{FftPlanner, num_complex::Complex};

use super::{
    Findings, Stage, TuneLimits,
    servo::{self, Point},
};
use crate::{
    Error, ErrorKind, Result,
    devices::cia402::{
        Drive,
        objects::{self, Object},
    },
    plot::{Figure, Series},
};

/// The usual torque limit, in thousandths.
const USUAL_TORQUE: i64 = 500;
/// Above this frequency the amplitude falls, so that the speed stays the same.
const KNEE_HZ: f64 = 10.0;
/// The chirp backs off when the torque passes this share of its limit, at this rate a second.
const BACK_OFF: (f64, f64) = (0.7, 20.0);
/// The seconds of rest after the chirp. It starts and ends at rest, so its spectrum needs no window.
const TAIL: f64 = 1.0;
/// The chirp ends early once the position has not changed for this many seconds.
const SILENCE: f64 = 1.0;
/// The points in an octave.
const RESOLUTION: f64 = 24.0;
/// A resonance stands this many dB above the valleys on both sides, and swings by a count.
const PROMINENCE: f64 = 3.0;
const MOST_POINTS: usize = 2_000_000;

pub(super) fn check(limits: &TuneLimits) -> Result<()> {
    let (from, seconds) = (limits.from_hz.unwrap_or(1.0), seconds(limits));
    let problem = if !(0.05..=1000.0).contains(&from) {
        "a chirp starts between 0.05 and 1000 Hz"
    } else if limits.to_hz.is_some_and(|to| !(2.0 * from..=5000.0).contains(&to)) {
        "a chirp ends at twice its first frequency or more, and at 5000 Hz at most"
    } else if seconds * from < 4.0 || seconds > 120.0 {
        "a chirp takes four periods of its first frequency or more, and 120 s at most"
    } else if limits.max_torque.is_some_and(|torque| torque.thousandths() <= 0) {
        "the torque limit of a chirp must be above 0"
    } else {
        return Ok(());
    };
    Err(Error::usage(problem))
}

fn seconds(limits: &TuneLimits) -> f64 {
    let usual = (4.0 / limits.from_hz.unwrap_or(1.0)).max(10.0);
    limits.duration.map_or(usual, |it| it.as_secs_f64())
}

/// A frequency that rises by the same factor in each second.
#[derive(Clone, Copy)]
struct Chirp {
    from: f64,
    to: f64,
    seconds: f64,
    period: f64,
}

impl Chirp {
    fn rate(self) -> f64 {
        (self.to / self.from).ln() / self.seconds
    }

    fn hz_at(self, time: f64) -> f64 {
        self.from * (self.rate() * time).exp()
    }

    /// With an amplitude of 1. It fades in over half a period, and out over a fiftieth of its time.
    fn at(self, time: f64) -> f64 {
        let fade = (2.0 * self.from * time).min(50.0 * (1.0 - time / self.seconds));
        fade.clamp(0.0, 1.0) * (TAU * (self.hz_at(time) - self.from) / self.rate()).sin()
    }
}

pub(crate) struct Sweep {
    found: Findings,
    chirp: Chirp,
    points: Vec<Point>,
    /// The chirp's amplitude in each cycle.
    amplitudes: Vec<f64>,
    /// In percent.
    torque_limit: f64,
    acceleration: f64,
}

/// The drive's own limits of torque, with their values. One without must at least show its torque.
pub(super) async fn torque_limits(drive: &Drive) -> Result<Vec<(Object, i64)>> {
    let (pair, mut found) =
        ([objects::POSITIVE_TORQUE_LIMIT, objects::NEGATIVE_TORQUE_LIMIT], Vec::new());
    for &object in
        if drive.has(objects::MAX_TORQUE).await? { &[objects::MAX_TORQUE][..] } else { &pair }
    {
        found.extend(drive.setting(object).await?.map(|value| (object, value)));
    }
    if found.is_empty() && !drive.has(objects::TORQUE).await? {
        let what = "takes no chirp: it has no torque limit (0x6072), and shows no torque (0x6077)";
        return Err(drive.error(ErrorKind::Refused, what).hint("`tune step` needs neither"));
    }
    Ok(found)
}

pub(super) async fn sweep(stage: &Stage<'_>) -> Result<Sweep> {
    let (axis, limits) = (stage.axis, &stage.tuning.limits);
    let period = axis.drive.period()?.as_secs_f64();
    let (from, most) = (limits.from_hz.unwrap_or(1.0), 0.25 / period);
    let to = limits.to_hz.unwrap_or(most.min(500.0));
    if to > most * 1.001 || to < 2.0 * from {
        let what = format!("this cycle carries a chirp up to {most:.0} Hz, a quarter of its rate");
        return Err(Error::usage(what).hint("give lower frequencies, or a shorter --cycle"));
    }
    let chirp = Chirp { from, to, seconds: seconds(limits), period };
    let greatest = servo::amplitude(&stage.tuning, axis)?;
    let speed = axis.config.max_speed.map(|speed| axis.magnitude(speed)).transpose()?;
    let speed = speed.unwrap_or(f64::INFINITY).min(greatest * TAU * KNEE_HZ);
    stage.enable_servo().await?;
    let own_limits = torque_limits(&axis.drive).await?;
    let wanted = limits.max_torque.map_or(USUAL_TORQUE, |torque| torque.thousandths());
    let limit = own_limits.iter().map(|own| own.1).fold(wanted, i64::min);
    for &(object, _) in &own_limits {
        axis.drive.borrow(object, limit).await?;
    }
    let torque_limit = limit as f64 / 10.0;
    stage.tell(format_args!("a chirp from {from} to {to:.0} Hz"));

    let cycles = (((chirp.seconds + TAIL) / period) as usize).min(MOST_POINTS);
    let (mut amplitudes, mut share, mut still) = (Vec::with_capacity(cycles), 1.0, 0.0);
    let next = |points: &[Point], torque: f64| {
        let time = points.len() as f64 * period;
        let has_moved = matches!(points, [.., one, other] if one.position != other.position);
        still = if has_moved { 0.0 } else { still + period };
        if torque.abs() > BACK_OFF.0 * torque_limit || still > SILENCE.max(1.0 / from) {
            share *= (-BACK_OFF.1 * period).exp();
        }
        if own_limits.is_empty() && torque.abs() > torque_limit {
            let what = format!("has gone beyond the chirp's torque limit of {torque_limit}%");
            let error = axis.drive.error(ErrorKind::Fault, what);
            stage.group.stop(error.hint("raise --max-torque, or lower --amplitude"));
        }
        let amplitude = share * greatest.min(speed / (TAU * chirp.hz_at(time)));
        amplitudes.push(amplitude);
        amplitude * chirp.at(time)
    };
    let points = stage.excite(cycles, next).await?;
    for &(object, value) in &own_limits {
        axis.drive.borrow(object, value).await?;
    }
    stage.come_back().await?;
    let swing = points.iter().map(|point| point.position.abs()).fold(0.0, f64::max);
    if swing < 5.0 {
        let what = format!("hardly moved in a chirp within a torque of {torque_limit}%");
        let error = axis.drive.error(ErrorKind::Fault, what);
        return Err(error.hint("raise --max-torque or --amplitude"));
    }
    let (found, acceleration) = (stage.findings(), stage.course.ramp.acceleration);
    Ok(Sweep { found, chirp, points, amplitudes, torque_limit, acceleration })
}

/// The response at one frequency.
#[derive(Clone, Copy)]
struct Bode {
    hz: f64,
    db: f64,
    degrees: f64,
    /// The amplitude of the position, in counts.
    swing: f64,
}

impl Sweep {
    /// Up to where the position swings by less than a quarter of a count for good.
    fn bode(&self) -> Vec<Bode> {
        let size = (8 * self.points.len()).next_power_of_two().min(1 << 22);
        let fft = FftPlanner::new().plan_fft_forward(size);
        let spectrum = |pick: fn(&Point) -> f64| {
            let mut values = Vec::from_iter(self.points.iter().map(|it| Complex::from(pick(it))));
            values.resize(size, Complex::default());
            fft.process(&mut values);
            values
        };
        let (sent, seen) = (spectrum(|it| it.target), spectrum(|it| it.position));
        let Chirp { from, to, period, .. } = self.chirp;
        let (mut curve, mut degrees) = (Vec::new(), 0.0);
        for step in 0..=((to / from).log2() * RESOLUTION) as usize {
            let hz_at = |offset: f64| from * ((step as f64 + offset) / RESOLUTION).exp2();
            let [low, high] = [-0.5, 0.5].map(|it| (hz_at(it) * period * size as f64) as usize);
            let cross: Complex<f64> = (low..=high).map(|at| seen[at] * sent[at].conj()).sum();
            let gain = cross / (low..=high).map(|at| sent[at].norm_sqr()).sum::<f64>();
            let cycle = (hz_at(0.0) / from).ln() / self.chirp.rate() / period;
            let amplitude = self.amplitudes.get(cycle as usize).unwrap_or(&0.0);
            if gain.is_finite() && gain.norm() > 0.0 {
                degrees += (gain.arg().to_degrees() - degrees + 180.0).rem_euclid(360.0) - 180.0;
                let (db, swing) = (20.0 * gain.norm().log10(), gain.norm() * amplitude);
                curve.push(Bode { hz: hz_at(0.0), db, degrees, swing });
            }
        }
        curve.truncate(curve.iter().rposition(|it| it.swing >= 0.25).map_or(0, |last| last + 1));
        curve
    }

    pub(super) fn findings(mut self) -> Findings {
        let (curve, found) = (self.bode(), &mut self.found);
        let (bandwidth, is_bound) = bandwidth(&curve);
        let finding = found.add("bandwidth", bandwidth, "Hz");
        finding.is_bound = is_bound;
        finding.note = match (bandwidth, is_bound) {
            (None, _) => "it is below the chirp's first frequency; give a lower --from",
            (_, true) => "the gain had not fallen by 3 dB where the chirp ended",
            _ => "the gain has fallen by 3 dB",
        }
        .into();
        let peaks = Vec::from_iter((0..curve.len()).filter(|&at| is_resonance(&curve, at)));
        let mut marks = Vec::from_iter(bandwidth.map(|hz| (hz, "bandwidth".to_owned())));
        for peak in peaks.iter().map(|&at| curve[at]) {
            found.add("resonance", Some(peak.hz), "Hz").note =
                format!("a gain of {:.1} dB", peak.db);
            marks.push((peak.hz, "resonance".into()));
        }
        let peak = curve.iter().map(|it| (it.db * 100.0).round() / 100.0).reduce(f64::max);
        found.add("peak_gain", peak, "dB");
        found.add("peak_torque", servo::peak_torque(&self.points), "%").note =
            format!("the limit was {}%", self.torque_limit);
        // An acceleration that builds up over one period of a resonance does not excite that.
        let lowest =
            peaks.first().map(|&at| (curve[at].hz, "does not excite the lowest resonance"));
        if let Some((hz, why)) = lowest.or(bandwidth.map(|hz| (hz, "the loop can follow"))) {
            let lines = vec![
                found.line("acceleration", self.acceleration, 2),
                found.line("jerk", self.acceleration * hz, 3),
            ];
            found.advise(format!("the sharpest ramp that {why}"), lines);
        }
        let figure = Figure {
            title: "Position over target".into(),
            x: Series::new("frequency", "Hz"),
            is_logarithmic: true,
            series: vec![Series::new("gain", "dB"), Series::new("phase", "deg")],
            marks,
        };
        found.draw(figure, curve.iter().map(|it| vec![it.hz, it.db, it.degrees]));
        let row = |(at, point): (usize, &Point)| {
            let [target, position] = [point.target, point.position].map(|it| found.scaled(it));
            vec![at as f64 * self.chirp.period, target, position, point.torque]
        };
        let rows = Vec::from_iter(self.points.iter().enumerate().map(row));
        let series = vec![
            found.series("target", 0),
            found.series("position", 0),
            Series::new("torque", "%"),
        ];
        let x = Series::new("time", "s");
        found.draw(Figure { title: "Chirp".into(), x, series, ..Figure::default() }, rows);
        self.found
    }
}

/// Where the gain first falls by 3 dB, or else where the curve ends.
fn bandwidth(curve: &[Bode]) -> (Option<f64>, bool) {
    let level = -10.0 * 2f64.log10();
    let Some(at) = curve.iter().position(|it| it.db < level) else {
        return (curve.last().map(|it| it.hz), true);
    };
    let between = |above: Bode, below: Bode| {
        above.hz * (below.hz / above.hz).powf((above.db - level) / (above.db - below.db))
    };
    (at.checked_sub(1).map(|before| between(curve[before], curve[at])), false)
}

fn is_resonance(curve: &[Bode], at: usize) -> bool {
    let peak = curve[at];
    let falls = |side: &mut dyn Iterator<Item = &Bode>| {
        side.take_while(|it| it.db < peak.db).any(|it| it.db <= peak.db - PROMINENCE)
    };
    peak.swing >= 1.0 && falls(&mut curve[..at].iter().rev()) && falls(&mut curve[at + 1..].iter())
}
