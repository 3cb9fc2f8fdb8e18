//! `serve`, its socket, and `sim inject`.

mod clients;
mod signals;

use std::{
    fs,
    io::{BufRead, BufReader, Write},
    net::Shutdown,
    os::unix::{fs::PermissionsExt, net::UnixStream},
    path::PathBuf,
};

use nix::sys::signal::Signal::{SIGINT, SIGKILL, SIGTERM};
use serde_json::{Value, json};

use crate::support::{Background, Run, Workspace, assert_mentions, eventually};

struct Served {
    folder: Workspace,
    server: Background,
    socket: PathBuf,
}

fn serve_in(folder: Workspace, options: &str) -> Served {
    let mut server = folder.spawn(&format!("--json serve {options}"));
    let info: Value = serde_json::from_str(&server.line()).unwrap();
    let socket = info["socket"].as_str().unwrap_or_else(|| panic!("{info}")).into();
    Served { folder, server, socket }
}

fn serve() -> Served {
    serve_in(Workspace::new(), "--sim")
}

impl Served {
    fn axis(&self) -> Value {
        self.folder.json("--sim axis status 0")["axes"][0].take()
    }

    fn until_moving(&self) {
        eventually(|| self.axis()["velocity"] != 0);
    }

    fn until_stopped(&self) {
        eventually(|| self.axis()["velocity"] == 0 && self.axis()["state"] == "switch_on_disabled");
    }

    fn connect(&self) -> Raw {
        Raw(BufReader::new(UnixStream::connect(&self.socket).unwrap()))
    }
}

struct Raw(BufReader<UnixStream>);

impl Raw {
    fn send(&mut self, line: impl std::fmt::Display) -> &mut Self {
        self.0.get_mut().write_all(format!("{line}\n").as_bytes()).unwrap();
        self
    }

    fn line(&mut self) -> Value {
        serde_json::from_str(&(&mut self.0).lines().next().unwrap().unwrap()).unwrap()
    }

    /// The next line that is no event.
    fn answer(&mut self) -> Value {
        std::iter::repeat_with(|| self.line()).find(|line| line.get("event").is_none()).unwrap()
    }
}

fn far_move(background: bool) -> Value {
    let request =
        json!({"targets": [{"axis": 0, "position": 5_000_000}], "background": background});
    json!({"id": "far", "op": "axis.move", "request": request})
}

#[test]
fn commands_find_the_server_and_what_they_do_lasts() {
    let served = serve();
    assert_eq!(served.folder.json("--sim scan")["devices"][0]["state"], "OP");
    served.folder.json("--sim axis enable x");
    served.folder.json("axis move x=512");
    assert_eq!(
        (&served.axis()["position"], &served.axis()["state"]),
        (&512.into(), &"operation_enabled".into())
    );
    assert_eq!(served.folder.json("sdo read 6062")["value"], 512);
    assert_mentions(served.folder.run("sdo write 607A 512").exits(0).stderr, &["every cycle"]);
    assert_eq!(served.folder.json("--sim=blank scan")["devices"][0]["state"], "INIT");
    assert_mentions(served.folder.failure("state preop", 1), &["kept in OP"]);
}

#[test]
fn output_and_errors_are_the_same_through_the_server() {
    let (served, alone) = (serve(), Workspace::new());
    for line in [
        "sdo read statusword",
        "sdo read 0x5FFF",
        "sdo list 1018",
        "pdo list",
        "param dump",
        "sii show",
        "axis move 9=1",
    ] {
        for line in [format!("--sim {line}"), format!("--sim --json {line}")] {
            let (through, own) = (served.folder.run(&line), alone.run(&line));
            assert_eq!((through.code, through.stderr), (own.code, own.stderr), "{line}");
            assert!(through.stdout == own.stdout || line.contains("statusword"), "{line}");
        }
    }
}

#[test]
fn scripts_run_on_the_served_ring() {
    let served = serve();
    served.folder.json("axis move x=512");
    let script = r#"test("here", || { print("hello"); measure("x", axis("x").position()); });
        test("there", || { axis("x").move_by(128); assert_eq(axis("x").position(), 0); });"#;
    served.folder.write("t.rhai", script);
    let run = served.folder.run("test run t.rhai --junit j.xml --trace t.csv").exits(1);
    assert_mentions(run.stdout, &["hello", "x: 512", "t.rhai:2", "640", "1 passed, 1 failed"]);
    assert_mentions(fs::read_to_string(served.folder.path("j.xml")).unwrap(), &["failures=\"1\""]);
    assert!(fs::read_to_string(served.folder.path("t.csv")).unwrap().lines().count() > 30);
    assert_eq!(served.axis()["position"], 640);
    assert_mentions(served.folder.failure("test run none.rhai", 2), &["none.rhai"]);

    // The ring still comes back with the mapping that the server gave it.
    served.folder.json("sim inject power-off 0");
    served.folder.json("sim inject restore");
    eventually(|| served.folder.run("axis move x=64").code == Some(0));
}

#[test]
fn a_script_whose_client_vanishes_stops_its_axes() {
    let served = serve();
    served.folder.write("t.rhai", r#"test("far", || axis(0).move_to(5000000));"#);
    for signal in [SIGINT, SIGKILL] {
        let client = served.folder.spawn("test run t.rhai");
        served.until_moving();
        assert_mentions(served.folder.failure("test run t.rhai", 1), &["another client"]);
        assert_eq!(client.end_by(signal).code, (signal == SIGINT).then_some(130));
        served.until_stopped();
    }
}

#[test]
fn a_relative_path_means_the_clients_folder() {
    let served = serve();
    fs::create_dir(served.folder.path("other")).unwrap();
    served.folder.write("other/p.csv", "x\n64\n").write("other/t.rhai", r#"test("t", || ());"#);
    let run = |line: &str| {
        let mut command = served.folder.command(&format!("--json {line}"));
        Run::from(command.current_dir(served.folder.path("other")).output().unwrap())
    };
    run("sii read -o image.bin").exits(0);
    assert_eq!(run("sii verify image.bin").exits(0).json()["equal"], true);
    run("esi export -o device.xml").exits(0);
    assert_eq!(run("axis path p.csv").exits(0).json()["axes"][0]["position"], 64);
    assert_eq!(run("test run . --junit j.xml").exits(0).json()["tests"][0]["file"], "./t.rhai");
    for file in ["image.bin", "device.xml", "j.xml"] {
        assert!(
            served.folder.path("other").join(file).exists() && !served.folder.path(file).exists()
        );
    }
    assert!(!fs::read_to_string(served.folder.path("other/j.xml")).unwrap().contains("other"));
    assert_mentions(run("sii verify none.bin").exits(2).stdout, &["other/none.bin"]);

    let mut client = served.connect();
    let decode = |cwd| json!({"op": "sii.decode", "request": {"path": "image.bin"}, "cwd": cwd});
    assert!(client.send(decode(json!(served.folder.path("other")))).answer()["reply"].is_object());
    let other = served.folder.path("other");
    let read = json!({"op": "sii.read", "request": {"output": "again.bin"}, "cwd": other});
    assert_eq!(client.send(read).answer()["reply"]["file"], "again.bin");
    assert!(other.join("again.bin").exists());
    assert_mentions(client.send(decode(Value::Null)).answer(), &["cannot read image.bin"]);
    assert_mentions(client.send(decode(json!("/no/such"))).answer(), &["cannot work in /no/such"]);
    assert!(client.send(json!({"op": "scan", "cwd": "/no/such"})).answer()["reply"].is_object());
}

#[test]
fn subscriptions_send_their_items_until_they_are_cancelled() {
    let served = serve_in(Workspace::new(), "--sim=mixed");
    let subscribe = |op, request| {
        let mut client = served.connect();
        assert_eq!(
            client.send(json!({"op": op, "request": request})).line()["event"]["event"],
            "subscribed"
        );
        client
    };
    let item = |client: &mut Raw| client.line()["event"]["item"].take();
    let mut samples = subscribe("axis.samples", json!({"axes": ["spindle"]}));
    let (first, second) = (item(&mut samples), item(&mut samples));
    assert_eq!((&first["axis"], &first["position"]), (&0.into(), &0.into()));
    assert!(first["time_ns"].as_u64() < second["time_ns"].as_u64());
    assert_eq!(samples.send(json!({"op": "cancel"})).answer()["reply"]["lost"], 0);
    assert!(samples.send(json!({"op": "scan"})).answer()["reply"].is_object());

    let (mut emergencies, mut log) =
        (subscribe("ring.emergencies", json!({})), subscribe("ring.log", json!({})));
    served.folder.json("axis enable x");
    served.folder.json("sim inject driver 1 overtemperature");
    assert_mentions(item(&mut emergencies), &["axis 1 (x)", "overtemperature"]);
    served.folder.json("sim inject unplug 5");
    assert_mentions(item(&mut log), &["device 5", "no longer answers"]);
    served.server.end_by(SIGTERM).exits(0);
    assert!(log.answer()["reply"].is_object());
}

#[test]
fn the_reference_is_what_the_server_declares() {
    let declared = serve().connect().send(json!({"op": "serve.schema"})).answer()["reply"].take();
    super::reference::check(declared.as_array().unwrap());
}

#[test]
fn options_that_the_server_would_ignore_are_refused() {
    let served = serve();
    served.folder.write("other.toml", "");
    for option in ["--cycle 2ms", "--pcap x.pcap", "--cpu 0", "-c other.toml"] {
        let named = option.split(' ').next().filter(|flag| flag.len() > 2).unwrap_or("other.toml");
        assert_mentions(
            served.folder.failure(&format!("--sim scan {option}"), 2),
            &["serve", named],
        );
    }
    served.folder.json("--sim scan --cycle 1ms");
    assert_mentions(served.folder.run("scan --esi .").exits(0).stderr, &["without the ESI in ."]);
}

#[test]
fn the_socket_is_its_owners_alone_and_has_one_server() {
    let served = serve();
    assert_eq!(fs::metadata(&served.socket).unwrap().permissions().mode() & 0o777, 0o600);
    assert_mentions(served.folder.failure("--sim serve", 3), &["already"]);
    served.server.end_by(SIGKILL);
    assert_eq!(served.folder.json("--sim scan")["devices"][0]["state"], "INIT");
    let again = serve_in(served.folder, "--sim");
    again.server.end_by(SIGTERM).exits(0);
    assert!(!again.socket.exists());

    again.folder.write("precious", "text");
    again.folder.failure("--sim serve --socket precious", 2);
    assert_eq!(fs::read(again.folder.path("precious")).unwrap(), b"text");
}

#[test]
fn faults_are_injected_into_the_running_bench() {
    assert_mentions(Workspace::new().failure("sim inject unplug 0", 3), &["serve"]);
    let served = serve_in(Workspace::new(), "--sim=mixed");
    let inputs = || served.folder.json("pdo read 1/input_2")["entries"][0]["value"].take();
    assert_eq!(inputs(), false);
    served.folder.json("sim inject inputs 1 02");
    eventually(|| inputs() == true);
    assert_mentions(served.folder.failure("sim inject unplug 9", 2), &["9"]);
    served.folder.json("--sim=mixed sim inject unplug 5");
    assert_ne!(served.folder.run("sdo read 1000 -p 5").code, Some(0));
    served.folder.json("sdo read 1000 -p 4");
    served.folder.json("sim inject restore");
    eventually(|| served.folder.run("sdo read 1000 -p 5").code == Some(0));
}

#[test]
#[ignore = "needs python3"]
fn the_python_client_moves_an_axis_and_runs_tests() {
    let served = serve();
    let client = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/client.py");
    let output = std::process::Command::new("python3").arg(client).arg(&served.socket).output();
    assert_mentions(Run::from(output.unwrap()).exits(0).stdout, &["is at 5120", "is at 0"]);

    let script = served.folder.write("t.rhai", r#"test("t", || print(1));"#).path("t.rhai");
    let program = "import client, sys\n\
        print(client.Ring(sys.argv[1]).call('test.run', scripts=sys.argv[2:])['tests'][0]['outcome'])";
    let mut python = std::process::Command::new("python3");
    python.args(["-Bc", program]).arg(&served.socket).arg(script);
    let output = python.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples")).output();
    assert_eq!(Run::from(output.unwrap()).exits(0).stdout, "passed\n");
}

#[test]
fn every_request_in_the_manual_is_answered() {
    let served = serve();
    let mut client = served.connect();
    let rows = include_str!("../../../../docs/socket.md").lines().filter_map(|row| {
        row.strip_prefix("| `")?
            .strip_suffix("` |")?
            .split_once("` | `")
            .filter(|it| it.1.starts_with('{'))
    });
    let answered = rows.map(|(op, request)| {
        let answer = client.send(format!(r#"{{"op": "{op}", "request": {request}}}"#)).answer();
        assert!(answer.get("reply").is_some(), "{op}: {answer}");
    });
    assert!(answered.count() > 15);
}

#[test]
fn a_broken_ring_shows_what_is_left_and_the_log_keeps_what_clients_were_told() {
    let Served { folder, server, socket } = serve_in(Workspace::new(), "--sim=mixed");
    let mut client = Raw(BufReader::new(UnixStream::connect(socket).unwrap()));
    let count = |line: &str, key: &str| {
        let run = folder.run(&format!("--json {line}"));
        run.json()[key].as_array().map(|found| (found.len(), run.stderr))
    };
    folder.json("sim inject unplug 5");
    eventually(|| count("scan", "devices").is_some_and(|(found, _)| found == 5));
    for (line, key, left) in
        [("state", "devices", 5), ("dc status", "devices", 5), ("axis status", "axes", 1)]
    {
        let (found, warnings) = count(line, key).unwrap();
        assert_eq!(found, left, "{line}");
        assert_mentions(warnings, &["device 5 (TMCM-3213) no longer answers", "left out"]);
    }
    for line in ["scan -p 5", "axis status 0 1", "sdo read 1018:1 -p 5", "reg dump -p 5"] {
        assert_mentions(folder.failure(line, 1), &["the ring ends at port 1 of device 4"]);
    }

    folder.json("sim inject unplug 4");
    eventually(|| folder.run("sdo read 1018:1 -p 5").stderr.contains("ends at port 2 of device 0"));
    folder.json("sim inject unplug 0");
    eventually(|| {
        let look = client.send(json!({"op": "monitor.look"})).answer();
        look["reply"]["incidents"].to_string().contains("no frame comes back")
    });
    folder.json("sim inject restore");
    eventually(|| count("axis status", "axes").is_some_and(|(found, _)| found == 4));
    let log = server.end_by(SIGTERM).exits(0).stderr;
    assert_mentions(&log, &["no frame comes back from the ring"]);
    assert_mentions(log, &["device 5 (TMCM-3213) no longer", "device 4 (SERVO-402) no longer"]);
}
