//! One axis of a drive: its place in the cycle, and where it stands.

use std::{
    cell::{Cell, RefCell},
    fmt,
    rc::Rc,
    sync::Arc,
    time::Duration,
};

use super::{
    modes::ModeState,
    objects::*,
    state::{ControlWord, DriveState, StatusWord},
};
use crate::{
    Error, ErrorKind, Result,
    devices::family::{Family, Firmware, Key},
    link::Clock,
    master::{Cycle, Device, Fallback, Master, Variable},
};

/// How often to look again once the cycle has failed.
const BLIND_POLL: Duration = Duration::from_millis(10);
/// Feedback that is more cycles old than this cannot stand in for a stale one.
const MOST_CYCLES_BRIDGED: u64 = 4;

pub(crate) struct Drive {
    pub device: Rc<Device>,
    /// Which of the device's axes this is.
    pub channel: u8,
    /// Which of the ring's axes this is.
    pub number: usize,
    pub name: Option<String>,
    pub family: Arc<Family>,
    /// Known only where something depends on it.
    pub firmware: Option<Firmware>,
    /// How long a holding brake takes to hold.
    pub brake_delay: Duration,
    /// How long it takes to let go once the drive is told to switch on.
    pub release_delay: Duration,
    /// It takes a change of mode only while it is disabled.
    pub disables_to_change_mode: bool,
    pub clock: Clock,
    /// Whether 0x6064 is an encoder's value, as [`encoder`](Self::encoder) last found it.
    pub has_encoder: Cell<Option<bool>>,
    pub(super) image: RefCell<Option<Rc<Image>>>,
    is_attached: Cell<bool>,
    pub(super) mode: Cell<ModeState>,
    /// The objects that it has been found to have or to lack.
    pub(super) presence: RefCell<Vec<(Object, bool)>>,
    /// The master has enabled the drive and not begun to stop it.
    pub(super) enabled: Cell<bool>,
    pub(super) aborted: Cell<bool>,
    /// The target at which an enabled servo was last brought to rest.
    pub(super) holds_at: Cell<Option<i32>>,
    /// How many of the device's emergency messages came before the present command.
    pub(super) old_emergencies: Cell<u64>,
}

/// Where the variables that each cycle needs are.
pub(super) struct Image {
    pub cycle: Rc<Cycle>,
    control: Variable,
    status: Variable,
    position: Variable,
    target_position: Option<Variable>,
    pub target_velocity: Option<Variable>,
    /// The latest cycle that was looked at, its feedback, and whether that is an earlier cycle's.
    latest: Cell<Option<(u64, Feedback, bool)>>,
}

/// What a drive reported in the last good cycle.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Feedback {
    pub status: StatusWord,
    /// Object 0x6064. It wraps, so compare positions by `wrapping_sub`.
    pub position: i32,
}

impl Image {
    /// Some drives show "switch on disabled" for one stale cycle, so that counts only from its
    /// second, where the control word has not asked for it. Nothing starts from that state.
    pub fn feedback(&self) -> Feedback {
        let tick = self.cycle.latest();
        let fresh = Feedback {
            status: StatusWord(self.cycle.get(self.status) as u16),
            position: self.cycle.get(self.position) as i32,
        };
        let is_off = |it: Feedback| it.status.state() == DriveState::SwitchOnDisabled;
        let is_unasked = ControlWord(self.cycle.get(self.control) as u16).keeps_ready();
        let (feedback, is_bridged) = match self.latest.get() {
            Some((seen, known, is_bridged)) if seen == tick.number || is_bridged && !tick.valid => {
                return known;
            }
            Some((seen, known, false)) if is_off(fresh) && !is_off(known) && is_unasked => {
                let is_recent = tick.number - seen <= MOST_CYCLES_BRIDGED;
                if is_recent { (known, true) } else { (fresh, false) }
            }
            _ => (fresh, false),
        };
        self.latest.set(Some((tick.number, feedback, is_bridged)));
        feedback
    }

    pub fn control(&self, word: ControlWord) {
        self.cycle.set(self.control, word.0.into());
    }

    /// Sets the target position, if that is mapped.
    pub fn aim(&self, position: i32) {
        if let Some(target) = self.target_position {
            self.cycle.set(target, position as u64);
        }
    }
}

impl Drive {
    pub(super) fn new(
        master: &Master,
        device: &Rc<Device>,
        family: Arc<Family>,
        firmware: Option<Firmware>,
        channel: u8,
        number: usize,
    ) -> Self {
        Self {
            device: device.clone(),
            channel,
            number,
            name: None,
            family,
            firmware,
            has_encoder: Cell::new(None),
            brake_delay: Duration::ZERO,
            release_delay: Duration::ZERO,
            disables_to_change_mode: false,
            clock: master.clock().clone(),
            image: RefCell::default(),
            is_attached: Cell::new(false),
            mode: Cell::default(),
            presence: RefCell::default(),
            enabled: Cell::new(false),
            aborted: Cell::new(false),
            holds_at: Cell::new(None),
            old_emergencies: Cell::new(0),
        }
    }

    /// Whether the drive counts steps, with an encoder at most as a witness.
    pub fn is_open_loop(&self) -> bool {
        self.family.open_loop
    }

    pub fn is_enabled(&self) -> bool {
        self.enabled.get()
    }

    /// Finds the drive's variables in `cycle`. A drive that lacks some can be read but not moved.
    pub fn attach(&self, cycle: &Rc<Cycle>) {
        let input = |object| self.variable(cycle, object, false);
        let output = |object| self.variable(cycle, object, true);
        let image = || {
            Some(Rc::new(Image {
                cycle: cycle.clone(),
                control: output(CONTROL_WORD)?,
                status: input(STATUS_WORD)?,
                position: input(POSITION)?,
                target_position: output(TARGET_POSITION),
                target_velocity: output(TARGET_VELOCITY),
                latest: Cell::new(None),
            }))
        };
        self.image.replace(image());
        self.is_attached.set(true);
        // What it has may depend on its set-up, and may show only from SAFE-OP on.
        self.mode.take();
        self.presence.take();
        self.has_encoder.take();
        // When the cycle fails, a drive that still hears the master is to brake, not to coast.
        if let Some(control) = output(CONTROL_WORD) {
            cycle.set_fallback(control, Fallback::Value(ControlWord::QUICK_STOP.0.into()));
        }
    }

    /// The cycle has ended or has a fault, so its inputs are old.
    pub fn detach(&self) {
        self.abort();
        self.is_attached.set(false);
    }

    pub(super) fn is_live(&self, cycle: &Cycle) -> bool {
        self.is_attached.get() && !cycle.has_fault()
    }

    pub(super) fn image(&self) -> Result<Rc<Image>> {
        self.image.borrow().clone().ok_or_else(|| {
            if let Err(error) = self.device.require_started() {
                return error;
            }
            let [control, status, position] =
                [CONTROL_WORD, STATUS_WORD, POSITION].map(|object| object.on(self.channel));
            self.error(ErrorKind::Refused, "is not in the process data")
                .detail(format!("motion needs {control}, {status} and {position} to be mapped"))
                .hint("see `ecatctl pdo list`, and map them in the machine file")
        })
    }

    pub fn period(&self) -> Result<Duration> {
        Ok(self.image()?.cycle.period())
    }

    pub fn feedback(&self) -> Result<Feedback> {
        let image = self.image()?;
        if !self.is_live(&image.cycle) {
            return Err(self.error(ErrorKind::Fault, "has lost its process data"));
        }
        Ok(image.feedback())
    }

    /// The last feedback, or why the running procedure must end.
    pub fn check(&self) -> Result<Feedback> {
        let feedback = self.feedback()?;
        let state = feedback.status.state();
        if state.is_fault() {
            Err(self.error(ErrorKind::Fault, format!("has a fault: {}", feedback.status)))
        } else if self.aborted.get() || self.is_enabled() && state != DriveState::OperationEnabled {
            let what = format!("switched itself off: {}", feedback.status);
            Err(self.error(ErrorKind::Fault, what))
        } else {
            Ok(feedback)
        }
    }

    /// Waits for the next cycle's feedback.
    pub async fn next(&self) -> Result<Feedback> {
        self.image()?.cycle.next().await?;
        self.check()
    }

    /// Waits for the next cycle whatever the drive's state, or for a moment if none will come.
    pub async fn tick(&self) -> Result<()> {
        let outcome = match self.image() {
            Ok(image) => image.cycle.next().await.map(drop),
            Err(error) => Err(error),
        };
        if outcome.is_err() {
            self.clock.sleep(BLIND_POLL).await;
        }
        outcome
    }

    /// Waits for a status word that `is_awaited`; `None` if none came within `limit`.
    pub(super) async fn wait_for(
        &self,
        limit: Duration,
        is_awaited: impl Fn(StatusWord) -> bool,
    ) -> Result<Option<StatusWord>> {
        let deadline = self.clock.now() + limit;
        let mut status = self.check()?.status;
        while !is_awaited(status) {
            if self.clock.now() > deadline {
                return Ok(None);
            }
            status = self.next().await?.status;
        }
        Ok(Some(status))
    }

    /// Waits until the drive has taken what is in the output image now.
    pub(super) async fn flush(&self) -> Result<()> {
        for _ in 0..3 {
            self.next().await?;
        }
        Ok(())
    }

    /// Sets the control word, unless a stop has been ordered.
    pub(super) fn command(&self, word: ControlWord) -> Result<()> {
        self.check()?;
        self.image()?.control(word);
        Ok(())
    }

    /// Where the drive holds the motor to be, and so what a target must equal for it to stand
    /// still. On a stepper that is the step counter, from which an encoder differs after a stall.
    pub async fn position(&self) -> Result<i32> {
        Ok(self.read(if self.is_open_loop() { POSITION_DEMAND } else { POSITION }).await? as i32)
    }

    /// Where the next motion starts. A servo stands a little off its target, and starting from
    /// there would be a small jump, which relative moves would add up.
    pub async fn start_position(&self) -> Result<i32> {
        match self.holds_at.get().filter(|_| self.is_enabled() && !self.is_open_loop()) {
            Some(target) => Ok(target),
            None => self.position().await,
        }
    }

    /// The measured position; `None` on a stepper whose encoder is not set up.
    pub async fn encoder(&self) -> Result<Option<i32>> {
        let is_measured = !self.is_open_loop()
            || self.read_optional(SENSOR_SELECTION).await? == Some(0)
                && self.read_optional(ENCODER_INCREMENTS).await? > Some(1);
        self.has_encoder.set(Some(is_measured));
        Ok(if is_measured { Some(self.read(POSITION).await? as i32) } else { None })
    }

    /// Microsteps in a full step and full steps in a turn, on a stepper.
    pub async fn step_sizes(&self) -> Result<Option<(i64, i64)>> {
        let Some((microsteps, full_steps)) = self.family.step_keys() else { return Ok(None) };
        let number = async |key: &Key| self.read(key.object()).await.map(|it| key.number_of(it));
        Ok(Some((number(microsteps).await?, number(full_steps).await?)))
    }

    /// Tells the user something. `what` follows the axis and its device.
    pub fn warn(&self, what: impl fmt::Display) {
        self.device.ring_warnings.push(format!("{self} on {} {what}", self.device));
    }

    /// An error that starts with the axis and its device.
    pub fn error(&self, kind: ErrorKind, what: impl fmt::Display) -> Error {
        let mut error = Error::new(kind, format!("{self} on {} {what}", self.device));
        error.position = Some(self.device.position);
        error
    }
}

impl fmt::Display for Drive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "axis {}", self.number)?;
        self.name.iter().try_for_each(|name| write!(f, " ({name})"))
    }
}
