//! The I²C master (data sheet 7.3.3 and 7.13), and a memory chip for it to talk to.

use super::{
    block::{Block, irq},
    config::*,
    pads::signal,
};

// Commands.
const RECEIVE_LAST: u8 = 0x01;
const RECEIVE_MORE: u8 = 0x02;
const SEND_DATA: u8 = 0x04;
const SEND_ADDRESS: u8 = 0x08;
const STOP: u8 = 0x10;
const START: u8 = 0x20;

// Values and bits of the status register.
const IDLE: u8 = 0x00;
const STARTED: u8 = 0x01;
const RESTARTED: u8 = 0x02;
const ADDRESSING: u8 = 0x04;
const READING: u8 = 0x08;
const WRITING: u8 = 0x10;
const ACK: u8 = 0x20;
const NACK: u8 = 0x40;
const ADDRESS_ERROR: u8 = 0xE4;
const WRITE_ERROR: u8 = 0xF0;
const GENERAL_ERROR: u8 = 0xFF;

/// Larger memories take two address bytes.
const SMALL_MEMORY_BYTES: usize = 256;

/// A memory with a pointer that counts up, written by the first bytes after its address.
#[derive(Debug)]
pub(super) struct Memory {
    pub address: u8,
    /// Never empty.
    pub content: Vec<u8>,
    pointer: usize,
    pointer_bytes_due: u8,
}

impl Memory {
    pub fn new(address: u8, content: Vec<u8>) -> Self {
        Self { address, content, pointer: 0, pointer_bytes_due: 0 }
    }

    fn begin(&mut self) {
        self.pointer_bytes_due = if self.content.len() > SMALL_MEMORY_BYTES { 2 } else { 1 };
    }

    fn write(&mut self, byte: u8) {
        if self.pointer_bytes_due > 0 {
            self.pointer_bytes_due -= 1;
            self.pointer = (self.pointer << 8 | usize::from(byte)) % self.content.len();
        } else {
            *self.next_cell() = byte;
        }
    }

    fn next_cell(&mut self) -> &mut u8 {
        let at = self.pointer;
        self.pointer = (at + 1) % self.content.len();
        &mut self.content[at]
    }
}

#[derive(Debug, Default)]
pub(super) struct I2c {
    pub status: u8,
    pub received: u8,
    /// A command, and when it ends.
    running: Option<(u8, u64)>,
    /// Which memory has answered to its address.
    partner: Option<usize>,
}

impl Block {
    /// A command during another is lost.
    pub fn start_i2c(&mut self, command: u8) {
        let (command, bit_ns) = (command & 0x3F, self.registers[I2C_TIMEBASE] * 1000);
        if command != 0 && bit_ns > 0 && self.i2c.running.is_none() {
            let bits = if command >= STOP { 1 } else { 9 };
            self.i2c.running = Some((command, self.now + bits * bit_ns));
        }
    }

    pub fn finish_i2c(&mut self) {
        if let Some((command, _)) = self.i2c.running.take_if(|(_, ends_at)| *ends_at <= self.now) {
            self.i2c.status = self.carry_out(command);
        }
    }

    fn carry_out(&mut self, command: u8) -> u8 {
        let status = self.i2c.status;
        let mode = status & (READING | WRITING | 0x80);
        let answer = |acknowledged: bool| if acknowledged { ACK } else { NACK };
        let partner = self.i2c.partner.and_then(|number| self.world.memories.get_mut(number));
        match command {
            STOP => IDLE,
            START if status == IDLE => STARTED,
            START => RESTARTED,
            SEND_ADDRESS if matches!(status, STARTED | RESTARTED) => {
                let mode = self.call_partner();
                self.irq_flags |= irq::I2C_SENT;
                ADDRESSING | mode | answer(self.i2c.partner.is_some())
            }
            SEND_ADDRESS => ADDRESS_ERROR,
            SEND_DATA if mode == WRITING => {
                let taken = partner.map(|memory| memory.write(self.registers[I2C_DATA_W] as u8));
                self.irq_flags |= irq::I2C_SENT;
                WRITING | answer(taken.is_some())
            }
            SEND_DATA => WRITE_ERROR,
            RECEIVE_MORE | RECEIVE_LAST if mode == READING => {
                self.i2c.received = partner.map_or(0xFF, |memory| *memory.next_cell());
                self.i2c.partner.take_if(|_| command == RECEIVE_LAST);
                self.irq_flags |= irq::I2C_RECEIVED;
                // Table 201 has the two bits the other way round for received bytes.
                READING | answer(command == RECEIVE_LAST)
            }
            _ => GENERAL_ERROR,
        }
    }

    /// Gives the direction that the address asks for.
    fn call_partner(&mut self) -> u8 {
        let byte = self.registers[I2C_ADDRESS] as u8;
        let wired = self.drives(signal::SCL) && self.drives(signal::SDA);
        let memories = &mut self.world.memories;
        self.i2c.partner = memories.iter().position(|it| wired && it.address == byte >> 1);
        if let Some(number) = self.i2c.partner {
            memories[number].begin();
        }
        if byte & 1 != 0 { READING } else { WRITING }
    }
}
