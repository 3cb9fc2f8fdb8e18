//! The parameters of a whole ring, as a folder with a file for each device.

use std::{
    fs,
    path::{Path, PathBuf},
    rc::Rc,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Changes, Diff, Parameters, all_devices, compare::ParsedFile, dump, file::Origin};
use crate::{
    Error, ErrorKind, Position, Result, files,
    link::join_all,
    master::Device,
    ops::{Call, DeviceSelector, Operation, PerDevice, Session},
};

const MOST_FILES: usize = 4096;

/// Saves the settings of every device with CoE or SoE, each as `device-POSITION.toml`.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DumpAll {
    /// Only this device; by default all.
    #[serde(default)]
    pub device: DeviceSelector,
    /// Where the files go. Without it, none is written.
    #[serde(default)]
    pub folder: Option<PathBuf>,
}

/// Compares each file of a [`DumpAll`] with the device at the position that it was made at.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DiffAll {
    /// Only this device; by default all.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The folder.
    pub folder: PathBuf,
    /// As for one file; it also takes the file of a device that is now at another position.
    #[serde(default)]
    pub force: bool,
}

/// Loads each file of a [`DumpAll`] into the device at the position that it was made at.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LoadAll {
    /// The folder and the devices.
    pub files: DiffAll,
    /// Leaves what the devices have stored as it is.
    #[serde(default)]
    pub no_store: bool,
}

impl From<DiffAll> for LoadAll {
    fn from(files: DiffAll) -> Self {
        Self { files, no_store: false }
    }
}

impl Operation for DumpAll {
    const NAME: &'static str = "param.dump_all";
    type Reply = PerDevice<Parameters>;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.folder.iter_mut().collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<Self::Reply> {
        let reply = session.on_ring(call, move |ring, call| async move {
            let devices = all_devices(&ring, self.device)?;
            PerDevice::run(&devices, async |device| {
                dump::read(&ring, DeviceSelector::Position(device.position), &call).await
            })
            .await
        })?;
        let Some(folder) = &self.folder else { return Ok(reply) };
        let path_of = |dump: &Parameters| folder.join(format!("device-{}.toml", dump.position));
        let paths = Vec::from_iter(reply.replies().map(path_of));
        session.check_outputs(&paths, &[])?;
        fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
        for (dump, path) in reply.replies().zip(paths) {
            files::write_atomic(&path, dump.text(true).as_bytes())?;
        }
        Ok(reply)
    }
}

/// The files of `folder` by their positions. Two for one position would leave a drive to chance.
fn read_folder(folder: &Path, force: bool) -> Result<Vec<(Position, ParsedFile)>> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<std::io::Result<Vec<_>>>);
    let entries = entries.map_err(|cause| Error::io("read the folder", folder, &cause))?;
    let mut paths = Vec::from_iter(entries.iter().map(fs::DirEntry::path));
    paths.retain(|path| path.extension().is_some_and(|it| it.eq_ignore_ascii_case("toml")));
    paths.retain(|path| !path.file_name().unwrap_or_default().as_encoded_bytes().starts_with(b"."));
    paths.sort();
    if !(1..=MOST_FILES).contains(&paths.len()) {
        let (folder, count) = (folder.display(), paths.len());
        let message = format!("{folder} has {count} parameter files, not 1 to {MOST_FILES}");
        return Err(Error::file(message).hint("`ecatctl param dump --all -o FOLDER` makes them"));
    }
    let mut found: Vec<(Position, ParsedFile)> = Vec::new();
    for path in paths {
        let file = Diff { force, ..Diff::from_file(&path)? }.parse()?;
        let position = file.origin.position.map(Position).ok_or_else(|| {
            Error::file(format!("{} does not say which device it is for", file.name))
                .hint("give it `position = N` under [device], or move it out of the folder")
        })?;
        if let Some((_, other)) = found.iter().find(|(other, _)| *other == position) {
            let message =
                format!("{} and {} are both for device {position}", other.name, file.name);
            return Err(Error::file(message).hint("move one out of the folder"));
        }
        found.push((position, file));
    }
    Ok(found)
}

/// The device at a file's position, unless the one that it was made from shows that places have changed.
fn device_for(file: &ParsedFile, at: Position, devices: &[Rc<Device>]) -> Result<DeviceSelector> {
    let Origin { alias, serial, product_code, .. } = file.origin;
    let (alias, serial) = (alias.filter(|&it| it != 0), serial.filter(|&it| it != 0));
    let is_it = |device: &Rc<Device>| {
        Some(device.identity.product_code) == product_code
            && (Some(device.alias) == alias || Some(device.identity.serial) == serial)
    };
    let Some(device) = devices.get(at.index()) else {
        let message = format!("{} is for device {at}, which is not on the ring", file.name);
        return Err(Error::new(ErrorKind::Difference, message).hint("see `ecatctl scan`"));
    };
    match devices.iter().find(|other| is_it(other)).filter(|_| !is_it(device) && !file.force) {
        Some(moved) => Err(device
            .error(ErrorKind::Refused, format!("is not the one that {} was made from", file.name))
            .detail(format_args!("that is now {moved}"))
            .hint("check the cabling; --force goes by the positions alone")),
        None => {
            if let Some(alias) = alias.filter(|&alias| alias != device.alias) {
                let name = &file.name;
                device.warn(format_args!(
                    "lacks the alias {alias} that {name} names; `ecatctl sii alias -p {at} {alias}` sets it"
                ));
            }
            Ok(DeviceSelector::Position(at))
        }
    }
}

impl DiffAll {
    /// With `load`, the files are also loaded, and stored if that is true.
    fn apply(
        self,
        load: Option<bool>,
        session: &Session,
        call: &Call,
    ) -> Result<PerDevice<Changes>> {
        let mut files = read_folder(&self.folder, self.force)?;
        session.on_ring(call, move |ring, call| async move {
            let (all, chosen) = (ring.devices(), all_devices(&ring, self.device)?);
            if self.device != DeviceSelector::Any {
                files.retain(|(position, _)| *position == chosen[0].position);
            }
            let lack = format!("has no file in {}", self.folder.display());
            if files.is_empty() {
                return Err(chosen[0].error(ErrorKind::File, lack));
            }
            for device in chosen.iter().filter(|it| files.iter().all(|file| file.0 != it.position))
            {
                device.warn(format_args!("{lack}, so it is left out"));
            }
            let outcomes = join_all(files.iter().map(async |(position, file)| {
                file.apply(&ring, device_for(file, *position, &all)?, load, &call).await
            }));
            PerDevice::new(files.iter().map(|file| file.0).zip(outcomes.await))
        })
    }
}

impl Operation for DiffAll {
    const NAME: &'static str = "param.diff_all";
    type Reply = PerDevice<Changes>;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.folder]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Self::Reply> {
        self.apply(None, session, call)
    }
}

impl Operation for LoadAll {
    const NAME: &'static str = "param.load_all";
    type Reply = PerDevice<Changes>;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.files.folder]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Self::Reply> {
        self.files.apply(Some(!self.no_store), session, call)
    }
}

impl Diff {
    /// Loads this one file into all devices at `positions`, and has them store it.
    pub(crate) fn load_into(
        &self,
        positions: Vec<Position>,
        session: &Session,
        call: &Call,
    ) -> Result<PerDevice<Changes>> {
        let file = self.parse()?;
        session.on_ring(call, move |ring, call| async move {
            let load = |&at| file.apply(&ring, DeviceSelector::Position(at), Some(true), &call);
            let outcomes = join_all(positions.iter().map(load)).await;
            PerDevice::new(positions.iter().copied().zip(outcomes))
        })
    }
}
