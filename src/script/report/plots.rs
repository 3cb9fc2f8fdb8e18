//! A test's motion in a fixed amount of memory, and as SVG.

use std::error::Error;

use plotters::prelude::*;

use crate::{ops::subscribe::Sample, script::results::rounded};

/// About one for each pixel across.
const COLUMNS: usize = 800;
const SIZE: (u32, u32) = (900, 170);
/// Told apart with any colour vision, on white and on black.
const COLOURS: [RGBColor; 6] = [
    RGBColor(0x00, 0x86, 0xD1),
    RGBColor(0xE6, 0x8A, 0x00),
    RGBColor(0x00, 0x9E, 0x73),
    RGBColor(0xCC, 0x79, 0xA7),
    RGBColor(0xD5, 0x5E, 0x00),
    RGBColor(0x80, 0x6B, 0xE0),
];
const INK: RGBColor = RGBColor(0x7A, 0x80, 0x88);

pub(super) const TITLES: [&str; 3] =
    ["Position (counts)", "Velocity (counts/s)", "Following error (counts)"];

/// The lowest and the highest value in each column, so that no spike is lost however long the test.
type Envelope = Vec<Option<(i32, i32)>>;

#[derive(Debug, Clone)]
pub(in crate::script) struct Plots {
    column_ns: u64,
    end_ns: u64,
    /// For each axis, in the order of [`TITLES`].
    axes: Vec<[Envelope; 3]>,
}

fn join(a: Option<(i32, i32)>, b: Option<(i32, i32)>) -> Option<(i32, i32)> {
    a.into_iter().chain(b).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

fn range<'a>(envelopes: impl IntoIterator<Item = &'a Envelope>) -> Option<(i32, i32)> {
    envelopes.into_iter().flatten().copied().fold(None, join)
}

pub(super) fn colour(axis: usize) -> RGBColor {
    COLOURS[axis % COLOURS.len()]
}

impl Plots {
    pub fn new(axes: usize) -> Self {
        Self { column_ns: 100_000, end_ns: 1, axes: vec![Default::default(); axes] }
    }

    pub fn add(&mut self, time_ns: u64, sample: &Sample) {
        while time_ns / self.column_ns >= COLUMNS as u64 {
            self.column_ns *= 2;
            for envelope in self.axes.iter_mut().flatten() {
                *envelope =
                    envelope.chunks(2).map(|two| two.iter().copied().fold(None, join)).collect();
            }
        }
        self.end_ns = self.end_ns.max(time_ns);
        let column = (time_ns / self.column_ns) as usize;
        let values =
            [sample.encoder.or(sample.position), sample.velocity, sample.following_error()];
        for (envelope, value) in self.axes[sample.axis].iter_mut().zip(values) {
            envelope.resize(envelope.len().max(column + 1), None);
            envelope[column] = join(envelope[column], value.map(|value| (value, value)));
        }
    }

    /// The axes on which anything changed.
    pub(super) fn moved(&self) -> Vec<usize> {
        let changes = |envelope| range([envelope]).is_some_and(|(low, high)| low != high);
        (0..self.axes.len()).filter(|&axis| self.axes[axis].iter().any(changes)).collect()
    }

    /// One of the plots of `axes`; `None` if they have no such values.
    pub(super) fn svg(&self, plot: usize, axes: &[usize]) -> Option<String> {
        let (low, high) = range(axes.iter().map(|&axis| &self.axes[axis][plot]))?;
        let mut svg = String::new();
        self.draw(&mut svg, plot, axes, [low, high].map(f64::from)).ok()?;
        Some(svg)
    }

    fn draw(
        &self,
        svg: &mut String,
        plot: usize,
        axes: &[usize],
        [low, high]: [f64; 2],
    ) -> Result<(), Box<dyn Error>> {
        let area = SVGBackend::with_string(svg, SIZE).into_drawing_area();
        let margin = ((high - low) * 0.06).max(1.0);
        let mut chart = ChartBuilder::on(&area)
            .margin(6)
            .margin_right(24)
            .x_label_area_size(22)
            .y_label_area_size(76)
            .build_cartesian_2d(0.0..self.end_ns as f64 / 1e9, low - margin..high + margin)?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(INK.mix(0.2))
            .axis_style(INK)
            .label_style(("sans-serif", 15, &INK))
            .y_labels(6)
            .x_label_formatter(&|seconds| format!("{} s", rounded(*seconds)))
            .y_label_formatter(&|value| rounded(*value))
            .draw()?;
        for &axis in axes {
            let mut points: Vec<(f64, f64)> = Vec::new();
            for (column, span) in (0..).zip(&self.axes[axis][plot]) {
                let Some([low, high]) = span.map(|span| <[i32; 2]>::from(span).map(f64::from))
                else {
                    continue;
                };
                let falls = points.last().is_some_and(|last| last.1 > (low + high) / 2.0);
                let time = (column * self.column_ns) as f64 / 1e9;
                points.extend(
                    if falls { [high, low] } else { [low, high] }.map(|value| (time, value)),
                );
            }
            points.dedup();
            chart.draw_series(LineSeries::new(points, colour(axis)))?;
        }
        Ok(area.present()?)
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
            let (target, demand, encoder, velocity, status) = Default::default();
            let sample =
                Sample { time_ns: 0, axis: 1, target, demand, position, encoder, velocity, status };
            plots.add(cycle * 1_000_000, &sample);
        }
        assert!(plots.axes[1][0].len() <= COLUMNS);
        assert_eq!((range([&plots.axes[1][0]]), plots.moved()), (Some((-5, 3)), vec![1]));
        assert_eq!([0, 2].map(|plot| plots.svg(plot, &[1]).is_some()), [true, false]);
    }
}
