//! Writing one object.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{FileSetting, ObjectValue, Subject};
use crate::{
    DataType, Error, ErrorKind, Result,
    devices::dictionary::guess_type,
    ops::{Call, DeviceSelector, Operation, Session, axis::AxisRef},
};

/// Writes one entry of an object.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Write {
    /// The device; by default the only one with CoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The entry, as `0x607D:1` or by name.
    pub object: String,
    /// As in [`Read`](super::Read).
    pub axis: Option<AxisRef>,
    /// The value, as [`DataType::encode`] reads it, or the name of an enumeration's value.
    #[serde(deserialize_with = "crate::ops::text_or_number")]
    #[schemars(with = "crate::Value")]
    pub value: String,
    /// Its type; by default the dictionary's, else one that fits the entry's present value.
    #[serde(rename = "type")]
    pub data_type: Option<DataType>,
    /// Sends a value even if it is outside the dictionary's range.
    #[serde(default)]
    pub force: bool,
}

impl Write {
    /// A request to set `object`, an [`ObjectId`](crate::ObjectId) or a name.
    pub fn new(object: impl ToString, value: impl ToString) -> Self {
        let (object, value) = (object.to_string(), value.to_string());
        Self {
            device: DeviceSelector::Any,
            object,
            axis: None,
            value,
            data_type: None,
            force: false,
        }
    }

    /// The type that the entry's present value suggests.
    async fn probe_type(&self, Subject { device, described }: &Subject) -> Result<DataType> {
        let present = device.upload(described.object).await.map_err(|error| match error.kind {
            ErrorKind::Abort => error
                .detail("it was read to learn its length, as no dictionary gives its type")
                .hint("check the object's number, or give its type with -t"),
            _ => error,
        })?;
        let data_type = match guess_type(&present) {
            DataType::Uint(bits) if self.value.trim().starts_with('-') => DataType::Int(bits),
            other => other,
        };
        device.warn(format_args!(
            "has no known type for {described}; by its length it is taken as {data_type} (-t sets it)"
        ));
        Ok(data_type)
    }
}

impl Operation for Write {
    const NAME: &'static str = "sdo.write";
    type Reply = ObjectValue;

    fn run(self, session: &Session, call: &Call) -> Result<ObjectValue> {
        session.on_ring(call, move |ring, _| async move {
            let subject =
                Subject::find(&ring, self.device, &self.object, self.axis.as_ref(), true).await?;
            let Subject { device, described } = &subject;
            let data_type = match self.data_type.or(described.data_type()) {
                Some(data_type) => data_type,
                None => self.probe_type(&subject).await?,
            };
            let (_, bytes) = described.encode(Some(data_type), &self.value)?;
            if !self.force {
                let in_range = described.check_range(&bytes);
                in_range.map_err(|error| error.hint("if the dictionary is wrong, add --force"))?;
            }
            let written = subject.value(data_type, &bytes);
            let written =
                written.ok_or_else(|| Error::usage(format!("the value is no {data_type}")))?;
            let bytes = described.padded(device, data_type, bytes).await?;
            device.download(described.object, &bytes).await?;
            FileSetting::warn_of(&ring, device, [(described.object, &bytes[..])].into_iter()).await;
            let cycle = ring.master.cycle();
            let mapped = cycle.and_then(|cycle| cycle.variable(device.slot, described.object));
            if mapped.is_some_and(|variable| variable.is_output) {
                device.warn(format_args!(
                    "gets {described} in every cycle, which overwrites this value; use `pdo write`"
                ));
            }
            Ok(written)
        })
    }
}
