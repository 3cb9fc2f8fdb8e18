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

/// No other mark is this, since they all have the lowest bit.
const STALE: u16 = 0x0020;

impl Device {
    /// Notes, until its next power cycle, that it runs with a configuration that its EEPROM no longer has.
    pub async fn mark_as_stale(&self) -> Result<()> {
        let request = Request::Write { register: EVENT_MASK, data: &STALE.to_le_bytes() };
        self.esc.unchecked([request]).await.map(drop)
    }

    pub async fn is_stale(&self) -> Result<bool> {
        Ok(self.mark().await? == Some(STALE))
    }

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
