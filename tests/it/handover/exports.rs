//! Exports, judged by other parsers, by a player, and by importing them again.

use std::process::Command;

use super::*;

const MACHINE: &str = "cycle = '2ms'
    [[device]]\ndc_mode = 'on'\nsdo.0x6065 = 777
    rx_pdo.0x1600 = ['Controlword', 'Modes of operation', 'gap/8', 'Target position']
    tx_pdo.0x1A00 = ['Statusword', 'Position actual value']";
const IDNS: &str = "
    [device.soe]\n'S-0-0002' = 'cycle'\n'S-0-0016@1' = ['S-0-0051', 'S-0-0084']
    'S-0-0100@1' = { value = 7, state = 'safeop' }\n";
const SCALES: &str = "
    [axis.0]\nname = 'lift'\ncounts_per_rev = 51200\ntravel_per_rev = '5mm'
    [io.pressure]\nentry = '1/ain0'\nraw = [0, 1000]\nrange = [1, 11]\nunit = 'bar'
    [io.valve]\nentry = '2/aout0'\nraw = [0, 20000]\nrange = [4, 20]\nunit = 'mA'";

fn scaled_plant() -> Workspace {
    let machine = format!("{MACHINE}\n{}{IDNS}{SCALES}", "[[device]]\n".repeat(6));
    plant(&[SERVO, "AI", "analog", "digital-out", RACK, "ODD", "soe-drive"], &machine)
}

#[test]
fn another_master_starts_the_mixed_bench_from_our_eni_and_moves_its_servo() {
    let folder = Workspace::new();
    folder.json("--sim=mixed export eni -o ring.xml");
    let (eni, bench) = (read(&folder, "ring.xml"), Bench::open("mixed").unwrap());
    let eni = Document::parse(&eni).unwrap();
    let mut player = Player::new(&eni, &bench);
    let states =
        || Vec::from_iter(bench.devices().iter().map(|it| (it.state.to_string(), it.error)));
    for (way, state) in [
        ("IP PS SO", "OP"),
        ("OS", "SAFE-OP"),
        ("SP", "PRE-OP"),
        ("PI", "INIT"),
        ("IP PS SI", "INIT"),
        ("IP PS SO OP", "PRE-OP"),
        ("PS SO OI", "INIT"),
        ("IP PS SO", "OP"),
    ] {
        player.go(way).unwrap();
        assert_eq!(states(), vec![(state.to_owned(), None); 6], "after {way}");
    }
    player.set(&["DO-4", "Output 3"], 1);
    player.set(&["Analogue output 2"], 1234);
    player.set(&["SERVO", "Modes of operation"], 8);
    for word in [6, 7, 15] {
        player.set(&["SERVO", "Controlword"], word);
        assert!((0..200).all(|_| player.cycle()));
    }
    for target in (0..=2000).step_by(20).chain([2000; 20]) {
        player.set(&["SERVO", "Target position"], target);
        assert!(player.cycle());
    }
    assert_eq!((bench.axes()[0].position, bench.devices()[2].digital_outputs), (2000, 0b100));
    let inputs = [
        &["DI-4", "Input 2"][..],
        &["DI-4", "Input 3"],
        &["Analogue input 2"],
        &["SERVO", "Position actual"],
    ];
    assert_eq!(inputs.map(|words| player.get(words)), [0, 1, 1234, 2000]);
}

#[test]
fn our_eni_starts_devices_with_odd_stacks_and_controllers() {
    for keys in [
        "stack = 'ssc-5.12'",
        "stack = 'soes'",
        "controller.no_lrw = true",
        "quirks.fixed_mapping = true",
        "quirks = { needs_eeprom = true, needs_assignment = true, needs_sync = true }",
    ] {
        let devices = [SERVO, "tmcm3213"].map(|device| format!("{device}\n{keys}"));
        let machine = "[[device]]\ndc_mode = 'on'\n".repeat(2) + "[[device]]\n[[device]]";
        let folder = plant(&[&devices[0], &devices[1], RACK, "digital-in"], &machine);
        folder.json(&format!("{PLANT} export eni -o ring.xml"));
        let eni = read(&folder, "ring.xml");
        let eni = Document::parse(&eni).unwrap();
        let mut player = Player::new(&eni, &open_bench(&folder, "bench.toml"));
        assert_eq!(player.go("IP PS SO"), Ok(()), "{keys}");
        assert!((0..100).all(|_| player.cycle()), "{keys}");
    }
}

#[test]
fn an_eni_carries_idns_addresses_and_copies_and_the_other_formats_say_what_they_lack() {
    let rest =
        "[[device]]\neoe.ip = '10.0.0.2/24'\n[[copy]]\nfrom = '0/S-0-0084@1'\nto = '1/outputs'";
    let folder = plant(&["soe-drive", "eoe-terminal"], &format!("[[device]]{IDNS}{rest}"));
    assert_eq!(folder.json(&format!("{PLANT} export eni -o ring.xml"))["skipped"], json!([]));
    let eni = read(&folder, "ring.xml");
    let eni = Document::parse(&eni).unwrap();
    let mut player = Player::new(&eni, &open_bench(&folder, "bench.toml"));
    assert_eq!(player.go("IP PS SO"), Ok(()));
    assert!((0..100).all(|_| player.cycle()));

    folder.json("import ring.xml -o again.toml");
    let copy = "from = \"0/inputs\"\nto = \"1/outputs\"\nfrom_bit = 96\nto_bit = 0\nbits = 16";
    assert_mentions(read(&folder, "again.toml"), &["ip = \"10.0.0.2/24\"", copy]);
    let skipped = folder.json(&format!("{PLANT} export ros2 -o ros"))["skipped"].take();
    assert_mentions(skipped, &["start-up IDNs", "IP address", "copies"]);
}

#[test]
fn a_drive_without_coe_is_exported_without_its_settings() {
    let folder = plant(&["DRIVE\nkind = 'servo'"], "[axis.0]\nspeed = 5000\nmax_position = 9000");
    folder.write("plant.xml", descriptions().replace("<CoE ", "<FoE "));
    let reply = folder.json(&format!("{PLANT} export eni -o ring.xml"));
    assert_eq!(reply["confirmed"], true);
    assert_mentions(&reply["skipped"], &["axis0: max_position"]);
}

/// What a cold start with `machine` sends: the cycle, and each device's commands.
fn start_up(folder: &Workspace, machine: &str) -> Vec<String> {
    folder.json(&format!("{PLANT} -c {machine} export eni -o check.xml"));
    let eni = read(folder, "check.xml");
    let eni = Document::parse(&eni).unwrap();
    let paths = [
        "Slave/Mailbox/CoE/InitCmds/InitCmd",
        "Slave/Mailbox/SoE/InitCmds/InitCmd",
        "Slave/InitCmds/InitCmd",
        "Cyclic",
    ];
    let commands = paths.iter().flat_map(|path| all(eni.root_element(), &format!("Config/{path}")));
    let fields =
        ["Transition", "Index", "SubIndex", "IDN", "DriveNo", "Adp", "Ado", "Data", "CycleTime"];
    commands.map(|it| fields.map(|field| text(it, field).unwrap_or_default()).join(" ")).collect()
}

#[test]
fn export_then_import_gives_the_same_start_up() {
    for format in ["eni", "lcec"] {
        let folder = scaled_plant();
        folder.json(&format!("{PLANT} export {format} -o ring.xml"));
        folder.json("import ring.xml -o again.toml");
        assert_eq!(start_up(&folder, "again.toml"), start_up(&folder, "machine.toml"), "{format}");
    }
    // A device's file has no cycle.
    let folder = plant(&[SERVO], &MACHINE.replace("2ms", "1ms"));
    folder.json(&format!("{PLANT} export ros2 -o ros"));
    folder.json("import ros/00_axis0.yaml -o again.toml");
    assert_eq!(start_up(&folder, "again.toml"), start_up(&folder, "machine.toml"));
}

#[test]
fn lcec_pins_have_names_and_scales_that_come_back() {
    let folder = scaled_plant();
    folder.json(&format!("{PLANT} export lcec -o ring.xml"));
    let file = read(&folder, "ring.xml");
    let file = Document::parse(&file).unwrap();
    let scale = |pin| {
        let entry = file.descendants().find(|it| it.attribute("halPin") == Some(pin)).expect(pin);
        ["scale", "offset"].map(|key| entry.attribute(key).map_or(0.0, |it| it.parse().unwrap()))
    };
    // An input is raw * scale + offset, and an output is sent as (pin + offset) * scale.
    assert_eq!([scale("pressure"), scale("valve")], [[0.01, 1.0], [1250.0, -4.0]]);
    assert_eq!(scale("lift-target-position"), [10240.0, 0.0]);

    folder.json("import ring.xml -o again.toml");
    let reply = folder.json(&format!("{PLANT} -c again.toml io write valve=12"));
    assert_eq!(reply["channels"][0]["raw"], 10_000);
}

#[test]
fn ros2_files_have_si_scales_and_the_interfaces_that_their_description_names() {
    let folder = scaled_plant();
    let reply = folder.json(&format!("{PLANT} export ros2 -o ros"));
    assert_eq!(reply["skipped"].as_array().unwrap().len(), 2, "{reply}");
    let description = read(&folder, "ros/ros2_control.urdf");
    let description = Document::parse(&description).unwrap();
    let mut channels = Vec::new();
    for module in description.descendants().filter(|it| it.has_tag_name("ec_module")) {
        let path = module.children().find(|it| it.attribute("name") == Some("slave_config"));
        let file = read(&folder, path.unwrap().text().unwrap()).replace(".nan", "null");
        let file: Value = serde_saphyr::from_str(&file).unwrap();
        for (side, key) in [("rpdo", "command_interface"), ("tpdo", "state_interface")] {
            let pdos = file[side].as_array().into_iter().flatten();
            let named = pdos.flat_map(|pdo| pdo["channels"].as_array().unwrap().clone());
            let named = Vec::from_iter(named.filter(|it| it[key].is_string()));
            let declared = all(module.parent().unwrap(), key);
            assert!(
                declared
                    .iter()
                    .map(|it| it.attribute("name"))
                    .eq(named.iter().map(|it| it[key].as_str()))
            );
            channels.extend(named.iter().map(|it| json!([it[key], it["factor"], it["offset"]])));
        }
    }
    for due in [
        json!(["position", 10_240_000.0, null]),
        json!(["pressure", 0.01, 1.0]),
        json!(["valve", 1250.0, -5000.0]),
    ] {
        assert!(channels.contains(&due), "{due} is not in {channels:?}");
    }
}

#[test]
fn names_stay_text_and_what_a_format_lacks_is_told() {
    let folder = scaled_plant();
    let reply = folder.json(&format!("{PLANT} export eni -o ring.xml"));
    assert_mentions(&reply["skipped"], &["scale of pressure", "scale of axis lift"]);
    let eni = read(&folder, "ring.xml");
    assert_mentions(&eni, &["Not in this file: device 1 (AI): the scale of pressure"]);
    let name = format!("ODD.{ODD_NAME}.{ODD_NAME}");
    assert!(Document::parse(&eni).unwrap().descendants().any(|it| it.text() == Some(&name)));

    folder.json("import ring.xml -o again.toml --bench again.bench.toml");
    let entries = &folder.json("--sim=again.bench.toml pdo list -p 5")["devices"][0]["entries"];
    assert_eq!(column(entries, "name"), json!([ODD_NAME]));
}

/// The calls of the IgH export, declared by us and printing what they are given.
const ECRT: &str = include_str!("ecrt.h");

#[test]
fn the_igh_export_compiles_cleanly_and_asks_for_the_rings_configuration() {
    let folder = scaled_plant();
    folder.json(&format!("{PLANT} export igh -o ring.h"));
    folder.write("ecrt.h", ECRT).write(
        "main.c",
        "#include \"ring.h\"\nint main(void) { struct ring ring; int failed = ring_set_up(0, 0, &ring);\n\
         printf(\"pressure at %u\\n\", ring.d1_pressure.offset); return failed; }\n",
    );
    // Rust links with this compiler, so every machine has it.
    let mut compiler = Command::new("cc");
    compiler.args("-std=c99 -Wall -Wextra -Werror -pedantic -I. main.c".split(' '));
    let built = compiler.current_dir(folder.path("")).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let run = crate::support::Run::from(Command::new(folder.path("a.out")).output().unwrap());
    assert_mentions(
        run.exits(0).stdout,
        &[
            "device 0 0EC47C71 00000402\nsdo 6065:0 09030000\n",
            "sm 2: 1600 6040:0/16 6060:0/8 0000:0/8 607A:0/32\nsm 3: 1A00 6041:0/16 6064:0/32\n",
            "dc 0300 2000000\n",
            "sdo F030:2 02000000\nsdo F030:0 02\n",
            "idn 2@0 in 2: 208 of 2 bytes\nidn 16@1 in 2: 4 of 8 bytes\n",
            "idn 100@1 in 4: 7 of 4 bytes\n",
            "pressure at 305\n",
        ],
    );
}
