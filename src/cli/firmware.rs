//! `ecatctl firmware`.

use super::{Context, foe::Source};
use crate::{
    Result,
    ops::foe::{UpdateFirmware, Updated, Version},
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
  ecatctl -i eth1 -p 2 firmware update drive-2.1.bin --name app --password 0x1234")]
    Update(Source),
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self::Update(source) = self;
        let transfer = source.confirmed(context, true, "Replace the firmware of")?;
        context.show(&context.run(UpdateFirmware(transfer))?, |Updated { file, before, after }| {
            let (before, after) = (describe(before), describe(after));
            format!("updated device {} ({}) from {before} to {after}", file.position, file.device)
        })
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
