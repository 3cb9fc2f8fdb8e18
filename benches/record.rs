//! Whether a long recording's memory grows, and how soon the plot of ten million samples opens.
//! `cargo bench --bench record [-- MINUTES]`, after `npm ci`.

mod support;

use std::{
    env,
    error::Error,
    fs,
    path::Path,
    process::Command,
    time::{Duration, Instant},
};

use ecatctl::ops::{
    Call, Options, Session, Target,
    record::{Plot, Record, Recorded},
};
use serde_json::json;
use support::peak_memory;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Records a ring of nine turning axes on the virtual bench, at a cycle of 250 µs.
fn record(folder: &Path, signals: Vec<String>, seconds: f64) -> Outcome<Recorded> {
    let bench = folder.join("bench.toml");
    fs::write(&bench, "version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 3")?;
    let keys =
        "limit_switches = 'none'\nacceleration = 1000\ncurrent = 100\nencoder_resolution = 4000";
    let machine = folder.join("machine.toml");
    fs::write(&machine, String::from_iter((0..9).map(|axis| format!("[axis.{axis}]\n{keys}\n"))))?;
    let mut options = Options::from(Target::Sim(bench.display().to_string()));
    (options.cycle, options.machine_file) = (Some(Duration::from_micros(250)), Some(machine));
    let session = Session::open(options)?;
    session.hold(&Call::default())?;
    let velocities = (0..9).map(|axis| json!({"axis": axis, "velocity": 31_337 + 7919 * axis}));
    let jog = json!({"velocities": Vec::from_iter(velocities), "background": true});
    session.run_json("axis.jog", jog, &Call::default())?;
    let mut request = Record::new(signals, folder.join("r.csv"));
    request.duration = Some(Duration::from_secs_f64(seconds));
    Ok(session.run(request)?)
}

fn signals(count: usize) -> Vec<String> {
    let objects = [0x6064, 0x6040, 0x6041, 0x607A].into_iter().flat_map(|index| {
        (0..9).map(move |axis| format!("{}/{:#06X}", axis / 3, index + 0x800 * (axis % 3)))
    });
    let named = ["encoder", "velocity", "target", "status"]
        .into_iter()
        .flat_map(|name| (0..9).map(move |axis| format!("{axis}.{name}")));
    named.chain(objects).take(count).collect()
}

fn main() -> Outcome<()> {
    let minutes = env::args().find_map(|word| word.parse().ok()).unwrap_or(60.0);
    let folder = tempfile::tempdir()?;
    // The short run first: the peak after the long one shows what time has added.
    for seconds in [2.0 * minutes, 60.0 * minutes] {
        let start = Instant::now();
        let Recorded { file, rows, lost_cycles, .. } = record(folder.path(), signals(64), seconds)?;
        println!(
            "{seconds} s of 64 signals in {:.0} s: {rows} rows, {lost_cycles} lost, {} MB; peak memory {}",
            start.elapsed().as_secs_f64(),
            fs::metadata(file)?.len() / 1_000_000,
            peak_memory().unwrap_or_default(),
        );
    }
    for count in [1, 64] {
        let recorded = record(folder.path(), signals(count), 1e7 / count as f64 * 250e-6)?;
        plot(&recorded.file, &format!("{count} signals of {} rows", recorded.rows))?;
    }
    // The bench's values pack far better than a real encoder's could.
    let noise = folder.path().join("noise.csv");
    let row = |at| format!("{:.6},{:.5}\n", f64::from(at) * 250e-6, 100.0 * fastrand::f64());
    fs::write(
        &noise,
        String::from_iter(["time [s],noise\n".into()].into_iter().chain((0..10_000_000).map(row))),
    )?;
    plot(&noise, "10000000 rows of noise in 7 digits")
}

fn plot(file: &Path, what: &str) -> Outcome<()> {
    let (page, start) = (file.with_extension("html"), Instant::now());
    Session::open(Target::Sim("tmcm3213".into()))?.run(Plot::new(file, &page))?;
    let (seconds, size) = (start.elapsed().as_secs_f64(), fs::metadata(&page)?.len() as f64 / 1e6);
    println!("{what}: a page of {size:.1} MB in {seconds:.1} s");
    let opened = Command::new("node").arg("benches/open-page.js").arg(page).status()?;
    if opened.success() { Ok(()) } else { Err("the browser did not open the page".into()) }
}
