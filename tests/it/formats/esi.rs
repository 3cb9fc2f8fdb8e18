//! Reading ESI text.

use std::{fs, time::Duration};

use ecatctl::{
    AlState, DataType, ObjectId,
    esi::{self, File, ObjectKind, States, Transition},
    sii::MailboxLayout,
};
use proptest::prelude::*;

use super::{DRIVE, device, edited};

#[test]
fn a_device_is_read_whole() {
    let file = File::parse(DRIVE, "drive.xml").unwrap();
    assert_eq!(file.warnings, [""; 0]);
    let (drive, layout) = (&file.devices[0], &file.devices[0].layout);
    assert_eq!((drive.name(), &*drive.general.name, drive.general.ports), ("D1", "Drive", 0x3011));
    assert_eq!(drive.timeouts.safe_op_op, Some(Duration::from_secs(9)));
    let mailbox = MailboxLayout { out_start: 0x1000, out_len: 128, in_start: 0x1080, in_len: 64 };
    assert_eq!(layout.mailbox, Some(mailbox));
    assert_eq!(layout.boot_mailbox.unwrap().in_start, 0x1200);
    assert!(layout.protocols.foe && layout.coe.pdo_assign && !layout.coe.pdo_config);
    assert_eq!(layout.assigned(2).map(|pdo| pdo.bits()).sum::<usize>(), 16);
    let input = &layout.tx_pdos[0];
    assert_eq!((input.index, &*input.name), (0x1A01, "Channel 2"));
    assert_eq!(input.entries[0].object, ObjectId::new(0x6010, 1));
    assert_eq!((layout.dc_modes[0].sync0_factor, layout.dc_modes[0].sync0_shift), (-2, -500));
    let command = &drive.init_commands[0];
    assert_eq!(command.transitions, [Transition { from: AlState::PreOp, to: AlState::SafeOp }]);
    assert_eq!(command.data, [8]);
    assert_eq!((drive.slots[0].default_ident, drive.slots[0].index_increment), (Some(256), 0x800));
    assert_eq!(drive.modules[0].slot_dependent, [0x1610, 0x7000]);
}

#[test]
fn variables_arrays_records_and_enums_get_their_entries() {
    let dictionary = &device(DRIVE).dictionary;
    let entry = |index, subindex| dictionary.entry(ObjectId::new(index, subindex)).unwrap();
    let mode = entry(0x6060, 0);
    let values = [&mode.min, &mode.default, &mode.max].map(|value| value.clone().unwrap());
    assert_eq!(values, [[0xFD], [0xFF], [10]]);
    assert!(mode.rx_mappable && !mode.tx_mappable);
    assert_eq!(dictionary.object(0x1C12).unwrap().kind, ObjectKind::Array);
    assert_eq!(entry(0x1C12, 0).default, Some(vec![1]));
    assert_eq!(entry(0x1C12, 1).default, Some(vec![0x00, 0x16]));
    let last = entry(0x1C12, 2);
    assert_eq!((last.bits, last.bit_offset, last.access.write), (16, 32, States::PRE_OP));
    let filter = entry(0x8000, 1);
    assert_eq!((filter.data_type, &filter.choices[1]), (DataType::Uint(2), &(1, "Fast".into())));
    assert_eq!(entry(0x8000, 0x11).default, Some(2f32.to_le_bytes().into()));
}

#[test]
fn other_spellings_mean_the_same() {
    for (from, to, warning) in [
        ("#x1234", " 4660\r\n", None),
        ("#x1234", "0x1234", None),
        ("#x1234", "<![CDATA[#x1234]]><!-- ours -->", None),
        ("#x1234", "#x12 34", Some("drive.xml:3: Id `#x12 34` is read as #x1234")),
        ("StartAddress", "startaddress", None),
        ("<MaxData>0A</MaxData>", "<MAXDATA>0a</MAXDATA>", None),
        ("Fixed=\"1\"", "Fixed = 'TRUE'", None),
        ("Factor=\"-2\"", "Factor=\"#xFFFE\"", None),
        (">Drive<", ">&#68;riv&#x65;<", None),
        (">0102<", ">01 02<", Some("drive.xml:54: Data should hold hex digits alone")),
        ("<?xml", "\u{FEFF}<!-- first -->\n<?xml", None),
    ] {
        let file = File::parse(&edited(from, to), "drive.xml").unwrap();
        assert_eq!(file.devices[0], device(DRIVE), "{to}");
        assert_eq!(file.warnings, Vec::from_iter(warning), "{to}");
    }
    let file = File::parse(&edited("Example", "A&B &amp; C"), "drive.xml").unwrap();
    assert_eq!(file.devices[0].vendor_name, "A&B & C");
    assert_eq!(file.warnings, ["drive.xml:3: a bare `&` should be written `&amp;`"]);
}

#[test]
fn what_is_ambiguous_is_an_error_with_its_line() {
    for (from, to, message) in [
        ("#x1100", "1A00", "40: StartAddress `1A00` is not a number such as 4096 or #x1000"),
        ("#x1100", "#x11000", "40: StartAddress `#x11000` is not a number of 16 bits"),
        ("00000F<", "0000F<", "53: ConfigData `040100000000F` is not pairs of hex digits"),
        (">08<", ">#x0008<", "47: Data `#x0008` is not pairs of hex digits"),
        ("Ref=\"Input\"", "Ref=\"In\"", "45: Ref `In` is not the name of a PDO in this file"),
        ("<BitLen>8</BitLen></Entry>", "</Entry>", "44: BitLen is missing"),
        ("Sm=\"3\"", "Sm=\"3\" Sm=\"2\"", "45: <TxPdo> has `Sm` once too often"),
        ("</Mailbox>", "", "55: </Device> closes the <Mailbox> of line 46"),
        ("</EtherCATInfo>", "", "2: the file ends before <EtherCATInfo> is closed"),
    ] {
        let error = File::parse(&edited(from, to), "drive.xml").unwrap_err();
        assert_eq!(error.message, format!("drive.xml:{message}"));
    }
}

#[test]
fn declared_entities_stay_unexpanded() {
    let declared = "<!DOCTYPE x [<!ENTITY e SYSTEM \"drive.xml\">]><EtherCATInfo>";
    let text = edited("<EtherCATInfo>", declared).replace("Example", "&e;");
    assert_eq!(device(&text).vendor_name, "&e;");
}

#[test]
fn encodings_are_decoded_whatever_the_declaration_claims() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("drive.xml");
    let vendor = |bytes: &[u8]| {
        fs::write(&path, bytes).unwrap();
        File::load(&path).unwrap().devices[0].vendor_name.clone()
    };
    for (label, bytes, name) in [
        ("ISO8859-1", &b"M\xFCller"[..], "Müller"),
        ("UTF-8", b"M\xFCller", "Müller"),
        ("ISO-8859-1", "Müller".as_bytes(), "Müller"),
        ("UTF-16", "Müller".as_bytes(), "Müller"),
        ("GB-2312", b"\xB5\xE7\xBB\xFA", "电机"),
        ("ShiftJIS", b"\x93\x64\x8B\x40", "電機"),
    ] {
        let text = edited("UTF-8", label);
        let (before, after) = text.split_once("Example").unwrap();
        assert_eq!(vendor(&[before.as_bytes(), bytes, after.as_bytes()].concat()), name, "{label}");
    }
    let text = edited("Example", "电机");
    assert_eq!(vendor(&Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes))), "电机");
}

#[test]
fn referenced_modules_are_found_by_windows_names_but_not_outside_the_folder() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("io")).unwrap();
    let module = "<Module><Type ModuleIdent=\"7\">Relay</Type></Module>";
    let modules = format!("<EtherCATModule><Modules>{module}</Modules></EtherCATModule>");
    fs::write(folder.path().join("io/modules.xml"), modules).unwrap();
    let path = folder.path().join("drive.xml");
    for (name, modules, warnings) in [(r"IO\Modules.XML", 2, 0), ("io/../io/modules.xml", 1, 1)] {
        let reference = format!("<InfoReference>{name}</InfoReference><Vendor>");
        fs::write(&path, edited("<Vendor>", &reference)).unwrap();
        let file = File::load(&path).unwrap();
        assert_eq!((file.devices[0].modules.len(), file.warnings.len()), (modules, warnings));
    }
}

#[test]
fn the_built_in_file_has_no_slips() {
    let file = File::parse(include_str!("../../../esi/tmcm-3213.xml"), "").unwrap();
    assert_eq!(file.warnings, [""; 0]);
    assert!(esi::tmcm_3213().assumed_layout && !device(DRIVE).assumed_layout);
    assert_eq!(esi::tmcm_3213().build_sii().unwrap().warnings, [""; 0]);
}

proptest! {
    #[test]
    fn damage_gives_a_device_or_an_error_that_names_the_file(
        at in 0..DRIVE.len(),
        cut in 0usize..12,
        insert in "[<>&\"'/=#x0-9F µ-]{0,6}|99999999999|65535|255",
    ) {
        let text = format!("{}{insert}{}", &DRIVE[..at], DRIVE.get(at + cut..).unwrap_or(""));
        let images = File::parse(&text, "drive.xml")
            .and_then(|file| file.devices.iter().try_for_each(|device| device.to_sii().map(drop)));
        prop_assert!(images.err().is_none_or(|error| error.message.starts_with("drive.xml:")));
    }
}
