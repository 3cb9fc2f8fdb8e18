//! The library's session, which all commands run on.

use std::thread;

use ecatctl::{
    AlState, ErrorKind, ObjectId, Value,
    ops::{
        Call, CancelToken, Session, Target,
        scan::{Scan, SetState},
        sdo,
    },
    sim::{Bench, Fault},
};
use serde_json::json;

use crate::support::{self, assert_mentions};

const PROFILE_VELOCITY: ObjectId = ObjectId::new(0x6081, 0);

fn open(bench: &Bench) -> Session {
    Session::open(Target::Bench(bench.clone())).unwrap()
}

fn module() -> Bench {
    Bench::open("tmcm3213").unwrap()
}

fn state(session: &Session) -> AlState {
    session.run(Scan::default()).unwrap().devices[0].state
}

#[test]
fn what_one_session_writes_the_next_reads() {
    let bench = module();
    for value in 1..=8 {
        open(&bench).run(sdo::Write::new(PROFILE_VELOCITY, value)).unwrap();
        let read = open(&bench).run(sdo::Read::new(PROFILE_VELOCITY)).unwrap();
        assert_eq!(read.value.as_integer(), Some(value));
    }
}

#[test]
fn op_is_left_after_a_request_unless_the_ring_is_held() {
    let session = open(&module());
    assert_eq!(session.run(SetState::new(AlState::Op)).unwrap().devices[0].state, AlState::Op);
    assert_eq!(state(&session), AlState::PreOp);
    session.hold(&Call::default()).unwrap();
    session.run(SetState::new(AlState::Op)).unwrap();
    session.run(sdo::Read::new(PROFILE_VELOCITY)).unwrap();
    assert_eq!(session.run(SetState::new(AlState::Init)).unwrap_err().kind, ErrorKind::Refused);
    assert_eq!(state(&session), AlState::Op);
}

#[test]
fn closing_or_dropping_a_held_session_leaves_pre_op() {
    for end in [drop, |session: Session| session.close().unwrap()] {
        let bench = module();
        let session = open(&bench);
        session.hold(&Call::default()).unwrap();
        end(session);
        assert_eq!(state(&open(&bench)), AlState::PreOp);
    }
}

#[test]
fn threads_share_a_session() {
    let session = open(&module());
    thread::scope(|scope| {
        for (subindex, value) in [(1, 0x286), (2, 3213), (1, 0x286), (2, 3213)] {
            let (session, request) = (&session, sdo::Read::new(ObjectId::new(0x1018, subindex)));
            scope
                .spawn(move || assert_eq!(session.run(request).unwrap().value, Value::Uint(value)));
        }
    });
}

#[test]
fn a_cancelled_call_changes_nothing() {
    let session = open(&module());
    let (call, _events) = Call::new(CancelToken::default());
    call.cancel_token().cancel();
    let error = session.run_with(SetState::new(AlState::PreOp), &call).unwrap_err();
    assert_eq!(error.kind.exit_code(), 130);
    assert_eq!(state(&session), AlState::Init);
}

#[test]
fn a_json_request_gives_what_the_command_prints() {
    let session = open(&module());
    let run = |name, request| session.run_json(name, request, &Call::default());
    let reply = run("sdo.read", json!({"object": "0x1018:1"}));
    assert_eq!(reply.unwrap(), support::json("--sim sdo read 0x1018:1"));
    assert_mentions(run("scan", json!({"devise": 1})).unwrap_err(), &["devise"]);
    assert_mentions(run("sdo.peek", json!({})).unwrap_err(), &["sdo.peek", "sdo.read"]);
}

#[test]
fn a_second_scan_sees_that_the_ring_has_changed() {
    let bench = Bench::open("mixed").unwrap();
    let session = Session::open(Target::Bench(bench.clone())).unwrap();
    let count = || session.run(Scan::default()).unwrap().devices.len();
    assert_eq!(count(), 6);
    bench.inject(Fault::Unplug { device: 5 }).unwrap();
    assert_eq!(count(), 5);
}
