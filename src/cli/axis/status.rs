//! `ecatctl axis status`.

use super::{Context, power::Which, table};
use crate::{
    Result,
    ops::axis::{AxisReport, Reply, Status},
};

/// Show the state, position, switches and faults of axes
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl --sim axis status")]
pub(super) struct Args {
    #[command(flatten)]
    which: Which,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = context.run(Status { axes: self.which.axes })?;
        context.show(&reply, |reply: &Reply| {
            table(reply).to_string() + reply.axes.iter().map(details).collect::<String>().as_str()
        })
    }
}

fn details(axis: &AxisReport) -> String {
    let flags: String = axis.flags.iter().map(|flag| format!(", {flag}")).collect();
    let mut lines =
        vec![("status word", format!("0x{:04X}: {}{flags}", axis.status_word, axis.state))];
    lines.push(("family", axis.family.clone()));
    lines.extend(axis.unit.as_ref().map(|_| ("counts", axis.counts.to_string())));
    lines.extend(axis.zero_lost.clone().map(|loss| ("zero lost", loss)));
    if let Some(reading) = &axis.board_encoder {
        lines.push(("encoder", format!("{} on {}", reading.position, reading.source)));
        let alarms = reading.absolute.iter().flat_map(|absolute| &absolute.alarms);
        lines.extend(alarms.map(|alarm| ("encoder alarm", alarm.clone())));
    }
    if let Some(diagnosis) = &axis.diagnosis {
        lines.extend(diagnosis.fault().map(|fault| ("fault", fault)));
        lines.extend(diagnosis.switches.map(|switches| ("active switches", switches.to_string())));
        lines.extend(diagnosis.driver_flags.iter().map(|flag| ("driver", flag.clone())));
        let scale = diagnosis.load_max.map(|most| format!(" of {most}")).unwrap_or_default();
        lines.extend(diagnosis.load.map(|load| ("load value", format!("{load}{scale}"))));
        lines
            .extend(diagnosis.emergencies.iter().map(|message| ("emergency", message.to_string())));
    }
    let lines: String =
        lines.iter().map(|(label, text)| format!("  {label:<16} {text}\n")).collect();
    format!("\naxis {}\n{lines}", axis.axis)
}
