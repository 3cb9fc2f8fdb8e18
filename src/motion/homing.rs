//! Finding the home position.

use std::{rc::Rc, time::Duration};

use super::{Axis, AxisGroup, Ending, axis::RateSource};
use crate::{
    ErrorKind, Result,
    call::RingCall,
    devices::cia402::{HomingRun, objects, state::Mode},
    machine::{
        axis::{Homing, HomingMethod, LimitSwitches},
        units::Current,
    },
    master::Master,
};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(120);
const SPEED: RateSource = RateSource {
    what: "homing speed",
    flag: "--vel",
    key: "homing.speed",
    object: objects::HOMING_SPEED,
};
const ACCELERATION: RateSource = RateSource {
    what: "homing acceleration",
    flag: "--acc",
    key: "homing.acceleration",
    object: objects::HOMING_ACCELERATION,
};

/// Homes `axes`, all at once. What is not `given` comes from the machine file, else from the drive.
pub(crate) async fn home(
    master: &Master,
    call: &RingCall,
    axes: &[Rc<Axis>],
    given: Homing,
    current: Option<Current>,
    ending: Ending,
) -> Result<()> {
    let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
        let homings = group.each(axes, async |_, axis| homing_for(&given, axis).await).await?;
        group
            .each(axes, async |index, axis| {
                axis.drive.load_homing(&homings[index]).await?;
                axis.set_limits().await
            })
            .await?;
        let acceleration = |index: usize| homings[index].search.map_or(0, |search| search[2]);
        group.enable(axes, |index| (Mode::Homing, acceleration(index))).await?;
        group.start([]);
        group
            .each(axes, async |index, axis| axis.drive.run_homing(&homings[index]).await)
            .await
            .map(drop)
    };
    AxisGroup::run(master, call, axes, current, ending, work).await
}

async fn method_for(given: &Homing, axis: &Axis) -> Result<HomingMethod> {
    let own = async || axis.drive.read_optional(objects::HOMING_METHOD).await;
    let method = match given.method.or(axis.config.homing.method) {
        Some(method) => method,
        None => HomingMethod(own().await?.unwrap_or(0) as i8),
    };
    let known = axis.drive.family.homing.methods.as_deref();
    let what = match method.0 {
        0 => "has no homing method".into(),
        _ if known.is_some_and(|known| !known.contains(&method.0)) => {
            format!("does not have homing method {method}")
        }
        _ => return check_switch(axis, method).map(|()| method),
    };
    Err(axis
        .drive
        .error(ErrorKind::Refused, what)
        .detail(format!(
            "the methods are {}",
            known.map_or_else(HomingMethod::choices, HomingMethod::list)
        ))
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

async fn search_for(given: &Homing, axis: &Axis) -> Result<[u32; 3]> {
    let file = &axis.config.homing;
    let fast = axis.rate(given.speed.or(file.speed), &SPEED).await?;
    let slow = match given.slow_speed.or(file.slow_speed) {
        Some(slow) => axis.magnitude(slow)?,
        None => match axis.own_rate(objects::HOMING_SLOW_SPEED).await? {
            Some(own) if own <= fast => own,
            _ => fast.div_ceil(10),
        },
    };
    let acceleration = given.acceleration.or(file.acceleration).or(axis.config.acceleration);
    Ok([fast, slow, axis.rate(acceleration, &ACCELERATION).await?])
}

async fn homing_for(given: &Homing, axis: &Axis) -> Result<HomingRun> {
    let file = &axis.config.homing;
    axis.drive.choose_mode(&[Mode::Homing]).await?;
    let method = method_for(given, axis).await?.0;
    let moves = !HomingRun::stands_still(method);
    if !moves && axis.drive.family.homing.here_ignores_offset && given.offset.is_some() {
        let what =
            format!("takes no offset with method {method}, which always makes its position 0");
        return Err(axis.drive.error(ErrorKind::Refused, what));
    }
    Ok(HomingRun {
        method,
        search: if moves { Some(search_for(given, axis).await?) } else { None },
        offset: given.offset.or(file.offset).map(|offset| axis.counts(offset)).transpose()?,
        max_travel: (given.max_travel.or(file.max_travel))
            .map(|travel| axis.magnitude(travel))
            .transpose()?,
        timeout: given.timeout.or(file.timeout).unwrap_or(DEFAULT_TIMEOUT),
    })
}
