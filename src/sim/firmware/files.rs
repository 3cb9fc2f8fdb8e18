//! The FoE server, over files that outlast a power cycle.

use super::{Quirks, application::Host};
use crate::wire::{
    AlState, WireError,
    mailbox::{
        MailboxError,
        foe::{Foe, FoeError, HEADER_LEN},
    },
    text,
};

/// The bytes that all files of a device may take.
const FLASH_SIZE: usize = 64 << 20;

#[derive(Debug)]
enum Transfer {
    /// `packet` is the last that was sent.
    Reading { name: String, packet: u32 },
    /// `packet` is the last that was stored, and the next has had `busy` refusals.
    Writing { name: String, content: Vec<u8>, packet: u32, busy: u16 },
}

#[derive(Debug, Default)]
pub(super) struct FileServer {
    transfer: Option<Transfer>,
    /// The data in a full packet from the master, and in one to it.
    request_room: usize,
    reply_room: usize,
}

impl FileServer {
    /// For mailboxes whose payloads are at most this long.
    pub fn new(request_capacity: usize, reply_capacity: usize) -> Self {
        let room = |capacity: usize| capacity.saturating_sub(HEADER_LEN).max(1);
        Self {
            transfer: None,
            request_room: room(request_capacity),
            reply_room: room(reply_capacity),
        }
    }

    /// The reply to one FoE message, if it has one.
    pub fn serve(
        &mut self,
        payload: &[u8],
        quirks: &Quirks,
        host: &mut Host,
    ) -> Result<Option<Vec<u8>>, MailboxError> {
        let outcome = match Foe::parse(payload) {
            Ok(request) => self.answer(request, quirks, host),
            Err(WireError::Truncated(_)) => return Err(MailboxError::TOO_SHORT),
            Err(_) => Err(FoeError::ILLEGAL),
        };
        Ok(outcome.unwrap_or_else(|code| Some(Foe::Error { code, text: &[] }.emit())))
    }

    fn answer(
        &mut self,
        request: Foe<'_>,
        quirks: &Quirks,
        host: &mut Host,
    ) -> Result<Option<Vec<u8>>, FoeError> {
        let reply = match (request, self.transfer.take()) {
            (Foe::Error { .. }, _) => return Ok(None),
            (Foe::Read { .. } | Foe::Write { .. }, Some(_)) if quirks.foe_keeps_transfer => {
                return Err(FoeError::ILLEGAL);
            }
            (Foe::Read { password, name }, _) if quirks.foe_busy_on_read => {
                let name = admit(name, password, quirks, host)?;
                self.transfer = Some(Transfer::Reading { name, packet: 0 });
                Foe::Busy { done: 0, total: 0, text: &[] }
            }
            (Foe::Read { password, name }, _) => {
                return self.send(admit(name, password, quirks, host)?, 0, quirks, host);
            }
            (Foe::Ack { packet: acknowledged }, Some(Transfer::Reading { name, packet })) => {
                if acknowledged != numbered(packet, quirks) {
                    return Err(FoeError::WRONG_PACKET);
                }
                return self.send(name, packet, quirks, host);
            }
            (Foe::Write { password, name }, _) => {
                let name = admit(name, password, quirks, host)?;
                let content = Vec::new();
                self.transfer = Some(Transfer::Writing { name, content, packet: 0, busy: 0 });
                Foe::Ack { packet: 0 }
            }
            (
                Foe::Data { packet: sent, data },
                Some(Transfer::Writing { name, mut content, packet, busy }),
            ) => {
                let stored: usize = host.files.values().map(Vec::len).sum();
                if sent != packet + 1 {
                    return Err(FoeError::WRONG_PACKET);
                } else if stored + content.len() + data.len() > FLASH_SIZE {
                    return Err(FoeError::DISK_FULL);
                } else if busy < quirks.foe_busy_replies {
                    self.transfer =
                        Some(Transfer::Writing { name, content, packet, busy: busy + 1 });
                    let total = quirks.foe_busy_replies;
                    return Ok(Some(Foe::Busy { done: busy, total, text: &[] }.emit()));
                }
                content.extend_from_slice(data);
                if data.len() < self.request_room {
                    host.application.file_received(&mut host.device, &name, &content)?;
                    host.files.insert(name, content);
                } else {
                    self.transfer =
                        Some(Transfer::Writing { name, content, packet: sent, busy: 0 });
                }
                Foe::Ack { packet: sent }
            }
            _ => return Err(FoeError::ILLEGAL),
        };
        Ok(Some(reply.emit()))
    }

    /// The packet that follows the first `sent`; none once a short one has been acknowledged.
    fn send(
        &mut self,
        name: String,
        sent: u32,
        quirks: &Quirks,
        host: &Host,
    ) -> Result<Option<Vec<u8>>, FoeError> {
        let content = host.files.get(&name).ok_or(FoeError::NOT_FOUND)?;
        let Some(rest) = content.get(sent as usize * self.reply_room..) else { return Ok(None) };
        self.transfer = Some(Transfer::Reading { name, packet: sent + 1 });
        let data = &rest[..rest.len().min(self.reply_room)];
        Ok(Some(Foe::Data { packet: numbered(sent + 1, quirks), data }.emit()))
    }
}

fn numbered(packet: u32, quirks: &Quirks) -> u32 {
    if quirks.foe_8_bit_packet_numbers { packet & 0xFF } else { packet }
}

/// The file's name, if the master may have it now.
fn admit(name: &[u8], password: u32, quirks: &Quirks, host: &Host) -> Result<String, FoeError> {
    if quirks.foe_only_in_boot && host.device.state != AlState::Boot {
        Err(FoeError::BOOT_ONLY)
    } else if quirks.foe_password.is_some_and(|right| right != password) {
        Err(FoeError::ACCESS_DENIED)
    } else {
        Ok(text::device_string(name))
    }
}
