//! The recipe file.

use std::{
    fmt,
    path::{Path, PathBuf},
};

use serde::{
    Deserialize, Deserializer,
    de::{self, SeqAccess, Visitor},
};

use crate::{
    Error, Result, files,
    ops::{
        Call, Session,
        esi::DeviceFilter,
        foe::{Transfer, UpdateAll},
        param,
        sii::{Batch, Confirmation, ImageFile, WriteOptions, WriteSii, backup_folder},
    },
    script,
    wire::text::{parse_integer, printable},
};

const VERSION: u32 = 1;
const MOST_BOARDS: usize = 4096;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: Option<u32>,
    image: PathBuf,
    device: Option<String>,
    revision: Option<u32>,
    eeprom_size: Option<usize>,
    #[serde(default)]
    force: bool,
    serial: Serial,
    #[serde(default)]
    renumber: bool,
    #[serde(default)]
    barcode_prefix: String,
    alias: Option<u16>,
    boards: Option<usize>,
    firmware: Option<PathBuf>,
    firmware_version: Option<String>,
    firmware_name: Option<String>,
    firmware_password: Option<u32>,
    parameters: Option<PathBuf>,
    tests: Option<Paths>,
    log: Option<PathBuf>,
    records: Option<PathBuf>,
    backup_dir: Option<PathBuf>,
}

/// Where serial numbers come from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Serial {
    First(u32),
    Barcode,
}

impl<'de> Deserialize<'de> for Serial {
    fn deserialize<D: Deserializer<'de>>(toml: D) -> Result<Self, D::Error> {
        let typed = match toml::Value::deserialize(toml)? {
            toml::Value::String(text) => text,
            other => other.to_string(),
        };
        match number(&typed) {
            _ if typed.trim().eq_ignore_ascii_case("barcode") => Ok(Self::Barcode),
            Some(first) => Ok(Self::First(first)),
            None => Err(de::Error::custom(format!(
                "`{typed}` is neither a first serial number from 1 to 4294967294, nor \"barcode\""
            ))),
        }
    }
}

/// A board without a number has 0 or all ones.
fn number(typed: &str) -> Option<u32> {
    parse_integer(typed.trim()).ok().filter(|number| (1..u32::MAX).contains(number))
}

/// One path, or a list of them.
struct Paths(Vec<PathBuf>);

impl<'de> Deserialize<'de> for Paths {
    fn deserialize<D: Deserializer<'de>>(toml: D) -> Result<Self, D::Error> {
        toml.deserialize_any(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Paths {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a path in quotes, or a list of them")
    }

    fn visit_str<E>(self, path: &str) -> Result<Self, E> {
        Ok(Self(vec![path.into()]))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Self)
    }
}

pub(super) struct Recipe {
    pub path: PathBuf,
    pub eeprom: Batch,
    pub serial: Serial,
    pub renumber: bool,
    barcode_prefix: String,
    pub alias: Option<u16>,
    /// How many a panel must have.
    pub boards: Option<usize>,
    pub firmware: Option<UpdateAll>,
    pub parameters: Option<param::Diff>,
    pub tests: Option<script::Options>,
    pub log: PathBuf,
    pub records: PathBuf,
    /// All files that it names and that are only read, itself included.
    pub inputs: Vec<PathBuf>,
}

impl File {
    fn mistake(&self) -> Option<&'static str> {
        let is_barcode = self.serial == Serial::Barcode;
        let describes_firmware = self.firmware_version.is_some()
            || self.firmware_name.is_some()
            || self.firmware_password.is_some();
        let tests = self.tests.iter().flat_map(|paths| &paths.0);
        let others = [&self.firmware, &self.parameters, &self.log, &self.records, &self.backup_dir];
        let mut paths = others.into_iter().flatten().chain([&self.image]).chain(tests);
        [
            (paths.any(|path| path.as_os_str().is_empty()), "a path is empty"),
            (
                describes_firmware && self.firmware.is_none(),
                "the firmware is described, but `firmware` names no file",
            ),
            (
                !self.barcode_prefix.is_empty() && !is_barcode,
                "`barcode_prefix` needs serial = \"barcode\"",
            ),
            (self.renumber && is_barcode, "`renumber` needs a first number in `serial`"),
            (matches!(self.alias, Some(0 | u16::MAX)), "`alias` must be from 1 to 65534"),
            (
                self.boards.is_some_and(|it| !(1..=MOST_BOARDS).contains(&it)),
                "`boards` must be from 1 to 4096",
            ),
        ]
        .into_iter()
        .find_map(|(is_made, mistake)| is_made.then_some(mistake))
    }
}

impl Recipe {
    pub fn load(path: &Path, session: &Session, call: &Call) -> Result<Self> {
        let name = path.display().to_string();
        let file: File = files::parse_versioned(&files::read_text(path)?, &name, VERSION)?;
        if let Some(mistake) = file.mistake() {
            return Err(Error::file(format!("{name}: {mistake}")));
        }
        let beside = |other: PathBuf| path.parent().unwrap_or(path).join(other);
        let (image, firmware) = (beside(file.image), file.firmware.map(beside));
        let parameters = file.parameters.map(beside);
        let tests = Vec::from_iter(file.tests.into_iter().flat_map(|it| it.0).map(beside));
        let named = [&image].into_iter().chain(&firmware).chain(&parameters).chain(&tests);
        let inputs = named.cloned().chain([path.into()]).collect();

        let backups = backup_folder(file.backup_dir.map(beside).as_deref(), session)?;
        let log = file.log.map_or_else(|| backups.join("serials.csv"), beside);
        let filter =
            DeviceFilter { type_name: file.device, product_code: None, revision: file.revision };
        let write = WriteSii {
            image: ImageFile { path: image, filter },
            log: Some(log.clone()),
            options: WriteOptions {
                confirm: Confirmation::Yes,
                force: file.force,
                eeprom_size: file.eeprom_size,
                backup_dir: Some(backups),
            },
            ..WriteSii::default()
        };
        let update = |path| {
            let password = file.firmware_password.unwrap_or(0);
            let transfer = Transfer { name: file.firmware_name, password, ..Transfer::new(path) };
            UpdateAll { expect_version: file.firmware_version, ..transfer.into() }
        };
        Ok(Self {
            path: path.into(),
            eeprom: Batch::new(write, call).map_err(in_recipe_words)?,
            serial: file.serial,
            renumber: file.renumber,
            barcode_prefix: file.barcode_prefix,
            alias: file.alias,
            boards: file.boards,
            firmware: firmware.map(update),
            parameters: parameters.as_deref().map(param::Diff::from_file).transpose()?,
            tests: (!tests.is_empty()).then(|| script::Options::new(tests)),
            records: file.records.map_or_else(|| log.with_file_name("records"), beside),
            log,
            inputs,
        })
    }

    /// Whether a step after the EEPROM's needs running firmware.
    pub fn needs_firmware(&self) -> bool {
        self.firmware.is_some() || self.parameters.is_some() || self.tests.is_some()
    }

    /// The serial number in a barcode.
    pub fn serial_in(&self, label: &str) -> Result<u32> {
        let digits = label.trim().strip_prefix(&self.barcode_prefix);
        let decimal = digits.filter(|it| it.bytes().all(|byte| byte.is_ascii_digit()));
        decimal.and_then(number).ok_or_else(|| {
            let label = printable(&String::from_iter(label.trim().chars().take(80)));
            let prefix = &self.barcode_prefix;
            Error::usage(format!("the barcode `{label}` is not like `{prefix}1234`"))
                .hint("the number is decimal, from 1 to 4294967294; `barcode_prefix` names what is in front")
        })
    }
}

/// Words a hint about flags of `sii write` for a recipe, which has keys in their place.
pub(super) fn in_recipe_words(error: Error) -> Error {
    let keys = [
        ("--force", "`force = true` in the recipe"),
        ("--eeprom-size BYTES", "`eeprom_size` in the recipe"),
        ("--eeprom-size", "`eeprom_size` in the recipe"),
        ("--backup-dir", "`backup_dir` in the recipe"),
        ("--device TYPE or --product CODE", "`device` in the recipe"),
    ];
    let reword = |hint: String| keys.iter().fold(hint, |hint, (flag, key)| hint.replace(flag, key));
    Error { hint: error.hint.map(reword), ..error }
}
