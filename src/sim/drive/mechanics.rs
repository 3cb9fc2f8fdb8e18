//! The machine on one shaft: motor, brake, load, encoder and switches. It knows no protocol.

use super::{
    AxisTruth, Switch,
    beam::BeamEnd,
    settings::{AxisSettings, TURN},
    stepper::Rotor,
};

/// How a free load gains speed: gravity through a screw of 0.1 m a turn.
const GRAVITY: f64 = 98.1 * TURN;
/// After so much travel, the load's scatter no longer depends on what it was.
const SCATTER_LENGTH: f64 = 512.0;

/// What the drive does to the machine for a moment.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Effort {
    /// How far the motor's field turns.
    pub travel: f64,
    pub speed: f64,
    /// As a share of the full current.
    pub current: f64,
    pub brake_fed: bool,
    /// The field turns whether or not the rotor follows.
    pub is_open_loop: bool,
    /// The torque, where that is what the drive controls.
    pub torque: Option<f64>,
}

#[derive(Debug, Clone, Copy, Default)]
struct Contact {
    pressed: bool,
    forced: Option<bool>,
    /// Where the load was when the contact last changed.
    edge: f64,
    /// How far its next edge is off.
    scatter: f64,
    /// It has not acted since `scatter` was drawn.
    is_drawn: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Mechanics {
    pub settings: AxisSettings,
    pub(super) beam: Option<BeamEnd>,
    /// The positions between which the beam holds the load.
    room: [f64; 2],
    rotor: f64,
    stepper: Rotor,
    /// Where the load would be on a perfect screw.
    position: f64,
    /// How far it is off by chance, and the position at which that was drawn.
    scatter: (f64, f64),
    velocity: f64,
    falling: bool,
    effort: Effort,
    braked: bool,
    /// How long the brake has been on its way to the other state.
    brake_seconds: f64,
    contacts: [Contact; 3],
    random: fastrand::Rng,
    /// The share of the motor's torque that is left over; 0 when it slips.
    reserve: f64,
    range: [f64; 2],
    fastest: f64,
    fallen: f64,
    torque: f64,
    strongest: f64,
}

impl Mechanics {
    pub fn new(settings: AxisSettings) -> Self {
        let mut mechanics = Self {
            braked: settings.brake.is_some(),
            settings,
            beam: None,
            room: [f64::MIN, f64::MAX],
            rotor: 0.0,
            stepper: Rotor::default(),
            position: 0.0,
            scatter: (0.0, 0.0),
            velocity: 0.0,
            falling: false,
            effort: Effort::default(),
            brake_seconds: 0.0,
            contacts: Default::default(),
            random: fastrand::Rng::with_seed(402),
            reserve: 1.0,
            range: [0.0; 2],
            fastest: 0.0,
            fallen: 0.0,
            torque: 0.0,
            strongest: 0.0,
        };
        mechanics.sense();
        mechanics
    }

    /// Lets a moment pass. Returns where the load passed an index pulse, if it did.
    pub fn step(&mut self, effort: Effort, seconds: f64) -> Option<f64> {
        self.effort = effort;
        self.fastest = self.fastest.max(effort.speed.abs());
        self.move_brake(seconds);
        let AxisSettings { load, top_speed, vertical, blocked, .. } = self.settings;
        let top_speed = f64::from(top_speed);
        let (left, inertia) = match effort.is_open_loop {
            true => self.stepper.feel(&self.settings, effort.travel, seconds),
            false => (1.0, 0.0),
        };
        let torque = left * effort.current * (1.0 - effort.speed.abs() / top_speed);
        let load = load + inertia;
        let (held, mut carried) = (blocked || self.braked, torque > load);
        if effort.is_open_loop && self.settings.rated_acceleration.is_some() {
            carried = self.stepper.holds(carried);
        }
        let fall_speed = if self.falling { self.velocity } else { 0.0 };
        self.falling = vertical && !held && !carried;

        let (travel, velocity) = if self.falling {
            let velocity = (fall_speed - GRAVITY * seconds).max(-top_speed);
            (velocity * seconds, velocity)
        } else if carried && !held {
            (effort.travel, effort.speed)
        } else {
            (0.0, 0.0)
        };
        let before = self.position;
        let free = self.turn(travel);
        self.velocity = if free { velocity } else { 0.0 };
        self.reserve = if free && carried && !held { 1.0 - load / torque } else { 0.0 };
        let needed = if self.reserve > 0.0 { load } else { effort.current };
        let direction = if effort.travel == 0.0 { 0.0 } else { effort.travel.signum() };
        self.torque = effort.torque.unwrap_or(needed * direction);
        self.strongest = self.strongest.max(self.torque.abs());
        if self.falling {
            self.fallen += before - self.position;
        }
        self.index_passed(before)
    }

    /// Tells its beam, if it carries one, that the time is `now`.
    pub fn feel_beam(&mut self, now: u64) {
        if let Some(beam) = &mut self.beam {
            self.room = beam.room(now as f64 / 1e9, self.position, self.velocity);
        }
    }

    /// What `torque` makes of `velocity` in a moment. The load is friction, or else weight.
    pub fn accelerated(&self, velocity: f64, torque: f64, seconds: f64) -> f64 {
        let AxisSettings { load, vertical, .. } = self.settings;
        let gain = self.settings.servo_acceleration() * seconds;
        let free = torque * gain + if self.reserve > 0.0 { velocity } else { 0.0 };
        if vertical {
            free - load * gain
        } else {
            (free.abs() - load * gain).max(0.0).copysign(free)
        }
    }

    pub fn torque(&self) -> f64 {
        self.torque
    }

    /// Turns the rotor, and returns whether it got that far before an end stop.
    pub fn turn(&mut self, travel: f64) -> bool {
        if travel == 0.0 {
            return true;
        }
        let play = f64::from(self.settings.backlash);
        let [low, high] =
            self.settings.end_stops.map_or([f64::MIN, f64::MAX], |stops| stops.map(f64::from));
        let (low, high) = (low.max(self.room[0]), high.min(self.room[1]));
        let wanted = self.rotor + travel;
        self.rotor = wanted.clamp(low - play, high);
        self.position = self.position.clamp(self.rotor, self.rotor + play).clamp(low, high);
        let spread = f64::from(self.settings.position_scatter);
        if spread > 0.0 && (self.position - self.scatter.1).abs() > SCATTER_LENGTH {
            let normal = (0..12).map(|_| self.random.f64()).sum::<f64>() - 6.0;
            self.scatter = (spread * normal, self.position);
        }
        let place = self.load_at(self.position);
        self.range = [self.range[0].min(place), self.range[1].max(place)];
        self.sense();
        self.rotor == wanted
    }

    fn move_brake(&mut self, seconds: f64) {
        let Some(brake) = self.settings.brake else { return };
        if self.braked != self.effort.brake_fed {
            self.brake_seconds = 0.0;
            return;
        }
        self.brake_seconds += seconds;
        let delay_ms = if self.braked { brake.release_ms } else { brake.apply_ms };
        if self.brake_seconds * 1e3 + 1e-6 >= f64::from(delay_ms) {
            self.braked = !self.braked;
            self.brake_seconds = 0.0;
        }
    }

    fn index_passed(&self, from: f64) -> Option<f64> {
        if self.settings.encoder_counts == 0 || from == self.position {
            return None;
        }
        let first = f64::from(self.settings.index_at);
        let turns = (from - first) / TURN;
        let next = if self.position > from { turns.floor() + 1.0 } else { turns.ceil() - 1.0 };
        let index = first + next * TURN;
        ((index - from).abs() <= (self.position - from).abs()).then_some(index)
    }

    /// The positions between which a switch is pressed.
    fn cam(&self, switch: Switch) -> [f64; 2] {
        let cam = match switch {
            Switch::Negative => self.settings.negative_switch.map(|at| [f64::MIN, at.into()]),
            Switch::Positive => self.settings.positive_switch.map(|at| [at.into(), f64::MAX]),
            Switch::Home => self.settings.home_switch.map(|cam| cam.map(f64::from)),
        };
        cam.unwrap_or([f64::MIN, f64::MAX])
    }

    fn sense(&mut self) {
        let scatter = f64::from(self.settings.switch_scatter);
        for switch in Switch::ALL {
            let cam = self.cam(switch);
            let contact = &mut self.contacts[switch as usize];
            let [from, to] = cam.map(|edge| edge + contact.scatter);
            let distance = (self.position - from).abs().min((self.position - to).abs());
            let pressed = contact.forced.unwrap_or((from..=to).contains(&self.position));
            if pressed != contact.pressed {
                (contact.pressed, contact.is_drawn) = (pressed, false);
                contact.edge = match contact.forced {
                    Some(_) => self.position,
                    None if (self.position - from).abs() == distance => from,
                    None => to,
                };
            }
            // An edge shifts only while the load is too far from it for that to make it chatter.
            if scatter > 0.0 && !contact.is_drawn && distance > 2.0 * scatter {
                contact.is_drawn = true;
                contact.scatter = scatter * (2.0 * self.random.f64() - 1.0);
            }
        }
    }

    /// Holds a switch in one state, or with `None` lets it follow the load.
    pub fn force(&mut self, switch: Switch, pressed: Option<bool>) {
        self.contacts[switch as usize].forced = pressed;
        self.sense();
    }

    pub fn is_pressed(&self, switch: Switch) -> bool {
        self.contacts[switch as usize].pressed
    }

    /// Where the load was when this switch last changed.
    pub fn edge(&self, switch: Switch) -> f64 {
        self.contacts[switch as usize].edge
    }

    pub fn position(&self) -> f64 {
        self.position
    }

    pub fn velocity(&self) -> f64 {
        self.velocity
    }

    /// What a driver with this `threshold` reads of the motor's load; 0 stands for a stall.
    pub fn load_value(&self, threshold: f64) -> i64 {
        let Effort { current, speed, .. } = self.effort;
        let motor = self.settings.stall_guard.unwrap_or_default();
        motor.reading(threshold, current, speed, self.reserve)
    }

    /// Whether the motor goes where its field does.
    pub fn follows(&self) -> bool {
        self.reserve > 0.0
    }

    /// Where the load truly is at `position`.
    fn load_at(&self, position: f64) -> f64 {
        position * (1.0 + self.settings.pitch_error) + self.scatter.0 + self.stepper.offset()
    }

    /// What the encoder has counted when the load is at `position`.
    pub fn counts_at(&self, position: f64) -> f64 {
        let seen = match self.settings.encoder_on_motor {
            true => position + self.rotor - self.position + self.stepper.offset(),
            false => self.load_at(position),
        };
        let counts = (seen / TURN * f64::from(self.settings.encoder_counts)).round();
        if self.settings.encoder_reversed { -counts } else { counts }
    }

    /// Nothing will change unless the drive changes it.
    pub fn is_at_rest(&self) -> bool {
        self.velocity == 0.0 && self.brake_seconds == 0.0 && self.stepper.is_at_rest()
    }

    pub fn truth(&self) -> AxisTruth {
        let whole = |value: f64| value.round() as i64;
        AxisTruth {
            position: whole(self.load_at(self.position)),
            velocity: whole(self.velocity),
            lowest: whole(self.range[0]),
            highest: whole(self.range[1]),
            fastest: whole(self.fastest),
            fallen: whole(self.fallen),
            powered: self.effort.current > 0.0,
            braked: self.braked,
            torque: whole(self.torque * 1e3),
            strongest: whole(self.strongest * 1e3),
            worst_skew: whole(self.beam.as_ref().map_or(0.0, |beam| beam.worst_skew)),
        }
    }
}
