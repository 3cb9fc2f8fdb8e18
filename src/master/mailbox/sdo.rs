//! SDO transfers: expedited, normal and segmented, both ways.

use super::{Mailbox, Patience};
use crate::{
    Error, ErrorKind, Result,
    master::device::Device,
    wire::{
        AbortCode, ObjectId,
        mailbox::{
            Protocol,
            coe::{Coe, INITIATE_LEN, Initiate, SEGMENT_HEADER_LEN, SdoAddress, Segment},
        },
        text,
    },
};

/// The largest object that is read, whatever size a device announces.
pub(super) const MAX_UPLOAD: u32 = 16 << 20;
/// The same for a number, or a list of at most 255 of them.
pub(super) const MAX_NUMBERS: u32 = 1024;

/// An integer as an object holds it.
pub(crate) trait Integer: Sized {
    fn from_bytes(bytes: &[u8]) -> Option<Self>;
    fn to_bytes(self) -> Vec<u8>;
}

macro_rules! integers {
    ($($name:ty)*) => {$(
        impl Integer for $name {
            /// Extra bytes are ignored: some devices give no size, and so send four.
            fn from_bytes(bytes: &[u8]) -> Option<Self> {
                bytes.first_chunk().copied().map(Self::from_le_bytes)
            }

            fn to_bytes(self) -> Vec<u8> {
                self.to_le_bytes().to_vec()
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 i8 i16 i32 i64);

impl Device {
    /// Reads an integer object.
    pub async fn read<T: Integer>(&self, object: ObjectId) -> Result<T> {
        let bytes = self.upload_at_most(object.into(), MAX_NUMBERS, Patience::Full).await?;
        T::from_bytes(&bytes).ok_or_else(|| {
            let what = format!(
                "sent {} bytes for {object}, where {} are needed",
                bytes.len(),
                size_of::<T>()
            );
            self.error(ErrorKind::Protocol, what)
        })
    }

    /// Writes an integer object.
    pub async fn write(&self, object: ObjectId, value: impl Integer) -> Result<()> {
        self.download(object, &value.to_bytes()).await
    }

    /// Reads an object's bytes.
    pub async fn upload(&self, target: impl Into<SdoAddress>) -> Result<Vec<u8>> {
        self.upload_at_most(target.into(), MAX_UPLOAD, Patience::Full).await
    }

    pub(super) async fn upload_at_most(
        &self,
        target: SdoAddress,
        limit: u32,
        patience: Patience,
    ) -> Result<Vec<u8>> {
        let purpose = format!("a read of {}", self.describe(target.object));
        let mut transfer = self.begin(target.object, purpose, patience).await?;
        let (size, mut data) = transfer
            .exchange(Coe::Upload(target), |reply| match reply {
                Coe::UploadReply(first) if concerns(first.target, target) => {
                    Some((first.size, first.data.to_vec()))
                }
                _ => None,
            })
            .await?;
        if size > limit {
            let why = format!("it announced {size} bytes, and the limit is {limit}");
            return Err(transfer.broken(&why));
        }
        let (mut toggle, mut is_over) = (false, data.len() >= size as usize);
        while !is_over {
            // Where the data fills its last segment, an empty one may be what ends it.
            let was_whole = data.len() >= size as usize;
            let (answered, last, part) = transfer
                .exchange(Coe::UploadSegment { toggle }, |reply| match reply {
                    Coe::UploadSegmentReply(segment) => {
                        Some((segment.toggle, segment.last, segment.data.to_vec()))
                    }
                    _ => None,
                })
                .await?;
            transfer.check_toggle(toggle, answered)?;
            data.extend(&part);
            if last && data.len() < size as usize || !last && (was_whole || part.is_empty()) {
                let why = format!(
                    "it announced {size} bytes, but its segments disagree after {}",
                    data.len()
                );
                return Err(transfer.broken(&why));
            }
            (toggle, is_over) = (!toggle, last);
        }
        data.truncate(size as usize);
        Ok(data)
    }

    /// Writes an object's bytes.
    pub async fn download(&self, target: impl Into<SdoAddress>, data: &[u8]) -> Result<()> {
        let target = target.into();
        let purpose = format!(
            "a write of {} to {}",
            self.describe_value(target.object, data),
            self.describe(target.object)
        );
        let size = u32::try_from(data.len())
            .map_err(|_| Error::usage(format!("{purpose} is too long for an SDO")))?;
        let mut transfer = self.begin(target.object, purpose, Patience::Full).await?;
        let capacity = transfer.mailbox.capacity();
        let in_first =
            if data.len() <= 4 { data.len() } else { data.len().min(capacity - INITIATE_LEN) };
        let (first, rest) = data.split_at(in_first);
        let confirms = |reply: Coe<'_>| {
            matches!(reply, Coe::DownloadReply(of) if concerns(of, target)).then_some(())
        };
        transfer.exchange(Coe::Download(Initiate { target, size, data: first }), confirms).await?;
        let segments = rest.chunks(capacity - SEGMENT_HEADER_LEN);
        let count = segments.len();
        for (number, data) in segments.enumerate() {
            let segment = Segment { toggle: number % 2 == 1, last: number + 1 == count, data };
            let answered = transfer
                .exchange(Coe::DownloadSegment(segment), |reply| match reply {
                    Coe::DownloadSegmentReply { toggle } => Some(toggle),
                    _ => None,
                })
                .await?;
            transfer.check_toggle(segment.toggle, answered)?;
        }
        Ok(())
    }

    /// Fails unless the device speaks CoE.
    pub fn require_coe(&self) -> Result<()> {
        self.require_usable()?;
        if self.has_coe() {
            return Ok(());
        }
        let error =
            self.error(ErrorKind::Refused, "has no object dictionary: it does not speak CoE");
        let has_mailbox = self.sources().layouts().any(|layout| layout.mailbox.is_some());
        Err(match self.wishes().coe {
            Some(_) => error.detail("the machine file says so, with coe = false"),
            None if has_mailbox => error
                .detail("it has a mailbox, but its EEPROM or ESI file declares no CoE")
                .hint("if that is wrong, put coe = true under its [[device]] in the machine file"),
            None => error,
        })
    }

    async fn begin(
        &self,
        object: ObjectId,
        purpose: String,
        patience: Patience,
    ) -> Result<Transfer<'_>> {
        self.require_coe()?;
        Ok(Transfer {
            device: self,
            mailbox: self.open_mailbox(Protocol::COE, purpose.clone(), patience).await?,
            object,
            purpose,
        })
    }

    /// `0x6064:0`, with its name if the ESI has one.
    fn describe(&self, object: ObjectId) -> String {
        match self.esi.as_ref().and_then(|esi| esi.dictionary.entry(object)) {
            Some(entry) if !entry.name.is_empty() => {
                format!("{object} ({})", text::printable(&entry.name))
            }
            _ => object.to_string(),
        }
    }

    fn describe_value(&self, object: ObjectId, data: &[u8]) -> String {
        let entry = self.esi.as_ref().and_then(|esi| esi.dictionary.entry(object));
        let number = entry.and_then(|entry| entry.data_type.decode(data)?.as_integer());
        let is_mapping = (0x1600..0x1C30).contains(&object.index) && object.subindex != 0;
        match (number, data.len()) {
            (Some(number), _) if !is_mapping => number.to_string(),
            (_, len @ 1..=4) => format!("0x{:01$X}", crate::wire::reader::unsigned(data), 2 * len),
            (_, len) => format!("{len} bytes"),
        }
    }
}

/// Whether a reply names what was asked for. For a whole object, devices differ on the subindex.
fn concerns(reply: SdoAddress, request: SdoAddress) -> bool {
    reply.object == request.object || request.complete && reply.object.index == request.object.index
}

struct Transfer<'a> {
    device: &'a Device,
    mailbox: Mailbox<'a>,
    object: ObjectId,
    purpose: String,
}

impl Transfer<'_> {
    /// Sends `request` and waits for an abort or for the reply that `accept` takes.
    async fn exchange<T>(
        &mut self,
        request: Coe<'_>,
        accept: impl Fn(Coe<'_>) -> Option<T>,
    ) -> Result<T> {
        let index = self.object.index;
        let is_segment = matches!(request, Coe::UploadSegment { .. } | Coe::DownloadSegment(_));
        // Aborts often name no object, or a part of its index. That matters only while one could
        // be left over from an earlier request.
        let takes_any = is_segment || self.mailbox.is_in_step();
        let is_ours = |named: u16| takes_any || [index, index & 0xFF00, 0].contains(&named);
        let sort = |payload: &[u8]| match Coe::parse(payload).ok()? {
            Coe::Abort { object, code } if is_ours(object.index) => Some(Err(code)),
            reply => accept(reply).map(Ok),
        };
        self.mailbox.transact(&request.emit(), sort).await?.map_err(|code| {
            let mut error = self
                .device
                .error(ErrorKind::Abort, format_args!("refused {}: {code}", self.purpose));
            error.abort_code = Some(code);
            error
        })
    }

    fn check_toggle(&self, sent: bool, answered: bool) -> Result<()> {
        if sent == answered { Ok(()) } else { Err(self.broken(AbortCode::TOGGLE.meaning())) }
    }

    /// The device is sent no abort: that blocks the mailbox of some, and the next transfer ends
    /// this one anyway.
    fn broken(&self, why: &str) -> Error {
        self.device.error(ErrorKind::Protocol, format_args!("broke off {}: {why}", self.purpose))
    }
}
