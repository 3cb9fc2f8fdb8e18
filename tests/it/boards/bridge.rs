//! Commands that must get through a slow memory bridge, and act once.

use ecatctl::{
    ErrorKind,
    sim::{BoardFault, Fault},
};
use serde_json::json;

use super::{HEAD, Lab};
use crate::support::{Workspace, assert_mentions};

/// In microseconds: none, the default, parts of a cycle, and several cycles.
const DELAYS: [u64; 6] = [0, 10, 170, 900, 2500, 9000];

fn demo(delay_us: u64) -> Lab {
    let board = format!(
        "[[device]]\nkind = 'tmc8462'\n[device.board]\nbridge_delay_us = {delay_us}\n\
         spi_loopback = [0]\ni2c = [{{ address = 0x50 }}]"
    );
    let lab = Lab::new(Workspace::new(), &board, "").held();
    lab.sleep("50ms");
    lab
}

#[test]
fn each_spi_transfer_happens_once_and_returns_its_own_reply() {
    for delay in DELAYS {
        let lab = demo(delay);
        for word in ["11", "22", "22", "00", "00", "33"] {
            let request = json!({"data": word, "clock": "6.25MHz"});
            assert_eq!(lab.op("mfc.spi", request)["hex"], word, "{delay} us");
        }
        lab.op("mfc.write", json!({"register": "spi_conf", "value": "0x8700"}));
        lab.sleep("50ms");
        assert_eq!(lab.truth().spi_sent, [0x11, 0x22, 0x22, 0, 0, 0x33, 0x33], "{delay} us");
    }
}

#[test]
fn each_i2c_byte_moves_once_also_where_it_is_like_the_last() {
    for delay in DELAYS {
        let lab = demo(delay);
        lab.op("mfc.i2c", json!({"address": 0x50, "write": "07 07 07 01 02 02"}));
        assert_eq!(lab.truth().i2c_memories[0][6..13], [0xFF, 7, 7, 1, 2, 2, 0xFF], "{delay} us");
        let request = json!({"address": 0x50, "write": "07", "read": 6});
        assert_eq!(lab.op("mfc.i2c", request)["hex"], "0707010202ff", "{delay} us");
    }
}

#[test]
fn a_command_that_never_gets_through_is_an_error_and_no_old_reply() {
    let lab = demo(200_000);
    lab.sleep("1s");
    for (name, request) in
        [("mfc.spi", json!({"data": "5a"})), ("mfc.i2c", json!({"address": 0x50}))]
    {
        let error = lab.refused(name, request);
        assert_eq!(error.kind, ErrorKind::Timeout);
        assert_mentions(error, &["never seen to begin"]);
    }
}

#[test]
fn counts_are_set_and_zeroed_and_an_emergency_is_reset() {
    let text = "pins = { hv0 = 'encoder.a', hv1 = 'encoder.b', io0 = 'step0', io1 = 'dir0' }\n\
        registers.X_ENC_WRITE = 'never'\nwatchdog.time = '100ms'\nemergency.enabled = true";
    for delay in [10, 2500, 9000] {
        let folder = Workspace::new();
        folder.write("b.toml", format!("{HEAD}{text}")).run("mfc build b.toml").exits(0);
        let board =
            format!("[[device]]\nkind = 'tmc8462'\nesi = 'b.xml'\nboard.bridge_delay_us = {delay}");
        let lab = Lab::new(folder, &board, "").held();
        lab.op("mfc.write", json!({"register": "X_ENC", "value": -100}));
        assert_eq!(lab.encoder()["position"], -100, "{delay} us");
        lab.op("mfc.step", json!({"channel": 0, "rate": 1000, "duration": "50ms"}));
        assert!(lab.truth().steps[0] > 0);
        let zeroed = lab.op("mfc.step", json!({"channel": 0, "zero": true}));
        assert_eq!(zeroed["channels"][0]["position"], 0, "{delay} us");
        for pressed in [true, false] {
            lab.upset(BoardFault::Emergency(pressed));
            lab.sleep("30ms");
        }
        assert_eq!(lab.op("mfc.emergency", json!({"reset": true}))["stopped"], false);
    }
}

#[test]
fn a_tmc8100_is_reset_loaded_and_read() {
    for delay in DELAYS {
        let folder = Workspace::new();
        folder.write("f.hex", ":020000003412B8\n:00000001FF\n");
        let board = format!(
            "[[device]]\nkind = 'tamagawa'\n[device.board]\nbridge_delay_us = {delay}\n\
             tmc8100 = {{ running = true, encoder.single_turn = 4711 }}"
        );
        let lab = Lab::new(folder, &board, "encoder.a = { type = 'tamagawa', reset = 0 }").held();
        lab.sleep("50ms");
        lab.op("encoder.load", json!({"firmware": lab.folder.path("f.hex")}));
        assert_eq!(lab.truth().tamagawa.unwrap().program, [0x1234], "{delay} us");
        assert_eq!(lab.encoder()["position"], 4711, "{delay} us");
    }
}

#[test]
fn lost_frames_on_a_slow_bridge_never_give_a_wrong_reply_or_a_second_transfer() {
    let lab = demo(1500);
    let mut answered = 0;
    for word in 0..40u64 {
        lab.inject(Fault::BadCable { device: 0, every: 5 + word as u32 % 9 });
        let (data, before) = (format!("{word:02x}"), lab.truth().spi_transfers);
        let reply = lab.attempt("mfc.spi", json!({"data": data}));
        let made = lab.truth().spi_transfers - before;
        assert!(made <= 1, "word {word} went out {made} times");
        if let Ok(reply) = reply {
            assert_eq!((made, &reply["hex"]), (1, &json!(data)));
            answered += 1;
        }
    }
    assert!(answered > 10, "{answered}");
}

#[test]
fn triggers_that_a_killed_master_left_changed_are_put_back() {
    let lab = demo(10);
    // The triggers of SPI_CONF and SPI_STATUS, both `never`.
    for address in ["0x05AA", "0x05AB"] {
        lab.op("reg.write", json!({"register": address, "value": "0x1E"}));
    }
    let lab = lab.after_a_kill(1_000_000).held();
    let trigger = lab.op("reg.read", json!({"register": "0x05AA", "length": 2}));
    assert_eq!(trigger["value"], 0x1616);
    assert_eq!(lab.op("mfc.spi", json!({"data": "5a"}))["hex"], "5a");
}
