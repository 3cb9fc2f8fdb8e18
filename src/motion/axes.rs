//! The axes of a ring: found once, and watched for as long as process data flows.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    sync::Arc,
};

use super::{Axis, AxisRef};
use crate::{
    Error, ErrorKind, Result,
    devices::{cia402, family::Families},
    files,
    machine::Machine,
    master::{Cycle, Master},
};

pub(crate) struct Axes {
    master: Rc<Master>,
    machine: Arc<Machine>,
    families: Arc<Families>,
    found: RefCell<Vec<Rc<Axis>>>,
    /// The scan in which they were found.
    scan: Cell<u64>,
    /// The cycle that their drives are attached to.
    cycle: Cell<Option<u64>>,
}

impl Axes {
    pub fn new(master: Rc<Master>, machine: Arc<Machine>, families: Arc<Families>) -> Rc<Self> {
        let (found, scan, cycle) = Default::default();
        Rc::new(Self { master, machine, families, found, scan, cycle })
    }

    /// Every axis on the ring, attached to the cycle if one runs.
    pub async fn all(self: &Rc<Self>) -> Result<Vec<Rc<Axis>>> {
        let (master, machine, scan) = (&self.master, &self.machine, self.master.scan_number());
        if self.scan.get() != scan {
            machine.require_match_so_far(master)?;
            let drives = cia402::discover(master, &self.families).await?;
            let lacking = machine.axes.keys().find(|&&number| number >= drives.len());
            if let Some(number) = lacking.filter(|_| !machine.ends_early(master)) {
                let message = format!(
                    "the machine file describes axis {number}, but {}",
                    count_in_words(drives.len())
                );
                return Err(Error::new(ErrorKind::Difference, message)
                    .detail("with a drive missing, the axes after it take the wrong numbers")
                    .hint("see `ecatctl scan`"));
            }
            let axis = |drive| Rc::new(Axis::new(drive, machine, self.families.clone()));
            // Another request may have found them meanwhile, and be moving them.
            if self.scan.replace(scan) != scan {
                self.found.replace(drives.into_iter().map(axis).collect());
            }
        }
        let axes = self.found.borrow().clone();
        if let Some(cycle) = self.master.cycle()
            && self.cycle.replace(Some(cycle.id)) != Some(cycle.id)
        {
            axes.iter().for_each(|axis| axis.drive.attach(&cycle));
            self.master.spawn(self.clone().watch(cycle));
        }
        Ok(axes)
    }

    /// Keeps axes that drop out, or lose their ring, from starting again by themselves.
    async fn watch(self: Rc<Self>, cycle: Rc<Cycle>) {
        let axes = self.found.borrow().clone();
        while cycle.next().await.is_ok() {
            axes.iter().for_each(|axis| axis.drive.guard());
        }
        if self.cycle.get() == Some(cycle.id) {
            self.cycle.take();
            axes.iter().for_each(|axis| axis.lose_cycle());
        }
    }

    /// Stops and disables every axis that is on. To be awaited before the ring leaves OP.
    pub async fn stop_all(&self) -> Result<()> {
        let axes = self.found.borrow().clone();
        super::stop(&axes).await
    }

    /// The axes that `names` mean, or all if there is none.
    pub async fn select(self: &Rc<Self>, names: &[AxisRef]) -> Result<Vec<Rc<Axis>>> {
        let all = self.all().await?;
        // An axis that is not found may lie behind a break.
        let or_break = |error| self.machine.require_match(&self.master).err().unwrap_or(error);
        if all.is_empty() {
            let error = Error::new(ErrorKind::Refused, "no device on the ring is a CiA 402 drive")
                .hint("see `ecatctl scan`; drive = true under its [[device]] in the machine file makes it one");
            return Err(or_break(error));
        } else if names.is_empty() {
            return Ok(all);
        }
        let mut chosen: Vec<Rc<Axis>> = Vec::new();
        for name in names {
            let number = match name {
                AxisRef::Number(number) => Some(*number),
                AxisRef::Name(name) => self.machine.axis_named(name).or(name.parse().ok()),
            };
            let axis =
                number.and_then(|n| all.get(n)).ok_or_else(|| or_break(unknown(name, &all)))?;
            if chosen.iter().any(|other| other.drive.number == axis.drive.number) {
                return Err(Error::usage(format!("{} is named twice", axis.drive)));
            }
            chosen.push(axis.clone());
        }
        Ok(chosen)
    }
}

fn count_in_words(count: usize) -> String {
    match count {
        0 => "the ring has no axis".into(),
        1 => "the ring has only axis 0".into(),
        _ => format!("the ring has axes 0 to {}", count - 1),
    }
}

fn unknown(name: &AxisRef, all: &[Rc<Axis>]) -> Error {
    let names: Vec<&str> = all.iter().filter_map(|axis| axis.drive.name.as_deref()).collect();
    let hint = match files::nearest(&name.to_string(), names.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None if names.is_empty() => count_in_words(all.len()),
        None => format!("{}; their names are {}", count_in_words(all.len()), names.join(", ")),
    };
    Error::usage(format!("there is no axis `{name}`")).hint(hint)
}
