//! Which operations the page has, and which of them need control.

use serde_json::Value as Json;

use crate::{Error, ErrorKind, Result, ops, wire::text::printable};

/// The files whose names have these `endings`, for the page to offer.
pub(super) const FILES: &str = "ui.files";
/// The server's recordings of faults, oldest first.
pub(super) const FAULTS: &str = "ui.faults";

/// None of these starts the ring, clears a fault or writes a file.
const LOOKS: &str = "scan doctor monitor.look ring.cables ring.signals ring.log axis.status \
    axis.probe axis.positions io.look sdo.list sdo.describe sdo.read soe.list soe.read param.diff reg.dump \
    sii.show record.read ui.files ui.faults";
const ACTS: &str = "state axis.enable axis.disable axis.reset axis.home axis.move axis.jog \
    axis.teach axis.tune.plan axis.tune io.write pdo.write sdo.write soe.write param.dump \
    sii.write sii.restore test.run test.answer sim.inject sim.restore";

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Right {
    Look,
    /// Any tab may stop the axes, however late it asks.
    Stop,
    /// Once begun, it is finished, whatever becomes of its tab: half an EEPROM helps nobody.
    Change,
    /// It lasts only while its tab has control, and until a stop.
    Move,
}

impl Right {
    pub fn of(op: &str, request: &Json) -> Result<Self> {
        let is_in = |list: &str| list.split_whitespace().any(|name| name == op);
        if request["background"] == true {
            Err(Error::new(ErrorKind::Refused, "the page leaves no motion to itself"))
        } else if request["options"]["confirm"] == "yes" {
            Err(Error::new(
                ErrorKind::Refused,
                "the page writes an EEPROM only by a plan it has shown",
            ))
        } else if op == "axis.stop" {
            Ok(Self::Stop)
        } else if is_in(LOOKS) {
            Ok(Self::Look)
        } else if is_in(ACTS) {
            Ok(if ops::may_move(op) || op == "axis.enable" { Self::Move } else { Self::Change })
        } else {
            Err(Error::usage(format!("the page has no operation `{}`", printable(op))))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_is_an_operation_and_no_look_moves() {
        let known = Vec::from_iter(ops::declarations().into_iter().map(|it| it.name));
        for name in LOOKS.split_whitespace().chain(ACTS.split_whitespace()) {
            let is_above = [FILES, FAULTS, "test.run", "test.answer"].contains(&name);
            assert!(is_above || known.iter().any(|it| it == name), "{name}");
        }
        assert!(!LOOKS.split_whitespace().any(ops::may_move));
    }
}
