//! Asking a device for the number that tells it from others of its kind.

use std::time::Duration;

use super::Device;
use crate::{
    Result,
    config::{DeviceId, IdSource, Seating},
    link::Request,
    wire::{al::ID_BIT, reader, registers},
};

const REQUEST_LIMIT: Duration = Duration::from_millis(500);

impl Device {
    /// Reads its ID from each source that a slot for its product names.
    pub(in crate::master) async fn read_ids(&self, seating: &Seating) -> Result<()> {
        let mut ids = Vec::<DeviceId>::new();
        let slots = seating.0.iter().filter(|slot| slot.is_product(&self.identity));
        for DeviceId { source, .. } in slots.filter_map(|slot| slot.id) {
            if ids.iter().all(|known| known.source != source) {
                ids.push(DeviceId { source, value: self.read_id(source).await? });
            }
        }
        self.ids.replace(ids);
        Ok(())
    }

    /// What it has shown, if it was asked.
    pub fn id(&self) -> Option<u16> {
        self.ids.borrow().iter().map(|id| id.value).max()
    }

    /// 0 if it shows none.
    async fn read_id(&self, source: IdSource) -> Result<u16> {
        let described = self.esi.iter().map(|esi| &esi.general).chain([&self.sii.general]);
        let declared = described.into_iter().find_map(|general| {
            let request = general.id_in_status_code.then_some(IdSource::Request);
            request.or(general.id_address.map(IdSource::Switch))
        });
        let shown = match if source == IdSource::Declared { declared } else { Some(source) } {
            Some(IdSource::Switch(register)) => {
                let [reply] = self.esc.unchecked([Request::Read { register, len: 2 }]).await?;
                reader::unsigned(&reply.data) as u16
            }
            Some(IdSource::Request) => match self.request_id().await {
                Err(error) if error.is_misbehaviour() => 0,
                outcome => outcome?,
            },
            _ => self.alias,
        };
        Ok(if shown == 0 && source == IdSource::Declared { self.alias } else { shown })
    }

    /// Firmware does not answer while it shows an error, whose code has the same register.
    async fn request_id(&self) -> Result<u16> {
        let state = self.acknowledge().await? as u16;
        self.write_control(state | ID_BIT).await?;
        let (mut poller, mut status) = (self.esc.poller(REQUEST_LIMIT), self.status().await?);
        while status.register & ID_BIT == 0 && poller.again().await {
            status = self.status().await?;
        }
        let id = if status.register & ID_BIT == 0 { 0 } else { status.raw_code };
        self.write_control(state).await?;
        while self.esc.read::<u16>(registers::AL_STATUS).await? & ID_BIT != 0
            && poller.again().await
        {}
        Ok(id)
    }
}
