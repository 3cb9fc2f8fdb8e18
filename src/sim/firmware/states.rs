//! The EtherCAT state machine (ETG.1000.6, 6.4.1).

use super::{Blueprint, cycle::Cycle, mailbox::Mailbox, stack::Parts};
use crate::{
    sim::controller::{DEVICE_EMULATION, Pdi},
    wire::{
        AlState::{self, Boot, Init, Op, PreOp, SafeOp},
        AlStatusCode,
        al::{ERROR_BIT, ID_BIT},
        registers::{AL_STATUS, ESC_CONFIGURATION},
    },
};

/// A step up that has been accepted and takes its time.
#[derive(Debug, Clone, Copy)]
struct Transition {
    to: AlState,
    earliest: u64,
    /// When the device stops waiting for what OP needs.
    deadline: u64,
}

#[derive(Debug, Default)]
pub(super) struct StateMachine {
    /// The end of start-up; nothing is noticed before.
    awake_at: u64,
    /// AL control, and when the firmware gets to it.
    request: Option<(u16, u64)>,
    /// When it gets to a change of the sync managers.
    recheck_at: Option<u64>,
    transition: Option<Transition>,
    has_error: bool,
    /// Whether AL control has been written since the power came on.
    has_had_request: bool,
    /// The controller copies AL control to AL status by itself, and the firmware can only follow.
    is_emulated: bool,
}

impl StateMachine {
    pub fn start(pdi: &mut Pdi, plan: &Blueprint) -> Self {
        let is_emulated = register(pdi, ESC_CONFIGURATION) & DEVICE_EMULATION != 0;
        if !is_emulated {
            pdi.set_al_status(Init as u16, AlStatusCode::NONE);
            lock_unused(pdi, plan, Init, false);
        }
        Self {
            awake_at: pdi.powered_at() + plan.timing.start_up_ns,
            is_emulated,
            ..Self::default()
        }
    }

    /// Takes note of what the master wrote at `changed_at`.
    pub fn notice(&mut self, pdi: &mut Pdi, plan: &Blueprint, changed_at: u64) {
        let noticed = |at: u64| (at + plan.timing.reaction_ns).max(self.awake_at);
        if let Some((control, at)) = pdi.take_al_control() {
            self.has_had_request = true;
            // AL control is a register: a second write replaces one that has not been read.
            self.request = Some((control, self.request.map_or(noticed(at), |(_, due)| due)));
        }
        if pdi.take_sync_manager_change() {
            self.recheck_at.get_or_insert(noticed(changed_at));
            // The change runs its state machine on a request of 0, which is no state.
            if plan.quirks.needs_al_control && !self.has_had_request && !self.is_emulated {
                self.has_error = true;
                pdi.set_al_status(Init as u16 | ERROR_BIT, AlStatusCode::UNKNOWN_STATE);
            }
        }
    }

    pub fn due(&self, pdi: &Pdi, parts: &Parts) -> Option<u64> {
        if self.is_emulated {
            let device = &parts.host.device;
            return (shown_state(pdi) != device.state).then_some(self.awake_at.max(device.now));
        }
        let request = earlier(self.request.map(|(_, at)| at), self.recheck_at);
        let progress = match self.transition {
            Some(transition) => Some(transition.due(pdi, parts)),
            None => fault(pdi, parts).map(|(at, _)| at),
        };
        earlier(request, progress)
    }

    /// Does one thing that is due.
    pub fn step(&mut self, pdi: &mut Pdi, parts: &mut Parts) {
        let (now, state) = (parts.host.device.now, parts.host.device.state);
        if self.is_emulated {
            return follow(pdi, parts);
        }
        let outcome = if let Some((control, _)) = self.request.take_if(|(_, at)| *at <= now) {
            self.obey(pdi, parts, control).map(|()| self.show_id(pdi, parts, control))
        } else if self.recheck_at.take_if(|at| *at <= now).is_some() {
            check_running(pdi, parts, state)
        } else if let Some(transition) = self.transition.take() {
            self.finish(pdi, parts, transition.to)
        } else {
            fault(pdi, parts).map_or(Ok(()), |(_, code)| Err((SafeOp, code)))
        };
        if let Err((fallback, code)) = outcome {
            self.enter(pdi, parts, fallback, code);
        }
    }

    /// Leaves OP of its own accord; `false` if it is not there, or has no say in its state.
    pub fn leave_op(&mut self, pdi: &mut Pdi, parts: &mut Parts, code: AlStatusCode) -> bool {
        let can_leave = parts.host.device.state == Op && !self.is_emulated;
        if can_leave {
            self.enter(pdi, parts, SafeOp, code);
        }
        can_leave
    }

    fn obey(&mut self, pdi: &mut Pdi, parts: &mut Parts, control: u16) -> Result<(), Refusal> {
        let (now, from) = (parts.host.device.now, parts.host.device.state);
        let wanted = AlState::from_register(control);
        if self.has_error {
            let ignores_acknowledge = parts.plan.quirks.error_needs_init && from == SafeOp;
            if (control & ERROR_BIT == 0 || ignores_acknowledge) && wanted != Some(Init) {
                return Ok(());
            }
            self.enter(pdi, parts, from, AlStatusCode::NONE);
        }
        let fallback = if from == Op { SafeOp } else { from };
        let to = wanted.ok_or((fallback, AlStatusCode::UNKNOWN_STATE))?;
        if self.transition.is_some_and(|transition| transition.to == to) {
            return Ok(());
        }
        let timing = parts.plan.timing;
        let takes = match (from, to) {
            (Init, PreOp | Boot) => timing.to_pre_op_ns,
            (PreOp, SafeOp) => timing.to_safe_op_ns,
            (SafeOp, Op) => timing.to_op_ns,
            (_, Init) | (Boot, Boot) | (PreOp | SafeOp | Op, PreOp) | (SafeOp | Op, SafeOp) => 0,
            (Op, Op) => 0,
            _ => return Err((fallback, AlStatusCode::INVALID_STATE_CHANGE)),
        };
        if takes == 0 {
            return self.finish(pdi, parts, to);
        }
        parts.host.was_asked_for_safe_op |= to == SafeOp;
        // A device looks at its settings when it is asked, and again when it is done.
        match (to, &mut parts.cycle) {
            (Op, Some(cycle)) => cycle.start_settling(),
            (SafeOp, _) => drop(Cycle::new(pdi, parts).map_err(|code| (from, code))?),
            _ => {
                open_mailbox(pdi, &parts.plan, to)?;
                pdi.hold_eeprom(to == PreOp && parts.plan.quirks.needs_eeprom);
            }
        }
        let (earliest, deadline) = (now + takes, now + timing.op_patience_ns.max(takes));
        self.transition = Some(Transition { to, earliest, deadline });
        Ok(())
    }

    /// The status code holds the ID for as long as that is asked for.
    fn show_id(&self, pdi: &mut Pdi, Parts { host, .. }: &Parts, control: u16) {
        if self.has_error || host.id == 0 || host.device.state == Boot {
            return;
        }
        let (bit, code) = if control & ID_BIT != 0 { (ID_BIT, host.id) } else { (0, 0) };
        pdi.set_al_status(host.device.state as u16 | bit, AlStatusCode(code));
    }

    fn finish(&mut self, pdi: &mut Pdi, parts: &mut Parts, to: AlState) -> Result<(), Refusal> {
        let (now, from) = (parts.host.device.now, parts.host.device.state);
        let refused = |code| (from, code);
        match (from, to, &parts.cycle) {
            (Init, PreOp | Boot, _) => parts.mailbox = open_mailbox(pdi, &parts.plan, to)?,
            (PreOp, SafeOp, _) => parts.cycle = Some(Cycle::new(pdi, parts).map_err(refused)?),
            (SafeOp, Op, Some(cycle)) => cycle.check_ready(pdi, now).map_err(refused)?,
            _ => {}
        }
        check_running(pdi, parts, to)?;
        self.enter(pdi, parts, to, AlStatusCode::NONE);
        Ok(())
    }

    fn enter(&mut self, pdi: &mut Pdi, parts: &mut Parts, state: AlState, code: AlStatusCode) {
        self.transition = None;
        pdi.hold_eeprom(false);
        self.has_error = code != AlStatusCode::NONE;
        pdi.set_al_status(state as u16 | if self.has_error { ERROR_BIT } else { 0 }, code);
        lock_unused(pdi, &parts.plan, state, self.has_error);
        if self.has_error {
            parts.host.device.log_state_error(code);
        }
        parts.change_state(pdi, state);
    }
}

impl Parts {
    fn change_state(&mut self, pdi: &mut Pdi, state: AlState) {
        if state == Init {
            self.mailbox = None;
        }
        if !matches!(state, SafeOp | Op) {
            self.cycle = None;
        }
        let host = &mut self.host;
        let previous = std::mem::replace(&mut host.device.state, state);
        if previous == state {
            return;
        }
        host.device.sync_cycle_ns = self.cycle.as_ref().and_then(Cycle::sync_cycle_ns);
        host.application.state_changed(&mut host.device, previous);
        if let (Init | PreOp | Boot, Some(cycle)) = (previous, &mut self.cycle) {
            cycle.start(pdi, &mut host.device);
        }
    }
}

fn register(pdi: &Pdi, address: u16) -> u8 {
    let mut value = [0];
    pdi.read(address, &mut value);
    value[0]
}

fn shown_state(pdi: &Pdi) -> AlState {
    AlState::from_register(register(pdi, AL_STATUS).into()).unwrap_or(Init)
}

/// Catches up with an emulated state. Nothing can be refused: what is set up wrongly stays dead.
fn follow(pdi: &mut Pdi, parts: &mut Parts) {
    let state = shown_state(pdi);
    if state != Init && parts.mailbox.is_none() {
        parts.mailbox = Mailbox::open(pdi, &parts.plan, state).ok().flatten();
    }
    if matches!(state, SafeOp | Op) && parts.cycle.is_none() {
        parts.cycle = Cycle::new(pdi, parts).ok();
    }
    parts.change_state(pdi, state);
}

/// The state that a device falls to, and why.
type Refusal = (AlState, AlStatusCode);

impl Transition {
    fn due(self, pdi: &Pdi, parts: &Parts) -> u64 {
        let at = self.earliest.max(parts.host.device.now);
        match &parts.cycle {
            Some(cycle) if cycle.check_ready(pdi, at).is_err() => self.deadline,
            _ => at,
        }
    }
}

pub(super) fn earlier(one: Option<u64>, other: Option<u64>) -> Option<u64> {
    match (one, other) {
        (Some(one), Some(other)) => Some(one.min(other)),
        _ => one.or(other),
    }
}

/// The step from INIT to `state`.
fn open_mailbox(pdi: &Pdi, plan: &Blueprint, state: AlState) -> Result<Option<Mailbox>, Refusal> {
    if state == PreOp && plan.quirks.needs_eeprom && pdi.eeprom().is_none() {
        return Err((Init, AlStatusCode::EEPROM_NO_ACCESS));
    }
    Mailbox::open(pdi, plan, state).map_err(|code| (Init, code))
}

/// When and why the device leaves OP if the master does nothing more.
fn fault(pdi: &Pdi, parts: &Parts) -> Option<(u64, AlStatusCode)> {
    match &parts.cycle {
        Some(cycle) if parts.host.device.state == Op => cycle.fault(pdi),
        _ => None,
    }
}

/// Whether the sync managers that `state` uses are still as they were accepted.
fn check_running(pdi: &Pdi, parts: &Parts, state: AlState) -> Result<(), Refusal> {
    if state != Init {
        Mailbox::open(pdi, &parts.plan, state).map_err(|code| (Init, code))?;
    }
    match &parts.cycle {
        Some(cycle) if matches!(state, SafeOp | Op) => {
            cycle.check_sync_managers(pdi, &parts.plan.quirks).map_err(|code| (PreOp, code))
        }
        _ => Ok(()),
    }
}

/// Keeps the master out of the sync managers that `state` does not serve. After an error that
/// includes the outputs, until it is acknowledged.
fn lock_unused(pdi: &mut Pdi, plan: &Blueprint, state: AlState, has_error: bool) {
    if plan.mailbox.is_some() {
        pdi.lock_sync_manager(Mailbox::REQUESTS, state == Init);
        pdi.lock_sync_manager(Mailbox::REPLIES, state == Init);
    }
    for channel in plan.channels.iter() {
        let is_served = matches!(state, SafeOp | Op) && !(has_error && channel.is_output);
        pdi.lock_sync_manager(channel.number, !is_served);
    }
}
