//! The bench file: which devices there are and how they are wired.

use std::path::PathBuf;

use serde::Deserialize;
use toml::Spanned;

use super::{
    controller::{Controller, Crystal},
    device::Device,
    drive,
    fault::Losses,
    firmware::{Quirks, StackName},
    network::Network,
    parts::{ControllerSettings, EepromSettings, LoadedFiles, Parts},
    products::{DriveSettings, Kind, tmc8462},
    snapshot::Folder,
    wiring::{Cable, Socket},
};
use crate::{
    Error, ErrorKind, Result,
    files::{self, within},
};

const VERSION: u32 = 1;
const MAX_DEVICES: usize = 4096;
/// One hop without its cable, as in captures of real devices.
const ETHERNET_HOP_NS: u64 = 700;
const EBUS_HOP_NS: u64 = 140;
const CABLE_NS_PER_METRE: f64 = 5.0;

/// A bench file's text and where it came from.
pub(super) struct Source<'a> {
    pub text: &'a str,
    pub name: &'a str,
    /// Where the paths in it start.
    pub folder: Folder<'a>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct BenchFile {
    #[serde(rename = "version")]
    _version: Option<u32>,
    machine: Option<PathBuf>,
    #[serde(default)]
    seed: u64,
    #[serde(default, rename = "device")]
    entries: Vec<Spanned<Entry>>,
    return_cable: Option<ReturnCable>,
}

/// The cable to the second port of a master that has one.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ReturnCable {
    from_device: Option<usize>,
    from_port: Option<usize>,
    length_m: Option<f64>,
    unplugged: bool,
}

/// A `[[device]]` table.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Entry {
    pub kind: Option<Kind>,
    pub esi: Option<PathBuf>,
    pub recorded: Option<PathBuf>,
    #[serde(rename = "type")]
    pub type_name: Option<String>,
    pub revision: Option<u32>,
    pub modules: Option<Vec<String>>,
    count: Option<usize>,
    crystal_ppm: Option<f64>,
    clock_start_ns: Option<u64>,
    inputs: Option<Vec<u8>>,
    pub id: Option<u16>,
    cable: CableSettings,
    pub controller: ControllerSettings,
    pub eeprom: EepromSettings,
    stack: Option<StackName>,
    quirks: Option<Quirks>,
    pub drive: Option<DriveSettings>,
    pub board: Option<tmc8462::Settings>,
}

impl Entry {
    /// Its own quirks and its stack's habits; `None` if it names neither.
    pub fn quirks(&self) -> Option<Quirks> {
        self.stack.map(|stack| stack.habits(self.quirks.unwrap_or_default())).or(self.quirks)
    }
}

/// The cable that leads to a device.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct CableSettings {
    from_device: Option<usize>,
    from_port: Option<usize>,
    to_port: usize,
    length_m: Option<f64>,
    ebus: bool,
    unplugged: bool,
    damages_every: u32,
}

impl BenchFile {
    pub fn parse(source: &Source<'_>) -> Result<Self> {
        files::parse_versioned(source.text, source.name, VERSION)
    }

    pub fn machine_text(&self, source: &Source<'_>) -> Result<Option<String>> {
        let read = |path: &PathBuf| source.folder.read(path, files::TEXT_LIMIT).map(files::text_of);
        self.machine.as_ref().map(read).transpose()
    }

    /// The files that it names.
    pub fn files(&self, source: &Source<'_>) -> Vec<PathBuf> {
        let entries = self.entries.iter().map(Spanned::get_ref);
        let named = entries
            .flat_map(|entry| entry.esi.iter().chain(&entry.recorded).chain(&entry.eeprom.image));
        self.machine.iter().chain(named).filter_map(|path| source.folder.on_disk(path)).collect()
    }

    pub fn network(&self, source: &Source<'_>) -> Result<Network> {
        if self.entries.is_empty() {
            return Err(Error::file(format!("{}: the bench has no device", source.name))
                .hint("add a [[device]] table with kind = \"tmcm3213\""));
        }
        let blame = |entry: &Spanned<Entry>, device: usize, mut error: Error| {
            let line = files::line_at(source.text, entry.span().start);
            error.message = format!("{}:{line}: device {device}: {}", source.name, error.message);
            Error { kind: ErrorKind::File, ..error }
        };
        let mut layout = Layout::default();
        for entry in &self.entries {
            layout
                .add(entry, &source.folder)
                .map_err(|it| blame(entry, layout.devices.len(), it))?;
        }

        let spare_cable = match &self.return_cable {
            Some(given) => Some(layout.return_cable(given).map_err(|error| {
                let message = format!("{}: in [return_cable], {}", source.name, error.message);
                Error { message, ..error }
            })?),
            None => layout.return_cable(&ReturnCable::default()).ok(),
        };
        let mut random = fastrand::Rng::with_seed(self.seed);
        let (mut devices, mut losses) = (Vec::new(), Losses::default());
        for (number, (spanned, parts)) in layout.devices.into_iter().enumerate() {
            let entry = spanned.get_ref();
            let (ppm, uptime) = (random.f64() * 50.0 - 25.0, random.u64(1 << 32..1 << 40));
            let crystal = Crystal { ppm: entry.crystal_ppm.unwrap_or(ppm) };
            let uptime = entry.clock_start_ns.unwrap_or(uptime);
            let controller = Controller::new(parts.model, parts.chip, crystal, uptime);
            let mut device = Device::new(controller, parts.firmware);
            if let Some(levels) = &entry.inputs {
                device.set_input_pins(levels.clone()).map_err(|it| blame(spanned, number, it))?;
            }
            device.id_address = parts.id_address;
            if let Some(id) = parts.id {
                device.set_id(id);
            }
            devices.push(device);
            losses.set_bad_cable(number, entry.cable.damages_every);
        }
        let with_beams = |entry: &Spanned<Entry>| {
            entry.get_ref().drive.iter().flat_map(|it| &it.axis).any(|axis| axis.beam.is_some())
        };
        if self.entries.iter().any(with_beams) {
            drive::join_beams(devices.iter_mut().filter_map(|device| device.application(0)))
                .map_err(|error| Error::file(format!("{}: {}", source.name, error.message)))?;
        }
        let mut network = Network::new(devices, layout.cables);
        (network.losses, network.spare_cable) = (losses, spare_cable);
        Ok(network)
    }
}

/// The devices so far, each with its cable.
#[derive(Default)]
struct Layout<'a> {
    devices: Vec<(&'a Spanned<Entry>, Parts)>,
    cables: Vec<Cable>,
    /// For each device, one bit for each port that has a cable.
    used_ports: Vec<u8>,
    loaded: LoadedFiles,
}

impl<'a> Layout<'a> {
    fn add(&mut self, spanned: &'a Spanned<Entry>, folder: &Folder<'_>) -> Result<()> {
        let entry = spanned.get_ref();
        let count = within("count", entry.count.unwrap_or(1), 1..=MAX_DEVICES)?;
        if self.devices.len() + count > MAX_DEVICES {
            return Err(Error::file(format!("a bench holds at most {MAX_DEVICES} devices")));
        }
        within("crystal_ppm", entry.crystal_ppm.unwrap_or(0.0), -1000.0..=1000.0)?;
        let make_parts = Parts::maker(entry, folder, &mut self.loaded)?;
        for copy in 0..count {
            let parts = make_parts(copy)?;
            let last_port = usize::from(parts.model.max_ports) - 1;
            let port = within("to_port", entry.cable.to_port, 0..=last_port)?;
            let cable = Cable {
                upstream: self.upstream(&entry.cable, copy == 0)?,
                downstream: Socket { device: self.devices.len(), port },
                delay_ns: entry.cable.delay_ns()?,
                plugged_at: (!entry.cable.unplugged).then_some(0),
            };
            self.devices.push((spanned, parts));
            self.used_ports.push(0);
            for socket in cable.upstream.iter().chain([&cable.downstream]) {
                self.devices[socket.device].1.model.fit_port(socket.port, entry.cable.ebus);
                self.used_ports[socket.device] |= 1 << socket.port;
            }
            self.cables.push(cable);
        }
        Ok(())
    }

    /// Unless it says otherwise, it starts at the last device that is not on an E-bus.
    fn return_cable(&self, given: &ReturnCable) -> Result<Cable> {
        let last = self.devices.iter().rposition(|(entry, _)| !entry.get_ref().cable.ebus);
        let device = given.from_device.or(last).unwrap_or(0);
        let used = self.used_ports.get(device).copied().unwrap_or(0);
        let settings = CableSettings {
            from_device: Some(device),
            from_port: given.from_port.or([1, 2].into_iter().find(|port| used >> port & 1 == 0)),
            length_m: given.length_m,
            ..CableSettings::default()
        };
        Ok(Cable {
            upstream: None,
            downstream: self.upstream(&settings, true)?.ok_or_else(Error::interrupted)?,
            delay_ns: settings.delay_ns()?,
            plugged_at: (!given.unplugged).then_some(0),
        })
    }

    /// Where the next device's cable starts. Copies after the first form a line.
    fn upstream(&self, cable: &CableSettings, first: bool) -> Result<Option<Socket>> {
        let (device, port) =
            if first { (cable.from_device, cable.from_port) } else { (None, None) };
        let Some(previous) = self.devices.len().checked_sub(1) else {
            return match device.or(port) {
                Some(_) => Err(Error::file("the first device's cable comes from the master")
                    .hint("remove `from_device` and `from_port`")),
                None => Ok(None),
            };
        };
        let device = within("from_device", device.unwrap_or(previous), 0..=previous)?;
        let usual = if self.cables[device].downstream.port == 1 { 0 } else { 1 };
        let last_port = usize::from(self.devices[device].1.model.max_ports) - 1;
        let port = within("from_port", port.unwrap_or(usual), 0..=last_port)?;
        if self.used_ports[device] >> port & 1 != 0 {
            return Err(Error::file(format!("port {port} of device {device} already has a cable"))
                .hint("choose another with `cable.from_port`"));
        }
        Ok(Some(Socket { device, port }))
    }
}

impl CableSettings {
    fn delay_ns(&self) -> Result<u64> {
        let (hop, usual_length) =
            if self.ebus { (EBUS_HOP_NS, 0.0) } else { (ETHERNET_HOP_NS, 2.0) };
        let length = within("length_m", self.length_m.unwrap_or(usual_length), 0.0..=20_000.0)?;
        Ok(hop + (length * CABLE_NS_PER_METRE).round() as u64)
    }
}
