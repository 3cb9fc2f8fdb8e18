//! Curves as SVG, with their caption.

use std::error::Error;

use plotters::{element::DashedPathElement, prelude::*};

use super::{Curve, CurveStyle, exhibit, legible, markup::text, rounded};

const WIDTH: u32 = 900;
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
/// Beyond this, a frame's ticks cannot be worked out.
const GREATEST: f64 = 1e15;

fn colour(curve: &Curve) -> RGBColor {
    COLOURS[curve.colour % COLOURS.len()]
}

impl exhibit::Chart {
    /// Of all x, or of all y, with a margin of this `share`.
    fn range(&self, at: usize, share: f64) -> Option<std::ops::Range<f64>> {
        let values = || self.curves.iter().flat_map(|curve| &curve.points).map(|point| point[at]);
        let (low, high) = (values().reduce(f64::min)?, values().reduce(f64::max)?);
        let size = low.abs().max(high.abs());
        let margin = match high - low {
            span if span > (size * 1e-9).max(1e-12) => span * share,
            _ => (size * 0.01).max(if size < 1e-9 { 1.0 } else { 0.0 }),
        };
        (size <= GREATEST).then_some(low - margin..high + margin)
    }

    /// Whether it has a point, and none that is too far out.
    pub(crate) fn can_be_drawn(&self) -> bool {
        self.range(0, 0.0).is_some() && self.range(1, 0.0).is_some()
    }

    /// Nothing, if it cannot be drawn.
    pub(super) fn figure(&self, height: u32) -> String {
        let mut svg = String::new();
        if self.draw(&mut svg, height).is_err() {
            return String::new();
        }
        let key = |curve: &Curve| {
            let (RGBColor(red, green, blue), name) = (colour(curve), text(&curve.name));
            let class = ["line", "dashed", "dots", "line"][curve.style as usize];
            format!(
                " <span class=\"key {class}\" style=\"--key: rgb({red} {green} {blue})\">{name}</span>"
            )
        };
        let legend: String = self.curves.iter().filter(|it| !it.name.is_empty()).map(key).collect();
        format!("<figure><figcaption>{}{legend}</figcaption>{svg}</figure>\n", text(&self.title))
    }

    fn draw(&self, svg: &mut String, height: u32) -> Result<(), Box<dyn Error>> {
        let (xs, ys) = self.range(0, 0.01).zip(self.range(1, 0.06)).ok_or("no range")?;
        let area = SVGBackend::with_string(svg, (WIDTH, height)).into_drawing_area();
        let mut chart = ChartBuilder::on(&area)
            .margin(6)
            .margin_right(24)
            .x_label_area_size(if self.x.is_empty() { 22 } else { 40 })
            .y_label_area_size(84)
            .build_cartesian_2d(xs, ys)?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(INK.mix(0.2))
            .axis_style(INK)
            .label_style(("sans-serif", 15, &INK))
            .y_labels(height as usize / 30)
            .x_desc(legible(&self.x))
            .y_desc(legible(&self.y))
            .x_label_formatter(&|value| rounded(*value))
            .y_label_formatter(&|value| rounded(*value))
            .draw()?;
        for curve in &self.curves {
            let (points, colour) = (curve.points.iter().map(|&point| point.into()), colour(curve));
            match curve.style {
                CurveStyle::Line => {
                    chart.draw_series(LineSeries::new(points.clone(), colour))?;
                }
                CurveStyle::Marked => {
                    chart.draw_series(LineSeries::new(points.clone(), colour.stroke_width(2)))?;
                }
                CurveStyle::Dashed => {
                    chart.draw_series([DashedPathElement::new(points.clone(), 6, 5, colour)])?;
                }
                CurveStyle::Dots => {}
            }
            if matches!(curve.style, CurveStyle::Dots | CurveStyle::Marked) {
                chart.draw_series(points.map(|point| Circle::new(point, 3, colour.filled())))?;
            }
        }
        Ok(area.present()?)
    }
}
