//! Drives controllers through frames, as a master would.

mod clocks;
mod datagrams;
mod eeprom;
mod faults;
mod memory;
mod wiring;

use ethercrab_wire::EtherCrabWireWriteSized;

use super::{Bench, Fault, controller::Model, firmware::Board};
use crate::{
    sii,
    wire::{
        frame::{Address, Command::*},
        reader::unsigned,
        registers::{self as reg, SyncManager},
    },
};

const MS: u64 = 1_000_000;
/// EEPROM word 0 of a device without firmware, with and without a powered clock.
const COUPLER: [u8; 2] = [0x00, 0x0D];
const TERMINAL: [u8; 2] = [0x04, 0x01];

fn board(controller: Model, configuration: [u8; 2]) -> Board {
    let mut eeprom: Vec<u8> = (0..128).collect();
    eeprom[..2].copy_from_slice(&configuration);
    eeprom[sii::CONFIG_LEN] = sii::checksum(&eeprom);
    Board { controller, eeprom, firmware: None }
}

fn couplers(count: usize) -> Bench {
    Bench::of_boards((0..count).map(|_| board(Model::ET1100, COUPLER)).collect())
}

/// A bench of TMCM-3213s, each with these further keys.
fn modules(devices: &[&str]) -> Bench {
    let tables = devices.iter().map(|keys| format!("[[device]]\nkind = 'tmcm3213'\n{keys}\n"));
    Bench::from_toml(&format!("version = 1\n{}", tables.collect::<String>())).unwrap()
}

fn at(position: u16, register: u16) -> Address {
    Address::physical(position.wrapping_neg(), register)
}

impl Bench {
    /// Gives the working counter.
    fn poke(&self, position: u16, register: u16, data: &[u8]) -> u16 {
        self.datagram(Apwr, at(position, register), &mut data.to_vec())
    }

    /// `None` if the read is not counted.
    fn peek(&self, position: u16, register: u16, len: usize) -> Option<u64> {
        let mut data = vec![0; len];
        (self.datagram(Aprd, at(position, register), &mut data) == 1).then(|| unsigned(&data))
    }

    fn count_devices(&self) -> Option<u16> {
        self.frame(&[(Brd, at(0, 0), &[0])]).map(|replies| replies[0].0)
    }

    fn set_sync_manager(&self, number: u8, start: u16, length: u16, control: u8) {
        let settings = SyncManager::new(start, length, control).pack();
        assert_eq!(self.poke(0, reg::sync_manager(number), &settings), 1);
    }
}
