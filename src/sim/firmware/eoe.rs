//! The EoE server: IP settings, and the fragments to and from the device's network stack.

use std::collections::VecDeque;

use super::ip_stack::IpStack;
use crate::wire::mailbox::{
    MailboxError,
    eoe::{self, Eoe, EoeResult, IpSettings, Reassembly},
};

/// It lasts until the power goes.
#[derive(Debug, Default)]
pub(super) struct EoeServer {
    settings: IpSettings,
    /// Once it has an address.
    stack: Option<Box<IpStack>>,
    incoming: Reassembly,
    /// The rest of the frame that is being sent.
    outgoing: VecDeque<Vec<u8>>,
    frames_sent: u8,
}

impl EoeServer {
    pub fn serve(&mut self, payload: &[u8], now: u64) -> Result<Vec<Vec<u8>>, MailboxError> {
        let reply = match Eoe::parse(payload).map_err(|_| MailboxError::TOO_SHORT)? {
            Eoe::Data(fragment) => {
                if let Some((frame, stack)) = self.incoming.take(fragment).zip(self.stack.as_mut())
                {
                    stack.receive(frame, now);
                }
                return Ok(Vec::new());
            }
            Eoe::SetIp(settings) => Eoe::SetIpReply(self.set(settings, now)),
            Eoe::GetIp => Eoe::GetIpReply(EoeResult::OK, self.settings.clone()),
            Eoe::Other(kind @ (4 | 8)) => Eoe::Other(kind + 1),
            _ => return Err(MailboxError::UNSUPPORTED_SERVICE),
        };
        Ok(vec![reply.emit()])
    }

    fn set(&mut self, settings: IpSettings, now: u64) -> EoeResult {
        if settings.address.is_none() {
            return EoeResult::NO_DHCP;
        }
        let Some(stack) = IpStack::new(&settings, now) else { return EoeResult::UNSPECIFIED };
        (self.settings, self.stack) = (settings, Some(stack.into()));
        EoeResult::OK
    }

    /// When the network stack has something to do by itself.
    pub fn due(&self) -> Option<u64> {
        self.stack.as_ref()?.due
    }

    pub fn step(&mut self, now: u64) {
        if let Some(stack) = &mut self.stack {
            stack.poll(now);
        }
    }

    pub fn has_fragment(&self) -> bool {
        !self.outgoing.is_empty() || self.stack.as_ref().is_some_and(|stack| stack.has_frame())
    }

    pub fn next_fragment(&mut self, capacity: usize, now: u64) -> Option<Vec<u8>> {
        if self.outgoing.is_empty() {
            let frame = self.stack.as_mut()?.take_frame(now)?;
            self.frames_sent = self.frames_sent.wrapping_add(1);
            self.outgoing = eoe::fragments(&frame, self.frames_sent, capacity).into();
        }
        self.outgoing.pop_front()
    }
}
