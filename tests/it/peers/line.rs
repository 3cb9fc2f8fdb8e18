//! A line and a server on a raw socket, with panels and an adapter that come and go.

use std::fs;

use nix::sys::signal::Signal::{SIGINT, SIGKILL, SIGTERM};

use super::veth::{BENCH_IFACE, IFACE, ip, plug_in, with_pair};
use crate::{
    line::{BLANK, EVERY_STEP, PROTECTED, modules, records, stock},
    support::{Background, Workspace, assert_mentions, eventually},
};

const PATIENT: &str = "cycle = '10ms'\nwatchdog = '5s'\nfault_time = '5s'\n";

fn connect(folder: &Workspace, boards: &[&str]) -> Background {
    let mut panel = folder
        .write("bench.toml", modules(boards))
        .spawn(&format!("sim serve -i {BENCH_IFACE} bench.toml"));
    panel.line();
    panel
}

/// Does as the station asks until it sums a panel up, and returns its verdicts.
fn operate(folder: &Workspace, station: &mut Background, boards: usize) -> Vec<String> {
    let mut verdicts = Vec::new();
    loop {
        match station.line().trim() {
            "" => panic!("the station has ended after {verdicts:?}"),
            ">> power-cycle the panel" => {
                (0..boards).for_each(|device| {
                    drop(folder.run(&format!("sim inject power-cycle {device}")).exits(0))
                });
            }
            line if line.contains("press Enter") => station.type_in("\n"),
            line if line.starts_with("panel ") => return verdicts,
            line if line.starts_with("PASS") || line.starts_with("FAIL") => {
                verdicts.push(line.into())
            }
            _ => {}
        }
    }
}

#[test]
#[ignore = "needs a network namespace"]
fn three_panels_with_a_protected_board_a_returned_one_and_a_kill() {
    with_pair(|| {
        let folder = Workspace::new();
        stock(&folder, EVERY_STEP);
        let axes = fs::read_to_string(folder.path("machine.toml")).unwrap();
        folder.write("machine.toml", format!("{PATIENT}{axes}"));
        let produce = format!("-i {IFACE} produce recipe.toml --panels 2");

        // With no panel there is no carrier.
        ip(&format!("link set {BENCH_IFACE} down"));
        let mut station = folder.spawn(&produce);
        assert_mentions(station.line(), &["waiting for a panel"]);
        ip(&format!("link set {BENCH_IFACE} up"));
        let panel = connect(&folder, &[BLANK, PROTECTED]);
        let first =
            ["PASS position 0, serial 1000, alias 100", "FAIL position 1, serial 1001, alias 101"];
        assert_eq!(operate(&folder, &mut station, 2), first);
        panel.end_by(SIGINT);

        let panel = connect(&folder, &[BLANK, BLANK]);
        eventually(|| {
            fs::read_to_string(folder.path("serials.csv")).unwrap().contains(",1003,reserved")
        });
        std::thread::sleep(std::time::Duration::from_millis(300));
        station.end_by(SIGKILL);
        let mut station = folder.spawn(&produce);
        let second =
            ["PASS position 0, serial 1002, alias 102", "PASS position 1, serial 1003, alias 103"];
        assert_eq!(operate(&folder, &mut station, 2), second);
        panel.end_by(SIGINT);

        let _panel = connect(&folder, &[BLANK, "eeprom = { serial = 1000, alias = 100 }"]);
        let third =
            ["PASS position 0, serial 1004, alias 104", "PASS position 1, serial 1000, alias 100"];
        assert_eq!(operate(&folder, &mut station, 2), third);
        station.end().exits(0);
        let runs = records(&folder).into_iter().map(|(serial, runs)| (serial, runs.len()));
        assert_eq!(Vec::from_iter(runs), [(1000, 2), (1001, 1), (1002, 1), (1003, 1), (1004, 1)]);
    });
}

#[test]
#[ignore = "needs a network namespace"]
fn a_server_takes_up_an_adapter_that_is_back() {
    with_pair(|| {
        let folder = Workspace::new();
        let _bench = connect(folder.write("machine.toml", PATIENT), &[""]);
        let mut server = folder.spawn(&format!("-i {IFACE} serve"));
        server.line();
        let reads = || folder.run(&format!("-i {IFACE} sdo read 0x1000")).code == Some(0);
        ip(&format!("link delete {IFACE}"));
        assert!(!reads());
        plug_in();
        eventually(reads);
        eventually(|| folder.run(&format!("-i {IFACE} pdo read")).code == Some(0));
        server.end_by(SIGTERM).exits(0);
    });
}
