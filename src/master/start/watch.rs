//! Watches who takes part in a running ring, and sets aside those that have dropped out.
//!
//! The others keep cycling meanwhile. The fault stays latched, so that nothing moves again until
//! the ring is whole and a new command comes. An optional device latches none.

use std::{cell::Cell, mem::replace, rc::Rc, time::Duration};

use crate::{
    Error, ErrorKind,
    config::Slot,
    link::{Time, join_all, redundant::Continuity},
    master::{
        Master,
        cycle::{Cycle, Trouble},
        device::{Break, Device, Uplink},
    },
    wire::AlState,
};

/// How often a ring with a device out is looked at.
const SURVEY_PERIOD: Duration = Duration::from_millis(20);
/// The pause after a device has failed to come back, and between two looks at strangers.
const RETRY_PAUSE: Duration = Duration::from_secs(1);
/// Frames that are lost this many cycles in a row are worth reporting.
const SILENT_CYCLES: u32 = 3;
const SILENCE: &str = "no frame comes back from the ring";

/// What every cycle shows of the ring. A change is a reason to look closer.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Signs {
    count: u16,
    states: u8,
    has_silent: bool,
    continuity: Option<(Continuity, bool)>,
}

/// Counts the cycles in a row without a frame.
#[derive(Default)]
struct Silence {
    cycles: u32,
    has_warned: bool,
}

impl Master {
    /// Runs for as long as `cycle` is supervised.
    pub(super) async fn keep_up(self: Rc<Self>, cycle: Rc<Cycle>) {
        let (mut silence, mut next_survey) = (Silence::default(), self.clock().now());
        // `None` while devices are being brought in.
        let next_try = Rc::new(Cell::new(Some(next_survey)));
        let mut known = Signs { count: self.known_count() as u16, ..self.signs(&cycle) };
        let mut known_break = self.break_in_ring();
        while let Ok(tick) = cycle.next_any().await
            && cycle.is_supervised()
        {
            let trouble = cycle.fault_latch.borrow().trouble(&cycle.findings());
            if self.is_silent(&cycle, trouble == Some(Trouble::Lost), &mut silence) {
                continue;
            }
            let signs = self.signs(&cycle);
            let is_unwell = trouble.is_some() || signs.has_silent || !cycle.is_whole();
            // While one device is in SAFE-OP, the bits do not show a second that falls there.
            let is_masked = signs.states & AlState::SafeOp as u8 != 0;
            if signs != known || (is_unwell || is_masked) && tick.at >= next_survey {
                let mut is_settled = true;
                if is_unwell || (Signs { states: known.states, ..signs }) != known {
                    let has_changed = self.take_census(&cycle).await.ok().flatten();
                    is_settled = has_changed.is_some();
                    if has_changed == Some(true) {
                        next_try.update(|due| due.map(|_| tick.at));
                        self.tell_of_break(&cycle, &mut known_break);
                        self.follow_clocks(&cycle, &[]).await.ok();
                    }
                }
                if is_settled {
                    self.survey(&cycle).await;
                    (known, next_survey) = (signs, tick.at + SURVEY_PERIOD);
                }
            }
            if next_try.get().is_some_and(|due| tick.at >= due) && self.has_work(&cycle) {
                next_try.set(None);
                self.spawn(self.clone().try_to_recover(cycle.clone(), next_try.clone()));
            }
        }
    }

    fn signs(&self, cycle: &Cycle) -> Signs {
        let (findings, redundancy) = (cycle.findings(), self.bus.redundancy.as_ref());
        let (count, states) = findings.states.unwrap_or_default();
        let continuity = redundancy.map(|it| (it.continuity.get(), it.skips_devices.get()));
        Signs { count, states, has_silent: findings.has_silent, continuity }
    }

    /// Reports the start and the end of a time without frames, and passes `is_lost` on.
    fn is_silent(&self, cycle: &Cycle, is_lost: bool, silence: &mut Silence) -> bool {
        if !is_lost {
            if std::mem::take(silence).cycles >= SILENT_CYCLES {
                self.note_recovery(cycle, None, "frames come back from the ring again".to_owned());
            }
            return false;
        }
        silence.cycles = silence.cycles.saturating_add(1);
        if silence.cycles == SILENT_CYCLES {
            let error = Error::new(ErrorKind::NoRing, SILENCE)
                .hint("check the cable to device 0, and that device's power");
            self.note(cycle, None, error);
        }
        if silence.cycles >= SILENT_CYCLES
            && cycle.has_fault()
            && !replace(&mut silence.has_warned, true)
        {
            self.warn(SILENCE.to_owned());
        }
        true
    }

    fn tell_of_break(&self, cycle: &Cycle, known: &mut Option<Error>) {
        let now = self.break_in_ring();
        match (replace(known, now.clone()), now) {
            (before, Some(now)) if before.as_ref() != Some(&now) => {
                let device = now.position.map(|at| self.devices.borrow()[at.index()].clone());
                self.note(cycle, device.as_deref(), now);
            }
            (Some(_), None) => self.note_change(cycle, None, "the ring is closed again".into()),
            _ => {}
        }
    }

    /// Whether any device on the wire is out or has no slot. It allocates nothing.
    fn has_work(&self, cycle: &Cycle) -> bool {
        let (wire, membership) = (self.wire.borrow(), cycle.membership.borrow());
        let devices = self.devices.borrow();
        let is_vacant = |it: &Rc<Device>| it.esc.is_away();
        let spare = || wire.occupants.iter().filter(|it| it.address.position().is_none()).count();
        let is_there = |slot: &Slot| {
            wire.occupants.iter().any(|it| it.address.position().is_some_and(|at| at.0 == slot.0))
        };
        membership.out.keys().any(is_there)
            || spare() > self.strangers.borrow().len()
            || !self.strangers.borrow().is_empty() && devices.iter().any(is_vacant)
    }

    async fn try_to_recover(self: Rc<Self>, cycle: Rc<Cycle>, next_try: Rc<Cell<Option<Time>>>) {
        let wire = self.wire.borrow().occupants.len();
        let is_done = self.recover(&cycle).await && self.strangers.borrow().is_empty();
        let has_changed = wire != self.wire.borrow().occupants.len();
        let pause = if is_done || has_changed { Duration::ZERO } else { RETRY_PAUSE };
        next_try.set(Some(self.clock().now() + pause));
    }

    /// Asks the devices that are thought to be in OP, and sets aside those that are not.
    async fn survey(&self, cycle: &Cycle) {
        let is_member = |slot| !cycle.membership.borrow().out.contains_key(&slot);
        let mut members = cycle.roster().devices.clone();
        members.retain(|device| is_member(device.slot));
        let complaints = join_all(members.iter().map(|device| cycle.examine(device))).await;
        let (mut silent, mut has_changed) = (Vec::new(), false);
        for (device, complaint) in members.iter().zip(complaints) {
            // With no frame back, nothing is known about any one device.
            let Some(complaint) = complaint.filter(|error| error.kind != ErrorKind::NoRing) else {
                continue;
            };
            if !cycle.is_supervised() {
                return;
            } else if complaint.al_status_code.is_none() && device.esc.is_optional {
                // The next census sees it off.
                continue;
            }
            // One break is one incident, not one for each device behind it.
            let uplink = device.uplink.get();
            let is_cut_off = uplink.is_some_and(|uplink| silent.contains(&uplink.parent));
            if complaint.al_status_code.is_none() {
                silent.push(device.position);
                device.esc.cut_off_by.set(Some(Break(uplink)));
            }
            if !is_cut_off {
                self.note(cycle, Some(device), complaint.clone());
            }
            cycle.set_out(device, Some(complaint.clone()));
            has_changed = true;
            if !device.esc.is_optional {
                cycle.latch(complaint).await;
            }
        }
        self.locate_breaks(cycle);
        if has_changed {
            cycle.replan();
        }
    }

    /// Puts each device that is gone down to the first break on the way to it.
    fn locate_breaks(&self, cycle: &Cycle) {
        let all = self.devices.borrow();
        for device in &cycle.roster().devices {
            let Some(before) = device.esc.cut_off_by.get() else { continue };
            let further_up = |uplink: Uplink| all.get(uplink.parent.index())?.esc.cut_off_by.get();
            let uplink = device.uplink.get();
            let now = uplink.and_then(further_up).unwrap_or(Break(uplink));
            if now != before {
                device.esc.cut_off_by.set(Some(now));
                cycle.set_out(device, device.esc.absence());
            }
        }
    }
}
