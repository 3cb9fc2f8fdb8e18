//! `ecatctl param`.

use std::path::PathBuf;

use super::{Context, Table, per_device};
use crate::{
    Error, ErrorKind, Result, files,
    ops::param::{Changes, Diff, DiffAll, Dump, DumpAll, Load, LoadAll},
};

/// Back up a device's settings, compare them with a file, or load them from one
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 param dump -o x-drive.toml
  ecatctl -i eth1 -p 2 param load x-drive.toml")]
pub(super) enum Command {
    /// Read all settings, as a TOML file with their names
    #[command(after_help = "Examples:
  ecatctl --sim param dump -o module.toml
  ecatctl --sim=mixed param dump --all -o backup")]
    Dump {
        /// The file to write, or with --all the folder [default: standard output]
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// Save those of every device with CoE or SoE, each in a file of its own
        #[arg(long)]
        all: bool,
    },
    /// Show where the device differs from a file; the exit code is 1 if it does
    #[command(after_help = "Example:
  ecatctl --sim param diff module.toml")]
    Diff(FileArgs),
    /// Check a whole file, write what differs, read it back, and have the device store it
    #[command(after_help = "Examples:
  ecatctl --sim param load module.toml
  ecatctl --sim=mixed param load --all backup")]
    Load {
        #[command(flatten)]
        file: FileArgs,
        /// Do not have the device store its parameters (object 0x1010, or S-0-0264)
        #[arg(long)]
        no_store: bool,
    },
}

#[derive(clap::Args)]
pub(super) struct FileArgs {
    /// The parameter file, or with --all the folder
    file: PathBuf,
    /// Take each file of a folder from `param dump --all` to the device at its position
    #[arg(long)]
    all: bool,
    /// Take a file from another product, and values outside the dictionary's ranges
    #[arg(long)]
    force: bool,
}

impl FileArgs {
    fn read(&self, context: &Context) -> Result<Diff> {
        if self.file.is_dir() {
            return Err(Error::usage(format!("{} is a folder", self.file.display()))
                .hint("add --all for a folder from `param dump --all`"));
        }
        Ok(Diff { device: context.device, force: self.force, ..Diff::from_file(&self.file)? })
    }

    fn folder(self, context: &Context) -> DiffAll {
        DiffAll { device: context.device, folder: self.file, force: self.force }
    }
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let of_device = |reply: &Changes, text: String| {
            let (table, summary) = text.rsplit_once('\n').unwrap_or(("", &text));
            format!("device {}: {summary}\n{table}", reply.position)
        };
        match self {
            Self::Dump { output, all: false } => dump(context, output),
            Self::Dump { output, all: true } => dump_all(context, output),
            Self::Diff(file) if file.all => {
                let reply = context.run(file.folder(context))?;
                reply.replies().for_each(|reply| judge(context, reply));
                per_device::show(context, &reply, |it| of_device(it, render_diff(it)))
            }
            Self::Diff(file) => {
                let reply = context.run(file.read(context)?)?;
                judge(context, &reply);
                context.show(&reply, render_diff)
            }
            Self::Load { file, no_store } if file.all => {
                let reply = context.run(LoadAll { files: file.folder(context), no_store })?;
                per_device::show(context, &reply, |it| of_device(it, render_load(it)))
            }
            Self::Load { file, no_store } => context
                .show(&context.run(Load { file: file.read(context)?, no_store })?, render_load),
        }
    }
}

fn judge(context: &Context, reply: &Changes) {
    if !reply.differences.is_empty() {
        context.conclude(ErrorKind::Difference);
    }
}

fn render_diff(reply: &Changes) -> String {
    render(reply, [">device", ">file"], "differ")
}

fn render_load(reply: &Changes) -> String {
    let ending = if reply.stored { "changed, and all are stored" } else { "changed" };
    render(reply, [">was", ">now"], ending)
}

fn dump_all(context: &Context, folder: Option<PathBuf>) -> Result<()> {
    if folder.is_none() && !context.globals.json {
        return Err(
            Error::usage("--all writes a file for each device").hint("name their folder with -o")
        );
    }
    let reply = context.run(DumpAll { device: context.device, folder: folder.clone() })?;
    let folder = folder.unwrap_or_default();
    per_device::show(context, &reply, |dump| {
        let (position, count) = (dump.position, dump.parameters.len());
        format!(
            "device {position} ({}): {count} parameters saved in {}",
            dump.name,
            folder.display()
        )
    })
}

fn dump(context: &Context, output: Option<PathBuf>) -> Result<()> {
    output.iter().try_for_each(|path| context.check_output(path))?;
    let reply = context.run(Dump { device: context.device, output: None })?;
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
        let object = it.idn.clone().unwrap_or_else(|| it.object.to_string());
        table.row([object, name, it.device.to_string(), it.file.to_string()]);
    }
    let summary = format!("{} of {} parameters {ending}", reply.differences.len(), reply.compared);
    if reply.differences.is_empty() { summary } else { format!("{table}{summary}") }
}
