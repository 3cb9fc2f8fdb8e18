//! ecatctl as a contestant, through its library.

use std::{
    fs,
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
    time::{Duration, Instant},
};

use ecatctl::{
    ops::{Call, CancelToken, Options, Session, Target},
    script,
};
use serde_json::{Value, json};

use crate::contestant::*;

/// How often a monitor screen asks for news.
const MONITOR_PERIOD: Duration = Duration::from_millis(100);

struct Ours(Arc<Session>);

pub fn run(iface: &str, work: &str, cycle: Duration) {
    let start = Instant::now();
    let mut options = Options::from(Target::Interface(iface.into()));
    options.cycle = Some(cycle);
    options.machine_file = Some(Path::new("machine.toml").into());
    let ours = Ours(Session::open(options).unwrap().into());
    match work {
        "parameters" => ours.on_each_device(|device| {
            parameters().for_each(|index| ours.upload(device, index));
        }),
        "eeproms" => ours.on_each_device(|device| {
            let output = format!("{device}.bin");
            ours.ask("sii.read", json!({ "device": { "position": device }, "output": output }));
        }),
        _ => {
            ours.0.hold(&Call::default()).unwrap();
            report_time(start);
        }
    }
    match work {
        "cycle" => ours.cycle_cost(),
        "upload" => ours.upload_time(cycle),
        "lateness" => ours.lateness_during(|| thread::sleep(RUN / 10)),
        "lateness-sdo" => ours.lateness_during(|| ours.upload(0, 0x6081)),
        "lateness-trace" => ours.lateness_during(|| ours.trace()),
        "lateness-record" => ours.lateness_during(|| ours.record()),
        "lateness-monitor" => ours.lateness_during(|| {
            ours.ask("monitor.look", json!({ "process_data": 0 }));
            thread::sleep(MONITOR_PERIOD);
        }),
        _ => {}
    }
    report_done();
    loop {
        thread::park();
    }
}

impl Ours {
    fn ask(&self, operation: &str, request: Value) -> Value {
        let reply = self.0.run_json(operation, request, &Call::default());
        reply.unwrap_or_else(|error| panic!("{operation}: {error}"))
    }

    fn upload(&self, device: usize, index: u16) {
        let object = format!("{index:#06x}");
        self.ask("sdo.read", json!({ "device": { "position": device }, "object": object }));
    }

    /// Times `work` in PRE-OP, with a thread for each device.
    fn on_each_device(&self, work: impl Fn(usize) + Sync) {
        let found = self.ask("state", json!({ "state": "PRE-OP" }));
        let start = Instant::now();
        thread::scope(|scope| {
            for device in 0..found["devices"].as_array().unwrap().len() {
                let work = &work;
                scope.spawn(move || work(device));
            }
        });
        report_time(start);
    }

    fn cycle_cost(&self) {
        let statistic =
            |name: &str| self.ask("dc.status", json!({}))["cycle"][name].as_f64().unwrap();
        let (period_ns, before) = (statistic("period_ns"), (cpu_time(), Instant::now()));
        thread::sleep(RUN);
        let share = (cpu_time() - before.0).div_duration_f64(before.1.elapsed());
        report("cycle_cpu_us", share * period_ns / 1e3);
        report("cycle_frames", statistic("frames"));
    }

    fn upload_time(&self, cycle: Duration) {
        let times = (0..200).map(|number| {
            // Requests come at every phase of the cycle.
            thread::sleep(cycle * (number % 10) / 10);
            let start = Instant::now();
            self.upload(0, 0x6081);
            start.elapsed().as_secs_f64() * 1e6
        });
        report("upload_us", quantile(times.collect(), 0.5));
    }

    /// Writes every cycle's values to a file, for longer than a measurement takes.
    fn trace(&self) {
        let pause = (RUN * 5 / 4).as_millis();
        fs::write("wait.rhai", format!(r#"test("wait", || sleep("{pause}ms"));"#)).unwrap();
        let mut options = script::Options::new(["wait.rhai"]);
        options.trace = Some("trace.csv".into());
        script::run(&self.0, &options, &CancelToken::default(), drop).unwrap();
        assert!(fs::read_to_string("trace.csv").unwrap().lines().count() > 1000);
    }

    /// Records 64 mapped signals of nine axes, for longer than a measurement takes.
    fn record(&self) {
        let of_axis = |axis: u16| {
            let object = |index: u16| format!("{}/{:#06X}", axis / 3, index + 0x800 * (axis % 3));
            let named =
                ["target", "position", "velocity", "status"].map(|it| format!("{axis}.{it}"));
            named.into_iter().chain([0x6040, 0x6041, 0x6064, 0x607A].map(object))
        };
        let signals = Vec::from_iter((0..9).flat_map(of_axis).take(64));
        let duration = format!("{}ms", (RUN * 5 / 4).as_millis());
        let reply = self
            .ask("record", json!({ "signals": signals, "output": "r.csv", "duration": duration }));
        assert!(
            reply["signals"].as_array().unwrap().iter().all(|signal| signal["polled"] == false)
        );
        // Here, since a median would hide one bad run.
        assert_eq!(reply["dropped_cycles"], 0);
    }

    fn lateness_during(&self, load: impl Fn() + Sync) {
        let is_over = AtomicBool::new(false);
        let reply = thread::scope(|scope| {
            scope.spawn(|| {
                while !is_over.load(Relaxed) {
                    load();
                }
            });
            let request = json!({ "run_ms": RUN.as_millis() });
            let reply = self.0.run_json("latency", request, &Call::default());
            is_over.store(true, Relaxed);
            reply.unwrap()
        });
        report("lateness_us", reply["lateness"]["p99_ns"].as_f64().unwrap() / 1e3);
        let [cycles, skipped, failed] =
            ["cycles", "skipped", "failed"].map(|it| reply[it].as_f64().unwrap());
        report("lost_percent", 100.0 * (skipped + failed) / (cycles + skipped));
    }
}
