//! Other tools' mailbox messages.

use std::{net::UdpSocket, time::Duration};

use ecatctl::ops::gateway::Gateway;

use super::*;

pub(super) fn bytes(hex: &str) -> Vec<u8> {
    let hex = hex.replace(' ', "");
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

/// A packet for a station, in the protocol with this number.
pub(super) fn packet(station: u16, protocol: u8, payload: &str) -> Vec<u8> {
    let payload = bytes(payload);
    let len = payload.len() as u16;
    let words = [0x5000 | (len + 6), len, station].map(u16::to_le_bytes);
    [words.as_flattened(), &[0, protocol], &payload].concat()
}

impl Site {
    fn through(&self, allows_writes: bool, packet: &[u8]) -> Vec<Vec<u8>> {
        let mut gateway = Gateway::default();
        gateway.allows_writes = allows_writes;
        gateway.answer(&self.session, packet, &Call::default()).unwrap()
    }
}

const READ_VENDOR: &str = "0020 40 1810 01 00000000";
const WRITE_GAIN: &str = "0020 2b 0080 01 2a000000";

#[test]
fn reads_pass_and_writes_need_leave() {
    let site = Site::described(BOX, &format!("[[device]]\nesi = 'truth.xml'\n{SOE}"), "").held();
    let reply = |allows, station, protocol, payload| {
        site.through(allows, &packet(station, protocol, payload))
    };
    assert_eq!(
        reply(false, 0x1001, 3, READ_VENDOR),
        [packet(0x1001, 3, "0030 43 1810 01 030000e0")]
    );
    assert_eq!(reply(false, 0x1002, 5, "2140 6400"), [packet(0x1002, 5, "2240 6400 64000000")]);
    assert_eq!(reply(false, 0x1002, 5, "0140 1100").len(), 2);

    assert_eq!(
        reply(false, 0x1001, 3, WRITE_GAIN),
        [packet(0x1001, 3, "0020 80 0080 01 21000008")]
    );
    assert_eq!(reply(false, 0x1002, 5, "0340 6500 0100"), [packet(0x1002, 5, "1440 6500 0570")]);
    assert_eq!(reply(false, 0x1001, 4, "0200 00000000 61")[0][8..12], [5, 0, 2, 0x80]);
    assert_eq!(reply(false, 0x1001, 15, "0000"), [packet(0x1001, 0, "0100 0400")]);
    assert_eq!([site.object("0x8000:1"), site.idn("S-0-0101")], [0, 80]);

    reply(true, 0x1001, 3, WRITE_GAIN);
    reply(true, 0x1002, 5, "0340 6500 0100");
    assert_eq!([site.object("0x8000:1"), site.idn("S-0-0101")], [42, 1]);
    // The device's own refusal of a protocol.
    assert_eq!(reply(true, 0x1002, 3, READ_VENDOR), [packet(0x1002, 0, "0100 0200")]);
}

#[test]
fn what_is_malformed_or_for_nobody_gets_no_reply() {
    let site = Site::new(SERVO, "").held();
    let sound = packet(0x1001, 3, READ_VENDOR);
    assert_eq!(site.through(false, &sound).len(), 1);
    for wrong in
        [&sound[..9], &sound[2..], &[], &packet(0x1002, 3, READ_VENDOR), &packet(7, 3, READ_VENDOR)]
    {
        assert_eq!(site.through(true, wrong), [[0; 0]; 0]);
    }
}

#[test]
fn the_masters_own_transfers_wait_for_a_tools_next_segment_but_not_for_ever() {
    let site = Site::of(BOX, "").held();
    let begin = || site.through(false, &packet(0x1001, 3, "0020 40 0120 00 00000000"));
    let read = || {
        site.time(|| drop(site.ask("sdo.read", json!({ "object": "0x1018:1", "type": "uint32" }))))
    };
    begin();
    assert!((190..220).contains(&read()));
    begin();
    let last_segment = site.through(false, &packet(0x1001, 3, "0020 60 00000000000000"));
    assert_eq!(last_segment[0][10], 1);
    assert!(read() < 5);
}

#[test]
fn the_masters_dictionary_shows_the_ring_as_it_is() {
    let site = Site::new(&format!("{SERVO}{EOE}"), "").held();
    let read = |object: &str| {
        site.through(false, &packet(0, 3, &format!("0020 40 {object} 00000000")))[0][14..].to_vec()
    };
    assert_eq!(
        [read("0180 06"), read("01a0 01"), read("01a0 06")],
        ["04010000", "08000000", "01100000"].map(bytes)
    );
    assert_eq!(read("0280 01"), bytes("00000206"));
    site.inject(Fault::Unplug { device: 1 });
    site.sleep("300ms");
    assert_eq!([read("01a0 01"), read("0180 23")], ["00000000", "01000000"].map(bytes));
}

#[test]
fn a_server_opens_it_only_when_asked_and_then_on_loopback() {
    let folder = Workspace::new();
    let info = |line: &str| {
        let mut server = folder.spawn(&format!("--sim --json serve {line}"));
        (serde_json::from_str::<Value>(&server.line()).unwrap()["gateway"].take(), server)
    };
    assert_eq!(info("").0, Value::Null);
    let (address, server) = info("--gateway 127.0.0.1:0");
    let tool = UdpSocket::bind("127.0.0.1:0").unwrap();
    tool.connect(address.as_str().unwrap())
        .and(tool.set_read_timeout(Some(Duration::from_secs(60))))
        .unwrap();
    let mut reply = [0; 64];
    tool.send(&packet(0x1001, 3, "0020 23 8160 00 01000000"))
        .and_then(|_| tool.recv(&mut reply))
        .unwrap();
    assert_eq!(reply[14..18], bytes("21000008"));
    let log = server.end_by(nix::sys::signal::Signal::SIGINT).stderr;
    assert_mentions(log, &["can read the devices' mailboxes", "does not allow that"]);
    assert_mentions(folder.run("--sim serve --gateway-writes").exits(2).stderr, &["--gateway"]);
}
