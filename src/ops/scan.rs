//! Which devices are on the ring, and their EtherCAT states.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, DeviceSelector, Operation, Session, reg::Controller};
use crate::{
    AlState, AlStatusCode, Error, ErrorKind, Identity, Position, Result,
    link::together,
    master::{Device, Master},
    ring::Ring,
};

/// Lists devices with their identities and states. It changes no state.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Scan {
    /// The device to list; by default all.
    pub device: DeviceSelector,
}

/// Takes devices to a state.
///
/// OP lasts only while the cycle runs. Unless the session holds the ring, the reply shows that OP
/// was reached, and the devices then return to PRE-OP.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SetState {
    /// The device to change; by default all.
    #[serde(default)]
    pub device: DeviceSelector,
    /// The state to reach.
    pub state: AlState,
}

impl SetState {
    /// A request to take all devices to `state`.
    pub fn new(state: AlState) -> Self {
        Self { device: DeviceSelector::Any, state }
    }
}

/// The reply to [`Scan`] and [`SetState`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Devices {
    /// The devices, by position.
    pub devices: Vec<DeviceReport>,
    /// The optional devices that are not there.
    #[serde(default)]
    pub absent: Vec<AbsentDevice>,
    /// The devices that the machine file has no place for.
    #[serde(default)]
    pub unexpected: Vec<UnexpectedDevice>,
    /// Where a redundant ring is broken.
    #[serde(default)]
    pub ring_break: Option<String>,
}

/// The place of an optional device that is not there.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct AbsentDevice {
    /// Its place in the machine file.
    pub position: Position,
    /// Its name.
    pub name: String,
}

/// A device that has no position. A start leaves it in INIT.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct UnexpectedDevice {
    /// What its EEPROM says that it is.
    #[serde(flatten)]
    pub identity: Identity,
    /// Its name.
    pub name: String,
    /// Its station alias; 0 if it has none.
    pub alias: u16,
    /// Its ID, if the machine file gives one to a device of its kind.
    pub id: Option<u16>,
    /// The nearest device on the way to it that has a position.
    pub parent: Option<Position>,
    /// The port of `parent` that leads to it.
    pub parent_port: Option<usize>,
}

impl UnexpectedDevice {
    pub(super) fn all_of(master: &Master) -> Vec<Self> {
        Vec::from_iter(master.strangers().iter().map(|device| Self {
            identity: device.identity,
            name: device.name.clone(),
            alias: device.alias,
            id: device.id(),
            parent: device.uplink.get().map(|uplink| uplink.parent),
            parent_port: device.uplink.get().map(|uplink| uplink.port),
        }))
    }
}

/// One device and its state.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DeviceReport {
    /// Its place on the ring.
    pub position: Position,
    /// Its station alias; 0 if it has none.
    pub alias: u16,
    /// Its ID, if the machine file gives one to a device of its kind.
    #[serde(default)]
    pub id: Option<u16>,
    /// What its EEPROM says that it is.
    #[serde(flatten)]
    pub identity: Identity,
    /// Its name.
    pub name: String,
    /// Its state.
    pub state: AlState,
    /// Whether it flags an error with that state.
    pub error: bool,
    /// Why it last refused or left a state.
    pub al_status_code: AlStatusCode,
    /// The ESI file that describes it.
    pub esi: Option<String>,
    /// The device that it is cabled to; `None` for the first.
    pub parent: Option<Position>,
    /// The port of `parent` that it is cabled to.
    pub parent_port: Option<usize>,
    /// Its slave controller.
    pub controller: Controller,
    /// Which of `CoE`, `SoE` and `EoE` it is taken to speak.
    #[serde(default)]
    pub protocols: Vec<String>,
    /// What a modular device has in its slots. Below PRE-OP it cannot tell, so these are the machine
    /// file's.
    #[serde(default)]
    pub modules: Vec<FittedModule>,
    /// Whether the device itself has told them; `None` if it is not known to be modular.
    #[serde(default)]
    pub modules_detected: Option<bool>,
    /// What is wrong with it.
    pub warnings: Vec<String>,
}

/// What is in one slot of a modular device.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct FittedModule {
    /// The number by which the device reports it; 0 for an empty slot.
    pub ident: u32,
    /// Its type, if an ESI gives that.
    pub name: Option<String>,
}

/// The modules of a `device` in `state`, and whether it has told them itself.
async fn modules_of(
    device: &Device,
    state: AlState,
    warnings: &mut Vec<String>,
) -> Result<(Vec<FittedModule>, Option<bool>)> {
    let sources = device.sources();
    if !sources.is_modular() && sources.wishes.modules.is_none() {
        return Ok((Vec::new(), None));
    }
    let can_be_asked = !matches!(state, AlState::Init | AlState::Boot);
    let detected = if can_be_asked { device.detected_modules().await? } else { None };
    let wished = match &detected {
        Some(detected) => sources.require_modules(detected).map(|()| None),
        None => sources.wished_modules(&[]),
    };
    let wished = wished.inspect_err(|error| warnings.push(format!("it {}", error.message)));
    let is_detected = detected.is_some();
    let idents = detected.or(wished.ok().flatten()).unwrap_or_default();
    let module = |ident| FittedModule { ident, name: sources.module_type(ident).map(String::from) };
    Ok((idents.into_iter().map(module).collect(), Some(is_detected)))
}

impl DeviceReport {
    async fn of(device: &Device) -> Result<Self> {
        let status = device.status().await?;
        let mut warnings = device.warnings.clone();
        if status.has_error() {
            warnings.push(format!("it flags an error in {}: {}", status.state(), status.code()));
        }
        let (modules, modules_detected) = modules_of(device, status.state(), &mut warnings).await?;
        let sources = device.sources();
        let spoken =
            [("CoE", sources.has_coe()), ("SoE", sources.has_soe()), ("EoE", sources.has_eoe())];
        let protocols = spoken.into_iter().filter(|it| it.1).map(|it| it.0.into()).collect();
        Ok(Self {
            protocols,
            position: device.position,
            alias: device.alias,
            id: device.id(),
            identity: device.identity,
            name: device.name.clone(),
            state: status.state(),
            error: status.has_error(),
            al_status_code: status.code(),
            esi: device.esi.as_ref().map(|esi| esi.file.clone()),
            parent: device.uplink.get().map(|uplink| uplink.parent),
            parent_port: device.uplink.get().map(|uplink| uplink.port),
            controller: Controller::of(device).await?,
            modules,
            modules_detected,
            warnings,
        })
    }
}

async fn report(master: &Master, devices: &[Rc<Device>]) -> Result<Devices> {
    let absent = master.devices().into_iter().filter(|it| it.esc.is_away() && it.esc.is_optional);
    Ok(Devices {
        devices: together(devices.iter().map(|device| DeviceReport::of(device))).await?,
        absent: absent
            .map(|it| AbsentDevice { position: it.position, name: it.name.clone() })
            .collect(),
        unexpected: UnexpectedDevice::all_of(master),
        ring_break: master.break_in_ring().map(|error| error.message),
    })
}

/// Outside OP nothing watches the ring, so devices may have come, gone or restarted since its scan.
async fn rescan_if_changed(ring: &Ring) -> Result<()> {
    let is_idle = || !ring.op_users.any() && ring.master.cycle().is_none();
    let has_changed = usize::from(ring.master.count().await?) != ring.master.known_count()
        || is_idle() && ring.master.addressed().await.contains(&false);
    if has_changed && is_idle() { ring.rescan().await } else { Ok(()) }
}

impl Operation for Scan {
    const NAME: &'static str = "scan";
    type Reply = Devices;

    fn run(self, session: &Session, call: &Call) -> Result<Devices> {
        session.on_ring(call, move |ring, call| async move {
            rescan_if_changed(&ring).await?;
            for difference in ring.machine.differences(&ring.devices()) {
                call.warn(format!("against the machine file, {}", difference.message));
            }
            report(&ring.master, &self.device.present(&ring.devices(), &call)?).await
        })
    }
}

impl Operation for SetState {
    const NAME: &'static str = "state";
    type Reply = Devices;

    fn run(self, session: &Session, call: &Call) -> Result<Devices> {
        let Self { device, state } = self;
        if session.needs_op() || session.is_held() && state == AlState::Op {
            if state != AlState::Op {
                let message = format!("the ring is kept in OP, so no device can go to {state}");
                return Err(
                    Error::new(ErrorKind::Refused, message).hint("first stop what keeps it there")
                );
            }
            if !session.needs_op() {
                session.on_ring(call, |ring, _| async move { rescan_if_changed(&ring).await })?;
            }
            return session.in_op(call, move |ring, _| async move {
                let devices = device.all(&ring.devices())?;
                devices
                    .iter()
                    .filter(|it| it.is_usable())
                    .try_for_each(|it| it.require_started())?;
                report(&ring.master, &devices).await
            });
        }
        session.on_ring(call, move |ring, _| async move {
            let devices = device.all(&ring.devices())?;
            let is_start = matches!(state, AlState::SafeOp | AlState::Op);
            // Starting the whole ring is no decision about half a firmware.
            if state != AlState::Boot && !(is_start && device == DeviceSelector::Any) {
                together(devices.iter().map(|device| device.leave_boot())).await?;
            }
            if is_start {
                ring.prepare().await?;
            }
            ring.master.set_state(&devices, state).await?;
            let reached = report(&ring.master, &devices).await;
            let stopped = ring.master.stop().await;
            reached.and_then(|reply| stopped.map(|()| reply))
        })
    }
}
