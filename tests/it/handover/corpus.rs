//! Real files of other tools.

use std::{collections::BTreeMap, path::Path};

use super::*;
use crate::formats::corpus::corpus;

/// A folder with the machine file and, of an ENI, the bench; and the reply.
fn imported(file: &Path) -> (Workspace, Value) {
    let folder = Workspace::new();
    let bench = if file.starts_with(corpus("eni")) { "--bench bench.toml" } else { "" };
    let run = folder.command(&format!("--json import {bench}")).arg(file).output().unwrap();
    (folder, crate::support::Run::from(run).exits(0).json())
}

#[test]
#[ignore = "needs the corpus"]
fn every_eni_has_its_expected_counts_and_its_bench_reaches_op() {
    let table = fs::read_to_string(corpus("eni/expected.tsv")).unwrap();
    let mut lines = table.lines().map(|line| line.split('\t'));
    let heads = lines.next().unwrap();
    let rows = Vec::from_iter(lines.map(|line| BTreeMap::from_iter(heads.clone().zip(line))));
    assert!(rows.len() >= 17);
    for row in rows {
        let name = row["file"];
        let (folder, reply) = imported(&corpus("eni").join(name));
        let (counts, devices) = (&reply["counts"], reply["devices"].as_array().unwrap());
        let micros = reply["cycle_ns"].as_u64().map(|nanos| nanos / 1000);
        for (head, found) in [
            ("slaves", &json!(devices.len() as u64 + counts["passive"].as_u64().unwrap())),
            // Without a task's cycle, that of SYNC0 is taken.
            ("cycle_time_us", &json!(micros.filter(|_| row["cycle_time_us"] != "-"))),
            ("input_bytes", &counts["input_bytes"]),
            ("output_bytes", &counts["output_bytes"]),
            ("coe_init_cmds", &counts["coe"]),
            ("soe_init_cmds", &counts["soe"]),
            ("eoe_init_cmds", &counts["eoe"]),
            ("aoe_init_cmds", &counts["aoe"]),
            ("cyclic", &counts["tasks"]),
            ("frames", &counts["frames"]),
        ] {
            assert_eq!(
                found.as_u64(),
                row[head].split(',').next().unwrap().parse().ok(),
                "{name}: {head}"
            );
        }
        let states = column(&folder.json("--sim=bench.toml state op")["devices"], "state");
        assert_eq!(states, json!(vec!["OP"; devices.len()]), "{name}");

        let eni =
            String::from_utf8_lossy(&fs::read(corpus("eni").join(name)).unwrap()).into_owned();
        let eni = Document::parse(&eni).unwrap();
        let mut slaves = all(eni.root_element(), "Config/Slave");
        slaves.retain(|&it| {
            row["slaves_with_autoinc"] == "0" || text(it, "Info/AutoIncAddr").is_some()
        });
        assert_eq!(slaves.len(), devices.len(), "{name}");
        let running = folder.json("--sim=bench.toml pdo list")["devices"].take();
        for (key, area) in [("output_bits", "ProcessData/Send"), ("input_bits", "ProcessData/Recv")]
        {
            assert_eq!(column(&running, key), column(&reply["devices"], key), "{name}");
            for (position, &slave) in slaves.iter().enumerate() {
                let stated = all(slave, area).into_iter().filter_map(|it| number(it, "BitLength"));
                let Some(stated) = stated.reduce(|a, b| a + b) else { continue };
                let found = running[position][key].as_u64().unwrap();
                assert_eq!(
                    found.div_ceil(8),
                    u64::from(stated).div_ceil(8),
                    "{name}: {position}: {area}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn twincats_own_commands_start_the_bench_that_is_made_from_them() {
    let mut wrong = Vec::new();
    for name in [
        "easycat",
        "foswec-18-nodc",
        "hpm-cia402",
        "march-two-tasks",
        "sv660n-eoe",
        "terminals",
        "velma-aoe",
        "wecbench-20",
        "wecbench-pendulum",
        "ax5206-soe-pos",
    ] {
        let file = corpus(&format!("eni/twincat-{name}.xml"));
        let eni = String::from_utf8_lossy(&fs::read(&file).unwrap()).into_owned();
        let eni = Document::parse(&eni).unwrap();
        let bench = open_bench(&imported(&file).0, "bench.toml");
        let mut player = Player::new(&eni, &bench);
        let outcome = player.go("IP PS SO").map(|()| (0..100).all(|_| player.cycle()));
        if outcome != Ok(true) || bench.devices().iter().any(|it| it.state != ecatctl::AlState::Op)
        {
            wrong.push(format!("{name}: {outcome:?}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
#[ignore = "needs the corpus"]
fn real_files_of_the_other_formats_become_machine_files() {
    for (folder, format) in [("lcec", "lcec"), ("ros2", "ros2"), ("startup", "startup_list")] {
        for file in fs::read_dir(corpus(folder)).unwrap().map(|entry| entry.unwrap().path()) {
            let (_, reply) = imported(&file);
            assert_eq!(reply["format"], format, "{file:?}");
            if file.to_str().unwrap().contains("startup/soe") {
                assert_eq!(reply["skipped"], json!([]));
            }
        }
    }
}
