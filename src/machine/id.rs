//! A device's `id`: a number, or a table that also says where the device shows it.

use serde::{Deserialize, Deserializer, de};

use super::device::Number;
use crate::config::{DeviceId, IdSource};

const SHAPE: &str = "`id` is a number from 1 to 65535, or one of { alias = 5 }, { request = 5 } and \
    { switch = 5, address = 0x1000 }";
/// Where couplers show their switch.
const USUAL_ADDRESS: u16 = 0x1000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Table {
    alias: Option<Number<u16>>,
    request: Option<Number<u16>>,
    switch: Option<Number<u16>>,
    address: Option<Number<u16>>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Written {
    Plain(Number<u16>),
    Table(Table),
}

pub(super) fn id<'de, D: Deserializer<'de>>(from: D) -> Result<Option<DeviceId>, D::Error> {
    let wrong = || de::Error::custom(SHAPE);
    let (source, Number(value)) = match Written::deserialize(from).map_err(|_| wrong())? {
        Written::Plain(value) => (IdSource::Declared, value),
        Written::Table(Table { alias, request, switch, address }) => {
            match (alias, request, switch, address) {
                (Some(value), None, None, None) => (IdSource::Alias, value),
                (None, Some(value), None, None) => (IdSource::Request, value),
                (None, None, Some(value), address) => {
                    (IdSource::Switch(address.map_or(USUAL_ADDRESS, |it| it.0)), value)
                }
                _ => return Err(wrong()),
            }
        }
    };
    if value == 0 { Err(wrong()) } else { Ok(Some(DeviceId { source, value })) }
}
