//! The modes of operation. Each turns objects into a demand and its own bits of the status word.

mod cyclic;
mod homing;
mod profile_position;
mod torque;
mod velocity;

use self::{cyclic::Cyclic, homing::Homing, profile_position::ProfilePosition, torque::Torque};
use super::{
    motor::Motor,
    objects::{Object, Objects},
    ramp::{Demand, wrap},
};

pub(crate) use homing::is_homing_method;

/// In the control word: a new set-point, or the start of homing.
pub(crate) const START: u16 = 1 << 4;
const HALT: u16 = 1 << 8;

pub(crate) const TARGET_REACHED: u16 = 1 << 10;
pub(crate) const LIMIT_ACTIVE: u16 = 1 << 11;
/// Set-point acknowledged, home attained or target followed, by mode.
const ACKNOWLEDGED: u16 = 1 << 12;

/// What a mode works with during one pass of the control loop.
pub(crate) struct Pass<'a> {
    pub objects: Objects<'a>,
    pub motor: &'a mut Motor,
    pub word: u16,
    /// The bits of the control word that were 0 in the last pass.
    pub rising: u16,
    pub now: u64,
}

impl Pass<'_> {
    fn velocity(&self, object: Object) -> f64 {
        self.objects.get(object) as f64 * self.motor.setup.velocity_unit
    }

    /// An acceleration or deceleration.
    pub fn rate(&self, object: Object) -> f64 {
        self.objects.get(object).max(0) as f64 * self.motor.setup.acceleration_unit
    }

    fn halted(&self) -> bool {
        self.word & HALT != 0
    }

    /// The nearest position to `count` within the software limits.
    fn within_limits(&self, count: i64) -> i64 {
        let [lower, upper] = self.objects.software_limits();
        count.max(lower).min(upper)
    }

    /// Going at `velocity` leads further beyond a software limit.
    fn leaves_limits(&self, velocity: f64) -> bool {
        let [lower, upper] = self.objects.software_limits();
        let position = i64::from(wrap(self.motor.ramp.position));
        velocity < 0.0 && position <= lower || velocity > 0.0 && position >= upper
    }
}

/// `bits` if `condition` holds.
pub(crate) fn flag(condition: bool, bits: u16) -> u16 {
    if condition { bits } else { 0 }
}

#[derive(Debug, Default)]
pub(crate) enum Mode {
    #[default]
    None,
    ProfilePosition(ProfilePosition),
    ProfileVelocity,
    Homing(Homing),
    CyclicPosition(Cyclic),
    CyclicVelocity(Cyclic),
    Inverter,
    ProfileTorque(Torque),
    CyclicTorque,
}

impl Mode {
    /// The mode with this number in 6060h, if 6502h lists it.
    pub fn new(number: i64, objects: Objects) -> Option<Self> {
        let mode = match number {
            0 => return Some(Self::None),
            1 => Self::ProfilePosition(ProfilePosition::default()),
            2 => Self::Inverter,
            3 => Self::ProfileVelocity,
            4 => Self::ProfileTorque(Torque::default()),
            6 => Self::Homing(Homing::default()),
            8 => Self::CyclicPosition(Cyclic::default()),
            9 => Self::CyclicVelocity(Cyclic::default()),
            10 => Self::CyclicTorque,
            _ => return None,
        };
        (objects.get(Object::SupportedModes) >> (number - 1) & 1 != 0).then_some(mode)
    }

    /// The object that holds this mode's slow-down ramp.
    pub fn slow_down_ramp(&self) -> Object {
        match self {
            Self::ProfilePosition(_) => Object::Deceleration,
            Self::ProfileVelocity => Object::Acceleration,
            Self::Homing(_) => Object::HomingAcceleration,
            _ => Object::QuickStopDeceleration,
        }
    }

    /// The deceleration of a stop on `ramp`. An inverter has objects of its own for that.
    pub fn stop_rate(&self, ramp: Object, pass: &Pass) -> f64 {
        match self {
            Self::Inverter => {
                velocity::vl_rate(pass, Object::VlQuickStopSpeed, Object::VlQuickStopTime)
            }
            _ => pass.rate(ramp),
        }
    }

    /// One pass in Operation enabled.
    pub fn run(&mut self, pass: &mut Pass) -> (Demand, u16) {
        match self {
            Self::None => (Demand::stop(pass.rate(Object::QuickStopDeceleration)), 0),
            Self::ProfilePosition(mode) => mode.run(pass),
            Self::ProfileVelocity => velocity::profile(pass),
            Self::Inverter => velocity::inverter(pass),
            Self::ProfileTorque(mode) => mode.profile(pass),
            Self::CyclicTorque => torque::cyclic(pass),
            Self::Homing(mode) => mode.run(pass),
            Self::CyclicPosition(_) | Self::CyclicVelocity(_) if pass.objects.lacks_sync() => {
                (Demand::STOP_DEAD, ACKNOWLEDGED)
            }
            Self::CyclicPosition(mode) => mode.position(pass),
            Self::CyclicVelocity(mode) => mode.velocity(pass),
        }
    }

    /// One pass in any other state: what was under way is forgotten.
    pub fn rest(&mut self, pass: &mut Pass) -> u16 {
        match self {
            Self::None | Self::ProfileVelocity | Self::Inverter | Self::CyclicTorque => {}
            Self::ProfileTorque(mode) => *mode = Torque::default(),
            Self::ProfilePosition(mode) => *mode = ProfilePosition::default(),
            Self::Homing(mode) => return mode.rest(pass),
            Self::CyclicPosition(mode) | Self::CyclicVelocity(mode) => *mode = Cyclic::default(),
        }
        0
    }

    pub fn is_cyclic(&self) -> bool {
        matches!(self, Self::CyclicPosition(_) | Self::CyclicVelocity(_) | Self::CyclicTorque)
    }
}
