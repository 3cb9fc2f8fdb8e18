//! The running cycle's entries, for other operations.

use std::rc::Rc;

use super::{EntryValue, ProcessVariable, exchange, find};
use crate::{
    DataType, Error, Position, Result,
    devices::dictionary::commands_motion,
    master::{Cycle, Variable},
    ring::Ring,
    wire::text::printable,
};

pub(crate) struct Lookup(Rc<[ProcessVariable]>);

impl Lookup {
    pub async fn of(ring: &Ring, cycle: &Rc<Cycle>) -> Result<Self> {
        ring.process_variables.of(cycle).await.map(Self)
    }

    /// The one entry that `typed` means: where it lies, its type, and its name for messages.
    pub fn one(&self, typed: &str, is_output: bool) -> Result<(Variable, DataType, String)> {
        let all: Vec<&ProcessVariable> = self.0.iter().collect();
        let found = find(&all, typed)?;
        let only =
            if is_output { exchange::one_output(&all, typed)? } else { single(found, typed)? };
        Ok((only.variable, only.entry.data_type, only.to_string()))
    }

    /// The one output that `typed` means, to be given any values. Without `force`, none of them may
    /// be able to move a motor.
    pub fn plain_output(
        &self,
        typed: &str,
        cycle: &Cycle,
        force: bool,
    ) -> Result<&ProcessVariable> {
        let output = exchange::one_output(&Vec::from_iter(self.0.iter()), typed)?;
        if !force {
            output.require_harmless(cycle, commands_motion(output.entry.object))?;
        }
        Ok(output)
    }

    /// The one entry that `typed` means, if it means any.
    pub fn mapped(&self, typed: &str) -> Result<Option<&ProcessVariable>> {
        find(&Vec::from_iter(self.0.iter()), typed)
            .ok()
            .map(|found| single(found, typed))
            .transpose()
    }

    /// A device's latest values. Unlike [`Read`](super::Read), this leaves a fault latched.
    pub fn latest(&self, cycle: &Cycle, position: Position) -> Vec<EntryValue> {
        let entries = self.0.iter().filter(|live| live.position == position);
        exchange::values(cycle, cycle.latest(), entries).entries
    }
}

/// An input goes before an output of the same name.
fn single<'a>(mut found: Vec<&'a ProcessVariable>, typed: &str) -> Result<&'a ProcessVariable> {
    if found.iter().any(|live| !live.variable.is_output) {
        found.retain(|live| !live.variable.is_output);
    }
    match found[..] {
        [only] => Ok(only),
        _ => Err(Error::usage(format!("`{}` fits {} entries", printable(typed), found.len()))
            .listing(&found)),
    }
}
