//! Listing a device's objects.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{DictionarySource, coe_device};
use crate::{
    AbortCode, DataType, Error, ErrorKind, ObjectId, Position, Result, Value,
    call::RingCall,
    devices::{
        cia402,
        dictionary::{self, Described, guess_type, names::key_of, unit_of},
    },
    esi::{Access, Entry, States},
    master::Device,
    ops::{Call, DeviceSelector, Operation, Session},
    wire::text::to_hex,
};

/// The object that every device has.
const DEVICE_TYPE: ObjectId = ObjectId::new(0x1000, 0);
/// Longer entries, such as a firmware image or a trace, are read only when asked for alone.
pub(in crate::ops) const MOST_BITS_LISTED: u32 = 8 * 1024;

/// Lists a device's objects with their values.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct List {
    /// The device; by default the only one with CoE.
    pub device: DeviceSelector,
    /// Only the object with this index, or the entries with this in their names.
    pub filter: Option<String>,
    /// Reads no values.
    pub no_values: bool,
}

/// The reply to [`List`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Listing {
    /// The device.
    pub position: Position,
    /// Where the names and types come from.
    pub source: DictionarySource,
    /// The entries, in order.
    pub entries: Vec<Listed>,
}

/// One entry of a [`Listing`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Listed {
    /// The entry.
    #[serde(flatten)]
    pub object: ObjectId,
    /// Its name.
    pub name: String,
    /// Its type.
    #[serde(rename = "type")]
    pub data_type: DataType,
    /// `ro`, `wo` or `rw`, and the states if it cannot be written in all.
    pub access: String,
    /// Its value, if it was read.
    pub value: Option<Value>,
    /// That value's bytes in wire order, as hex digits.
    pub hex: Option<String>,
    /// Why the device refused to give the value.
    pub abort_code: Option<AbortCode>,
    /// Whether it is so long that a listing does not read it.
    #[serde(default)]
    pub is_long: bool,
    /// Its unit, if the dictionary or a standard gives one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
}

fn access_in_words(Access { read, write }: Access) -> String {
    let kind = match (read.is_empty(), write.is_empty()) {
        (true, true) => "none",
        (false, true) => "ro",
        (true, false) => "wo",
        (false, false) => "rw",
    };
    if write.is_empty() || write == States::ALL {
        return kind.into();
    }
    use crate::AlState::{Op, PreOp, SafeOp};
    let states = [PreOp, SafeOp, Op].into_iter().filter(|&state| write.contains(state));
    format!("{kind} in {}", states.map(|state| state.to_string()).collect::<Vec<_>>().join(", "))
}

impl Listed {
    fn new(object: ObjectId, entry: &Entry, unit: Option<String>) -> Self {
        Self {
            object,
            name: entry.name.clone(),
            data_type: entry.data_type,
            access: access_in_words(entry.access),
            value: None,
            hex: None,
            abort_code: None,
            is_long: entry.bits > MOST_BITS_LISTED,
            unit,
        }
    }

    /// Returns the error of a read that has had no usable answer.
    async fn read(&mut self, device: &Device) -> Result<Option<Error>> {
        match device.try_upload(self.object).await? {
            Ok(bytes) => {
                if self.data_type.decode(&bytes).is_none() {
                    self.data_type = guess_type(&bytes);
                }
                (self.value, self.hex) = (self.data_type.decode(&bytes), Some(to_hex(&bytes)));
            }
            Err(error) if error.kind == ErrorKind::Abort => self.abort_code = error.abort_code,
            Err(error) => return Ok(Some(error)),
        }
        Ok(None)
    }
}

impl List {
    fn wants(&self, object: ObjectId, entry: &Entry) -> bool {
        self.filter.as_ref().is_none_or(|filter| {
            filter.parse().is_ok_and(|wanted: ObjectId| wanted.index == object.index)
                || key_of(&entry.name).contains(&key_of(filter))
        })
    }
}

/// The entries that are `wanted`, with their values if `with_values`.
pub(in crate::ops) async fn survey(
    device: &Device,
    call: &RingCall,
    with_values: bool,
    wanted: impl Fn(ObjectId, &Entry) -> bool,
) -> Result<Listing> {
    let progress = |label, done, total| {
        call.progress(label, done as u64, total as u64, "");
        call.check()
    };
    let (source, all) =
        dictionary::all(device, |done, total| progress("names", done, total)).await?;
    let in_profile = all.iter().any(|it| dictionary::axis_of(it.object).is_some());
    let is_drive = in_profile && cia402::count_axes(device).await? > 0;
    let choose = |Described { object, entry }| {
        let entry = entry.filter(|entry| wanted(object, entry))?;
        let listed = Listed::new(object, &entry, unit_of(device, is_drive, object, &entry));
        Some((listed, !entry.access.read.is_empty()))
    };
    let chosen = device.esc.sift(all, choose).await;
    // Only a read tells which of the standard's objects a device has.
    let (is_guess, count) = (source == DictionarySource::Standard, chosen.len());
    let (mut entries, mut unanswered) = (Vec::new(), Vec::new());
    for (done, (mut listed, is_readable)) in chosen.into_iter().enumerate() {
        if is_guess || with_values && is_readable && !listed.is_long {
            progress("values", done, count)?;
            unanswered.extend(listed.read(device).await?.map(|error| (listed.object, error)));
        }
        if !is_guess || listed.hex.is_some() {
            entries.push(listed);
        }
    }
    if let Some((first, error)) = unanswered.first() {
        // With no answer at all there is no listing, and least of all a backup.
        if entries.iter().all(|listed| listed.hex.is_none())
            && device.probe(DEVICE_TYPE).await?.is_none()
        {
            return Err(device.upload(DEVICE_TYPE).await.err().unwrap_or_else(|| error.clone()));
        } else if !is_guess {
            let count = unanswered.len();
            device.warn(format_args!("gives no value for {count} entries, from {first} on"));
        }
    }
    Ok(Listing { position: device.position, source, entries })
}

impl Operation for List {
    const NAME: &'static str = "sdo.list";
    type Reply = Listing;

    fn run(self, session: &Session, call: &Call) -> Result<Listing> {
        session.on_ring(call, move |ring, call| async move {
            let device = coe_device(&ring, self.device).await?;
            survey(&device, &call, !self.no_values, |object, entry| self.wants(object, entry)).await
        })
    }
}
