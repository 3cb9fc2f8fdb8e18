//! Named signals, status bits, encoder terminals, guarded outputs, modules and the E-bus.

use ecatctl::sim::Fault;

use super::*;

const SIGNALS: &str = "
    [io.pressure]\nentry = '0/ain0'\nraw = [0, 32767]\nrange = [0, 10]\nunit = 'bar'
    [io.valve]\nentry = '1/Analogue output 1'\nraw = [0, 20000]\nrange = [4, 20]\nunit = 'mA'
    [io.echo]\nentry = '1/0x6000:1'\nraw = [0, 20000]\nrange = [0, 100]\nunit = '%'
    [io.lamp]\nentry = '2/out1'";
/// The first channel is at half of its range; the second is above it, and says so.
const AI: &str = "AI\ninputs = [0, 0, 0, 0x40, 0x42, 0, 0xFF, 0x7F]";

#[test]
fn a_signal_has_its_name_scale_and_unit_in_every_command() {
    let folder = plant(&[AI, "analog", "digital-out"], SIGNALS);
    let channel = &folder.json(&format!("{PLANT} io read Pressure"))["channels"][0];
    assert_eq!(
        [&channel["value"], &channel["unit"], &channel["raw"]],
        [&json!(5.00015), &json!("bar"), &json!(16384)]
    );
    assert_mentions(folder.run(&format!("{PLANT} pdo read pressure")).stdout, &["5.00015 bar"]);
    let watched = folder.run(&format!("{PLANT} pdo watch pressure -n 1 --csv")).stdout;
    assert_mentions(watched, &["time,pressure [bar]\n", ",5.00015"]);
    let record = [
        "record",
        "pressure",
        "lamp",
        "--for",
        "1ms",
        "-o",
        "a.csv",
        "--trigger",
        "pressure > 5bar",
    ];
    assert!(folder.command(PLANT).args(record).output().unwrap().status.success());
    assert!(
        read(&folder, "a.csv").starts_with("time [s],pressure [bar],lamp\n0.000000,5.00015,0\n")
    );
    let steps = r#"io_write("valve", 8); sleep("5ms"); assert_eq(io_read("echo"), 25.0);"#;
    folder.write("a.rhai", format!("test(\"echo\", || {{ {steps} }});"));
    folder.run(&format!("{PLANT} test run a.rhai")).exits(0);

    let (bench, ask) = held(&folder);
    let values =
        [("valve", "16 mA"), ("lamp", "on")].map(|it| json!({ "channel": it.0, "value": it.1 }));
    ask("io.write", json!({ "values": values }));
    let reply = ask("io.read", json!({ "channels": ["1/ain0", "echo"] }));
    assert_eq!(column(&reply["channels"], "value"), json!([15000, 75.0]));
    assert_eq!(bench.devices()[2].digital_outputs, 0b10);
}

#[test]
fn a_signal_refuses_what_is_outside_its_range_and_a_wrong_table_says_why() {
    let folder = plant(&[AI, "analog", "digital-out"], SIGNALS);
    for (line, words) in [
        ("io write valve=3.9", "from 4 to 20 mA"),
        ("pdo write valve=21mA", "from 4 to 20 mA"),
        ("io write pressure=1", "is an input"),
        ("io read presure", "pressure"),
    ] {
        assert_mentions(folder.failure(&format!("{PLANT} {line}"), 2), &[words]);
    }
    for (table, words) in [
        ("[io.out0]\nentry = '2/out1'", "not a channel's"),
        ("[io.a]\nentry = '0/ain0'\nraw = [0, 1]", "go together"),
        ("[io.a]\nentry = '0/ain0'\nraw = [1, 1]\nrange = [0, 1]", "different numbers"),
        ("[io.a]\nentry = '0/ain0'\nbit = 16", "no bit 16"),
        ("[io.a]\nentry = '0/ain2'", "ain2"),
    ] {
        assert_mentions(
            folder.write("machine.toml", table).failure(&format!("{PLANT} io read a"), 2),
            &[words],
        );
    }
}

#[test]
fn an_analogue_channel_shows_its_own_status_bits() {
    let channels = &plant(&[AI], "").json(&format!("{PLANT} io read"))["channels"];
    assert_eq!(column(channels, "name"), json!(["ain0", "ain1"]));
    assert_eq!(column(channels, "status"), json!([[], ["overrange", "error"]]));
}

#[test]
fn an_incremental_terminal_counts_past_its_wrap_and_an_absolute_one_tells_its_faults() {
    let machine = "[encoder.table]\ntype = 'terminal'\nposition = 0\ncounts_per_rev = 4000";
    let (bench, ask) = held(&plant(&["COUNTER"], machine));
    let mut encoders = Value::Null;
    for count in [0u16, 30_000, 60_000, 24_464] {
        let bytes = [&count.to_le_bytes()[..], &[1, 0], &4_000_000_000u32.to_le_bytes()].concat();
        bench.inject(Fault::Inputs { device: 0, bytes }).unwrap();
        encoders = ask("encoder.read", json!({}))["encoders"].take();
    }
    assert_eq!(column(&encoders, "name"), json!(["table", "0/enc1"]));
    assert_eq!(column(&encoders, "position"), json!([90_000, 4_000_000_000u32]));
    assert_eq!(column(&encoders, "faults"), json!([[], ["data error"]]));
    assert_eq!(encoders[0]["scaled_position"], 22.5);
}

#[test]
fn what_is_no_plain_output_needs_force_and_keeps_its_number() {
    let folder = plant(&["STEPPER", RACK, "SAFE"], "[io.go]\nentry = '0/out0'");
    for (line, risk) in [
        ("io write 0/out0=on", "move a motor"),
        ("io write go=on", "move a motor"),
        ("io write 0/aout0=5", "move a motor"),
        ("pdo write 0/0x7010:1=1", "move a motor"),
        ("pdo write 0/Velocity=5", "move a motor"),
        ("io write 1/out0=on", "coupler"),
        ("pdo write 1/0xF200:1=1", "coupler"),
        ("io write 2/out0=on", "FSoE"),
        ("pdo write 2/0x7000:1=1", "FSoE"),
    ] {
        let error = folder.failure(&format!("{PLANT} {line}"), 1);
        assert_mentions(error, &["refused", risk, "--force"]);
        folder.json(&format!("{PLANT} {line} --force"));
    }
    folder.json(&format!("{PLANT} io write 0/out1=on go=off"));
}

#[test]
fn a_named_bit_is_no_way_round_a_guard_or_onto_a_word_that_is_given_too() {
    let machine =
        "io.go = { entry = '0/0x6040', bit = 3 }\nio.low = { entry = '1/aout0', bit = 0 }";
    let folder = plant(&[SERVO, "analog"], machine);
    for command in ["io write", "pdo write"] {
        let error = folder.failure(&format!("{PLANT} {command} go=1"), 1);
        assert_mentions(error, &["move a motor", "--force"]);
    }
    for line in ["io write 1/aout0=6 low=1", "pdo write 1/0x7000:1=6 low=1"] {
        assert_mentions(folder.failure(&format!("{PLANT} {line}"), 2), &["given twice"]);
    }
}

#[test]
fn a_drives_mapped_bits_are_channels_and_its_brake_needs_force() {
    let machine = "[[device]]
        rx_pdo.0x1600 = ['Controlword', 'Target position', 'Modes of operation', 'gap/8', '0x60FE:1']
        tx_pdo.0x1A00 = ['Statusword', 'Position actual value', 'digital inputs']";
    let folder =
        plant(&["DRIVE\nkind = 'servo'\ndrive.axis = [{ home_switch = [-10, 10] }]"], machine);
    let entries = &folder.json(&format!("{PLANT} pdo list"))["devices"][0]["entries"];
    assert_eq!(
        column(entries, "index"),
        json!([0x6040, 0x607A, 0x6060, 0x60FE, 0x6041, 0x6064, 0x60FD])
    );
    assert_eq!(folder.json(&format!("{PLANT} io read in2"))["channels"][0]["value"], true);
    assert_mentions(folder.failure(&format!("{PLANT} io write out0=on"), 1), &["brake", "--force"]);
    folder.json(&format!("{PLANT} io write out0=on --force"));
    let (_, ask) = held(&folder);
    ask("io.write", json!({ "values": [{ "channel": "out17", "value": "on" }] }));
    assert_eq!(ask("sdo.read", json!({ "object": "0x60FE:1" }))["value"], 1 << 17);

    folder.write("machine.toml", machine.replace("Statusword", "Statuswrd"));
    assert_mentions(folder.failure(&format!("{PLANT} pdo list"), 2), &["Statuswrd", "Statusword"]);
}

#[test]
fn a_coupler_with_other_modules_is_not_started() {
    let folder = plant(&[RACK], "");
    folder.json(&format!("{PLANT} init --force"));
    assert_mentions(read(&folder, "machine.toml"), &["0x00000001, # DO-8\n  0x00000002, # DO-16"]);
    assert_mentions(folder.run(&format!("{PLANT} scan -v")).stdout, &["slot 1: 0x00000002 DO-16"]);
    folder.json(&format!("{PLANT} state op"));
    for (fitted, words) in [
        ("'DO-16', 'DO-8'", "slot 0 has DO-16 (0x00000002), not DO-8"),
        ("'DO-8'", "slot 1 has none, not DO-16"),
        ("'DO-8', 'DO-16', 'DO-8'", "slot 2 has DO-8 (0x00000001), not none"),
    ] {
        for machine in [read(&folder, "machine.toml"), "[[device]]\nmodules = ['do-8', 2]".into()] {
            let other = plant(&[&format!("RACK\nmodules = [{fitted}]")], &machine);
            assert_mentions(other.failure(&format!("{PLANT} pdo write 0x7000:1=1"), 1), &[words]);
        }
    }
    let swapped = plant(&["RACK\nmodules = ['DO-16', 'DO-8']"], &read(&folder, "machine.toml"));
    assert_mentions(swapped.failure("--sim=bench.toml state op", 1), &["slot 0 has 0x00000002"]);
}

#[test]
fn doctor_adds_up_the_ebus_and_names_where_it_runs_out() {
    let fed = plant(&["SUPPLY", "AI", "AI", "SUPPLY", "AI"], "").json(&format!("{PLANT} doctor"));
    assert_eq!(column(&fed["ebus"], "drawn_ma"), json!([400, 200]));
    let short =
        plant(&["SUPPLY", "AI", "AI", "AI", "AI"], "").run(&format!("{PLANT} doctor")).exits(1);
    assert_mentions(short.stdout, &["gives 500 mA", "draw 800 mA", "runs out at device 3"]);
}
