//! `ecatctl ifaces`.

use super::{Context, Table};
use crate::{
    Result,
    ops::host::{Interfaces, ListInterfaces},
};

/// List the Ethernet interfaces that a ring could be on, without sending anything
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl ifaces")]
pub(super) struct Args {}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        context.show(&context.run(ListInterfaces {})?, render)
    }
}

fn render(reply: &Interfaces) -> String {
    if reply.interfaces.is_empty() {
        return "This host has no wired Ethernet interface. --sim needs none.".into();
    }
    let mut table = Table::new(["name", "mac", "link", "note"]);
    for interface in &reply.interfaces {
        let link = match (interface.up, interface.carrier) {
            (false, _) => "down",
            (true, false) => "no carrier",
            (true, true) => "up",
        };
        let note = match interface.addresses.first() {
            Some(address) => format!("has the address {address}: probably an ordinary network"),
            None => String::new(),
        };
        table.row([interface.name.clone(), interface.mac.clone(), link.into(), note]);
    }
    table.to_string()
}
