//! What a cut update or a cut load leaves, and what is said of it.

use ecatctl::{AlState, Error};
use serde_json::json;

use super::*;
use crate::support::assert_mentions;

/// Updates device 1 until `harm` has been done, well into the transfer.
fn cut_update(
    station: &Station,
    bench: &Bench,
    harm: impl Fn(&CancelToken) + Send + Sync,
) -> Error {
    let file = station.0.write("long.bin", vec![0; 4 << 20]).path("long.bin");
    let (request, once) =
        (json!({"path": file, "device": {"position": 1}}), std::sync::Once::new());
    let on_progress = |_: &str, done, token: &CancelToken| {
        if done > 0 {
            once.call_once(|| harm(token));
        }
    };
    watching(on_progress, |call| station.session(bench).run_json("firmware.update", request, call))
        .unwrap_err()
}

#[test]
fn only_an_update_or_a_state_request_takes_a_device_out_of_boot() {
    let (station, bench) = (Station::new(""), bench(&["", ""]));
    assert_mentions(cut_update(&station, &bench, CancelToken::cancel), &["left in BOOT"]);
    let ask = |operation: &str, request| {
        let outcome = station.session(&bench).run_json(operation, request, &Call::default());
        (outcome, bench.devices()[1].state)
    };
    let (own, other) = (json!({"position": 1}), json!({"position": 0}));
    for (operation, request, works) in [
        ("axis.status", json!({}), true),
        ("axis.move", json!({"targets": [{"axis": "x", "position": 5120}]}), true),
        ("sdo.read", json!({"object": "0x1000", "device": other}), true),
        ("sdo.read", json!({"object": "0x6041", "axis": 0}), true),
        ("sdo.read_all", json!({"object": "0x1000"}), true),
        ("pdo.list", json!({}), true),
        ("pdo.read", json!({}), true),
        ("io.read", json!({}), true),
        ("doctor", json!({}), true),
        ("init", json!({}), true),
        ("state", json!({"state": AlState::Op, "device": other}), true),
        ("sdo.read", json!({"object": "0x1000", "device": own}), false),
        ("state", json!({"state": AlState::Op}), false),
        ("pdo.list", json!({"device": own}), false),
        ("param.dump", json!({"device": own}), false),
        ("axis.enable", json!({"axes": [3]}), false),
    ] {
        let (outcome, state) = ask(operation, request);
        assert_eq!((outcome.is_ok(), state), (works, AlState::Boot), "{operation}: {outcome:?}");
        outcome
            .err()
            .iter()
            .for_each(|error| assert_mentions(error, &["is in BOOT", "state init -p 1"]));
    }
    assert!((bench.axes()[0].position - 5120).abs() <= 12);
    let read = json!({"device": own, "path": station.0.path("got"), "boot": true});
    assert_eq!(ask("foe.read", read).1, AlState::Boot);
    assert_eq!(ask("state", json!({"state": AlState::Init, "device": own})).1, AlState::Init);
    cut_update(&station, &bench, CancelToken::cancel);
    let (reply, state) =
        ask("firmware.update", json!({"path": station.0.path("new.bin"), "device": own}));
    assert_eq!((&reply.unwrap()["after"]["version"], state), (&"1.11".into(), AlState::PreOp));
}

#[test]
fn after_a_power_loss_the_error_tells_the_state_that_is_found() {
    for (fault, words) in [
        (Fault::PowerCycle { device: 1 }, "has restarted, and is in INIT"),
        (Fault::PowerOff { device: 1 }, "cannot be reached"),
    ] {
        let (station, bench) = (Station::new(""), bench(&["", ""]));
        let error = cut_update(&station, &bench, |_| bench.inject(fault.clone()).unwrap());
        assert_mentions(&error, &[words, "run the update again"]);
        assert!(!error.message.contains("BOOT"), "{error}");
    }
}

#[test]
fn a_load_that_loses_its_device_says_that_it_is_partial() {
    for device in [0, 1] {
        let (station, bench) = (Station::new(""), bench(&["", "quirks.reply_us = 100000"]));
        let (session, own) = (station.session(&bench), json!({"position": 1}));
        session.keep_pace().unwrap();
        let lines =
            [0x2003, 0x2004, 0x2203, 0x2204, 0x2403, 0x2404].map(|it| format!("'{it:#X}' = 9\n"));
        let file = json!({"device": own, "text": format!("[parameters]\n{}", lines.concat()), "file_name": "p"});
        let checked = std::sync::atomic::AtomicU64::new(0);
        // The count starts again when the writing does.
        let pull = |_: &str, done, _: &CancelToken| {
            if done < checked.fetch_max(done, std::sync::atomic::Ordering::SeqCst) {
                bench.inject(Fault::Unplug { device }).unwrap();
            }
        };
        let outcome =
            watching(pull, |call| session.run_json("param.load", json!({"file": file}), call));
        assert_mentions(outcome.unwrap_err(), &["loaded in part"]);
    }
}
