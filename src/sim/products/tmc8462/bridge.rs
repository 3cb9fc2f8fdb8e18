//! The memory bridge, which copies mapped registers between process RAM and the MFC IO block.
//!
//! A trigger moves a value between a register and its shadow. The way between the shadow and RAM
//! takes time, so what the master writes for a moment may be gone again before any trigger comes.

use std::{any::Any, ops::Range};

use super::{
    block::Block,
    config::{self, CONFIG_LEN, MemoryBlock, REGISTERS, Trigger},
    delay::Delay,
    world::World,
};
use crate::{
    sim::{
        controller::{PARAMETER_RAM, Pdi},
        firmware::{Firmware, FrameEdge},
    },
    wire::{AlState, reader::unsigned, registers as reg},
};

/// The bridge never rests. The bench makes a pass this often, but only so many in one run.
const PASS_NS: u64 = 20_000;
const MAX_PASSES: u64 = 64;
/// The bit of the sync unit's activation register that gives SYNC1.
const SYNC1: u8 = 1 << 2;

pub(super) struct Bridge {
    pub block: Block,
    config: [u8; CONFIG_LEN],
    writes: MemoryBlock,
    reads: MemoryBlock,
    /// Whether the state lets the master see inputs.
    shows_inputs: bool,
    next_sync1: Option<u64>,
    write_shadows: Delay,
    read_shadows: Vec<u8>,
    /// The read shadows on their way to RAM.
    inputs: Delay,
    buffer: Vec<u8>,
}

impl Bridge {
    pub fn new(world: World, delay_ns: u64) -> Self {
        Self {
            block: Block::new(world),
            config: [0; CONFIG_LEN],
            writes: MemoryBlock::default(),
            reads: MemoryBlock::default(),
            shows_inputs: false,
            next_sync1: None,
            write_shadows: Delay::new(delay_ns),
            read_shadows: Vec::new(),
            inputs: Delay::new(delay_ns),
            buffer: Vec::new(),
        }
    }

    /// Takes over the configuration, the outputs and the state, which any frame may have changed.
    fn follow_controller(&mut self, pdi: &Pdi) {
        let mut config = [0; CONFIG_LEN];
        pdi.read(PARAMETER_RAM, &mut config);
        if config != self.config {
            self.config = config;
            self.block.crossbar = config::crossbar(&config);
            [self.writes, self.reads] = config::memory_blocks(&config);
            self.write_shadows.resize(self.writes.len);
            self.inputs.resize(self.reads.len);
            self.read_shadows.resize(self.reads.len, 0);
        }
        self.buffer.resize(self.writes.len, 0);
        fetch(pdi, self.writes.start, &mut self.buffer);
        self.write_shadows.put(&self.buffer, self.block.now);
        let state = pdi.al_status().state();
        self.shows_inputs = matches!(state, AlState::SafeOp | AlState::Op);
        self.block.operational = state == AlState::Op;
        self.block.settle_pins();
    }

    /// Moves the registers that have this trigger, all at one instant: reads do not yet show
    /// what the writes do.
    fn fire(&mut self, trigger: Trigger) {
        self.sample(trigger);
        if !self.block.operational || !self.writes.uses(trigger) {
            return;
        }
        let shadows = self.write_shadows.get(self.block.now);
        let mut values = [None; REGISTERS];
        for slot in self.writes.slots.iter().filter(|slot| slot.trigger == trigger) {
            values[slot.register] = Some(unsigned(&shadows[slot.offset..][..slot.len]));
        }
        self.block.write(&values);
    }

    fn sample(&mut self, trigger: Trigger) {
        for slot in self.reads.slots.iter().filter(|slot| slot.trigger == trigger) {
            let value = self.block.read(slot.register).to_le_bytes();
            self.read_shadows[slot.offset..][..slot.len].copy_from_slice(&value[..slot.len]);
        }
        self.inputs.put(&self.read_shadows, self.block.now);
    }

    /// Lets time pass in which no signal comes.
    fn idle_until(&mut self, until: u64) {
        let (from, span) = (self.block.now, until.saturating_sub(self.block.now));
        let busy = self.writes.uses(Trigger::Always) || self.block.spi_follows_pwm();
        let passes = if busy { (span / PASS_NS).clamp(1, MAX_PASSES) } else { 1 };
        let rewritten = |slot: &config::Slot| {
            slot.register == config::WD_TIME && slot.trigger == Trigger::Always
        };
        self.block.watchdog.held =
            self.block.operational && self.writes.slots.iter().any(rewritten);
        for left in (0..passes).rev() {
            self.block.advance(from + span - span / passes * left);
            self.fire(Trigger::Always);
            if self.block.spi_follows_pwm() {
                self.block.start_spi();
            }
        }
    }

    fn signal(&mut self, trigger: Trigger, at: u64) {
        self.idle_until(at);
        let count = &mut self.block.sync_counts[usize::from(trigger == Trigger::Sync1)];
        *count = count.wrapping_add(1);
        self.fire(trigger);
    }

    fn pass_sync1(&mut self, until: u64) {
        if let Some(at) = self.next_sync1.take_if(|at| *at <= until) {
            self.signal(Trigger::Sync1, at);
        }
    }

    /// Puts the read shadows into RAM, or into the next buffers of the sync managers there.
    fn publish(&mut self, pdi: &mut Pdi) {
        if !self.shows_inputs || self.reads.start < reg::PROCESS_RAM {
            return;
        }
        let (inputs, mut guarded) = (self.inputs.get(self.block.now), false);
        for channel in 0..reg::MAX_CHANNELS {
            if let Some((block, buffer)) = overlap(pdi, channel, self.reads.start, self.reads.len) {
                self.buffer.clear();
                self.buffer.resize(buffer.start, 0);
                self.buffer.extend(&inputs[block]);
                pdi.write_inputs(channel, &self.buffer);
                guarded = true;
            }
        }
        if !guarded {
            pdi.write(self.reads.start, inputs);
        }
    }
}

/// Reads the write block from RAM, or from the newest buffers of the sync managers there.
fn fetch(pdi: &Pdi, start: u16, into: &mut [u8]) {
    if start < reg::PROCESS_RAM {
        return into.fill(0);
    }
    pdi.read(start, into);
    for channel in 0..reg::MAX_CHANNELS {
        if let Some((block, buffer)) = overlap(pdi, channel, start, into.len())
            && let Some(newest) = pdi.outputs(channel)
        {
            into[block].copy_from_slice(&newest.data[buffer]);
        }
    }
}

/// The bytes that a memory block shares with a sync manager, counted in each of the two.
fn overlap(pdi: &Pdi, channel: u8, start: u16, len: usize) -> Option<(Range<usize>, Range<usize>)> {
    let guard = pdi.sync_manager(channel);
    let (block, buffer) = (usize::from(start), usize::from(guard.start));
    let (from, to) = (block.max(buffer), (block + len).min(buffer + usize::from(guard.length)));
    (guard.is_enabled() && from < to)
        .then(|| (from - block..to - block, from - buffer..to - buffer))
}

impl Firmware for Bridge {
    fn run(&mut self, pdi: &mut Pdi, now: u64) {
        if !self.block.powered {
            self.block.power_on(pdi.powered_at());
            self.follow_controller(pdi);
        }
        while let Some(at) = pdi.take_sync0(now) {
            self.pass_sync1(at);
            self.signal(Trigger::Sync0, at);
            let sync = pdi.sync_settings();
            if sync.activation & SYNC1 != 0 {
                self.next_sync1.get_or_insert(at + u64::from(sync.sync1_cycle_ns));
            }
        }
        self.pass_sync1(now);
        self.idle_until(now);
        // A flag that reading clears is gone again after the next pass.
        self.sample(Trigger::Always);
        self.publish(pdi);
    }

    fn power_off(&mut self, now: u64) {
        self.block.power_off(now);
        self.config.fill(0);
        (self.writes, self.reads, self.next_sync1) = Default::default();
        self.read_shadows.clear();
        self.write_shadows.clear();
        self.inputs.clear();
    }

    fn sees_every_frame(&self) -> bool {
        true
    }

    fn frame_edge(&mut self, pdi: &mut Pdi, edge: FrameEdge) {
        match edge {
            FrameEdge::Start => {
                self.block.frame_starts();
                self.fire(Trigger::FrameStart);
                self.publish(pdi);
            }
            FrameEdge::End => {
                self.follow_controller(pdi);
                self.fire(Trigger::FrameEnd);
                self.fire(Trigger::Always);
            }
        }
    }

    fn application(&mut self) -> &mut dyn Any {
        self
    }
}
