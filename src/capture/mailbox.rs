//! One device's mailbox traffic: SDO transfers put together, and all else by name.

use std::collections::HashMap;

use super::{EventKind, eoe, events::EventList, soe::SoeTraffic};
use crate::{
    Emergency, ObjectId,
    esi::Dictionary,
    wire::{
        diagnosis::{Diagnosis, FIRST_MESSAGE, HISTORY},
        mailbox::{
            MailboxError, Message, Protocol,
            coe::{Coe, Initiate, SdoAddress},
            eoe::Eoe,
            foe::Foe,
            soe::Soe,
        },
        reader, text,
    },
};

/// How much of a value is kept and shown.
pub(super) const MOST_SHOWN: usize = 64;
/// How many objects are watched for being polled.
const MOST_POLLED: usize = 1024;

/// An SDO transfer that has begun.
struct Transfer {
    target: SdoAddress,
    size: u32,
    /// The start of the value.
    data: Vec<u8>,
    moved: u64,
}

impl Transfer {
    fn new(Initiate { target, size, data }: Initiate) -> Self {
        let mut transfer = Self { target, size, data: Vec::new(), moved: 0 };
        transfer.extend(data);
        transfer
    }

    fn extend(&mut self, data: &[u8]) {
        self.moved += data.len() as u64;
        let room = MOST_SHOWN.min(self.size as usize).saturating_sub(self.data.len());
        self.data.extend(data.iter().take(room));
    }

    fn is_whole(&self) -> bool {
        self.moved >= self.size.into()
    }

    fn text(&self, dictionary: Option<&Dictionary>) -> String {
        let (SdoAddress { object, complete }, data) = (self.target, &self.data);
        let entry = dictionary.and_then(|known| known.entry(object)).filter(|_| !complete);
        let typed = entry.and_then(|entry| entry.data_type.decode(data));
        let letters = text::device_string(data);
        let is_text =
            letters.len() > 2 && letters.bytes().all(|byte| (b' '..=b'~').contains(&byte));
        let is_message = object.index == HISTORY && object.subindex >= FIRST_MESSAGE && !complete;
        if let Some(message) = Diagnosis::parse(data).ok().filter(|it| is_message && it.code != 0) {
            return format!("{object} = the diagnosis message \"{}\"", message.in_words(|_| None));
        }
        let value = match (typed, data.len()) {
            (_, len @ (1 | 2 | 4))
                if !complete && entry.is_none_or(|e| e.data_type.range().is_some()) =>
            {
                let raw = reader::unsigned(data);
                let number = entry.and_then(|entry| entry.data_type.decode(data)?.as_integer());
                format!("{} (0x{raw:0digits$X})", number.unwrap_or(raw.into()), digits = 2 * len)
            }
            (Some(typed), _) if !is_text => typed.to_string(),
            _ if is_text && !complete => format!("\"{letters}\""),
            _ => format!("bytes {}", text::to_hex(data)),
        };
        let more = if self.size as usize > data.len() {
            format!("... ({} bytes)", self.size)
        } else {
            String::new()
        };
        let whole = if complete { " and on" } else { "" };
        format!("{}{whole} = {value}{more}", object_text(object, dictionary))
    }
}

fn object_text(object: ObjectId, dictionary: Option<&Dictionary>) -> String {
    let entry = dictionary.and_then(|dictionary| dictionary.entry(object));
    entry.map_or_else(|| object.to_string(), |entry| format!("{object} {}", entry.name))
}

#[derive(Default)]
pub(super) struct Mailbox {
    /// The last message each way, to tell a repeat by.
    last: [Vec<u8>; 2],
    download: Option<Transfer>,
    upload: Option<Transfer>,
    soe: SoeTraffic,
    /// The last value read of each object, and its event.
    polled: HashMap<ObjectId, (String, usize)>,
}

impl Mailbox {
    pub fn note(
        &mut self,
        device: Option<usize>,
        bytes: &[u8],
        to_device: bool,
        dictionary: Option<&Dictionary>,
        events: &mut EventList,
    ) {
        let Some(message) = Message::parse(bytes).ok().filter(|it| !it.payload.is_empty()) else {
            return;
        };
        let (whole, last) = (message.emit(), &mut self.last[usize::from(to_device)]);
        if std::mem::replace(last, whole) == *last && message.counter != 0 {
            return;
        }
        let news = match message.protocol {
            Protocol::COE => {
                Coe::parse(message.payload).ok().and_then(|coe| self.coe(coe, dictionary))
            }
            Protocol::FOE => Foe::parse(message.payload).ok().and_then(foe_news),
            Protocol::ERROR => (MailboxError::parse(message.payload).ok())
                .map(|error| (EventKind::Abort, format!("a request is refused: {error}"), None)),
            Protocol::SOE => (Soe::parse(message.payload).ok())
                .and_then(|it| self.soe.note(it))
                .map(|(kind, text)| (kind, text, None)),
            Protocol::EOE => (Eoe::parse(message.payload).ok())
                .and_then(|it| eoe::news(it, to_device))
                .map(|(kind, text)| (kind, text, None)),
            Protocol(code) => [(1, "AoE"), (15, "VoE")]
                .iter()
                .find(|known| known.0 == code)
                .map(|(_, name)| (EventKind::Mailbox, format!("an {name} message"), None)),
        };
        let Some((kind, text, read)) = news else { return };
        match read.and_then(|object| self.polled.get(&object)) {
            Some((before, at)) if *before == text => events.repeat(*at),
            _ => {
                let at = events.add(device, kind, text.clone());
                if let Some((object, at)) = read.zip(at).filter(|_| self.polled.len() < MOST_POLLED)
                {
                    self.polled.insert(object, (text, at));
                }
            }
        }
    }

    /// What is worth telling of `message`, and the object if it completes a read.
    fn coe(&mut self, message: Coe, dictionary: Option<&Dictionary>) -> Option<News> {
        match message {
            Coe::Download(initiate) => self.download = Some(Transfer::new(initiate)),
            Coe::DownloadSegment(segment) => self.download.as_mut()?.extend(segment.data),
            Coe::DownloadReply(_) | Coe::DownloadSegmentReply { .. } => {
                let done = self.download.take_if(|transfer| transfer.is_whole())?;
                self.polled.remove(&done.target.object);
                return Some((EventKind::Sdo, format!("write {}", done.text(dictionary)), None));
            }
            Coe::Upload(_) => (self.download, self.upload) = (None, None),
            Coe::UploadSegment { .. } => {}
            Coe::UploadReply(initiate) => self.upload = Some(Transfer::new(initiate)),
            Coe::UploadSegmentReply(segment) => self.upload.as_mut()?.extend(segment.data),
            Coe::Abort { object, code } => {
                self.upload = None;
                let what = match self.download.take() {
                    Some(transfer) => format!("write {}", transfer.text(dictionary)),
                    None => format!("read {}", object_text(object, dictionary)),
                };
                return Some((EventKind::Abort, format!("{what} is aborted: {code}"), None));
            }
            Coe::Emergency(Emergency { code, register, data }) => {
                let data = text::to_hex(&data);
                let text =
                    format!("emergency 0x{code:04X}, error register 0x{register:02X}, data {data}");
                return Some((EventKind::Emergency, text, None));
            }
            Coe::Information(_) => {
                return Some((EventKind::Mailbox, "an SDO Information message".into(), None));
            }
        }
        let done = self.upload.take_if(|transfer| transfer.is_whole())?;
        Some((EventKind::Sdo, format!("read {}", done.text(dictionary)), Some(done.target.object)))
    }
}

type News = (EventKind, String, Option<ObjectId>);

fn foe_news(message: Foe) -> Option<News> {
    let shown =
        |bytes: &[u8]| text::printable(&text::device_string(&bytes[..bytes.len().min(MOST_SHOWN)]));
    let (kind, text) = match message {
        Foe::Read { name, .. } => (EventKind::Mailbox, format!("FoE read of `{}`", shown(name))),
        Foe::Write { name, .. } => (EventKind::Mailbox, format!("FoE write of `{}`", shown(name))),
        Foe::Data { .. } => (EventKind::Mailbox, "an FoE data packet".to_owned()),
        Foe::Error { code, text } => {
            (EventKind::Abort, format!("FoE ends: {code} {}", shown(text)))
        }
        Foe::Ack { .. } | Foe::Busy { .. } => return None,
    };
    Some((kind, text.trim_end().to_owned(), None))
}
