//! The seam between the generic stack and what a device is for.

use std::{
    any::Any,
    collections::{BTreeMap, VecDeque},
};

use super::{Blueprint, Dictionary, Handle, Quirks, eoe::EoeServer, idns::Drives};
use crate::wire::{AbortCode, AlState, Emergency, mailbox::foe::FoeError};

/// How many emergencies a device remembers while its mailbox is not read.
const EMERGENCY_QUEUE: usize = 8;

/// What an application sees of its device.
#[derive(Debug)]
pub(crate) struct Context {
    /// Nanoseconds of bench time. It never goes back.
    pub now: u64,
    pub state: AlState,
    /// The SYNC0 period, while SYNC0 paces the cycle; `None` in free run.
    pub sync_cycle_ns: Option<u64>,
    pub objects: Dictionary,
    pub quirks: Quirks,
    pub(super) emergencies: VecDeque<Emergency>,
    /// What the world puts in the first bytes of the inputs, where no application does.
    pub(super) inputs: Vec<u8>,
    /// None unless it speaks SoE.
    pub(super) drives: Drives,
}

impl Context {
    pub fn new(objects: Dictionary) -> Self {
        let (now, sync_cycle_ns, quirks, emergencies, inputs, drives) = Default::default();
        let state = AlState::Init;
        Self { now, state, sync_cycle_ns, objects, quirks, emergencies, inputs, drives }
    }

    #[cfg(test)]
    pub fn take_emergencies(&mut self) -> Vec<Emergency> {
        self.emergencies.drain(..).collect()
    }

    /// Queues a message until the mailbox can take it. A full queue drops it.
    pub fn send_emergency(&mut self, emergency: Emergency) {
        if self.emergencies.len() < EMERGENCY_QUEUE {
            self.emergencies.push_back(emergency);
        }
    }
}

/// What a device does with its objects. While it has power, every other call follows an
/// [`advance`](Self::advance) to the same instant.
pub(crate) trait Application: Any + Send {
    /// The power has come on, and every object holds its default.
    fn power_on(&mut self, _device: &mut Context) {}

    /// The supply is lost.
    fn power_off(&mut self, _device: &mut Context) {}

    /// Lets time pass up to `device.now`, be it no time or hours, and updates the objects that
    /// show the result. The master has changed nothing meanwhile.
    fn advance(&mut self, _device: &mut Context) {}

    /// In OP, the outputs have just been copied to their objects: at every SYNC0 edge, or in free
    /// run shortly after every frame that brought some. The inputs are copied afterwards.
    fn outputs_latched(&mut self, _device: &mut Context) {}

    /// `device.state` has just replaced `previous`.
    fn state_changed(&mut self, _device: &mut Context, _previous: AlState) {}

    /// May refuse an SDO write that the dictionary's own rules allow. For a string, `value` is 0.
    fn check_write(
        &mut self,
        _device: &Context,
        _entry: Handle,
        _value: i64,
    ) -> Result<(), AbortCode> {
        Ok(())
    }

    /// An SDO write has been stored.
    fn written(&mut self, _device: &mut Context, _entry: Handle) {}

    /// An SDO is about to read `entry`.
    fn before_read(&mut self, _device: &mut Context, _entry: Handle) {}

    /// A whole file has come by FoE. It is stored unless this refuses it.
    fn file_received(
        &mut self,
        _device: &mut Context,
        _name: &str,
        _content: &[u8],
    ) -> Result<(), FoeError> {
        Ok(())
    }
}

/// A device that only keeps what it is given.
impl Application for () {}

/// An application with its device.
pub(super) struct Host {
    pub device: Context,
    pub application: Box<dyn Application>,
    /// What FoE has stored, by name.
    pub files: BTreeMap<String, Vec<u8>>,
    /// Whether the master has assigned output PDOs since the power came on.
    pub has_assigned_outputs: bool,
    /// Whether it has asked for SAFE-OP since then.
    pub was_asked_for_safe_op: bool,
    pub eoe: EoeServer,
    /// What it answers to the ID request; 0 if it does not.
    pub id: u16,
    /// The protocols and payloads that take the place of its next replies.
    pub forged_replies: VecDeque<Vec<u8>>,
}

impl Host {
    pub fn new(plan: &Blueprint, application: Box<dyn Application>) -> Self {
        let (quirks, drives) = (plan.quirks, plan.drives.clone());
        Self {
            device: Context { quirks, drives, ..Context::new(plan.objects.clone()) },
            application,
            files: BTreeMap::new(),
            has_assigned_outputs: false,
            was_asked_for_safe_op: false,
            eoe: EoeServer::default(),
            id: 0,
            forged_replies: VecDeque::new(),
        }
    }

    /// Whether the object with this index has yet to be created.
    pub fn lacks_yet(&self, index: u16) -> bool {
        self.device.quirks.late_second_axis
            && !self.was_asked_for_safe_op
            && matches!(index, 0x1610..0x1620 | 0x1A10..0x1A20 | 0x6800..0x7000)
    }

    pub fn advance_to(&mut self, now: u64) {
        self.device.now = self.device.now.max(now);
        self.application.advance(&mut self.device);
    }
}
