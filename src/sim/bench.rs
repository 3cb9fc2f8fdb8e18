//! The handle by which everyone reaches a bench.

use std::{
    fmt,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use super::{
    AxisTruth, BoardTruth, DeviceTruth, Fault, drive,
    file::{BenchFile, Source},
    network::Network,
    products::tmc8462,
    snapshot::{self, Belongings, Folder, Snapshot},
};
use crate::{Error, Result, files};

/// Name, bench file and machine file of each built-in bench.
const BUILT_IN: [(&str, &str, Option<&str>); 5] = [
    (
        "tmcm3213",
        include_str!("benches/tmcm3213.toml"),
        Some(include_str!("benches/tmcm3213.machine.toml")),
    ),
    (
        "tmc8462",
        include_str!("benches/tmc8462.toml"),
        Some(include_str!("benches/tmc8462.machine.toml")),
    ),
    (
        "tamagawa",
        include_str!("benches/tamagawa.toml"),
        Some(include_str!("benches/tamagawa.machine.toml")),
    ),
    ("blank", include_str!("benches/blank.toml"), None),
    ("mixed", include_str!("benches/mixed.toml"), Some(include_str!("benches/mixed.machine.toml"))),
];

/// A virtual ring. Clones share it.
///
/// Times are nanoseconds since the bench was made.
#[derive(Clone)]
pub struct Bench {
    network: Arc<Mutex<Network>>,
    machine_file: Option<Arc<str>>,
    files: Arc<[PathBuf]>,
    belongings: Option<Arc<Belongings>>,
}

impl Bench {
    /// Builds a built-in bench, the one that a bench file describes, or the twin of the ring in a
    /// snapshot.
    pub fn open(name_or_path: &str) -> Result<Self> {
        let wanted = name_or_path.trim().to_lowercase().replace('-', "");
        if let Some((name, text, machine)) = BUILT_IN.iter().find(|(name, ..)| *name == wanted) {
            let bench = Self::build(&Source { text, name, folder: Folder::Plain(Path::new("")) })?;
            return Ok(Self { machine_file: machine.map(Arc::from), ..bench });
        }
        let path = Path::new(name_or_path);
        if !path.exists() && !name_or_path.contains(['.', '/']) {
            let names = Self::built_in_names().collect::<Vec<_>>().join(", ");
            return Err(Error::usage(format!("there is no bench `{name_or_path}`")).hint(format!(
                "give a bench file, a snapshot or one of the built-in benches: {names}"
            )));
        } else if Snapshot::is_at(path) {
            let snapshot = Snapshot::open(path)?;
            let text = &files::text_of(snapshot.read(snapshot::BENCH, files::TEXT_LIMIT)?);
            let name = &snapshot.name_of(snapshot::BENCH);
            let bench = Self::build(&Source { text, name, folder: Folder::Snapshot(&snapshot) })?;
            return Ok(Self { belongings: Some(snapshot.belongings()?.into()), ..bench });
        }
        let folder = Folder::Plain(path.parent().unwrap_or(path));
        Self::build(&Source { text: &files::read_text(path)?, name: name_or_path, folder })
    }

    /// Builds a bench from the text of a bench file. Paths in it start at the working directory.
    pub fn from_toml(text: &str) -> Result<Self> {
        Self::build(&Source { text, name: "bench", folder: Folder::Plain(Path::new("")) })
    }

    /// The names that [`open`](Self::open) knows.
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(name, ..)| *name)
    }

    fn build(source: &Source<'_>) -> Result<Self> {
        let file = BenchFile::parse(source)?;
        let machine_file = file.machine_text(source)?.map(Arc::from);
        let files = file.files(source).into();
        Ok(Self { machine_file, files, ..Self::of_network(file.network(source)?) })
    }

    pub(super) fn of_network(network: Network) -> Self {
        Self {
            network: Arc::new(Mutex::new(network)),
            machine_file: None,
            files: Arc::default(),
            belongings: None,
        }
    }

    pub(super) fn network(&self) -> MutexGuard<'_, Network> {
        self.network.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The text of the machine file that goes with this bench, if one does.
    pub fn machine_file(&self) -> Option<String> {
        self.machine_file.as_deref().map(String::from)
    }

    /// The files that its bench file names.
    pub(crate) fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// What its snapshot has for the master, if it is a twin.
    pub(crate) fn belongings(&self) -> Option<&Belongings> {
        self.belongings.as_deref()
    }

    /// Passes an Ethernet frame through the ring, in place, and gives the time at which it is
    /// fully back. A frame waits for the wire until the one before it has left.
    ///
    /// Gives `None` for a frame that is lost, malformed or not EtherCAT.
    pub fn exchange(&self, frame: &mut [u8], sent_at_ns: u64) -> Option<u64> {
        let (port, back_at) = self.exchange_at(0, frame, sent_at_ns)?;
        (port == 0).then_some(back_at)
    }

    /// As [`exchange`](Self::exchange), from the master's port 0 or 1. It also gives the port at
    /// which the frame is back.
    pub(crate) fn exchange_at(
        &self,
        port: usize,
        frame: &mut [u8],
        sent_at_ns: u64,
    ) -> Option<(usize, u64)> {
        self.network().exchange(port, frame, sent_at_ns)
    }

    /// Plugs the ring's end into the master's second port.
    pub(crate) fn close_ring(&self) -> Result<()> {
        self.network().close_ring()
    }

    /// Lets time pass without a frame. This costs nothing until someone looks.
    pub fn advance_to(&self, now_ns: u64) {
        let mut network = self.network();
        network.now = network.now.max(now_ns);
    }

    /// The latest time that the bench has been told.
    pub fn now_ns(&self) -> u64 {
        self.network().now
    }

    /// Makes something happen now.
    pub fn inject(&self, fault: Fault) -> Result<()> {
        self.network().inject(fault)
    }

    /// The true state of every device, in the order of the bench file.
    pub fn devices(&self) -> Vec<DeviceTruth> {
        let Network { devices, now, .. } = &mut *self.network();
        devices.iter_mut().map(|device| device.truth(*now)).collect()
    }

    /// The true state of every motor, along the devices.
    pub fn axes(&self) -> Vec<AxisTruth> {
        let Network { devices, now, .. } = &mut *self.network();
        devices.iter_mut().filter_map(|it| it.application(*now)).flat_map(drive::axes).collect()
    }

    /// The true state of every TMC8462 board, along the devices.
    pub fn boards(&self) -> Vec<BoardTruth> {
        let Network { devices, now, .. } = &mut *self.network();
        let numbered = devices.iter_mut().enumerate();
        numbered.filter_map(|(number, it)| tmc8462::truth(it.application(*now)?, number)).collect()
    }

    /// The whole content of a device's EEPROM chip.
    pub fn eeprom(&self, device: usize) -> Result<Vec<u8>> {
        Ok(self.network().device(device)?.controller.chip().content.clone())
    }

    /// How far apart the true SYNC0 edges of one cycle lie, among the devices whose signal runs.
    /// `None` if there is no such device.
    pub fn sync0_spread_ns(&self) -> Option<u64> {
        let devices = self.devices();
        let edges = devices.iter().filter_map(|it| it.last_sync0_ns.zip(it.next_sync0_ns));
        let (first, _) = edges.clone().next()?;
        // Some devices may be one edge ahead of the others at this instant.
        let offsets = edges.map(|(last, next)| {
            let cycle = next.saturating_sub(last).max(1) as i64;
            (last.wrapping_sub(first) as i64 + cycle / 2).rem_euclid(cycle) - cycle / 2
        });
        Some(offsets.clone().max()?.abs_diff(offsets.min()?))
    }
}

impl fmt::Debug for Bench {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bench").finish_non_exhaustive()
    }
}
