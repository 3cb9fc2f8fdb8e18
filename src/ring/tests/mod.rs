//! The master against the virtual bench.

mod captures;
mod field_faults;
mod recovery;
mod slices;
mod traffic;
mod transfers;

use std::{rc::Rc, sync::Arc, time::Duration};

use super::{Medium, Options, Ring, RingHandle};
use crate::{
    ErrorKind, Result,
    config::SyncChoice,
    devices::family::Families,
    esi::Library,
    link::noise::Noise,
    sim::Bench,
    wire::{AbortCode, AlState, ObjectId},
};

const STANDBY_CURRENT: ObjectId = ObjectId::new(0x2004, 0);

/// Runs `job` on a bench with these `[[device]]` sections.
pub(crate) fn on_bench<T: Send + 'static>(
    devices: &str,
    job: impl AsyncFnOnce(Rc<Ring>, Bench) -> Result<T> + Send + 'static,
) -> Result<T> {
    on_bench_knowing(devices, Library::default(), job)
}

/// As [`on_bench`], after a scan and with sync signals asked for on every device.
fn on_clocked_bench<T: Send + 'static>(
    devices: &str,
    job: impl AsyncFnOnce(Rc<Ring>, Bench) -> Result<T> + Send + 'static,
) -> Result<T> {
    on_bench(devices, async |ring, bench| {
        ring.master.scan().await?;
        ring.master.devices().iter().for_each(|it| it.change_wishes(|it| it.sync = SyncChoice::On));
        job(ring, bench).await
    })
}

/// As [`on_bench`], for a master that has these ESI files.
fn on_bench_knowing<T: Send + 'static>(
    devices: &str,
    library: Library,
    job: impl AsyncFnOnce(Rc<Ring>, Bench) -> Result<T> + Send + 'static,
) -> Result<T> {
    let bench = Bench::from_toml(&format!("version = 1\n{devices}")).unwrap();
    let options = Options {
        needs_carrier: true,
        redundant: None,
        medium: Medium::Bench(bench.clone()),
        cpu: None,
        priority: None,
        machine: Arc::default(),
        families: Families::load(None)?.into(),
        library: Arc::new(library),
        cycle: None,
        pcap: None,
    };
    RingHandle::open(options)?.run(move |ring| job(ring, bench))
}

/// The master's warnings since the last call.
fn take_warnings(ring: &Ring) -> Vec<String> {
    ring.master.warnings.take_untold(Default::default())
}

fn modules(crystals_ppm: &[i32]) -> String {
    crystals_ppm
        .iter()
        .map(|ppm| format!("[[device]]\nkind = \"tmcm3213\"\ncrystal_ppm = {ppm}\n"))
        .collect()
}

#[test]
fn a_module_goes_to_op_answers_sdos_there_and_comes_back() {
    on_bench(&modules(&[0]), async |ring, _| {
        let cycle = ring.master.start().await?;
        let device = &ring.master.devices()[0];
        assert_eq!(device.status().await?.state(), AlState::Op);
        assert_eq!(device.upload(ObjectId::new(0x1008, 0)).await?, b"TMCM-3213");
        let refusal = device.write(ObjectId::new(0x1000, 0), 1u32).await.unwrap_err();
        assert_eq!(
            (refusal.kind, refusal.abort_code),
            (ErrorKind::Abort, Some(AbortCode::READ_ONLY))
        );
        ring.master.clock().sleep(Duration::from_millis(300)).await;
        let seen = cycle.statistics();
        assert_eq!((seen.frames, seen.lost, seen.miscounted, seen.skipped), (1, 0, 0, 0));
        ring.master.stop().await?;
        assert_eq!(device.status().await?.state(), AlState::PreOp);
        assert_eq!(take_warnings(&ring), [""; 0]);
        Ok(())
    })
    .unwrap();
}

#[test]
fn sync0_edges_agree_within_a_microsecond_from_op_on() {
    on_clocked_bench(&modules(&[-100, 0, 100]), async |ring, bench| {
        let cycle = ring.master.start().await?;
        let mut worst = 0;
        for _ in 0..5000 {
            cycle.next().await?;
            worst = worst.max(bench.sync0_spread_ns().unwrap());
        }
        assert!(worst < 1000, "{worst} ns");
        Ok(())
    })
    .unwrap();
}

#[test]
fn lost_late_duplicate_foreign_and_malformed_frames_do_not_end_the_link() {
    on_bench(&modules(&[0, 0]), async |ring, _| {
        ring.noise.set(Noise {
            loss: 0.03,
            late: 0.02,
            duplicate: 0.05,
            echo: 0.05,
            garbage: 0.05,
        });
        let cycle = ring.master.start().await?;
        let device = &ring.master.devices()[1];
        for value in 0..=255u8 {
            device.write(STANDBY_CURRENT, value).await?;
            assert_eq!(device.read::<u8>(STANDBY_CURRENT).await?, value);
        }
        cycle.next().await?;
        let seen = ring.master.bus().statistics();
        assert!(
            [seen.lost, seen.late, seen.echoes, seen.foreign, seen.malformed]
                .iter()
                .all(|&count| count > 0),
            "{seen:?}"
        );
        Ok(())
    })
    .unwrap();
}

#[test]
fn a_silent_ring_is_reported_within_a_second() {
    for (echo, words) in [(0.0, "no frame comes back"), (1.0, "untouched")] {
        on_bench(&modules(&[0]), async move |ring, _| {
            ring.noise.set(Noise { loss: 2.0, echo, ..Noise::default() });
            let started = ring.master.clock().now();
            let error = ring.master.scan().await.unwrap_err();
            assert!(error.kind == ErrorKind::NoRing && error.message.contains(words), "{error}");
            assert!(ring.master.clock().now() - started < Duration::from_secs(1));
            Ok(())
        })
        .unwrap();
    }
}

#[test]
fn ports_that_another_master_closed_are_noticed_and_opened() {
    on_bench(&modules(&[0, 0]), async |ring, _| {
        ring.master.scan().await?;
        ring.master.devices()[0].esc.write(crate::wire::registers::LOOP_CONTROL, &[0b1100]).await?;
        ring.master.rescan().await?;
        let [only] = &ring.master.devices()[..] else { panic!("the second device is not hidden") };
        assert!(only.warnings[0].starts_with("its port 1 has a link but is closed"));
        assert_eq!(
            ring.master.start().await.err().map(|error| error.kind),
            Some(ErrorKind::Difference)
        );
        assert_eq!(ring.master.start().await?.roster().devices.len(), 2);
        Ok(())
    })
    .unwrap();
}

#[test]
fn a_sync_unit_that_was_handed_to_the_firmware_is_taken_back() {
    on_clocked_bench(&modules(&[0]), async |ring, bench| {
        ring.master.scan().await?;
        ring.master.devices()[0].esc.write(crate::wire::registers::DC_UNIT_CONTROL, &[1]).await?;
        ring.master.start().await?;
        assert!(bench.devices()[0].last_sync0_ns.is_some());
        Ok(())
    })
    .unwrap();
}

#[test]
fn an_eeprom_that_is_read_while_it_is_written_gets_the_right_words() {
    on_bench(&modules(&[0]), async |ring, bench| {
        ring.master.scan().await?;
        let (esc, before) = (&ring.master.devices()[0].esc, bench.eeprom(0)?);
        let mut after = before.clone();
        after[1024..1100].fill(0x5A);
        let write = esc.with_eeprom(async |it| it.program(&before, &after, |_, _| Ok(())).await);
        let read = esc.with_eeprom(async |it| it.read(0, 1024).await);
        let (written, read) = futures::join!(write, read);
        written?;
        assert!(read? == before[..1024] && bench.eeprom(0)? == after);
        Ok(())
    })
    .unwrap();
}
