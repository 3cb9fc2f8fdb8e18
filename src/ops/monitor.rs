//! The ring at a glance.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Call, Operation, Session,
    axis::AxisReport,
    dc::CycleStatistics,
    diag::Message,
    pdo::{EntryValue, Lookup},
    scan::UnexpectedDevice,
};
pub use crate::master::Incident;
use crate::{
    AlState, Position, Result,
    devices::cia402::emergency_in_words,
    master::{Cycle, Device},
    ring::Ring,
};

/// Looks at the whole ring as it is. It starts nothing and clears no fault, and a device that
/// does not answer is part of the reply, not an error.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Look {
    /// The device whose process data is wanted.
    pub process_data: Option<Position>,
}

/// The reply to [`Look`].
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Snapshot {
    /// Seconds on the ring's clock. Only differences have a meaning.
    pub time: f64,
    /// The devices that the scan found, by position.
    pub devices: Vec<DeviceHealth>,
    /// How the cycle has run, if it runs.
    pub cycle: Option<CycleStatistics>,
    /// Whether a fault is latched, so that motion and outputs wait for a new command.
    pub has_fault: bool,
    /// The axes that answer.
    pub axes: Vec<AxisReport>,
    /// The entries of the device that was asked for, while the cycle runs.
    pub process_data: Vec<EntryValue>,
    /// The latest failures and recoveries, oldest first.
    pub incidents: Vec<Incident>,
    /// The devices that the machine file has no place for.
    #[serde(default)]
    pub unexpected: Vec<UnexpectedDevice>,
    /// Where a redundant ring is broken.
    #[serde(default)]
    pub ring_break: Option<String>,
}

/// How one device is.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DeviceHealth {
    /// Its place on the ring.
    pub position: Position,
    /// Its name.
    pub name: String,
    /// The name that the machine file gives it.
    #[serde(default)]
    pub label: Option<String>,
    /// Its state; `None` if it does not answer.
    pub state: Option<AlState>,
    /// Whether it is optional and not there.
    #[serde(default)]
    pub is_absent: bool,
    /// What is wrong with it.
    pub problem: Option<String>,
    /// Its latest emergency messages, oldest first.
    pub emergencies: Vec<DeviceEmergency>,
    /// The newest messages of its diagnosis history that are not acknowledged, oldest first. They
    /// are read once a second.
    #[serde(default)]
    pub messages: Vec<Message>,
}

/// An emergency message.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DeviceEmergency {
    /// Counts the device's messages, from 0.
    pub number: u64,
    /// When it came, as [`Snapshot::time`].
    pub time: f64,
    /// The error code; 0 tells of a reset.
    pub code: u16,
    /// What it means.
    pub meaning: String,
}

async fn health(ring: &Ring, device: &Rc<Device>, cycle: Option<&Cycle>) -> DeviceHealth {
    let family = ring.family_of(device);
    let config = ring.machine.described(std::slice::from_ref(device)).next();
    let status = device.status().await.ok();
    let complaint = cycle.and_then(|cycle| cycle.complaint(device.slot));
    let complaint = complaint.or(device.esc.absence().filter(|_| device.esc.is_away()));
    let problem = match (status, complaint) {
        (Some(status), _) if status.has_error() => Some(status.code().to_string()),
        (_, Some(complaint)) => {
            let line = complaint.message.lines().next().unwrap_or_default();
            Some(line.trim_start_matches(&device.to_string()).trim().to_owned())
        }
        (None, None) => Some("does not answer".into()),
        (Some(_), None) => device.warnings.first().cloned(),
    };
    let emergencies = device.emergencies().into_iter().map(|received| DeviceEmergency {
        number: received.number,
        time: received.at.0 as f64 / 1e9,
        code: received.message.code,
        meaning: emergency_in_words(device, family, &received.message),
    });
    let has_mailbox = status.is_some_and(|it| !matches!(it.state(), AlState::Init | AlState::Boot));
    let news = if has_mailbox { device.recent_news().await } else { Vec::new() };
    DeviceHealth {
        messages: news.iter().rev().map(|message| Message::of(device, message, true)).collect(),
        position: device.position,
        name: device.name.clone(),
        label: config.and_then(|(_, config)| config.expected.name.clone()),
        state: status.map(|status| status.state()),
        is_absent: device.esc.is_away() && device.esc.is_optional,
        problem,
        emergencies: emergencies.collect(),
    }
}

impl Operation for Look {
    const NAME: &'static str = "monitor.look";
    type Reply = Snapshot;

    fn run(self, session: &Session, call: &Call) -> Result<Snapshot> {
        let (snapshot, reports) = session.on_ring(call, move |ring, _| async move {
            let (bus, cycle, all) = (ring.master.bus(), ring.master.cycle(), ring.master.devices());
            let devices = bus
                .join_in_slices(all.iter().map(|device| health(&ring, device, cycle.as_deref())))
                .await;
            let has_mailbox = |position: Position| {
                let state = devices.get(position.index()).and_then(|device| device.state);
                matches!(state, Some(AlState::PreOp | AlState::SafeOp | AlState::Op))
            };
            bus.give_way().await;
            let mut axes = ring.axes.all().await.unwrap_or_default();
            axes.retain(|axis| has_mailbox(axis.drive.device.position));
            // Boxed, since moving hundreds of them at once would delay a cycle.
            let reports = axes.iter().map(async |axis| axis.report().await.ok().map(Box::new));
            let reports = bus.join_in_slices(reports).await;
            bus.give_way().await;
            let mut process_data = Vec::new();
            if let Some((cycle, position)) = cycle.as_ref().zip(self.process_data)
                && let Ok(lookup) = Lookup::of(&ring, cycle).await
            {
                process_data = lookup.latest(cycle, position);
            }
            let snapshot = Snapshot {
                time: ring.master.clock().now().0 as f64 / 1e9,
                devices,
                cycle: cycle.as_ref().map(|cycle| cycle.statistics()),
                has_fault: cycle.is_some_and(|cycle| cycle.has_fault()),
                axes: Vec::new(),
                process_data,
                incidents: ring.master.incidents(),
                unexpected: UnexpectedDevice::all_of(&ring.master),
                ring_break: ring.master.break_in_ring().map(|error| error.message),
            };
            Ok((snapshot, reports))
        })?;
        Ok(Snapshot { axes: reports.into_iter().flatten().map(|it| *it).collect(), ..snapshot })
    }
}
