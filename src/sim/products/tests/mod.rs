//! The drives on their own, worked through their objects as the manuals describe.

mod homing;
mod machine;
mod position;
mod rules;
mod servo;
mod velocity;

use super::{
    DriveSettings,
    design::Design,
    tmcm3213::{TMCM_3213, Tmcm3213},
};
use crate::{
    Result,
    sim::{
        AxisFault, AxisTruth,
        drive::device::Drive,
        firmware::{Application, Context, Dictionary},
    },
    wire::{AbortCode, AlState, ObjectId},
};

const REACHED: i64 = 1 << 10;
const LIMIT: i64 = 1 << 11;
const ACKNOWLEDGED: i64 = 1 << 12;
const DISABLED: i64 = 0x40;
const ENABLED: i64 = 0x27;
const FAULT: i64 = 0x08;

struct Fixture {
    drive: Drive,
    device: Context,
}

impl Fixture {
    /// A TMCM-3213 in OP, as a bench file describes it.
    fn new(settings: &str) -> Self {
        Self::of(&TMCM_3213, Tmcm3213::drive, settings)
    }

    fn of(
        design: &Result<Design>,
        make: fn(&DriveSettings, &Dictionary) -> Result<Drive>,
        settings: &str,
    ) -> Self {
        let objects = design.as_ref().unwrap().plan.objects.clone();
        let mut drive = make(&toml::from_str(settings).unwrap(), &objects).unwrap();
        let mut device = Context::new(objects);
        drive.power_on(&mut device);
        let mut fixture = Self { drive, device };
        fixture.go_to(AlState::Op);
        fixture
    }

    /// Axis 0 has these mechanics, no limit switches, and ramps that take 0.1 s to one turn a second.
    fn tuned(axis: &str) -> Self {
        let mut fixture = Self::new(&format!("[[axis]]\n{axis}"));
        fixture.set(&[("2005", 3), ("6081", 51_200), ("6083", 512_000), ("6084", 512_000)]);
        fixture
    }

    fn go_to(&mut self, state: AlState) {
        let previous = std::mem::replace(&mut self.device.state, state);
        self.drive.state_changed(&mut self.device, previous);
    }

    fn try_set(&mut self, object: &str, value: i64) -> Result<(), AbortCode> {
        let entry = self.device.objects.find(object.parse::<ObjectId>().unwrap())?;
        self.drive.check_write(&self.device, entry, value)?;
        self.device.objects.set(entry, value);
        self.drive.written(&mut self.device, entry);
        self.wait(1);
        Ok(())
    }

    /// Writes as SDOs do, a millisecond apart.
    fn set(&mut self, writes: &[(&str, i64)]) {
        for &(object, value) in writes {
            assert_eq!(self.try_set(object, value), Ok(()), "{object}");
        }
    }

    /// Writes as a PDO does, and lets one cycle pass.
    fn output(&mut self, object: &str, value: i64) {
        let entry = self.device.objects.find(object.parse().unwrap()).unwrap();
        self.device.objects.set(entry, value);
        self.drive.outputs_latched(&mut self.device);
        self.wait(1);
    }

    fn get(&mut self, object: &str) -> i64 {
        let entry = self.device.objects.find(object.parse().unwrap()).unwrap();
        self.drive.before_read(&mut self.device, entry);
        self.device.objects.get(entry)
    }

    fn wait(&mut self, ms: u64) {
        self.device.now += ms * 1_000_000;
        self.drive.advance(&mut self.device);
    }

    fn enable(&mut self, mode: i64) {
        self.set(&[("6060", mode), ("6040", 6), ("6040", 7), ("6040", 15)]);
    }

    fn start(&mut self, target: i64) {
        self.set(&[("607A", target), ("6040", 31), ("6040", 15)]);
    }

    fn move_to(&mut self, target: i64) {
        self.start(target);
        self.wait(5000);
    }

    fn state(&mut self) -> i64 {
        self.get("6041") & 0x6F
    }

    fn shows(&mut self, bits: i64) -> bool {
        self.get("6041") & bits == bits
    }

    fn inject(&mut self, fault: AxisFault) {
        self.drive.inject(0, &fault).unwrap();
        self.wait(2);
    }

    fn truth(&self) -> AxisTruth {
        self.drive.truth()[0]
    }

    /// The code and first two additional bytes of each emergency since the last call.
    fn emergencies(&mut self) -> Vec<(u16, u8, u8)> {
        self.device.take_emergencies().iter().map(|it| (it.code, it.data[0], it.data[1])).collect()
    }
}

#[track_caller]
fn assert_near(actual: i64, expected: i64, tolerance: i64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected} ± {tolerance}");
}
