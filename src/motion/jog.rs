//! Turning axes at a velocity.

use std::{rc::Rc, time::Duration};

use super::{Axis, AxisGroup, Dynamics, Ending, wait_while};
use crate::{
    Result, call::RingCall, devices::cia402, link::Time, machine::units::Speed, master::Master,
};

/// What a jogging axis is to do.
#[derive(Clone, Copy)]
pub(super) struct JogOrder {
    velocity: i32,
    until: Option<Time>,
    /// Nobody is waiting for it, so another request may replace it.
    is_open: bool,
}

pub(crate) struct Jogging {
    /// One for each axis.
    pub velocities: Vec<Speed>,
    /// `None` to turn until they are stopped.
    pub duration: Option<Duration>,
    pub dynamics: Dynamics,
    pub background: bool,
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
        let is_open = |axis: &Rc<Axis>| {
            axis.jog.get().is_some_and(|order| order.is_open)
                && axis.running_group().is_some_and(|group| group.obeys(call))
        };
        if !axes.iter().all(is_open) {
            let (current, ending) = (self.dynamics.current, Ending::of_motion(self.background));
            let work =
                async move |group: &AxisGroup, axes: &[Rc<Axis>]| self.perform(group, axes).await;
            return AxisGroup::run(master, call, axes, current, ending, work).await;
        }
        self.give_orders(axes)?;
        // The group outlasts the jog of these axes only while others of its axes turn.
        let is_ending = |group: Rc<AxisGroup>| {
            all.iter().all(|other| !group.has(other) || other.jog.get().is_none())
        };
        let is_busy =
            |axis: &Axis| axis.jog.get().is_some() || axis.running_group().is_some_and(is_ending);
        wait_while(axes, call, |axis| !self.background && is_busy(axis)).await
    }

    fn give_orders(&self, axes: &[Rc<Axis>]) -> Result<()> {
        for (axis, velocity) in axes.iter().zip(self.counts(axes)?) {
            let until = self.duration.map(|duration| axis.drive.clock.now() + duration);
            axis.jog.set(Some(JogOrder { velocity, until, is_open: self.background }));
        }
        Ok(())
    }

    fn counts(&self, axes: &[Rc<Axis>]) -> Result<Vec<i32>> {
        axes.iter().zip(&self.velocities).map(|(axis, &wish)| axis.counts(wish)).collect()
    }

    async fn perform(&self, group: &AxisGroup, axes: &[Rc<Axis>]) -> Result<()> {
        self.counts(axes)?;
        // The velocity is given, so the ramp's own speed is neither needed nor used.
        let dynamics = Dynamics { speed: Some(1.into()), ..self.dynamics };
        let jogs = group
            .each(axes, async |_, axis| {
                let (ramp, limits) = (axis.ramp(&dynamics).await?, axis.limits().await?);
                let mode = axis.drive.choose_mode(&cia402::Jog::MODES).await?;
                axis.drive.check_mode(mode).await?;
                Ok(cia402::Jog::new(&axis.drive, mode, ramp, limits))
            })
            .await?;
        let starts =
            group.enable(axes, |index| (jogs[index].mode, jogs[index].ramp.steepest())).await?;
        group.each(axes, async |index, axis| axis.drive.load_jog(&jogs[index]).await).await?;
        self.give_orders(axes)?;
        group.start([]);
        group
            .each(axes, async |index, axis| {
                let wanted = || {
                    let is_due = |order: &JogOrder| {
                        order.velocity != 0
                            && order.until.is_none_or(|end| axis.drive.clock.now() < end)
                    };
                    axis.jog.get().filter(is_due).map(|order| order.velocity)
                };
                axis.drive.jog(&jogs[index], starts[index], wanted).await?;
                axis.jog.set(None);
                Ok(())
            })
            .await
            .map(drop)
    }
}
