//! SOEM, through pysoem, as the bench's master.

use std::{env, process::Command, sync::mpsc, thread};

use ecatctl::{
    ops::{self, CancelToken},
    sim::{Bench, Fault},
};

use serde_json::{Value, json};

use super::veth::{self, BENCH_IFACE, IFACE, with_bench};
use crate::support::Workspace;

pub const PEERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/peers");

/// What a scenario of `soem_master.py` has seen.
fn soem(scenario: &str) -> Value {
    veth::run(&mut python("soem_master.py", [IFACE, scenario])).json()
}

pub fn python<const N: usize>(script: &str, words: [&str; N]) -> Command {
    let mut command = Command::new(env::var_os("ECATCTL_PYTHON").unwrap_or("python3".into()));
    command.arg(format!("{PEERS}/{script}")).args(words);
    command
}

fn storage_bench() -> String {
    format!("version = 1\n[[device]]\nesi = '{PEERS}/storage.xml'")
}

#[test]
#[ignore = "needs pysoem and a network namespace"]
fn soem_reaches_op_and_moves_an_axis_as_the_manual_says() {
    with_bench("version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 2", |_| {
        let expected = json!({
            "names": ["TMCM-3213", "TMCM-3213"],
            "states": [8, 8],
            "working_counter": 6,
            "positions": [[500_000, 0, 0], [0, 0, 0]],
            "position_by_sdo": 500_000,
        });
        assert_eq!(soem("move"), expected);
    });
}

#[test]
#[ignore = "needs pysoem and a network namespace"]
fn soem_reaches_op_in_step_with_sync0() {
    with_bench("version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 2", |_| {
        assert_eq!(soem("clocks"), json!({ "states": [8, 8], "working_counter": 6 }));
    });
}

#[test]
#[ignore = "needs pysoem, tshark and a network namespace"]
fn soem_transfers_segments_both_ways() {
    with_bench(&storage_bench(), |bench| {
        let capture = bench.capture(|| {
            let seen = soem("segments");
            assert_eq!(seen["written"].as_str().unwrap().len(), 200);
            assert_eq!(seen["read"], seen["written"]);
        });
        assert!(capture.frames("ecat_mailbox.coe.sdoscsus").len() > 1);
        assert!(capture.frames("ecat_mailbox.coe.sdoccsds").len() > 1);
    });
}

#[test]
#[ignore = "needs pysoem and a network namespace"]
fn soem_lists_the_dictionary() {
    with_bench(&storage_bench(), |_| {
        let objects = soem("dictionary");
        assert_eq!(objects["0x2000"], json!({ "name": "Note", "bits": [1600] }));
        assert_eq!(objects["0x1018"]["bits"], json!([8, 32, 32, 32, 32]));
    });
}

#[test]
#[ignore = "needs pysoem and a network namespace"]
fn soem_stores_and_fetches_a_file() {
    with_bench(&storage_bench(), |_| {
        let seen = soem("file");
        assert_eq!(seen["written"].as_str().unwrap().len(), 1000);
        assert_eq!(seen["read"], seen["written"]);
    });
}

#[test]
#[ignore = "needs pysoem and a network namespace"]
fn soem_takes_a_freshly_programmed_board_to_pre_op() {
    veth::with_pair(|| {
        let bench =
            Bench::from_toml(&format!("{}\neeprom.erased = true", storage_bench())).unwrap();
        let (served, (ready, listening)) = (bench.clone(), mpsc::channel());
        // The thread ends with the namespace's process.
        thread::spawn(move || {
            ops::bench::serve(&served, BENCH_IFACE, &CancelToken::default(), || _ = ready.send(()))
        });
        listening.recv().unwrap();
        let workspace = Workspace::new();
        workspace.write("board.xml", include_str!("../../peers/storage.xml"));
        workspace.failure(&format!("-i {IFACE} state preop"), 1);
        workspace.json(&format!("-i {IFACE} sii write board.xml -y"));
        bench.inject(Fault::PowerCycle { device: 0 }).unwrap();
        assert_eq!(soem("dictionary")["0x2000"]["name"], "Note");
    });
}
