//! What every contestant does, each in a process of its own.
//!
//! It prints `name value` lines and `done`, and carries on cycling until it is killed, so that the
//! harness can look at it and at the ring.

use std::{
    process::{self, Command},
    time::{Duration, Instant},
};

use nix::{
    sys::time::TimeSpec,
    time::{ClockId, ClockNanosleepFlags, clock_gettime, clock_nanosleep},
};

/// How long a steady cycle is measured.
pub const RUN: Duration = Duration::from_secs(2);
/// Clocks that differ by less count as in sync.
pub const IN_SYNC_NS: u32 = 1024;
const PARAMETERS: [u16; 8] = [0x605A, 0x6060, 0x6065, 0x6067, 0x6081, 0x6083, 0x6084, 0x6085];

/// The 24 parameters that are read from each drive.
pub fn parameters() -> impl Iterator<Item = u16> {
    (0..3).flat_map(|axis| PARAMETERS.map(|index| index + 0x800 * axis))
}

pub fn report(name: &str, value: f64) {
    println!("{name} {value}");
}

pub fn report_time(since: Instant) {
    report("time_ms", since.elapsed().as_secs_f64() * 1e3);
}

pub fn report_done() {
    report("cpu_ms", cpu_time().as_secs_f64() * 1e3);
    println!("done");
}

pub fn cpu_time() -> Duration {
    clock_gettime(ClockId::CLOCK_PROCESS_CPUTIME_ID).unwrap().into()
}

pub fn quantile(mut values: Vec<f64>, share: f64) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(values.len() as f64 * share) as usize]
}

/// Gives the main thread the priority that ecatctl takes, where that is allowed.
pub fn take_priority() -> bool {
    let chrt = Command::new("chrt").args(["-f", "-p", "49", &process::id().to_string()]).output();
    chrt.is_ok_and(|output| output.status.success())
}

pub fn now() -> Duration {
    clock_gettime(ClockId::CLOCK_MONOTONIC).unwrap().into()
}

/// Sleeps until `due`, and gives how late it woke.
pub fn sleep_until(due: Duration) -> Duration {
    let flags = ClockNanosleepFlags::TIMER_ABSTIME;
    clock_nanosleep(ClockId::CLOCK_MONOTONIC, flags, &TimeSpec::from(due)).unwrap();
    now().saturating_sub(due)
}

/// The first time after a `lateness` that is a whole number of periods from `due`.
pub fn next_due(due: Duration, lateness: Duration, period: Duration) -> Duration {
    due + period * (lateness.div_duration_f64(period) as u32 + 1)
}

/// The best that the host can do: a loop that only sleeps.
pub fn bare_timer(period: Duration) {
    take_priority();
    let (mut due, start) = (now() + period, now());
    let lateness = (0..RUN.div_duration_f64(period) as usize).map(|_| {
        let lateness = sleep_until(due);
        due = next_due(due, lateness, period);
        lateness.as_secs_f64() * 1e6
    });
    report("lateness_us", quantile(lateness.collect(), 0.99));
    report("lost_percent", 100.0 * (1.0 - RUN.div_duration_f64(due - period - start)).max(0.0));
    report_done();
}
