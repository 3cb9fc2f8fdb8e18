//! Moving one message into or out of a mailbox: only its own bytes, unless the controller or the
//! user wants whole mailboxes.
//!
//! A buffer opens at its first byte, can then be accessed anywhere, and is handed over at its last.

use std::time::Duration;

use super::Mailbox;
use crate::{
    Result,
    link::{Lost, Request},
    master::device::ATTEMPTS,
    sii::MailboxLayout,
    wire::{
        mailbox::HEADER_LEN,
        registers::{self, SyncManager},
    },
};

const REPEAT_LIMIT: Duration = Duration::from_millis(200);
/// Leaving out fewer bytes of a mailbox than this does not pay for a second datagram.
const LEAST_SAVING: usize = 16;

pub(super) const OUT_STATUS: u16 = registers::sync_manager(0) + SyncManager::STATUS_OFFSET;
pub(super) const IN_STATUS: u16 = registers::sync_manager(1) + SyncManager::STATUS_OFFSET;
const IN_ACTIVATE: u16 = registers::sync_manager(1) + SyncManager::ACTIVATE_OFFSET;

impl Mailbox<'_> {
    fn moves_whole(&self) -> bool {
        self.device.wishes().whole_mailbox
    }

    fn fall_back_to_whole(&self) {
        self.device.change_wishes(|wishes| wishes.whole_mailbox = true);
        self.device.warn(
            "takes no access to a part of its mailbox, so whole ones are moved; \
             whole_mailbox = true in the machine file says so from the start",
        );
    }

    /// Opens the buffer for the next request. True if [`is_still_open`](Self::is_still_open) can
    /// then tell whether a write whose frame was lost has arrived.
    pub(super) async fn open_request(&mut self) -> Result<bool> {
        if self.moves_whole() {
            return Ok(false);
        }
        let byte = |offset| Request::Write { register: self.layout.out_start + offset, data: &[0] };
        let [unopened, opening] = self.device.esc.unchecked([byte(1), byte(0)]).await?;
        let is_open = opening.working_counter != 0;
        self.state.guards_unopened |= is_open && unopened.working_counter == 0;
        Ok(is_open && self.state.guards_unopened)
    }

    pub(super) async fn is_still_open(&self) -> Result<bool> {
        let second = Request::Write { register: self.layout.out_start + 1, data: &[0] };
        Ok(self.device.esc.unchecked([second]).await?[0].working_counter != 0)
    }

    /// False if the mailbox was full, as a controller that refuses every part makes it seem. So a
    /// `second_try` moves all of it.
    pub(super) async fn write(&self, message: &[u8], second_try: bool) -> Result<bool, Lost> {
        let (esc, MailboxLayout { out_start, out_len, .. }) = (&self.device.esc, self.layout);
        if message.len() + LEAST_SAVING < out_len.into() && !self.moves_whole() && !second_try {
            let [head, last] = esc
                .once([
                    Request::Write { register: out_start, data: message },
                    Request::Write { register: out_start + (out_len - 1), data: &[0] },
                ])
                .await?;
            if head.working_counter == 0 || last.working_counter != 0 {
                return Ok(head.working_counter != 0);
            }
            self.fall_back_to_whole();
        }
        let mut whole = message.to_vec();
        whole.resize(out_len.into(), 0);
        let [reply] = esc.once([Request::Write { register: out_start, data: &whole }]).await?;
        Ok(reply.working_counter != 0)
    }

    pub(super) async fn is_full(&self, status_register: u16) -> Result<bool> {
        Ok(self.device.esc.read::<u8>(status_register).await? & SyncManager::MAILBOX_FULL != 0)
    }

    /// Takes in the message that waits, if any.
    pub(super) async fn fetch(&mut self) -> Result<()> {
        if self.is_full(IN_STATUS).await?
            && let Some(bytes) = self.read_whole().await?
        {
            self.sort(&bytes);
        }
        Ok(())
    }

    /// As [`fetch`](Self::fetch), but moves only the message's own bytes.
    ///
    /// A mailbox can be read from its start any number of times, so every step can be repeated if
    /// its frame is lost. The length comes first, since Wireshark takes a part of a message for a
    /// malformed one.
    pub(super) async fn fetch_short(&mut self) -> Result<()> {
        if self.moves_whole() {
            return self.fetch().await;
        }
        let (esc, MailboxLayout { in_start, in_len, .. }) = (&self.device.esc, self.layout);
        let read = async |len| {
            let [reply] = esc.unchecked([Request::Read { register: in_start, len }]).await?;
            Ok::<_, crate::Error>((reply.working_counter != 0).then_some(reply.data))
        };
        let Some(length) = read(2).await? else { return Ok(()) };
        let len = esc.decode::<u16>(&length)?.saturating_add(HEADER_LEN as u16);
        if len >= in_len {
            return self.fetch().await;
        }
        let Some(message) = read(len).await? else { return self.fetch().await };
        self.sort(&message);
        self.free_reply(&message).await
    }

    /// Hands back the mailbox from which `message` has been read, so that it is not read again.
    async fn free_reply(&mut self, message: &[u8]) -> Result<()> {
        let MailboxLayout { in_start, in_len, .. } = self.layout;
        let closing = Request::Read { register: in_start + (in_len - 1), len: 1 };
        for attempt in 0..ATTEMPTS {
            let Ok([reply]) = self.device.esc.once([closing]).await else { continue };
            if reply.working_counter != 0 {
                return Ok(());
            }
            // A lost frame may have closed it. Otherwise the message is still there.
            if let Some(whole) = self.read_whole().await? {
                if !whole.starts_with(message) {
                    self.sort(&whole);
                } else if attempt == 0 {
                    self.fall_back_to_whole();
                }
            }
            return Ok(());
        }
        Err(self.device.esc.silence())
    }

    async fn read_whole(&mut self) -> Result<Option<Vec<u8>>> {
        let read = Request::Read { register: self.layout.in_start, len: self.layout.in_len };
        let Ok([reply]) = self.device.esc.once([read]).await else {
            return self.recover_lost_read().await.map(|()| None);
        };
        Ok((reply.working_counter != 0).then_some(reply.data))
    }

    /// After a lost read, has the device put back the last message that it saw read.
    async fn recover_lost_read(&mut self) -> Result<()> {
        // A full mailbox holds the same message or the next. Only counters can tell which.
        if self.state.last_reply_counter == 0 && self.is_full(IN_STATUS).await? {
            return Ok(());
        }
        let esc = &self.device.esc;
        let toggled = esc.read::<u8>(IN_ACTIVATE).await? ^ SyncManager::REPEAT;
        esc.write(IN_ACTIVATE, &[toggled]).await?;
        self.state.may_repeat = true;
        let mut poller = esc.poller(REPEAT_LIMIT);
        while poller.again().await {
            if (esc.read::<u8>(IN_ACTIVATE + 1).await? ^ toggled) & SyncManager::REPEAT == 0 {
                return Ok(());
            }
        }
        // Some firmware serves nothing while a request to repeat stands.
        esc.write(IN_ACTIVATE, &[toggled ^ SyncManager::REPEAT]).await?;
        self.device
            .warn("cannot repeat a mailbox reply, and a frame that may have held one was lost");
        Ok(())
    }
}
