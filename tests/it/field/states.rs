//! Odd state machines, sync managers and EEPROMs.

use super::*;

fn bytes_to(register: &str, hex: &str) -> serde_json::Value {
    json!({ "register": register, "value": hex, "type": "octet_string" })
}

#[test]
fn a_device_with_one_direction_starts_on_each_stack_whatever_was_left_in_it() {
    for stack in STACKS {
        for (start, end, unused) in
            [("<RxPdo", "</RxPdo>", "0x0810"), ("<TxPdo", "</TxPdo>", "0x0818")]
        {
            let site = Site::of(&without(BOX, start, end), &format!("stack = '{stack}'"));
            site.ask("state", json!({ "state": AlState::PreOp }));
            site.ask("reg.write", bytes_to(unused, "0016040020000100"));
            assert_eq!(site.reaches_op(), "", "{stack} without {start}");
        }
    }
}

#[test]
fn firmware_that_wants_its_very_control_byte_gets_it_with_a_warning() {
    let site = Site::of(&edited(BOX, "#x64", "#x24"), "stack = 'soes'");
    assert_mentions(site.reaches_op(), &["refuses the sync manager watchdog"]);
}

#[test]
fn fresh_firmware_gets_a_state_request_before_its_mailbox() {
    let site = Site::of(BOX, "quirks.needs_al_control = true");
    site.ask("reg.write", bytes_to("0x0800", "0010800026000100"));
    site.bench.advance_to(site.bench.now_ns() + 1_000_000);
    assert_eq!(site.bench.devices()[0].error.map(|code| code.0), Some(0x0012));
    assert_eq!(Site::of(BOX, "quirks.needs_al_control = true").reaches_op(), "");
}

#[test]
fn an_error_that_ignores_the_acknowledge_is_cleared_through_init() {
    for state in [AlState::Init, AlState::PreOp, AlState::Op] {
        let site = Site::of(BOX, "quirks.error_needs_init = true").held().after_a_kill();
        assert!(site.bench.devices()[0].error.is_some());
        let reached = site.ask("state", json!({ "state": state }))["devices"][0].take();
        assert_eq!((&reached["state"], &reached["error"]), (&json!(state), &json!(false)));
    }
}

#[test]
fn a_terminals_outputs_go_off_with_op_and_not_with_its_watchdog() {
    let site = Site::new("[[device]]\nkind = 'digital-out'", "watchdog = '5s'");
    let is_enabled =
        |site: &Site| site.ask("reg.read", json!({ "register": "0x0806" }))["hex"] == "01";
    let write = json!({ "values": [{ "entry": "0x7000:2", "value": 1 }] });
    site.ask("pdo.write", write.clone());
    assert!(site.bench.devices()[0].digital_outputs == 0 && !is_enabled(&site));
    site.ask("state", json!({ "state": AlState::SafeOp }));
    assert!(!is_enabled(&site));

    let site = site.held();
    site.ask("pdo.write", write);
    assert!(site.bench.devices()[0].digital_outputs == 2 && is_enabled(&site));
    let site = site.next_run("");
    assert!(site.bench.devices()[0].digital_outputs == 0 && !is_enabled(&site));
}

#[test]
fn the_controller_is_believed_on_whether_its_eeprom_is_loaded() {
    assert_eq!(Site::of(BOX, "eeprom.debug_checksum = true").reaches_op(), "");

    let site = Site::of(BOX, "");
    site.inject(Fault::CorruptEeprom { device: 0 });
    site.reaches_op();
    site.inject(Fault::PowerCycle { device: 0 });
    let site = site.after_a_kill();
    assert_mentions(site.refuses_op(), &["no valid header"]);
    site.inject(Fault::Mend { device: 0 });
    assert_mentions(site.next_run("").refuses_op(), &["has not been loaded", "power-cycle"]);
}

#[test]
fn the_machine_file_gives_the_sync_managers_that_nothing_else_does() {
    let site = Site::of(BOX, "eeprom.header_only = true");
    assert_mentions(site.refuses_op(), &["sync managers' addresses", "[device.sm]"]);
    let site = site.next_run(
        "[[device]]\n[device.sm]\n2 = { type = 'outputs', start = 0x1200 }\n\
         3 = { type = 'inputs', start = 0x1400 }",
    );
    assert_eq!(
        objects_in(&site.ask("pdo.read", json!({}))["entries"]),
        ["7000:1", "6000:1", "6000:2"]
    );
}

#[test]
fn only_a_live_sync_mode_is_taken_for_a_refusal_of_the_sync_signals() {
    let site = Site::of(BOX, "quirks.frozen_sync_mode = true");
    assert_eq!(site.reaches_op(), "");
    let warnings = site.next_run("[[device]]\nsdo = { '0x1C32:1' = 1 }").reaches_op();
    assert_mentions(warnings, &["does not follow its sync signals", "0x0300"]);
}
