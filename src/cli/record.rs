//! `ecatctl record` and `ecatctl plot`, and `--record` on other commands.

use std::{path::PathBuf, time::Duration};

use super::{Context, output};
use crate::{
    ErrorKind, Result,
    ops::{
        Operation,
        axis::AxisRef,
        from_json,
        record::{Plot, Record, RecordMotion, Recorded},
    },
    wire::text::parse_duration,
};

/// Record signals in every cycle, as CSV
#[derive(clap::Args)]
#[command(after_help = "Signals:
  x.position  x.encoder  x.velocity  x.following_error  x.torque  x.load  x.target  x.demand
  x.status    an axis's; `x` alone stands for the first six
  2/in0       a channel, or the name of an encoder on a board
  4/0x6064    any object; one that is not mapped is polled

Triggers:
  \"x.position > 5mm\"  \"2/in0 rises\"  \"x.load falls 100\"  \"x.status changes\"  fault

Examples:
  ecatctl --sim record x.position x.load -o x.csv --for 2s
  ecatctl record x y -o crash.csv --trigger fault --before 10s --for 1s")]
pub(super) struct Args {
    /// What to record [default: the usual signals of every axis]
    #[arg(value_name = "SIGNAL")]
    signals: Vec<String>,
    /// The file to write. What it holds is noted beside it, in FILE.csv.json
    #[arg(short, long, value_name = "FILE.csv")]
    output: PathBuf,
    /// End after this time, counted from the trigger if there is one [default: at Ctrl-C]
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
    duration: Option<Duration>,
    /// Wait for a level, an edge or a fault
    #[arg(long, value_name = "CONDITION")]
    trigger: Option<String>,
    /// Keep this much from before the trigger [default: 1s]
    #[arg(long, value_name = "TIME", value_parser = parse_duration, requires = "trigger")]
    before: Option<Duration>,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { signals, output, duration, trigger, before } = self;
        context.signals.cancel_from_now();
        if duration.is_none() || trigger.is_some() {
            context.keep_pace()?;
        }
        let recorded = context.run(Record { signals, output, duration, trigger, before })?;
        if context.signals.token().is_cancelled() {
            context.conclude(ErrorKind::Interrupted);
        }
        context.show(&recorded, describe)
    }
}

pub(super) fn describe(recorded: &Recorded) -> String {
    let Recorded { file, rows, seconds, signals, .. } = recorded;
    let count = signals.len();
    let mut text = format!("{}: {rows} rows of {count} signals in {seconds:.3} s", file.display());
    let polled = Vec::from_iter(signals.iter().filter(|it| it.polled).map(|it| it.name.as_str()));
    match (&recorded.trigger, recorded.triggered_at) {
        (Some(_), Some(time)) => text += &format!("; the trigger came at {time:.3} s"),
        (Some(_), None) => text += "; the trigger did not come",
        (None, _) => {}
    }
    if recorded.lost_cycles > 0 {
        text += &format!("; {} cycles were lost", recorded.lost_cycles);
    }
    if !polled.is_empty() {
        text += &format!("\npolled, since they are not mapped: {}", polled.join(", "));
    }
    text
}

/// Turn a recording into one HTML page, with zoom and cursors
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl plot x.csv -o x.html")]
pub(super) struct PlotArgs {
    /// The recording
    #[arg(value_name = "FILE.csv")]
    file: PathBuf,
    /// The page to write [default: FILE.html]
    #[arg(short, long, value_name = "FILE.html")]
    output: Option<PathBuf>,
    /// Its title [default: the name of the file]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
}

impl PlotArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let output = self.output.unwrap_or_else(|| self.file.with_extension("html"));
        let plotted = context.run(Plot { file: self.file, output, title: self.title })?;
        context.show(&plotted, |it| {
            format!("{}: {} rows of {} signals", it.output.display(), it.rows, it.signals.len())
        })
    }
}

/// The options of every command that can record while it runs.
#[derive(clap::Args)]
pub(super) struct RecordArgs {
    /// Record signals in every cycle meanwhile
    #[arg(long, value_name = "FILE.csv")]
    pub record: Option<PathBuf>,
    /// What to record, as for `ecatctl record`; repeatable [default: the axes' usual signals]
    #[arg(long = "signal", value_name = "SIGNAL", requires = "record")]
    pub signals: Vec<String>,
}

impl RecordArgs {
    /// Runs a motion of `axes`; none stands for any.
    pub fn run<O: Operation>(
        self,
        context: &Context,
        axes: Vec<AxisRef>,
        motion: O,
    ) -> Result<O::Reply> {
        let Self { record: Some(output), mut signals } = self else { return context.run(motion) };
        if signals.is_empty() {
            signals.extend(axes.iter().map(AxisRef::to_string));
        }
        let done = context.run(RecordMotion::new(signals, output, &motion)?)?;
        output::note(&describe(&done.recording));
        from_json(O::NAME, done.reply)
    }
}
