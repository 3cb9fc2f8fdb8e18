//! File transfers (FoE), both ways.

use std::time::Duration;

use super::{Mailbox, Patience};
use crate::{
    Error, ErrorKind, Result,
    master::device::Device,
    wire::{
        mailbox::{
            Protocol,
            foe::{Foe, FoeError, HEADER_LEN},
        },
        text::{device_string, format_duration, printable},
    },
};

/// A device may erase its flash before it answers.
const REPLY_LIMIT: Duration = Duration::from_secs(20);
/// How long a device may go on answering one packet with BUSY.
const BUSY_LIMIT: Duration = Duration::from_secs(120);
/// Reading stops here, so that a device that never ends a file cannot use up the host's memory.
const LONGEST_FILE: usize = 1 << 30;

/// A file on a device.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RemoteFile<'a> {
    pub name: &'a str,
    pub password: u32,
}

/// Hears the bytes done and whether the device is busy. An error from it ends the transfer.
pub(crate) type Progress<'a> = &'a dyn Fn(usize, bool) -> Result<()>;

impl Device {
    /// Whether it declares FoE, or a bootstrap mailbox, which serves nothing else.
    pub fn has_foe(&self) -> bool {
        self.sources().declares(|protocols| protocols.foe)
            || self.sources().layouts().any(|layout| layout.boot_mailbox.is_some())
    }

    /// The device must be in PRE-OP or above, or in BOOT.
    pub async fn read_file(&self, file: RemoteFile<'_>, progress: Progress<'_>) -> Result<Vec<u8>> {
        let mut transfer = Transfer::begin(self, "a read", file, progress).await?;
        let full = transfer.mailbox.reply_capacity() - HEADER_LEN;
        let mut content = Vec::new();
        let mut request = Foe::Read { password: file.password, name: file.name.as_bytes() };
        for due in 1.. {
            let (packet, data) = transfer.exchange(request, due, true).await?;
            content.extend(&data);
            transfer.done = content.len();
            request = Foe::Ack { packet };
            if data.len() < full {
                break;
            } else if content.len() > LONGEST_FILE {
                let error = transfer.error(ErrorKind::Protocol, "never ends", "1 GiB is the limit");
                return Err(transfer.abandon(FoeError::DISK_FULL, error).await);
            }
        }
        transfer.mailbox.send(&request.emit()).await?;
        Ok(content)
    }

    /// The device must be in PRE-OP or above, or in BOOT.
    pub async fn write_file(
        &self,
        file: RemoteFile<'_>,
        content: &[u8],
        progress: Progress<'_>,
    ) -> Result<()> {
        let mut transfer = Transfer::begin(self, "a write", file, progress).await?;
        let full = transfer.mailbox.capacity() - HEADER_LEN;
        let request = Foe::Write { password: file.password, name: file.name.as_bytes() };
        transfer.exchange(request, 0, false).await?;
        // Only a short packet ends a file, so one that fills its last packet gets an empty one.
        let ending = content.len().is_multiple_of(full).then_some(&[][..]);
        for (packet, data) in (1..).zip(content.chunks(full).chain(ending)) {
            transfer.exchange(Foe::Data { packet, data }, packet, false).await?;
            transfer.done += data.len();
        }
        Ok(())
    }
}

enum Reply {
    Packet(u32, Vec<u8>),
    Busy,
    Refusal(FoeError, String),
}

struct Transfer<'a> {
    device: &'a Device,
    mailbox: Mailbox<'a>,
    purpose: String,
    progress: Progress<'a>,
    /// The bytes that have crossed.
    done: usize,
}

impl<'a> Transfer<'a> {
    async fn begin(
        device: &'a Device,
        action: &str,
        file: RemoteFile<'_>,
        progress: Progress<'a>,
    ) -> Result<Self> {
        let purpose = format!("{action} of the file `{}`", printable(file.name));
        let mut mailbox =
            device.open_mailbox(Protocol::FOE, purpose.clone(), Patience::Full).await?;
        mailbox.limit = mailbox.limit.max(REPLY_LIMIT);
        Ok(Self { device, mailbox, purpose, progress, done: 0 })
    }

    /// Sends `request` until the device is no longer busy. Returns the data packet, or else the
    /// acknowledgement, with the number `due`: as the device wrote it, and its data.
    async fn exchange(
        &mut self,
        request: Foe<'_>,
        due: u32,
        wants_data: bool,
    ) -> Result<(u32, Vec<u8>)> {
        let sort = |payload: &[u8]| match Foe::parse(payload).ok()? {
            // A reply that comes twice.
            Foe::Data { packet, .. } | Foe::Ack { packet }
                if due.checked_sub(1) == Some(packet) =>
            {
                None
            }
            Foe::Data { packet, data } if wants_data => Some(Reply::Packet(packet, data.to_vec())),
            Foe::Ack { packet } if !wants_data => Some(Reply::Packet(packet, Vec::new())),
            Foe::Busy { .. } => Some(Reply::Busy),
            Foe::Error { code, text } => Some(Reply::Refusal(code, device_string(text))),
            _ => None,
        };
        let (mut payload, device) = (request.emit(), self.device);
        let mut may_retry = matches!(request, Foe::Read { .. } | Foe::Write { .. });
        let mut poller = device.esc.poller(BUSY_LIMIT);
        let mut is_busy = false;
        loop {
            if let Err(error) = (self.progress)(self.done, is_busy) {
                return Err(self.abandon(FoeError::UNSPECIFIED, error).await);
            }
            let reply = self.mailbox.transact(&payload, sort).await;
            match reply.map_err(|error| self.with_place(error, due))? {
                Reply::Packet(packet, data) => {
                    return self.check_number(packet, due).await.map(|()| (packet, data));
                }
                // A transfer that was cut off is still open there, and this refusal ends it.
                Reply::Refusal(code, _) if may_retry && code.0 | 0x8000 == FoeError::ILLEGAL.0 => {
                    (payload, may_retry) = (request.emit(), false);
                }
                Reply::Refusal(code, text) => return Err(self.refusal(code, &text, due).await),
                Reply::Busy if poller.again().await => {
                    is_busy = true;
                    // The read has begun, so its request would now be refused.
                    if matches!(request, Foe::Read { .. }) {
                        payload = Foe::Ack { packet: 0 }.emit();
                    }
                }
                Reply::Busy => {
                    let why = format!("it was busy for {}", format_duration(BUSY_LIMIT));
                    let error = self.error(ErrorKind::Timeout, "did not finish", &why);
                    return Err(self
                        .abandon(FoeError::UNSPECIFIED, self.with_place(error, due))
                        .await);
                }
            }
        }
    }

    /// Packets alternate with their acknowledgements, so a number that has lost its high bits is
    /// still unambiguous.
    async fn check_number(&mut self, packet: u32, due: u32) -> Result<()> {
        if packet == due {
            return Ok(());
        }
        if packet == due & 0xFF || packet == due & 0xFFFF {
            self.device.warn("keeps only the low bits of FoE packet numbers");
            return Ok(());
        }
        let why = format!("packet {packet} came where {due} was due, after {} bytes", self.done);
        let error = self.error(ErrorKind::Protocol, "broke off", &why);
        Err(self.abandon(FoeError::WRONG_PACKET, error).await)
    }

    async fn refusal(&self, code: FoeError, text: &str, due: u32) -> Error {
        let mut error = self.error(ErrorKind::Refused, "refused", &code.to_string());
        if !text.is_empty() {
            error = error.detail(format_args!("it says \"{}\"", printable(text)));
        }
        if let Ok(status) = self.device.status().await {
            error = error.detail(format_args!("it is in {}", status.state()));
        }
        error.hint = match code.0 | 0x8000 {
            0x8002 | 0x800A => Some("it may need another --password; see the maker's manual"),
            0x8008 | 0x8009 => Some("some files need BOOT (--boot), and others another state"),
            0x8001 => Some("the file's name on the device may matter; see the maker's manual"),
            _ => None,
        }
        .map(String::from);
        if self.done == 0 { error } else { self.with_place(error, due) }
    }

    fn error(&self, kind: ErrorKind, verb: &str, why: &str) -> Error {
        self.device.error(kind, format_args!("{verb} {}: {why}", self.purpose))
    }

    fn with_place(&self, error: Error, packet: u32) -> Error {
        if packet == 0 {
            return error;
        }
        error.detail(format_args!("this was at packet {packet}, after {} bytes", self.done))
    }

    /// Tells the device that the transfer is over, and hands `error` back.
    async fn abandon(&mut self, code: FoeError, error: Error) -> Error {
        // The transfer has failed whether or not the device hears of it.
        let _ = self.mailbox.send(&Foe::Error { code, text: &[] }.emit()).await;
        error
    }
}
