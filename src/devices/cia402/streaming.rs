//! Following a trajectory in cyclic synchronous position mode.

use std::{rc::Rc, time::Duration};

use super::{
    Drive,
    drive::Feedback,
    image::Image,
    positioning::{Arrival, MotionWatch},
    state::StatusWord,
    stopping::Rest,
};
use crate::{Error, ErrorKind, Result, master::Streaming, wire::text::format_duration};

/// How long a drive may take to catch up with the last set-point.
const SETTLING_LIMIT: Duration = Duration::from_secs(2);
/// The share of its way by which a follower may make up for standing out of square.
const SQUARING: f64 = 1.0 / 16.0;

/// What is sent beside the target, as the objects' values for one count in a second or a second
/// squared; 0 for nothing.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct FeedForward {
    pub velocity: f64,
    pub torque: f64,
}

/// A drive that gets another's set-points.
#[derive(Clone)]
pub(crate) struct Follower {
    pub drive: Rc<Drive>,
    /// Its counts for one of the leader's.
    pub ratio: f64,
    /// Whether equal positions are square. If not, it keeps its distance.
    pub has_same_zero: bool,
}

/// Sends `drives`, which are enabled in csp, one position each per cycle, all in the same frame.
///
/// `positions` holds where they start. `advance` replaces it by the next set-points, and says
/// whether more follow. A late cycle delays the trajectory; no set-point is skipped. An error
/// comes with the index of its drive.
pub(crate) async fn stream(
    drives: &[&Drive],
    positions: &mut [f64],
    mut advance: impl FnMut(&mut [f64]) -> bool,
) -> Result<(), (usize, Error)> {
    let Some(first) = drives.first() else { return Ok(()) };
    let streams = (drives.iter().zip(&*positions).enumerate())
        .map(|(index, (drive, &start))| Stream::new(drive, start as i64).map_err(|e| (index, e)));
    let mut streams = streams.collect::<Result<Vec<_>, _>>()?;
    let (mut cadence, mut goes_on) = (Cadence::new(first).map_err(|error| (0, error))?, true);
    while goes_on {
        first.next().await.map_err(|error| (0, error))?;
        cadence.check(first);
        goes_on = advance(positions);
        for (index, (stream, &position)) in streams.iter_mut().zip(&*positions).enumerate() {
            stream.send(position).map_err(|error| (index, error))?;
        }
    }
    drop(cadence);
    for (index, stream) in streams.into_iter().enumerate() {
        stream.settle().await.map_err(|error| (index, error))?;
    }
    Ok(())
}

/// Makes cycles that the host sleeps through count as bad, and tells of a gap too short for a fault.
pub(super) struct Cadence {
    streaming: Streaming,
    /// The number of the last cycle; `None` once a gap has been told of.
    last: Option<u64>,
}

impl Cadence {
    pub fn new(drive: &Drive) -> Result<Self> {
        let cycle = &drive.image()?.cycle;
        Ok(Self { streaming: Streaming::on(cycle), last: Some(cycle.latest().number) })
    }

    pub fn check(&mut self, drive: &Drive) {
        let (cycle, Some(last)) = (&self.streaming.0, self.last) else { return };
        let missed = (cycle.latest().number - last).saturating_sub(1);
        self.last = Some(cycle.latest().number);
        if !drive.is_in_profile_torque() && missed >= cycle.timing.fault_cycles.into() {
            let time = format_duration(cycle.period().mul_f64(missed as f64));
            drive.warn(format_args!(
                "had no new set-point for {missed} cycles ({time}), and went on with a jolt"
            ));
            self.last = None;
        }
    }
}

/// The set-points of one drive and of its followers.
pub(super) struct Stream<'a> {
    drive: &'a Drive,
    track: Track,
    /// Each with how far it stands from its place beside the leader.
    followers: Vec<(Follower, Track, f64)>,
}

impl<'a> Stream<'a> {
    pub fn new(drive: &'a Drive, start: i64) -> Result<Self> {
        let follow = |follower: &Follower| {
            let own = follower.drive.held_position().unwrap_or(follower.drive.feedback()?.position);
            let offset = own as f64 - start as f64 * follower.ratio;
            Ok((follower.clone(), Track::new(&follower.drive, own)?, offset))
        };
        let followers = drive.followers.borrow().iter().map(follow).collect::<Result<_>>()?;
        Ok(Self { drive, track: Track::new(drive, start)?, followers })
    }

    pub fn send(&mut self, position: f64) -> Result<()> {
        let step = (position - self.track.exact).abs();
        self.track.send(self.drive, position)?;
        for (Follower { drive, ratio, has_same_zero }, track, offset) in &mut self.followers {
            let most = if *has_same_zero { step * *ratio * SQUARING } else { 0.0 };
            *offset -= offset.clamp(-most, most);
            track.send(drive, position * *ratio + *offset)?;
        }
        Ok(())
    }

    /// Waits until all stand at the last position sent.
    pub async fn settle(self) -> Result<()> {
        self.drive.next().await?;
        let followers = self.followers.iter().map(|(follower, track, _)| (&*follower.drive, track));
        let all = [(self.drive, &self.track)].into_iter().chain(followers);
        for (drive, _) in all.clone() {
            drive.end_set_points(&*drive.image()?);
        }
        for (drive, track) in all {
            track.settle(drive).await?;
        }
        Ok(())
    }
}

impl Drive {
    /// Takes back the torque, and what was fed forward.
    pub(super) fn end_set_points(&self, image: &Image) {
        let FeedForward { velocity, torque } = self.feed_forward.get();
        image.set(image.velocity_offset.filter(|_| velocity != 0.0), 0);
        image.set(image.torque_offset.filter(|_| torque != 0.0), 0);
        image.set(image.target_torque, 0);
    }
}

/// What has been sent to one drive.
struct Track {
    /// The last set-point before its rounding, and the step that led to it.
    exact: f64,
    step: f64,
    /// The length of all steps so far.
    travel: f64,
    /// Where it stood at first, for as long as it has not left that place.
    stands_at: Option<i64>,
    watch: MotionWatch,
    was_at_limit: bool,
}

impl Track {
    fn new(drive: &Drive, start: i64) -> Result<Self> {
        let Feedback { status, position } = drive.feedback()?;
        Ok(Self {
            exact: start as f64,
            step: 0.0,
            travel: 0.0,
            stands_at: Some(position),
            watch: MotionWatch::new(drive)?,
            was_at_limit: status.has(StatusWord::LIMIT_ACTIVE),
        })
    }

    fn target(&self) -> i64 {
        self.exact.round() as i64
    }

    fn send(&mut self, drive: &Drive, position: f64) -> Result<()> {
        let (image, feedback, last) = (drive.image()?, drive.check()?, self.target());
        self.check_following(drive, feedback)?;
        self.stands_at.take_if(|first| *first != feedback.position);
        let step = position - std::mem::replace(&mut self.exact, position);
        let change = step - std::mem::replace(&mut self.step, step);
        self.watch.check(drive, feedback, (self.target() - last).signum())?;
        self.travel += step.abs();
        image.aim(drive.raw(self.target()));
        drive.holds_at.set(Some(drive.raw(self.target())));
        let FeedForward { velocity, torque } = drive.feed_forward.get();
        let (period, sign) = (image.cycle.period().as_secs_f64(), drive.sign() as f64);
        if velocity != 0.0 {
            image.set(
                image.velocity_offset,
                ((sign * velocity * step / period).round() as i32).into(),
            );
        }
        if torque != 0.0 {
            let thousandths = sign * torque * change / (period * period);
            image.set(image.torque_offset, (thousandths.round() as i16).into());
        }
        Ok(())
    }

    fn check_following(&mut self, drive: &Drive, Feedback { status, .. }: Feedback) -> Result<()> {
        let is_at_limit = status.has(StatusWord::LIMIT_ACTIVE);
        let was_at_limit = std::mem::replace(&mut self.was_at_limit, is_at_limit);
        let failure = if is_at_limit && !was_at_limit && drive.family.status.limit_ends_motion {
            "ran into a limit"
        } else if status.has(StatusWord::MODE_ERROR) {
            "has a following error"
        } else {
            return Ok(());
        };
        Err(drive.error(ErrorKind::Fault, format!("{failure}: {status}")))
    }

    async fn settle(&self, drive: &Drive) -> Result<()> {
        let deadline = drive.clock.now() + SETTLING_LIMIT;
        let window = drive.position_window().await?;
        let mut rest = Rest::default();
        loop {
            let Feedback { status, position } = drive.next().await?;
            let distance = (drive.position().await? - self.target()).abs();
            let stands = rest.is_reached(drive, status, position);
            let is_late = drive.clock.now() > deadline;
            let has_moved = self.stands_at != Some(position);
            let arrival = Arrival { travel: self.travel as i64, distance, has_moved, status };
            if distance == 0 || arrival.is_near(window) && (stands || is_late) {
                return Ok(());
            } else if is_late {
                let (distance, target) = (drive.length(distance), drive.at(self.target()));
                let what = format!("ended {distance} from {target}: {status}");
                return Err(drive.error(ErrorKind::Timeout, what));
            }
        }
    }
}
