//! Long work beside the cycle. A leap of the virtual clock stands for computing time.

use std::{pin::pin, rc::Rc, time::Duration};

use futures::future::{Either, select};

use super::on_bench;
use crate::{
    Result,
    link::{Time, together},
    master::Cycle,
    ring::Ring,
};

const DEVICES: &str = "[[device]]\nkind = 'tmcm3213'\ncount = 60";

fn compute(ring: &Ring, micros: u64) {
    ring.master.clock().leap(Duration::from_micros(micros));
}

/// The cycle's worst lateness during `work`.
fn lateness_during(work: impl AsyncFnOnce(&Ring, &Cycle) -> Result<()> + Send + 'static) -> u64 {
    let job = async |ring: Rc<Ring>, _| {
        let cycle = ring.master.start().await?;
        let before = cycle.statistics().cycles;
        work(&ring, &cycle).await?;
        cycle.next().await?;
        assert!(cycle.statistics().cycles > before + 10);
        Ok(cycle.statistics().worst_lateness_ns)
    };
    on_bench(DEVICES, job).unwrap()
}

#[test]
fn the_replies_of_many_devices_delay_no_cycle() {
    let lateness = lateness_during(async |ring, _| {
        let devices = ring.master.devices();
        let reads = devices.iter().map(async |device| {
            for _ in 0..30 {
                device.status().await?;
                compute(ring, 15);
            }
            Ok(())
        });
        together(reads).await.map(drop)
    });
    assert_eq!(lateness, 0);
}

#[test]
fn neither_steps_nor_sleepers_delay_a_cycle() {
    let lateness = lateness_during(async |ring, _| {
        let bus = ring.master.bus();
        bus.join_in_slices((0..1000).map(async |_| compute(ring, 30))).await;
        for step in 0..1000 {
            bus.give_way().await;
            compute(ring, 70);
            bus.clock().sleep(Duration::from_micros(1 + step % 50)).await;
            compute(ring, 70);
        }
        Ok(())
    });
    assert_eq!(lateness, 0);
}

#[test]
fn long_work_on_inputs_delays_no_cycle_and_misses_none() {
    let lateness = lateness_during(async |ring, cycle| {
        let first = cycle.next().await?.number;
        for number in first + 1..first + 50 {
            let micros = [100, 850][number as usize % 2];
            cycle.next().await?;
            ring.master.bus().make_room(Duration::from_micros(micros)).await;
            assert_eq!(cycle.latest().number, number);
            compute(ring, if micros > 100 { micros } else { 0 });
        }
        Ok(())
    });
    assert_eq!(lateness, 0);
}

#[test]
fn requests_go_on_though_the_cycle_leaves_them_no_time() {
    lateness_during(async |ring, cycle| {
        let (devices, clock) = (ring.master.devices(), ring.master.clock());
        let reads = together(devices.iter().map(|device| device.status()));
        let hog = async {
            for _ in 0..300 {
                clock.leap(cycle.period());
                clock.yield_until(Time(0)).await;
            }
        };
        match select(pin!(reads), pin!(hog)).await {
            Either::Left((outcome, _)) => outcome.map(drop),
            Either::Right(_) => panic!("the reads have starved"),
        }
    });
}
