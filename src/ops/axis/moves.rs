//! Moves to a position.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Direction, Distance, Dynamics, Reply};
use crate::{
    Error, Result,
    motion::{Ending, Positioning, without_followers},
    ops::{Call, Operation, Session},
    wire::text::printable,
};

/// Moves axes to their targets, all starting in the same cycle.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Move {
    /// The axes and where they go.
    pub targets: Vec<Target>,
    /// Whether the targets are distances from where the axes stand.
    pub relative: bool,
    /// Whether the axes keep to a straight line and end in the same cycle, in csp.
    pub sync: bool,
    /// Speed and acceleration, for each of the axes.
    pub dynamics: Dynamics,
    /// Whether to answer once the move has started. [`Wait`](super::Wait) awaits its end.
    pub background: bool,
}

/// Where one axis is to go.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Target {
    /// The axis.
    pub axis: AxisRef,
    /// The position, or for a relative move the distance.
    pub position: Distance,
}

impl Move {
    /// An absolute move to positions in counts, such as `[(0, 51200), (1, -25600)]`.
    pub fn to<A: Into<AxisRef>>(targets: impl IntoIterator<Item = (A, i64)>) -> Self {
        let target = |(axis, at): (A, i64)| Target { axis: axis.into(), position: at.into() };
        Self { targets: targets.into_iter().map(target).collect(), ..Self::default() }
    }
}

/// As [`Move`], also to a named position, and a given way round.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(description = "Moves axes to their targets, all starting in the same cycle.")]
#[non_exhaustive]
pub struct MoveAxes {
    /// The axes and where they go.
    pub targets: Vec<Target>,
    /// A position of the machine file, for those of its axes that have no other target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    /// Whether the targets are distances from where the axes stand.
    pub relative: bool,
    /// Whether the axes keep to a straight line and end in the same cycle, in csp.
    pub sync: bool,
    /// Which way modulo axes turn, in place of the machine file's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<Direction>,
    /// Speed and acceleration, for each of the axes.
    pub dynamics: Dynamics,
    /// Whether to answer once the move has started. [`Wait`](super::Wait) awaits its end.
    pub background: bool,
}

impl MoveAxes {
    /// A move to a position of the machine file.
    pub fn to_position(name: impl Into<String>) -> Self {
        Self { to: Some(name.into()), ..Self::default() }
    }

    /// Adds the targets of the named position. It is read now, so that a server sees a new one.
    fn look_up(&mut self, session: &Session) -> Result<()> {
        let Some(name) = &self.to else { return Ok(()) };
        if self.relative {
            return Err(Error::usage("a move to a named position cannot be relative"));
        }
        let machine = session.read_machine()?;
        let places = machine.positions.get(&name.to_lowercase()).ok_or_else(|| {
            let names = Vec::from_iter(machine.positions.keys().map(String::as_str));
            Error::usage(format!("{} has no position `{}`", machine.name(), printable(name))).hint(
                match &names[..] {
                    [] => "save one with `ecatctl axis teach NAME`".into(),
                    names => format!("it has {}", names.join(", ")),
                },
            )
        })?;
        let given =
            Vec::from_iter(self.targets.iter().filter_map(|it| it.axis.number_in(&machine)));
        let places = places.iter().filter(|(axis, _)| !given.contains(axis));
        self.targets
            .extend(places.map(|(&axis, &position)| Target { axis: axis.into(), position }));
        Ok(())
    }
}

impl Operation for MoveAxes {
    const NAME: &'static str = "axis.move";
    type Reply = Reply;

    fn run(mut self, session: &Session, call: &Call) -> Result<Reply> {
        self.look_up(session)?;
        let Self { targets, relative, sync, direction, dynamics, background, .. } = self;
        let names = super::named(targets.iter().map(|target| &target.axis))?;
        let positions = Vec::from_iter(targets.iter().map(|target| target.position));
        session.on_started_axes(call, names, async move |ring, call, axes| {
            let (moved, positions) = without_followers(&axes, &positions);
            let positioning = Positioning { positions, relative, sync, direction, dynamics };
            positioning.run(&ring.master, &call, &moved, Ending::of_motion(background)).await?;
            Reply::after_motion(&axes, &call).await
        })
    }
}
