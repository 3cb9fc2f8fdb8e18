//! Files in JSON, each with the version of its format.

use std::path::Path;

use encoding_rs::WINDOWS_1252;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{decode, read_bytes, toml::check_version, write_atomic};
use crate::{Error, Result, wire::text::escape_steering};

const LIMIT: u64 = 256 << 20;

/// Reads a file that is to hold `what`.
pub(crate) fn read_json<T: DeserializeOwned>(path: &Path, what: &str, version: u32) -> Result<T> {
    parse_json(read_bytes(path, LIMIT)?, &path.display().to_string(), what, version)
}

/// The same for the `bytes` of a file that messages call `name`.
pub(crate) fn parse_json<T: DeserializeOwned>(
    bytes: Vec<u8>,
    name: &str,
    what: &str,
    version: u32,
) -> Result<T> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    let text = decode(bytes, WINDOWS_1252);
    let bad = |cause: serde_json::Error| {
        let cause = String::from_iter(cause.to_string().chars().take(200));
        Error::file(format!("{name} does not hold {what}: {cause}"))
    };
    let text = text.trim_start_matches('\u{FEFF}');
    check_version(serde_json::from_str::<Header>(text).map_err(bad)?.version, name, version)?;
    serde_json::from_str(text).map_err(bad)
}

pub(crate) fn write_json(path: &Path, content: &impl Serialize) -> Result<()> {
    write_atomic(path, json_text(content)?.as_bytes())
}

pub(crate) fn json_text(content: &impl Serialize) -> Result<String> {
    let text = serde_json::to_string_pretty(content)
        .map_err(|cause| Error::file(format!("cannot write JSON: {cause}")))?;
    Ok(text.lines().map(|line| escape_steering(line) + "\n").collect())
}
