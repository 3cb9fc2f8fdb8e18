//! One image for the boards of many panels.

use super::{
    Serials, WriteReport, WriteSii, boards::Board, guards::require_checksum, image::Images,
    write::Numbers,
};
use crate::{
    Error, Identity, Position, Result,
    ops::{Call, Event, Session},
    sii::Sii,
};

/// A write to boards that the caller has chosen, with the image read once.
#[derive(Clone)]
pub(crate) struct Batch {
    request: WriteSii,
    images: Images,
    product: Identity,
    warnings: Vec<String>,
}

impl Batch {
    /// Fails if the image could not be written to a blank board.
    pub fn new(request: WriteSii, call: &Call) -> Result<Self> {
        let (own, events) = Call::new(call.cancel_token().clone());
        request.options.size()?;
        let image = request.image.load(&own)?.choose(None, &own)?;
        require_checksum(&image)?;
        let warning =
            |event| if let Event::Warning { message } = event { Some(message) } else { None };
        let warnings = events.drain().into_iter().filter_map(warning).collect();
        let product = Sii::parse(&image.bytes).identity;
        Ok(Self { request, images: Images::One(image), product, warnings })
    }

    /// What is amiss with the image's file.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub fn product(&self) -> Identity {
        self.product
    }

    /// Whether a device with this SII is the product, or does not say what it is.
    pub fn may_be_for(&self, sii: &Sii) -> bool {
        self.images.may_be_for(sii)
    }

    /// Whether this is the image's vendor and product.
    pub fn is_for(&self, identity: &Identity) -> bool {
        self.images.cover(identity)
    }

    /// Fails for what keeps it from starting; if that is one board, the error has its position.
    pub fn write(
        &self,
        positions: Vec<Position>,
        (serials, first_alias): (Serials, Option<u16>),
        (session, call): (&Session, &Call),
    ) -> Result<(WriteReport, Vec<Error>)> {
        let boards = Board::read_at(positions, session, call)?;
        let numbers = Numbers { serials: Some(serials), first_alias, marks_stale: true };
        let written = self.request.write(boards, self.images.clone(), &numbers, (session, call))?;
        Ok((written.report, written.failures))
    }
}
