//! `ecatctl sdo write`.

use super::{Context, Shared, join, render_entry};
use crate::{Result, ops::sdo::Write};

/// Write one object
#[derive(clap::Args)]
#[command(override_usage = "ecatctl sdo write [OPTIONS] <OBJECT> [SUBINDEX] <VALUE>")]
#[command(after_help = "Examples:
  ecatctl --sim sdo write 0x6081 51200
  ecatctl --sim sdo write maximum_current 64 --axis y
  ecatctl -i eth1 -p 2 sdo write 0x607D 1 -100000 -t int32")]
pub(in crate::cli) struct Args {
    /// The object, such as 0x6081, 0x607D:1 or a name; a bare 6081 is hex. A subindex may follow it
    object: String,
    /// The value: a number, true or false, text, or pairs of hex digits for an octet_string
    #[arg(value_name = "VALUE")]
    second: String,
    #[arg(hide = true, value_name = "VALUE")]
    third: Option<String>,
    /// Send the value even if it is outside the dictionary's range
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    shared: Shared,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (subindex, value) = match self.third {
            Some(value) => (Some(self.second), value),
            None => (None, self.second),
        };
        let reply = context.run(Write {
            device: context.device,
            object: join(self.object, subindex),
            axis: self.shared.axis,
            force: self.force,
            value,
            data_type: self.shared.data_type,
        })?;
        context.show(&reply, render_entry)
    }
}
