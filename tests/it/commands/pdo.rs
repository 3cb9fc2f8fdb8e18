//! `pdo list`, `read`, `watch` and `write`.

use ecatctl::{
    Value,
    ops::{
        Call, Session, Target,
        pdo::{Read, Write},
    },
};
use serde_json::json;

use crate::support::{self, assert_mentions, ecatctl, failure};

#[test]
fn a_list_gives_every_entry_its_place_and_name() {
    let module = &support::json("--sim pdo list")["devices"][0];
    assert_eq!((&module["output_bits"], &module["input_bits"]), (&240.into(), &240.into()));
    let entry = &module["entries"][4];
    let found = ["direction", "index", "type", "bit_offset", "bits"].map(|key| &entry[key]);
    assert_eq!(json!(found), json!(["output", 0x687A, "int32", 96, 32]));
    let text = ecatctl("--sim=mixed pdo list").exits(0).stdout;
    assert_mentions(text, &["no process data", "4 bits out", "0.3", "Statusword"]);
}

#[test]
fn bits_are_read_one_by_one() {
    let reply = support::json("--sim=mixed pdo read -p 1");
    let values: Vec<_> =
        reply["entries"].as_array().unwrap().iter().map(|it| &it["value"]).collect();
    assert_eq!(values, [true, false, true, false]);
}

#[test]
fn an_output_reaches_its_device_and_leaves_its_neighbours_alone() {
    let session = Session::open(Target::Sim("mixed".into())).unwrap();
    session.hold(&Call::default()).unwrap();
    let read = |entries: &[&str]| -> Vec<Value> {
        session.run(Read::new(entries)).unwrap().entries.into_iter().map(|it| it.value).collect()
    };
    session.run(Write::new([("3/0x7000:2", "-1234"), ("2/0x7000:2", "on")])).unwrap();
    read(&[]);
    assert_eq!(read(&["3/0x6000:1", "3/0x6000:2"]), [Value::Int(0), Value::Int(-1234)]);
    assert_eq!(
        read(&["2/output 1", "2/output_2", "2/Outputs: Output 3", "2/7000:4"]),
        [false, true, false, false].map(Value::Bool)
    );

    let mut brief = Write::new([("3/0x7000:2", 7)]);
    brief.for_ms = Some(5);
    assert_eq!(session.run(brief).unwrap().entries[0].value, Value::Int(7));
    assert!(session.run(Write::new([("3/0x7000:2", "1"), ("2/0x7000:1", "7")])).is_err());
    assert_eq!(read(&["3/0x7000:2"]), [Value::Int(-1234)]);
}

#[test]
fn a_write_that_is_unclear_or_could_move_a_motor_is_refused() {
    for (words, code, parts) in [
        ("target_position=5", 2, &["3 outputs", "0/0x687A:0"][..]),
        ("0x6041=1", 2, &["input"]),
        ("0x6081=1", 2, &["not in the process data", "pdo list"]),
        ("contrlword=1", 2, &["did you mean", "Controlword"]),
        ("0x607A=1 607Ah=2", 2, &["twice"]),
        ("0x607A", 2, &["needs a value"]),
        ("0x6840=0x1F", 1, &["could move", "--force"]),
    ] {
        assert_mentions(failure(&format!("--sim pdo write {words}"), code), parts);
    }
    assert_mentions(ecatctl("--sim pdo write 0x607A=-5").exits(0).stderr, &["outputs drop"]);
}

#[test]
fn a_watch_prints_a_line_for_each_reading() {
    let csv = ecatctl("--sim pdo watch 6064 6864 --every 1ms -n 3 --csv").exits(0).stdout;
    let lines: Vec<_> = csv.lines().collect();
    assert_eq!(
        (lines.len(), &lines[..2]),
        (4, &["time,0/0x6064:0,0/0x6864:0", "0.000000,0,0"][..])
    );
    let stream = ecatctl("--sim --json pdo watch 6064 --every 1ms -n 2").exits(0).stdout;
    let time = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["time"].as_f64();
    assert!(matches!(stream.lines().map(time).collect::<Vec<_>>()[..], [a, b] if a < b));
}
