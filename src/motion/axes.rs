//! The axes of a ring: found once, and watched for as long as process data flows.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeSet,
    rc::Rc,
    sync::Arc,
};

use super::{
    Axis, AxisRef, References, gantry,
    reference::{Loss, Reference, Zero},
};
use crate::{
    Error, ErrorKind, Position, Result,
    devices::{cia402, family::Families},
    files,
    machine::Machine,
    master::{Cycle, Device, Master},
};

/// In how many cycles the counter of an axis that is off is looked at once, to notice its wraps.
const IDLE_LOOK: u64 = 64;

pub(crate) struct Axes {
    master: Rc<Master>,
    machine: Arc<Machine>,
    families: Arc<Families>,
    /// The one device whose axes these are, if they are not the whole ring's.
    board: Option<Position>,
    found: RefCell<Vec<Rc<Axis>>>,
    /// From earlier commands and earlier scans.
    references: RefCell<References>,
    /// The scan in which they were found, and how many devices had come since.
    found_in: Cell<(u64, u64)>,
    /// The cycle that their drives are attached to.
    cycle: Cell<Option<u64>>,
}

impl Axes {
    pub fn new(
        master: Rc<Master>,
        machine: Arc<Machine>,
        families: Arc<Families>,
        board: Option<Position>,
    ) -> Rc<Self> {
        let (found, references, found_in, cycle) = Default::default();
        Rc::new(Self { master, machine, families, board, found, references, found_in, cycle })
    }

    /// Every axis on the ring, attached to the cycle if one runs.
    pub async fn all(self: &Rc<Self>) -> Result<Vec<Rc<Axis>>> {
        let now = (self.master.scan_number(), self.master.arrivals());
        if self.found_in.get() != now {
            let (is_same_scan, drives) = (self.found_in.get().0 == now.0, self.discover().await);
            // What has come to a running ring must not keep the other axes from being commanded.
            let drives = match drives {
                Err(error) if is_same_scan && error.kind != ErrorKind::NoRing => {
                    self.master.warn(error.to_string());
                    None
                }
                drives => Some(drives?),
            };
            // Another request may have found them meanwhile, and be moving them.
            if self.found_in.replace(now) != now
                && let Some(drives) = drives
            {
                self.take(drives);
            }
        }
        let axes = self.found.borrow().clone();
        if let Some(cycle) = self.master.cycle() {
            let is_new = self.cycle.replace(Some(cycle.id)) != Some(cycle.id);
            for axis in &axes {
                if is_new {
                    axis.drive.attach(&cycle);
                }
                axis.follow_presence(&cycle);
            }
            if is_new {
                self.master.spawn(self.clone().watch(cycle));
            }
        }
        Ok(axes)
    }

    async fn discover(&self) -> Result<Vec<cia402::Drive>> {
        let (master, machine) = (&self.master, &self.machine);
        machine.require_match_so_far(master)?;
        let mut devices = master.devices();
        devices.retain(|device| self.board.is_none_or(|board| board == device.position));
        let mut drives = cia402::discover(master, &devices, &self.families, machine).await?;
        let earlier = self.boards_before() * drives.len();
        drives.iter_mut().for_each(|drive| drive.place += earlier);
        let is_there = |number| drives.iter().any(|drive| drive.number == number);
        let unbound = machine.axes.iter().filter(|(_, config)| config.device.is_none());
        let lacking = unbound.map(|(&number, _)| number).find(|&number| !is_there(number));
        // The last axes may be those of an optional device, if none before them can be.
        let is_untold = |it: &&Rc<Device>| {
            it.esc.is_away() && drives.iter().all(|drive| drive.device.slot != it.slot)
        };
        let first_untold = devices.iter().find(is_untold).map(|device| device.slot);
        let may_come =
            first_untold.is_some_and(|it| drives.iter().all(|drive| drive.device.slot < it));
        let Some(number) =
            lacking.filter(|_| !may_come && !machine.ends_early(master) && self.board.is_none())
        else {
            return Ok(drives);
        };
        let message = format!(
            "the machine file describes axis {number}, but {}",
            count_in_words(drives.iter().map(|drive| drive.number))
        );
        Err(Error::new(ErrorKind::Difference, message)
            .detail("with a drive missing, the axes after it take the wrong numbers")
            .hint(match first_untold {
                Some(_) => "`drive = N` under an optional [[device]] keeps the places of its axes",
                None => "see `ecatctl scan`; the key `device` ties an axis to its drive",
            }))
    }

    /// How many devices before its board are the same product, or blank, and so have as many axes.
    fn boards_before(&self) -> usize {
        let devices = self.master.devices();
        let Some(own) = self.board.and_then(|board| devices.get(board.index())) else { return 0 };
        let is_alike = |other: &&Rc<Device>| {
            !other.is_usable() || other.identity.product_code == own.identity.product_code
        };
        devices[..own.position.index()].iter().filter(is_alike).count()
    }

    /// Makes `drives` its axes, each with what was known of the one that had its number. An
    /// axis stays as it is while it, and all of its gantry, have the same devices.
    fn take(&self, drives: Vec<cia402::Drive>) {
        let References { axes: known, are_incomplete } = self.references();
        let zero = if are_incomplete { Zero::Lost(Loss::NoRecord) } else { Zero::Unset };
        let found = self.found.borrow().clone();
        let kept = |drive: &cia402::Drive| {
            let axis =
                &found[found.binary_search_by_key(&drive.number, |it| it.drive.number).ok()?];
            Rc::ptr_eq(&axis.drive.device, &drive.device).then_some(axis)
        };
        let gantry_of = |number| {
            self.machine
                .axes
                .get(&number)
                .and_then(|it| self.machine.leader_of(it))
                .unwrap_or(number)
        };
        let changed = drives.iter().filter(|drive| kept(drive).is_none());
        let changed = BTreeSet::from_iter(changed.map(|drive| gantry_of(drive.number)));
        let axes = Vec::from_iter(drives.into_iter().map(|drive| {
            if let Some(axis) = kept(&drive).filter(|_| !changed.contains(&gantry_of(drive.number)))
            {
                return axis.clone();
            }
            let reference = known
                .get(&drive.number)
                .cloned()
                .unwrap_or(Reference { zero, ..Reference::default() });
            if let Some(cycle) = self.master.cycle().filter(|it| self.cycle.get() == Some(it.id)) {
                drive.attach(&cycle);
            }
            Rc::new(Axis::new(drive, &self.machine, self.families.clone(), reference))
        }));
        gantry::couple(&axes, &self.machine);
        self.references.replace(References { axes: known, are_incomplete });
        self.found.replace(axes);
    }

    /// Starts from what an earlier command knew. That must come before the axes are found.
    pub fn restore(&self, references: References) {
        self.references.replace(references);
    }

    /// What is known of each axis's zero, also of those that are not on the ring now.
    pub fn references(&self) -> References {
        let mut references = self.references.borrow().clone();
        references.axes.extend(
            self.found.borrow().iter().map(|axis| (axis.drive.number, axis.present_reference())),
        );
        references
    }

    /// As [`references`](Self::references), for a program that may yet move axes and be killed.
    pub fn references_in_use(&self) -> References {
        let mut references = self.references();
        references.axes.values_mut().for_each(|reference| reference.is_in_use = true);
        references
    }

    /// Something else than a motion has written to `device`, and may have changed its units.
    pub fn note_write(&self, device: &Device) {
        for axis in self.found.borrow().iter().filter(|axis| axis.drive.device.slot == device.slot)
        {
            axis.meaning.take();
            axis.drive.has_encoder.take();
        }
    }

    /// Keeps axes that drop out, or lose their ring, from starting again by themselves.
    async fn watch(self: Rc<Self>, cycle: Rc<Cycle>) {
        while let Ok(tick) = cycle.next().await {
            for axis in self.found.borrow().iter() {
                if axis.drive.guard() {
                    let leader = axis.leader().unwrap_or_else(|| axis.clone());
                    leader
                        .and_followers()
                        .filter(|it| it.drive.is_enabled())
                        .for_each(|it| it.drive.abort());
                } else if tick.number % IDLE_LOOK == 0 {
                    axis.drive.follow_counter();
                }
                axis.follow_presence(&cycle);
            }
        }
        if self.cycle.get() == Some(cycle.id) {
            self.cycle.take();
            self.found.borrow().iter().for_each(|axis| axis.lose_cycle());
        }
    }

    /// Those that have been found so far. Unlike [`all`](Self::all), it leaves them as they are.
    pub fn known(&self) -> Vec<Rc<Axis>> {
        self.found.borrow().clone()
    }

    pub fn is_any_enabled(&self) -> bool {
        self.found.borrow().iter().any(|axis| axis.drive.is_enabled())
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
        let find = |number| {
            all.binary_search_by_key(&number, |it| it.drive.number).ok().map(|at| &all[at])
        };
        if all.is_empty() {
            let error = Error::new(ErrorKind::Refused, "no device on the ring is a CiA 402 drive")
                .hint("see `ecatctl scan`; drive = true under its [[device]] in the machine file makes it one");
            return Err(or_break(error));
        } else if names.is_empty() {
            for number in self.machine.axes.keys().filter(|&&number| find(number).is_none()) {
                if let Some(absence) = self.absence(*number) {
                    self.master.warn(absence.message);
                }
            }
            let (absent, present): (Vec<_>, _) =
                all.into_iter().partition(|it| it.drive.device.esc.is_away());
            let absences =
                Vec::from_iter(absent.iter().filter_map(|it| it.drive.device.esc.absence()));
            if let Some(first) = absences.first().filter(|_| present.is_empty()) {
                return Err(first.clone());
            }
            absences.iter().for_each(|absence| self.master.warnings.leave_out(absence));
            return Ok(present);
        }
        let mut chosen: Vec<Rc<Axis>> = Vec::new();
        for name in names {
            let number = name.number_in(&self.machine);
            let absence = || number.and_then(|number| self.absence(number));
            let axis = number
                .and_then(find)
                .ok_or_else(|| or_break(absence().unwrap_or_else(|| unknown(name, &all))))?;
            if chosen.iter().any(|other| other.drive.number == axis.drive.number) {
                return Err(Error::usage(format!("{} is named twice", axis.drive)));
            }
            chosen.push(axis.clone());
        }
        Ok(chosen)
    }

    /// Why axis `number` of the machine file is not there.
    fn absence(&self, number: usize) -> Option<Error> {
        let (config, devices) = (self.machine.axes.get(&number)?, self.master.devices());
        if config.device.is_none() {
            return devices.iter().rfind(|device| device.esc.is_away())?.esc.absence();
        }
        let why = match self.machine.device_of(number, &devices) {
            Ok(Some(device)) if device.esc.is_away() => return device.esc.absence(),
            Ok(Some(_)) => format!("has no axis in channel {}", config.channel.unwrap_or(0)),
            _ => "is not on the ring".into(),
        };
        let message = format!("{} {why}", self.machine.binding(number));
        Some(Error::new(ErrorKind::Difference, message).hint("see `ecatctl scan`"))
    }
}

/// `numbers` must rise.
fn count_in_words(numbers: impl Iterator<Item = usize>) -> String {
    match &Vec::from_iter(numbers)[..] {
        [] => "the ring has no axis".into(),
        [only] => format!("the ring has only axis {only}"),
        all @ [0, .., last] if last + 1 == all.len() => format!("the ring has axes 0 to {last}"),
        all => format!(
            "the ring has axes {}",
            Vec::from_iter(all.iter().map(usize::to_string)).join(", ")
        ),
    }
}

fn unknown(name: &AxisRef, all: &[Rc<Axis>]) -> Error {
    let names: Vec<&str> = all.iter().filter_map(|axis| axis.drive.name.as_deref()).collect();
    let numbers = count_in_words(all.iter().map(|axis| axis.drive.number));
    let hint = match files::nearest(&name.to_string(), names.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None if names.is_empty() => numbers,
        None => format!("{numbers}; their names are {}", names.join(", ")),
    };
    Error::usage(format!("there is no axis `{name}`")).hint(hint)
}
