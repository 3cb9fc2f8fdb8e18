//! `ecatctl mfc build`.

use std::path::{Path, PathBuf};

use crate::{
    Result,
    cli::Context,
    ops::mfc::{Build, Built},
};

/// Turn a board file into an ESI and an EEPROM image
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl mfc build board.toml
  ecatctl mfc build board.toml -o esi/board.xml")]
pub(in crate::cli) struct Args {
    /// The board file
    #[arg(value_name = "BOARD.toml")]
    board: PathBuf,
    /// Write NAME.xml and NAME.bin, or just NAME if it ends in .xml, .bin or .hex
    /// [default: the board file's name, in this folder]
    #[arg(short, long, value_name = "NAME")]
    output: Option<PathBuf>,
    /// Build a board whose overcurrent protection is off
    #[arg(long)]
    force: bool,
}

/// The paths of the ESI and of the image.
fn outputs(name: &Path) -> (Option<PathBuf>, Option<PathBuf>) {
    match name.extension().map(|end| end.to_string_lossy().to_lowercase()).as_deref() {
        Some("xml") => (Some(name.into()), None),
        Some("bin" | "hex") => (None, Some(name.into())),
        _ => (Some(name.with_added_extension("xml")), Some(name.with_added_extension("bin"))),
    }
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let stem = self.board.file_stem().unwrap_or_default().to_string_lossy();
        let name = PathBuf::from(stem.strip_suffix(".board").unwrap_or(&stem));
        let (esi, image) = outputs(&match self.output {
            Some(folder) if folder.is_dir() => folder.join(name),
            output => output.unwrap_or(name),
        });
        let built = context.run(Build { board: self.board, esi, image, force: self.force })?;
        context.show(&built, |Built { files, image_bytes, configuration }| {
            let files: Vec<_> = files.iter().map(|file| file.display().to_string()).collect();
            format!(
                "{}\nWrote {}; the image has {image_bytes} bytes. Check the pins above against the \
                 board, then program it with `ecatctl sii write`.",
                super::show::render(configuration, context.verbose()),
                files.join(" and "),
            )
        })
    }
}
