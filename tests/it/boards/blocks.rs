//! Registers, buses and simple outputs.

use ecatctl::{
    ErrorKind,
    sim::{BoardFault, Fault},
};
use serde_json::json;

use super::Lab;
use crate::support::{Workspace, assert_mentions, ecatctl, json};

const LOOPBACK: &str = "[[device]]\nkind = \"tmc8462\"\nboard.spi_loopback = [0]\n";

#[test]
fn an_spi_transfer_happens_exactly_once_while_the_cycle_and_other_traffic_run() {
    let lab = Lab::new(Workspace::new(), &format!("{LOOPBACK}[[device]]\nkind = \"tmcm3213\""), "")
        .held();
    let done = std::sync::atomic::AtomicBool::new(false);
    let replies: Vec<_> = std::thread::scope(|scope| {
        scope.spawn(|| {
            while !done.load(std::sync::atomic::Ordering::SeqCst) {
                lab.op("sdo.read", json!({"object": "0x1018:1"}));
            }
        });
        let replies = (0..20).map(|_| lab.attempt("mfc.spi", json!({"data": "a5 01"}))).collect();
        done.store(true, std::sync::atomic::Ordering::SeqCst);
        replies
    });
    assert!(replies.into_iter().all(|reply| reply.unwrap()["hex"] == "a501"));
    lab.sleep("50ms");
    assert_eq!(lab.truth().spi_sent, [0xA501; 20]);
}

#[test]
fn a_transfer_that_meets_a_lost_frame_is_never_repeated() {
    let lab = Lab::built_in("tmc8462");
    lab.inject(Fault::BadCable { device: 0, every: 7 });
    let mut uncertain = 0;
    for word in 0..30u64 {
        let before = lab.truth().spi_transfers;
        let reply = lab.attempt("mfc.spi", json!({"data": format!("{word:02x}")}));
        let made = lab.truth().spi_transfers - before;
        match reply {
            Ok(reply) => assert_eq!((made, &reply["hex"]), (1, &json!(format!("{word:02x}")))),
            Err(error) => {
                assert_mentions(error, &["may or may not"]);
                assert!(made <= 1, "word {word} went out {made} times");
                uncertain += 1;
            }
        }
    }
    assert!((1..30).contains(&uncertain), "{uncertain}");
}

#[test]
fn datagrams_of_any_length_go_out_first_byte_first() {
    let lab = Lab::built_in("tmc8462");
    let long = "0102030405060708090a";
    assert_eq!(lab.op("mfc.spi", json!({"data": long}))["hex"], long);
    assert_eq!(lab.op("mfc.spi", json!({"data": "ef010", "bits": 20, "mode": 3}))["hex"], "ef010");
    lab.op("mfc.write", json!({"register": "spi_conf", "value": "0x8700"}));
    lab.sleep("10ms");
    assert_eq!(lab.truth().spi_sent, [0x0102_0304_0506_0708, 0x090A, 0xEF010, 0xEF010]);
}

#[test]
fn i2c_writes_reads_and_misses_a_device() {
    let lab = Lab::built_in("tmc8462");
    lab.op("mfc.i2c", json!({"address": 0x50, "write": "10 ab ab cd"}));
    assert_eq!(lab.truth().i2c_memories[0][0x10..0x13], [0xAB, 0xAB, 0xCD]);
    assert_mentions(
        lab.refused("mfc.i2c", json!({"address": 0x51})),
        &["no answer from I2C address 0x51"],
    );
    lab.sleep("10ms");
    assert_eq!(
        lab.op("mfc.i2c", json!({"address": 0x50, "write": "11", "read": 2}))["hex"],
        "abcd"
    );
}

#[test]
fn outputs_reach_their_pins_and_end_with_their_time() {
    let lab = Lab::built_in("tmc8462");
    let is_near = |pin: usize, level: f64| (lab.truth().pins[pin].unwrap() - level).abs() < 0.02;
    assert!(is_near(12, 0.0) && is_near(13, 0.0));
    assert_eq!(lab.op("mfc.pwm", json!({"duty": 0.25}))["frequency_hz"], 25e3);
    lab.op("mfc.dac", json!({"level": 0.5}));
    let pins = lab.op("mfc.gpio", json!({"set": {"hv4": true}}));
    assert_eq!(pins["pins"][1], json!({"pin": "hv3", "signal": "in1", "high": true}));
    assert!(is_near(12, 0.25) && is_near(13, 0.75) && is_near(14, 0.5) && is_near(20, 1.0));
    lab.op("mfc.pwm", json!({"duty": 0.5, "duration": "20ms"}));
    assert!(is_near(12, 0.0) && is_near(13, 0.0) && is_near(20, 1.0));
    lab.upset(BoardFault::AnalogStatus(0x0200));
    lab.sleep("5ms");
    assert_eq!(lab.op("mfc.hv", json!({}))["faults"], json!(["hv1 is shorted to ground"]));
}

#[test]
fn what_a_board_lacks_is_answered_with_the_line_to_add() {
    let lab =
        Lab::with_board("pins = { io0 = 'in0', io1 = 'dac' }\nregisters.DAC_VAL = 'off'").held();
    for (name, request, line) in [
        ("mfc.dac", json!({}), "`DAC_VAL = \"end-of-frame\"` under [registers]"),
        ("mfc.spi", json!({"data": "00"}), "`io2 = \"spi.sck\"` under [pins]"),
        ("mfc.step", json!({"channel": 1, "rate": 10}), "`io2 = \"step1\"` under [pins]"),
        ("mfc.watchdog", json!({}), "`time = \"100ms\"` under [watchdog]"),
        ("mfc.emergency", json!({}), "`enabled = true` under [emergency]"),
        ("mfc.hv", json!({}), "`status = true` under [high_voltage]"),
    ] {
        let error = lab.refused(name, request);
        assert_eq!(error.kind, ErrorKind::Refused);
        assert_mentions(error, &[line]);
    }
}

#[test]
fn the_index_pulse_is_latched() {
    let lab = Lab::built_in("tmc8462");
    let request = json!({"axis": "abn", "timeout": "200ms"});
    assert_mentions(lab.refused("encoder.latch", request.clone()), &["saw no index pulse"]);
    lab.upset(BoardFault::SpinEncoder(20_000.0));
    assert_eq!(lab.op("encoder.latch", request.clone())["position"], 1000);
    lab.sleep("50ms");
    assert_eq!(lab.op("encoder.latch", request)["position"], 5096);
}

#[test]
fn the_commands_print_their_results() {
    for (line, part) in [
        ("mfc show", "spi.sck"),
        ("mfc read enc_const", "0x00010000"),
        ("mfc encoder", "ABN"),
        ("mfc spi 9f 00", "9f00"),
        ("mfc i2c 0x50", "acknowledged"),
        ("mfc pwm 0 25% --for 10ms", "25.00% at 25.000 kHz"),
        ("mfc dac 50%", "32768"),
        ("mfc gpio out0=on", "in1     hv3   high"),
        ("mfc watchdog", "after 100ms"),
        ("mfc emergency", "released"),
        ("mfc hv", "Faults: none"),
    ] {
        assert_mentions(ecatctl(&format!("--sim=tmc8462 {line}")).exits(0).stdout, &[part]);
    }
    assert_eq!(
        json("--sim=tmc8462 mfc step 2 --count -50 --rate 5000")["channels"][0]["position"],
        -50
    );
    assert_mentions(ecatctl("--sim mfc read").exits(1).stderr, &["is no TMC8462"]);
}

#[test]
fn a_count_that_is_set_goes_on_counting() {
    let board = "pins = { hv0 = 'encoder.a', hv1 = 'encoder.b' }\nregisters.X_ENC_WRITE = 'never'";
    let lab = Lab::with_board(board).held();
    lab.op("mfc.write", json!({"register": "X_ENC", "value": -100}));
    lab.upset(BoardFault::TurnEncoder(30));
    lab.sleep("5ms");
    assert_eq!(lab.encoder()["position"], -70);
}

#[test]
fn an_axis_moves_while_its_encoder_on_a_board_is_latched() {
    let machine = "encoder.disc.type = 'abn'\n[axis.0]\nencoder = 'disc'\ncurrent = 200\n\
        limit_switches = 'none'\nspeed = 51200\nacceleration = 512000";
    let lab =
        Lab::new(Workspace::new(), &format!("{LOOPBACK}[[device]]\nkind = 'tmcm3213'"), machine)
            .held();
    let request = json!({"axis": 0, "distance": 5000});
    assert_mentions(lab.refused("encoder.latch", request.clone()), &["no index pulse on the way"]);
    lab.upset(BoardFault::SpinEncoder(10_000.0));
    assert_eq!(lab.op("encoder.latch", request)["position"], 1000);
    assert!((lab.bench.axes()[0].position - 10_000).abs() < 50);
}
