//! `ecatctl sdo read`.

use super::{Context, Shared, join, render_entry, render_reply};
use crate::{Result, ops::sdo::Read};

/// Read one object
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim sdo read 0x1008
  ecatctl --sim sdo read statusword --axis 1
  ecatctl -i eth1 -p 2 sdo read 0x1018 1 -t uint32")]
pub(in crate::cli) struct Args {
    /// The object, such as 0x6064, 0x1018:1 or a name; a bare 6064 is hex
    object: String,
    /// The subindex, if OBJECT has none [default: 0]
    subindex: Option<String>,
    #[command(flatten)]
    shared: Shared,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let reply = context.run(Read {
            device: context.device,
            object: join(self.object, self.subindex),
            axis: self.shared.axis,
            data_type: self.shared.data_type,
        })?;
        context.show(&reply, if context.verbose() { render_entry } else { render_reply })
    }
}
