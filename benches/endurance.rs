//! The endurance example on the virtual bench: how much faster than real time it runs, and whether
//! its memory grows. `cargo bench --bench endurance [-- MINUTES]`

mod support;

use std::{env, error::Error, sync::Arc, time::Instant};

use ecatctl::{
    ops::{CancelToken, Session, Target},
    script::{self, Options},
};

use support::peak_memory;

fn main() -> Result<(), Box<dyn Error>> {
    let minutes = env::args().find_map(|word| word.parse().ok()).unwrap_or(60.0);
    let folder = tempfile::tempdir()?;
    // The short run first: the peak after the long one shows what time has added.
    for minutes in [minutes / 30.0, minutes] {
        let mut options = Options::new(["examples/scripts/endurance.rhai"]);
        options.parameters.push(("minutes".into(), f64::to_string(&minutes)));
        options.report = Some(folder.path().join("report.html"));
        let start = Instant::now();
        let session = Arc::new(Session::open(Target::Sim("tmcm3213".into()))?);
        let run = script::run(&session, &options, &CancelToken::default(), drop)?;
        let (ring, host) = (run.seconds(), start.elapsed().as_secs_f64());
        println!(
            "{}: {ring:.0} s of ring time in {host:.1} s, {:.0} times real time; peak memory {}",
            run.summary(),
            ring / host,
            peak_memory().unwrap_or_default(),
        );
    }
    Ok(())
}
