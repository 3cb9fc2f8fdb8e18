//! What the machine file says about one axis. A key that is left out leaves the drive's own value.

use std::{fmt, num::NonZero, str::FromStr, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use super::{
    keys::FamilyKeys,
    units::{self, Acceleration, Distance, Jerk, Speed},
};
use crate::wire::text::{self, ParseError};

/// The keys of [`AxisConfig`] and of [`Brake`], which every drive has.
pub(crate) const AXIS_KEYS: &str = "name speed acceleration deceleration jerk quick_stop_deceleration \
    travel_per_rev counts_per_rev min_position max_position following_error vertical \
    disable_to_change_mode limit_switches inverted_switches encoder brake homing";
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
    /// The keys that only some families of drives have.
    #[serde(skip)]
    pub family_keys: FamilyKeys,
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
}

pub(super) fn is_word(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-')
}

impl AxisConfig {
    /// The first key whose value cannot be meant, with what it must be.
    pub(super) fn mistake(&self) -> Option<(&'static str, &'static str)> {
        let above_zero = "above zero";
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
        ]
        .into_iter()
        .find(|(_, is_right, _)| *is_right == Some(false))
        .map(|(key, _, rule)| (key, rule))
    }
}

/// A CiA 402 homing method: its number, or a name such as `negative-limit`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(transparent)]
#[schemars(extend("type" = ["integer", "string"]))]
pub struct HomingMethod(pub i8);

const HOMING_METHODS: [(i8, &str); 11] = [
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
];

impl HomingMethod {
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
