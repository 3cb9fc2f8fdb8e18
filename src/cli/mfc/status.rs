//! `ecatctl mfc watchdog`, `emergency` and `hv`.

use std::time::Duration;

use crate::{
    ErrorKind, Result,
    cli::{Context, Table},
    ops::mfc::{Emergency, HighVoltage, Watchdog},
    wire::text::format_duration,
};

pub(super) fn watchdog(context: &Context) -> Result<()> {
    context.show(&context.run(Watchdog { device: context.device })?, |state| {
        if state.time_ns == 0 {
            return "The watchdog is off.".into();
        }
        let mut table = Table::new(["pin", "signal", "becomes"]);
        for it in &state.pins {
            table.row([&it.pin, &it.signal, &it.level].map(String::clone));
        }
        let time = format_duration(Duration::from_nanos(state.time_ns));
        let gap = state.longest_gap_ns / 1000;
        format!("The watchdog acts after {time} without a frame; the longest gap seen was {gap} us.\n{table}")
    })
}

pub(super) fn emergency(context: &Context, reset: bool) -> Result<()> {
    let state = context.run(Emergency { device: context.device, reset })?;
    if state.stopped {
        context.conclude(ErrorKind::Fault);
    }
    context.show(&state, |state| match (state.enabled, state.stopped) {
        (false, _) => "The emergency input is ignored.",
        (true, false) => "The emergency input is released.",
        (true, true) => {
            "Emergency stop: MFC_NES is low, or has been. Release it, then give --reset."
        }
    })
}

pub(super) fn high_voltage(context: &Context) -> Result<()> {
    let state = context.run(HighVoltage { device: context.device })?;
    if !state.faults.is_empty() {
        context.conclude(ErrorKind::Fault);
    }
    context.show(&state, |state| {
        let list = |words: &[String], between| {
            if words.is_empty() { "none".into() } else { words.join(between) }
        };
        format!(
            "High voltage on: {}\nFaults: {}",
            list(&state.high_voltage, ", "),
            list(&state.faults, "; ")
        )
    })
}
