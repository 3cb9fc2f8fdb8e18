//! Files on a device (FoE), and firmware updates.

mod firmware;

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(super) use self::firmware::software_version;
pub use self::firmware::{UpdateAll, UpdateFirmware, Updated, Version};
use super::{Call, DeviceSelector, Operation, Session};
use crate::{
    AlState, Error, ErrorKind, Position, Result,
    call::RingCall,
    files,
    master::{Device, RemoteFile},
    ring::Ring,
};

const LARGEST_FILE: u64 = 1 << 30;

/// What a transfer joins: a file on this host and a file on a device.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Transfer {
    /// The device; by default the only one with FoE.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The file on this host.
    pub path: PathBuf,
    /// The file's name on the device; by default the last part of `path`.
    #[serde(default)]
    pub name: Option<String>,
    /// The password that the device asks for; most ask for 0.
    #[serde(default)]
    pub password: u32,
    /// Whether to take the device to BOOT for the transfer, and to INIT after it.
    #[serde(default)]
    pub boot: bool,
}

/// A file that has crossed, or is about to.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct File {
    /// The device.
    pub position: Position,
    /// The device's name.
    pub device: String,
    /// The file's name on the device.
    pub name: String,
    /// The file on this host.
    pub path: PathBuf,
    /// Its length.
    pub bytes: usize,
}

/// Fetches a file from a device. The host's file is replaced once all of it has come.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Read(pub Transfer);

/// Says what a [`Write`] or an [`UpdateFirmware`] would send, and where, without sending it.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct PlanWrite(pub Transfer);

/// Sends a file to a device.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Write(pub Transfer);

impl Transfer {
    /// A transfer of the file at `path`, with the device left to be found.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        let device = DeviceSelector::Any;
        Self { device, path: path.into(), name: None, password: 0, boot: false }
    }

    fn content(&self) -> Result<Vec<u8>> {
        files::read_bytes(&self.path, LARGEST_FILE)
    }

    /// The device, and the reply for a file of this length.
    fn resolve(&self, ring: &Ring, bytes: usize) -> Result<(Rc<Device>, File)> {
        let own_name = || Some(self.path.file_name()?.to_string_lossy().into_owned());
        let name = self.name.clone().or_else(own_name).filter(|name| !name.is_empty());
        let name = name.ok_or_else(|| Error::usage("the file needs a name on the device"))?;
        let device = self.device.one(&ring.devices(), "file access (FoE)", Device::has_foe)?;
        if !device.has_foe() {
            let error = device.error(ErrorKind::Refused, "has no file access (FoE)");
            return Err(error.hint("if its EEPROM is wrong in this, give its ESI with --esi"));
        }
        if self.boot && ring.master.cycle().is_some() {
            let error =
                device.error(ErrorKind::Refused, "cannot go to BOOT while the ring is in OP");
            return Err(error.hint("end the server or script that holds the ring"));
        }
        let (position, path) = (device.position, self.path.clone());
        let file = File { position, device: device.name.clone(), name, path, bytes };
        Ok((device, file))
    }

    /// Makes the mailbox work. A device that is in BOOT stays there.
    async fn open(&self, device: &Device) -> Result<()> {
        if self.boot || device.status().await?.state() == AlState::Boot {
            device.enter(AlState::Boot).await
        } else {
            device.ensure_mailbox().await
        }
    }

    async fn close(&self, device: &Device) -> Result<()> {
        if self.boot { device.leave_boot().await } else { Ok(()) }
    }

    async fn send(
        &self,
        device: &Device,
        file: &File,
        content: &[u8],
        call: &RingCall,
    ) -> Result<()> {
        self.open(device).await?;
        let remote = RemoteFile { name: &file.name, password: self.password };
        device.write_file(remote, content, &progress(call, file)).await
    }
}

fn progress(call: &RingCall, file: &File) -> impl Fn(usize, bool) -> Result<()> {
    let label = format!("device {}", file.position);
    move |done, is_busy| {
        let busy = if is_busy { ", the device is busy" } else { "" };
        call.progress(&label, done as u64, file.bytes as u64, format_args!("{done} bytes{busy}"));
        call.check()
    }
}

impl Operation for Read {
    const NAME: &'static str = "foe.read";
    type Reply = File;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.0.path]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.0.path]
    }

    fn run(self, session: &Session, call: &Call) -> Result<File> {
        let Self(transfer) = self;
        require_folder_of(&transfer.path)?;
        let (file, content) = session.on_ring(call, move |ring, call| async move {
            let (device, file) = transfer.resolve(&ring, 0)?;
            // One that an update has left in BOOT stays there.
            let was_in_boot = device.status().await?.state() == AlState::Boot;
            transfer.open(&device).await?;
            let remote = RemoteFile { name: &file.name, password: transfer.password };
            let content = device.read_file(remote, &progress(&call, &file)).await;
            if !was_in_boot && let Err(error) = transfer.close(&device).await {
                call.warn(error.message);
            }
            Ok((file, content?))
        })?;
        files::write_atomic(&file.path, &content)?;
        Ok(File { bytes: content.len(), ..file })
    }
}

/// So that a mistyped path shows before a long transfer, not after it.
fn require_folder_of(path: &Path) -> Result<()> {
    match path.parent().filter(|folder| !folder.as_os_str().is_empty() && !folder.is_dir()) {
        Some(_) => Err(Error::file(format!("cannot write {}: no such folder", path.display()))),
        None => Ok(()),
    }
}

impl Operation for PlanWrite {
    const NAME: &'static str = "foe.plan_write";
    type Reply = File;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.0.path]
    }

    fn run(self, session: &Session, call: &Call) -> Result<File> {
        let bytes = self.0.content()?.len();
        session.on_ring(call, move |ring, _| async move { Ok(self.0.resolve(&ring, bytes)?.1) })
    }
}

impl Operation for Write {
    const NAME: &'static str = "foe.write";
    type Reply = File;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.0.path]
    }

    fn run(self, session: &Session, call: &Call) -> Result<File> {
        let Self(transfer) = self;
        let content = transfer.content()?;
        session.on_ring(call, move |ring, call| async move {
            let (device, file) = transfer.resolve(&ring, content.len())?;
            transfer.send(&device, &file, &content, &call).await?;
            transfer.close(&device).await.map(|()| file)
        })
    }
}
