//! What a virtual device is made of: a controller, an EEPROM and perhaps firmware.

use std::any::Any;

use crate::{
    AlStatusCode,
    sim::controller::{Model, Pdi},
    wire::diagnosis::Diagnosis,
};

/// The parts of one device, before it is wired into a bench.
pub(crate) struct Board {
    pub controller: Model,
    /// The EEPROM's content. The rest of the chip is erased.
    pub eeprom: Vec<u8>,
    /// `None` where the controller works alone, as in a digital terminal.
    pub firmware: Option<Box<dyn Firmware>>,
}

/// What can be done to a slave stack.
pub(crate) enum FirmwareFault {
    /// It logs this with these parameters.
    Diagnosis(Diagnosis, Vec<u32>),
    /// One of its SoE drives shuts down.
    DriveError {
        drive: u8,
        message: String,
    },
    ForgedReplies(Vec<Vec<u8>>),
}

/// A frame's two ends, as a controller signals them.
#[derive(Debug, Clone, Copy)]
pub(crate) enum FrameEdge {
    Start,
    End,
}

/// The processor, or the logic in its place, behind a controller. Times are nanoseconds of bench time.
pub(crate) trait Firmware: Send {
    /// Does everything that is due up to `now`, which never goes back.
    ///
    /// The bench calls this only when someone is about to look, so hours may lie between two
    /// calls. It also calls it just before a frame's writes take effect. So whatever the master
    /// has changed, it changed at the `now` of the previous call, and nothing since.
    fn run(&mut self, pdi: &mut Pdi, now: u64);

    /// The supply is lost at `now`: outputs drop and all that is volatile is forgotten. The next
    /// [`run`](Self::run) finds a controller that has just been reset.
    fn power_off(&mut self, now: u64);

    /// Whether it follows the frames on the wire, also those that are meant for other devices.
    fn sees_every_frame(&self) -> bool {
        false
    }

    /// A frame starts or has taken effect, at the `now` of the last run.
    fn frame_edge(&mut self, _pdi: &mut Pdi, _edge: FrameEdge) {}

    /// Falls from OP to SAFE-OP with `code`, at the `now` of the last run; `false` if it cannot.
    fn leave_op(&mut self, _pdi: &mut Pdi, _code: AlStatusCode) -> bool {
        false
    }

    /// Takes `bytes` as its inputs from now on; `false` if it makes its own.
    fn set_inputs(&mut self, _bytes: &[u8]) -> bool {
        false
    }

    /// Answers the ID request with `id` from now on.
    fn set_id(&mut self, _id: u16) {}

    /// `false` if it lacks what the fault is about.
    fn inject(&mut self, _fault: FirmwareFault) -> bool {
        false
    }

    /// The application, for injecting faults and reading the true state of its mechanics.
    fn application(&mut self) -> &mut dyn Any;
}
