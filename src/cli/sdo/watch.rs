//! `ecatctl sdo watch`.

use super::{Context, Shared};
use crate::{
    Result,
    cli::watch::{Row, Watch, heading},
    ops::sdo::{ObjectValues, ReadSeveral},
};

/// Show objects again and again. The ring stays in its state
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim sdo watch 0x2101 statusword --axis 1 --every 20ms --for 1s
  ecatctl --sim=mixed sdo watch 4/0x6064 5/0x6064 --csv -n 10")]
pub(in crate::cli) struct Args {
    /// An object or a name, perhaps after a position and a slash
    #[arg(value_name = "OBJECT", required = true)]
    objects: Vec<String>,
    #[command(flatten)]
    shared: Shared,
    #[command(flatten)]
    watch: Watch,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Shared { data_type, axis } = self.shared;
        let request =
            ReadSeveral { device: context.device, objects: self.objects, axis, data_type };
        self.watch.run_in_any_state(context, || context.run(request.clone()), row)
    }
}

fn row(ObjectValues { time, objects }: &ObjectValues) -> Row {
    let is_alone = objects.iter().all(|it| it.position == objects[0].position);
    let cells = objects.iter().map(|it| {
        let name = it.name.as_deref().unwrap_or_default();
        (heading(Some(it.position).filter(|_| !is_alone), it.object, name), it.value.to_string())
    });
    Row { time: *time, cells: cells.collect() }
}
