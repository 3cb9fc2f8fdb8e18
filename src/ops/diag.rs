//! The devices' diagnosis histories (object 0x10F3).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, DeviceSelector, Operation, Session, select::leave_out_failed};
use crate::{
    ErrorKind, Position, Result,
    link::join_all,
    master::Device,
    wire::diagnosis::{ACKNOWLEDGED, Diagnosis},
};

/// Reads the messages that devices have logged. A device in INIT is first raised to PRE-OP.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Diag {
    /// The device; by default all.
    pub device: DeviceSelector,
    /// Marks them as read, so that `doctor` and the monitor no longer show them.
    pub acknowledge: bool,
}

/// The reply to [`Diag`].
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Messages {
    /// Device by device, the oldest first.
    pub messages: Vec<Message>,
    /// The devices that keep a history.
    pub devices: Vec<Position>,
}

/// How much a message weighs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum MessageType {
    /// Nothing is wrong.
    Info,
    /// Something may be.
    Warning,
    /// Something is. It also stands for the types that the standard reserves.
    Error,
}

impl std::fmt::Display for MessageType {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::Info => "info",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// One entry of a history.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Message {
    /// The device.
    pub position: Position,
    /// Its weight.
    #[serde(rename = "type")]
    pub kind: MessageType,
    /// The vendor's number for the event.
    pub code: u32,
    /// The number of its text in the ESI.
    pub text_id: u16,
    /// That text with its parameters. Without an ESI, the number and the parameters.
    pub text: String,
    /// Seconds since the year 2000 by the distributed clocks; 0 if the device gives no time.
    pub time: f64,
    /// The time is by a clock of the device's own.
    pub is_local_time: bool,
    /// It has not been acknowledged.
    pub is_new: bool,
}

impl Message {
    pub(super) fn of(device: &Device, message: &Diagnosis, is_new: bool) -> Self {
        use MessageType::*;
        Self {
            position: device.position,
            kind: [Info, Warning].get(usize::from(message.kind)).copied().unwrap_or(Error),
            code: message.code,
            text_id: message.text_id,
            text: device.diagnosis_in_words(message),
            time: message.time as f64 / 1e9,
            is_local_time: message.is_local_time,
            is_new,
        }
    }
}

impl Diag {
    /// `None` if the device keeps no history.
    async fn read(&self, device: &Device) -> Result<Option<Vec<Message>>> {
        device.require_coe()?;
        device.ensure_mailbox().await?;
        let Some(history) = device.history(usize::MAX).await? else { return Ok(None) };
        if history.has_lost_some {
            device.warn("has had more messages than its diagnosis history holds");
        }
        if self.acknowledge && history.new > 0 {
            device.write(ACKNOWLEDGED, history.newest).await?;
        }
        let messages = history.messages.iter().enumerate().rev();
        Ok(Some(messages.map(|(age, it)| Message::of(device, it, age < history.new)).collect()))
    }
}

impl Operation for Diag {
    const NAME: &'static str = "diag";
    type Reply = Messages;

    fn run(self, session: &Session, call: &Call) -> Result<Messages> {
        session.on_ring(call, move |ring, call| async move {
            let is_named = self.device != DeviceSelector::Any;
            let mut devices = self.device.present(&ring.devices(), &call)?;
            devices.retain(|device| is_named || device.has_coe());
            let outcomes = devices.iter().map(async |device| match self.read(device).await? {
                None if is_named => {
                    Err(device.error(ErrorKind::Refused, "keeps no diagnosis history (0x10F3)"))
                }
                messages => Ok(messages.map(|messages| (device.position, messages))),
            });
            let warn = |error: &_| ring.master.warnings.leave_out(error);
            let histories = leave_out_failed(join_all(outcomes).await, warn)?;
            let (devices, messages): (_, Vec<_>) = histories.into_iter().flatten().unzip();
            Ok(Messages { messages: messages.concat(), devices })
        })
    }
}
