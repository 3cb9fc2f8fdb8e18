//! A ring with two ends.

use super::*;

pub(super) const DEVICES: usize = 4;

/// Drives that leave OP after two missed cycles.
pub(super) fn strict_ring(last_keys: &str) -> Site {
    let strict = format!("{SERVO}quirks.strict_sync = true\n");
    let devices = "[[device]]\ndc_mode = 'on'\n".repeat(DEVICES);
    let axes = String::from_iter((0..DEVICES).map(|it| format!("[axis.{it}]\n{BRISK}")));
    let bench = format!("{}{last_keys}", strict.repeat(DEVICES));
    Site::new(&bench, &format!("redundant_interface = 'second'\n{devices}{axes}"))
}

impl Site {
    pub(super) fn bad_cycles(&self) -> u64 {
        let cycle = self.look()["cycle"].take();
        cycle["lost"].as_u64().unwrap() + cycle["miscounted"].as_u64().unwrap()
    }
}

#[test]
fn each_break_is_named_costs_one_cycle_at_most_and_its_repair_is_noticed() {
    let site = strict_ring("").held();
    site.follow_path(30);
    for cable in 0..=DEVICES {
        let before = site.bad_cycles();
        site.inject(Fault::Unplug { device: cable });
        site.sleep("200ms");
        assert!(site.bad_cycles() - before <= 1, "cable {cable}");
        let start = cable
            .checked_sub(1)
            .map_or("the first interface".into(), |it| format!("port 1 of device {it}"));
        let end = if cable < DEVICES {
            format!("port 0 of device {cable}")
        } else {
            "the second interface".into()
        };
        assert_mentions(&site.look()["ring_break"], &[&start, &end]);
        assert_mentions(site.findings(), &[&start, &end]);
        for position in 0..DEVICES {
            site.ask("sdo.read", json!({ "device": at(position), "object": "0x1018:1" }));
        }

        let before = site.bad_cycles();
        site.inject(Fault::Plug { device: cable });
        site.sleep("300ms");
        assert!(site.bad_cycles() - before <= 1, "cable {cable}");
        assert_eq!(site.look()["ring_break"], Value::Null);
        assert_eq!(site.states(), [AlState::Op; DEVICES]);
        site.assert_on_path();
    }
    assert_mentions(&site.look()["incidents"], &["the ring is closed again"]);
}

#[test]
fn a_ring_starts_broken_at_any_cable() {
    for cable in 0..=DEVICES {
        let site = strict_ring("");
        site.inject(Fault::Unplug { device: cable });
        let warnings = site.moves(&[(0, 3200), (3, -3200)], true);
        let end = if cable < DEVICES {
            format!("port 0 of device {cable}")
        } else {
            "second interface".into()
        };
        assert_mentions(warnings, &["the ring is broken", &end]);
    }
}

#[test]
fn a_second_break_stops_everything() {
    let site = strict_ring("").held();
    site.follow_path(30);
    for device in [1, 3] {
        site.sleep("200ms");
        site.inject(Fault::Unplug { device });
    }
    site.sleep("1s");
    assert_eq!((site.look()["has_fault"].take(), site.bench.axes()[0].velocity), (json!(true), 0));
}

/// The figures of the manual.
#[test]
fn clocks_agree_on_a_closed_ring_and_stay_close_after_a_break() {
    let site = strict_ring("cable.length_m = 100\n[return_cable]\nlength_m = 50").held();
    let worst = |what: &str, millis: usize| {
        let spreads = (0..millis / 10).map(|_| {
            site.sleep("10ms");
            site.bench.sync0_spread_ns().unwrap()
        });
        let worst = spreads.max().unwrap();
        println!("{what}: {worst} ns");
        worst
    };
    assert!(worst("closed", 1000) < 100);
    for cable in 0..=DEVICES {
        site.inject(Fault::Unplug { device: cable });
        assert!(worst(&format!("cable {cable} is broken"), 2000) < 20_000);
        site.inject(Fault::Plug { device: cable });
        worst("  just mended", 2000);
        assert!(worst("  two seconds later", 500) < 100);
    }
}
