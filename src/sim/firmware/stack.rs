//! The firmware's main loop: finds what is due next, and does it at its own instant.

use std::any::Any;

use super::{
    Application, Blueprint, Firmware, FirmwareFault, application::Host, cycle::Cycle,
    mailbox::Mailbox, states::StateMachine,
};
use crate::{
    sim::controller::Pdi,
    wire::{AlState, AlStatusCode},
};

/// A slave stack with an application on it.
pub(crate) struct Stack {
    parts: Parts,
    states: StateMachine,
    is_powered: bool,
}

/// What the state machine starts and stops.
pub(super) struct Parts {
    pub plan: Blueprint,
    pub host: Host,
    /// From PRE-OP up, and in BOOT.
    pub mailbox: Option<Mailbox>,
    /// From SAFE-OP up.
    pub cycle: Option<Cycle>,
}

/// Of two things that are due at once, the earlier one here goes first.
#[derive(Clone, Copy)]
enum Task {
    Cycle,
    States,
    Mailbox,
}

impl Stack {
    pub fn new(plan: Blueprint, application: Box<dyn Application>) -> Self {
        let host = Host::new(&plan, application);
        let parts = Parts { plan, host, mailbox: None, cycle: None };
        Self { parts, states: StateMachine::default(), is_powered: false }
    }

    fn power_on(&mut self, pdi: &mut Pdi) {
        let Host { device, application, .. } = &mut self.parts.host;
        device.now = device.now.max(pdi.powered_at());
        application.power_on(device);
        self.states = StateMachine::start(pdi, &self.parts.plan);
        self.is_powered = true;
    }

    fn next_task(&self, pdi: &Pdi, now: u64) -> Option<(u64, Task)> {
        let Parts { plan, host, mailbox, cycle } = &self.parts;
        let mut next = None;
        let mut consider = |due: Option<u64>, task| match (due, next) {
            (Some(at), Some((earliest, _))) if at >= earliest => {}
            (Some(at), _) if at <= now => next = Some((at, task)),
            _ => {}
        };
        if let Some(cycle) = cycle {
            consider(cycle.due(pdi, now), Task::Cycle);
        }
        consider(self.states.due(pdi, &self.parts), Task::States);
        if let Some(mailbox) = mailbox {
            consider(mailbox.due(pdi, plan, host), Task::Mailbox);
        }
        next
    }
}

impl Firmware for Stack {
    fn run(&mut self, pdi: &mut Pdi, now: u64) {
        if !self.is_powered {
            self.power_on(pdi);
        }
        let changed_at = self.parts.host.device.now;
        self.states.notice(pdi, &self.parts.plan, changed_at);
        if let Some(mailbox) = &mut self.parts.mailbox {
            mailbox.notice(pdi, &self.parts.plan, changed_at);
        }
        // The last pass is for emergencies that the application raises on its way to `now`.
        let mut is_up_to_date = false;
        loop {
            let Some((at, task)) = self.next_task(pdi, now) else {
                if is_up_to_date {
                    return;
                }
                self.parts.host.advance_to(now);
                is_up_to_date = true;
                if self.parts.host.device.emergencies.is_empty() {
                    return;
                }
                continue;
            };
            self.parts.host.advance_to(at);
            let Parts { plan, host, mailbox, cycle } = &mut self.parts;
            match (task, cycle, mailbox) {
                (Task::Cycle, Some(cycle), _) => cycle.step(pdi, host, at, now),
                (Task::Mailbox, _, Some(mailbox)) => mailbox.step(pdi, plan, host),
                _ => self.states.step(pdi, &mut self.parts),
            }
        }
    }

    fn power_off(&mut self, now: u64) {
        if !std::mem::take(&mut self.is_powered) {
            return;
        }
        let Parts { host, mailbox, cycle, .. } = &mut self.parts;
        host.advance_to(now);
        host.application.power_off(&mut host.device);
        (*mailbox, *cycle) = (None, None);
        (host.device.state, host.device.sync_cycle_ns) = (AlState::Init, None);
        (host.has_assigned_outputs, host.was_asked_for_safe_op) = (false, false);
        host.device.emergencies.clear();
        host.device.objects.restore_defaults();
        host.device.drives.power_off();
        host.eoe = Default::default();
    }

    fn leave_op(&mut self, pdi: &mut Pdi, code: AlStatusCode) -> bool {
        self.states.leave_op(pdi, &mut self.parts, code)
    }

    fn set_inputs(&mut self, bytes: &[u8]) -> bool {
        let has_none = self.application().is::<()>();
        if has_none {
            self.parts.host.device.inputs = bytes.to_vec();
        }
        has_none
    }

    fn set_id(&mut self, id: u16) {
        self.parts.host.id = id;
    }

    fn inject(&mut self, fault: FirmwareFault) -> bool {
        const OTHER_ERROR: u16 = 1 << 15;
        let Host { device, forged_replies, .. } = &mut self.parts.host;
        match fault {
            FirmwareFault::Diagnosis(message, numbers) => device.log_numbers(message, &numbers),
            FirmwareFault::DriveError { drive, message } => {
                device.drives.set_fault(drive, OTHER_ERROR, &message);
                drive < device.drives.count
            }
            FirmwareFault::ForgedReplies(replies) => {
                *forged_replies = replies.into();
                self.parts.plan.mailbox.is_some()
            }
        }
    }

    fn application(&mut self) -> &mut dyn Any {
        self.parts.host.application.as_mut()
    }
}
