//! What every axis operation answers, and the one that only asks.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Diagnosis, DriveState};
use crate::{
    Position, Result,
    call::RingCall,
    devices::cia402::{
        objects,
        state::{Mode, StatusWord},
    },
    link::{join_all, together},
    motion::Axis,
    ops::{
        Call, Operation, Session,
        encoder::{self, Reading},
        select::{leave_out_absent, of_those_asked},
    },
};

/// The axes that a request named, after it was carried out.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Reply {
    /// In the order of the request.
    pub axes: Vec<AxisReport>,
}

/// One axis. Positions are in the drive's counts, which on a stepper are microsteps.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct AxisReport {
    /// Its number along the ring.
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
    pub position: i32,
    /// The drive's velocity value; 0 if it has none.
    pub velocity: i32,
    /// The measured position; `None` on a stepper whose encoder is not set up.
    pub encoder: Option<i32>,
    /// `position` in `unit`, if the machine file gives the axis a scale.
    pub scaled_position: Option<f64>,
    /// The unit of `scaled_position`.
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
    /// The encoder on a board that the machine file gives it. Only [`Status`] reads it, and only
    /// while the ring is in OP.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub board_encoder: Option<Reading>,
}

impl Axis {
    pub(crate) async fn report(&self) -> Result<AxisReport> {
        let drive = &self.drive;
        let status = StatusWord(drive.read(objects::STATUS_WORD).await? as u16);
        let mode = drive.read_optional(objects::MODE_DISPLAY).await?.unwrap_or(0);
        let encoder = drive.encoder().await?;
        let position = drive.position().await?;
        let (scaled_position, unit) = self.in_units(position).unzip();
        Ok(AxisReport {
            axis: drive.number,
            name: self.name(),
            device: drive.device.position,
            family: drive.family.name.to_string(),
            state: status.state(),
            mode: Mode::name_of(mode),
            position,
            velocity: drive.read_optional(objects::VELOCITY).await?.unwrap_or(0) as i32,
            encoder,
            scaled_position,
            unit,
            busy: self.is_busy(),
            status_word: status.0,
            flags: status.flags(Mode::from_code(mode)).map(String::from).collect(),
            diagnosis: None,
            board_encoder: None,
        })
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
        Self::of(axes).await?.with_slip_warnings(axes, call).await
    }

    pub(super) async fn with_slip_warnings(
        self,
        axes: &[Rc<Axis>],
        call: &RingCall,
    ) -> Result<Self> {
        for axis in axes {
            let report = self.axes.iter().find(|it| it.axis == axis.drive.number && !it.busy);
            if let Some(report) = report
                && let Some(encoder) = report.encoder
                && axis.has_slipped(report.position.wrapping_sub(encoder)).await?
            {
                call.warn(format!(
                    "{} counts {} steps, but its encoder is at {encoder}: the motor has lost \
                     steps, or the encoder is set up wrongly (see `ecatctl encoder check {}`)",
                    axis.drive, report.position, report.name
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
        let (mut reply, in_op) =
            session.on_axes(call, self.axes, async move |ring, call, mut axes| {
                if is_all {
                    axes = leave_out_absent(axes, |axis| &axis.drive.device, &call)?;
                }
                // A drive with a fault refuses some settings, and is the one to be looked at.
                let reports = join_all(axes.iter().map(async |axis| {
                    let set_up = axis.set_up_measuring().await;
                    let mut report = axis.report().await?;
                    if let Err(error) = set_up {
                        call.warn(error.message);
                    }
                    report.diagnosis = Some(axis.drive.diagnose().await?);
                    Ok(report)
                }));
                let reports = reports.await;
                let reply = Reply { axes: of_those_asked(reports, &axes, is_all)? };
                Ok((reply, ring.master.cycle().is_some_and(|cycle| !cycle.has_fault())))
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
