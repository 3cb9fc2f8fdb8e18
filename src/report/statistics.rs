//! The usual figures of a series of values, and those that an odd value cannot sway.

use serde::Serialize;

#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct Statistics {
    pub count: i64,
    pub mean: f64,
    pub median: f64,
    /// Of a sample, with `count - 1`; 0 for one value.
    pub std_dev: f64,
    pub min: f64,
    pub max: f64,
    pub range: f64,
}

impl Statistics {
    pub fn of(values: &[f64]) -> Option<Self> {
        let mut sorted = values.to_vec();
        sorted.sort_by(f64::total_cmp);
        let (min, max, count) = (*sorted.first()?, *sorted.last()?, sorted.len());
        let mean = values.iter().sum::<f64>() / count as f64;
        let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
        Some(Self {
            count: count as i64,
            mean,
            median: sorted[(count - 1) / 2].midpoint(sorted[count / 2]),
            std_dev: (squares / (count - 1).max(1) as f64).sqrt(),
            min,
            max,
            range: max - min,
        })
    }
}

pub(super) fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    Statistics::of(&Vec::from_iter(values)).map_or(0.0, |it| it.median)
}

/// A straight line by least squares.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct Line {
    pub slope: f64,
    pub offset: f64,
    /// How far the furthest point is from it.
    pub deviation: f64,
}

impl Line {
    /// `None` unless the points have two different x.
    pub fn fit(xs: &[f64], ys: &[f64]) -> Option<Self> {
        let (x, y) = (Statistics::of(xs).filter(|it| it.range > 0.0)?, Statistics::of(ys)?);
        let points = || xs.iter().zip(ys).map(|(px, py)| (px - x.mean, py - y.mean));
        let slope = points().map(|(dx, dy)| dx * dy).sum::<f64>()
            / points().map(|(dx, _)| dx * dx).sum::<f64>();
        let deviation = points().map(|(dx, dy)| (dy - slope * dx).abs()).fold(0.0, f64::max);
        Some(Self { slope, offset: y.mean - slope * x.mean, deviation })
    }
}

/// The change for each step of x, if the values rise or fall more steadily than chance would have
/// them do once in twenty times. That is Mann and Kendall's test, with Theil and Sen's slope.
pub(super) fn trend(points: &[(f64, f64)]) -> Option<f64> {
    let later = |(at, &(x, y)): (usize, &(f64, f64))| {
        points[at + 1..].iter().map(move |other| (other.1 - y) / (other.0 - x))
    };
    let slopes = Vec::from_iter(points.iter().enumerate().flat_map(later));
    let score: f64 = slopes.iter().filter(|it| **it != 0.0).map(|it| it.signum()).sum();
    let count = points.len() as f64;
    let spread = (count * (count - 1.0) * (2.0 * count + 5.0) / 18.0).sqrt();
    Some(median(slopes)).filter(|&slope| slope != 0.0 && score.abs() - 1.0 > 1.96 * spread)
}

/// Which values lie more than 3.5 standard deviations from the median, where that deviation is
/// estimated from the median one (Iglewicz and Hoaglin), and taken to be `least` or more.
pub(super) fn outliers(values: &[f64], least: f64) -> Vec<bool> {
    let middle = median(values.iter().copied());
    let distances = Vec::from_iter(values.iter().map(|value| (value - middle).abs()));
    let deviation = match median(distances.iter().copied()) {
        0.0 => 1.2533 * distances.iter().sum::<f64>() / values.len() as f64,
        typical => 1.4826 * typical,
    };
    distances.iter().map(|&it| values.len() >= 4 && it > 3.5 * deviation.max(least)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_odd_value_is_an_outlier_and_no_trend() {
        let over_runs = |values: &[f64]| Vec::from_iter((0..).map(f64::from).zip(values.to_vec()));
        let steady = [10.0, 10.2, 9.9, 10.1, 9.8, 14.0];
        assert_eq!(outliers(&steady, 0.0), [false, false, false, false, false, true]);
        assert_eq!(outliers(&steady, 2.0), [false; 6]);
        assert_eq!(trend(&over_runs(&steady)), None);
        assert_eq!(trend(&over_runs(&[1.0, 3.0, 5.0, 7.0, 90.0])), Some(2.0));
        assert_eq!(trend(&over_runs(&[1.0, 3.0, 5.0, 7.0])), None);
        assert_eq!(
            (outliers(&[5.0; 9], 0.0), trend(&over_runs(&[5.0; 9]))),
            (vec![false; 9], None)
        );
    }
}
