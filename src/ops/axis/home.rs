//! Finding the home position.

use std::{rc::Rc, time::Duration};

use serde::{Deserialize, Serialize};

use super::{
    Acceleration, Axis, AxisRef, Current, Distance, HomingMethod, Job, Plan, Reply, Roster, Speed,
    handle::Source,
};
use crate::{
    ErrorKind, Result,
    devices::cia402::{Homing, objects, state::Mode},
    machine::axis::LimitSwitches,
    ops::{Call, Operation, Session},
};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(120);
const SPEED: Source = Source {
    what: "homing speed",
    flag: "--vel",
    key: "homing.speed",
    object: objects::HOMING_SPEED,
};
const ACCELERATION: Source = Source {
    what: "homing acceleration",
    flag: "--acc",
    key: "homing.acceleration",
    object: objects::HOMING_ACCELERATION,
};

/// Homes axes, all at once. What is `None` comes from the machine file, else from the drive.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Home {
    /// The axes; at least one.
    pub axes: Vec<AxisRef>,
    /// How home is found.
    pub method: Option<HomingMethod>,
    /// The speed of the search for the switch.
    pub speed: Option<Speed>,
    /// The speed of the search for the exact point; at last a tenth of `speed`.
    pub slow_speed: Option<Speed>,
    /// The acceleration of both searches.
    pub acceleration: Option<Acceleration>,
    /// The home offset (object 0x607C).
    pub offset: Option<Distance>,
    /// How far from its start an axis may search.
    pub max_travel: Option<Distance>,
    /// How long it may search; at last two minutes.
    #[serde(with = "crate::machine::units::optional_time")]
    pub timeout: Option<Duration>,
    /// The motors' run current.
    pub current: Option<Current>,
    /// Whether to answer once the search has started.
    pub background: bool,
}

impl Home {
    async fn method_for(&self, axis: &Axis) -> Result<HomingMethod> {
        let own = async || axis.drive.read_optional(objects::HOMING_METHOD).await;
        let method = match self.method.or(axis.config.homing.method) {
            Some(method) => method,
            None => HomingMethod(own().await?.unwrap_or(0) as i8),
        };
        // The methods that have names are those of the TMCM-3213.
        let what = match method.0 {
            0 => "has no homing method".into(),
            _ if axis.drive.is_stepper() && method.name().is_none() => {
                format!("does not have homing method {method}")
            }
            _ => return Self::check_switch(axis, method).map(|()| method),
        };
        Err(axis
            .drive
            .error(ErrorKind::Refused, what)
            .detail(format!("the methods are {}", HomingMethod::choices()))
            .hint(format!("give --method, or set `homing.method` {}", axis.section())))
    }

    /// A search for a limit switch that is not there would end at the hard stop.
    fn check_switch(axis: &Axis, method: HomingMethod) -> Result<()> {
        let side = match (method.0, axis.config.limit_switches) {
            (1 | 17, Some(LimitSwitches::None | LimitSwitches::Positive)) => "negative",
            (2 | 18, Some(LimitSwitches::None | LimitSwitches::Negative)) => "positive",
            _ => return Ok(()),
        };
        let what = format!("has no {side} limit switch, which homing method {method} looks for");
        let hint = format!("choose another method, or correct `limit_switches` {}", axis.section());
        Err(axis.drive.error(ErrorKind::Refused, what).hint(hint))
    }

    async fn search_for(&self, axis: &Axis) -> Result<[u32; 3]> {
        let file = &axis.config.homing;
        let fast = axis.rate(self.speed.or(file.speed), &SPEED).await?;
        let slow = match self.slow_speed.or(file.slow_speed) {
            Some(slow) => axis.magnitude(slow)?,
            None => match axis.own_rate(objects::HOMING_SLOW_SPEED).await? {
                Some(own) if own <= fast => own,
                _ => fast.div_ceil(10),
            },
        };
        let acceleration = self.acceleration.or(file.acceleration).or(axis.config.acceleration);
        Ok([fast, slow, axis.rate(acceleration, &ACCELERATION).await?])
    }

    async fn homing_for(&self, axis: &Axis) -> Result<Homing> {
        let file = &axis.config.homing;
        axis.drive.choose_mode(&[Mode::Homing]).await?;
        let method = self.method_for(axis).await?.0;
        let moves = !Homing::stands_still(method);
        if !moves && axis.drive.is_stepper() && self.offset.is_some() {
            let what = "takes no offset with method 35, which always makes its position 0";
            return Err(axis.drive.error(ErrorKind::Refused, what));
        }
        Ok(Homing {
            method,
            search: if moves { Some(self.search_for(axis).await?) } else { None },
            offset: self.offset.or(file.offset).map(|offset| axis.counts(offset)).transpose()?,
            max_travel: (self.max_travel.or(file.max_travel))
                .map(|travel| axis.magnitude(travel))
                .transpose()?,
            timeout: self.timeout.or(file.timeout).unwrap_or(DEFAULT_TIMEOUT),
        })
    }

    async fn perform(&self, job: &Job, axes: &[Rc<Axis>]) -> Result<()> {
        let homings = job.each(axes, async |_, axis| self.homing_for(axis).await).await?;
        job.each(axes, async |index, axis| {
            axis.drive.load_homing(&homings[index]).await?;
            axis.set_limits().await
        })
        .await?;
        let acceleration = |index: usize| homings[index].search.map_or(0, |search| search[2]);
        job.enable(axes, |index| (Mode::Homing, acceleration(index))).await?;
        job.start([]);
        job.each(axes, async |index, axis| axis.drive.run_homing(&homings[index]).await)
            .await
            .map(drop)
    }
}

impl Operation for Home {
    const NAME: &'static str = "axis.home";
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        let names = super::named(self.axes.iter())?;
        let plan = Plan::motion(self.current, !self.background);
        Roster::operate(session, call, names, async move |ring, call, axes| {
            Job::run(&ring, &call, &axes, plan, async move |job, axes| {
                self.perform(job, axes).await
            })
            .await?;
            Reply::after_motion(&axes, &call).await
        })
    }
}
