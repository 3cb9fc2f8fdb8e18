//! A machine file, and perhaps a bench, from another tool's configuration.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
pub use crate::convert::import::{Counts, Source};
use crate::{
    Error, Position, Result,
    convert::import::{self, Imported, SIZE_LIMIT},
    files,
    machine::Machine,
};

/// Reads an ENI, a TwinCAT start-up list, LinuxCNC's `ethercat-conf.xml` or a ROS 2 device file.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Import {
    /// The file to read.
    pub file: PathBuf,
    /// The machine file to write; without one, its text is only in the reply.
    pub output: Option<PathBuf>,
    /// A bench file to write from an ENI. Its devices go into a folder beside it, named as it is
    /// with `.devices` at the end.
    pub bench: Option<PathBuf>,
    /// Replaces files that exist.
    pub force: bool,
}

impl Import {
    /// A request that reads `file` and writes nothing.
    pub fn new(file: impl Into<PathBuf>) -> Self {
        Self { file: file.into(), ..Self::default() }
    }
}

/// The reply to [`Import`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ImportReport {
    /// What the file is.
    pub format: Source,
    /// Its cycle time in nanoseconds, if it gives one.
    pub cycle_ns: Option<u64>,
    /// In ring order.
    pub devices: Vec<ImportedDevice>,
    /// What could not be carried over.
    pub skipped: Vec<String>,
    /// How much the file holds.
    pub counts: Counts,
    /// The files that were written.
    pub files: Vec<PathBuf>,
    /// The machine file's text.
    pub text: String,
}

/// One device of an imported file.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ImportedDevice {
    /// Its place on the ring.
    pub position: Position,
    /// Its name, if the file gives one.
    pub name: Option<String>,
    /// Its vendor, if the file tells that.
    pub vendor_id: Option<u32>,
    /// Its product, if the file tells that.
    pub product_code: Option<u32>,
    /// The length of its outputs, as far as the file gives it.
    pub output_bits: usize,
    /// The length of its inputs, likewise.
    pub input_bits: usize,
}

fn read_text(path: &Path, limit: u64) -> Result<String> {
    files::read_bytes(path, limit).map(files::xml::decode)
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// The error for a machine file that is another tool's file, if it is one.
pub(super) fn refusal_as_machine_file(path: &Path) -> Option<Error> {
    let source = Source::of(&read_text(Some(path).filter(|it| it.is_file())?, SIZE_LIMIT).ok()?)?;
    let (file, what) = (path.display(), source.in_words());
    let error = Error::file(format!("{file} is {what}, and no machine file"));
    Some(error.hint(format!("`ecatctl import {file}` makes one of it")))
}

/// The way to `target` from the folder of `from`.
fn relative(target: &Path, from: &Path) -> Option<PathBuf> {
    let folder_of = |path: &Path| std::path::absolute(path).ok()?.parent()?.canonicalize().ok();
    let (there, here) = (folder_of(target)?, folder_of(from)?);
    let shared = there.iter().zip(&here).take_while(|(a, b)| a == b).count();
    let up = here.iter().skip(shared).map(|_| "..".as_ref());
    Some(up.chain(there.iter().skip(shared)).chain(target.file_name()).collect())
}

impl Import {
    fn read(&self) -> Result<Imported> {
        let (text, mut room) = (read_text(&self.file, SIZE_LIMIT)?, SIZE_LIMIT);
        let mut include = |name: &str| {
            let path = self.file.with_file_name(name);
            if !path.is_file() {
                return Err(Error::file(format!("there is no file {name}")));
            }
            read_text(&path, room).inspect(|text| room = room.saturating_sub(text.len() as u64))
        };
        import::read(&text, &self.file.display().to_string(), &mut include)
    }

    /// The files of the bench, with their texts.
    fn bench_files(&self, bench: &Path, imported: &Imported) -> Result<Vec<(PathBuf, String)>> {
        if imported.source != Source::Eni {
            let (file, what) = (self.file.display(), imported.source.in_words());
            return Err(Error::usage(format!("a bench needs an ENI, and {file} is {what}"))
                .hint("write a bench file that names the devices' ESI files"));
        }
        let folder = bench.with_added_extension("devices");
        let machine = self.output.as_ref().and_then(|output| relative(output, bench));
        let machine = machine.as_ref().and_then(|path| path.to_str());
        let (text, devices) =
            import::bench_files(imported, &name_of(&self.file), &name_of(&folder), machine);
        let devices = devices.into_iter().map(|(name, text)| (folder.join(name), text));
        Ok(devices.chain([(bench.to_owned(), text)]).collect())
    }
}

impl Operation for Import {
    const NAME: &'static str = "import";
    const NEEDS_RING: bool = false;
    type Reply = ImportReport;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        [&mut self.file].into_iter().chain(&mut self.output).chain(&mut self.bench).collect()
    }

    fn outputs(&self) -> Vec<&Path> {
        self.output.iter().chain(&self.bench).map(PathBuf::as_path).collect()
    }

    fn run(self, _: &Session, call: &Call) -> Result<ImportReport> {
        let imported = self.read()?;
        imported.warnings.iter().for_each(|warning| call.warn(warning.clone()));
        let text = import::machine_file(&imported, &name_of(&self.file));
        files::require_text_size(&text, "the machine file that it gives")
            .and_then(|()| Machine::parse(&text, "the machine file that it gives", &[]))
            .map_err(|error| {
                Error::file(format!("{} cannot be imported", self.file.display()))
                    .detail(error.message)
            })?;
        let mut outputs = Vec::from_iter(self.output.clone().map(|path| (path, text.clone())));
        if let Some(bench) = &self.bench {
            outputs.extend(self.bench_files(bench, &imported)?);
        }
        for (path, _) in &outputs {
            super::require_apart(path, &[(self.file.clone(), "both source and output")])?;
            if path.is_file() && !self.force {
                return Err(Error::file(format!("{} exists already", path.display()))
                    .hint("give --force to replace it, or another name"));
            }
        }
        if let Some(bench) = &self.bench {
            files::make_folder(&bench.with_added_extension("devices"))?;
        }
        let save = |(path, text): &(PathBuf, String)| files::write_atomic(path, text.as_bytes());
        files::save_each(&outputs, save).into_iter().collect::<Result<()>>()?;
        let devices = (0..).zip(&imported.devices).map(|(position, device)| ImportedDevice {
            position: Position(position),
            name: device.name.clone(),
            vendor_id: device.vendor_id,
            product_code: device.product_code,
            output_bits: device.bits(true),
            input_bits: device.bits(false),
        });
        Ok(ImportReport {
            format: imported.source,
            cycle_ns: imported.cycle.map(|cycle| cycle.as_nanos() as u64),
            devices: devices.collect(),
            skipped: imported.skipped,
            counts: imported.counts,
            files: self.output.into_iter().chain(self.bench).collect(),
            text,
        })
    }
}
