//! Panels on a production line, and commands for a whole ring.

mod boot;
mod numbers;
mod outputs;
mod panels;
mod recipes;
mod whole_ring;

use std::{fs, sync::Arc};

use ecatctl::{
    Result,
    line::{self, Panel, Stage, Step, Verdict},
    ops::{Call, CancelToken, Event, Options, Session, Target},
    sii::Sii,
    sim::{Bench, Fault},
};
use serde_json::Value;

use crate::support::Workspace;

pub const MODULE: &str = "[[device]]\nkind = 'tmcm3213'\n";
pub const BLANK: &str = "eeprom.erased = true";
pub const PROTECTED: &str = "eeprom = { erased = true, fault = 'write_protected' }";
pub const EVERY_STEP: &str = "alias = 100\nfirmware = 'new.bin'\nfirmware_version = '1.11'\n\
    parameters = 'parameters.toml'\ntests = 'turn.rhai'";

/// A bench file with one module for each of `boards`.
pub fn modules(boards: &[&str]) -> String {
    String::from_iter(boards.iter().map(|keys| format!("{MODULE}{keys}\n")))
}

fn bench(boards: &[&str]) -> Bench {
    Bench::from_toml(&modules(boards)).unwrap()
}

/// Writes a recipe with these further keys, and the files that [`EVERY_STEP`] names.
pub fn stock(folder: &Workspace, keys: &str) {
    let serial = if keys.contains("serial =") { "" } else { "serial = 1000" };
    let image = concat!(env!("CARGO_MANIFEST_DIR"), "/esi/tmcm-3213.xml");
    let recipe = format!(
        "version = 1\nimage = '{image}'\nforce = true\nlog = 'serials.csv'\nbackup_dir = 'backups'\n{serial}\n{keys}\n"
    );
    let axis = "[axis.0]\nname = 'x'\nspeed = 102400\nacceleration = 2048000\ncurrent = 200\n\
        limit_switches = 'none'\nencoder_resolution = 4000";
    let script = r#"test("x turns", || {
        assert_eq(sdo_read("0x2004"), 9);
        axis("x").move_to(5120);
        assert_near(axis("x").encoder(), 5120, 30);
    });"#;
    folder.write("recipe.toml", recipe).write("machine.toml", axis).write("turn.rhai", script);
    folder.write("new.bin", "TMCM-3213 V1.11".repeat(200));
    folder.write("parameters.toml", "[parameters]\n'0x2004' = 9");
}

/// The records' serial numbers, each with the results of its runs.
pub fn records(folder: &Workspace) -> Vec<(u64, Vec<String>)> {
    let files = fs::read_dir(folder.path("records")).unwrap().map(|it| it.unwrap().path());
    let files = files.filter(|path| path.extension().is_some_and(|it| it == "json"));
    let mut all = Vec::from_iter(files.map(|path| {
        let record: Value = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
        let runs = record["runs"].as_array().unwrap();
        assert_eq!(
            (&record["version"], &record["result"]),
            (&1.into(), &runs.last().unwrap()["result"])
        );
        let results = runs.iter().map(|run| run["result"].as_str().unwrap().to_owned());
        (record["serial"].as_u64().unwrap(), results.collect())
    }));
    all.sort();
    all
}

/// The alias and serial number on each chip.
fn ids(bench: &Bench) -> Vec<(u16, u32)> {
    let sii = |device| Sii::parse(&bench.eeprom(device).unwrap());
    Vec::from_iter((0..bench.devices().len()).map(sii).map(|it| (it.alias, it.identity.serial)))
}

fn power_cycle(bench: &Bench) {
    (0..bench.devices().len())
        .for_each(|device| bench.inject(Fault::PowerCycle { device }).unwrap());
}

/// Runs `work` with a call whose progress goes to `on_progress`, with the call's token.
fn watching<T>(
    on_progress: impl Fn(&str, u64, &CancelToken) + Send + Sync,
    work: impl FnOnce(&Call) -> T,
) -> T {
    let (token, done) = (CancelToken::default(), CancelToken::default());
    let (call, events) = Call::new(token.clone());
    std::thread::scope(|scope| {
        scope.spawn(|| {
            while !done.is_cancelled() {
                for event in events.drain() {
                    if let Event::Progress { label, done, .. } = event {
                        on_progress(&label, done, &token);
                    }
                }
                std::thread::yield_now();
            }
        });
        let outcome = work(&call);
        done.cancel();
        outcome
    })
}

/// A station's files.
struct Station(Workspace);

impl Station {
    fn new(keys: &str) -> Self {
        let folder = Workspace::new();
        stock(&folder, keys);
        Self(folder)
    }

    /// A new run of the program.
    fn session(&self, bench: &Bench) -> Arc<Session> {
        let mut options = Options::from(Target::Bench(bench.clone()));
        options.machine_file = Some(self.0.path("machine.toml"));
        Session::open(options).unwrap().into()
    }

    fn step(&self, session: &Arc<Session>, panel: Option<Panel>, call: &Call) -> Result<Panel> {
        let mut step = Step::new(self.0.path("recipe.toml"));
        step.start = panel.as_ref().is_some_and(|panel| panel.next == Stage::Start);
        step.panel = panel;
        line::step(session, step, call)
    }

    /// Runs the panel until `last` comes next, as an operator who has `labels`. Returns the stages too.
    fn run_to(&self, bench: &Bench, last: Stage, labels: &[&str]) -> (Panel, Vec<Stage>) {
        let (session, mut panel, mut stages) = (self.session(bench), None, Vec::new());
        loop {
            let mut now = self.step(&session, panel, &Call::default()).unwrap();
            stages.push(now.next);
            match now.next {
                next if next == last || next == Stage::Removal => return (now, stages),
                Stage::PowerCycle => power_cycle(bench),
                Stage::Labels => {
                    now.boards
                        .iter_mut()
                        .zip(labels)
                        .for_each(|(it, label)| it.label = Some(label.to_string()));
                }
                _ => {}
            }
            panel = Some(now);
        }
    }

    fn run(&self, bench: &Bench) -> Panel {
        self.run_to(bench, Stage::Removal, &[]).0
    }
}

fn results(panel: &Panel) -> Vec<Verdict> {
    panel.boards.iter().map(|board| board.result).collect()
}

fn reason(panel: &Panel, position: usize) -> String {
    panel.boards[position].error.as_ref().unwrap().to_string()
}
