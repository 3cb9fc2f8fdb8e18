//! A controller's four ports: links, loops, receive times and error counters.

use super::{Controller, register_map as map};
use crate::wire::registers as reg;

// A port's two bits of the loop control register.
const AUTO: u8 = 0b00;
const AUTO_CLOSE: u8 = 0b01;
const ALWAYS_OPEN: u8 = 0b10;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Port {
    has_link: bool,
    /// In auto-close mode: the link has been down since the master last opened the port.
    held_closed: bool,
    /// How long after the processing unit this port receives a frame.
    receives_after: Option<i64>,
}

/// Where a controller notices that a frame is damaged.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Damage {
    /// It is the first to notice, at this port.
    Fresh(usize),
    /// An earlier controller has marked the frame that came to this port.
    Forwarded(usize),
    Processing,
}

impl Controller {
    fn loop_mode(&self, port: usize) -> u8 {
        self.byte(map::LOOP_CONTROL) >> (2 * port) & 0b11
    }

    fn wants_open(&self, port: usize) -> bool {
        let Port { has_link, held_closed, .. } = self.ports[port];
        match self.loop_mode(port) {
            AUTO => has_link,
            AUTO_CLOSE => has_link && !held_closed,
            ALWAYS_OPEN => self.model.info.ports >> (2 * port) & 0b10 != 0,
            _ => false,
        }
    }

    /// Whether frames leave and enter by `port`. With all ports closed, port 0 opens.
    pub fn is_open(&self, port: usize) -> bool {
        self.wants_open(port) || port == 0 && !(1..4).any(|other| self.wants_open(other))
    }

    pub fn set_link(&mut self, port: usize, up: bool) {
        if self.ports[port].has_link && !up && self.is_open(port) {
            self.count(map::LOST_LINKS + port as u16);
        }
        let state = &mut self.ports[port];
        *state = Port { has_link: up, held_closed: state.held_closed || !up, receives_after: None };
    }

    pub fn set_receive_delay(&mut self, port: usize, after_processing: i64) {
        self.ports[port].receives_after = Some(after_processing);
    }

    pub fn count_damage(&mut self, damage: Damage) {
        match damage {
            Damage::Fresh(port) => {
                self.count(reg::ERROR_COUNTERS + 2 * port as u16);
                self.count(reg::ERROR_COUNTERS + 2 * port as u16 + 1);
            }
            Damage::Forwarded(port) => self.count(map::FORWARDED_ERRORS + port as u16),
            Damage::Processing => self.count(map::PROCESSING_ERRORS),
        }
    }

    /// The master has written the loop control register.
    pub(super) fn reopen_ports(&mut self) {
        self.ports.iter_mut().for_each(|port| port.held_closed = !port.has_link);
    }

    pub(super) fn dl_status(&self) -> u16 {
        let loaded = if self.is_loaded() { 0b11 } else { 0 };
        (0..4).fold(loaded, |status, port| {
            let link = u16::from(self.ports[port].has_link);
            let closed = u16::from(!self.is_open(port));
            status | link << (4 + port) | (link << 1 | closed) << (8 + 2 * port)
        })
    }

    pub(super) fn latch_receive_times(&mut self) {
        for (register, port) in (reg::DC_RECEIVE_TIMES..).step_by(4).zip(self.ports) {
            if let Some(after) = port.receives_after {
                let local = self.clock.stamp(self.frame.started_at.saturating_add_signed(after));
                self.store(register, &(local as u32).to_le_bytes());
            }
        }
    }
}
