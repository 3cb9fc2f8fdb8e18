//! Turning axes at a velocity.

use std::{rc::Rc, time::Duration};

use super::{Axis, AxisGroup, Dynamics, Ending, wait_while};
use crate::{
    ErrorKind, Result,
    call::RingCall,
    devices::cia402::{self, Ramp, state::Mode},
    link::Time,
    machine::units::Speed,
    master::Master,
};

/// What a jogging axis is to do.
#[derive(Clone, Copy)]
pub(super) struct JogOrder {
    velocity: f64,
    /// How the axis jogs, which a new order does not change.
    way: Way,
    until: Option<Time>,
    /// Nobody is waiting for it, so another request may replace it.
    is_open: bool,
}

#[derive(Clone, Copy)]
struct Way {
    mode: Mode,
    /// Its speed is the most that any order gets.
    ramp: Ramp,
}

pub(crate) struct Jogging {
    /// One for each axis.
    pub velocities: Vec<Speed>,
    /// `None` to turn until they are stopped.
    pub duration: Option<Duration>,
    pub dynamics: Dynamics,
    pub background: bool,
}

/// Whether the client of `call` has left `axis` jogging.
fn is_open(axis: &Axis, call: &RingCall) -> bool {
    axis.jog.get().is_some_and(|order| order.is_open)
        && axis.running_group().is_some_and(|group| group.obeys(call))
}

impl JogOrder {
    fn is_due(&self, now: Time) -> bool {
        self.velocity != 0.0 && self.until.is_none_or(|end| now < end)
    }
}

/// Has the jog of `axes` end after `duration` from now. One that has begun to end is not revived.
pub(crate) fn renew_jog(axes: &[Rc<Axis>], call: &RingCall, duration: Duration) -> Result<()> {
    let renewed = axes.iter().map(|axis| {
        let now = axis.drive.clock.now();
        let order = axis.jog.get().filter(|order| order.is_due(now) && is_open(axis, call));
        let ended = || axis.drive.error(ErrorKind::Refused, "has no jog of this client to renew");
        order.map(|order| JogOrder { until: Some(now + duration), ..order }).ok_or_else(ended)
    });
    let orders = renewed.collect::<Result<Vec<_>>>()?;
    axes.iter().zip(orders).for_each(|(axis, order)| axis.jog.set(Some(order)));
    Ok(())
}

impl Jogging {
    /// Starts `axes`, or changes the jog that the same client has left running. `all` are the ring's.
    pub async fn run(
        self,
        master: &Master,
        call: &RingCall,
        axes: &[Rc<Axis>],
        all: &[Rc<Axis>],
    ) -> Result<()> {
        let is_open = |axis: &Rc<Axis>| is_open(axis, call);
        if !axes.iter().all(is_open) {
            let (current, ending) = (self.dynamics.current, Ending::of_motion(self.background));
            let work =
                async move |group: &AxisGroup, axes: &[Rc<Axis>]| self.perform(group, axes).await;
            return AxisGroup::run(master, call, axes, current, ending, work).await;
        }
        let ways =
            Vec::from_iter(axes.iter().filter_map(|axis| axis.jog.get()).map(|order| order.way));
        let mut velocities = Vec::new();
        for (index, (axis, way)) in axes.iter().zip(&ways).enumerate() {
            velocities.push(self.velocity(index, axis, way.ramp.speed)?);
            axis.drive.check_turning(way.mode, way.ramp, velocities[index]).await?;
        }
        if !axes.iter().all(is_open) {
            return Err(axes[0]
                .drive
                .error(ErrorKind::Refused, "has just ended its jog")
                .hint("try again"));
        }
        self.give_orders(axes, &ways, &velocities);
        // The group outlasts the jog of these axes only while others of its axes turn.
        let is_ending = |group: Rc<AxisGroup>| {
            all.iter().all(|other| !group.has(other) || other.jog.get().is_none())
        };
        let is_busy =
            |axis: &Axis| axis.jog.get().is_some() || axis.running_group().is_some_and(is_ending);
        wait_while(axes, call, |axis| !self.background && is_busy(axis)).await
    }

    fn give_orders(&self, axes: &[Rc<Axis>], ways: &[Way], velocities: &[f64]) {
        for ((axis, &way), &velocity) in axes.iter().zip(ways).zip(velocities) {
            let until = self.duration.map(|duration| axis.drive.clock.now() + duration);
            axis.jog.set(Some(JogOrder { velocity, way, until, is_open: self.background }));
        }
    }

    /// In counts, and no faster than `most`.
    fn velocity(&self, index: usize, axis: &Axis, most: f64) -> Result<f64> {
        let velocity = axis.exact(self.velocities[index])?.round();
        axis.check_speed(velocity).map(|()| velocity.clamp(-most, most))
    }

    async fn plan(&self, index: usize, axis: &Axis) -> Result<(cia402::Jog, f64)> {
        self.velocity(index, axis, f64::INFINITY)?;
        // The velocity is given, so the ramp's own speed is not needed.
        let ramp = axis.ramp(&Dynamics { speed: Some(1.into()), ..self.dynamics }).await?;
        let (speed, limits) = axis.confines().await?;
        let (ramp, velocity) = (Ramp { speed, ..ramp }, self.velocity(index, axis, speed)?);
        let fits = async |mode| axis.drive.check_turning(mode, ramp, velocity).await;
        let mode = axis.drive.usable_mode(axis.modes(&cia402::Jog::MODES), fits).await?;
        if limits.min.or(limits.max).is_some() && !axis.drive.maps_position() {
            let error = axis
                .drive
                .error(ErrorKind::Refused, "maps no position, so it cannot keep to limits");
            return Err(
                error.hint(format!("map its position, or leave them out {}", axis.section()))
            );
        }
        Ok((cia402::Jog::new(&axis.drive, mode, ramp, limits), velocity))
    }

    async fn perform(&self, group: &AxisGroup, axes: &[Rc<Axis>]) -> Result<()> {
        let plans = group.each(axes, async |index, axis| self.plan(index, axis).await).await?;
        let (jogs, velocities): (Vec<_>, Vec<_>) = plans.into_iter().unzip();
        let ways = Vec::from_iter(jogs.iter().map(|jog| Way { mode: jog.mode, ramp: jog.ramp }));
        let starts =
            group.enable(axes, |index| (ways[index].mode, ways[index].ramp.steepest())).await?;
        let load = async |index: usize, axis: &Axis| {
            axis.drive.load_turning(ways[index].mode, ways[index].ramp).await
        };
        group.each(axes, load).await?;
        self.give_orders(axes, &ways, &velocities);
        group.start(axes, []);
        group
            .each(axes, async |index, axis| {
                let wanted = || {
                    let order = axis.jog.get().filter(|it| it.is_due(axis.drive.clock.now()));
                    order.map(|order| order.velocity)
                };
                axis.drive.jog(&jogs[index], starts[index], wanted).await?;
                axis.jog.set(None);
                Ok(())
            })
            .await
            .map(drop)
    }
}
