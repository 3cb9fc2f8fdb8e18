//! The mailbox: counters, repeats, and which protocol gets a message (ETG.1000.4, 5.6).

use std::collections::VecDeque;

use super::{
    Blueprint, Context,
    application::Host,
    files::FileServer,
    information,
    mischief::{Garbler, endless_upload},
    sdo::SdoServer,
    soe::SoeServer,
    states::earlier,
};
use crate::{
    sim::controller::Pdi,
    wire::{
        AlState, AlStatusCode, Emergency,
        mailbox::{HEADER_LEN, MailboxError, Message, Protocol, coe::Coe, next_counter},
    },
};

/// A supply warning, for devices that chatter.
const STRAY_EMERGENCY: Emergency = Emergency { code: 0x3220, register: 0x05, data: [0; 5] };
/// An empty Ethernet frame in one fragment.
const STRAY_EOE_FRAGMENT: [u8; 4] = [0, 1, 0, 0];

const RETRY_NS: u64 = 1_000_000;

#[derive(Debug, Default)]
pub(super) struct Mailbox {
    /// The longest payload of a reply.
    capacity: usize,
    request_counter: u8,
    reply_counter: u8,
    /// Whole messages that wait for the mailbox. No request is taken meanwhile.
    queue: VecDeque<Vec<u8>>,
    /// The message in the mailbox.
    offered: Option<Vec<u8>>,
    /// The message that the master read last, which a repeat request brings back.
    delivered: Option<Vec<u8>>,
    /// When the firmware sees that the master has emptied the mailbox.
    free_at: u64,
    sdo: SdoServer,
    soe: SoeServer,
    files: FileServer,
    garbler: Garbler,
}

impl Mailbox {
    pub const REQUESTS: u8 = 0;
    pub const REPLIES: u8 = 1;

    /// The mailbox for `state` if the master has set it up rightly; `None` if there is none.
    pub fn open(pdi: &Pdi, plan: &Blueprint, state: AlState) -> Result<Option<Self>, AlStatusCode> {
        let (areas, wrong) = match (state, &plan.boot_mailbox, &plan.mailbox) {
            (AlState::Boot, Some(areas), _) => (areas, AlStatusCode::INVALID_BOOT_MAILBOX),
            (AlState::Boot, None, _) => return Err(AlStatusCode::NO_BOOTSTRAP),
            (_, _, Some(areas)) => (areas, AlStatusCode::INVALID_MAILBOX),
            (_, _, None) => return Ok(None),
        };
        for (number, start, length) in [
            (Self::REQUESTS, areas.out_start, areas.out_len),
            (Self::REPLIES, areas.in_start, areas.in_len),
        ] {
            let found = pdi.sync_manager(number);
            let is_right = found.is_enabled()
                && found.is_mailbox()
                && found.master_writes() == (number == Self::REQUESTS)
                && (found.start, found.length) == (start, length);
            if !is_right {
                return Err(wrong);
            }
        }
        let [request_capacity, capacity] =
            [areas.out_len, areas.in_len].map(|len| usize::from(len).saturating_sub(HEADER_LEN));
        let files = FileServer::new(request_capacity, capacity);
        Ok(Some(Self { capacity, files, garbler: Garbler::new(&plan.quirks), ..Self::default() }))
    }

    /// Takes note of a reply that the master read at `changed_at`.
    pub fn notice(&mut self, pdi: &Pdi, plan: &Blueprint, changed_at: u64) {
        if self.offered.is_some() && pdi.mailbox_is_free(Self::REPLIES) {
            self.delivered = self.offered.take();
            self.free_at = changed_at + plan.timing.reaction_ns;
        }
    }

    pub fn due(&self, pdi: &Pdi, plan: &Blueprint, host: &Host) -> Option<u64> {
        earlier(
            earlier(self.repeat_due(pdi, plan), self.send_due(pdi, plan, host)),
            earlier(self.request_due(pdi, plan), host.eoe.due()),
        )
    }

    /// Does one thing that is due.
    pub fn step(&mut self, pdi: &mut Pdi, plan: &Blueprint, host: &mut Host) {
        let is_due = |due: Option<u64>| due.is_some_and(|at| at <= host.device.now);
        if is_due(self.repeat_due(pdi, plan)) {
            self.repeat(pdi);
        } else if is_due(self.send_due(pdi, plan, host)) {
            if self.queue.is_empty() {
                if plan.quirks.endless_emergencies {
                    host.device.send_emergency(STRAY_EMERGENCY);
                }
                self.queue_emergencies(plan, &mut host.device);
            }
            if self.queue.is_empty()
                && let Some(fragment) = host.eoe.next_fragment(self.capacity, host.device.now)
            {
                self.push(Protocol::EOE, &fragment);
            }
            self.send(pdi);
        } else if is_due(host.eoe.due()) {
            host.eoe.step(host.device.now);
        } else {
            self.take_request(pdi, plan, host);
        }
    }

    fn repeat_due(&self, pdi: &Pdi, plan: &Blueprint) -> Option<u64> {
        pdi.repeat_request(Self::REPLIES).map(|at| at + plan.timing.reaction_ns)
    }

    fn send_due(&self, pdi: &Pdi, plan: &Blueprint, host: &Host) -> Option<u64> {
        let device = &host.device;
        let has_emergency = (plan.quirks.endless_emergencies || !device.emergencies.is_empty())
            && speaks_coe(plan, device);
        let has_message = !self.queue.is_empty() || has_emergency || host.eoe.has_fragment();
        (has_message && pdi.mailbox_is_free(Self::REPLIES)).then_some(self.free_at)
    }

    fn request_due(&self, pdi: &Pdi, plan: &Blueprint) -> Option<u64> {
        let (_, written_at) = pdi.mailbox(Self::REQUESTS)?;
        self.queue.is_empty().then_some(written_at + plan.timing.reply_ns)
    }

    /// Puts the last message that was read back in, ahead of one that has not been read.
    fn repeat(&mut self, pdi: &mut Pdi) {
        if let Some(delivered) = self.delivered.take() {
            if let Some(unread) = self.offered.take() {
                pdi.clear_mailbox(Self::REPLIES);
                self.queue.push_front(unread);
            }
            self.queue.push_front(delivered);
            self.send(pdi);
        }
        pdi.acknowledge_repeat(Self::REPLIES);
    }

    fn send(&mut self, pdi: &mut Pdi) {
        let message = self.queue.pop_front();
        self.offered = message.filter(|message| pdi.put_mailbox(Self::REPLIES, message));
        if self.offered.is_none() {
            // The mailbox is too small for it.
            self.free_at = pdi.now() + RETRY_NS;
        }
    }

    fn take_request(&mut self, pdi: &mut Pdi, plan: &Blueprint, host: &mut Host) {
        let Some((content, _)) = pdi.mailbox(Self::REQUESTS) else { return };
        let replies = match Message::parse(content) {
            Ok(request) => self.serve(request, plan, host).map(|all| (request.protocol, all)),
            Err(_) => Err(MailboxError::INVALID_SIZE),
        };
        pdi.clear_mailbox(Self::REQUESTS);
        self.queue_emergencies(plan, &mut host.device);
        if let Some([kind, payload @ ..]) = host.forged_replies.pop_front().as_deref() {
            return self.push(Protocol(kind & 0x0F), &payload[..payload.len().min(self.capacity)]);
        }
        match replies {
            Ok((protocol, replies)) => replies.iter().for_each(|reply| self.push(protocol, reply)),
            Err(error) => self.push(Protocol::ERROR, &error.emit()),
        }
    }

    fn serve(
        &mut self,
        request: Message<'_>,
        plan: &Blueprint,
        host: &mut Host,
    ) -> Result<Vec<Vec<u8>>, MailboxError> {
        let previous = std::mem::replace(&mut self.request_counter, request.counter);
        let is_repeat = request.counter != 0 && request.counter == previous;
        if is_repeat && !plan.quirks.no_data_link_layer || plan.quirks.mute {
            return Ok(Vec::new());
        }
        match request.protocol {
            Protocol::COE if speaks_coe(plan, &host.device) => {
                if plan.quirks.leftover_reply && self.reply_counter == 0 {
                    for reply in information::leftover(&plan.objects, self.capacity) {
                        self.push(Protocol::COE, &reply);
                    }
                }
                for _ in 0..plan.quirks.eoe_before_reply {
                    self.push(Protocol::EOE, &STRAY_EOE_FRAGMENT);
                }
                for _ in 0..plan.quirks.emergencies_before_reply {
                    self.push(Protocol::COE, &Coe::Emergency(STRAY_EMERGENCY).emit());
                }
                let endless = |size| endless_upload(request.payload, size, self.capacity);
                if let Some(reply) = plan.quirks.announces_bytes.and_then(endless) {
                    return Ok(vec![reply]);
                }
                self.sdo.serve(request.payload, self.capacity, plan, host)
            }
            Protocol::FOE if plan.protocols.foe || host.device.state == AlState::Boot => {
                self.files.serve(request.payload, &plan.quirks, host).map(Vec::from_iter)
            }
            _ if host.device.state == AlState::Boot => Err(MailboxError::UNSUPPORTED_PROTOCOL),
            Protocol::SOE if plan.protocols.soe => {
                self.soe.serve(request.payload, self.capacity, &mut host.device)
            }
            Protocol::EOE if plan.protocols.eoe => host.eoe.serve(request.payload, host.device.now),
            _ => Err(MailboxError::UNSUPPORTED_PROTOCOL),
        }
    }

    fn queue_emergencies(&mut self, plan: &Blueprint, device: &mut Context) {
        if speaks_coe(plan, device) {
            for emergency in device.emergencies.drain(..) {
                self.push(Protocol::COE, &Coe::Emergency(emergency).emit());
            }
        }
    }

    fn push(&mut self, protocol: Protocol, payload: &[u8]) {
        self.reply_counter = next_counter(self.reply_counter);
        let mut message =
            Message { address: 0, protocol, counter: self.reply_counter, payload }.emit();
        self.garbler.pass(&mut message);
        self.queue.push_back(message);
    }
}

fn speaks_coe(plan: &Blueprint, device: &Context) -> bool {
    plan.protocols.coe && device.state != AlState::Boot
}
