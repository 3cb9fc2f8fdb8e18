//! One number from each of some axes, quickly enough to be asked in a loop.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Distance, Dynamics};
use crate::{
    Error, Result,
    devices::cia402::objects,
    link::together,
    motion::Axis,
    ops::{
        Call, Operation, Session,
        encoder::{self, not_set_up},
    },
};

/// Reads one number from each axis. Values that are in the process data come from the same cycle.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Probe {
    /// The axes; none means all.
    #[serde(default)]
    pub axes: Vec<AxisRef>,
    /// What to read.
    pub what: Probed,
}

/// What a [`Probe`] reads.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Probed {
    /// The axis's number.
    Number,
    /// Where the drive holds it to be; on a stepper, the step counter.
    Position,
    /// The measured position.
    Encoder,
    /// The drive's velocity value, in counts a second.
    Velocity,
    /// 1 while a motion command runs on it, else 0.
    Busy,
    /// This distance in the axis's counts.
    Counts(Distance),
    /// These counts in the machine file's unit.
    Units(i32),
    /// The same, for counts of 64 bits.
    LongUnits(i64),
    /// 1 if it has its zero, else 0.
    Homed,
    /// Its torque, in percent of the rated one.
    Torque,
    /// The speed that a move takes if none is given.
    Speed,
    /// The counts in one turn of its motor.
    Turn,
    /// 1 on a stepper, else 0.
    OpenLoop,
    /// Its place among the axes of the ring, which is its number unless axes are bound to devices.
    Place,
    /// By how many counts it stands above this position: by its encoder, or else by its steps.
    Deviation(Distance),
}

impl Probed {
    async fn read(self, axis: &Axis) -> Result<f64> {
        Ok(match self {
            Self::Number => axis.drive.number as f64,
            Self::OpenLoop => axis.drive.is_open_loop().into(),
            Self::Turn => axis.motor_turn()?,
            Self::Place => axis.drive.place as f64,
            Self::Position => axis.wrapped(axis.drive.position().await?).round(),
            Self::Encoder => axis.wrapped(axis.drive.measured_position().await?).round(),
            Self::Velocity => axis.velocity().await?.round(),
            Self::Torque => {
                (axis.drive.read(objects::TORQUE).await? * axis.drive.sign()) as f64 / 10.0
            }
            Self::Speed => axis.ramp(&Dynamics::default()).await?.speed,
            Self::Homed => axis.confirm_zero().await.map(|()| axis.is_homed())?.into(),
            Self::Busy => axis.is_busy().into(),
            Self::Counts(distance) => axis.counts(distance)? as f64,
            Self::Deviation(position) => {
                let measured = axis.drive.measured_position().await?;
                axis.shortest(measured - axis.counts(position)?) as f64
            }
            Self::Units(counts) => in_units(axis, counts.into())?,
            Self::LongUnits(counts) => in_units(axis, counts as f64)?,
        })
    }
}

fn in_units(axis: &Axis, counts: f64) -> Result<f64> {
    axis.in_units(counts).map(|(value, _)| value).ok_or_else(|| {
        Error::usage(format!("{} has no unit", axis.drive))
            .hint(format!("set `travel_per_rev` {}", axis.section()))
    })
}

impl Operation for Probe {
    const NAME: &'static str = "axis.probe";
    type Reply = Vec<f64>;

    fn run(self, session: &Session, call: &Call) -> Result<Vec<f64>> {
        let what = self.what;
        let read = encoder::Read { encoders: self.axes.clone(), ..Default::default() };
        if matches!(what, Probed::Encoder) && read.names_a_board(session)? {
            return Ok(read
                .run(session, call)?
                .encoders
                .iter()
                .map(|it| it.position as f64)
                .collect());
        }
        session.on_axes(call, self.axes, async move |_, _, axes| {
            for axis in axes
                .iter()
                .filter(|_| !matches!(what, Probed::Number | Probed::Place | Probed::Busy))
            {
                axis.set_up_measuring().await?;
                if matches!(what, Probed::Encoder) && axis.drive.encoder().await?.is_none() {
                    return Err(not_set_up(axis));
                }
            }
            together(axes.iter().map(|axis| what.read(axis))).await
        })
    }
}
