//! Devices that drop out of a running ring, and come back.

use std::time::Duration;

use super::{modules, on_bench, on_clocked_bench};
use crate::{
    ErrorKind, Result,
    master::Cycle,
    ring::Ring,
    sim::{Bench, Fault},
    wire::{AlState, ObjectId, Position},
};

async fn run_for(ring: &Ring, millis: u64) {
    ring.master.clock().sleep(Duration::from_millis(millis)).await;
}

async fn until_whole(ring: &Ring, cycle: &Cycle) -> Result<()> {
    let give_up = ring.master.clock().now() + Duration::from_secs(10);
    while !cycle.next_any().await?.valid || !cycle.is_whole() {
        assert!(ring.master.clock().now() < give_up, "{:#?}", ring.master.incidents());
    }
    Ok(())
}

fn states(bench: &Bench) -> Vec<AlState> {
    bench.devices().iter().map(|device| device.state).collect()
}

#[test]
fn a_pulled_cable_is_located_within_three_cycles_and_the_rest_keeps_cycling() {
    on_clocked_bench(&modules(&[0, 60, -80]), async |ring, bench| {
        let cycle = ring.master.start().await?;
        let pulled_in = cycle.next().await?.number;
        bench.inject(Fault::Unplug { device: 1 })?;
        let error = cycle.next().await.unwrap_err();
        assert_eq!(
            error.message,
            "device 1 (TMCM-3213) no longer answers; the ring ends at port 1 of device 0"
        );
        let [incident] = &ring.master.incidents()[..] else {
            panic!("{:#?}", ring.master.incidents())
        };
        assert!(incident.position == Some(Position(1)) && incident.cycle - pulled_in <= 3);

        run_for(&ring, 10).await;
        for _ in 0..500 {
            assert!(cycle.next_any().await?.valid);
        }
        assert_eq!(
            ring.master.start().await.err().map(|error| error.position),
            Some(Some(Position(1)))
        );

        bench.inject(Fault::Plug { device: 1 })?;
        while !cycle.is_whole() {
            assert!(cycle.next_any().await?.valid && states(&bench)[0] == AlState::Op);
        }
        assert_eq!(states(&bench), [AlState::Op; 3]);
        assert!(cycle.has_fault(), "only a new command clears the fault");
        ring.master.start().await?;
        cycle.next().await?;
        assert!(bench.sync0_spread_ns().is_some_and(|spread| spread < 1000));
        Ok(())
    })
    .unwrap();
}

#[test]
fn a_restarted_device_gets_back_its_address_parameters_and_clock() {
    const STANDBY: ObjectId = ObjectId::new(0x2004, 0);
    for victim in 0..3 {
        on_clocked_bench(&modules(&[100, 0, -100]), async move |ring, bench| {
            ring.master.scan().await?;
            let device = &ring.master.devices()[victim];
            let write = crate::config::StartupWrite {
                target: STANDBY.into(),
                in_safe_op: false,
                data: vec![77],
                origin: "a test".into(),
            };
            device.change_wishes(|wishes| wishes.writes.push(write));
            let cycle = ring.master.start().await?;
            bench.inject(Fault::PowerCycle { device: victim })?;
            assert!(cycle.next().await.is_err());
            run_for(&ring, 100).await;
            until_whole(&ring, &cycle).await?;
            assert_eq!(device.read::<u8>(STANDBY).await?, 77);
            assert!(
                crate::ring::tests::take_warnings(&ring)
                    .contains(&format!("{device} has restarted"))
            );
            ring.master.start().await?;
            for _ in 0..1000 {
                cycle.next().await?;
                let spread = bench.sync0_spread_ns();
                assert!(
                    spread.is_some_and(|spread| spread < 1000),
                    "{spread:?} after device {victim}"
                );
            }
            Ok(())
        })
        .unwrap();
    }
}

#[test]
fn devices_that_fell_by_their_watchdog_come_back_with_outputs_at_rest() {
    on_bench(&modules(&[0, 0]), async |ring, bench| {
        let cycle = ring.master.start().await?;
        let velocity = cycle.variable(crate::config::Slot(0), ObjectId::new(0x60FF, 0)).unwrap();
        cycle.set(velocity, 1234);
        bench.inject(Fault::LoseFrames { count: 300 })?;
        assert!(cycle.next().await.is_err());
        run_for(&ring, 700).await;
        until_whole(&ring, &cycle).await?;
        assert_eq!((states(&bench), cycle.get(velocity)), (vec![AlState::Op; 2], 0));
        let told: Vec<_> =
            ring.master.incidents().into_iter().map(|incident| incident.message).collect();
        assert_eq!(told[0], "no frame comes back from the ring");
        assert!(
            told.iter().any(|line| line
                .starts_with("device 1 (TMCM-3213) fell to SAFE-OP: the sync manager watchdog")),
            "{told:#?}"
        );
        Ok(())
    })
    .unwrap();
}

#[test]
fn another_device_in_the_same_place_is_left_alone() {
    on_bench(&modules(&[0, 0]), async |ring, bench| {
        let cycle = ring.master.start().await?;
        let device = &ring.master.devices()[1];
        let before = bench.eeprom(1)?;
        let mut after = before[..32].to_vec();
        after[0x1C] = 99;
        device
            .esc
            .with_eeprom(async |eeprom| eeprom.program(&before[..32], &after, |_, _| Ok(())).await)
            .await?;
        bench.inject(Fault::PowerCycle { device: 1 })?;
        run_for(&ring, 500).await;
        let error = ring.master.start().await.err().unwrap();
        assert!(
            error.kind == ErrorKind::Difference && error.message.ends_with("serial 99"),
            "{error}"
        );
        assert_eq!((states(&bench), cycle.is_whole()), (vec![AlState::Op, AlState::Init], false));
        Ok(())
    })
    .unwrap();
}

#[test]
fn transfers_go_on_while_a_device_is_brought_back() {
    on_bench(&modules(&[0]), async |ring, bench| {
        let (cycle, device) = (ring.master.start().await?, ring.master.devices().remove(0));
        let clock = ring.master.clock();
        for round in 0..20 {
            bench.inject(Fault::DropToSafeOp { device: 0, code: 0x1A })?;
            let end = clock.now() + Duration::from_millis(300);
            while clock.now() < end {
                clock.sleep(Duration::from_micros(37 * round)).await;
                if round % 2 == 0 {
                    device.ensure_mailbox().await?;
                }
                assert_eq!(device.read::<u32>(ObjectId::new(0x1018, 1)).await?, 0x286);
            }
            assert!(cycle.is_whole() && states(&bench) == [AlState::Op], "round {round}");
        }
        Ok(())
    })
    .unwrap();
}
