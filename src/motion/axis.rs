//! One axis: a drive together with what the machine file says about it.

use std::{
    cell::{Cell, OnceCell, RefCell},
    rc::Rc,
    sync::Arc,
};

use super::{
    AxisGroup,
    drive_limits::GivenLimits,
    gantry::Coupling,
    jog::JogOrder,
    reference::{Loss, Meaning, Reference, Zero},
};
use crate::{
    Error, Result,
    devices::{
        cia402::{Drive, Frame},
        family::Families,
    },
    machine::{Machine, axis::AxisConfig, units::Quantity},
    master::Cycle,
};

/// Up to here, sums of counts are exact in floating point too.
pub(crate) const MOST_COUNTS: f64 = (1u64 << 50) as f64;

pub(crate) struct Axis {
    pub drive: Rc<Drive>,
    pub config: AxisConfig,
    pub(super) families: Arc<Families>,
    pub(super) coupling: OnceCell<Coupling>,
    pub(super) reference: RefCell<Reference>,
    /// What its counts mean, once the drive has been asked.
    pub(super) meaning: Cell<Option<Meaning>>,
    /// The cycle in which its zero was made sure of, and has been watched since.
    pub(super) watched_in: Cell<Option<u64>>,
    /// Whether the drive has the machine file's settings for measuring, and those for moving.
    pub(super) measures: Cell<bool>,
    pub(super) is_set_up: Cell<bool>,
    /// How the drive has the soft limits, once it has been given them.
    pub(super) limits_given: Cell<Option<GivenLimits>>,
    /// The run current that `--current` has replaced.
    pub(super) usual_current: Cell<Option<i64>>,
    /// The running group, or an ended one whose failure nobody has been told of.
    pub(super) group: RefCell<Option<Rc<AxisGroup>>>,
    pub(super) jog: Cell<Option<JogOrder>>,
}

impl Axis {
    pub(super) fn new(
        mut drive: Drive,
        machine: &Machine,
        families: Arc<Families>,
        reference: Reference,
    ) -> Self {
        let config = machine.axes.get(&drive.number).cloned().unwrap_or_default();
        drive.name = config.name.clone();
        drive.disables_to_change_mode = config.disable_to_change_mode;
        if let Some(brake) = &config.brake {
            drive.brake_delay = brake.apply_delay.unwrap_or_default();
            drive.release_delay =
                [brake.enable_delay, brake.release_delay].into_iter().flatten().sum();
        }
        drive.scale.set(config.scale());
        drive.frame.set(Frame {
            is_reversed: config.reversed,
            origin: reference.origin,
            count: reference.count,
        });
        Self {
            drive: Rc::new(drive),
            config,
            families,
            coupling: OnceCell::new(),
            reference: RefCell::new(reference),
            meaning: Cell::new(None),
            watched_in: Cell::new(None),
            measures: Cell::new(false),
            is_set_up: Cell::new(false),
            limits_given: Cell::new(None),
            usual_current: Cell::new(None),
            group: RefCell::default(),
            jog: Cell::default(),
        }
    }

    /// The cycle has ended or failed. The drive may come back without its settings and its count.
    pub(super) fn lose_cycle(&self) {
        self.drive.detach();
        self.reference.replace(self.present_reference());
        self.watched_in.take();
        self.measures.set(false);
        self.is_set_up.set(false);
    }

    /// An optional drive that leaves the cycle comes back as one that has never been used.
    pub(super) fn follow_presence(&self, cycle: &Rc<Cycle>) {
        let drive = &self.drive;
        if drive.is_absent(cycle) && drive.is_attached() {
            self.lose_cycle();
            self.meaning.take();
            self.limits_given.take();
            if self.reference.borrow().zero != Zero::Absolute {
                self.lose(Loss::Absence);
            }
        } else if drive.device.esc.is_optional
            && !drive.is_attached()
            && !drive.is_absent(cycle)
            && !cycle.has_fault()
        {
            drive.attach(cycle);
        }
    }

    /// Its name, or else its number.
    pub fn name(&self) -> String {
        self.drive.name.clone().unwrap_or_else(|| self.drive.number.to_string())
    }

    /// Where this axis's keys go, for hints.
    pub fn section(&self) -> String {
        self.drive.section()
    }

    /// `counts` in the machine file's unit, with that unit's name.
    pub fn in_units(&self, counts: f64) -> Option<(f64, String)> {
        self.drive.scale.get().in_units(counts).map(|(value, unit)| (value, unit.into()))
    }

    /// `position` as it is shown: on a modulo axis, within the first turn.
    pub fn wrapped(&self, position: i64) -> f64 {
        self.drive.scale.get().wrapped(position)
    }

    /// `quantity` in counts, unrounded.
    pub fn exact<const ORDER: usize>(&self, quantity: Quantity<ORDER>) -> Result<f64> {
        let counts = self.drive.scale.get().counts(quantity).map_err(|line| {
            Error::usage(format!("{} has no scale for {quantity}", self.drive))
                .hint(format!("give counts, or put a line like {line} {}", self.section()))
        })?;
        if counts.abs() <= MOST_COUNTS {
            return Ok(counts);
        }
        Err(Error::usage(format!(
            "{quantity} is more than the 2^50 counts that {} can take",
            self.drive
        )))
    }

    /// The counts in one turn of the motor.
    pub fn motor_turn(&self) -> Result<f64> {
        self.drive.scale.get().counts_per_rev.ok_or_else(|| {
            Error::usage(format!("the counts in a turn of {} are not known", self.drive)).hint(
                format!(
                    "give counts, or put a line like counts_per_rev = 131072 {}",
                    self.section()
                ),
            )
        })
    }

    /// `quantity` in whole counts.
    pub fn counts<const ORDER: usize>(&self, quantity: Quantity<ORDER>) -> Result<i64> {
        Ok(self.exact(quantity)?.round() as i64)
    }

    /// A speed, an acceleration or a span in whole counts, which must come to one or more.
    pub(super) fn magnitude<const ORDER: usize>(&self, quantity: Quantity<ORDER>) -> Result<f64> {
        Some(self.exact(quantity)?.round()).filter(|&counts| counts > 0.0).ok_or_else(|| {
            let drive = &self.drive;
            Error::usage(format!("{drive} cannot use {quantity}: it must be one count or more"))
        })
    }
}
