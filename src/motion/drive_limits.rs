//! The drive's copy of the soft limits, in object 0x607D.
//!
//! In csp a drive leaps to a limit that it stands beyond, so it is never given such a one.

use super::{Axis, settings::given};
use crate::{
    Error, ErrorKind, Result,
    devices::{cia402::objects, family::Setting},
};

/// What that copy depends on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct GivenLimits {
    origin: i64,
    /// Whether the lower and the upper one are out of the way.
    are_lifted: [bool; 2],
}

/// Whether `position` lies below the first and above the second of `limits`.
fn beyond([min, max]: [Option<i64>; 2], position: i64) -> [bool; 2] {
    [min.is_some_and(|min| position < min), max.is_some_and(|max| position > max)]
}

impl Axis {
    /// Without a zero they would stand anywhere, and could keep the axis from being moved clear.
    pub(super) async fn limits_to_give(&self) -> Result<GivenLimits> {
        let (leader, limits) = (self.leader(), self.limits_in_file()?);
        let are_lifted = if limits == [None; 2] {
            [false; 2]
        } else if leader.as_deref().unwrap_or(self).and_followers().any(Self::lacks_zero) {
            [true; 2]
        } else {
            beyond(limits, self.drive.position().await?)
        };
        Ok(GivenLimits { origin: self.drive.frame.get().origin, are_lifted })
    }

    /// Gives the drive the soft limits too, unless it has them.
    pub(super) async fn set_limits(&self) -> Result<()> {
        self.give_limits(self.limits_to_give().await?).await
    }

    /// Takes them away until [`set_limits`](Self::set_limits).
    pub(super) async fn lift_limits(&self) -> Result<()> {
        self.give_limits(GivenLimits { origin: 0, are_lifted: [true; 2] }).await
    }

    async fn give_limits(&self, limits: GivenLimits) -> Result<()> {
        if self.limits_given.get() != Some(limits) {
            self.apply(&self.limit_settings(limits, None).await?).await?;
            self.limits_given.set(Some(limits));
        }
        Ok(())
    }

    /// The drive subtracts its home offset from its limits: `offset`, or else the one that it has.
    pub(super) async fn limit_settings(
        &self,
        GivenLimits { are_lifted, .. }: GivenLimits,
        offset: Option<i64>,
    ) -> Result<Vec<Setting<'static>>> {
        let [min, max] = self.limits_in_file()?;
        if min.zip(max).is_some_and(|(min, max)| min >= max) {
            let section = self.section();
            return Err(Error::file(format!(
                "`min_position` is not below `max_position` {section}"
            )));
        } else if min.or(max).is_none()
            || self.drive.read_optional(objects::MIN_POSITION).await?.is_none()
        {
            return Ok(Vec::new());
        }
        let own = self.drive.read_optional(objects::HOME_OFFSET).await?;
        let (offset, frame) = (offset.or(own).unwrap_or(0), self.drive.frame.get());
        let counts = [min, max]
            .map(|limit| limit.map(|limit| i32::try_from(frame.count_for(limit) + offset).ok()));
        // Between limits that its 32 bits cannot hold, the counter wraps.
        let is_kept = |at: usize| !are_lifted[at] && !counts.contains(&Some(None));
        let mut ends = [(objects::MIN_POSITION, i32::MIN), (objects::MAX_POSITION, i32::MAX)];
        ends.rotate_left(frame.is_reversed.into());
        let value = |at: usize| {
            counts[at].map(|count| count.filter(|_| is_kept(at)).unwrap_or(ends[at].1).into())
        };
        Ok(Vec::from_iter(given([
            ("min_position", ends[0].0, value(0)),
            ("max_position", ends[1].0, value(1)),
        ])))
    }

    /// The limits that the drive has of its own, on the sides where the machine file has none.
    pub(super) async fn own_limits(&self) -> Result<[Option<i64>; 2]> {
        let (drive, in_file) = (&self.drive, self.limits_in_file()?);
        if in_file.contains(&None)
            && let Some(low) = drive.unborrowed(objects::MIN_POSITION).await?
            && let Some(high) = drive.unborrowed(objects::MAX_POSITION).await?
            // Drives switch their limits off by making them equal, or as wide as they can be.
            && low < high
            && [low, high] != [i32::MIN, i32::MAX].map(i64::from)
        {
            let (offset, frame) =
                (drive.read_optional(objects::HOME_OFFSET).await?.unwrap_or(0), drive.frame.get());
            let mut own = [low, high].map(|limit| match limit as i32 {
                i32::MIN | i32::MAX => None,
                _ => Some((limit - offset) * frame.sign() - frame.origin),
            });
            own.rotate_left(frame.is_reversed.into());
            return Ok([0, 1].map(|at| own[at].filter(|_| in_file[at].is_none())));
        }
        Ok([None; 2])
    }

    /// Refuses csp to an axis that stands beyond its drive's own limits.
    pub(super) async fn check_no_leap(&self) -> Result<()> {
        let own = self.own_limits().await?;
        if own == [None; 2] {
            return Ok(());
        }
        let position = self.drive.position().await?;
        let is_clear = |play| beyond(own, position + play) == [false; 2];
        if is_clear(self.play()) || is_clear(-self.play()) {
            return Ok(());
        }
        let object = objects::MIN_POSITION.on(self.drive.channel).index;
        let what =
            format!("stands beyond a limit in 0x{object:04X}, to which it would leap in csp");
        Err(self
            .drive
            .error(ErrorKind::Refused, what)
            .hint(format!("give it `min_position` and `max_position` {}", self.section())))
    }
}
