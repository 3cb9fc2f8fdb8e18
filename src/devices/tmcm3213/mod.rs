//! The Trinamic TMCM-3213: three stepper axes behind one slave controller.

pub(crate) mod faults;
pub(crate) mod io;
pub(crate) mod objects;

use std::fmt;

use super::cia402::state::Mode;
use crate::{Result, config::SyncChoice, master::Device, wire::ObjectId};

pub(crate) const AXES: u8 = 3;

/// Set in the status word while the motor turns.
pub(crate) const STATUS_MOVING: u16 = 1 << 14;
/// The run current after power-up: half of the module's greatest.
pub(crate) const FACTORY_CURRENT: i64 = 128;

pub(crate) fn is_module(device: &Device) -> bool {
    (device.identity.vendor_id, device.identity.product_code) == (0x286, 3213)
}

/// The module's firmware version, which it gives as its revision number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Firmware(u32);

impl Firmware {
    /// The first with distributed clocks that work.
    pub const WITH_CLOCKS: Self = Self(0x1_0008);

    /// `None` if the device is no TMCM-3213. The EEPROM's revision does not follow an update, so
    /// it serves only where the module does not tell.
    pub async fn of(device: &Device, can_be_asked: bool) -> Result<Option<Self>> {
        if !is_module(device) {
            return Ok(None);
        }
        let told = match can_be_asked {
            true => device.read_optional(ObjectId::new(0x1018, 3)).await?,
            false => None,
        };
        Ok(Some(Self(told.unwrap_or(device.identity.revision))))
    }

    /// The first that has `mode`.
    pub fn with(mode: Mode) -> Self {
        Self(match mode {
            Mode::CyclicPosition => 0x1_0007,
            Mode::CyclicVelocity => 0x1_0008,
            _ => 0,
        })
    }
}

/// Settles the clock mode of a module: what the names of the built-in description mean where it
/// has others, and that old firmware runs without sync signals unless the user asks for them.
pub(super) async fn choose_clock_mode(device: &Device) -> Result<()> {
    if !is_module(device) {
        return Ok(());
    }
    let own = Firmware::of(device, device.try_mailbox().await?).await?;
    let (first, setup) = (Firmware::WITH_CLOCKS, device.wishes());
    if let SyncChoice::Named(name) = &setup.sync
        && !device.sources().dc_modes().iter().any(|mode| mode.name.eq_ignore_ascii_case(name))
    {
        match name.to_ascii_lowercase().as_str() {
            "dcsync0" => device.change_wishes(|it| it.sync = SyncChoice::On),
            "smsync" => device.change_wishes(|it| it.sync = SyncChoice::Off),
            _ => {}
        }
    } else if let Some(own) = own.filter(|&own| own < first && setup.sync == SyncChoice::Default) {
        device.change_wishes(|it| it.sync = SyncChoice::Off);
        device.warn(format_args!(
            "has firmware {own} and so runs without distributed clocks; \
             install {first} or later with `ecatctl firmware update`"
        ));
    }
    Ok(())
}

impl fmt::Display for Firmware {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.0 >> 16, self.0 & 0xFFFF)
    }
}
