//! The absolute encoder behind a TMC8100, and encoders as an axis's own.

use ecatctl::sim::{BoardFault, Fault, TamagawaFault, TamagawaTruth, Tmc8100State};
use serde_json::json;

use super::Lab;
use crate::support::{Workspace, assert_mentions, ecatctl, json};

/// Three words at address 0, and one at the last address.
const FIRMWARE: &str = ":060000003412CDAB01003B\n:020FFE00EFBE44\n:00000001FF\n";
const ENCODER: &str = "[encoder.table]\ntype = \"tamagawa\"\n";
const SELF_LOADING: &str = "firmware = \"f.hex\"\nreset = 0\n";

impl Lab {
    /// A board whose TMC8100 has these bench keys, and whose encoder these machine-file keys.
    fn tamagawa(chip: &str, keys: &str) -> Self {
        let folder = Workspace::new();
        folder.write("f.hex", FIRMWARE);
        let board = format!("[[device]]\nkind = \"tamagawa\"\n[device.board.tmc8100]\n{chip}");
        Self::new(folder, &board, &format!("{ENCODER}{keys}"))
    }

    fn absolute(&self) -> TamagawaTruth {
        self.truth().tamagawa.unwrap()
    }

    fn upset_encoder(&self, fault: TamagawaFault) {
        self.upset(BoardFault::Tamagawa(fault));
    }

    #[track_caller]
    fn assert_unreadable(&self, cause: &str) {
        assert_mentions(self.refused("encoder.read", json!({})), &[cause]);
    }
}

#[test]
fn the_application_notes_run_reads_89958_and_is_flagged() {
    let reading = &json("--sim=tamagawa encoder read")["encoders"][0];
    assert_eq!(
        [&reading["position"], &reading["single_turn"], &reading["status"]],
        [89958, 89958, 0x20]
    );
    assert_mentions(&reading["alarms"], &["encoder error", "battery error"]);
    assert_mentions(
        ecatctl("--sim=tamagawa encoder read").stdout,
        &["247.077 deg", "battery error"],
    );
    assert_mentions(
        ecatctl("--sim=tamagawa encoder watch -n 1 --csv").stdout,
        &[",89958,89958,0,"],
    );
}

#[test]
fn each_reset_changes_only_what_it_names() {
    let lab = Lab::tamagawa(
        "running = true\nencoder = { single_turn = 89958, multi_turn = 3, alarms = 0x40 }",
        "",
    );
    assert_eq!(lab.encoder()["position"], 3 * 131_072 + 89958);
    for (what, after) in
        [("errors", (89958, 3, 0)), ("single_turn", (0, 3, 0)), ("multi_turn", (0, 0, 0))]
    {
        let reply = lab.op("encoder.reset", json!({"what": what}));
        let truth = lab.absolute();
        assert_eq!((truth.single_turn, truth.multi_turn, truth.alarms), after, "{what}");
        assert_eq!(reply["encoders"][0]["alarms"], json!([]));
    }
    lab.upset_encoder(TamagawaFault::Turn(-10));
    assert_eq!(lab.encoder()["position"], -10);
    lab.upset_encoder(TamagawaFault::Spin(0.5));
    assert_mentions(lab.refused("encoder.reset", json!({"what": "single_turn"})), &["is turning"]);
}

#[test]
fn what_cannot_be_undone_is_confirmed() {
    for line in ["reset single-turn", "reset multi-turn", "eeprom write 3 0x55"] {
        assert_mentions(
            ecatctl(&format!("--sim=tamagawa encoder {line}")).exits(2).stderr,
            &["add -y"],
        );
        ecatctl(&format!("--sim=tamagawa encoder {line} -y")).exits(0);
    }
    ecatctl("--sim=tamagawa encoder reset errors").exits(0);
}

#[test]
fn missing_firmware_says_so_and_is_then_loaded() {
    let lab = Lab::tamagawa("encoder.single_turn = 7", "");
    lab.assert_unreadable("has no firmware");
    let load = json!({"firmware": lab.folder.path("f.hex")});
    assert_eq!(lab.op("encoder.load", load.clone())["words"], 4);
    let truth = lab.absolute();
    assert_eq!((&truth.program[..3], truth.program[2047]), (&[0x1234, 0xABCD, 1][..], 0xBEEF));
    assert_eq!(lab.encoder()["position"], 7);
    assert_mentions(lab.refused("encoder.load", load), &["only a reset"]);
}

#[test]
fn the_machine_files_firmware_is_loaded_whenever_it_is_needed() {
    let lab = Lab::tamagawa("encoder.single_turn = 7", SELF_LOADING).held();
    assert_eq!(lab.encoder()["position"], 7);
    lab.upset_encoder(TamagawaFault::Unplug);
    lab.assert_unreadable("no encoder answers");
    lab.upset_encoder(TamagawaFault::Plug);
    assert_eq!(lab.encoder()["position"], 7);
    lab.op("mfc.gpio", json!({"set": {"out0": false}, "duration": "5ms"}));
    assert_eq!(lab.absolute().state, Tmc8100State::Bootloader);
    assert_eq!(lab.encoder()["position"], 7);
}

#[test]
fn a_missing_encoder_another_firmware_and_wrong_settings_each_say_so() {
    Lab::tamagawa("running = true\nencoder.unplugged = true", "")
        .assert_unreadable("no encoder answers");
    Lab::tamagawa("protocol = \"BISS\"", SELF_LOADING).assert_unreadable("\"BISS\"");
    Lab::tamagawa("", "firmware = \"gone.hex\"").assert_unreadable("gone.hex");
    Lab::tamagawa("running = true", "spi_mode = 1").assert_unreadable("`spi_mode`");
    let wide = "running = true\nencoder = { single_turn_bits = 23, single_turn = 200000 }";
    Lab::tamagawa(wide, "").assert_unreadable("`single_turn_bits`");
}

#[test]
fn a_damaged_reply_is_never_a_position() {
    let lab = Lab::built_in("tamagawa");
    lab.upset_encoder(TamagawaFault::DamageReplies(2));
    assert_eq!(lab.encoder()["position"], 89958);
    lab.upset_encoder(TamagawaFault::DamageReplies(100));
    lab.assert_unreadable("CRC");
}

#[test]
fn loading_and_reading_get_through_a_bad_cable() {
    let lab = Lab::tamagawa("encoder.single_turn = 7", SELF_LOADING).held();
    lab.inject(Fault::BadCable { device: 0, every: 23 });
    (0..10).for_each(|_| assert_eq!(lab.encoder()["position"], 7));
}

#[test]
fn the_eeprom_is_written_byte_by_byte_and_tells_what_it_held() {
    let lab = Lab::built_in("tamagawa");
    let before = lab.op("encoder.eeprom.read", json!({"address": 126}));
    let reply = lab.op("encoder.eeprom.write", json!({"address": 126, "data": "12 34"}));
    assert_eq!(
        (&reply["previous"], &lab.absolute().eeprom[126..]),
        (&before["hex"], &[0x12, 0x34][..])
    );
    assert_eq!(lab.op("encoder.eeprom.read", json!({"address": 127}))["hex"], "34");
    assert_mentions(
        lab.refused("encoder.eeprom.write", json!({"address": 127, "data": "0000"})),
        &["0 to 127"],
    );
}

#[test]
fn an_axis_and_a_script_read_an_encoder_on_a_board_like_any_other() {
    let devices = "[[device]]\nkind = \"tmcm3213\"\n[[device]]\nkind = \"tamagawa\"\n\
        board.tmc8100 = { running = true, encoder.single_turn = 65536 }\n\
        [[device]]\nkind = \"tmc8462\"\nboard.encoder.counts = 4096";
    let machine = format!(
        "{ENCODER}position = 1\n[axis.0]\nname = \"x\"\nencoder = \"table\"\ntravel_per_rev = \"5mm\""
    );
    let lab = Lab::new(Workspace::new(), devices, &machine);
    let all = lab.op("encoder.read", json!({}));
    let [x, abn] = [0, 1].map(|at| &all["encoders"][at]);
    assert_eq!(
        json!([x["name"], x["scaled_position"], x["difference"], abn["name"]]),
        json!(["x", 2.5, -25600, "abn"])
    );
    let status =
        |lab: &Lab| lab.op("axis.status", json!({}))["axes"][0]["board_encoder"]["position"].take();
    assert_eq!(status(&lab), json!(null));
    let lab = lab.held();
    assert_eq!(status(&lab), 65536);
    let script = "test(\"reads\", || { assert_eq(axis(0).encoder(), 65536); assert_eq(encoder(\"abn\"), 0); });";
    lab.folder.write("t.rhai", script).run("--sim=bench.toml test run t.rhai").exits(0);
}

#[test]
fn mistakes_in_the_machine_file_are_named() {
    let folder = Workspace::new();
    for (text, cause) in [
        ("[encoder.a]", "machine.toml:1: in [encoder.a], `type` must be"),
        ("encoder.a = { type = 'abn', reset = 0 }", "`reset` is for a Tamagawa encoder"),
        ("encoder.a = { type = 'tamagawa', single_turn_bits = 32 }", "must be 1 to 24"),
        ("encoder.tabel.type = 'abn'", "no encoder or axis `table`"),
        ("axis.0.encoder = 'a'", "needs a table [encoder.a]"),
        ("axis.0.name = 'A'\nencoder.a.type = 'abn'", "already that of an encoder"),
    ] {
        folder.write("machine.toml", text);
        assert_mentions(
            &folder.failure("--sim=tamagawa encoder read table", 2)["message"],
            &[cause],
        );
    }
    folder.write("machine.toml", include_str!("../../../examples/tamagawa.machine.toml"));
    assert_eq!(folder.json("--sim=tamagawa encoder read table")["encoders"][0]["position"], 89958);
}

#[test]
fn the_example_board_speaks_mode_3_and_files_for_mode_0_still_work() {
    for (chip, keys) in [("spi_mode = 3", ""), ("spi_mode = 0", ""), ("", "spi_mode = 0")] {
        let lab = Lab::tamagawa(&format!("running = true\nencoder.single_turn = 7\n{chip}"), keys);
        assert_eq!(lab.encoder()["position"], 7, "{chip}{keys}");
    }
    Lab::tamagawa("running = true\nspi_mode = 3", "spi_mode = 0").assert_unreadable("`spi_mode`");
    let folder = Workspace::new();
    let board = include_str!("../../../examples/tmc8462-tamagawa.board.toml");
    folder.write("b.toml", board.replace("mode = 3", "mode = 0")).run("mfc build b.toml").exits(0);
    let bench = "[[device]]\nkind = 'tamagawa'\nesi = 'b.xml'\n\
        board.tmc8100 = { running = true, encoder.single_turn = 7 }";
    assert_eq!(Lab::new(folder, bench, ENCODER).encoder()["position"], 7);
}

#[test]
fn it_gives_a_stepper_its_zero_unless_it_has_an_alarm() {
    for alarms in [0, 0x40] {
        let devices = format!(
            "[[device]]\nkind = 'tmcm3213'\n[[device]]\nkind = 'tamagawa'\nboard.tmc8100 = \
             {{ running = true, encoder = {{ single_turn = 65536, multi_turn = 3, alarms = {alarms} }} }}"
        );
        let machine = format!(
            "{ENCODER}[axis.0]\nencoder = 'table'\nzero_offset = 393216\ncurrent = 200\n\
             limit_switches = 'none'\nspeed = 256000\nacceleration = 2560000"
        );
        let lab = Lab::new(Workspace::new(), &devices, &machine);
        let moved = lab.attempt("axis.move", json!({"targets": [{"axis": 0, "position": 0}]}));
        assert_eq!(moved.is_ok(), alarms == 0, "{moved:?}");
        assert_eq!(lab.bench.axes()[0].position, if alarms == 0 { -25_600 } else { 0 });
    }
}
