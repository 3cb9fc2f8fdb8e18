//! The distributed clocks.

use std::{collections::HashMap, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use super::signals::{Edge, Latch, SyncState};
use super::{Call, DeviceSelector, Operation, Session, signals};
pub use crate::master::CycleStatistics;
use crate::{
    Position, Result,
    call::RingCall,
    link::together,
    master::{ClockStatus, Device},
    ring::Ring,
};

/// How often a run looks at the clocks' differences.
const SAMPLE_PERIOD: Duration = Duration::from_millis(20);
/// The bits of the activation register.
const SYNC_ON: u8 = 1 << 0;
const SYNC0: u8 = 1 << 1;
const SYNC1: u8 = 1 << 2;

/// Reports the devices' clocks. It latches their port times and, by default, changes nothing else.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Status {
    /// The device to report; by default all.
    pub device: DeviceSelector,
    /// Has the ring in OP, with its clocks in step, for this many milliseconds first.
    pub run_ms: Option<u32>,
}

/// The reply to [`Status`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Clocks {
    /// The device whose clock the others follow.
    pub reference: Option<Position>,
    /// The devices, by position.
    pub devices: Vec<DeviceClock>,
    /// How the cycle has run, if it runs.
    pub cycle: Option<CycleStatistics>,
}

/// A device and its clock.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DeviceClock {
    /// Its place on the ring.
    pub position: Position,
    /// Its name.
    pub name: String,
    /// Its clock, if it has one.
    pub clock: Option<Clock>,
}

/// The state of one clock.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Clock {
    /// Its width: 32 or 64.
    pub bits: u8,
    /// Its system time.
    pub system_time_ns: u64,
    /// How long after the reference clock a frame reaches it, as just measured.
    pub delay_ns: u64,
    /// The delay that a master has written to it.
    pub configured_delay_ns: u32,
    /// The reference's time less its own, when it last compared them.
    pub difference_ns: i32,
    /// The largest size of that difference during a run.
    pub worst_difference_ns: Option<u32>,
    /// The SYNC0 cycle, if that signal is on.
    pub sync0_cycle_ns: Option<u32>,
    /// The SYNC1 cycle register, if that signal is on.
    pub sync1_cycle_ns: Option<u32>,
    /// Whether the sync signals really pulse.
    pub sync: SyncState,
    /// Its latch inputs.
    pub latches: Vec<Latch>,
}

impl Clock {
    async fn of(
        device: &Device,
        status: &ClockStatus,
        worst_difference_ns: Option<u32>,
    ) -> Result<Self> {
        let (sync, latches) = signals::read(device, status.bits).await?;
        let is_on = |signal| status.activation & (SYNC_ON | signal) == SYNC_ON | signal;
        Ok(Self {
            bits: status.bits,
            system_time_ns: status.system_time,
            delay_ns: status.delay,
            configured_delay_ns: status.configured_delay,
            difference_ns: status.difference,
            worst_difference_ns,
            sync0_cycle_ns: is_on(SYNC0).then_some(status.sync0_cycle),
            sync1_cycle_ns: is_on(SYNC1).then_some(status.sync1_cycle),
            sync,
            latches,
        })
    }
}

/// Lets the cycle run for `span`, and gives each clock's worst difference, in the order of
/// [`clock_status`](crate::master::Master::clock_status).
async fn watch(ring: &Ring, call: &RingCall, span: Duration) -> Result<Vec<u32>> {
    let (master, devices) = (&ring.master, ring.master.devices());
    let clocks = master.clock_status().await?;
    let mut worst = vec![0; clocks.len()];
    let start = master.clock().now();
    loop {
        let sample = |clock: &ClockStatus| devices[clock.position.index()].clock_difference();
        for (worst, now) in worst.iter_mut().zip(together(clocks.iter().map(sample)).await?) {
            *worst = now.unsigned_abs().max(*worst);
        }
        let elapsed = master.clock().now() - start;
        if elapsed >= span {
            return Ok(worst);
        }
        call.progress("clocks", elapsed.as_millis() as u64, span.as_millis() as u64, "");
        master.clock().sleep(SAMPLE_PERIOD.min(span - elapsed)).await;
        call.check()?;
    }
}

async fn report(
    ring: &Ring,
    call: &RingCall,
    selector: DeviceSelector,
    worst: &[u32],
) -> Result<Clocks> {
    let devices = selector.present(&ring.devices(), call)?;
    let clocks = ring.master.clock_status().await?;
    let places = HashMap::<_, usize>::from_iter(clocks.iter().map(|it| it.position).zip(0..));
    let describe = async |device: &Device| {
        let at = places.get(&device.position).copied();
        let clock = match at {
            Some(at) => Some(Clock::of(device, &clocks[at], worst.get(at).copied()).await?),
            None => None,
        };
        Ok(DeviceClock { position: device.position, name: device.name.clone(), clock })
    };
    Ok(Clocks {
        reference: clocks.iter().find(|clock| clock.is_reference).map(|clock| clock.position),
        devices: together(devices.iter().map(|device| describe(device))).await?,
        cycle: ring.master.cycle().map(|cycle| cycle.statistics()),
    })
}

impl Operation for Status {
    const NAME: &'static str = "dc.status";
    type Reply = Clocks;

    fn run(self, session: &Session, call: &Call) -> Result<Clocks> {
        let Self { device, run_ms } = self;
        let as_found = session.on_ring(call, move |ring, call| async move {
            report(&ring, &call, device, &[]).await
        })?;
        let Some(run_ms) = run_ms else { return Ok(as_found) };
        session.in_op(call, move |ring, call| async move {
            let worst = watch(&ring, &call, Duration::from_millis(run_ms.into())).await?;
            report(&ring, &call, device, &worst).await
        })
    }
}
