//! From another tool's file to a machine file, and from an ENI to a bench.

mod bench_file;
mod copies;
mod eni;
mod lcec;
mod machine_file;
mod protocols;
mod ros2;
mod startup;

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use self::{bench_file::bench_files, machine_file::machine_file};
use super::CONTROL_WORD;
use crate::{
    Error, Result,
    config::{Channel, SyncSignals},
    esi::IdnCommand,
    files::xml::Document,
    machine::{copy::CopyConfig, eoe::EoeTable, io::Scaling},
    sii::{MailboxLayout, Pdo, Protocols},
    wire::{
        ObjectId,
        mailbox::coe::SdoAddress,
        text::{format_duration, printable},
    },
};

/// Of a file, and of all those that it includes.
pub(crate) const SIZE_LIMIT: u64 = 64 << 20;
const MOST_DEVICES: usize = 4096;
const MOST_SKIPPED: usize = 10_000;
/// What a controller's watchdog is after a reset.
const USUAL_WATCHDOG: Duration = Duration::from_millis(100);

/// What a file is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Source {
    /// An EtherCAT network information file, from any tool.
    #[default]
    Eni,
    /// One device's start-up list, as TwinCAT exports it.
    StartupList,
    /// LinuxCNC's `ethercat-conf.xml`.
    Lcec,
    /// One device's file for ethercat_driver_ros2.
    Ros2,
}

impl Source {
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Eni => "an ENI",
            Self::StartupList => "a TwinCAT start-up list",
            Self::Lcec => "a LinuxCNC configuration",
            Self::Ros2 => "a ROS 2 device file",
        }
    }

    fn of_xml(document: &Document) -> Option<Self> {
        let root = document.root();
        match root.which(&["EtherCATConfig", "masters", "EtherCATMailbox", "InitCmds"])? {
            "EtherCATConfig" => Some(Self::Eni),
            "masters" => Some(Self::Lcec),
            _ => Some(Self::StartupList),
        }
    }

    /// What `text` is, if it is any of these.
    pub(crate) fn of(text: &str) -> Option<Self> {
        match is_xml(text) {
            true => Self::of_xml(&Document::parse(text, "").ok()?),
            false => ros2::is_device_file(text).then_some(Self::Ros2),
        }
    }
}

fn is_xml(text: &str) -> bool {
    text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}').starts_with('<')
}

/// How much a file holds, whether or not it is carried over.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Counts {
    /// Passive terminals, such as end caps, which are no devices.
    pub passive: usize,
    /// Start-up commands in CoE.
    pub coe: usize,
    /// Start-up commands in SoE.
    pub soe: usize,
    /// Start-up commands in EoE.
    pub eoe: usize,
    /// Start-up commands in AoE.
    pub aoe: usize,
    /// An ENI's cyclic tasks.
    pub tasks: usize,
    /// The frames of those.
    pub frames: usize,
    /// The size of an ENI's input image, which may include frame headers and its master's own data.
    pub input_bytes: Option<usize>,
    /// That of its output image.
    pub output_bytes: Option<usize>,
}

/// All that a file says.
#[derive(Default)]
pub(crate) struct Imported {
    pub source: Source,
    pub cycle: Option<Duration>,
    watchdog: Option<Duration>,
    pub devices: Vec<Device>,
    copies: Vec<CopyConfig>,
    pub counts: Counts,
    /// What a machine file cannot say.
    pub skipped: Vec<String>,
    pub warnings: Vec<String>,
}

/// What is `None` or empty is not said.
#[derive(Default)]
pub(crate) struct Device {
    pub name: Option<String>,
    pub vendor_id: Option<u32>,
    pub product_code: Option<u32>,
    revision: Option<u32>,
    alias: Option<u16>,
    /// The register that shows its ID, and that ID.
    id: Option<(u16, u16)>,
    optional: bool,
    /// The device and the port that it is cabled to.
    uplink: Option<(usize, usize)>,
    /// As in an SII's general category.
    ports: u16,
    mailbox: Option<MailboxLayout>,
    boot_mailbox: Option<MailboxLayout>,
    protocols: Protocols,
    /// A sync manager starts at 0 if its address is not said. A PDO is `fixed` unless its entries
    /// are to be set.
    channels: Vec<Channel>,
    /// The PDOs that are given entries, and are not assigned.
    spare_pdos: Vec<Pdo>,
    /// Whether the PDOs of the outputs, and of the inputs, are to be set and not only described.
    sets_mapping: [bool; 2],
    /// Of outputs and inputs, where they are stated apart from the PDOs.
    stated_bits: [Option<usize>; 2],
    modules: Option<Vec<u32>>,
    writes: Vec<Write>,
    idns: Vec<IdnCommand>,
    eoe: Option<EoeTable>,
    /// `Some(None)` for none.
    sync: Option<Option<SyncSignals>>,
    no_lrw: bool,
    watchdog: Option<Duration>,
    signals: Vec<Signal>,
    /// What of it is not carried over.
    skipped: Vec<String>,
}

#[derive(Clone)]
struct Write {
    target: SdoAddress,
    data: Vec<u8>,
    is_signed: bool,
    in_safe_op: bool,
    comment: String,
}

/// A pin or an interface.
struct Signal {
    name: String,
    /// The index of its PDO, which in SoE tells the drive.
    pdo: u16,
    object: ObjectId,
    bit: Option<u8>,
    scaling: Option<Scaling>,
}

impl Device {
    fn of_direction(&self, is_output: bool) -> impl Iterator<Item = &Channel> + Clone {
        self.channels.iter().filter(move |channel| channel.is_output() == is_output)
    }

    /// The length of its outputs or of its inputs; 0 if the file does not say.
    pub fn bits(&self, is_output: bool) -> usize {
        let of = |it: &Channel| if it.bits() > 0 { it.bits() } else { 8 * usize::from(it.sm.len) };
        let stated = self.stated_bits[usize::from(!is_output)];
        stated.unwrap_or_else(|| self.of_direction(is_output).map(of).sum())
    }

    fn is_drive(&self) -> bool {
        let mut outputs = self.of_direction(true).flat_map(Channel::entries);
        outputs.any(|entry| entry.object == ObjectId::new(CONTROL_WORD, 0) && entry.bits == 16)
    }

    /// Names an entry that is `bits` long, unless that belongs to an axis. Its value is the raw
    /// number times `factor`, plus `offset`.
    fn add_signal(
        &mut self,
        signal: Signal,
        (bits, is_signed): (u16, bool),
        factor: f64,
        offset: f64,
    ) {
        let (name, object) = (printable(&signal.name), signal.object);
        let is_scaled = (factor, offset) != (1.0, 0.0);
        if signal.bit.is_none() && self.is_drive() && super::axis_object(object).is_some() {
            self.skipped.extend(is_scaled.then(|| {
                format!(
                    "the scale of `{name}` ({object}), {factor} a count; an axis gets its unit \
                     from `counts_per_rev` and `travel_per_rev`"
                )
            }));
            return;
        }
        let span = 2f64.powi(bits.min(32).into());
        let raw = if is_signed { [-span / 2.0, span / 2.0 - 1.0] } else { [0.0, span - 1.0] };
        // To the digits that a double has, so that 0.1 times 3 is no 0.30000000000000004.
        let value =
            |raw: f64| format!("{:.13e}", raw * factor + offset).parse().unwrap_or(f64::NAN);
        let scaling = Scaling::new(raw, raw.map(value)).filter(|_| is_scaled);
        match is_scaled && scaling.is_none() {
            true => self.skipped.push(format!("`{name}`, whose scale of {factor} is unusable")),
            false => self.signals.push(Signal { scaling, ..signal }),
        }
    }
}

/// Reads the text of a file that another names.
pub(crate) type Include<'a> = &'a mut dyn FnMut(&str) -> Result<String>;

/// Reads `text`, which messages call `file`.
pub(crate) fn read(text: &str, file: &str, include: Include<'_>) -> Result<Imported> {
    const KINDS: &str = "it reads an ENI, a TwinCAT start-up list, LinuxCNC's ethercat-conf.xml \
                         and a device's YAML file for ROS 2";
    let unknown = |what: &str| Error::file(format!("{file} cannot be imported: {what}"));
    let mut imported = if is_xml(text) {
        let document = Document::parse(text, file)?;
        let root = document.root();
        let source = Source::of_xml(&document).ok_or_else(|| {
            match root.which(&["EtherCATInfo", "robot", "TcSmProject"]) {
                Some("EtherCATInfo") => unknown("it is an ESI").hint("give it to --esi"),
                Some("robot") => {
                    unknown("it describes a robot").hint("import its devices' YAML files")
                }
                Some(_) => unknown("it is a TwinCAT project")
                    .hint("export its EtherCAT master's configuration file, which is an ENI"),
                None => unknown(&format!("its root is <{}>", printable(root.name()))).hint(KINDS),
            }
        })?;
        let mut imported = match source {
            Source::Eni => eni::read(root)?,
            Source::Lcec => lcec::read(root, include)?,
            _ => startup::read_list(root)?,
        };
        imported.warnings.splice(0..0, document.warnings());
        Imported { source, ..imported }
    } else if ros2::is_device_file(text) {
        Imported { source: Source::Ros2, ..ros2::read(text, file)? }
    } else {
        return Err(unknown("it is no XML, and has no `vendor_id:`").hint(KINDS));
    };
    imported.settle_watchdog();
    imported.gather_skipped();
    Ok(imported)
}

impl Imported {
    /// A machine file has one watchdog for all, so it gets the shortest.
    fn settle_watchdog(&mut self) {
        let own = |device: &Device| device.watchdog.filter(|time| !time.is_zero());
        let watched = self.devices.iter().filter(|it| own(it).is_some() || it.bits(true) > 0);
        let shortest = watched.map(|device| own(device).unwrap_or(USUAL_WATCHDOG)).min();
        let cycle = self.cycle.unwrap_or(Duration::from_millis(1));
        self.watchdog = shortest
            .filter(|&time| time > cycle && time <= Duration::from_millis(6500))
            .filter(|_| self.devices.iter().any(|device| own(device).is_some()));
        for device in &mut self.devices {
            let other = device.watchdog.filter(|&time| Some(time) != self.watchdog);
            device.skipped.extend(other.map(|time| match time.is_zero() {
                true => "switching its watchdog off".to_owned(),
                false => {
                    format!("its watchdog of {}; the ring has one for all", format_duration(time))
                }
            }));
        }
    }

    fn gather_skipped(&mut self) {
        for (position, device) in self.devices.iter_mut().enumerate() {
            for (is_output, what) in [(true, "outputs"), (false, "inputs")] {
                if device.sets_mapping[usize::from(!is_output)]
                    && !device.has_usual_pdos(is_output)
                    && !device.protocols.soe
                {
                    let why = "its PDOs have other indexes than CoE's";
                    device.skipped.push(format!("the mapping of its {what}: {why}"));
                }
            }
            let name = device.name.as_ref().map(|name| format!(" ({name})")).unwrap_or_default();
            let lines =
                device.skipped.iter().map(|what| format!("device {position}{name}: {what}"));
            self.skipped.extend(lines);
        }
        if let Some(more) = self.skipped.len().checked_sub(MOST_SKIPPED).filter(|&more| more > 0) {
            self.skipped.truncate(MOST_SKIPPED);
            self.skipped.push(format!("{more} more things"));
        }
    }
}

/// The time of a watchdog from the values of its two registers.
fn watchdog_time(divider: Option<u16>, steps: u16) -> Duration {
    Duration::from_nanos(40 * (u64::from(divider.unwrap_or(2498)) + 2) * u64::from(steps))
}
