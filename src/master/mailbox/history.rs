//! What a device says of its own troubles: its diagnosis history, or an SoE drive's message.

use std::time::Duration;

use crate::{
    Error, Result,
    master::device::Device,
    wire::{
        ObjectId,
        diagnosis::{
            ACKNOWLEDGED, CAPACITY, Diagnosis, FIRST_MESSAGE, FLAGS, HISTORY, NEWEST, OVERRUN,
        },
        idn::Idn,
        mailbox::soe::element,
        reader,
    },
};

/// How many messages an error, `doctor` and the monitor show.
const NEWEST_SHOWN: usize = 3;
/// The monitor's messages may be this old.
const GLANCE_LIFETIME: Duration = Duration::from_secs(1);
/// In an SoE status word: a class 1 error has shut the drive down.
const SHUT_DOWN: u64 = 1 << 13;

/// A part of a diagnosis history.
#[derive(Debug, Clone, Default)]
pub(crate) struct History {
    /// The subindex of the newest message; 0 if there is none.
    pub newest: u8,
    /// The newest first.
    pub messages: Vec<Diagnosis>,
    /// How many of those have not been acknowledged.
    pub new: usize,
    pub has_lost_some: bool,
}

impl Device {
    /// Up to `most` messages; `None` if it has no history. Its mailbox must work.
    pub async fn history(&self, most: usize) -> Result<Option<History>> {
        if !self.has_coe() {
            return Ok(None);
        }
        let Some(newest) = self.read_optional::<u8>(NEWEST).await? else { return Ok(None) };
        if newest < FIRST_MESSAGE {
            return Ok(Some(History::default()));
        }
        let capacity = self.read_optional::<u8>(CAPACITY).await?.unwrap_or(0);
        let acknowledged = self.read_optional::<u8>(ACKNOWLEDGED).await?.unwrap_or(0);
        let flags = self.read_optional::<u16>(FLAGS).await?.unwrap_or(0);
        let mut history =
            History { newest, has_lost_some: flags & OVERRUN != 0, ..History::default() };
        let older = (newest..=capacity.saturating_add(FIRST_MESSAGE - 1)).skip(1).rev();
        let mut is_new = true;
        for subindex in (FIRST_MESSAGE..=newest).rev().chain(older).take(most) {
            is_new &= subindex != acknowledged;
            let bytes = self.probe(ObjectId::new(HISTORY, subindex)).await?.unwrap_or_default();
            // A place that has never been used is empty, all zeros, or refused.
            if bytes.iter().all(|&byte| byte == 0) {
                break;
            }
            match Diagnosis::parse(&bytes) {
                Ok(message) => history.messages.push(message),
                Err(cause) => self.warn(format_args!("has 0x10F3:{subindex} left out: {cause}")),
            }
            history.new = if is_new { history.messages.len() } else { history.new };
        }
        Ok(Some(history))
    }

    /// Its newest messages that have not been acknowledged, unless its ESI says that it has none.
    pub async fn news(&self) -> Result<Vec<Diagnosis>> {
        if !self.sources().may_have(NEWEST) || self.lacks_history.get() {
            return Ok(Vec::new());
        }
        let history = self.history(NEWEST_SHOWN).await?;
        self.lacks_history.set(history.is_none());
        let History { mut messages, new, .. } = history.unwrap_or_default();
        messages.truncate(new);
        Ok(messages)
    }

    /// As [`news`](Self::news), for one who asks many times a second.
    pub async fn recent_news(&self) -> Vec<Diagnosis> {
        let now = self.esc.clock().now();
        if self.glance.borrow().0.is_none_or(|at| now - at >= GLANCE_LIFETIME) {
            self.glance.borrow_mut().0 = Some(now);
            if let Ok(news) = self.news().await {
                self.glance.borrow_mut().1 = news;
            }
        }
        self.glance.borrow().1.clone()
    }

    /// A message's text, by the device's ESI.
    pub fn diagnosis_in_words(&self, message: &Diagnosis) -> String {
        let texts = self.description().map_or(&[][..], |esi| &esi.diag_messages);
        message.in_words(|id| {
            let found = texts.iter().find(|(own, text)| *own == u32::from(id) && !text.is_empty());
            found.map(|(_, text)| text.as_str())
        })
    }

    /// The SoE drives that have shut down, each with its diagnostic message.
    pub async fn soe_errors(&self) -> Result<Vec<(u8, String)>> {
        let mut errors = Vec::new();
        for drive in (0..self.sources().soe_drives()).filter(|_| self.has_soe()) {
            let status = self.probe_idn(Idn::STATUS_WORD.on(drive), element::VALUE).await?;
            if status.is_some_and(|word| reader::unsigned(&word) & SHUT_DOWN != 0) {
                let text = self.idn_text(Idn::DIAGNOSTIC_MESSAGE.on(drive), element::VALUE).await?;
                errors.push((drive, text.unwrap_or_else(|| "see S-0-0011".into())));
            }
        }
        Ok(errors)
    }

    /// Adds what the device itself says to an error of its own. Its mailbox must work.
    pub(in crate::master) async fn with_own_account(&self, mut error: Error) -> Error {
        for message in self.news().await.unwrap_or_default().iter().filter(|it| it.kind > 0) {
            let text = self.diagnosis_in_words(message);
            error = error.detail(format_args!("its diagnosis history says: {text}"));
        }
        for (drive, text) in self.soe_errors().await.unwrap_or_default() {
            error = error.detail(format_args!("its drive {drive} says: {text}"));
        }
        error
    }
}
