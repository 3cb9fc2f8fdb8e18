//! The cables: lost frames, the ports' error counters, and devices that are plugged in backwards.

use std::{rc::Rc, time::Duration};

use super::{Finding, Severity};
use crate::{
    Result,
    link::{Addressee, Request, together},
    master::{Device, Master, latch_port_times},
    ops::cables::{Cable, survey},
    wire::{
        reader,
        registers::{self, ControllerInfo, DlStatus},
    },
};

const PROBES: usize = 200;
/// Enough is known once this many have been lost, and each takes its time-out.
const MOST_LOST: usize = 20;

/// Sends frames that only read, to see how many come back and how soon.
pub(super) async fn probe(master: &Master) -> Result<Vec<Finding>> {
    let (mut round_trips, mut lost) = (Vec::new(), 0);
    let late_before = master.bus().statistics().late;
    while round_trips.len() + lost < PROBES && lost < MOST_LOST {
        let sent = master.clock().now();
        match master
            .bus()
            .batch(Addressee::All, [Request::Read { register: registers::TYPE, len: 8 }])
            .await
        {
            Ok(_) => round_trips.push(master.clock().now() - sent),
            Err(_) => lost += 1,
        }
    }
    let (mut findings, sent) = (Vec::new(), round_trips.len() + lost);
    let late = master.bus().statistics().late - late_before;
    let adapter =
        "look at the adapter's interrupt coalescing and the host's load, or use a longer --cycle";
    if late > 0 {
        findings.push(Severity::Warning.says(
            None,
            format!("{late} of {sent} test frames came back after they were given up"),
            adapter,
        ));
    }
    if lost as u64 > late {
        let message = format!("{} of {sent} test frames did not come back", lost as u64 - late);
        findings.push(Severity::Error.says(
            None,
            message,
            "if no cable is named here, suspect the host's own adapter and cable",
        ));
    }
    round_trips.sort();
    let (cycle, micros) = (master.timing.cycle, |time: &Duration| time.as_micros());
    if let Some((median, worst)) = round_trips
        .get(round_trips.len() / 2)
        .zip(round_trips.last())
        .filter(|(median, _)| **median > cycle / 2)
    {
        let message = format!(
            "a frame's round trip takes {} µs, at worst {} µs, of a cycle of {} µs",
            micros(median),
            micros(worst),
            micros(&cycle)
        );
        findings.push(Severity::Warning.says(None, message, adapter));
    }
    Ok(findings)
}

pub(super) async fn check(master: &Master, present: &[Rc<Device>]) -> Result<Vec<Finding>> {
    let mut findings = Vec::from_iter(master.break_in_ring().map(|it| Severity::Error.of(it)));
    // In a ring with two ends, a frame does not come back by the ports that it has left by.
    if master.bus().redundancy.is_none() {
        let _latching = master.latching.lock().await;
        latch_port_times(master.bus()).await?;
        findings
            .extend(together(present.iter().map(|it| backwards(it))).await?.into_iter().flatten());
    }
    let devices = master.devices();
    let troubled =
        survey(master).await.into_iter().filter(|it| it.damaged > 0 || it.lost_links > 0);
    for Cable { from, port, to, damaged, lost_links, .. } in troubled {
        let (start, end) = (from.zip(port), to.map(|to| &devices[to.index()]));
        let from = start.map_or("the host".to_owned(), |(parent, port)| {
            format!("port {port} of {}", devices[parent.index()])
        });
        let cable = end.map_or(format!("the cable on {from}, where nothing answers now,"), |end| {
            format!("the cable from {from} to {end}")
        });
        let position = end.map(|end| end.position).or(start.map(|(parent, _)| parent));
        let since = "the counters run from power-up, and stop at 255";
        if damaged > 0 {
            let hint = format!(
                "replace that cable, check its plugs and shield, and keep it away from motor leads; {since}"
            );
            findings.push(Severity::Error.says(
                position,
                format!("{cable} has damaged frames: {damaged} CRC or signal errors"),
                hint,
            ));
        }
        let is_dock = end.is_some_and(|end| end.esc.is_optional)
            || end.is_none() && devices.iter().any(|device| device.esc.is_away());
        if lost_links > 0 && !is_dock {
            let times =
                if lost_links == 1 { "once".to_owned() } else { format!("{lost_links} times") };
            let hint = format!(
                "unless somebody unplugged it, check its plugs and the supply at both ends; {since}"
            );
            findings.push(Severity::Warning.says(
                position,
                format!("{cable} has lost its link {times}"),
                hint,
            ));
        }
    }
    Ok(findings)
}

/// Finds out whether frames enter a device by another port than its IN port.
async fn backwards(device: &Device) -> Result<Option<Finding>> {
    let links = DlStatus(device.esc.read(registers::DL_STATUS).await?);
    let mut others = (1..4).filter(|&port| links.is_open(port));
    let entry = if !links.is_open(0) {
        others.next()
    } else if device.info.has(ControllerInfo::DC) {
        let [times] = device
            .esc
            .unchecked([Request::Read { register: registers::DC_RECEIVE_TIMES, len: 16 }])
            .await?;
        let time = |port: usize| reader::get_bits(&times.data, 32 * port, 32) as u32;
        others.find(|&port| (time(port).wrapping_sub(time(0)) as i32) < 0)
    } else {
        // Such a device comes after all those behind it, where no port is left for it.
        others.next().filter(|_| device.uplink.get().is_none() && device.position.0 > 0)
    };
    Ok(entry.map(|port| {
        let message = format!("{device} has IN and OUT swapped: frames enter it by port {port}, which changes the order of the ring");
        Severity::Error.says(device.position, message, "plug the cable from the master's side into its IN port")
    }))
}
