//! Numbers as text that is small, exact, and quick for a browser to read.

use std::io::{self, Write};

use base64::{Engine, prelude::BASE64_STANDARD};
use flate2::{Compression, write::ZlibEncoder};

const MOST_DECIMALS: i32 = 12;
/// Sums of whole numbers are exact up to here.
const MOST_WHOLE: f64 = (1u64 << 51) as f64;

/// The least power of ten that makes all `values` whole, if there is one.
fn factor(values: &[f64]) -> Option<f64> {
    let fits = |factor: &f64| {
        let is_kept = |it: &f64| {
            let whole = (it * factor).round();
            whole.abs() < MOST_WHOLE && whole / factor == *it
        };
        values.iter().all(|it| it.is_nan() || is_kept(it))
    };
    (0..=MOST_DECIMALS).map(|decimals| 10f64.powi(decimals)).find(fits)
}

/// A JSON array, deflated and in base64. It starts with a factor: if that is 0 the values follow,
/// else the steps from each to the next, times the factor. A NaN is `null`.
pub(super) fn pack(values: &[f64]) -> io::Result<String> {
    let (factor, mut text, mut last) = (factor(values), Vec::new(), 0);
    write!(text, "[{}", factor.unwrap_or(0.0))?;
    for value in values {
        match factor {
            _ if value.is_nan() => text.extend(b",null"),
            Some(factor) => {
                let whole = (value * factor).round() as i64;
                write!(text, ",{}", whole - std::mem::replace(&mut last, whole))?;
            }
            None => write!(text, ",{value:e}")?,
        }
    }
    text.push(b']');
    let mut packed = ZlibEncoder::new(Vec::new(), Compression::new(3));
    packed.write_all(&text)?;
    Ok(BASE64_STANDARD.encode(packed.finish()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unpacked(values: &[f64]) -> String {
        let bytes = BASE64_STANDARD.decode(pack(values).unwrap()).unwrap();
        io::read_to_string(flate2::read::ZlibDecoder::new(&bytes[..])).unwrap()
    }

    #[test]
    fn decimals_become_steps_and_all_else_stays_as_it_is() {
        assert_eq!(unpacked(&[1.5, f64::NAN, 1.25, -0.07]), "[100,150,null,-25,-132]");
        assert_eq!(unpacked(&[1e300, 0.5]), "[0,1e300,5e-1]");
    }
}
