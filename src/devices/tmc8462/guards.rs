//! What stops a board's outputs without the master: its watchdog and its emergency input.
//!
//! Any frame feeds the watchdog, so after the master's death even a scan would release outputs
//! that still have their old values. While something moves, a time-out is therefore made to last:
//! then only a write of WD_TIME ends it, and frames are kept from making that write.

use super::{
    Board, Design, Pin, Register, Signal, Trigger,
    board::retrigger,
    board_file::line_for,
    registers::{CLOCK, irq, wd_cfg},
    rules::WATCHDOG,
};
use crate::{ErrorKind, Result, master::Device};

/// Lets frames write WD_TIME, as the design has it, or keeps them from it.
pub(super) async fn connect_watchdog_time(
    device: &Device,
    design: &Design,
    on: bool,
) -> Result<()> {
    let Some(&trigger) = design.config.mapped.get(&Register::WD_TIME) else { return Ok(()) };
    retrigger(device, Register::WD_TIME, if on { trigger } else { Trigger::NEVER }).await
}

impl Board {
    /// Refuses to start the outputs that are meant if they would run on without the master.
    pub(super) fn require_watchdog(&self, is_meant: impl Fn(Signal) -> bool) -> Result<()> {
        let is_unguarded = |&(pin, signal): &(Pin, Signal)| {
            is_meant(signal) && !self.design.guards(pin, |register| self.get(register).unwrap_or(0))
        };
        if let Some((pin, signal)) = self.design.config.signals().find(is_unguarded) {
            let what = format!(
                "has no watchdog for {signal} on {pin}, which would run on without the master"
            );
            return Err(self.lacks(what, &line_for(Register::WD_TIME)));
        }
        if self.watchdog_time().is_ok_and(|time| time < 2.0 * self.cycle.period().as_secs_f64()) {
            return Err(self.refusal("has an MFC watchdog that is shorter than two cycles").hint(
                "give a shorter --cycle, or a longer `time` under [watchdog] in the board file",
            ));
        }
        Ok(())
    }

    /// Gives the chip the present WD_TIME, and makes a time-out last from now on.
    pub(super) async fn arm_watchdog(&self) -> Result<()> {
        if self.require(&WATCHDOG).is_err() {
            return Ok(());
        }
        connect_watchdog_time(&self.device, &self.design, true).await?;
        self.settle().await?;
        connect_watchdog_time(&self.device, &self.design, false).await?;
        self.set_bits(Register::WD_CFG, wd_cfg::LASTING, wd_cfg::LASTING)
    }

    /// If the watchdog has run out while the master lived, takes back what was running and ends
    /// the time-out. Returns how often that has happened.
    pub fn watchdog_trips(&self) -> u32 {
        let [conf, time, peak] = [Register::WD_CFG, Register::WD_TIME, Register::WD_MAX]
            .map(|it| self.get(it).unwrap_or(0));
        if conf & wd_cfg::LASTING != 0 && (1..=peak).contains(&time) {
            self.undo_outputs(&[Register::WD_CFG]);
            self.trips.update(|trips| trips.wrapping_add(1));
            self.device
                .warn("went without frames for so long that its MFC watchdog stopped the outputs");
        }
        self.trips.get()
    }

    /// Fails if the outputs have been stopped since [`watchdog_trips`](Self::watchdog_trips) gave `trips`.
    pub fn require_unstopped(&self, trips: u32) -> Result<()> {
        if self.watchdog_trips() != trips {
            return Err(self
                .device
                .error(ErrorKind::Fault, "was stopped by its MFC watchdog; step counts are no longer the motors' positions")
                .hint("the host stalled: see `ecatctl latency`, or give the watchdog a longer time"));
        }
        self.require_no_emergency()
    }

    /// Gives the outputs, and the `further` registers, their start values again.
    fn undo_outputs(&self, further: &[Register]) {
        let rates = [0, 1, 2].map(|channel| Register::SD_CH0_STEPRATE.of_channel(channel));
        for &register in [&rates, &[Register::PWM_CFG, Register::GPO, Register::DAC_VAL], further]
            .concat()
            .iter()
        {
            // One that is not mapped has nothing to undo.
            self.set(register, self.design.start(register)).ok();
        }
    }

    /// In seconds; 0 if the watchdog is off.
    pub fn watchdog_time(&self) -> Result<f64> {
        Ok(self.get(Register::WD_TIME)? as f64 / CLOCK)
    }

    /// The longest time, in seconds, for which the watchdog was not fed since WD_TIME was written.
    pub fn watchdog_peak(&self) -> Result<f64> {
        Ok(self.get(Register::WD_MAX)? as f64 / CLOCK)
    }

    /// The pins that the watchdog takes over, each with its level, or `None` if it lets it float.
    pub fn watchdog_pins(&self) -> Result<Vec<(Pin, Option<bool>)>> {
        self.require(&WATCHDOG)?;
        let (levels, driven) =
            (self.get(Register::WD_OUT_MASK_POL)?, self.get(Register::WD_OE_POL)?);
        let has = |bits: u64, pin: Pin| bits >> pin.index() & 1 != 0;
        let pins = Pin::all().filter(|&pin| has(levels >> 32, pin));
        Ok(pins.map(|pin| (pin, has(driven, pin).then_some(has(levels, pin)))).collect())
    }

    /// Whether the emergency input is heeded, and whether it has tripped.
    pub fn emergency(&self) -> Result<(bool, bool)> {
        let has = |register| self.get(register).map(|bits| bits & irq::EMERGENCY != 0);
        Ok((has(Register::MFCIO_IRQ_CFG)?, has(Register::MFCIO_IRQ_FLAGS)?))
    }

    pub(super) fn require_no_emergency(&self) -> Result<()> {
        match self.emergency() {
            Ok((true, true)) => Err(self
                .refusal("has an emergency stop: its input MFC_NES is low, or has been")
                .hint("release it, then run `ecatctl mfc emergency --reset`")),
            _ => Ok(()),
        }
    }

    /// Clears a tripped emergency input. The outputs first go back to their start values, so that
    /// nothing starts by itself.
    pub async fn reset_emergency(&self) -> Result<()> {
        if self.emergency()? != (true, true) {
            return Ok(());
        }
        self.undo_outputs(&[]);
        for bits in [0, irq::EMERGENCY] {
            self.set_bits(Register::MFCIO_IRQ_CFG, irq::EMERGENCY, bits)?;
            self.settle_surely().await?;
        }
        self.require_no_emergency()
    }
}
