//! A kind of drive, worked out once from its description.

use crate::{
    Result, esi,
    sii::Sii,
    sim::{
        controller::Model,
        drive::device::Drive,
        firmware::{Blueprint, Board, Stack},
    },
};

/// What all drives of one kind share.
#[derive(Clone)]
pub(super) struct Design {
    pub eeprom: Vec<u8>,
    pub plan: Blueprint,
    pub controller: Model,
}

impl Design {
    pub fn new(device: &esi::Device) -> Result<Self> {
        let eeprom = device.to_sii()?;
        let plan = Blueprint::from_esi(device, &Sii::parse(&eeprom));
        Ok(Self { plan, eeprom, controller: Model::ET1100 })
    }

    pub fn board(self, drive: Drive) -> Board {
        let firmware = Box::new(Stack::new(self.plan, Box::new(drive)));
        Board { controller: self.controller, eeprom: self.eeprom, firmware: Some(firmware) }
    }
}
