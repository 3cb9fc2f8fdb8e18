//! Following a trajectory in cyclic synchronous position mode.

use std::time::Duration;

use super::{
    Drive,
    drive::Feedback,
    positioning::{MotionWatch, NOTICEABLE, loose_window},
    power::Rest,
    state::StatusWord,
};
use crate::{Error, ErrorKind, Result};

/// How long a drive may take to catch up with the last set-point.
const SETTLING_LIMIT: Duration = Duration::from_secs(2);

/// Sends `drives`, which are enabled in csp, one position each per cycle, all in the same frame.
///
/// `positions` holds where they start. `advance` replaces it by the next set-points, and says
/// whether more follow. A late cycle delays the trajectory; no set-point is skipped. An error
/// comes with the index of its drive.
pub(crate) async fn stream(
    drives: &[&Drive],
    positions: &mut [i32],
    mut advance: impl FnMut(&mut [i32]) -> bool,
) -> Result<(), (usize, Error)> {
    let Some(first) = drives.first() else { return Ok(()) };
    let followers = (drives.iter().zip(&*positions).enumerate())
        .map(|(index, (drive, &start))| Follower::new(drive, start).map_err(|e| (index, e)));
    let mut followers = followers.collect::<Result<Vec<_>, _>>()?;
    let mut goes_on = true;
    while goes_on {
        first.next().await.map_err(|error| (0, error))?;
        goes_on = advance(positions);
        for (index, (follower, &position)) in followers.iter_mut().zip(&*positions).enumerate() {
            follower.send(position).map_err(|error| (index, error))?;
        }
    }
    for (index, follower) in followers.into_iter().enumerate() {
        follower.settle().await.map_err(|error| (index, error))?;
    }
    Ok(())
}

/// One drive that is being sent positions.
pub(super) struct Follower<'a> {
    drive: &'a Drive,
    target: i32,
    /// The length of all steps sent so far.
    travel: u32,
    /// Where it stood at first, for as long as it has not left that place.
    stands_at: Option<i32>,
    watch: MotionWatch,
    was_at_limit: bool,
}

impl<'a> Follower<'a> {
    pub fn new(drive: &'a Drive, start: i32) -> Result<Self> {
        let Feedback { status, position } = drive.feedback()?;
        Ok(Self {
            drive,
            target: start,
            travel: 0,
            stands_at: Some(position),
            watch: MotionWatch::new(drive)?,
            was_at_limit: status.has(StatusWord::LIMIT_ACTIVE),
        })
    }

    pub fn send(&mut self, target: i32) -> Result<()> {
        let (drive, image) = (self.drive, self.drive.image()?);
        let feedback = drive.check()?;
        self.check_following(feedback)?;
        self.stands_at.take_if(|first| *first != feedback.position);
        let step = target.wrapping_sub(std::mem::replace(&mut self.target, target));
        self.watch.check(drive, feedback, step.signum())?;
        self.travel = self.travel.saturating_add(step.unsigned_abs());
        image.aim(target);
        drive.holds_at.set(Some(target));
        Ok(())
    }

    fn check_following(&mut self, Feedback { status, .. }: Feedback) -> Result<()> {
        let is_at_limit = status.has(StatusWord::LIMIT_ACTIVE);
        let was_at_limit = std::mem::replace(&mut self.was_at_limit, is_at_limit);
        let failure = if is_at_limit && !was_at_limit && self.drive.family.status.limit_ends_motion
        {
            "ran into a limit"
        } else if status.has(StatusWord::MODE_ERROR) {
            "has a following error"
        } else {
            return Ok(());
        };
        Err(self.drive.error(ErrorKind::Fault, format!("{failure}: {status}")))
    }

    /// Waits until the drive stands at the last position sent.
    pub async fn settle(self) -> Result<()> {
        let drive = self.drive;
        let deadline = drive.clock.now() + SETTLING_LIMIT;
        let window = drive.position_window().await?;
        let mut rest = Rest::default();
        loop {
            let Feedback { status, position } = drive.next().await?;
            let distance = drive.position().await?.wrapping_sub(self.target).unsigned_abs();
            let stands = rest.is_reached(drive, status, position);
            let is_late = drive.clock.now() > deadline;
            let has_followed = self.stands_at != Some(position) || distance < NOTICEABLE;
            match window {
                _ if distance == 0 => return Ok(()),
                Some(window) if has_followed && distance <= window && (stands || is_late) => {
                    return Ok(());
                }
                None if has_followed
                    && distance <= loose_window(self.travel)
                    && (stands || is_late)
                    && !status.has(StatusWord::LIMIT_ACTIVE) =>
                {
                    return Ok(());
                }
                _ if is_late => {
                    let what = format!("ended {distance} counts from {}: {status}", self.target);
                    return Err(drive.error(ErrorKind::Timeout, what));
                }
                _ => {}
            }
        }
    }
}
