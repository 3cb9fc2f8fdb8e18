//! Devices that send more than any real one has.

use ecatctl::sii::HEADER_LEN;

use super::{DEVICE, bench_of, image_of};
use crate::support::assert_mentions;

#[test]
fn an_object_of_4_gb_is_refused_before_any_of_it_is_read() {
    let folder = bench_of(DEVICE, "quirks.announces_bytes = 0xFFFFFFFF");
    let error = folder.failure("--sim=bench.toml sdo read 0x2000", 1);
    assert_mentions(error, &["announced 4294967295 bytes", "the limit is 16777216"]);
}

#[test]
fn a_number_or_a_mapping_of_a_megabyte_does_not_hold_up_the_start() {
    let folder = bench_of(DEVICE, "quirks.announces_bytes = 1_000_000");
    let warning = folder.run("--sim=bench.toml state op").exits(0).stderr;
    assert_mentions(warning, &["announced 1000000 bytes", "the limit is 1024"]);
}

#[test]
fn segments_that_go_on_past_the_announced_size_are_broken_off() {
    let folder = bench_of(DEVICE, "quirks.announces_bytes = 500");
    let error = folder.failure("--sim=bench.toml sdo read 0x2000", 1);
    assert_mentions(error, &["announced 500 bytes", "segments disagree"]);
}

#[test]
fn a_mailbox_that_never_stops_neither_blocks_transfers_nor_time_outs() {
    let folder = bench_of(DEVICE, "quirks.endless_emergencies = true");
    assert_eq!(folder.json("--sim=bench.toml sdo read 0x1008")["value"], "Probe");
    assert_eq!(folder.json("--sim=bench.toml state op")["devices"][0]["state"], "OP");

    let folder = bench_of(DEVICE, "quirks = { endless_emergencies = true, reply_us = 60_000_000 }");
    assert_mentions(folder.failure("--sim=bench.toml sdo read 0x1008", 1), &["within 3s"]);
}

#[test]
fn a_category_list_that_never_ends_is_given_up_with_a_warning() {
    // Addresses wrap, and the list leads through the header into itself.
    let mut image = image_of(DEVICE)[..HEADER_LEN].to_vec();
    image.extend([0x00, 0x08, 2, 0, 1, 2, 3, 4].repeat((2048 - HEADER_LEN) / 8 - 1));
    image.extend([0x00, 0x08, 66, 0, 1, 2, 3, 4]);
    let folder = bench_of(DEVICE, "eeprom.image = 'image.bin'");
    let reply = folder.write("image.bin", image).json("--sim=bench.toml scan");
    assert_mentions(&reply["devices"][0]["warnings"], &["past the EEPROM's end"]);
}
