//! Loading a parameter file that has been found right for a device.

use std::collections::HashSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Changes, Diff,
    compare::{Checked, Comparison, is_local},
    dump::same,
};
use crate::{
    AlState, Error, ErrorKind, ObjectId, Result,
    call::RingCall,
    devices::cia402::{
        objects::STATUS_WORD,
        state::{DriveState, StatusWord},
    },
    master::Device,
    ops::{Call, Operation, Session, sdo::FileSetting},
    ring::Ring,
    wire::reader,
};

const STORE_ALL: ObjectId = ObjectId::new(0x1010, 1);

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

impl Operation for Load {
    const NAME: &'static str = "param.load";
    type Reply = Changes;

    fn paths(&mut self) -> Vec<&mut std::path::PathBuf> {
        self.file.paths()
    }

    fn run(self, session: &Session, call: &Call) -> Result<Changes> {
        self.file.apply(Some(!self.no_store), session, call)
    }
}

/// Adds `how` far a load has come to the error that has ended it.
pub(super) fn left(device: &Device, how: &str, error: Error) -> Error {
    error.detail(format_args!("in {device}, the file is {how}; load it again"))
}

pub(super) fn only_outside_op(device: &Device, setting: impl std::fmt::Display) -> Error {
    let what = format!("takes {setting} only outside OP, and the ring is kept there");
    device.error(ErrorKind::Refused, what).hint("stop `ecatctl serve` first")
}

pub(super) fn require_all_taken(device: &Device, refusals: &[String]) -> Result<()> {
    let what = "did not take every parameter; the others are written, and nothing is stored";
    match refusals {
        [] => Ok(()),
        _ => Err(device.error(ErrorKind::Refused, what).listing(refusals)),
    }
}

impl Comparison {
    pub async fn load(&self, ring: &Ring, store: bool, call: &RingCall) -> Result<Changes> {
        let device = &self.device;
        self.make_ready(ring).await?;
        let refusals = self.write(call).await.map_err(|it| left(device, "loaded in part", it))?;
        let written = self.differing().map(|it| (it.described.object, &it.wanted[..]));
        FileSetting::warn_of(ring, device, written).await;
        require_all_taken(device, &refusals)?;
        let not_stored = |error| left(device, "loaded, but not stored", error);
        Ok(self.changes(store && self.store().await.map_err(not_stored)?))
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
        let locked = self.differing().find(is_locked);
        locked.map_or(Ok(()), |locked| Err(only_outside_op(device, &locked.described)))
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
        let (label, total) = (format!("device {}", self.device.position), pending.len() as u64);
        // One setting may limit another that comes before it, so a refused one gets a second turn.
        for _ in 0..2 {
            refusals.clear();
            let turn = std::mem::take(&mut pending);
            for (done, &(object, bytes)) in (total - turn.len() as u64..).zip(&turn) {
                call.progress(&label, done, total, object);
                call.check()?;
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
        self.device.download(STORE_ALL, b"save").await.map(|()| true)
    }
}
