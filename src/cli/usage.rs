//! A command line that does not parse, reported like any other error.

use std::ffi::OsString;

use clap::error::{ContextKind, ErrorKind as ClapKind};

use super::output;
use crate::{Error, ErrorKind};

/// Prints help, the version or the mistake in `words`, and gives the exit code.
pub(super) fn report(error: &clap::Error, words: &[OsString]) -> u8 {
    let json = words.iter().take_while(|word| *word != "--").any(|word| word == "--json");
    if !error.use_stderr() {
        let failed = |cause| Error::file(format!("cannot write to standard output: {cause}"));
        return error.print().map_or_else(|e| output::fail(&failed(e), false), |()| 0);
    }
    if error.kind() != ClapKind::DisplayHelpOnMissingArgumentOrSubcommand {
        return output::fail(&convert(error, words), json);
    }
    if json {
        return output::fail(&Error::usage("a subcommand is missing").hint("see --help"), json);
    }
    let _ = error.print();
    ErrorKind::Usage.exit_code()
}

fn convert(error: &clap::Error, words: &[OsString]) -> Error {
    let rendered = error.render().to_string();
    let mut lines = rendered.trim_start_matches("error: ").lines().map(str::trim);
    let message: Vec<&str> = lines.by_ref().take_while(|line| !line.is_empty()).collect();
    // Clap's advice to put `--` before a value is never needed here.
    let advice = lines.find_map(|line| match line.strip_prefix("tip: ") {
        Some(tip) => (!tip.contains("'-- ")).then(|| tip.to_owned()),
        None => line.strip_prefix("Usage: ").map(|usage| format!("usage: {usage}")),
    });
    let unknown = error.get(ContextKind::InvalidSubcommand).map(ToString::to_string);
    let detached_bench = unknown
        .filter(|word| error.get(ContextKind::SuggestedSubcommand).is_none() && !word.is_empty())
        .filter(|word| words.windows(2).any(|pair| pair[0] == "--sim" && pair[1] == **word))
        .map(|word| format!("if that is a bench, write --sim={word}; else see --help"));
    Error::usage(message.join("\n"))
        .hint(detached_bench.or(advice).unwrap_or_else(|| "see --help".into()))
}
