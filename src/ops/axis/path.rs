//! Following a path from a file.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Dynamics, Reply};
use crate::{
    Result, files,
    link::together,
    motion::{Ending, Envelope, PathFile, Route},
    ops::{Call, Operation, Session},
};

/// Moves axes together through the points of a CSV file, in csp. Timed points are joined by a
/// spline; others by straight lines, with a stop at each.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Path {
    /// The file. Its header names the axes, and perhaps a `time` column.
    pub file: PathBuf,
    /// The file's text, if it is not to be read; `file` then only names it in messages.
    pub csv: Option<String>,
    /// The limits for each of the axes.
    pub dynamics: Dynamics,
    /// Whether to answer once the axes have started.
    pub background: bool,
}

impl Path {
    /// Whether `file` holds a path.
    pub(crate) fn is_in(file: &std::path::Path) -> bool {
        let is_path = |text: String| PathFile::parse(&text, "", |_| false).is_ok();
        file.is_file() && files::read_text(file).is_ok_and(is_path)
    }
}

impl Operation for Path {
    const NAME: &'static str = "axis.path";
    type Reply = Reply;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        if self.csv.is_none() { vec![&mut self.file] } else { Vec::new() }
    }

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let text = self.csv.map_or_else(|| files::read_text(&self.file), Ok)?;
        let (name, machine) = (self.file.display().to_string(), session.machine()?);
        let file = PathFile::parse(&text, &name, |name| machine.axis_named(name).is_some())?;
        file.warnings.iter().for_each(|warning| call.warn(warning));
        let names = super::named(file.columns.iter().map(|column| &column.axis))?;
        let (dynamics, ending) = (self.dynamics, Ending::of_motion(self.background));
        let envelopes = session.on_axes(call, names.clone(), async move |_, _, axes| {
            together(axes.iter().map(|axis| Envelope::of(axis, &dynamics))).await
        })?;
        // Here and not on the ring's thread, where a long path would hold up the cycle.
        let route = Route::check(&file, &envelopes)?;
        session.on_started_axes(call, names, async move |ring, call, axes| {
            route.run(&ring.master, &call, &axes, &envelopes, dynamics.current, ending).await?;
            Reply::after_motion(&axes, &call).await
        })
    }
}
