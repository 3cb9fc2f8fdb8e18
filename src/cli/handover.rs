//! `ecatctl import`, `export` and `snapshot`.

use std::path::{Path, PathBuf};

use super::{Context, Table};
use crate::{
    Error, Result,
    ops::{
        export::{Export, Format},
        import::{Import, ImportReport},
        snapshot::Snapshot,
    },
};

/// Make a machine file from an ENI, a TwinCAT start-up list, or a LinuxCNC or ROS 2 file
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl import eni.xml --bench bench.toml
  ecatctl import ethercat-conf.xml -o -")]
pub(super) struct ImportArgs {
    /// The other tool's file
    file: PathBuf,
    /// The machine file to write, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "machine.toml")]
    output: PathBuf,
    /// Also write a virtual ring from an ENI, with its devices in the folder FILE.devices
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
}

/// Write the ring's configuration for another master
#[derive(clap::Args)]
#[command(after_help = "The ring is started to confirm it. Nothing is enabled.

Examples:
  ecatctl -i eth1 export eni -o eni.xml
  ecatctl --sim=mixed export ros2 -o config")]
pub(super) struct ExportArgs {
    /// Who it is for
    format: FormatName,
    /// The file to write; for ros2, the folder
    #[arg(short, long, value_name = "PATH")]
    output: PathBuf,
}

/// Save what the ring is in one file, which --sim then runs as its twin
#[derive(clap::Args)]
#[command(
    after_help = "No setting is changed, and nothing moves. The file holds serial numbers, all \
parameters, the machine file and the vendors' files in use.

Examples:
  ecatctl -i eth1 snapshot -o ring.zip
  ecatctl --sim=ring.zip axis move 0=1000"
)]
pub(super) struct SnapshotArgs {
    /// The file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FormatName {
    /// An ENI, as TwinCAT writes it for other masters
    Eni,
    /// LinuxCNC's ethercat-conf.xml
    Lcec,
    /// Device files for ethercat_driver_ros2, and the ros2_control description
    Ros2,
    /// C for the IgH master's ecrt.h
    Igh,
}

/// The `lines` under a heading, if there are any.
fn list(heading: &str, lines: &[String]) -> String {
    let items = lines.iter().map(|line| format!("  {line}\n"));
    lines.first().map(|_| format!("{heading}:\n")).into_iter().chain(items).collect()
}

fn wrote(files: &[PathBuf]) -> String {
    format!("wrote {}", Vec::from_iter(files.iter().map(|it| it.display().to_string())).join(", "))
}

impl ImportArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let output = Some(self.output).filter(|path| path.as_os_str() != "-");
        let is_shown = output.is_none();
        self.bench.as_deref().map(named).transpose()?;
        let reply = context.run(Import {
            file: self.file,
            output,
            bench: self.bench,
            force: self.force,
        })?;
        context.show(
            &reply,
            |reply| if is_shown { reply.text.trim_end().into() } else { render(reply) },
        )
    }
}

fn render(reply: &ImportReport) -> String {
    let mut table =
        Table::new([">pos", "name", "vendor", "product", ">output bits", ">input bits"]);
    for device in &reply.devices {
        let code = |number: Option<u32>| Table::optional(number.map(|it| format!("0x{it:08X}")));
        table.row([
            device.position.to_string(),
            Table::optional(device.name.as_ref()),
            code(device.vendor_id),
            code(device.product_code),
            device.output_bits.to_string(),
            device.input_bits.to_string(),
        ]);
    }
    let table = table.to_string();
    format!(
        "{}\n{}{}",
        table.trim_end(),
        list("not carried over", &reply.skipped),
        wrote(&reply.files)
    )
}

/// Refuses the `-` that stands for standard output in other commands.
fn named(output: &Path) -> Result<&Path> {
    match output.as_os_str() == "-" {
        true => Err(Error::usage("this is not written to standard output").hint("give it a name")),
        false => Ok(output),
    }
}

impl SnapshotArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = context.run(Snapshot::new(named(&self.output)?))?;
        context.show(&reply, |reply| {
            format!("{} (devices: {}, axes: {})", wrote(&[self.output]), reply.devices, reply.axes)
        })
    }
}

impl ExportArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let format = match self.format {
            FormatName::Eni => Format::Eni,
            FormatName::Lcec => Format::Lcec,
            FormatName::Ros2 => Format::Ros2,
            FormatName::Igh => Format::Igh,
        };
        let reply = context.run(Export::new(format, named(&self.output)?))?;
        context.show(&reply, |reply| {
            let skipped = list("not in the export", &reply.skipped);
            format!("{skipped}{} (devices: {})", wrote(&[self.output]), reply.devices)
        })
    }
}
