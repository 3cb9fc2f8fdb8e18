//! `ecatctl encoder load`, `reset` and `eeprom`.

use std::path::PathBuf;

use crate::{
    Result,
    cli::{Context, esi::absolute_path, per_device},
    ops::{
        axis::AxisRef,
        encoder::{
            AbsoluteEncoder, EepromBytes, Load, LoadAll, Loaded, ReadEeprom, Reset, ResetKind,
            WriteEeprom,
        },
    },
    wire::text::{from_hex, parse_integer, to_hex},
};

#[derive(clap::Args)]
pub(super) struct Which {
    /// The encoder, by its name or its axis [default: the only absolute one]
    #[arg(short, long, value_name = "ENCODER")]
    encoder: Option<AxisRef>,
}

impl Which {
    fn on(self, context: &Context) -> AbsoluteEncoder {
        AbsoluteEncoder { name: self.encoder, device: context.device }
    }
}

/// Load, verify and start the firmware of a Tamagawa encoder's TMC8100
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl -i eth1 encoder load tamagawa.hex")]
pub(super) struct LoadArgs {
    /// The vendor's Intel HEX file [default: the machine file's]
    #[arg(value_name = "FIRMWARE.hex", value_parser = absolute_path())]
    firmware: Option<PathBuf>,
    #[command(flatten)]
    which: Which,
    /// Load every absolute encoder's at once
    #[arg(long, conflicts_with = "encoder")]
    all: bool,
}

impl LoadArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { firmware, which, all } = self;
        if !all {
            return context
                .show(&context.run(Load { encoder: which.on(context), firmware })?, render_loaded);
        }
        let reply = context.run(LoadAll { device: context.device, firmware })?;
        per_device::show(context, &reply, |it| {
            format!("device {}, {}", it.position, render_loaded(it))
        })
    }
}

fn render_loaded(Loaded { name, chip_revision, words, version, .. }: &Loaded) -> String {
    format!(
        "encoder {name}: {words} words loaded into the TMC8100 (revision 0x{chip_revision:02X}) \
         and verified; TAMT firmware {version} runs"
    )
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum What {
    /// Its latched errors; the position stays
    Errors,
    /// Its position within the turn
    SingleTurn,
    /// Its count of turns
    MultiTurn,
}

/// Reset an absolute encoder's errors or position
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=tamagawa encoder reset errors
  ecatctl --sim=tamagawa encoder reset multi-turn -y")]
pub(super) struct ResetArgs {
    /// What to reset
    what: What,
    #[command(flatten)]
    which: Which,
}

impl ResetArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (what, lost) = match self.what {
            What::Errors => (ResetKind::Errors, None),
            What::SingleTurn => (ResetKind::SingleTurn, Some("position within the turn")),
            What::MultiTurn => (ResetKind::MultiTurn, Some("count of turns")),
        };
        if let Some(lost) = lost {
            context.confirm(&format!(
                "Set the encoder's {lost} to zero? The machine loses its reference."
            ))?;
        }
        context.show(
            &context.run(Reset { encoder: self.which.on(context), what })?,
            super::read::render,
        )
    }
}

/// Read and write an absolute encoder's EEPROM
#[derive(clap::Subcommand)]
#[command(after_help = "Example:
  ecatctl --sim=tamagawa encoder eeprom read")]
pub(super) enum Eeprom {
    /// Read bytes
    #[command(after_help = "Example:
  ecatctl --sim=tamagawa encoder eeprom read 0x10 4")]
    Read {
        /// The first address, 0 to 127 [default: all]
        #[arg(value_parser = parse_integer::<usize>)]
        address: Option<usize>,
        /// How many bytes [default: 1]
        #[arg(value_parser = parse_integer::<usize>)]
        len: Option<usize>,
        #[command(flatten)]
        which: Which,
    },
    /// Write bytes and verify them; the earlier ones are printed
    #[command(after_help = "Example:
  ecatctl --sim=tamagawa encoder eeprom write 0x10 0x12 0x34 -y")]
    Write {
        /// The first address, 0 to 127
        #[arg(value_parser = parse_integer::<usize>)]
        address: usize,
        /// The bytes, each a number
        #[arg(value_name = "BYTE", required = true, value_parser = parse_integer::<u8>)]
        data: Vec<u8>,
        #[command(flatten)]
        which: Which,
    },
}

impl Eeprom {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = match self {
            Self::Read { address, len, which } => {
                let (len, address) = (len.or(address.map(|_| 1)), address.unwrap_or(0));
                context.run(ReadEeprom { encoder: which.on(context), address, len })?
            }
            Self::Write { address, data, which } => {
                let (encoder, len, data) = (which.on(context), Some(data.len()), to_hex(&data));
                let EepromBytes { name, hex, .. } =
                    context.run(ReadEeprom { encoder: encoder.clone(), address, len })?;
                context.confirm(&format!(
                    "Change {hex} to {data} at address {address} of encoder {name}?"
                ))?;
                context.run(WriteEeprom { encoder, address, data })?
            }
        };
        context.show(&reply, |EepromBytes { address, hex, previous, .. }| {
            let bytes = from_hex(hex).unwrap_or_default();
            let lines = (*address..).step_by(16).zip(bytes.chunks(16)).map(|(at, line)| {
                let line: Vec<_> = line.iter().map(|byte| format!("{byte:02x}")).collect();
                format!("0x{at:02X}  {}", line.join(" "))
            });
            let before =
                previous.iter().map(|hex| format!("Written and verified. Before, it held {hex}."));
            lines.chain(before).collect::<Vec<_>>().join("\n")
        })
    }
}
