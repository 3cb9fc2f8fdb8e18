//! A TMC8462 board without a processor: the chip's MFC IO block and what is wired to it.
//!
//! The `bridge` copies registers between process RAM and the `block` as the `config` in parameter
//! RAM says. The block's units (`counter`, `spi`, `i2c`, `steps`, `watchdog`) reach the `world`
//! through the `pads`.

mod block;
mod bridge;
mod config;
mod counter;
mod delay;
mod i2c;
mod pads;
mod settings;
mod spi;
mod steps;
#[cfg(test)]
mod tests;
mod truth;
mod watchdog;
mod world;

use std::{any::Any, sync::Arc};

pub(crate) use settings::Settings;
pub use truth::{BoardFault, BoardTruth};

use self::{bridge::Bridge, world::World};
use crate::{
    Error, Result, esi,
    sim::{controller::Model, firmware::Board},
};

/// In the example board's start values: register 8, `SPI_CONF`, and its two bytes.
const STARTS_IN_MODE_3: [u8; 3] = [8, 0x60, 0x07];

/// The description of one of the two example boards.
pub(crate) fn example(tamagawa: bool) -> Result<Arc<esi::Device>> {
    let text = if tamagawa {
        include_str!("../../../../esi/tmc8462-tamagawa.xml")
    } else {
        include_str!("../../../../esi/tmc8462.xml")
    };
    Ok(esi::File::parse(text, "the example board")?.devices.remove(0))
}

/// A board whose behaviour follows from `eeprom` alone.
pub(crate) fn board(mut eeprom: Vec<u8>, settings: &Settings) -> Result<Board> {
    // A bench file that puts a TMC8100 of mode 0 on the example board gets that board in mode 0.
    if settings.tmc8100.as_ref().is_some_and(|chip| chip.spi_mode == Some(0))
        && eeprom == example(true)?.to_sii()?
        && let Some(at) = eeprom.windows(3).position(|bytes| bytes == STARTS_IN_MODE_3)
    {
        eeprom[at + 1] = 0;
    }
    let bridge = Bridge::new(World::new(settings)?, settings.bridge_delay_ns()?);
    Ok(Board { controller: Model::TMC8462, eeprom, firmware: Some(Box::new(bridge)) })
}

/// The true state of the board that is device number `device`; `None` for any other application.
pub(crate) fn truth(application: &mut dyn Any, device: usize) -> Option<BoardTruth> {
    application.downcast_ref::<Bridge>().map(|bridge| bridge.block.truth(device))
}

pub(crate) fn inject(application: Option<&mut dyn Any>, fault: BoardFault, now: u64) -> Result<()> {
    let bridge = application.and_then(|application| application.downcast_mut::<Bridge>());
    let block = &mut bridge.ok_or_else(|| Error::usage("the device is no TMC8462 board"))?.block;
    block.advance(now);
    block.inject(fault)
}
