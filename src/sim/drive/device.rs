//! A drive as the firmware's application: some axes, their clock, and a product's own objects.

use super::{
    AxisFault, AxisTruth, DriverFault, Switch,
    axis::Axis,
    events::Event,
    mechanics::Mechanics,
    modes::{Mode, is_homing_method},
    objects::{Handles, Object},
    settings::{AxisSettings, check_load},
    setup::Setup,
};
use crate::{
    Error, Result,
    sim::firmware::{Application, Context, Dictionary, Handle},
    wire::{AbortCode, AlState, Emergency, ObjectId, mailbox::foe::FoeError},
};

/// The period of the control loop, which has its own clock. It sees a control word only at its
/// next pass, and misses one that does not last that long.
const LOOP_NS: u64 = 1_000_000;

/// After this many passes with nothing going on, the rest of a long wait is skipped.
const QUIET_PASSES: u32 = 8;

const ERROR_REGISTER: ObjectId = ObjectId::new(0x1001, 0);

/// What one make of drive adds to CiA 402.
pub(crate) trait Product: Send {
    /// Sets the objects that differ from unit to unit.
    fn power_on(&mut self, objects: &mut Dictionary);

    fn setup(&self, objects: &Dictionary, axis: u16) -> Setup;

    /// The error code of an event, and the five further bytes of its emergency message. `None`
    /// where this axis sends no message.
    fn describe(&self, event: Event, axis: u8) -> Option<(u16, [u8; 5])>;

    /// The maker's bits of the status word.
    fn status_bits(&self, _axis: &Axis) -> u16 {
        0
    }

    fn has_all_homing_methods(&self) -> bool {
        false
    }

    fn check_write(&self, axes: &[Axis], id: ObjectId, value: i64) -> Result<(), AbortCode>;

    fn written(&mut self, axes: &mut [Axis], objects: &mut Dictionary, entry: Handle);

    /// Updates the objects that only an SDO can read.
    fn before_read(&self, _axes: &[Axis], _objects: &mut Dictionary) {}

    /// A file has come by FoE.
    fn install(&mut self, _content: &[u8]) {}

    /// Sets the general inputs and outputs.
    fn exchange_io(&self, _device: &mut Context) {}
}

pub(crate) struct Drive {
    product: Box<dyn Product>,
    axes: Vec<Axis>,
    as_built: Vec<AxisSettings>,
    handles: Vec<Handles>,
    error_register: Option<Handle>,
    /// How far the axes have been run.
    now: u64,
    /// How often outputs have come.
    cycles: u32,
}

impl Drive {
    pub fn new(
        product: Box<dyn Product>,
        objects: &Dictionary,
        axes: Vec<AxisSettings>,
    ) -> Result<Self> {
        axes.iter().enumerate().try_for_each(|(number, axis)| axis.check(number))?;
        Ok(Self {
            product,
            as_built: axes.clone(),
            handles: (0..).zip(&axes).map(|(axis, _)| Handles::find(objects, axis)).collect(),
            axes: axes.into_iter().map(|settings| Axis::new(Mechanics::new(settings))).collect(),
            error_register: objects.find(ERROR_REGISTER).ok(),
            now: 0,
            cycles: 0,
        })
    }

    pub fn truth(&self) -> Vec<AxisTruth> {
        self.axes.iter().map(|axis| axis.motor.mechanics.truth()).collect()
    }

    pub(super) fn mechanics(&mut self) -> impl Iterator<Item = &mut Mechanics> {
        self.axes.iter_mut().map(|axis| &mut axis.motor.mechanics)
    }

    pub fn inject(&mut self, number: usize, fault: &AxisFault) -> Result<()> {
        let count = self.axes.len();
        let axis = self.axes.get_mut(number).ok_or_else(|| {
            Error::usage(format!("the device has no axis {number}: it has {count}, from 0"))
        })?;
        let mechanics = &mut axis.motor.mechanics;
        let is_shared = |fault: &DriverFault| {
            matches!(fault, DriverFault::Shutdown | DriverFault::Undervoltage)
        };
        match *fault {
            AxisFault::Block => mechanics.settings.blocked = true,
            AxisFault::Slip(distance) => _ = mechanics.turn(distance.into()),
            AxisFault::Load(load) => {
                check_load(load).map_err(Error::usage)?;
                mechanics.settings.load = load;
            }
            AxisFault::Press(switch) => mechanics.force(switch, Some(true)),
            AxisFault::Release(switch) => mechanics.force(switch, Some(false)),
            AxisFault::Driver(fault) if is_shared(&fault) => {
                self.axes.iter_mut().for_each(|axis| axis.suffer(fault));
            }
            AxisFault::Driver(fault) => axis.suffer(fault),
            AxisFault::Clear | AxisFault::Restore => {
                mechanics.settings.blocked = false;
                if *fault == AxisFault::Restore {
                    mechanics.settings = self.as_built[number].clone();
                }
                Switch::ALL.into_iter().for_each(|switch| mechanics.force(switch, None));
                axis.driver_faults.clear();
                for axis in &mut self.axes {
                    axis.driver_faults.retain(|fault| !is_shared(fault));
                }
            }
        }
        Ok(())
    }

    /// Runs the motors up to `end`. Only a `device` that has power runs its control loop.
    fn run_until(&mut self, end: u64, device: Option<&Context>) {
        for (axis, handles) in self.axes.iter_mut().zip(&self.handles) {
            let (mut now, mut quiet) = (self.now, 0);
            while now < end {
                let pass = (now / LOOP_NS + 1) * LOOP_NS;
                let next = pass.min(end);
                axis.step((next - now) as f64 / 1e9);
                now = next;
                axis.motor.mechanics.feel_beam(now);
                if let Some(device) = device.filter(|_| now == pass) {
                    axis.control(handles.view(device), may_run(device.state), now);
                }
                quiet = if axis.is_at_rest() { quiet + 1 } else { 0 };
                if quiet == QUIET_PASSES {
                    now = now.max(end.saturating_sub(LOOP_NS));
                }
            }
        }
        self.now = end;
    }

    /// Takes in changed objects at once, as after an SDO.
    fn apply(&mut self, device: &mut Context) {
        for ((number, axis), handles) in (0..).zip(&mut self.axes).zip(&self.handles) {
            axis.motor.setup = self.product.setup(&device.objects, number);
            axis.control(handles.view(device), may_run(device.state), device.now);
        }
        self.product.exchange_io(device);
        self.publish(device);
    }

    fn publish(&mut self, device: &mut Context) {
        let register = self.axes.iter().fold(0, |bits, axis| bits | axis.error_bits());
        if let Some(entry) = self.error_register {
            device.objects.set(entry, register.into());
        }
        for ((number, axis), handles) in (0..).zip(&mut self.axes).zip(&self.handles) {
            for event in axis.events.drain(..) {
                if let Some((code, data)) = self.product.describe(event, number) {
                    let register = register | event.error_bits();
                    device.send_emergency(Emergency { code, register, data });
                    handles.set(&mut device.objects, Object::ErrorCode, code);
                }
            }
            axis.publish(handles, device, self.product.status_bits(axis));
        }
    }
}

/// A motor runs by PDO in OP and by SDO in PRE-OP, and in no other state.
fn may_run(state: AlState) -> bool {
    matches!(state, AlState::Op | AlState::PreOp)
}

impl Application for Drive {
    fn power_on(&mut self, device: &mut Context) {
        self.run_until(device.now, None);
        self.axes.iter_mut().for_each(Axis::reset);
        self.product.power_on(&mut device.objects);
        self.apply(device);
    }

    fn power_off(&mut self, _device: &mut Context) {
        for axis in &mut self.axes {
            axis.reset();
            axis.step(1e-9);
        }
    }

    fn advance(&mut self, device: &mut Context) {
        self.run_until(device.now, Some(device));
        self.publish(device);
    }

    fn outputs_latched(&mut self, device: &mut Context) {
        self.cycles = self.cycles.wrapping_add(1);
        let is_stale = self.cycles.checked_rem(device.quirks.stale_status_every) == Some(0);
        for (axis, handles) in self.axes.iter_mut().zip(&self.handles) {
            axis.follow(handles.view(device), device.now);
            if std::mem::replace(&mut axis.is_stale, is_stale) != is_stale {
                axis.publish(handles, device, self.product.status_bits(axis));
            }
        }
        self.product.exchange_io(device);
    }

    fn state_changed(&mut self, device: &mut Context, previous: AlState) {
        if previous == AlState::Boot {
            self.product.power_on(&mut device.objects);
        }
        for (axis, handles) in self.axes.iter_mut().zip(&self.handles) {
            axis.disable();
            handles.set(&mut device.objects, Object::ControlWord, 0);
        }
        self.apply(device);
    }

    fn check_write(
        &mut self,
        device: &Context,
        entry: Handle,
        value: i64,
    ) -> Result<(), AbortCode> {
        let has_all = self.product.has_all_homing_methods();
        for handles in &self.handles {
            let is = |object| handles.is(object, entry);
            if is(Object::Mode) && Mode::new(value, handles.view(device)).is_none()
                || is(Object::QuickStopOption) && !matches!(value, 1 | 2 | 5 | 6)
                || is(Object::HomingMethod) && !is_homing_method(value, &device.quirks, has_all)
            {
                return Err(AbortCode::OUT_OF_RANGE);
            }
        }
        self.product.check_write(&self.axes, device.objects.id(entry), value)
    }

    fn written(&mut self, device: &mut Context, entry: Handle) {
        self.product.written(&mut self.axes, &mut device.objects, entry);
        self.apply(device);
    }

    fn file_received(&mut self, _: &mut Context, _: &str, content: &[u8]) -> Result<(), FoeError> {
        self.product.install(content);
        Ok(())
    }

    fn before_read(&mut self, device: &mut Context, _entry: Handle) {
        self.product.before_read(&self.axes, &mut device.objects);
    }
}
