//! The `sii` commands that write no EEPROM.

use std::path::PathBuf;

use super::{MOST_LISTED, Source, render_difference};
use crate::{
    ErrorKind, Result,
    cli::{
        Context,
        esi::{Filter, absolute_path, render_fields},
        output, per_device,
    },
    ops::sii::{
        BuildSii, Comparison, DecodeSii, DiffSii, ImageFile, ImageFormat, ReadSii, SavedImage,
        ShowSii, Verified, VerifyAll, VerifySii,
    },
    wire::text::parse_integer,
};

#[derive(clap::Args)]
struct Destination {
    /// The file to write
    #[arg(short, long, value_name = "FILE", value_parser = absolute_path())]
    output: PathBuf,
    /// Binary or Intel HEX [default: hex if the name ends in .hex]
    #[arg(long, value_parser = ["bin", "hex"])]
    format: Option<String>,
}

impl Destination {
    fn format(&self) -> Option<ImageFormat> {
        let is_hex = self.format.as_ref()? == "hex";
        Some(if is_hex { ImageFormat::Hex } else { ImageFormat::Binary })
    }
}

fn show_saved(context: &Context, reply: &SavedImage) -> Result<()> {
    context.show(reply, |SavedImage { bytes, source, file, .. }| {
        format!("{bytes} bytes from {source} are in {}", file.display())
    })
}

fn render_comparison(reply: &Comparison) -> String {
    match reply.words {
        0 => "no difference".to_owned(),
        words if reply.differences.is_empty() => {
            format!("all fields agree, but {words} words differ in how they are laid out")
        }
        _ => reply.differences.iter().map(render_difference).collect::<Vec<_>>().join("\n"),
    }
}

fn show_comparison(context: &Context, reply: &Comparison) -> Result<()> {
    context.show(reply, render_comparison)?;
    if !reply.equal {
        context.conclude(ErrorKind::Difference);
    }
    Ok(())
}

/// Save a device's whole EEPROM
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 sii read -o drive.bin")]
pub(super) struct Read {
    #[command(flatten)]
    to: Destination,
    /// How much to read [default: the size that the EEPROM declares, else 2048]
    #[arg(long, value_name = "BYTES", value_parser = parse_integer::<usize>)]
    eeprom_size: Option<usize>,
}

impl Read {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (format, output, eeprom_size) = (self.to.format(), self.to.output, self.eeprom_size);
        let request = ReadSii { device: context.device, eeprom_size, output, format };
        show_saved(context, &context.run(request)?)
    }
}

/// Build an image from an ESI, or convert one between binary and Intel HEX
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl sii build board.xml -o board.bin
  ecatctl sii build terminals.xml --device EL2004 -o el2004.hex")]
pub(super) struct Build {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    to: Destination,
}

impl Build {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (format, output) = (self.to.format(), self.to.output);
        show_saved(context, &context.run(BuildSii { source: self.source.into(), output, format })?)
    }
}

/// Decode an image or a device's EEPROM, and say what is wrong with it
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl sii show drive.bin
  ecatctl -i eth1 -p 2 sii show")]
pub(super) struct Show {
    /// An image or an ESI [default: the device's EEPROM]
    file: Option<PathBuf>,
    #[command(flatten)]
    filter: Filter,
}

impl Show {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = match self.file {
            Some(path) => context.run(DecodeSii(ImageFile { path, filter: self.filter.into() }))?,
            None => context.run(ShowSii { device: context.device })?,
        };
        context.show(&reply, |reply| render_fields(reply.fields.iter()))?;
        reply.warnings.iter().for_each(|warning| output::warning(warning));
        Ok(())
    }
}

/// Compare two images or ESIs field by field; exit code 1 if they differ
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl sii diff drive.bin drive.xml")]
pub(super) struct Diff {
    /// An image or an ESI
    a: PathBuf,
    /// Another
    b: PathBuf,
}

impl Diff {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        show_comparison(context, &context.run(DiffSii { old: self.a.into(), new: self.b.into() })?)
    }
}

/// Compare a device's EEPROM with an image or ESI, but for alias and serial number
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 sii verify board.xml
  ecatctl -i eth1 sii verify board.xml --all")]
pub(super) struct Verify {
    #[command(flatten)]
    source: Source,
    /// Verify every device that is blank or is the image's product
    #[arg(long)]
    all: bool,
}

impl Verify {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let request = VerifySii { device: context.device, image: self.source.into() };
        if !self.all {
            return show_comparison(context, &context.run(request)?);
        }
        let reply = context.run(VerifyAll(request))?;
        if reply.replies().any(|it| !it.comparison.equal) {
            context.conclude(ErrorKind::Difference);
        }
        per_device::show(context, &reply, |Verified { position, name, comparison }| {
            let what = match comparison.differences.len() {
                0 => render_comparison(comparison),
                count if count > MOST_LISTED && !context.verbose() => {
                    format!("{count} fields differ, which -v lists")
                }
                _ => format!("differs\n{}", render_comparison(comparison)),
            };
            format!("device {position} ({name}): {what}")
        })
    }
}
