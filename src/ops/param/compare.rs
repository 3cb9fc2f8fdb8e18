//! Holding a parameter file against a device.

use std::{collections::HashSet, rc::Rc};

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Rules,
    dump::{faithful, same},
    file::{self, Origin, Setting},
    one_device,
};
use crate::{
    DataType, Error, ErrorKind, ObjectId, Position, Result, Value,
    call::RingCall,
    devices::dictionary::{self, Described},
    master::Device,
    ops::{Call, DeviceSelector, Operation, Session},
    ring::Ring,
    wire::text::printable,
};

/// Compares a parameter file with a device. It writes nothing.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Diff {
    /// The device; by default the only one with CoE or SoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The file's text.
    #[serde(default)]
    pub text: String,
    /// What to call the file in messages.
    #[serde(default)]
    pub file_name: String,
    /// The file to read, in place of those two.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub path: Option<PathBuf>,
    /// Takes a file from another product, and values outside the dictionary's ranges.
    #[serde(default)]
    pub force: bool,
}

impl Diff {
    /// A request for the file at `path`, which is read now.
    pub fn from_file(path: &Path) -> Result<Self> {
        let text = crate::files::read_text(path)?;
        Ok(Self { text, file_name: path.display().to_string(), ..Self::default() })
    }

    /// Fails for what is wrong with the file, whatever the device.
    pub(crate) fn check_syntax(&self) -> Result<()> {
        self.parse().map(drop)
    }

    pub(super) fn parse(&self) -> Result<ParsedFile> {
        match (&self.path, self.text.is_empty() && self.file_name.is_empty()) {
            (Some(path), true) => {
                return Self { force: self.force, ..Self::from_file(path)? }.parse();
            }
            (None, false) => {}
            _ => {
                return Err(Error::usage("a parameter file is given by `path`, or else as `text`"));
            }
        }
        let (origin, settings) = file::parse(&self.text, &self.file_name)?;
        Ok(ParsedFile { name: self.file_name.clone(), force: self.force, origin, settings })
    }

    pub(super) fn apply(
        &self,
        load: Option<bool>,
        session: &Session,
        call: &Call,
    ) -> Result<Changes> {
        let (file, device) = (self.parse()?, self.device);
        session.on_ring(call, move |ring, call| async move {
            file.apply(&ring, device, load, &call).await
        })
    }
}

/// The reply to [`Diff`] and [`Load`](super::Load).
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Changes {
    /// The device.
    pub position: Position,
    /// How many parameters were compared.
    pub compared: usize,
    /// Those that differ, or that differed before they were loaded.
    pub differences: Vec<Difference>,
    /// Whether the device has stored its parameters.
    pub stored: bool,
}

/// A parameter on which file and device disagree.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Difference {
    /// The entry.
    #[serde(flatten)]
    pub object: ObjectId,
    /// In an SoE device, the IDN; the index is then its number, and the subindex its drive.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub idn: Option<String>,
    /// Its name, if a dictionary has it.
    pub name: Option<String>,
    /// The file's value.
    pub file: Value,
    /// The device's value.
    pub device: Value,
}

/// A setting that the device has, with the wanted value and the one found.
pub(super) struct Checked {
    pub described: Described,
    pub data_type: DataType,
    pub wanted: Vec<u8>,
    found: Vec<u8>,
}

impl Checked {
    pub fn differs(&self) -> bool {
        !same(self.data_type, &self.wanted, &self.found)
    }

    pub fn show(&self, bytes: &[u8]) -> Value {
        faithful(self.data_type, bytes.to_vec()).1
    }
}

/// A file that has been found right for a device.
pub(super) struct Comparison {
    pub device: Rc<Device>,
    pub axes: u8,
    pub settings: Vec<Checked>,
}

/// Whether `error` is about one setting, so that the others can still be tried.
pub(super) fn is_local(error: &Error) -> bool {
    matches!(error.kind, ErrorKind::Usage | ErrorKind::Abort)
}

/// A file that has been read.
pub(super) struct ParsedFile {
    pub name: String,
    pub force: bool,
    pub origin: Origin,
    settings: Vec<Setting>,
}

impl ParsedFile {
    fn check_origin(&self, device: &Device) -> Result<()> {
        let (identity, origin, file_name) = (device.identity, &self.origin, &self.name);
        let differs = |given: Option<u32>, own| given.is_some_and(|given| given != own);
        if differs(origin.vendor_id, identity.vendor_id)
            || differs(origin.product_code, identity.product_code)
        {
            let name = printable(origin.name.as_deref().unwrap_or("another product"));
            let what = format!("is not the product that {file_name} was made from ({name})");
            if !self.force {
                return Err(device
                    .error(ErrorKind::Refused, what)
                    .hint("check -p, or add --force"));
            }
            device.warn(what);
        } else if differs(origin.revision, identity.revision) {
            device.warn(format_args!("has another revision than {file_name} was made from"));
        }
        Ok(())
    }

    /// `None` for a setting that is skipped.
    async fn check(&self, rules: &Rules<'_>, setting: &Setting) -> Result<Option<Checked>> {
        let described = dictionary::resolve(rules.device, rules.family, &setting.object).await?;
        if let Some(reason) = rules.exclusion(described.object, described.entry.as_ref()) {
            rules
                .device
                .warn(format_args!("does not get {described} from {}: {reason}", setting.place));
            return Ok(None);
        }
        let (data_type, wanted) = described.encode(setting.data_type, &setting.value)?;
        let found = rules.device.try_upload(described.object).await??;
        let mut checked = Checked { described, data_type, wanted, found };
        let Checked { described, wanted, found, .. } = &checked;
        if data_type.decode(found).is_none() {
            let len = found.len();
            return Err(Error::usage(format!(
                "{described} has {len} bytes, so it is no {data_type}"
            )));
        } else if checked.differs() && !self.force {
            if described.entry.as_ref().is_some_and(|entry| entry.access.write.is_empty()) {
                return Err(Error::usage(format!("{described} is read-only")));
            }
            described.check_range(wanted)?;
        }
        checked.wanted = described.padded(rules.device, data_type, wanted.clone()).await?;
        Ok(Some(checked))
    }

    /// Compares, and with `load` also loads, storing the parameters if that is true.
    pub async fn apply(
        &self,
        ring: &Ring,
        device: DeviceSelector,
        load: Option<bool>,
        call: &RingCall,
    ) -> Result<Changes> {
        let device = one_device(ring, device).await?;
        self.check_origin(&device)?;
        if !device.has_coe() {
            return self.apply_to_idns(ring, &device, load, call).await;
        }
        let rules = Rules::of(ring, &device).await?;
        let check = async |setting: &Setting| self.check(&rules, setting).await;
        let settings = self.check_all(&device, call, check, |it| it.described.to_string()).await?;
        let comparison = Comparison { axes: rules.axes, device: device.clone(), settings };
        match load {
            Some(store) => comparison.load(ring, store, call).await,
            None => Ok(comparison.changes(false)),
        }
    }

    /// Fails unless the whole file is right for the device. No two settings may have one `name`.
    pub(super) async fn check_all<T>(
        &self,
        device: &Device,
        call: &RingCall,
        check: impl AsyncFn(&Setting) -> Result<Option<T>>,
        name: impl Fn(&T) -> String,
    ) -> Result<Vec<T>> {
        let label = format!("device {}", device.position);
        let (mut settings, mut mistakes, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
        for (done, setting) in self.settings.iter().enumerate() {
            call.progress(&label, done as u64, self.settings.len() as u64, "checking");
            call.check()?;
            match check(setting).await {
                Ok(Some(checked)) if !seen.insert(name(&checked)) => {
                    mistakes.push(format!("{}: {} is given twice", setting.place, name(&checked)));
                }
                Ok(checked) => settings.extend(checked),
                Err(error) if is_local(&error) => {
                    mistakes.push(format!("{}: {}", setting.place, error.message))
                }
                Err(error) => return Err(error),
            }
        }
        if !mistakes.is_empty() {
            let error =
                Error::file(format!("{} does not suit {device}; nothing was written", self.name));
            return Err(error.listing(&mistakes).hint("correct or delete these lines"));
        }
        Ok(settings)
    }
}

impl Comparison {
    pub fn differing(&self) -> impl Iterator<Item = &Checked> {
        self.settings.iter().filter(|setting| setting.differs())
    }

    pub fn changes(&self, stored: bool) -> Changes {
        let differences = self.differing().map(|setting| Difference {
            object: setting.described.object,
            idn: None,
            name: setting.described.name(),
            file: setting.show(&setting.wanted),
            device: setting.show(&setting.found),
        });
        let (position, compared) = (self.device.position, self.settings.len());
        Changes { position, compared, differences: differences.collect(), stored }
    }
}

impl Operation for Diff {
    const NAME: &'static str = "param.diff";
    type Reply = Changes;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        Vec::from_iter(&mut self.path)
    }

    fn run(self, session: &Session, call: &Call) -> Result<Changes> {
        self.apply(None, session, call)
    }
}
