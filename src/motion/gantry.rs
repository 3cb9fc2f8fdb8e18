//! Axes that follow another: they get its set-points, and both stop if the beam between them skews.

use std::rc::{Rc, Weak};

use super::Axis;
use crate::{
    Error, ErrorKind, Result,
    devices::cia402::{Drive, Follower, state::Mode},
    machine::{Machine, axis::AxisConfig, units::Distance},
};

/// Squaring must undo a skew that has passed `max_skew`, so it may go this many times as far.
const SQUARING_FACTOR: f64 = 2.0;

/// An axis's place in a gantry.
pub(super) struct Coupling {
    leader: Option<(usize, Weak<Axis>)>,
    followers: Vec<Rc<Axis>>,
    /// The number of a follower that is not on the ring.
    absent: Option<usize>,
}

/// Tells each of `axes` whom it follows, and who follows it.
pub(super) fn couple(axes: &[Rc<Axis>], machine: &Machine) {
    let find = |number| axes.iter().find(|axis| axis.drive.number == number);
    let pairs = Vec::from_iter(
        machine.axes.iter().filter_map(|(&number, it)| Some((machine.leader_of(it)?, number))),
    );
    for axis in axes {
        let followers = pairs.iter().filter(|pair| pair.0 == axis.drive.number).map(|pair| pair.1);
        let leader = |number| (number, find(number).map_or_else(Weak::new, Rc::downgrade));
        axis.coupling.get_or_init(|| Coupling {
            leader: machine.leader_of(&axis.config).map(leader),
            absent: followers.clone().find(|&number| find(number).is_none()),
            followers: followers.filter_map(find).cloned().collect(),
        });
    }
}

/// `axes`, then those of their followers that are not among them.
pub(crate) fn with_followers(axes: &[Rc<Axis>]) -> Vec<Rc<Axis>> {
    once_each(axes.iter().chain(axes.iter().flat_map(|axis| axis.followers())).cloned())
}

/// `axes`, with its leader in place of each follower.
pub(crate) fn leaders(axes: &[Rc<Axis>]) -> Vec<Rc<Axis>> {
    once_each(axes.iter().map(|axis| axis.leader().unwrap_or(axis.clone())))
}

fn once_each(axes: impl Iterator<Item = Rc<Axis>>) -> Vec<Rc<Axis>> {
    let mut seen = std::collections::HashSet::new();
    axes.filter(|axis| seen.insert(axis.drive.number)).collect()
}

/// Leaves out the followers that are given the same value as their leader. A motion refuses others.
pub(crate) fn without_followers<T: PartialEq + Copy>(
    axes: &[Rc<Axis>],
    values: &[T],
) -> (Vec<Rc<Axis>>, Vec<T>) {
    let pairs = axes.iter().zip(values);
    let is_implied = |(axis, value): &(&Rc<Axis>, &T)| {
        axis.leader().is_some_and(|leader| {
            pairs.clone().any(|it| Rc::ptr_eq(it.0, &leader) && it.1 == *value)
        })
    };
    pairs
        .clone()
        .filter(|pair| !is_implied(pair))
        .map(|(axis, value)| (axis.clone(), *value))
        .unzip()
}

impl Axis {
    pub fn followers(&self) -> &[Rc<Axis>] {
        self.coupling.get().map_or(&[], |coupling| &coupling.followers)
    }

    pub fn and_followers(&self) -> impl Iterator<Item = &Axis> {
        [self].into_iter().chain(self.followers().iter().map(|follower| &**follower))
    }

    pub fn leader(&self) -> Option<Rc<Axis>> {
        self.coupling.get()?.leader.as_ref()?.1.upgrade()
    }

    pub fn is_coupled(&self) -> bool {
        self.coupling.get().is_some_and(|it| {
            it.leader.is_some() || it.absent.is_some() || !it.followers.is_empty()
        })
    }

    /// Refuses to command a follower, or a leader whose follower is missing.
    pub(super) fn check_coupling(&self) -> Result<()> {
        let refusal = |what: String| self.drive.error(ErrorKind::Refused, what);
        match self.coupling.get() {
            Some(Coupling { leader: Some((number, leader)), .. }) => {
                let name = leader.upgrade().map_or(number.to_string(), |leader| leader.name());
                Err(refusal(format!("follows axis {name}, and moves only with it"))
                    .hint(format!("command {name}")))
            }
            Some(Coupling { absent: Some(number), .. }) => {
                Err(refusal(format!("moves only with axis {number}, which is not on the ring"))
                    .hint("see `ecatctl scan`"))
            }
            _ => Ok(()),
        }
    }

    /// Those of `modes` in which it can move. Only in csp do two drives keep in step.
    pub(super) fn modes<'a>(&self, modes: &'a [Mode]) -> &'a [Mode] {
        if self.followers().is_empty() { modes } else { &[Mode::CyclicPosition] }
    }

    /// The counts of `other` for one of its own.
    pub(super) fn ratio_to(&self, other: &Axis) -> f64 {
        let (own, other) = (self.drive.scale.get(), other.drive.scale.get());
        let pair = own
            .resolution()
            .zip(other.resolution())
            .or(own.counts_per_rev.zip(other.counts_per_rev));
        pair.map_or(1.0, |(own, other)| other / own)
    }

    /// A `key` of a follower's, else of its own, in its own counts.
    fn skew_limit(
        &self,
        follower: &Axis,
        key: fn(&AxisConfig) -> Option<Distance>,
    ) -> Result<Option<f64>> {
        let given = [follower, self].into_iter().find_map(|axis| Some((axis, key(&axis.config)?)));
        given.map(|(axis, limit)| Ok(axis.magnitude(limit)? / self.ratio_to(axis))).transpose()
    }

    /// How much further than the other one motor may go in homing.
    pub(super) fn squaring_limit(&self, follower: &Axis) -> Result<Option<f64>> {
        let usual =
            self.skew_limit(follower, |config| config.max_skew)?.map(|most| most * SQUARING_FACTOR);
        Ok(self.skew_limit(follower, |config| config.homing.max_skew)?.or(usual))
    }

    /// Gives it and its followers the steepest of their quick-stop ramps, so that they stop together.
    pub(super) async fn match_quick_stops(&self) -> Result<()> {
        let mut steepest: f64 = 0.0;
        for axis in self.and_followers().filter(|_| self.is_coupled()) {
            steepest =
                steepest.max(axis.drive.quick_stop_deceleration().await? / self.ratio_to(axis));
        }
        for axis in self.and_followers().filter(|_| steepest > 0.0) {
            axis.drive.arm_quick_stop(steepest * self.ratio_to(axis)).await?;
        }
        Ok(())
    }

    /// Hands its set-points on to its followers, and returns what watches their skew.
    pub(super) async fn lead(&self) -> Result<Vec<SkewWatch>> {
        let (mut followers, mut watches) = (Vec::new(), Vec::new());
        for axis in self.followers() {
            let (ratio, has_same_zero) = (self.ratio_to(axis), self.is_homed() && axis.is_homed());
            followers.push(Follower { drive: axis.drive.clone(), ratio, has_same_zero });
            let Some(most) = self.skew_limit(axis, |config| config.max_skew)? else { continue };
            for drive in [&self.drive, &axis.drive] {
                if drive.encoder().await?.is_none() {
                    drive.warn("has no encoder set up, so `max_skew` sees only its steps");
                }
            }
            let mut watch = self.skew_watch(axis, most, Some(0.0));
            watch.square = if has_same_zero { Some(0.0) } else { watch.skew() };
            watches.push(watch);
        }
        self.drive.followers.replace(followers);
        Ok(watches)
    }

    /// What watches it and its followers while each searches its own home.
    pub(super) fn homing_watches(&self) -> Result<Vec<SkewWatch>> {
        let watch = |axis: &Rc<Axis>| {
            self.squaring_limit(axis)
                .map(|most| Some(self.skew_watch(axis, most?, None)))
                .transpose()
        };
        self.followers().iter().filter_map(watch).collect()
    }

    fn skew_watch(&self, follower: &Axis, most: f64, square: Option<f64>) -> SkewWatch {
        let (leader, ratio) = (self.drive.clone(), self.ratio_to(follower));
        SkewWatch { leader, follower: follower.drive.clone(), ratio, most, square }
    }
}

/// In the leader's counts.
pub(super) struct SkewWatch {
    pub leader: Rc<Drive>,
    pub follower: Rc<Drive>,
    ratio: f64,
    most: f64,
    /// The difference of the positions at which the beam counts as square. In homing, where
    /// positions leap, it is `None`, and the ways that they have come are compared.
    square: Option<f64>,
}

impl SkewWatch {
    fn skew(&self) -> Option<f64> {
        let place = |drive: &Drive| match self.square {
            Some(_) => drive.feedback().ok().map(|feedback| feedback.position as f64),
            None => Some(drive.searched.get() as f64),
        };
        Some(
            place(&self.follower)? / self.ratio - place(&self.leader)? - self.square.unwrap_or(0.0),
        )
    }

    pub fn check(&self) -> Result<()> {
        match self.skew().filter(|skew| skew.abs() > self.most) {
            Some(skew) => Err(skew_error(
                &self.leader,
                &self.follower,
                skew,
                self.most,
                self.square.is_none(),
            )),
            None => Ok(()),
        }
    }
}

pub(super) fn skew_error(
    leader: &Drive,
    follower: &Drive,
    skew: f64,
    most: f64,
    is_homing: bool,
) -> Error {
    let [skew, most] = [skew.abs(), most].map(|counts| leader.length(counts.round() as i64));
    let (key, hint) = match is_homing {
        true => (
            "homing.max_skew",
            "check both motors' switches; if the beam truly needs so much squaring, set that key",
        ),
        false => ("max_skew", "free the gantry, then home it to square the beam"),
    };
    follower
        .error(ErrorKind::Fault, format!("is skewed by {skew} against {leader}; `{key}` is {most}"))
        .hint(hint)
}
