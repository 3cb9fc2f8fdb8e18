//! Virtual drives, with their motors and encoders.
//!
//! From the outside in: `device` is the firmware's application, and takes a maker's own objects
//! from a product, `tmcm3213` or `servo`. Each `axis` runs the CiA 402 `state` machine and `modes`,
//! which steer a `motor`: a `ramp` generator that counts steps, and `mechanics` that may or may
//! not follow them.

mod axis;
mod device;
mod events;
mod faults;
mod mechanics;
mod modes;
mod motor;
mod objects;
mod power_stage;
mod ramp;
mod servo;
mod settings;
mod setup;
mod state;
#[cfg(test)]
mod tests;
mod tmcm3213;
mod tmcm3213_forms;

use std::{any::Any, sync::LazyLock};

pub use faults::{AxisFault, AxisTruth, DriverFault, Switch};
pub(crate) use settings::Settings;

use self::{device::Drive, servo::Servo, tmcm3213::Tmcm3213, tmcm3213_forms::Form};
use super::{
    board::Board,
    controller::Model,
    firmware::{Blueprint, Quirks, Stack},
};
use crate::{Error, Result, esi, sii::Sii};

/// What all drives of one kind share.
#[derive(Clone)]
struct Design {
    eeprom: Vec<u8>,
    plan: Blueprint,
    controller: Model,
}

impl Design {
    fn new(device: &esi::Device) -> Result<Self> {
        let eeprom = device.to_sii()?;
        let plan = Blueprint::from_esi(device, &Sii::parse(&eeprom));
        Ok(Self { plan, eeprom, controller: Model::ET1100 })
    }

    fn board(self, drive: Drive) -> Board {
        let firmware = Box::new(Stack::new(self.plan, Box::new(drive)));
        Board { controller: self.controller, eeprom: self.eeprom, firmware: Some(firmware) }
    }
}

static TMCM_3213: LazyLock<Result<Design>> = LazyLock::new(|| Design::new(&esi::tmcm_3213()));

static SERVO: LazyLock<Result<Design>> = LazyLock::new(|| Design::new(&*servo::generic()?));

/// Makes TMCM-3213 modules.
pub(crate) fn module_maker(
    settings: Settings,
    quirks: Quirks,
) -> Result<impl Fn() -> Result<Board> + use<>> {
    let mut design = if settings.mapping == Form::Manual && !settings.sdo_info {
        TMCM_3213.clone()?
    } else {
        let mut module = esi::Device::clone(&esi::tmcm_3213());
        settings.mapping.apply(&mut module);
        module.layout.coe.sdo_info = settings.sdo_info;
        Design::new(&module)?
    };
    design.plan.sync.supported = settings.firmware >= tmcm3213::FIRST_WITH_CSV_AND_CLOCKS;
    design.plan.add_quirks(Quirks { foe_only_in_boot: true, ..quirks });
    Ok(move || Ok(design.clone().board(Tmcm3213::drive(&settings, &design.plan.objects)?)))
}

/// Makes single-axis servos: as `vendor` describes them, or else of no particular make.
pub(crate) fn servo_maker(
    settings: Settings,
    quirks: Quirks,
    vendor: Option<&esi::Device>,
) -> Result<impl Fn() -> Result<Board> + use<>> {
    let mut design = match vendor {
        None => SERVO.clone()?,
        Some(vendor) => Design {
            controller: Model::with_room_for(&vendor.layout),
            ..Design::new(&servo::completed(vendor)?)?
        },
    };
    design.plan.add_quirks(quirks);
    Ok(move || Ok(design.clone().board(Servo::drive(&settings, &design.plan.objects)?)))
}

/// The true state of an application's axes; none if it is not a drive.
pub(crate) fn axes(application: &mut dyn Any) -> Vec<AxisTruth> {
    application.downcast_ref().map(Drive::truth).unwrap_or_default()
}

pub(crate) fn inject(application: &mut dyn Any, axis: usize, fault: &AxisFault) -> Result<()> {
    let drive = application.downcast_mut::<Drive>();
    drive.ok_or_else(|| Error::usage("the device has no axes"))?.inject(axis, fault)
}
