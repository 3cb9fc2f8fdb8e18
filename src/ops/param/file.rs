//! The parameter file's text, both ways.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::{Spanned, Value as Toml};

use super::{Parameter, Parameters};
use crate::{DataType, Error, Result, Value, files, wire::text::printable};

const VERSION: u32 = 1;

impl Parameters {
    /// The text of a parameter file with these settings.
    pub fn to_toml(&self) -> String {
        self.text(false)
    }

    /// `with_place` also says which of a ring's devices they are from.
    pub(super) fn text(&self, with_place: bool) -> String {
        let Self { identity, position, alias, .. } = self;
        let place =
            format!("position = {position}\nalias = {alias}\nserial = {}\n", identity.serial);
        let head = format!(
            "# Parameters for `ecatctl param load` and `ecatctl param diff`.\n\
             version = {VERSION}\n\n\
             [device]\nname = {}\nvendor_id = 0x{:08X}\nproduct_code = 0x{:08X}\nrevision = 0x{:08X}\n{}\n\
             [parameters]\n",
            Toml::from(printable(&self.name)),
            identity.vendor_id,
            identity.product_code,
            identity.revision,
            if with_place { &*place } else { "" },
        );
        self.parameters.iter().map(line).fold(head, |text, line| text + line.as_str())
    }
}

fn line(Parameter { object, idn, name, data_type, value }: &Parameter) -> String {
    let object = idn.clone().unwrap_or_else(|| object.to_string());
    let value = match *value {
        Value::Bool(set) => Toml::from(set),
        Value::Int(number) => Toml::from(number),
        Value::Uint(number) => i64::try_from(number).map_or(number.to_string().into(), Toml::from),
        Value::Float(number) => Toml::from(number),
        _ => Toml::from(value.to_string()),
    };
    let setting = format!("\"{object}\" = {{ value = {value}, type = \"{data_type}\" }}");
    format!("{}\n", format!("{setting:54} # {}", printable(name)).trim_end_matches([' ', '#']))
}

/// The product that a file was made from.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Origin {
    pub name: Option<String>,
    pub vendor_id: Option<u32>,
    pub product_code: Option<u32>,
    pub revision: Option<u32>,
    /// These three matter only in a folder of files.
    pub position: Option<u16>,
    pub alias: Option<u16>,
    pub serial: Option<u32>,
}

/// One line of the file, before it is held against a device.
#[derive(Debug, PartialEq)]
pub(super) struct Setting {
    /// The file and the line.
    pub place: String,
    pub object: String,
    pub value: String,
    pub data_type: Option<DataType>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: Option<u32>,
    #[serde(default)]
    device: Origin,
    parameters: BTreeMap<Spanned<String>, Toml>,
}

fn typed_value(given: &Toml) -> Result<(String, Option<DataType>), String> {
    let plain = |value: &Toml| match value {
        Toml::String(text) => Ok(text.clone()),
        Toml::Integer(_) | Toml::Float(_) | Toml::Boolean(_) => Ok(value.to_string()),
        _ => Err("a value is a number, true, false or text in quotes".to_owned()),
    };
    let Toml::Table(table) = given else { return Ok((plain(given)?, None)) };
    if let Some(key) = table.keys().find(|key| !["value", "type"].contains(&key.as_str())) {
        return Err(format!("unknown key `{}`; the keys here are value and type", printable(key)));
    }
    let data_type = table.get("type").map(|name| plain(name)?.parse().map_err(|e| format!("{e}")));
    Ok((plain(table.get("value").ok_or("missing key `value`")?)?, data_type.transpose()?))
}

/// The settings in the order of their lines.
pub(super) fn parse(text: &str, file_name: &str) -> Result<(Origin, Vec<Setting>)> {
    let file: File = files::parse_versioned(text, file_name, VERSION)?;
    let mut given: Vec<_> = file.parameters.into_iter().collect();
    given.sort_by_key(|(key, _)| key.span().start);
    let line_at = files::line_finder(text);
    let settings = given.into_iter().map(|(key, given)| {
        let place = format!("{file_name}:{}", line_at(key.span().start));
        let (value, data_type) =
            typed_value(&given).map_err(|why| Error::file(format!("{place}: {why}")))?;
        Ok(Setting { place, object: key.into_inner(), value, data_type })
    });
    Ok((file.device, settings.collect::<Result<_>>()?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Identity, ObjectId, Position};

    #[test]
    fn every_kind_of_value_and_name_reads_back() {
        let values = [
            (DataType::Uint(64), Value::Uint(u64::MAX)),
            (DataType::Int(16), Value::Int(-5)),
            (DataType::Bool, Value::Bool(true)),
            (DataType::Double, Value::Float(-1.5e-7)),
            (DataType::String, Value::Text("a \"b\" 'c' \\ #".into())),
            (DataType::OctetString, Value::Bytes(vec![0, 0xFF])),
        ];
        let name = || "x\"\n\"0x6040:0\" = 15".to_owned();
        let parameters =
            values.iter().cloned().zip((0..10).rev()).map(|((data_type, value), subindex)| {
                Parameter {
                    object: ObjectId::new(0x2000, subindex),
                    idn: None,
                    name: name(),
                    data_type,
                    value,
                }
            });
        let dump = Parameters {
            position: Position(0),
            alias: 0,
            name: name(),
            identity: Identity::default(),
            parameters: parameters.collect(),
        };
        let (_, settings) = parse(&dump.to_toml(), "p.toml").unwrap();
        assert_eq!(settings.len(), values.len());
        for (setting, (data_type, value)) in settings.iter().zip(values) {
            let bytes = setting.data_type.unwrap().encode(&setting.value).unwrap();
            assert_eq!(data_type.decode(&bytes), Some(value));
        }
    }
}
