//! A part of the ring, seen as if it were all of it. The boards of a panel are tested so.

use std::{cell::Cell, rc::Rc, sync::Arc};

use super::Ring;
use crate::{call::Scope, master::Device, motion::Axes};

impl Ring {
    /// The devices that requests mean, by position.
    pub fn devices(&self) -> Vec<Rc<Device>> {
        let mut devices = self.master.devices();
        devices.retain(|device| self.scope.as_ref().is_none_or(|it| it.has(device.position)));
        devices
    }

    /// The ring as a request with this `scope` sees it. It shares the master and the cycle, and has
    /// axes of its own.
    pub fn within(self: &Rc<Self>, scope: Option<&Scope>) -> Rc<Self> {
        let Some(scope) = scope else { return self.clone() };
        let mut views = self.views.borrow_mut();
        views.entry(scope.clone()).or_insert_with(|| self.view(scope)).clone()
    }

    fn view(&self, scope: &Scope) -> Rc<Self> {
        let (master, families) = (self.master.clone(), self.families.clone());
        let machine = Arc::new(self.machine.for_each_board());
        let board = scope.board();
        Rc::new(Self {
            axes: Axes::new(master.clone(), machine.clone(), families.clone(), board),
            // A board's wishes are given with those of its panel.
            wished_in_scan: Cell::new(board.map_or(0, |_| master.scan_number())),
            master,
            machine,
            families,
            scope: Some(scope.clone()),
            views: Default::default(),
            op_users: self.op_users.clone(),
            boards: Default::default(),
            process_variables: Default::default(),
            channels: Default::default(),
            named_signals: Default::default(),
            counters: Default::default(),
            tap: self.tap.clone(),
            bench: None,
            remedies: Default::default(),
            noise: self.noise.clone(),
            wall_pace: Cell::new(false),
            callers: Cell::new(0),
            waiters: self.waiters.clone(),
        })
    }
}
