//! What values an entry takes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Subject;
use crate::{
    ObjectId, Result, Value,
    devices::dictionary::range_of,
    ops::{Call, DeviceSelector, Operation, Session},
};

/// Tells the range and the named values that a write to an entry is checked against.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Describe {
    /// The device; by default the only one with CoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The entry, as `0x607D:1` or by name.
    pub object: String,
}

/// The reply to [`Describe`]. What no dictionary says is missing.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Description {
    /// The entry.
    #[serde(flatten)]
    pub object: ObjectId,
    /// Its least value.
    pub min: Option<Value>,
    /// Its greatest.
    pub max: Option<Value>,
    /// Its value after power-on.
    pub default: Option<Value>,
    /// Each value that has a name, with that.
    pub choices: Vec<(i64, String)>,
}

impl Describe {
    /// A request for `object`, an [`ObjectId`] or a name.
    pub fn new(object: impl ToString) -> Self {
        Self { device: DeviceSelector::Any, object: object.to_string() }
    }
}

impl Operation for Describe {
    const NAME: &'static str = "sdo.describe";
    type Reply = Description;

    fn run(self, session: &Session, call: &Call) -> Result<Description> {
        session.on_ring(call, move |ring, _| async move {
            let described =
                Subject::find(&ring, self.device, &self.object, None, true).await?.described;
            let entry = described.entry.as_ref();
            let (min, max) = entry.map(range_of).unwrap_or_default();
            Ok(Description {
                object: described.object,
                min,
                max,
                default: entry.and_then(|it| it.data_type.decode(it.default.as_ref()?)),
                choices: entry.map(|it| it.choices.clone()).unwrap_or_default(),
            })
        })
    }
}
