//! Digital and analogue channels.

use ecatctl::ops::io::{Read, Setting, Write};

use super::*;
use crate::support::{assert_mentions, failure, json};

fn write(values: &[(&str, &str)]) -> Write {
    let setting =
        |&(channel, value): &(&str, &str)| Setting { channel: channel.into(), value: value.into() };
    Write { values: values.iter().map(setting).collect(), ..Write::default() }
}

fn read(stand: &Stand, channels: &str) -> String {
    let channels = channels.split(' ').map(String::from).collect();
    let reply = stand.run(Read { channels, ..Read::default() });
    reply.channels.iter().map(|channel| channel.value.to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_modules_outputs_switch_one_by_one() {
    let bench = format!("{MODULE}drive = {{ loopback = true, analog_inputs = [1, 2, 65535, 4] }}");
    let stand = Stand::held(&bench, "");
    stand.run(write(&[("out1", "on"), ("0/OUT3", "1")]));
    stand.run(write(&[("out3", "off"), ("out0", "on")]));
    assert_eq!(read(&stand, "in0 in1 in2 in3 ain2"), "true true false false 65535");
    stand.run(Write { duration: Some(Duration::from_millis(20)), ..write(&[("out1", "off")]) });
    assert_eq!(read(&stand, "in1"), "true");
}

#[test]
fn terminals_have_channels_and_their_status_bits_are_none() {
    let reply = json("--sim=mixed io read");
    let on = |position: u64| {
        let all = reply["channels"].as_array().unwrap().iter();
        let there = all.filter(|channel| channel["position"] == position);
        there
            .map(|it| format!("{}={} ", it["name"].as_str().unwrap(), it["value"]))
            .collect::<String>()
    };
    assert_eq!(on(1), "in0=true in1=false in2=true in3=false ");
    assert_eq!(on(3), "aout0=0 aout1=0 ain0=0 ain1=0 ");
    let bits = String::from_iter((0..32).map(|bit| format!("in{bit}=false ")));
    assert_eq!(on(4), bits, "a servo has its 0x60FD, and its set-points are no channels");
}

#[test]
fn a_terminals_output_reaches_its_pin_and_no_other() {
    let terminal = "[[device]]\nkind = \"digital-out\"\n";
    let stand = Stand::held(&terminal.repeat(2), "");
    stand.run(write(&[("1/out2", "on"), ("0/out0", "on")]));
    let pins: Vec<_> = stand.bench.devices().iter().map(|device| device.digital_outputs).collect();
    assert_eq!(pins, [0b0001, 0b0100]);
    assert_mentions(stand.fails(write(&[("out1", "on")])), &["0/out1 or 1/out1"]);
}

#[test]
fn a_wrong_setting_changes_nothing() {
    for (arguments, words) in [
        ("in0=1", "is an input"),
        ("out9=1", "no channel `out9`"),
        ("out0=2", "not a bool"),
        ("out0=1 0/out0=0", "twice"),
    ] {
        assert_mentions(failure(&format!("--sim io write {arguments}"), 2), &[words]);
    }
    let stand = Stand::held(MODULE, "[axis.1]\nbrake.release_current = 255");
    assert_mentions(stand.fails(write(&[("out1", "on")])), &["axis 1", "has a brake", "--force"]);
    assert_eq!(read(&stand, "out1"), "false");
}
