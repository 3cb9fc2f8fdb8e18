//! All writing to standard output and standard error. A failed write is never a panic.

use std::{
    fmt::Display,
    io::{self, Write},
};

use chrono::SecondsFormat;
use console::{StyledObject, style};
use serde::Serialize;

use crate::{
    Error, Result,
    files::time_stamp,
    wire::text::{escape_steering, printable, text_cell},
};

/// `text` with its lines kept and all other control characters replaced.
fn printable_lines(text: &str) -> String {
    text.lines().map(printable).collect::<Vec<_>>().join("\n")
}

/// Prints this program's own text as it is.
pub(super) fn write_line(line: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    writeln!(stdout, "{line}")
        .and_then(|()| stdout.flush())
        .map_err(|cause| Error::file(format!("cannot write to standard output: {cause}")))
}

/// Prints text on standard output; empty text prints nothing.
pub(super) fn text(text: impl Display) -> Result<()> {
    let text = printable_lines(&text.to_string());
    if text.is_empty() { Ok(()) } else { write_line(&text) }
}

/// Prints one JSON document on one line of standard output.
pub(super) fn json(document: &impl Serialize) -> Result<()> {
    let line = serde_json::to_string(document)
        .map_err(|cause| Error::file(format!("cannot write the reply as JSON: {cause}")))?;
    write_line(&escape_steering(&line))
}

fn labelled(label: StyledObject<&str>, text: &str) {
    let _ = writeln!(io::stderr(), "{} {}", label.bold().for_stderr(), printable_lines(text));
}

/// Prints `text` in a column of its own behind `label`; if `aside`, on standard error.
pub(super) fn entry(label: StyledObject<impl Display>, text: &str, aside: bool) {
    let text = printable_lines(text).replace('\n', &format!("\n{:14}", ""));
    if aside {
        let _ = writeln!(io::stderr(), "{:>11} {text}", label.for_stderr());
    } else {
        let _ = write_line(&format!("{label:>11} {text}"));
    }
}

pub(super) fn warning(message: &str) {
    labelled(style("warning:").yellow(), &message.replace('\n', "\n  "));
}

/// A warning behind the time, for a log that is read later.
pub(super) fn log(message: &str) {
    let label = format!("{} warning:", time_stamp(SecondsFormat::Millis));
    labelled(style(&*label).yellow(), &message.replace('\n', "\n  "));
}

pub(super) fn note(message: &str) {
    labelled(style("note:").cyan(), message);
}

pub(super) fn prompt(question: &str) {
    let _ = write!(io::stderr(), "{} ", printable_lines(question));
}

/// `text` as one field of CSV, which no spreadsheet takes for a formula.
pub(super) fn csv_field(text: &str) -> String {
    let text = text_cell(text);
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

/// Reports the error that ends the program, and gives its exit code.
pub(super) fn fail(error: &Error, as_json: bool) -> u8 {
    if !as_json || json(&serde_json::json!({ "error": error })).is_err() {
        labelled(style("error:").red(), &error.to_string());
    }
    error.kind.exit_code()
}
