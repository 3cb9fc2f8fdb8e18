//! Watches the running cycle: latches faults, says what caused them, and collects emergencies.

use std::{rc::Rc, time::Duration};

use super::{
    Cycle,
    exchange::{Findings, Miscount},
};
use crate::{
    Error, ErrorKind, Result,
    config::Timing,
    link::{Time, join_all},
    master::device::{Break, Device},
    wire::{AlState, AlStatusCode, text::format_duration},
};

/// How long a new command waits for a ring that is not whole.
const RESUME_GRACE: Duration = Duration::from_millis(500);

/// Why a cycle was bad.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::master) enum Trouble {
    Lost,
    Miscount(Miscount),
    /// A device has left the ring or its state.
    States,
    /// The host slept through this many while set-points were streamed.
    Overslept(u64),
}

/// Decides when bad cycles amount to a fault.
#[derive(Debug, Default)]
pub(in crate::master) struct FaultLatch {
    /// How many devices must answer and which status bits they may show; `None` before OP.
    pub expected: Option<(u16, u8)>,
    /// Some devices are known to be out, so that count and bits say nothing new.
    pub is_degraded: bool,
    /// The length of the current run of bad cycles, and when it began.
    run: (u32, Time),
    pub fault: Option<Trouble>,
}

impl FaultLatch {
    pub fn trouble(&self, findings: &Findings) -> Option<Trouble> {
        let changed = |((count, bits), (expected_count, expected_bits)): ((u16, u8), (u16, u8))| {
            // The bits of a device that nobody expects mean nothing.
            count < expected_count || count == expected_count && bits & !expected_bits != 0
        };
        let lost = (findings.lost_frames > 0).then_some(Trouble::Lost);
        let states = findings
            .states
            .zip(self.expected.filter(|_| !self.is_degraded))
            .is_some_and(changed)
            .then_some(Trouble::States);
        lost.or(findings.miscount.map(Trouble::Miscount)).or(states)
    }

    /// Counts some like `cycles`, and says whether they latch a fault.
    pub fn count(
        &mut self,
        trouble: Option<Trouble>,
        cycles: u32,
        now: Time,
        timing: &Timing,
    ) -> bool {
        let (length, since) = self.run;
        self.run =
            if trouble.is_some() { (length.saturating_add(cycles), since) } else { (0, now) };
        let is_long = self.run.0 >= timing.fault_cycles && now - since >= timing.fault_time;
        let latches =
            trouble.is_some() && is_long && self.expected.is_some() && self.fault.is_none();
        if latches {
            self.fault = trouble;
        }
        latches
    }
}

impl Cycle {
    /// Whether a fault is latched.
    pub fn has_fault(&self) -> bool {
        self.fault_latch.borrow().fault.is_some()
    }

    /// Fails with the latched fault, if there is one.
    pub async fn check(&self) -> Result<()> {
        let Some(trouble) = self.fault_latch.borrow().fault else { return Ok(()) };
        let mut diagnosis = self.diagnosis.lock().await;
        if diagnosis.is_none() {
            *diagnosis = Some(self.diagnose(trouble).await);
        }
        diagnosis.clone().map_or(Ok(()), Err)
    }

    pub(in crate::master) fn is_supervised(&self) -> bool {
        self.fault_latch.borrow().expected.is_some()
    }

    /// Latches a fault whose cause is known, unless one is latched already.
    pub(in crate::master) async fn latch(&self, cause: Error) {
        if !self.has_fault() {
            self.fault_latch.borrow_mut().fault = Some(Trouble::States);
            self.fall_back(0..usize::MAX);
        }
        self.diagnosis.lock().await.get_or_insert(cause);
    }

    /// Clears a latched fault once the ring is whole and a cycle is good. Waits for devices that
    /// are on their way back, but fails with what is still wrong if none is.
    pub(in crate::master) async fn resume(&self) -> Result<()> {
        let give_up = self.bus.clock().now() + RESUME_GRACE.max(self.timing.fault_time);
        loop {
            if self.latest().valid && self.is_whole() {
                self.diagnosis.lock().await.take();
                self.fault_latch.borrow_mut().fault = None;
                return Ok(());
            }
            if self.bus.clock().now() > give_up && self.has_fault() {
                drop(self.rejoining.lock().await);
                let complaint = self.membership.borrow().lost().next().cloned();
                let trouble = self.fault_latch.borrow().trouble(&self.findings());
                match (complaint, trouble) {
                    (Some(complaint), _) => return Err(complaint),
                    (None, Some(trouble)) => return Err(self.diagnose(trouble).await),
                    (None, None) => {}
                }
            }
            self.next_any().await?;
        }
    }

    /// What is wrong with a device that should be in OP.
    pub(in crate::master) async fn examine(&self, device: &Device) -> Option<Error> {
        let status = match device.status().await {
            Err(error) if error.kind == ErrorKind::NoRing => return Some(error),
            Err(_) => return Some(device.esc.lost(Break(device.uplink.get()))),
            Ok(status) if status.state() == AlState::Op && !status.has_error() => return None,
            Ok(status) => status,
        };
        let mut error = self
            .explain(device.state_error(format_args!("fell to {}", status.state()), status.code()));
        error.kind = ErrorKind::Fault;
        Some(error)
    }

    /// Asks the devices what happened.
    async fn diagnose(&self, trouble: Trouble) -> Error {
        let roster = self.roster();
        let required = roster.devices.iter().filter(|device| !device.esc.is_optional);
        let complaints = join_all(required.map(|device| self.examine(device))).await;
        if let Some(first) = complaints.into_iter().flatten().next() {
            return first;
        }
        let (cycles, time) = (self.timing.fault_cycles, format_duration(self.timing.fault_time));
        let what = match trouble {
            Trouble::Lost => "frames did not come back in time".to_owned(),
            Trouble::Miscount(Miscount { command, expected, actual }) => {
                format!(
                    "the working counter of {} was {actual}, not {expected},",
                    format!("{command:?}").to_uppercase()
                )
            }
            Trouble::States => "a device was missing or out of OP".to_owned(),
            Trouble::Overslept(cycles) => {
                let time = format_duration(self.period().mul_f64(cycles as f64));
                let what =
                    format!("the host slept through {cycles} cycles ({time}) in a cyclic motion");
                return Error::new(ErrorKind::Fault, format!("process data failed: {what}")).hint(
                    "`ecatctl doctor` and `ecatctl latency` show what keeps it from running on time",
                );
            }
        };
        Error::new(
            ErrorKind::Fault,
            format!("process data failed: {what} for at least {cycles} cycles and {time}"),
        )
        .hint("all devices answer now; check the cables, or try a longer --cycle")
    }

    /// Adds the cycle's own figures to an error that timing may have caused.
    pub(in crate::master) fn explain(&self, error: Error) -> Error {
        let all = self.statistics();
        let micros = |nanos| format_duration(Duration::from_micros(nanos / 1000));
        let good = all.cycles.saturating_sub(all.lost + all.miscounted);
        match error.al_status_code {
            Some(AlStatusCode::WATCHDOG | AlStatusCode::NO_VALID_OUTPUTS) => error.detail(format_args!(
                "the watchdog is set to {}; the longest gap between frames was {}, and {} cycles were lost",
                format_duration(self.timing.watchdog_time()),
                micros(all.longest_gap_ns),
                all.lost,
            )),
            Some(AlStatusCode::SYNC_ERROR | AlStatusCode::NO_SYNC | AlStatusCode::FATAL_SYNC_ERROR | AlStatusCode::PLL_ERROR) => {
                error.detail(format_args!(
                    "frames aim at half a cycle before SYNC0 and were last {} ns off; the worst was {} late, {} cycles were skipped and {} lost",
                    all.phase_error_ns,
                    micros(all.worst_lateness_ns),
                    all.skipped,
                    all.lost,
                ))
            }
            None if error.kind == ErrorKind::Timeout => {
                error.detail(format_args!("{good} of {} cycles had the expected working counter", all.cycles))
            }
            _ => error,
        }
    }

    /// Whether some device had a message waiting in the latest cycle.
    pub fn has_mail(&self) -> bool {
        self.findings().mail_waiting
    }

    /// Fetches the messages that devices send unasked, for as long as the cycle runs.
    pub(in crate::master) async fn collect_emergencies(self: Rc<Self>) {
        let mut waited = 0u32;
        while self.next_any().await.is_ok() {
            waited = if self.findings().mail_waiting { waited.saturating_add(1) } else { 0 };
            // A reply is fetched by its transfer within a cycle. What stays longer came unasked, or
            // is in a mailbox that we do not serve, which is then looked for less and less often.
            if waited >= 2 && waited.is_power_of_two() || waited % 64 == 63 {
                let roster = self.roster();
                let with_mailbox =
                    roster.devices.iter().filter(|it| it.has_coe() || it.has_soe() || it.has_eoe());
                // A device that does not answer is the business of the fault latch.
                join_all(with_mailbox.map(|device| device.collect_emergencies())).await;
            }
        }
    }
}
