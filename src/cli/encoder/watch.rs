//! `ecatctl encoder watch`.

use crate::{
    Result,
    cli::{
        Context,
        watch::{Row, Watch},
    },
    ops::{
        axis::AxisRef,
        encoder::{Read, Readings},
    },
};

/// Show encoder positions again and again, with time stamps in seconds
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 encoder watch
  ecatctl --sim encoder watch x --every 10ms --for 1s --csv")]
pub(super) struct Args {
    /// The encoders, by their axes or their own names [default: all]
    #[arg(value_name = "ENCODER")]
    encoders: Vec<AxisRef>,
    #[command(flatten)]
    watch: Watch,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let device = context.device;
        // By name from then on, so that those which are left out are warned of once.
        let found = context.run(Read { encoders: self.encoders, device })?.encoders;
        let encoders: Vec<AxisRef> = found.iter().map(|reading| (&*reading.name).into()).collect();
        self.watch.run(context, || context.run(Read { encoders: encoders.clone(), device }), row)
    }
}

fn row(readings: &Readings) -> Row {
    let mut cells = Vec::new();
    for reading in &readings.encoders {
        cells.push((reading.name.clone(), reading.position.to_string()));
        let heading = format!("{}_steps", reading.name);
        cells.extend(reading.steps.map(|steps| (heading, steps.to_string())));
        if let Some(it) = &reading.absolute {
            let parts = [
                ("single_turn", it.single_turn.to_string()),
                ("multi_turn", it.multi_turn.to_string()),
                ("angle", format!("{:.4}", it.angle)),
                ("alarms", it.alarms.join("; ")),
            ];
            cells.extend(parts.map(|(part, value)| (format!("{}_{part}", reading.name), value)));
        }
    }
    Row { time: readings.time, cells }
}
