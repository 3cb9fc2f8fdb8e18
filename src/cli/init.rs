//! `ecatctl init`.

use std::path::PathBuf;

use super::Context;
use crate::{
    Error, Result, files,
    ops::{init::Init, require_apart},
};

/// Write a commented machine file from the ring as it is
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 init
  ecatctl --sim=mixed init -o -")]
pub(super) struct Args {
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "machine.toml")]
    output: PathBuf,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let path = self.output.display();
        let to_file = self.output.as_os_str() != "-";
        if to_file && self.output.exists() && !self.force {
            return Err(Error::file(format!("{path} exists already"))
                .hint("give --force to replace it, or -o for another file"));
        }
        if to_file {
            require_apart(&self.output, &context.session().ring_inputs())?;
        }
        let reply = context.run(Init::default())?;
        if !to_file {
            return context.show(&reply, |reply| reply.text.trim_end().to_owned());
        }
        files::write_atomic(&self.output, reply.text.as_bytes())?;
        context.show(&reply, |reply| {
            format!("wrote {path} (devices: {}, axes: {})", reply.devices, reply.axes)
        })
    }
}
