//! Serial numbers from `sii write`, and a board's way back from a cut write.

use ecatctl::sim::EepromFault;
use serde_json::json;

use super::*;
use crate::support::assert_mentions;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn run(folder: &Workspace, bench: &Bench, operation: &str, mut request: Value) -> Result<Value> {
    request["options"]["confirm"] = "yes".into();
    request["options"]["backup_dir"] = json!(folder.path("backups"));
    Session::open(Target::Bench(bench.clone()))?.run_json(operation, request, &Call::default())
}

fn boards(keys: &[&str]) -> Bench {
    Bench::from_toml(&modules(keys).replace("tmcm3213", "tmc8462")).unwrap()
}

fn write(folder: &Workspace, bench: &Bench, mut request: Value) -> Result<Vec<u32>> {
    request["image"]["path"] = format!("{ROOT}/esi/tmc8462.xml").into();
    run(folder, bench, "sii.write", request).map(|_| ids(bench).iter().map(|it| it.1).collect())
}

#[test]
fn a_number_from_elsewhere_is_kept_and_never_handed_out() {
    let (folder, batch) = (Workspace::new(), json!({"all": true, "serial": 1000}));
    let panel =
        boards(&["", "eeprom.serial = 5000", "eeprom.serial = 1000", "eeprom.serial = 5000"]);
    let mut request = batch.clone();
    request["image"]["path"] = format!("{ROOT}/esi/tmc8462.xml").into();
    let first = run(&folder, &panel, "sii.write", request).unwrap();
    assert_mentions(&first["devices"][1], &["keeps serial 5000"]);
    for _ in 0..2 {
        assert_eq!(write(&folder, &panel, batch.clone()).unwrap(), [1001, 5000, 1000, 1002]);
    }
    assert_eq!(
        write(&folder, &boards(&["", ""]), json!({"all": true, "serial": 4999})).unwrap(),
        [4999, 5001]
    );
    let anew = json!({"all": true, "serial": 1000, "renumber": true});
    for _ in 0..2 {
        assert_eq!(write(&folder, &panel, anew.clone()).unwrap(), [1001, 1003, 1004, 1002]);
    }
}

#[test]
fn one_number_goes_to_a_second_board_only_by_force() {
    let (folder, first, second) = (Workspace::new(), boards(&[""]), boards(&[""]));
    first.inject(Fault::Eeprom { device: 0, fault: EepromFault::WriteProtected }).unwrap();
    write(&folder, &first, json!({"serial": 7})).unwrap_err();
    first.inject(Fault::Eeprom { device: 0, fault: EepromFault::None }).unwrap();
    for _ in 0..2 {
        assert_eq!(write(&folder, &first, json!({"serial": 7})).unwrap(), [7]);
    }
    assert_mentions(
        write(&folder, &second, json!({"serial": 7})).unwrap_err(),
        &["already in", "--force"],
    );
    assert_eq!(ids(&second), [(0, 0)]);
    assert_eq!(
        write(&folder, &second, json!({"serial": 7, "options": {"force": true}})).unwrap(),
        [7]
    );
}

#[test]
fn stations_that_share_a_log_share_no_number() {
    let shared = Workspace::new();
    let station = || {
        let (own, request) =
            (Workspace::new(), json!({"all": true, "serial": 1, "log": shared.path("log.csv")}));
        Vec::from_iter(
            (0..3).flat_map(|_| write(&own, &boards(&["", ""]), request.clone()).unwrap()),
        )
    };
    let mut given = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(station)).map(|it| it.join().unwrap()).concat()
    });
    given.sort_unstable();
    assert_eq!(given, Vec::from_iter(1..=24));
}

#[test]
fn a_log_in_utf_16_is_not_spoilt() {
    let folder = Workspace::new();
    let log = Vec::from_iter("\u{FEFF}time\r\n".encode_utf16().flat_map(u16::to_le_bytes));
    let request = json!({"serial": 1, "log": folder.write("log.csv", &log).path("log.csv")});
    assert_mentions(write(&folder, &boards(&[""]), request).unwrap_err(), &["save it as UTF-8"]);
    assert_eq!(fs::read(folder.path("log.csv")).unwrap(), log);
}

#[test]
fn a_new_leading_category_cut_at_any_word_is_undone_or_finished() {
    let folder = Workspace::new();
    let board = fs::read_to_string(format!("{ROOT}/examples/tmc8462.board.toml")).unwrap();
    let moved = board
        .replace("io6 = \"step0\"", "io6 = \"dir0\"")
        .replace("io7 = \"dir0\"", "io7 = \"step0\"");
    folder.write(
        "new.toml",
        moved
            .replace("io14 = \"dac\"\nio15 = \"in0\"", "io14 = \"in0\"\nio15 = \"dac\"")
            .replace("revision = 1", "revision = 2"),
    );
    let (bench, request) = (
        boards(&["eeprom = { alias = 7, serial = 70000 }"]),
        json!({"image": {"path": folder.path("new.toml")}}),
    );
    let (chip, restore) =
        (|| bench.eeprom(0).unwrap(), || run(&folder, &bench, "sii.restore", json!({})));
    let write = || run(&folder, &bench, "sii.write", request.clone());
    let cut = |words, work: &dyn Fn() -> Result<Value>| {
        bench
            .inject(Fault::Eeprom { device: 0, fault: EepromFault::FailsAfterWords(words) })
            .unwrap();
        work().unwrap_err();
        power_cycle(&bench);
        bench.advance_to(bench.now_ns() + 200_000_000);
    };
    let (old, reply, new) = (chip(), write().unwrap(), chip());
    assert_eq!(reply["devices"][0]["power_cycle"], true);
    restore().unwrap();
    // The list's first word is written twice more than differs.
    for words in 1..=reply["devices"][0]["words"].as_u64().unwrap() as u32 + 2 {
        fs::remove_dir_all(folder.path("backups")).unwrap();
        cut(words, &write);
        restore().unwrap();
        assert!(chip() == old, "{words}");
        cut(words, &write);
        write().unwrap();
        assert!(chip() == new, "{words}");
        cut(words, &restore);
        restore().unwrap();
        assert!(chip() == old, "{words}");
    }
}
