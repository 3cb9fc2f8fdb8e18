//! Finding the home position, axis after axis in their order.

use std::rc::Rc;

use super::{
    Axis, AxisGroup, Dynamics, Ending, Positioning,
    gantry::{skew_error, with_followers},
    homing_plan::{Finder, HERE, HomingPlan, offset_hint},
    moves::along_line,
    reference::{Loss, Zero},
    trajectory::Bounds,
};
use crate::{
    ErrorKind, Result,
    call::RingCall,
    devices::cia402::{Frame, HomingRun, Ramp, SERVO_PLAY, state::Mode},
    machine::{axis::Homing, units::Current},
    master::Master,
};

/// An axis that was named, and the plans for it and for each of its followers.
struct Party {
    leader: Rc<Axis>,
    plans: Vec<HomingPlan>,
}

/// Homes `axes`: those with the same `homing.order` at once. What is not `given` comes from the
/// machine file, else from the drive.
pub(crate) async fn home(
    master: &Master,
    call: &RingCall,
    axes: &[Rc<Axis>],
    given: Homing,
    current: Option<Current>,
    ending: Ending,
) -> Result<()> {
    let work = async move |group: &AxisGroup, axes: &[Rc<Axis>]| {
        let plans = group.each(axes, async |_, axis| plan(axis, &given).await).await?;
        let party = |(leader, plans): (&Rc<Axis>, _)| Party { leader: leader.clone(), plans };
        let mut parties = Vec::from_iter(axes.iter().zip(plans).map(party));
        let order = |party: &Party| party.leader.config.homing.order.map_or(u64::MAX, u64::from);
        parties.sort_by_key(order);
        for stage in parties.chunk_by(|a, b| order(a) == order(b)) {
            search(group, stage).await?;
            let leaders = stage.iter().map(|party| party.leader.clone());
            let to_zero = Vec::from_iter(leaders.filter(|axis| axis.config.homing.to_zero));
            if !to_zero.is_empty() {
                let positions = vec![0.into(); to_zero.len()];
                Positioning { positions, ..Positioning::default() }
                    .perform(group, &to_zero)
                    .await?;
            }
        }
        Ok(())
    };
    AxisGroup::run(master, call, axes, current, ending, work).await
}

async fn plan(axis: &Axis, given: &Homing) -> Result<Vec<HomingPlan>> {
    let mut plans = vec![HomingPlan::of(axis, given).await?];
    for follower in axis.followers() {
        plans.push(plans[0].for_follower(axis, follower, given).await?);
    }
    if axis.config.homing.to_zero {
        axis.ramp(&Dynamics::default()).await?;
    }
    Ok(plans)
}

/// Gives all axes of a `stage` their zero.
async fn search(group: &AxisGroup, stage: &[Party]) -> Result<()> {
    let members = stage
        .iter()
        .flat_map(|it| [&it.leader].into_iter().chain(it.leader.followers()).zip(&it.plans));
    let (axes, plans): (Vec<_>, Vec<HomingPlan>) =
        members.map(|(axis, &plan)| (axis.clone(), plan)).unzip();
    let windows = group.each(&axes, async |index, axis| prepare(axis, &plans[index]).await).await?;
    let mode = |plan: &HomingPlan| match plan.finder {
        Finder::Drive => Some(Mode::Homing),
        Finder::HardStop(mode, _) => Some(mode),
        Finder::Nobody | Finder::Encoder => None,
    };
    let way = |(axis, plan): (&Rc<Axis>, &HomingPlan)| {
        Some((
            axis.clone(),
            (mode(plan)?, plan.run.search.map_or(0.0, |search| search.acceleration)),
        ))
    };
    let (moving, ways): (Vec<_>, Vec<_>) = axes.iter().zip(&plans).filter_map(way).unzip();
    group.skews.take();
    group.enable_apart(&moving, |index| ways[index]).await?;
    let mut had_same_offset = Vec::new();
    for (axis, plan) in axes.iter().zip(&plans) {
        had_same_offset.push(axis.is_homed() && axis.reference.borrow().home_offset == plan.offset);
        axis.lose(Loss::Homing);
        axis.drive.searched.set(0);
    }
    for party in stage {
        group.skews.borrow_mut().extend(party.leader.homing_watches()?);
    }
    group.start(&axes, []);
    let find = async |index: usize, axis: &Axis| {
        find(axis, &plans[index], windows[index], had_same_offset[index]).await
    };
    group.each(&axes, find).await?;
    group.skews.take();
    for party in stage {
        square(group, party).await?;
    }
    group.each(&axes, async |index, axis| conclude(axis, &plans[index]).await).await.map(drop)
}

/// Gives the drive what its search needs. Returns its position window.
async fn prepare(axis: &Axis, plan: &HomingPlan) -> Result<Option<i64>> {
    axis.allow_for_slip().await?;
    axis.lift_limits().await?;
    match plan.finder {
        Finder::Drive => axis.drive.load_homing(&plan.run).await?,
        Finder::HardStop(..) => axis.drive.soften(plan.torque).await?,
        Finder::Nobody | Finder::Encoder => {}
    }
    axis.drive.position_window().await
}

/// Finds home, and puts the axis's frame where it belongs.
async fn find(
    axis: &Axis,
    plan: &HomingPlan,
    window: Option<i64>,
    had_same_offset: bool,
) -> Result<()> {
    let (drive, at_home) =
        (&axis.drive, -plan.offset.filter(|_| !plan.has_foreign_offset).unwrap_or(0));
    match plan.finder {
        Finder::Encoder => {
            let origin = axis.config.zero_offset.map_or(Ok(0), |offset| axis.counts(offset))?;
            drive.frame.update(|frame| Frame { origin, ..frame });
            Ok(())
        }
        Finder::Nobody => axis.call_here(at_home).await,
        Finder::HardStop(mode, direction) => {
            let Some(search) = plan.run.search else { return Ok(()) };
            let from_stop = drive.find_stop(&plan.run, search, mode, direction).await?;
            // A stepper has counted on at the stop, and only its own homing sets it by the encoder.
            if drive.is_open_loop() && drive.choose_mode(&[Mode::Homing]).await.is_ok() {
                let here = HomingRun { method: HERE, search: None, max_travel: None, ..plan.run };
                let searched = drive.searched.get();
                drive.load_homing(&here).await?;
                drive.enable(Mode::Homing).await?;
                drive.run_homing(&here, window).await?;
                drive.searched.set(searched);
            }
            axis.call_here(at_home + from_stop).await
        }
        Finder::Drive => {
            drive.set_origin(0);
            let landing = drive.run_homing(&plan.run, window).await?;
            if axis.config.homing.offset_by_master {
                drive.set_origin(-at_home);
                return Ok(());
            }
            // Some drives go on from home to zero, and if that has not moved, nothing leaps.
            let is_as_before = had_same_offset && landing.is_none() && plan.run.search.is_some();
            if is_as_before { Ok(()) } else { check_offset(axis, plan, landing, window).await }
        }
    }
}

/// Notices a drive that ignores its home offset, or takes it with the other sign.
async fn check_offset(
    axis: &Axis,
    plan: &HomingPlan,
    landing: Option<i64>,
    window: Option<i64>,
) -> Result<()> {
    let (drive, Some(offset)) = (&axis.drive, plan.offset.filter(|&it| it != 0)) else {
        return Ok(());
    };
    let (position, slack) =
        (drive.position().await?, plan.run.overshoot() + window.unwrap_or(0).min(SERVO_PLAY));
    let is_right = |position: i64| {
        let miss = (position + offset).abs();
        // A small offset lies within the slack, so the two usual mistakes are looked for too.
        let is_mistake = |wrong: i64| (position - wrong).abs() <= axis.play().min(miss / 4);
        miss <= slack && (miss == 0 || !is_mistake(0) && !is_mistake(offset))
    };
    if is_right(position) || landing.is_some_and(is_right) {
        return Ok(());
    }
    let (offset, wanted, position) =
        (drive.length(offset), drive.scale.get().bare(-offset), drive.at(position));
    if plan.has_foreign_offset {
        drive.warn(format_args!(
            "is now at {position}: this method does not apply its offset of {offset}"
        ));
        return Ok(());
    }
    let what = format!(
        "has not applied its homing offset of {offset}: at home it shows {position}, not {wanted}"
    );
    Err(drive.error(ErrorKind::Difference, what).hint(offset_hint(axis)))
}

/// Brings the motors of a gantry, which each stand at their own home, to the same position.
async fn square(group: &AxisGroup, Party { leader, plans }: &Party) -> Result<()> {
    let axes = with_followers(std::slice::from_ref(leader));
    let mut places = Vec::new();
    for axis in axes.iter().filter(|_| leader.is_coupled()) {
        places.push(axis.drive.start_position().await? as f64 / leader.ratio_to(axis));
    }
    for (follower, place) in axes.iter().zip(&places).skip(1) {
        let skew = place - places[0];
        if let Some(most) = leader.squaring_limit(follower)?.filter(|&most| skew.abs() > most) {
            return Err(skew_error(&leader.drive, &follower.drive, skew, most, true));
        }
    }
    if places.iter().all(|place| (place - places[0]).abs() <= leader.play() as f64 + 0.5) {
        return Ok(());
    }
    // None may go further into its switch.
    let way_out = plans[0].run.method.way_out().unwrap_or(1.0);
    let common = places.iter().map(|place| place * way_out).fold(f64::MIN, f64::max) * way_out;
    let ramp = match plans[0].run.search {
        Some(search) => search.ramp(),
        None => leader.ramp(&Dynamics::default()).await?,
    };
    let (mut targets, mut bounds) = (Vec::new(), Vec::new());
    for axis in &axes {
        let ratio = leader.ratio_to(axis);
        let [speed, acceleration] = [ramp.speed, ramp.acceleration].map(|rate| rate * ratio);
        bounds.push(Bounds::of(
            axis,
            Ramp { speed, acceleration, deceleration: acceleration },
            &Dynamics::default(),
        )?);
        targets.push((common * ratio).round() as i64);
    }
    let starts = group
        .enable_apart(&axes, |index| (Mode::CyclicPosition, bounds[index].ramp.steepest()))
        .await?;
    let drives = Vec::from_iter(axes.iter().map(|axis| &*axis.drive));
    along_line(&drives, &starts, &targets, &bounds).await.map_err(|error| group.blame(&axes, error))
}

async fn conclude(axis: &Axis, plan: &HomingPlan) -> Result<()> {
    let drive = &axis.drive;
    // A search may end beyond the drive's own limits, which now come back.
    if drive.is_enabled() && drive.is_in(Mode::CyclicPosition).await? {
        axis.check_no_leap().await?;
    }
    drive.end_loans().await?;
    if plan.finder == Finder::Encoder {
        axis.set_zero(Zero::Absolute, None);
        return axis.set_limits().await;
    }
    let mark = drive.device.ensure_mark().await?;
    if mark.is_none() {
        drive.warn("cannot be marked, so it keeps its zero only while the ring stays in OP, as under `ecatctl serve`");
    }
    if axis.config.zero_offset.is_some() {
        drive.warn("now has its zero from this homing, and not from its `zero_offset`");
    }
    axis.set_zero(Zero::Homed { mark }, plan.offset);
    axis.set_limits().await
}
