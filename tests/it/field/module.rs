//! The TMCM-3213 in each form that a real one may have.

use std::fs;

use ecatctl::script;

use super::*;

/// The bench keys of each form, and the assigned input PDOs.
const FORMS: [(&str, &[u64]); 5] = [
    ("", &[0x1A00]),
    ("drive.mapping = 'with-modes'", &[0x1A00]),
    ("drive.mapping = 'three-pdos'", &[0x1A00, 0x1A10, 0x1A20]),
    ("quirks.fixed_mapping = true", &[0x1A00]),
    ("drive.mapping = 'three-pdos'\nquirks.fixed_mapping = true", &[0x1A00, 0x1A10, 0x1A20]),
];

fn with_sync(mode: &str) -> String {
    format!("[[device]]\ndc_mode = '{mode}'\n{}", steppers(0..3))
}

fn mapping(site: &Site) -> Vec<Vec<u64>> {
    let assigned = [site.list(0x1C12), site.list(0x1C13)];
    let pdos = assigned.concat().into_iter().map(|index| site.list(index as u16));
    pdos.chain(assigned).collect()
}

#[test]
fn every_motion_works_in_each_form_and_leaves_the_mapping_alone() {
    for (form, assigned) in FORMS {
        println!("{form}");
        let site =
            Site::new(&module(&format!("stack = 'ssc-5.11'\n{form}")), &with_sync("DcSync0"));
        let before = mapping(&site);
        assert_eq!(site.list(0x1C13), assigned);
        assert_eq!(site.moves(&[(0, 51_200), (1, -25_600), (2, 12_800)], false), "");
        assert_eq!(site.moves(&[(0, 1_000), (2, -3_000)], true), "");

        let velocities = json!([{ "axis": 1, "velocity": 50_000 }]);
        site.ask("axis.jog", json!({ "velocities": velocities, "duration": "200ms" }));
        assert!((site.bench.axes()[1].position + 15_600).abs() < 500);
        site.ask(
            "axis.path",
            json!({ "file": "p.csv", "csv": "axis 0,axis 1\n0,0\n2000,-2000\n" }),
        );
        site.assert_at(1, -2_000);
        site.ask("axis.home", json!({ "axes": [2], "method": 19, "speed": 51_200 }));
        assert!((site.bench.axes()[2].position - 40_000).abs() < 50);

        let reading = site.ask("encoder.read", json!({ "encoders": [0] }))["encoders"][0].take();
        assert_eq!([&reading["position"], &reading["steps"]], [2_000, 2_000]);
        assert_eq!(mapping(&site), before);
    }
}

#[test]
fn a_start_writes_nothing_that_is_only_assumed() {
    for (form, _) in FORMS {
        let folder = Workspace::new();
        folder.write("b.toml", module(form));
        folder.run("--sim=b.toml --pcap start.pcap state op").exits(0);
        let events = folder.run("capture decode start.pcap").exits(0).stdout;
        assert_mentions(&events, &["read 0x1C12"]);
        assert!(!events.contains("write 0x"), "{events}");
    }
}

#[test]
fn a_trace_has_steps_and_encoder_in_each_form_and_puts_the_mapping_back() {
    for (form, _) in FORMS {
        println!("{form}");
        let site = Site::new(&module(form), &steppers(0..3));
        let before = mapping(&site);
        let text = "test(\"it\", || { axis(2).enable(); axis(2).move_to(3000); sleep(0.1) });";
        let mut options = script::Options::new([site.folder.write("t.rhai", text).path("t.rhai")]);
        options.trace = Some(site.folder.path("t.csv"));
        script::run(&site.session, &options, &CancelToken::default(), |_| {}).unwrap();
        site.assert_at(2, 3_000);

        let mut trace = csv::Reader::from_path(site.folder.path("t.csv")).unwrap();
        let rows = trace.deserialize::<std::collections::HashMap<String, String>>();
        let rows = Vec::from_iter(rows.map(Result::unwrap).filter(|row| row["axis"] == "2"));
        assert!(rows.iter().any(|row| row["demand"] == "3000" && row["encoder"] == "3000"));
        let is_polled = rows.last().into_iter().chain(&rows).any(|row| row["demand"].is_empty());
        assert_eq!(is_polled, form.contains("fixed_mapping"));
        assert_eq!(mapping(&site.next_run("")), before);
    }
}

#[test]
fn sync_signals_come_only_when_asked_for() {
    let has_pulses = |site: &Site| site.bench.devices()[0].last_sync0_ns.is_some();
    for (form, _) in &FORMS[..2] {
        let site = Site::new(&module(form), &steppers(0..3));
        assert_eq!(site.moves(&[(0, 500)], false), "");
        let warnings = site.moves(&[(0, 2_000), (1, 900)], true);
        assert_mentions(&warnings, &["without sync signals", "dc_mode = \"on\""]);
        assert!(!has_pulses(&site) && warnings.lines().count() == 1);
        for (mode, is_on) in [("DcSync0", true), ("on", true), ("SmSync", false)] {
            let site = Site::new(&module(form), &with_sync(mode));
            assert_eq!(site.moves(&[(0, 2_000)], true).is_empty(), is_on);
            assert_eq!(has_pulses(&site), is_on);
        }
    }
    let built_in = Bench::open("tmcm3213").unwrap();
    let session = Session::open(Target::Bench(built_in.clone())).unwrap();
    session.hold(&Call::default()).unwrap();
    assert!(built_in.devices()[0].last_sync0_ns.is_some());
}

#[test]
fn a_vendors_file_or_the_eeprom_can_ask_for_sync_signals() {
    let assumed = fs::read_to_string("esi/tmcm-3213.xml").unwrap();
    let vendors = without(&assumed, "<OpMode><Name>SmSync", "</OpMode>");
    let vendors = without(&vendors, "<VendorSpecific>", "</VendorSpecific>");
    let site = Site::new(&module(""), &steppers(0..3)).knowing(&vendors);
    assert_eq!(site.moves(&[(0, 2_000)], true), "");

    let image = ecatctl::esi::File::parse(&vendors, "").unwrap().devices[0].to_sii().unwrap();
    let path = site.folder.write("image.bin", image).path("image.bin");
    let site = Site::new(&module(&format!("eeprom.image = {path:?}")), &steppers(0..3));
    assert_eq!(site.moves(&[(0, 2_000)], true), "");
}

#[test]
fn assumed_addresses_do_not_stand_in_for_an_empty_eeprom() {
    let site = Site::new(&module("eeprom.header_only = true"), "");
    assert_mentions(site.refuses_op(), &["sync managers' addresses", "[device.sm]"]);
}

#[test]
fn the_modules_own_descriptions_rank_above_the_built_in_ones() {
    let site = Site::new(&module("drive.mapping = 'with-modes'\ndrive.sdo_info = true"), "");
    let name = |object| site.ask("sdo.read", json!({ "object": object }))["name"].take();
    assert_eq!([name("0x1A00:1"), name("0x1A00:12")], ["Entry 1", "Entry 12"]);
}

#[test]
fn switches_that_seem_unwired_are_a_warning_and_explain_a_failure() {
    let site = Site::new(MODULE, &format!("[axis.0]\n{BRISK}current = 200"));
    let (_, warnings) = site.told("axis.enable", json!({ "axes": [0] }));
    assert_mentions(warnings, &["both limit switches", "limit_switches = \"none\""]);
    let error = site.fails("axis.move", move_to(&[(0, 5_000)], false));
    assert_mentions(error, &["both limit switches", "limit_switches = \"none\""]);
    site.assert_at(0, 0);
}

#[test]
fn a_tiny_move_ends_though_bit_12_never_shows() {
    let site = Site::new(&module("quirks.hides_tiny_moves = true"), &steppers(0..3));
    for target in [1, -9, 4_000, 4_001] {
        site.ask("axis.move", move_to(&[(0, target)], false));
        assert_eq!(site.bench.axes()[0].position, target);
    }
}

#[test]
fn an_assignment_that_a_killed_set_up_left_empty_is_made_again_from_the_eeprom() {
    for (form, _) in &FORMS[..3] {
        let site = Site::new(&module(form), &steppers(0..3));
        let before = mapping(&site);
        site.set("0x1C13:0", 0);
        site.set("0x1A00:0", 0);
        let site = site.after_a_kill();
        site.moves(&[(2, 700)], false);
        assert_eq!(mapping(&site), before);
    }
}
