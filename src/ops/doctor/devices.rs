//! The devices: EEPROMs, aliases, states, watchdogs, clocks and drives.

use std::{collections::BTreeMap, rc::Rc};

use super::{Finding, Severity};
use crate::{
    AlState, ErrorKind, Result,
    devices::cia402::{
        self, Drive,
        objects::STATUS_WORD,
        state::{DriveState, StatusWord},
    },
    esi,
    link::{Request, join_all, together},
    master::{Device, Master},
    ring::Ring,
    sii::{Layout, MailboxLayout, Sii},
    wire::registers,
};

/// A clock that is further than this from the reference spoils synchronised motion.
const CLOCK_TOLERANCE_NS: u32 = 1000;

/// The devices that answer, and findings about those that do not, or that are new.
pub(super) async fn find_present(master: &Master) -> Result<(Vec<Rc<Device>>, Vec<Finding>)> {
    let (all, count) = (master.in_wire_order(), usize::from(master.count().await?));
    // Those that a running cycle has lost are no longer on the wire.
    let lost = master.devices().into_iter().filter(|it| it.esc.is_absent() && !it.esc.is_away());
    let all = Vec::from_iter(all.into_iter().filter(|it| !it.esc.is_absent()).chain(lost));
    let statuses = join_all(all.iter().map(|device| device.status())).await;
    let (mut present, mut findings) = (Vec::<Rc<Device>>::new(), Vec::new());
    for (device, status) in all.iter().zip(statuses) {
        let complaint = master.cycle().and_then(|cycle| cycle.complaint(device.slot));
        let is_reachable = device
            .uplink
            .get()
            .is_none_or(|uplink| present.iter().any(|other| other.position == uplink.parent));
        match status {
            Ok(status) => {
                let flagged = status.has_error().then(|| {
                    device.state_error(
                        format_args!("flags an error in {}", status.state()),
                        status.code(),
                    )
                });
                let left_out = master.cycle().filter(|_| device.is_usable());
                let left_out = left_out.and_then(|_| device.require_started().err());
                findings
                    .extend(complaint.or(left_out).or(flagged).map(|it| Severity::Error.of(it)));
                present.push(device.clone());
            }
            Err(error) if error.kind == ErrorKind::NoRing => return Err(error),
            Err(error) if is_reachable => {
                findings.push(Severity::Error.of(complaint.unwrap_or(error)))
            }
            // The break before it has been reported.
            Err(_) => {}
        }
    }
    findings.extend(master.strangers().iter().map(|it| Severity::Warning.of(it.as_stranger())));
    let optional = master.devices().into_iter().filter(|it| it.esc.is_away() && it.esc.is_optional);
    findings.extend(optional.filter_map(|it| it.esc.absence()).map(|it| Severity::Info.of(it)));
    if count > master.known_count() {
        let message = format!(
            "{count} devices answer, but there were {} when the ring was scanned",
            master.known_count()
        );
        findings.push(Severity::Warning.says(None, message, "start again to take in the new ones"));
    }
    Ok((present, findings))
}

pub(super) async fn check(ring: &Ring, present: &[Rc<Device>]) -> Result<Vec<Finding>> {
    let master = &ring.master;
    let mut findings = together(present.iter().map(|device| eeprom(device))).await?.concat();
    findings.extend(
        together(present.iter().map(|device| watchdog(device))).await?.into_iter().flatten(),
    );
    findings.extend(aliases(present).await?);
    if present.len() == master.devices().iter().filter(|it| !it.esc.is_away()).count() {
        findings.extend(clocks(master).await?);
    }
    findings.extend(together(present.iter().map(|it| modules(it))).await?.into_iter().flatten());
    findings.extend(drives(ring).await?);
    Ok(findings)
}

async fn modules(device: &Device) -> Result<Option<Finding>> {
    if device.wishes().modules.is_none() {
        return Ok(None);
    } else if matches!(device.status().await?.state(), AlState::Init | AlState::Boot) {
        let message = format!("{device} is below PRE-OP, and was not asked for its modules");
        return Ok(Some(Severity::Info.says(
            device.position,
            message,
            "run `ecatctl state preop` first",
        )));
    }
    Ok(device.require_modules().await.err().map(|error| Severity::Error.of(error)))
}

async fn eeprom(device: &Device) -> Result<Vec<Finding>> {
    let mut image = Vec::new();
    match device.esc.with_eeprom(async |eeprom| eeprom.read_sii(&mut image).await).await {
        Err(error) if error.kind == ErrorKind::NoRing => return Err(error),
        Err(error) => return Ok(vec![Severity::Error.of(error)]),
        Ok(()) => {}
    }
    let (sii, position) = (Sii::parse(&image), device.position);
    let program =
        format!("program it with `ecatctl sii write -p {position} ESI`, then power-cycle it");
    let severity = if sii.blank || !sii.checksum_ok { Severity::Error } else { Severity::Warning };
    if !sii.blank
        && sii.checksum_ok
        && let Err(error) = device.require_usable()
    {
        return Ok(vec![Severity::Error.of(error)]);
    }
    let mut findings: Vec<_> = sii
        .warnings
        .iter()
        .map(|warning| severity.says(position, format!("{device}: {warning}"), &program))
        .collect();
    if let Some(esi) = device.esi.as_ref().filter(|esi| !esi.assumed_layout && !sii.blank) {
        findings.extend(disagreements(&sii, esi).into_iter().map(|what| {
            let hint = format!("if {} is this revision's file, {program}", esi.file);
            Severity::Warning.says(
                position,
                format!("{device}: its SII and its ESI differ in {what}"),
                hint,
            )
        }));
    }
    Ok(findings)
}

/// The differences that can keep a device from starting; names and the like are left aside.
fn disagreements(sii: &Sii, esi: &esi::Device) -> Vec<String> {
    let mailbox = |layout: &Layout| {
        layout.mailbox.as_ref().map_or("none".to_owned(), MailboxLayout::to_string)
    };
    let starts = |layout: &Layout| {
        let used = layout.sync_managers.iter().filter(|sm| sm.start != 0);
        used.map(|sm| format!("0x{:04X}", sm.start)).collect::<Vec<_>>().join(" ")
    };
    let interface = |config: &[u8]| config.first().map(|kind| format!("0x{kind:02X}"));
    let own_interface = interface(&sii.config).unwrap_or_default();
    let pairs = [
        ("the mailbox", mailbox(&sii.layout), mailbox(&esi.layout)),
        ("the sync managers' addresses", starts(&sii.layout), starts(&esi.layout)),
        (
            "the kind of process data interface",
            own_interface.clone(),
            interface(&esi.eeprom.config).unwrap_or(own_interface),
        ),
    ];
    // An SII may leave its sync managers to the ESI.
    let differing =
        pairs.into_iter().filter(|(_, own, described)| own != described && !own.is_empty());
    differing.map(|(what, own, described)| format!("{what}: {own} against {described}")).collect()
}

async fn watchdog(device: &Device) -> Result<Option<Finding>> {
    let [counter] = device
        .esc
        .unchecked([Request::Read { register: registers::WATCHDOG_COUNTER_PROCESS_DATA, len: 1 }])
        .await?;
    // It also runs out once after every orderly stop.
    let is_stopped =
        matches!(device.status().await?.state(), AlState::Init | AlState::PreOp | AlState::Boot);
    let count = counter.data[0].saturating_sub(is_stopped.into());
    Ok((count > 0).then(|| {
        let message = format!("{device} has been left without outputs: its watchdog's count of expiries is {count}");
        Severity::Warning.says(device.position, message, "the master was killed, the host stalled or a cable was out; `ecatctl latency` tests the host")
    }))
}

async fn aliases(present: &[Rc<Device>]) -> Result<Vec<Finding>> {
    let read = Request::Read { register: registers::STATION_ALIAS, len: 2 };
    let mut holders = BTreeMap::<u16, Vec<&Device>>::new();
    for (device, [reply]) in present
        .iter()
        .zip(together(present.iter().map(|device| device.esc.unchecked([read]))).await?)
    {
        holders.entry(device.esc.decode(&reply.data)?).or_default().push(device);
    }
    let shared = holders.into_iter().filter(|(alias, devices)| *alias != 0 && devices.len() > 1);
    Ok(shared
        .map(|(alias, devices)| {
            let (names, last) = (
                devices.iter().map(ToString::to_string).collect::<Vec<_>>(),
                devices[devices.len() - 1].position,
            );
            let hint = format!("give each its own, as with `ecatctl sii alias -p {last} N`");
            Severity::Error.says(
                last,
                format!("alias {alias} is carried by {}", names.join(" and by ")),
                hint,
            )
        })
        .collect())
}

async fn clocks(master: &Master) -> Result<Vec<Finding>> {
    let (clocks, devices) = (master.clock_status().await?, master.devices());
    if clocks.len() > 1 && master.cycle().is_none() {
        let message = "the clocks were not compared, since no cycle runs";
        return Ok(vec![Severity::Info.says(
            None,
            message,
            "run `doctor` beside `serve`, or `ecatctl dc status --for 1s`",
        )]);
    }
    let deviating = clocks.iter().filter(|clock| {
        clock.activation != 0 && clock.difference.unsigned_abs() > CLOCK_TOLERANCE_NS
    });
    Ok(deviating
        .map(|clock| {
            let message = format!(
                "{} has a clock that is {} ns from the reference",
                devices[clock.position.index()],
                clock.difference.unsigned_abs()
            );
            Severity::Warning.says(
                clock.position,
                message,
                "if it stays so, start again; if it comes back, suspect the device's crystal",
            )
        })
        .collect())
}

async fn drives(ring: &Ring) -> Result<Vec<Finding>> {
    let master = &ring.master;
    let devices = master.devices();
    let (mut findings, mut can_be_asked) = (Vec::new(), Vec::new());
    for (device, status) in devices.iter().zip(join_all(devices.iter().map(|it| it.status())).await)
    {
        let state = status.ok().filter(|_| device.has_coe()).map(|status| status.state());
        let is_below = matches!(state, Some(AlState::Init | AlState::Boot));
        can_be_asked.push(state.is_some() && !is_below);
        if is_below && findings.is_empty() {
            let message = "drives below PRE-OP were not asked for faults";
            findings.push(Severity::Info.says(None, message, "run `ecatctl state preop` first"));
        }
    }
    let mut drives =
        cia402::drives_of(master, &devices, &ring.families, &ring.machine, can_be_asked.clone())
            .await?;
    drives.retain(|drive| can_be_asked[drive.device.position.index()]);
    for outcome in join_all(drives.iter().map(drive_fault)).await {
        findings.extend(outcome.unwrap_or_else(|error| Some(Severity::Warning.of(error))));
    }
    Ok(findings)
}

async fn drive_fault(drive: &Drive) -> Result<Option<Finding>> {
    let state = StatusWord(drive.read(STATUS_WORD).await? as u16).state();
    let diagnosis = drive.diagnose().await?;
    let is_faulted = matches!(state, DriveState::Fault | DriveState::FaultReactionActive);
    if !is_faulted {
        return Ok(None);
    }
    let emergency = diagnosis.emergencies.iter().rfind(|emergency| emergency.code != 0);
    let causes = diagnosis
        .fault()
        .into_iter()
        .chain(emergency.map(ToString::to_string))
        .chain(diagnosis.driver_flags.clone());
    let message =
        causes.fold(format!("{drive} is in fault"), |message, cause| format!("{message}; {cause}"));
    let remedy =
        emergency.and_then(|emergency| emergency.hint.as_deref()).unwrap_or("remove the cause");
    Ok(Some(Severity::Error.says(
        drive.device.position,
        message,
        format!("{remedy}; then run `ecatctl axis reset {}`", drive.number),
    )))
}
