//! `ecatctl foe`.

use std::path::{Path, PathBuf};

use super::Context;
use crate::{
    Error, Result,
    ops::{
        DeviceSelector,
        foe::{File, PlanWrite, Read, Transfer, Write},
    },
    wire::text::parse_integer,
};

/// Read and write files on a device (FoE)
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 foe read log.txt
  ecatctl -i eth1 -p 2 foe write settings.bin")]
pub(super) enum Command {
    /// Fetch a file from the device
    #[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 foe read log.txt -o drive2.log")]
    Read {
        /// The file's name on the device
        file: String,
        /// Where to save it [default: under its name, in this folder]
        #[arg(short, long, value_name = "PATH")]
        output: Option<PathBuf>,
        #[command(flatten)]
        access: Access,
        /// Take the device to BOOT for the transfer
        #[arg(long)]
        boot: bool,
    },
    /// Send a file to the device
    #[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 foe write settings.bin --name config --password 0x1234")]
    Write {
        #[command(flatten)]
        source: Source,
        /// Take the device to BOOT for the transfer
        #[arg(long)]
        boot: bool,
    },
}

#[derive(clap::Args)]
pub(super) struct Access {
    /// The password, a 32-bit number
    #[arg(long, value_name = "N", default_value = "0", value_parser = parse_integer::<u32>)]
    password: u32,
}

/// A file to send.
#[derive(clap::Args)]
pub(super) struct Source {
    /// The file on this computer
    file: PathBuf,
    /// Its name on the device [default: FILE without its folder]
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    access: Access,
}

impl Source {
    pub(super) fn transfer(self, context: &Context, boot: bool) -> Result<Transfer> {
        let Self { file: path, name, access: Access { password } } = self;
        Ok(Transfer { device: context.device, path: absolute(&path)?, name, password, boot })
    }

    /// The transfer to the one device that the user has agreed to `action` on.
    pub(super) fn confirmed(self, context: &Context, boot: bool, action: &str) -> Result<Transfer> {
        let transfer = self.transfer(context, boot)?;
        let File { position, device, name, path, bytes } =
            context.run(PlanWrite(transfer.clone()))?;
        let path = path.display();
        context.confirm(&format!(
            "{action} device {position} ({device}): send {path} ({bytes} bytes) as `{name}`?"
        ))?;
        Ok(Transfer { device: DeviceSelector::Position(position), ..transfer })
    }
}

/// A server that runs the request has another working folder.
fn absolute(path: &Path) -> Result<PathBuf> {
    std::path::absolute(path).map_err(|cause| Error::io("find", path, &cause))
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (file, verb, direction) = match self {
            Self::Read { file, output, access: Access { password }, boot } => {
                let path = output.or_else(|| Path::new(&file).file_name().map(PathBuf::from));
                let path =
                    path.ok_or_else(|| Error::usage("say with -o where to save the file"))?;
                context.check_output(&path)?;
                if path.is_file() {
                    context.confirm(&format!("Replace {}?", path.display()))?;
                }
                let transfer = Transfer {
                    device: context.device,
                    path: absolute(&path)?,
                    name: Some(file),
                    password,
                    boot,
                };
                (context.run(Read(transfer))?, "read", "from")
            }
            Self::Write { source, boot } => {
                (context.run(Write(source.confirmed(context, boot, "Write to")?))?, "wrote", "to")
            }
        };
        context.show(&file, |File { position, device, name, bytes, .. }| {
            format!("{verb} `{name}` ({bytes} bytes) {direction} device {position} ({device})")
        })
    }
}
