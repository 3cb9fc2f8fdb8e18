//! A recording as a page.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Recorded, columns::notes_on};
use crate::{
    Result,
    ops::{Call, Operation, Session, require_apart},
    plot::{Figure, Page, Table},
    wire::text::format_duration,
};

/// Over a longer time than this, in seconds, a polled signal's line breaks.
const LONGEST_POLL: f64 = 0.5;

/// Turns a recording into one HTML page with zoom and cursors, which needs no other file.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Plot {
    /// The CSV file.
    pub file: PathBuf,
    /// The page.
    pub output: PathBuf,
    /// Its title; by default the name of the file.
    pub title: Option<String>,
}

/// The reply to [`Plot`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Plotted {
    /// The page.
    pub output: PathBuf,
    /// The names of its curves.
    pub signals: Vec<String>,
    /// How many rows each has.
    pub rows: usize,
}

impl Plot {
    /// A request to plot `file` into `output`.
    pub fn new(file: impl Into<PathBuf>, output: impl Into<PathBuf>) -> Self {
        Self { file: file.into(), output: output.into(), title: None }
    }
}

/// Curves of one kind share a y axis, whichever axis or device they are of.
fn panel_of(name: &str) -> String {
    match name.rsplit(['.', '/']).next().unwrap_or(name) {
        "position" | "encoder" | "target" | "demand" => "position".into(),
        kind if name.contains('.') => kind.into(),
        _ => name.into(),
    }
}

fn facts(recorded: &Recorded) -> Vec<(String, String)> {
    let ring = if recorded.is_virtual { " on the virtual bench" } else { "" };
    let cycle = format_duration(std::time::Duration::from_nanos(recorded.cycle_ns));
    let trigger = recorded.trigger.as_ref().map(|trigger| match recorded.triggered_at {
        Some(time) => format!("{trigger}, at {time} s"),
        None => format!("{trigger}, which did not come"),
    });
    let lost = Some(recorded.lost_cycles).filter(|&count| count > 0).map(|it| it.to_string());
    let all = [
        ("Started", Some(format!("{}{ring}, with a cycle of {cycle}", recorded.started))),
        ("Trigger", trigger),
        ("Fault", Some(recorded.faults.join("\n")).filter(|text| !text.is_empty())),
        ("Lost cycles", lost),
        ("Note", (!recorded.complete).then(|| "The recording did not come to its end.".into())),
    ];
    all.into_iter().filter_map(|(label, text)| Some((label.into(), text?))).collect()
}

impl Operation for Plot {
    const NAME: &'static str = "plot";
    const NEEDS_RING: bool = false;
    type Reply = Plotted;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.output, &mut self.file]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, _: &Session, call: &Call) -> Result<Plotted> {
        require_apart(&self.output, &[(Recorded::beside(&self.file), "part of the recording")])?;
        let mut table = Table::open(&self.file)?;
        let recorded = notes_on(&self.file, call);
        let mut figure = Figure { x: table.columns[0].clone(), ..Figure::default() };
        for mut series in table.columns[1..].iter().cloned() {
            let mut known = recorded.iter().flat_map(|it| &it.signals);
            if known.any(|signal| signal.polled && signal.name == series.name) {
                (series.bridges, series.has_dots) = (LONGEST_POLL, true);
                series.note = "polled".into();
            }
            series.panel = panel_of(&series.name);
            figure.series.push(series);
        }
        figure
            .marks
            .extend(recorded.as_ref().and_then(|it| Some((it.triggered_at?, "trigger".into()))));
        let signals = figure.series.iter().map(|series| series.name.clone()).collect();
        let name = self.file.file_name().unwrap_or_default().to_string_lossy();
        let title = self.title.as_deref().unwrap_or(&name);
        let mut page = Page::new(title, recorded.as_ref().map(facts).unwrap_or_default());
        let rows = page.add(figure, |row| call.check().and_then(|()| table.next(row)))?;
        if rows == 0 {
            return Err(crate::Error::file(format!("{} has no rows", self.file.display())));
        }
        table.omissions().for_each(|warning| call.warn(warning));
        page.save(&self.output)?;
        Ok(Plotted { output: self.output, signals, rows })
    }
}
