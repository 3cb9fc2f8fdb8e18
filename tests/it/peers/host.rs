//! `doctor` on a real interface.

use std::process::Command;

use super::veth::{BENCH_IFACE, IFACE, run, with_bench, with_pair};
use crate::support::{Workspace, assert_mentions};

fn ip(line: &str) {
    run(Command::new("ip").args(line.split(' ')));
}

#[test]
#[ignore = "needs a network namespace"]
fn doctor_names_a_silent_port_one_without_carrier_and_one_that_is_down() {
    with_pair(|| {
        let gravest = || {
            Workspace::new().run(&format!("-i {IFACE} doctor --json")).exits(3).json()["findings"]
                [0]
            .clone()
        };
        assert_mentions(&gravest()["message"], &["nothing answers"]);
        ip(&format!("link set {BENCH_IFACE} down"));
        assert_mentions(&gravest()["message"], &["no carrier"]);
        ip(&format!("link set {IFACE} down"));
        assert_mentions(&gravest()["hint"], &[&format!("ip link set {IFACE} up")]);
    });
}

#[test]
#[ignore = "needs a network namespace"]
fn doctor_names_an_address_on_the_port_and_checks_the_ring_behind_it() {
    with_bench("version = 1\n[[device]]\nkind = \"tmcm3213\"\n", |served| {
        ip(&format!("address add 192.0.2.7/24 dev {IFACE}"));
        let reply = served.workspace.json(&format!("-i {IFACE} doctor"));
        assert_eq!(reply["devices"], 1);
        assert_mentions(&reply["findings"], &["192.0.2.7/24"]);
    });
}
