//! The command line: arguments in, one request to [`crate::ops`], text or JSON out.

mod axis;
mod capture;
#[cfg(feature = "script")]
mod compare;
mod context;
mod dc;
mod diag;
mod doctor;
mod encoder;
mod eoe;
mod esi;
mod firmware;
mod foe;
mod globals;
mod handover;
mod ifaces;
mod init;
mod install;
mod io;
mod latency;
mod mfc;
mod monitor;
mod output;
mod param;
mod pdo;
mod per_device;
#[cfg(feature = "script")]
mod produce;
mod progress;
mod record;
mod reg;
mod scan;
mod sdo;
mod serve;
mod signals;
mod sii;
mod sim;
mod soe;
mod state;
mod table;
#[cfg(feature = "script")]
mod test;
#[cfg(feature = "ui")]
mod ui;
mod usage;
mod watch;

use std::{env, ffi::OsString, process::ExitCode};

use clap::{ArgAction, CommandFactory, FromArgMatches, Parser, Subcommand};

use self::{context::Context, globals::Globals, table::Table};
use crate::{Result, ops::DeviceSelector};

/// An EtherCAT master and commissioning tool
#[derive(Parser)]
#[command(name = "ecatctl", version, max_term_width = 100)]
#[command(after_help = "Examples:
  ecatctl --sim axis move 0=51200 1=-25600 2=12800
  ecatctl -i eth1 scan

Exit codes: 0 done, 1 a device or test said no, 2 bad usage or file, 3 no ring, 130 interrupted")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    globals: Globals,
}

#[derive(Subcommand)]
enum Command {
    Ifaces(ifaces::Args),
    Scan(scan::Args),
    State(state::Args),
    Init(init::Args),
    Import(handover::ImportArgs),
    Export(handover::ExportArgs),
    Snapshot(handover::SnapshotArgs),
    Doctor(doctor::Args),
    Diag(diag::Args),
    Esi(esi::Args),
    Sii(sii::Args),
    #[command(subcommand)]
    Capture(capture::Command),
    #[command(subcommand)]
    Sdo(sdo::Command),
    Soe(soe::Args),
    #[command(subcommand)]
    Eoe(eoe::Command),
    #[command(subcommand)]
    Pdo(pdo::Command),
    #[command(subcommand)]
    Param(param::Command),
    #[command(subcommand)]
    Reg(reg::Command),
    #[command(subcommand)]
    Dc(dc::Command),
    Latency(latency::Args),
    #[command(subcommand)]
    Foe(foe::Command),
    #[command(subcommand)]
    Firmware(firmware::Command),
    Monitor(monitor::Args),
    #[cfg(feature = "ui")]
    Ui(ui::Args),
    Axis(axis::Args),
    Encoder(encoder::Args),
    #[command(subcommand)]
    Io(io::Command),
    Record(record::Args),
    Plot(record::PlotArgs),
    #[cfg(feature = "script")]
    #[command(subcommand)]
    Test(test::Command),
    #[cfg(feature = "script")]
    Produce(produce::Args),
    #[command(subcommand)]
    Mfc(mfc::Command),
    Serve(serve::Args),
    #[command(subcommand)]
    Sim(sim::Command),
    Completions(install::Completions),
    Man(install::Man),
}

impl Command {
    fn is_for_whole_ring(&self) -> bool {
        match self {
            #[cfg(feature = "script")]
            Self::Test(_) => true,
            #[cfg(feature = "ui")]
            Self::Ui(_) => true,
            Self::Init(_) | Self::Doctor(_) | Self::Latency(_) => true,
            Self::Import(_) | Self::Export(_) | Self::Snapshot(_) => true,
            Self::Monitor(_) | Self::Serve(_) | Self::Record(_) => true,
            _ => false,
        }
    }

    fn run(self, context: &Context) -> Result<()> {
        if context.device != DeviceSelector::Any && self.is_for_whole_ring() {
            output::warning("this command is about the whole ring, so -p and -a have no effect");
        }
        match self {
            Self::Ifaces(args) => args.run(context),
            Self::Scan(args) => args.run(context),
            Self::Init(args) => args.run(context),
            Self::Import(args) => args.run(context),
            Self::Export(args) => args.run(context),
            Self::Snapshot(args) => args.run(context),
            Self::Doctor(args) => args.run(context),
            Self::State(args) => args.run(context),
            Self::Esi(args) => args.run(context),
            Self::Sii(args) => args.run(context),
            Self::Capture(command) => command.run(context),
            Self::Sdo(command) => command.run(context),
            Self::Soe(args) => args.run(context),
            Self::Eoe(command) => command.run(context),
            Self::Diag(args) => args.run(context),
            Self::Pdo(command) => command.run(context),
            Self::Param(command) => command.run(context),
            Self::Foe(command) => command.run(context),
            Self::Firmware(command) => command.run(context),
            Self::Reg(command) => command.run(context),
            Self::Latency(args) => args.run(context),
            Self::Dc(command) => command.run(context),
            Self::Serve(args) => args.run(context),
            Self::Completions(args) => args.run(context),
            Self::Man(args) => args.run(context),
            Self::Sim(command) => command.run(context),
            #[cfg(feature = "script")]
            Self::Test(command) => command.run(context),
            #[cfg(feature = "script")]
            Self::Produce(args) => args.run(context),
            Self::Monitor(args) => args.run(context),
            #[cfg(feature = "ui")]
            Self::Ui(args) => args.run(context),
            Self::Axis(args) => args.run(context),
            Self::Encoder(args) => args.run(context),
            Self::Io(command) => command.run(context),
            Self::Record(args) => args.run(context),
            Self::Plot(args) => args.run(context),
            Self::Mfc(command) => command.run(context),
        }
    }
}

/// A time as requests take it.
fn milliseconds(span: std::time::Duration) -> u32 {
    span.as_nanos().div_ceil(1_000_000).try_into().unwrap_or(u32::MAX)
}

/// The whole grammar, with the settings that hold for every subcommand.
fn grammar() -> clap::Command {
    for_each_command(Cli::command(), &|command| {
        command.arg(globals::esi_option()).mut_args(|arg| {
            let takes_values = arg.get_action().takes_values();
            arg.allow_negative_numbers(takes_values)
        })
    })
}

fn for_each_command(
    command: clap::Command,
    change: &impl Fn(clap::Command) -> clap::Command,
) -> clap::Command {
    change(command).mut_subcommands(|subcommand| for_each_command(subcommand, change))
}

/// Whether `word` is a negative value that clap would take for options, such as `-0x80` or `-5mm`.
fn is_odd_negative(word: &str) -> bool {
    word.strip_prefix('-').is_some_and(|rest| {
        rest.starts_with(|c: char| c.is_ascii_digit() || c == '#' || c == '.')
            && (rest.starts_with('.') || !rest.chars().all(|c| c.is_ascii_digit() || c == '.'))
    })
}

fn parse(words: &[OsString]) -> Result<Cli, clap::Error> {
    let mut grammar = grammar();
    // Only where it is needed, for it also lets a mistyped option pass as a value.
    if words.iter().filter_map(|word| word.to_str()).any(is_odd_negative) {
        grammar = for_each_command(grammar, &|command| {
            command.mut_args(|arg| {
                let takes_one_value = matches!(arg.get_action(), ArgAction::Set);
                arg.allow_hyphen_values(takes_one_value)
            })
        });
    }
    let matches = grammar.try_get_matches_from(words)?;
    let mut cli = Cli::from_arg_matches(&matches)?;
    cli.globals.collect_esi(&matches);
    Ok(cli)
}

fn run(cli: Cli) -> Result<u8> {
    let context = Context::new(cli.globals)?;
    let outcome = cli.command.run(&context);
    context.finish(outcome)
}

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    main_with(&Vec::from_iter(env::args_os())).into()
}

/// Runs it on `words`, the first of which is its name, and gives its exit code.
pub fn main_with(words: &[OsString]) -> u8 {
    match parse(words) {
        Err(error) => usage::report(&error, words),
        Ok(cli) => {
            let json = cli.globals.json;
            run(cli).unwrap_or_else(|error| output::fail(&error, json))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_help_has_an_example_that_parses() {
        fn check(command: &clap::Command) {
            let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            let examples: Vec<_> = help.lines().filter(|l| l.starts_with("  ecatctl ")).collect();
            assert!(!examples.is_empty(), "`{}` has no example", command.get_name());
            for example in examples {
                let words: Vec<OsString> = example.split_whitespace().map(Into::into).collect();
                parse(&words).unwrap_or_else(|error| panic!("{example}: {error}"));
            }
            command.get_subcommands().for_each(check);
        }
        grammar().debug_assert();
        check(&grammar());
    }
}
