use std::time::Duration;

use super::{Scene, holds_op};
use crate::{AlState, ObjectId, wire::registers};

#[test]
fn recovers_from_an_old_error_and_a_slow_step_to_pre_op() {
    Scene::of(&["", "quirks.pre_op_ms = 2000"])
        .run(async |ring, bench| {
            ring.master.scan().await?;
            let device = &ring.master.devices()[1];
            device.esc.write(registers::AL_CONTROL, &[AlState::Op as u8, 0]).await?;
            ring.master.clock().sleep(Duration::from_millis(20)).await;
            assert_eq!(device.status().await?.register, 0x11);
            holds_op(&ring, &bench, Duration::ZERO).await.map(drop)
        })
        .unwrap();
}

#[test]
fn recovers_where_op_needs_outputs_to_flow_first() {
    let free_running = Scene::of(&[""]).edit("#x300", "0");
    assert_eq!(free_running.recovers(), "");
}

#[test]
fn recovers_with_watchdogs_fed_through_a_slow_neighbour_and_a_slow_sdo() {
    let scene = Scene::of(&["", "quirks = { op_ms = 500, reply_us = 150_000 }"]);
    scene
        .run(async |ring, bench| {
            let cycle = holds_op(&ring, &bench, Duration::ZERO).await?;
            cycle.roster().devices[1].upload(ObjectId::new(0x1008, 0)).await?;
            holds_op(&ring, &bench, Duration::ZERO).await?;
            let expiries = registers::WATCHDOG_COUNTER_PROCESS_DATA;
            assert_eq!(cycle.roster().devices[0].esc.read::<u8>(expiries).await?, 0);
            assert!(cycle.statistics().longest_gap_ns < 1_100_000);
            Ok(())
        })
        .unwrap();
}

#[test]
fn recovers_by_waiting_as_long_for_op_as_the_esi_allows() {
    Scene::of(&["quirks.op_ms = 8000"]).recovers();
}

#[test]
fn refuses_a_device_that_is_slower_than_its_limit_and_says_whose_that_is() {
    let scene = Scene::of(&["quirks.op_ms = 60_000"]).edit("9000", "300");
    let pending = "device 0 (Probe) neither reached nor refused OP within";
    scene.clone().refuses(&[pending, "300ms", "its ESI's limit", "SAFE-OP", "working counter"]);
    scene.without_esi().refuses(&[pending, "10s", "default"]);
}
