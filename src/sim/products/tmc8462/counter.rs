//! The incremental encoder unit (data sheet 7.3.1 and 7.11).

use super::{
    block::{Block, irq},
    config::*,
    pads::signal,
    world::Shaft,
};

// Bits of the mode register. The lowest three are the levels of A, B and N at an index event.
const IGNORE_AB: u64 = 1 << 3;
const LATCH_ALWAYS: u64 = 1 << 4;
const LATCH_ONCE: u64 = 1 << 5;
const ON_ENTERING: u64 = 1 << 6;
const ON_LEAVING: u64 = 1 << 7;
const CLEAR_AT_LATCH: u64 = 1 << 8;
const DECIMAL: u64 = 1 << 10;

#[derive(Debug, Default)]
pub(super) struct Counter {
    pub position: i32,
    pub latch: i32,
    pub saw_index: bool,
    fraction: i64,
    latch_is_armed: bool,
}

/// For the inputs A, B and N, which of the encoder's lines reach each.
#[derive(Clone, Copy)]
struct Inputs([u8; 3]);

impl Inputs {
    /// The levels of A, B and N, in bits 0 to 2.
    fn levels(self, shaft: &Shaft) -> u8 {
        let lines = shaft.lines();
        (0..3).map(|input| u8::from(self.0[input] & lines != 0) << input).sum()
    }
}

/// Which way the levels of A and B went: 1, −1, or 0 if it cannot be told.
fn quadrature(before: u8, after: u8) -> i64 {
    let phase = |levels: u8| [0, 1, 3, 2][usize::from(levels & 3)];
    [0, 1, 0, -1][(4 + phase(after) - phase(before)) % 4]
}

impl Counter {
    fn add(&mut self, edges: i64, mode: u64, constant: u64) {
        let unit = if mode & DECIMAL != 0 { 10_000 } else { 65_536 };
        let each = i128::from((constant >> 16) as i16) * unit + i128::from(constant as u16);
        let sum = i128::from(self.fraction) + i128::from(edges) * each;
        self.position = self.position.wrapping_add(sum.div_euclid(unit) as i32);
        self.fraction = sum.rem_euclid(unit) as i64;
    }

    /// Whether the change of levels is an index event.
    fn watch_index(&mut self, before: u8, after: u8, mode: u64) -> bool {
        let compared = if mode & IGNORE_AB != 0 { 0b100 } else { 0b111 };
        let [was, is] = [before, after].map(|levels| (levels ^ mode as u8) & compared == 0);
        let event = match mode & (ON_ENTERING | ON_LEAVING) {
            0 => is,
            edges => was != is && edges & if is { ON_ENTERING } else { ON_LEAVING } != 0,
        };
        self.saw_index |= event;
        if event && (std::mem::take(&mut self.latch_is_armed) || mode & LATCH_ALWAYS != 0) {
            self.latch = self.position;
            if mode & CLEAR_AT_LATCH != 0 {
                (self.position, self.fraction) = (0, 0);
            }
        }
        event
    }
}

impl Block {
    pub fn write_counter(&mut self, values: &[Option<u64>; REGISTERS]) {
        if let Some(mode) = values[ENC_MODE] {
            self.counter.latch_is_armed = mode & LATCH_ONCE != 0;
        }
        if let Some(position) = values[X_ENC_WRITE] {
            (self.counter.position, self.counter.fraction) = (position as i32, 0);
        }
    }

    /// Turns the encoder's shaft, and counts what the inputs see of it.
    pub fn turn_encoder(&mut self, counts: i64) {
        if counts == 0 {
            return;
        }
        let inputs = self.encoder_inputs();
        let (turn, way) = (self.world.shaft.counts_per_turn, counts.signum());
        // Every turn is like the one before, so all but the first and the last two only add up.
        let skipped = (counts.saturating_abs() / turn - 3).max(0);
        let edges = self.walk(inputs, way, counts.saturating_abs().min(turn));
        self.world.shaft.turn(skipped * turn * way);
        self.counter.add(skipped * edges, self.registers[ENC_MODE], self.registers[ENC_CONST]);
        self.walk(inputs, way, counts.saturating_abs() - (skipped + 1) * turn);
    }

    /// Turns the shaft count by count. Gives the sum of the edges seen.
    fn walk(&mut self, inputs: Inputs, way: i64, counts: i64) -> i64 {
        let (mode, constant) = (self.registers[ENC_MODE], self.registers[ENC_CONST]);
        let (mut before, mut edges) = (inputs.levels(&self.world.shaft), 0);
        for _ in 0..counts {
            self.world.shaft.turn(way);
            let after = inputs.levels(&self.world.shaft);
            let edge = quadrature(before, after);
            self.counter.add(edge, mode, constant);
            if self.counter.watch_index(before, after, mode) {
                self.irq_flags |= irq::INDEX;
            }
            (before, edges) = (after, edges + edge);
        }
        edges
    }

    fn encoder_inputs(&self) -> Inputs {
        let signals = [signal::A, signal::B, signal::N];
        let reaches = |line: usize, input: u8| match &self.world.shaft.pins {
            Some(pins) => pins.get(line).is_some_and(|&pin| self.crossbar[pin] == input),
            None => signals[line] == input && self.crossbar.contains(&input),
        };
        Inputs(signals.map(|input| (0..3).map(|line| u8::from(reaches(line, input)) << line).sum()))
    }
}
