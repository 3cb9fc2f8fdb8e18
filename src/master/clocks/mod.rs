//! Distributed clocks: delays, offsets and drift.

pub(super) mod delays;
pub(super) mod phase;
mod sync;

use std::{cell::RefCell, rc::Rc, time::Duration};

use crate::{
    Result,
    link::{Addressee, Bus, Request, Time},
    master::device::{Device, persist},
    wire::{
        Position,
        frame::{self, Address, Command, Datagram},
        reader,
        registers::{self, ControllerInfo, DlStatus},
    },
};

/// The reset value; writing it restarts the control loop.
const SPEED_COUNTER_START: u16 = 0x1000;
/// No filter on the time difference, so that it is current; the usual one on the speed.
const FILTER_DEPTHS: [u8; 2] = [0, 12];

/// Static compensation sends bursts of this many frames until, for `CALM_BURSTS` in a row, no
/// clock is further off than `CALM_NS`. Controllers may need 15,000 frames.
const BURST: usize = 32;
const MOST_BURSTS: usize = 15_000 / BURST;
const CALM_BURSTS: usize = 4;
const CALM_NS: u32 = 128;

/// One device's clock, as found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ClockStatus {
    pub position: Position,
    /// 32 or 64.
    pub bits: u8,
    pub is_reference: bool,
    /// When one frame reached each port, on the local clock.
    pub port_times: [u32; 4],
    /// How many nanoseconds after the reference clock a frame reaches it, as just measured.
    pub delay: u64,
    /// What its registers hold, in nanoseconds.
    pub system_time: u64,
    pub offset: u64,
    pub configured_delay: u32,
    /// The reference's time less its own.
    pub difference: i32,
    /// The activation register, 0x0981: zero while no sync signal runs.
    pub activation: u8,
    pub sync0_cycle: u32,
    pub sync1_cycle: u32,
    /// The local clock when the measuring frame reached it.
    pub(super) received_at: u64,
    pub(super) links: DlStatus,
}

/// The clocks of a ring, once they agree.
pub(super) struct Clocks {
    /// In the order of the wire, so the reference comes first.
    pub members: RefCell<Vec<Rc<Device>>>,
    /// The system time at a time of the host's.
    pub anchor: (u64, Time),
}

/// Has every port note when one frame reaches it, and returns when that was.
pub(crate) async fn latch_port_times(bus: &Bus) -> Result<Time> {
    let latch = Request::Write { register: registers::DC_RECEIVE_TIMES, data: &[0; 4] };
    persist(bus, Addressee::All, [latch]).await?;
    Ok(bus.clock().now())
}

/// Sends the reference's time in bursts, one frame for each correction, until the clocks agree.
/// Beside a cycle of this `period`, a burst takes a quarter of it at most. Each waits for
/// `its_turn`, which may end the work.
pub(super) async fn compensate_drift(
    bus: &Bus,
    reference: &Device,
    period: Option<Duration>,
    its_turn: impl AsyncFn() -> bool,
) {
    // A broadcast read ORs the differences, which gives a bound on the largest.
    let differences =
        Datagram::request(Command::Brd, Address::physical(0, registers::DC_DIFFERENCE), &[0; 4]);
    let mut burst_frame = bus.frame();
    if ![reference.distribution(), differences].iter().all(|datagram| burst_frame.push(datagram)) {
        return;
    }
    let fitting =
        |period: Duration| (period.as_nanos() / 4 / frame::wire_time(0).as_nanos()) as usize;
    let burst = period.map_or(BURST, fitting).min(BURST);
    let (mut calm, mut silent) = (0, 0);
    for _ in 0..MOST_BURSTS {
        if !its_turn().await {
            return;
        }
        let tickets: Vec<_> = (0..burst).filter_map(|_| bus.launch(&burst_frame)).collect();
        let deadline = bus.reply_deadline();
        let mut worst = None;
        for ticket in tickets {
            let bound = |reply: &[u8], _| {
                Some(reader::unsigned(frame::datagrams(reply).ok()?.last()?.data) as u32)
            };
            let bound = bus.land(ticket, deadline, bound).await.ok().flatten();
            worst = worst.max(bound.map(|bound| registers::time_difference(bound).unsigned_abs()));
        }
        calm = if worst.is_some_and(|worst| worst < CALM_NS) { calm + 1 } else { 0 };
        silent = if worst.is_none() { silent + 1 } else { 0 };
        if calm == CALM_BURSTS || silent == CALM_BURSTS {
            return;
        }
    }
}

impl Device {
    /// The datagram that carries this device's time to all later clocks. They compare its low half.
    pub(super) fn distribution(&self) -> Datagram<'static> {
        let address = Address::physical(self.esc.address().0, registers::DC_SYSTEM_TIME);
        Datagram::request(Command::Frmw, address, &[0; 4])
    }

    /// `None` if it has no clock, or one that only stamps frames and keeps no system time.
    pub(super) async fn read_clock(&self) -> Result<Option<ClockStatus>> {
        if !self.info.has(ControllerInfo::DC) {
            return Ok(None);
        }
        let read = |register, len| Request::Read { register, len };
        let [ports, time, activation, cycles, links] = self
            .esc
            .unchecked([
                read(registers::DC_RECEIVE_TIMES, 16),
                read(registers::DC_SYSTEM_TIME, 32),
                read(registers::DC_ACTIVATION, 1),
                read(registers::DC_SYNC0_CYCLE, 8),
                read(registers::DL_STATUS, 2),
            ])
            .await?;
        let bits = if self.info.has(ControllerInfo::DC_64_BIT) { 64 } else { 32 };
        let field = |register: u16, bits: u8| {
            reader::get_bits(
                &time.data,
                8 * usize::from(register - registers::DC_SYSTEM_TIME),
                bits.into(),
            )
        };
        let word = |bytes: &[u8], number: usize| reader::get_bits(bytes, 32 * number, 32) as u32;
        Ok((time.working_counter == 1).then(|| ClockStatus {
            position: self.position,
            bits,
            is_reference: false,
            port_times: std::array::from_fn(|port| word(&ports.data, port)),
            delay: 0,
            system_time: field(registers::DC_SYSTEM_TIME, bits),
            offset: field(registers::DC_OFFSET, bits),
            configured_delay: field(registers::DC_DELAY, 32) as u32,
            difference: registers::time_difference(field(registers::DC_DIFFERENCE, 32) as u32),
            activation: reader::unsigned(&activation.data) as u8,
            sync0_cycle: word(&cycles.data, 0),
            sync1_cycle: word(&cycles.data, 1),
            received_at: field(registers::DC_RECEIVE_TIME_UNIT, bits),
            links: DlStatus(reader::unsigned(&links.data) as u16 & DlStatus::PORTS),
        }))
    }

    /// Sets delay and offset, given the system time at which the measuring frame passed the reference.
    pub(super) async fn set_clock(&self, found: &ClockStatus, system_time: u64) -> Result<()> {
        let offset = system_time.wrapping_add(found.delay).wrapping_sub(found.received_at);
        let settings = [&offset.to_le_bytes()[..], &(found.delay as u32).to_le_bytes()].concat();
        let requests = [
            Request::Write { register: registers::DC_OFFSET, data: &settings },
            Request::Write { register: registers::DC_FILTER_DEPTHS, data: &FILTER_DEPTHS },
            Request::Write {
                register: registers::DC_SPEED_COUNTER_START,
                data: &SPEED_COUNTER_START.to_le_bytes(),
            },
        ];
        // A clock that its firmware steers takes none of this, and is left to it.
        if self.esc.unchecked(requests).await?[0].working_counter == 0 {
            self.warn("does not let the master set its clock");
        }
        Ok(())
    }

    /// The reference's time less this device's, in nanoseconds.
    pub async fn clock_difference(&self) -> Result<i32> {
        self.esc.read(registers::DC_DIFFERENCE).await.map(registers::time_difference)
    }
}
