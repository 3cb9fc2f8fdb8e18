//! The units in which a drive takes speeds and accelerations.
//!
//! Objects 0x60A8 to 0x60AA each hold a power of ten, a numerator and a denominator, from the top
//! byte down. A drive that has none of them, and no factor, is taken to count in seconds.

use std::f64::consts::TAU;

use super::{Drive, Ramp, objects::*};
use crate::{
    ErrorKind, Result,
    machine::{axis::AxisConfig, scale::Scale, units::Quantity},
    wire::DataType::Uint,
};

/// A rate is not sent in a unit that would change it by more than this share.
const ROUNDING: f64 = 0.02;

/// The counts that one of each unit stands for; `None` where that is not known.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Units {
    pub velocity: Option<f64>,
    pub acceleration: Option<f64>,
    /// Of the speeds of vl mode, which are in rpm unless the machine file says otherwise.
    pub vl: Option<f64>,
    /// Where the drive declares the first two, and as what, for messages.
    declared: [(Object, u32); 2],
}

impl Default for Units {
    fn default() -> Self {
        Self {
            velocity: Some(1.0),
            acceleration: Some(1.0),
            vl: None,
            declared: [(VELOCITY_UNIT, 0), (ACCELERATION_UNIT, 0)],
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Dimension {
    /// In turns of the gear's output.
    Angle,
    /// In metres.
    Length,
    Increments,
    /// The drive's unit of position, whatever that is.
    Plain,
}

/// The numerator of a unit object, with its power of ten.
fn measure(unit: u32) -> Option<(Dimension, f64)> {
    let [power, name, ..] = unit.to_be_bytes();
    let (dimension, size) = match name {
        0x00 => (Dimension::Plain, 1.0),
        0x01 => (Dimension::Length, 1.0),
        0xC1 => (Dimension::Length, 0.0254),
        0x10 => (Dimension::Angle, 1.0 / TAU),
        0x40 => (Dimension::Angle, 1.0 / 400.0),
        0x41 => (Dimension::Angle, 1.0 / 360.0),
        0x42 => (Dimension::Angle, 1.0 / 21_600.0),
        0x43 => (Dimension::Angle, 1.0 / 1_296_000.0),
        0xB4 => (Dimension::Angle, 1.0),
        0xB5 => (Dimension::Increments, 1.0),
        _ => return None,
    };
    Some((dimension, size * 10f64.powi((power as i8).into())))
}

/// What a drive says of its units. A factor that it lacks is 1.
#[derive(Debug, Clone, Copy)]
struct Declared {
    /// Objects 0x60A8 to 0x60AA; 0 where there is none.
    units: [u32; 3],
    /// Objects 0x608F, 0x6091, 0x6092, 0x6096 and 0x6097.
    factors: [f64; 5],
}

impl Declared {
    fn counts_per_rev(self) -> Option<f64> {
        let [increments, gear, feed, ..] = self.factors;
        let increments = Some(increments).filter(|&it| it > 1.0);
        match measure(self.units[0])? {
            (Dimension::Angle, size) => Some(1.0 / (size * gear)),
            (Dimension::Increments, size) => Some(increments? / size),
            _ if feed != 1.0 => Some(feed / gear),
            (Dimension::Plain, _) => Some(increments? / gear),
            (Dimension::Length, _) => None,
        }
    }

    /// The counts in the numerator of `unit`.
    fn counts_in(self, unit: u32, counts_per_rev: Option<f64>) -> Option<f64> {
        let [increments, gear, ..] = self.factors;
        match (measure(unit)?, measure(self.units[0])) {
            ((Dimension::Plain, size), _) => Some(size),
            ((own, size), Some((other, count))) if own == other => Some(size / count),
            ((Dimension::Angle, size), _) => Some(size * gear * counts_per_rev?),
            ((Dimension::Increments, size), _) if increments > 1.0 => {
                Some(size * counts_per_rev? / increments)
            }
            ((Dimension::Increments, size), Some((Dimension::Plain, _))) => Some(size),
            _ => None,
        }
    }

    fn velocity(self, counts_per_rev: Option<f64>) -> Option<f64> {
        let unit = self.units[1];
        let seconds = match unit.to_be_bytes()[2] {
            _ if unit == 0 => 1.0,
            0x03 => 1.0,
            0x47 => 60.0,
            0x48 => 3600.0,
            _ => return None,
        };
        Some(self.counts_in(unit, counts_per_rev)? / seconds / self.factors[3])
    }

    /// Without a unit of its own, it is one of `velocity` in a second.
    fn acceleration(self, counts_per_rev: Option<f64>, velocity: Option<f64>) -> Option<f64> {
        let size = match self.units[2].to_be_bytes() {
            [0, 0, 0, 0] => velocity,
            [_, _, 0x57, _] => self.counts_in(self.units[2], counts_per_rev),
            // maxon's code for rpm, in a second.
            [power, 0xC0, 0x03, _] => {
                let turn = u32::from_be_bytes([power, 0xB4, 0, 0]);
                self.counts_in(turn, counts_per_rev).map(|turn| turn / 60.0)
            }
            _ => None,
        };
        Some(size? / self.factors[4])
    }
}

impl Drive {
    /// The quotient of an object's two entries; 1 if it has none.
    pub(super) async fn factor(&self, index: u16) -> Result<f64> {
        let entry = async |subindex| {
            let value = self.read_optional(Object::new(index, subindex, Uint(32))).await;
            value.map(|value| value.filter(|&value| value > 0))
        };
        let Some(above) = entry(1).await? else { return Ok(1.0) };
        Ok(above as f64 / entry(2).await?.unwrap_or(1) as f64)
    }

    async fn declared(&self) -> Result<Declared> {
        let mut declared = Declared { units: [0; 3], factors: [1.0; 5] };
        // A stepper's 0x608F is about its encoder, not about its steps.
        if let Some((microsteps, full_steps)) = self.step_sizes().await? {
            declared.factors[0] = microsteps as f64 * full_steps as f64;
            return Ok(declared);
        }
        let objects = [POSITION_UNIT, VELOCITY_UNIT, ACCELERATION_UNIT];
        for (unit, object) in declared.units.iter_mut().zip(objects) {
            *unit = self.read_optional(object).await?.unwrap_or(0) as u32;
        }
        let indices = [0x608F, 0x6091, 0x6092, 0x6096, 0x6097];
        for (factor, index) in
            declared.factors.iter_mut().zip(indices).skip(self.is_open_loop().into())
        {
            *factor = self.factor(index).await?;
        }
        Ok(declared)
    }

    /// Asks the drive for its scale and its units, where `config` does not give them. Returns the
    /// counts in a turn by the drive's own account.
    pub async fn learn_units(&self, config: &AxisConfig) -> Result<Option<f64>> {
        let (declared, mut scale) = (self.declared().await?, config.scale());
        let own = declared.counts_per_rev();
        if self.family.step_keys().is_some() {
            scale.counts_per_rev = own;
        } else if let Some((given, own)) = scale.counts_per_rev.zip(own)
            && declared.units[0] != 0
            && config.velocity_unit.is_none()
            && (given / own - 1.0).abs() > 1e-3
        {
            let what = format!("declares {own} counts in a turn, and `counts_per_rev` is {given}");
            return Err(self.error(ErrorKind::Difference, what).hint(format!(
                "leave that key out {}; if the drive is wrong, give its `velocity_unit` too",
                self.section()
            )));
        }
        // So that a bare speed is in rpm.
        let of_inverter = self.lacks_position().await?.then_some(60.0);
        scale.counts_per_rev = scale.counts_per_rev.or(of_inverter).or(own);
        self.scale.set(scale);
        let given = self.unit_size(scale, "velocity_unit", config.velocity_unit)?;
        let mut sources =
            [(VELOCITY_UNIT, declared.units[1]), (ACCELERATION_UNIT, declared.units[2])];
        let mut is_understood = true;
        if let Some(plain) = &self.family.plain_units
            && let Some(other) =
                self.read_optional(plain.selector).await?.filter(|&it| it != plain.value)
        {
            (sources, is_understood) = ([(plain.selector, other as u32); 2], false);
        }
        let velocity = given.or(declared.velocity(scale.counts_per_rev).filter(|_| is_understood));
        let acceleration = self.unit_size(scale, "acceleration_unit", config.acceleration_unit)?;
        self.units.set(Units {
            velocity,
            acceleration: acceleration.or(declared
                .acceleration(scale.counts_per_rev, velocity)
                .filter(|_| is_understood)),
            vl: given.or(scale.counts_per_rev.map(|turn| turn / 60.0)),
            declared: sources,
        });
        Ok(own)
    }

    fn unit_size<const ORDER: usize>(
        &self,
        scale: Scale,
        key: &str,
        given: Option<Quantity<ORDER>>,
    ) -> Result<Option<f64>> {
        given.map(|size| scale.motor_counts(size)).transpose().map_err(|line| {
            self.error(ErrorKind::Usage, format!("has no scale for its `{key}`"))
                .hint(format!("put a line like {line} {}", self.section()))
        })
    }

    /// The size of its unit of velocity (`order` 1) or acceleration (2).
    pub fn unit(&self, order: usize) -> Result<f64> {
        let Units { velocity, acceleration, declared, .. } = self.units.get();
        [velocity, acceleration][order - 1].ok_or_else(|| {
            let at = usize::from(velocity.is_some());
            let (object, code) = declared[at];
            let object = self.id(object).unwrap_or(object.first);
            let (what, example) = [("velocity", "rpm"), ("acceleration", "rpm/s")][at];
            let hint = match self.scale.get().counts_per_rev {
                None => "put the counts in one turn, such as counts_per_rev = 4096,".into(),
                Some(_) => format!("say what it is, such as {what}_unit = \"{example}\","),
            };
            let what = format!(
                "has a unit of {what} ({object} = 0x{code:08X}) whose size in counts is not known"
            );
            self.error(ErrorKind::Refused, what).hint(format!("{hint} {}", self.section()))
        })
    }

    /// A speed (`order` 1) or an acceleration (2) in the drive's unit. Only 0 becomes 0.
    pub fn rate_value(&self, counts: f64, order: usize) -> Result<i64> {
        Ok(whole(counts / self.unit(order)?))
    }

    /// Refuses a rate that `object` cannot hold nearly enough, in a unit of `size` counts.
    pub fn check_rate(&self, object: Object, counts: f64, size: f64, order: usize) -> Result<()> {
        let (value, scale) = (whole(counts / size), self.scale.get());
        let most = object.data_type.range().map_or(0, |range| *range.end()) as f64;
        let why = if value.abs() as f64 > most {
            format!("it takes at most {}", scale.amount(most * size, order))
        } else if (value as f64 * size - counts).abs() > (counts.abs() * ROUNDING).max(0.5) {
            format!("it takes only multiples of {}", scale.amount(size, order))
        } else {
            return Ok(());
        };
        let (rate, object) = (scale.amount(counts, order), object.on(self.channel));
        Err(self.error(ErrorKind::Refused, format!("cannot be given {rate} in {object}: {why}")))
    }

    /// Refuses ramps that a profile mode cannot be given.
    pub fn check_ramp(&self, ramp: Ramp) -> Result<()> {
        self.check_rate(ACCELERATION, ramp.acceleration, self.unit(2)?, 2)?;
        self.check_rate(DECELERATION, ramp.deceleration, self.unit(2)?, 2)
    }

    /// The drive's own value of a rate, in counts; `None` if it is 0.
    pub async fn own_rate(&self, object: Object, order: usize) -> Result<Option<f64>> {
        let own = self.read_optional(object).await?.filter(|&own| own > 0);
        own.map(|own| Ok(own as f64 * self.unit(order)?)).transpose()
    }

    /// The drive's velocity value in counts a second; `None` if its unit is not known.
    pub async fn velocity(&self) -> Result<Option<f64>> {
        let (object, size) = self.velocity_object().await?;
        let value = self.read_optional(object).await?.unwrap_or(0) * self.sign();
        Ok(size.map(|size| value as f64 * size))
    }

    /// The object that has its velocity, and the counts a second in that one's unit, if known.
    pub async fn velocity_object(&self) -> Result<(Object, Option<f64>)> {
        Ok(match self.lacks_position().await? {
            true => (VL_VELOCITY, self.vl_unit().await.ok()),
            false => (VELOCITY, self.units.get().velocity),
        })
    }

    /// The size of its unit in vl mode, after its dimension factor.
    pub async fn vl_unit(&self) -> Result<f64> {
        let size = self.units.get().vl.ok_or_else(|| {
            self.error(
                ErrorKind::Refused,
                "takes rpm in vl mode, and the counts in a turn are not known",
            )
            .hint(format!("put a line like counts_per_rev = 4096 {}", self.section()))
        })?;
        Ok(size * self.factor(0x604C).await?)
    }
}

/// The nearest whole number that is not 0, unless `value` is.
pub(super) fn whole(value: f64) -> i64 {
    if value == 0.0 { 0 } else { value.abs().round().max(1.0).copysign(value) as i64 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn declared_units_become_counts() {
        let near = |value: Option<f64>| value.map(|value| (value * 1e3).round() / 1e3);
        let plain = [1.0; 5];
        for (units, factors, given, expected) in [
            ([0, 0, 0], plain, None, [None, Some(1.0), Some(1.0)]),
            ([0, 0, 0], [8192.0, 2.0, 1.0, 10.0, 0.5], None, [Some(4096.0), Some(0.1), Some(0.2)]),
            ([0, 0, 0], [8192.0, 1.0, 1e4, 1.0, 1.0], None, [Some(1e4), Some(1.0), Some(1.0)]),
            // maxon's, whose resolution is in no standard object.
            ([0xB50000, 0xB44700, 0xC00300], plain, None, [None; 3]),
            (
                [0xB50000, 0xB44700, 0xC00300],
                plain,
                Some(4096.0),
                [None, Some(68.267), Some(68.267)],
            ),
            // Nanotec's: tenths of a degree and rpm, here behind a gear.
            (
                [0xFF410000, 0xB44700, 0],
                [1.0, 5.0, 1.0, 1.0, 1.0],
                None,
                [Some(720.0), Some(60.0), Some(60.0)],
            ),
            // Micrometres, mm/s and m/s2.
            ([0xFA010000, 0xFD010300, 0x015700], plain, None, [None, Some(1e3), Some(1e6)]),
            ([0, 0xAC0300, 0], plain, Some(200.0), [None; 3]),
        ] {
            let declared = Declared { units, factors };
            let (own, turn) = (declared.counts_per_rev(), given.or(declared.counts_per_rev()));
            let velocity = declared.velocity(turn);
            assert_eq!([own, velocity, declared.acceleration(turn, velocity)].map(near), expected);
        }
    }
}
