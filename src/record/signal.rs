//! One value over time: where it comes from, and what its numbers mean.

use std::rc::Rc;

use futures::future::LocalBoxFuture;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    DataType, Result,
    machine::{scale::Scale, units::PER_TIME},
    master::{Cycle, Device},
    wire::reader::sign_extend,
};

/// What a recorded signal is.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SignalInfo {
    /// As it was asked for, such as `x.position`.
    pub name: String,
    /// None for counts, and for a device's own numbers.
    pub unit: Option<String>,
    /// Whether it is asked for now and then. Each value then stands in the cycle in which its reply
    /// came, and the cycles between have none.
    pub polled: bool,
    /// The device and the object, or how it is worked out.
    pub source: String,
}

/// A signal as the threads beside the ring's know it.
#[derive(Debug, Clone, Default)]
pub(crate) struct Column {
    pub info: SignalInfo,
    /// The raw values in one of its unit, if they are not shown as they are.
    size: Option<f64>,
    /// The scale, for a distance or with an order of 1 a speed.
    pub scale: Option<(Scale, usize)>,
    is_single_float: bool,
}

impl Column {
    /// A raw value in its unit, with no more decimals than tell one count from the next.
    pub fn value(&self, raw: f64) -> f64 {
        match self.size {
            Some(size) => {
                let power = 10f64.powf((size * 1.001).log10().ceil().clamp(0.0, 14.0) + 1.0);
                (raw / size * power).round() / power + 0.0
            }
            None if self.is_single_float => (raw as f32).to_string().parse().unwrap_or(raw),
            None => raw + 0.0,
        }
    }

    /// The same without rounding, which would allocate.
    pub fn unrounded(&self, raw: f64) -> f64 {
        raw / self.size.unwrap_or(1.0)
    }

    pub fn heading(&self) -> String {
        let SignalInfo { name, unit, .. } = &self.info;
        unit.as_ref().map_or(name.clone(), |unit| format!("{name} [{unit}]"))
    }
}

pub(crate) type Take = Box<dyn Fn(&Cycle, u64) -> Option<f64>>;
pub(crate) type Poll = Box<dyn Fn() -> LocalBoxFuture<'static, Result<Option<f64>>>>;

/// How raw values are had. `None` is a value that is not known.
pub(crate) enum Tap {
    /// From the process image, in the cycle at this time. It must not allocate.
    Cyclic(Take),
    Polled(Poll),
}

impl Tap {
    pub fn cyclic(take: impl Fn(&Cycle, u64) -> Option<f64> + 'static) -> Self {
        Self::Cyclic(Box::new(take))
    }

    pub fn polled(ask: impl AsyncFn() -> Result<Option<f64>> + 'static) -> Self {
        let ask = Rc::new(ask);
        Self::Polled(Box::new(move || {
            let ask = ask.clone();
            Box::pin(async move { ask().await })
        }))
    }
}

/// A signal on the ring thread. It is good for one cycle's mapping.
pub(crate) struct Signal {
    pub column: Column,
    pub device: Rc<Device>,
    pub tap: Tap,
}

impl Signal {
    pub fn new(device: &Rc<Device>, source: impl std::fmt::Display, tap: Tap) -> Self {
        let (polled, source) = (matches!(tap, Tap::Polled(_)), format!("{device}: {source}"));
        let info = SignalInfo { polled, source, ..SignalInfo::default() };
        Self { column: Column { info, ..Column::default() }, device: device.clone(), tap }
    }

    pub fn named(mut self, name: impl Into<String>) -> Self {
        self.column.info.name = name.into();
        self
    }

    /// Its raw values are counts of `scale`, a second to the power `order`.
    pub fn in_counts(mut self, scale: Scale, order: usize) -> Self {
        self.column.scale = Some((scale, order));
        match scale.unit() {
            Some((size, unit)) => self.in_unit(size, &format!("{unit}{}", PER_TIME[order])),
            None => self,
        }
    }

    pub fn in_unit(mut self, size: f64, unit: &str) -> Self {
        (self.column.size, self.column.info.unit) = (Some(size), Some(unit.into()));
        self
    }

    pub fn of_type(mut self, data_type: DataType) -> Self {
        self.column.is_single_float = data_type == DataType::Float;
        self
    }
}

/// The number that `bits` stand for; `None` for text, bytes, and a float that is none.
pub(crate) fn number_of(data_type: DataType, bits: u64) -> Option<f64> {
    let number = match data_type {
        DataType::Bool => f64::from(bits != 0),
        DataType::Int(width) => sign_extend(bits, width.into()) as f64,
        DataType::Uint(_) => bits as f64,
        DataType::Float => f32::from_bits(bits as u32).into(),
        DataType::Double => f64::from_bits(bits),
        DataType::String | DataType::OctetString => return None,
    };
    number.is_finite().then_some(number)
}
