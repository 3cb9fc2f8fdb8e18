//! `ecatctl dc`.

use std::time::Duration;

use super::{Context, Table};
use crate::{
    Result,
    ops::dc::{Clock, Clocks, CycleStatistics, DeviceClock, Edge, Latch, Status, SyncState},
    wire::{
        reader::sign_extend,
        text::{format_duration, parse_duration},
    },
};

/// Look at the distributed clocks
#[derive(clap::Subcommand)]
#[command(after_help = "Example:
  ecatctl --sim dc status")]
pub(super) enum Command {
    /// Show each device's clock: its delay, its difference from the reference, its sync signals and
    /// its latch inputs
    #[command(after_help = "Examples:
  ecatctl -i eth1 dc status
  ecatctl --sim dc status --for 2s --cycle 500us")]
    Status {
        /// First run the ring in OP for this long, to see how well the clocks keep in step
        #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
        span: Option<Duration>,
    },
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self::Status { span } = self;
        let run_ms = span.map(super::milliseconds);
        context.show(&context.run(Status { device: context.device, run_ms })?, render)
    }
}

fn render(reply: &Clocks) -> String {
    let mut table = Table::new([
        ">pos",
        "name",
        "clock",
        ">delay",
        ">difference",
        ">worst",
        "sync0",
        "sync1",
        "latch0",
        "latch1",
    ]);
    for DeviceClock { position, name, clock } in &reply.devices {
        let mut cells = vec![position.to_string(), name.clone()];
        let role = if reply.reference == Some(*position) { ", reference" } else { "" };
        match clock {
            None => cells.push("none".into()),
            Some(clock) => cells.extend([
                format!("{}-bit{role}", clock.bits),
                format!("{} ns", clock.delay_ns),
                format!("{} ns", clock.difference_ns),
                Table::optional(clock.worst_difference_ns.map(|ns| format!("{ns} ns"))),
                signal(clock.sync0_cycle_ns, clock.sync),
                signal(clock.sync1_cycle_ns, clock.sync),
                Table::optional(clock.latches.first().map(|it| latch(it, clock))),
                Table::optional(clock.latches.get(1).map(|it| latch(it, clock))),
            ]),
        }
        table.row(cells);
    }
    let summary = match (&reply.cycle, reply.reference) {
        (Some(cycle), _) => render_cycle(cycle),
        (None, Some(_)) => "No cycle runs, so the clocks drift freely. `--for 1s` runs one.".into(),
        (None, None) => "No device on this ring has a clock.".into(),
    };
    format!("{table}\n{summary}")
}

fn signal(cycle_ns: Option<u32>, state: SyncState) -> String {
    let remark = match state {
        SyncState::Waiting => ", not started yet",
        SyncState::Missed => ", MISSED its start",
        SyncState::Off | SyncState::Running => "",
    };
    cycle_ns.map_or("off".into(), |ns| format!("{}{remark}", time(ns.into())))
}

fn latch(latch: &Latch, clock: &Clock) -> String {
    let edge = |verb: &str, edge: &Edge| match edge.time_ns {
        Some(at) => {
            let age = sign_extend(clock.system_time_ns.wrapping_sub(at), clock.bits.into());
            format!(", {verb} {:.3} s ago", age.max(0) as f64 / 1e9)
        }
        None if edge.held => format!(", {verb} (held)"),
        None => String::new(),
    };
    let level = if latch.high { "high" } else { "low" };
    format!("{level}{}{}", edge("rose", &latch.rising), edge("fell", &latch.falling))
}

fn time(nanoseconds: u64) -> String {
    format_duration(Duration::from_nanos(nanoseconds))
}

fn render_cycle(cycle: &CycleStatistics) -> String {
    let CycleStatistics { cycles, lost, miscounted, skipped, .. } = cycle;
    let micros = |nanoseconds: u64| nanoseconds as f64 / 1000.0;
    format!(
        "{cycles} cycles of {}: {lost} lost, {miscounted} with a wrong working counter, \
         {skipped} skipped\nAt worst: sent {:.1} us late, back after {:.1} us",
        time(cycle.period_ns),
        micros(cycle.worst_lateness_ns),
        micros(cycle.worst_round_trip_ns),
    )
}
