//! The drive state machine of CiA 402, as a function from status word and goal to control word.

use std::{fmt, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How long the status bits of one motion may stay set after the next has been started.
pub(super) const STALE_BITS: Duration = Duration::from_millis(100);

/// The power state of a drive.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum DriveState {
    /// Starting up, or showing a status word that the profile does not define.
    NotReadyToSwitchOn,
    /// Off; the state after power-up.
    SwitchOnDisabled,
    /// Off, and one step nearer to on.
    ReadyToSwitchOn,
    /// Powered, but following no set-point.
    SwitchedOn,
    /// Following set-points.
    OperationEnabled,
    /// Braking, or holding after a quick stop.
    QuickStopActive,
    /// Braking because of a fault.
    FaultReactionActive,
    /// Off until the fault is reset.
    Fault,
}

impl DriveState {
    /// Whether the drive may be turning the motor.
    pub(crate) fn is_driving(self) -> bool {
        matches!(self, Self::OperationEnabled | Self::QuickStopActive | Self::FaultReactionActive)
    }

    pub(crate) fn is_fault(self) -> bool {
        matches!(self, Self::Fault | Self::FaultReactionActive)
    }
}

impl fmt::Display for DriveState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::NotReadyToSwitchOn => "not ready to switch on",
            Self::SwitchOnDisabled => "switch on disabled",
            Self::ReadyToSwitchOn => "ready to switch on",
            Self::SwitchedOn => "switched on",
            Self::OperationEnabled => "operation enabled",
            Self::QuickStopActive => "quick stop active",
            Self::FaultReactionActive => "fault reaction active",
            Self::Fault => "fault",
        })
    }
}

/// Object 0x6041.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct StatusWord(pub u16);

impl StatusWord {
    pub const VOLTAGE: u16 = 1 << 4;
    pub const WARNING: u16 = 1 << 7;
    pub const TARGET_REACHED: u16 = 1 << 10;
    pub const LIMIT_ACTIVE: u16 = 1 << 11;
    /// In pp the set-point is acknowledged; in hm home is found; in csp and csv the drive follows.
    pub const ACKNOWLEDGED: u16 = 1 << 12;
    /// In hm a homing error; in pp and csp a following error.
    pub const MODE_ERROR: u16 = 1 << 13;

    pub fn has(self, bit: u16) -> bool {
        self.0 & bit != 0
    }

    pub fn state(self) -> DriveState {
        match (self.0 & 0x4F, self.has(1 << 5)) {
            (0x40, _) => DriveState::SwitchOnDisabled,
            (0x01, true) => DriveState::ReadyToSwitchOn,
            (0x03, true) => DriveState::SwitchedOn,
            (0x07, true) => DriveState::OperationEnabled,
            (0x07, false) => DriveState::QuickStopActive,
            (0x0F, _) => DriveState::FaultReactionActive,
            (bits, _) if bits & 0x08 != 0 => DriveState::Fault,
            _ => DriveState::NotReadyToSwitchOn,
        }
    }

    /// The set bits beside the state, in the words that they have in `mode`.
    pub fn flags(self, mode: Option<Mode>) -> impl Iterator<Item = &'static str> {
        let (acknowledged, error) = match mode {
            Some(Mode::ProfilePosition) => ("set-point acknowledged", "following error"),
            Some(Mode::Homing) => ("home found", "homing error"),
            Some(Mode::CyclicPosition) => ("following set-points", "following error"),
            Some(Mode::CyclicVelocity | Mode::CyclicTorque) => ("following set-points", ""),
            _ => ("", ""),
        };
        [
            (Self::VOLTAGE, "voltage enabled"),
            (Self::WARNING, "warning"),
            (Self::TARGET_REACHED, "target reached"),
            (Self::LIMIT_ACTIVE, "limit active"),
            (Self::ACKNOWLEDGED, acknowledged),
            (Self::MODE_ERROR, error),
        ]
        .into_iter()
        .filter(move |(bit, name)| self.has(*bit) && !name.is_empty())
        .map(|(_, name)| name)
    }
}

impl fmt::Display for StatusWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (status word 0x{:04X})", self.state(), self.0)
    }
}

/// Object 0x6040.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ControlWord(pub u16);

impl ControlWord {
    pub const DISABLE_VOLTAGE: Self = Self(0x00);
    pub const QUICK_STOP: Self = Self(0x02);
    pub const SHUTDOWN: Self = Self(0x06);
    /// Also the command that disables operation.
    pub const SWITCH_ON: Self = Self(0x07);
    pub const ENABLE_OPERATION: Self = Self(0x0F);
    /// Enabled, with bit 4: its rising edge takes a new set-point or starts homing.
    pub const START: Self = Self(0x1F);
    /// In vl: enabled, with the ramp running and given the target.
    pub const RUN_RAMP: Self = Self(0x7F);
    pub const FAULT_RESET: Self = Self(0x80);

    /// Whether it keeps a sound drive out of "switch on disabled".
    pub fn keeps_ready(self) -> bool {
        self.0 & (Self::SHUTDOWN.0 | Self::FAULT_RESET.0) == Self::SHUTDOWN.0
    }
}

/// Where the master wants a drive to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Enabled,
    /// Switched off one step at a time, so that a drive can apply its brake before it lets go.
    Disabled,
}

impl Goal {
    pub fn is_reached(self, state: DriveState) -> bool {
        match self {
            Self::Enabled => state == DriveState::OperationEnabled,
            // Some drives pass through "switch on disabled" by themselves.
            Self::Disabled => !state.is_driving() && state != DriveState::SwitchedOn,
        }
    }

    /// The command that takes a drive in `state` one step nearer. It never resets a fault, and
    /// never resumes a motion that a quick stop has broken off.
    pub fn command(self, state: DriveState) -> ControlWord {
        use DriveState::*;
        match (self, state) {
            (Self::Enabled, SwitchOnDisabled) | (Self::Disabled, SwitchedOn) => {
                ControlWord::SHUTDOWN
            }
            (Self::Enabled, ReadyToSwitchOn) | (Self::Disabled, OperationEnabled) => {
                ControlWord::SWITCH_ON
            }
            (Self::Enabled, SwitchedOn | OperationEnabled) => ControlWord::ENABLE_OPERATION,
            _ => ControlWord::DISABLE_VOLTAGE,
        }
    }
}

/// A mode of operation (objects 0x6060 and 0x6061) that this program can drive.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    ProfilePosition = 1,
    /// That of frequency inverters.
    Velocity = 2,
    ProfileVelocity = 3,
    ProfileTorque = 4,
    Homing = 6,
    CyclicPosition = 8,
    CyclicVelocity = 9,
    CyclicTorque = 10,
}

impl Mode {
    pub const ALL: [Self; 8] = [
        Self::ProfilePosition,
        Self::Velocity,
        Self::ProfileVelocity,
        Self::ProfileTorque,
        Self::Homing,
        Self::CyclicPosition,
        Self::CyclicVelocity,
        Self::CyclicTorque,
    ];

    pub fn from_code(code: i64) -> Option<Self> {
        Self::ALL.into_iter().find(|&mode| mode as i64 == code)
    }

    pub fn is_cyclic(self) -> bool {
        matches!(self, Self::CyclicPosition | Self::CyclicVelocity | Self::CyclicTorque)
    }

    /// The mode's bit in object 0x6502.
    pub fn support_bit(self) -> i64 {
        1 << (self as u8 - 1)
    }

    /// The profile's short name for any value of object 0x6061.
    pub fn name_of(code: i64) -> String {
        const NAMES: [&str; 11] =
            ["none", "pp", "vl", "pv", "tq", "5", "hm", "ip", "csp", "csv", "cst"];
        let name = usize::try_from(code).ok().and_then(|code| NAMES.get(code));
        name.map_or_else(|| code.to_string(), |name| (*name).to_owned())
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Self::name_of(*self as i64))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::{DriveState::*, *};

    /// The profile's transitions 2 to 12, 15 and 16.
    fn after(state: DriveState, ControlWord(word): ControlWord) -> DriveState {
        match (state, word & 0x8F) {
            (Fault, 0x80..) => SwitchOnDisabled,
            (Fault | FaultReactionActive, _) => Fault,
            (NotReadyToSwitchOn, _) | (_, 0x00) => SwitchOnDisabled,
            (OperationEnabled | QuickStopActive, 0x02) => QuickStopActive,
            (_, 0x02) => SwitchOnDisabled,
            (SwitchOnDisabled | SwitchedOn | OperationEnabled, 0x06) => ReadyToSwitchOn,
            (ReadyToSwitchOn | OperationEnabled, 0x07) => SwitchedOn,
            (ReadyToSwitchOn | SwitchedOn | QuickStopActive, 0x0F) => OperationEnabled,
            _ => state,
        }
    }

    fn path(mut state: DriveState, goal: Goal) -> Vec<DriveState> {
        let step = |_| {
            (!goal.is_reached(state)).then(|| {
                state = after(state, goal.command(state));
                state
            })
        };
        (0..6).map_while(step).collect()
    }

    #[test]
    fn status_words_decode_whatever_the_other_bits() {
        for (word, state) in [
            (0x00, NotReadyToSwitchOn),
            (0x40, SwitchOnDisabled),
            (0x60, SwitchOnDisabled),
            (0x21, ReadyToSwitchOn),
            (0x23, SwitchedOn),
            (0x27, OperationEnabled),
            (0x07, QuickStopActive),
            (0x2F, FaultReactionActive),
            (0x08, Fault),
            (0x28, Fault),
        ] {
            assert_eq!(StatusWord(word).state(), state);
            assert_eq!(StatusWord(word | 0xFF90).state(), state);
        }
    }

    #[test]
    fn goals_are_reached_one_step_at_a_time() {
        let up = [SwitchOnDisabled, ReadyToSwitchOn, SwitchedOn, OperationEnabled];
        assert_eq!(path(NotReadyToSwitchOn, Goal::Enabled), up);
        assert_eq!(path(QuickStopActive, Goal::Enabled), up);
        assert_eq!(path(OperationEnabled, Goal::Disabled), [SwitchedOn, ReadyToSwitchOn]);
        assert_eq!(path(QuickStopActive, Goal::Disabled), [SwitchOnDisabled]);
    }

    #[test]
    fn no_status_word_leads_to_a_reset_a_start_or_an_unwanted_enable() {
        for state in (0..=u16::MAX).map(|word| StatusWord(word).state()) {
            for goal in [Goal::Enabled, Goal::Disabled] {
                assert_eq!(goal.command(state).0 & !0x0F, 0);
            }
            assert_ne!(after(state, Goal::Disabled.command(state)), OperationEnabled);
        }
    }

    proptest! {
        #[test]
        fn whatever_befalls_a_drive_it_is_enabled_only_in_order_and_on_request(
            steps in prop::collection::vec((any::<bool>(), prop::option::weighted(0.2, any::<u16>())), 0..60),
        ) {
            let mut state = NotReadyToSwitchOn;
            for (wants_on, upset) in steps {
                state = upset.map_or(state, |word| StatusWord(word).state());
                let goal = if wants_on { Goal::Enabled } else { Goal::Disabled };
                let next = after(state, goal.command(state));
                prop_assert!(next != OperationEnabled || wants_on && [SwitchedOn, next].contains(&state));
                prop_assert_eq!(next.is_fault(), state.is_fault());
                let end = path(next, goal).pop().unwrap_or(next);
                prop_assert!(goal.is_reached(end) || end == Fault);
                state = next;
            }
        }
    }

    #[test]
    fn modes_have_the_profiles_bits_and_names() {
        let described = Mode::ALL.map(|mode| format!("{mode} {:#x}", mode.support_bit()));
        assert_eq!(
            described.join(" "),
            "pp 0x1 vl 0x2 pv 0x4 tq 0x8 hm 0x20 csp 0x80 csv 0x100 cst 0x200"
        );
        assert_eq!(Mode::name_of(-1), "-1");
    }
}
