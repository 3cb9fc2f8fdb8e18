//! Holding devices' EEPROMs against an image.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Comparison, ImageFile,
    boards::{Board, Choice},
    image::Chooser,
    look::warn_of_damage,
};
use crate::{
    Position, Result,
    link::join_all,
    ops::{Call, DeviceSelector, Operation, PerDevice, Session},
    sii::{Sii, program::BoardIds},
};

/// Compares a device's EEPROM, as `old`, with an image or ESI, but for alias and serial number.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct VerifySii {
    /// The device; by default the only one that is the image's product.
    pub device: DeviceSelector,
    /// What it should hold.
    pub image: ImageFile,
}

/// Verifies every device that is the image's product, or whose EEPROM does not say what it is.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct VerifyAll(pub VerifySii);

impl From<VerifySii> for VerifyAll {
    fn from(verify: VerifySii) -> Self {
        Self(verify)
    }
}

/// One device's part in the reply to [`VerifyAll`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Verified {
    /// Its place on the ring.
    pub position: Position,
    /// Its name.
    pub name: String,
    /// How it differs from the image.
    #[serde(flatten)]
    pub comparison: Comparison,
}

fn compare(board: &Board, images: &mut Chooser, call: &Call) -> Result<Comparison> {
    let image = images.image_for(&board.content, call)?;
    warn_of_damage(&board.content, board, call);
    let ids = BoardIds::of(&board.content);
    let is_sound = Sii::parse(&image.bytes).checksum_ok;
    let expected = if is_sound { ids.apply(&image.bytes) } else { image.bytes };
    Ok(Comparison::of(&board.content, &expected))
}

impl Operation for VerifySii {
    const NAME: &'static str = "sii.verify";
    type Reply = Comparison;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.image.path]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Comparison> {
        let images = self.image.load(call)?;
        let mut chooser = Chooser::new(images.clone());
        let fits = move |sii: &Sii| images.cover(&sii.identity);
        let choice =
            Choice { selector: self.device, all: false, what: "the image's product code", fits };
        compare(&choice.read(session, call)?[0], &mut chooser, call)
    }
}

impl Operation for VerifyAll {
    const NAME: &'static str = "sii.verify_all";
    type Reply = PerDevice<Verified>;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.0.image.path]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Self::Reply> {
        let (images, selector) = (self.0.image.load(call)?, self.0.device);
        let mut chooser = Chooser::new(images.clone());
        let boards = session.on_ring(call, move |ring, call| async move {
            let (all, what) = (ring.devices(), "a blank EEPROM or the image's product code");
            let devices = selector.several(&all, what, |device| images.may_be_for(&device.sii))?;
            if selector == DeviceSelector::Any && devices.len() < all.len() {
                let others = all.len() - devices.len();
                call.warn(format!(
                    "{others} of {} devices are other products, and are left out",
                    all.len()
                ));
            }
            let boards = join_all(devices.iter().map(|device| Board::read(device))).await;
            Ok(Vec::from_iter(devices.iter().map(|device| device.position).zip(boards)))
        })?;
        PerDevice::new(boards.into_iter().map(|(position, board)| {
            let verify = |board: Board| {
                let comparison = compare(&board, &mut chooser, call)?;
                Ok(Verified { position, name: board.name, comparison })
            };
            (position, board.and_then(verify))
        }))
    }
}
