//! Which tab may act. Its motions end with its control.

use std::sync::{Mutex, MutexGuard, PoisonError};

use tokio::sync::watch;

use super::messages::Holder;
use crate::{Error, ErrorKind, Result, ops::CancelToken};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct TabId(pub u64);

#[derive(Default)]
pub(super) struct Control {
    holder: watch::Sender<Option<TabId>>,
    /// Of the holder's requests that may move something.
    motions: Mutex<Vec<CancelToken>>,
}

impl Control {
    fn motions(&self) -> MutexGuard<'_, Vec<CancelToken>> {
        self.motions.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn changes(&self) -> watch::Receiver<Option<TabId>> {
        self.holder.subscribe()
    }

    pub fn holder(&self, seen_by: TabId) -> Holder {
        match *self.holder.borrow() {
            None => Holder::Nobody,
            Some(holder) if holder == seen_by => Holder::You,
            Some(_) => Holder::Other,
        }
    }

    pub fn take(&self, tab: TabId, from_other: bool) {
        match self.holder(tab) {
            Holder::Other if !from_other => {}
            Holder::You => {}
            _ => self.hand_to(Some(tab)),
        }
    }

    pub fn release(&self, tab: TabId) {
        if self.holder(tab) == Holder::You {
            self.hand_to(None);
        }
    }

    fn hand_to(&self, holder: Option<TabId>) {
        self.cancel_motions();
        self.holder.send_replace(holder);
    }

    pub fn require(&self, tab: TabId) -> Result<()> {
        let message = match self.holder(tab) {
            Holder::You => return Ok(()),
            Holder::Nobody => "this tab only looks",
            Holder::Other => "another tab has control",
        };
        Err(Error::new(ErrorKind::Refused, message).hint("take control first"))
    }

    pub fn add_motion(&self, token: &CancelToken) {
        self.motions().push(token.clone());
    }

    pub fn remove_motion(&self, token: &CancelToken) {
        self.motions().retain(|other| !other.is(token));
    }

    pub fn cancel_motions(&self) {
        self.motions().drain(..).for_each(|token| token.cancel());
    }
}
