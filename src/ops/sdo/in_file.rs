//! The objects that the machine file sets, and that so lose what else is written to them.

use crate::{
    ObjectId, Result,
    devices::{cia402, dictionary},
    master::Device,
    ring::Ring,
    wire::reader,
};

pub(in crate::ops) struct FileSetting {
    pub object: ObjectId,
    /// Where the file gives it, and when that is written.
    pub source: String,
    when: &'static str,
    /// `None` for one that depends on the motion.
    value: Option<i64>,
}

impl FileSetting {
    /// Those of `device`, as far as they can be worked out. A mistake in the file is for the command
    /// that uses it to report.
    pub async fn all_of(ring: &Ring, device: &Device) -> Vec<Self> {
        let (mut settings, name) = (Vec::new(), ring.machine.name());
        let devices = ring.master.devices();
        let described = ring.machine.described(&devices).find(|(it, _)| it.slot == device.slot);
        for line in described.iter().flat_map(|(_, config)| &config.sdos) {
            if let Ok(entry) =
                dictionary::resolve(device, ring.family_of(device), &line.object).await
            {
                let value = entry
                    .encode(line.data_type, &line.value)
                    .ok()
                    .map(|(_, it)| reader::unsigned(&it) as i64);
                let source = format!("{name}:{}", line.line);
                settings.push(Self {
                    object: entry.object,
                    source,
                    when: "at the next start of the ring",
                    value,
                });
            }
        }
        let _ = Self::add_axes(ring, device, &mut settings).await;
        settings
    }

    async fn add_axes(ring: &Ring, device: &Device, settings: &mut Vec<Self>) -> Result<()> {
        if ring.machine.axes.is_empty() || cia402::count_axes(device).await? == 0 {
            return Ok(());
        }
        let is_described = |number| ring.machine.axes.contains_key(&number);
        for axis in ring.axes.all().await? {
            if axis.drive.device.slot == device.slot && is_described(axis.drive.number) {
                settings.extend(axis.settings_in_file().await?.into_iter().map(
                    |(key, object, value)| {
                        let when = match value {
                            Some(_) => "as the axis is first used after the next start of the ring",
                            None => "with the next motion that uses it",
                        };
                        Self { object, source: format!("`{key}` {}", axis.section()), when, value }
                    },
                ));
            }
        }
        Ok(())
    }

    /// Whether the file gives its object another value than these `bytes`; `None` if that depends.
    pub fn differs_from(&self, bytes: &[u8]) -> Option<bool> {
        Some(self.value?.to_le_bytes().iter().zip(bytes).any(|(own, other)| own != other))
    }

    /// Warns of each of the values just `written` that the machine file will replace.
    pub async fn warn_of<'a>(
        ring: &Ring,
        device: &Device,
        written: impl Iterator<Item = (ObjectId, &'a [u8])>,
    ) {
        ring.axes.note_write(device);
        let settings = Self::all_of(ring, device).await;
        for (object, bytes) in written {
            let replaces =
                |it: &&Self| it.object == object && it.differs_from(bytes) != Some(false);
            if let Some(Self { source, when, .. }) = settings.iter().find(replaces) {
                device.warn(format_args!(
                    "has {object} replaced by {source}, {when}; change it there to keep it"
                ));
            }
        }
    }
}
