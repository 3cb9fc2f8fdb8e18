//! ecatctl, SOEM and stock ethercrab, in turn, against the same served bench.
//!
//! `cargo bench --bench peers [-- WORD]` prints a table of the rows whose title has `WORD` in it.
//! `RUNS` sets the number of interleaved runs. `docs/performance.md` describes the method.

mod arena;
mod contestant;
mod ours;
mod stock;

use std::{env, os::unix::process::CommandExt, process::Command, time::Duration};

use arena::{Arena, Figures, Heat};

const OURS: &str = "ecatctl";
/// The word that asks for the page's figures in place of the table.
const BROWSER: &str = "browser";
const TIMER: &str = "bare timer";
const MASTERS: &[&str] = &[OURS, "SOEM", "ethercrab"];
const COLUMNS: [&str; 4] = [OURS, "SOEM", "ethercrab", TIMER];
const START: &[&str] = &["time_ms", "cpu_ms", "bench_busy_percent", "memory_mb"];
const CYCLE: &[&str] = &["cycle_cpu_us", "cycle_frames", "bench_busy_percent"];
const READ: &[&str] = &["time_ms", "bench_busy_percent"];
const LATENESS: &[&str] = &["lateness_us"];
const RECORDING: &[&str] = &["lateness_us", "lost_percent"];

/// Title, work, devices, cycle in microseconds, contestants and the figures to show.
type Row =
    (&'static str, &'static str, usize, u32, &'static [&'static str], &'static [&'static str]);

const ROWS: &[Row] = &[
    ("cold start", "start", 1, 1000, MASTERS, START),
    ("cold start", "start", 100, 2000, MASTERS, START),
    ("cold start, frames", "start", 1, 1000, MASTERS, &["frames"]),
    ("cold start, frames", "start", 100, 2000, MASTERS, &["frames"]),
    ("scaling", "start", 100, 20_000, &[OURS], START),
    ("scaling", "start", 1000, 20_000, &[OURS], START),
    ("steady cycle", "cycle", 1, 1000, MASTERS, CYCLE),
    ("steady cycle", "cycle", 100, 2000, MASTERS, CYCLE),
    ("p99 lateness", "lateness", 1, 1000, &COLUMNS, LATENESS),
    ("p99 lateness", "lateness", 1, 250, &COLUMNS, LATENESS),
    ("p99 lateness with SDOs", "lateness-sdo", 1, 1000, &[OURS, TIMER], LATENESS),
    ("p99 lateness with SDOs", "lateness-sdo", 1, 250, &[OURS, TIMER], LATENESS),
    ("p99 lateness with a trace", "lateness-trace", 1, 1000, &[OURS, TIMER], LATENESS),
    ("p99 lateness with a trace", "lateness-trace", 1, 250, &[OURS, TIMER], LATENESS),
    ("p99 lateness with a monitor", "lateness-monitor", 1, 1000, &[OURS, TIMER], LATENESS),
    ("p99 lateness with a monitor", "lateness-monitor", 1, 250, &[OURS, TIMER], LATENESS),
    ("p99 lateness without signals", "lateness", 3, 250, &[OURS, TIMER], RECORDING),
    ("p99 lateness with 64 signals", "lateness-record", 3, 250, &[OURS, TIMER], RECORDING),
    ("one SDO upload in OP", "upload", 1, 1000, &[OURS], &["upload_us"]),
    ("24 parameters of each drive", "parameters", 30, 1000, MASTERS, READ),
    ("2 KiB of each EEPROM", "eeproms", 30, 1000, MASTERS, READ),
];

fn main() {
    let arguments: Vec<String> = env::args().skip(1).filter(|word| word != "--bench").collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["compete", contestant, iface, work, cycle_us] => {
            let cycle = Duration::from_micros(cycle_us.parse().unwrap());
            match *contestant {
                OURS => ours::run(iface, work, cycle),
                TIMER => contestant::bare_timer(cycle),
                _ => stock::run(iface, work, cycle),
            }
        }
        ["isolated", BROWSER, rest @ ..] => arena::run_browser(rest),
        ["isolated", soem, filter @ ..] => compare(&Arena::new(soem.into()), &filter.join(" ")),
        filter => {
            // In a user namespace, even root could not have real-time priority.
            let namespaces = if nix::unistd::geteuid().is_root() { "-n" } else { "-rn" };
            let mut again = Command::new("unshare");
            again.arg(namespaces).arg(env::current_exe().unwrap()).arg("isolated");
            again.args((filter.first() != Some(&BROWSER)).then(arena::build_soem));
            panic!("cannot run unshare: {}", again.args(filter).exec());
        }
    }
}

fn compare(arena: &Arena, filter: &str) {
    let priority = Command::new("chrt").args(["-f", "49", "true"]).output();
    if !priority.is_ok_and(|output| output.status.success()) {
        println!("Real-time priority is not allowed here, so all run without it.\n");
    }
    println!("| work | devices | cycle | figure | {} | ratio |", COLUMNS.join(" | "));
    println!("|---|--:|--:|---|--:|--:|--:|--:|--:|");
    for row in ROWS.iter().filter(|row| row.0.contains(filter)) {
        let &(title, _, devices, cycle_us, _, figures) = row;
        let results = run_interleaved(arena, row);
        for figure in figures {
            let medians = results.each_ref().map(|runs| median(runs, figure));
            let [_, peers @ .., timer] = medians;
            let best_other = timer.or(peers.into_iter().flatten().reduce(f64::min));
            let ratio =
                medians[0].zip(best_other).map(|(ours, other)| format!("{:.3}", ours / other));
            let cells = medians.map(|it| it.map_or(String::new(), |value| format!("{value:.1}")));
            let (cells, ratio) = (cells.join(" | "), ratio.unwrap_or_default());
            println!("| {title} | {devices} | {cycle_us} us | {figure} | {cells} | {ratio} |");
        }
    }
}

/// The figures of each good run, by column. Failed runs are reported and left out.
fn run_interleaved(arena: &Arena, row: &Row) -> [Vec<Figures>; COLUMNS.len()] {
    let &(title, work, devices, cycle_us, contestants, figures) = row;
    let counts_frames = figures == ["frames"];
    let usual_runs = if figures[0] == LATENESS[0] {
        10
    } else if counts_frames {
        1
    } else {
        5
    };
    let runs = env::var("RUNS").map_or(usual_runs, |runs| runs.parse().expect("RUNS is a number"));
    let mut results = [const { Vec::new() }; _];
    for _ in 0..runs {
        for (contestant, results) in COLUMNS.into_iter().zip(&mut results) {
            if !contestants.contains(&contestant) {
                continue;
            }
            // The peers take their lateness in the same loop as their CPU time.
            let work = if work == "lateness" && contestant != OURS { "cycle" } else { work };
            match arena.run(Heat { contestant, work, devices, cycle_us, counts_frames }) {
                Ok(figures) => results.push(figures),
                Err(cause) => {
                    eprintln!("{contestant} failed at {title} with {devices} devices: {cause}")
                }
            }
        }
    }
    results
}

fn median(runs: &[Figures], figure: &str) -> Option<f64> {
    let values: Vec<f64> = runs.iter().filter_map(|run| run.get(figure).copied()).collect();
    (!values.is_empty()).then(|| contestant::quantile(values, 0.5))
}
