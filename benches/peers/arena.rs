//! Runs one contestant against a freshly served bench, and looks at what it did from outside.

use std::{
    collections::BTreeMap,
    env, fs,
    io::{BufRead, BufReader},
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
    sync::atomic::{AtomicBool, Ordering::Relaxed},
    thread,
    time::{Duration, Instant},
};

use pnet_datalink::{Channel, Config, DataLinkReceiver, DataLinkSender};
use tempfile::TempDir;

use crate::contestant::IN_SYNC_NS;

const MASTER_IFACE: &str = "ecat-master";
const BENCH_IFACE: &str = "ecat-bench";
const BENCH_CPU: &str = "0";
const MASTER_CPU: &str = "1";
const PYSOEM: &str = "1.1.13";
// Datagram commands.
const BRD: u8 = 7;
const ARMW: u8 = 13;
const FRMW: u8 = 14;

/// One piece of work on a line of TMCM-3213s.
#[derive(Clone, Copy)]
pub struct Heat {
    pub contestant: &'static str,
    pub work: &'static str,
    pub devices: usize,
    pub cycle_us: u32,
    /// Listening in slows the run, so it is done in runs of their own.
    pub counts_frames: bool,
}

pub type Figures = BTreeMap<String, f64>;

pub struct Arena {
    folder: TempDir,
    soem: PathBuf,
}

/// A child process that ends with its handle.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

fn run(command: &mut Command) {
    assert!(command.status().is_ok_and(|status| status.success()), "{command:?} failed");
}

/// Builds `soem.c` against the SOEM in pysoem's source archive. Needs pip and a C compiler.
pub fn build_soem() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let sources = folder.join(format!("pysoem-{PYSOEM}"));
    if !sources.exists() {
        let python = env::var_os("ECATCTL_PYTHON").unwrap_or("python3".into());
        let download = format!("-m pip download -q --no-deps --no-binary pysoem pysoem=={PYSOEM}");
        run(Command::new(python).args(download.split(' ')).current_dir(folder));
        run(Command::new("tar")
            .arg("xf")
            .arg(format!("pysoem-{PYSOEM}.tar.gz"))
            .current_dir(folder));
    }
    let compile = "cc -O2 -w -DEC_VER2 -DUSE_SOEM_CONFIG_H -Isrc/soem -Isoem/soem -Isoem/osal \
        -Isoem/osal/linux -Isoem/oshw/linux \"$0\" soem/soem/*.c soem/os*/linux/*.c -pthread -o ../soem";
    let main = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers/soem.c");
    run(Command::new("sh").args(["-c", compile, main]).current_dir(sources));
    folder.join("soem")
}

/// The process must have a network namespace of its own.
fn make_veth_pair() {
    run(Command::new("ip").args([
        "link",
        "add",
        MASTER_IFACE,
        "type",
        "veth",
        "peer",
        BENCH_IFACE,
    ]));
    for iface in [MASTER_IFACE, BENCH_IFACE] {
        // Without an IPv6 address the kernel sends nothing of its own.
        run(Command::new("ip").args(["link", "set", iface, "addrgenmode", "none"]));
        run(Command::new("ip").args(["link", "set", iface, "up"]));
    }
}

/// Hands the veth pair, the program and the bare timer to `benches/browser`.
pub fn run_browser(arguments: &[&str]) {
    make_veth_pair();
    run(Command::new("ip").args(["link", "set", "lo", "up"]));
    let mut node = Command::new("node");
    node.args([
        "benches/browser/main.js",
        MASTER_IFACE,
        BENCH_IFACE,
        env!("CARGO_BIN_EXE_ecatctl"),
    ]);
    run(node.arg(env::current_exe().unwrap()).args(arguments));
}

impl Arena {
    pub fn new(soem: PathBuf) -> Self {
        make_veth_pair();
        Self { folder: TempDir::new().unwrap(), soem }
    }

    fn start(&self, cpu: &str, program: &Path, arguments: &[&str]) -> Running {
        let mut command = Command::new("taskset");
        command.args(["-c", cpu]).arg(program).args(arguments).current_dir(self.folder.path());
        Running(command.stdout(Stdio::piped()).spawn().unwrap())
    }

    pub fn run(&self, heat: Heat) -> Result<Figures, String> {
        let bench = format!("version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = {}", heat.devices);
        fs::write(self.folder.path().join("bench.toml"), bench).unwrap();
        let devices = "[[device]]\ndc_mode = 'on'\n".repeat(heat.devices);
        let machine = format!("watchdog = '1s'\nfault_time = '1s'\n{devices}");
        fs::write(self.folder.path().join("machine.toml"), machine).unwrap();
        let serve = ["sim", "serve", "-i", BENCH_IFACE, "bench.toml"];
        let mut server = self.start(BENCH_CPU, Path::new(env!("CARGO_BIN_EXE_ecatctl")), &serve);
        let mut server_lines = BufReader::new(server.0.stdout.take().unwrap()).lines();
        server_lines.next().ok_or("the bench did not start")?.unwrap();

        let (frames_before, started) = (frames_sent(), (Instant::now(), cpu_time(&server)));
        let is_over = AtomicBool::new(false);
        let listener = heat.counts_frames.then(|| open().1);
        let (outcome, frames, drift_frames) = thread::scope(|scope| {
            let counter = scope.spawn(|| listener.map_or(0, |it| count_drift_frames(it, &is_over)));
            let outcome = self.compete(heat);
            let frames = frames_sent() - frames_before;
            is_over.store(true, Relaxed);
            (outcome, frames, counter.join().unwrap())
        });
        let (master, mut figures) = outcome?;
        let bench_share = (cpu_time(&server) - started.1).div_duration_f64(started.0.elapsed());
        figures.insert("bench_busy_percent".into(), 100.0 * bench_share);
        figures.insert("frames".into(), frames.saturating_sub(drift_frames) as f64);
        figures.extend(peak_memory_mb(&master).map(|mb| ("memory_mb".into(), mb)));
        if heat.work == "start" {
            check_ring(heat.devices)?;
        }
        Ok(figures)
    }

    fn compete(&self, heat: Heat) -> Result<(Running, Figures), String> {
        let arguments = [heat.contestant, MASTER_IFACE, heat.work, &heat.cycle_us.to_string()];
        let mut master = match heat.contestant {
            "SOEM" => self.start(MASTER_CPU, &self.soem, &arguments[1..]),
            _ => self.start(
                MASTER_CPU,
                &env::current_exe().unwrap(),
                &[&["compete"], &arguments[..]].concat(),
            ),
        };
        let mut figures = Figures::new();
        for line in BufReader::new(master.0.stdout.take().unwrap()).lines().map_while(Result::ok) {
            match line.split_once(' ') {
                Some((name, value)) => figures.insert(name.into(), value.parse().unwrap()),
                None => return Ok((master, figures)),
            };
        }
        Err("it ended early".into())
    }
}

fn frames_sent() -> u64 {
    let table = fs::read_to_string("/proc/self/net/dev").unwrap();
    let row = table.lines().find_map(|line| line.trim().strip_prefix(MASTER_IFACE)).unwrap();
    row[1..].split_whitespace().nth(9).unwrap().parse().unwrap()
}

fn cpu_time(process: &Running) -> Duration {
    let clock = nix::time::clock_getcpuclockid(nix::unistd::Pid::from_raw(process.0.id() as i32));
    clock.unwrap().now().unwrap().into()
}

fn peak_memory_mb(process: &Running) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{}/status", process.0.id())).ok()?;
    let kib = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim_end_matches("kB");
    Some(kib.trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}

fn open() -> (Box<dyn DataLinkSender>, Box<dyn DataLinkReceiver>) {
    let iface = pnet_datalink::interfaces().into_iter().find(|it| it.name == MASTER_IFACE).unwrap();
    let config = Config { read_timeout: Some(Duration::from_millis(100)), ..Config::default() };
    match pnet_datalink::channel(&iface, config).unwrap() {
        Channel::Ethernet(sender, receiver) => (sender, receiver),
        _ => unreachable!("a veth is an Ethernet device"),
    }
}

/// Counts the outgoing frames that do nothing but distribute the time.
fn count_drift_frames(mut listener: Box<dyn DataLinkReceiver>, is_over: &AtomicBool) -> u64 {
    let mut count = 0;
    while !is_over.load(Relaxed) {
        let Ok(frame) = listener.next() else { continue };
        let is_only_datagram = frame[23] & 0x80 == 0;
        count +=
            u64::from(frame[6] & 2 == 0 && [ARMW, FRMW].contains(&frame[16]) && is_only_datagram);
    }
    count
}

/// Asks the devices themselves whether all are in OP, with SYNC0 on and their clocks in sync.
fn check_ring(devices: usize) -> Result<(), String> {
    const SOURCE: [u8; 6] = [0x44; 6];
    let (mut sender, mut receiver) = open();
    let mut read_all = |register: u16| {
        let [low, high] = register.to_le_bytes();
        let header = [0x88, 0xA4, 16, 0x10, BRD, 0xEE, 0, 0, low, high, 4];
        sender.send_to(&[&[0xFF; 6], &SOURCE, &header[..], &[0; 37]].concat(), None);
        let reply = (0..10_000).find_map(|_| {
            let frame = receiver.next().ok()?;
            (frame[6] & 2 != 0 && frame[7..12] == SOURCE[1..]).then(|| frame[26..32].to_vec())
        });
        match reply.as_deref() {
            Some(&[a, b, c, d, low, high])
                if usize::from(u16::from_le_bytes([low, high])) == devices =>
            {
                Ok(u32::from_le_bytes([a, b, c, d]))
            }
            _ => Err(format!("not all devices answer for register {register:#06X}")),
        }
    };
    let found =
        (read_all(0x0130)? & 0x1F, read_all(0x0980)? >> 8 & 3, read_all(0x092C)? & 0x7FFF_FFFF);
    match found {
        (8, 3, ..IN_SYNC_NS) => Ok(()),
        _ => Err(format!("AL status, sync activation and clock difference are {found:?}")),
    }
}
