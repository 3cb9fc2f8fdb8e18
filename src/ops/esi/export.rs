//! An ESI file from a live device.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    ErrorKind, Identity, Result,
    call::RingCall,
    devices::dictionary,
    esi, files,
    master::{Device, MappingWrite},
    ops::{Call, DeviceSelector, Operation, Session},
    sii::Layout,
};

/// Describes a device from its EEPROM and, with CoE, from its present mapping and its dictionary.
///
/// A CoE device in INIT is raised to PRE-OP.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ExportEsi {
    /// The device.
    pub device: DeviceSelector,
    /// The file to write.
    pub output: PathBuf,
}

/// The reply to [`ExportEsi`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Exported {
    /// The file that was written.
    pub file: PathBuf,
    /// The device's name.
    pub name: String,
    /// Its identity.
    #[serde(flatten)]
    pub identity: Identity,
}

impl Operation for ExportEsi {
    const NAME: &'static str = "esi.export";
    type Reply = Exported;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.output]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Exported> {
        let described = session.on_ring(call, move |ring, call| async move {
            let device = self.device.one(&ring.devices(), "an EEPROM", |d| !d.sii.blank)?;
            if device.sii.blank || device.sii.header.is_empty() {
                return Err(device.error(ErrorKind::Refused, "has nothing to export"));
            }
            device.warnings.iter().for_each(|warning| call.warn(format!("{device}: {warning}")));
            let mut image = Vec::new();
            device.esc.with_eeprom(async |eeprom| eeprom.read_sii(&mut image).await).await?;
            let mut described = esi::Device::from_sii(&crate::sii::Sii::parse(&image));
            if device.has_coe()
                && let Err(error) = adopt_mapping(&device, &mut described.layout).await
            {
                call.warn(format!("the PDOs are those of the EEPROM, since {}", error.message));
            }
            if device.has_online_dictionary() {
                match read_dictionary(&device, &call).await {
                    Ok(dictionary) => described.dictionary = dictionary,
                    Err(error) if error.kind == ErrorKind::Interrupted => return Err(error),
                    Err(error) => {
                        call.warn(format!("the dictionary is left out: {}", error.message))
                    }
                }
            }
            Ok(described)
        })?;
        files::write_atomic(&self.output, described.to_xml().as_bytes())?;
        Ok(Exported {
            file: self.output,
            name: described.name().to_owned(),
            identity: described.identity,
        })
    }
}

async fn read_dictionary(device: &Device, call: &RingCall) -> Result<esi::Dictionary> {
    let progress = |done: usize, total: usize| {
        call.progress("dictionary", done as u64, total as u64, "");
        call.check()
    };
    let online = dictionary::from_device(device, None, progress).await?;
    online.ok_or_else(|| device.error(ErrorKind::Refused, "does not describe its objects"))
}

async fn adopt_mapping(device: &Device, layout: &mut Layout) -> Result<()> {
    device.ensure_mailbox().await?;
    for channel in device.channels(MappingWrite::Nothing).await? {
        let Some(sm) = layout.sync_managers.get_mut(usize::from(channel.number)) else { continue };
        sm.len = channel.sm.len;
        let pdos = if channel.is_output() { &mut layout.rx_pdos } else { &mut layout.tx_pdos };
        pdos.retain(|pdo| channel.pdos.iter().all(|live| live.index != pdo.index));
        pdos.iter_mut().for_each(|pdo| _ = pdo.sm.take_if(|sm| *sm == channel.number));
        for mut pdo in channel.pdos {
            pdo.sm = Some(channel.number);
            pdos.push(pdo);
        }
    }
    Ok(())
}
