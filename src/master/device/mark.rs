//! A mark in a slave controller, by which a later command tells that it has kept its power.
//!
//! It stands in the ECAT event mask. Only a master can write that register, a reset clears it, and
//! it decides no more than which events show in a field of the frames that we do not read. Other
//! masters set it as they start, so their work ends the mark too.

use super::Device;
use crate::{
    Result,
    link::Request,
    wire::{reader, registers::EVENT_MASK},
};

/// The bits of the sync managers' events, which other masters leave at 0.
const BITS: u16 = 0x0FF0;

impl Device {
    /// The mark that it bears.
    pub async fn mark(&self) -> Result<Option<u16>> {
        let [reply] = self.esc.unchecked([Request::Read { register: EVENT_MASK, len: 2 }]).await?;
        let mark = reader::unsigned(&reply.data) as u16 & BITS;
        Ok(Some(mark).filter(|&mark| mark != 0 && reply.working_counter == 1))
    }

    /// The mark that it bears, or else a new one; `None` if its controller lacks the register.
    pub async fn ensure_mark(&self) -> Result<Option<u16>> {
        let _turn = self.entering.lock().await;
        if let Some(mark) = self.mark().await? {
            return Ok(Some(mark));
        }
        // The lowest bit is there however few sync managers the controller has.
        let mark = fastrand::Rng::with_seed(self.esc.clock().now().0).u16(..) & BITS | 0x10;
        self.esc
            .unchecked([Request::Write { register: EVENT_MASK, data: &mark.to_le_bytes() }])
            .await?;
        self.mark().await
    }
}
