//! `ecatctl firmware`.

use super::{Context, foe::Source, per_device};
use crate::{
    Result,
    ops::{
        DeviceSelector,
        foe::{PlanWrite, UpdateAll, UpdateFirmware, Updated, Version},
    },
    wire::text::parse_integer,
};

/// Update a device's firmware
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 firmware update drive-2.1.bin")]
pub(super) enum Command {
    /// Send firmware in BOOT, restart the device and show its new version
    ///
    /// The file is sent as it is: only the device can tell whether it fits.
    #[command(after_help = "Examples:
  ecatctl -i eth1 -p 2 firmware update drive-2.1.bin --name app --password 0x1234
  ecatctl -i eth1 firmware update drive-2.1.bin --all --expect-version 2.1")]
    Update(Update),
}

#[derive(clap::Args)]
pub(super) struct Update {
    #[command(flatten)]
    source: Source,
    /// Update every device of one product at once
    #[arg(long)]
    all: bool,
    /// The file's version (0x100A): skip a device that has it, and fail if one lacks it afterwards
    #[arg(long, value_name = "TEXT")]
    expect_version: Option<String>,
    /// On a mixed ring, the product with this code
    #[arg(long, value_name = "CODE", requires = "all", value_parser = parse_integer::<u32>)]
    product: Option<u32>,
    /// On a mixed ring, the product of this vendor
    #[arg(long, value_name = "ID", requires = "all", value_parser = parse_integer::<u32>)]
    vendor: Option<u32>,
    /// On a mixed ring, the product with this name
    #[arg(long = "device", value_name = "TYPE", requires = "all")]
    type_name: Option<String>,
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self::Update(Update { source, all, expect_version, product, vendor, type_name }) = self;
        if !all && expect_version.is_none() {
            let transfer = source.confirmed(context, true, "Replace the firmware of")?;
            return context.show(&context.run(UpdateFirmware(transfer))?, render);
        }
        let mut transfer = source.transfer(context, true)?;
        if !all {
            transfer.device =
                DeviceSelector::Position(context.run(PlanWrite(transfer.clone()))?.position);
        }
        let (vendor_id, product_code) = (vendor, product);
        let request =
            UpdateAll { type_name, vendor_id, product_code, expect_version, ..transfer.into() };
        let mut reply = context.run(UpdateAll { dry_run: true, ..request.clone() })?;
        let due = Vec::from_iter(reply.replies().filter(|it| !it.skipped).map(|it| &it.file));
        if let Some(first) = due.first() {
            let positions =
                Vec::from_iter(due.iter().map(|file| file.position.to_string())).join(", ");
            let (product, path, bytes, name) =
                (&first.device, first.path.display(), first.bytes, &first.name);
            context.confirm(&format!(
                "Replace the firmware of the {product} at {positions}: send {path} ({bytes} bytes) as `{name}`?"
            ))?;
            reply = context.run(request)?;
        }
        if all {
            per_device::show(context, &reply, render)
        } else {
            context.show(&reply.only()?, render)
        }
    }
}

fn render(Updated { file, before, after, skipped }: &Updated) -> String {
    let (device, after) = (format!("device {} ({})", file.position, file.device), describe(after));
    match skipped {
        true => format!("skipped {device}, which has {after}"),
        false => format!("updated {device} from {} to {after}", describe(before)),
    }
}

fn describe(version: &Version) -> String {
    match (&version.version, version.revision) {
        (Some(text), Some(revision)) => format!("{text} (revision 0x{revision:08X})"),
        (Some(text), None) => text.clone(),
        (None, Some(revision)) => format!("revision 0x{revision:08X}"),
        (None, None) => "an unknown version".to_owned(),
    }
}
