//! A device's mailbox: every message arrives once, though frames get lost. Each protocol that it
//! carries has a file here, and a queue for its incoming messages.

mod access;
mod eoe;
mod foe;
mod history;
mod lists;
mod probe;
mod relay;
mod sdo;
mod sdo_info;
mod soe;
mod whole_object;

use std::{cell::Cell, time::Duration};

use futures::lock::MutexGuard;

use self::access::{IN_STATUS, OUT_STATUS};
pub(crate) use self::foe::RemoteFile;
use crate::{
    ErrorKind, Result, config,
    link::Lost,
    master::device::{
        ATTEMPTS, Device, Restart,
        mailbox_state::{MailboxState, Received},
    },
    sii::MailboxLayout,
    wire::{
        mailbox::{self, MailboxError, Message, Protocol, coe::Coe},
        registers::{self, SyncManager},
        text::format_duration,
    },
};

const DEFAULT_LIMIT: Duration = Duration::from_secs(3);
/// What short patience allows beyond a multiple of the device's slowest reply.
const SHORT_LIMIT: Duration = Duration::from_millis(100);
/// A device that never stops sending is given up on after this many waiting messages.
const MOST_WAITING: usize = 64;

/// How long to wait for each reply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Patience {
    /// As long as the device may take.
    Full,
    /// Well beyond what it has taken so far.
    Short,
}

/// Exclusive use of a device's mailbox, for one transfer.
pub(crate) struct Mailbox<'a> {
    pub(super) device: &'a Device,
    pub(super) state: MutexGuard<'a, MailboxState>,
    pub(super) layout: MailboxLayout,
    protocol: Protocol,
    /// What the transfer is, for errors: "a read of 0x1018:1".
    purpose: String,
    /// How long the device may take over each message.
    pub limit: Duration,
    /// The mailbox error that has ended the transfer.
    refusal: Option<Vec<u8>>,
    _user: User<'a>,
}

/// Counts a transfer that has the mailbox or waits for it.
struct User<'a>(&'a Cell<usize>);

impl<'a> User<'a> {
    fn new(count: &'a Cell<usize>) -> Self {
        count.update(|count| count + 1);
        Self(count)
    }
}

impl Drop for User<'_> {
    fn drop(&mut self) {
        self.0.update(|count| count - 1);
    }
}

impl Device {
    /// Waits for the mailbox to be free. The device must be in PRE-OP or above, or in BOOT.
    pub async fn open_mailbox(
        &self,
        protocol: Protocol,
        purpose: String,
        patience: Patience,
    ) -> Result<Mailbox<'_>> {
        loop {
            let mut mailbox = self.lock_mailbox(protocol, purpose.clone(), patience).await?;
            let now = self.esc.clock().now();
            if mailbox.state.reserved.is_none_or(|(own, until)| own != protocol || until <= now) {
                return mailbox.clean_up().await.map(|()| mailbox);
            }
            drop(mailbox);
            self.esc.clock().sleep(Duration::from_millis(1)).await;
        }
    }

    /// As [`open_mailbox`](Self::open_mailbox), but whoever has reserved it and whatever waits in it.
    async fn lock_mailbox(
        &self,
        protocol: Protocol,
        purpose: String,
        patience: Patience,
    ) -> Result<Mailbox<'_>> {
        let _user = User::new(&self.mailbox_users);
        let mut state = self.mailbox.lock().await;
        while self.restart.get() == Restart::MailboxClosed {
            drop(state);
            self.await_restart().await;
            state = self.mailbox.lock().await;
        }
        let layout = match state.layout {
            Some(layout) => layout,
            None => *state.layout.insert(self.read_mailbox_layout(&purpose).await?),
        };
        let full = self.timeouts().mailbox_response.unwrap_or_default().max(DEFAULT_LIMIT);
        let limit = match patience {
            Patience::Full => full,
            Patience::Short => full.min(SHORT_LIMIT + 4 * state.slowest_reply),
        };
        Ok(Mailbox { device: self, state, layout, protocol, purpose, limit, refusal: None, _user })
    }

    /// Fails with `lack` unless the device `speaks` a protocol.
    fn require_protocol(&self, speaks: bool, lack: &str) -> Result<()> {
        self.require_usable()?;
        if speaks { Ok(()) } else { Err(self.error(ErrorKind::Refused, lack)) }
    }

    /// The mailbox that its first two sync managers are set to, whoever has set them.
    pub async fn mailbox_in_force(&self) -> Result<Option<MailboxLayout>> {
        let bytes = self.esc.read_bytes(registers::sync_manager(0), 16).await?;
        let [out, back]: [SyncManager; 2] =
            [self.esc.decode(&bytes)?, self.esc.decode(&bytes[8..])?];
        let layout = MailboxLayout {
            out_start: out.start,
            out_len: out.length,
            in_start: back.start,
            in_len: back.length,
        };
        Ok([out, back].iter().all(|sm| sm.is_enabled() && sm.is_mailbox()).then_some(layout))
    }

    async fn read_mailbox_layout(&self, purpose: &str) -> Result<MailboxLayout> {
        self.mailbox_in_force().await?.filter(config::mailbox::can_work).ok_or_else(|| {
            self.error(ErrorKind::Refused, format_args!("has no working mailbox for {purpose}"))
                .hint("`ecatctl state init` makes the next command set it up afresh")
        })
    }

    /// Collects the emergencies that wait in the mailbox. A transfer in progress does so itself, and
    /// so does the tunnel.
    pub async fn collect_emergencies(&self) -> Result<()> {
        let is_idle = |state: &MutexGuard<'_, MailboxState>| {
            !self.is_tunnelled.get()
                && state.reserved.is_none_or(|it| it.1 <= self.esc.clock().now())
        };
        match self.mailbox.try_lock().filter(is_idle) {
            Some(mut state) => state.clean = false,
            None => return Ok(()),
        }
        self.open_mailbox(Protocol::COE, "collecting emergencies".to_owned(), Patience::Full)
            .await
            .map(drop)
    }
}

impl Mailbox<'_> {
    /// The longest payload that can be sent.
    pub fn capacity(&self) -> usize {
        usize::from(self.layout.out_len) - mailbox::HEADER_LEN
    }

    /// The longest payload that can be received.
    pub fn reply_capacity(&self) -> usize {
        usize::from(self.layout.in_len) - mailbox::HEADER_LEN
    }

    /// Whether the next reply can only be to the next request.
    pub fn is_in_step(&self) -> bool {
        self.state.in_step
    }

    /// Sends a request and waits for the first message of its protocol that `accept` takes.
    pub async fn transact<T>(
        &mut self,
        payload: &[u8],
        mut accept: impl FnMut(&[u8]) -> Option<T>,
    ) -> Result<T> {
        let counter = self.state.counter;
        let message = self.next_message(payload)?;
        // Else the sync manager or a missing reply must show that a lost frame was lost on its way out.
        let ignores_repeats = self.ignores_repeat_of(counter);
        let mut copies = 0;
        for _ in 0..ATTEMPTS {
            let can_tell = !ignores_repeats && self.open_request().await?;
            let delivered = self.put(&message).await?.is_ok();
            if !delivered && can_tell && self.is_still_open().await? {
                continue;
            }
            copies += 1;
            if copies == 1 {
                // Only what comes from here on can be its reply.
                for protocol in [self.protocol, Protocol::ERROR] {
                    self.state.inbox.clear(protocol);
                }
            }
            let limit = if !delivered && ignores_repeats { Duration::ZERO } else { self.limit };
            if let Some(reply) = self.wait_for(limit, &mut accept).await? {
                self.state.in_step = copies == 1 || ignores_repeats;
                return Ok(reply);
            }
            let consumed = !self.is_full(OUT_STATUS).await?;
            if delivered || !consumed && !ignores_repeats {
                let fate = if consumed { "was taken" } else { "is still in its mailbox" };
                return Err(self
                    .unanswered()
                    .detail(format_args!("the request, with counter {counter}, {fate}")));
            }
        }
        Err(self.device.esc.silence())
    }

    /// Waits for a further message that `accept` takes, with no new request.
    pub async fn receive<T>(&mut self, mut accept: impl FnMut(&[u8]) -> Option<T>) -> Result<T> {
        self.wait_for(self.limit, &mut accept).await?.ok_or_else(|| self.unanswered())
    }

    /// Sends a message that gets no reply. It arrives twice only if its frame is lost and neither the
    /// firmware nor the sync manager can tell a repeat.
    pub async fn send(&mut self, payload: &[u8]) -> Result<()> {
        let ignores_repeats = self.ignores_repeat_of(self.state.counter);
        let message = self.next_message(payload)?;
        for _ in 0..ATTEMPTS {
            let can_tell = !ignores_repeats && self.open_request().await?;
            if self.put(&message).await?.is_ok() || can_tell && !self.is_still_open().await? {
                return Ok(());
            }
        }
        Err(self.device.esc.silence())
    }

    fn ignores_repeat_of(&self, counter: u8) -> bool {
        counter != 0 && self.device.sources().layouts().any(|layout| layout.mailbox_repeat)
    }

    fn unanswered(&self) -> crate::Error {
        let what =
            format!("did not answer {} within {}", self.purpose, format_duration(self.limit));
        self.device.error(ErrorKind::Timeout, what).hint("`ecatctl state init` resets its mailbox")
    }

    fn next_message(&mut self, payload: &[u8]) -> Result<Vec<u8>> {
        if payload.len() > self.capacity() {
            let what = format!(
                "has a mailbox of {} bytes, too small for {}",
                self.layout.out_len, self.purpose
            );
            return Err(self.device.error(ErrorKind::Refused, what));
        }
        let counter = self.state.counter;
        self.state.counter = mailbox::next_counter(counter);
        Ok(Message { address: 0, protocol: self.protocol, counter, payload }.emit())
    }

    /// Writes `message` once the mailbox is empty.
    async fn put(&mut self, message: &[u8]) -> Result<Result<(), Lost>> {
        let device = self.device;
        let mut poller = device.esc.poller(self.limit);
        (self.state.clean, self.state.in_step) = (false, false);
        loop {
            match self.write(message, poller.polls > 0).await {
                Ok(false) => {}
                outcome => return Ok(outcome.map(drop)),
            }
            // Firmware takes no request while it cannot get rid of its own messages. This also fails
            // if the device is gone, which looks the same as a full mailbox.
            self.fetch().await?;
            if !poller.again().await {
                return Err(self
                    .unanswered()
                    .detail("its mailbox stays full, so the request was never delivered"));
            }
        }
    }

    async fn wait_for<T>(
        &mut self,
        limit: Duration,
        accept: &mut impl FnMut(&[u8]) -> Option<T>,
    ) -> Result<Option<T>> {
        let device = self.device;
        let mut poller = device.esc.poller(limit).expecting(&self.state.reply_time);
        let started = device.esc.clock().now();
        self.state.clean = false;
        while poller.again().await {
            let protocol = self.protocol;
            if !self.state.inbox.has(protocol) && !self.state.inbox.has(Protocol::ERROR) {
                // Now and then the status is read too, which shows a device that is gone.
                match poller.polls.is_multiple_of(8) {
                    true => self.fetch().await?,
                    false => self.fetch_short().await?,
                }
            }
            let Some(Received { address, payload }) = self.state.inbox.pop(protocol) else {
                let Some(Received { payload, .. }) = self.state.inbox.pop(Protocol::ERROR) else {
                    continue;
                };
                let why = MailboxError::parse(&payload)
                    .map_or_else(|cause| cause.to_string(), |error| error.to_string());
                self.refusal = Some(payload);
                return Err(device
                    .error(ErrorKind::Refused, format_args!("refused {}: {why}", self.purpose)));
            };
            if let Some(reply) = accept(&payload) {
                self.state.clean = true;
                // Ethernet frames ahead of a reply say nothing of how long the device takes.
                if !self.state.inbox.has(Protocol::EOE) {
                    self.state.reply_time.learn(&poller);
                }
                let took = device.esc.clock().now() - started;
                self.state.slowest_reply = self.state.slowest_reply.max(took);
                return Ok(Some(reply));
            }
            device.ring_warnings.debug(format!(
                "{device} sent a message of protocol {}, with address 0x{address:04X}, that nobody waits for",
 protocol.0
            ));
        }
        Ok(None)
    }

    /// Empties the mailbox of what earlier transfers or the device itself left there.
    async fn clean_up(&mut self) -> Result<()> {
        for _ in 0..if self.state.clean { 0 } else { MOST_WAITING } {
            if !self.is_full(IN_STATUS).await? {
                break;
            }
            self.fetch().await?;
            // The firmware needs a moment to put the next one in.
            self.device.esc.clock().sleep(Duration::from_millis(1)).await;
        }
        self.state.clean = true;
        Ok(())
    }

    /// Keeps an emergency and drops a repeat; queues any other message.
    pub(super) fn sort(&mut self, bytes: &[u8]) {
        let heard = || self.device.replies_heard.update(|count| count + 1);
        let message = match Message::parse(bytes) {
            Ok(message) => message,
            Err(cause) => {
                self.device.warn(format_args!("sent a message that was set aside: {cause}"));
                heard();
                return;
            }
        };
        let previous = std::mem::replace(&mut self.state.last_reply_counter, message.counter);
        if std::mem::take(&mut self.state.may_repeat)
            && message.counter == previous
            && previous != 0
        {
            return;
        }
        if let (Protocol::COE, Ok(Coe::Emergency(emergency))) =
            (message.protocol, Coe::parse(message.payload))
        {
            self.device.keep_emergency(emergency);
            return;
        }
        if message.protocol != Protocol::EOE {
            heard();
        }
        self.state.inbox.push(message);
    }
}
