//! `capture decode`, on our own recordings and on other masters'.

use std::{fs, process::Command};

use ecatctl::ops::{Options, Session, Target, capture::DecodeCapture};
use proptest::prelude::*;
use serde_json::{Value, json};

use super::corpus::corpus;
use crate::support::{Workspace, assert_mentions};

const OURS: u8 = 0x00;
const RETURNED: u8 = 0x02;
const FPRD: u8 = 4;
const FPWR: u8 = 5;
const LRW: u8 = 12;

/// A recording made by hand, with a packet every half millisecond.
#[derive(Default, Clone)]
struct Recording(Vec<Vec<u8>>);

impl Recording {
    fn frame(&mut self, source: u8, command: u8, at: u16, data: &[u8], counter: u8) -> &mut Self {
        let (len, at) = (data.len() as u8, at.to_le_bytes());
        let ethernet = [&[0xFF; 6][..], &[source; 6], &[0x88, 0xA4]].concat();
        let header = [len + 12, 0x10, command, 0, 0x01, 0x10, at[0], at[1], len, 0, 0, 0];
        self.0.push([&ethernet, &header[..], data, &[counter, 0]].concat());
        self
    }

    fn exchange(&mut self, command: u8, at: u16, data: &[u8], counter: u8) -> &mut Self {
        self.frame(OURS, command, at, data, 0).frame(RETURNED, command, at, data, counter)
    }

    fn coe(&mut self, command: u8, counter: u8, payload: &[u8]) -> &mut Self {
        let header = [payload.len() as u8, 0, 0, 0, 0, counter << 4 | 3];
        self.exchange(command, 0x1000, &[&header, payload].concat(), 1)
    }

    fn pcap(&self, link: u32) -> Vec<u8> {
        let mut words =
            [0xA1B2_C3D4, 0x0004_0002, 0, 0, 65535, link].map(u32::to_le_bytes).concat();
        for (number, packet) in (0..).zip(&self.0) {
            let len = packet.len() as u32;
            words.extend([0, 500 * number, len, len].map(u32::to_le_bytes).concat());
            words.extend(packet);
        }
        words
    }
}

fn decode(bytes: &[u8]) -> Value {
    Workspace::new().write("a.pcap", bytes).json("capture decode a.pcap")
}

fn texts(account: &Value) -> Vec<&str> {
    let events = account["events"].as_array().unwrap();
    events.iter().map(|event| event["text"].as_str().unwrap()).collect()
}

#[test]
fn frame_types_without_datagrams_are_other_packets() {
    let ethernet = |ethertype: [u8; 2]| [&[0xFF; 6][..], &[0; 6], &ethertype].concat();
    let mut ip = [0; 20];
    (ip[0], ip[9]) = (0x45, 17);
    let raw = ethernet([0x88, 0xA4]);
    let tagged = [&ethernet([0x81, 0])[..], &[0, 1, 0x88, 0xA4]].concat();
    let udp = [&ethernet([8, 0])[..], &ip, &[0x88, 0xA4, 0x88, 0xA4, 0, 14, 0, 0]].concat();
    let mut recording = Recording::default();
    for head in [raw, tagged, udp] {
        recording.0.extend((0..16).map(|kind| [&head[..], &[4, kind << 4, 0, 0, 0, 0]].concat()));
    }
    let account = decode(&recording.pcap(1));
    // Those of type 1 are too short for a datagram.
    assert_eq!([&account["other_packets"], &account["malformed"], &account["frames"]], [45, 3, 3]);
}

fn troubled() -> Recording {
    let mut recording = Recording::default();
    recording.exchange(FPWR, 0x120, &[4, 0], 1);
    recording.exchange(FPRD, 0x130, &[0x12, 0, 0, 0, 0x1D, 0], 1);
    recording.coe(FPWR, 1, &[0, 0x20, 0x2B, 0x40, 0x60, 0, 6, 0, 0, 0]);
    recording.coe(FPRD, 1, &[0, 0x10, 0x10, 0x43, 0x09, 1, 2, 3, 4, 5]);
    recording.coe(FPRD, 1, &[0, 0x10, 0x10, 0x43, 0x09, 1, 2, 3, 4, 5]);
    recording.coe(FPRD, 2, &[0, 0x20, 0x80, 0x40, 0x60, 0, 2, 0, 1, 6]);
    recording.coe(FPRD, 3, b"\0\x30\x41\x08\x10\0\x09\0\0\0Se");
    recording.coe(FPRD, 4, b"\0\x30\x01gmented");
    recording.exchange(LRW, 0, &[0; 4], 3).exchange(LRW, 0, &[0; 4], 3);
    // The frame that is lost has an index of its own.
    recording.frame(OURS, LRW, 0, &[0; 4], 0).0.last_mut().unwrap()[17] = 1;
    recording.exchange(LRW, 0, &[0; 4], 1);
    recording
}

#[test]
fn trouble_is_told_once_each_and_in_words() {
    let account = decode(&troubled().pcap(1));
    assert_eq!(
        texts(&account),
        [
            "asked for SAFE-OP",
            "in PRE-OP and not SAFE-OP, with an error: invalid output configuration (AL status 0x001D)",
            "emergency 0x4310, error register 0x09, data 0102030405",
            &format!("write 0x6040:0 = 6 (0x0006) is aborted: {}", ecatctl::AbortCode(0x0601_0002)),
            "read 0x1008:0 = \"Segmented\"",
            "LRW of 4 bytes at 0x00001001: the working counter starts at 3",
            "a frame does not come back",
            "LRW of 4 bytes at 0x00001001: the working counter falls from 3 to 1",
        ]
    );
    assert_eq!([&account["frames"], &account["lost"], &account["events"][2]["count"]], [23, 1, 1]);
    let period = &account["cycles"][0]["period"];
    assert_eq!([&period["min_us"], &period["max_us"]], [500.0, 1000.0]);
    assert_eq!(account["devices"][0]["address"], 0x1001);
}

#[test]
fn wrappings_and_a_marked_sender_change_nothing() {
    let expected = decode(&troubled().pcap(1));
    type Wrap = fn(&[u8]) -> Vec<u8>;
    let wraps: [(u32, Wrap); 6] = [
        (1, |f| [&f[..12], &[0x81, 0, 0, 5], &f[12..]].concat()),
        (1, |f| [&f[..6], &[RETURNED; 6], &f[12..]].concat()),
        (1, |f| [&[1, 1, 5, 0x10, 0, 0], &[0; 10][..], f].concat()),
        (1, |f| {
            let ip = [&[8, 0, 0x45][..], &[0; 8], &[17], &[0; 10]].concat();
            [&f[..12], &ip, &[0, 9, 0x88, 0xA4, 0, 0, 0, 0], &f[14..]].concat()
        }),
        (113, |f| [&[0; 6], &f[6..12], &[0; 2], &f[12..]].concat()),
        (276, |f| [&f[12..14], &[0; 10], &f[6..12], &[0; 2], &f[14..]].concat()),
    ];
    for (number, (link, wrap)) in wraps.into_iter().enumerate() {
        let wrapped = Recording(troubled().0.iter().map(|frame| wrap(frame)).collect());
        assert_eq!(decode(&wrapped.pcap(link)), expected, "{number}");
    }
}

#[test]
fn a_cut_file_is_decoded_up_to_the_cut_and_another_kind_refused() {
    let bytes = troubled().pcap(1);
    let account = decode(&bytes[..bytes.len() - 5]);
    assert_eq!(account["frames"], 22);
    assert_mentions(&account["warnings"], &["cut short or damaged after packet 22"]);
    let error = Workspace::new().write("a", "some text").failure("capture decode a", 2);
    assert_mentions(error, &["neither a pcap nor a pcapng"]);
}

#[test]
fn our_own_start_up_reads_back() {
    let workspace = Workspace::new();
    workspace.json("--sim --pcap a.pcap state op");
    let account = workspace.json("capture decode a.pcap");
    assert_eq!(
        [&account["devices"][0]["name"], &account["lost"]],
        [&json!("TMCM-3213"), &json!(0)]
    );
    assert_mentions(
        workspace.run("capture decode a.pcap -p 0 -v").exits(0).stdout,
        &[
            "SM2: outputs, 30 bytes at 0x1100",
            "FMMU0: outputs, 30 bytes from logical 0x00000000 to 0x1100",
            "SYNC0 every 1ms",
            "0x1C12:1 Assigned PDO = 5632 (0x1600)",
            "in OP",
        ],
    );
}

#[test]
#[ignore = "needs the corpus and tshark"]
fn real_captures_have_tsharks_frame_count_and_their_known_content() {
    let known = [
        ("replay-dc", "in OP"),
        ("replay-ek1914-el3004-configure", "write 0x1C13:1"),
        ("replay-ek1914-segmented-upload", "read 0x1008:0 = \"EK1914\""),
        ("replay-sdo-error", "is aborted"),
        ("soem-dual-lan9252", "devices on the ring: 2"),
        ("soem-sdinfo-akd", "AKD"),
        ("soem-sdinfo-ek1100-el1004", "EL1004"),
        ("soem-sdinfo-no-slaves", "19 lost"),
        ("twincat-run-ek1100-el1004", "0x03EA"),
        ("twincat-scan-boxes", "asked for PRE-OP"),
    ];
    let workspace = Workspace::new();
    for (name, content) in known {
        let path = corpus(&format!("captures/{name}.pcapng"));
        let listed =
            Command::new("tshark").args(["-Y", "ecatf", "-r"]).arg(&path).output().unwrap();
        workspace.write("a", fs::read(path).unwrap());
        let account = workspace.json("capture decode a");
        let frames = listed.stdout.iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!([&account["frames"], &account["malformed"]], [frames, 0], "{name}");
        let text = workspace.run("capture decode a -v").exits(0).stdout;
        assert_mentions(&text, &[content]);
        let refusal = "not SAFE-OP, with an error: invalid output configuration (AL status 0x001D)";
        let refusals = ["with an error", refusal].map(|words| text.matches(words).count());
        assert_eq!(refusals, [usize::from(name == "soem-sdinfo-akd"); 2], "{name}");
    }
}

proptest! {
    #[test]
    fn damaged_frames_are_all_counted(
        damage in prop::collection::vec((0usize..23, 14usize..46, any::<u8>()), 0..40),
    ) {
        let mut recording = troubled();
        for (frame, at, byte) in damage {
            recording.0[frame].iter_mut().skip(at).take(1).for_each(|old| *old = byte);
        }
        let workspace = Workspace::new();
        let mut request = DecodeCapture::default();
        request.path = workspace.write("a", recording.pcap(1)).path("a");
        let session = Session::open(Options::from(Target::Sim("blank".into()))).unwrap();
        let account = session.run(request).unwrap();
        let undecoded = account.malformed + account.other_packets;
        prop_assert_eq!(account.sent + account.returned + undecoded, 23);
    }
}
