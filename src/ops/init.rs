//! Writes down the live ring as a machine file.

use std::fmt::Write;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
use crate::{
    Result,
    config::Channel,
    devices::{
        cia402::{self, Drive},
        family::Family,
    },
    files::quoted,
    link::together,
    machine::{Machine, VERSION},
    master::{Device, MappingWrite},
    wire::text::{format_duration, printable},
};

/// Describes the ring as a commented machine file. Devices with a mailbox are raised to PRE-OP, to
/// read their mapping; nothing is written to them.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Init {}

/// The reply to [`Init`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct MachineFile {
    /// How many devices it lists.
    pub devices: usize,
    /// How many axes it lists.
    pub axes: usize,
    /// The file's text.
    pub text: String,
}

const SIGNAL_EXAMPLE: &str = "
# [io.pressure] # a name for a channel or an entry; `ecatctl io read` lists the channels
# entry = \"1/ain0\"
# raw = [0, 32767] # two of the device's own numbers
# range = [0, 10] # and what they stand for
# unit = \"bar\"
";

impl Operation for Init {
    const NAME: &'static str = "init";
    type Reply = MachineFile;

    fn run(self, session: &Session, call: &Call) -> Result<MachineFile> {
        let interface = session.interface()?;
        session.on_ring(call, move |ring, _| async move {
            let devices = ring.master.in_wire_order();
            for stranger in ring.master.strangers() {
                ring.master.warnings.leave_out(&stranger.as_stranger());
            }
            let mappings = together(devices.iter().map(|device| read_mapping(device))).await?;
            let drives =
                cia402::discover(&ring.master, &devices, &ring.families, &Machine::default())
                    .await?;
            let modules = together(devices.iter().map(|device| read_modules(device))).await?;
            let mut text = header(interface.as_deref(), &format_duration(ring.master.timing.cycle));
            for ((device, modules), channels) in devices.iter().zip(&modules).zip(&mappings) {
                text += &device_section(device, ring.family_of(device), modules, channels);
            }
            for drive in &drives {
                text += &axis_section(drive);
            }
            text += SIGNAL_EXAMPLE;
            Ok(MachineFile { devices: devices.len(), axes: drives.len(), text })
        })
    }
}

/// The idents of the modules that it has found.
async fn read_modules(device: &Device) -> Result<Vec<u32>> {
    let sources = device.sources();
    let may_be_modular = sources.is_modular() || sources.vendor_esi().is_none();
    if !may_be_modular || !device.try_mailbox().await? {
        return Ok(Vec::new());
    }
    let modules = device.detected_modules().await?;
    Ok(modules.filter(|all| all.iter().any(|&ident| ident != 0)).unwrap_or_default())
}

async fn read_mapping(device: &Device) -> Result<Vec<Channel>> {
    if !device.try_mailbox().await? {
        return Ok(Vec::new());
    }
    match device.channels(MappingWrite::Nothing).await {
        Err(error) if error.is_misbehaviour() => {
            device.ring_warnings.leave_out(&error);
            Ok(Vec::new())
        }
        outcome => outcome,
    }
}

fn header(interface: Option<&str>, cycle: &str) -> String {
    let interface = interface.map_or("# interface = \"eth1\"".to_owned(), |name| {
        format!("interface = {}", quoted(name))
    });
    format!(
        "# The machine file of ecatctl. A line that starts with # shows what you can set.\n\
         version = {VERSION}\n\
         {interface}\n\
         cycle = \"{cycle}\"\n\
         \n\
         # The devices, in ring order. A ring that differs from them is not started.\n\
         # The key `optional = true` lets one come and go.\n"
    )
}

fn device_section(
    device: &Device,
    family: &Family,
    modules: &[u32],
    channels: &[Channel],
) -> String {
    let identity = device.identity;
    let mut text =
        format!("\n[[device]] # position {}\nname = {}\n", device.position, quoted(&device.name));
    // Writing to a `String` cannot fail.
    let mut line = |line: std::fmt::Arguments<'_>| writeln!(text, "{line}").unwrap_or(());
    line(format_args!(
        "vendor_id = 0x{:08X}\nproduct_code = 0x{:08X}",
        identity.vendor_id, identity.product_code
    ));
    line(format_args!("# revision = 0x{:08X} # to refuse any other", identity.revision));
    if identity.serial != 0 {
        line(format_args!(
            "# serial = {} # to notice when two like devices trade places",
            identity.serial
        ));
    }
    if device.alias != 0 {
        line(format_args!("alias = {}", device.alias));
    }
    if !modules.is_empty() {
        line(format_args!("modules = [ # with any others, the ring is not started"));
        for &ident in modules {
            let name =
                device.sources().module_type(ident).map(|it| format!(" # {}", printable(it)));
            line(format_args!("  0x{ident:08X},{}", name.unwrap_or_default()));
        }
        line(format_args!("]"));
    }
    if let Some(first) = device.sources().dc_modes().first() {
        let others = device.sources().dc_modes()[1..].iter().map(|mode| quoted(&mode.name) + ", ");
        line(format_args!(
            "# dc_mode = {} # or {}\"on\", \"off\"",
            quoted(&first.name),
            others.collect::<String>()
        ));
    } else if !family.clock.on.is_empty() {
        line(format_args!("# dc_mode = \"on\" # sync signals, for `axis move --sync` and paths"));
    }
    if device.has_eoe() {
        line(format_args!("# eoe.ip = \"192.168.7.{}/24\"", 2 + device.position.index() % 253));
    }
    if device.has_soe() {
        line(format_args!("\n# [device.soe] # written at every start, in this order"));
        line(format_args!("# \"S-0-0100\" = 100 # `ecatctl soe list` shows the IDNs"));
    }
    if device.has_coe() {
        line(format_args!("\n# [device.sdo] # written at every start, in this order"));
        line(format_args!(
            "# \"0x2000:1\" = 5 # by number or by name; `ecatctl sdo list` shows both"
        ));
    }
    for (is_output, heading, what) in [(true, "rx_pdo", "outputs"), (false, "tx_pdo", "inputs")] {
        let channels: Vec<_> =
            channels.iter().filter(|channel| channel.is_output() == is_output).collect();
        if channels.iter().any(|channel| !channel.pdos.is_empty()) {
            line(format_args!("\n# [device.{heading}] # the {what}, as they are mapped now"));
        }
        for (rank, channel) in channels.iter().enumerate() {
            for pdo in &channel.pdos {
                let sm = if rank == 0 { String::new() } else { format!("@{}", channel.number) };
                line(format_args!("# \"0x{:04X}{sm}\" = [", pdo.index));
                for entry in pdo.entries.iter().flat_map(|entry| entry.split()) {
                    let object =
                        if entry.is_gap() { "gap".to_owned() } else { entry.object.to_string() };
                    let name = if entry.name.is_empty() {
                        String::new()
                    } else {
                        format!(" # {}", printable(&entry.name))
                    };
                    line(format_args!("#   \"{object}/{}\",{name}", entry.bits));
                }
                line(format_args!("# ]"));
            }
        }
    }
    text
}

fn axis_section(drive: &Drive) -> String {
    let Drive { number, device, family, .. } = drive;
    let name =
        ["x", "y", "z"].get(*number).map_or_else(|| format!("axis{number}"), ToString::to_string);
    let mut specific = String::from_iter(family.suggestions.iter().map(|it| format!("# {it}\n")));
    if family.step_keys().is_none() {
        specific += "# counts_per_rev = 131072 # the drive's position units in one turn\n";
    }
    format!(
        "\n[axis.{number}] # on {device}\n\
         # name = \"{name}\"\n\
         {specific}\
         # travel_per_rev = \"5mm\" # or \"360deg\"\n\
         # speed = \"1rev/s\"\n\
         # acceleration = \"10rev/s^2\"\n\
         # homing = {{ method = \"negative-limit\", speed = \"0.5rev/s\", max_travel = \"50rev\" }}\n\
         # require_homing = true # advised: no absolute target until it is homed\n\
         # reversed = true # if it should count the other way\n\
         # min_position = \"-100mm\"\n\
         # max_position = \"100mm\"\n"
    )
}
