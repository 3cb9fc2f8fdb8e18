//! Several clients at once, and those that cancel, vanish or misbehave.

use super::*;

#[test]
fn one_client_commands_an_axis_and_any_can_stop_it() {
    let served = serve();
    let mut first = served.connect();
    first.send(far_move(false));
    served.until_moving();
    assert_eq!(served.folder.failure("axis move 0=0", 1)["kind"], "refused");
    served.folder.json("axis move 1=64");
    served.folder.json("axis stop 0");
    assert_mentions(first.answer(), &["\"far\"", "told to stop"]);
    served.until_stopped();
}

#[test]
fn only_the_client_that_started_a_jog_changes_its_velocity() {
    let served = serve();
    let jog = |velocity: i32| {
        let request =
            json!({"velocities": [{"axis": 0, "velocity": velocity}], "background": true});
        json!({"op": "axis.jog", "request": request})
    };
    let (mut first, mut second) = (served.connect(), served.connect());
    assert!(first.send(jog(1000)).answer()["reply"].is_object());
    assert_mentions(second.send(jog(-9000)).answer(), &["is busy"]);
    assert!(first.send(jog(2000)).answer()["reply"].is_object());
    eventually(|| served.axis()["velocity"] == 2000);
}

#[test]
fn a_cancel_overtakes_the_requests_that_wait() {
    let served = serve();
    let mut client = served.connect();
    (0..100).for_each(|_| _ = client.send(far_move(false)));
    served.until_moving();
    client.send(json!({"op": "cancel"}));
    (0..100).for_each(|_| assert_eq!(client.answer()["error"]["kind"], "interrupted"));
    served.until_stopped();
}

#[test]
fn a_client_that_vanishes_or_cancels_stops_its_axes() {
    let served = serve();
    for signal in [SIGKILL, SIGINT] {
        let client = served.folder.spawn("axis move 0=5000000");
        served.until_moving();
        assert_eq!(client.end_by(signal).code, (signal == SIGINT).then_some(130));
        served.until_stopped();
    }
    let mut client = served.connect();
    assert!(client.send(far_move(true)).answer()["reply"].is_object());
    served.until_moving();
    drop(client);
    served.until_stopped();
}

#[test]
fn a_server_that_is_told_to_end_first_stops_what_moves() {
    let served = serve();
    let mut client = served.connect();
    client.send(far_move(false));
    served.until_moving();
    served.server.end_by(SIGTERM).exits(0);
    assert_mentions(client.answer(), &["interrupted", "is disabled at"]);
}

#[test]
fn requests_are_answered_in_order_also_after_the_client_has_closed_its_side() {
    let served = serve();
    let mut client = served.connect();
    for id in 0..30 {
        client.send(json!({"id": id, "op": "sdo.read", "request": {"object": "1018:1"}}));
    }
    client.0.get_ref().shutdown(Shutdown::Write).unwrap();
    for id in 0..30 {
        let answer = client.answer();
        assert_eq!((&answer["id"], &answer["reply"]["value"]), (&id.into(), &0x286.into()));
    }
}

#[test]
fn rude_clients_get_errors_and_hinder_nobody() {
    let served = serve();
    let (mut silent, mut deaf, mut rude) = (served.connect(), served.connect(), served.connect());
    silent.0.get_mut().write_all(b"{\"op\":").unwrap();
    (0..200).for_each(|_| _ = deaf.send(json!({"op": "sdo.list", "request": {"no_values": true}})));
    let nested = "[".repeat(1000);
    for line in ["hello", "[]", "{}", r#"{"op":"fly"}"#, r#"{"op":"scan","request":5}"#, &nested] {
        assert_eq!(rude.send(line).answer()["error"]["kind"], "usage", "{line}");
    }
    assert!(rude.send(r#"{"op":"scan"}"#).answer()["reply"].is_object());
    let _ = rude.0.get_mut().write_all(&vec![b' '; 17 << 20]);
    assert_mentions(rude.answer(), &["bytes at most"]);
    let cycle = &served.folder.json("dc status")["cycle"];
    assert_eq!([&cycle["lost"], &cycle["skipped"]], [0, 0]);
}
