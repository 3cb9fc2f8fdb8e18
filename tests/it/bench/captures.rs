//! Replays what other masters sent to real devices, and expects the real devices' answers.

use std::fs::File;

use ecatctl::sim::Bench;
use pcap_file::pcapng::{Block, PcapNgReader};

use crate::formats::corpus::corpus;

/// Registers whose content does not depend on timing or on the unit: the controller's counts,
/// addresses, AL status, FMMUs and sync managers.
const STEADY: [std::ops::Range<u16>; 4] =
    [0x0004..0x0007, 0x0010..0x0014, 0x0130..0x0136, 0x0600..0x0805];
const REGISTER_READS: [u8; 3] = [1, 4, 7];

/// Each datagram's header, its data where that is steady, and its working counter.
fn comparable(frame: &[u8]) -> Vec<(&[u8], Vec<u8>, &[u8])> {
    let word = |at: usize| u16::from_le_bytes([frame[at], frame[at + 1]]);
    let (mut at, mut datagrams) = (16, Vec::new());
    loop {
        let (flags, data) = (word(at + 6), at + 10);
        let end = data + usize::from(flags & 0x07FF);
        let is_steady = |register: &u16| {
            REGISTER_READS.contains(&frame[at]) && STEADY.iter().any(|it| it.contains(register))
        };
        let registers = (word(at + 4)..).zip(&frame[data..end]);
        let steady = registers.filter(|(register, _)| is_steady(register)).map(|(_, byte)| *byte);
        datagrams.push((&frame[at..at + 8], steady.collect(), &frame[end..end + 2]));
        if flags & 0x8000 == 0 {
            return datagrams;
        }
        at = end + 2;
    }
}

/// Replays a capture of an EK1100 with these terminals, each a type and further keys. Gives the
/// number of replies compared.
fn replay(capture: &str, terminals: &[(&str, &str)]) -> usize {
    let device = |name: &str, family: &str| {
        let esi = corpus(&format!("esi/beckhoff/Beckhoff {family}.xml"));
        format!("[[device]]\nesi = '{}'\ntype = '{name}'\n", esi.display())
    };
    let mut text = format!("version = 1\n{}", device("EK1100", "EK11xx"));
    for (name, keys) in terminals {
        text += &device(name, &format!("{}xxx", &name[..3]));
        text += &format!("controller.model = 'et1200'\ncable.ebus = true\n{keys}\n");
    }
    let bench = Bench::from_toml(&text).unwrap();

    let file = File::open(corpus("captures").join(capture)).unwrap();
    let mut reader = PcapNgReader::new(file).unwrap();
    let (mut expected, mut compared, mut now) = (Vec::<Vec<u8>>::new(), 0, 0);
    while let Some(block) = reader.next_block() {
        let (Block::EnhancedPacket(packet), _) = block.unwrap() else { continue };
        let mut frame = packet.data.to_vec();
        if frame[12..14] != [0x88, 0xA4] {
            continue;
        }
        if frame[6] & 2 == 0 {
            // Long enough for any EEPROM read, which the real devices' masters polled for.
            now += 1_000_000;
            bench.exchange(&mut frame, now).unwrap();
            expected.push(frame);
        } else if let Some(at) = expected.iter().rposition(|ours| ours[16..18] == frame[16..18]) {
            assert_eq!(comparable(&expected.remove(at)), comparable(&frame), "reply {compared}");
            compared += 1;
        }
    }
    compared
}

#[test]
#[ignore = "needs the corpus"]
fn the_bench_answers_three_masters_as_real_terminals_did() {
    for (capture, terminals) in [
        ("soem-sdinfo-ek1100-el1004.pcapng", &[("EL1004", "")][..]),
        ("twincat-scan-boxes.pcapng", &[("EL1004", "")]),
        // The captured EL2889 has a running clock, which its ESI would leave unpowered.
        ("replay-dc.pcapng", &[("EL2828", ""), ("EL2889", "controller.clock_bits = 64")]),
    ] {
        let compared = replay(capture, terminals);
        println!("{capture}: {compared} replies");
        assert!(compared > 50, "{capture}: {compared}");
    }
}
