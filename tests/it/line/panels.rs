//! Panels through every step of a recipe.

use ecatctl::{
    ErrorKind,
    line::{
        self,
        Stage::{self, *},
        Step,
        Verdict::*,
    },
    ops::Call,
    sim::{AxisFault, Bench, EepromFault, Fault},
};

use super::*;
use crate::support::assert_mentions;

fn turned(bench: &Bench) -> Vec<bool> {
    bench.axes().chunks(3).map(|motors| (motors[0].position - 5120).abs() <= 12).collect()
}

#[test]
fn three_panels_with_a_protected_board_a_returned_one_and_a_cut() {
    let station = Station::new(EVERY_STEP);
    let first = bench(&[BLANK, PROTECTED, BLANK]);
    let (panel, stages) = station.run_to(&first, Removal, &[]);
    assert_eq!(stages, [Program, PowerCycle, SetUp, Start, Removal]);
    assert_eq!((results(&panel), panel.passed), (vec![Pass, Fail, Pass], false));
    assert_mentions(reason(&panel, 1), &["write-protected"]);
    assert_eq!([ids(&first)[0], ids(&first)[2]], [(100, 1000), (102, 1002)]);
    assert_eq!(turned(&first), [true, false, true]);

    let second = bench(&[BLANK, BLANK]);
    let session = station.session(&second);
    let found = station.step(&session, None, &Call::default()).unwrap();
    session.keep_pace().unwrap();
    let cut = |label: &str, done, token: &CancelToken| {
        if label.starts_with("write") && done > 10 {
            token.cancel();
        }
    };
    let error = watching(cut, |call| station.step(&session, Some(found), call)).unwrap_err();
    assert_eq!(error.kind, ErrorKind::Interrupted);
    drop(session);
    assert!(!Sii::parse(&second.eeprom(0).unwrap()).checksum_ok);
    assert!(station.run(&second).passed);
    assert_eq!((ids(&second), turned(&second)), (vec![(103, 1003), (104, 1004)], vec![true; 2]));

    station.0.write("returned.bin", first.eeprom(2).unwrap());
    let returned = format!(
        "eeprom.image = '{}'\ndrive.firmware = '1.11'",
        station.0.path("returned.bin").display()
    );
    let third = bench(&[BLANK, &returned, "eeprom.serial = 5000"]);
    let panel = station.run(&third);
    assert!(panel.passed, "{panel:?}");
    assert_eq!(ids(&third), [(105, 1005), (102, 1002), (106, 5000)]);
    let skipped = panel.boards.iter().map(|board| board.firmware.as_ref().unwrap().skipped);
    assert_eq!(Vec::from_iter(skipped), [false, true, false]);

    let runs = Vec::from_iter(
        records(&station.0).into_iter().map(|(n, runs)| format!("{n} {}", runs.join("+"))),
    );
    assert_eq!(
        runs.join(", "),
        "1000 pass, 1001 fail, 1002 pass+pass, 1003 pass, 1004 pass, 1005 pass, 5000 pass"
    );
}

#[test]
fn a_run_that_ends_before_any_step_is_finished_by_the_next() {
    for cut in [Program, PowerCycle, SetUp, Start] {
        let (station, bench) = (Station::new(EVERY_STEP), bench(&[BLANK, BLANK]));
        station.run_to(&bench, cut, &[]);
        assert_eq!(turned(&bench), [false; 2]);
        let (panel, stages) = station.run_to(&bench, Removal, &[]);
        assert!(panel.passed, "{cut:?}");
        assert_eq!(stages.contains(&PowerCycle), matches!(cut, Program | PowerCycle), "{cut:?}");
        assert_eq!((ids(&bench), turned(&bench)), (vec![(100, 1000), (101, 1001)], vec![true; 2]));
        assert_eq!(records(&station.0).len(), 2);
    }
}

#[test]
fn a_power_cycle_is_asked_for_only_when_needed_and_until_it_has_come() {
    let stages = |keys, board| Station::new(keys).run_to(&bench(&[board]), Removal, &[]).1;
    assert_eq!(stages("alias = 5", BLANK), [Program, Removal]);
    assert_eq!(stages("parameters = 'parameters.toml'", ""), [Program, SetUp, Removal]);

    // A board that runs, but with the alias that it had before.
    let (station, bench) =
        (Station::new("alias = 5\nparameters = 'parameters.toml'"), bench(&[""]));
    for _ in 0..2 {
        assert_eq!(station.run_to(&bench, PowerCycle, &[]).1, [Program, PowerCycle]);
    }
    power_cycle(&bench);
    assert_eq!(station.run_to(&bench, Removal, &[]).1, [Program, SetUp, Removal]);
}

#[test]
fn nothing_moves_without_the_start_key() {
    let (station, bench) = (Station::new(EVERY_STEP), bench(&[BLANK]));
    let mut step = Step::new(station.0.path("recipe.toml"));
    step.panel = Some(station.run_to(&bench, Start, &[]).0);
    let refusal = line::step(&station.session(&bench), step.clone(), &Call::default()).unwrap_err();
    assert_mentions(refusal, &["start key"]);
    step.panel.as_mut().unwrap().next = Test;
    let panel = line::step(&station.session(&bench), step, &Call::default()).unwrap();
    assert_mentions(reason(&panel, 0), &["axis.move", "start key"]);
    assert_eq!(bench.axes()[0].highest, 0);

    for (body, stage) in [
        ("sdo_read(0x1000); op(\"scan\");", Test),
        ("io_write(\"out0\", true);", Start),
        ("op(\"axis.jog\");", Start),
        ("op(param_name());", Start),
        ("Fn(\"start_home\").call(axis(0));", Start),
    ] {
        station.0.write(
            "turn.rhai",
            format!("fn param_name() {{ \"x\" }} test(\"t\", || {{ {body} }});"),
        );
        let (session, call) = (station.session(&bench), Call::default());
        let stages = std::iter::successors(station.step(&session, None, &call).ok(), |panel| {
            station.step(&session, Some(panel.clone()), &call).ok()
        });
        let found: Option<Stage> =
            stages.map(|panel| panel.next).find(|it| matches!(it, Test | Start));
        assert_eq!(found, Some(stage), "{body}");
    }
}

#[test]
fn each_boards_test_sees_that_board_alone() {
    let station = Station::new("tests = 'turn.rhai'\nboards = 4");
    station.0.write(
        "turn.rhai",
        r#"test("own", || {
            assert_eq(axes().len(), 3);
            assert_eq(op("scan").devices.len(), 1);
            let far = 1024 * (op("scan").devices[0].serial - 999);
            assert_eq(sdo_read(0x1000, #{ position: 0 }), sdo_read(0x1000));
            axis(0).move_to(far);
            assert_near(axis("x").truth().position, far, 12);
        });"#,
    );
    let bench =
        Bench::from_toml(&format!("[[device]]\nkind = 'coupler'\n{}", modules(&["", "", ""])))
            .unwrap();
    bench.inject(Fault::Axis { axis: 3, fault: AxisFault::Block }).unwrap();
    let panel = station.run(&bench);
    assert_eq!(results(&panel), [Skip, Pass, Fail, Pass, Fail]);
    assert_mentions(reason(&panel, 2), &["turn.rhai:7"]);
    assert_mentions(reason(&panel, 4), &["4 boards", "only 3"]);
    let ends =
        Vec::from_iter(bench.axes().iter().step_by(3).map(|motor| (motor.position + 12) / 1024));
    assert_eq!(ends, [1, 0, 3]);
}

#[test]
fn a_board_that_fails_in_any_step_stops_no_other() {
    let station = Station::new(EVERY_STEP);
    let bench = bench(&[
        BLANK,
        "eeprom.fault = 'absent'",
        "eeprom = { erased = true, bytes = 256 }",
        "quirks.foe_password = 7",
        "drive.firmware = '1.11'\nquirks.needs_idns = true",
        "quirks.mute = true",
        BLANK,
    ]);
    let panel = station.run(&bench);
    assert_eq!(results(&panel), [Pass, Fail, Fail, Fail, Fail, Fail, Pass]);
    for (position, words) in
        [(1, "EEPROM"), (2, "256 bytes"), (3, "left in BOOT"), (4, "refused SAFE-OP")]
    {
        assert_mentions(reason(&panel, position), &[words]);
    }
    assert_eq!(turned(&bench), [true, false, false, false, false, false, true]);
}

#[test]
fn a_board_that_leaves_op_fails_and_the_others_get_another_turn() {
    let (station, bench) = (Station::new("tests = 'turn.rhai'"), bench(&["", "", ""]));
    station.0.write(
        "turn.rhai",
        r#"test("turn", || {
            axis(0).start_move_to(51200);
            sleep("50ms");
            if op("scan").devices[0].position == 1 { inject(#{ drop_to_safe_op: #{ device: 1, code: 0x1A } }); }
            axis(0).wait();
        });"#,
    );
    let (panel, stages) = station.run_to(&bench, Removal, &[]);
    assert_eq!(
        (results(&panel), stages),
        (vec![Pass, Fail, Pass], vec![Program, Start, Start, Removal])
    );
    assert_mentions(reason(&panel, 1), &["0x001A"]);
}

#[test]
fn a_board_that_is_changed_or_dies_at_the_power_cycle_does_not_pass() {
    let (station, bench) = (Station::new("parameters = 'parameters.toml'"), bench(&[BLANK; 3]));
    let (panel, session) = (station.run_to(&bench, PowerCycle, &[]).0, station.session(&bench));
    bench.inject(Fault::PatchEeprom { device: 1, word: 0x0E, value: 7 }).unwrap();
    power_cycle(&bench);
    bench.inject(Fault::PowerOff { device: 2 }).unwrap();
    let step = |panel| station.step(&session, Some(panel), &Call::default()).unwrap();
    let panel = step(step(panel));
    assert_eq!(results(&panel), [Pass, Fail, Fail]);
    assert_mentions(reason(&panel, 1), &["no longer the board"]);
    assert_mentions(reason(&panel, 2), &["no longer answers"]);
}

#[test]
fn a_finished_panel_is_not_taken_for_the_next() {
    let (station, bench) = (Station::new(""), bench(&[BLANK, BLANK]));
    let (panel, session) = (station.run(&bench), station.session(&bench));
    let (start, (call, _events)) = (bench.now_ns(), Call::new(CancelToken::default()));
    std::thread::scope(|scope| {
        let next = scope.spawn(|| station.step(&session, Some(panel), &call));
        // One board that restarts is no new panel either.
        bench.inject(Fault::PowerCycle { device: 1 }).unwrap();
        crate::support::eventually(|| bench.now_ns() > start + 30_000_000_000);
        assert!(!next.is_finished());
        power_cycle(&bench);
        assert_eq!(next.join().unwrap().unwrap().next, Program);
    });
}

#[test]
fn barcodes_give_the_numbers_and_none_twice() {
    let station = Station::new("serial = 'barcode'\nbarcode_prefix = 'SN-'");
    let bench = bench(&[BLANK, BLANK, "eeprom.serial = 9", PROTECTED, BLANK]);
    let panel = station.run_to(&bench, Removal, &["SN-0042", "SN-42", "SN-8", "SN-50", "4711"]).0;
    assert_eq!(results(&panel), [Pass, Fail, Fail, Fail, Fail]);
    for (position, words) in
        [(1, "serial 42 too"), (2, "its label says 8"), (4, "not like `SN-1234`")]
    {
        assert_mentions(reason(&panel, position), &[words]);
    }
    bench.inject(Fault::Eeprom { device: 3, fault: EepromFault::None }).unwrap();
    let labels = ["SN-42", "SN-43", "SN-9", "SN-50", "SN-51"];
    assert!(station.run_to(&bench, Removal, &labels).0.passed);
    assert_eq!(Vec::from_iter(ids(&bench).iter().map(|it| it.1)), [42, 43, 9, 50, 51]);
    let other = super::bench(&[BLANK]);
    assert_mentions(reason(&station.run_to(&other, Removal, &["SN-43"]).0, 0), &["already in"]);
}
