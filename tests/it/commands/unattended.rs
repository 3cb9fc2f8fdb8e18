//! Runs that nobody watches: lost terminals, suspended servers, logs and greedy input.

use std::{
    io::{BufRead, BufReader, Write},
    os::unix::net::UnixStream,
    process::Command,
};

use nix::sys::signal::Signal::{SIGCONT, SIGHUP, SIGINT, SIGSTOP, SIGTERM};
use serde_json::Value;

use crate::support::{Background, Workspace, assert_mentions, eventually};

fn serve(folder: &Workspace) -> Background {
    let mut server = folder.spawn("--sim=mixed serve --socket s");
    server.line();
    server
}

#[test]
fn nohup_protects_a_server() {
    let folder = Workspace::new();
    let mut nohup = Command::new("nohup");
    nohup.args([env!("CARGO_BIN_EXE_ecatctl"), "--sim", "serve", "--socket", "s"]);
    nohup.current_dir(folder.path("")).env("HOME", folder.path(""));
    let mut server = Background::of(nohup);
    server.line();
    server.send(SIGHUP);
    folder.run("--socket s axis move x=512").exits(0);
    server.end_by(SIGTERM).exits(0);
    serve(&folder).end_by(SIGHUP).exits(0);
}

#[test]
fn a_client_can_leave_a_suspended_server_and_its_move_ends() {
    let folder = Workspace::new();
    let server = serve(&folder);
    let status = || folder.json("--socket s axis status x")["axes"][0].take();
    let client = folder.spawn("--socket s axis move x=2000000");
    eventually(|| status()["velocity"] != 0);
    server.send(SIGSTOP);
    assert_mentions(client.end_by(SIGINT).exits(130).stderr, &["suspended", "kill -CONT"]);
    server.send(SIGCONT);
    eventually(|| status()["velocity"] == 0);
    assert!(status()["position"].as_i64().unwrap() < 2_000_000);
}

#[test]
fn a_restart_is_in_the_log_with_its_time_and_doctor_tells_of_it() {
    let folder = Workspace::new();
    let server = serve(&folder);
    folder.run("--socket s sim inject power-cycle 5").exits(0);
    eventually(|| {
        folder.run("--socket s doctor").stdout.contains("device 5 (TMCM-3213) has restarted")
    });
    let log = server.end_by(SIGTERM).stderr;
    let line = log.lines().find(|line| line.contains("has restarted")).unwrap();
    let shape = line[..24].replace(|c: char| c.is_ascii_digit(), "0");
    assert_eq!(shape, "0000-00-00T00:00:00.000Z");
}

#[test]
fn doctor_tells_of_a_restart_between_two_commands() {
    use ecatctl::{
        ops::{Session, Target, doctor::Doctor},
        sim::{Bench, Fault},
    };
    let bench = Bench::open("mixed").unwrap();
    let restarted = || {
        let findings = Session::open(Target::Bench(bench.clone()))
            .unwrap()
            .run(Doctor::default())
            .unwrap()
            .findings;
        Vec::from_iter(
            findings
                .iter()
                .filter(|it| it.message.contains("restarted"))
                .map(|it| it.position.unwrap().0),
        )
    };
    assert_eq!(restarted(), [0; 0]);
    bench.inject(Fault::PowerCycle { device: 5 }).unwrap();
    bench.advance_to(bench.now_ns() + 1_000_000_000);
    assert_eq!(restarted(), [5]);
}

#[test]
fn a_request_of_millions_of_values_is_refused_and_the_connection_goes_on() {
    let folder = Workspace::new();
    let _server = serve(&folder);
    let mut socket = BufReader::new(UnixStream::connect(folder.path("s")).unwrap());
    let mut ask = |line: String| {
        writeln!(socket.get_mut(), "{line}").unwrap();
        serde_json::from_str::<Value>(&(&mut socket).lines().next().unwrap().unwrap()).unwrap()
    };
    let many = "0,".repeat(1 << 20);
    let answer =
        ask(format!(r#"{{"op": "axis.status", "request": {{"axes": [{many}0]}}, "id": 7}}"#));
    assert_eq!(answer["id"], 7);
    assert_mentions(answer, &["262144 keys and values"]);
    let answer = ask(format!(
        r#"{{"op": "param.diff", "request": {{"file_name": "p", "text": "a = [{many}]"}}}}"#
    ));
    assert_mentions(answer, &["300000 keys and values"]);
    let lines = "\\n".repeat(3 << 20);
    let answer = ask(format!(
        r#"{{"op": "param.diff", "request": {{"file_name": "p", "text": "{lines}"}}}}"#
    ));
    assert_mentions(answer, &["2000000 words, marks and lines"]);
    let answer = ask(format!(r#"{{"op": "sdo.read", "request": {{"object": "{many}"}}}}"#));
    assert_mentions(answer, &["65536 bytes"]);
    assert!(ask(r#"{"op": "scan"}"#.into())["reply"].is_object());
}

#[test]
fn a_script_that_hoards_ends_with_an_error_and_the_next_test_runs() {
    let folder = Workspace::new();
    folder.write(
        "hoard.rhai",
        r#"fn big() { let s = "x"; for i in 0..22 { s += s; } s }
        test("closures", || { let all = []; loop { let s = big(); all.push(|| s); } });
        test("keys", || { let all = #{}; for i in 0..9999 { all[big() + i] = 1; } });
        test("replace", || { let s = big(); s.replace("x", big()); });
        test("name", || sdo_read(big()));
        test("next", || { let s = "a-b"; s.replace('-', "+"); assert_eq(s, "a+b"); big(); });"#,
    );
    let run = folder.run("--sim --json test run hoard.rhai").exits(1).json();
    for (test, words) in
        [(0, "256 MiB of memory"), (1, "256 MiB of memory"), (2, "16 MiB"), (3, "4096 bytes")]
    {
        assert_mentions(&run["tests"][test]["problems"], &[words]);
    }
    assert_eq!(run["tests"][4]["outcome"], "passed");
}
