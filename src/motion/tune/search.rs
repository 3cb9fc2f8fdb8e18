//! Narrowing down where a trial begins to fail.

use crate::Result;

/// One speed of a ladder to the next.
pub(super) const RUNG: f64 = 1.1;
/// A search ends when its two ends are this near to each other.
const CLOSE: f64 = 1.02;

/// The value nearest to `bad` that still passes. Both are above zero.
pub(super) async fn edge(
    mut good: f64,
    mut bad: f64,
    mut passes: impl AsyncFnMut(f64) -> Result<bool>,
) -> Result<f64> {
    while (good / bad).max(bad / good) > CLOSE {
        let between = (good * bad).sqrt();
        *(if passes(between).await? { &mut good } else { &mut bad }) = between;
    }
    Ok(good)
}

/// The same among whole numbers.
pub(super) async fn whole_edge(
    mut good: i64,
    mut bad: i64,
    mut passes: impl AsyncFnMut(i64) -> Result<bool>,
) -> Result<i64> {
    while good.abs_diff(bad) > 1 {
        let between = good.midpoint(bad);
        *(if passes(between).await? { &mut good } else { &mut bad }) = between;
    }
    Ok(good)
}

/// Speeds that rise from `from`, and end with `to`.
pub(super) fn ladder(from: f64, to: f64) -> impl Iterator<Item = f64> {
    let next = move |&speed: &f64| (speed < to).then(|| (speed * RUNG).min(to));
    std::iter::successors(Some(from.min(to)), next)
}
