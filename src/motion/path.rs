//! Following a path from a file, all of which is checked before anything moves.

use std::{ops::RangeInclusive, rc::Rc};

use super::{
    Axis, AxisGroup, Dynamics, Ending,
    moves::along_line,
    path_file::{Column, PathFile},
    trajectory::{Bounds, Spline},
};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::{self, Drive, state::Mode},
    machine::units::{Current, Scale},
    master::Master,
};

/// What a path must keep to on one axis.
pub(crate) struct Envelope {
    label: String,
    scale: Scale,
    bounds: Bounds,
    limits: RangeInclusive<i32>,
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
        axis.set_up_measuring().await?;
        Ok(Self {
            label: axis.drive.to_string(),
            scale: axis.scale.get(),
            bounds: Bounds::of(axis, axis.ramp(dynamics).await?, dynamics)?,
            limits: axis.limits().await?,
        })
    }

    fn refusal(&self, file: &PathFile, point: usize, what: String) -> Error {
        let line = file.lines.get(point).unwrap_or(&0);
        Error::new(ErrorKind::Refused, format!("{}:{line}: {} {what}", file.name, self.label))
    }

    fn check_position(&self, file: &PathFile, point: usize, position: f64) -> Result<()> {
        let (&min, &max) = (self.limits.start(), self.limits.end());
        if (min.into()..=max.into()).contains(&position.round()) {
            return Ok(());
        }
        let what = format!("would go to {position:.0}, outside its limits of {min} to {max}");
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
        let within = |point, what, flag, value: f64, limit: u32, slack: f64| {
            if value.abs() <= f64::from(limit) * (1.0 + 1e-6) + slack {
                return Ok(());
            }
            let what = format!("would need {what} of {:.0}; its limit is {limit}", value.abs());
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
        let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
            self.follow(group, axes, &bounds).await
        };
        AxisGroup::run(master, call, axes, current, ending, work).await
    }

    /// Where all axes are at a point at which they stand still; `None` after the last.
    fn stop(&self, index: usize) -> Option<Vec<i32>> {
        let at = |points: &Vec<f64>| points.get(index).map(|point| point.round() as i32);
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
            axis.drive.check_mode(axis.drive.choose_mode(&[mode]).await?).await?;
            axis.drive.period()
        });
        let period = period.await?.first().map_or(0.0, |period| period.as_secs_f64());
        let mut positions =
            group.enable(axes, |index| (mode, bounds[index].ramp.steepest())).await?;
        let drives: Vec<&Drive> = axes.iter().map(|axis| &*axis.drive).collect();
        group.start([]);
        for stop in (0..).map_while(|index| self.stop(index)) {
            along_line(&drives, &positions, &stop, bounds).await.map_err(|e| group.blame(e))?;
            positions = stop;
        }
        let Self::Timed(times, splines) = self else { return Ok(()) };
        let (mut cycles, mut index) = (0u64, 0);
        let advance = |positions: &mut [i32]| {
            cycles += 1;
            let end = times[times.len() - 1];
            let time = end.min(times[0] + cycles as f64 * period);
            index += times[index + 1..].iter().take_while(|&&next| next < time).count();
            for (position, spline) in positions.iter_mut().zip(splines) {
                *position = spline.piece(times, index).position(time - times[index]).round() as i32;
            }
            time < end
        };
        cia402::stream(&drives, &mut positions, advance).await.map_err(|error| group.blame(error))
    }
}
