//! Stock ethercrab, with its own start-up sequence, as the bench's master.

use std::{thread, time::Duration};

use ethercrab::{
    MainDevice, MainDeviceConfig, PduStorage, SubDeviceState, Timeouts,
    std::{ethercat_now, tx_rx_task},
};
use futures::executor::block_on;

use super::veth::{IFACE, with_bench};

const PATIENCE: Duration = Duration::from_secs(5);
const CYCLE: Duration = Duration::from_millis(5);
const SHUTDOWN: u8 = 0x06;
const STATE_BITS: u8 = 0x6F;
const READY_TO_SWITCH_ON: u8 = 0x21;

static STORAGE: PduStorage<16, 1100> = PduStorage::new();

#[test]
#[ignore = "needs a network namespace"]
fn stock_ethercrab_reaches_op_and_exchanges_process_data() {
    with_bench("version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 2", |_| block_on(drive()));
}

async fn drive() {
    let (tx, rx, pdu_loop) = STORAGE.try_split().unwrap();
    thread::spawn(|| block_on(tx_rx_task(IFACE, tx, rx).unwrap()).is_ok());
    let timeouts = Timeouts {
        pdu: PATIENCE,
        eeprom: PATIENCE,
        mailbox_echo: PATIENCE,
        mailbox_response: PATIENCE,
        ..Timeouts::default()
    };
    let master = MainDevice::new(pdu_loop, timeouts, MainDeviceConfig::default());
    let group = master.init_single_group::<2, 128>(ethercat_now).await.unwrap();
    for device in group.iter(&master) {
        assert_eq!((device.name(), device.identity().product_id), ("TMCM-3213", 3213));
        // A watchdog of 5 s outlasts a busy host.
        device.register_write(0x0420u16, 50_000u16).await.unwrap();
    }
    let group = group.into_safe_op(&master).await.unwrap();
    let group = group.request_into_op(&master).await.unwrap();
    group.subdevice(&master, 1).unwrap().outputs_raw_mut()[0] = SHUTDOWN;

    let state = |device| group.subdevice(&master, device).unwrap().inputs_raw()[0] & STATE_BITS;
    for _ in 0..2000 {
        let reply = group.tx_rx(&master).await.unwrap();
        if reply.subdevice_states == [SubDeviceState::Op; 2] && state(1) == READY_TO_SWITCH_ON {
            assert_eq!(reply.working_counter, 6);
            return assert_ne!(state(0), READY_TO_SWITCH_ON);
        }
        thread::sleep(CYCLE);
    }
    panic!("the drive did not follow its control word: {:?}", group.tx_rx(&master).await);
}
