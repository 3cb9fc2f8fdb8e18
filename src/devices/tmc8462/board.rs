//! A board in a running cycle: its registers, and the time that they take to reach the chip.

use std::{cell::Cell, rc::Rc, time::Duration};

use futures::lock::Mutex;

use super::{
    Config, Design, Register, Trigger,
    board_file::line_for,
    commands::{I2C, SPI},
    config::{FULL_WORDS, PARAMETER_RAM},
    design_of,
    guards::connect_watchdog_time,
};
use crate::{
    Error, ErrorKind, Result,
    link::{Bus, Clock},
    master::{Cycle, Device, Fallback, Variable},
    wire::reader,
};

/// The cycles from setting an output to inputs that show its effect, whatever the triggers.
const SETTLING_CYCLES: usize = 4;
/// The longest that the memory bridge is given to move a value between RAM and the MFC IO block.
/// The datasheet names no time.
pub(super) const LONGEST_DELAY: Duration = Duration::from_millis(10);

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
        let roster = cycle.roster();
        roster.config.get(device.slot)?.1.channels.iter().find_map(|(channel, bit_offset)| {
            let (start, len, is_output) =
                (channel.sm.start, channel.sm.len.into(), channel.is_output());
            let offset = address.checked_sub(start.into())?;
            let image = Variable { is_output, bit_offset: *bit_offset, bits: 8 * len };
            (is_output == register.is_output() && offset + register.bytes() <= len)
                .then_some((Self { start, image }, offset))
        })
    }

    /// Writes what the cycle's image holds for it, without waiting for the cycle.
    async fn send(self, cycle: &Cycle, device: &Device) -> Result<()> {
        let bytes: Vec<u8> = self.image.bytes().map(|byte| cycle.get(byte) as u8).collect();
        device.esc.write(self.start, &bytes).await
    }

    fn variable(self, offset: usize, register: Register) -> Variable {
        let bit_offset = self.image.bit_offset + 8 * offset;
        Variable { bit_offset, bits: 8 * register.bytes(), ..self.image }
    }
}

/// Puts each board's start values into the image before it gets any outputs, and makes
/// them what a fault falls back to.
pub(crate) async fn set_initial_outputs(cycle: &Cycle, devices: &[Rc<Device>]) -> Result<()> {
    let mut clock = None;
    for device in devices {
        let Ok(design) = design_of(device) else { continue };
        check_loaded(device, &design).await?;
        connect_watchdog_time(device, &design, true).await?;
        let mut outputs = None;
        for (register, _) in design.config.block(true) {
            if let Some((window, offset)) = Window::find(cycle, device, &design, register) {
                let (variable, start) = (window.variable(offset, register), design.start(register));
                cycle.set(variable, start);
                cycle.set_fallback(variable, Fallback::Value(start));
                outputs = Some(window);
            }
        }
        if let Some(window) = outputs.filter(|_| device.emulated) {
            window.send(cycle, device).await?;
            clock = Some(device.esc.clock());
        }
    }
    // They must have crossed the bridge before OP: zeros would start an SPI transfer at each frame.
    if let Some(clock) = clock {
        clock.sleep(LONGEST_DELAY).await;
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
    // Or it may have ended while it had changed a trigger for a moment.
    let mut borrowed = Vec::new();
    for register in SPI.registers.into_iter().chain(I2C.registers).chain([Register::X_ENC_WRITE]) {
        if let (Some(&usual), Some(found)) =
            (design.config.mapped.get(&register), loaded.mapped.get_mut(&register))
            && *found != usual
            && (found.is_per_frame() || *found == Trigger::NEVER)
        {
            *found = usual;
            borrowed.push((register, usual));
        }
    }
    let what = "runs another MFC configuration than its EEPROM holds";
    match (Config { words: design.config.words, ..loaded }) == design.config {
        true => {
            for (register, usual) in borrowed {
                retrigger(device, register, usual).await?;
            }
        }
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
    pub(super) bus: Rc<Bus>,
    /// How long the latest command took to show in the inputs: more than the bridge's delay.
    pub(super) lag: Cell<Duration>,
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
        let (lag, trips, spi, i2c, step_channels) = Default::default();
        let board = Self { device, design, cycle, bus, lag, trips, spi, i2c, step_channels };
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

    pub(super) fn variable(&self, register: Register) -> Result<Variable> {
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

    /// The time for a value to get through the bridge, by the latest measurement and with a margin.
    pub(super) fn bridge_time(&self) -> Duration {
        2 * self.lag.get()
    }

    /// Waits until what was set has acted, and the inputs show it.
    pub async fn settle(&self) -> Result<()> {
        self.settle_after(self.bridge_time()).await
    }

    /// As [`settle`](Self::settle), however slow the bridge is. For what must not be missed, and
    /// leaves no sign of having arrived.
    pub async fn settle_surely(&self) -> Result<()> {
        self.settle_after(2 * LONGEST_DELAY).await
    }

    async fn settle_after(&self, delay: Duration) -> Result<()> {
        let more = delay.as_nanos() / self.cycle.period().as_nanos().max(1);
        for _ in 0..SETTLING_CYCLES + more as usize {
            self.cycle.next().await?;
        }
        Ok(())
    }

    /// Lets cycles pass until `is_seen`, for as long as the slowest bridge may need.
    pub(super) async fn await_sign(
        &self,
        what: &str,
        is_seen: impl Fn() -> Result<bool>,
    ) -> Result<()> {
        let cycles = 2 * LONGEST_DELAY.as_nanos() / self.cycle.period().as_nanos().max(1);
        for _ in 0..2 * SETTLING_CYCLES + cycles as usize {
            self.cycle.next().await?;
            if is_seen()? {
                return Ok(());
            }
        }
        Err(self.device.error(ErrorKind::Timeout, format_args!("was never seen to {what}")))
    }

    /// Writes the block of outputs that holds `register` now, without waiting for the cycle.
    pub(super) async fn send_outputs(&self, register: Register) -> Result<()> {
        self.locate(register)?.0.send(&self.cycle, &self.device).await
    }

    /// Reads inputs as they are in the board's memory: from an earlier frame, perhaps a much earlier.
    pub(super) async fn peek<const N: usize>(&self, registers: [Register; N]) -> Result<[u64; N]> {
        let (mut values, mut block) = ([0; N], None::<(u16, Vec<u8>)>);
        for (value, register) in values.iter_mut().zip(registers) {
            let (window, offset) = self.locate(register)?;
            let bytes = match &mut block {
                Some((start, bytes)) if *start == window.start => bytes,
                block => {
                    let len = (window.image.bits / 8) as u16;
                    let bytes = self.device.esc.read_bytes(window.start, len).await?;
                    &block.insert((window.start, bytes)).1
                }
            };
            *value = reader::get_bits(bytes, 8 * offset, 8 * register.bytes());
        }
        Ok(values)
    }

    /// Reads inputs as they are now, without waiting for the cycle.
    pub(super) async fn sample<const N: usize>(
        &self,
        registers: [Register; N],
    ) -> Result<[u64; N]> {
        // The first frame makes the chip copy its registers, and the second fetches them.
        self.peek(registers).await?;
        self.clock().sleep(self.lag.get()).await;
        self.peek(registers).await
    }
}
