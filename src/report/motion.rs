//! A test's motion in a fixed amount of memory, and as charts.

use super::{Chart, Curve, CurveStyle, Run};
use crate::ops::subscribe::Sample;

/// About one for each pixel across.
const COLUMNS: usize = 800;
/// Each with what follows its unit.
const TITLES: [(&str, &str); 3] = [("Position", ""), ("Velocity", "/s"), ("Following error", "")];

/// The lowest and the highest value in each column, so that no spike is lost however long the test.
type Envelope = Vec<Option<(i32, i32)>>;

#[derive(Debug, Clone)]
pub(crate) struct Plots {
    column_ns: u64,
    /// For each axis, in the order of [`TITLES`].
    axes: Vec<[Envelope; 3]>,
}

fn join(a: Option<(i32, i32)>, b: Option<(i32, i32)>) -> Option<(i32, i32)> {
    a.into_iter().chain(b).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

fn range<'a>(envelopes: impl IntoIterator<Item = &'a Envelope>) -> Option<(i32, i32)> {
    envelopes.into_iter().flatten().copied().fold(None, join)
}

impl Plots {
    pub fn new(axes: usize) -> Self {
        Self { column_ns: 100_000, axes: vec![Default::default(); axes] }
    }

    pub fn add(&mut self, time_ns: u64, sample: &Sample) {
        while time_ns / self.column_ns >= COLUMNS as u64 {
            self.column_ns *= 2;
            for envelope in self.axes.iter_mut().flatten() {
                *envelope =
                    envelope.chunks(2).map(|two| two.iter().copied().fold(None, join)).collect();
            }
        }
        let column = (time_ns / self.column_ns) as usize;
        let values =
            [sample.encoder.or(sample.position), sample.velocity, sample.following_error()];
        for (envelope, value) in self.axes[sample.axis].iter_mut().zip(values) {
            envelope.resize(envelope.len().max(column + 1), None);
            envelope[column] = join(envelope[column], value.map(|value| (value, value)));
        }
    }

    /// The axes on which anything changed.
    fn moved(&self) -> Vec<usize> {
        let changes = |envelope| range([envelope]).is_some_and(|(low, high)| low != high);
        (0..self.axes.len()).filter(|&axis| self.axes[axis].iter().any(changes)).collect()
    }

    /// Those of the axes that moved. Axes with the same unit share theirs.
    pub(super) fn charts(&self, run: &Run) -> Vec<Chart> {
        let mut charts = Vec::<Chart>::new();
        for (plot, (title, per)) in TITLES.into_iter().enumerate() {
            for axis in self.moved() {
                let unit = run.units.get(axis).copied().flatten();
                let (size, unit) = unit.map_or((1.0, "counts"), |it| (it.counts, it.name));
                let (name, points) =
                    (run.axes.get(axis), self.points(&self.axes[axis][plot], size));
                let curve = Curve::new(name.map_or("", |it| it), axis, CurveStyle::Line, points);
                let title = format!("{title} ({unit}{per})");
                match charts.iter_mut().find(|chart| chart.title == title) {
                    _ if curve.points.is_empty() => {}
                    Some(chart) => chart.curves.push(curve),
                    None => {
                        let (x, curves) = ("time [s]".into(), vec![curve]);
                        charts.push(Chart { title, x, y: String::new(), curves });
                    }
                }
            }
        }
        charts
    }

    /// A line through both ends of each column, in units of `size` counts.
    fn points(&self, envelope: &Envelope, size: f64) -> Vec<[f64; 2]> {
        let mut points: Vec<[f64; 2]> = Vec::new();
        for (column, span) in (0..).zip(envelope) {
            let Some(span) = *span else { continue };
            let [low, high] = <[i32; 2]>::from(span).map(|counts| f64::from(counts) / size);
            let falls = points.last().is_some_and(|last| last[1] > low.midpoint(high));
            let time = (column * self.column_ns) as f64 / 1e9;
            points.extend(if falls { [high, low] } else { [low, high] }.map(|it| [time, it]));
        }
        points.dedup();
        points
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_test_takes_no_more_room_and_keeps_a_spike_of_one_cycle() {
        let mut plots = Plots::new(2);
        for cycle in 0..100_000 {
            let position = Some(if cycle == 777 { -5 } else { 3 });
            let sample = Sample { axis: 1, position, ..Sample::default() };
            plots.add(cycle * 1_000_000, &sample);
        }
        assert!(plots.axes[1][0].len() <= COLUMNS);
        assert_eq!((range([&plots.axes[1][0]]), plots.moved()), (Some((-5, 3)), vec![1]));
        let titles = plots.charts(&Run::default()).into_iter().map(|chart| chart.title);
        assert_eq!(Vec::from_iter(titles), ["Position (counts)"]);
    }
}
