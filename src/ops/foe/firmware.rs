//! Firmware updates, of one device or of all of one product.

use std::{path::PathBuf, rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{File, Transfer};
use crate::{
    AlState, Error, ErrorKind, ObjectId, Position, Result,
    call::RingCall,
    link::join_all,
    master::Device,
    ops::{Call, DeviceSelector, Operation, PerDevice, Session},
    ring::Ring,
    wire::text::{device_string, format_duration, printable},
};

const SOFTWARE_VERSION: ObjectId = ObjectId::new(0x100A, 0);
const REVISION: ObjectId = ObjectId::new(0x1018, 3);
/// How long new firmware may take to start, and how often it is looked for meanwhile.
const RESTART_LIMIT: Duration = Duration::from_secs(60);
const RESTART_POLL: Duration = Duration::from_millis(250);

/// What a device says of its firmware. Either part is missing where it does not say.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Version {
    /// The software version (0x100A).
    pub version: Option<String>,
    /// The revision number (0x1018:3).
    pub revision: Option<u32>,
}

/// A finished firmware update.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Updated {
    /// What was sent.
    #[serde(flatten)]
    pub file: File,
    /// The firmware that ran before.
    pub before: Version,
    /// The firmware that runs now.
    pub after: Version,
    /// Whether nothing was sent, since it had the expected version.
    #[serde(default)]
    pub skipped: bool,
}

/// Sends firmware to a device in BOOT, restarts it and reads its new version.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct UpdateFirmware(pub Transfer);

/// Updates all devices of one product at once. On a ring with several, one must be chosen.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct UpdateAll {
    /// The file. If it names a device, only that one is updated.
    pub transfer: Transfer,
    /// The product's name, as a scan shows it.
    #[serde(default, rename = "type")]
    pub type_name: Option<String>,
    /// Its vendor.
    #[serde(default)]
    pub vendor_id: Option<u32>,
    /// Its product code.
    #[serde(default)]
    pub product_code: Option<u32>,
    /// The file's version (0x100A). A device that has it is skipped; one that lacks it afterwards fails.
    #[serde(default)]
    pub expect_version: Option<String>,
    /// Only answer which devices would be updated.
    #[serde(default)]
    pub dry_run: bool,
    /// The devices, in place of all that fit.
    #[serde(skip)]
    pub(crate) positions: Option<Vec<Position>>,
}

impl From<Transfer> for UpdateAll {
    fn from(transfer: Transfer) -> Self {
        let (type_name, vendor_id, product_code, expect_version, positions) = Default::default();
        Self {
            transfer,
            type_name,
            vendor_id,
            product_code,
            expect_version,
            dry_run: false,
            positions,
        }
    }
}

impl Operation for UpdateFirmware {
    const NAME: &'static str = "firmware.update";
    type Reply = Updated;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.0.path]
    }

    fn run(self, session: &Session, call: &Call) -> Result<Updated> {
        let (mut request, transfer) = (UpdateAll::from(self.0.clone()), self.0);
        transfer.firmware()?;
        let find = move |ring: Rc<Ring>, _| async move { Ok(transfer.resolve(&ring, 0)?.1) };
        request.transfer.device = DeviceSelector::Position(session.on_ring(call, find)?.position);
        request.run(session, call)?.only()
    }
}

impl Operation for UpdateAll {
    const NAME: &'static str = "firmware.update_all";
    type Reply = PerDevice<Updated>;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.transfer.path]
    }

    fn run(mut self, session: &Session, call: &Call) -> Result<Self::Reply> {
        self.transfer.boot = true;
        let content = self.transfer.firmware()?;
        session.on_ring(call, move |ring, call| async move {
            let devices = self.choose(&ring)?;
            let sending = devices.iter().map(|device| self.send(&ring, device, &content, &call));
            let outcomes = join_all(sending).await;
            let mut all = Vec::from_iter(devices.iter().map(|it| it.position).zip(outcomes));
            if !self.dry_run {
                self.restart(&ring, &mut all, &call).await;
            }
            PerDevice::new(
                all.into_iter().map(|(position, outcome)| {
                    (position, outcome.map_err(|failure| failure.error))
                }),
            )
        })
    }
}

impl Transfer {
    pub(crate) fn firmware(&self) -> Result<Vec<u8>> {
        let content = Some(self.content()?).filter(|content| !content.is_empty());
        content.ok_or_else(|| Error::file(format!("{} is empty", self.path.display())))
    }
}

struct Failure {
    error: Error,
    /// Part of the file may be in the device.
    is_cut: bool,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error, is_cut: false }
    }
}

impl UpdateAll {
    fn choose(&self, ring: &Ring) -> Result<Vec<Rc<Device>>> {
        let mut devices = self.transfer.device.all(&ring.devices())?;
        if let Some(positions) = &self.positions {
            devices.retain(|device| positions.contains(&device.position));
            return Ok(devices);
        } else if self.transfer.device == DeviceSelector::Any {
            let blank = devices.extract_if(.., |device| device.sii.blank);
            blank.for_each(|device| device.warn("is left out"));
        }
        let mut products = devices.clone();
        let product =
            |device: &Rc<Device>| (device.identity.vendor_id, device.identity.product_code);
        products.sort_by_key(product);
        products.dedup_by_key(|device| product(device));
        let describe = |device: &Rc<Device>| {
            let (vendor, code) = product(device);
            format!("{device}: vendor 0x{vendor:08X}, product 0x{code:08X}")
        };
        devices.retain(|device| {
            self.vendor_id.is_none_or(|id| id == device.identity.vendor_id)
                && self.product_code.is_none_or(|code| code == device.identity.product_code)
                && self
                    .type_name
                    .as_ref()
                    .is_none_or(|it| device.name.eq_ignore_ascii_case(it.trim()))
        });
        let mistake = match devices.first() {
            Some(first) if devices.iter().all(|it| product(it) == product(first)) => {
                return Ok(devices);
            }
            Some(_) => "the ring has several products, and firmware is for one",
            None => "no device on the ring is that product",
        };
        Err(Error::usage(mistake)
            .listing(&Vec::from_iter(products.iter().map(describe)))
            .hint("choose it with --product CODE and, if need be, --vendor ID"))
    }

    fn is_expected(&self, found: &Version) -> Option<bool> {
        let expected = self.expect_version.as_deref()?.trim();
        Some(found.version.as_deref().is_some_and(|version| version.trim() == expected))
    }

    async fn send(
        &self,
        ring: &Ring,
        device: &Device,
        content: &[u8],
        call: &RingCall,
    ) -> Result<Updated, Failure> {
        let own =
            Transfer { device: DeviceSelector::Position(device.position), ..self.transfer.clone() };
        let file = own.resolve(ring, content.len())?.1;
        // Firmware that needs replacing may not answer, and in BOOT none is asked.
        let before = version(device).await.unwrap_or_default();
        let skipped = self.is_expected(&before) == Some(true);
        if !skipped && !self.dry_run {
            own.open(device).await?;
            let sent = own.send(device, &file, content, call).await;
            sent.map_err(|error| Failure { error, is_cut: true })?;
        }
        Ok(Updated { file, after: before.clone(), before, skipped })
    }

    /// Leaves BOOT and waits for the new firmware. Many devices reset themselves at this point, and
    /// so drop off the ring with all behind them. That is why none leaves before all have their file.
    async fn restart(
        &self,
        ring: &Ring,
        all: &mut [(Position, Result<Updated, Failure>)],
        call: &RingCall,
    ) {
        let (master, find) =
            (&ring.master, |at: Position| ring.master.devices().get(at.index()).cloned());
        let (mut pending, mut others): (Vec<_>, Vec<_>) =
            all.iter_mut().partition(|(_, outcome)| outcome.as_ref().is_ok_and(|it| !it.skipped));
        others.retain(|(_, outcome)| outcome.as_ref().is_err_and(|failure| failure.is_cut));
        let sent = Vec::from_iter(pending.iter().filter_map(|(position, _)| find(*position)));
        join_all(sent.iter().map(|device| device.leave_boot())).await;
        let give_up = master.clock().now() + RESTART_LIMIT;
        let mut is_first = !others.is_empty();
        while std::mem::take(&mut is_first) || !pending.is_empty() {
            call.progress("restart", 0, 0, "waiting for the new firmware");
            master.clock().sleep(RESTART_POLL).await;
            let scanned = ring.rescan().await;
            let look = async |position: Position| {
                scanned.clone()?;
                let absent = || {
                    Error::new(ErrorKind::Timeout, format!("device {position} is not on the ring"))
                };
                let device = find(position).ok_or_else(absent)?;
                device.leave_boot().await?;
                Ok((version(&device).await?, device))
            };
            let mut found = join_all(pending.iter().map(|(at, _)| look(*at))).await.into_iter();
            pending.retain_mut(|(_, outcome)| {
                let (Some(found), Ok(updated)) = (found.next(), &mut *outcome) else {
                    return false;
                };
                let checked = match found {
                    Ok((after, device)) => self.judge(&device, updated, after),
                    Err(error) if master.clock().now() > give_up => Err(never_started(error)),
                    Err(_) if call.check().is_ok() => return true,
                    Err(_) => call.check(),
                };
                if let Err(error) = checked {
                    *outcome = Err(error.into());
                }
                false
            });
        }
        for (position, outcome) in others {
            let state = match find(*position) {
                Some(device) => device.status().await.ok().map(|status| status.state()),
                None => None,
            };
            if let Err(Failure { error, .. }) = outcome {
                *error = error.clone().detail(after_cut(*position, state));
            }
        }
    }

    fn judge(&self, device: &Device, updated: &mut Updated, after: Version) -> Result<()> {
        let is_same = after == updated.before && after != Version::default();
        if self.is_expected(&after) == Some(false) {
            let found = after.version.map_or("none".into(), |it| format!("`{}`", printable(&it)));
            let expected = printable(self.expect_version.as_deref().unwrap_or_default());
            let what =
                format!("took the file, but its version (0x100A) is {found}, not `{expected}`");
            let hint = "check the file and the version's spelling; some devices need a power cycle";
            return Err(device.error(ErrorKind::Difference, what).hint(hint));
        } else if is_same {
            device.warn("shows the same version as before; it may need a power cycle");
        }
        updated.after = after;
        Ok(())
    }
}

fn never_started(error: Error) -> Error {
    let limit = format_duration(RESTART_LIMIT);
    let detail = format!("it took the whole file, but did not start within {limit}");
    error.detail(detail).hint("power-cycle it, then run `ecatctl scan`")
}

/// What has become of a device whose transfer has failed, by the `state` that it is found in.
fn after_cut(position: Position, state: Option<AlState>) -> String {
    let doubt = "its firmware may be incomplete, so run the update again";
    match state {
        Some(AlState::Boot) => {
            format!("device {position} is left in BOOT: keep it powered, and run the update again")
        }
        Some(state) => format!("device {position} has restarted, and is in {state}; {doubt}"),
        None => format!("device {position} cannot be reached now; {doubt}"),
    }
}

async fn version(device: &Device) -> Result<Version> {
    device.ensure_mailbox().await?;
    if !device.has_coe() {
        return Ok(Version::default());
    }
    let version = software_version(device).await?;
    Ok(Version { version, revision: device.read_optional(REVISION).await? })
}

pub(crate) async fn software_version(device: &Device) -> Result<Option<String>> {
    Ok(device.probe(SOFTWARE_VERSION).await?.map(|bytes| device_string(&bytes)))
}
