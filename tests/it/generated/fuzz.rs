//! The fuzzer's targets: no input makes a parser, the master or the bench panic or hang.

use std::fs;

use ecatctl::{
    esi::File,
    ops::{Call, Options, Session, Target},
    sii::{self, Sii},
    sim::Bench,
};
use pcap_file::pcap::PcapReader;
use serde_json::{Value, json};

use super::{
    DEVICE, bench_of,
    fuzzer::{Format, fuzz},
    image_of,
};
use crate::support::Workspace;

const DRIVE: &str = include_str!("../formats/drive.xml");

/// Runs one operation, and gives its error or else its name.
pub fn attempt(session: &Session, name: &str, request: Value) -> String {
    let error = match session.run_json(name, request, &Call::default()) {
        Ok(reply) if name == "diag" => return reply["messages"].to_string(),
        Ok(_) => return name.into(),
        Err(error) => error,
    };
    assert!(!error.message.contains("ring thread"), "{error}");
    assert!(
        !error.message.starts_with("bad ") && !error.message.contains("no operation"),
        "{error}"
    );
    error.message.lines().next().unwrap_or_default().into()
}

/// Does to the folder's bench what a user does to a new device.
fn commission(folder: &Workspace, with_esi: bool) -> String {
    let bench = match Bench::open(folder.path("bench.toml").to_str().unwrap()) {
        Ok(bench) => bench,
        Err(_) => return "no bench".into(),
    };
    let mut options = Options::from(Target::Bench(bench));
    options.esi.extend(with_esi.then(|| folder.path("device.xml")));
    let Ok(session) = Session::open(options) else { return "no session".into() };
    folder.write("app", [7; 100]);
    let file = json!({ "path": folder.path("app") });
    let steps = [
        ("scan", json!({})),
        ("sdo.read", json!({ "object": "0x2000" })),
        ("sdo.list", json!({})),
        ("foe.write", file.clone()),
        ("foe.read", file),
        ("pdo.read", json!({})),
        ("doctor", json!({})),
    ];
    steps.map(|(name, request)| attempt(&session, name, request)).join("\n")
}

#[test]
fn esi_files() {
    fuzz(Format::Xml, vec![DRIVE.into(), DEVICE.into()], 300, |input| {
        let images = File::parse(&String::from_utf8_lossy(input), "fuzz.xml").and_then(|file| {
            let fitted = file.devices.iter().map(|it| it.with_modules(&it.default_modules()));
            let images = fitted.map(|device| Ok(Sii::parse(&device.to_sii()?).warnings));
            Ok((images.collect::<ecatctl::Result<Vec<_>>>()?, file.warnings))
        });
        format!("{images:?}")
    });
}

#[test]
fn eeprom_images() {
    let sound = Sii::parse(&image_of(DEVICE));
    fuzz(Format::Binary, vec![image_of(DRIVE), image_of(DEVICE)], 1000, move |input| {
        let parsed = Sii::parse(input);
        sii::needed_len(input);
        parsed.diff(&sound);
        let again = parsed.emit().map(|image| Sii::parse(&image).identity);
        assert!(parsed.blank || again.is_none_or(|identity| identity == parsed.identity));
        parsed.warnings.join("\n")
    });
}

#[test]
fn devices_with_any_esi() {
    fuzz(Format::Xml, vec![DRIVE.into(), DEVICE.into()], 12, |input| {
        commission(&bench_of(input, ""), true)
    });
}

#[test]
fn devices_with_any_eeprom() {
    fuzz(Format::Binary, vec![image_of(DEVICE)], 12, |input| {
        let mut image = input.to_vec();
        image.resize(image.len().max(sii::HEADER_LEN), 0xFF);
        image[sii::CONFIG_LEN] = sii::checksum(&image);
        let folder = Workspace::new();
        let bench = "version = 1\n[[device]]\neeprom.image = 'image.bin'";
        commission(folder.write("image.bin", image).write("bench.toml", bench), false)
    });
}

#[test]
fn mailbox_replies() {
    fuzz(Format::Binary, vec![vec![20; 9]], 12, |input| {
        let seed = input.iter().fold(0u32, |sum, &byte| sum.wrapping_mul(31) ^ u32::from(byte));
        let every = 2 + seed % 40;
        let quirks = format!("quirks = {{ garbles_every = {every}, garble_seed = {seed} }}");
        commission(&bench_of(DEVICE, &quirks), seed % 3 == 0)
    });
}

/// A folder with the test device, and a capture of its way to OP.
fn recorded() -> (Workspace, Vec<u8>) {
    let folder = bench_of(DEVICE, "");
    folder.run("--sim=bench.toml --pcap run.pcap state op").exits(0);
    let capture = fs::read(folder.path("run.pcap")).unwrap();
    (folder, capture)
}

pub fn packets(capture: &[u8]) -> Vec<Vec<u8>> {
    let mut packets = Vec::new();
    let mut reader = PcapReader::new(capture).unwrap();
    while let Some(packet) = reader.next_packet() {
        packets.push(packet.unwrap().data().to_vec());
    }
    packets
}

#[test]
fn frames() {
    let (folder, capture) = recorded();
    let mut sent = packets(&capture);
    sent.retain(|frame| frame[6] & 2 == 0);
    let lengths: Vec<usize> = sent.iter().map(Vec::len).collect();
    fuzz(Format::Binary, vec![sent.concat()], 40, move |mut input| {
        let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).unwrap();
        let mut lost = 0;
        for (number, &len) in (0..).zip(&lengths) {
            let frame = input.split_off(..len.min(input.len())).unwrap();
            lost += usize::from(bench.exchange(&mut frame.to_vec(), number * 700_000).is_none());
        }
        let truth = bench.devices().remove(0);
        format!("{} {:?} {}", truth.state, truth.error.map(|code| code.meaning()), lost > 0)
    });
}

#[test]
fn captures() {
    let (folder, capture) = recorded();
    let bench = "version = 1\n[[device]]\nkind = 'soe-drive'\n[[device]]\nkind = 'eoe-terminal'";
    folder
        .write("more.toml", bench)
        .write("more.machine", "[[device]]\n[[device]]\neoe.ip = '10.0.0.2/8'");
    folder.run("--sim=more.toml -c more.machine --pcap more.pcap state op").exits(0);
    let more = fs::read(folder.path("more.pcap")).unwrap();
    let session = Session::open(Target::Sim("blank".into())).unwrap();
    fuzz(Format::Binary, vec![capture, more], 40, move |input| {
        let request = json!({ "path": folder.write("fuzz.pcap", input).path("fuzz.pcap") });
        match session.run_json("capture.decode", request, &Call::default()) {
            Ok(account) => {
                let events = account["events"].as_array().unwrap().len();
                format!("{} {}", account["warnings"], "x".repeat(events))
            }
            Err(error) => error.message,
        }
    });
}
