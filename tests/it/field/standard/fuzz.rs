//! The fuzzer's targets for SoE, EoE, diagnosis messages, the gateway and their keys.

use ecatctl::ops::gateway::Gateway;

use super::{
    gateway::{bytes, packet},
    *,
};
use crate::generated::{Format, attempt, fuzz};

/// Each of `messages` behind its length.
fn script(messages: &[&str]) -> Vec<u8> {
    let messages = messages.iter().map(|hex| bytes(hex));
    messages.flat_map(|it| [vec![it.len() as u8], it].concat()).collect()
}

fn messages(mut script: &[u8]) -> Vec<Vec<u8>> {
    let next = || {
        let len = usize::from(*script.split_off_first()?);
        Some(script.split_off(..len.min(script.len()))?.to_vec())
    };
    std::iter::from_fn(next).take(40).collect()
}

/// Runs `steps` on a `device` whose replies are the input.
fn with_replies(device: String, seeds: &[&[&str]], steps: Vec<(&'static str, Value)>) {
    fuzz(Format::Binary, seeds.iter().map(|it| script(it)).collect(), 30, move |input| {
        let site = Site::new(&device, "");
        site.ask("state", json!({ "state": AlState::PreOp }));
        let outcomes = steps.iter().map(|(name, request)| {
            site.inject(Fault::ForgeReplies { device: 0, replies: messages(input) });
            attempt(&site.session, name, request.clone())
        });
        Vec::from_iter(outcomes).join("\n")
    });
}

#[test]
fn soe_replies() {
    let number = ["05 0240 6400 64000000", "05 0204 6400 01001103", "05 0202 6400 0200 0200 6162"];
    let list = ["05 0240 6400 0400 0400 33005400", "05 0204 6400 01005500", "05 1202 6400 0120"];
    let attribute = ["05 0204 6400 01004400", "05 0440 6400", "05 0a40 0100 0400"];
    let steps = vec![
        ("soe.read", json!({ "idn": 100 })),
        ("soe.write", json!({ "idn": 100, "value": "1, 2" })),
        ("soe.list", json!({ "filter": "100" })),
        ("soe.command", json!({ "idn": 100, "timeout": "50ms" })),
    ];
    with_replies(SOE.into(), &[&number, &list, &attribute], steps);
}

#[test]
fn diagnosis_messages() {
    let message = "03 0030 41 f310 06 20000000 00e81032 0204 0581 0100000000000000 0500 3c 0220 6162 0230 b500 0040 0200 00";
    let (newest, capacity) = ("03 0030 4f f310 02 06000000", "03 0030 4f f310 01 04000000");
    let replies =
        [newest, capacity, "03 0030 4f f310 03 00000000", "03 0030 4b f310 05 20000000", message];
    let device = format!("{EOE}quirks.diagnosis_history = 4");
    with_replies(device, &[&replies], vec![("diag", json!({}))]);
}

#[test]
fn eoe_messages() {
    let settings = ["02 0701 0000 0f000000 020000000001 0a00000a 00ffffff 0100000a"];
    let fragments =
        [&format!("02 0000 8010 {}", "ff".repeat(32))[..], "02 0001 4110 0102", "02 0300 0000"];
    fuzz(Format::Binary, vec![script(&settings), script(&fragments)], 30, |input| {
        let site = Site::new(EOE, "[[device]]\neoe.ip = '10.0.0.10/24'").held();
        let forge = || site.inject(Fault::ForgeReplies { device: 0, replies: messages(input) });
        forge();
        let outcome = attempt(&site.session, "eoe.ip", json!({}));
        let (mut sender, mut receiver) = site.session.eoe_tunnel(&Call::default()).unwrap();
        forge();
        messages(input).iter().for_each(|_| _ = sender.send(&eoe::ping(10, &[])));
        sender.send(input);
        site.sleep("30ms");
        outcome + "x".repeat(std::iter::from_fn(|| receiver.try_receive()).count()).as_str()
    });
}

/// These also reach the bench's parsers.
#[test]
fn gateway_packets() {
    let site = Site::new(&format!("{EOE}{SOE}"), "").held();
    let seeds = vec![
        packet(0, 3, "0020 50 00a0 00 00000000"),
        packet(0, 3, "0080 0100 0000 0100"),
        packet(0, 3, "0080 0500 0000 0180 02 00"),
        packet(0x1001, 3, "0020 21 0070 01 02000000 0100"),
        packet(0x1001, 4, "0100 00000000 61"),
        packet(0x1002, 5, "0340 0180 0400 0400 01000200"),
        packet(0x1002, 5, "0b40 0100 0400"),
    ];
    fuzz(Format::Binary, seeds, 300, move |input| {
        let mut gateway = Gateway::default();
        gateway.allows_writes = input.len().is_multiple_of(2);
        let replies = gateway.answer(&site.session, input, &Call::default()).unwrap();
        assert!(replies.iter().all(|reply| reply[4..6] == input[4..6]));
        "x".repeat(replies.concat().len())
    });
}

#[test]
fn machine_files() {
    let seed = "redundant_interface = 'b'\n[[device]]\nproduct_code = 260\n\
        eoe = { ip = '10.0.0.10/24', gateway = '10.0.0.1', mac = '02:00:00:00:00:01', name = 'a1' }\n\
        [[device]]\nproduct_code = 261\noptional = true\nid = { request = 5 }\n[device.soe]\n'S-0-0002' = 'cycle'\n\
        'S-0-0016@1' = [84, 'S-0-0051']\n'S-0-0101 #2' = { hex = '2c01', state = 'init' }\n\
        [[copy]]\nfrom = '1/S-0-0051'\nto = '0/outputs'\nfrom_bit = 4\nto_bit = 1\nbits = 8\n";
    fuzz(Format::Text, vec![seed.into()], 30, |input| {
        let folder = Workspace::new();
        let bench = Bench::from_toml(&format!("version = 1\n{EOE}{SOE}id = 5")).unwrap();
        let mut options = Options::from(Target::Bench(bench));
        options.machine_file = Some(folder.write("m", input).path("m"));
        let outcome = match Session::open(options) {
            Ok(session) => attempt(&session, "pdo.read", json!({})),
            Err(error) => error.message,
        };
        outcome.replace(folder.path("").to_str().unwrap(), "")
    });
}
