//! A motor as its drive sees it: the step counter, the encoder and the switch inputs.

use super::{
    Switch,
    mechanics::{Effort, Mechanics},
    power_stage::PowerStage,
    ramp::{Demand, Ramp, wrap},
    servo_loop::{ServoLoop, Task},
    setup::Setup,
};

/// Both counters at an index pulse.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Latch {
    pub steps: f64,
    pub actual: f64,
}

#[derive(Debug)]
pub(crate) struct Motor {
    pub mechanics: Mechanics,
    pub setup: Setup,
    /// Its position is the step counter.
    pub ramp: Ramp,
    pub power: PowerStage,
    /// The encoder's count at power-on or at home, and the position that this stands for.
    encoder_origin: (f64, f64),
    /// The limit switch that has stopped the motor, until it moves again.
    pub stopped_by: Option<Switch>,
    /// The first index pulse since each was cleared.
    pub homing_latch: Option<Latch>,
    pub user_latch: Option<Latch>,
    pub probe_latch: Option<Latch>,
    /// As a share of the rated torque.
    pub torque_limit: f64,
    /// The velocity that is added to a position loop's output.
    pub feed_forward: f64,
    pub steps_done: f64,
    pub last_went_backwards: bool,
    still_seconds: f64,
    servo: ServoLoop,
}

impl Motor {
    /// A motor whose drive has just been switched on.
    pub fn new(mechanics: Mechanics) -> Self {
        let at_power_on = (mechanics.counts_at(mechanics.position()), 0.0);
        Self {
            encoder_origin: mechanics.settings.absolute.map_or(at_power_on, |at| (0.0, at.into())),
            mechanics,
            setup: Setup::default(),
            ramp: Ramp::default(),
            power: PowerStage::Off,
            stopped_by: None,
            homing_latch: None,
            user_latch: None,
            probe_latch: None,
            torque_limit: 1.0,
            feed_forward: 0.0,
            steps_done: 0.0,
            last_went_backwards: false,
            still_seconds: 0.0,
            servo: ServoLoop::default(),
        }
    }

    /// The level of a switch input, after its polarity.
    pub fn input(&self, switch: Switch) -> bool {
        self.mechanics.is_pressed(switch) != self.setup.input(switch).inverted
    }

    /// The input is active and the drive heeds it.
    pub fn is_active(&self, switch: Switch) -> bool {
        self.input(switch) && !self.setup.input(switch).ignored
    }

    /// The position that the drive takes for the actual one.
    pub fn actual(&self) -> f64 {
        self.encoder_at(self.mechanics.position()).unwrap_or(self.ramp.position)
    }

    pub fn actual_velocity(&self) -> f64 {
        if self.setup.closed_loop {
            self.mechanics.velocity() / self.setup.step
        } else {
            self.ramp.velocity
        }
    }

    pub fn following_error(&self) -> i32 {
        wrap(self.ramp.position).wrapping_sub(wrap(self.actual()))
    }

    pub fn load_value(&self) -> i64 {
        self.mechanics.load_value(self.setup.stall_threshold)
    }

    fn encoder_at(&self, position: f64) -> Option<f64> {
        let (counts, origin) = self.encoder_origin;
        let scale = self.setup.encoder_scale?;
        Some(origin + (self.mechanics.counts_at(position) - counts) * scale)
    }

    /// What the step counter showed when the load was at `position`, a moment ago.
    pub fn steps_at(&self, position: f64) -> f64 {
        let steps = if self.setup.closed_loop { self.actual() } else { self.ramp.position };
        (steps - (self.mechanics.position() - position) / self.setup.step).round()
    }

    /// Gives the place where the motor is a new position, in both counters.
    pub fn set_position(&mut self, position: f64) {
        self.ramp.position = position;
        self.encoder_origin = (self.mechanics.counts_at(self.mechanics.position()), position);
    }

    /// After a following error: a servo stays where it is, and no motor ramps down from a speed
    /// that it cannot have had.
    pub fn give_up_chase(&mut self) {
        let top_speed = f64::from(self.mechanics.settings.top_speed) / self.setup.step;
        if self.setup.closed_loop {
            self.ramp = Ramp { position: self.actual(), velocity: 0.0 };
        } else if self.ramp.velocity.abs() >= top_speed {
            self.ramp.velocity = 0.0;
        }
    }

    pub fn step(&mut self, demand: &Demand, seconds: f64) {
        let torque = match *demand {
            Demand::Torque { torque, speed_limit } => Some(self.push(torque, speed_limit, seconds)),
            _ => None,
        };
        let before = self.ramp.position;
        self.ramp.step(demand, seconds);
        let mut steps = self.ramp.position - before;
        if steps != 0.0 {
            self.stopped_by = Some(Switch::limit_towards(steps)).filter(|&s| self.is_active(s));
            if self.stopped_by.is_some() {
                self.ramp = Ramp { position: before, velocity: 0.0 };
                steps = 0.0;
            }
        }
        if steps == 0.0 {
            self.still_seconds += seconds;
        } else {
            self.still_seconds = 0.0;
            self.steps_done += steps.abs();
            self.last_went_backwards = steps < 0.0;
        }
        let mut effort = Effort { torque, ..self.effort(steps, torque.is_some(), seconds) };
        if self.setup.velocity_gain > 0.0 && self.power == PowerStage::On && torque.is_none() {
            self.run_loops(&mut effort, steps, seconds);
        } else {
            self.servo = ServoLoop::default();
        }
        if let Some(index) = self.mechanics.step(effort, seconds) {
            let steps = self.steps_at(index);
            let latch = Latch { steps, actual: self.encoder_at(index).unwrap_or(steps) };
            self.homing_latch.get_or_insert(latch);
            self.user_latch.get_or_insert(latch);
            self.probe_latch.get_or_insert(latch);
        }
        if self.setup.closed_loop && (self.power != PowerStage::On || torque.is_some()) {
            self.ramp.position = self.actual();
        }
    }

    /// Lets the position and velocity loops decide the `effort`, while the demand moves by `steps`.
    fn run_loops(&mut self, effort: &mut Effort, steps: f64, seconds: f64) {
        let (Setup { position_gain, velocity_gain, step, .. }, settings) =
            (self.setup, &self.mechanics.settings);
        if !self.mechanics.follows() {
            self.servo = ServoLoop::default();
        }
        let rated = settings.servo_acceleration();
        let task = Task {
            position_gain,
            velocity_gain,
            spring: settings.spring,
            lag: ((self.ramp.position - steps).round() - self.actual().round()) * step,
            advance: steps * step,
            feed_forward: self.feed_forward * step,
            most_speed: f64::from(settings.top_speed) / 2.0,
            most_acceleration: rated * (self.torque_limit - settings.load).max(0.0),
        };
        effort.travel = self.servo.step(task, seconds);
        effort.speed = self.servo.speed();
        let friction = if effort.speed == 0.0 { 0.0 } else { settings.load.copysign(effort.speed) };
        effort.torque =
            self.mechanics.follows().then(|| self.servo.acceleration / rated + friction);
    }

    /// Lets a torque act on the velocity. Returns the torque that the limits leave.
    fn push(&mut self, torque: f64, speed_limit: f64, seconds: f64) -> f64 {
        let (torque, step) = (torque.clamp(-self.torque_limit, self.torque_limit), self.setup.step);
        let free = self.mechanics.accelerated(self.ramp.velocity * step, torque, seconds) / step;
        self.ramp.velocity = free.clamp(-speed_limit, speed_limit);
        if self.ramp.velocity == free {
            torque
        } else {
            self.mechanics.settings.load.copysign(free)
        }
    }

    fn effort(&self, steps: f64, is_pushed: bool, seconds: f64) -> Effort {
        let setup = &self.setup;
        let (mut travel, mut speed) = (steps * setup.step, self.ramp.velocity * setup.step);
        if setup.closed_loop && self.power == PowerStage::On && !is_pushed {
            let reach = f64::from(self.mechanics.settings.top_speed) / 2.0 * seconds;
            let mut lag = (self.ramp.position.round() - self.actual()) * setup.step;
            if setup.position_gain > 0.0 {
                lag = (lag * setup.position_gain + self.feed_forward * setup.step) * seconds;
            }
            travel = lag.clamp(-reach, reach);
            if (travel - steps * setup.step).abs() > 2.0 * setup.step || travel != lag {
                speed = travel / seconds;
            }
        }
        let current = match self.power {
            PowerStage::Off => 0.0,
            _ if self.is_in_standby() => setup.standby_current,
            _ => setup.run_current,
        };
        let brake_fed = setup.brake_feed[usize::from(self.power.releases_brake())];
        let current = current.min(self.torque_limit);
        Effort { travel, speed, current, brake_fed, is_open_loop: !setup.closed_loop, torque: None }
    }

    fn is_in_standby(&self) -> bool {
        self.still_seconds * 1e9 > self.setup.standby_delay as f64
    }

    /// Nothing will change unless the drive changes it.
    pub fn is_at_rest(&self) -> bool {
        self.ramp.velocity == 0.0
            && self.is_in_standby()
            && self.power.is_steady()
            && self.mechanics.is_at_rest()
            && self.mechanics.torque() == 0.0
    }
}
