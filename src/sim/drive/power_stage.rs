//! The order in which a drive powers its motor and works its brake.

/// The waits of the sequence, in nanoseconds.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Delays {
    /// From powering the motor to releasing the brake.
    pub enable: u64,
    /// From releasing the brake to being operational.
    pub release: u64,
    /// From applying the brake to cutting the power.
    pub apply: u64,
}

/// Each state in between holds the time at which it ends.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum PowerStage {
    #[default]
    Off,
    Energising(u64),
    Releasing(u64),
    On,
    Applying(u64),
}

impl PowerStage {
    pub fn update(&mut self, wanted: bool, delays: Delays, now: u64) {
        loop {
            *self = match (*self, wanted) {
                (Self::Off | Self::Applying(_), true) => Self::Energising(now + delays.enable),
                (Self::Energising(end), true) if now >= end => {
                    Self::Releasing(now + delays.release)
                }
                (Self::Releasing(end), true) if now >= end => Self::On,
                (Self::Energising(_) | Self::Releasing(_) | Self::On, false) => {
                    Self::Applying(now + delays.apply)
                }
                (Self::Applying(end), false) if now >= end => Self::Off,
                _ => return,
            };
        }
    }

    pub fn releases_brake(self) -> bool {
        matches!(self, Self::Releasing(_) | Self::On)
    }

    pub fn is_steady(self) -> bool {
        matches!(self, Self::Off | Self::On)
    }
}
