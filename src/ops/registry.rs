//! All operations by name, for callers that speak JSON.

use serde_json::Value as Json;

use super::{
    Call, Operation, Session, axis, capture, dc, encoder, esi, foe, host, latency, param, pdo,
    scan, sdo, sii,
};
use crate::{Error, Result, wire::text::printable};

const OPERATIONS: &[Entry] = &[
    entry::<host::ListInterfaces>(),
    entry::<super::init::Init>(),
    entry::<super::doctor::Doctor>(),
    entry::<scan::Scan>(),
    entry::<scan::SetState>(),
    entry::<capture::DecodeCapture>(),
    entry::<esi::ListEsi>(),
    entry::<esi::ShowEsi>(),
    entry::<esi::CheckEsi>(),
    entry::<esi::ExportEsi>(),
    entry::<sii::ReadSii>(),
    entry::<sii::ShowSii>(),
    entry::<sii::DecodeSii>(),
    entry::<sii::DiffSii>(),
    entry::<sii::BuildSii>(),
    entry::<sii::WriteSii>(),
    entry::<sii::VerifySii>(),
    entry::<sii::SetAlias>(),
    entry::<sii::RestoreSii>(),
    entry::<sdo::Read>(),
    entry::<sdo::Write>(),
    entry::<sdo::List>(),
    entry::<pdo::List>(),
    entry::<pdo::Read>(),
    entry::<pdo::Write>(),
    entry::<param::Dump>(),
    entry::<param::Diff>(),
    entry::<param::Load>(),
    entry::<foe::Read>(),
    entry::<foe::PlanWrite>(),
    entry::<foe::Write>(),
    entry::<foe::UpdateFirmware>(),
    entry::<super::reg::Read>(),
    entry::<super::reg::Write>(),
    entry::<super::reg::Dump>(),
    entry::<dc::Status>(),
    entry::<super::monitor::Look>(),
    entry::<latency::Measure>(),
    entry::<axis::Status>(),
    entry::<axis::Enable>(),
    entry::<axis::Disable>(),
    entry::<axis::Reset>(),
    entry::<axis::Stop>(),
    entry::<axis::Wait>(),
    entry::<axis::Move>(),
    entry::<axis::Jog>(),
    entry::<axis::Home>(),
    entry::<axis::Path>(),
    entry::<axis::Probe>(),
    entry::<super::sleep::Sleep>(),
    entry::<super::inject::Inject>(),
    entry::<super::inject::Noise>(),
    entry::<super::inject::Restore>(),
    entry::<super::inject::Truth>(),
    entry::<encoder::Read>(),
    entry::<encoder::Check>(),
    entry::<encoder::Latch>(),
    entry::<super::io::Read>(),
    entry::<super::io::Write>(),
    entry::<encoder::Load>(),
    entry::<encoder::Reset>(),
    entry::<encoder::ReadEeprom>(),
    entry::<encoder::WriteEeprom>(),
    entry::<super::mfc::Show>(),
    entry::<super::mfc::Decode>(),
    entry::<super::mfc::Build>(),
    entry::<super::mfc::Read>(),
    entry::<super::mfc::Write>(),
    entry::<super::mfc::Spi>(),
    entry::<super::mfc::I2c>(),
    entry::<super::mfc::Step>(),
    entry::<super::mfc::Pwm>(),
    entry::<super::mfc::Gpio>(),
    entry::<super::mfc::Dac>(),
    entry::<super::mfc::Watchdog>(),
    entry::<super::mfc::Emergency>(),
    entry::<super::mfc::HighVoltage>(),
];

struct Entry {
    name: &'static str,
    run: fn(&Session, Json, &Call) -> Result<Json>,
}

const fn entry<O: Operation>() -> Entry {
    Entry {
        name: O::NAME,
        run: |session, request, call| {
            let bad = |what, cause| Error::usage(format!("bad {} {what}: {cause}", O::NAME));
            let request: O = serde_json::from_value(request).map_err(|e| bad("request", e))?;
            serde_json::to_value(session.run_with(request, call)?).map_err(|e| bad("reply", e))
        },
    }
}

impl Session {
    /// Runs the operation whose [`Operation::NAME`] is `name`, with request and reply as JSON.
    pub fn run_json(&self, name: &str, request: Json, call: &Call) -> Result<Json> {
        let Some(entry) = OPERATIONS.iter().find(|entry| entry.name == name) else {
            let names: Vec<&str> = OPERATIONS.iter().map(|entry| entry.name).collect();
            return Err(Error::usage(format!("there is no operation `{}`", printable(name)))
                .hint(format!("the operations are {}", names.join(", "))));
        };
        (entry.run)(self, request, call)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn no_two_operations_share_a_name() {
        let names: HashSet<&str> = OPERATIONS.iter().map(|entry| entry.name).collect();
        assert_eq!(names.len(), OPERATIONS.len());
    }
}
