//! The mailbox gateway (ETG.8200): other programs' mailbox messages, to a device or to the master's
//! own dictionary. Moving its packets is up to the caller.

mod dictionary;
mod sdo_server;

use super::{Call, Session};
use crate::{
    AbortCode, Result,
    ring::Ring,
    wire::{
        ids::StationAddress,
        mailbox::{
            HEADER_LEN, MailboxError, Message, Protocol,
            coe::Coe,
            foe::{Foe, FoeError},
            soe::{Opcode, Soe, SoeError},
        },
    },
};

/// The UDP port that tools expect.
pub const PORT: u16 = 0x88A4;
/// In the header of a packet, beside 11 bits of length.
const MAILBOX_TYPE: u16 = 5 << 12;
const LENGTH_MASK: u16 = 0x07FF;
/// The longest payload in a packet that no Ethernet has to split.
const CAPACITY: usize = 1472 - 2 - HEADER_LEN;

type Reply = (Protocol, Vec<u8>);

/// What a gateway lets through.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Gateway {
    /// Else only what is known to change nothing reaches a device.
    pub allows_writes: bool,
}

impl Gateway {
    /// The packets that answer `packet`. One that is malformed, or whose device is missing or silent,
    /// gets none.
    pub fn answer(self, session: &Session, packet: &[u8], call: &Call) -> Result<Vec<Vec<u8>>> {
        let Some(Message { address, protocol, counter, payload }) = open(packet) else {
            return Ok(Vec::new());
        };
        let payload = payload.to_vec();
        let replies = session.on_ring(call, move |ring, _| async move {
            match self.replies(&ring, address, protocol, &payload).await {
                Err(error) if error.position.is_some() => {
                    ring.master.warnings.info(error.message);
                    Ok(Vec::new())
                }
                outcome => outcome,
            }
        })?;
        let seal = |(protocol, payload): &Reply| {
            let message = Message { address, protocol: *protocol, counter, payload }.emit();
            let len = u16::try_from(message.len()).ok().filter(|&len| len <= LENGTH_MASK)?;
            Some([&(MAILBOX_TYPE | len).to_le_bytes(), &message[..]].concat())
        };
        Ok(replies.iter().filter_map(seal).collect())
    }

    async fn replies(
        self,
        ring: &Ring,
        address: u16,
        protocol: Protocol,
        request: &[u8],
    ) -> Result<Vec<Reply>> {
        match (address, protocol) {
            (0, Protocol::COE) => return sdo_server::serve(ring, request).await,
            // Frames that a device sends unasked have no way back through a gateway.
            (0, _) | (_, Protocol::EOE | Protocol::ERROR) => return Ok(vec![unsupported()]),
            _ => {}
        }
        let position = StationAddress(address).position();
        let device = position.and_then(|at| ring.master.devices().get(at.index()).cloned());
        let Some(device) = device.filter(|it| !it.esc.is_absent()) else { return Ok(Vec::new()) };
        if self.allows_writes || only_reads(protocol, request) {
            return device.relay(protocol, request).await;
        }
        device.warn("was to be written to through the gateway, which does not allow that");
        Ok(Vec::from_iter(refusal(protocol, request)))
    }
}

fn open(packet: &[u8]) -> Option<Message<'_>> {
    let (header, rest) = packet.split_first_chunk()?;
    let header = u16::from_le_bytes(*header);
    // On Linux, pyetg1510 leaves the type 0.
    let is_mailbox = [MAILBOX_TYPE, 0].contains(&(header & 0xF000));
    // Tools differ on whether the length counts this header, so the message's own is believed.
    Message::parse(rest).ok().filter(|_| is_mailbox && header & LENGTH_MASK != 0)
}

fn only_reads(protocol: Protocol, request: &[u8]) -> bool {
    match protocol {
        Protocol::COE => matches!(
            Coe::parse(request),
            Ok(Coe::Upload(_)
                | Coe::UploadSegment { .. }
                | Coe::Information(_)
                | Coe::Abort { .. })
        ),
        Protocol::SOE => Soe::parse(request).is_ok_and(|it| it.opcode == Opcode::Read),
        Protocol::FOE => {
            matches!(
                Foe::parse(request),
                Ok(Foe::Read { .. } | Foe::Ack { .. } | Foe::Error { .. })
            )
        }
        _ => false,
    }
}

fn unsupported() -> Reply {
    (Protocol::ERROR, MailboxError::UNSUPPORTED_PROTOCOL.emit())
}

/// The refusal of a write in its own protocol, so that the tool can show it.
fn refusal(protocol: Protocol, request: &[u8]) -> Option<Reply> {
    let payload = match (protocol, Coe::parse(request), Soe::parse(request)) {
        (Protocol::COE, Ok(Coe::Download(first)), _) => {
            Coe::Abort { object: first.target.object, code: AbortCode::LOCAL_CONTROL }.emit()
        }
        (Protocol::SOE, _, Ok(write)) if write.incomplete => return None,
        (Protocol::SOE, _, Ok(write)) => write.refusal(SoeError::PROTECTED),
        (Protocol::FOE, ..) => {
            Foe::Error { code: FoeError::ACCESS_DENIED, text: b"the gateway only reads" }.emit()
        }
        _ => return Some((Protocol::ERROR, MailboxError::UNSUPPORTED_SERVICE.emit())),
    };
    Some((protocol, payload))
}
