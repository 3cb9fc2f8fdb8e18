//! What is known of an axis's zero, and whether that still holds. Where continuity cannot be
//! shown, it is lost.

use std::{collections::BTreeMap, fmt};

use serde::{Deserialize, Serialize};

/// A counter that is this near to 0, and was more than four times as far, has started afresh.
const NEAR_ZERO: i64 = 16;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Zero {
    #[default]
    Unset,
    /// It holds while the drive's controller bears this mark; without one, while the cycle runs.
    Homed {
        mark: Option<u16>,
    },
    /// From the drive's absolute encoder.
    Absolute,
    Lost(Loss),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Loss {
    Restart,
    Replacement,
    Scale,
    UnwatchedSteps,
    KilledCommand,
    LostSteps,
    Fault,
    Homing,
    Skew,
    NoMark,
    NoRecord,
    Tuning,
    Absence,
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Restart => "its drive has lost power, has restarted, or has had another master",
            Self::Replacement => "its drive has been replaced",
            Self::Scale => "its scale or direction has changed",
            Self::UnwatchedSteps => "it has made steps that nothing watched",
            Self::KilledCommand => "a command that moved it was killed",
            Self::LostSteps => "its motor has lost steps",
            Self::Fault => "its drive had a fault that can cost the position",
            Self::Homing => "its homing did not end well",
            Self::Skew => "its gantry has skewed",
            Self::NoMark => "nothing shows that it has kept it since the ring was last in OP",
            Self::Tuning => "tuning may have stalled its motor, and no encoder watched it",
            Self::Absence => "its drive has been away from the ring",
            Self::NoRecord => "the record of it cannot be read",
        })
    }
}

/// Which drive an axis had.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct DriveIdentity {
    pub vendor_id: u32,
    pub product_code: u32,
    pub serial: u32,
    pub alias: u16,
    pub channel: u8,
}

/// What its counts meant. 0 stands for a number that is not known.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub(super) struct Meaning {
    /// By the drive's own account.
    pub counts_per_rev: f64,
    /// In a micrometre or a degree of the load.
    pub resolution: f64,
    pub is_reversed: bool,
    /// Object 0x607E.
    pub polarity: u8,
}

impl PartialEq for Meaning {
    fn eq(&self, other: &Self) -> bool {
        let is_same = |a: f64, b: f64| (a - b).abs() <= 1e-12 * a.abs();
        is_same(self.counts_per_rev, other.counts_per_rev)
            && is_same(self.resolution, other.resolution)
            && (self.is_reversed, self.polarity) == (other.is_reversed, other.polarity)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Reference {
    pub zero: Zero,
    pub drive: DriveIdentity,
    pub meaning: Meaning,
    /// The machine file's, as it was written.
    pub zero_offset: Option<String>,
    /// The offset that it was last homed with.
    pub home_offset: Option<i64>,
    /// As in its [`Frame`](crate::devices::cia402::Frame).
    pub origin: i64,
    pub count: i64,
    /// The last target, and the fraction of a count that was rounded off it.
    pub goal: Option<(i64, f64)>,
    /// A command may have moved it since `count` was noted.
    pub is_in_use: bool,
}

/// What a drive shows after a time in which it was not watched.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sighting {
    pub drive: DriveIdentity,
    pub counter: i32,
    pub mark: Option<u16>,
    /// It is a stepper without an encoder.
    pub is_blind: bool,
    /// By how much it may move at rest.
    pub play: i64,
    pub is_modulo: bool,
}

impl Reference {
    pub fn is_homed(&self) -> bool {
        matches!(self.zero, Zero::Homed { .. } | Zero::Absolute)
    }

    /// An axis that never had a zero has none to lose.
    pub fn lose(&mut self, loss: Loss) {
        if self.is_homed() {
            self.zero = Zero::Lost(loss);
        }
    }

    /// Goes on from what was `seen`.
    pub fn resume(&mut self, seen: Sighting) {
        let step = i64::from(seen.counter.wrapping_sub(self.count as i32));
        let is_fresh = i64::from(seen.counter).abs() <= NEAR_ZERO && step.abs() > 4 * NEAR_ZERO;
        let was_killed = std::mem::take(&mut self.is_in_use) && step.abs() > seen.play;
        let loss = match self.zero {
            _ if self.drive != seen.drive => Some(Loss::Replacement),
            Zero::Homed { mark: Some(mark) } if seen.mark != Some(mark) => Some(Loss::Restart),
            _ if is_fresh => Some(Loss::Restart),
            Zero::Homed { mark: None } => Some(Loss::NoMark),
            // An absolute counter is right whatever has happened, but its wraps are not.
            Zero::Absolute if !seen.is_modulo => None,
            _ if was_killed => Some(Loss::KilledCommand),
            _ if seen.is_blind && step != 0 => Some(Loss::UnwatchedSteps),
            _ => None,
        };
        self.count += step;
        if matches!(loss, Some(Loss::Replacement | Loss::Restart)) {
            (self.drive, self.origin, self.count, self.goal) =
                (seen.drive, 0, seen.counter.into(), None);
        }
        if let Some(loss) = loss {
            self.lose(loss);
        }
    }

    /// Whether a later command could tell it from that of an axis which it has never seen.
    pub fn is_worth_keeping(&self) -> bool {
        self.zero != Zero::Unset
            || i32::try_from(self.count).is_err()
            || self.goal.is_some_and(|(_, fraction)| fraction != 0.0)
    }
}

/// Those of a ring's axes, by their numbers.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct References {
    pub(super) axes: BTreeMap<usize, Reference>,
    /// An axis that has none may have had one.
    pub(super) are_incomplete: bool,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_zero_outlasts_only_what_can_be_shown_to_be_harmless() {
        let homed = Reference {
            zero: Zero::Homed { mark: Some(0x10) },
            count: (1 << 32) + 9000,
            ..Reference::default()
        };
        let absolute = Reference { zero: Zero::Absolute, ..homed.clone() };
        let in_use = |reference: &Reference| Reference { is_in_use: true, ..reference.clone() };
        let same = Sighting {
            drive: DriveIdentity::default(),
            counter: 9000,
            mark: Some(0x10),
            is_blind: false,
            play: 16,
            is_modulo: false,
        };
        let moved = Sighting { counter: 5000, ..same };
        let other = Sighting { drive: DriveIdentity { serial: 1, ..same.drive }, ..same };
        for (mut reference, seen, loss) in [
            (homed.clone(), same, None),
            (homed.clone(), moved, None),
            (in_use(&homed), same, None),
            (in_use(&homed), moved, Some(Loss::KilledCommand)),
            (homed.clone(), Sighting { mark: None, ..same }, Some(Loss::Restart)),
            (homed.clone(), Sighting { counter: 0, ..same }, Some(Loss::Restart)),
            (homed.clone(), Sighting { is_blind: true, ..moved }, Some(Loss::UnwatchedSteps)),
            (homed.clone(), other, Some(Loss::Replacement)),
            (in_use(&absolute), Sighting { mark: None, ..moved }, None),
            (in_use(&absolute), Sighting { is_modulo: true, ..moved }, Some(Loss::KilledCommand)),
            (absolute.clone(), Sighting { counter: 1, ..same }, Some(Loss::Restart)),
            (absolute.clone(), other, Some(Loss::Replacement)),
        ] {
            let before = reference.zero;
            reference.resume(seen);
            assert_eq!(reference.zero, loss.map_or(before, Zero::Lost), "{seen:?}");
            assert!(loss.is_some() || reference.count == (1 << 32) + i64::from(seen.counter));
        }
    }
}
