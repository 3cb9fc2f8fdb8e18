//! `ecatctl encoder read`.

use crate::{
    Result,
    cli::{Context, Table, axis::scaled},
    ops::{
        axis::AxisRef,
        encoder::{Read, Readings},
    },
};

/// Show encoder positions, beside the step counters of steppers
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl --sim encoder read x y")]
pub(super) struct Args {
    /// The encoders, by their axes or their own names [default: all]
    #[arg(value_name = "ENCODER")]
    encoders: Vec<AxisRef>,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        show(context, self.encoders)
    }
}

pub(in crate::cli) fn show(context: &Context, encoders: Vec<AxisRef>) -> Result<()> {
    context.show(&context.run(Read { encoders, device: context.device })?, render)
}

pub(super) fn render(readings: &Readings) -> String {
    let absolute: Vec<_> =
        readings.encoders.iter().filter_map(|it| Some((&it.name, it.absolute.as_ref()?))).collect();
    let mut details =
        Table::new(["name", ">single-turn", ">multi-turn", ">angle", "id", "status", "alarms"]);
    for (name, it) in &absolute {
        details.row([
            (*name).clone(),
            it.single_turn.to_string(),
            it.multi_turn.to_string(),
            format!("{:.3} deg", it.angle),
            format!("0x{:02X}", it.id),
            format!("0x{:02X}", it.status),
            if it.alarms.is_empty() { "none".into() } else { it.alarms.join("; ") },
        ]);
    }
    let positions = table(readings);
    if absolute.is_empty() { positions.to_string() } else { format!("{positions}\n{details}") }
}

fn table(readings: &Readings) -> Table {
    let has_units = readings.encoders.iter().any(|reading| reading.unit.is_some());
    let headings = ["name", "source", ">position", ">steps", ">difference"];
    let mut table = Table::new(headings.into_iter().chain(has_units.then_some(">in units")));
    for reading in &readings.encoders {
        table.row([
            reading.name.clone(),
            reading.source.clone(),
            reading.position.to_string(),
            Table::optional(reading.steps),
            Table::optional(reading.difference),
            Table::optional(scaled(reading.scaled_position, reading.unit.as_deref())),
        ]);
    }
    table
}
