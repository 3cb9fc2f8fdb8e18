//! How many frames work takes. The counts do not depend on the host.

use super::{on_bench, on_clocked_bench};
use crate::{link::together, sii::Sii, wire::ObjectId};

fn many(count: usize) -> String {
    format!("[[device]]\nkind = \"tmcm3213\"\ncount = {count}\n")
}

#[test]
fn the_abridged_sii_agrees_with_the_whole_one() {
    on_bench(&many(1), async |ring, bench| {
        ring.master.scan().await?;
        let (read, mut whole) = (&ring.master.devices()[0].sii, Sii::parse(&bench.eeprom(0)?));
        whole.layout.rx_pdos.clear();
        whole.layout.tx_pdos.clear();
        assert_eq!(
            (read.identity, &read.general, &read.layout),
            (whole.identity, &whole.general, &whole.layout)
        );
        assert_eq!((read.eeprom_size, &read.warnings), (whole.eeprom_size, &whole.warnings));
        Ok(())
    })
    .unwrap();
}

#[test]
fn a_hundred_devices_reach_op_in_about_as_few_frames_as_one() {
    for (count, most_frames, per_cycle) in [(1, 400, 1), (100, 850, 3)] {
        on_clocked_bench(&many(count), async move |ring, _| {
            let cycle = ring.master.start().await?;
            let sent = || ring.master.bus().statistics().sent;
            assert!(sent() <= most_frames, "{} frames for {count}", sent());
            cycle.next().await?;
            let before = sent();
            for _ in 0..10 {
                cycle.next().await?;
            }
            assert_eq!(sent() - before, 10 * per_cycle);
            Ok(())
        })
        .unwrap();
    }
}

#[test]
fn one_parameter_from_thirty_drives_takes_a_few_frames() {
    on_bench(&many(30), async |ring, _| {
        ring.master.scan().await?;
        let devices = ring.master.devices();
        together(devices.iter().map(|device| device.ensure_mailbox())).await?;
        let before = ring.master.bus().statistics().sent;
        let currents =
            together(devices.iter().map(|device| device.read::<u8>(ObjectId::new(0x2003, 0))))
                .await?;
        assert_eq!(currents, [128; 30]);
        let sent = ring.master.bus().statistics().sent - before;
        assert!(sent <= 9, "{sent} frames");
        Ok(())
    })
    .unwrap();
}
