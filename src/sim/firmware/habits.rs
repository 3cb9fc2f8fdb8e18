//! The habits of whole slave stacks, as sets of quirks.

use serde::Deserialize;

use super::Quirks;

/// A slave stack that many devices are built on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
pub(crate) enum StackName {
    /// Beckhoff's Slave Stack Code.
    #[serde(rename = "ssc-5.11")]
    Ssc511,
    #[serde(rename = "ssc-5.12")]
    Ssc512,
    /// The strictest of versions 1.1 and 2.1 in each matter.
    #[serde(rename = "soes")]
    Soes,
}

impl StackName {
    /// `own` with this stack's habits added.
    pub fn habits(self, own: Quirks) -> Quirks {
        match self {
            Self::Ssc511 => Quirks { short_abort_index: true, ..Self::Ssc512.habits(own) },
            Self::Ssc512 => Quirks {
                strict_sync: true,
                checks_unused_sync_managers: true,
                checks_watchdog: true,
                hides_entries_above_count: true,
                modules_within_count: true,
                unterminated_strings: true,
                empty_last_segment: true,
                foe_keeps_transfer: true,
                foe_busy_on_read: true,
                ..own
            },
            Self::Soes => Quirks {
                exact_sync_managers: true,
                needs_al_control: true,
                no_complete_access: true,
                full_length_strings: true,
                hangs_on_missing_entry: true,
                frozen_sync_mode: true,
                foe_keeps_transfer: true,
                ..own
            },
        }
    }
}
