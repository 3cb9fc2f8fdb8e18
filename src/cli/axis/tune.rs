//! `ecatctl axis tune`.

use std::{path::PathBuf, time::Duration};

use super::{Context, Table};
use crate::{
    Result,
    ops::axis::{Acceleration, AxisRef, Current, Distance, Speed, Torque, Tune, TuneMethod, Tuned},
    wire::text::parse_duration,
};

/// Try an axis out, plot what it can do, and print lines for the machine file
#[derive(clap::Args)]
#[command(after_help = "It asks before it moves. Vertical axes and gantries refuse.

Example:
  ecatctl --sim=mixed axis tune current x -y")]
pub(super) struct Args {
    #[command(subcommand)]
    method: Method,
}

#[derive(clap::Subcommand)]
enum Method {
    /// Find a stepper's least current, greatest speed and acceleration, and resonances
    #[command(after_help = "It needs an encoder, and stalls the motor on purpose.

Example:
  ecatctl --sim=mixed axis tune current x --travel 20rev --max-vel 600rpm -y")]
    Current {
        #[command(flatten)]
        common: Common,
        #[command(flatten)]
        stepper: Stepper,
        /// The highest acceleration to try [default: that which reaches the speed in 5 ms]
        #[arg(long, value_name = "A")]
        max_acc: Option<Acceleration>,
    },
    /// Find StallGuard's threshold and speeds, for homing without a switch
    #[command(after_help = "The motor must run freely; it needs no obstacle and no encoder.

Example:
  ecatctl --sim=mixed axis tune stall x -y")]
    Stall {
        #[command(flatten)]
        common: Common,
        #[command(flatten)]
        stepper: Stepper,
    },
    /// Measure a servo's rise time, overshoot, settling time and following error
    #[command(after_help = "Example:
  ecatctl --sim=mixed axis tune step spindle -y")]
    Step {
        #[command(flatten)]
        common: Common,
        /// The height of the step [default: a degree of the motor]
        #[arg(long, value_name = "DISTANCE")]
        amplitude: Option<Distance>,
    },
    /// Measure a servo's frequency response, with its bandwidth and resonances
    #[command(after_help = "Example:
  ecatctl --sim=mixed axis tune response spindle --max-torque 30% -y")]
    Response {
        #[command(flatten)]
        common: Common,
        /// The chirp's greatest amplitude [default: a hundredth of the motor's turn]
        #[arg(long, value_name = "DISTANCE")]
        amplitude: Option<Distance>,
        /// The drive's torque limit meanwhile [default: 50%]
        #[arg(long, value_name = "TORQUE")]
        max_torque: Option<Torque>,
        /// The first frequency [default: 1]
        #[arg(long, value_name = "HZ")]
        from: Option<f64>,
        /// The last frequency [default: a quarter of the cycle's rate, and 500 at most]
        #[arg(long, value_name = "HZ")]
        to: Option<f64>,
        /// How long the chirp takes [default: 10s]
        #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
        duration: Option<Duration>,
    },
}

#[derive(clap::Args)]
struct Common {
    /// The axis
    axis: AxisRef,
    /// The free way from where it stands; a negative one goes down [default: 10 turns of a stepper
    /// or 1 of a servo, within the soft limits]
    #[arg(long, value_name = "DISTANCE", allow_hyphen_values = true)]
    travel: Option<Distance>,
    /// The speed at which it works [default: the machine file's, or the drive's]
    #[arg(long, value_name = "V")]
    vel: Option<Speed>,
    /// The acceleration with which it works [default: the machine file's, or the drive's]
    #[arg(long, value_name = "A")]
    acc: Option<Acceleration>,
    /// The page for the curves [default: tune-AXIS-METHOD.html]
    #[arg(short, long, value_name = "FILE.html")]
    output: Option<PathBuf>,
}

#[derive(clap::Args)]
struct Stepper {
    /// The run current, and so the highest that is tried [default: the machine file's, or the drive's]
    #[arg(long)]
    current: Option<Current>,
    /// The highest speed to try [default: `max_speed`, else 3000rpm, or 600rpm for `stall`]
    #[arg(long, value_name = "V")]
    max_vel: Option<Speed>,
}

impl Common {
    fn request(self, method: TuneMethod, stepper: Option<Stepper>) -> Tune {
        let name = self.axis.to_string().replace(|c: char| !c.is_alphanumeric(), "_");
        let mut tune = Tune::new(self.axis, method);
        tune.output = self.output.or_else(|| Some(format!("tune-{name}-{method}.html").into()));
        (tune.travel, tune.dynamics.speed, tune.dynamics.acceleration) =
            (self.travel, self.vel, self.acc);
        if let Some(Stepper { current, max_vel }) = stepper {
            (tune.dynamics.current, tune.limits.max_speed) = (current, max_vel);
        }
        tune
    }
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let mut tune;
        match self.method {
            Method::Current { common, stepper, max_acc } => {
                tune = common.request(TuneMethod::Current, Some(stepper));
                tune.limits.max_acceleration = max_acc;
            }
            Method::Stall { common, stepper } => {
                tune = common.request(TuneMethod::Stall, Some(stepper));
            }
            Method::Step { common, amplitude } => {
                tune = common.request(TuneMethod::Step, None);
                tune.limits.amplitude = amplitude;
            }
            Method::Response { common, amplitude, max_torque, from, to, duration } => {
                tune = common.request(TuneMethod::Response, None);
                let limits = &mut tune.limits;
                (limits.amplitude, limits.max_torque) = (amplitude, max_torque);
                (limits.from_hz, limits.to_hz, limits.duration) = (from, to, duration);
            }
        }
        let plan = context.run(tune.plan())?;
        context.confirm(&format!("{}. Is that travel free?", plan.summary))?;
        tune.travel = Some(plan.travel);
        context.show(&context.run(tune)?, describe)
    }
}

fn describe(Tuned { axis, findings, advice, plot }: &Tuned) -> String {
    let mut table = Table::new(["finding", "value", "note"]);
    for finding in findings {
        table.row([finding.name.replace('_', " "), finding.amount(), finding.note.clone()]);
    }
    let mut text = table.to_string().trim_end().to_owned();
    for (rank, choice) in advice.iter().enumerate() {
        let start = if rank == 0 { format!("under [axis.{}]:", axis.axis) } else { "or".into() };
        text += &format!("\n\n# {start} {}\n{}", choice.purpose, choice.lines.join("\n"));
    }
    text += "\n";
    if let Some(why) = &axis.zero_lost {
        text += &format!("\nhome the axis again: {why}");
    }
    plot.iter().fold(text, |text, plot| format!("{text}\ncurves: {}", plot.display()))
}
