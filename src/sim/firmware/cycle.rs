//! Process data: copied between sync managers and objects, in free run or on SYNC0.

use super::{
    Context, Quirks,
    application::Host,
    blueprint::Channel,
    mapping::{self, Field, Layout},
    soe,
    stack::Parts,
    sync::SyncMonitor,
};
use crate::{
    esi::Device,
    sim::controller::Pdi,
    wire::{AlState, AlStatusCode, registers::SyncManager},
};

const UNSPECIFIED: AlStatusCode = AlStatusCode(0x0001);
const INVALID_WATCHDOG: AlStatusCode = AlStatusCode(0x001F);
const INVALID_SYNC_CYCLE: AlStatusCode = AlStatusCode(0x0035);
const WRONG_MODULES: AlStatusCode = AlStatusCode(0x0070);

#[derive(Debug)]
pub(super) struct Cycle {
    layouts: Vec<Layout>,
    /// Room for the longest layout.
    buffer: Vec<u8>,
    /// Whether the master has let the outputs feed the controller's watchdog.
    is_watched: bool,
    /// `None` in free run.
    sync: Option<SyncMonitor>,
    /// In free run: the period of the firmware's loop, and its latest pass.
    loop_ns: u64,
    passed_at: u64,
    /// When the outputs that were last looked at arrived.
    seen_outputs: Option<u64>,
}

impl Cycle {
    /// The cycle that the master has set up, if the device can run it.
    pub fn new(pdi: &Pdi, Parts { plan, host, .. }: &Parts) -> Result<Self, AlStatusCode> {
        if host.device.now < pdi.powered_at() + u64::from(plan.quirks.cold_start_ms) * 1_000_000 {
            return Err(AlStatusCode::INVALID_INPUT_MAPPING);
        }
        if plan.quirks.needs_assignment && !host.has_assigned_outputs {
            return Err(AlStatusCode::INVALID_OUTPUT_MAPPING);
        }
        if plan.quirks.needs_idns && host.device.drives.telegram(0, true).is_none() {
            return Err(UNSPECIFIED);
        }
        let modules = |index| mapping::list(&host.device.objects, index);
        if plan.checks_modules
            && modules(Device::CONFIGURED_MODULES) != modules(Device::DETECTED_MODULES)
        {
            return Err(WRONG_MODULES);
        }
        let resolve = |channel: &Channel| {
            let first = plan.channels.iter().find(|it| it.is_output == channel.is_output);
            match plan.maps_by_idns && first.is_some_and(|it| it.number == channel.number) {
                true => soe::layout(&host.device.drives, *channel),
                false => Layout::resolve(&host.device, *channel),
            }
        };
        let layouts = plan.channels.iter().map(resolve).collect::<Result<Vec<_>, _>>()?;
        let mut cycle = Self {
            buffer: vec![0; layouts.iter().map(|layout| layout.bytes).max().unwrap_or(0)],
            layouts,
            is_watched: false,
            sync: None,
            loop_ns: plan.timing.loop_ns.max(1),
            passed_at: host.device.now,
            seen_outputs: None,
        };
        cycle.check_sync_managers(pdi, &plan.quirks)?;
        let control = |layout: &Layout| pdi.sync_manager(layout.channel.number).control;
        let is_watched = cycle.outputs().any(|out| control(out) & SyncManager::WATCHDOG != 0);
        cycle.is_watched = is_watched;
        if plan.quirks.checks_watchdog
            && cycle.outputs().next().is_some()
            && is_watched != pdi.watchdog_period().is_some()
        {
            return Err(INVALID_WATCHDOG);
        }
        cycle.sync = SyncMonitor::new(pdi.sync_settings(), plan.sync, &host.device.objects)?;
        let period = cycle.sync.as_ref().map(SyncMonitor::frame_period_ns);
        if plan.maps_by_idns && period.is_some_and(|it| !soe::knows_cycle(&host.device.drives, it))
        {
            return Err(INVALID_SYNC_CYCLE);
        }
        Ok(cycle)
    }

    pub fn check_sync_managers(&self, pdi: &Pdi, quirks: &Quirks) -> Result<(), AlStatusCode> {
        let is_wrong = |Layout { channel, bytes, .. }: &&Layout| {
            let found = pdi.sync_manager(channel.number);
            let is_right = found.is_enabled()
                && found.start == channel.start
                && usize::from(found.length) == *bytes
                && found.master_writes() == channel.is_output
                && found.is_mailbox() == channel.is_single_buffer;
            match bytes {
                _ if quirks.exact_sync_managers => !is_right || found.control != channel.control,
                0 => found.is_enabled() || quirks.checks_unused_sync_managers && found.length != 0,
                _ => !is_right,
            }
        };
        match self.layouts.iter().find(is_wrong) {
            Some(layout) if layout.channel.is_output => Err(AlStatusCode::INVALID_OUTPUT_CONFIG),
            Some(_) => Err(AlStatusCode::INVALID_INPUT_CONFIG),
            None => Ok(()),
        }
    }

    pub fn sync_cycle_ns(&self) -> Option<u64> {
        self.sync.as_ref().map(SyncMonitor::cycle_ns)
    }

    /// On reaching SAFE-OP: inputs are valid from here on.
    pub fn start(&mut self, pdi: &mut Pdi, device: &mut Context) {
        if !device.quirks.frozen_sync_mode {
            SyncMonitor::show_mode(self.sync.as_ref(), &mut device.objects);
        }
        self.publish_inputs(pdi, device);
    }

    /// On being asked for OP.
    pub fn start_settling(&mut self) {
        if let Some(sync) = &mut self.sync {
            sync.start_settling();
        }
    }

    /// Whether OP can begin at `now`, or else what is missing.
    pub fn check_ready(&self, pdi: &Pdi, now: u64) -> Result<(), AlStatusCode> {
        let is_missing = |Layout { channel, .. }: &Layout| match channel.is_single_buffer {
            true => self.seen_outputs.is_none(),
            false => channel.outputs(pdi).is_none(),
        };
        if self.sync.as_ref().is_some_and(|sync| sync.lost_at() <= now) {
            Err(AlStatusCode::NO_SYNC)
        } else if self.outputs().any(is_missing) {
            Err(AlStatusCode::NO_VALID_OUTPUTS)
        } else if self.starves_at(pdi).is_some_and(|at| at <= now) {
            Err(AlStatusCode::WATCHDOG)
        } else {
            self.sync.as_ref().map_or(Ok(()), SyncMonitor::check_settled)
        }
    }

    /// When and why OP ends if the master does nothing more.
    pub fn fault(&self, pdi: &Pdi) -> Option<(u64, AlStatusCode)> {
        let starved = self.starves_at(pdi).map(|at| (at, AlStatusCode::WATCHDOG));
        match (starved, self.sync.as_ref().map(SyncMonitor::fault)) {
            (Some(starved), Some(sync)) if sync.0 < starved.0 => Some(sync),
            (starved, sync) => starved.or(sync),
        }
    }

    /// The next pass that matters to one who looks at `now`.
    pub fn due(&self, pdi: &Pdi, now: u64) -> Option<u64> {
        if let Some(sync) = &self.sync {
            return sync.next_edge(pdi);
        }
        let pass = match self.fresh_outputs(pdi) {
            Some(arrived_at) => arrived_at.max(self.passed_at) / self.loop_ns + 1,
            None => now / self.loop_ns,
        };
        Some(pass * self.loop_ns).filter(|&at| at > self.passed_at)
    }

    /// Runs the pass that is due `at`, on the way to `now`.
    pub fn step(&mut self, pdi: &mut Pdi, host: &mut Host, at: u64, now: u64) {
        let fresh = self.fresh_outputs(pdi);
        self.seen_outputs = fresh.or(self.seen_outputs);
        self.passed_at = at;
        let has_outputs = self.outputs().next().is_some();
        if let Some(sync) = &mut self.sync {
            pdi.take_sync0(at);
            sync.count_edge(at, has_outputs, fresh, &host.device);
        }
        if host.device.state == AlState::Op && (fresh.is_some() || self.sync.is_some()) {
            self.latch_outputs(pdi, &mut host.device);
            host.application.outputs_latched(&mut host.device);
        }
        for layout in self.outputs().filter(|layout| layout.channel.is_single_buffer) {
            pdi.clear_mailbox(layout.channel.number);
        }
        // Nobody can have seen inputs that a later pass replaces before `now`.
        if self.due(pdi, now).is_none_or(|next| next > now) {
            self.publish_inputs(pdi, &mut host.device);
        }
    }

    fn outputs(&self) -> impl Iterator<Item = &Layout> {
        self.layouts.iter().filter(|layout| layout.channel.is_output && layout.bytes > 0)
    }

    fn starves_at(&self, pdi: &Pdi) -> Option<u64> {
        if self.is_watched { pdi.watchdog_deadline() } else { None }
    }

    /// When outputs arrived that have not been looked at.
    fn fresh_outputs(&self, pdi: &Pdi) -> Option<u64> {
        let arrival = |layout: &Layout| layout.channel.outputs(pdi).map(|(_, at)| at);
        self.outputs().filter_map(arrival).max().filter(|&at| Some(at) != self.seen_outputs)
    }

    fn latch_outputs(&self, pdi: &Pdi, device: &mut Context) {
        for layout in self.outputs() {
            let Some((data, _)) = layout.channel.outputs(pdi) else { continue };
            for &Field { entry, offset, bits } in &layout.fields {
                device.objects.unpack(entry, data, offset, bits);
            }
            soe::latch(&mut device.drives, &layout.idns, data);
        }
    }

    fn publish_inputs(&mut self, pdi: &mut Pdi, device: &mut Context) {
        let mut given = &device.inputs[..];
        for layout in self.layouts.iter().filter(|it| !it.channel.is_output && it.bytes > 0) {
            let buffer = &mut self.buffer[..layout.bytes];
            buffer.fill(0);
            for &Field { entry, offset, bits } in &layout.fields {
                if offset + bits <= 8 * given.len() {
                    device.objects.unpack(entry, given, offset, bits);
                }
                device.objects.pack(entry, buffer, offset, bits);
            }
            soe::publish(&device.drives, &layout.idns, buffer);
            given = given.get(layout.bytes..).unwrap_or_default();
            layout.channel.write_inputs(pdi, buffer);
        }
    }
}
