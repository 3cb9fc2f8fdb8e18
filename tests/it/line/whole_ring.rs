//! The commands with `--all`.

use serde_json::json;

use super::*;
use crate::support::assert_mentions;

const SERVO: &str = "[[device]]\nkind = 'servo'\n";
const HEX: &str = ":020000003412B8\n:00000001FF\n";

fn ring(devices: &str) -> Workspace {
    let folder = Workspace::new();
    folder.write("b.toml", devices).write("new.bin", "TMCM-3213 V1.11");
    folder
}

fn each(reply: &Value, pointer: &str) -> Value {
    let devices = reply["devices"].as_array().unwrap().iter();
    devices.map(|device| device.pointer(pointer).cloned().unwrap_or_default()).collect()
}

#[test]
fn every_eeprom_is_verified_and_a_bad_one_hides_no_other() {
    let folder = ring(&format!(
        "{SERVO}{}",
        modules(&["eeprom.serial = 4", BLANK, "eeprom.fault = 'absent'", ""])
    ));
    folder.run("--sim=b.toml -p 4 sii read -o good.bin").exits(0);
    let run = folder.run("--sim=b.toml sii verify good.bin --all --json").exits(1);
    assert_eq!(each(&run.json(), "/equal"), json!([true, false, null, true]));
    assert_eq!(each(&run.json(), "/position"), json!([1, 2, 3, 4]));
    assert_mentions(run.stderr, &["1 of 5 devices are other products"]);
    let text = folder.run("--sim=b.toml sii verify good.bin --all").exits(1).stdout;
    assert_mentions(text, &["device 1 (TMCM-3213): no difference", "device 3 FAILED"]);
}

#[test]
fn an_object_is_read_from_every_device() {
    let folder = ring(&modules(&["drive.firmware = '1.07'", "quirks.mute = true", ""]));
    let reply = folder.run("--sim=b.toml sdo read 0x100A --all --json").exits(1).json();
    assert_eq!(each(&reply, "/value"), json!(["1.07", null, "1.09"]));
    assert_eq!(reply["devices"][1]["error"]["kind"], "timeout");
    let reply = folder.json("--sim=mixed sdo read statusword --axis 0 -p 5 --all");
    assert_eq!(each(&reply, "/index"), json!([0x6041]));
}

#[test]
fn firmware_goes_to_one_product_and_must_give_its_version() {
    let folder = ring(&format!("{SERVO}{}", modules(&["", "drive.firmware = '1.11'", ""])));
    let update = "--sim=b.toml -y firmware update new.bin --all";
    assert_mentions(folder.failure(update, 2), &["several products", "0x00000C8D", "--product"]);
    assert_mentions(
        folder.failure(&format!("{update} --product 0xC8D --vendor 1"), 2),
        &["that product"],
    );
    let reply = folder.json(&format!("{update} --product 0xC8D --expect-version 1.11"));
    assert_eq!(each(&reply, "/position"), json!([1, 2, 3]));
    assert_eq!(each(&reply, "/skipped"), json!([false, true, false]));
    assert_eq!(each(&reply, "/after/version"), json!(["1.11", "1.11", "1.11"]));
    let run = folder.run(&format!("{update} --device tmcm-3213 --expect-version 1.1")).exits(1);
    assert_eq!(run.stdout.matches("is `1.11`, not `1.1`").count(), 3);
    assert_mentions(
        folder.failure("--sim=b.toml firmware update new.bin --all --product 0xC8D", 2),
        &["at 1, 2, 3", "-y"],
    );
    assert_eq!(
        folder.json("--sim=b.toml -p 2 firmware update new.bin --expect-version 1.11")["skipped"],
        true
    );
}

#[test]
fn many_devices_take_hardly_more_of_the_rings_time_than_one() {
    let folder = ring("");
    let image = concat!(env!("CARGO_MANIFEST_DIR"), "/esi/tmcm-3213.xml");
    folder.write("new.bin", "TMCM-3213 V1.11".repeat(100));
    let time = |count: usize| {
        let bench = bench(&[&format!("count = {count}")]);
        let session = Session::open(Target::Bench(bench.clone())).unwrap();
        let dumps = folder.path(&format!("dumps-{count}"));
        for (operation, request) in [
            ("sii.verify_all", json!({"image": {"path": image}})),
            ("firmware.update_all", json!({"transfer": {"path": folder.path("new.bin")}})),
            ("param.dump_all", json!({"folder": dumps})),
            ("param.load_all", json!({"files": {"folder": dumps}})),
        ] {
            let reply = session.run_json(operation, request, &Call::default()).unwrap();
            assert_eq!(each(&reply, "/error"), json!(vec![Value::Null; count]));
        }
        bench.now_ns()
    };
    assert!(time(8) < 2 * time(1));
}

#[test]
fn a_folder_puts_a_replaced_drive_back_in_service() {
    let drives = |serials: [u32; 2]| {
        format!(
            "[[device]]\nkind = 'coupler'\n{}",
            String::from_iter(serials.map(|it| format!("{SERVO}eeprom.serial = {it}\n")))
        )
    };
    let folder = ring(&drives([11, 12]));
    let serve = || {
        let mut server = folder.spawn("--sim=b.toml serve");
        server.line();
        server
    };
    let server = serve();
    folder.run("-p 2 sdo write 0x6081 777").exits(0);
    folder.run("param dump --all -o backup").exits(0);
    folder.run("param diff --all backup").exits(0);
    drop(server);

    folder.write("b.toml", drives([11, 99]));
    let server = serve();
    assert_mentions(
        folder.run("param diff --all backup").exits(1).stdout,
        &["device 1: 0 of", "device 2: 1 of", "777"],
    );
    assert_eq!(
        each(&folder.json("param load --all backup"), "/differences/0/file"),
        json!([null, 777])
    );
    assert_eq!(each(&folder.json("sdo read 0x6081 --all"), "/value")[1], 777);
    drop(server);

    folder.write("b.toml", drives([12, 11]));
    assert_mentions(
        folder.run("--sim=b.toml param load --all backup").exits(1).stdout,
        &["that is now device 2"],
    );
    folder.run("--sim=b.toml param load --all backup --force").exits(0);
    folder.write("b.toml", format!("[[device]]\nkind = 'coupler'\n{MODULE}"));
    let text = folder.run("--sim=b.toml param load --all backup").exits(1).stdout;
    assert_mentions(text, &["is not the product", "device 2, which is not on the ring"]);
    fs::copy(folder.path("backup/device-1.toml"), folder.path("backup/old.toml")).unwrap();
    assert_mentions(
        folder.failure("--sim=b.toml param load --all backup", 2),
        &["both for device 1"],
    );
}

#[test]
fn every_boards_encoder_is_loaded() {
    let folder = ring(&format!("{MODULE}[[device]]\nkind = 'tamagawa'\ncount = 2\n"));
    let reply = folder.write("t.hex", HEX).json("--sim=b.toml encoder load t.hex --all");
    assert_eq!((each(&reply, "/position"), each(&reply, "/words")), (json!([1, 2]), json!([1, 1])));
    folder
        .write("machine.toml", "[encoder.a]\ntype = 'tamagawa'\nposition = 2\nfirmware = 't.hex'");
    assert_eq!(each(&folder.json("--sim=b.toml encoder load --all"), "/position"), json!([2]));
}

#[test]
fn encoders_are_those_of_the_device_that_is_named() {
    let folder = Workspace::new();
    let names = |line: &str| {
        Vec::from_iter(
            folder.json(line)["encoders"].as_array().unwrap().iter().map(|it| it["axis"].clone()),
        )
    };
    assert_eq!(names("--sim=mixed encoder read -p 4"), [0]);
    assert_eq!(names("--sim=mixed encoder read -p 5"), [1, 2, 3]);
    for (line, words) in [
        ("--sim=mixed encoder read -p 9", "no device at position 9"),
        ("--sim=tmc8462 encoder read -p 9", "no device at position 9"),
        ("--sim=mixed encoder read -p 1", "device 1 has no such encoder"),
        ("--sim=mixed encoder read x -p 4", "device 4 has no such encoder"),
        ("--sim=mixed encoder latch x -p 4", "device 4 has no such encoder"),
        ("--sim=mixed encoder check x -p 4 -y", "is on device 5"),
    ] {
        assert_mentions(folder.failure(line, 2), &[words]);
    }
    assert_mentions(folder.run("--sim doctor -p 9").stderr, &["no effect"]);
}
