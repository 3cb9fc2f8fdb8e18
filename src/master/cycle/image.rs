//! The process image: the outputs to send and the latest valid inputs, addressed to the bit.

use std::ops::Range;

use crate::{
    config::{Placement, RingConfig, Slot},
    sii::PdoEntry,
    wire::reader,
};

/// Where a PDO entry lies in the process image. Valid for the cycle that gave it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Variable {
    pub is_output: bool,
    pub bit_offset: usize,
    pub bits: usize,
}

/// What an output becomes when a fault is latched. Unless told otherwise, zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fallback {
    Hold,
    Value(u64),
}

/// Inputs that become outputs of the same length.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Copying {
    pub from: Variable,
    pub to: Variable,
}

/// One mapped entry.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Mapped<'a> {
    pub entry: &'a PdoEntry,
    pub variable: Variable,
}

impl Placement {
    /// The device's entries in the order of their sync managers, gaps left out.
    pub fn variables(&self) -> impl Iterator<Item = Mapped<'_>> {
        let all = self.channels.iter().flat_map(|(channel, start)| {
            let entries = channel.entries();
            entries.scan(*start, |next, entry| {
                let variable = Variable {
                    is_output: channel.is_output(),
                    bit_offset: *next,
                    bits: entry.bits.into(),
                };
                *next += variable.bits;
                Some(Mapped { entry, variable })
            })
        });
        all.filter(|mapped| !mapped.entry.is_gap())
    }
}

#[derive(Default)]
pub(in crate::master) struct Image {
    pub outputs: Vec<u8>,
    pub inputs: Vec<u8>,
    /// After a fault, the outputs keep the bits of `held` and take the others from `fallback`.
    held: Vec<u8>,
    fallback: Vec<u8>,
    /// The outputs that went out last, while set-points are streamed.
    sent: Vec<u8>,
    /// The outputs as they were when the latest cycle ended.
    ended: Vec<u8>,
    pub copies: Vec<Copying>,
    /// By slot: an optional device that did not count in the latest cycle.
    pub silent: Vec<bool>,
}

impl Image {
    pub fn new(config: &RingConfig) -> Self {
        let mut image = Self::default();
        image.grow(config);
        image
    }

    /// Makes room for all of `config`.
    pub fn grow(&mut self, config: &RingConfig) {
        let Self { outputs, inputs, held, fallback, sent, ended, silent, .. } = self;
        for bytes in [outputs, inputs, held, fallback, sent, ended] {
            let old = bytes.len();
            bytes.resize(config.image_len().max(old), 0);
            // Written, so that no cycle is the first to touch a page.
            std::hint::black_box(&mut bytes[old..]).fill(0);
        }
        silent.resize(config.slots.last().map_or(0, |last| usize::from(last.slot.0) + 1), false);
    }

    pub fn is_silent(&self, slot: Slot) -> bool {
        self.silent.get(usize::from(slot.0)) == Some(&true)
    }

    pub fn copy(&mut self) {
        for Copying { from, to } in &self.copies {
            for done in (0..from.bits).step_by(64) {
                let value =
                    reader::get_bits(&self.inputs, from.bit_offset + done, from.bits - done);
                reader::set_bits(&mut self.outputs, to.bit_offset + done, to.bits - done, value);
            }
        }
    }

    /// The variable's first 64 bits.
    pub fn get(&self, variable: Variable) -> u64 {
        let side = if variable.is_output { &self.outputs } else { &self.inputs };
        reader::get_bits(side, variable.bit_offset, variable.bits)
    }

    pub fn note_end(&mut self) {
        self.ended.copy_from_slice(&self.outputs);
    }

    /// Trades the outputs for those of the last [`note_end`](Self::note_end), or back.
    pub fn swap_ended(&mut self) {
        std::mem::swap(&mut self.outputs, &mut self.ended);
    }

    /// Sets an output's first 64 bits; an input is left alone.
    pub fn set(&mut self, variable: Variable, value: u64) {
        if variable.is_output {
            reader::set_bits(&mut self.outputs, variable.bit_offset, variable.bits, value);
        }
    }

    pub fn set_fallback(&mut self, variable: Variable, fallback: Fallback) {
        let (held, value) = match fallback {
            Fallback::Hold => (u64::MAX, 0),
            Fallback::Value(value) => (0, value),
        };
        if variable.is_output {
            reader::set_bits(&mut self.held, variable.bit_offset, variable.bits, held);
            reader::set_bits(&mut self.fallback, variable.bit_offset, variable.bits, value);
        }
    }

    pub fn note_sent(&mut self) {
        self.sent.copy_from_slice(&self.outputs);
    }

    /// Undoes what was set since [`note_sent`](Self::note_sent).
    pub fn take_back(&mut self) {
        self.outputs.copy_from_slice(&self.sent);
    }

    pub fn fall_back(&mut self, bytes: Range<usize>) {
        for at in bytes.take_while(|&at| at < self.held.len()) {
            self.outputs[at] = self.outputs[at] & self.held[at] | self.fallback[at];
        }
    }
}

impl Variable {
    pub fn bit(self, number: usize) -> Self {
        Self { bit_offset: self.bit_offset + number, bits: 1, ..self }
    }

    pub fn overlaps(self, other: Self) -> bool {
        let end = |it: Self| it.bit_offset + it.bits;
        self.is_output == other.is_output
            && self.bit_offset < end(other)
            && other.bit_offset < end(self)
    }

    /// The variable cut into bytes, for one that is longer than 64 bits.
    pub fn bytes(self) -> impl Iterator<Item = Self> {
        (0..self.bits).step_by(8).map(move |done| Self {
            bit_offset: self.bit_offset + done,
            bits: (self.bits - done).min(8),
            ..self
        })
    }
}
