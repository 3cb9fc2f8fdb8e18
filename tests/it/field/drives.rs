//! Drives that keep loosely to CiA 402.

use super::{set_up::modular_drive, *};

const PLAIN: &str = include_str!("../motion/plain-drive.xml");

fn servo(keys: &str, axis_keys: &str) -> Site {
    Site::new(&format!("{SERVO}{keys}"), &format!("[axis.0]\n{BRISK}{axis_keys}"))
}

fn drive_of(esi: &str, keys: &str) -> Site {
    Site::described(
        esi,
        &format!("{SERVO}esi = 'truth.xml'\n{keys}"),
        &format!("[axis.0]\n{BRISK}"),
    )
}

#[test]
fn a_drive_that_lists_no_modes_is_judged_by_its_objects() {
    let site = drive_of(PLAIN, "quirks.hides_modes = true");
    assert_eq!(site.object("0x6502"), 0);
    site.moves(&[(0, 5_000)], false);
    site.ask("axis.path", json!({ "file": "p.csv", "csv": "axis 0\n100\n-700\n" }));
    site.assert_at(0, -700);
    assert_mentions(site.fails("axis.home", json!({ "axes": [0], "method": 19 })), &["no hm mode"]);

    let site = servo("drive.modes = ['csp']\nquirks.hides_modes = true", "");
    site.moves(&[(0, 5_000)], false);
}

#[test]
fn a_mode_that_is_held_but_never_shown_is_a_warning() {
    let site = servo("quirks.frozen_mode_display = true", "").held();
    site.ask("axis.enable", json!({}));
    assert_mentions(site.moves(&[(0, 5_000)], true), &["does not confirm mode csp"]);
    site.moves(&[(0, -5_000)], false);
}

#[test]
fn one_stale_cycle_of_switch_on_disabled_stops_nothing_and_two_do() {
    for every in [2, 3, 50] {
        let site = servo(&format!("quirks.stale_status_every = {every}"), "");
        site.moves(&[(0, 5_000)], false);
        site.moves(&[(0, -5_000)], true);
    }
    servo("quirks.stale_status_every = 1", "").fails("axis.move", move_to(&[(0, 5_000)], true));
}

#[test]
fn a_fault_at_a_change_of_mode_is_put_down_to_it_and_can_be_avoided() {
    let home_from_csp = |axis_keys| {
        let site =
            servo("quirks.faults_on_mode_change = true\ndrive.modes = ['csp', 'hm']", axis_keys)
                .held();
        site.ask("axis.enable", json!({}));
        site.moves(&[(0, 5_000)], true);
        site.try_to("axis.home", json!({ "axes": [0], "method": 35 })).0
    };
    assert_mentions(home_from_csp("").unwrap_err(), &["from csp to hm", "disable_to_change_mode"]);
    let homed = home_from_csp("disable_to_change_mode = true").unwrap()["axes"][0].take();
    assert_eq!((&homed["position"], &homed["state"]), (&json!(0), &json!("operation_enabled")));
}

#[test]
fn a_drive_that_stands_still_without_sync_signals_fails_and_names_dc_mode() {
    let site = servo("quirks.cyclic_needs_sync = true\ndrive.modes = ['csp']", "");
    site.moves(&[(0, 300)], true);
    let site = site.next_run(&format!("[[device]]\ndc_mode = 'off'\n[axis.0]\n{BRISK}"));
    let jog = json!({ "velocities": [{ "axis": 0, "velocity": 1_000 }], "duration": "200ms" });
    for (operation, request) in [("axis.move", move_to(&[(0, 900)], true)), ("axis.jog", jog)] {
        let (outcome, warnings) = site.try_to(operation, request);
        assert_mentions(outcome.unwrap_err(), &["without sync signals", "dc_mode = \"on\""]);
        assert_mentions(warnings, &["dc_mode"]);
    }
    site.assert_at(0, 300);
}

#[test]
fn a_missing_mode_names_the_module_that_is_active() {
    let esi = modular_drive();
    let site = drive_of(&esi, "modules = ['csv axis']\ndrive.modes = ['csv']").knowing(&esi);
    let error = site.fails("axis.move", move_to(&[(0, 900)], false));
    assert_mentions(
        error,
        &["has no pp or csp", "module is csv axis", "0xF030:1", "csp axis (0x00000100)"],
    );
}

#[test]
fn a_drive_is_known_by_its_objects_whatever_its_device_type() {
    let odd = r#"<Objects><Object><Index>#x1000</Index><Name>Type</Name><Type>UDINT</Type>
        <BitSize>32</BitSize><Info><DefaultValue>9</DefaultValue></Info></Object>"#;
    let site = drive_of(&edited(PLAIN, "<Objects>", odd), "");
    assert_eq!(site.object("0x1000"), 9);
    site.moves(&[(0, 5_000)], false);
}

#[test]
fn a_drive_that_declares_no_coe_moves_by_its_process_data() {
    let esi = edited(PLAIN, "<Mailbox><CoE/></Mailbox>", "");
    let site = drive_of(&esi, "").knowing(&esi);
    site.moves(&[(0, 5_000)], false);
    assert_mentions(site.fails("axis.status", json!({})), &["declares no CoE", "coe = true"]);
}

#[test]
fn the_machine_file_says_what_is_a_drive_and_what_speaks_coe() {
    let axes = |first: &str| {
        let site =
            Site::new(&format!("{MODULE}{SERVO}"), &format!("[[device]]\n{first}\n[[device]]"));
        site.ask("init", json!({}))["axes"].take()
    };
    assert_eq!(["", "drive = false", "drive = 2", "drive = true"].map(axes), [4, 1, 3, 4]);
    assert_eq!(
        Site::of(BOX, "").next_run("[[device]]\ndrive = true").ask("init", json!({}))["axes"],
        1
    );

    let site = Site::of(BOX, "quirks.mute = true").next_run("[[device]]\ncoe = false");
    assert!(site.time(|| assert_eq!(site.reaches_op(), "")) < 1_000);
    assert_mentions(site.fails("sdo.read", json!({ "object": "0x1000" })), &["coe = false"]);

    let site = Site::of(BOX, "");
    site.inject(Fault::PatchEeprom { device: 0, word: 0x1C, value: 0 });
    site.fails("sdo.read", json!({ "object": "0x1018:2" }));
    assert_eq!(site.next_run("[[device]]\ncoe = true").object("0x1018:2"), 7);
}
