//! A servo with standard objects, and two of its own for its gains. Its unit is one
//! encoder count, unless it declares another.
//!
//! It differs from the TMCM-3213 where real servos do: the loop is closed, 6060h is in the PDOs,
//! there is an error code in 603Fh, it works its brake by itself, and it can store parameters.

use std::{
    collections::BTreeMap,
    ops::Range,
    sync::{Arc, LazyLock},
};

use super::{
    DriveSettings,
    design::Design,
    servo_units::{SI_UNITS, Units},
};
use crate::{
    Error, Result, esi,
    sii::Layout,
    sim::{
        controller::Model,
        drive::{
            DriverFault,
            axis::Axis,
            device::{Drive, Product},
            events::Event,
            objects::{AXIS_STRIDE, get, set},
            power_stage::Delays,
            settings::{AxisSettings, TURN},
            setup::{MS, Setup, SwitchInput},
        },
        firmware::{Board, Dictionary, Handle, Quirks},
    },
    wire::{AbortCode, ObjectId},
};

const DEVICE_TYPE: u16 = 0x1000;
const PROFILE: Range<u16> = 0x6000..0x6800;
const CONTROL_WORD: u16 = 0x6040;
const MODE: u16 = 0x6060;
const SUPPORTED_MODES: u16 = 0x6502;
/// All but vl and ip.
const USUAL_MODES: i64 = 0x3AD;
/// Of the position loop and of the velocity loop.
const GAINS: [u16; 2] = [0x2100, 0x2101];

const MOST_AXES: usize = 8;

const STORE: u16 = 0x1010;
const RESTORE: u16 = 0x1011;
/// The control word and the targets, which are never stored.
const COMMANDS: [u16; 6] = [CONTROL_WORD, 0x6042, 0x6071, 0x607A, 0x60B8, 0x60FF];
const NO_STORE: AbortCode = AbortCode(0x0800_0020);

/// The description of a servo of no particular make.
fn generic() -> Result<Arc<esi::Device>> {
    Ok(esi::File::parse(include_str!("servo.xml"), "servo.xml")?.devices.swap_remove(0))
}

/// A vendor's drive with its own layout and dictionary. What its file leaves open comes from the
/// generic servo: the profile's objects if it lists none, and defaults.
fn completed(vendor: &esi::Device) -> Result<esi::Device> {
    let generic = generic()?;
    let lists_profile = vendor.dictionary.object(CONTROL_WORD).is_some();
    let mut mapped = vendor.layout.pdos().flat_map(|pdo| &pdo.entries);
    if !lists_profile && !mapped.any(|entry| entry.object.index == CONTROL_WORD) {
        let name = vendor.name();
        return Err(Error::file(format!("{name} is no CiA 402 drive: it has no control word"))
            .hint("leave `kind` out"));
    }
    let mut device = vendor.clone();
    let objects = &mut device.dictionary.objects;
    let standard = generic.dictionary.objects.iter();
    for usual in standard.filter(|it| it.index == DEVICE_TYPE || PROFILE.contains(&it.index)) {
        match objects.binary_search_by_key(&usual.index, |own| own.index) {
            Ok(at) => {
                // Files give zero for a value that only the running firmware knows.
                let is_open =
                    |entry: &&mut esi::Entry| entry.default.iter().flatten().all(|&byte| byte == 0);
                for entry in objects[at].entries.iter_mut().filter(is_open) {
                    let twin = usual.entries.iter().find(|it| it.subindex == entry.subindex);
                    entry.default = twin.and_then(|twin| twin.default.clone());
                }
            }
            Err(at) if !lists_profile || usual.index == DEVICE_TYPE => {
                objects.insert(at, usual.clone());
            }
            Err(_) => {}
        }
    }
    // A drive whose mode nothing can set is fixed to csp.
    let mut mapped = vendor.layout.pdos().flat_map(|pdo| &pdo.entries);
    if !lists_profile
        && !vendor.layout.protocols.coe
        && !mapped.any(|entry| entry.object.index == MODE)
    {
        let entries =
            objects.iter_mut().filter(|it| it.index == MODE).flat_map(|it| &mut it.entries);
        entries.for_each(|entry| entry.default = Some(vec![8]));
    }
    Ok(device)
}

/// `device` with those of the unit objects whose `values` are not zero.
fn declaring(mut device: esi::Device, values: [u32; 3]) -> Result<esi::Device> {
    let (generic, objects) = (generic()?, &mut device.dictionary.objects);
    let names = ["SI unit position", "SI unit velocity", "SI unit acceleration"];
    for ((index, name), value) in SI_UNITS.into_iter().zip(names).zip(values) {
        let Some(pattern) = generic.dictionary.object(0x6085).filter(|_| value != 0) else {
            continue;
        };
        let mut object = esi::Object { index, name: name.into(), ..pattern.clone() };
        for entry in &mut object.entries {
            (entry.name, entry.default) = (name.into(), Some(value.to_le_bytes().into()));
        }
        objects.retain(|other| other.index != index);
        objects.insert(objects.partition_point(|other| other.index < index), object);
    }
    Ok(device)
}

pub(super) static SERVO: LazyLock<Result<Design>> = LazyLock::new(|| Design::new(&*generic()?));

/// Makes single-axis servos: as `vendor` describes them, or else of no particular make.
pub(crate) fn maker(
    settings: DriveSettings,
    quirks: Quirks,
    vendor: Option<&esi::Device>,
) -> Result<impl Fn() -> Result<Board> + use<>> {
    let mut design = match vendor {
        None if settings.si_units == [0; 3] => SERVO.clone()?,
        None => Design::new(&declaring(esi::Device::clone(&*generic()?), settings.si_units)?)?,
        Some(vendor) => Design {
            controller: Model::with_room_for(&vendor.layout),
            ..Design::new(&declaring(completed(vendor)?, settings.si_units)?)?
        },
    };
    design.plan.add_quirks(quirks);
    let settings = DriveSettings { is_vendors: vendor.is_some(), ..settings };
    Ok(move || Ok(design.clone().board(Servo::drive(&settings, &design.plan.objects)?)))
}

/// The objects of a recorded drive that has no CoE to show any.
pub(crate) fn objects_for(layout: &Layout) -> Result<esi::Dictionary> {
    Ok(completed(&esi::Device { layout: layout.clone(), ..esi::Device::default() })?.dictionary)
}

/// Whether a recorded drive shows no modes. Its twin then has the usual ones.
pub(crate) fn hides_modes(objects: &Dictionary) -> bool {
    get(objects, SUPPORTED_MODES, 0) == 0
}

/// A recorded drive, with a servo for each of its `axis` tables. Each starts at its recorded position.
pub(crate) fn twin(settings: &DriveSettings, objects: &Dictionary) -> Result<Drive> {
    let mut settings = DriveSettings { is_vendors: true, is_recorded: true, ..settings.clone() };
    settings.axis = settings.axes(settings.axis.len().clamp(1, MOST_AXES))?;
    for (number, axis) in (0..).zip(&mut settings.axis) {
        let increments = f64::from(axis.encoder_counts);
        let position = get(objects, 0x6064 + number * AXIS_STRIDE, 0) as i32;
        let counts =
            f64::from(position) * increments / Units::of(objects, number, increments).per_turn;
        axis.absolute = axis.absolute.or((position != 0).then_some(counts.round() as i32));
    }
    Servo::drive(&settings, objects)
}

pub(super) struct Servo {
    axes: Vec<AxisSettings>,
    is_recorded: bool,
    /// The value of 6502h, where the bench file limits the modes.
    modes: Option<i64>,
    velocity_unit: Option<f64>,
    /// It then lacks the objects of the gains.
    is_vendors: bool,
    /// The parameters that differ from the factory's, and those that outlast a power cycle.
    changed: BTreeMap<Handle, i64>,
    stored: BTreeMap<Handle, i64>,
}

impl Servo {
    pub fn drive(settings: &DriveSettings, objects: &Dictionary) -> Result<Drive> {
        let axes = settings.axes(if settings.is_recorded { settings.axis.len() } else { 1 })?;
        let DriveSettings { firmware, mapping, sdo_info, inputs, loopback, analog_inputs, .. } =
            *settings;
        if (firmware, mapping, sdo_info, inputs, loopback, analog_inputs) != Default::default() {
            return Err(Error::file(
                "a servo takes only `modes`, `velocity_unit`, `si_units` and `axis`",
            ));
        }
        if axes.iter().any(|axis| axis.encoder_counts == 0) {
            return Err(Error::file("a servo needs an encoder, but encoder_counts is 0"));
        }
        if axes.iter().any(|axis| axis.resonance.is_some() || axis.stall_guard.is_some()) {
            return Err(Error::file("only a stepper takes `resonance` and `stall_guard`")
                .hint("a servo rings on its `spring`"));
        }
        let modes = settings.modes.as_ref();
        let servo = Self {
            axes: axes.clone(),
            is_recorded: settings.is_recorded,
            modes: modes.map(|modes| modes.iter().fold(0, |bits, &mode| bits | 1 << mode as u8)),
            velocity_unit: settings.velocity_unit.map(|unit| unit.get().into()),
            is_vendors: settings.is_vendors,
            changed: BTreeMap::new(),
            stored: BTreeMap::new(),
        };
        Drive::new(Box::new(servo), objects, axes)
    }

    fn set_factory_values(&self, objects: &mut Dictionary) {
        let counts = self.axes[0].encoder_counts;
        let Units { per_turn, acceleration, .. } = Units::of(objects, 0, counts.into());
        set(objects, 0x608F, 1, counts.into());
        set(objects, 0x6065, 0, (per_turn / 4.0) as i64);
        set(objects, 0x6085, 0, ((100.0 * per_turn / acceleration) as u32).into());
    }
}

fn factory_gains(axis: &AxisSettings) -> [i64; 2] {
    [axis.position_gain, axis.velocity_gain].map(|gain| gain.unwrap_or(0).into())
}

impl Product for Servo {
    fn power_on(&mut self, objects: &mut Dictionary) {
        if !self.is_recorded {
            self.set_factory_values(objects);
        }
        for index in (0..self.axes.len() as u16).map(|axis| SUPPORTED_MODES + axis * AXIS_STRIDE) {
            if self.is_recorded && get(objects, index, 0) == 0 {
                set(objects, index, 0, USUAL_MODES);
            }
        }
        if let Some(modes) = self.modes {
            set(objects, SUPPORTED_MODES, 0, modes);
        }
        if !self.is_vendors {
            for (index, gain) in GAINS.into_iter().zip(factory_gains(&self.axes[0])) {
                set(objects, index, 0, gain);
            }
        }
        self.changed.clone_from(&self.stored);
        self.stored.iter().for_each(|(&entry, &value)| objects.set(entry, value));
    }

    fn setup(&self, objects: &Dictionary, number: u16) -> Setup {
        let axis = &self.axes[usize::from(number)];
        let increments = f64::from(axis.encoder_counts);
        let units = Units::of(objects, number, increments);
        let scale = units.per_turn / increments;
        let brake = axis.brake.unwrap_or_default();
        let with_margin = |ms: u16| u64::from(ms) * MS * 5 / 4;
        let wired = [
            axis.negative_switch.is_some(),
            axis.positive_switch.is_some(),
            axis.home_switch.is_some(),
        ];
        let [position_gain, velocity_gain] = match self.is_vendors {
            true => factory_gains(axis),
            false => GAINS.map(|index| get(objects, index, 0)),
        };
        Setup {
            position_gain: position_gain as f64,
            velocity_gain: velocity_gain as f64,
            step: TURN / units.per_turn,
            encoder_scale: Some(if axis.encoder_reversed { -scale } else { scale }),
            closed_loop: true,
            velocity_unit: self.velocity_unit.unwrap_or(units.velocity),
            acceleration_unit: units.acceleration,
            switches: wired.map(|wired| SwitchInput { ignored: !wired, inverted: !wired }),
            delays: Delays {
                enable: 20 * MS,
                release: with_margin(brake.release_ms),
                apply: with_margin(brake.apply_ms),
            },
            brake_feed: [false, true],
            ..Setup::default()
        }
    }

    /// The error codes of CiA 402. Limits show only in the status word.
    fn describe(&self, event: Event, _axis: u8) -> Option<(u16, [u8; 5])> {
        use DriverFault::*;
        let code = match event {
            Event::FaultReset => 0x0000,
            Event::Driver(OvercurrentHighSide | OvercurrentA | OvercurrentB) => 0x2320,
            Event::Driver(Undervoltage) => 0x3220,
            Event::Driver(OpenLoadA | OpenLoadB) => 0x3331,
            Event::Driver(TemperatureWarning | Overtemperature) => 0x4310,
            Event::Driver(Shutdown) => 0x5441,
            Event::BadParameter => 0x6320,
            Event::Stall => 0x7121,
            Event::FollowingError => 0x8611,
            Event::SoftwareLimit(_) | Event::LimitSwitch(_) => return None,
        };
        Some((code, [0; 5]))
    }

    /// A vendor's drive may have any.
    fn has_all_homing_methods(&self) -> bool {
        self.is_vendors
    }

    fn check_write(&self, _axes: &[Axis], id: ObjectId, value: i64) -> Result<(), AbortCode> {
        let signature = match id.index {
            STORE => b"save",
            RESTORE => b"load",
            _ => return Ok(()),
        };
        (value == i64::from(u32::from_le_bytes(*signature))).then_some(()).ok_or(NO_STORE)
    }

    fn written(&mut self, _axes: &mut [Axis], objects: &mut Dictionary, entry: Handle) {
        match objects.id(entry).index {
            STORE => self.stored.clone_from(&self.changed),
            RESTORE => self.stored.clear(),
            index => {
                let of_first = if index >= PROFILE.start {
                    PROFILE.start + index % AXIS_STRIDE
                } else {
                    index
                };
                if index >= 0x2000 && !COMMANDS.contains(&of_first) {
                    self.changed.insert(entry, objects.get(entry));
                }
                return;
            }
        }
        // Both objects read as 1: the device does it on command.
        objects.set(entry, 1);
    }
}
