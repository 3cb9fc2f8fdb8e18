//! Bringing rings up: the machine file's devices, `init`, `doctor` and vendors' devices.

mod corpus;
mod doctor;

use serde_json::json;

use crate::support::{Workspace, assert_mentions};

const MODULE: &str = "[[device]]\nname = \"TMCM-3213\"\nvendor_id = 0x286\nproduct_code = 3213\n";

fn with_machine(text: &str) -> Workspace {
    let folder = Workspace::new();
    folder.write("machine.toml", text);
    folder
}

#[test]
fn what_init_writes_starts_the_ring_with_or_without_its_comment_marks() {
    let folder = Workspace::new();
    let reply = folder.json("--sim=mixed init");
    assert_eq!((&reply["devices"], &reply["axes"]), (&json!(6), &json!(4)));
    assert_mentions(&folder.failure("--sim=mixed init", 2)["hint"], &["--force"]);
    folder.json("--sim=mixed state op");

    let text = std::fs::read_to_string(folder.path("machine.toml")).unwrap();
    let is_prose_or_example = |line: &&str| line.starts_with("# The ") || line.contains("0x2000:1");
    let lines = text.lines().filter(|line| !is_prose_or_example(line));
    let all_set: Vec<_> = lines.map(|line| line.trim_start_matches("# ")).collect();
    assert!(all_set.contains(&"[device.rx_pdo] # the outputs, as they are mapped now"));
    folder.write("machine.toml", all_set.join("\n"));
    assert_mentions(
        &folder.failure("--sim=mixed axis move y=1mm", 1)["message"],
        &["not been homed"],
    );
    let reply = folder.json("--sim=mixed axis move y=1mm --relative");
    assert_eq!(reply["axes"][0]["position"], 10_240);
}

#[test]
fn a_ring_that_differs_is_reported_device_by_device_and_not_started() {
    let folder = with_machine(&format!("[[device]]\nname = \"EK1100\"\nvendor_id = 2\n{MODULE}"));
    for command in ["--sim state op", "--sim axis status"] {
        let error = folder.failure(command, 1);
        assert_eq!(error["kind"], "difference");
        assert_mentions(
            &error["message"],
            &[
                "device 0 (TMCM-3213) stands where EK1100 should, and has vendor_id 0x00000286, not 0x00000002",
                "device 1 (TMCM-3213) is missing",
            ],
        );
    }
    assert_mentions(folder.run("--sim scan").exits(0).stderr, &["device 1 (TMCM-3213) is missing"]);
}

#[test]
fn start_up_sdos_and_a_mapping_reach_the_device() {
    let folder = with_machine(&format!(
        "{MODULE}[device.sdo]\n\"0x2004\" = 17\n\
         [device.tx_pdo]\n\"0x1A00\" = [\"0x6041:0/16\", \"0x6062:0/32\"]\n"
    ));
    folder.write("check.rhai", r#"test("set up", || { assert_eq(sdo_read("0x2004"), 17); assert_eq(sdo_read("0x1A00:2"), 0x60620020); });"#);
    folder.run("--sim test run check.rhai").exits(0);
}

#[test]
fn a_wrong_start_up_sdo_names_its_line() {
    for (line, code, words) in [
        ("\"0x2000\" = 9", 2, "above its most, 8"),
        ("\"0x2FFF\" = { type = \"uint8\", value = 1 }", 1, "no such object"),
    ] {
        let error = with_machine(&format!("{MODULE}[device.sdo]\n{line}\n"))
            .failure("--sim state op", code);
        assert_mentions(&error["message"], &["machine.toml:6", words]);
    }
}

#[test]
fn a_cycle_that_cannot_work_is_refused() {
    let folder = with_machine("watchdog = \"10ms\"");
    assert_mentions(
        &folder.failure("--sim --cycle 20ms state op", 2)["message"],
        &["starve the watchdog of 10ms"],
    );
    assert_mentions(&folder.failure("--sim --cycle 5us state op", 2)["message"], &["too short"]);
}

#[test]
fn scan_draws_a_branch() {
    let listing = Workspace::new().run("--sim=mixed scan").exits(0).stdout;
    assert_mentions(listing, &["├1─ DI-4", "│   DO-4", "  SERVO-402"]);
}
