//! The files that a run leaves behind. What a script or a device says is only ever text in them.

mod html;
mod junit;
mod plots;

pub(super) use plots::Plots;

use super::{Options, Run, calls, suite::Script};
use crate::{
    Error, Result, files,
    ops::{Session, axis},
};

/// Refuses reports that would overwrite each other, or anything that the run reads.
pub(super) fn check_paths(session: &Session, options: &Options, scripts: &[Script]) -> Result<()> {
    let Options { junit, report, trace, .. } = options;
    let outputs = Vec::from_iter([junit, report, trace].into_iter().flatten().cloned());
    // Which file a script follows shows only as it runs.
    let follows =
        |script: &Script| calls::words(&script.ast).iter().any(|it| it.ends_with("follow_file"));
    for path in &outputs {
        let what = if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("rhai")) {
            "a script"
        } else if scripts.iter().any(follows) && axis::Path::is_in(path) {
            "a path that a script may follow"
        } else {
            continue;
        };
        return Err(Error::usage(format!("{} is {what}, so it is not written", path.display())));
    }
    session.check_outputs(&outputs, &options.scripts)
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
