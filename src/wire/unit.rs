//! The unit of an object: a power of ten, a numerator and a denominator, from the highest byte down
//! (ETG.1004, CiA 303-2).

/// Codes from 0xA0 on are a profile's own, and only CiA 402's are known here.
fn symbol(code: u8) -> Option<&'static str> {
    Some(match code {
        0x01 => "m",
        0x02 => "kg",
        0x03 => "s",
        0x04 => "A",
        0x05 => "K",
        0x10 => "rad",
        0x20 => "Hz",
        0x21 => "N",
        0x22 => "Pa",
        0x23 => "J",
        0x24 => "W",
        0x26 => "V",
        0x27 => "F",
        0x28 => "Ω",
        0x2C => "H",
        0x2D => "°C",
        0x41 => "°",
        0x47 => "min",
        0x48 => "h",
        0x56 => "Nm",
        0x57 => "s²",
        0xB4 => "rev",
        0xB5 => "counts",
        _ => return None,
    })
}

/// Such as `mA` or `0.1 V/A`; `None` unless all its parts are known.
pub(crate) fn in_words(code: u32) -> Option<String> {
    let [power, above, below, _] = code.to_be_bytes();
    let power = i32::from(power as i8);
    let takes_prefix = matches!(above, 0x01 | 0x03..=0x2C | 0x56);
    let prefixes = [(-9, "n"), (-6, "µ"), (-3, "m"), (3, "k"), (6, "M")];
    let prefix = prefixes.into_iter().find(|&(own, _)| own == power && takes_prefix);
    let scale = match prefix {
        Some((_, prefix)) => prefix.to_owned(),
        None if power == 0 => String::new(),
        None => format!("{} ", format!("1e{power}").parse::<f64>().ok()?),
    };
    let above = match (above, below, power) {
        (0, 0, -2) => return Some("%".into()),
        (0, 0, -3) => return Some("‰".into()),
        (0, 0, _) => return None,
        (0, _, 0) => "1".into(),
        (0, ..) => scale.trim_end().into(),
        _ => scale + symbol(above)?,
    };
    Some(if below == 0 { above } else { format!("{above}/{}", symbol(below)?) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_codes_of_vendors_files_read_as_units() {
        for (code, words) in [
            (0xFD04_0000, Some("mA")),
            (0xFE26_0000, Some("0.01 V")),
            (0xFF2D_0000, Some("0.1 °C")),
            (0xFD56_0400, Some("mNm/A")),
            (0xF703_0000, Some("ns")),
            (0x0000_4700, Some("1/min")),
            (0x00B4_4700, Some("rev/min")),
            (0xFF10_5700, Some("0.1 rad/s²")),
            (0xFE00_0000, Some("%")),
            (0xFD04_A100, None),
            (0, None),
        ] {
            assert_eq!(in_words(code).as_deref(), words, "{code:#X}");
        }
    }
}
