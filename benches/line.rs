//! A panel of 30 boards against one of a single board, through every step of a recipe.
//! `cargo bench --bench line`
//!
//! The bench's time is what the wire and the devices take. The host's is all else: the files, and
//! the computing of master and bench, which on real devices would partly overlap with it.

use std::{error::Error, fs, path::Path, sync::Arc, time::Instant};

use ecatctl::{
    line::{self, Stage, Step},
    ops::{Call, Options, Session, Target},
    sim::{Bench, Fault},
};

const MACHINE: &str = "[axis.0]\nspeed = 51200\nacceleration = 512000\ncurrent = 100\n\
    limit_switches = 'none'\nencoder_resolution = 4000";
const TEST: &str = r#"test("a turn and back", || {
    for target in [51200, 0] { axis(0).move_to(target); assert_near(axis(0).encoder(), target, 30); }
});"#;

/// A step, with the seconds of the bench and of the host that it takes.
type Timed = (Stage, f64, f64);

fn run(folder: &Path, boards: usize) -> Result<Vec<Timed>, Box<dyn Error>> {
    let bench = format!("[[device]]\nkind = 'tmcm3213'\neeprom.erased = true\ncount = {boards}");
    let bench = Bench::from_toml(&bench)?;
    let mut options = Options::from(Target::Bench(bench.clone()));
    options.machine_file = Some(folder.join("machine.toml"));
    let (session, mut step) =
        (Arc::new(Session::open(options)?), Step::new(folder.join("recipe.toml")));
    let (mut times, mut stage) = (Vec::new(), Stage::Removal);
    step.start = true;
    loop {
        let (ring, host) = (bench.now_ns(), Instant::now());
        let panel = line::step(&session, step.clone(), &Call::default())?;
        times.push((stage, (bench.now_ns() - ring) as f64 / 1e9, host.elapsed().as_secs_f64()));
        stage = panel.next;
        match stage {
            Stage::Removal if panel.passed => return Ok(times),
            Stage::Removal => return Err(format!("{panel:?}").into()),
            Stage::PowerCycle => {
                (0..boards).try_for_each(|device| bench.inject(Fault::PowerCycle { device }))?
            }
            _ => {}
        }
        step.panel = Some(panel);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let image = concat!(env!("CARGO_MANIFEST_DIR"), "/esi/tmcm-3213.xml");
    let recipe = format!(
        "image = '{image}'\nforce = true\nserial = 1\nalias = 1\nfirmware = 'new.bin'\n\
         parameters = 'parameters.toml'\ntests = 'turn.rhai'\nbackup_dir = 'backups'"
    );
    let firmware = "TMCM-3213 V1.11 ".repeat(4096);
    for (name, text) in [
        ("recipe.toml", &*recipe),
        ("new.bin", &firmware),
        ("parameters.toml", "[parameters]\n'0x2004' = 9\n'0x2204' = 9\n'0x2404' = 9"),
        ("machine.toml", MACHINE),
        ("turn.rhai", TEST),
    ] {
        fs::write(folder.path().join(name), text)?;
    }
    let (one, many) = (run(folder.path(), 1)?, run(folder.path(), 30)?);
    println!("{:12}{:>24}{:>24}", "step", "bench's time: 1, 30", "host's time: 1, 30");
    for ((stage, ring, host), (_, ring_30, host_30)) in one.iter().zip(&many) {
        println!("{:12}{ring:15.2}{ring_30:9.2}{host:15.2}{host_30:9.2}", format!("{stage:?}"));
    }
    let sum =
        |times: &[Timed]| times.iter().fold((0.0, 0.0), |sum, it| (sum.0 + it.1, sum.1 + it.2));
    let ((ring, host), (ring_30, host_30)) = (sum(&one), sum(&many));
    println!("{:12}{ring:15.2}{ring_30:9.2}{host:15.2}{host_30:9.2}", "all");
    let both = (ring_30 + host_30) / (ring + host);
    println!(
        "30 boards take {:.2} times as long as one; {both:.2} with the host's time added",
        ring_30 / ring
    );
    Ok(())
}
