//! Boards built on the TMC8462, whose MFC IO block works without a microcontroller.

mod attached;
mod board;
pub(crate) mod board_file;
mod commands;
mod config;
mod description;
mod design;
mod guards;
mod i2c;
mod pins;
mod registers;
mod rules;
mod signals;
mod spi;
mod steps;

pub(crate) use self::attached::Boards;
pub(crate) use self::{
    board::{Board, set_initial_outputs},
    board_file::units::parse_frequency,
    config::{Config, Regulator, Trigger},
    description::Label,
    design::Design,
    pins::{Pin, Signal},
    registers::Register,
    spi::{Spi, SpiSettings},
    steps::{Goal, Pace},
};
use crate::{ErrorKind, Result, master::Device};

/// The controller's type and revision. The TMC8460 has the same type, and other MFC registers.
const CONTROLLER: (u8, u8) = (0xD0, 0x61);

pub(crate) fn is_chip(device: &Device) -> bool {
    (device.info.kind, device.info.revision) == CONTROLLER
}

/// Whether the device's process data is the MFC IO block's registers, which only [`Board`] guards.
pub(crate) fn maps_registers(device: &Device) -> bool {
    is_chip(device) && device.emulated && design_of(device).is_ok()
}

/// What a board's EEPROM says of its MFC IO block.
pub(crate) fn design_of(device: &Device) -> Result<Design> {
    if !is_chip(device) {
        let what = format!("is no TMC8462: its controller has type 0x{:02X}", device.info.kind);
        return Err(device.error(ErrorKind::Refused, what));
    }
    Design::of(&device.sii.categories).ok_or_else(|| {
        device
            .error(
                ErrorKind::Refused,
                "has no MFC configuration: its EEPROM does not start with category 1",
            )
            .hint("write a board file, then run `ecatctl mfc build` and `ecatctl sii write`")
    })
}
