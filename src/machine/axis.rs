//! What the machine file says about one axis. A key that is left out leaves the drive's own value.

use std::{fmt, num::NonZero, str::FromStr, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use super::{
    keys::FamilyKeys,
    scale::{GearRatio, Scale},
    units::{self, Acceleration, Distance, Jerk, Speed, Torque},
};
use crate::wire::text::{self, ParseError};

/// The keys of [`AxisConfig`] and of [`Brake`], which every drive has.
pub(crate) const AXIS_KEYS: &str = "name speed acceleration deceleration jerk quick_stop_deceleration \
    travel_per_rev counts_per_rev min_position max_position following_error vertical \
    disable_to_change_mode limit_switches inverted_switches encoder brake homing device channel \
    reversed gear_ratio zero_offset modulo modulo_direction require_homing max_speed max_torque \
    velocity_unit acceleration_unit follows max_skew feed_forward";
pub(crate) const BRAKE_KEYS: &str = "apply_delay release_delay enable_delay";

/// An `[axis.N]` table.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct AxisConfig {
    pub name: Option<String>,
    pub speed: Option<Speed>,
    pub acceleration: Option<Acceleration>,
    pub deceleration: Option<Acceleration>,
    pub jerk: Option<Jerk>,
    pub quick_stop_deceleration: Option<Acceleration>,
    pub travel_per_rev: Option<Distance>,
    pub counts_per_rev: Option<NonZero<u32>>,
    pub min_position: Option<Distance>,
    pub max_position: Option<Distance>,
    pub following_error: Option<Distance>,
    pub vertical: bool,
    /// The drive takes a change of mode only while it is disabled.
    pub disable_to_change_mode: bool,
    pub limit_switches: Option<LimitSwitches>,
    pub inverted_switches: Option<Vec<Switch>>,
    /// The `[encoder.NAME]` that is this axis's own, in place of its drive's.
    pub encoder: Option<String>,
    pub brake: Option<Brake>,
    pub homing: Homing,
    /// The device that drives it and which of that one's axes it is, in place of its turn along
    /// the ring.
    pub device: Option<NameOrNumber>,
    pub channel: Option<u8>,
    /// It counts and moves against its drive.
    pub reversed: bool,
    pub gear_ratio: Option<GearRatio>,
    /// What its absolute encoder reads at zero.
    pub zero_offset: Option<Distance>,
    pub modulo: Option<Distance>,
    pub modulo_direction: Direction,
    pub require_homing: bool,
    pub max_speed: Option<Speed>,
    pub max_torque: Option<Torque>,
    #[serde(deserialize_with = "units::unit_size")]
    pub velocity_unit: Option<Speed>,
    #[serde(deserialize_with = "units::unit_size")]
    pub acceleration_unit: Option<Acceleration>,
    pub follows: Option<NameOrNumber>,
    pub max_skew: Option<Distance>,
    pub feed_forward: FeedForward,
    /// The keys that only some families of drives have.
    #[serde(skip)]
    pub family_keys: FamilyKeys,
}

/// An axis by its name or number, or a device by its name or alias.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum NameOrNumber {
    Name(String),
    Number(u16),
}

impl<'de> Deserialize<'de> for NameOrNumber {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        units::number_or_text(deserializer, |typed| {
            Ok(text::parse_integer(typed)
                .map_or_else(|_| Self::Name(typed.trim().into()), Self::Number))
        })
    }
}

/// Which way a modulo axis turns to its target.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Direction {
    /// Half a turn at most.
    #[default]
    Shortest,
    /// Upwards.
    Positive,
    /// Downwards.
    Negative,
}

impl FromStr for Direction {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        match &*typed.trim().to_lowercase() {
            "shortest" => Ok(Self::Shortest),
            "positive" => Ok(Self::Positive),
            "negative" => Ok(Self::Negative),
            _ => Err(ParseError::new(typed, "a direction: shortest, positive or negative")),
        }
    }
}

/// What goes to a drive in csp beside its target.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct FeedForward {
    pub velocity: bool,
    /// The acceleration that the rated torque gives the axis.
    pub rated_acceleration: Option<Acceleration>,
}

/// Which limit switches are wired.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum LimitSwitches {
    Both,
    Negative,
    Positive,
    None,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Switch {
    Negative,
    Positive,
    Home,
}

/// A holding brake that the drive controls.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Brake {
    /// How long the brake takes to hold.
    #[serde(deserialize_with = "units::time")]
    pub apply_delay: Option<Duration>,
    /// How long the brake takes to let go.
    #[serde(deserialize_with = "units::time")]
    pub release_delay: Option<Duration>,
    /// How long the motor has current before the brake lets go.
    #[serde(deserialize_with = "units::time")]
    pub enable_delay: Option<Duration>,
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Homing {
    pub method: Option<HomingMethod>,
    pub speed: Option<Speed>,
    pub slow_speed: Option<Speed>,
    pub acceleration: Option<Acceleration>,
    pub offset: Option<Distance>,
    pub max_travel: Option<Distance>,
    #[serde(deserialize_with = "units::time")]
    pub timeout: Option<Duration>,
    /// Lower numbers home first, and those without one last.
    pub order: Option<u32>,
    /// It ends with a move to position 0.
    pub to_zero: bool,
    /// What a servo presses on a hard stop with.
    pub torque: Option<Torque>,
    /// How much further than the other one motor of a gantry may search.
    pub max_skew: Option<Distance>,
    /// The drive gets no offset, and the master applies it.
    pub offset_by_master: bool,
}

pub(super) fn is_word(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-')
}

impl AxisConfig {
    /// Its scale, as far as the file gives it.
    pub fn scale(&self) -> Scale {
        Scale {
            counts_per_rev: self.counts_per_rev.map(|counts| counts.get().into()),
            travel_per_rev: self.travel_per_rev,
            gear: self.gear_ratio,
            modulo: self.modulo,
        }
    }

    /// With its switches named as its drive sees them.
    pub fn as_wired(&self) -> Self {
        let mut wired = self.clone();
        if self.reversed {
            wired.limit_switches = self.limit_switches.map(|switches| match switches {
                LimitSwitches::Negative => LimitSwitches::Positive,
                LimitSwitches::Positive => LimitSwitches::Negative,
                other => other,
            });
            for switch in wired.inverted_switches.iter_mut().flatten() {
                *switch = match switch {
                    Switch::Negative => Switch::Positive,
                    Switch::Positive => Switch::Negative,
                    Switch::Home => Switch::Home,
                };
            }
        }
        wired
    }

    /// The first key whose value cannot be meant, with what it must be.
    pub(super) fn mistake(&self) -> Option<(&'static str, &'static str)> {
        let above_zero = "above zero";
        let (homing, is_felt) = (&self.homing, |torque: Torque| torque.thousandths() > 0);
        let has_limit = self.min_position.or(self.max_position).is_some();
        [
            ("name", self.name.as_deref().map(is_word), "one word that starts with a letter"),
            ("speed", self.speed.map(Speed::is_positive), above_zero),
            ("acceleration", self.acceleration.map(Acceleration::is_positive), above_zero),
            ("deceleration", self.deceleration.map(Acceleration::is_positive), above_zero),
            ("jerk", self.jerk.map(Jerk::is_positive), above_zero),
            (
                "quick_stop_deceleration",
                self.quick_stop_deceleration.map(Acceleration::is_positive),
                above_zero,
            ),
            (
                "travel_per_rev",
                self.travel_per_rev.map(|travel| travel.is_positive() && travel.has_unit()),
                "above zero and have a unit, such as \"5mm\"",
            ),
            ("channel", self.channel.map(|_| self.device.is_some()), "given with `device`"),
            ("modulo", self.modulo.map(Distance::is_positive), above_zero),
            ("modulo", self.modulo.map(|_| !has_limit), "left out on an axis with soft limits"),
            ("max_speed", self.max_speed.map(Speed::is_positive), above_zero),
            ("max_torque", self.max_torque.map(is_felt), above_zero),
            ("velocity_unit", self.velocity_unit.map(Speed::is_positive), above_zero),
            (
                "acceleration_unit",
                self.acceleration_unit.map(Acceleration::is_positive),
                above_zero,
            ),
            ("max_skew", self.max_skew.map(Distance::is_positive), above_zero),
            ("homing.torque", homing.torque.map(is_felt), above_zero),
            ("homing.max_skew", homing.max_skew.map(Distance::is_positive), above_zero),
            (
                "feed_forward.rated_acceleration",
                self.feed_forward.rated_acceleration.map(Acceleration::is_positive),
                above_zero,
            ),
        ]
        .into_iter()
        .find(|(_, is_right, _)| *is_right == Some(false))
        .map(|(key, _, rule)| (key, rule))
    }
}

/// A CiA 402 homing method: its number, or a name such as `negative-limit`. 101 and 102, which the
/// profile does not use, are the master's own searches for a hard stop.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(transparent)]
#[schemars(extend("type" = ["integer", "string"]))]
pub struct HomingMethod(pub i8);

const HOMING_METHODS: [(i8, &str); 14] = [
    (1, "negative-limit-index"),
    (2, "positive-limit-index"),
    (3, "positive-home-index"),
    (5, "negative-home-index"),
    (17, "negative-limit"),
    (18, "positive-limit"),
    (19, "positive-home"),
    (21, "negative-home"),
    (33, "negative-index"),
    (34, "positive-index"),
    (35, "here"),
    (37, "current-position"),
    (101, "negative-stop"),
    (102, "positive-stop"),
];

impl HomingMethod {
    /// Whether it takes the present position as home.
    pub(crate) fn stands_still(self) -> bool {
        matches!(self.0, 35 | 37)
    }

    /// The sign of the direction in which it searches a hard stop, if it does.
    pub(crate) fn toward_stop(self) -> Option<f64> {
        match self.0 {
            101 => Some(-1.0),
            102 => Some(1.0),
            _ => None,
        }
    }

    /// The sign of the direction that leads away from the switch or the stop that it ends at.
    pub(crate) fn way_out(self) -> Option<f64> {
        match self.0 {
            1 | 17 | 101 => Some(1.0),
            2 | 18 | 102 => Some(-1.0),
            _ => None,
        }
    }

    /// The method that does the same in the other direction. A maker's own has none that we know.
    pub(crate) fn mirrored(self) -> Self {
        Self(match self.0 {
            number @ (1 | 17 | 33) => number + 1,
            number @ (2 | 18 | 34) => number - 1,
            number @ (3 | 4 | 19 | 20) => number + 2,
            number @ (5 | 6 | 21 | 22) => number - 2,
            number @ (7..=10 | 23..=26) => number + 4,
            number @ (11..=14 | 27..=30) => number - 4,
            number => number,
        })
    }

    fn name(self) -> Option<&'static str> {
        HOMING_METHODS.iter().find(|row| row.0 == self.0).map(|row| row.1)
    }

    /// The methods that have names, as a list for messages.
    pub(crate) fn choices() -> String {
        Self::list(&HOMING_METHODS.map(|(number, _)| number))
    }

    pub(crate) fn list(numbers: &[i8]) -> String {
        Vec::from_iter(numbers.iter().map(|&number| Self(number).to_string())).join(", ")
    }
}

impl FromStr for HomingMethod {
    type Err = ParseError;

    fn from_str(typed: &str) -> Result<Self, ParseError> {
        let name = typed.trim().to_lowercase().replace(['_', ' '], "-");
        let named = HOMING_METHODS.iter().find(|row| row.1 == name).map(|row| row.0);
        (named.or_else(|| text::parse_integer(typed).ok()))
            .filter(|&number| number != 0)
            .map(Self)
            .ok_or_else(|| ParseError::new(typed, format!("a homing method: {}", Self::choices())))
    }
}

impl fmt::Display for HomingMethod {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name() {
            Some(name) => write!(f, "{} ({name})", self.0),
            None => self.0.fmt(f),
        }
    }
}

impl<'de> Deserialize<'de> for HomingMethod {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        units::number_or_text(deserializer, str::parse)
    }
}
