//! The `esi` and `sii` commands.

use std::{fs, io::Write};

use serde_json::json;
use zip::{ZipWriter, write::SimpleFileOptions};

use super::{DRIVE, edited};
use crate::support::{Workspace, assert_mentions};

fn workspace() -> Workspace {
    let workspace = Workspace::new();
    workspace.write("drive.xml", DRIVE);
    workspace
}

fn write_zip(workspace: &Workspace, members: &[(&str, &str)]) {
    let mut zip = ZipWriter::new(fs::File::create(workspace.path("vendor.zip")).unwrap());
    for (name, text) in members {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap();
}

#[test]
fn list_goes_on_past_a_bad_file_and_fails_only_without_a_good_one() {
    let workspace = workspace();
    workspace.write("bad.xml", &DRIVE[..300]);
    let listed = workspace.json("esi list bad.xml drive.xml");
    let device = json!({"vendor_id": 0x1234, "product_code": 0x42, "revision": 0x20001,
        "type": "D1", "name": "Drive", "file": "drive.xml"});
    assert_eq!(listed["devices"], json!([device]));
    assert_mentions(&listed["warnings"], &["bad.xml:"]);
    assert_mentions(workspace.failure("esi list bad.xml", 2), &["bad.xml:"]);
    assert_mentions(workspace.failure("esi list drive.xml --device D1x", 2), &["did you mean D1"]);
}

#[test]
fn a_zip_serves_as_a_library_with_its_references() {
    let workspace = Workspace::new();
    let text = edited("<Vendor>", r"<InfoReference>IO\more.xml</InfoReference><Vendor>");
    let text = text.replace("#x1234", "#x286").replace("#x42", "3213");
    let module = "<Modules><Module><Type ModuleIdent=\"7\">Relay</Type></Module></Modules>";
    let more = format!("<EtherCATModule>{module}</EtherCATModule>");
    write_zip(&workspace, &[("v1/d.XML", &text), ("v1/io/more.xml", &more), ("readme.txt", "hi")]);
    let shown = workspace.run("esi show vendor.zip -v").exits(0).stdout;
    assert_mentions(
        shown,
        &["vendor.zip/v1/d.XML", "Relay", "Settings: Gain, float, ro, default 2"],
    );
    assert_mentions(
        workspace.run("--sim --esi . scan -v").exits(0).stdout,
        &["vendor.zip/v1/d.XML"],
    );
    assert_eq!(workspace.json("sii build vendor.zip -o d.bin")["product_code"], 3213);
    workspace.write("vendor.zip", "PK\x03\x04 cut");
    assert_mentions(workspace.failure("esi list vendor.zip", 2), &["not a sound zip file"]);
}

#[test]
fn check_names_what_will_fail() {
    let workspace = workspace();
    assert_eq!(workspace.json("esi check drive.xml")["findings"], json!([]));
    for (from, to, finding) in [
        ("#x1400", "#x1104", "SM2 (0x1100 to 0x1105) and SM3 (0x1104 to 0x1109) overlap"),
        (
            "<Sm Start",
            "<Sm DefaultSize=\"1\" Start",
            "SM2's size is 1 bytes, but its PDOs add up to 2",
        ),
        ("#x64", "#x60", "SM2's ControlByte 0x60 has the wrong direction"),
        ("Sm=\"3\"", "Sm=\"2\"", "PDO 0x1A01 is assigned to SM2, which does not carry"),
        ("Sm=\"3\"", "Sm=\"4\"", "PDO 0x1A01 is assigned to SM4, which is missing"),
        ("\"64\"", "\"8\"", "the mailbox has 8 bytes"),
        (">2048<", ">200<", "the EEPROM holds 200"),
    ] {
        workspace.write("bad.xml", edited(from, to));
        let reply = workspace.run("--json esi check bad.xml").exits(1).json();
        assert_eq!(reply["findings"][0]["severity"], "error");
        assert_mentions(&reply["findings"][0], &[finding]);
    }
}

#[test]
fn check_passes_layouts_that_shipping_devices_have() {
    let inputs = |len: u16| {
        let channel = |n: u16| {
            let (start, bits) = (0x1000 + n * len, 8 * len);
            format!(
                "<Sm StartAddress='{start}' ControlByte='0' Enable='1'>Inputs</Sm><TxPdo Sm='{n}'>\
                 <Index>#x1A0{n}</Index><Entry><Index>#x6000</Index><BitLen>{bits}</BitLen></Entry></TxPdo>"
            )
        };
        format!(
            "<EtherCATInfo><Vendor><Id>1</Id></Vendor><Descriptions><Devices><Device><Type>In</Type>\
             {}{}</Device></Devices></Descriptions></EtherCATInfo>",
            channel(0),
            channel(1)
        )
    };
    let workspace = Workspace::new();
    for (text, code) in [
        (inputs(1), 0),
        (inputs(2), 0),
        (inputs(8), 1),
        (inputs(1).replace("</Type>", "</Type><Eeprom><ByteSize>128</ByteSize></Eeprom>"), 0),
        (edited("<Sm Start", "<Sm DefaultSize='512' Start"), 0),
        (
            edited(
                "<RxPdo",
                "<Sm StartAddress='#x1400' DefaultSize='4' ControlByte='#x20'/><RxPdo",
            ),
            0,
        ),
    ] {
        workspace.write("a.xml", text).run("esi check a.xml").exits(code);
    }
}

#[test]
fn images_are_told_apart_by_content_and_compared_by_field() {
    let workspace = workspace();
    workspace.json("sii build drive.xml -o a.hex");
    workspace.json("sii build a.hex -o raw.hex --format bin");
    assert!(fs::read(workspace.path("a.hex")).unwrap().starts_with(b":10000000"));
    let hex = fs::read_to_string(workspace.path("a.hex")).unwrap().replace('\n', "\r\n");
    let utf16 = format!("\u{FEFF}{}", hex.to_lowercase());
    workspace.write("windows", Vec::from_iter(utf16.encode_utf16().flat_map(u16::to_le_bytes)));
    for other in ["a.hex", "windows", "drive.xml"] {
        assert_eq!(workspace.json(&format!("sii diff raw.hex {other}"))["equal"], true);
    }
    workspace.write("other.xml", edited("#x1100", "#x1200"));
    assert_eq!(
        workspace.run("sii diff a.hex other.xml").exits(1).stdout,
        "~ SM2: outputs, 0 bytes at 0x1100, control 0x64 -> outputs, 0 bytes at 0x1200, control 0x64\n"
    );
    assert_mentions(workspace.failure("sii build drive.xml -o drive.xml", 2), &["both source"]);
}

#[test]
fn show_decodes_what_it_can_and_says_what_is_wrong() {
    let workspace = workspace();
    let shown = workspace.run("sii show drive.xml").exits(0).stdout;
    assert_mentions(shown, &["0x04 digital I/O", "device emulation", "Channel 2"]);
    workspace.json("sii build drive.xml -o a.bin");
    let mut image = fs::read(workspace.path("a.bin")).unwrap();
    image[8] = 5;
    workspace
        .write("cut.bin", &image[..200])
        .write("blank.bin", [0xFF; 256])
        .write("a.txt", "hello");
    let cut = workspace.json("sii show cut.bin");
    assert_eq!([&cut["alias"], &cut["checksum_ok"]], [&json!(5), &json!(false)]);
    assert_mentions(&cut["warnings"], &["checksum is 0xD8", "cut short"]);
    assert_eq!(workspace.json("sii show blank.bin")["blank"], true);
    assert_mentions(workspace.failure("sii show a.txt", 2), &["neither an ESI nor Intel HEX"]);
}

#[test]
fn build_asks_which_of_several_products_and_takes_the_newest_revision() {
    let workspace = workspace();
    workspace.write("newer.xml", edited("#x00020001", "#x00030001"));
    workspace.write("other.xml", edited("#x42\"", "#x43\"").replace(">D1<", ">D2<"));
    assert_mentions(workspace.failure("sii build . -o a.bin", 2), &["D1, D2", "--device"]);
    assert_eq!(workspace.json("sii build . --device d1 -o a.bin")["revision"], 0x30001);
    let line = "sii build . --product 0x42 --revision 0x20001 -o a.bin";
    assert_eq!(workspace.json(line)["revision"], 0x20001);
}

#[test]
fn write_shows_its_plan_and_needs_a_yes() {
    let workspace = workspace();
    let asked = workspace.run("--sim=blank sii write drive.xml").exits(2);
    assert_mentions(asked.stdout, &["+ product code: 0x00000042", "0001-pos0-blank.bin"]);
    assert_mentions(asked.stderr, &["-y"]);
    let written = workspace.json("--sim=blank sii write drive.xml -y");
    assert_eq!([&written["written"], &written["devices"][0]["power_cycle"]], [true, true]);
    assert_eq!(fs::read(written["devices"][0]["backup"].as_str().unwrap()).unwrap(), [0xFF; 2048]);
    assert_mentions(workspace.failure("--sim sii write drive.xml -y", 1), &["another product"]);
}

#[test]
fn what_is_read_or_exported_verifies_against_its_device() {
    let workspace = workspace();
    workspace.write(
        "bench.toml",
        "version = 1\n[[device]]\nkind = \"tmcm3213\"\neeprom = { alias = 3, serial = 4 }",
    );
    assert_eq!(workspace.json("--sim sii read -o a.bin")["bytes"], 2048);
    workspace.json("--sim esi export -o a.xml");
    for file in ["a.bin", "a.xml"] {
        assert_eq!(workspace.json(&format!("--sim=bench.toml sii verify {file}"))["equal"], true);
    }
    assert_mentions(
        workspace.run("--sim sii verify drive.xml").exits(1).stdout,
        &["~ product code"],
    );
    assert_eq!(workspace.json("--sim=bench.toml sii show")["serial"], 4);
}

#[test]
fn export_takes_the_dictionary_from_a_device_that_tells_it() {
    let workspace = Workspace::new();
    workspace.write("drive.xml", edited("0401000000000F", "050E"));
    workspace.write("bench.toml", "version = 1\n[[device]]\nesi = \"drive.xml\"");
    workspace.json("--sim=bench.toml esi export -o a.xml");
    let shown = workspace.run("esi show a.xml -v").exits(0).stdout;
    assert_mentions(shown, &["Settings: Gain, float, ro", "0x6010:1, 16 bit"]);
}
