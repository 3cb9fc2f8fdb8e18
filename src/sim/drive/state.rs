//! The CiA 402 power state machine, as the drive runs it.

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum State {
    #[default]
    SwitchOnDisabled,
    ReadyToSwitchOn,
    SwitchedOn,
    OperationEnabled,
    QuickStopActive,
    FaultReactionActive,
    Fault,
}

pub(crate) const FAULT_RESET: u16 = 1 << 7;

impl State {
    /// The state that a control word asks for next. `holds_quick_stop` is whether 605Ah keeps the
    /// drive in quick stop, from where it may be enabled again.
    pub fn commanded(self, word: u16, holds_quick_stop: bool) -> Self {
        use State::*;
        let [switch_on, voltage, run, enable] = [0, 1, 2, 3].map(|bit| word >> bit & 1 != 0);
        match self {
            FaultReactionActive | Fault => self,
            _ if word & FAULT_RESET != 0 => self,
            _ if !voltage => SwitchOnDisabled,
            QuickStopActive if holds_quick_stop && run && switch_on && enable => OperationEnabled,
            QuickStopActive => self,
            OperationEnabled if !run => QuickStopActive,
            _ if !run => SwitchOnDisabled,
            _ if !switch_on => ReadyToSwitchOn,
            SwitchOnDisabled => self,
            SwitchedOn | OperationEnabled if enable => OperationEnabled,
            _ => SwitchedOn,
        }
    }

    /// Its bits of the status word.
    pub fn bits(self) -> u16 {
        match self {
            Self::SwitchOnDisabled => 0x40,
            Self::ReadyToSwitchOn => 0x21,
            Self::SwitchedOn => 0x23,
            Self::OperationEnabled => 0x27,
            Self::QuickStopActive => 0x07,
            Self::FaultReactionActive => 0x0F,
            Self::Fault => 0x08,
        }
    }

    /// The drive controls the motor.
    pub fn is_driving(self) -> bool {
        matches!(self, Self::OperationEnabled | Self::QuickStopActive | Self::FaultReactionActive)
    }
}

#[cfg(test)]
mod tests {
    use super::State::*;

    #[test]
    fn each_command_leads_where_the_profile_says() {
        let (off, ready, on, run, quick) =
            (SwitchOnDisabled, ReadyToSwitchOn, SwitchedOn, OperationEnabled, QuickStopActive);
        // Disable voltage, quick stop, shutdown, switch on, enable operation.
        let words = [0x00, 0x02, 0x06, 0x07, 0x0F];
        for (state, expected) in [
            (off, [off, off, ready, off, off]),
            (ready, [off, off, ready, on, on]),
            (on, [off, off, ready, on, run]),
            (run, [off, quick, ready, on, run]),
            (quick, [off, quick, quick, quick, quick]),
            (Fault, [Fault; 5]),
        ] {
            assert_eq!(words.map(|word| state.commanded(word, false)), expected, "{state:?}");
            assert_eq!(words.map(|word| state.commanded(word | 0x80, false)), [state; 5]);
        }
        assert_eq!(quick.commanded(0x0F, true), run);
    }
}
