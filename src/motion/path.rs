//! Following a path from a file, all of which is checked before anything moves.

use std::rc::Rc;

use super::{
    Axis, AxisGroup, Dynamics, Ending,
    moves::{along_line, way_round},
    path_file::{Column, PathFile},
    trajectory::{Bounds, Spline},
};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::{self, Drive, Limits, state::Mode},
    machine::{scale::Scale, units::Current},
    master::Master,
};

/// The limit, in counts, of an axis that has none.
const FURTHEST: i64 = 1_000_000_000_000_000;

/// What a path must keep to on one axis.
pub(crate) struct Envelope {
    label: String,
    scale: Scale,
    bounds: Bounds,
    limits: Limits,
}

/// A checked path, in counts.
pub(crate) enum Route {
    /// Each axis's points.
    Lines(Vec<Vec<f64>>),
    /// The times, and each axis's spline.
    Timed(Vec<f64>, Vec<Spline>),
}

impl Envelope {
    pub async fn of(axis: &Axis, dynamics: &Dynamics) -> Result<Self> {
        axis.check_coupling()?;
        for axis in axis.and_followers() {
            axis.set_up_measuring().await?;
        }
        Ok(Self {
            label: axis.drive.to_string(),
            scale: axis.drive.scale.get(),
            bounds: Bounds::of(axis, axis.ramp(dynamics).await?, dynamics)?,
            limits: axis.limits().await?,
        })
    }

    fn refusal(&self, file: &PathFile, point: usize, what: String) -> Error {
        let line = file.lines.get(point).unwrap_or(&0);
        Error::new(ErrorKind::Refused, format!("{}:{line}: {} {what}", file.name, self.label))
    }

    fn check_position(&self, file: &PathFile, point: usize, position: f64) -> Result<()> {
        let Limits { min, max, .. } = self.limits;
        let (min, max) = (min.unwrap_or(-FURTHEST), max.unwrap_or(FURTHEST));
        if (min as f64..=max as f64).contains(&position.round()) {
            return Ok(());
        }
        let shown = |limit| {
            if [-FURTHEST, FURTHEST].contains(&limit) {
                format!("{limit:e}")
            } else {
                self.scale.bare(limit).to_string()
            }
        };
        let (position, min, max) =
            (self.scale.bare(position.round() as i64), shown(min), shown(max));
        let what = format!("would go to {position}, outside its limits of {min} to {max}");
        Err(self.refusal(file, point, what))
    }

    fn points(&self, file: &PathFile, column: &Column) -> Result<Vec<f64>> {
        let counts = column.points.iter().enumerate().map(|(index, &point)| {
            let counts = self.scale.counts(point).map_err(|line| {
                let error = self.refusal(file, index, format!("has no scale for {point}"));
                Error::file(error.message)
                    .hint(format!("its machine file needs a line like {line}"))
            })?;
            self.check_position(file, index, counts).map(|()| counts)
        });
        counts.collect()
    }

    /// Points are rounded to whole counts, and close ones then seem to need a wild acceleration.
    /// So each limit is given the slack of that rounding, and tested over longer spans as well.
    fn check_spline(&self, file: &PathFile, times: &[f64], spline: &Spline) -> Result<()> {
        let ramp = self.bounds.ramp;
        let within = |point, what, flag, value: f64, limit: f64, slack: f64| {
            if value.abs() <= limit * (1.0 + 1e-6) + slack {
                return Ok(());
            }
            let [value, limit] = [value.abs(), limit]
                .map(|it| self.scale.amount(it, if flag == "--vel" { 1 } else { 2 }));
            let what = format!("would need {what} of {value}; its limit is {limit}");
            Err(self
                .refusal(file, point, what)
                .hint(format!("allow more time (a path starts and ends at rest), or raise {flag}")))
        };
        let check_rates = |point, velocity: f64, acceleration: f64, step: f64| {
            within(point, "a speed", "--vel", velocity, ramp.speed, 2.0 / step)?;
            let (what, flag, limit) = match velocity * acceleration < 0.0 {
                true => ("a deceleration", "--dec", ramp.deceleration),
                false => ("an acceleration", "--acc", ramp.acceleration),
            };
            within(point, what, flag, acceleration, limit, 6.0 / (step * step))
        };
        for index in 0..times.len() - 1 {
            let piece = spline.piece(times, index);
            for time in piece.extremes() {
                self.check_position(file, index + 1, piece.position(time))?;
                // Just inside the piece, where a velocity of zero has its sign.
                let inside = time.clamp(piece.duration * 1e-6, piece.duration * (1.0 - 1e-6));
                check_rates(
                    index + 1,
                    piece.velocity(inside),
                    piece.acceleration(time),
                    piece.duration,
                )?;
            }
            for stride in [8, 64].into_iter().filter(|stride| index + 2 * stride < times.len()) {
                let [a, b, c] = [0, 1, 2].map(|n| index + n * stride);
                let slope = |i: usize, j: usize| {
                    (spline.points[j] - spline.points[i]) / (times[j] - times[i])
                };
                let step = (times[b] - times[a]).min(times[c] - times[b]);
                let acceleration = 2.0 * (slope(b, c) - slope(a, b)) / (times[c] - times[a]);
                within(b, "a speed", "--vel", slope(a, c), ramp.speed, 2.0 / step)?;
                let slack = 2.0 / (step * step);
                within(b, "an acceleration", "--acc", acceleration, ramp.steepest(), slack)?;
            }
        }
        Ok(())
    }
}

impl Route {
    pub fn check(file: &PathFile, envelopes: &[Envelope]) -> Result<Self> {
        let columns = envelopes.iter().zip(&file.columns);
        let points = columns.map(|(envelope, column)| envelope.points(file, column));
        let points = points.collect::<Result<Vec<_>>>()?;
        let Some(times) = file.times.as_ref().filter(|times| times.len() > 1) else {
            return Ok(Self::Lines(points));
        };
        let splines: Vec<_> = points.into_iter().map(|points| Spline::new(times, points)).collect();
        for (envelope, spline) in envelopes.iter().zip(&splines) {
            envelope.check_spline(file, times, spline)?;
        }
        Ok(Self::Timed(times.clone(), splines))
    }

    /// Follows it with `axes`, which have these `envelopes`.
    pub async fn run(
        self,
        master: &Master,
        call: &RingCall,
        axes: &[Rc<Axis>],
        envelopes: &[Envelope],
        current: Option<Current>,
        ending: Ending,
    ) -> Result<()> {
        let bounds: Vec<Bounds> = envelopes.iter().map(|envelope| envelope.bounds).collect();
        let checked: Vec<_> = envelopes.iter().map(|it| (it.scale, it.limits)).collect();
        let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
            let still_fits = async |index: usize, axis: &Axis| {
                axis.require_zero()?;
                if (axis.drive.scale.get(), axis.limits().await?) == checked[index] {
                    return Ok(());
                }
                let what = "has another scale or other limits than the path was checked with";
                Err(axis.drive.error(ErrorKind::Refused, what).hint("try again"))
            };
            group.each(axes, still_fits).await?;
            self.follow(group, axes, &bounds).await
        };
        AxisGroup::run(master, call, axes, current, ending, work).await
    }

    /// Where all axes are at a point at which they stand still; `None` after the last.
    fn stop(&self, index: usize) -> Option<Vec<i64>> {
        let at = |points: &Vec<f64>| points.get(index).map(|point| point.round() as i64);
        match self {
            Self::Lines(axes) => axes.iter().map(at).collect(),
            Self::Timed(_, splines) if index == 0 => {
                splines.iter().map(|s| at(&s.points)).collect()
            }
            Self::Timed(..) => None,
        }
    }

    async fn follow(&self, group: &AxisGroup, axes: &[Rc<Axis>], bounds: &[Bounds]) -> Result<()> {
        let mode = Mode::CyclicPosition;
        let period = group.each(axes, async |_, axis| {
            axis.drive.require_mode(mode).await?;
            axis.drive.period()
        });
        let period = period.await?.first().map_or(0.0, |period| period.as_secs_f64());
        let mut positions =
            group.enable(axes, |index| (mode, bounds[index].ramp.steepest())).await?;
        let drives: Vec<&Drive> = axes.iter().map(|axis| &*axis.drive).collect();
        // On a modulo axis, the whole path moves by the turns that lie before its first point.
        let mut shifts = vec![0; axes.len()];
        for (index, first) in self.stop(0).into_iter().flatten().enumerate() {
            let (axis, distance) = (&axes[index], (first - positions[index]) as f64);
            if let Some(turn) = axis.turn()? {
                let way = way_round(distance, turn, axis.config.modulo_direction, axis.play());
                shifts[index] = (way - distance).round() as i64;
            }
        }
        group.start(axes, []);
        for mut stop in (0..).map_while(|index| self.stop(index)) {
            stop.iter_mut().zip(&shifts).for_each(|(position, shift)| *position += shift);
            along_line(&drives, &positions, &stop, bounds)
                .await
                .map_err(|e| group.blame(axes, e))?;
            positions = stop;
        }
        let Self::Timed(times, splines) = self else { return Ok(()) };
        let (mut cycles, mut index) = (0u64, 0);
        let advance = |positions: &mut [f64]| {
            cycles += 1;
            let end = times[times.len() - 1];
            let time = end.min(times[0] + cycles as f64 * period);
            index += times[index + 1..].iter().take_while(|&&next| next < time).count();
            for ((position, spline), &shift) in positions.iter_mut().zip(splines).zip(&shifts) {
                *position = spline.piece(times, index).position(time - times[index]) + shift as f64;
            }
            time < end
        };
        let mut positions = Vec::from_iter(positions.iter().map(|&position| position as f64));
        cia402::stream(&drives, &mut positions, advance)
            .await
            .map_err(|error| group.blame(axes, error))
    }
}
