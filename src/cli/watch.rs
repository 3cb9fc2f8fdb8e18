//! What all `watch` commands share: a reading at every interval, as a table, CSV or JSON lines.

use std::{
    collections::HashSet,
    thread,
    time::{Duration, Instant},
};

use console::{Alignment, pad_str};
use serde::Serialize;

use super::{Context, output};
use crate::{ErrorKind, ObjectId, Position, Result, wire::text::parse_duration};

/// The longest that a wait leaves Ctrl-C unanswered.
const NAP: Duration = Duration::from_millis(20);
/// Room for a 32-bit number with its sign.
const COLUMN_WIDTH: usize = 11;

#[derive(clap::Args)]
#[group(skip)]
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

/// An object's name, or else its number; after its device, if that is given.
pub(super) fn heading(position: Option<Position>, object: ObjectId, name: &str) -> String {
    let name = if name.trim().is_empty() { object.to_string() } else { name.into() };
    position.map_or(name.clone(), |position| format!("{position}/{name}"))
}

/// Makes `headings` differ from each other and from the time's.
fn number_repeats<'a>(headings: impl Iterator<Item = &'a mut String>) {
    let mut taken = HashSet::from(["time".to_owned()]);
    for heading in headings {
        let (own, mut count) = (heading.clone(), 1);
        while !taken.insert(heading.to_lowercase()) {
            count += 1;
            *heading = format!("{own} ({count})");
        }
    }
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
        self.run_in_any_state(context, read, row)
    }

    /// As [`run`](Self::run), for what needs no process data.
    pub fn run_in_any_state<R: Serialize>(
        &self,
        context: &Context,
        read: impl Fn() -> Result<R>,
        row: impl Fn(&R) -> Row,
    ) -> Result<()> {
        context.signals.cancel_from_now();
        context.keep_pace()?;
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
            context.show(&reading, |reading| self.render(row(reading), &mut first_time))?;
            due = (due + self.every).max(started.elapsed());
        }
        Ok(())
    }

    /// The line for `row`, below the headings if it is the first.
    fn render(&self, mut row: Row, first_time: &mut Option<f64>) -> String {
        number_repeats(row.cells.iter_mut().map(|(heading, _)| heading));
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
