//! `ecatctl eoe`.

use super::Context;
use crate::{
    Result,
    ops::eoe::{Address, Ip},
};

/// Ethernet over EtherCAT. `serve --eoe` carries the frames
#[derive(clap::Subcommand)]
#[command(after_help = "Example:\n  ecatctl -i eth1 -p 2 eoe ip 192.168.7.2/24")]
pub(super) enum Command {
    /// Give a device its IP address, or show it
    ///
    /// Most devices forget it with their power. `eoe` in the machine file sets it at every start.
    #[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 eoe ip 192.168.7.2/24 --gateway 192.168.7.1
  ecatctl -i eth1 -p 2 eoe ip")]
    Ip {
        #[arg(value_name = "ADDRESS/PREFIX")]
        ip: Option<String>,
        /// Its router to other networks
        #[arg(long, value_name = "ADDRESS")]
        gateway: Option<String>,
        /// Its name server
        #[arg(long, value_name = "ADDRESS")]
        dns: Option<String>,
        /// Its MAC [default: 02:00 and the four bytes of the address]
        #[arg(long)]
        mac: Option<String>,
        /// Its host name
        #[arg(long)]
        name: Option<String>,
    },
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self::Ip { ip, gateway, dns, mac, name } = self;
        let request = Ip { device: context.device, ip, gateway, dns, mac, name };
        context.show(&context.run(request)?, render)
    }
}

fn render(Address { position, ip, gateway, dns, mac, name }: &Address) -> String {
    let others = [("gateway", gateway), ("DNS", dns), ("MAC", mac), ("name", name)];
    let others = others.iter().filter_map(|(key, it)| Some(format!(", {key} {}", it.as_ref()?)));
    let ip = ip.as_deref().unwrap_or("no address");
    format!("device {position} has {ip}{}", String::from_iter(others))
}
