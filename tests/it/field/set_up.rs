//! A set-up that fails puts back what it changed, and the device's own mapping gets its turn.

use super::*;

const INPUTS: [u64; 3] = [0x6000_0108, 0x0000_0008, 0x6000_0210];

#[test]
fn a_refused_entry_is_named_and_all_that_was_changed_is_put_back() {
    for stack in STACKS {
        let site = Site::of(BOX, &format!("stack = '{stack}'\nquirks.most_pdo_entries = 8"));
        let nine =
            Vec::from_iter(["'0x6000:1/8'"; 8].into_iter().chain(["'0x6000:2/16'"])).join(",");
        let site = site.next_run(&format!(
            "[[device]]\nrx_pdo = {{ 0x1600 = ['gap/8'] }}\ntx_pdo = {{ 0x1A00 = [{nine}] }}"
        ));
        assert_mentions(site.refuses_op(), &["0x1A00:9", "0x6000:2/16, entry 9 of 9"]);
        assert_eq!([site.list(0x1C12), site.list(0x1C13)], [[0x1600], [0x1A00]]);
        assert_eq!((site.list(0x1600), site.list(0x1A00)), (vec![0x7000_0110], INPUTS.into()));
    }
}

#[test]
fn start_up_writes_are_put_back_when_a_later_step_fails() {
    let writes =
        "[[device]]\ntx_pdo = { 0x1A00 = ['0x6000:2/16'] }\n[device.sdo]\n'0x8000:1' = 5\n";
    for (keys, further) in [("", "'0x2002' = 1"), ("quirks.max_cycle_us = 500", "")] {
        let site = Site::of(BOX, keys).next_run(&format!("{writes}{further}"));
        site.set("0x8000:1", 3);
        site.refuses_op();
        assert_eq!((site.object("0x8000:1"), site.list(0x1A00)), (json!(3), INPUTS.into()));
    }
}

#[test]
fn an_axiss_settings_are_put_back_when_one_is_refused() {
    let site = Site::new(&module(""), &(steppers(0..1) + "stall_guard.threshold = 100"));
    assert_mentions(site.fails("axis.enable", json!({ "axes": [0] })), &["stall_guard.threshold"]);
    assert_eq!([site.object("0x2003"), site.object("0x2005")], [128, 0]);
}

#[test]
fn an_emptied_assignment_is_never_a_success() {
    let emptied = |site: Site| {
        site.set("0x1C12:0", 0);
        site.set("0x1C13:0", 0);
        site.after_a_kill()
    };
    let site = emptied(Site::of(BOX, ""));
    assert_eq!(
        objects_in(&site.ask("pdo.read", json!({}))["entries"]),
        ["7000:1", "6000:1", "6000:2"]
    );

    // Here nothing but the sync managers' lengths says what should be there.
    let sized = BOX.replace("<Sm StartAddress", "<Sm DefaultSize=\"2\" StartAddress");
    let bare = without(&without(&sized, "<RxPdo", "</RxPdo>"), "<TxPdo", "</TxPdo>");
    let image = ecatctl::esi::File::parse(&bare, "").unwrap().devices[0].to_sii().unwrap();
    let path = site.folder.write("bare.bin", image).path("bare.bin");
    let site = emptied(Site::of(BOX, &format!("eeprom.image = {path:?}")));
    assert_mentions(site.refuses_op(), &["has no PDO on SM2", "power-cycle"]);
}

#[test]
fn padding_that_the_firmware_lacks_gives_way_to_its_own_mapping() {
    let site = Site::of(BOX, "quirks.lacks_gaps = true").knowing(BOX);
    assert_mentions(site.reaches_op(), &["0x001E", "the mapping that it shows"]);
    assert_eq!(site.ask("pdo.read", json!({}))["entries"].as_array().unwrap().len(), 3);
}

#[test]
fn a_vendors_mapping_that_is_refused_gives_way_to_the_devices_own() {
    let other = edited(BOX, "<Index>#x7000</Index><SubIndex>1", "<Index>#x7000</Index><SubIndex>9");
    let site = Site::of(BOX, "").knowing(&other);
    assert_mentions(site.reaches_op(), &["0x1600:1", "the mapping that it shows"]);
    assert_eq!(site.list(0x1600), [0x7000_0110]);
}

/// A drive with a module for each of two axes. Its modules are for csp (0x100) and csv (0x200).
pub fn modular_drive() -> String {
    let module = |ident, name, pdo: u16, target| {
        let entry = |index, bits| {
            format!(
                r#"<Entry><Index DependOnSlot="1">{index}</Index><BitLen>{bits}</BitLen></Entry>"#
            )
        };
        let (outputs, inputs) = (
            [entry(0x6040, 16), entry(target, 32)].concat(),
            [entry(0x6041, 16), entry(0x6064, 32)].concat(),
        );
        format!(
            r#"<Module><Type ModuleIdent="{ident}">{name}</Type>
            <RxPdo Sm="2" Fixed="1"><Index DependOnSlot="1">{}</Index>{outputs}</RxPdo>
            <TxPdo Sm="3" Fixed="1"><Index DependOnSlot="1">{}</Index>{inputs}</TxPdo></Module>"#,
            0x1600 + pdo,
            0x1A00 + pdo
        )
    };
    let slot = r#"<Slot MinInstances="1" MaxInstances="1"><ModuleIdent Default="1">256</ModuleIdent>
        <ModuleIdent>512</ModuleIdent></Slot>"#;
    let slots = format!(
        r#"<Slots SlotPdoIncrement="16" SlotIndexIncrement="2048" DownloadModuleIdentList="1">{slot}{slot}</Slots><Eeprom>"#
    );
    let modules = [module(256, "csp axis", 1, 0x607A), module(512, "csv axis", 2, 0x60FF)].concat();
    let plain = without(&without(BOX, "<RxPdo", "</RxPdo>"), "<TxPdo", "</TxPdo>");
    edited(
        &edited(&plain, "<Eeprom>", &slots),
        "</Devices>",
        &format!("</Devices><Modules>{modules}</Modules>"),
    )
}

#[test]
fn a_module_list_that_takes_nothing_above_its_count_is_written_either_way() {
    let esi = modular_drive();
    for keys in ["", "quirks.no_complete_access = true"] {
        let site = Site::of(&esi, &format!("stack = 'ssc-5.11'\n{keys}")).knowing(&esi);
        for _ in 0..2 {
            site.reaches_op();
            assert_eq!([site.list(0xF030), site.list(0x1C12)], [[256, 256], [0x1601, 0x1611]]);
        }
    }
}

#[test]
fn an_axis_that_exists_only_from_safe_op_on_is_counted_and_started() {
    let esi = modular_drive();
    let site = Site::of(&esi, "quirks.late_second_axis = true").knowing(&esi);
    let (status, warnings) = site.told("axis.status", json!({}));
    assert_eq!(status["axes"].as_array().unwrap().len(), 1);
    assert_mentions(warnings, &["0x6841", "left out"]);
    site.reaches_op();
    assert_eq!(site.ask("axis.status", json!({}))["axes"][1]["axis"], 1);
}

#[test]
fn a_refusal_names_the_pdo_that_could_not_be_read() {
    let keys = "quirks = { late_second_axis = true, max_cycle_us = 500 }";
    let esi = modular_drive();
    let error = Site::of(&esi, keys).knowing(&esi).refuses_op();
    assert_mentions(error, &["PDO 0x1611 could not be read"]);
}
