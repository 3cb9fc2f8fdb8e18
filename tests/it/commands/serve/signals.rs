//! Recordings, streams, tuning and questions through a server.

use super::*;
use crate::support::Recording;

#[test]
fn the_seconds_around_a_fault_are_saved() {
    let served = serve_in(Workspace::new(), "--sim --faults faults");
    served.folder.json("axis move x=20000");
    served.folder.json("axis enable x");
    served.folder.json("sim inject driver 0 overtemperature");
    let saved = || {
        let files = fs::read_dir(served.folder.path("faults")).into_iter().flatten();
        let mut paths = files.map(|entry| entry.unwrap().path());
        let is_whole = |path: &PathBuf| {
            fs::read_to_string(path).is_ok_and(|it| it.contains("\"complete\": true"))
        };
        paths.find(|path| path.extension().is_some_and(|it| it == "json") && is_whole(path))
    };
    eventually(|| saved().is_some());
    let it = Recording::at(&saved().unwrap().with_extension(""));
    assert_mentions(&it.notes["faults"], &["axis 0 (x)", "overtemperature"]);
    assert_mentions(&it.header, &["x.encoder", "y.velocity", "z.status"]);
    let encoder = it.values(it.header.split(',').position(|name| name == "x.encoder").unwrap());
    assert!(encoder.windows(2).all(|two| two[0] <= two[1]) && encoder.last() == Some(&20_000.0));
    let after = it.notes["seconds"].as_f64().unwrap() - it.notes["triggered_at"].as_f64().unwrap();
    assert!(after >= 0.99, "{after}");
    assert_mentions(served.server.end_by(SIGTERM).stderr, &["around the fault are saved in"]);
}

#[test]
fn a_trace_has_no_following_error_from_two_moments() {
    let served = serve();
    served
        .folder
        .write("t.rhai", "test(\"it\", || axis(0).move_by(20000, #{ acceleration: 900000 }));");
    served.folder.run("test run t.rhai --trace t.csv --record r.csv --signal x.velocity").exits(0);
    let trace = fs::read_to_string(served.folder.path("t.csv")).unwrap();
    assert!(trace.lines().skip(1).all(|row| row.split(',').nth(7) == Some("")), "{trace}");
    assert!(Recording::at(&served.folder.path("r.csv")).values(1).contains(&51_200.0));
}

#[test]
fn signals_are_streamed_and_recorded_beside_another_clients_motion() {
    let served = serve_in(Workspace::new(), "--sim=mixed");
    let mut client = served.connect();
    client
        .send(json!({"op": "ring.signals", "request": {"signals": ["spindle.position", "1/in0"]}}));
    let mut items =
        std::iter::repeat_with(|| client.line()["event"]["item"].take()).filter(Value::is_object);
    let (first, second) = (items.next().unwrap(), items.next().unwrap());
    assert_eq!((&first["signals"][1]["name"], second.get("signals")), (&json!("1/in0"), None));
    assert_eq!(second["values"], json!([0.0, 1.0]));
    drop(client);

    let recorder = served.folder.spawn("--json record spindle.position -o r.csv");
    eventually(|| served.folder.path("r.csv.json").exists());
    served.folder.json("axis move spindle=640");
    let reply = recorder.end_by(SIGINT).exits(130).json();
    assert_eq!((&reply["file"], &reply["complete"]), (&json!("r.csv"), &json!(true)));
    assert_eq!(Recording::at(&served.folder.path("r.csv")).values(1).last(), Some(&640.0));
}

#[test]
fn tuning_questions_and_comparisons_work_through_the_server() {
    let served = serve_in(Workspace::new(), "--sim=mixed");
    let tuned =
        served.folder.json("axis tune response spindle --travel 4000 --from 8 --for 0.5s -y");
    assert_eq!(tuned["plot"], "tune-spindle-response.html");
    assert!(served.folder.path("tune-spindle-response.html").exists());

    served.folder.write(
        "t.rhai",
        "test(\"it\", #{ timeout: \"300ms\" }, || { print(1); measure(\"m\", ask(\"?\")); });",
    );
    let mut run = served.folder.spawn("test run t.rhai --results r.json");
    run.line();
    // The operator's time is not the test's.
    std::thread::sleep(std::time::Duration::from_millis(600));
    run.type_in("4,5\n");
    assert_mentions(run.end().exits(0).stdout, &["m: 4.5"]);
    let mut client = served.connect();
    assert_mentions(
        client.send(json!({"op": "test.answer", "request": {"text": "1"}})).answer(),
        &["no test waits"],
    );
    let compare =
        json!({"op": "test.compare", "request": {"files": [served.folder.path("r.json")]}});
    assert_eq!(client.send(compare).answer()["reply"]["rows"][1]["values"], json!([4.5]));
}
