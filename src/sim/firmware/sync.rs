//! Checks the clock settings, and then that SYNC0 comes and that frames keep step with it
//! (ETG.1020, synchronisation).

use super::{Context, Dictionary, Handle};
use crate::{
    sim::controller::{Pdi, SyncSettings},
    wire::{AlState, AlStatusCode, ObjectId},
};

const UNIT_ACTIVE: u8 = 1 << 0;
const SYNC0: u8 = 1 << 1;
const SYNC1: u8 = 1 << 2;
const AUTO_ACTIVATE: u8 = 1 << 3;

/// The synchronisation parameters of the outputs and of the inputs.
const PARAMETERS: [u16; 2] = [0x1C32, 0x1C33];
const MIN_CYCLE: ObjectId = ObjectId::new(0x1C32, 5);
pub(super) const ERROR_LIMIT: ObjectId = ObjectId::new(0x10F1, 2);

/// A cycle without outputs weighs as much as this many good ones.
const MISS_WEIGHT: u32 = 3;
/// The error count above which a device leaves OP, unless it has a limit of its own.
const USUAL_ERROR_LIMIT: u32 = 400;
/// Outputs that arrive closer than this to their edge are too late for it.
const COPY_TIME_NS: u64 = 5_000;
/// SYNC0 counts as lost after this many periods without an edge.
const LOST_AFTER_CYCLES: u64 = 3;

/// What a device can do with distributed clocks.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SyncSupport {
    pub supported: bool,
    /// Whether it lets the sync unit run with no signal, and then runs free itself.
    pub runs_idle: bool,
    /// Whether it refuses free run.
    pub required: bool,
    /// Object 0x1C32:5 may raise it.
    pub min_cycle_ns: u32,
    pub max_cycle_ns: u32,
    /// The surplus of good cycles that OP needs.
    pub settle_cycles: u32,
    /// The error count above which it leaves OP, 0 for none; in place of object 0x10F1:2.
    pub error_limit: Option<u32>,
    /// What it reports for frames that are out of step.
    pub error_code: AlStatusCode,
}

impl Default for SyncSupport {
    fn default() -> Self {
        Self {
            supported: true,
            runs_idle: false,
            required: false,
            min_cycle_ns: 62_500,
            max_cycle_ns: u32::MAX,
            settle_cycles: 16,
            error_limit: None,
            error_code: AlStatusCode::SYNC_ERROR,
        }
    }
}

#[derive(Debug)]
pub(super) struct SyncMonitor {
    settings: SyncSettings,
    support: SyncSupport,
    limit_object: Option<Handle>,
    last_edge: Option<u64>,
    edges_without_outputs: u32,
    /// Rises with good cycles on the way to OP.
    settling: u32,
    /// Rises with missed cycles in OP.
    errors: u32,
    is_out_of_step: bool,
}

impl SyncMonitor {
    /// `None` if the master has chosen free run.
    pub fn new(
        settings: SyncSettings,
        mut support: SyncSupport,
        objects: &Dictionary,
    ) -> Result<Option<Self>, AlStatusCode> {
        let is_active = settings.activation & (UNIT_ACTIVE | AUTO_ACTIVATE) != 0;
        let has_signal = settings.activation & (SYNC0 | SYNC1) != 0;
        let own_minimum = objects.number(MIN_CYCLE).unwrap_or(0) as u32;
        support.min_cycle_ns = support.min_cycle_ns.max(own_minimum);
        if !has_signal && (!is_active || support.runs_idle) {
            if support.required { Err(AlStatusCode::INVALID_DC_CONFIG) } else { Ok(None) }
        } else if !support.supported {
            Err(AlStatusCode::SYNC_NOT_SUPPORTED)
        } else if !is_active || !has_signal {
            Err(AlStatusCode::INVALID_DC_CONFIG)
        } else if !(support.min_cycle_ns..=support.max_cycle_ns).contains(&settings.sync0_cycle_ns)
        {
            Err(AlStatusCode::INVALID_SYNC0_CYCLE)
        } else {
            Ok(Some(Self {
                settings,
                support,
                limit_object: objects.find(ERROR_LIMIT).ok(),
                last_edge: None,
                edges_without_outputs: 0,
                settling: 0,
                errors: 0,
                is_out_of_step: false,
            }))
        }
    }

    /// Shows the mode and cycle time in the objects for them, where the device has those.
    pub fn show_mode(monitor: Option<&Self>, objects: &mut Dictionary) {
        for index in PARAMETERS {
            let Ok(mode) = objects.find(ObjectId::new(index, 1)) else { continue };
            match monitor.map(|monitor| monitor.settings) {
                Some(settings) => {
                    objects.set(mode, if settings.activation & SYNC1 == 0 { 2 } else { 3 });
                    if let Ok(cycle) = objects.find(ObjectId::new(index, 2)) {
                        objects.set(cycle, settings.sync0_cycle_ns.into());
                    }
                }
                None if matches!(objects.get(mode), 2 | 3) => objects.set(mode, 0),
                None => {}
            }
        }
    }

    pub fn cycle_ns(&self) -> u64 {
        self.settings.sync0_cycle_ns.into()
    }

    pub fn frame_period_ns(&self) -> u64 {
        self.cycle_ns() * u64::from(self.edges_per_frame())
    }

    /// Edges that come faster than the firmware can follow are as good as none.
    pub fn next_edge(&self, pdi: &Pdi) -> Option<u64> {
        pdi.next_sync0().filter(|_| pdi.sync_settings().sync0_cycle_ns >= self.support.min_cycle_ns)
    }

    /// Counts the edge `at`; `fresh` is when outputs arrived since the edge before.
    pub fn count_edge(&mut self, at: u64, has_outputs: bool, fresh: Option<u64>, device: &Context) {
        self.last_edge = Some(at);
        let is_in_time = !has_outputs || fresh.is_some_and(|arrived| arrived + COPY_TIME_NS <= at);
        if is_in_time {
            self.edges_without_outputs = 0;
            self.settling = self.settling.saturating_add(1);
            self.errors = self.errors.saturating_sub(1);
            return;
        }
        self.edges_without_outputs += 1;
        if self.edges_without_outputs < self.edges_per_frame() {
            return;
        }
        self.edges_without_outputs = 0;
        self.settling = self.settling.saturating_sub(MISS_WEIGHT);
        if device.state == AlState::Op {
            self.errors = self.errors.saturating_add(MISS_WEIGHT);
            let own_limit = self.limit_object.map(|entry| device.objects.get(entry) as u32);
            let limit = self.support.error_limit.or(own_limit).unwrap_or(USUAL_ERROR_LIMIT);
            self.is_out_of_step = limit != 0 && self.errors > limit;
        }
    }

    /// An oversampling device gets one frame for each SYNC1, which spans several SYNC0 periods.
    fn edges_per_frame(&self) -> u32 {
        let SyncSettings { activation, sync0_cycle_ns, sync1_cycle_ns } = self.settings;
        let extra = if activation & SYNC1 == 0 { 0 } else { sync1_cycle_ns };
        (extra / sync0_cycle_ns.max(1)).saturating_add(1)
    }

    pub fn start_settling(&mut self) {
        (self.settling, self.errors, self.is_out_of_step) = (0, 0, false);
    }

    pub fn check_settled(&self) -> Result<(), AlStatusCode> {
        if self.settling < self.support.settle_cycles {
            Err(self.support.error_code)
        } else {
            Ok(())
        }
    }

    /// When SYNC0 counts as lost if no further edge comes.
    pub fn lost_at(&self) -> u64 {
        self.last_edge.map_or(0, |edge| edge + LOST_AFTER_CYCLES * self.cycle_ns())
    }

    /// When and why OP ends if no further edge comes.
    pub fn fault(&self) -> (u64, AlStatusCode) {
        match self.last_edge {
            Some(edge) if self.is_out_of_step => (edge, self.support.error_code),
            _ => (self.lost_at(), AlStatusCode::FATAL_SYNC_ERROR),
        }
    }
}
