//! What every axis operation answers, and the one that only asks.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{AxisRef, Diagnosis, DriveState};
use crate::{
    Position, Result,
    call::RingCall,
    devices::cia402::{
        objects,
        state::{Mode, StatusWord},
    },
    link::{join_all, together},
    motion::{Axis, with_followers},
    ops::{
        Call, Operation, Session,
        encoder::{self, Reading, ZeroEncoders},
        select::{leave_out_absent, of_those_asked},
    },
};

/// The axes that a request named, after it was carried out.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Reply {
    /// In the order of the request. After a motion, their followers come too.
    pub axes: Vec<AxisReport>,
}

/// One axis. Positions are in the drive's counts, which on a stepper are microsteps, in the axis's
/// direction and from its zero. On a modulo axis they lie within the first turn.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(remote = "Self")]
#[schemars(!remote)]
#[non_exhaustive]
pub struct AxisReport {
    /// Its number.
    pub axis: usize,
    /// Its name in the machine file, or else its number.
    pub name: String,
    /// The device that drives it.
    pub device: Position,
    /// The drive's family, such as `CiA 402`.
    #[serde(default)]
    pub family: String,
    /// The drive's power state.
    pub state: DriveState,
    /// The mode of operation: `none`, `pp`, `pv`, `hm`, `csp`, `csv` and so on.
    pub mode: String,
    /// Where the drive holds it to be; on a stepper, the step counter.
    #[serde(rename = "position")]
    pub counts: i64,
    /// The low 32 bits of [`counts`](Self::counts).
    #[serde(skip)]
    pub position: i32,
    /// The drive's velocity value, in counts a second if its unit is known; 0 if it has none.
    pub velocity: i32,
    /// The measured position; `None` on a stepper whose encoder is not set up.
    #[serde(rename = "encoder")]
    pub encoder_counts: Option<i64>,
    /// The low 32 bits of [`encoder_counts`](Self::encoder_counts).
    #[serde(skip)]
    pub encoder: Option<i32>,
    /// Whether it has its zero, from homing or from an absolute encoder.
    #[serde(default)]
    pub homed: bool,
    /// Why it has lost the zero that it had.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub zero_lost: Option<String>,
    /// `position` in `unit`, if the machine file gives the axis a scale.
    pub scaled_position: Option<f64>,
    /// `encoder` in `unit`.
    #[serde(default)]
    pub scaled_encoder: Option<f64>,
    /// `velocity` in `unit` a second.
    #[serde(default)]
    pub scaled_velocity: Option<f64>,
    /// The unit of the scaled values.
    pub unit: Option<String>,
    /// Whether a motion command is still running on it.
    pub busy: bool,
    /// Object 0x6041.
    pub status_word: u16,
    /// The status word's set bits in words.
    pub flags: Vec<String>,
    /// Switches, driver flags and emergencies; only [`Status`] reads them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub diagnosis: Option<Diagnosis>,
    /// The diagnosis's error code in words.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fault: Option<String>,
    /// The encoder on a board that the machine file gives it. Only [`Status`] reads it, and only
    /// while the ring is in OP.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub board_encoder: Option<Reading>,
}

impl AxisReport {
    fn with_low_bits(self) -> Self {
        Self {
            position: self.counts as i32,
            encoder: self.encoder_counts.map(|it| it as i32),
            ..self
        }
    }
}

impl Serialize for AxisReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Self::serialize(self, serializer)
    }
}

impl<'de> Deserialize<'de> for AxisReport {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer).map(Self::with_low_bits)
    }
}

impl Axis {
    /// In counts a second, or else in the drive's unit.
    pub(super) async fn velocity(&self) -> Result<f64> {
        Ok(match self.drive.velocity().await? {
            Some(velocity) => velocity,
            None => {
                (self.drive.read_optional(objects::VELOCITY).await?.unwrap_or(0)
                    * self.drive.sign()) as f64
            }
        })
    }

    pub(crate) async fn report(&self) -> Result<AxisReport> {
        let drive = &self.drive;
        let status = StatusWord(drive.read(objects::STATUS_WORD).await? as u16);
        let mode = drive.read_optional(objects::MODE_DISPLAY).await?.unwrap_or(0);
        // A drive with a fault refuses some settings, and is the one to be looked at.
        let is_confirmed = self.confirm_zero().await.is_ok();
        let encoder = drive.encoder().await?.map(|encoder| self.wrapped(encoder));
        let (position, velocity) = (self.wrapped(drive.position().await?), self.velocity().await?);
        let (scaled_position, unit) = self.in_units(position).unzip();
        let scaled = |counts: f64| self.in_units(counts).map(|(value, _)| value);
        let report = AxisReport {
            axis: drive.number,
            name: self.name(),
            device: drive.device.position,
            family: drive.family.name.to_string(),
            state: status.state(),
            mode: Mode::name_of(mode),
            counts: position.round() as i64,
            position: 0,
            velocity: velocity.round() as i32,
            encoder_counts: encoder.map(|encoder| encoder.round() as i64),
            encoder: None,
            homed: is_confirmed && self.is_homed(),
            zero_lost: self.loss(),
            scaled_position,
            scaled_encoder: encoder.and_then(scaled),
            scaled_velocity: drive.units.get().velocity.and(scaled(velocity)),
            unit,
            busy: self.is_busy(),
            status_word: status.0,
            flags: status.flags(Mode::from_code(mode)).map(String::from).collect(),
            diagnosis: None,
            fault: None,
            board_encoder: None,
        };
        Ok(report.with_low_bits())
    }
}

impl Reply {
    pub(super) async fn of(axes: &[Rc<Axis>]) -> Result<Self> {
        Ok(Self { axes: together(axes.iter().map(|axis| axis.report())).await? })
    }

    /// As [`of`](Self::of). Where none was named, an axis that gives no report is left out.
    pub(super) async fn of_those_asked(axes: &[Rc<Axis>], is_all: bool) -> Result<Self> {
        let reports = join_all(axes.iter().map(|axis| axis.report())).await;
        Ok(Self { axes: of_those_asked(reports, axes, is_all)? })
    }

    /// As [`of`](Self::of), with a warning for each motor that did not follow its steps.
    pub(super) async fn after_motion(axes: &[Rc<Axis>], call: &RingCall) -> Result<Self> {
        let axes = with_followers(axes);
        Self::of(&axes).await?.with_slip_warnings(&axes, call).await
    }

    pub(super) async fn with_slip_warnings(
        self,
        axes: &[Rc<Axis>],
        call: &RingCall,
    ) -> Result<Self> {
        for axis in axes {
            let report = self.axes.iter().find(|it| it.axis == axis.drive.number && !it.busy);
            if let Some(report) = report
                && let Some(encoder) = report.encoder_counts
                && axis.has_slipped(axis.shortest(report.counts - encoder)).await?
            {
                let (drive, name) = (&axis.drive, &report.name);
                let (steps, encoder) = (drive.at(report.counts), drive.at(encoder));
                let zero = report.zero_lost.as_ref().map_or("", |_| "; it needs homing");
                call.warn(format!(
                    "{drive} has stepped to {steps}, but its encoder is at {encoder}: the motor has lost \
                     steps, or the encoder is set up wrongly (see `ecatctl encoder check {name}`){zero}"
                ));
            }
        }
        Ok(self)
    }
}

/// Reads the state of axes. It enables nothing, and needs no process data.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Status {
    /// The axes; none means all.
    pub axes: Vec<AxisRef>,
}

impl Operation for Status {
    const NAME: &'static str = "axis.status";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let is_all = self.axes.is_empty();
        let encoders = ZeroEncoders::find(session, call).ok();
        let (mut reply, in_op) =
            session.on_axes(call, self.axes, async move |ring, call, mut axes| {
                if is_all {
                    axes = leave_out_absent(axes, |axis| &axis.drive.device, &call)?;
                }
                let in_op = ring.master.cycle().is_some_and(|cycle| !cycle.has_fault());
                if let Some(encoders) = encoders.filter(|_| in_op) {
                    encoders.read(&ring, &call, &axes).await;
                }
                let reports = ring.master.bus().join_in_slices(axes.iter().map(async |axis| {
                    let set_up = axis.set_up_measuring().await;
                    let mut report = axis.report().await?;
                    if let Err(error) = set_up {
                        call.warn(error.message);
                    }
                    report.diagnosis = Some(axis.drive.diagnose().await?);
                    report.fault = report.diagnosis.as_ref().and_then(Diagnosis::fault);
                    Ok(report)
                }));
                let reports = reports.await;
                let reply = Reply { axes: of_those_asked(reports, &axes, is_all)? };
                Ok((reply, in_op))
            })?;
        let machine = session.machine()?;
        let has_own = |axis| machine.axes.get(&axis).is_some_and(|it| it.encoder.is_some());
        for report in reply.axes.iter_mut().filter(|report| has_own(report.axis)) {
            let name = &report.name;
            let read = encoder::Read { encoders: vec![name.as_str().into()], ..Default::default() };
            // Looking must neither start the ring nor clear its fault.
            match in_op.then(|| read.run(session, call)) {
                Some(Ok(mut readings)) => report.board_encoder = readings.encoders.pop(),
                Some(Err(error)) => call.warn(error.message),
                None => call.warn(format!(
                    "axis {name} has its encoder on a board, which needs OP: `ecatctl encoder read {name}` reads it"
                )),
            }
        }
        Ok(reply)
    }
}
