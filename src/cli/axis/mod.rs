//! `ecatctl axis`.

mod home;
mod jog;
mod moves;
mod path;
mod power;
mod status;
mod teach;
mod torque;
mod tune;

use std::str::FromStr;

use super::{Context, Table, record::RecordArgs};
use crate::{
    ParseError, Result,
    ops::{
        Operation,
        axis::{Acceleration, AxisRef, AxisReport, Current, Dynamics, Reply, Speed},
    },
};

/// Move the axes of CiA 402 drives, and see how they are
#[derive(clap::Args)]
#[command(after_help = "Axes are numbered from 0 along the ring, or named in the machine file.

Examples:
  ecatctl --sim axis move 0=51200 1=-25600 2=12800
  ecatctl -i eth1 axis status")]
pub(super) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Status(status::Args),
    Move(moves::Args),
    Jog(jog::Args),
    Home(home::Args),
    Path(path::Args),
    Torque(torque::Args),
    Tune(tune::Args),
    Teach(teach::Args),
    #[command(flatten)]
    Power(power::Command),
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        refuse_device_option(context)?;
        match self.command {
            Command::Status(args) => args.run(context),
            Command::Move(args) => args.run(context),
            Command::Jog(args) => args.run(context),
            Command::Home(args) => args.run(context),
            Command::Path(args) => args.run(context),
            Command::Torque(args) => args.run(context),
            Command::Tune(args) => args.run(context),
            Command::Teach(args) => args.run(context),
            Command::Power(command) => command.run(context),
        }
    }
}

/// `-p 2 axis move 0=…` looks as if it meant the first axis of device 2, and would move another.
fn refuse_device_option(context: &Context) -> Result<()> {
    if matches!(context.device, crate::ops::DeviceSelector::Any) {
        return Ok(());
    }
    Err(crate::Error::usage("axes are numbered along the whole ring, so -p and -a do not apply")
        .hint("`ecatctl axis status` shows each axis's number and device"))
}

/// The options of every command that accelerates a motor.
#[derive(clap::Args)]
pub(super) struct RampArgs {
    /// The acceleration, in counts/s² or as 100mm/s2 [default: the machine file's, or the drive's]
    #[arg(long, value_name = "A")]
    acc: Option<Acceleration>,
    /// The deceleration [default: the machine file's, or the acceleration]
    #[arg(long, value_name = "D")]
    dec: Option<Acceleration>,
    /// The motor's run current, as 40% of the drive's greatest or as 0 to 255
    #[arg(long)]
    current: Option<Current>,
}

impl RampArgs {
    fn dynamics(&self) -> Dynamics {
        let Self { acc: acceleration, dec: deceleration, current } = *self;
        Dynamics { acceleration, deceleration, current, ..Dynamics::default() }
    }
}

/// The options of every command that moves to a position.
#[derive(clap::Args)]
pub(super) struct MoveArgs {
    /// The speed, in counts/s or as 20mm/s or 120rpm [default: the machine file's, or the drive's]
    #[arg(long, value_name = "V")]
    vel: Option<Speed>,
    #[command(flatten)]
    ramp: RampArgs,
}

impl MoveArgs {
    pub fn dynamics(&self) -> Dynamics {
        Dynamics { speed: self.vel, ..self.ramp.dynamics() }
    }
}

/// Reads `AXIS=VALUE`.
fn assignment<T: FromStr<Err = ParseError>>(typed: &str) -> Result<(AxisRef, T), ParseError> {
    let (axis, value) = typed
        .split_once('=')
        .ok_or_else(|| ParseError::new(typed, "an axis and its value, such as 0=51200"))?;
    Ok((axis.into(), value.parse()?))
}

/// A position in the machine file's unit.
pub(super) fn scaled(value: Option<f64>, unit: Option<&str>) -> Option<String> {
    Some(format!("{:.4} {}", value?, unit?))
}

/// An axis that has a unit is shown in that, and any other in counts.
fn table(reply: &Reply) -> Table {
    let headings = [
        ">axis",
        "name",
        ">device",
        "state",
        "mode",
        "homed",
        ">velocity",
        ">position",
        ">encoder",
    ];
    let mut table = Table::new(headings);
    for axis in &reply.axes {
        let unit = axis.unit.as_deref();
        let velocity = scaled(axis.scaled_velocity, unit).map(|velocity| velocity + "/s");
        table.row([
            axis.axis.to_string(),
            axis.name.clone(),
            axis.device.to_string(),
            axis.state.to_string(),
            axis.mode.clone(),
            homed(axis).into(),
            velocity.unwrap_or(axis.velocity.to_string()),
            scaled(axis.scaled_position, unit).unwrap_or(axis.counts.to_string()),
            scaled(axis.scaled_encoder, unit).unwrap_or(Table::optional(axis.encoder_counts)),
        ]);
    }
    table
}

pub(super) fn homed(axis: &AxisReport) -> &'static str {
    match (axis.homed, &axis.zero_lost) {
        (true, _) => "yes",
        (false, Some(_)) => "lost",
        (false, None) => "no",
    }
}

/// Runs a request and shows its axes.
fn run(context: &Context, request: impl Operation<Reply = Reply>) -> Result<()> {
    context.show(&context.run(request)?, table)
}

/// As [`run`], for a motion of `axes` that may be recorded.
fn run_motion(
    context: &Context,
    record: RecordArgs,
    axes: Vec<AxisRef>,
    request: impl Operation<Reply = Reply>,
) -> Result<()> {
    context.show(&record.run(context, axes, request)?, table)
}
