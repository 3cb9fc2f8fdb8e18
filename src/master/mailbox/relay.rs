//! Carrying another program's mailbox message to a device, and its replies back.

use std::time::Duration;

use super::Patience;
use crate::{
    Result,
    master::device::Device,
    wire::mailbox::{
        Protocol,
        coe::Coe,
        foe::Foe,
        sdo_info::Fragment,
        soe::{Opcode, Soe},
    },
};

/// How long other transfers of a protocol wait for the next message of one that is under way.
const RESERVATION: Duration = Duration::from_millis(200);
const MOST_FRAGMENTS: usize = 4096;

/// Whether further replies follow this one unasked.
fn has_more(protocol: Protocol, reply: &[u8]) -> bool {
    match (protocol, Coe::parse(reply)) {
        (Protocol::COE, Ok(Coe::Information(body))) => {
            Fragment::parse(body).is_ok_and(|it| it.more_follows)
        }
        (Protocol::SOE, _) => Soe::parse(reply).is_ok_and(|it| it.incomplete),
        _ => false,
    }
}

/// Whether a transfer goes on after this message, of either side.
fn goes_on(protocol: Protocol, message: &[u8]) -> bool {
    match (protocol, Coe::parse(message), Soe::parse(message)) {
        (Protocol::COE, Ok(Coe::Download(first) | Coe::UploadReply(first)), _) => {
            first.data.len() < first.size as usize
        }
        (Protocol::COE, Ok(Coe::DownloadSegment(it) | Coe::UploadSegmentReply(it)), _) => !it.last,
        (Protocol::SOE, _, Ok(it)) => it.opcode == Opcode::Write && it.incomplete,
        _ => protocol == Protocol::FOE,
    }
}

impl Device {
    /// The replies to a message, each with its protocol. Some messages get none.
    pub async fn relay(
        &self,
        protocol: Protocol,
        request: &[u8],
    ) -> Result<Vec<(Protocol, Vec<u8>)>> {
        let is_foe = protocol == Protocol::FOE;
        let is_unanswered = match protocol {
            Protocol::COE => matches!(Coe::parse(request), Ok(Coe::Abort { .. })),
            Protocol::SOE => goes_on(protocol, request),
            _ => is_foe && matches!(Foe::parse(request), Ok(Foe::Error { .. })),
        };
        // The last acknowledgement of a file gets no reply.
        let may_be_last = is_foe && matches!(Foe::parse(request), Ok(Foe::Ack { .. }));
        let patience = if may_be_last { Patience::Short } else { Patience::Full };
        let purpose = "a message from the gateway".to_owned();
        let mut mailbox = self.lock_mailbox(protocol, purpose, patience).await?;
        mailbox.clean_up().await?;
        let (mut replies, accept) = (Vec::new(), |reply: &[u8]| Some(reply.to_vec()));
        let outcome = async {
            if is_unanswered {
                return mailbox.send(request).await;
            }
            replies.push(mailbox.transact(request, accept).await?);
            while replies.len() < MOST_FRAGMENTS && has_more(protocol, &replies[replies.len() - 1])
            {
                replies.push(mailbox.receive(accept).await?);
            }
            Ok(())
        };
        let outcome = outcome.await;
        let expects_more = replies.last().is_some_and(|reply| goes_on(protocol, reply));
        let is_open = outcome.is_ok() && (expects_more || goes_on(protocol, request));
        mailbox.state.reserved = is_open.then(|| (protocol, self.esc.clock().now() + RESERVATION));
        match mailbox.refusal.take() {
            Some(refusal) => Ok(vec![(Protocol::ERROR, refusal)]),
            None => outcome.map(|()| replies.into_iter().map(|it| (protocol, it)).collect()),
        }
    }
}
