//! What the machine file's `[[copy]]` tables are in the process image.

use std::{fmt::Display, rc::Rc};

use super::{
    hazard::Hazard,
    process_data::{ProcessVariable, find},
};
use crate::{
    Error, ErrorKind, ObjectId, Result,
    config::{Placement, RingConfig},
    machine::{Machine, copy::CopyConfig},
    master::{Copying, Cycle, Device, Variable},
    wire::text::{printable, split_position},
};

/// Those between devices that are in `ring`. One that is not may yet come.
pub(crate) fn resolve(
    machine: &Machine,
    devices: &[Rc<Device>],
    ring: &RingConfig,
    variables: &[ProcessVariable],
) -> Result<Vec<Copying>> {
    let (ends, mut copies) = (Ends { devices, ring, variables }, Vec::<Copying>::new());
    for config in &machine.copies {
        let checked = ends.copying(config).and_then(|copy| match copy {
            Some(copy) if copies.iter().any(|other| other.to.overlaps(copy.to)) => {
                Err(Error::usage("an earlier [[copy]] writes the same outputs"))
            }
            copy => Ok(copy),
        });
        copies.extend(checked.map_err(|error| {
            let message =
                format!("{}:{}: in [[copy]], {}", machine.name(), config.line, error.message);
            Error { message, kind: ErrorKind::File, position: None, ..error }
        })?);
    }
    Ok(copies)
}

/// Refuses a write to an `output` that would last for one cycle at most.
pub(crate) fn require_uncopied(cycle: &Cycle, output: Variable, name: impl Display) -> Result<()> {
    if !cycle.is_copied_to(output) {
        return Ok(());
    }
    let message = format!("{name} gets its value from a [[copy]] of the machine file");
    Err(Error::new(ErrorKind::Refused, message))
}

struct Ends<'a> {
    devices: &'a [Rc<Device>],
    ring: &'a RingConfig,
    variables: &'a [ProcessVariable],
}

impl Ends<'_> {
    fn copying(&self, config: &CopyConfig) -> Result<Option<Copying>> {
        let from = self.span(&config.from, false, config.from_bit, config.bits)?;
        let to = self.span(&config.to, true, config.to_bit, config.bits)?;
        let Some((from, to)) = from.zip(to) else { return Ok(None) };
        if from.bits != to.bits {
            let message = format!("`from` has {} bits, and `to` has {}", from.bits, to.bits);
            return Err(Error::usage(message).hint("`bits` says how many to copy"));
        }
        for output in self.variables.iter().filter(|it| it.variable.overlaps(to) && !config.force) {
            if let Some(hazard) = output.hazard.filter(|&it| it != Hazard::SafetyFrame) {
                let error = Error::usage(format!("{output} {}", hazard.in_words()));
                return Err(error.hint("if a copy is meant to write it, add force = true"));
            }
        }
        Ok(Some(Copying { from, to }))
    }

    /// The bits that one end means; `None` if its device does not take part.
    fn span(
        &self,
        typed: &str,
        is_output: bool,
        skip: u32,
        bits: Option<u32>,
    ) -> Result<Option<Variable>> {
        let (shown, side) = (printable(typed), if is_output { "outputs" } else { "inputs" });
        let (position, rest) = split_position(typed);
        let position = position.ok_or_else(|| {
            Error::usage(format!("`{shown}` names no device"))
                .hint(format!("put its position first, as in \"2/0x1A00\" or \"2/{side}\""))
        })?;
        let device = self.devices.get(usize::from(position));
        let device =
            device.ok_or_else(|| Error::usage(format!("there is no device {position}")))?;
        let Some((_, placement)) = self.ring.get(device.slot) else {
            if !device.esc.is_optional {
                device.warn("takes no part in the cycle, so nothing is copied from or to it");
            }
            return Ok(None);
        };
        let pdo = rest.parse::<ObjectId>().ok().filter(|it| it.subindex == 0).map(|it| it.index);
        let is_all = rest.trim().eq_ignore_ascii_case(side);
        let whole = match pdos(placement, is_output, |index| is_all || Some(index) == pdo) {
            Some(whole) => whole,
            None => {
                let found = find(&Vec::from_iter(self.variables), typed)?;
                match Vec::from_iter(
                    found.into_iter().filter(|it| it.variable.is_output == is_output),
                )[..]
                {
                    [only] => only.variable,
                    [] => return Err(Error::usage(format!("`{shown}` is not among the {side}"))),
                    ref all => {
                        return Err(Error::usage(format!("`{shown}` fits {} {side}", all.len()))
                            .listing(all));
                    }
                }
            }
        };
        let (skip, own) = (skip as usize, whole.bits);
        let bits = bits.map_or(own.saturating_sub(skip), |bits| bits as usize);
        if bits == 0 || skip + bits > own {
            return Err(Error::usage(format!(
                "`{shown}` has {own} bits, and not {bits} from bit {skip}"
            )));
        }
        Ok(Some(Variable { bit_offset: whole.bit_offset + skip, bits, ..whole }))
    }
}

/// From the first to the last of the PDOs in one direction that are `chosen` by their index.
fn pdos(placement: &Placement, is_output: bool, chosen: impl Fn(u16) -> bool) -> Option<Variable> {
    let channels =
        placement.channels.iter().filter(|(channel, _)| channel.is_output() == is_output);
    let all = channels.flat_map(|(channel, start)| {
        channel.pdos.iter().scan(*start, |next, pdo| {
            *next += pdo.bits();
            Some((pdo.index, *next - pdo.bits(), *next))
        })
    });
    let spans = all.filter(|(index, ..)| chosen(*index)).map(|(_, start, end)| (start, end));
    let (start, end) = spans.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
    Some(Variable { is_output, bit_offset: start, bits: end - start })
}
