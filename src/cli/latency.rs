//! `ecatctl latency`.

use std::time::Duration;

use super::{Context, Table};
use crate::{
    Result,
    ops::latency::{Bin, Distribution, Latency, Measure},
    wire::text::{format_duration, parse_duration},
};

const BAR_WIDTH: f64 = 16.0;

/// Time the cycle on this host and ring, and name the shortest one that they can hold
#[derive(clap::Args)]
#[command(
    after_help = "The ring runs in OP meanwhile, with no drive enabled. Give the host its usual load.

Examples:
  ecatctl -i eth1 latency
  ecatctl -i eth1 latency --for 10min --cycle 250us --cpu 3 --priority 80"
)]
pub(super) struct Args {
    /// How long to measure
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration, default_value = "10s")]
    span: Duration,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let run_ms = self.span.as_millis().try_into().unwrap_or(u32::MAX);
        context.show(&context.run(Measure { run_ms })?, render)
    }
}

fn time(nanoseconds: u64) -> String {
    format_duration(Duration::from_nanos(nanoseconds))
}

fn render(reply: &Latency) -> String {
    let Latency { cycles, skipped, failed, lateness, round_trip, .. } = reply;
    let mut summary = Table::new(["", ">median", ">99%", ">99.9%", ">worst"]);
    for (name, times) in [("sent late by", lateness), ("round trip", round_trip)] {
        let Distribution { p50_ns, p99_ns, p999_ns, max_ns, .. } = times;
        let cells =
            [p50_ns, p99_ns, p999_ns, max_ns].map(|&ns| format!("{:.1} us", ns as f64 / 1e3));
        summary.row([name.to_owned()].into_iter().chain(cells));
    }
    let mut verdict = format!("The shortest cycle that held: {}", time(reply.shortest_cycle_ns));
    if reply.shortest_cycle_p999_ns < reply.shortest_cycle_ns {
        let nearly = time(reply.shortest_cycle_p999_ns);
        verdict += &format!(" ({nearly}, if one in a thousand may be missed)");
    }
    format!(
        "{}\n{summary}\n{cycles} cycles of {}: {skipped} skipped, {failed} failed\n{verdict}",
        histogram(reply),
        time(reply.cycle_ns),
    )
}

/// The bins from the first that is used to the last. Bars are logarithmic, so that one outlier shows.
fn histogram(reply: &Latency) -> Table {
    let mut table = Table::new([">below", ">sent late", "", ">round trip", ""]);
    let rows: Vec<(&Bin, &Bin)> = reply.lateness.bins.iter().zip(&reply.round_trip.bins).collect();
    let is_used = |(late, trip): &(&Bin, &Bin)| late.count + trip.count > 0;
    let used = rows.iter().position(is_used).zip(rows.iter().rposition(is_used));
    let bar = |bin: &Bin| {
        let share = (bin.count as f64).ln_1p() / (reply.cycles as f64).ln_1p();
        [bin.count.to_string(), "#".repeat((share * BAR_WIDTH).ceil() as usize)]
    };
    for (late, trip) in used.map_or(&[][..], |(first, last)| &rows[first..=last]) {
        let edge = late.below_ns.map_or("more".into(), time);
        table.row([edge].into_iter().chain(bar(late)).chain(bar(trip)));
    }
    table
}
