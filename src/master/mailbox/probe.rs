//! Asking for what a device need not have. Whatever it answers, garbles or leaves unanswered, only
//! a ring or a device that is gone is an error.

use super::{
    Patience,
    sdo::{Integer, MAX_NUMBERS, MAX_UPLOAD},
};
use crate::{
    ErrorKind, Result,
    master::device::{Device, mailbox_state::Question},
    wire::{
        ObjectId,
        mailbox::coe::{ASSIGNMENTS, SdoAddress},
    },
};

/// How often a question is put while the replies to it are unusable.
const TRIES: usize = 3;

impl From<SdoAddress> for Question {
    fn from(SdoAddress { object, complete }: SdoAddress) -> Self {
        match complete {
            true => Self::CompleteAccess,
            false if ASSIGNMENTS.contains(&object.index) => Self::Assignment,
            false => Self::Value(object),
        }
    }
}

impl Device {
    /// The bytes of a small object, if the device gives them.
    pub async fn probe(&self, target: impl Into<SdoAddress>) -> Result<Option<Vec<u8>>> {
        Ok(self.try_upload_at_most(target.into(), MAX_NUMBERS).await?.ok())
    }

    /// Reads an integer object that the device may not have.
    pub async fn read_optional<T: Integer>(&self, object: ObjectId) -> Result<Option<T>> {
        Ok(self.probe(object).await?.and_then(|bytes| T::from_bytes(&bytes)))
    }

    /// The bytes of an object of any size, or why the device has not given them.
    pub async fn try_upload(&self, object: ObjectId) -> Result<Result<Vec<u8>>> {
        self.try_upload_at_most(object.into(), MAX_UPLOAD).await
    }

    pub(super) async fn try_upload_at_most(
        &self,
        target: SdoAddress,
        limit: u32,
    ) -> Result<Result<Vec<u8>>> {
        self.inquire(target.into(), |patience| self.upload_at_most(target, limit, patience)).await
    }

    /// Puts a question that does no harm if it is repeated. A device that was silent once is not
    /// waited for long again, and is not asked the same again.
    pub(super) async fn inquire<T, F: Future<Output = Result<T>>>(
        &self,
        question: Question,
        ask: impl Fn(Patience) -> F,
    ) -> Result<Result<T>> {
        if self.silences.borrow().rules_out(question) {
            return Ok(Err(self.error(ErrorKind::Timeout, "does not answer for it")));
        }
        let mut tries = 0;
        let error = loop {
            let is_taciturn = self.silences.borrow().was_silent;
            let patience = if is_taciturn || tries > 0 { Patience::Short } else { Patience::Full };
            let heard = self.replies_heard.get();
            let error = match ask(patience).await {
                Err(error) if matches!(error.kind, ErrorKind::Timeout | ErrorKind::Protocol) => {
                    error
                }
                Err(error) if !error.is_misbehaviour() => return Err(error),
                answer => {
                    self.silences.borrow_mut().note_answer(question);
                    return Ok(answer);
                }
            };
            tries += 1;
            if self.replies_heard.get() == heard {
                self.silences.borrow_mut().note_silence(question);
                break error;
            } else if tries == TRIES {
                self.silences.borrow_mut().was_silent |= error.kind == ErrorKind::Timeout;
                break error;
            }
        };
        self.ring_warnings.info(error.summary().into());
        if !self.has_warned_of_silence.replace(true) {
            let summary = error.summary();
            self.ring_warnings.push(format!("{summary}; what it does not give is done without"));
        }
        Ok(Err(error))
    }
}
