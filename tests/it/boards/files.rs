//! Board files, and the configurations in images and ESI files.

use std::fs;

use ecatctl::sim::{BoardFault, Fault};
use serde_json::json;

use super::{DEMO_FILE, HEAD, Lab};
use crate::support::{Workspace, assert_mentions};

/// The category 1 of `file`, and that of a board which is built from its description.
fn round_trip(folder: &Workspace, file: &str) -> [serde_json::Value; 2] {
    let described = folder.run(&format!("mfc show {file} --toml")).exits(0).stdout;
    folder.write("again.toml", described).run("mfc build again.toml").exits(0);
    [file, "again.bin"].map(|file| folder.json(&format!("mfc show {file}")))
}

#[test]
#[ignore = "needs the corpus"]
fn the_real_breakout_board_decodes_and_builds_again_to_the_same_bytes() {
    let esi =
        fs::read_to_string(crate::formats::corpus::corpus("esi/trinamic/TMC8462-BOB_GPIO.xml"))
            .unwrap();
    let folder = Workspace::new();
    folder.write("bob.xml", &esi);
    let [real, again] = round_trip(&folder, "bob.xml");
    let data = esi.split_once("<Data>").unwrap().1.split_once('<').unwrap().0;
    assert_eq!((again["hex"].as_str().unwrap(), data.len()), (data, 4 * 0x2F));
    let list = |key: &str, fields: [&str; 2]| -> Vec<_> {
        real[key]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| json!(fields.map(|field| &it[field])))
            .collect()
    };
    assert_eq!(json!(list("pins", ["pin", "signal"])), json!([["io0", "out0"], ["io1", "in1"]]));
    let registers = json!([["GPO", 0x1000], ["GPIO_CONFIG", 0x1004], ["GPI", 0x1100]]);
    assert_eq!(json!(list("registers", ["name", "address"])), registers);

    let lab = Lab::new(
        folder,
        "[[device]]\nkind = \"tmc8462\"\nesi = \"bob.xml\"\nboard.jumpers = [[0, 1]]",
        "",
    );
    assert_eq!(lab.op("mfc.gpio", json!({"set": {"out0": true}}))["pins"][1]["high"], true);
}

#[test]
fn every_setting_reaches_its_bits_and_survives_a_round_trip() {
    let board = r#"
        [pins]
        MFCIO00 = "spi.sck"
        io1 = "step1"
        io2 = "pwm2.low"
        io3 = "out5"
        io4 = "i2c.scl"
        io5 = "i2c.sda"
        MFC_HV0 = "encoder.a"
        hv1 = "encoder.b"
        [high_voltage]
        slow = ["hv0", "hv3"]
        weak_low = ["hv7"]
        differential = ["hv0", "hv4"]
        [regulator]
        fixed = { frequency = "1MHz", gain = "150%" }
        adjustable = { damping = "200%", enabled = false }
        [memory]
        outputs = 0x2000
        inputs = 0x1004
        [encoder]
        scale = -1.5
        index_active_low = true
        [spi]
        mode = 3
        clock = "3.125MHz"
        [i2c]
        clock = "400kHz"
        [step]
        pulse = "1us"
        invert_step = [1]
        [pwm]
        frequency = "50kHz"
        dead_time = "2us"
        invert_low = true
        [gpio]
        idle_high = ["out5"]
        [watchdog]
        time = "20ms"
        [registers]
        enc_latch = "off"
        X_ENC = "sync0"
        [start]
        SPI_LENGTH = 19
    "#;
    let folder = Workspace::new();
    folder.write("b.toml", format!("{HEAD}{board}")).run("mfc build b.toml").exits(0);
    let [built, again] = round_trip(&folder, "b.xml");
    assert_eq!(built, again);
    let pins = "0a15243c1112".to_owned() + "00".repeat(10).as_str() + "0406000000000000";
    let start = format!("{pins}0900800307a000200410161600111600");
    assert_eq!(built["hex"].as_str().unwrap()[..start.len()], start);
    let registers = built["registers"].as_array().unwrap();
    for (name, start) in [
        ("ENC_MODE", 0x58u64),
        ("ENC_CONST", 0xFFFE_8000),
        ("SPI_CONF", 0x0760),
        ("SPI_LENGTH", 19),
        ("SPI_TIME", 2),
        ("I2C_TIMEBASE", 3),
        ("SD_STEPLENGTH", 0x0018_0018_0018),
        ("SD_CFG", 0x0400),
        ("PWM_CFG", 0xC8C8_0100_0000_07CF),
        ("GPO", 0x0020_0020),
        ("WD_TIME", 500_000),
        ("WD_OUT_MASK_POL", 0x0E_0000_000E),
        ("WD_OE_POL", 0x0E),
    ] {
        assert_eq!(
            registers.iter().find(|it| it["name"] == name).unwrap()["start"],
            start,
            "{name}"
        );
    }
}

#[test]
fn a_board_that_would_not_work_or_not_be_safe_is_refused() {
    let folder = Workspace::new();
    for (text, cause) in [
        ("pins = { hv0 = 'in0', io16 = 'in1' }", "b.toml:4: hv0 already carries in0"),
        ("pins = { io0 = 'in0', io1 = 'in0' }", "in0 is on both io0 and io1"),
        ("pins.io0 = 'spi.sclk'", "did you mean `spi.sck`?"),
        ("pins.io0 = 'encoder.a'", "without a pin for encoder.b"),
        ("pins.hv0 = 'dac'", "too slow"),
        ("pins.hv3 = 'in0'\nhigh_voltage.differential = ['hv0']", "hv3 cannot carry in0"),
        ("high_voltage.slow = ['io0']", "only hv0 to hv7"),
        ("pins = { io0 = 'in0', io1 = 'out0' }\nmemory.inputs = 0x1010", "overlap"),
        ("pins.io0 = 'in0'\nmemory.inputs = 0x4FFC", "outside the RAM"),
        ("pins.io0 = 'in0'\nmemory.category_words = 20", "category words"),
        ("pins.io0 = 'step0'", "step0 on io0 has no watchdog"),
        (
            "pins.io0 = 'pwm1.low'\nwatchdog = {}\nstart.WD_TIME = 0",
            "pwm1.low on io0 has no watchdog",
        ),
        ("pins.io0 = 'step0'\nwatchdog = {}\nstart.SD_CH0_STEPRATE = 5", "start by itself"),
        ("pins = { io0 = 'pwm0.low', io1 = 'pwm0.high' }\npwm.dead_time = '0ns'", "dead time"),
        ("pwm.frequency = '20kHz'", "b.toml:4: the chip takes 24.415kHz to 50000kHz"),
        ("spi.clock = '7MHz'", "to 6250kHz"),
        ("regulator.fixed.frequency = '300kHz'", "one of 250kHz, 125kHz"),
        ("regulator.fixed.enabled = false", "only the adjustable"),
        ("registers.X_ENC_WRITE = 'always'", "pin the encoder's count"),
        ("registers.SPI_TX_DATA = 'end-of-frame'", "sent again with every frame"),
        ("start.DAC_VAL = 70000", "does not fit the 16 bits"),
    ] {
        folder.write("b.toml", format!("{HEAD}{text}"));
        assert_mentions(&folder.failure("mfc build b.toml", 2)["message"], &[cause]);
    }
    folder.write("b.toml", format!("{HEAD}regulator.adjustable.overcurrent_protection = false"));
    assert_mentions(folder.failure("mfc build b.toml", 1), &["overcurrent", "--force"]);
    assert!(!folder.path("b.xml").exists() && !folder.path("b.bin").exists());
    folder.run("mfc build b.toml --force").exits(0);
}

#[test]
fn the_shipped_esi_files_are_what_the_example_boards_build() {
    let (folder, root) = (Workspace::new(), env!("CARGO_MANIFEST_DIR"));
    for name in ["tmc8462", "tmc8462-tamagawa"] {
        folder.write("b.toml", fs::read(format!("{root}/examples/{name}.board.toml")).unwrap());
        folder.run("mfc build b.toml").exits(0);
        let shipped = fs::read_to_string(format!("{root}/esi/{name}.xml")).unwrap();
        assert_eq!(fs::read_to_string(folder.path("b.xml")).unwrap(), shipped);
    }
}

#[test]
fn a_blank_board_goes_from_its_board_file_to_counting_encoder_pulses() {
    let blank =
        "[[device]]\nkind = \"tmc8462\"\neeprom.erased = true\nboard.encoder.pins = [16, 17, 18]";
    let lab = Lab::new(Workspace::new(), blank, "");
    assert_mentions(lab.refused("mfc.show", json!({})), &["has no MFC configuration", "mfc build"]);
    lab.folder.write("b.toml", DEMO_FILE).run("mfc build b.toml").exits(0);
    let options = json!({"confirm": "yes", "backup_dir": lab.folder.path("backups")});
    lab.op("sii.write", json!({"image": {"path": lab.folder.path("b.bin")}, "options": options}));
    assert_mentions(lab.refused("encoder.read", json!({})), &["power-cycle"]);

    lab.inject(Fault::PowerCycle { device: 0 });
    let lab = lab.after_a_kill(500_000_000).held();
    for (turn, count) in [(1234, 1234), (-2000, -766)] {
        lab.upset(BoardFault::TurnEncoder(turn));
        lab.sleep("5ms");
        assert_eq!(lab.encoder()["position"], count);
    }
}

#[test]
fn a_board_is_not_started_with_a_layout_that_it_has_not_loaded() {
    let lab = Lab::with_board("pins.io0 = 'out0'");
    lab.folder.write("c.toml", format!("{HEAD}pins.io0 = 'dac'")).run("mfc build c.toml").exits(0);
    let options = json!({"confirm": "yes", "backup_dir": lab.folder.path("backups")});
    lab.op("sii.write", json!({"image": {"path": lab.folder.path("c.xml")}, "options": options}));
    assert_mentions(lab.refused("mfc.dac", json!({"level": 1})), &["switch the board off and on"]);
}
