//! What a front that only watches asks for: cables, channels, units, and a jog that is held.

use super::*;

const LINE: &str = "[[device]]\nkind = 'coupler'\n[[device]]\nkind = 'digital-out'\ncable.ebus = true\n\
    [[device]]\nkind = 'servo'\ncable = { from_device = 0, from_port = 2 }\n\
    [[device]]\nkind = 'servo'\n";
const AXIS: &str = "[axis.0]\nspeed = 100000\nacceleration = 10000000\n";

impl Site {
    /// Of each cable, the values under `keys`.
    fn cables(&self, keys: &[&str]) -> Value {
        let cables = self.ask("ring.cables", json!({}))["cables"].take();
        let row = |cable: &Value| Value::from_iter(keys.iter().map(|key| cable[key].clone()));
        cables.as_array().unwrap().iter().map(row).collect()
    }

    fn hold_jog(&self) {
        let velocities = json!([{ "axis": 0, "velocity": 10_000 }]);
        self.ask(
            "axis.jog",
            json!({ "velocities": velocities, "duration": "200ms", "background": true }),
        );
    }

    fn renew_jog(&self) -> Result<Value> {
        self.try_to("axis.jog.renew", json!({ "axes": [0], "duration": "200ms" })).0
    }
}

#[test]
fn errors_and_a_break_are_on_the_cable_that_has_them() {
    let site = Site::new(LINE, "").held();
    assert_eq!(
        site.cables(&["from", "port", "to", "is_ebus", "has_link"]),
        json!([
            [null, null, 0, false, true],
            [0, 1, 1, true, true],
            [0, 2, 2, false, true],
            [2, 1, 3, false, true]
        ])
    );
    site.inject(Fault::BadCable { device: 3, every: 50 });
    site.sleep("200ms");
    site.inject(Fault::BadCable { device: 3, every: 0 });
    let damaged = site.cables(&["damaged"]);
    assert!(
        damaged.as_array().unwrap()[..3].iter().all(|it| it[0] == 0) && damaged[3][0] != 0,
        "{damaged}"
    );

    site.inject(Fault::Unplug { device: 2 });
    site.until(|| site.look()["has_fault"] == true);
    assert_eq!(
        site.cables(&["to", "has_link"]),
        json!([[0, true], [1, true], [2, false], [3, null]])
    );
    site.inject(Fault::Unplug { device: 0 });
    assert_eq!(
        site.cables(&["to", "has_link"]),
        json!([[0, false], [1, null], [2, null], [3, null]])
    );
}

#[test]
fn a_redundant_ring_shows_its_way_back_and_its_break() {
    let site =
        Site::new("[[device]]\nkind = 'servo'\ncount = 3", "redundant_interface = 'b'").held();
    site.inject(Fault::Unplug { device: 1 });
    site.until(|| site.look()["ring_break"].is_string());
    assert_eq!(
        site.cables(&["from", "to", "is_return", "has_link"]),
        json!([
            [null, 0, false, true],
            [0, 1, false, false],
            [1, 2, false, true],
            [2, null, true, true]
        ])
    );
}

#[test]
fn a_look_at_channels_starts_nothing_and_clears_no_fault() {
    let site = Site::new(LINE, "");
    assert_mentions(site.try_to("io.look", json!({})).0.unwrap_err(), &["only in OP"]);
    assert!(!site.states().contains(&AlState::Op));
    let site = site.held();
    site.inject(Fault::PowerCycle { device: 3 });
    site.until(|| site.look()["has_fault"] == true);
    site.until(|| site.states() == [AlState::Op; 4]);
    site.sleep("100ms");
    assert_eq!(
        site.ask("io.look", json!({ "channels": ["out0"], "device": at(1) }))["channels"][0]["value"],
        false
    );
    assert_eq!(site.look()["has_fault"], true);
}

#[test]
fn a_jog_lasts_while_it_is_renewed_and_is_never_revived() {
    let site = Site::new(LINE, AXIS).held();
    let motor = || site.bench.axes().remove(0);
    site.hold_jog();
    for _ in 0..10 {
        site.sleep("150ms");
        site.renew_jog().unwrap();
        assert!(motor().velocity > 0);
    }
    site.sleep("230ms");
    assert_eq!(motor().velocity, 0);
    assert_mentions(site.renew_jog().unwrap_err(), &["no jog"]);

    site.ask("axis.wait", json!({}));
    site.hold_jog();
    site.ask("axis.stop", json!({}));
    let stopped_at = motor().position;
    assert_mentions(site.renew_jog().unwrap_err(), &["no jog"]);
    site.sleep("100ms");
    assert_eq!((motor().position, motor().powered), (stopped_at, false));
}

#[test]
fn a_listing_has_the_standards_units_of_a_drive() {
    let site = Site::new(LINE, "");
    let listing = site.ask("sdo.list", json!({ "device": at(2), "no_values": true }));
    let unit = |index: u16| {
        let mut entries = listing["entries"].as_array().unwrap().iter();
        entries.find(|it| it["index"] == index).unwrap()["unit"].clone()
    };
    assert_eq!([0x6064, 0x6072, 0x6081].map(unit), [json!("counts"), json!("‰"), Value::Null]);
}

#[test]
fn a_scan_finds_a_device_again_that_has_restarted_outside_op() {
    let site = Site::new(LINE, "");
    site.ask("state", json!({ "state": AlState::PreOp }));
    site.inject(Fault::PowerCycle { device: 3 });
    site.sleep("2s");
    let scan = site.ask("scan", json!({}));
    assert_eq!([&scan["devices"][2]["state"], &scan["devices"][3]["state"]], ["PRE-OP", "INIT"]);
}
