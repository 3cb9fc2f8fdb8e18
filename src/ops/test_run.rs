//! What a run of tests asks of the ring, whichever language they are written in.

use super::{Call, Session, dc::CycleStatistics};
pub(crate) use crate::ring::Stopwatch;
use crate::{Position, Result, link::join_all, record};

/// The machine file's unit for an axis.
#[derive(Debug, Clone, Copy)]
pub(crate) struct AxisUnit {
    pub name: &'static str,
    pub counts: f64,
}

impl Session {
    /// Takes the ring to OP and holds it there. Returns the run's clock and the axes' names.
    pub(crate) fn begin_tests(&self, call: &Call) -> Result<(Stopwatch, Vec<String>)> {
        self.on_ring(call, |ring, _| async move {
            let axes = ring.axes.all().await?;
            // A ring that is running keeps the mapping that it was started with.
            if ring.master.cycle().is_none() {
                record::map_step_counters(&axes);
            }
            Ok(())
        })?;
        self.hold(call)?;
        self.on_ring(call, |ring, call| async move {
            let names = ring.axes.all().await?.iter().map(|axis| axis.name()).collect();
            ring.master.past_statistics.take();
            Ok((Stopwatch::start(&ring, call.cancel_token().clone()), names))
        })
    }

    /// Brings the ring back to OP if it has left, and readies the encoders.
    pub(crate) fn prepare_test(&self, call: &Call) -> Result<()> {
        self.in_op(call, |ring, call| async move {
            for axis in ring.axes.all().await? {
                if axis.drive.device.require_started().is_err() {
                    continue;
                } else if let Err(error) = axis.set_up_measuring().await {
                    call.warn(error.message);
                }
                axis.drive.encoder().await.ok();
            }
            Ok(())
        })
    }

    /// The software versions of the devices that tell theirs.
    pub(crate) fn firmware_versions(&self, call: &Call) -> Result<Vec<(Position, String)>> {
        self.on_ring(call, |ring, _| async move {
            let Some(cycle) = ring.master.cycle() else { return Ok(Vec::new()) };
            let roster = cycle.roster();
            let devices = roster.devices.iter().filter(|device| device.has_coe());
            let versions = join_all(devices.map(async |device| {
                Some((device.position, super::foe::software_version(device).await.ok()??))
            }));
            Ok(versions.await.into_iter().flatten().collect())
        })
    }

    /// By the axes' numbers. They are known once a test has been prepared.
    pub(crate) fn axis_units(&self, call: &Call) -> Result<Vec<Option<AxisUnit>>> {
        self.on_axes(call, Vec::new(), async |_, _, axes| {
            let units = axes.iter().map(|axis| axis.drive.scale.get().unit());
            Ok(units.map(|it| it.map(|(counts, name)| AxisUnit { name, counts })).collect())
        })
    }

    /// Of all cycles since the tests began: a ring that is started again has a new one.
    pub(crate) fn statistics_of_tests(&self) -> Result<CycleStatistics> {
        self.ring()?.run(|ring| async move {
            let past = ring.master.past_statistics.get();
            Ok(ring.master.cycle().map_or(past, |cycle| past.followed_by(cycle.statistics())))
        })
    }
}
