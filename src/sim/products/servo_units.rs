//! The units that a servo's objects 60A8h to 60AAh and its factor objects give it.

use std::f64::consts::TAU;

use crate::sim::{
    drive::objects::{AXIS_STRIDE, get},
    firmware::Dictionary,
};

pub(super) const SI_UNITS: [u16; 3] = [0x60A8, 0x60A9, 0x60AA];

pub(super) struct Units {
    /// Position units in one turn of the motor.
    pub per_turn: f64,
    /// What the units of velocity and acceleration are in position units and seconds.
    pub velocity: f64,
    pub acceleration: f64,
}

impl Units {
    pub fn of(objects: &Dictionary, axis: u16, increments: f64) -> Self {
        let get = |index, subindex| get(objects, index + axis * AXIS_STRIDE, subindex);
        let ratio = |index| match [1, 2].map(|subindex| get(index, subindex) as f64) {
            [above, below] if above * below > 0.0 => above / below,
            _ => 1.0,
        };
        let (gear, feed) = (ratio(0x6091), ratio(0x6092));
        let [position, velocity, acceleration] =
            SI_UNITS.map(|index| (get(index, 0) as u32).to_be_bytes());
        // The turns of the motor that a unit stands for, in a second or a second squared.
        let turns = |[power, name, time, _]: [u8; 4]| {
            let turns = match name {
                0xB5 => 1.0 / increments,
                0xB4 => gear,
                0xC0 => gear / 60.0,
                0x41 => gear / 360.0,
                0x10 => gear / TAU,
                0x01 => gear / feed / 10f64.powi((position[0] as i8).into()),
                _ => return None,
            };
            Some(turns * 10f64.powi((power as i8).into()) / if time == 0x47 { 60.0 } else { 1.0 })
        };
        let plain = if feed == 1.0 { increments / gear } else { feed / gear };
        let per_turn = turns(position).map_or(plain, f64::recip);
        let velocity = turns(velocity).map_or(1.0, |turns| turns * per_turn) / ratio(0x6096);
        let acceleration = turns(acceleration).map_or(velocity, |turns| turns * per_turn);
        Self { per_turn, velocity, acceleration: acceleration / ratio(0x6097) }
    }
}
