//! `ecatctl axis`.

mod home;
mod jog;
mod moves;
mod path;
mod power;
mod status;

use std::str::FromStr;

use super::{Context, Table};
use crate::{
    ParseError, Result,
    ops::{
        Operation,
        axis::{Acceleration, AxisRef, Current, Dynamics, Reply, Speed},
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

fn table(reply: &Reply) -> Table {
    let has_units = reply.axes.iter().any(|axis| axis.unit.is_some());
    let headings =
        [">axis", "name", ">device", "state", "mode", ">velocity", ">position", ">encoder"];
    let mut table = Table::new(headings.into_iter().chain(has_units.then_some(">in units")));
    for axis in &reply.axes {
        table.row([
            axis.axis.to_string(),
            axis.name.clone(),
            axis.device.to_string(),
            axis.state.to_string(),
            axis.mode.clone(),
            axis.velocity.to_string(),
            axis.position.to_string(),
            Table::optional(axis.encoder),
            Table::optional(scaled(axis.scaled_position, axis.unit.as_deref())),
        ]);
    }
    table
}

/// Runs a request and shows its axes.
fn run(context: &Context, request: impl Operation<Reply = Reply>) -> Result<()> {
    context.show(&context.run(request)?, table)
}
