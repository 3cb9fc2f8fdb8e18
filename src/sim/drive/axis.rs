//! One CiA 402 axis of any make: the control loop that joins state machine, mode and motor.

use std::mem;

use super::{
    DriverFault, Switch,
    events::Event,
    mechanics::Mechanics,
    modes::{LIMIT_ACTIVE, Mode, Pass, TARGET_REACHED, flag},
    motor::Motor,
    objects::{Handles, Object, Objects},
    power_stage::PowerStage,
    ramp::{Demand, wrap},
    state::{FAULT_RESET, State},
    touch_probe::TouchProbe,
};
use crate::sim::firmware::{Context, Dictionary};

const STATE_BITS: u16 = 0x6F;
const VOLTAGE_ENABLED: u16 = 1 << 4;
const WARNING: u16 = 1 << 7;
const REMOTE: u16 = 1 << 9;
const FOLLOWING_ERROR: u16 = 1 << 13;

#[derive(Debug)]
pub(crate) struct Axis {
    pub motor: Motor,
    pub state: State,
    /// What is wrong with the power stage now.
    pub driver_faults: Vec<DriverFault>,
    /// What has happened and is yet to be sent.
    pub events: Vec<Event>,
    /// Why the axis is in Fault.
    pub cause: Option<Event>,
    /// It shows "switch on disabled" for now, if it is enabled.
    pub is_stale: bool,
    mode: Mode,
    mode_number: i64,
    /// The last value of 6060h, be it usable or not.
    mode_asked: i64,
    word: u16,
    demand: Demand,
    mode_bits: u16,
    /// The limit that has been reported.
    limit: Option<Event>,
    probe: TouchProbe,
}

impl Axis {
    pub fn new(mechanics: Mechanics) -> Self {
        Self {
            motor: Motor::new(mechanics),
            state: State::default(),
            driver_faults: Vec::new(),
            events: Vec::with_capacity(8),
            cause: None,
            is_stale: false,
            mode: Mode::None,
            mode_number: 0,
            mode_asked: 0,
            word: 0,
            demand: Demand::STOP_DEAD,
            mode_bits: 0,
            limit: None,
            probe: TouchProbe::default(),
        }
    }

    /// Forgets all that a loss of power forgets.
    pub fn reset(&mut self) {
        let driver_faults = mem::take(&mut self.driver_faults);
        *self = Self::new(self.motor.mechanics.clone());
        for fault in driver_faults {
            self.suffer(fault);
        }
    }

    /// One pass of the control loop. Unless the bus `may_run` the motor, the axis stays disabled.
    pub fn control(&mut self, objects: Objects, may_run: bool, now: u64) {
        let word = objects.get(Object::ControlWord) as u16;
        let rising = word & !mem::replace(&mut self.word, word);
        self.motor.torque_limit = objects.get_or(Object::MaxTorque, 1000) as f64 / 1e3;
        self.probe.run(objects.get(Object::ProbeFunction), &mut self.motor);
        self.select_mode(objects);
        self.supervise(objects);
        if rising & FAULT_RESET != 0 && self.state == State::Fault && !self.is_broken() {
            (self.state, self.cause) = (State::SwitchOnDisabled, None);
            self.events.push(Event::FaultReset);
        }
        let stop_ramp = self.change_state(objects, if may_run { word } else { 0 }, now);
        self.run_mode(objects, stop_ramp, rising, now);
    }

    /// New outputs have come, which a cyclic mode follows without waiting for the control loop.
    pub fn follow(&mut self, objects: Objects, now: u64) {
        let stays = self.state.commanded(self.word, false) == self.state;
        if self.mode.is_cyclic() && self.state == State::OperationEnabled && stays {
            self.run_mode(objects, None, 0, now);
        }
    }

    pub fn step(&mut self, seconds: f64) {
        self.motor.step(&self.demand, seconds);
    }

    fn select_mode(&mut self, objects: Objects) {
        let asked = objects.get(Object::Mode);
        if mem::replace(&mut self.mode_asked, asked) == asked || asked == self.mode_number {
            return;
        }
        match Mode::new(asked, objects) {
            Some(mode) => {
                (self.mode, self.mode_number) = (mode, asked);
                if objects.quirks().faults_on_mode_change && self.state.is_driving() {
                    self.fail(Event::BadParameter);
                }
            }
            None => self.events.push(Event::BadParameter),
        }
    }

    /// Follows the control word. Returns the ramp to stop on, where the state calls for a stop.
    fn change_state(&mut self, objects: Objects, word: u16, now: u64) -> Option<Object> {
        let option = objects.get(Object::QuickStopOption);
        let wanted = self.state.commanded(word, option >= 5);
        let motor = &mut self.motor;
        let moving = motor.ramp.velocity != 0.0;
        let slowing = moving && wanted == State::SwitchedOn;
        motor.power.update(wanted.is_driving() || slowing, motor.setup.delays, now);
        let (next, stop_ramp) = match (self.state, wanted) {
            (State::SwitchedOn, State::OperationEnabled) if motor.power != PowerStage::On => {
                (self.state, None)
            }
            _ if slowing => (self.state, Some(self.mode.slow_down_ramp())),
            (State::QuickStopActive, State::QuickStopActive) if !moving && option < 5 => {
                (State::SwitchOnDisabled, None)
            }
            (_, State::QuickStopActive) if matches!(option, 1 | 5) => {
                (wanted, Some(self.mode.slow_down_ramp()))
            }
            (_, State::FaultReactionActive) if !moving => (State::Fault, None),
            (_, State::QuickStopActive | State::FaultReactionActive) => {
                (wanted, Some(Object::QuickStopDeceleration))
            }
            _ => (wanted, None),
        };
        if self.state == State::SwitchOnDisabled
            && next != self.state
            && motor.setup.start_from_encoder
        {
            motor.ramp.position = motor.actual().round();
        }
        self.state = next;
        stop_ramp
    }

    fn run_mode(&mut self, objects: Objects, stop_ramp: Option<Object>, rising: u16, now: u64) {
        let mut pass = Pass { objects, motor: &mut self.motor, word: self.word, rising, now };
        pass.motor.feed_forward = 0.0;
        (self.demand, self.mode_bits) = match stop_ramp {
            None if self.state == State::OperationEnabled => self.mode.run(&mut pass),
            None => {
                pass.motor.ramp.velocity = 0.0;
                pass.motor.stopped_by = None;
                (Demand::STOP_DEAD, self.mode.rest(&mut pass))
            }
            Some(ramp) => {
                let stopped = flag(pass.motor.ramp.velocity == 0.0, TARGET_REACHED);
                let rate = self.mode.stop_rate(ramp, &pass);
                (Demand::stop(rate), self.mode.rest(&mut pass) | stopped)
            }
        };
    }

    /// Watches for following errors, stalls and limits.
    fn supervise(&mut self, objects: Objects) {
        if !matches!(self.state, State::OperationEnabled | State::QuickStopActive) {
            self.limit = None;
            return;
        }
        let motor = &self.motor;
        let window = objects.get(Object::FollowingErrorWindow);
        let stall_speed = motor.setup.stop_on_stall;
        if window != 0 && i64::from(motor.following_error()).abs() > window {
            self.motor.give_up_chase();
            return self.fail(Event::FollowingError);
        }
        if stall_speed > 0.0 && motor.ramp.velocity.abs() > stall_speed && motor.load_value() == 0 {
            self.motor.ramp.velocity = 0.0;
            return self.fail(Event::Stall);
        }
        let [lower, upper] = objects.software_limits();
        let position = i64::from(wrap(motor.ramp.position));
        let limit = match motor.stopped_by {
            _ if matches!(self.mode, Mode::Homing(_)) => None,
            Some(switch) => Some(Event::LimitSwitch(switch)),
            None if position < lower => Some(Event::SoftwareLimit(Switch::Negative)),
            None if position > upper => Some(Event::SoftwareLimit(Switch::Positive)),
            None => None,
        };
        if mem::replace(&mut self.limit, limit) != limit {
            self.events.extend(limit);
        }
    }

    fn fail(&mut self, cause: Event) {
        self.events.push(cause);
        self.cause = Some(cause);
        self.state = State::FaultReactionActive;
    }

    /// The power stage gets a problem.
    pub fn suffer(&mut self, fault: DriverFault) {
        if self.driver_faults.contains(&fault) {
            return;
        }
        self.driver_faults.push(fault);
        if fault == DriverFault::TemperatureWarning {
            self.events.push(Event::Driver(fault));
        } else {
            self.fail(Event::Driver(fault));
            self.disable();
            self.motor.power = PowerStage::Off;
        }
    }

    fn is_broken(&self) -> bool {
        self.driver_faults.iter().any(|&fault| fault != DriverFault::TemperatureWarning)
    }

    /// Stops at once and gives up the motor. A fault stays.
    pub fn disable(&mut self) {
        self.state = if self.cause.is_some() { State::Fault } else { State::SwitchOnDisabled };
        self.motor.ramp.velocity = 0.0;
        self.demand = Demand::STOP_DEAD;
    }

    /// Its share of the error register.
    pub fn error_bits(&self) -> u8 {
        let driver = self.driver_faults.iter().map(|&fault| Event::Driver(fault));
        driver.chain(self.cause).chain(self.limit).fold(0, |bits, event| bits | event.error_bits())
    }

    /// Only a command can change anything.
    pub fn is_at_rest(&self) -> bool {
        self.motor.is_at_rest()
            && !matches!(&self.mode, Mode::ProfilePosition(mode) if mode.is_pausing())
    }

    fn status_word(&self) -> u16 {
        let has = |fault| self.driver_faults.contains(&fault);
        let lags = self.cause == Some(Event::FollowingError);
        self.state.bits()
            | self.mode_bits
            | REMOTE
            | flag(!has(DriverFault::Undervoltage), VOLTAGE_ENABLED)
            | flag(has(DriverFault::TemperatureWarning), WARNING)
            | flag(self.limit.is_some(), LIMIT_ACTIVE)
            | flag(lags && matches!(self.mode, Mode::CyclicPosition(_)), FOLLOWING_ERROR)
    }

    /// Updates the objects that show the axis. `vendor_bits` join the status word.
    pub fn publish(&self, handles: &Handles, device: &mut Context, vendor_bits: u16) {
        let (motor, dictionary): (_, &mut Dictionary) = (&self.motor, &mut device.objects);
        let mut status = self.status_word() | vendor_bits;
        if self.is_stale && self.state == State::OperationEnabled {
            status = status & !STATE_BITS | State::SwitchOnDisabled.bits();
        }
        let actual = wrap(motor.actual()).into();
        let inputs = Switch::ALL.map(|switch| i64::from(motor.input(switch)) << switch as u8);
        for (object, value) in [
            (Object::StatusWord, status.into()),
            (Object::ModeDisplay, self.mode_number * i64::from(!device.quirks.frozen_mode_display)),
            (Object::PositionDemand, wrap(motor.ramp.position).into()),
            (Object::PositionInternal, actual),
            (Object::Position, actual),
            (Object::FollowingError, motor.following_error().into()),
            (
                Object::Velocity,
                (motor.actual_velocity() / motor.setup.velocity_unit).round() as i64,
            ),
            (Object::DigitalInputs, inputs.iter().sum()),
            (Object::VlVelocity, (motor.actual_velocity() / motor.setup.rpm()).round() as i64),
            (Object::Torque, (motor.mechanics.torque() * 1e3).round() as i64),
            (Object::ProbeStatus, self.probe.status.into()),
            (Object::ProbePosition, self.probe.position.into()),
        ] {
            handles.set(dictionary, object, value);
        }
    }
}
