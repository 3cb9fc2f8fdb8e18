//! The axes of a ring: found once, and watched for as long as process data flows.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use super::{Axis, AxisRef};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::cia402,
    files,
    master::{Cycle, Device},
    ops::{Call, Session},
    ring::Ring,
};

#[derive(Default)]
pub(crate) struct Roster {
    axes: RefCell<Vec<Rc<Axis>>>,
    /// The first device of the scan in which the axes were found. A new scan makes new devices.
    scan: RefCell<Weak<Device>>,
    /// The cycle that the drives are attached to.
    cycle: RefCell<Weak<Cycle>>,
}

impl Roster {
    /// Runs `task` on the axes that `names` mean, or on all, without process data.
    pub fn look<T: Send + 'static>(
        session: &Session,
        call: &Call,
        names: Vec<AxisRef>,
        task: impl AsyncFnOnce(Rc<Ring>, RingCall, Vec<Rc<Axis>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        session.on_ring(call, |ring, call| async move {
            let axes = Self::select(&ring, &names).await?;
            task(ring, call, axes).await
        })
    }

    /// As [`in_op`](Self::in_op), and fails if the start has left out one of the axes.
    pub fn operate<T: Send + 'static>(
        session: &Session,
        call: &Call,
        names: Vec<AxisRef>,
        task: impl AsyncFnOnce(Rc<Ring>, RingCall, Vec<Rc<Axis>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        Self::in_op(session, call, names, async |ring, call, axes| {
            axes.iter().try_for_each(|axis| axis.drive.device.require_started())?;
            task(ring, call, axes).await
        })
    }

    /// As [`look`](Self::look), with the ring in OP.
    pub fn in_op<T: Send + 'static>(
        session: &Session,
        call: &Call,
        names: Vec<AxisRef>,
        task: impl AsyncFnOnce(Rc<Ring>, RingCall, Vec<Rc<Axis>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        // A wrong name is refused before the ring is started.
        Self::look(session, call, names.clone(), async |_, _, _| Ok(()))?;
        session.in_op(call, |ring, call| async move {
            let axes = Self::select(&ring, &names).await?;
            task(ring, call, axes).await
        })
    }

    /// Every axis on the ring, attached to the cycle if one runs.
    pub async fn all(ring: &Rc<Ring>) -> Result<Vec<Rc<Axis>>> {
        let roster = ring.state::<Self>();
        let scan = ring.master.devices().first().map(Rc::downgrade).unwrap_or_default();
        if !roster.scan.borrow().ptr_eq(&scan) {
            ring.machine.require_match_so_far(&ring.master)?;
            let drives = cia402::discover(&ring.master).await?;
            let lacking = ring.machine.axes.keys().find(|&&number| number >= drives.len());
            if let Some(number) = lacking.filter(|_| !ring.machine.ends_early(&ring.master)) {
                let message = format!(
                    "the machine file describes axis {number}, but {}",
                    count_in_words(drives.len())
                );
                return Err(Error::new(ErrorKind::Difference, message)
                    .detail("with a drive missing, the axes after it take the wrong numbers")
                    .hint("see `ecatctl scan`"));
            }
            let axis = |drive| Rc::new(Axis::new(drive, &ring.machine));
            // Another request may have found them meanwhile, and be moving them.
            if !roster.scan.replace(scan.clone()).ptr_eq(&scan) {
                roster.axes.replace(drives.into_iter().map(axis).collect());
            }
        }
        let axes = roster.axes.borrow().clone();
        if let Some(cycle) = ring.master.cycle()
            && !roster.is_attached_to(&cycle)
        {
            roster.cycle.replace(Rc::downgrade(&cycle));
            axes.iter().for_each(|axis| axis.drive.attach(&cycle));
            ring.master.spawn(roster.watch(cycle));
        }
        Ok(axes)
    }

    fn is_attached_to(&self, cycle: &Rc<Cycle>) -> bool {
        self.cycle.borrow().ptr_eq(&Rc::downgrade(cycle))
    }

    /// Keeps axes that drop out, or lose their ring, from starting again by themselves.
    async fn watch(self: Rc<Self>, cycle: Rc<Cycle>) {
        let axes = self.axes.borrow().clone();
        while cycle.next().await.is_ok() {
            axes.iter().for_each(|axis| axis.drive.guard());
        }
        if self.is_attached_to(&cycle) {
            self.cycle.take();
            axes.iter().for_each(|axis| axis.lose_cycle());
        }
    }

    pub async fn select(ring: &Rc<Ring>, names: &[AxisRef]) -> Result<Vec<Rc<Axis>>> {
        let all = Self::all(ring).await?;
        // An axis that is not found may lie behind a break.
        let or_break = |error| ring.machine.require_match(&ring.master).err().unwrap_or(error);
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
                AxisRef::Name(name) => ring.machine.axis_named(name).or(name.parse().ok()),
            };
            let axis =
                number.and_then(|n| all.get(n)).ok_or_else(|| or_break(unknown(name, &all)))?;
            if chosen.iter().any(|other| Rc::ptr_eq(other, axis)) {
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

/// Stops and disables every axis that is on. To be awaited before the ring leaves OP.
pub(crate) async fn stop_all(ring: &Ring) -> Result<()> {
    let axes = ring.state::<Roster>().axes.borrow().clone();
    super::power::stop(&axes).await
}
