//! `ecatctl param`.

use std::path::PathBuf;

use super::{Context, Table};
use crate::{
    ErrorKind, Result, files,
    ops::param::{Changes, Diff, Dump, Load},
};

/// Back up a device's settings, compare them with a file, or load them from one
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 param dump -o x-drive.toml
  ecatctl -i eth1 -p 2 param load x-drive.toml")]
pub(super) enum Command {
    /// Read all settings, as a TOML file with their names
    #[command(after_help = "Example:
  ecatctl --sim param dump -o module.toml")]
    Dump {
        /// The file to write [default: standard output]
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// Show where the device differs from a file; the exit code is 1 if it does
    #[command(after_help = "Example:
  ecatctl --sim param diff module.toml")]
    Diff(FileArgs),
    /// Check a whole file, write what differs, read it back, and have the device store it
    #[command(after_help = "Example:
  ecatctl --sim param load module.toml")]
    Load {
        #[command(flatten)]
        file: FileArgs,
        /// Do not have the device store its parameters (object 0x1010)
        #[arg(long)]
        no_store: bool,
    },
}

#[derive(clap::Args)]
pub(super) struct FileArgs {
    /// The parameter file
    file: PathBuf,
    /// Take a file from another product, and values outside the dictionary's ranges
    #[arg(long)]
    force: bool,
}

impl FileArgs {
    fn read(&self, context: &Context) -> Result<Diff> {
        Ok(Diff { device: context.device, force: self.force, ..Diff::from_file(&self.file)? })
    }
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Dump { output } => dump(context, output),
            Self::Diff(file) => {
                let reply = context.run(file.read(context)?)?;
                if !reply.differences.is_empty() {
                    context.conclude(ErrorKind::Difference);
                }
                context.show(&reply, |reply| render(reply, [">device", ">file"], "differ"))
            }
            Self::Load { file, no_store } => {
                let reply = context.run(Load { file: file.read(context)?, no_store })?;
                let ending = if reply.stored { "changed, and all are stored" } else { "changed" };
                context.show(&reply, |reply| render(reply, [">was", ">now"], ending))
            }
        }
    }
}

fn dump(context: &Context, output: Option<PathBuf>) -> Result<()> {
    let reply = context.run(Dump { device: context.device })?;
    let Some(path) = output else { return context.show(&reply, |reply| reply.to_toml()) };
    files::write_atomic(&path, reply.to_toml().as_bytes())?;
    context.show(&reply, |reply| {
        format!("{} parameters saved in {}", reply.parameters.len(), path.display())
    })
}

fn render(reply: &Changes, headings: [&str; 2], ending: &str) -> String {
    let mut table = Table::new(["object", "name"].into_iter().chain(headings));
    for it in &reply.differences {
        let name = Table::optional(it.name.as_ref());
        table.row([it.object.to_string(), name, it.device.to_string(), it.file.to_string()]);
    }
    let summary = format!("{} of {} parameters {ending}", reply.differences.len(), reply.compared);
    if reply.differences.is_empty() { summary } else { format!("{table}{summary}") }
}
