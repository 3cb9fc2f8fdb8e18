//! `ecatctl doctor`.

use super::Context;
use crate::{
    ErrorKind, Result,
    ops::doctor::{Doctor, Findings, Severity},
};

/// Check the host and the ring, changing nothing, and say what to do about each finding
///
/// Exits with 1 if there is an error among the findings, and with 3 if the ring cannot be reached.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 doctor
  ecatctl --sim=blank doctor")]
pub(super) struct Args {}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = context.run(Doctor::default())?;
        if reply.devices == 0 {
            context.conclude(ErrorKind::NoRing);
        } else if reply.findings.iter().any(|finding| finding.severity == Severity::Error) {
            context.conclude(ErrorKind::Fault);
        }
        context.show(&reply, render)
    }
}

fn render(reply: &Findings) -> String {
    let count =
        |severity| reply.findings.iter().filter(|finding| finding.severity == severity).count();
    let lines = reply.findings.iter().map(|finding| {
        let label = match finding.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Info => "note",
        };
        format!("{label}: {}\n  hint: {}\n", finding.message.replace('\n', "\n  "), finding.hint)
    });
    let summary = match (count(Severity::Error), count(Severity::Warning)) {
        (0, 0) => "no fault found".to_owned(),
        (errors, warnings) => format!("errors: {errors}, warnings: {warnings}"),
    };
    let ebus = reply.ebus.iter().map(|it| {
        format!("E-bus of device {}: {} of {} mA drawn\n", it.position, it.drawn_ma, it.supplied_ma)
    });
    format!("{}devices checked: {}; {summary}", String::from_iter(lines.chain(ebus)), reply.devices)
}
