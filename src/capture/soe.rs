//! One device's SoE traffic, with its fragments put together.

use super::{EventKind, mailbox::MOST_SHOWN};
use crate::wire::{
    mailbox::soe::{Opcode, Soe, element},
    reader, text,
};

/// The start of a value, and its length so far.
#[derive(Default)]
struct Data(Vec<u8>, usize);

impl Data {
    fn extend(&mut self, more: &[u8]) {
        self.0.extend(more.iter().take(MOST_SHOWN - self.0.len()));
        self.1 += more.len();
    }

    fn text(&self) -> String {
        match *self {
            Self(ref bytes, len @ (1 | 2 | 4)) => {
                format!("{0} (0x{0:01$X})", reader::unsigned(bytes), 2 * len)
            }
            Self(ref bytes, ..=MOST_SHOWN) => format!("bytes {}", text::to_hex(bytes)),
            Self(ref bytes, len) => format!("bytes {}... ({len} bytes)", text::to_hex(bytes)),
        }
    }
}

#[derive(Default)]
pub(super) struct SoeTraffic {
    written: Data,
    read: Data,
}

impl SoeTraffic {
    /// What is worth telling of `message`.
    pub fn note(&mut self, message: Soe<'_>) -> Option<(EventKind, String)> {
        let Soe { opcode, address, elements, data, incomplete, .. } = message;
        let names = (0..8).filter(|bit| elements >> bit & 1 != 0).map(|bit| element::NAMES[bit]);
        let subject = match elements {
            element::VALUE | 0 => address.to_string(),
            _ => format!("the {} of {address}", Vec::from_iter(names).join(", ")),
        };
        let what = match opcode {
            Opcode::Read => {
                *self = Self::default();
                return None;
            }
            Opcode::Write => {
                self.written.extend(data);
                return None;
            }
            Opcode::ReadReply if message.failed => format!("read {subject}"),
            Opcode::ReadReply => {
                self.read.extend(data);
                let whole = (!incomplete).then(|| std::mem::take(&mut self.read))?;
                format!("read {subject} = {}", whole.text())
            }
            Opcode::WriteReply => {
                format!("write {subject} = {}", std::mem::take(&mut self.written).text())
            }
            Opcode::Notification => format!("notification about {address}"),
            Opcode::Emergency => {
                let bytes = text::to_hex(&data[..data.len().min(MOST_SHOWN)]);
                return Some((EventKind::Emergency, format!("SoE emergency, data {bytes}")));
            }
        };
        Some(match message.error() {
            Some(error) => (EventKind::Abort, format!("SoE {what} is refused: {error}")),
            None => (EventKind::Mailbox, format!("SoE {what}")),
        })
    }
}
