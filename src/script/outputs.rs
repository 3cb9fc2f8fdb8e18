//! The files that a run writes.

use std::path::PathBuf;

use super::{Options, suite::Script};
use crate::{
    Error, Result,
    ops::{Session, axis, record::Recorded},
    report::Files,
};

impl Options {
    /// All that it names: what is read, and what is written.
    pub(super) fn paths(&mut self) -> Vec<&mut PathBuf> {
        let Self { scripts, answers, junit, report, trace, results, record, .. } = self;
        let single = [answers, junit, report, trace, results, record];
        scripts.iter_mut().chain(single.into_iter().flatten()).collect()
    }

    /// Refuses outputs that would overwrite each other, or anything that the run reads.
    pub(super) fn check_outputs(&self, session: &Session, scripts: &[Script]) -> Result<()> {
        let Self { junit, report, trace, results, record, .. } = self;
        let beside = record.as_deref().map(Recorded::beside);
        let outputs = [junit, report, trace, results, record, &beside];
        let outputs = Vec::from_iter(outputs.into_iter().flatten().cloned());
        // Which file a script follows shows only as it runs.
        let follows = |script: &Script| script.words.iter().any(|it| it.ends_with("follow_file"));
        for path in &outputs {
            let what = if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("rhai")) {
                "a script"
            } else if scripts.iter().any(follows) && axis::Path::is_in(path) {
                "a path that a script may follow"
            } else {
                continue;
            };
            return Err(Error::usage(format!(
                "{} is {what}, so it is not written",
                path.display()
            )));
        }
        let inputs = Vec::from_iter(self.scripts.iter().chain(&self.answers).cloned());
        session.check_outputs(&outputs, &inputs)
    }

    pub(super) fn files(&self) -> Files<'_> {
        let [junit, page, results] =
            [&self.junit, &self.report, &self.results].map(Option::as_deref);
        Files { junit, page, results }
    }
}
