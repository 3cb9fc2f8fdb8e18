//! The host's side: interface, permission, other traffic and scheduling.

use std::time::Duration;

use super::{Finding, Severity};
use crate::{
    link::{interface, socket},
    ring::os,
};

const LISTEN_TIME: Duration = Duration::from_millis(300);

/// What can be learnt about an interface without sending on it.
#[derive(Debug, Default)]
struct Facts {
    addresses: Vec<String>,
    link: Option<os::LinkMode>,
    coalescing: Option<os::Coalescing>,
    traffic: socket::Traffic,
    realtime: bool,
}

/// With `is_ours`, this process runs the cycle on the interface.
pub(super) fn check(name: &str, is_ours: bool) -> Vec<Finding> {
    let interface = match interface::find(name) {
        Ok(interface) => interface,
        Err(error) => return vec![Severity::Error.of(error)],
    };
    let traffic =
        socket::listen(&interface, if interface.up { LISTEN_TIME } else { Duration::ZERO });
    let cable = interface.require_up().and_then(|()| interface.require_carrier());
    let mut facts = Facts {
        addresses: interface.addresses,
        link: os::link_mode(name).filter(|_| cable.is_ok()),
        coalescing: os::coalescing(name),
        traffic: traffic.clone().unwrap_or_default(),
        realtime: os::may_schedule(),
    };
    if is_ours {
        facts.traffic.ethercat = 0;
    }
    let failures = [traffic.err(), cable.err()].into_iter().flatten();
    failures.map(|error| Severity::Error.of(error)).chain(judge(name, &facts)).collect()
}

fn judge(name: &str, facts: &Facts) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut find = |severity: Severity, message: String, hint: String| {
        findings.push(severity.says(None, message, hint))
    };
    let unmanage = format!(
        "keep the network manager off it (`nmcli device set {name} managed no`), then run `sudo ip address flush dev {name}`"
    );
    if facts.traffic.ethercat > 0 {
        let message = format!(
            "another master is sending EtherCAT frames on {name}, so the ring was not checked"
        );
        find(Severity::Error, message, "stop that master first".into());
    }
    if !facts.addresses.is_empty() {
        let message = format!(
            "{name} has the IP address {}, so the host sends its own traffic there",
            facts.addresses.join(", ")
        );
        find(
            Severity::Warning,
            message,
            format!("make sure that this is the ring's port; if so, {unmanage}"),
        );
    }
    if facts.traffic.other > 0 {
        let message = format!(
            "{name} carried {} frames that are not EtherCAT within {} ms",
            facts.traffic.other,
            LISTEN_TIME.as_millis()
        );
        find(
            Severity::Warning,
            message,
            format!("plug it straight into the first device; {unmanage}"),
        );
    }
    match facts.link {
        Some(os::LinkMode { megabits: 100, full_duplex: true }) | None => {}
        // No cable runs at this speed; it is what a virtual pair reports.
        Some(os::LinkMode { megabits: 10_000, .. }) if facts.coalescing.is_none() => {}
        Some(os::LinkMode { megabits, full_duplex }) => {
            let duplex = if full_duplex { "full" } else { "half" };
            let message = format!(
                "{name} runs at {megabits} Mbit/s {duplex} duplex; EtherCAT devices link at 100 full"
            );
            find(
                Severity::Warning,
                message,
                format!(
                    "check that no switch is in between, and run `sudo ethtool -s {name} autoneg on`"
                ),
            );
        }
    }
    if let Some(os::Coalescing { rx_micros, rx_frames, adaptive }) = facts.coalescing
        && (rx_micros > 0 || rx_frames > 1 || adaptive)
    {
        let adaptive = if adaptive { ", adaptive" } else { "" };
        let message = format!(
            "{name} holds back received frames (rx-usecs {rx_micros}, rx-frames {rx_frames}{adaptive})"
        );
        find(
            Severity::Warning,
            message,
            format!(
                "run `sudo ethtool -C {name} rx-usecs 0`, with `adaptive-rx off` if it has that"
            ),
        );
    }
    if !facts.realtime {
        let message =
            "this process may not use real-time scheduling, so a busy host can delay the cycle"
                .to_owned();
        find(Severity::Warning, message, socket::privilege_hint());
    }
    findings
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_fact_of_a_poor_host_gets_its_remedy() {
        let link = |megabits, full_duplex| Some(os::LinkMode { megabits, full_duplex });
        let coalescing =
            |rx_micros| Some(os::Coalescing { rx_micros, rx_frames: 1, adaptive: false });
        let good = || Facts {
            link: link(100, true),
            coalescing: coalescing(0),
            realtime: true,
            ..Facts::default()
        };
        assert_eq!(judge("eth1", &good()), []);
        for (facts, words, remedy) in [
            (Facts { link: link(1000, true), ..good() }, "1000 Mbit/s", "no switch"),
            (Facts { link: link(100, false), ..good() }, "half duplex", "ethtool -s eth1"),
            (
                Facts { coalescing: coalescing(200), ..good() },
                "rx-usecs 200",
                "ethtool -C eth1 rx-usecs 0",
            ),
            (
                Facts { addresses: vec!["192.0.2.7/24".into()], ..good() },
                "192.0.2.7",
                "flush dev eth1",
            ),
            (
                Facts { traffic: socket::Traffic { ethercat: 0, other: 4 }, ..good() },
                "4 frames",
                "straight",
            ),
            (
                Facts { traffic: socket::Traffic { ethercat: 9, other: 0 }, ..good() },
                "another master",
                "stop",
            ),
            (Facts { realtime: false, ..good() }, "real-time", "cap_sys_nice"),
        ] {
            let [finding] = &judge("eth1", &facts)[..] else { panic!("{facts:?}") };
            assert!(
                finding.message.contains(words) && finding.hint.contains(remedy),
                "{finding:?}"
            );
        }
    }
}
