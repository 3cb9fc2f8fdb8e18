//! EoE: a device's IP settings, and single fragments of Ethernet frames.

use super::{Mailbox, Patience};
use crate::{
    ErrorKind, Result,
    master::device::Device,
    wire::mailbox::{
        MailboxError, Protocol,
        eoe::{Eoe, EoeResult, IpSettings},
    },
};

impl Device {
    pub fn has_eoe(&self) -> bool {
        self.sources().has_eoe()
    }

    /// Fails unless the device speaks EoE.
    pub fn require_eoe(&self) -> Result<()> {
        self.require_protocol(self.has_eoe(), "has no IP address: it does not speak EoE")
    }

    pub async fn set_ip(&self, settings: &IpSettings) -> Result<()> {
        let purpose = format!("the address {}", settings.address_with_prefix().unwrap_or_default());
        self.ask_eoe(purpose, Eoe::SetIp(settings.clone())).await.map(drop)
    }

    /// Many devices cannot tell.
    pub async fn ip_settings(&self) -> Result<IpSettings> {
        self.ask_eoe("a read of its IP settings".into(), Eoe::GetIp).await
    }

    async fn ask_eoe(&self, purpose: String, request: Eoe<'_>) -> Result<IpSettings> {
        let mut mailbox = self.open_mailbox(Protocol::EOE, purpose, Patience::Full).await?;
        let accept = |payload: &[u8]| match (&request, Eoe::parse(payload).ok()?) {
            (Eoe::SetIp(_), Eoe::SetIpReply(result)) => Some((result, IpSettings::default())),
            (Eoe::GetIp, Eoe::GetIpReply(result, settings)) => Some((result, settings)),
            _ => None,
        };
        match mailbox.transact(&request.emit(), accept).await? {
            (EoeResult::OK, settings) => Ok(settings),
            (result, _) => {
                Err(self
                    .error(ErrorKind::Abort, format_args!("refused {}: {result}", mailbox.purpose)))
            }
        }
    }

    /// Its mailbox for one turn of the tunnel, unless a transfer has it or the device is restarting.
    pub async fn eoe_turn(&self) -> Result<Option<EoeTurn<'_>>> {
        let is_free = self.mailbox_users.get() == 0;
        if !is_free || self.is_restarting() {
            return Ok(None);
        }
        let purpose = "an Ethernet frame".to_owned();
        let mailbox = self.lock_mailbox(Protocol::EOE, purpose, Patience::Short).await?;
        Ok(Some(EoeTurn(mailbox)))
    }
}

/// It moves at most one message each way, so that no transfer waits for longer than that.
pub(crate) struct EoeTurn<'a>(Mailbox<'a>);

impl EoeTurn<'_> {
    /// The longest payload that can be sent.
    pub fn capacity(&self) -> usize {
        self.0.capacity()
    }

    /// False if the device has yet to take the message before it.
    pub async fn offer(&mut self, fragment: &[u8]) -> Result<bool> {
        let Self(mailbox) = self;
        if mailbox.is_full(super::OUT_STATUS).await? {
            return Ok(false);
        }
        // A fragment gets no reply, so it changes nothing about which replies can come.
        let before = (mailbox.state.clean, mailbox.state.in_step);
        mailbox.send(fragment).await?;
        (mailbox.state.clean, mailbox.state.in_step) = before;
        Ok(true)
    }

    /// The EoE messages that wait, also those that a transfer has come across.
    pub async fn collect(&mut self) -> Result<Vec<Vec<u8>>> {
        let Self(mailbox) = self;
        mailbox.fetch_short().await?;
        let inbox = &mut mailbox.state.inbox;
        let refusal =
            inbox.pop(Protocol::ERROR).and_then(|it| MailboxError::parse(&it.payload).ok());
        if let Some(refusal) = refusal {
            return Err(mailbox
                .device
                .error(ErrorKind::Refused, format_args!("refused EoE: {refusal}")));
        }
        Ok(std::iter::from_fn(|| inbox.pop(Protocol::EOE)).map(|it| it.payload).collect())
    }
}
