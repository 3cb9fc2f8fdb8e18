//! Sloppy mailboxes: aborts, silence, descriptions, strings, files and lost frames.

use super::*;

#[test]
fn an_abort_that_names_half_an_index_is_the_answer() {
    let site = Site::of(BOX, "quirks.short_abort_index = true");
    site.ask("state", json!({ "state": AlState::PreOp }));
    // A new run does not know what the mailbox may still hold.
    let site = site.next_run("");
    let request = json!({ "object": "0x5841", "type": "uint16" });
    let time = site.time(|| assert_mentions(site.fails("sdo.read", request), &["no such object"]));
    assert!(time < 500, "{time} ms");
}

#[test]
fn a_device_that_ignores_unknown_objects_is_waited_for_once() {
    let plain = edited(BOX, r#"SdoInfo="1" "#, "");
    let site = Site::of(&plain, "quirks.ignores_unknown_objects = true");
    let mut warnings = String::new();
    let time = site.time(|| {
        warnings += &site.told("init", json!({})).1;
        warnings += &site.reaches_op();
        warnings += &site.told("init", json!({})).1;
    });
    assert_mentions(&warnings, &["did not answer a read of 0x6041:0"]);
    assert!(warnings.lines().count() == 1 && time < 4_000, "{time} ms: {warnings}");
    let listed = objects_in(&site.ask("sdo.list", json!({}))["entries"]);
    assert!(listed.contains(&"1018:1".into()) && !listed.contains(&"1009:0".into()));
}

#[test]
fn a_mute_device_runs_with_its_declared_pdos_and_gives_no_empty_backup() {
    let site = Site::of(BOX, "quirks.mute = true");
    assert_eq!(site.reaches_op().lines().count(), 1);
    assert_eq!(
        objects_in(&site.ask("pdo.read", json!({}))["entries"]),
        ["7000:1", "6000:1", "6000:2"]
    );
    let site = site.knowing(BOX);
    assert_mentions(site.fails("param.dump", json!({})), &["did not answer"]);
}

#[test]
fn a_drive_that_ignores_unknown_objects_moves() {
    let plain = include_str!("../motion/plain-drive.xml");
    let bench = format!("{SERVO}esi = 'truth.xml'\nquirks.ignores_unknown_objects = true");
    Site::described(plain, &bench, &format!("[axis.0]\n{BRISK}")).moves(&[(0, 5_000)], false);
}

#[test]
fn firmware_is_never_asked_to_describe_what_it_lacks() {
    let site = Site::of(BOX, "quirks.hangs_on_missing_entry = true");
    let (listing, warnings) = site.told("sdo.list", json!({ "filter": "0x8000" }));
    assert_eq!(objects_in(&listing["entries"]), ["8000:0", "8000:1", "8000:3"]);
    assert_eq!(warnings, "");
    for missing in ["0x5555", "0x8000:2"] {
        assert_mentions(site.fails("sdo.read", json!({ "object": missing })), &["no such"]);
    }
    assert_eq!(site.ask("sdo.read", json!({ "object": "0x8000:3" }))["name"], "Filter");
}

#[test]
fn an_entry_that_is_not_described_is_skipped_with_a_word() {
    let site = Site::of(BOX, "quirks.short_info_errors = true");
    let (listing, warnings) = site.told("sdo.list", json!({}));
    assert!(objects_in(&listing["entries"]).contains(&"2000:0".into()));
    assert_mentions(warnings, &["does not describe", "left out"]);
    assert_eq!(site.object("0x8000:1"), 0);
    let listing = site.knowing(BOX).ask("sdo.list", json!({ "filter": "0x8000" }));
    assert_eq!(objects_in(&listing["entries"]), ["8000:0", "8000:1", "8000:3"]);
}

#[test]
fn a_read_with_a_type_asks_for_no_description() {
    let site = Site::of(BOX, "quirks.transfer_counter = 0x2002");
    let read = || site.ask("sdo.read", json!({ "object": "0x2002", "type": "uint32" }));
    assert_eq!(
        [&read()["value"], &read()["value"], &read()["name"]],
        [&json!(1), &json!(2), &Value::Null]
    );
}

#[test]
fn a_reply_that_a_killed_listing_left_behind_is_set_aside() {
    let site = Site::of(BOX, "quirks.leftover_reply = true");
    let (listing, warnings) = site.told("sdo.list", json!({}));
    assert_eq!((&listing["source"], &*warnings), (&json!("device"), ""));
}

#[test]
fn an_upload_may_end_with_an_empty_segment() {
    for keys in ["", "quirks.empty_last_segment = true"] {
        let site = Site::of(BOX, keys);
        let table = "5A".repeat(231);
        site.set("0x2001", &*table);
        let read = site.ask("sdo.read", json!({ "object": "0x2001" }));
        assert!(read["hex"].as_str().unwrap().eq_ignore_ascii_case(&table));
    }
}

#[test]
fn a_string_is_written_at_its_full_length_and_never_beyond() {
    for stack in STACKS {
        let site = Site::of(BOX, &format!("stack = '{stack}'"));
        site.set("0x2000", "left arm");
        assert_eq!(site.object("0x2000"), "left arm");
        let text = backup(&site, json!("any"));
        site.set("0x2000", "");
        assert_eq!(site.object("0x2000"), "");
        site.ask("param.load", load(&text, json!("any")));
        assert_eq!(site.object("0x2000"), "left arm");

        let site = site.next_run("[[device]]\nsdo = { '0x2000' = 'leg' }");
        site.reaches_op();
        let error = site.fails("sdo.write", json!({ "object": "0x2000", "value": "x".repeat(17) }));
        assert_mentions(error, &["it holds 16"]);
        assert_eq!(site.object("0x2000"), "leg");
    }
}

/// Writes a file of some packets and reads it back.
fn round_trip(site: &Site) {
    let content = Vec::from_iter((0..2_000u32).map(|at| (at * 7) as u8));
    let path = site.folder.write("app.bin", &content).path("app.bin");
    site.ask("foe.write", json!({ "path": path }));
    site.ask("foe.read", json!({ "path": site.folder.path("back.bin"), "name": "app.bin" }));
    assert_eq!(std::fs::read(site.folder.path("back.bin")).unwrap(), content);
}

#[test]
fn a_file_crosses_after_a_killed_transfer_on_each_stack() {
    for stack in STACKS {
        let site = Site::of(BOX, &format!("stack = '{stack}'"));
        round_trip(&site);
        // An exchange empties the mailbox of the read's last acknowledgement.
        site.object("0x2000");
        // A write request whose data never comes, put straight into the mailbox.
        let request = format!("{:0<256}", "07000000000402000000000078");
        let write = json!({ "register": "0x1000", "value": request, "type": "octet_string" });
        site.ask("reg.write", write);
        round_trip(&site.after_a_kill());
    }
}

#[test]
fn a_lost_write_is_found_out_at_once_without_a_data_link_layer() {
    let site = Site::of(BOX, "quirks = { no_data_link_layer = true, transfer_counter = 0x2002 }");
    site.object("0x2000");
    site.ask("sim.noise", json!({ "loss": 0.1 }));
    let time = site.time(|| round_trip(&site));
    assert!(time < 5_000, "{time} ms");
    let count =
        || site.ask("sdo.read", json!({ "object": "0x2002", "type": "uint32" }))["value"].take();
    let first = count().as_u64().unwrap();
    for served in 1..100 {
        assert_eq!(count(), first + served);
    }
}

#[test]
fn a_controller_that_takes_only_whole_mailboxes_gets_them() {
    let site = Site::of(BOX, "controller.whole_mailboxes = true");
    let (_, warnings) = site.told("sdo.write", json!({ "object": "0x8000:1", "value": 5 }));
    assert_mentions(warnings, &["whole_mailbox = true"]);
    site.set("0x8000:1", 6);
    assert_eq!(site.object("0x8000:1"), 6);

    let site = site.next_run("[[device]]\nwhole_mailbox = true");
    let (reply, warnings) = site.told("sdo.read", json!({ "object": "0x8000:1" }));
    assert_eq!((&reply["value"], &*warnings), (&json!(6), ""));
}

#[test]
fn the_closing_read_shows_a_controller_that_takes_only_whole_mailboxes() {
    // Requests fill this mailbox, so only the replies are read in part.
    let small = edited(BOX, r##""128" StartAddress="#x1000""##, r##""24" StartAddress="#x1000""##);
    let site =
        Site::of(&small, "controller.whole_mailboxes = true\nquirks.transfer_counter = 0x2002");
    let read = || site.told("sdo.read", json!({ "object": "0x2002", "type": "uint32" }));
    let [(first, warnings), (second, _)] = [read(), read()];
    assert_mentions(warnings, &["whole_mailbox = true"]);
    assert_eq!([&first["value"], &second["value"]], [1, 2]);
}
