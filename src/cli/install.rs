//! `ecatctl completions` and `ecatctl man`: what is installed beside the program.

use std::{fs, path::PathBuf};

use clap_complete::Shell;
use serde_json::json;

use super::{Context, for_each_command, grammar};
use crate::{Error, Result};

/// Print the completion script for a shell
#[derive(clap::Args)]
#[command(
    after_help = "Example, to be saved as ~/.local/share/bash-completion/completions/ecatctl:
  ecatctl completions bash"
)]
pub(super) struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        // Else the whole tree of commands would stand once more under every `help`.
        let mut grammar = for_each_command(grammar(), &|it| it.disable_help_subcommand(true));
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut grammar, "ecatctl", &mut script);
        let script = String::from_utf8_lossy(&script);
        if context.globals.json {
            super::output::json(&json!({ "script": script }))
        } else {
            super::output::write_line(script.trim_end())
        }
    }
}

/// Write a man page for each command
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl man -o ~/.local/share/man/man1")]
pub(super) struct Man {
    /// The folder for the pages; it is made if need be
    #[arg(short, long, value_name = "FOLDER")]
    output: PathBuf,
}

impl Man {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let folder = &self.output;
        fs::create_dir_all(folder)
            .and_then(|()| clap_mangen::generate_to(grammar(), folder))
            .map_err(|cause| Error::io("write the pages into", folder, &cause))?;
        let folder = folder.display().to_string();
        context.show(&json!({ "folder": folder }), |_| format!("wrote the man pages into {folder}"))
    }
}
