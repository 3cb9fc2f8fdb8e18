//! Checks the host and the ring, and changes nothing.

mod cables;
mod devices;
mod ebus;
mod host;
mod mailboxes;

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::ebus::EbusSupply;
use super::{Call, Operation, Session};
use crate::{Error, ErrorKind, Position, Result, config::Slot, master::Device, ring::Ring};

/// Looks for what is wrong. A check that would have to change the ring is reported as not made.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Doctor {}

/// The reply to [`Doctor`].
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Findings {
    /// The gravest first, then in ring order.
    pub findings: Vec<Finding>,
    /// How many devices were checked; 0 if the ring could not be reached.
    pub devices: usize,
    /// The E-bus current of each device that supplies any.
    #[serde(default)]
    pub ebus: Vec<EbusSupply>,
}

/// How much a finding weighs.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    /// It keeps the ring or a device from working.
    Error,
    /// It may do so, or has done.
    Warning,
    /// A check that was not made, or an optional device that is absent.
    Info,
}

/// One thing that is wrong.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Finding {
    /// Its weight.
    pub severity: Severity,
    /// The device, or the device that the cable leads to; `None` for the host or the whole ring.
    pub position: Option<Position>,
    /// What was found.
    pub message: String,
    /// The remedy.
    pub hint: String,
}

impl Severity {
    fn says(
        self,
        position: impl Into<Option<Position>>,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Finding {
        Finding {
            severity: self,
            position: position.into(),
            message: message.into(),
            hint: hint.into(),
        }
    }

    fn of(self, error: Error) -> Finding {
        self.says(
            error.position,
            error.message,
            error.hint.unwrap_or_else(|| "see the device's manual".to_owned()),
        )
    }
}

impl Operation for Doctor {
    const NAME: &'static str = "doctor";
    type Reply = Findings;

    fn run(self, session: &Session, call: &Call) -> Result<Findings> {
        let mut report = Findings::default();
        if !session.is_virtual() {
            let interface = session.interface()?.ok_or_else(Session::no_interface)?;
            report.findings = host::check(&interface, session.needs_op());
        }
        if report.findings.iter().all(|finding| finding.severity != Severity::Error) {
            match session.on_ring(call, |ring, _| async move { check_ring(&ring).await }) {
                Ok(ring) => {
                    (report.devices, report.ebus) = (ring.devices, ring.ebus);
                    report.findings.extend(ring.findings);
                }
                Err(error)
                    if error.kind.exit_code() == ErrorKind::NoRing.exit_code()
                        || error.position.is_some() =>
                {
                    report.findings.push(Severity::Error.of(error));
                }
                Err(error) => return Err(error),
            }
        }
        report.findings.sort_by_key(|finding| (finding.severity, finding.position));
        Ok(report)
    }
}

async fn check_ring(ring: &Ring) -> Result<Findings> {
    let all = ring.master.devices();
    // First, since the frames that it sends are what makes a bad cable show in the counters.
    let mut findings = cables::probe(&ring.master).await?;
    let (present, absent) = devices::find_present(&ring.master).await?;
    findings.extend(absent);
    findings.extend(cables::check(&ring.master, &present).await?);
    findings.extend(devices::check(ring, &present).await?);
    findings.extend(mailboxes::check(&present).await?);
    findings.extend(ring.machine.differences(&all).into_iter().map(|difference| {
        let message = format!("against the machine file, {}", difference.message);
        Severity::Error.says(difference.position, message, "check the cabling, or correct the file")
    }));
    findings.extend(restarts(&present));
    findings.extend(history(ring));
    let (ebus, overloads) = ebus::add_up(&ring.master.in_wire_order());
    findings.extend(overloads);
    Ok(Findings { findings, devices: present.len(), ebus })
}

/// The devices that have lost the station address that the others still have from an earlier scan.
fn restarts(present: &[Rc<Device>]) -> Vec<Finding> {
    // An optional device comes and goes, and gets an address as it joins.
    let fixed = present.iter().filter(|device| !device.esc.is_optional);
    let was_scanned = fixed.clone().any(|device| device.had_address);
    let fresh = fixed.filter(|device| was_scanned && !device.had_address);
    Vec::from_iter(fresh.map(|device| {
        let message = format!("{device} has restarted or is new, since the ring was last used");
        Severity::Warning.says(device.position, message, Device::RESTART_HINT)
    }))
}

/// What has happened since this process started the cycle.
fn history(ring: &Ring) -> Vec<Finding> {
    const MOST_SHOWN: usize = 5;
    let Some(cycle) = ring.master.cycle() else { return Vec::new() };
    let failures = ring.master.incidents().into_iter().rev().filter(|incident| incident.is_failure);
    let past = failures.filter(|incident| {
        // A failure that lasts has been reported, but does not tell of a restart.
        incident.hint.as_deref() == Some(Device::RESTART_HINT)
            || incident.position.is_none_or(|at| !cycle.is_out(Slot(at.0)))
                && ring.master.break_in_ring().is_none_or(|it| it.message != incident.message)
    });
    let mut findings: Vec<_> = past
        .take(MOST_SHOWN)
        .map(|incident| {
            let seconds = (cycle.period().as_secs_f64()
                * cycle.latest().number.saturating_sub(incident.cycle) as f64)
                .ceil();
            let hint = incident.hint.unwrap_or_else(|| "see the device's manual".to_owned());
            Severity::Warning.says(
                incident.position,
                format!("{seconds} s ago: {}", incident.message),
                hint,
            )
        })
        .collect();
    let seen = cycle.statistics();
    if seen.skipped > 0 {
        let message = format!(
            "the host slept through {} of {} cycles; the latest was {} µs late",
            seen.skipped,
            seen.cycles + seen.skipped,
            seen.worst_lateness_ns / 1000
        );
        findings.push(Severity::Warning.says(
            None,
            message,
            "`ecatctl latency` names the shortest cycle that this host holds",
        ));
    }
    findings
}
