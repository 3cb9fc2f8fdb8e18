//! The CiA 402 objects of one axis, looked up once.

use crate::{
    sim::firmware::{Context, Dictionary, Handle, Quirks},
    wire::ObjectId,
};

/// How far apart the profile objects of two axes are.
pub(crate) const AXIS_STRIDE: u16 = 0x800;

macro_rules! objects {
    ($($name:ident = $index:literal : $subindex:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Object { $($name,)* }

        const IDS: &[ObjectId] = &[$(ObjectId::new($index, $subindex),)*];
    };
}

objects! {
    ErrorCode = 0x603F:0,
    ControlWord = 0x6040:0,
    StatusWord = 0x6041:0,
    VlTarget = 0x6042:0,
    VlVelocity = 0x6044:0,
    VlAccelerationSpeed = 0x6048:1,
    VlAccelerationTime = 0x6048:2,
    VlDecelerationSpeed = 0x6049:1,
    VlDecelerationTime = 0x6049:2,
    VlQuickStopSpeed = 0x604A:1,
    VlQuickStopTime = 0x604A:2,
    QuickStopOption = 0x605A:0,
    Mode = 0x6060:0,
    ModeDisplay = 0x6061:0,
    PositionDemand = 0x6062:0,
    PositionInternal = 0x6063:0,
    Position = 0x6064:0,
    FollowingErrorWindow = 0x6065:0,
    PositionWindow = 0x6067:0,
    PositionWindowTime = 0x6068:0,
    Velocity = 0x606C:0,
    TargetTorque = 0x6071:0,
    MaxTorque = 0x6072:0,
    Torque = 0x6077:0,
    TargetPosition = 0x607A:0,
    HomeOffset = 0x607C:0,
    LowerLimit = 0x607D:1,
    UpperLimit = 0x607D:2,
    MaxMotorSpeed = 0x6080:0,
    ProfileVelocity = 0x6081:0,
    EndVelocity = 0x6082:0,
    Acceleration = 0x6083:0,
    Deceleration = 0x6084:0,
    QuickStopDeceleration = 0x6085:0,
    TorqueSlope = 0x6087:0,
    HomingMethod = 0x6098:0,
    FastHomingSpeed = 0x6099:1,
    SlowHomingSpeed = 0x6099:2,
    HomingAcceleration = 0x609A:0,
    PositionOffset = 0x60B0:0,
    VelocityOffset = 0x60B1:0,
    ProbeFunction = 0x60B8:0,
    ProbeStatus = 0x60B9:0,
    ProbePosition = 0x60BA:0,
    InterpolationValue = 0x60C2:1,
    InterpolationExponent = 0x60C2:2,
    PositioningOption = 0x60F2:0,
    FollowingError = 0x60F4:0,
    DigitalInputs = 0x60FD:0,
    TargetVelocity = 0x60FF:0,
    SupportedModes = 0x6502:0,
}

/// Where one axis's objects are in the dictionary.
#[derive(Debug, Clone)]
pub(crate) struct Handles([Option<Handle>; IDS.len()]);

impl Handles {
    pub fn find(dictionary: &Dictionary, axis: u16) -> Self {
        Self(std::array::from_fn(|at| {
            let ObjectId { index, subindex } = IDS[at];
            dictionary.find(ObjectId::new(index + axis * AXIS_STRIDE, subindex)).ok()
        }))
    }

    pub fn is(&self, object: Object, entry: Handle) -> bool {
        self.0[object as usize] == Some(entry)
    }

    pub fn view<'a>(&'a self, device: &'a Context) -> Objects<'a> {
        Objects { handles: self, device }
    }

    /// Stores a value, if the product has that object.
    pub fn set(&self, dictionary: &mut Dictionary, object: Object, value: impl Into<i64>) {
        if let Some(entry) = self.0[object as usize] {
            dictionary.set(entry, value.into());
        }
    }
}

/// One axis's objects, to read.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Objects<'a> {
    handles: &'a Handles,
    device: &'a Context,
}

impl Objects<'_> {
    pub fn quirks(&self) -> &Quirks {
        &self.device.quirks
    }

    /// Whether the cyclic modes only pretend to follow.
    pub fn lacks_sync(self) -> bool {
        self.quirks().cyclic_needs_sync && self.device.sync_cycle_ns.is_none()
    }

    /// An object's value; 0 if the product does not have it.
    pub fn get(self, object: Object) -> i64 {
        self.get_or(object, 0)
    }

    /// An object's value; `built_in` if the product does not have it.
    pub fn get_or(self, object: Object, built_in: i32) -> i64 {
        self.handles.0[object as usize]
            .map_or(built_in.into(), |entry| self.device.objects.get(entry))
    }

    /// The software limits as the position counter sees them. One that is left at the end of its
    /// range is off.
    pub fn software_limits(self) -> [i64; 2] {
        let offset = self.get(Object::HomeOffset);
        let lower = self.get_or(Object::LowerLimit, i32::MIN);
        let upper = self.get_or(Object::UpperLimit, i32::MAX);
        [
            if lower == i64::from(i32::MIN) { i64::MIN } else { lower - offset },
            if upper == i64::from(i32::MAX) { i64::MAX } else { upper - offset },
        ]
    }
}

/// Any object's value, looked up anew; 0 if there is none.
pub(crate) fn get(objects: &Dictionary, index: u16, subindex: u8) -> i64 {
    objects.find(ObjectId::new(index, subindex)).map_or(0, |entry| objects.get(entry))
}

pub(crate) fn set(objects: &mut Dictionary, index: u16, subindex: u8, value: i64) {
    if let Ok(entry) = objects.find(ObjectId::new(index, subindex)) {
        objects.set(entry, value);
    }
}
