//! What no transcript can hold, since it comes from the host: signals and network interfaces.

use ecatctl::ops::{Call, Session, Target, host::Interfaces};
use nix::sys::signal::Signal::{SIGINT, SIGTERM};
use serde_json::json;

use super::shape::Shape;
use crate::support::{Workspace, eventually};

#[test]
fn an_interrupted_motion_exits_with_130_and_an_ended_server_with_0() {
    let folder = Workspace::new();
    let mut server = folder.spawn("--sim serve");
    server.line();
    let jog = folder.spawn("--sim --json axis jog x=1000");
    eventually(|| folder.json("--sim axis status x")["axes"][0]["velocity"] != 0);
    assert_eq!(jog.end_by(SIGINT).exits(130).json()["error"]["kind"], "interrupted");
    server.end_by(SIGTERM).exits(0);
}

#[test]
fn interfaces_keep_their_keys() {
    let session = Session::open(Target::Sim("blank".into())).unwrap();
    assert!(
        session.run_json("ifaces", json!({}), &Call::default()).unwrap()["interfaces"].is_array()
    );
    assert!(Workspace::new().json("ifaces")["interfaces"].is_array());
    let port = json!({"name": "eth1", "mac": "", "up": true, "carrier": true, "addresses": [""]});
    let old = json!({"interfaces": [port]});
    let now = json!(serde_json::from_value::<Interfaces>(old.clone()).unwrap());
    assert_eq!(Shape::of(&old).losses(&Shape::of(&now)), [""; 0]);
}
