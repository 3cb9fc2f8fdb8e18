//! The `sii` commands that write an EEPROM: each shows its plan, asks, and writes that very plan.

use std::path::PathBuf;

use super::{MOST_LISTED, Source, render_difference};
use crate::{
    Result,
    cli::{Context, esi::absolute_path, output},
    ops::{
        Operation,
        sii::{
            BoardReport, Confirmation, RestoreSii, SetAlias, WriteOptions, WriteReport, WriteSii,
        },
    },
    wire::text::parse_integer,
};

#[derive(clap::Args)]
struct Options {
    /// Show what would change, and write nothing
    #[arg(long)]
    dry_run: bool,
    /// Write even another product's identity, a new PDI configuration or a serial number in use
    #[arg(long)]
    force: bool,
    /// The chip's size [default: what the device, or else the image, declares]
    #[arg(long, value_name = "BYTES", value_parser = parse_integer::<usize>)]
    eeprom_size: Option<usize>,
    /// Where backups are kept [default: ~/.local/state/ecatctl/eeprom]
    #[arg(long, value_name = "DIR", value_parser = absolute_path())]
    backup_dir: Option<PathBuf>,
}

impl Options {
    fn run<O: Operation<Reply = WriteReport>>(
        self,
        context: &Context,
        request: impl Fn(WriteOptions) -> O,
    ) -> Result<()> {
        let Self { dry_run, force, eeprom_size, backup_dir } = self;
        let options = WriteOptions { confirm: Confirmation::No, force, eeprom_size, backup_dir };
        let plan = context.run(request(options.clone()))?;
        let render = |plan: &WriteReport| -> String {
            plan.devices.iter().map(|device| render_plan(device, context.verbose())).collect()
        };
        let changes_nothing = plan.devices.iter().all(|device| device.words == 0);
        if changes_nothing && !dry_run && plan.log.is_some() {
            // The log must still learn of the numbers that the boards have.
            context.run(request(WriteOptions {
                confirm: Confirmation::Plan(plan.plan.clone()),
                ..options.clone()
            }))?;
        }
        if dry_run || changes_nothing {
            return context.show(&plan, render);
        }
        if context.globals.json {
            output::note(&render(&plan))
        } else {
            output::text(render(&plan))?
        }
        context.confirm("Write?")?;
        // Another station may take the numbers that were shown; nobody has agreed to just those.
        let is_unattended = context.globals.yes && plan.log.is_some();
        let confirm = if is_unattended { Confirmation::Yes } else { Confirmation::Plan(plan.plan) };
        context.show(&context.run(request(WriteOptions { confirm, ..options }))?, render_outcome)
    }
}

fn render_plan(device: &BoardReport, verbose: bool) -> String {
    let BoardReport { position, name, source, words, changes, .. } = device;
    let Some(backup) = &device.backup else {
        return format!("device {position} ({name}): already holds {source}\n");
    };
    let mut lines = vec![format!("device {position} ({name}): {words} words change to {source}")];
    let listed = if verbose { changes.len() } else { MOST_LISTED };
    lines.extend(changes.iter().take(listed).map(render_difference));
    if changes.len() > listed {
        lines.push(format!("and {} more fields, which -v lists", changes.len() - listed));
    }
    lines.extend(device.pins.iter().cloned());
    lines.extend(device.warnings.iter().map(|warning| format!("warning: {warning}")));
    lines.push(match device.resumed {
        true => format!("a write was cut short; the content before it is in {}", backup.display()),
        false => format!("the old content goes to {}", backup.display()),
    });
    lines.join("\n  ") + "\n"
}

fn render_outcome(report: &WriteReport) -> String {
    let written = report.devices.iter().filter(|device| device.words > 0).map(|device| {
        let BoardReport { position, words, alias, identity, .. } = device;
        let next = if device.power_cycle { "; power-cycle it for this to take effect" } else { "" };
        let ids = format!("serial {}, alias {alias}", identity.serial);
        format!("device {position}: {words} words written and verified, {ids}{next}\n")
    });
    let log =
        report.log.iter().map(|log| format!("serial numbers are logged in {}", log.display()));
    written.chain(log).collect()
}

/// Program EEPROMs from an image or an ESI, with a backup first and a read-back after
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 sii write board.xml
  ecatctl -i eth1 sii write board.bin --all --serial 1000 -y")]
pub(super) struct Write {
    #[command(flatten)]
    source: Source,
    /// Program every device that is blank or is the image's product
    #[arg(long)]
    all: bool,
    /// Set the serial number; with --all, hand out unused numbers from N up
    #[arg(long, value_name = "N", value_parser = parse_integer::<u32>)]
    serial: Option<u32>,
    /// With --all, also replace the numbers that boards have from elsewhere
    #[arg(long, requires = "serial", requires = "all")]
    renumber: bool,
    /// The log of serial numbers [default: serials.csv beside the backups]
    #[arg(long, value_name = "FILE", requires = "serial", value_parser = absolute_path())]
    log: Option<PathBuf>,
    /// Set the station alias
    #[arg(long, value_name = "N", value_parser = parse_integer::<u16>)]
    set_alias: Option<u16>,
    /// Take the image's alias and serial number instead of keeping the device's
    #[arg(long)]
    ids_from_image: bool,
    #[command(flatten)]
    options: Options,
}

impl Write {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { source, all, serial, renumber, log, set_alias: alias, ids_from_image, options } =
            self;
        let (device, image) = (context.device, source.into());
        let request = WriteSii {
            device,
            all,
            image,
            serial,
            renumber,
            alias,
            ids_from_image,
            log,
            ..Default::default()
        };
        options.run(context, |options| WriteSii { options, ..request.clone() })
    }
}

/// Set a device's station alias
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 sii alias 1001")]
pub(super) struct Alias {
    /// The new alias; 0 for none
    #[arg(value_name = "N", value_parser = parse_integer::<u16>)]
    number: u16,
    #[command(flatten)]
    options: Options,
}

impl Alias {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        self.options.run(context, |options| SetAlias {
            device: context.device,
            alias: self.number,
            options,
        })
    }
}

/// Undo a device's last write, or put a backup back exactly
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 sii restore
  ecatctl -i eth1 -p 2 sii restore drive.bin")]
pub(super) struct Restore {
    /// The backup [default: the one from before the device's last write]
    #[arg(value_parser = absolute_path())]
    file: Option<PathBuf>,
    #[command(flatten)]
    options: Options,
}

impl Restore {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let device = context.device;
        self.options.run(context, |options| RestoreSii { device, file: self.file.clone(), options })
    }
}
