//! The boards of a ring, each attached once to a cycle.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    rc::Rc,
};

use futures::lock::Mutex;

use super::Board;
use crate::{
    Result,
    config::Slot,
    master::{Cycle, Device, Master},
};

/// A board's slot and one of its chip selects.
type ChipAddress = (Slot, u8);

#[derive(Default)]
pub(crate) struct Boards {
    /// Locked while a board is attached, so that two requests get the same one.
    attached: Mutex<Vec<Rc<Board>>>,
    running: RefCell<BTreeMap<ChipAddress, Rc<Cell<bool>>>>,
}

impl Boards {
    /// The board that `device` is, with fresh inputs.
    pub async fn attach(
        &self,
        master: &Master,
        device: Rc<Device>,
        cycle: Rc<Cycle>,
    ) -> Result<Rc<Board>> {
        let mut attached = self.attached.lock().await;
        attached.retain(|board| board.cycle.id == cycle.id);
        if let Some(board) = attached.iter().find(|it| it.device.slot == device.slot) {
            cycle.next().await?;
            board.watchdog_trips();
            return Ok(board.clone());
        }
        device.require_started()?;
        let board = Rc::new(Board::attach(device, cycle, master.bus().clone()).await?);
        attached.push(board.clone());
        Ok(board)
    }

    /// Whether the firmware of the chip at a board's `chip_select` is known to run.
    pub fn chip_is_running(&self, board: &Board, chip_select: u8) -> Rc<Cell<bool>> {
        self.running.borrow_mut().entry((board.device.slot, chip_select)).or_default().clone()
    }
}
