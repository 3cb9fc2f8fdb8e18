//! One odd or missing device never stops work on another.

use std::collections::BTreeSet;

use super::*;

/// Every quirk, at its worst.
const QUIRKS: &[&str] = &[
    "pre_op_ms = 60_000",
    "safe_op_ms = 60_000",
    "op_ms = 60_000",
    "needs_eeprom = true",
    "cold_start_ms = 600_000",
    "needs_assignment = true",
    "hides_gaps = true",
    "fixed_mapping = true",
    "no_complete_access = true",
    "no_sdo_info = true",
    "needs_sync = true",
    "sync_settle_cycles = 1_000_000",
    "sync_error_limit = 1",
    "sync_error_code = 0x32",
    "max_cycle_us = 500",
    "reply_us = 5_000_000",
    "reply_us = 20_000",
    "emergencies_before_reply = 3",
    "eoe_before_reply = 3",
    "endless_emergencies = true",
    "announces_bytes = 4_000_000_000",
    "announces_bytes = 200",
    "garbles_every = 1",
    "garbles_every = 4",
    "garble_seed = 9",
    "transfer_counter = 0x2002",
    "foe_busy_replies = 3",
    "foe_password = 7",
    "foe_only_in_boot = true",
    "foe_8_bit_packet_numbers = true",
    "foe_keeps_transfer = true",
    "foe_busy_on_read = true",
    "needs_al_control = true",
    "error_needs_init = true",
    "needs_idns = true",
    "diagnosis_history = 4",
    "exact_sync_managers = true",
    "checks_unused_sync_managers = true",
    "checks_watchdog = true",
    "strict_sync = true",
    "frozen_sync_mode = true",
    "lacks_gaps = true",
    "most_pdo_entries = 1",
    "modules_within_count = true",
    "late_second_axis = true",
    "hides_entries_above_count = true",
    "short_abort_index = true",
    "ignores_unknown_objects = true",
    "mute = true",
    "no_data_link_layer = true",
    "leftover_reply = true",
    "empty_last_segment = true",
    "full_length_strings = true",
    "unterminated_strings = true",
    "short_info_errors = true",
    "hangs_on_missing_entry = true",
    "hides_modes = true",
    "frozen_mode_display = true",
    "stale_status_every = 3",
    "faults_on_mode_change = true",
    "cyclic_needs_sync = true",
    "hides_tiny_moves = true",
    "ignores_home_offset = true",
    "home_is_offset = true",
    "no_method_35 = true",
    "brakes_weakly = true",
    "ignores_speed_limit = true",
];
/// What is odd about a controller or an EEPROM.
const HARDWARE: &[&str] = &[
    "controller.whole_mailboxes = true",
    "controller.ignores_lrw = true",
    "controller.fmmus = 1",
    "controller.sync_managers = 2",
    "eeprom.header_only = true",
    "eeprom.debug_checksum = true",
];

#[test]
fn the_list_has_every_quirk() {
    let source = std::fs::read_to_string("src/sim/firmware/quirks.rs").unwrap();
    let field = |line: &str| Some(line.strip_prefix("    pub ")?.split_once(": ")?.0.to_owned());
    let fields = source.lines().filter_map(field).filter(|name| !name.starts_with("fn "));
    let listed = QUIRKS.iter().map(|quirk| quirk.split(' ').next().unwrap().to_owned());
    assert_eq!(BTreeSet::from_iter(listed), BTreeSet::from_iter(fields));
}

/// Runs the commands about a servo that stands behind `odd`, which has `axes` of its own.
fn servo_works_behind(odd: &str, axes: usize) {
    // The odd device gets a start-up write, so that its set-up needs its mailbox.
    let write = "sdo = { '0x1C12:0' = { type = 'uint8', value = 1 } }";
    let machine = format!("[[device]]\n{write}\n[[device]]\n[axis.{axes}]\n{BRISK}");
    let site = Site::new(&format!("{odd}\n{SERVO}"), &machine);
    let (servo, axis) = (json!({ "position": 1 }), json!({ "axes": [axes] }));
    assert_eq!(site.ask("scan", json!({}))["devices"][1]["name"], "SERVO-402");
    assert_eq!(site.ask("init", json!({}))["axes"], axes + 1);
    assert_eq!(site.ask("doctor", json!({}))["devices"], 2);
    let all = site.ask("axis.status", json!({}));
    assert_eq!(all["axes"].as_array().unwrap().last().unwrap()["axis"], axes);
    let mapping = site.ask("pdo.list", json!({}));
    assert_eq!(mapping["devices"].as_array().unwrap().last().unwrap()["position"], 1);
    let status = site.ask("sdo.read", json!({ "object": "0x6041", "axis": axes }));
    assert_eq!(status["position"], 1);
    site.ask("sdo.list", json!({ "device": servo, "filter": "0x6064" }));
    site.ask("param.load", load(&backup(&site, servo.clone()), servo.clone()));
    site.ask("state", json!({ "state": AlState::Op, "device": servo }));

    let site = site.held();
    site.moves(&[(axes, 3_000)], false);
    site.moves(&[(axes, -2_000)], true);
    site.ask("axis.home", json!({ "axes": [axes], "method": 35 }));
    site.ask("axis.reset", axis.clone());
    site.ask("axis.stop", axis);
    let readings = site.ask("encoder.read", json!({}));
    assert_eq!(readings["encoders"].as_array().unwrap().last().unwrap()["position"], 0);
    assert_eq!(site.ask("pdo.read", json!({ "entries": ["1/0x6064"] }))["entries"][0]["value"], 0);
    assert_eq!(site.ask("monitor.look", json!({}))["has_fault"], false);
}

fn with_each_oddity(check: impl Fn(&str)) {
    let quirks = QUIRKS.iter().map(|quirk| format!("quirks.{quirk}"));
    for keys in quirks.chain(HARDWARE.iter().map(|&keys| keys.into())) {
        println!("{keys}");
        check(&keys);
    }
}

#[test]
fn a_drive_works_behind_a_device_with_any_quirk() {
    with_each_oddity(|keys| {
        servo_works_behind(&format!("[[device]]\nesi = 'truth.xml'\n{keys}"), 0)
    });
}

#[test]
fn a_drive_keeps_its_number_and_works_behind_a_drive_with_any_quirk() {
    with_each_oddity(|keys| servo_works_behind(&format!("{MODULE}{keys}"), 3));
}

#[test]
fn what_is_asked_of_a_device_that_was_left_out_fails_with_the_reason() {
    let machine = format!("[axis.0]\n{BRISK}[axis.1]\n{BRISK}");
    let site = Site::new(&format!("{SERVO}quirks.max_cycle_us = 500\n{SERVO}"), &machine);
    assert_mentions(site.moves(&[(1, 900)], false), &["device 0", "0x0036", "left out"]);
    assert_mentions(site.refuses_op(), &["0x0036"]);

    let site = site.held();
    let first = json!({ "device": { "position": 0 } });
    for (operation, request) in [
        ("axis.move", move_to(&[(1, 0), (0, 900)], false)),
        ("pdo.read", first.clone()),
        ("io.read", first),
        ("state", json!({ "state": AlState::Op })),
    ] {
        assert_mentions(site.fails(operation, request), &["device 0", "0x0036", "--cycle"]);
    }
    assert_mentions(&site.ask("doctor", json!({}))["findings"][0], &["error", "0x0036"]);
    site.assert_at(1, 900);
}

#[test]
fn a_script_runs_beside_a_drive_that_is_mute() {
    let folder = Workspace::new();
    folder.write("b.toml", format!("{MODULE}quirks.mute = true\n{}", module("")));
    folder.write("machine.toml", steppers(3..4));
    folder.write(
        "t.rhai",
        "test(\"it\", || { axis(3).move_to(900); assert_eq(axis(3).encoder(), 900) });",
    );
    folder.run("--sim=b.toml test run t.rhai --trace t.csv").exits(0);
}

const BROKEN: &str = "[[device]]\nkind = 'digital-in'\ninputs = [5]\n";

#[test]
fn devices_before_a_break_are_read_and_nothing_moves() {
    let machine = format!("[axis.0]\n{BRISK}[axis.1]\n{BRISK}");
    let site = Site::new(&format!("{BROKEN}{SERVO}{BROKEN}{SERVO}"), &machine).held();
    site.inject(Fault::Unplug { device: 2 });
    site.inject(Fault::Inputs { device: 0, bytes: vec![6] });
    let _ = site.try_to("ring.sleep", json!({ "duration": "100ms" }));

    let (reply, warnings) = site.told("io.read", json!({}));
    let values = reply["channels"].as_array().unwrap().iter().map(|it| it["value"] == true);
    // The terminal's inputs, and those of the first servo.
    assert_eq!(Vec::from_iter(values), [&[false, true, true, false][..], &[false; 32]].concat());
    assert_mentions(warnings, &["device 2", "left out"]);
    let entries = site.ask("pdo.read", json!({ "entries": ["0x6064"] }))["entries"].take();
    assert_eq!((&entries[0]["position"], &entries[1]), (&json!(1), &Value::Null));
    assert_eq!(site.ask("sdo.read", json!({ "object": "0x6064", "axis": 0 }))["position"], 1);
    assert_eq!(site.ask("encoder.read", json!({}))["encoders"].as_array().unwrap().len(), 1);

    for (operation, request) in [
        ("io.read", json!({ "channels": ["2/in0"] })),
        ("pdo.read", json!({ "entries": ["3/0x6064"] })),
        ("sdo.read", json!({ "object": "0x6064", "axis": 1 })),
        ("axis.move", move_to(&[(0, 900)], false)),
    ] {
        assert_mentions(site.fails(operation, request), &["no longer answers"]);
    }
    site.assert_at(0, 0);
}

#[test]
fn a_ring_that_ends_before_its_machine_file_is_read_and_nothing_moves() {
    let machine = format!("[[device]]\n[[device]]\n[[device]]\n[axis.0]\n{BRISK}[axis.1]\n{BRISK}");
    let site = Site::new(&format!("{BROKEN}{SERVO}{SERVO}cable.unplugged = true"), &machine);
    let (reply, warnings) = site.told("io.read", json!({ "channels": ["in0"] }));
    assert_eq!(reply["channels"][0]["value"], true);
    assert_mentions(warnings, &["device 2 is missing"]);
    assert_eq!(site.ask("axis.status", json!({}))["axes"][0]["device"], 1);
    assert_mentions(site.fails("axis.status", json!({ "axes": [1] })), &["device 2 is missing"]);
    assert_mentions(site.fails("axis.move", move_to(&[(0, 900)], false)), &["device 2 is missing"]);
    site.assert_at(0, 0);
}
