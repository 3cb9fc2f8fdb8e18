//! Reads and writes an axis's objects: in the process image where they are mapped, else by SDO.

use std::rc::Rc;

use super::{Drive, objects::*};
use crate::{
    ErrorKind, Result,
    devices::family::PROFILE,
    master::{Cycle, Fallback, Variable},
    wire::{AbortCode, ObjectId, reader},
};

impl Drive {
    /// Where this axis has `object`.
    pub fn id(&self, object: Object) -> Result<ObjectId> {
        self.find(object).ok_or_else(|| {
            let (first, family) = (object.first, &self.family.name);
            self.error(ErrorKind::Usage, format!("has no known counterpart of {first}")).hint(
                format!("give the `spacing` of that object in the family file of the {family}"),
            )
        })
    }

    fn find(&self, object: Object) -> Option<ObjectId> {
        let Object { first, .. } = object;
        if first.index < 0x2000 || PROFILE.contains(&first.index) {
            return Some(object.on(self.channel));
        }
        self.family.spaced(first, self.channel).or((self.channel == 0).then_some(first))
    }

    pub fn variable(&self, cycle: &Cycle, object: Object, is_output: bool) -> Option<Variable> {
        let variable = cycle.variable(self.device.slot, self.find(object)?);
        variable.filter(|variable| variable.is_output == is_output)
    }

    fn mapped(&self, object: Object, is_output: bool) -> Option<(Rc<Cycle>, Variable)> {
        let cycle = self.image.borrow().as_ref()?.cycle.clone();
        let variable = self.variable(&cycle, object, is_output).filter(|_| self.is_live(&cycle))?;
        Some((cycle, variable))
    }

    /// An object's value from the input image, if it is mapped there.
    pub fn input(&self, object: Object) -> Option<i64> {
        let (cycle, variable) = self.mapped(object, false)?;
        let inputs = || self.image().ok().map(|image| image.inputs());
        match object {
            STATUS_WORD => inputs().map(|(status, _)| status.0.into()),
            POSITION => inputs().map(|(_, position)| position.into()),
            _ => Some(object.value_of(cycle.get(variable))),
        }
    }

    /// An object's value in the output image, if it is mapped there.
    pub fn output(&self, object: Object) -> Option<i64> {
        let (cycle, variable) = self.mapped(object, true)?;
        Some(object.value_of(cycle.get(variable)))
    }

    /// An object's value: from the input image if it is mapped, else by SDO.
    pub async fn read(&self, object: Object) -> Result<i64> {
        match self.input(object) {
            Some(value) => Ok(value),
            None => self.upload(object).await,
        }
    }

    pub async fn upload(&self, object: Object) -> Result<i64> {
        let bytes = self.device.upload(self.id(object)?).await?;
        Ok(object.value_of(reader::unsigned(&bytes)))
    }

    /// As [`read`](Self::read), for an object that the drive need not have.
    pub async fn read_optional(&self, object: Object) -> Result<Option<i64>> {
        if let Some(value) = self.input(object) {
            return Ok(Some(value));
        }
        let bytes = self.device.probe(self.id(object)?).await?;
        Ok(bytes.map(|bytes| object.value_of(reader::unsigned(&bytes))))
    }

    /// Whether an object is mapped or can be reached by SDO.
    pub async fn has(&self, object: Object) -> Result<bool> {
        if [true, false].into_iter().any(|is_output| self.mapped(object, is_output).is_some()) {
            return Ok(true);
        } else if let Some(known) = self.presence.borrow().iter().find(|it| it.0 == object) {
            return Ok(known.1);
        }
        let is_there = match self.device.try_upload(self.id(object)?).await? {
            Ok(_) => true,
            Err(error) => error.abort_code == Some(AbortCode::WRITE_ONLY),
        };
        self.presence.borrow_mut().push((object, is_there));
        Ok(is_there)
    }

    /// Sets an object: in the output image if it is mapped, where an SDO would last one cycle.
    pub async fn write(&self, object: Object, value: i64) -> Result<()> {
        let id = self.id(object)?;
        if !object.data_type.range().is_some_and(|range| range.contains(&value.into())) {
            let what = format!("cannot take {value} in {id}, which is {}", object.data_type);
            return Err(self.error(ErrorKind::Usage, what));
        }
        match self.mapped(object, true) {
            Some((cycle, variable)) => set_for_good(&cycle, variable, value),
            None => self.device.download(id, &value.to_le_bytes()[..object.len()]).await?,
        }
        Ok(())
    }

    /// The value that the drive works with: what is sent to it if it is mapped, else by SDO.
    pub async fn setting(&self, object: Object) -> Result<Option<i64>> {
        match self.output(object) {
            Some(value) => Ok(Some(value)),
            None => self.read_optional(object).await,
        }
    }

    /// Sets an object until [`end_loans`](Self::end_loans).
    pub async fn borrow(&self, object: Object, value: i64) -> Result<()> {
        let old = self.update(object, value).await?;
        self.lend(object, old);
        Ok(())
    }

    /// Makes a loan of whatever is written to an object from now on, if the drive has it.
    pub async fn remember(&self, object: Object) -> Result<()> {
        let old = self.setting(object).await?;
        self.lend(object, old);
        Ok(())
    }

    /// Only the first of an object's earlier values is put back.
    fn lend(&self, object: Object, old: Option<i64>) {
        let mut loans = self.loans.borrow_mut();
        if loans.iter().all(|loan| loan.0 != object) {
            loans.extend(old.map(|old| (object, old)));
        }
    }

    /// The value that an object has once its loans have ended.
    pub async fn unborrowed(&self, object: Object) -> Result<Option<i64>> {
        let first = self.loans.borrow().iter().find(|loan| loan.0 == object).copied();
        match first {
            Some((_, old)) => Ok(Some(old)),
            None => self.read_optional(object).await,
        }
    }

    /// Puts the borrowed objects back. If the drive cannot be reached, the next call does it.
    pub async fn end_loans(&self) -> Result<()> {
        let (last, mut outcome) = (|| self.loans.borrow().last().copied(), Ok(()));
        while let Some((object, old)) = last() {
            match self.update(object, old).await.map(drop) {
                Err(error) if !error.is_misbehaviour() => return Err(error),
                written => outcome = outcome.and(written),
            }
            self.loans.borrow_mut().pop();
        }
        outcome
    }

    /// Writes only if the value differs, since some objects can be written in few states. Returns
    /// the value that it has replaced.
    pub async fn update(&self, object: Object, value: i64) -> Result<Option<i64>> {
        let old = match self.output(object) {
            Some(old) => old,
            None => match self.read(object).await? {
                old if old == value => return Ok(None),
                old => old,
            },
        };
        self.write(object, value).await.map(|()| Some(old))
    }
}

/// Sets an output that keeps its value when the cycle fails: a target of zero would be a jump.
pub(super) fn set_for_good(cycle: &Cycle, variable: Variable, value: i64) {
    cycle.set(variable, value as u64);
    cycle.set_fallback(variable, Fallback::Hold);
}
