//! The SDO server: expedited, normal and segmented transfers (ETG.1000.6, 5.6.2).

use super::{Blueprint, Dictionary, Quirks, access, application::Host, information};
use crate::wire::{
    AbortCode, ObjectId, WireError,
    mailbox::{
        MailboxError,
        coe::{Coe, INITIATE_LEN, Initiate, SEGMENT_HEADER_LEN, SdoAddress, Segment},
    },
};

/// A transfer that has been opened and needs segments.
#[derive(Debug)]
struct Transfer {
    target: SdoAddress,
    is_download: bool,
    /// What has come so far, or what is still to go.
    data: Vec<u8>,
    size: usize,
    toggle: bool,
}

#[derive(Debug, Default)]
pub(super) struct SdoServer {
    transfer: Option<Transfer>,
    /// It answers nothing more.
    hangs: bool,
}

impl SdoServer {
    /// The replies to one CoE message, none of them longer than `capacity`.
    pub fn serve(
        &mut self,
        payload: &[u8],
        capacity: usize,
        plan: &Blueprint,
        host: &mut Host,
    ) -> Result<Vec<Vec<u8>>, MailboxError> {
        let (capacity, quirks) = (capacity.max(INITIATE_LEN), &plan.quirks);
        if self.hangs {
            return Ok(Vec::new());
        }
        let open = self.transfer.take();
        let mut object = open.as_ref().map_or(ObjectId::new(0, 0), |open| open.target.object);
        let outcome = match Coe::parse(payload) {
            Ok(Coe::Information(body)) if plan.coe.sdo_info => {
                let replies = information::serve(host, body, capacity)?;
                self.hangs = replies.is_err() && quirks.hangs_on_missing_entry;
                return Ok(match replies {
                    Ok(replies) => replies,
                    Err(_) if self.hangs => Vec::new(),
                    Err(code) => information::refusal(code, capacity, quirks),
                });
            }
            Ok(Coe::Information(_)) | Err(WireError::Unknown { what: "CoE service", .. }) => {
                return Err(MailboxError::UNSUPPORTED_SERVICE);
            }
            _ if payload.len() < INITIATE_LEN => return Err(MailboxError::TOO_SHORT),
            Ok(Coe::Abort { .. }) => return Ok(Vec::new()),
            Ok(Coe::Upload(target)) => {
                object = target.object;
                count_transfer(plan, &mut host.device.objects);
                access::read(plan, host, target).map(|data| self.upload(target, data, capacity))
            }
            Ok(Coe::Download(initiate)) => {
                object = initiate.target.object;
                count_transfer(plan, &mut host.device.objects);
                self.download(initiate, plan, host)
            }
            Ok(Coe::UploadSegment { toggle }) => {
                resume(open, false, toggle).map(|open| self.upload_segment(open, capacity, quirks))
            }
            Ok(Coe::DownloadSegment(segment)) => resume(open, true, segment.toggle)
                .and_then(|open| self.download_segment(open, segment, plan, host)),
            Ok(_) => return Err(MailboxError::UNSUPPORTED_SERVICE),
            Err(_) => Err(AbortCode::BAD_COMMAND),
        };
        if outcome == Err(AbortCode::NO_OBJECT) && quirks.ignores_unknown_objects {
            return Ok(Vec::new());
        } else if quirks.short_abort_index {
            object.index &= 0xFF00;
        }
        Ok(vec![outcome.unwrap_or_else(|code| Coe::Abort { object, code }.emit())])
    }

    fn upload(&mut self, target: SdoAddress, mut data: Vec<u8>, capacity: usize) -> Vec<u8> {
        let size = data.len();
        let room = if size <= 4 { size } else { capacity - INITIATE_LEN };
        let rest = data.split_off(size.min(room));
        if !rest.is_empty() {
            self.transfer =
                Some(Transfer { target, is_download: false, data: rest, size, toggle: false });
        }
        Coe::UploadReply(Initiate { target, size: size as u32, data: &data }).emit()
    }

    fn upload_segment(&mut self, open: Transfer, capacity: usize, quirks: &Quirks) -> Vec<u8> {
        let room = capacity - SEGMENT_HEADER_LEN;
        let (data, rest) = open.data.split_at(open.data.len().min(room));
        let last = if quirks.empty_last_segment { data.len() < room } else { rest.is_empty() };
        let segment = Segment { toggle: open.toggle, last, data };
        if !segment.last {
            self.transfer = Some(Transfer { data: rest.to_vec(), toggle: !open.toggle, ..open });
        }
        Coe::UploadSegmentReply(segment).emit()
    }

    fn download(
        &mut self,
        Initiate { target, size, data }: Initiate<'_>,
        plan: &Blueprint,
        host: &mut Host,
    ) -> Result<Vec<u8>, AbortCode> {
        let size = size as usize;
        if data.len() == size {
            access::write(plan, host, target, data)?;
        } else {
            access::admit(plan, &host.device, target, size)?;
            let data = data.to_vec();
            self.transfer = Some(Transfer { target, is_download: true, data, size, toggle: false });
        }
        Ok(Coe::DownloadReply(target).emit())
    }

    fn download_segment(
        &mut self,
        mut open: Transfer,
        Segment { toggle, last, data }: Segment<'_>,
        plan: &Blueprint,
        host: &mut Host,
    ) -> Result<Vec<u8>, AbortCode> {
        open.data.extend_from_slice(data);
        if open.data.len() > open.size || last && open.data.len() < open.size {
            return Err(AbortCode::WRONG_LENGTH);
        }
        if last {
            access::write(plan, host, open.target, &open.data)?;
        } else {
            self.transfer = Some(Transfer { toggle: !toggle, ..open });
        }
        Ok(Coe::DownloadSegmentReply { toggle }.emit())
    }
}

fn count_transfer(plan: &Blueprint, objects: &mut Dictionary) {
    let counter = plan.quirks.transfer_counter.map(|index| objects.find(ObjectId::new(index, 0)));
    if let Some(Ok(counter)) = counter {
        objects.set(counter, objects.get(counter).wrapping_add(1));
    }
}

/// The open transfer, if a segment of this direction and toggle is its next.
fn resume(open: Option<Transfer>, is_download: bool, toggle: bool) -> Result<Transfer, AbortCode> {
    let open = open.filter(|open| open.is_download == is_download).ok_or(AbortCode::BAD_COMMAND)?;
    if open.toggle == toggle { Ok(open) } else { Err(AbortCode::TOGGLE) }
}
