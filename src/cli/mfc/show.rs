//! `ecatctl mfc show`.

use std::path::PathBuf;

use crate::{
    Result,
    cli::{Context, Table, esi::Filter, output},
    ops::{
        mfc::{Configuration, Decode, Show},
        sii::ImageFile,
    },
};

/// Show a board's pins, regulators and mapped registers
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=tmc8462 mfc show
  ecatctl mfc show vendor.xml --toml")]
pub(in crate::cli) struct Args {
    /// An image, an ESI or a board file [default: the device's EEPROM]
    file: Option<PathBuf>,
    /// Print a board file that builds the same configuration
    #[arg(long)]
    toml: bool,
    #[command(flatten)]
    filter: Filter,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = match self.file {
            Some(path) => context.run(Decode(ImageFile { path, filter: self.filter.into() }))?,
            None => context.run(Show { device: context.device })?,
        };
        reply.problems.iter().for_each(|problem| output::warning(problem));
        context.show(
            &reply,
            |reply| if self.toml { reply.board_file.clone() } else { render(reply, true) },
        )
    }
}

pub(super) fn render(configuration: &Configuration, with_registers: bool) -> String {
    let mut pins = Table::new(["pin", "signal", "driven", "options"]);
    for pin in &configuration.pins {
        let driven = if pin.driven { "yes" } else { "no" };
        pins.row([pin.pin.clone(), pin.signal.clone(), driven.into(), pin.options.join(", ")]);
    }
    let mut regulators = Table::new([
        "regulator",
        "state",
        ">frequency",
        ">gain",
        ">damping",
        "overcurrent protection",
    ]);
    for it in &configuration.regulators {
        regulators.row([
            it.name.clone(),
            if it.enabled { "on" } else { "off" }.into(),
            format!("{} kHz", it.frequency_khz),
            format!("{}%", it.gain_percent),
            format!("{}%", it.damping_percent),
            if it.overcurrent_protection { "on" } else { "OFF" }.into(),
        ]);
    }
    let mut registers =
        Table::new([">no", "register", "access", "address", ">bytes", "trigger", ">start"]);
    for it in &configuration.registers {
        registers.row([
            it.number.to_string(),
            it.name.clone(),
            if it.start.is_some() { "write" } else { "read" }.into(),
            format!("0x{:04X}", it.address),
            it.bytes.to_string(),
            it.trigger.clone(),
            Table::optional(it.start.map(|start| format!("0x{start:X}"))),
        ]);
    }
    let registers = if with_registers { format!("\n{registers}") } else { String::new() };
    format!("{}\n\n{pins}\n{regulators}{registers}", configuration.name)
}
