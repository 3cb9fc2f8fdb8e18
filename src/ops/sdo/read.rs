//! Reading one object.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{ObjectValue, Subject, coe_devices};
use crate::{
    DataType, ErrorKind, Result,
    devices::dictionary::guess_type,
    ops::{Call, DeviceSelector, Operation, PerDevice, Session, axis::AxisRef},
    ring::Ring,
};

/// Reads one entry of an object.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Read {
    /// The device; by default the only one with CoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The entry, as `0x1018:1` or by name.
    pub object: String,
    /// Moves `object` from the first axis to this one. A number counts within `device` if that is
    /// named, else along the ring.
    pub axis: Option<AxisRef>,
    /// Its type; by default the dictionary's, else one that fits the reply.
    #[serde(rename = "type")]
    pub data_type: Option<DataType>,
}

/// Reads one entry from every device with CoE. An `axis` counts within each device.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ReadAll(pub Read);

impl From<Read> for ReadAll {
    fn from(read: Read) -> Self {
        Self(read)
    }
}

impl Read {
    /// A request for `object`, an [`ObjectId`](crate::ObjectId) or a name.
    pub fn new(object: impl ToString) -> Self {
        Self {
            device: DeviceSelector::Any,
            object: object.to_string(),
            axis: None,
            data_type: None,
        }
    }

    async fn on(&self, ring: &Ring, device: DeviceSelector) -> Result<ObjectValue> {
        let (axis, needs_type) = (self.axis.as_ref(), self.data_type.is_none());
        let subject = Subject::find(ring, device, &self.object, axis, needs_type).await?;
        let Subject { device, described } = &subject;
        let bytes = device.upload(described.object).await?;
        let misfit = |data_type| {
            let len = bytes.len();
            format!("has {len} bytes in {described}, which is not the length of {data_type}")
        };
        if let (None, Some(listed)) = (self.data_type, described.data_type()) {
            match subject.value(listed, &bytes) {
                Some(value) => return Ok(value),
                None => device.warn(misfit(listed) + ", its type in the dictionary"),
            }
        }
        let data_type = self.data_type.unwrap_or_else(|| guess_type(&bytes));
        subject.value(data_type, &bytes).ok_or_else(|| {
            let error = device.error(ErrorKind::Usage, misfit(data_type));
            error.hint("leave out -t, or give a type of that length")
        })
    }
}

impl Operation for Read {
    const NAME: &'static str = "sdo.read";
    type Reply = ObjectValue;

    fn run(self, session: &Session, call: &Call) -> Result<ObjectValue> {
        session.on_ring(call, move |ring, _| async move { self.on(&ring, self.device).await })
    }
}

impl Operation for ReadAll {
    const NAME: &'static str = "sdo.read_all";
    type Reply = PerDevice<ObjectValue>;

    fn run(self, session: &Session, call: &Call) -> Result<Self::Reply> {
        session.on_ring(call, move |ring, _| async move {
            PerDevice::run(&coe_devices(&ring, self.0.device)?, async |device| {
                self.0.on(&ring, DeviceSelector::Position(device.position)).await
            })
            .await
        })
    }
}

/// Reads entries one after the other, with the time.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadSeveral {
    /// The device of those entries that name none; by default the only one with CoE.
    pub device: DeviceSelector,
    /// The entries, each perhaps after a position and a slash.
    pub objects: Vec<String>,
    /// Moves them from the first axis to this one.
    pub axis: Option<AxisRef>,
    /// Their type; by default the dictionary's, else one that fits the reply.
    #[serde(rename = "type")]
    pub data_type: Option<DataType>,
}

/// The reply to [`ReadSeveral`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ObjectValues {
    /// Seconds on the ring's clock, halfway through the reading. Only differences have a meaning.
    pub time: f64,
    /// In the order of the request.
    pub objects: Vec<ObjectValue>,
}

impl Operation for ReadSeveral {
    const NAME: &'static str = "sdo.read_several";
    type Reply = ObjectValues;

    fn run(self, session: &Session, call: &Call) -> Result<ObjectValues> {
        session.on_ring(call, move |ring, call| async move {
            let (clock, mut objects) = (ring.master.clock(), Vec::new());
            let begun = clock.now();
            for typed in &self.objects {
                call.check()?;
                let (named, object) = DeviceSelector::split(typed);
                let device = if named == DeviceSelector::Any { self.device } else { named };
                let read = Read {
                    axis: self.axis.clone(),
                    data_type: self.data_type,
                    ..Read::new(object)
                };
                objects.push(read.on(&ring, device).await?);
            }
            Ok(ObjectValues { time: (begun + (clock.now() - begun) / 2).0 as f64 / 1e9, objects })
        })
    }
}
