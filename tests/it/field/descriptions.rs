//! Devices whose ESI or SII is sloppy or ambiguous.

use super::*;

/// A device with no mailbox, whose process data is on SM0 and SM1.
fn plain_io() -> String {
    let esi = without(&without(BOX, "<Mailbox", "</Mailbox>"), "<Sm DefaultSize", "MBoxIn</Sm>");
    without(&esi, "<Dc>", "</Dc>")
        .replace(r#"Sm="2""#, r#"Sm="0""#)
        .replace(r#"Sm="3""#, r#"Sm="1""#)
}

#[test]
fn mailbox_words_that_are_left_over_mean_no_mailbox() {
    let mut image =
        ecatctl::esi::File::parse(&plain_io(), "").unwrap().devices[0].to_sii().unwrap();
    image[0x30..0x38].copy_from_slice(&[0, 0x10, 0x80, 0, 0x80, 0x10, 0x80, 0]);
    let folder = Workspace::new();
    let path = folder.write("image.bin", image).path("image.bin");
    let site = Site::new(&format!("[[device]]\neeprom.image = {path:?}"), "");
    assert_eq!(
        objects_in(&site.ask("pdo.read", json!({}))["entries"]),
        ["7000:1", "6000:1", "6000:2"]
    );
}

#[test]
fn a_pdo_on_a_sync_manager_of_unknown_purpose_is_left_out_with_a_word() {
    let esi = edited(&plain_io(), r##""#x20" Enable="1">Inputs"##, r##""#x22" Enable="1">Other"##);
    let site = Site::of(&esi, "").knowing(&esi);
    let (mapping, warnings) = site.told("pdo.list", json!({}));
    assert_eq!(objects_in(&mapping["devices"][0]["entries"]), ["7000:1"]);
    assert_mentions(warnings, &["PDO 0x1A00 left out", "SM1", "[device.sm]"]);
}

/// Two products with one identity, of which the second has wider outputs.
fn twins(second_name: &str) -> String {
    let plain = plain_io();
    let device = &plain[plain.find("<Device ").unwrap()..plain.find("</Devices>").unwrap()];
    let wider =
        edited(&edited(device, ">Box<", &format!(">{second_name}<")), "<BitLen>16", "<BitLen>32");
    edited(&plain, "</Devices>", &format!("{wider}</Devices>"))
}

#[test]
fn of_two_descriptions_with_one_identity_the_one_with_the_eeproms_type_is_used() {
    let esi = twins("Wide box");
    for (name, bits) in [("Box", 16), ("Wide box", 32)] {
        let site = Site::of(&esi, &format!("type = '{name}'")).knowing(&esi);
        assert_eq!(site.reaches_op(), "");
        assert_eq!(site.ask("pdo.list", json!({}))["devices"][0]["output_bits"], bits);
    }
    let site = Site::of(&plain_io(), "").knowing(&twins("Box"));
    assert_mentions(site.reaches_op(), &["device 0", "fits the description of Box"]);
}

#[test]
fn a_clock_mode_may_have_sync1_alone() {
    let esi = edited(BOX, "#x300", "#x500");
    Site::of(&esi, "").knowing(&esi).reaches_op();
}

#[test]
fn a_start_up_command_may_write_what_its_file_calls_read_only() {
    let command = |data| {
        let command = "<Transition>PS</Transition><Index>#x2002</Index><SubIndex>0</SubIndex>";
        edited(BOX, "</CoE>", &format!("<InitCmd>{command}<Data>{data}</Data></InitCmd></CoE>"))
    };
    let site = Site::of(&command("2A000000"), "").knowing(&command("2A000000"));
    site.reaches_op();
    assert_eq!(site.object("0x2002"), 42);

    // Here the firmware does refuse it, which matters only if the value differs.
    let site = Site::of(BOX, "").knowing(&command("00000000"));
    site.reaches_op();
    assert_mentions(site.knowing(&command("2A000000")).refuses_op(), &["read-only", "its ESI"]);
}

#[test]
fn start_up_commands_in_soe_are_sent_and_those_that_are_skipped_are_named() {
    let idn = "<InitCmd><Transition>PS</Transition><IDN>15</IDN><Data>0700</Data></InitCmd>";
    let esi = edited(BOX, "<FoE/>", &format!("<FoE/><SoE>{idn}</SoE>"));
    assert_eq!(Site::of(&esi, "quirks.needs_idns = true").knowing(&esi).reaches_op(), "");

    let net_id = "<InitCmd><Transition>IP</Transition><Comment>Net ID</Comment></InitCmd>";
    let esi = edited(BOX, "<FoE/>", &format!("<FoE/><AoE>{net_id}</AoE>"));
    assert_mentions(Site::of(&esi, "").knowing(&esi).reaches_op(), &["AoE Net ID", "skipped"]);
    let error = Site::of(&esi, "quirks.needs_idns = true").knowing(&esi).refuses_op();
    assert_mentions(error, &["0x0001", "AoE Net ID", "skipped"]);
}
