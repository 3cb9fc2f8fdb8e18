//! Drives boards through frames. Register numbers and bits are written out as in the data sheet.

mod bridge;
mod tamagawa;
mod units;

use ethercrab_wire::EtherCrabWireWriteSized;

use super::{BoardFault, BoardTruth, config};
use crate::{
    sii,
    sim::{Bench, Fault},
    wire::{
        frame::{Address, Command::*},
        reader::unsigned,
        registers::{self as reg, SyncManager},
    },
};

const MS: u64 = 1_000_000;
const FRAME_END: u8 = 0x16;
const OUTPUTS: u16 = 0x1000;
const INPUTS: u16 = 0x1400;

/// One board in OP, with its output image.
struct Fixture {
    bench: Bench,
    blocks: [config::MemoryBlock; 2],
    outputs: Vec<u8>,
}

fn at(register: u16) -> Address {
    Address::physical(0, register)
}

/// An EEPROM with these signals on the first pins, and these registers and configuration bytes.
fn eeprom(pins: &[u8], registers: &[(usize, u8)]) -> Vec<u8> {
    let mut image = vec![0; 0x84 + 0x62];
    image[..2].copy_from_slice(&[0x05, 0x0F]);
    image[sii::CONFIG_LEN] = sii::checksum(&image);
    image[0x80..0x84].copy_from_slice(&[1, 0, 0x31, 0]);
    image[0x84..][..pins.len()].copy_from_slice(pins);
    image[0xA2..0xA6].copy_from_slice(&[0x00, 0x10, 0x00, 0x14]);
    for &(register, byte) in registers {
        image[0xA6 + register] = byte;
    }
    image
}

impl Fixture {
    /// All registers move at the end of a frame.
    fn new(wiring: &str, pins: &[u8], registers: &[usize]) -> Self {
        let registers: Vec<_> = registers.iter().map(|&register| (register, FRAME_END)).collect();
        Self::of(wiring, eeprom(pins, &registers))
    }

    fn of(wiring: &str, eeprom: Vec<u8>) -> Self {
        Self::delayed(0, wiring, eeprom)
    }

    fn delayed(delay_us: u64, wiring: &str, eeprom: Vec<u8>) -> Self {
        let wiring = &format!("bridge_delay_us = {delay_us}\n{wiring}");
        let blocks = config::memory_blocks(eeprom[0x84..].first_chunk().unwrap());
        let board = super::board(eeprom, &toml::from_str(wiring).unwrap()).unwrap();
        let fixture = Self { bench: Bench::of_boards(vec![board]), outputs: vec![0; 256], blocks };
        fixture.poke(reg::sync_manager(0), &SyncManager::new(OUTPUTS, 256, 0x24).pack());
        fixture.poke(reg::sync_manager(1), &SyncManager::new(INPUTS, 256, 0x20).pack());
        fixture.poke(reg::AL_CONTROL, &[8, 0]);
        fixture
    }

    fn poke(&self, register: u16, data: &[u8]) {
        assert_eq!(self.bench.datagram(Apwr, at(register), &mut data.to_vec()), 1);
    }

    fn peek(&self, register: u16, len: usize) -> Vec<u8> {
        let mut data = vec![0; len];
        assert_eq!(self.bench.datagram(Aprd, at(register), &mut data), 1);
        data
    }

    /// Sends the output image with these changes, in one frame.
    fn write(&mut self, values: &[(usize, u64)]) {
        for &(register, value) in values {
            let slot = self.blocks[0].slots.iter().find(|slot| slot.register == register).unwrap();
            self.outputs[slot.offset..][..slot.len]
                .copy_from_slice(&value.to_le_bytes()[..slot.len]);
        }
        self.poke(OUTPUTS, &self.outputs);
    }

    /// One frame to have the register sampled, and one to fetch it.
    fn read(&self, register: usize) -> u64 {
        let slot = self.blocks[1].slots.iter().find(|slot| slot.register == register).unwrap();
        self.frame_for_nobody();
        unsigned(&self.peek(INPUTS, 256)[slot.offset..][..slot.len])
    }

    fn frame_for_nobody(&self) {
        assert_eq!(self.bench.datagram(Fprd, Address::physical(99, 0), &mut [0]), 0);
    }

    /// One transfer by the single trigger, with these other bits of `SPI_CONF`.
    fn transfer(&mut self, conf: u64, data: u64) -> u64 {
        self.write(&[(7, data), (8, conf | 0x8700)]);
        self.write(&[(8, conf | 0x0700)]);
        self.bench.wait(MS);
        self.read(6)
    }

    fn inject(&self, fault: BoardFault) {
        self.bench.inject(Fault::Board { device: 0, fault }).unwrap();
    }

    fn truth(&self) -> BoardTruth {
        self.bench.boards().remove(0)
    }
}
