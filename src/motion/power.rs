//! Switching axes on, stopping and resetting them, and waiting for them.

use std::rc::Rc;

use super::{Axis, AxisGroup, Ending, leaders, with_followers};
use crate::{
    Error, ErrorKind, Result, call::RingCall, devices::cia402::state::Mode, link::together,
    machine::units::Current, master::Master,
};

/// Switches `axes` on, holding their positions.
pub(crate) async fn enable(
    master: &Master,
    call: &RingCall,
    axes: &[Rc<Axis>],
    current: Option<Current>,
) -> Result<()> {
    AxisGroup::run(
        master,
        call,
        &leaders(axes),
        current,
        Ending::StayEnabled,
        async |group, axes| {
            let modes = group.each(axes, async |_, axis| axis.holding_mode().await).await?;
            group.enable(axes, |index| (modes[index], 0.0)).await.map(drop)
        },
    )
    .await
}

/// Makes a quick stop of the groups that `axes` are in, and disables them and their gantries.
pub(crate) async fn stop(axes: &[Rc<Axis>]) -> Result<()> {
    let axes = with_followers(&leaders(axes));
    let stops = axes.iter().map(|axis| async move {
        if let Some(group) = axis.running_group() {
            group.stop(Error::new(ErrorKind::Refused, format!("{} was told to stop", axis.drive)));
            group.end().await;
        }
        // Its group may have been past stopping, and have left it on.
        if axis.drive.is_enabled() { axis.drive.disable().await } else { Ok(()) }
    });
    together(stops).await.map(drop)
}

/// Waits until no axis `is_busy`, then reports the failure of a group that has ended.
pub(crate) async fn wait_while(
    axes: &[Rc<Axis>],
    call: &RingCall,
    is_busy: impl Fn(&Axis) -> bool,
) -> Result<()> {
    while let Some(busy) = axes.iter().find(|axis| is_busy(axis)) {
        if let Err(error) = call.check() {
            axes.iter()
                .filter_map(|axis| axis.running_group())
                .for_each(|group| group.stop(error.clone()));
        }
        let _ = busy.drive.tick().await;
    }
    axes.iter().filter(|axis| axis.running_group().is_none()).try_for_each(|axis| axis.check_idle())
}

impl AxisGroup {
    /// Enables each axis and its followers in the mode that `how` gives for its index, with a
    /// quick-stop ramp no gentler than the deceleration given beside it. Returns where the axes stand.
    pub async fn enable(
        &self,
        axes: &[Rc<Axis>],
        how: impl Fn(usize) -> (Mode, f64),
    ) -> Result<Vec<i64>> {
        let (mut members, mut ways) = (axes.to_vec(), Vec::from_iter((0..axes.len()).map(&how)));
        for (index, axis) in axes.iter().enumerate() {
            let (mode, deceleration) = how(index);
            members.extend_from_slice(axis.followers());
            ways.extend(axis.followers().iter().map(|it| (mode, deceleration * axis.ratio_to(it))));
        }
        let usable = async |index: usize, axis: &Axis| {
            axis.drive.require_mode(ways[axes.len() + index].0).await
        };
        self.each(&members[axes.len()..], usable).await?;
        let mut starts = self.enable_apart(&members, |index| ways[index]).await?;
        self.skews.replace(
            self.each(axes, async |_, axis| axis.lead().await)
                .await?
                .into_iter()
                .flatten()
                .collect(),
        );
        starts.truncate(axes.len());
        Ok(starts)
    }

    /// As [`enable`](Self::enable), for axes that each get set-points of their own.
    pub(super) async fn enable_apart(
        &self,
        axes: &[Rc<Axis>],
        how: impl Fn(usize) -> (Mode, f64),
    ) -> Result<Vec<i64>> {
        self.each(axes, async |index, axis| {
            if how(index).0 == Mode::CyclicPosition {
                axis.check_no_leap().await?;
            }
            axis.drive.arm_quick_stop(how(index).1).await
        })
        .await?;
        self.each(axes, async |_, axis| axis.match_quick_stops().await).await?;
        self.begin_enabling();
        self.each(axes, async |index, axis| {
            axis.drive.followers.take();
            axis.drive.enable(how(index).0).await?;
            axis.drive.start_position().await
        })
        .await
    }
}

impl Axis {
    /// The mode in which it waits while it is enabled.
    pub(super) async fn holding_mode(&self) -> Result<Mode> {
        use Mode::*;
        let modes = [ProfilePosition, CyclicPosition, ProfileVelocity, CyclicVelocity, Velocity];
        self.drive.choose_mode(self.modes(&modes)).await
    }

    /// Stops it if it runs although no command of ours holds it.
    pub async fn stop_stray(&self, is_cycling: bool) -> Result<()> {
        if self.is_busy() { Ok(()) } else { self.drive.stop_stray(is_cycling).await }
    }

    /// Clears its fault, if it has one. It stays disabled.
    pub async fn reset(&self) -> Result<()> {
        if !self.drive.feedback()?.status.state().is_fault() {
            return Ok(());
        }
        // A group ends by itself when one of its axes has a fault.
        if let Some(group) = self.group.take() {
            group.end().await;
            let _ = group.take_failure();
        }
        match self.drive.reset().await {
            Err(error) => Err(self.drive.explain(error).await),
            Ok(()) => Ok(()),
        }
    }
}
