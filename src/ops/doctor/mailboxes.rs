//! What devices say through their mailboxes: diagnosis messages, SoE errors and IP addresses.

use std::rc::Rc;

use super::{Finding, Severity};
use crate::{AlState, ErrorKind, Result, link::join_all, master::Device, ops::diag::Message};

pub(super) async fn check(present: &[Rc<Device>]) -> Result<Vec<Finding>> {
    let mut findings = Vec::new();
    for outcome in join_all(present.iter().map(|device| ask(device))).await {
        match outcome {
            Err(error) if error.kind == ErrorKind::NoRing => return Err(error),
            Err(error) => findings.push(Severity::Warning.of(error)),
            Ok(own) => findings.extend(own),
        }
    }
    Ok(findings)
}

async fn ask(device: &Device) -> Result<Vec<Finding>> {
    let (at, mut findings) = (device.position, Vec::new());
    if matches!(device.status().await?.state(), AlState::Init | AlState::Boot) {
        let message = format!("{device} is below PRE-OP, and was not asked for SoE errors");
        let note = Severity::Info.says(at, message, "run `ecatctl state preop` first");
        return Ok(Vec::from_iter(device.has_soe().then_some(note)));
    }
    for message in device.news().await?.iter().filter(|message| message.kind > 0) {
        let Message { kind, text, .. } = Message::of(device, message, true);
        let hint =
            format!("`ecatctl diag -p {at}` shows all, and --acknowledge marks them as read");
        findings.push(Severity::Warning.says(
            at,
            format!("{device} has logged this {kind}: {text}"),
            hint,
        ));
    }
    for (drive, text) in device.soe_errors().await? {
        let reset = format!("ecatctl soe command S-0-0099 -p {at} --drive {drive}");
        let message = format!("{device} has shut its drive {drive} down: {text}");
        findings.push(Severity::Error.says(
            at,
            message,
            format!("remove the cause; then run `{reset}`"),
        ));
    }
    if device.is_tunnelled.get() && device.wishes().eoe.is_none() {
        let message = format!("{device} is on the EoE switch, and has been given no address");
        let hint = "unless it has one of its own, give it `eoe` in the machine file";
        findings.push(Severity::Info.says(at, message, hint));
    }
    Ok(findings)
}
