//! What the master remembers of a device's mailbox, and forgets when the device goes to INIT.

use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    time::Duration,
};

use super::{Device, poll::Usual};
use crate::{
    link::Time,
    sii::MailboxLayout,
    wire::{
        ObjectId,
        mailbox::{Message, Protocol},
    },
};

/// Beyond this many unread messages of one protocol, the oldest is dropped.
const MOST_QUEUED: usize = 64;
/// After this many silences in a row, a service is taken to be dead.
const MOST_SILENCES: u32 = 8;

#[derive(Debug, Default)]
pub(in crate::master) struct MailboxState {
    /// As read from the device's sync managers, whoever set them; `None` until then.
    pub layout: Option<MailboxLayout>,
    /// The next request's counter. The first is 0, which no device takes for a repeat.
    pub counter: u8,
    pub last_reply_counter: u8,
    /// A repeat was asked for, so the next message may be one that was read before.
    pub may_repeat: bool,
    /// The controller has been seen to refuse a write into a buffer that is not open.
    pub guards_unopened: bool,
    /// No reply to an abandoned request can be waiting.
    pub clean: bool,
    /// Nor can one still come: every request so far has had its one reply.
    pub in_step: bool,
    pub reply_time: Usual,
    pub slowest_reply: Duration,
    pub inbox: Inbox,
    /// A transfer through the gateway is under way in this protocol, and may go on until then.
    pub reserved: Option<(Protocol, Time)>,
}

/// A message that has been fetched from the device.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(in crate::master) struct Received {
    /// From its header: the station that it is from or for.
    pub address: u16,
    pub payload: Vec<u8>,
}

/// A queue for each protocol, so that no transfer takes another protocol's messages away.
#[derive(Debug, Default)]
pub(in crate::master) struct Inbox(BTreeMap<Protocol, VecDeque<Received>>);

impl Inbox {
    pub fn push(&mut self, message: Message<'_>) {
        let queue = self.0.entry(message.protocol).or_default();
        queue.drain(..(queue.len() + 1).saturating_sub(MOST_QUEUED));
        queue.push_back(Received { address: message.address, payload: message.payload.to_vec() });
    }

    pub fn pop(&mut self, protocol: Protocol) -> Option<Received> {
        self.0.get_mut(&protocol)?.pop_front()
    }

    pub fn has(&self, protocol: Protocol) -> bool {
        self.0.get(&protocol).is_some_and(|queue| !queue.is_empty())
    }

    pub fn clear(&mut self, protocol: Protocol) {
        self.0.remove(&protocol);
    }
}

/// How far a device is on its way through INIT back to PRE-OP. A request that is sent meanwhile
/// would be dropped without an answer, so transfers wait.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::master) enum Restart {
    #[default]
    None,
    /// The ESI's commands for the way down can still be sent.
    Begun,
    MailboxClosed,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::master) enum Question {
    Value(ObjectId),
    CompleteAccess,
    Assignment,
    Description,
}

/// What a device has left unanswered since it was last in INIT.
#[derive(Debug, Default)]
pub(in crate::master) struct Silences {
    questions: BTreeSet<Question>,
    /// Of all questions, until one is answered.
    from_the_start: u32,
    of_descriptions: u32,
    has_answered: bool,
    pub was_silent: bool,
}

impl Silences {
    pub fn rules_out(&self, question: Question) -> bool {
        self.questions.contains(&question) || self.from_the_start >= MOST_SILENCES
    }

    pub fn note_silence(&mut self, question: Question) {
        self.was_silent = true;
        self.from_the_start += u32::from(!self.has_answered);
        self.of_descriptions += u32::from(question == Question::Description);
        if question != Question::Description || self.of_descriptions >= MOST_SILENCES {
            self.questions.insert(question);
        }
    }

    pub fn note_answer(&mut self, question: Question) {
        (self.has_answered, self.from_the_start) = (true, 0);
        if question == Question::Description {
            self.of_descriptions = 0;
        }
    }
}

impl Device {
    /// Lets a running transfer end, then forgets everything, as the device does in INIT.
    pub(in crate::master) async fn close_mailbox(&self) {
        *self.mailbox.lock().await = MailboxState { in_step: true, ..MailboxState::default() };
        self.silences.take();
        if self.restart.get() == Restart::Begun {
            self.restart.set(Restart::MailboxClosed);
        }
    }

    pub(in crate::master) fn is_restarting(&self) -> bool {
        self.restart.get() != Restart::None
    }

    pub(in crate::master) async fn await_restart(&self) {
        while self.is_restarting() {
            self.esc.clock().sleep(Duration::from_millis(1)).await;
        }
    }
}
