//! `ecatctl mfc`.

mod build;
mod buses;
mod outputs;
mod registers;
mod show;
mod status;
mod step;

use super::Context;
use crate::Result;

/// Configure and use the I/O of a TMC8462 board
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl mfc build board.toml
  ecatctl --sim=tmc8462 mfc step 0 --count 2000 --rate 10000")]
pub(super) enum Command {
    Show(show::Args),
    Build(build::Args),
    Read(registers::ReadArgs),
    Write(registers::WriteArgs),
    /// Show the ABN encoder's count; `ecatctl encoder` also watches and latches it
    #[command(after_help = "Example:
  ecatctl --sim=tmc8462 mfc encoder")]
    Encoder,
    Spi(buses::SpiArgs),
    I2c(buses::I2cArgs),
    Step(step::Args),
    Pwm(outputs::PwmArgs),
    Gpio(outputs::GpioArgs),
    Dac(outputs::DacArgs),
    /// Show the watchdog's time, its margin, and what it does to each pin
    #[command(after_help = "Example:
  ecatctl --sim=tmc8462 mfc watchdog")]
    Watchdog,
    /// Show the emergency input; exits with 1 while it stops the outputs
    #[command(after_help = "Example:
  ecatctl --sim=tmc8462 mfc emergency --reset")]
    Emergency {
        /// Clear a stop whose input is high again
        #[arg(long)]
        reset: bool,
    },
    /// Show short circuits and overheating of the high-voltage pins and the regulators
    #[command(
        alias = "high-voltage",
        after_help = "Example:
  ecatctl --sim=tmc8462 mfc hv"
    )]
    Hv,
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Show(args) => args.run(context),
            Self::Build(args) => args.run(context),
            Self::Read(args) => args.run(context),
            Self::Write(args) => args.run(context),
            Self::Encoder => super::encoder::read::show(context, vec!["abn".into()]),
            Self::Spi(args) => args.run(context),
            Self::I2c(args) => args.run(context),
            Self::Step(args) => args.run(context),
            Self::Pwm(args) => args.run(context),
            Self::Gpio(args) => args.run(context),
            Self::Dac(args) => args.run(context),
            Self::Watchdog => status::watchdog(context),
            Self::Emergency { reset } => status::emergency(context, reset),
            Self::Hv => status::high_voltage(context),
        }
    }
}
