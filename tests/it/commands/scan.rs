//! `ifaces`, `scan`, `state` and the choice of a device.

use serde_json::{Value, json};

use super::{MODULE, bench_of};
use crate::support::{self, assert_mentions, ecatctl, failure};

const ALIASED: &str = "kind = \"tmcm3213\"\neeprom.alias = 7";
const ERASED: &str = "kind = \"tmcm3213\"\neeprom.erased = true";

fn column(reply: &Value, key: &str) -> Value {
    reply["devices"].as_array().unwrap().iter().map(|device| device[key].clone()).collect()
}

#[test]
fn ifaces_leaves_out_the_loopback() {
    let reply = support::json("ifaces");
    assert!(reply["interfaces"].as_array().unwrap().iter().all(|found| found["name"] != "lo"));
    assert!(!ecatctl("ifaces").exits(0).stdout.is_empty());
}

#[test]
fn scan_gives_the_promised_keys_and_leaves_the_device_in_init() {
    let device = &support::json("--sim scan")["devices"][0];
    let expected = json!({
        "position": 0, "alias": 0, "vendor_id": 0x286, "product_code": 3213, "serial": 0,
        "state": "INIT", "al_status_code": 0, "warnings": [],
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&device[key], value, "{key}");
    }
    assert!(device["revision"].is_u64());
    assert_mentions(&device["name"], &["TMCM-3213"]);
    assert_mentions(ecatctl("--sim scan").exits(0).stdout, &["TMCM-3213", "INIT", "0x00000286"]);
}

#[test]
fn a_blank_device_is_listed_with_a_warning_beside_its_neighbours() {
    let folder = bench_of(&[MODULE, ERASED, MODULE]);
    let run = folder.run("--sim=bench.toml --json scan").exits(0);
    assert_eq!(column(&run.json(), "product_code")[2], 3213);
    assert_mentions(&column(&run.json(), "warnings")[1], &["blank"]);
    assert_mentions(run.stderr, &["warning: device 1"]);
    assert_eq!(folder.failure("--sim=bench.toml state preop", 1)["position"], 1);
}

#[test]
fn every_state_is_reached() {
    for (typed, shown) in [
        ("init", "INIT"),
        ("preop", "PRE-OP"),
        ("SAFE-OP", "SAFE-OP"),
        ("op", "OP"),
        ("boot", "BOOT"),
    ] {
        assert_eq!(
            column(&support::json(&format!("--sim state {typed}")), "state"),
            json!([shown])
        );
    }
    assert_mentions(ecatctl("--sim state op").exits(0).stderr, &["back in PRE-OP"]);
}

#[test]
fn a_device_is_chosen_by_position_or_alias() {
    let folder = bench_of(&[MODULE, ALIASED, MODULE]);
    let positions = |line| column(&folder.json(&format!("--sim=bench.toml {line}")), "position");
    assert_eq!(positions("scan"), json!([0, 1, 2]));
    assert_eq!(positions("scan -p 2"), json!([2]));
    assert_eq!(positions("state preop -a 7"), json!([1]));
    assert_mentions(failure("--sim scan -p 1", 2), &["position 1", "ecatctl scan"]);
    assert_mentions(failure("--sim scan -a 9", 2), &["alias 9"]);
    assert_mentions(failure("--sim scan -a 0", 2), &["alias 0"]);
}

#[test]
fn a_choice_that_fits_several_devices_is_refused_with_their_names() {
    let folder = bench_of(&[ALIASED, MODULE, ALIASED]);
    let refusal = |line| folder.failure(&format!("--sim=bench.toml {line}"), 2);
    assert_mentions(refusal("scan -a 7"), &["alias 7", "device 0", "device 2"]);
    assert_mentions(refusal("sdo read 0x1000"), &["3 devices", "-p"]);
    let only_fit = bench_of(&[ERASED, MODULE]).json("--sim=bench.toml sdo read 0x1000");
    assert_eq!(only_fit["position"], 1);
}
