//! Comparing a parameter file with a device, and loading it.

use std::{collections::HashSet, rc::Rc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Rules,
    dump::{faithful, same},
    file::{self, Origin, Setting},
};
use crate::{
    AlState, DataType, Error, ErrorKind, ObjectId, Position, Result, Value,
    call::RingCall,
    devices::{
        cia402::{
            objects::STATUS_WORD,
            state::{DriveState, StatusWord},
        },
        dictionary::{self, Described},
    },
    master::Device,
    ops::{
        Call, DeviceSelector, Operation, Session,
        sdo::{FileSetting, coe_device},
    },
    ring::Ring,
    wire::{reader, text::printable},
};

const STORE_ALL: ObjectId = ObjectId::new(0x1010, 1);

/// Compares a parameter file with a device. It writes nothing.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Diff {
    /// The device; by default the only one with CoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The file's text.
    pub text: String,
    /// What to call the file in messages.
    pub file_name: String,
    /// Takes a file from another product, and values outside the dictionary's ranges.
    #[serde(default)]
    pub force: bool,
}

impl Diff {
    /// A request for the file at `path`, which is read now.
    pub fn from_file(path: &std::path::Path) -> Result<Self> {
        let text = crate::files::read_text(path)?;
        Ok(Self { text, file_name: path.display().to_string(), ..Self::default() })
    }
}

/// Checks a whole parameter file, writes what differs, reads it back, and has the device store it.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Load {
    /// The file and the device.
    pub file: Diff,
    /// Leaves what the device has stored as it is.
    #[serde(default)]
    pub no_store: bool,
}

impl From<Diff> for Load {
    fn from(file: Diff) -> Self {
        Self { file, no_store: false }
    }
}

/// The reply to [`Diff`] and [`Load`].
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
    /// Its name, if a dictionary has it.
    pub name: Option<String>,
    /// The file's value.
    pub file: Value,
    /// The device's value.
    pub device: Value,
}

/// A setting that the device has, with the wanted value and the one found.
struct Checked {
    described: Described,
    data_type: DataType,
    wanted: Vec<u8>,
    found: Vec<u8>,
}

impl Checked {
    fn differs(&self) -> bool {
        !same(self.data_type, &self.wanted, &self.found)
    }

    fn show(&self, bytes: &[u8]) -> Value {
        faithful(self.data_type, bytes.to_vec()).1
    }
}

/// A file that has been found right for a device.
struct Comparison {
    device: Rc<Device>,
    axes: u8,
    settings: Vec<Checked>,
}

/// Whether `error` is about one setting, so that the others can still be tried.
fn is_local(error: &Error) -> bool {
    matches!(error.kind, ErrorKind::Usage | ErrorKind::Abort)
}

impl Diff {
    fn check_origin(&self, origin: &Origin, device: &Device) -> Result<()> {
        let (identity, file_name) = (device.identity, &self.file_name);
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

    /// Runs `then` on the ring, if the whole file is right.
    fn compare(
        self,
        session: &Session,
        call: &Call,
        then: impl AsyncFnOnce(&Ring, &RingCall, Comparison) -> Result<Changes> + Send + 'static,
    ) -> Result<Changes> {
        let (origin, given) = file::parse(&self.text, &self.file_name)?;
        session.on_ring(call, move |ring, call| async move {
            let device = coe_device(&ring, self.device).await?;
            self.check_origin(&origin, &device)?;
            let rules = Rules::of(&ring, &device).await?;
            let (mut settings, mut mistakes, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
            for (done, setting) in given.iter().enumerate() {
                call.progress("checking", done as u64, given.len() as u64, "");
                call.check()?;
                match self.check(&rules, setting).await {
                    Ok(Some(checked)) if !seen.insert(checked.described.object) => {
                        mistakes.push(format!(
                            "{}: {} is given twice",
                            setting.place, checked.described
                        ));
                    }
                    Ok(checked) => settings.extend(checked),
                    Err(error) if is_local(&error) => {
                        mistakes.push(format!("{}: {}", setting.place, error.message))
                    }
                    Err(error) => return Err(error),
                }
            }
            if !mistakes.is_empty() {
                let error = Error::file(format!(
                    "{} does not suit {device}; nothing was written",
                    self.file_name
                ));
                return Err(error.listing(&mistakes).hint("correct or delete these lines"));
            }
            let axes = rules.axes;
            then(&ring, &call, Comparison { device, axes, settings }).await
        })
    }
}

impl Comparison {
    fn differing(&self) -> impl Iterator<Item = &Checked> {
        self.settings.iter().filter(|setting| setting.differs())
    }

    fn changes(&self, stored: bool) -> Changes {
        let differences = self.differing().map(|setting| Difference {
            object: setting.described.object,
            name: setting.described.name(),
            file: setting.show(&setting.wanted),
            device: setting.show(&setting.found),
        });
        let (position, compared) = (self.device.position, self.settings.len());
        Changes { position, compared, differences: differences.collect(), stored }
    }

    /// Gets the device into a state that takes all the writes, with its motors off.
    async fn make_ready(&self, ring: &Ring) -> Result<()> {
        let device = &self.device;
        for axis in 0..self.axes {
            let word = STATUS_WORD.on(axis);
            // An axis that the device has yet to create is not enabled.
            let state = match device.try_upload(word).await? {
                Err(error) if error.kind == ErrorKind::Abort => continue,
                bytes => StatusWord(reader::unsigned(&bytes?) as u16).state(),
            };
            if matches!(state, DriveState::OperationEnabled | DriveState::QuickStopActive) {
                let error =
                    device.error(ErrorKind::Refused, format_args!("has its axis {axis} enabled"));
                return Err(error.hint("run `ecatctl axis disable` first"));
            }
        }
        if ring.master.cycle().is_none() {
            return device.enter(AlState::PreOp).await;
        }
        let is_locked = |it: &&Checked| {
            it.described.entry.as_ref().is_some_and(|e| !e.access.write.contains(AlState::Op))
        };
        self.differing().find(is_locked).map_or(Ok(()), |locked| {
            let what =
                format!("takes {} only outside OP, and the ring is kept there", locked.described);
            Err(device.error(ErrorKind::Refused, what).hint("stop `ecatctl serve` first"))
        })
    }

    /// The writes in order. A list whose count can be set takes entries only while that is zero.
    fn writes(&self) -> Vec<(ObjectId, &[u8])> {
        let changed: HashSet<u16> = self.differing().map(|it| it.described.object.index).collect();
        let objects = self.settings.iter().map(|it| it.described.object);
        let with_entries: HashSet<u16> =
            objects.filter(|it| it.subindex > 0).map(|it| it.index).collect();
        let (mut first, mut middle, mut last) = (Vec::new(), Vec::new(), Vec::new());
        for setting in &self.settings {
            let (object, wanted) = (setting.described.object, &setting.wanted[..]);
            let is_writable =
                setting.described.entry.as_ref().is_none_or(|it| !it.access.write.is_empty());
            let is_count =
                object.subindex == 0 && wanted.len() == 1 && with_entries.contains(&object.index);
            if is_count && is_writable && changed.contains(&object.index) {
                first.push((object, &[0][..]));
                last.push((object, wanted));
            } else if setting.differs() {
                middle.push((object, wanted));
            }
        }
        [first, middle, last].concat()
    }

    /// Writes what differs, and returns what is wrong afterwards.
    async fn write(&self, call: &RingCall) -> Result<Vec<String>> {
        let (mut pending, mut refusals) = (self.writes(), Vec::new());
        let total = pending.len() as u64;
        // One setting may limit another that comes before it, so a refused one gets a second turn.
        for _ in 0..2 {
            refusals.clear();
            let turn = std::mem::take(&mut pending);
            for (done, &(object, bytes)) in (total - turn.len() as u64..).zip(&turn) {
                call.progress("writing", done, total, object);
                call.check()
                    .map_err(|error| error.detail("the file is loaded in part; load it again"))?;
                match self.device.download(object, bytes).await {
                    Err(error) if is_local(&error) => {
                        pending.push((object, bytes));
                        refusals.push(error.message);
                    }
                    outcome => outcome?,
                }
            }
        }
        for setting in
            self.settings.iter().filter(|it| pending.iter().all(|p| p.0 != it.described.object))
        {
            let found = self.device.upload(setting.described.object).await?;
            if !same(setting.data_type, &setting.wanted, &found) {
                let (wanted, found) = (setting.show(&setting.wanted), setting.show(&found));
                refusals.push(format!("{} reads back as {found}, not {wanted}", setting.described));
            }
        }
        Ok(refusals)
    }

    /// Has the device keep its parameters over a power cycle, and says whether it can.
    async fn store(&self) -> Result<bool> {
        if self.device.read_optional::<u32>(STORE_ALL).await?.is_none() {
            self.device.warn("has no command to store parameters (0x1010); if it forgets them at power-off, put them in the machine file");
            return Ok(false);
        }
        let stored = self.device.download(STORE_ALL, b"save").await;
        stored
            .map(|()| true)
            .map_err(|error| error.detail("the parameters are loaded, but not stored"))
    }
}

impl Operation for Diff {
    const NAME: &'static str = "param.diff";
    type Reply = Changes;

    fn run(self, session: &Session, call: &Call) -> Result<Changes> {
        self.compare(session, call, async |_, _, comparison| Ok(comparison.changes(false)))
    }
}

impl Operation for Load {
    const NAME: &'static str = "param.load";
    type Reply = Changes;

    fn run(self, session: &Session, call: &Call) -> Result<Changes> {
        let no_store = self.no_store;
        self.file.compare(session, call, async move |ring, call, comparison| {
            comparison.make_ready(ring).await?;
            let refusals = comparison.write(call).await?;
            let written = comparison.settings.iter().filter(|it| it.differs());
            FileSetting::warn_of(
                ring,
                &comparison.device,
                written.map(|it| (it.described.object, &it.wanted[..])),
            )
            .await;
            if !refusals.is_empty() {
                let what =
                    "did not take every parameter; the others are written, and nothing is stored";
                return Err(comparison.device.error(ErrorKind::Refused, what).listing(&refusals));
            }
            Ok(comparison.changes(!no_store && comparison.store().await?))
        })
    }
}
