//! The figures of ISO 230-2 for the positioning of an axis, with their table and plot.

use serde::Serialize;

use super::{Chart, Curve, CurveStyle, Exhibit, Reading, Statistics};

const ARROWS: [&str; 2] = ["↑", "↓"];

/// One target, and its deviations when it is approached upwards and downwards.
struct Target {
    position: f64,
    sides: [Statistics; 2],
    runs: [Vec<f64>; 2],
}

impl Target {
    fn mean(&self) -> f64 {
        self.sides[0].mean.midpoint(self.sides[1].mean)
    }

    fn reversal(&self) -> f64 {
        self.sides[0].mean - self.sides[1].mean
    }

    fn repeatability(&self) -> f64 {
        let [up, down] = self.sides.map(|side| side.std_dev);
        (2.0 * up + 2.0 * down + self.reversal().abs()).max(4.0 * up.max(down))
    }
}

pub(crate) struct Positioning(Vec<Target>);

/// By the standard's letters: A, E, R, M and B.
#[derive(Debug, Serialize)]
pub(crate) struct Figures {
    accuracy: f64,
    accuracy_up: f64,
    accuracy_down: f64,
    systematic: f64,
    systematic_up: f64,
    systematic_down: f64,
    repeatability: f64,
    repeatability_up: f64,
    repeatability_down: f64,
    mean_deviation: f64,
    reversal: f64,
    mean_reversal: f64,
}

fn blank() -> Reading {
    Reading::Text(String::new())
}

fn span(values: impl IntoIterator<Item = f64>) -> f64 {
    Statistics::of(&Vec::from_iter(values)).map_or(0.0, |it| it.range)
}

impl Positioning {
    /// For each target, two or more deviations from each side; else `None`.
    pub fn of(targets: &[f64], up: &[Vec<f64>], down: &[Vec<f64>]) -> Option<Self> {
        let side = |deviations: &Vec<f64>| Statistics::of(deviations).filter(|it| it.count >= 2);
        let target = |(at, &position): (usize, &f64)| {
            let runs = [up.get(at)?.clone(), down.get(at)?.clone()];
            Some(Target { position, sides: [side(&runs[0])?, side(&runs[1])?], runs })
        };
        let mut all = targets.iter().enumerate().map(target).collect::<Option<Vec<_>>>()?;
        all.sort_by(|a, b| a.position.total_cmp(&b.position));
        (!all.is_empty() && [up.len(), down.len()] == [all.len(); 2]).then_some(Self(all))
    }

    pub fn figures(&self) -> Figures {
        let all = || self.0.iter();
        // Of the means of these sides, each widened by so many standard deviations.
        let width = |sides: &[usize], by: f64| {
            let sides = all().flat_map(|target| sides.iter().map(|&side| target.sides[side]));
            span(sides.flat_map(|it| [it.mean - by * it.std_dev, it.mean + by * it.std_dev]))
        };
        let greatest = |of: &dyn Fn(&Target) -> f64| all().map(of).fold(0.0, f64::max);
        Figures {
            accuracy: width(&[0, 1], 2.0),
            accuracy_up: width(&[0], 2.0),
            accuracy_down: width(&[1], 2.0),
            systematic: width(&[0, 1], 0.0),
            systematic_up: width(&[0], 0.0),
            systematic_down: width(&[1], 0.0),
            repeatability: greatest(&Target::repeatability),
            repeatability_up: greatest(&|it| 4.0 * it.sides[0].std_dev),
            repeatability_down: greatest(&|it| 4.0 * it.sides[1].std_dev),
            mean_deviation: span(all().map(Target::mean)),
            reversal: greatest(&|it| it.reversal().abs()),
            mean_reversal: all().map(Target::reversal).sum::<f64>() / self.0.len() as f64,
        }
    }

    /// The plot, the figures, the targets and the runs. The units are of targets and of deviations.
    pub fn exhibits(&self, [target_unit, unit]: [&str; 2]) -> [Exhibit; 4] {
        let labelled = |what: &str, unit: &str| {
            if unit.is_empty() { what.into() } else { format!("{what} [{unit}]") }
        };
        let curve = |name: &str, colour, style, value: &dyn Fn(&Target) -> f64| {
            Curve::new(name, colour, style, self.0.iter().map(|it| [it.position, value(it)]))
        };
        let mut curves = Vec::new();
        for (side, arrow) in ARROWS.into_iter().enumerate() {
            let bound =
                |by: f64| move |it: &Target| it.sides[side].mean + by * it.sides[side].std_dev;
            curves.extend([
                curve(&format!("mean {arrow}"), side, CurveStyle::Marked, &bound(0.0)),
                curve(&format!("± 2s {arrow}"), side, CurveStyle::Dashed, &bound(2.0)),
                curve("", side, CurveStyle::Dashed, &bound(-2.0)),
            ]);
        }
        curves.push(curve("mean of both", 2, CurveStyle::Line, &Target::mean));
        let (x, y) = (labelled("target", target_unit), labelled("deviation", unit));
        let chart = Chart { title: "Positioning deviations".into(), x: x.clone(), y, curves };

        let it = self.figures();
        // Four digits of the greatest figure are more than any instrument has.
        let power = 10f64.powf(3.0 - it.accuracy.max(1e-12).log10().floor());
        let cell = |value: f64| Reading::Number((value * power).round() / power);
        let rows = [
            ("Accuracy A", Some([it.accuracy_up, it.accuracy_down]), it.accuracy),
            ("Systematic error E", Some([it.systematic_up, it.systematic_down]), it.systematic),
            (
                "Repeatability R",
                Some([it.repeatability_up, it.repeatability_down]),
                it.repeatability,
            ),
            ("Mean bidirectional error M", None, it.mean_deviation),
            ("Reversal B", None, it.reversal),
            ("Mean reversal", None, it.mean_reversal),
        ];
        let row = |(name, sides, both): (&str, Option<[f64; 2]>, f64)| {
            let [up, down] = [0, 1].map(|at| sides.map_or(blank(), |it| cell(it[at])));
            vec![Reading::Text(name.into()), up, down, cell(both)]
        };
        let figures = Exhibit::Table {
            title: labelled("Figures of ISO 230-2", unit),
            columns: ["", "↑", "↓", "bidirectional"].map(Into::into).into(),
            rows: rows.map(row).into(),
        };
        let row = |it: &Target| {
            let [up, down] = it.sides;
            let values =
                [up.mean, down.mean, up.std_dev, down.std_dev, it.reversal(), it.repeatability()];
            [Reading::Number(it.position)].into_iter().chain(values.map(cell)).collect()
        };
        let targets = Exhibit::Table {
            title: labelled("Deviations at each target", unit),
            columns: [&*x, "mean ↑", "mean ↓", "s ↑", "s ↓", "reversal", "repeatability"]
                .map(Into::into)
                .into(),
            rows: self.0.iter().map(row).collect(),
        };
        let count = self.0.iter().flat_map(|it| &it.runs).map(Vec::len).max().unwrap_or(0);
        let row = |it: &Target, side: usize| {
            let runs = (0..count).map(|run| it.runs[side].get(run).copied().map_or(blank(), cell));
            let start = [Reading::Number(it.position), Reading::Text(ARROWS[side].into())];
            start.into_iter().chain(runs).collect()
        };
        let numbers = (1..=count).map(|run| format!("run {run}"));
        let runs = Exhibit::Table {
            title: labelled("Deviations in each run", unit),
            columns: [x, "side".into()].into_iter().chain(numbers).collect(),
            rows: self.0.iter().flat_map(|it| [row(it, 0), row(it, 1)]).collect(),
        };
        [Exhibit::Plot(chart), figures, targets, runs]
    }
}
