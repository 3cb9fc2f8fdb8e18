//! One axis of a drive: what is known of it, and its place in the cycle.

use std::{
    cell::{Cell, RefCell},
    fmt,
    rc::Rc,
    sync::Arc,
    time::Duration,
};

use super::{
    FeedForward, Follower, Frame, Units,
    image::Image,
    modes::ModeState,
    objects::*,
    state::{ControlWord, DriveState, StatusWord},
};
use crate::{
    Error, ErrorKind, Result,
    devices::family::{Family, Firmware},
    link::Clock,
    machine::scale::Scale,
    master::{Cycle, Device, Fallback, Master},
};

/// How often to look again once the cycle has failed.
const BLIND_POLL: Duration = Duration::from_millis(10);

pub(crate) struct Drive {
    pub device: Rc<Device>,
    /// Which of the device's axes this is.
    pub channel: u8,
    /// Which of the machine's axes this is.
    pub number: usize,
    /// Which along the ring. That differs where the machine file binds axes to devices.
    pub place: usize,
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
    pub frame: Cell<Frame>,
    pub scale: Cell<Scale>,
    pub units: Cell<Units>,
    pub feed_forward: Cell<FeedForward>,
    /// The drives that get its set-points too, in the present motion.
    pub followers: RefCell<Vec<Follower>>,
    /// How far it has come in its present search for home.
    pub searched: Cell<i64>,
    /// The objects that a motion has changed for its own time, with their earlier values.
    pub(super) loans: RefCell<Vec<(Object, i64)>>,
    /// Whether 0x6064 is an encoder's value, as it was last [asked](Self::ask_for_encoder).
    pub has_encoder: Cell<Option<bool>>,
    pub(super) image: RefCell<Option<Rc<Image>>>,
    is_attached: Cell<bool>,
    pub(super) mode: Cell<ModeState>,
    /// The objects that it has been found to have or to lack.
    pub(super) presence: RefCell<Vec<(Object, bool)>>,
    /// The master has enabled the drive and not begun to stop it.
    pub(super) enabled: Cell<bool>,
    pub(super) aborted: Cell<bool>,
    /// The target, as the drive takes it, at which an enabled servo was last brought to rest.
    pub(super) holds_at: Cell<Option<i32>>,
    /// How many of the device's emergency messages came before the present command.
    pub(super) old_emergencies: Cell<u64>,
}

/// What a drive reported in the last good cycle.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Feedback {
    pub status: StatusWord,
    /// From object 0x6064.
    pub position: i64,
}

impl Drive {
    pub(super) fn new(
        master: &Master,
        device: &Rc<Device>,
        family: Arc<Family>,
        firmware: Option<Firmware>,
        channel: u8,
        place: usize,
    ) -> Self {
        Self {
            device: device.clone(),
            channel,
            number: place,
            place,
            name: None,
            family,
            firmware,
            has_encoder: Cell::new(None),
            brake_delay: Duration::ZERO,
            release_delay: Duration::ZERO,
            disables_to_change_mode: false,
            clock: master.clock().clone(),
            frame: Cell::default(),
            scale: Cell::default(),
            units: Cell::default(),
            feed_forward: Cell::default(),
            followers: RefCell::default(),
            searched: Cell::new(0),
            loans: RefCell::default(),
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
        let image = Image::of(self, cycle).filter(|_| !self.device.esc.is_away());
        self.image.replace(image.map(Rc::new));
        self.is_attached.set(true);
        // What it has may depend on its set-up, and may show only from SAFE-OP on.
        self.mode.take();
        self.presence.take();
        self.has_encoder.take();
        // When the cycle fails, a drive that still hears the master is to brake, not to coast.
        if let Some(control) = self.variable(cycle, CONTROL_WORD, true) {
            cycle.set_fallback(control, Fallback::Value(ControlWord::QUICK_STOP.0.into()));
        }
    }

    /// The cycle has ended or has a fault, so its inputs are old.
    pub fn detach(&self) {
        self.abort();
        self.is_attached.set(false);
    }

    pub(super) fn is_live(&self, cycle: &Cycle) -> bool {
        self.is_attached.get() && !cycle.has_fault() && !self.is_absent(cycle)
    }

    pub fn is_attached(&self) -> bool {
        self.is_attached.get()
    }

    /// Whether its device is optional, and has left `cycle` or has yet to join it.
    pub fn is_absent(&self, cycle: &Cycle) -> bool {
        let Device { esc, slot, .. } = &*self.device;
        esc.is_optional && (esc.is_away() || cycle.is_out(*slot))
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

    /// Counts the cycles, also those that were lost.
    pub fn cycle_number(&self) -> Result<u64> {
        Ok(self.image()?.cycle.latest().number)
    }

    pub fn feedback(&self) -> Result<Feedback> {
        let image = self.image()?;
        if self.is_absent(&image.cycle) {
            return Err(
                self.error(ErrorKind::Fault, "is absent: its device has left the ring or OP")
            );
        } else if !self.is_live(&image.cycle) {
            return Err(self.error(ErrorKind::Fault, "has lost its process data"));
        }
        let (status, raw) = image.inputs();
        let position = if image.position.is_some() { self.locate(raw) } else { 0 };
        Ok(Feedback { status, position })
    }

    pub fn maps_position(&self) -> bool {
        self.image.borrow().as_ref().is_some_and(|image| image.position.is_some())
    }

    /// The cycle that it takes part in, while that is sound.
    pub fn live_cycle(&self) -> Option<u64> {
        let image = self.image.borrow();
        image.as_ref().filter(|image| self.is_live(&image.cycle)).map(|image| image.cycle.id)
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

    /// Where its keys go, for hints.
    pub fn section(&self) -> String {
        format!("under [axis.{}] in the machine file", self.number)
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
