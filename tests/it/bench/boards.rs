//! TMC8462 boards and IP cores in bench files.

use ecatctl::{
    ErrorKind,
    ops::{
        Call, Session, Target,
        inject::{Inject, Restore},
        reg::Read,
    },
    sim::{Bench, BoardFault, Fault, TamagawaFault, Tmc8100State},
};

use crate::{formats::corpus::corpus, support::assert_mentions};

fn bench(keys: &str) -> ecatctl::Result<Bench> {
    Bench::from_toml(&format!("version = 1\n[[device]]\n{keys}"))
}

#[test]
fn the_tamagawa_bench_starts_loaded_and_a_bare_board_in_the_bootloader() {
    let chip = |bench: Bench| bench.boards().remove(0).tamagawa.unwrap();
    let loaded = chip(Bench::open("tamagawa").unwrap());
    assert_eq!((loaded.state, loaded.single_turn), (Tmc8100State::Running, 89958));
    assert_eq!(chip(bench("kind = 'tamagawa'").unwrap()).state, Tmc8100State::Bootloader);
}

#[test]
fn a_blank_board_drives_and_counts_nothing() {
    let bench = bench("kind = 'tmc8462'\neeprom.erased = true").unwrap();
    bench.inject(Fault::Board { device: 0, fault: BoardFault::TurnEncoder(100) }).unwrap();
    let board = bench.boards().remove(0);
    assert_eq!((board.encoder_position, board.encoder_count), (100, 0));
    assert!(board.pins.iter().all(Option::is_none));
}

#[test]
fn restoring_the_bench_stops_a_spinning_encoder() {
    let bench = Bench::open("tmc8462").unwrap();
    let session = Session::open(Target::Bench(bench.clone())).unwrap();
    session.run(Inject(Fault::Board { device: 0, fault: BoardFault::SpinEncoder(1e6) })).unwrap();
    session.run(Read::new("type")).unwrap();
    session.run(Restore {}).unwrap();
    let stopped_at = bench.boards()[0].encoder_position;
    bench.advance_to(bench.now_ns() + 1_000_000);
    assert!(stopped_at > 0 && bench.boards()[0].encoder_position == stopped_at);
}

#[test]
fn wrong_wiring_and_wrong_faults_are_refused() {
    for (keys, part) in [
        ("kind = 'servo'\nboard.high_pins = []", "`board` needs"),
        ("kind = 'tmc8462'\nquirks.reply_us = 1", "firmware"),
        ("kind = 'tmc8462'\nboard.jumpers = [[0, 24]]", "`jumpers` is 24"),
        ("kind = 'tmc8462'\nboard.encoder.counts = 1001", "multiple of 4"),
        ("kind = 'tmc8462'\nboard.encoder.pins = [1]", "A and B"),
        ("kind = 'tmc8462'\nboard.encoder.counts_per_second = nan", "NaN"),
        ("kind = 'tmc8462'\nboard.i2c = [{ address = 0xA0 }]", "`address` is 160"),
        ("kind = 'tamagawa'\nboard.tmc8100.encoder.single_turn = 131072", "131071"),
        ("kind = 'servo'\ncontroller.ip_core.ports = 1", "ip-core"),
        ("kind = 'servo'\ncontroller = { model = 'ip-core', ip_core.ports = 4 }", "`ports` is 4"),
        (
            "kind = 'servo'\ncontroller = { model = 'ip-core', ip_core.features = ['rest'] }",
            "reset",
        ),
    ] {
        let error = bench(keys).unwrap_err();
        assert_eq!(error.kind, ErrorKind::File);
        assert_mentions(error, &[part]);
    }
    for (name, fault, part) in [
        ("tmcm3213", BoardFault::Emergency(true), "no TMC8462"),
        ("tmc8462", BoardFault::PinHigh(24), "0 to 23"),
        ("tmc8462", BoardFault::Tamagawa(TamagawaFault::Unplug), "no TMC8100"),
    ] {
        let refused = Bench::open(name).unwrap().inject(Fault::Board { device: 0, fault });
        assert_mentions(refused.unwrap_err(), &[part]);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_vendors_breakout_board_reads_its_input_pin() {
    let esi = corpus("esi/trinamic/TMC8462-BOB_GPIO.xml");
    let bench = bench(&format!("kind = 'tmc8462'\nesi = {esi:?}\nboard.high_pins = [1]")).unwrap();
    let session = Session::open(Target::Bench(bench)).unwrap();
    session.hold(&Call::default()).unwrap();
    let mut inputs = Read::new("0x1100");
    inputs.length = Some(8);
    // Its second pin is GPI1.
    assert_eq!(session.run(inputs).unwrap().value, Some(0b10));
}
