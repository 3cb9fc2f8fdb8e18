//! `ecatctl capture`.

use std::path::PathBuf;

use super::{Context, Table, output};
use crate::{
    Error, Result,
    ops::{
        DeviceSelector,
        capture::{Account, CaptureEvent, DecodeCapture, SeenDevice, Spread},
    },
};

/// How many ordinary events, and how many signs of trouble, are listed without `-v`.
const MOST_LISTED: usize = 150;

/// Read recordings of EtherCAT traffic
#[derive(clap::Subcommand)]
#[command(after_help = "Example:
  ecatctl capture decode twincat.pcapng")]
pub(super) enum Command {
    /// Tell what any master did in a pcap or pcapng file: devices, states, set-up, SDOs, timing
    #[command(after_help = "Examples:
  ecatctl capture decode twincat.pcapng
  ecatctl capture decode run.pcap -p 2 --esi drive.xml -v")]
    Decode {
        /// The capture
        file: PathBuf,
    },
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self::Decode { file } = self;
        let mut account = context.run(DecodeCapture { path: file })?;
        keep_events_of(context.device, &mut account)?;
        context.show(&account, |account| render(account, context.verbose()))?;
        account.warnings.iter().for_each(|warning| output::warning(warning));
        Ok(())
    }
}

fn keep_events_of(selector: DeviceSelector, account: &mut Account) -> Result<()> {
    let position = match selector {
        DeviceSelector::Any => return Ok(()),
        DeviceSelector::Position(position) => position,
        DeviceSelector::Alias(_) => return Err(Error::usage("a capture's devices go by -p")),
    };
    let place = account.devices.iter().position(|device| device.position == Some(position));
    let place =
        place.ok_or_else(|| Error::usage(format!("the capture shows no device {position}")))?;
    account.events.retain(|event| event.devices.is_empty() || event.devices.contains(&place));
    Ok(())
}

fn spread(Spread { min_us, median_us, max_us }: Spread) -> String {
    format!("{median_us:.1} us (least {min_us:.1}, most {max_us:.1})")
}

fn render(account: &Account, verbose: bool) -> String {
    let Account { frames, duration_s, sent, returned, lost, malformed, other_packets, .. } =
        account;
    let mut lines = vec![format!(
        "{frames} EtherCAT frames in {duration_s:.3} s: {sent} sent, {returned} returned, {lost} lost, \
         {malformed} malformed; {other_packets} other packets"
    )];
    lines.extend(account.round_trip.map(|times| format!("round trip {}", spread(times))));
    for cycle in &account.cycles {
        let (command, bytes, address, count) =
            (&cycle.command, cycle.bytes, cycle.address, cycle.count);
        let period =
            cycle.period.map(|times| format!(", every {}", spread(times))).unwrap_or_default();
        lines.push(format!("{command} of {bytes} bytes at 0x{address:08X}: {count} times{period}"));
    }
    if !account.devices.is_empty() {
        lines.push(format!("\n{}", render_devices(&account.devices).to_string().trim_end()));
    }
    if !account.events.is_empty() {
        lines.push(format!("\n{}", render_events(account, verbose)));
    }
    lines.join("\n")
}

fn render_devices(devices: &[SeenDevice]) -> Table {
    let mut table =
        Table::new([">pos", "address", "name", "vendor", "product", "revision", "last state"]);
    for device in devices {
        let id = device.identity.map(|id| [id.vendor_id, id.product_code, id.revision]);
        let number = |at: usize| Table::optional(id.map(|id| format!("0x{:08X}", id[at])));
        table.row([
            Table::optional(device.position),
            Table::optional(device.address.map(|address| format!("0x{address:04X}"))),
            Table::optional(device.name.as_ref()),
            number(0),
            number(1),
            number(2),
            Table::optional(device.state),
        ]);
    }
    table
}

/// The devices of `event` by position, with runs as `0-3`, or else by station address.
fn who(event: &CaptureEvent, devices: &[SeenDevice]) -> String {
    let position = |place: usize| devices[place].position.map(|position| u32::from(position.0));
    let label = |place: usize| match (position(place), devices[place].address) {
        (Some(position), _) => position.to_string(),
        (None, address) => format!("0x{:04X}", address.unwrap_or(0)),
    };
    let follows = |&a: &usize, &b: &usize| position(a).is_some_and(|a| position(b) == Some(a + 1));
    let runs = event.devices.chunk_by(follows).map(|run| match *run {
        [first, .., last] => format!("{}-{}", label(first), label(last)),
        _ => label(run[0]),
    });
    if event.devices.is_empty() { "all".into() } else { runs.collect::<Vec<_>>().join(",") }
}

fn render_events(account: &Account, verbose: bool) -> String {
    let mut table = Table::new([">time", ">packet", "device", "event"]);
    let (mut listed, mut left_out) = ([0, 0], 0);
    for event in &account.events {
        let is_trouble = event.kind.is_trouble();
        listed[usize::from(is_trouble)] += 1;
        if listed[usize::from(is_trouble)] > MOST_LISTED && !verbose {
            left_out += 1;
            continue;
        }
        let is_repeated = event.count > event.devices.len().max(1) as u64;
        let count = if is_repeated { format!(" ({} times)", event.count) } else { String::new() };
        let text = format!("{}{}{count}", if is_trouble { "! " } else { "" }, event.text);
        table.row([
            format!("{:.6}", event.time_s),
            event.packet.to_string(),
            who(event, &account.devices),
            text,
        ]);
    }
    match left_out {
        0 => table.to_string(),
        _ => format!("{table}and {left_out} more events, which -v lists"),
    }
}
