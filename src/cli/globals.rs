//! The options that every command takes.

use std::{iter, path::PathBuf, time::Duration};

use clap::{Arg, ArgAction, ArgMatches, value_parser};

use crate::{
    Error, Position, Result,
    connection::Options,
    ops::DeviceSelector,
    wire::text::{parse_duration, parse_integer},
};

pub(super) const DEFAULT_BENCH: &str = "tmcm3213";
const HEADING: &str = "Global options";

#[derive(clap::Args)]
#[command(next_help_heading = HEADING)]
pub(super) struct Globals {
    /// The network interface [default: $ECATCTL_IFACE, else the machine file's]
    #[arg(short, long, global = true, value_name = "NAME")]
    pub iface: Option<String>,
    /// A second interface, at the ring's other end, so that one broken cable stops nothing
    #[arg(long, global = true, value_name = "IFACE")]
    pub redundant: Option<String>,
    /// Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]
    #[arg(long, global = true, value_name = "BENCH", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = DEFAULT_BENCH)]
    pub sim: Option<String>,
    /// The machine file [default: ./machine.toml if present]
    #[arg(short, long, global = true, value_name = "FILE")]
    config: Option<PathBuf>,
    #[arg(skip)]
    esi: Vec<PathBuf>,
    /// The device, by its position from 0
    #[arg(short, long, global = true, value_name = "N", value_parser = parse_integer::<u16>)]
    position: Option<u16>,
    /// The device, by its station alias
    #[arg(short, long, global = true, value_name = "N", value_parser = parse_integer::<u16>)]
    alias: Option<u16>,
    /// The cycle time, such as 1ms or 250us
    #[arg(long, global = true, value_name = "TIME", value_parser = parse_duration)]
    cycle: Option<Duration>,
    /// The CPU for the ring thread
    #[arg(long, global = true, value_name = "N")]
    cpu: Option<usize>,
    /// The ring thread's real-time priority, up to 99; 0 for none [default: 49]
    #[arg(long, global = true, value_name = "N")]
    priority: Option<u8>,
    /// The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]
    #[arg(long, global = true, value_name = "PATH")]
    pub socket: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// Record all frames in a file for Wireshark
    #[arg(long, global = true, value_name = "FILE")]
    pcap: Option<PathBuf>,
    /// Do not ask for confirmation
    #[arg(short, long, global = true)]
    pub yes: bool,
    /// Show more detail; repeat it to log the protocol
    #[arg(short, long, global = true, action = ArgAction::Count)]
    pub verbose: u8,
}

/// `--esi` is added to each subcommand on its own: of a global option that is given both before
/// and after a subcommand, clap keeps only the later values.
pub(super) fn esi_option() -> Arg {
    Arg::new("esi-path")
        .long("esi")
        .value_name("PATH")
        .value_parser(value_parser!(PathBuf))
        .action(ArgAction::Append)
        .help("An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]")
        .help_heading(HEADING)
}

impl Globals {
    pub fn collect_esi(&mut self, matches: &ArgMatches) {
        self.esi = iter::successors(Some(matches), |level| Some(level.subcommand()?.1))
            .flat_map(|level| level.get_many::<PathBuf>("esi-path").into_iter().flatten())
            .cloned()
            .collect();
    }

    pub fn selector(&self) -> Result<DeviceSelector> {
        match (self.position, self.alias) {
            (None, None) => Ok(DeviceSelector::Any),
            (Some(position), None) => Ok(DeviceSelector::Position(Position(position))),
            (None, Some(alias)) => Ok(DeviceSelector::Alias(alias)),
            (Some(_), Some(_)) => Err(Error::usage("-p and -a both name the device")
                .hint("give either its position or its alias")),
        }
    }

    /// Those that say which ring is meant, and how to run it.
    pub fn ring(&self) -> Options {
        Options {
            interface: self.iface.clone(),
            redundant: self.redundant.clone(),
            sim: self.sim.clone(),
            socket: self.socket.clone(),
            config: self.config.clone(),
            esi: self.esi.clone(),
            cycle: self.cycle,
            cpu: self.cpu,
            priority: self.priority,
            pcap: self.pcap.clone(),
        }
    }
}
