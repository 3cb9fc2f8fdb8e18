//! `ecatctl esi`.

use std::path::PathBuf;

use clap::builder::{PathBufValueParser, TypedValueParser};

use super::{Context, Table, output};
use crate::{
    Error, ErrorKind, Result,
    esi::Severity,
    ops::esi::{CheckEsi, DeviceFilter, EsiFindings, ExportEsi, ListEsi, Listing, ShowEsi},
    sii::Field,
    wire::text::parse_integer,
};

/// List, show, check and export ESI files
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl esi list vendor.zip")]
pub(super) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// List the devices that files describe
    #[command(after_help = "Examples:
  ecatctl esi list vendor.zip drive.xml")]
    List(Files),
    /// Show sync managers, PDOs, clock modes and start-up commands; with -v the dictionary too
    #[command(after_help = "Examples:
  ecatctl esi show terminals.xml --device EL2004")]
    Show(Files),
    /// Find what will fail on a device
    #[command(after_help = "Examples:
  ecatctl esi check board.xml")]
    Check(Files),
    /// Write an ESI file from a device's EEPROM and its present mapping
    #[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 esi export -o drive.xml")]
    Export {
        /// The file to write
        #[arg(short, long, value_name = "FILE", value_parser = absolute_path())]
        output: PathBuf,
    },
}

#[derive(clap::Args)]
struct Files {
    /// Files, folders and zips [default: those of --esi, ECATCTL_ESI and the data folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    filter: Filter,
}

/// Reads a path so that it means the same to a server in another folder.
pub(super) fn absolute_path() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(std::path::absolute)
}

/// Picks among the devices of an ESI.
#[derive(clap::Args, Clone)]
pub(super) struct Filter {
    /// The ESI's device of this type
    #[arg(long = "device", value_name = "TYPE")]
    type_name: Option<String>,
    /// The ESI's device with this product code
    #[arg(long, value_name = "CODE", value_parser = parse_integer::<u32>)]
    product: Option<u32>,
    /// The ESI's device of this revision
    #[arg(long, value_name = "REV", value_parser = parse_integer::<u32>)]
    revision: Option<u32>,
}

impl From<Filter> for DeviceFilter {
    fn from(Filter { type_name, product, revision }: Filter) -> Self {
        Self { type_name, product_code: product, revision }
    }
}

impl Files {
    fn request(self, context: &Context) -> Result<ListEsi> {
        let paths = if self.paths.is_empty() {
            context.globals.ring().for_session().esi
        } else {
            self.paths
        };
        if paths.is_empty() {
            return Err(Error::usage("no ESI is named").hint("give a file, a folder or a zip"));
        }
        Ok(ListEsi { paths, filter: self.filter.into() })
    }
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self.command {
            Command::List(files) => {
                let reply = context.run(files.request(context)?)?;
                reply.warnings.iter().for_each(|warning| output::warning(warning));
                context.show(&reply, render_list)
            }
            Command::Show(files) => {
                let reply = context.run(ShowEsi(files.request(context)?))?;
                reply.warnings.iter().for_each(|warning| output::warning(warning));
                context.show(&reply, |reply| {
                    let devices = reply.devices.iter().map(|device| {
                        let dictionary = device.dictionary.iter().filter(|_| context.verbose());
                        render_fields(device.fields.iter().chain(dictionary))
                    });
                    devices.collect::<Vec<_>>().join("\n")
                })
            }
            Command::Check(files) => {
                let reply = context.run(CheckEsi(files.request(context)?))?;
                context.show(&reply, render_findings)?;
                if reply.findings.iter().any(|finding| finding.severity == Severity::Error) {
                    context.conclude(ErrorKind::Difference);
                }
                Ok(())
            }
            Command::Export { output } => {
                let reply = context.run(ExportEsi { device: context.device, output })?;
                context.show(&reply, |reply| {
                    format!("{} is described in {}", reply.name, reply.file.display())
                })
            }
        }
    }
}

fn render_list(reply: &Listing) -> Table {
    let mut table = Table::new(["vendor", "product", "revision", "type", "name", "file"]);
    for device in &reply.devices {
        let numbers = [device.vendor_id, device.product_code, device.revision];
        let names = [&device.type_name, &device.name, &device.file].map(String::clone);
        table.row(numbers.map(|number| format!("0x{number:08X}")).into_iter().chain(names));
    }
    table
}

/// Names and values in two columns.
pub(super) fn render_fields<'a>(fields: impl Iterator<Item = &'a Field> + Clone) -> String {
    let width = fields.clone().map(|field| field.name.len()).max().unwrap_or(0);
    fields.map(|field| format!("{:width$}  {}\n", field.name, field.value)).collect()
}

fn render_findings(reply: &EsiFindings) -> String {
    let is_error = |severity| severity == Severity::Error;
    let lines = reply.findings.iter().map(|finding| {
        let label = if is_error(finding.severity) { "error" } else { "warning" };
        format!("{label}: {}\n", finding.message)
    });
    let errors = reply.findings.iter().filter(|finding| is_error(finding.severity)).count();
    let (devices, warnings) = (reply.devices, reply.findings.len() - errors);
    format!(
        "{}devices: {devices}, errors: {errors}, warnings: {warnings}",
        String::from_iter(lines)
    )
}
