//! The axes of real machines, judged by where the bench's loads truly are.

mod gantry;
mod servos;
mod stops;
mod teaching;
mod units;
mod vendors;
mod zero;

use ecatctl::sim::{AxisFault, AxisTruth};

use super::*;

const TURN: i64 = 51_200;
const HOMING: &str =
    "homing = { method = 19, speed = 51200, slow_speed = 5120, max_travel = 100000 }";
/// The outputs for torque and feed-forward.
const MAPPING: &str = "[[device]]\nrx_pdo.'0x1600' = ['0x6040:0/16', '0x6060:0/8', '0x607A:0/32', \
                       '0x6071:0/16', '0x60B1:0/32', '0x60B2:0/16']";

/// A servo's table in the bench file, with these keys for its axis and for the device.
fn servo_with(axis: &str, device: &str) -> String {
    let counts = if axis.contains("encoder_counts") { "" } else { "encoder_counts = 51200" };
    format!("[[device]]\nkind = 'servo'\n{device}\n[[device.drive.axis]]\n{counts}\n{axis}\n")
}

/// A servo whose home is at 40,000, held in OP, with these machine-file keys.
fn servo(device: &str, keys: &str) -> Site {
    let bench = servo_with("home_switch = [40000, 50000]", device);
    Site::new(&bench, &format!("[axis.0]\n{BRISK}{keys}")).held()
}

/// The same with the module's first motor.
fn stepper(keys: &str) -> Site {
    Site::new(&module(""), &format!("{}{keys}", steppers(0..1))).held()
}

fn to(position: impl Into<Value>) -> Value {
    json!({ "targets": [{ "axis": 0, "position": position.into() }] })
}

fn by(distance: impl Into<Value>) -> Value {
    with(to(distance), json!({ "relative": true }))
}

fn jog(velocity: impl Into<Value>, duration: Option<&str>) -> Value {
    json!({ "velocities": [{ "axis": 0, "velocity": velocity.into() }], "duration": duration })
}

fn push(torque: &str, speed: i64) -> Value {
    json!({ "torques": [{ "axis": 0, "torque": torque }], "duration": "600ms", "dynamics": { "speed": speed } })
}

fn with(mut request: Value, more: Value) -> Value {
    request.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    request
}

fn in_background(request: Value) -> Value {
    with(request, json!({ "background": true }))
}

#[track_caller]
fn assert_near(actual: i64, expected: i64, tolerance: i64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected} ± {tolerance}");
}

impl Site {
    fn motor(&self, axis: usize) -> AxisTruth {
        self.bench.axes().remove(axis)
    }

    fn upset(&self, axis: usize, fault: AxisFault) {
        self.inject(Fault::Axis { axis, fault });
    }

    #[track_caller]
    fn home(&self) -> Value {
        self.ask("axis.home", json!({ "axes": [0] }))["axes"][0].take()
    }

    #[track_caller]
    fn status(&self, axis: usize) -> Value {
        self.ask("axis.status", json!({ "axes": [axis] }))["axes"][0].take()
    }

    /// That of the first load, once a motion in the background has got going.
    fn cruising_speed(&self) -> i64 {
        self.sleep("300ms");
        let from = self.motor(0).position;
        let millis = self.time(|| self.sleep("500ms"));
        (self.motor(0).position - from) * 1000 / millis as i64
    }

    /// Cuts a device's power, and waits until it is back in OP.
    fn power_cycle(&self, device: usize) {
        self.inject(Fault::PowerCycle { device });
        (0..30).for_each(|_| drop(self.try_to("ring.sleep", json!({ "duration": "100ms" }))));
    }

    /// Checks that a request is refused, and that no load moves or has power for it.
    #[track_caller]
    fn refuses(&self, operation: &str, request: Value, words: &[&str]) {
        let before = self.bench.axes();
        assert_mentions(self.fails(operation, request), words);
        for (before, after) in before.iter().zip(self.bench.axes()) {
            assert_eq!((before.position, before.fastest), (after.position, after.fastest));
        }
        self.assert_all_off();
    }

    #[track_caller]
    fn assert_all_off(&self) {
        for motor in self.bench.axes() {
            assert!(motor.velocity == 0 && !motor.powered, "{motor:?}");
        }
    }
}
