//! Pushing axes with a torque.

use std::{rc::Rc, time::Duration};

use super::{Axis, AxisGroup, Dynamics, Ending};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402::{TorqueControl, TorqueLimits, objects, state::Mode},
    machine::units::Torque,
    master::Master,
};

pub(crate) struct Pushing {
    /// One for each axis.
    pub torques: Vec<Torque>,
    pub duration: Duration,
    /// The speed is the limit, and the deceleration that of the stop at the end.
    pub dynamics: Dynamics,
}

impl Axis {
    /// What it must keep to in the first of these torque `modes` that it has.
    pub(super) async fn torque_limits(
        &self,
        modes: &[Mode],
        dynamics: &Dynamics,
    ) -> Result<TorqueLimits> {
        let drive = &self.drive;
        let refusal = |what: &str| {
            drive.error(ErrorKind::Refused, format!("takes no torque command: {what}"))
        };
        if self.config.vertical {
            return Err(refusal("it is vertical, and its load would fall"));
        } else if self.is_coupled() {
            return Err(refusal("it is part of a gantry, whose beam would skew"));
        }
        let mode = drive.usable_mode(modes, async |_| drive.unit(2).map(drop)).await?;
        let speed = dynamics.speed.ok_or_else(|| {
            Error::usage("a torque needs a speed limit: the `speed` of its dynamics")
        })?;
        let (speed, config) = (self.magnitude(speed)?, &self.config);
        self.check_speed(speed)?;
        let given = dynamics
            .deceleration
            .or(dynamics.acceleration)
            .or(config.deceleration)
            .or(config.acceleration);
        let given = given.map(|it| self.magnitude(it)).transpose()?.unwrap_or(0.0);
        let deceleration = drive.quick_stop_deceleration().await?.max(given);
        if deceleration == 0.0 {
            return Err(refusal("it has no ramp to stop on")
                .hint(format!("give --dec, or set `acceleration` {}", self.section())));
        }
        let (most, positions) = self.confines().await?;
        let most_torque = drive.setting(objects::MAX_TORQUE).await?;
        Ok(TorqueLimits {
            mode,
            speed: speed.min(most),
            deceleration,
            positions,
            most: most_torque,
        })
    }

    /// Refuses a torque, in thousandths, that is above the drive's limit.
    pub(super) fn check_torque(&self, limits: &TorqueLimits, torque: f64) -> Result<()> {
        let most = limits.most.unwrap_or(i16::MAX.into()) as f64;
        if torque.abs() <= most {
            return Ok(());
        }
        let what = format!("cannot give {}%: its torque limit is {}%", torque / 10.0, most / 10.0);
        let object = objects::MAX_TORQUE.on(self.drive.channel);
        Err(self
            .drive
            .error(ErrorKind::Refused, what)
            .hint(format!("the limit is `max_torque` {}, or else object {object}", self.section())))
    }

    /// Brakes at the end of a torque, and holds its position again if it `was_enabled`.
    pub(super) async fn end_torque(&self, was_enabled: bool) -> Result<()> {
        self.drive.brake().await?;
        if was_enabled { self.drive.enable(self.holding_mode().await?).await } else { Ok(()) }
    }
}

impl AxisGroup {
    /// As [`enable`](Self::enable), in a torque mode, once the drives have their speed limits.
    pub(super) async fn enable_for_torque(
        &self,
        axes: &[Rc<Axis>],
        limits: &[TorqueLimits],
    ) -> Result<Vec<i64>> {
        self.each(axes, async |index, axis| axis.drive.limit_speed(&limits[index]).await).await?;
        self.enable(axes, |index| (limits[index].mode, limits[index].deceleration)).await
    }
}

impl Pushing {
    pub async fn run(
        self,
        master: &Master,
        call: &RingCall,
        axes: &[Rc<Axis>],
        ending: Ending,
    ) -> Result<()> {
        let current = self.dynamics.current;
        let work =
            async move |group: &AxisGroup, axes: &[Rc<Axis>]| self.perform(group, axes).await;
        AxisGroup::run(master, call, axes, current, ending, work).await
    }

    async fn perform(&self, group: &AxisGroup, axes: &[Rc<Axis>]) -> Result<()> {
        let torque = |index: usize| self.torques[index].thousandths() as f64;
        let limits = group
            .each(axes, async |index, axis| {
                let limits = axis
                    .torque_limits(&[Mode::CyclicTorque, Mode::ProfileTorque], &self.dynamics)
                    .await?;
                axis.check_torque(&limits, torque(index)).map(|()| limits)
            })
            .await?;
        let were_enabled = Vec::from_iter(axes.iter().map(|axis| axis.drive.is_enabled()));
        let starts = group.enable_for_torque(axes, &limits).await?;
        group.start(axes, []);
        group
            .each(axes, async |index, axis| {
                let (drive, limits) = (&axis.drive, limits[index]);
                let (mut control, end) =
                    (TorqueControl::new(drive, limits)?, drive.clock.now() + self.duration);
                while drive.clock.now() < end && control.limit_ahead.is_none() {
                    drive.next().await?;
                    control.step(torque(index))?;
                    if control.limit_ahead.is_none() {
                        control.deliver().await?;
                    }
                }
                let limit = control.limit_ahead;
                drop(control);
                axis.end_torque(were_enabled[index] && limit.is_none()).await?;
                let Some(limit) = limit else { return Ok(()) };
                Err(limits.positions.stopped(drive, limit, starts[index], drive.position().await?))
            })
            .await
            .map(drop)
    }
}
