//! Values with units, as board files and requests write them.

use std::{ops::RangeInclusive, time::Duration};

use crate::wire::text::{ParseError, format_duration, parse_duration};

/// Reads `25kHz` or `1.5 MHz`, in hertz.
pub(crate) fn parse_frequency(typed: &str) -> Result<f64, ParseError> {
    let plain = typed.trim().to_lowercase();
    let scaled = |(unit, scale): (&str, f64)| {
        Some(plain.strip_suffix(unit)?.trim().parse::<f64>().ok()? * scale)
    };
    ([("mhz", 1e6), ("khz", 1e3), ("hz", 1.0)].into_iter().find_map(scaled))
        .filter(|hertz| hertz.is_finite() && *hertz > 0.0)
        .ok_or_else(|| ParseError::new(typed, "a frequency with its unit, such as 100kHz or 1MHz"))
}

/// `count` rounded up, if that lies in `range`. Rounding errors of the last digit do not count.
fn whole_within(count: f64, range: &RangeInclusive<u64>) -> Option<u64> {
    let whole = (count - 1e-6).ceil() as u64;
    (range.contains(&whole) && count > *range.start() as f64 - 1e-6).then_some(whole)
}

/// The cycles of `clock` in one period of `hertz`, rounded up, which must lie in `range`.
pub(crate) fn period_in(clock: f64, hertz: f64, range: RangeInclusive<u64>) -> Result<u64, String> {
    whole_within(clock / hertz, &range).ok_or_else(|| {
        let kilohertz = |cycles: &u64| (clock / *cycles as f64).ceil() / 1e3;
        format!("the chip takes {}kHz to {}kHz", kilohertz(range.end()), kilohertz(range.start()))
    })
}

/// The cycles of `clock` in the time `typed`, rounded up, which must lie in `range`.
pub(super) fn time_in(clock: f64, typed: &str, range: RangeInclusive<u64>) -> Result<u64, String> {
    let time = parse_duration(typed).map_err(|error| error.to_string())?;
    whole_within(time.as_secs_f64() * clock, &range).ok_or_else(|| {
        let limit = |cycles: &u64| format_duration(Duration::from_secs_f64(*cycles as f64 / clock));
        format!("the chip takes {} to {}", limit(range.start()), limit(range.end()))
    })
}
