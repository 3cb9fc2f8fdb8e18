//! Recordings, judged by what the bench has done meanwhile, and their plots.

use std::fs;

use ecatctl::ops::record::{Record, RecordMotion};
use serde_json::json;

use super::*;
use crate::support::{Recording, assert_mentions};

const IN_MM: &str = "name = 'x'\ntravel_per_rev = '5mm'";

fn record(stand: &Stand, signals: &[&str], millis: u64) -> Record {
    let mut request = Record::new(signals.to_vec(), stand.folder.path("r.csv"));
    request.duration = Some(Duration::from_millis(millis));
    request
}

#[test]
fn a_move_is_recorded_in_units_with_polled_signals_marked() {
    let folder = workspace(&module_with("load = 0.4"), &steppers(1, IN_MM));
    let signals = "--signal x.position --signal x.load --signal 0/0x6064 --signal x.velocity";
    let reply =
        folder.json(&format!("--sim=bench.toml axis move x=-12.5mm --record r.csv {signals}"));
    assert_eq!(reply["axes"][0]["scaled_position"], -12.5);
    let it = Recording::at(&folder.path("r.csv"));
    assert_eq!(it.header, "time [s],x.position [mm],x.load,0/0x6064,x.velocity [mm/s]");
    let [time, position, load, raw, velocity] = [0, 1, 2, 3, 4].map(|at| it.values(at));
    assert!(time.windows(2).all(|two| (two[1] - two[0] - 0.001).abs() < 1e-4) && time[0] == 0.0);
    assert_eq!(
        (position.len(), position.last(), raw.last()),
        (time.len(), Some(&-12.5), Some(&-128_000.0))
    );
    assert_eq!(velocity.into_iter().fold(0.0, f64::min), -25.0);
    // At 5 turns a second, the load takes 0.4 of a torque of 26/32 × 7/8.
    assert!(load.len() * 5 < time.len() && load[load.len() / 2] == 447.0, "{load:?}");
    let polled = it.notes["signals"].as_array().unwrap().iter().map(|signal| &signal["polled"]);
    assert_eq!(Vec::from_iter(polled), [false, true, false, false]);
    assert!(chrono::DateTime::parse_from_rfc3339(it.notes["started"].as_str().unwrap()).is_ok());
    assert_eq!((&it.notes["version"], &it.notes["complete"]), (&json!(1), &json!(true)));
}

#[test]
fn channels_and_encoders_on_boards_are_signals() {
    let folder = Workspace::new();
    folder.json("--sim=mixed record 1/in0 1/in1 spindle.torque -o r.csv --for 50ms");
    let it = Recording::at(&folder.path("r.csv"));
    assert_eq!(it.header, "time [s],1/in0,1/in1,spindle.torque [%]");
    assert_eq!((it.values(1), it.values(2)), (vec![1.0; 51], vec![0.0; 51]));
    let run = folder.run("--sim=tamagawa record tamagawa -o r.csv --for 200ms").exits(0);
    assert_mentions(run.stderr, &["battery error"]);
    assert_eq!(Recording::at(&folder.path("r.csv")).values(1).last(), Some(&89_958.0));
}

#[test]
fn a_trigger_keeps_what_came_before_and_the_time_counts_from_it() {
    for trigger in
        ["x.encoder > 10mm", "x.encoder >= 2rev", "x.encoder rises 10", "0/0x6064 > 102400"]
    {
        let stand = Stand::held(MODULE, &steppers(1, IN_MM));
        stand.run(in_background(Move::to([(0, 20 * TURN)])));
        let mut request = record(&stand, &["x.encoder"], 100);
        (request.trigger, request.before) =
            (Some(trigger.into()), Some(Duration::from_millis(200)));
        let recorded = stand.run(request);
        let position = Recording::at(&recorded.file).values(1);
        let at = (recorded.triggered_at.unwrap() * 1e3).round() as usize;
        assert!((199..=201).contains(&at) && position.len() == at + 101, "{trigger}: {recorded:?}");
        assert!(position[at - 1] <= 10.0 && position[at] >= 10.0, "{trigger}");
    }
}

#[test]
fn a_fault_is_a_trigger_and_a_failed_motion_keeps_its_recording() {
    let (bench, machine) =
        (module_with("end_stops = [0, 60000]"), steppers(1, "following_error = 900"));
    let stand = Stand::held(&bench, &machine);
    stand.run(in_background(Move::to([(0, 2 * TURN)])));
    let mut request = record(&stand, &["0.encoder", "0.status"], 20);
    request.trigger = Some("fault".into());
    let it = Recording::at(&stand.run(request).file);
    let faults = it.values(2).into_iter().filter(|&word| word as u16 & 8 != 0);
    assert_eq!((faults.count(), it.values(1)[0] < 9000.0), (21, true));

    let stand = Stand::new(&bench, &machine);
    let (path, far) = (stand.folder.path("r.csv"), Move::to([(0, 2 * TURN)]));
    let error = stand
        .fails(RecordMotion::new(vec!["0.following_error".into()], path.clone(), &far).unwrap());
    assert_mentions(error, &["following error"]);
    assert!(Recording::at(&path).values(1).last() > Some(&900.0));
}

#[test]
fn lost_cycles_and_a_lost_device_are_gaps_and_the_recording_goes_on() {
    let folder = Workspace::new();
    let script = "test(\"it\", || { axis(0).jog(5000); sleep(0.1);
        inject(#{ lose_frames: #{ count: 2 } }); sleep(0.1); axis(0).stop();
        unplug(0); sleep(0.3); plug(0); sleep(3); axis(0).move_by(640); });";
    let run = folder
        .write("t.rhai", script)
        .json("--sim test run t.rhai --record r.csv --signal x.encoder");
    let it = Recording::at(&folder.path("r.csv"));
    let gaps = Vec::from_iter(
        it.rows.chunk_by(|a, b| a[1].is_some() == b[1].is_some()).filter(|it| it[0][1].is_none()),
    );
    assert!(gaps.len() >= 2 && gaps[0].len() <= 2, "{:?}", gaps.iter().map(|it| it.len()));
    assert!(run["recording"]["lost_cycles"].as_u64() > Some(300), "{}", run["recording"]);
    let places = it.values(1);
    assert!(places.windows(2).all(|two| (0.0..=25.0).contains(&(two[1] - two[0]))));
    assert!(places.last() > Some(&1400.0) && it.values(0).last() > Some(&3.5));
}

#[test]
fn a_following_error_is_of_one_cycle_or_else_empty() {
    let mut far = Move::to([(0, 5 * TURN)]);
    far.dynamics.speed = Some(200_000.into());
    let errors = |stand: Stand| {
        let path = stand.folder.path("r.csv");
        let request = RecordMotion::new(vec!["0.following_error".into()], path.clone(), &far);
        let warnings = stand.warnings(request.unwrap());
        (Recording::at(&path).values(1).into_iter().map(f64::abs).reduce(f64::max), warnings)
    };
    // Half of the encoder's step; and a servo's speed over its gain.
    assert_eq!(errors(Stand::new(MODULE, &steppers(1, ""))).0.map(|it| it <= 7.0), Some(true));
    let servo = SERVO.replace("51200", "51200, position_gain = 100");
    assert_near(errors(Stand::held(&servo, &servo_axis(""))).0.unwrap() as i64, 2000, 250);
    let mapping = include_str!("../../../docs/recording.md").split("```toml").nth(1).unwrap();
    let machine = mapping.split("```").next().unwrap().to_owned() + steppers(1, "").as_str();
    assert_eq!(errors(Stand::held(MODULE, &machine)).0.map(|it| it <= 7.0), Some(true));
    let (worst, warnings) = errors(Stand::held(MODULE, &steppers(1, "")));
    assert_eq!(worst, None);
    assert_mentions(warnings, &["stays empty", "0x6062 is not mapped"]);
}

#[test]
fn what_cannot_be_recorded_is_refused_and_no_file_is_lost() {
    let folder = workspace(MODULE, &steppers(1, IN_MM));
    folder.write("r.csv", "precious");
    for (line, words) in [
        ("x.positon -o r.csv", "did you mean `x.position`"),
        ("0/0x1008 -o r.csv", "a signal is a number"),
        ("nonsense -o r.csv", "`nonsense` is no signal"),
        ("x -o r.csv --trigger x", "a trigger such as"),
        ("x -o r.csv --trigger x.position>3deg/s", "no value of x.position [mm]"),
        ("x -o r.csv --trigger fault --before 1000h", "512 MiB"),
        ("x -o machine.toml", "machine file in use"),
    ] {
        assert_mentions(
            folder.failure(&format!("--sim=bench.toml record {line} --for 1s"), 2),
            &[words],
        );
    }
    assert_eq!(fs::read_to_string(folder.path("r.csv")).unwrap(), "precious");
    folder.write("p.csv", "time,x\n0,0\n1,100\n");
    assert_mentions(
        folder.failure("--sim=bench.toml axis path p.csv --record p.csv", 2),
        &["p.csv"],
    );
}

#[test]
fn watches_have_names_as_headings_and_no_two_alike() {
    let folder = Workspace::new();
    let head = |line: &str| {
        let shown =
            folder.run(&format!("--sim=mixed {line} --csv -n 2 --every 1ms")).exits(0).stdout;
        assert_eq!(shown.lines().count(), 3, "{shown}");
        shown.lines().next().unwrap().to_lowercase()
    };
    assert_eq!(head("io watch 1/in0 1/in1"), "time,1/in0,1/in1");
    for line in ["sdo watch 5/0x6064 5/0x6864 4/0x6064 4/0x6064", "pdo watch --names"] {
        let head = head(line);
        let names = std::collections::BTreeSet::from_iter(head.split(','));
        assert!(names.len() == head.split(',').count() && head.contains("position"), "{head}");
    }
}

#[test]
fn a_plot_is_the_same_however_its_file_was_saved() {
    let folder = Workspace::new();
    let clean = "time [s],x.position [mm],</script><b>\n0,1.5,\n0.001,-2.25,7\n0.002,,\n";
    let page = |text: &[u8]| {
        assert_eq!(folder.write("r.csv", text).json("plot r.csv")["rows"], 3);
        fs::read_to_string(folder.path("r.html")).unwrap()
    };
    let expected = page(clean.as_bytes());
    assert!(!expected.contains("<b>") && !expected.contains("://"), "it is not self-contained");
    let german =
        clean.replace(',', ";").replace("0.", "0,").replace(".5", ",5").replace(".25", ",25");
    let utf16 = format!("\u{FEFF}{}", clean.replace(',', "\t"));
    for text in [
        format!("\u{FEFF}{}\r\n,,\r\n", clean.replace('\n', "\r\n")).into_bytes(),
        format!("sep=;\nRig 3, Monday\n\n{german}").into_bytes(),
        clean.replace("1.5,", "1.5,NaN").into_bytes(),
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        format!("{clean}0.003,1").into_bytes(),
    ] {
        assert!(page(&text) == expected, "{}", String::from_utf8_lossy(&text));
    }
    for (text, words) in [
        ("", "no recording"),
        ("time,x\n", "no rows"),
        ("time,test,axis,target\n0,a,x,1\n", "is a trace"),
        ("time,x\n0,1\n1,abc\n", "r.csv:3: `abc` in column 2"),
        ("time,x\n1,1\n0,2\n", "r.csv:3: its time"),
        ("time,x\n0,\"1,234\"\n", "decimals or thousands"),
    ] {
        assert_mentions(folder.write("r.csv", text).failure("plot r.csv", 2), &[words]);
    }
    let noted =
        folder.write("r.csv", "note,time,x\n,0,1\n\"a bump, here\",1,2\n").run("plot r.csv");
    assert_mentions(noted.exits(0).stderr, &["`note` holds text"]);
    assert_mentions(
        folder.write("r.csv", clean).failure("plot r.csv -o r.csv", 2),
        &["not written"],
    );
}
