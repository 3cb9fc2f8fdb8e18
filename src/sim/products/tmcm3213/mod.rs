//! What the TMCM-3213 adds to CiA 402, after its CoE firmware manual.

mod forms;

use std::sync::LazyLock;

use super::{
    DriveSettings,
    design::Design,
    drive_settings::{Form, Version},
};
use crate::{
    Error, Result, esi,
    sim::{
        drive::{
            DriverFault, Switch,
            axis::Axis,
            device::{Drive, Product},
            events::Event,
            modes::flag,
            objects::{AXIS_STRIDE, get, set},
            power_stage::Delays,
            ramp::wrap,
            setup::{MS, Setup, SixPoint, SwitchInput},
            state::State,
        },
        firmware::{Board, Context, Dictionary, Handle, Quirks},
    },
    wire::{AbortCode, AlState, Identity, ObjectId},
};

const AXES: usize = 3;
const FIRST_WITH_CSP: Version = Version(1, 7);
const FIRST_WITH_CSV_AND_CLOCKS: Version = Version(1, 8);

/// How far apart the manufacturer objects of two axes are.
const VENDOR_STRIDE: u16 = 0x200;
/// In 208Ch and 208Eh: microsteps per second, and per second squared.
const PPS: i64 = 181;
const PPS_PER_SECOND: i64 = 179;
/// The manual does not define the internal units. These are those of Trinamic's ramp generator
/// chips at 16 MHz.
const INTERNAL_VELOCITY: f64 = 16e6 / (1u64 << 24) as f64;
const INTERNAL_ACCELERATION: f64 = 16e6 * 16e6 / (1u64 << 41) as f64;
const HOMING_METHOD: u16 = 0x6098;
/// In 6502h.
const ALL_MODES: u16 = 0x1A5;
/// The vendor's firmware format is not public. Here a file is of the version that follows this
/// text, anywhere in it.
const VERSION_MARK: &[u8] = b"TMCM-3213 V";
/// The emergency is about the module, not about one motor.
const MODULE: u8 = 255;

pub(super) static TMCM_3213: LazyLock<Result<Design>> =
    LazyLock::new(|| Design::new(&esi::tmcm_3213()));

/// Makes TMCM-3213 modules.
pub(crate) fn maker(
    settings: DriveSettings,
    quirks: Quirks,
) -> Result<impl Fn() -> Result<Board> + use<>> {
    let mut design = if settings.mapping == Form::Manual && !settings.sdo_info {
        TMCM_3213.clone()?
    } else {
        let mut module = esi::Device::clone(&esi::tmcm_3213());
        settings.mapping.apply(&mut module);
        module.layout.coe.sdo_info = settings.sdo_info;
        Design::new(&module)?
    };
    design.plan.sync.supported = settings.firmware >= FIRST_WITH_CSV_AND_CLOCKS;
    design.plan.add_quirks(Quirks { foe_only_in_boot: true, ..quirks });
    Ok(move || Ok(design.clone().board(Tmcm3213::drive(&settings, &design.plan.objects)?)))
}

pub(crate) fn is_it(identity: &Identity) -> bool {
    esi::built_in(identity).is_some_and(|known| known.identity == esi::tmcm_3213().identity)
}

/// A recorded module, with the levels that its inputs had.
pub(crate) fn twin(settings: &DriveSettings, objects: &Dictionary) -> Result<Drive> {
    let high =
        |input: usize| settings.inputs[input] || get(objects, 0x2702, 0) >> (16 + input) & 1 != 0;
    let inputs = std::array::from_fn(high);
    Tmcm3213::drive(&DriveSettings { inputs, is_recorded: true, ..settings.clone() }, objects)
}

pub(super) struct Tmcm3213(DriveSettings);

impl Tmcm3213 {
    pub fn drive(settings: &DriveSettings, objects: &Dictionary) -> Result<Drive> {
        if settings.velocity_unit.is_some() || settings.si_units != [0; 3] {
            return Err(Error::file(
                "a TMCM-3213 takes no `velocity_unit` or `si_units`: object 0x208C sets its units",
            ));
        } else if settings.axis.iter().any(|it| it.absolute.is_some() || it.position_gain.is_some())
        {
            return Err(Error::file(
                "only a servo takes `absolute`, `position_gain` and its loops",
            ));
        } else if settings.modes.is_some() {
            return Err(Error::file("a TMCM-3213 takes no `modes`: its `firmware` decides them"));
        }
        Drive::new(Box::new(Self(settings.clone())), objects, settings.axes(AXES)?)
    }
}

/// The axis that a manufacturer object belongs to, and that object's index for axis 0.
fn vendor_object(id: ObjectId) -> Option<(usize, u16)> {
    let offset = id.index.checked_sub(0x2000)?;
    Some((usize::from(offset / VENDOR_STRIDE), 0x2000 + offset % VENDOR_STRIDE))
        .filter(|&(axis, _)| axis < AXES)
}

/// A fault's bit in 2102h.
fn driver_flag(fault: DriverFault) -> i64 {
    match fault {
        DriverFault::OvercurrentA => 1 << 0,
        DriverFault::OvercurrentB => 1 << 1,
        DriverFault::OpenLoadA => 1 << 2,
        DriverFault::OpenLoadB => 1 << 3,
        DriverFault::OvercurrentHighSide => 1 << 4,
        DriverFault::Undervoltage => 1 << 5,
        DriverFault::TemperatureWarning => 1 << 6,
        DriverFault::Overtemperature => 1 << 7,
        DriverFault::Shutdown => 0,
    }
}

impl Product for Tmcm3213 {
    fn power_on(&mut self, objects: &mut Dictionary) {
        if self.0.is_recorded {
            return;
        }
        let version = self.0.firmware;
        set(objects, 0x1018, 3, i64::from(version.0) << 16 | i64::from(version.1));
        if let Ok(entry) = objects.find(ObjectId::new(0x100A, 0)) {
            objects.set_bytes(entry, version.to_string().as_bytes());
        }
        let missing = flag(version < FIRST_WITH_CSP, 1 << 7)
            | flag(version < FIRST_WITH_CSV_AND_CLOCKS, 1 << 8);
        for index in (0..AXES as u16).map(|axis| 0x6502 + axis * AXIS_STRIDE) {
            set(objects, index, 0, (ALL_MODES & !missing).into());
        }
        for (subindex, value) in (1..).zip(self.0.analog_inputs) {
            set(objects, 0x270E, subindex, value.into());
        }
    }

    fn setup(&self, objects: &Dictionary, axis: u16) -> Setup {
        let own = |index, subindex| get(objects, index + axis * VENDOR_STRIDE, subindex);
        let profile = |index, subindex| get(objects, index + axis * AXIS_STRIDE, subindex);
        let microsteps = 2f64.powi(own(0x2000, 0) as i32);
        let (velocity_unit, acceleration_unit) = match own(0x208C, 0) {
            PPS => (1.0, 1.0),
            _ => (INTERNAL_VELOCITY, INTERNAL_ACCELERATION),
        };
        let count = match profile(0x608F, 1) {
            0 => 0.0,
            increments => own(0x2001, 0) as f64 * microsteps / increments as f64,
        };
        let switch_bit = |bit: u8| own(0x2005, 0) >> bit & 1 != 0;
        let freewheels = own(0x2097, 0) == 0;
        let current = |index| if freewheels { 0.0 } else { (own(index, 0) / 8 + 1) as f64 / 32.0 };
        Setup {
            step: 256.0 / microsteps,
            velocity_unit,
            acceleration_unit,
            encoder_scale: (profile(0x606A, 0) == 0).then_some(if own(0x200B, 2) == 0 {
                count
            } else {
                -count
            }),
            start_from_encoder: own(0x200B, 3) != 0,
            closed_loop: false,
            position_gain: 0.0,
            velocity_gain: 0.0,
            switches: [(0, 2), (1, 3), (4, 5)].map(|(ignored, inverted)| SwitchInput {
                ignored: switch_bit(ignored),
                inverted: switch_bit(inverted),
            }),
            run_current: current(0x2003),
            standby_current: current(0x2004),
            standby_delay: own(0x2089, 0) as u64 * 10 * MS,
            delays: Delays {
                enable: own(0x200A, 0) as u64 * MS,
                release: own(0x2002, 2) as u64 * MS,
                apply: own(0x2002, 1) as u64 * MS,
            },
            brake_feed: [1, 2].map(|subindex| own(0x200C, subindex) > 0),
            stop_on_stall: own(0x20A4, 0) as f64 * velocity_unit,
            stall_threshold: own(0x209E, 0) as f64,
            six_point: SixPoint {
                start_velocity: own(0x2010, 0) as f64 * velocity_unit,
                knee: own(0x2012, 0) as f64 * velocity_unit,
                acceleration_below_knee: own(0x2011, 0) as f64 * acceleration_unit,
                deceleration_above_knee: own(0x2013, 0) as f64 * acceleration_unit,
                wait: own(0x2015, 0) as u64 * 32_000,
            },
        }
    }

    /// Table 317.
    fn describe(&self, event: Event, axis: u8) -> Option<(u16, [u8; 5])> {
        let (code, detail, motor) = match event {
            Event::FaultReset => (0x0000, 0, axis),
            Event::Driver(DriverFault::OpenLoadA) => (0x1000, 1, axis),
            Event::Driver(DriverFault::OpenLoadB) => (0x1000, 2, axis),
            Event::Driver(DriverFault::OvercurrentHighSide) => (0x2310, 0, axis),
            Event::Driver(DriverFault::OvercurrentB) => (0x2311, 0, axis),
            Event::Driver(DriverFault::OvercurrentA) => (0x2312, 0, axis),
            Event::Stall => (0x3230, 0, axis),
            Event::Driver(DriverFault::TemperatureWarning) => (0x4310, 1, axis),
            Event::Driver(DriverFault::Overtemperature) => (0x4310, 2, axis),
            Event::Driver(DriverFault::Shutdown) if axis > 0 => return None,
            Event::Driver(DriverFault::Shutdown) => (0x5441, 0, MODULE),
            Event::BadParameter => (0x6320, 0, MODULE),
            Event::FollowingError => (0x8611, 0, axis),
            Event::Driver(DriverFault::Undervoltage) => (0xFF00, 0, axis),
            Event::SoftwareLimit(Switch::Positive) => (0xFF01, 1, axis),
            Event::SoftwareLimit(_) => (0xFF01, 2, axis),
            Event::LimitSwitch(Switch::Positive) => (0xFF01, 3, axis),
            Event::LimitSwitch(_) => (0xFF01, 4, axis),
        };
        Some((code, [detail, motor, 0, 0, 0]))
    }

    fn status_bits(&self, axis: &Axis) -> u16 {
        flag(axis.motor.ramp.velocity != 0.0, 1 << 14)
            | flag(axis.motor.last_went_backwards, 1 << 15)
    }

    fn check_write(&self, axes: &[Axis], id: ObjectId, value: i64) -> Result<(), AbortCode> {
        if id.index % AXIS_STRIDE == HOMING_METHOD % AXIS_STRIDE
            && id.index >= HOMING_METHOD
            && value == 37
        {
            return Err(AbortCode::OUT_OF_RANGE);
        }
        let Some((axis, index)) = vendor_object(id) else { return Ok(()) };
        match (index, value) {
            (0x2005 | 0x200B | 0x200C | 0x208C, _)
                if axes[axis].state != State::SwitchOnDisabled =>
            {
                Err(AbortCode::WRONG_STATE)
            }
            (0x208C, 1..PPS) | (0x2097, 1) => Err(AbortCode::OUT_OF_RANGE),
            _ => Ok(()),
        }
    }

    fn written(&mut self, axes: &mut [Axis], objects: &mut Dictionary, entry: Handle) {
        if let Some((axis, 0x200F)) = vendor_object(objects.id(entry)) {
            axes[axis].motor.user_latch = None;
        }
    }

    fn before_read(&self, axes: &[Axis], objects: &mut Dictionary) {
        for (number, axis) in (0..).zip(axes) {
            let (motor, offset) = (&axis.motor, number * VENDOR_STRIDE);
            let own = |index| get(objects, index + offset, 0);
            let steps = motor.steps_done.round() as i64;
            for (index, subindex, value) in [
                (0x208E, 0, if own(0x208C) == PPS { PPS_PER_SECOND } else { 0 }),
                (0x2100, 0, get(objects, 0x607C + number * AXIS_STRIDE, 0)),
                (0x2101, 0, motor.load_value()),
                (0x2102, 0, axis.driver_faults.iter().copied().map(driver_flag).sum()),
                (0x2107, 0, own(0x2000)),
                (0x210B, 1, steps),
                (0x210B, 2, steps >> 32),
                (0x210B, 3, steps),
                (0x2122, 0, (motor.ramp.velocity / motor.setup.velocity_unit).round() as i64),
            ] {
                set(objects, index + offset, subindex, value);
            }
            if let Some(latch) = motor.user_latch.filter(|_| get(objects, 0x200F + offset, 1) == 1)
            {
                for (subindex, value) in (1..).zip([0, wrap(latch.steps), wrap(latch.actual)]) {
                    set(objects, 0x200F + offset, subindex, value.into());
                }
            }
        }
    }

    fn install(&mut self, content: &[u8]) {
        let version = content.windows(VERSION_MARK.len() + 4).find_map(|text| {
            String::from_utf8(text.strip_prefix(VERSION_MARK)?.to_vec()).ok()?.try_into().ok()
        });
        self.0.firmware = version.unwrap_or(self.0.firmware);
        self.0.is_recorded &= version.is_none();
    }

    fn exchange_io(&self, device: &mut Context) {
        let objects = &mut device.objects;
        let mut inputs = (16..).zip(self.0.inputs).map(|(bit, high)| i64::from(high) << bit).sum();
        if self.0.loopback && device.state == AlState::Op {
            inputs |= get(objects, 0x2703, 1) & get(objects, 0x2703, 2) & 0xF << 16;
        }
        set(objects, 0x2702, 0, inputs);
    }
}
