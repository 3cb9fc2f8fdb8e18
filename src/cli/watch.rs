//! What all `watch` commands share: a reading at every interval, as a table, CSV or JSON lines.

use std::{
    thread,
    time::{Duration, Instant},
};

use console::{Alignment, pad_str};
use serde::Serialize;

use super::{Context, output};
use crate::{ErrorKind, Result, wire::text::parse_duration};

/// The longest that a wait leaves Ctrl-C unanswered.
const NAP: Duration = Duration::from_millis(20);
/// Room for a 32-bit number with its sign.
const COLUMN_WIDTH: usize = 11;

#[derive(clap::Args)]
pub(super) struct Watch {
    /// The time between two readings
    #[arg(long, alias = "interval", value_name = "TIME", default_value = "100ms")]
    #[arg(value_parser = parse_duration)]
    every: Duration,
    /// End after this time [default: at Ctrl-C]
    #[arg(long = "for", value_name = "TIME", value_parser = parse_duration)]
    span: Option<Duration>,
    /// End after this many readings
    #[arg(short = 'n', long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Print CSV
    #[arg(long)]
    csv: bool,
}

/// One reading as text.
pub(super) struct Row {
    /// Seconds on the ring's clock.
    pub time: f64,
    /// Each column's heading and value.
    pub cells: Vec<(String, String)>,
}

impl Watch {
    /// Holds the ring in OP and prints what `read` gives, until the end or Ctrl-C.
    pub fn run<R: Serialize>(
        &self,
        context: &Context,
        read: impl Fn() -> Result<R>,
        row: impl Fn(&R) -> Row,
    ) -> Result<()> {
        context.hold()?;
        match self.repeat(context, read, row) {
            Err(error) if error.kind == ErrorKind::Interrupted => context.conclude(error.kind),
            outcome => outcome?,
        }
        Ok(())
    }

    fn repeat<R: Serialize>(
        &self,
        context: &Context,
        read: impl Fn() -> Result<R>,
        row: impl Fn(&R) -> Row,
    ) -> Result<()> {
        let (started, stop) = (Instant::now(), context.signals.token());
        let (mut due, mut first_time) = (Duration::ZERO, None);
        for _ in 0..self.count.unwrap_or(u64::MAX) {
            if self.span.is_some_and(|span| due > span) {
                break;
            }
            while !stop.is_cancelled()
                && let Some(left) = due.checked_sub(started.elapsed())
            {
                thread::sleep(left.min(NAP));
            }
            let reading = read()?;
            context.show(&reading, |reading| self.render(&row(reading), &mut first_time))?;
            due = (due + self.every).max(started.elapsed());
        }
        Ok(())
    }

    /// The line for `row`, below the headings if it is the first.
    fn render(&self, row: &Row, first_time: &mut Option<f64>) -> String {
        let is_first = first_time.is_none();
        let time =
            ("time".into(), format!("{:.6}", row.time - *first_time.get_or_insert(row.time)));
        let line = |pick: fn(&(String, String)) -> &String| {
            let cells = [&time].into_iter().chain(&row.cells).map(|cell| match self.csv {
                true => output::csv_field(pick(cell)),
                false => {
                    let width = console::measure_text_width(&cell.0).max(COLUMN_WIDTH);
                    pad_str(pick(cell), width, Alignment::Right, None).into_owned()
                }
            });
            cells.collect::<Vec<_>>().join(if self.csv { "," } else { "  " })
        };
        let values = line(|cell| &cell.1);
        if is_first { format!("{}\n{values}", line(|cell| &cell.0)) } else { values }
    }
}
