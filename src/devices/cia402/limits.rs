//! Where an axis must stay, and when it has to brake for that.

use std::time::Duration;

use super::{Drive, objects::*};
use crate::{Error, ErrorKind, Result};

/// The cycles between a decision to brake and the drive's reaction, with a margin.
const REACTION_CYCLES: f64 = 8.0;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Limits {
    pub min: Option<i64>,
    pub max: Option<i64>,
    /// They are no soft limits, but how far an axis without its zero may go.
    pub are_allowance: bool,
}

impl Limits {
    /// The limit that lies in the direction of this sign.
    pub fn toward(self, direction: f64) -> Option<i64> {
        if direction > 0.0 { self.max } else { self.min.filter(|_| direction < 0.0) }
    }

    /// The limit that `position` lies beyond, unless it is on the way back from `start`.
    pub fn passed(self, start: i64, position: i64) -> Option<i64> {
        let low = self.min.filter(|&min| position < start.min(min));
        low.or(self.max.filter(|&max| position > start.max(max)))
    }

    /// The limit for which an axis must start braking now. It may still gain `acceleration`.
    pub fn ahead(
        self,
        position: i64,
        velocity: f64,
        [acceleration, deceleration]: [f64; 2],
        period: Duration,
    ) -> Option<i64> {
        let limit = self.toward(velocity)?;
        let delay = REACTION_CYCLES * period.as_secs_f64();
        let speed = velocity.abs() + acceleration * delay;
        let room = (limit - position) as f64 * velocity.signum();
        (room <= speed * speed / (2.0 * deceleration) + speed * delay).then_some(limit)
    }

    /// One of them, in words.
    pub fn name(self, drive: &Drive, limit: i64) -> String {
        let what = match self.are_allowance {
            true => "the end of the travel that it has without its zero,",
            false => "its soft limit",
        };
        format!("{what} at {}", drive.at(limit))
    }

    /// The error of a motion from `start` that has braked for `limit`, and stands at `position`.
    pub fn stopped(self, drive: &Drive, limit: i64, start: i64, position: i64) -> Error {
        let name = self.name(drive, limit);
        match self.passed(start, position) {
            None => drive.error(ErrorKind::Refused, format!("stopped before {name}")),
            Some(_) => {
                let beyond = drive.length((position - limit).abs());
                drive.error(ErrorKind::Fault, format!("stopped {beyond} beyond {name}"))
            }
        }
    }
}

impl Drive {
    /// Takes the drive's own soft limits out of the way, as a loan.
    pub async fn lift_limits(&self) -> Result<()> {
        if self.has(MIN_POSITION).await? {
            self.borrow(MIN_POSITION, i32::MIN.into()).await?;
            self.borrow(MAX_POSITION, i32::MAX.into()).await?;
        }
        Ok(())
    }
}
