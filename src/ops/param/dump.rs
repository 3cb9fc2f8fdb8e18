//! Reading all of a device's parameters.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Rules, idns, one_device};
use crate::{
    DataType, Identity, ObjectId, Position, Result, Value,
    call::RingCall,
    files,
    master::Device,
    ops::{
        Call, DeviceSelector, Operation, Session,
        sdo::{FileSetting, Listed, survey},
    },
    ring::Ring,
    wire::text::from_hex,
};

const NO_VALUE: &str = "it is too long, or the device does not give it";

/// Reads every setting that a device lets be read and written.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Dump {
    /// The device; by default the only one with CoE or SoE.
    pub device: DeviceSelector,
    /// The file to save them in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<PathBuf>,
}

/// The reply to [`Dump`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Parameters {
    /// The device's place on the ring.
    pub position: Position,
    /// Its station alias; 0 if it has none.
    #[serde(default)]
    pub alias: u16,
    /// Its name.
    pub name: String,
    /// What it is.
    #[serde(flatten)]
    pub identity: Identity,
    /// Its settings, in order.
    pub parameters: Vec<Parameter>,
}

/// One setting.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Parameter {
    /// The entry.
    #[serde(flatten)]
    pub object: ObjectId,
    /// In an SoE device, the IDN; the index is then its number, and the subindex its drive.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub idn: Option<String>,
    /// Its name.
    pub name: String,
    /// Its type.
    #[serde(rename = "type")]
    pub data_type: DataType,
    /// Its value.
    pub value: Value,
}

/// `bytes` as a value of `data_type`, or as they are if no such value would bring them back.
pub(super) fn faithful(data_type: DataType, bytes: Vec<u8>) -> (DataType, Value) {
    let returns = |value: &Value| {
        let again = data_type.encode(&value.to_string());
        again.is_ok_and(|again| same(data_type, &again, &bytes))
    };
    match data_type.decode(&bytes).filter(returns) {
        Some(value) => (data_type, value),
        None => (DataType::OctetString, Value::Bytes(bytes)),
    }
}

/// Whether two values are one. What follows a string's end is padding.
pub(super) fn same(data_type: DataType, a: &[u8], b: &[u8]) -> bool {
    match data_type {
        DataType::String => a.split(|&byte| byte == 0).next() == b.split(|&byte| byte == 0).next(),
        _ => a == b,
    }
}

impl Operation for Dump {
    const NAME: &'static str = "param.dump";
    type Reply = Parameters;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        Vec::from_iter(&mut self.output)
    }

    fn outputs(&self) -> Vec<&Path> {
        Vec::from_iter(self.output.as_deref())
    }

    fn run(self, session: &Session, call: &Call) -> Result<Parameters> {
        let Self { device, output } = self;
        let reply = session
            .on_ring(call, move |ring, call| async move { read(&ring, device, &call).await })?;
        output.map_or(Ok(()), |path| files::write_atomic(&path, reply.to_toml().as_bytes()))?;
        Ok(reply)
    }
}

pub(super) async fn read(
    ring: &Ring,
    device: DeviceSelector,
    call: &RingCall,
) -> Result<Parameters> {
    let device = one_device(ring, device).await?;
    let parameters = match device.has_coe() {
        true => read_objects(ring, &device, call).await?,
        false => idns::read(&device, call).await?,
    };
    let (position, identity, name) = (device.position, device.identity, device.name.clone());
    Ok(Parameters { position, alias: device.alias, name, identity, parameters })
}

async fn read_objects(ring: &Ring, device: &Rc<Device>, call: &RingCall) -> Result<Vec<Parameter>> {
    let rules = Rules::of(ring, device).await?;
    let listing = survey(device, call, true, |object, entry| {
        let is_open = !entry.access.read.is_empty() && !entry.access.write.is_empty();
        is_open && rules.exclusion(object, Some(entry)).is_none()
    });
    let (mut parameters, mut unwritten) = (Vec::new(), Vec::new());
    let in_file = FileSetting::all_of(ring, device).await;
    for Listed { object, name, data_type, hex, abort_code, .. } in listing.await?.entries {
        if let Some(hex) = hex {
            let bytes = from_hex(&hex)?;
            let differs =
                |it: &FileSetting| it.object == object && it.differs_from(&bytes) == Some(true);
            unwritten.extend(in_file.iter().any(differs).then(|| object.to_string()));
            let (data_type, value) = faithful(data_type, bytes);
            parameters.push(Parameter { object, idn: None, name, data_type, value });
        } else {
            let why = abort_code.map_or(NO_VALUE.into(), |code| code.to_string());
            device.warn(format_args!("has {object} ({name}) left out: {why}"));
        }
    }
    if !unwritten.is_empty() {
        device.warn(format_args!(
                    "does not have the machine file's values in {}, so this dump lacks them; they are \
                     written as the ring starts and as an axis is first used, as by `ecatctl axis enable`",
                    unwritten.join(", ")
                ));
    }
    Ok(parameters)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_text_would_change_is_kept_as_bytes() {
        let kept = |data_type, bytes: &[u8]| faithful(data_type, bytes.to_vec()).0;
        assert_eq!(kept(DataType::String, b"ab\0\0"), DataType::String);
        assert_eq!(kept(DataType::Float, &0.1f32.to_le_bytes()), DataType::Float);
        assert_eq!(kept(DataType::String, b"5 \xB5A"), DataType::OctetString);
        assert_eq!(kept(DataType::Float, &f32::NAN.to_le_bytes()), DataType::OctetString);
        assert_eq!(kept(DataType::Bool, &[0xFF]), DataType::OctetString);
    }
}
