//! The running cycle's entries by their names, those of the machine file first.

use std::rc::Rc;

use super::{EntryValue, ProcessVariable, exchange};
use crate::{
    DataType, Error, Position, Result,
    devices::{
        copy::require_uncopied,
        io::NamedSignal,
        process_data::{find, single},
    },
    master::{Cycle, Master, Variable},
    ring::Ring,
    wire::text::split_position,
};

pub(crate) struct Lookup {
    pub(super) variables: Rc<[ProcessVariable]>,
    named: Rc<[NamedSignal]>,
    master: Rc<Master>,
}

impl Lookup {
    pub async fn of(ring: &Ring, cycle: &Cycle) -> Result<Self> {
        let variables = ring.process_variables.of(cycle).await?;
        Ok(Self { variables, named: ring.named_signals(cycle).await?, master: ring.master.clone() })
    }

    fn all(&self) -> Vec<&ProcessVariable> {
        self.variables.iter().collect()
    }

    /// The signal that `typed` names, else those of `entries` that it means.
    pub(super) fn find<'a>(
        &'a self,
        entries: &[&'a ProcessVariable],
        typed: &str,
    ) -> Result<Vec<&'a ProcessVariable>> {
        let Some(signal) = NamedSignal::find(&self.named, typed) else {
            let device = split_position(typed)
                .0
                .and_then(|at| self.master.devices().get(usize::from(at)).cloned());
            let absence =
                device.and_then(|device| device.esc.absence().filter(|_| device.esc.is_away()));
            return find(entries, typed).map_err(|error| absence.unwrap_or(error));
        };
        let channel = signal.channel.as_ref().map_err(Error::clone)?;
        signal.variable.as_ref().map(|live| vec![live]).ok_or_else(|| {
            Error::usage(format!("{channel} is not in the process data"))
                .hint("`ecatctl io` reaches it")
        })
    }

    /// The one output that `typed` means.
    pub(super) fn output<'a>(
        &'a self,
        entries: &[&'a ProcessVariable],
        typed: &str,
    ) -> Result<&'a ProcessVariable> {
        let found = self.find(entries, typed)?;
        let outputs: Vec<_> =
            found.iter().copied().filter(|live| live.variable.is_output).collect();
        let listed = |message: String, all: &[&ProcessVariable]| Error::usage(message).listing(all);
        match outputs[..] {
            [only] => match self.master.cycle() {
                Some(cycle) => require_uncopied(&cycle, only.variable, only).map(|()| only),
                None => Ok(only),
            },
            [] => {
                Err(listed(format!("`{typed}` is an input, which only its device can set"), &found))
            }
            _ => Err(listed(format!("`{typed}` fits {} outputs", outputs.len()), &outputs)
                .hint("give one as it is listed here, or by its full name")),
        }
    }

    /// The one entry that `typed` means: where it lies, its type, and its name for messages.
    pub fn one(&self, typed: &str, is_output: bool) -> Result<(Variable, DataType, String)> {
        let only = match is_output {
            true => self.output(&self.all(), typed)?,
            false => single(self.find(&self.all(), typed)?, typed)?,
        };
        Ok((only.variable, only.entry.data_type, only.to_string()))
    }

    /// The one output that `typed` means, to be given any values. Without `force` it must have no hazard.
    pub fn plain_output(&self, typed: &str, force: bool) -> Result<&ProcessVariable> {
        let output = self.output(&self.all(), typed)?;
        output.hazard.filter(|_| !force).map_or(Ok(output), |hazard| Err(hazard.refusal(output)))
    }

    /// The one entry that `typed` means, if it means any.
    pub fn mapped(&self, typed: &str) -> Result<Option<&ProcessVariable>> {
        self.find(&self.all(), typed).ok().map(|found| single(found, typed)).transpose()
    }

    /// A device's latest values. Unlike [`Read`](super::Read), this leaves a fault latched.
    pub fn latest(&self, cycle: &Cycle, position: Position) -> Vec<EntryValue> {
        let entries = self.variables.iter().filter(|live| live.position == position);
        let entries = entries.filter(|live| cycle.is_present(live.variable) || cycle.has_fault());
        exchange::values(cycle, cycle.latest(), entries).entries
    }
}
