//! Drives with IDNs.

use super::*;

impl Site {
    #[track_caller]
    pub(super) fn idn(&self, idn: &str) -> Value {
        self.ask("soe.read", json!({ "idn": idn }))["value"].take()
    }

    fn write_idn(&self, idn: &str, value: Value) -> Result<Value> {
        self.try_to("soe.write", json!({ "idn": idn, "value": value })).0
    }
}

#[test]
fn an_idn_comes_with_its_name_unit_range_and_scale() {
    let site = Site::new(SOE, "");
    let run = |line: &str| site.folder.run(&format!("--sim=bench.toml soe {line}")).exits(0).stdout;
    assert_eq!(run("read S-0-0100"), "100 (0.100 A/(rad/s))\n");
    assert_eq!(run("read 30 --drive 1"), "Virtual SoE drive 1.0\n");
    assert_mentions(run("write S-0-0036 -15000"), &["int32", "-15000 (-1.5000 rpm)"]);
    assert_mentions(run("write S-0-0016 S-0-0051 S-0-0189"), &["= S-0-0051, S-0-0189"]);
    assert_eq!(run("list velocity").lines().count(), 1 + 4);
    let reply = site.ask("soe.read", json!({ "idn": "S-0-0100" }));
    let shown = ["idn", "value", "hex", "max"].map(|key| &reply[key]);
    assert_eq!(json!(shown), json!(["S-0-0100", 100, "64000000", 200_000]));
}

#[test]
fn each_drive_has_values_of_its_own() {
    let site = Site::new(SOE, "");
    site.ask("soe.write", json!({ "idn": "S-0-0100", "drive": 1, "value": 375 }));
    assert_eq!([site.idn("S-0-0100"), site.idn("S-0-0100@1")], [100, 375]);
}

#[test]
fn lists_of_any_length_go_both_ways_though_frames_get_lost() {
    for quirks in ["", "quirks.no_data_link_layer = true"] {
        let site = Site::new(&format!("{SOE}{quirks}"), "");
        site.idn("S-0-0001");
        site.ask("sim.noise", json!({ "loss": 0.05 }));
        // A fragment holds 54 bytes, so 25 and 52 items fill their last one.
        for len in [0, 1, 24, 25, 26, 52, 256] {
            let items = json!(Vec::from_iter((0..len).map(|it| 100 - it)));
            assert_eq!(site.write_idn("P-0-0001", items.clone()).unwrap()["value"], items);
        }
    }
}

#[test]
fn refusals_come_in_words() {
    let site = Site::new(&format!("{SOE}{SERVO}"), "").held();
    for (idn, value, words) in [
        ("S-0-0999", json!(1), "no such IDN (SoE error 0x1001)"),
        ("S-0-0051", json!(1), "read-only (SoE error 0x7004)"),
        ("S-0-0032", json!(2), "write-protected at present"),
        ("S-0-0100", json!(200_001), "above its maximum"),
        ("S-0-0100", json!(0.375), "a whole count, of which each is 0.001"),
        ("S-0-0101", json!(70_000), "range of uint16"),
        ("P-0-0001", json!(vec![1; 257]), "too long"),
        ("S-0-0100@2", json!(1), "no such drive"),
        ("S-9-0100", json!(1), "is not an IDN"),
    ] {
        assert_mentions(site.write_idn(idn, value).unwrap_err(), &[words]);
    }
    assert_mentions(
        site.fails("soe.read", json!({ "device": at(1), "idn": 1 })),
        &["does not speak SoE"],
    );
}

#[test]
fn a_procedure_command_resets_the_error_that_doctor_shows() {
    let site = Site::new(SOE, "").held();
    site.inject(Fault::SoeError { device: 0, drive: 1, message: "F415 too hot".into() });
    assert_mentions(
        site.findings(),
        &["drive 1", "F415 too hot", "soe command S-0-0099 -p 0 --drive 1"],
    );
    site.ask("soe.command", json!({ "idn": "S-0-0099", "drive": 1 }));
    assert_eq!([site.idn("S-0-0011@1"), site.idn("S-0-0099@1")], [0, 0]);

    assert_mentions(site.fails("soe.command", json!({ "idn": "S-0-0148" })), &["has failed"]);
    let hasty = json!({ "idn": "S-0-0264", "timeout": "1ms" });
    assert_mentions(site.fails("soe.command", hasty), &["did not end within 1ms"]);
    assert_eq!([site.idn("S-0-0148"), site.idn("S-0-0264")], [0, 0]);
    assert_mentions(site.fails("soe.command", json!({ "idn": 100 })), &["no procedure command"]);
}

#[test]
fn the_lists_of_the_machine_file_become_the_process_data() {
    let machine = "cycle = '2ms'\n[[device]]\n[device.soe]\n'S-0-0002' = 'cycle'\n\
        'S-0-0016@1' = ['S-0-0084', 'S-0-0051']\n'S-0-0024' = []\n'S-0-0101' = { hex = '2c01', state = 'init' }\n\
        'S-0-0142' = { value = 'left', state = 'safeop' }";
    let site = Site::new(SOE, machine).held();
    let entries = site.ask("pdo.list", json!({}))["devices"][0]["entries"].take();
    let idns =
        Vec::from_iter(entries.as_array().unwrap().iter().map(|it| it["idn"].as_str().unwrap()));
    let wanted =
        "S-0-0134 S-0-0134@1 S-0-0047@1 S-0-0135 S-0-0051 S-0-0135@1 S-0-0084@1 S-0-0051@1";
    assert_eq!(idns.join(" "), wanted);
    assert_eq!(
        json!(["S-0-0002", "S-0-0101", "S-0-0142"].map(|it| site.idn(it))),
        json!([2000, 300, "left"])
    );

    assert_mentions(site.put("S-0-0047@1", -5).unwrap_err(), &["could move a motor"]);
    let forced = json!({ "values": [{ "entry": "S-0-0047@1", "value": -5 }], "force": true });
    site.ask("pdo.write", forced);
    site.sleep("10ms");
    assert_eq!([site.entry("S-0-0051@1"), site.entry("S-0-0051")], [-5, 0]);
}

#[test]
fn a_start_that_fails_names_the_line_and_puts_the_idns_back() {
    let site = Site::new(SOE, "[[device]]\n[device.soe]\n'S-0-0100' = 5\n'S-0-0101' = 65000");
    assert_mentions(site.refuses_op(), &["S-0-0101", "above its maximum", "machine.toml:4"]);
    assert_eq!([site.idn("S-0-0100"), site.idn("S-0-0015")], [100, 0]);
}

#[test]
fn a_drive_that_returns_gets_its_idns_again() {
    let site =
        Site::new(&format!("{SERVO}{SOE}"), "[[device]]\n[[device]]\nsoe.'S-0-0100' = 5").held();
    site.inject(Fault::PowerCycle { device: 1 });
    site.sleep("100ms");
    site.until(|| site.states()[1] == AlState::Op);
    assert_eq!(site.idn("S-0-0100"), 5);
}

#[test]
fn a_backup_restores_a_new_drive_for_good() {
    let old = Site::new(SOE, "");
    let values =
        [("S-0-0100@1", json!(375)), ("S-0-0142", json!("a \"b\"")), ("P-0-0001", json!([-1, 2]))];
    values.iter().for_each(|(idn, value)| drop(old.write_idn(idn, value.clone()).unwrap()));
    let text = backup(&old, json!("any"));
    assert!(!text.contains("S-0-0047") && !text.contains("S-0-0016"), "{text}");

    let new = Site::new(SOE, "");
    let wrong = edited(&text, "S-0-0101", "S-0-0999");
    assert_mentions(
        new.fails("param.load", load(&wrong, json!("any"))),
        &["S-0-0999", "nothing was written"],
    );
    assert_eq!(new.idn("S-0-0100@1"), 100);
    let changes = new.ask("param.load", load(&text, json!("any")));
    assert_eq!(
        (changes["differences"].as_array().unwrap().len(), &changes["stored"]),
        (3, &json!(true))
    );
    new.inject(Fault::PowerCycle { device: 0 });
    new.bench.advance_to(new.bench.now_ns() + 1_000_000_000);
    let new = new.next_run("");
    values.iter().for_each(|(idn, value)| assert_eq!(new.idn(idn), *value));
}

#[test]
fn a_capture_tells_reads_writes_and_refusals() {
    let site = Site::new(SOE, "");
    let told = ["SoE write S-0-0100@1 = 375", "SoE read the name of S-0-0100@1"];
    assert_mentions(site.decoded("soe write S-0-0100 375 --drive 1"), &told);
    assert_mentions(site.decoded("soe read S-0-0017"), &["SoE read S-0-0017 = bytes 3600"]);
    assert_mentions(site.decoded("soe read 999"), &["S-0-0999 is refused: there is no such IDN"]);
}

#[test]
fn linuxcnc_idns_and_pdos_are_imported() {
    let entry =
        |idn: u16, bits: u8| format!("<pdoEntry idx='{idn:04X}' subIdx='0' bitLen='{bits}'/>");
    let file = format!(
        "<masters><master idx='0' appTimePeriod='1000000'><slave idx='0' type='generic' vid='0EC47C71' pid='105' configPdos='true'>\
         <idnConfig drive='1' idn='S-0-0101' state='PREOP'><idnDataRaw data='2c 01'/></idnConfig>\
         <syncManager idx='3' dir='in'><pdo idx='0010'>{}{}</pdo></syncManager></slave></master></masters>",
        entry(135, 16),
        entry(84, 16)
    );
    let folder = Workspace::new();
    assert_eq!(folder.write("conf.xml", file).json("import conf.xml")["skipped"], json!([]));
    let site =
        Site::new(SOE, &std::fs::read_to_string(folder.path("machine.toml")).unwrap()).held();
    assert_eq!([site.idn("S-0-0101@1"), site.idn("S-0-0016")], [json!(300), json!(["S-0-0084"])]);
}
