//! What a test may say of a value that it measures, and the unit in which they are compared.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Amount, Measurement, Reading, is_distance};
use crate::{Error, Result, ops::axis::AxisRef};

const LONGEST_TEXT: usize = 2000;
const COUNTS: &str = "counts";

/// A measurement's limits. Each is a number, or text with a unit.
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Limits {
    /// The lowest value allowed.
    min: Option<Reading>,
    /// The highest.
    max: Option<Reading>,
    /// The only one.
    equals: Option<Reading>,
    /// The unit in which it is kept.
    unit: Option<String>,
    /// Bare numbers are its counts.
    axis: Option<AxisRef>,
}

/// Gives an axis's counts in a distance, such as `5mm`.
type Counts<'a> = &'a dyn Fn(&AxisRef, &str) -> Result<f64>;

fn amount(reading: &Reading) -> Result<Amount> {
    match reading {
        Reading::Number(value) => Ok(Amount { value: *value, unit: String::new() }),
        Reading::Text(typed) => Amount::parse(typed)
            .map_err(|why| Error::usage(format!("cannot take {typed:?}: {why}"))),
    }
}

/// The counts of `axis` in one `unit`.
fn counts_in(counts: Counts, axis: &AxisRef, unit: &str) -> Result<f64> {
    let one = Amount { value: 1.0, unit: unit.into() };
    let base = one.base_unit();
    let (distance, per) = base.split_once('/').unwrap_or((&base, "s"));
    let size = one.in_unit(&base).filter(|_| is_distance(unit) && matches!(per, "s" | "s2"));
    let size = size.ok_or_else(|| Error::usage(format!("an axis has no counts for {unit:?}")))?;
    // Whole counts are too coarse for just one. These degrees are whole turns.
    Ok(counts(axis, &format!("3600000{distance}"))? / 3.6e6 * size)
}

impl Limits {
    /// The unit in which `value` and the limits, which are the `others`, are to be kept.
    fn unit_for(&self, name: &str, value: &Amount, others: &[&Amount]) -> Result<String> {
        let mut named = others.iter().map(|it| &it.unit).filter(|unit| !unit.is_empty());
        let Some(first) = named.next().filter(|_| self.unit.is_none() && value.unit.is_empty())
        else {
            let own =
                if value.unit.is_empty() && self.axis.is_some() { COUNTS } else { &value.unit };
            return Ok(self.unit.clone().unwrap_or(own.into()));
        };
        if self.axis.is_some() || !is_distance(first) && named.all(|unit| unit == first) {
            return Ok(first.clone());
        }
        Err(Error::usage(format!("the limits of {name:?} have a unit, and its value has none"))
            .hint("name that with `unit: \"mm\"`, or with `axis: x` if it is in counts"))
    }

    /// The measurement that `value` belongs to, still empty, and `value` in its unit.
    pub fn apply(
        self,
        name: &str,
        value: Reading,
        counts: Counts,
    ) -> Result<(Measurement, Reading)> {
        let mistake = |message: String| Err(Error::usage(message));
        let empty = Measurement { name: name.into(), ..Measurement::default() };
        let is_ranged = self.min.is_some() || self.max.is_some();
        let is_numeric = is_ranged || self.unit.is_some() || self.axis.is_some();
        if matches!(&value, Reading::Text(text) if text.len() > LONGEST_TEXT) {
            return mistake(format!("the text of {name:?} is longer than {LONGEST_TEXT} bytes"));
        } else if self.equals.is_some() && is_ranged {
            return mistake(format!("{name:?} can have `equals`, or else `min` and `max`"));
        } else if value.number().is_none() && !is_numeric {
            let equals = self.equals.as_ref().map(Reading::to_string);
            return Ok((Measurement { is_text: true, equals, ..empty }, value));
        }
        let limit =
            |own: &Option<Reading>| own.as_ref().or(self.equals.as_ref()).map(amount).transpose();
        let (value, min, max) = (amount(&value)?, limit(&self.min)?, limit(&self.max)?);
        let unit = self.unit_for(name, &value, &Vec::from_iter(min.iter().chain(&max)))?;
        let convert = |it: &Amount| match (&self.axis, it.unit.is_empty(), unit == COUNTS) {
            (Some(axis), true, false) => Ok(it.value / counts_in(counts, axis, &unit)?),
            (Some(axis), false, true) => Ok(it.value * counts_in(counts, axis, &it.unit)?),
            _ => it.in_unit(&unit).ok_or_else(|| {
                let error = Error::usage(format!("{name:?} is in {unit:?}, not in {:?}", it.unit));
                if unit == COUNTS { error.hint("say whose counts with `axis: x`") } else { error }
            }),
        };
        let [min, max] = [min, max].map(|limit| limit.as_ref().map(convert).transpose());
        let (min, max, value) = (min?, max?, convert(&value)?);
        if !value.is_finite() {
            return mistake(format!("expected a number, not {value:?}"));
        } else if min.zip(max).is_some_and(|(min, max)| min > max) {
            return mistake(format!("the `min` of {name:?} is above its `max`"));
        }
        Ok((Measurement { unit, min, max, ..empty }, Reading::Number(value)))
    }
}
