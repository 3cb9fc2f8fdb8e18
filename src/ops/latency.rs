//! How steady the cycle is on this host and ring.

use std::time::Duration;

use hdrhistogram::Histogram;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
use crate::{Error, Result, call::RingCall, master::Tick, ring::Ring};

/// The upper edges of the histogram's bins, in microseconds. One more bin takes the rest.
const BIN_EDGES_US: [u64; 12] = [5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 100_000];
/// The cycle times that devices commonly take, in microseconds. Longer ones are multiples of the last.
const USUAL_CYCLES_US: [u64; 8] = [125, 250, 500, 1000, 2000, 4000, 8000, 10_000];
const LONGEST_TIME_NS: u64 = 1 << 40;
const PROGRESS_PERIOD: Duration = Duration::from_millis(250);

/// Runs the ring in OP, with nothing enabled, and times every cycle.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Measure {
    /// For how many milliseconds.
    pub run_ms: u32,
}

impl Default for Measure {
    fn default() -> Self {
        Self { run_ms: 10_000 }
    }
}

/// The reply to [`Measure`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Latency {
    /// The cycle time that was run.
    pub cycle_ns: u64,
    /// The cycles that were due.
    pub cycles: u64,
    /// Those that the host slept through.
    pub skipped: u64,
    /// Those whose frames were not back in time, or had a wrong working counter.
    pub failed: u64,
    /// How long after its time each cycle was sent.
    pub lateness: Distribution,
    /// How long the frames of each good cycle took to come back.
    pub round_trip: Distribution,
    /// The shortest usual cycle time that every measured cycle would have fitted.
    pub shortest_cycle_ns: u64,
    /// The shortest that 999 in 1000 would have fitted.
    pub shortest_cycle_p999_ns: u64,
}

/// Times in nanoseconds, to three digits.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Distribution {
    /// The median.
    pub p50_ns: u64,
    /// What 99 in 100 stay within.
    pub p99_ns: u64,
    /// What 999 in 1000 stay within.
    pub p999_ns: u64,
    /// The longest.
    pub max_ns: u64,
    /// The histogram.
    pub bins: Vec<Bin>,
}

/// One bar of a histogram.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Bin {
    /// It counts the times below this that are in no earlier bin; `None` for the last.
    pub below_ns: Option<u64>,
    /// How many there were.
    pub count: u64,
}

/// Collects times without allocating.
struct Times {
    histogram: Histogram<u64>,
    bins: [u64; BIN_EDGES_US.len() + 1],
}

impl Times {
    fn new() -> Result<Self> {
        let histogram = Histogram::new_with_max(LONGEST_TIME_NS, 3)
            .map_err(|cause| Error::usage(format!("cannot make a histogram: {cause}")))?;
        Ok(Self { histogram, bins: [0; _] })
    }

    fn record(&mut self, time: Duration) {
        let ns = time.as_nanos() as u64;
        self.histogram.saturating_record(ns);
        self.bins[BIN_EDGES_US.partition_point(|edge| 1000 * edge <= ns)] += 1;
    }

    fn quantile(&self, share: f64) -> u64 {
        self.histogram.value_at_quantile(share)
    }

    fn distribution(&self) -> Distribution {
        let edges = BIN_EDGES_US.iter().map(|edge| Some(1000 * edge)).chain([None]);
        Distribution {
            p50_ns: self.quantile(0.5),
            p99_ns: self.quantile(0.99),
            p999_ns: self.quantile(0.999),
            max_ns: self.histogram.max(),
            bins: edges.zip(self.bins).map(|(below_ns, count)| Bin { below_ns, count }).collect(),
        }
    }
}

/// The cycle time that `tick` would have needed. Its frames must be back within the cycle, and
/// leave within its first half to be ahead of SYNC0.
fn needed(tick: &Tick, period: Duration) -> Duration {
    // A frame that was given up on needed more than it got.
    let round_trip = if tick.valid { tick.round_trip } else { period + Duration::from_micros(1) };
    tick.lateness + round_trip.max(tick.lateness)
}

fn usual_cycle_ns(needed_ns: u64) -> u64 {
    let usual = USUAL_CYCLES_US.map(|cycle| 1000 * cycle);
    let [.., longest] = usual;
    usual
        .into_iter()
        .find(|&cycle| cycle >= needed_ns)
        .unwrap_or(needed_ns.next_multiple_of(longest))
}

async fn measure(ring: &Ring, call: &RingCall, span: Duration) -> Result<Latency> {
    let cycle = ring.master.start().await?;
    let (mut lateness, mut round_trip, mut needs) = (Times::new()?, Times::new()?, Times::new()?);
    // Setting up has delayed the next cycle, which is therefore not counted.
    let first = cycle.next_any().await?;
    let (mut tick, mut sent, mut failed, mut shown_at) = (first, 0, 0, first.at);
    let wanted = span.div_duration_f64(cycle.period()).round().max(1.0) as u64;
    while tick.number - first.number < wanted {
        tick = cycle.next_any().await?;
        sent += 1;
        lateness.record(tick.lateness);
        needs.record(needed(&tick, cycle.period()));
        if tick.valid {
            round_trip.record(tick.round_trip);
        } else {
            failed += 1;
        }
        if tick.at - shown_at >= PROGRESS_PERIOD {
            shown_at = tick.at;
            let done = (tick.at - first.at).as_millis() as u64;
            call.progress("cycles", done, span.as_millis() as u64, "");
        }
        call.check()?;
    }
    let cycles = tick.number - first.number;
    Ok(Latency {
        cycle_ns: cycle.period().as_nanos() as u64,
        cycles,
        skipped: cycles - sent,
        failed,
        lateness: lateness.distribution(),
        round_trip: round_trip.distribution(),
        shortest_cycle_ns: usual_cycle_ns(needs.histogram.max()),
        shortest_cycle_p999_ns: usual_cycle_ns(needs.quantile(0.999)),
    })
}

impl Operation for Measure {
    const NAME: &'static str = "latency";
    type Reply = Latency;

    fn run(self, session: &Session, call: &Call) -> Result<Latency> {
        if session.bench()?.is_some() {
            call.warn("the bench runs on virtual time, so this says nothing about the host");
        }
        let span = Duration::from_millis(self.run_ms.into());
        session.in_op(call, move |ring, call| async move { measure(&ring, &call, span).await })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cycle_named_has_room_for_lateness_and_round_trip() {
        let us = Duration::from_micros;
        for (lateness, round_trip, valid, cycle) in [
            (20, 100, true, 125),
            (30, 100, true, 250),
            (300, 100, true, 1000),
            (0, 0, false, 2000),
            (12_000, 100, true, 30_000),
        ] {
            let tick = Tick {
                lateness: us(lateness),
                round_trip: us(round_trip),
                valid,
                ..Tick::default()
            };
            assert_eq!(usual_cycle_ns(needed(&tick, us(1000)).as_nanos() as u64), cycle * 1000);
        }
    }
}
