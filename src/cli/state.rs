//! `ecatctl state`.

use super::{Context, Table, output, scan};
use crate::{
    AlState, Result,
    ops::scan::{Devices, Scan, SetState},
};

/// Show or change the devices' EtherCAT states
///
/// OP lasts only while a master runs the cycle. So `state op` proves that the ring gets there,
/// reports that, and goes back to PRE-OP.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim state
  ecatctl --sim state op
  ecatctl -i eth1 -p 2 state init")]
pub(super) struct Args {
    /// The state to go to: init, preop, safeop, op or boot
    state: Option<AlState>,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let device = context.device;
        let reply = match self.state {
            None => context.run(Scan { device })?,
            Some(state) => context.run(SetState { device, state })?,
        };
        context.show(&reply, render)?;
        scan::show_warnings(&reply);
        if self.state == Some(AlState::Op) && !context.is_held() && !context.globals.json {
            output::note("the ring reached OP, and is now back in PRE-OP");
        }
        Ok(())
    }
}

fn render(reply: &Devices) -> Table {
    let mut table = Table::new([">pos", "name", "state"]);
    for device in &reply.devices {
        table.row([device.position.to_string(), device.name.clone(), scan::state_cell(device)]);
    }
    table
}
