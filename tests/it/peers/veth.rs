//! A bench that is served on a veth pair, in a network namespace of the test's own.

use std::{
    env, fs,
    process::{Child, Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};

use crate::support::{Run, Workspace};

/// The end of the pair that a master uses.
pub const IFACE: &str = "ecat-master";
pub const BENCH_IFACE: &str = "ecat-bench";
/// Holds the namespace that the test left.
const OUTER_NAMESPACE: &str = "ECATCTL_TEST_OUTER_NAMESPACE";

/// A running bench, and a folder for its files.
pub struct Served {
    _server: Background,
    pub workspace: Workspace,
}

/// Runs `test` in a namespace in which the pair is up.
///
/// Only a process without threads can enter a user namespace, so the test starts itself again.
pub fn with_pair(test: impl FnOnce()) {
    let namespace = fs::read_link("/proc/self/ns/net").unwrap();
    let Some(outer) = env::var_os(OUTER_NAMESPACE) else {
        let name = thread::current().name().unwrap().to_owned();
        let mut again = Command::new("unshare");
        again.arg("-rn").arg(env::current_exe().unwrap());
        again.args([&name, "--exact", "--ignored"]).env(OUTER_NAMESPACE, namespace);
        let report = run(&mut again).stdout;
        return assert!(report.contains("1 passed"), "{report}");
    };
    assert_ne!(namespace, outer, "the test must have a network namespace of its own");

    plug_in();
    test();
}

/// Makes the pair.
pub fn plug_in() {
    make_pair(IFACE, BENCH_IFACE);
}

pub fn make_pair(one: &str, other: &str) {
    ip(&format!("link add {one} type veth peer name {other}"));
    ip(&format!("link set {one} up"));
    ip(&format!("link set {other} up"));
}

/// Runs `test` against `sim serve` with the bench file `bench`.
pub fn with_bench(bench: &str, test: impl FnOnce(&Served)) {
    with_pair(|| {
        let workspace = Workspace::new();
        workspace.write("bench.toml", bench);
        let server =
            Background::start(workspace.command(&format!("sim serve -i {BENCH_IFACE} bench.toml")));
        wait_for("the bench to listen", || {
            let sockets = fs::read_to_string("/proc/self/net/packet").unwrap();
            sockets.lines().any(|socket| socket.split_whitespace().nth(5) == Some("1"))
        });
        test(&Served { _server: server, workspace });
    });
}

impl Served {
    /// Records the master's end of the pair while `traffic` runs.
    pub fn capture(&self, traffic: impl FnOnce()) -> Capture {
        let path = self.workspace.path("traffic.pcapng");
        let mut dumpcap = Command::new("dumpcap");
        dumpcap.args(["-q", "-B", "32", "-i", IFACE, "-f", "ether proto 0x88a4", "-w"]).arg(&path);
        let _recorder = Background::start(dumpcap);
        wait_for("dumpcap to record", || path.exists());
        traffic();
        // The kernel hands frames over in blocks, when those are full or a quarter second old.
        thread::sleep(Duration::from_millis(600));
        Capture(path)
    }
}

pub struct Capture(pub std::path::PathBuf);

impl Capture {
    /// Wireshark's summary of each frame that passes its display `filter`.
    pub fn frames(&self, filter: &str) -> Vec<String> {
        let listing = run(Command::new("tshark").arg("-r").arg(&self.0).args(["-Y", filter]));
        listing.stdout.lines().map(String::from).collect()
    }
}

/// A child process that is interrupted when the test is done with it.
struct Background(Child);

impl Background {
    fn start(mut command: Command) -> Self {
        let child = command.stdout(Stdio::null()).spawn();
        Self(child.unwrap_or_else(|error| panic!("cannot start {command:?}: {error}")))
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        let _ = kill(Pid::from_raw(self.0.id() as i32), Signal::SIGINT);
        let _ = self.0.wait();
    }
}

/// Runs a command that must succeed.
#[track_caller]
pub fn run(command: &mut Command) -> Run {
    let output =
        command.output().unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    Run::from(output).exits(0)
}

pub fn ip(line: &str) {
    run(Command::new("ip").args(line.split(' ')));
}

fn wait_for(what: &str, is_done: impl Fn() -> bool) {
    let started = Instant::now();
    while !is_done() {
        assert!(started.elapsed() < Duration::from_secs(30), "waited in vain for {what}");
        thread::sleep(Duration::from_millis(10));
    }
}
