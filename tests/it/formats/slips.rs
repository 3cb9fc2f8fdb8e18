//! What one odd value in an ESI costs.

use ecatctl::{
    ObjectId,
    esi::{File, Library},
    sii::SmKind,
};

use super::{DRIVE, device, edited};
use crate::support::{Workspace, assert_mentions};

fn parse(from: &str, to: &str) -> File {
    File::parse(&edited(from, to), "drive.xml").unwrap()
}

/// `text` with a sound device after its own.
fn with_sibling(text: &str) -> String {
    text.replace("</Devices>", "<Device><Type ProductCode='7'>D2</Type></Device></Devices>")
}

#[test]
fn enable_may_hold_the_siis_byte() {
    for (byte, flags) in [
        ("9", (true, false, true)),
        ("#x04", (false, true, false)),
        ("3", (true, false, false)),
        ("8", (false, false, true)),
    ] {
        let file = parse("#x64\" Enable=\"1", &format!("#x64\" Enable=\"{byte}"));
        let sm = file.devices[0].layout.sync_managers[2];
        assert_eq!(((sm.enable, sm.is_virtual, sm.op_only), file.warnings.len()), (flags, 0));
    }
}

#[test]
fn a_sync_manager_without_a_type_goes_by_its_control_byte() {
    let untyped = ["MBoxOut", "MBoxIn", "Outputs", "Inputs"]
        .iter()
        .fold(DRIVE.to_owned(), |text, word| text.replace(&format!(">{word}</Sm>"), "/>"));
    assert_eq!(device(&untyped), device(DRIVE));
    let kind = |sm: &str| {
        let text = edited("<RxPdo Sm", &format!("<Sm ControlByte='0' {sm}/><RxPdo Sm"));
        device(&text).layout.sync_managers[4].kind
    };
    assert_eq!(kind("StartAddress='#x1800' Enable='1'"), SmKind::Inputs);
    assert_eq!(kind("StartAddress='#x1800' Enable='4'"), SmKind::Inputs);
    assert_eq!(kind("StartAddress='0' Enable='0'"), SmKind::Unused);
}

#[test]
fn what_can_be_done_without_costs_one_warning() {
    for (from, to, warning) in [
        ("Fixed=\"1\"", "Fixed='yes'", "42: Fixed `yes` is read as true"),
        ("Fixed=\"1\"", "Fixed='1' Mandatory='?'", "Mandatory `?` is not true"),
        ("Fixed=\"1\"", "Fixed='1' Virtual='0' Virtual='1'", "has `Virtual` once too often"),
        ("<FoE/>", "<FoE Fast/>", "`Fast` of <FoE> has no value"),
        ("Enable=\"1\"", "Enable='enabled'", "it is taken as true"),
        ("<Type P", "<Type SerialNo='n/a' P", "SerialNo `n/a`"),
        ("</Timeout>", "<PreopTimeout>2 s</PreopTimeout></Timeout>", "PreopTimeout `2 s`"),
        ("<Info>", "<Info><Electrical><EBusCurrent>0.1</EBusCurrent></Electrical>", "`0.1`"),
        ("<Objects>", "<Objects><Object><Index>60FF</Index></Object>", "<Object> of line 26"),
        ("<Mailbox ", "<TxPdo><Index>1A05</Index></TxPdo><Mailbox ", "<TxPdo> of line 46"),
        ("</Dc>", "<OpMode><AssignActivate>x</AssignActivate></OpMode></Dc>", "<OpMode> of"),
        ("</Slot>", "<ModuleIdent>none</ModuleIdent></Slot>", "<ModuleIdent> of"),
        ("<Modules>", "<Modules><Module><Type ModuleIdent='?'/></Module>", "<Module> of"),
    ] {
        let file = parse(from, to);
        assert_eq!(file.devices[0], device(DRIVE), "{to}");
        assert_eq!(file.warnings.len(), 1, "{:?}", file.warnings);
        assert_mentions(&file.warnings[0], &["drive.xml:", warning]);
    }
}

#[test]
fn what_decides_the_layout_costs_its_device_and_no_other() {
    for (from, to) in [
        ("#x42", "forty"),
        ("#x1100", "1A00"),
        ("<BitLen>8<", "<BitLen>eight<"),
        ("Sm=\"3\"", "Sm='three'"),
        ("Sm=\"3\"", "Sm='3' Sm='2'"),
        ("Ref=\"Input\"", "Ref='Input' Ref='Other'"),
        ("<InitCmd>", "<InitCmd CompleteAccess='maybe'>"),
        (">#x300<", ">sync<"),
        ("00000F<", "0000F<"),
    ] {
        let text = with_sibling(&edited(from, to));
        let file = File::parse(&text, "drive.xml").unwrap();
        assert_eq!(Vec::from_iter(file.devices.iter().map(|it| it.name())), ["D2"], "{to}");
        assert_mentions(&file.warnings[0], &["the <Device> of line 5 is left out"]);
        let workspace = Workspace::new();
        let library = Library::open(&[workspace.write("a.xml", text).path("a.xml")]).unwrap();
        assert!(library.find(&file.devices[0].identity).is_some(), "{to}");
    }
}

#[test]
fn a_broken_file_that_is_referred_to_costs_only_what_it_holds() {
    let workspace = Workspace::new();
    let text = edited("<Dictionary>", "<DictionaryFile>more.xml</DictionaryFile><Dictionary>");
    workspace.write("a.xml", text).write("more.xml", "<EtherCATDict>");
    let file = File::load(&workspace.path("a.xml")).unwrap();
    assert!(file.devices[0].dictionary.entry(ObjectId::new(0x6060, 0)).is_some());
    assert_mentions(&file.warnings[0], &["more.xml:1:", "left out"]);
}

#[test]
fn check_warns_of_what_is_ignored_and_fails_for_what_is_left_out() {
    let workspace = Workspace::new();
    workspace.write("odd.xml", edited(">9000<", ">long<"));
    workspace.write("lost.xml", with_sibling(&edited("#x1100", "1A00")));
    assert_mentions(workspace.run("esi check odd.xml").exits(0).stdout, &["warning: odd.xml:9:"]);
    assert_mentions(workspace.run("esi check lost.xml").exits(1).stdout, &["error: lost.xml:40:"]);
    assert_mentions(workspace.run("esi list lost.xml").exits(0).stderr, &["is left out"]);
    assert_mentions(workspace.failure("esi show lost.xml --device D1", 2), &["`1A00`"]);
}
