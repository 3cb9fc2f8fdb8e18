//! Catching the position of an encoder's index pulse.

use std::{cell::Cell, rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{not_set_up, source::BoardEncoder};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    machine::units::Distance,
    motion::{Axis, AxisRef, Dynamics, Ending, Positioning},
    ops::{Call, DeviceSelector, Operation, Session, mfc},
    ring::Ring,
    wire::text::format_duration,
};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
const POLL: Duration = Duration::from_millis(10);

/// Stores the encoder's position at the next pulse of its N channel, and a stepper's step counter.
/// A drive without a latch of its own does that with its touch probe.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Latch {
    /// The axis, or an ABN encoder on a board.
    pub axis: AxisRef,
    /// How far to move it. Without this, something else must turn the shaft.
    pub distance: Option<Distance>,
    /// How to move it.
    #[serde(default)]
    pub dynamics: Dynamics,
    /// How long to wait for something else to turn the shaft; 30 s if not given.
    #[serde(default, with = "crate::machine::units::OptionalTime")]
    pub timeout: Option<Duration>,
}

/// Where the index pulse came.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct LatchReply {
    /// The axis's name or number.
    pub name: String,
    /// The encoder's position, in the drive's counts.
    pub position: i32,
    /// The step counter, if the drive latched it.
    pub steps: Option<i32>,
    /// `position` in `unit`, if the machine file gives the axis a scale.
    #[serde(default)]
    pub scaled_position: Option<f64>,
    /// The unit of `scaled_position`.
    #[serde(default)]
    pub unit: Option<String>,
}

/// What to say, and what to advise, when no pulse came.
fn no_pulse(limit: Duration, moved: bool) -> (String, &'static str) {
    let when = if moved { "on the way".into() } else { format!("in {}", format_duration(limit)) };
    let hint = "turn the shaft a full turn, as with --move 1.1rev, and check the N wire";
    (format!("saw no index pulse {when}"), hint)
}

async fn wait_for_pulse(
    axis: &Axis,
    call: &RingCall,
    limit: Duration,
    moved: bool,
) -> Result<LatchReply> {
    let drive = &axis.drive;
    let deadline = drive.clock.now() + limit;
    loop {
        if let Some((position, steps)) = drive.latched().await? {
            let shown = |position| axis.wrapped(position).round() as i64 as i32;
            let (scaled_position, unit) = axis.in_units(axis.wrapped(position)).unzip();
            let (position, steps) = (shown(position), steps.map(shown));
            return Ok(LatchReply { name: axis.name(), position, steps, scaled_position, unit });
        }
        call.check()?;
        if drive.clock.now() >= deadline {
            let (what, hint) = no_pulse(limit, moved);
            return Err(drive.error(ErrorKind::Timeout, what).hint(hint));
        }
        call.progress(&drive.to_string(), 0, 0, "waiting for the index pulse");
        drive.clock.sleep(POLL).await;
    }
}

impl Latch {
    fn limit(&self) -> Duration {
        self.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    async fn turn(
        &self,
        ring: &Rc<Ring>,
        call: &RingCall,
        axis: &Rc<Axis>,
        position: Distance,
    ) -> Result<()> {
        Positioning::by(position, self.dynamics)
            .run(&ring.master, call, std::slice::from_ref(axis), Ending::Awaited)
            .await
    }

    /// For the ABN decoder of a TMC8462, which has no step counter to latch.
    async fn on_board(
        &self,
        source: &BoardEncoder,
        ring: &Rc<Ring>,
        call: &RingCall,
    ) -> Result<LatchReply> {
        let board = mfc::attach(ring, source.position).await?;
        let deadline =
            Cell::new(self.distance.is_none().then(|| board.clock().now() + self.limit()));
        let pulse = board.await_index(|| {
            call.check()?;
            Ok(deadline.get().is_none_or(|deadline| board.clock().now() < deadline))
        });
        let turned = async {
            let Some((number, distance)) = source.axis.zip(self.distance) else { return Ok(()) };
            let turned = async {
                self.turn(ring, call, &ring.axes.select(&[number.into()]).await?[0], distance).await
            };
            let turned = turned.await;
            deadline.set(Some(board.clock().now() + POLL));
            turned
        };
        let (pulse, turned) = futures::join!(pulse, turned);
        let count = turned.and(pulse)?.ok_or_else(|| {
            let (what, hint) = no_pulse(self.limit(), self.distance.is_some());
            board.device.error(ErrorKind::Timeout, what).hint(hint)
        })?;
        Ok(LatchReply {
            name: source.name.clone(),
            position: source.directed(count.into()) as i32,
            steps: None,
            scaled_position: None,
            unit: None,
        })
    }
}

impl Operation for Latch {
    const NAME: &'static str = "encoder.latch";
    type Reply = LatchReply;

    fn run(self, session: &Session, call: &Call) -> Result<LatchReply> {
        let names = vec![self.axis.clone()];
        if let Some(source) =
            BoardEncoder::find(session, call, &names, DeviceSelector::Any)?.remove(0)
        {
            let name = &source.name;
            if source.config.is_absolute() {
                return Err(Error::usage(format!(
                    "encoder `{name}` is absolute, and has no index pulse"
                )));
            } else if source.config.is_on_terminal() {
                return Err(Error::usage(format!(
                    "encoder `{name}` is on a terminal, whose latch is its maker's own"
                ))
                .hint("`ecatctl pdo list` shows its control and status bits"));
            } else if self.distance.is_some() && source.axis.is_none() {
                return Err(Error::usage(format!(
                    "encoder `{name}` belongs to no axis that could move"
                )));
            }
            return session.in_op(call, move |ring, call| async move {
                self.on_board(&source, &ring, &call).await
            });
        }
        session.on_started_axes(call, names, async move |ring, call, axes| {
            let axis = &axes[0];
            axis.drive.require_latch("latch").await?;
            axis.set_up_measuring().await?;
            axis.drive.encoder().await?.ok_or_else(|| not_set_up(axis))?;
            let latched = async {
                let Some(distance) = self.distance else {
                    return wait_for_pulse(axis, &call, self.limit(), false).await;
                };
                self.turn(&ring, &call, axis, distance).await?;
                wait_for_pulse(axis, &call, POLL, true).await
            };
            axis.drive.with_latch(latched).await
        })
    }
}
