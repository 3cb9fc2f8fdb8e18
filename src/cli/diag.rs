//! `ecatctl diag`.

use chrono::DateTime;

use super::{Context, Table};
use crate::{
    Result,
    ops::diag::{Diag, Message, Messages},
};

/// Show the messages that devices have logged (object 0x10F3), in the words of their ESI files
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 --esi vendors diag
  ecatctl -i eth1 -p 2 diag --acknowledge")]
pub(super) struct Args {
    /// Mark them as read, so that doctor and the monitor no longer show them
    #[arg(long)]
    acknowledge: bool,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let request = Diag { device: context.device, acknowledge: self.acknowledge };
        context.show(&context.run(request)?, render)
    }
}

/// A clock that no master has set counts from power-on.
fn time(message: &Message) -> String {
    const YEAR: f64 = 3.2e7;
    const SECONDS_TO_2000: f64 = 946_684_800.0;
    let date = DateTime::from_timestamp_millis(((message.time + SECONDS_TO_2000) * 1e3) as i64);
    match date.filter(|_| !message.is_local_time && message.time > YEAR) {
        Some(date) => date.to_string(),
        None => Table::optional((message.time > 0.0).then(|| format!("{:.3} s", message.time))),
    }
}

fn render(Messages { messages, devices }: &Messages) -> String {
    if devices.is_empty() {
        return "no device keeps a diagnosis history".into();
    } else if messages.is_empty() {
        return format!("no messages; devices that keep a history: {}", devices.len());
    }
    let mut table = Table::new([">pos", ">time", "type", "new", "code", "message"]);
    for it in messages {
        let (is_new, code) = (if it.is_new { "yes" } else { "no" }, format!("0x{:08X}", it.code));
        table.row([
            it.position.to_string(),
            time(it),
            it.kind.to_string(),
            is_new.into(),
            code,
            it.text.clone(),
        ]);
    }
    table.to_string()
}
