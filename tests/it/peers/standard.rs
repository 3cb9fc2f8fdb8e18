//! SoE, EoE, the gateway and a redundant ring, against SOEM, Wireshark, pyetg1510 and Linux.

use std::{
    io::{Read, Write},
    net::{Shutdown, TcpStream},
    process::Command,
    thread,
    time::Duration,
};

use ecatctl::{
    connection::{Connection, Options},
    ops::Call,
};
use nix::sys::signal::Signal;
use serde_json::{Value, json};

use super::{
    soem::python,
    veth::{self, BENCH_IFACE, Capture, IFACE, ip, with_bench, with_pair},
};
use crate::support::{Background, Workspace, assert_mentions, eventually};

const SOE: &str = "[[device]]\nkind = 'soe-drive'\n";
const EOE: &str = "[[device]]\nkind = 'eoe-terminal'\n";
const SECOND: &str = "ecat-second";
/// Settings that outlast a busy host.
const PATIENT: &str = "watchdog = '5s'\nfault_time = '5s'\n";

#[test]
#[ignore = "needs pysoem and a network namespace"]
fn soem_reads_and_writes_idns_and_works_out_the_telegrams() {
    with_bench(&format!("version = 1\n{SOE}"), |_| {
        let seen = veth::run(&mut python("soem_master.py", [IFACE, "soe"])).json();
        let name = "Velocity loop gain";
        assert_eq!(
            seen,
            json!({ "name": name, "gain": "64000000", "table_is_whole": true, "bits": [96, 128] })
        );
    });
}

#[test]
#[ignore = "needs soemx and a network namespace"]
fn soem_sets_an_address_and_exchanges_frames() {
    with_bench(&format!("version = 1\n{EOE}"), |_| {
        let seen = veth::run(&mut python("soem2_master.py", [IFACE])).json();
        assert_eq!(seen, json!({ "announced": [10, 0, 0, 10], "is_reply_to_host": true }));
    });
}

/// Runs `test` against three modules in a ring that ends at [`SECOND`].
fn with_closed_ring(test: impl FnOnce(&Workspace)) {
    with_pair(|| {
        veth::make_pair(SECOND, "ecat-end");
        let folder = Workspace::new();
        folder.write("bench.toml", "version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 3");
        let mut bench =
            folder.spawn(&format!("sim serve -i {BENCH_IFACE} --redundant ecat-end bench.toml"));
        bench.line();
        test(&folder);
    });
}

#[test]
#[ignore = "needs pysoem and a network namespace"]
fn soem_keeps_a_redundant_ring_in_op_over_a_break() {
    with_closed_ring(|folder| {
        let mut soem =
            Background::of(python("soem_master.py", [&format!("{IFACE},{SECOND}"), "cable_break"]));
        assert_eq!(soem.line(), "9");
        folder.json("sim inject unplug 1");
        soem.type_in("pulled\n");
        let seen = soem.end().exits(0).json();
        assert_eq!(
            seen,
            json!({ "working_counters": [9], "states": [8, 8, 8], "vendors": vec!["86020000"; 3] })
        );
    });
}

#[test]
#[ignore = "needs a network namespace"]
fn an_axis_jogs_on_while_either_interface_is_down() {
    with_closed_ring(|folder| {
        let axis = "[axis.8]\nlimit_switches = 'none'";
        folder.write(
            "machine.toml",
            format!("cycle = '10ms'\n{PATIENT}interface = '{IFACE}'\n{axis}"),
        );
        let mut server = folder.spawn(&format!("--redundant {SECOND} serve"));
        server.line();
        let jog = folder.spawn("axis jog 8=5000 --acc 50000 --current 30%");
        let position = || folder.json("axis status 8")["axes"][0]["position"].as_i64().unwrap();
        for (interface, name) in [(IFACE, "first"), (SECOND, "second")] {
            ip(&format!("link set {interface} down"));
            eventually(|| folder.json("scan")["ring_break"].to_string().contains(name));
            let before = position();
            eventually(|| position() > before + 2000);
            ip(&format!("link set {interface} up"));
            eventually(|| folder.json("scan")["ring_break"].is_null());
        }
        jog.end_by(Signal::SIGINT).exits(130);
    });
}

#[test]
#[ignore = "needs pyetg1510 and a network namespace"]
fn pyetg1510_reads_the_masters_dictionary() {
    with_pair(|| {
        ip("link set lo up");
        let folder = Workspace::new();
        let mut server = folder.spawn("--sim=mixed serve --gateway");
        server.line();
        let mut client = python("etg1510_client.py", ["127.0.0.1", "34980"]);
        let objects = veth::run(client.current_dir(folder.path(""))).json();
        let devices = folder.json("--sim=mixed scan")["devices"].take();
        assert_eq!(objects["0xF020"]["NumberofSlaves"], devices.as_array().unwrap().len());
        for (position, device) in devices.as_array().unwrap().iter().enumerate() {
            let [configured, diagnosis] =
                [0x8000, 0xA000].map(|it| &objects[format!("0x{:04X}", it + position)]);
            let shown = ["FixedStationAddress", "Type", "VendorId", "ProductCode"]
                .map(|it| &configured[it]);
            let wanted = json!([
                0x1001 + position,
                device["name"],
                device["vendor_id"],
                device["product_code"]
            ]);
            assert_eq!(json!(shown), wanted);
            let parent = device["parent"].as_u64().map_or(0, |it| 0x1001 + it);
            assert_eq!(
                [&diagnosis["ALStatus"], &diagnosis["FixedAddressConnPort"][0]],
                [8, parent]
            );
        }
        assert_eq!(objects["0xF120"]["CyclicFramesPerSecond"], 1000);
    });
}

/// A server whose two EoE devices are 10.7.0.2 and 10.7.0.3, beside an SoE drive.
fn serve_tap(folder: &Workspace, options: &str) -> Background {
    let addresses =
        "[[device]]\neoe.ip = '10.7.0.2/24'\n[[device]]\neoe.ip = '10.7.0.3/24'\n[[device]]";
    folder.write("bench.toml", format!("version = 1\n{EOE}{EOE}{SOE}"));
    folder.write("machine.toml", format!("{PATIENT}{addresses}"));
    let mut server =
        folder.spawn(&format!("--sim=bench.toml --socket s {options} serve --eoe eoe0"));
    server.line();
    ip("addr add 10.7.0.1/24 dev eoe0");
    server
}

fn ping(address: &str, bytes: &str) {
    veth::run(
        Command::new("ping").args(["-c", "3", "-i", "0.2", "-w", "60", "-s", bytes, address]),
    );
}

fn talk(address: &str, request: &[u8]) -> Vec<u8> {
    let (stream, mut reply) = (TcpStream::connect(address).unwrap(), Vec::new());
    stream.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
    thread::scope(|scope| {
        scope.spawn(|| {
            (&stream).write_all(request).and_then(|()| stream.shutdown(Shutdown::Write)).unwrap()
        });
        (&stream).read_to_end(&mut reply).unwrap();
    });
    reply
}

#[test]
#[ignore = "needs ping and a network namespace"]
fn ping_and_a_megabyte_pass_the_tap_interface_while_frames_get_lost() {
    with_pair(|| {
        let folder = Workspace::new();
        let _server = serve_tap(&folder, "");
        let mut options = Options::default();
        options.socket = Some(folder.path("s"));
        let ring = Connection::open(&options, &Call::default()).unwrap();
        let ask = |name, request| -> Value { ring.run(name, request, &Call::default()).unwrap() };
        ask("sim.noise", json!({ "loss": 0.02 }));

        ping("10.7.0.2", "56");
        ping("10.7.0.3", "1472");
        assert_mentions(
            String::from_utf8(talk("10.7.0.3:80", b"GET / HTTP/1.0\r\n\r\n")).unwrap(),
            &["200 OK"],
        );
        let mut data = vec![0; 1 << 20];
        fastrand::Rng::with_seed(1).fill(&mut data);
        assert!(talk("10.7.0.2:7", &data) == data);

        let look = ask("monitor.look", json!({}));
        let [lost, all] = ["lost", "cycles"].map(|key| look["cycle"][key].as_f64().unwrap());
        assert!(lost > 0.01 * all && look["has_fault"] == false, "{look}");
    });
}

#[test]
#[ignore = "needs tshark, ping and a network namespace"]
fn wireshark_finds_nothing_malformed_in_soe_and_eoe() {
    with_pair(|| {
        let folder = Workspace::new();
        let server = serve_tap(&folder, "--pcap run.pcap");
        ping("10.7.0.2", "56");
        ping("10.7.0.2", "1472");
        for line in
            [format!("write P-0-0001 {}", "7 ".repeat(100)), "list".into(), "command 99".into()]
        {
            folder.json(&format!("--socket s soe {line}"));
        }
        folder.failure("--socket s soe read 999", 1);
        server.end_by(Signal::SIGINT);

        let capture = Capture(folder.path("run.pcap"));
        for filter in [
            "ecat_mailbox.soe_opcode == 3 && ecat_mailbox.soe_header_incomplete == 1",
            "ecat_mailbox.soe_opcode == 2 && ecat_mailbox.soe_idn == 100",
            "ecat_mailbox.soe_header_error == 1",
            "ecat_mailbox.eoe.init.ipaddr",
            "ecat_mailbox.eoe && icmp.type == 0",
            "ecat_mailbox.eoe.fragno == 1",
        ] {
            assert!(!capture.frames(filter).is_empty(), "{filter}");
        }
        assert_eq!(capture.frames("_ws.malformed"), [""; 0]);
    });
}
