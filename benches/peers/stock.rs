//! Stock ethercrab as a contestant: its own start-up sequence, on one thread.

use std::{
    pin::pin,
    time::{Duration, Instant},
};

use ethercrab::{
    Command, DcSync, MainDevice, MainDeviceConfig, PduStorage, SubDeviceGroup, Timeouts,
    std::{ethercat_now, tx_rx_task},
    subdevice_group::DcConfiguration,
};
use futures::future::{join_all, pending, select};

use crate::contestant::*;

const MAX_DEVICES: usize = 128;
const MAX_IMAGE: usize = 8192;
const PATIENCE: Duration = Duration::from_secs(5);
const BURST: usize = 64;
/// SYNC0 starts this long ahead, and 3 ms more for each device that must be set up.
const START_DELAY: Duration = Duration::from_millis(10);

/// Its receive buffer is as long as the MTU, headers included.
static STORAGE: PduStorage<64, 1500> = PduStorage::new();

pub fn run(iface: &str, work: &str, cycle: Duration) {
    let start = Instant::now();
    let (tx, rx, pdu_loop) = STORAGE.try_split().unwrap();
    let timeouts = Timeouts {
        pdu: PATIENCE,
        eeprom: PATIENCE,
        mailbox_echo: PATIENCE,
        mailbox_response: PATIENCE,
        ..Timeouts::default()
    };
    // Its 10,000 frames of drift compensation give way to bursts that end by measurement.
    let config = MainDeviceConfig { dc_static_sync_iterations: 0, ..Default::default() };
    let master = MainDevice::new(pdu_loop, timeouts, config);
    let work = Box::pin(async {
        let group = master.init_single_group::<MAX_DEVICES, MAX_IMAGE>(ethercat_now).await.unwrap();
        match work {
            "parameters" | "eeproms" => read(&master, &group, work == "eeproms").await,
            _ => go_to_op(&master, group, cycle, start, work == "cycle").await,
        }
    });
    // It ends at the first foreign frame, which is the harness's, once the work is done.
    let link = pin!(tx_rx_task(iface, tx, rx).unwrap());
    async_io::block_on(select(work, link));
}

type Group = SubDeviceGroup<MAX_DEVICES, MAX_IMAGE>;

async fn read(master: &MainDevice<'_>, group: &Group, eeproms: bool) {
    let start = Instant::now();
    join_all(group.iter(master).map(async |device| {
        if eeproms {
            // The firmware has had the EEPROM since PRE-OP.
            device.register_write(0x0500u16, 2u8).await.unwrap();
            device.eeprom_read_raw(master, 0, &mut [0; 2048]).await.unwrap();
            return;
        }
        for index in parameters() {
            match index & 0xFF {
                0x60 => _ = device.sdo_read::<i8>(index, 0).await.unwrap(),
                0x5A => _ = device.sdo_read::<i16>(index, 0).await.unwrap(),
                _ => _ = device.sdo_read::<u32>(index, 0).await.unwrap(),
            }
        }
    }))
    .await;
    report_time(start);
    report_done();
    pending().await
}

async fn is_in_sync(master: &MainDevice<'_>) -> bool {
    let differences: u32 = Command::brd(0x092C).ignore_wkc().receive(master).await.unwrap();
    differences & 0x7FFF_FFFF < IN_SYNC_NS
}

async fn go_to_op(
    master: &MainDevice<'_>,
    mut group: Group,
    period: Duration,
    start: Instant,
    measures_cycle: bool,
) {
    group.iter_mut(master).for_each(|mut device| device.set_dc_sync(DcSync::Sync0));
    let reference = group.subdevice(master, 0).unwrap().configured_address();
    let group = group.into_pre_op_pdi(master).await.unwrap();
    Command::bwr(0x0420).ignore_wkc().send(master, 10_000u16).await.unwrap();
    while group.len() > 1 {
        for _ in 0..BURST {
            Command::frmw(reference, 0x0910).ignore_wkc().receive::<u64>(master).await.unwrap();
        }
        if is_in_sync(master).await {
            break;
        }
    }
    let start_delay = START_DELAY + Duration::from_millis(3 * group.len() as u64);
    let sync = DcConfiguration { start_delay, sync0_period: period, sync0_shift: period / 4 };
    let group = group.configure_dc_sync(master, sync).await.unwrap();
    let group = group.into_safe_op(master).await.unwrap().request_into_op(master).await.unwrap();

    take_priority();
    let mut due = now();
    let mut cycle = async || {
        let lateness = sleep_until(due);
        let sent = now();
        let reply = group.tx_rx_dc(master).await.unwrap();
        due = sent + reply.extra.next_cycle_wait;
        (lateness, reply.all_op())
    };
    while !(cycle().await.1 && is_in_sync(master).await) {
        if start.elapsed() > 12 * PATIENCE {
            let status = Command::brd(0x0130).ignore_wkc().receive::<[u16; 3]>(master).await;
            panic!(
                "ethercrab did not reach OP: all devices' AL status and code, ORed, are {status:X?}"
            );
        }
    }
    report_time(start);
    if measures_cycle {
        let (cycles, before) = (RUN.div_duration_f64(period), cpu_time());
        let mut lateness = Vec::with_capacity(cycles as usize);
        for _ in 0..cycles as usize {
            lateness.push(cycle().await.0.as_secs_f64() * 1e6);
        }
        report("cycle_cpu_us", (cpu_time() - before).as_secs_f64() * 1e6 / cycles);
        report("lateness_us", quantile(lateness, 0.99));
    }
    report_done();
    loop {
        cycle().await;
    }
}
