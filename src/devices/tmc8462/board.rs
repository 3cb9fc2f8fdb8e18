//! A board in a running cycle: its registers, and commands that must be given exactly once.

use std::{cell::Cell, rc::Rc, time::Duration};

use futures::lock::Mutex;

use super::{
    Config, Design, Register, Trigger,
    board_file::line_for,
    config::{FULL_WORDS, PARAMETER_RAM},
    design_of,
    guards::connect_watchdog_time,
};
use crate::{
    Error, ErrorKind, Result,
    link::{Bus, Clock, join_all},
    master::{Cycle, Device, Fallback, Variable},
    wire::{
        frame::{self, Address, Command, Datagram},
        reader,
    },
};

/// The cycles from setting an output to inputs that show its effect, whatever the triggers.
const SETTLING_CYCLES: usize = 4;

/// The sync manager that holds a register, and where that lies in the process image.
#[derive(Clone, Copy)]
struct Window {
    start: u16,
    image: Variable,
}

impl Window {
    fn find(
        cycle: &Cycle,
        device: &Device,
        design: &Design,
        register: Register,
    ) -> Option<(Self, usize)> {
        let address = design.config.address(register)?;
        let placement = cycle.placements.iter().find(|it| it.position == device.position)?;
        placement.channels.iter().find_map(|(channel, bit_offset)| {
            let (start, len, is_output) =
                (channel.sm.start, channel.sm.len.into(), channel.is_output());
            let offset = address.checked_sub(start.into())?;
            let image = Variable { is_output, bit_offset: *bit_offset, bits: 8 * len };
            (is_output == register.is_output() && offset + register.bytes() <= len)
                .then_some((Self { start, image }, offset))
        })
    }

    fn variable(self, offset: usize, register: Register) -> Variable {
        let bit_offset = self.image.bit_offset + 8 * offset;
        Variable { bit_offset, bits: 8 * register.bytes(), ..self.image }
    }
}

/// Puts each board's start values into the image of a cycle that has not sent yet, and makes
/// them what a fault falls back to.
pub(crate) async fn prime(cycle: &Cycle) -> Result<()> {
    for device in &cycle.devices {
        let Ok(design) = design_of(device) else { continue };
        check_loaded(device, &design).await?;
        connect_watchdog_time(device, &design, true).await?;
        for (register, _) in design.config.block(true) {
            if let Some((window, offset)) = Window::find(cycle, device, &design, register) {
                let (variable, start) = (window.variable(offset, register), design.start(register));
                cycle.set(variable, start);
                cycle.set_fallback(variable, Fallback::Value(start));
            }
        }
    }
    Ok(())
}

/// With another layout in the chip, a value would land in the wrong register.
async fn check_loaded(device: &Device, design: &Design) -> Result<()> {
    let len = 2 * FULL_WORDS as u16;
    let mut loaded = Config::parse(&device.esc.read_bytes(PARAMETER_RAM, len).await?);
    // An earlier run may have left the watchdog armed.
    if let Some(&trigger) = design.config.mapped.get(&Register::WD_TIME)
        && loaded.mapped.get(&Register::WD_TIME) == Some(&Trigger::NEVER)
    {
        loaded.mapped.insert(Register::WD_TIME, trigger);
    }
    let what = "runs another MFC configuration than its EEPROM holds";
    match (Config { words: design.config.words, ..loaded }) == design.config {
        true => {}
        // A microcontroller may have changed it on purpose.
        false if !device.emulated => device.warn(what),
        false => {
            let hint = "switch the board off and on: the chip loads its configuration only then";
            return Err(device.error(ErrorKind::Refused, what).hint(hint));
        }
    }
    Ok(())
}

/// Changes a register's trigger in the running chip.
pub(super) async fn retrigger(device: &Device, register: Register, trigger: Trigger) -> Result<()> {
    let (address, byte) = trigger.in_parameter_ram(register);
    device.esc.write(address, &[byte]).await
}

pub(crate) struct Board {
    pub device: Rc<Device>,
    pub design: Design,
    pub cycle: Rc<Cycle>,
    bus: Rc<Bus>,
    /// How often the watchdog has run out.
    pub(super) trips: Cell<u32>,
    /// Each is held by whoever uses that block.
    pub(super) spi: Mutex<()>,
    pub(super) i2c: Mutex<()>,
    pub(super) step_channels: [Mutex<()>; 3],
}

impl Board {
    /// The board, once its inputs reflect its start values.
    pub async fn attach(device: Rc<Device>, cycle: Rc<Cycle>, bus: Rc<Bus>) -> Result<Self> {
        let design = design_of(&device)?;
        let (trips, spi, i2c, step_channels) = Default::default();
        let board = Self { device, design, cycle, bus, trips, spi, i2c, step_channels };
        board.settle().await?;
        Ok(board)
    }

    pub fn clock(&self) -> &Clock {
        self.bus.clock()
    }

    pub fn refusal(&self, what: impl std::fmt::Display) -> Error {
        self.device.error(ErrorKind::Refused, what)
    }

    /// The error for something that `line` of a board file would give the board.
    pub(super) fn lacks(&self, what: impl std::fmt::Display, line: &str) -> Error {
        self.refusal(what).hint(format!(
            "add {line} in the board file, then run `ecatctl mfc build` and `ecatctl sii write`"
        ))
    }

    fn locate(&self, register: Register) -> Result<(Window, usize)> {
        if !self.design.config.mapped.contains_key(&register) {
            return Err(self.lacks(format_args!("has not mapped {register}"), &line_for(register)));
        }
        Window::find(&self.cycle, &self.device, &self.design, register).ok_or_else(|| {
            self.refusal(format_args!("has no sync manager that holds {register}"))
                .hint("`ecatctl mfc show --toml` and `ecatctl mfc build` make an image in which they match")
        })
    }

    fn variable(&self, register: Register) -> Result<Variable> {
        self.locate(register).map(|(window, offset)| window.variable(offset, register))
    }

    /// Fails unless all of `registers` are in process data.
    pub(super) fn require(&self, registers: &[Register]) -> Result<()> {
        registers.iter().try_for_each(|&register| self.locate(register).map(drop))
    }

    /// As [`require`](Self::require), for registers that must follow each single frame.
    pub fn require_prompt(&self, registers: &[Register]) -> Result<()> {
        self.require(registers)?;
        let is_late = |it: &&Register| !self.design.config.mapped[it].is_per_frame();
        registers.iter().find(is_late).map_or(Ok(()), |register| {
            let trigger = self.design.config.mapped[register].name();
            let what =
                format_args!("copies {register} at `{trigger}`, and not once for each frame");
            Err(self.lacks(what, &line_for(*register)))
        })
    }

    /// An input as of the latest good cycle, or what an output is set to.
    pub fn get(&self, register: Register) -> Result<u64> {
        Ok(self.cycle.get(self.variable(register)?))
    }

    /// Sets an output from the next frame on.
    pub(super) fn set(&self, register: Register, value: u64) -> Result<()> {
        self.variable(register).map(|variable| self.cycle.set(variable, value))
    }

    pub(super) fn set_bits(&self, register: Register, mask: u64, bits: u64) -> Result<()> {
        self.set(register, self.get(register)? & !mask | bits & mask)
    }

    /// Waits until what was set has acted, and the inputs show it.
    pub async fn settle(&self) -> Result<()> {
        for _ in 0..SETTLING_CYCLES {
            self.cycle.next().await?;
        }
        Ok(())
    }

    /// Reads inputs now, without waiting for the cycle.
    pub(super) async fn sample<const N: usize>(
        &self,
        registers: [Register; N],
    ) -> Result<[u64; N]> {
        let (mut values, mut block) = ([0; N], None::<(u16, Vec<u8>)>);
        for (value, register) in values.iter_mut().zip(registers) {
            let (window, offset) = self.locate(register)?;
            let read = || self.device.esc.read_bytes(window.start, (window.image.bits / 8) as u16);
            let bytes = match &mut block {
                Some((start, bytes)) if *start == window.start => bytes,
                block => {
                    // The first frame makes the chip copy its registers, and the second fetches them.
                    read().await?;
                    &block.insert((window.start, read().await?)).1
                }
            };
            *value = reader::get_bits(bytes, 8 * offset, 8 * register.bytes());
        }
        Ok(values)
    }

    /// Sets `bits` of `register` for exactly one frame. False if a frame was lost, so that it is
    /// unknown what the chip saw.
    ///
    /// The chip writes its registers again at every frame on the wire, even one for another device.
    /// So the cycle's image never holds the bits: three frames go out with nothing between them,
    /// and only the second has them.
    pub(super) async fn pulse(&self, register: Register, bits: u64) -> Result<bool> {
        const FRAME_OVERHEAD: usize = frame::FRAME_HEADER + frame::DATAGRAM_OVERHEAD;
        let (window, offset) = self.locate(register)?;
        let burst: Duration = 3 * frame::wire_time(FRAME_OVERHEAD + window.image.bits / 8);
        let (now, due) = (self.clock().now(), self.cycle.latest().at + self.cycle.period());
        if now <= due && due < now + burst {
            self.cycle.next().await?;
        }
        self.cycle.check().await?;
        let plain: Vec<u8> = window.image.bytes().map(|byte| self.cycle.get(byte) as u8).collect();
        let mut marked = plain.clone();
        reader::set_bits(&mut marked, 8 * offset, 8 * register.bytes(), self.get(register)? | bits);
        let address = Address::physical(self.device.esc.address().0, window.start);
        let tickets = [&plain, &marked, &plain].map(|data| {
            let mut frame = self.bus.frame();
            frame
                .push(&Datagram::request(Command::Fpwr, address, data))
                .then(|| self.bus.launch(&frame))?
        });
        let deadline = self.bus.reply_deadline();
        let counter = |reply: &[u8], _| Some(frame::datagrams(reply).ok()?.next()?.working_counter);
        let land =
            async |ticket: Option<_>| self.bus.land(ticket?, deadline, counter).await.ok()?;
        Ok(join_all(tickets.map(land)).await[1..] == [Some(1); 2])
    }

    /// The error for a [pulse](Self::pulse) that may or may not have arrived.
    pub(super) fn uncertain(&self, what: &str) -> Error {
        let what = format_args!("may or may not have made the {what}: a frame was lost");
        self.device
            .error(ErrorKind::Timeout, what)
            .hint("it is not repeated, as it would then happen twice")
    }
}
