//! The files that a run leaves behind. What a script or a device says is only ever text in them.

mod html;
mod junit;
mod plots;

use std::path::{Path, PathBuf};

pub(super) use plots::Plots;

use super::{Options, Run};
use crate::{Error, Result, files};

/// Refuses reports that would overwrite a script or each other.
pub(super) fn check_paths<'a>(
    options: &'a Options,
    scripts: impl Iterator<Item = &'a PathBuf>,
) -> Result<()> {
    let real = |path: &Path| {
        path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.into())
    };
    let mut taken: Vec<PathBuf> = scripts.map(|path| real(path)).collect();
    for path in [&options.junit, &options.report, &options.trace].into_iter().flatten() {
        let is_script = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("rhai"));
        if is_script || taken.contains(&real(path)) {
            let path = path.display();
            return Err(Error::usage(format!(
                "{path} is a script or another report, so it is not written"
            )));
        }
        taken.push(real(path));
    }
    Ok(())
}

/// Writes both reports, even if one of them fails.
pub(super) fn write(options: &Options, run: &Run) -> Result<()> {
    let junit = options
        .junit
        .as_ref()
        .map(|path| files::write_atomic(path, junit::render(run)?.as_bytes()));
    let html =
        options.report.as_ref().map(|path| files::write_atomic(path, html::render(run).as_bytes()));
    junit.into_iter().chain(html).collect()
}

/// `text` with a mark in place of each character that XML or HTML cannot hold.
fn legible(text: impl ToString) -> String {
    let is_bad = |c: char| {
        c.is_control() && !matches!(c, '\n' | '\t') || matches!(c, '\u{FFFE}' | '\u{FFFF}')
    };
    text.to_string().replace(is_bad, "\u{FFFD}")
}

fn lines(items: &[impl ToString]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}
