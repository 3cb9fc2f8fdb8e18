//! `ecatctl sdo read`.

use super::{Context, Shared, join, render_entry, render_reply};
use crate::{
    Result,
    cli::per_device,
    ops::sdo::{Read, ReadAll},
};

/// Read one object
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim sdo read 0x1008
  ecatctl --sim sdo read statusword --axis 1
  ecatctl --sim=mixed sdo read 0x1018:2 --all
  ecatctl -i eth1 -p 2 sdo read 0x1018 1 -t uint32")]
pub(in crate::cli) struct Args {
    /// The object, such as 0x6064, 0x1018:1 or a name; a bare 6064 is hex
    object: String,
    /// The subindex, if OBJECT has none [default: 0]
    subindex: Option<String>,
    #[command(flatten)]
    shared: Shared,
    /// Read it from every device with CoE; --axis then counts within each
    #[arg(long)]
    all: bool,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let request = Read {
            device: context.device,
            object: join(self.object, self.subindex),
            axis: self.shared.axis,
            data_type: self.shared.data_type,
        };
        let render = if context.verbose() { render_entry } else { render_reply };
        if !self.all {
            return context.show(&context.run(request)?, render);
        }
        let reply = context.run(ReadAll(request))?;
        per_device::show(context, &reply, |it| format!("device {}: {}", it.position, render(it)))
    }
}
