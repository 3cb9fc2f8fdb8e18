//! `ecatctl latency` on virtual time, where every figure is known.

use crate::support::{assert_mentions, ecatctl, json};

#[test]
fn the_round_trip_is_the_wire_time_and_nothing_is_late() {
    let reply = json("--sim latency --for 100ms");
    assert_eq!([&reply["cycles"], &reply["skipped"], &reply["failed"]], [100, 0, 0]);
    assert_eq!([&reply["lateness"]["max_ns"], &reply["shortest_cycle_ns"]], [0, 125_000]);
    assert_eq!(reply["lateness"]["bins"][0]["count"], 100);
    let round_trip = reply["round_trip"]["p50_ns"].as_u64().unwrap();
    assert!((8_000..20_000).contains(&round_trip), "{round_trip}");
}

#[test]
fn the_text_has_a_histogram_a_verdict_and_a_warning_about_virtual_time() {
    let run = ecatctl("--sim latency --for 20ms").exits(0);
    assert_mentions(run.stdout, &["####", "20 cycles of 1ms", "shortest cycle that held: 125us"]);
    assert_mentions(run.stderr, &["virtual time"]);
}

#[test]
fn a_processor_or_priority_that_does_not_exist_is_refused() {
    assert_mentions(ecatctl("--sim latency --cpu 1000").exits(2).stderr, &["CPU 1000"]);
    assert_mentions(ecatctl("--sim latency --priority 100").exits(2).stderr, &["100", "99"]);
}
