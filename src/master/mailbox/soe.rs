//! SoE transfers: the elements of an IDN, in as many fragments as they need.

use std::time::Duration;

use super::{Mailbox, Patience};
use crate::{
    Error, ErrorKind, Result,
    config::IdnValue,
    master::device::Device,
    wire::{
        idn::{self, Attribute, Idn, IdnAddress, LIST_HEADER_LEN},
        mailbox::{
            Protocol,
            soe::{Opcode, Soe, SoeError, element, procedure},
        },
        reader,
        text::{self, format_duration},
    },
};

/// The longest list, with its padding.
const LONGEST: usize = LIST_HEADER_LEN + (1 << 16);

/// What a reply says: its data and whether more follows, or a refusal.
type Part = Result<(Vec<u8>, bool), SoeError>;

/// The reply of this kind about `address`, if `payload` is that.
fn part_of(payload: &[u8], opcode: Opcode, address: IdnAddress) -> Option<Part> {
    let reply = Soe::parse(payload).ok().filter(|reply| reply.opcode == opcode)?;
    // A fragment has a count in the IDN's place, and so may the refusal of one.
    let is_ours = reply.address == address || reply.incomplete || reply.failed;
    is_ours.then(|| reply.error().map_or(Ok((reply.data.to_vec(), reply.incomplete)), Err))
}

impl Mailbox<'_> {
    fn soe_refusal(&self, error: SoeError) -> Error {
        self.device.error(ErrorKind::Abort, format_args!("refused {}: {error}", self.purpose))
    }
}

impl Device {
    pub fn has_soe(&self) -> bool {
        self.sources().has_soe()
    }

    /// Fails unless the device speaks SoE.
    pub fn require_soe(&self) -> Result<()> {
        self.require_protocol(self.has_soe(), "has no IDNs: it does not speak SoE")
    }

    /// The bytes of one of an IDN's [`element`]s.
    pub async fn read_idn(&self, address: IdnAddress, which: u8) -> Result<Vec<u8>> {
        let purpose = match which {
            element::VALUE => format!("a read of {address}"),
            _ => format!("a read of the {} of {address}", element::NAMES[which.ilog2() as usize]),
        };
        let mut mailbox = self.open_mailbox(Protocol::SOE, purpose, Patience::Full).await?;
        let accept = |payload: &[u8]| part_of(payload, Opcode::ReadReply, address);
        let request = Soe::new(Opcode::Read, address, which, &[]).emit();
        let (mut whole, mut part) = (Vec::new(), mailbox.transact(&request, accept).await?);
        loop {
            let (data, has_more) = part.map_err(|error| mailbox.soe_refusal(error))?;
            whole.extend(&data);
            if !has_more {
                return Ok(whole);
            } else if whole.len() > LONGEST || data.is_empty() {
                let what = format!("broke off {}: its fragments do not end", mailbox.purpose);
                return Err(self.error(ErrorKind::Protocol, what));
            }
            part = mailbox.receive(accept).await?;
        }
    }

    /// As [`read_idn`](Self::read_idn), for what a drive need not have.
    pub async fn probe_idn(&self, address: IdnAddress, which: u8) -> Result<Option<Vec<u8>>> {
        match self.read_idn(address, which).await {
            Err(error) if error.is_misbehaviour() && error.kind != ErrorKind::Timeout => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    /// An element that is a text, such as the name; `None` if there is none.
    pub async fn idn_text(&self, address: IdnAddress, which: u8) -> Result<Option<String>> {
        let list = self.probe_idn(address, which).await?.unwrap_or_default();
        let text = idn::list_items(&list).map(text::device_string);
        Ok(text.map(|it| text::printable(it.trim())).filter(|it| !it.is_empty()))
    }

    pub async fn idn_attribute(&self, address: IdnAddress) -> Result<Attribute> {
        let bytes = self.read_idn(address, element::ATTRIBUTE).await?;
        let what = format!("sent {} bytes as the attribute of {address}", bytes.len());
        let word = bytes.first_chunk().ok_or_else(|| self.error(ErrorKind::Protocol, what))?;
        Ok(Attribute(u32::from_le_bytes(*word)))
    }

    /// The IDNs that the list at `address` names.
    pub async fn read_idn_list(&self, address: IdnAddress) -> Result<Vec<Idn>> {
        idn::idns_in(&self.read_idn(address, element::VALUE).await?).ok_or_else(|| {
            self.error(
                ErrorKind::Protocol,
                format_args!("sent less of {address} than it announced"),
            )
        })
    }

    /// The bytes that `value` is for this IDN.
    pub async fn encode_idn(&self, address: IdnAddress, value: &IdnValue) -> Result<Vec<u8>> {
        let typed = match value {
            IdnValue::Bytes(bytes) => return Ok(bytes.clone()),
            IdnValue::Typed(typed) => typed,
            IdnValue::Cycle => {
                let cycle = self.wishes().cycle;
                let micros = u16::try_from(cycle.as_micros()).ok();
                let micros = micros.filter(|_| cycle.subsec_nanos().is_multiple_of(1000));
                return micros.map(|it| it.to_le_bytes().into()).ok_or_else(|| {
                    let what = format!("cannot be told a cycle of {}", format_duration(cycle));
                    self.error(ErrorKind::Refused, what).hint("use whole microseconds, up to 65ms")
                });
            }
        };
        self.idn_attribute(address).await?.encode(typed).map_err(|error| {
            self.error(ErrorKind::Usage, format_args!("cannot take this for {address}: {error}"))
        })
    }

    /// Writes an IDN's value.
    pub async fn write_idn(&self, address: IdnAddress, data: &[u8]) -> Result<()> {
        let purpose = match data.len() {
            len @ (1 | 2 | 4) => {
                format!("a write of 0x{:01$X} to {address}", reader::unsigned(data), 2 * len)
            }
            len => format!("a write of {len} bytes to {address}"),
        };
        if data.len() > LONGEST {
            return Err(Error::usage(format!("{purpose} is too long for an IDN")));
        }
        let mut mailbox = self.open_mailbox(Protocol::SOE, purpose, Patience::Full).await?;
        let request = Soe::new(Opcode::Write, address, element::VALUE, data);
        let mut fragments = request.fragments(mailbox.capacity());
        let last = fragments.pop().unwrap_or_default();
        for fragment in &fragments {
            mailbox.send(fragment).await?;
        }
        let accept = |payload: &[u8]| part_of(payload, Opcode::WriteReply, address);
        mailbox.transact(&last, accept).await?.map(drop).map_err(|it| mailbox.soe_refusal(it))
    }

    /// Runs a procedure command to its end, or until `limit` or until `check` fails. Then cancels it,
    /// as is due after any ending.
    pub async fn run_procedure(
        &self,
        address: IdnAddress,
        limit: Duration,
        check: impl Fn() -> Result<()>,
    ) -> Result<()> {
        let set = async |value: u16| self.write_idn(address, &value.to_le_bytes()).await;
        // One that was left set would show its old result.
        set(procedure::CANCEL).await?;
        set(procedure::RUN).await?;
        let outcome = async {
            let mut poller = self.esc.poller(limit);
            let (kind, fate) = loop {
                check()?;
                let state = self.read_idn(address, element::DATA_STATE).await?;
                match reader::unsigned(&state) as u16 & 0x0F {
                    procedure::DONE => return Ok(()),
                    procedure::FAILED => break (ErrorKind::Refused, "has failed".to_owned()),
                    procedure::INTERRUPTED => break (ErrorKind::Refused, "was interrupted".into()),
                    _ if poller.again().await => {}
                    _ => {
                        let limit = format_duration(limit);
                        break (ErrorKind::Timeout, format!("did not end within {limit}"));
                    }
                }
            };
            let error = self.error(kind, format_args!("ran the command {address}, which {fate}"));
            Err(self.with_own_account(error).await)
        };
        let outcome = outcome.await;
        outcome.and(set(procedure::CANCEL).await)
    }
}
