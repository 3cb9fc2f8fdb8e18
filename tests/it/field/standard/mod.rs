//! What a ring may need beside CoE and one cable: devices that come and go, a second port, copies,
//! SoE, EoE, the gateway and the diagnosis history.

mod copies;
mod corpus;
mod diag;
mod eoe;
mod fuzz;
mod gateway;
mod looking;
mod optional;
mod redundant;
mod soak;
mod soe;

use super::*;

const SOE: &str = "[[device]]\nkind = 'soe-drive'\n";
const EOE: &str = "[[device]]\nkind = 'eoe-terminal'\n";

fn at(position: usize) -> Value {
    json!({ "position": position })
}

impl Site {
    /// The value of one entry of the process data.
    #[track_caller]
    fn entry(&self, entry: &str) -> Value {
        self.ask("pdo.read", json!({ "entries": [entry] }))["entries"][0]["value"].take()
    }

    fn put(&self, entry: &str, value: impl Into<Value>) -> Result<Value> {
        self.try_to("pdo.write", json!({ "values": [{ "entry": entry, "value": value.into() }] })).0
    }

    fn look(&self) -> Value {
        self.ask("monitor.look", json!({}))
    }

    fn findings(&self) -> String {
        self.ask("doctor", json!({}))["findings"].to_string()
    }

    fn states(&self) -> Vec<AlState> {
        self.bench.devices().iter().map(|device| device.state).collect()
    }

    /// Lets bench time pass until `condition` holds.
    #[track_caller]
    fn until(&self, condition: impl Fn() -> bool) {
        let start = self.bench.now_ns();
        while !condition() {
            assert!(self.bench.now_ns() - start < 20_000_000_000, "never: {}", self.look());
            self.sleep("20ms");
        }
    }

    #[track_caller]
    fn await_entries(&self, entries: &[&str]) {
        self.until(|| self.try_to("pdo.read", json!({ "entries": entries })).0.is_ok());
    }

    /// Starts axis 0 on a path in csp, out and back again for about this many seconds.
    fn follow_path(&self, seconds: u64) {
        let rows = (0..=seconds).map(|second| format!("{second},{}\n", second % 2 * 20_000));
        let csv = format!("time,0\n{}", String::from_iter(rows));
        self.ask("axis.path", json!({ "csv": csv, "file": "path.csv", "background": true }));
    }

    #[track_caller]
    fn assert_on_path(&self) {
        let (look, motor) = (self.look(), self.bench.axes().remove(0));
        assert_eq!(
            (&look["has_fault"], &look["axes"][0]["busy"]),
            (&json!(false), &json!(true)),
            "{look}"
        );
        assert!(motor.powered && motor.lowest > -500 && motor.highest < 20_500, "{motor:?}");
    }

    /// The events that `capture decode` finds in a run of `line`.
    fn decoded(&self, line: &str) -> String {
        self.folder.run(&format!("--sim=bench.toml --pcap run.pcap {line}"));
        self.folder.run("capture decode run.pcap").exits(0).stdout
    }
}
