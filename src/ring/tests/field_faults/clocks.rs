use std::time::Duration;

use super::{Scene, assert_mentions, holds_op, warnings};

#[test]
fn recovers_where_sync_must_be_set_before_safe_op_and_takes_a_second_to_settle() {
    let scene = Scene::of(&["quirks = { needs_sync = true, sync_settle_cycles = 1000 }"]);
    assert_eq!(scene.recovers(), "");
}

#[test]
fn refuses_a_device_that_needs_sync_signals_which_nothing_describes() {
    let scene = Scene::of(&["quirks.needs_sync = true"]).edit("#x300", "0");
    scene.refuses(&["0x0030", "no sync signals", "clock mode"]);
}

#[test]
fn refuses_sync_signals_that_a_device_lacks_and_names_them() {
    let scene = Scene::of(&[""]).edit("#x300", "0").edit_esi("Activate>0<", "Activate>#x300<");
    scene.refuses(&["0x0028", "activation word 0x0300", "1ms"]);
}

#[test]
fn recovers_where_a_start_time_would_pass_before_it_arrives() {
    Scene::of(&["count = 2"])
        .run(async |ring, bench| {
            // Each lost frame holds up the arming for longer than its first margin.
            ring.noise.set(crate::link::noise::Noise { loss: 0.2, ..Default::default() });
            let started = ring.master.start().await.map(drop);
            ring.noise.take();
            started?;
            assert!(bench.devices().iter().all(|device| device.last_sync0_ns.is_some()));
            Ok(())
        })
        .unwrap();
}

#[test]
fn recovers_where_frames_must_lead_sync0_before_op_and_keep_doing_so() {
    let strict =
        "quirks = { sync_settle_cycles = 200, sync_error_limit = 2, sync_error_code = 0x32 }";
    for (ppm, shift) in [(-200, "0"), (200, "300000")] {
        let shifted = format!("<ShiftTimeSync0>{shift}</ShiftTimeSync0></OpMode>");
        // Left to itself, the host's cycle would drift through a whole period in this time.
        let scene =
            Scene::of(&[&format!("{strict}\ncrystal_ppm = {ppm}")]).edit("</OpMode>", &shifted);
        let time = Duration::from_secs(6);
        scene.run(async move |ring, bench| holds_op(&ring, &bench, time).await.map(drop)).unwrap();
    }
}

#[test]
fn refuses_a_device_that_never_finds_frames_in_step() {
    let scene = Scene::of(&["quirks = { sync_settle_cycles = 1_000_000, sync_error_code = 0x2D }"]);
    scene.edit("9000", "300").refuses(&["refused OP", "0x002D", "before SYNC0", "ns off"]);
}

#[test]
fn refuses_a_cycle_that_is_too_long_or_too_short_for_a_device() {
    let too_long = Scene::of(&["quirks.max_cycle_us = 500"]);
    too_long.refuses(&["0x0036", "SYNC0 every 1ms", "--cycle"]);
    let too_short = Scene::of(&[""]).edit("250000", "2000000");
    too_short.refuses(&["cycle of 1ms", "shortest is 2ms", "0x1C32:5"]);
}

#[test]
fn recovers_where_a_32_bit_clock_wraps() {
    let narrow = "controller.clock_bits = 32\nquirks.sync_error_limit = 2";
    for devices in [[narrow, narrow], [narrow, ""], ["", narrow]] {
        Scene::of(&devices)
            .run(async |ring, bench| {
                let cycle = holds_op(&ring, &bench, Duration::from_millis(4500)).await?;
                assert!(cycle.statistics().longest_gap_ns < 1_010_000);
                assert!(bench.sync0_spread_ns().unwrap() < 1000);
                Ok(())
            })
            .unwrap();
    }
}

#[test]
fn recovers_where_a_device_without_a_clock_lies_between_two_with_one() {
    let cable = "cable.length_m = 400";
    Scene::of(&["", &format!("controller.clock_bits = 0\n{cable}"), cable])
        .run(async |ring, bench| {
            holds_op(&ring, &bench, Duration::from_millis(200)).await?;
            assert!(bench.sync0_spread_ns().unwrap() < 500);
            assert_mentions(warnings(&ring), &["device 1 (Probe) has no distributed clock"]);
            Ok(())
        })
        .unwrap();
}
