//! `sdo read`, `sdo write` and `sdo list`.

use super::{MODULE, MUTE_SERVO, SERVO, bench_of};
use crate::support::{assert_mentions, ecatctl, failure, json};

#[test]
fn a_read_gives_the_promised_keys_for_every_spelling_of_the_object() {
    for object in ["0x1018:1", "0x1018 1", "1018h:01", "#x1018 0x1", "1018:1"] {
        let reply = json(&format!("--sim sdo read {object}"));
        assert_eq!((&reply["index"], &reply["subindex"]), (&0x1018.into(), &1.into()), "{object}");
        assert_eq!((&reply["type"], &reply["value"]), (&"uint32".into(), &0x286.into()));
        assert_eq!(reply["hex"], "86020000");
    }
    assert_eq!(ecatctl("--sim sdo read 0x1018:1").exits(0).stdout, "646 (0x00000286)\n");
}

#[test]
fn the_type_comes_from_the_dictionary_unless_it_is_given() {
    assert_eq!(json("--sim sdo read 0x1008")["value"], "TMCM-3213");
    assert_eq!(json("--sim sdo read 606A")["value"], -1);
    assert_eq!(ecatctl("--sim sdo read 606A").stdout, "-1 (0xFFFF)\n");
    assert_eq!(json("--sim sdo read 606A -t uint16")["value"], 65535);
    assert_mentions(failure("--sim sdo read 606A -t uint32", 2), &["2 bytes", "uint32"]);
}

#[test]
fn negative_values_need_no_separator() {
    for words in ["0x607D:1 -128", "0x607D 1 -128 -p0", "0x607D:1 -0x80 -t int32", "607D 1 -80h"] {
        let reply = json(&format!("--sim sdo write {words}"));
        assert_eq!((&reply["subindex"], &reply["value"]), (&1.into(), &(-128).into()), "{words}");
        assert_eq!(reply["hex"], "80ffffff");
    }
}

#[test]
fn an_abort_is_exit_code_1_with_device_object_code_and_words() {
    let error = failure("--sim sdo read 0x5FFF", 1);
    assert_eq!((&error["kind"], &error["abort_code"]), (&"abort".into(), &0x0602_0000.into()));
    assert_mentions(&error["message"], &["device 0", "TMCM-3213", "0x5FFF:0", "0x06020000"]);
    let run = ecatctl("--sim sdo write 0x1000 1").exits(1);
    assert_mentions(&run.stderr, &["error: ", "0x1000:0", "read"]);
    assert_eq!(run.stdout, "");
}

#[test]
fn a_value_or_object_that_makes_no_sense_is_exit_code_2() {
    for (words, parts) in [
        ("write 0x6060 300", &["300", "int8", "-128 to 127"][..]),
        ("write 0x6081 fast", &["fast", "0x6081:0"]),
        ("write 0x6081 1 --tpye", &["--tpye"]),
        ("write 0x607D:1 2 3", &["0x607D:1 2"]),
        ("read 0x10000", &["0x10000"]),
        ("read 0x1018 256", &["256"]),
        ("read 0x1018 -t long", &["long", "uint64"]),
    ] {
        assert_mentions(failure(&format!("--sim sdo {words}"), 2), parts);
    }
}

#[test]
fn an_object_is_found_by_name_and_moved_to_its_axis() {
    for (words, index, subindex) in [
        ("vendor_id", 0x1018, 1),
        ("identity 2", 0x1018, 2),
        ("StatusWord --axis 1", 0x6841, 0),
        ("6041 --axis z", 0x7041, 0),
        ("maximum-current --axis 2 -p 0", 0x2403, 0),
        ("max_position_limit --axis y", 0x687D, 2),
    ] {
        let reply = json(&format!("--sim sdo read {words}"));
        assert_eq!(
            (&reply["index"], &reply["subindex"]),
            (&index.into(), &subindex.into()),
            "{words}"
        );
    }
    let run = ecatctl("--sim --json sdo read statusword").exits(0);
    assert_eq!(run.json()["index"], 0x6041);
    assert_mentions(run.stderr, &["--axis"]);
    assert_mentions(failure("--sim sdo read statsword", 2), &["did you mean `Statusword`"]);
    assert_mentions(failure("--sim sdo read 6841 --axis 1", 2), &["0x6841"]);
    assert_mentions(failure("--sim sdo read 6041 --axis 3", 2), &["no axis"]);
}

#[test]
fn an_axis_counts_along_the_ring_unless_a_device_is_named() {
    let place = |words| {
        let reply = json(&format!("--sim=mixed sdo read 6064 {words}"));
        (reply["position"].as_u64().unwrap(), reply["index"].as_u64().unwrap())
    };
    assert_eq!(place("--axis 0"), (4, 0x6064));
    assert_eq!(place("--axis 2"), (5, 0x6864));
    assert_eq!(place("--axis 2 -p 5"), (5, 0x7064));
}

#[test]
fn a_value_outside_the_dictionarys_range_is_not_sent_unless_forced() {
    assert_mentions(
        failure("--sim sdo write 0x2000 9", 2),
        &["0x2000:0", "its most, 8", "--force"],
    );
    assert_eq!(failure("--sim sdo write 0x2000 9 --force", 1)["kind"], "abort");
}

#[test]
fn a_list_comes_from_the_device_else_the_esi_else_the_standards() {
    for (device, source) in [(SERVO, "device"), (MODULE, "esi"), (MUTE_SERVO, "standard")] {
        let folder = bench_of(&[device]);
        let run = folder.run("--sim=bench.toml --json sdo list 6064").exits(0);
        let (reply, warns) = (run.json(), run.stderr.contains("no online dictionary"));
        assert_eq!((&reply["source"], warns), (&source.into(), source == "standard"));
        let [entry] = &reply["entries"].as_array().unwrap()[..] else { panic!("{reply}") };
        assert_eq!([&entry["type"], &entry["access"], &entry["hex"]], ["int32", "ro", "00000000"]);
        assert_mentions(&entry["name"], &["Position actual value"]);
        let written = folder.json("--sim=bench.toml sdo write modes_of_operation 8");
        assert_eq!((&written["index"], &written["type"]), (&0x6060.into(), &"int8".into()));
    }
    assert_mentions(ecatctl("--sim sdo list current").exits(0).stdout, &["0x2203:0", "128 (0x80)"]);
}
