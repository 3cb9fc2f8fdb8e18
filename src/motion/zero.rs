//! An axis's zero: taking it, watching it, and refusing what needs it.

use super::{
    Axis,
    reference::{DriveIdentity, Loss, Meaning, Reference, Sighting, Zero},
};
use crate::{
    ErrorKind, Result,
    devices::cia402::{Frame, objects},
};

/// A stepper that slips does so by four full steps; under load it lags by less than two.
const SLIP_IN_FULL_STEPS: i64 = 2;
/// The error codes of an encoder's faults.
const ENCODER_FAULTS: std::ops::Range<i64> = 0x7300..0x7400;

impl Axis {
    pub fn is_homed(&self) -> bool {
        self.reference.borrow().is_homed()
    }

    /// Why it has lost its zero, if it has.
    pub fn loss(&self) -> Option<String> {
        let Zero::Lost(loss) = self.reference.borrow().zero else { return None };
        Some(loss.to_string())
    }

    pub(super) fn lose(&self, loss: Loss) {
        self.reference.borrow_mut().lose(loss);
    }

    /// Whether its positions must not be trusted.
    pub(super) fn lacks_zero(&self) -> bool {
        let is_required = self.config.require_homing || self.config.zero_offset.is_some();
        self.loss().is_some() || is_required && !self.is_homed()
    }

    /// Refuses absolute targets, unless it and its followers may have them.
    pub fn require_zero(&self) -> Result<()> {
        let Some(axis) = self.and_followers().find(|axis| axis.lacks_zero()) else { return Ok(()) };
        let what = match axis.loss() {
            Some(loss) => format!("has lost its zero: {loss}"),
            None => "has not been homed".into(),
        };
        Err(axis.drive.error(ErrorKind::Refused, what).hint(format!(
            "home it with `ecatctl axis home {}`, where `--method here` takes its present position; \
             until then it moves only by `--relative` and jogs",
            self.name()
        )))
    }

    /// Whether its `zero_offset` is about its drive's own encoder.
    pub(super) fn has_absolute_drive(&self) -> bool {
        self.config.zero_offset.is_some()
            && self.config.encoder.is_none()
            && !self.drive.is_open_loop()
    }

    /// By how much it may move at rest.
    pub(super) fn play(&self) -> i64 {
        let turn = self.drive.scale.get().counts_per_rev.unwrap_or(0.0) as i64;
        if self.drive.is_open_loop() { 0 } else { (turn / 10_000).max(16) }
    }

    /// Reads the drive's units unless they are known, and makes sure of the zero unless the drive has
    /// been watched since that was last done.
    pub(super) async fn find_zero(&self) -> Result<()> {
        let drive = &self.drive;
        let meaning = match self.meaning.get() {
            Some(meaning) => meaning,
            None => self.read_meaning().await?,
        };
        self.meaning.set(Some(meaning));
        let cycle = drive.live_cycle();
        let mut seen = None;
        if cycle.is_none() || self.watched_in.get() != cycle {
            seen = Some(self.sight().await?);
        }
        let offset = self.config.zero_offset.filter(|_| self.has_absolute_drive());
        let origin = offset.map(|offset| self.counts(offset)).transpose()?;
        let mut reference = self.reference.borrow_mut();
        // Another request may have been quicker, and be moving it.
        if let Some(seen) = seen.filter(|_| cycle.is_none() || self.watched_in.get() != cycle) {
            reference.resume(seen);
            drive.frame.update(|frame| Frame {
                origin: reference.origin,
                count: reference.count,
                ..frame
            });
            self.watched_in.set(cycle);
        }
        if std::mem::replace(&mut reference.meaning, meaning) != meaning {
            reference.lose(Loss::Scale);
            reference.goal = None;
        }
        let typed = offset.map(|offset| offset.to_string());
        if std::mem::replace(&mut reference.zero_offset, typed.clone()) != typed {
            match origin {
                Some(_) => reference.zero = Zero::Absolute,
                None if reference.zero == Zero::Absolute => reference.lose(Loss::Scale),
                None => return Ok(()),
            }
            (reference.origin, reference.goal) = (origin.unwrap_or(0), None);
            drive.frame.update(|frame| Frame { origin: reference.origin, ..frame });
        }
        Ok(())
    }

    async fn read_meaning(&self) -> Result<Meaning> {
        let drive = &self.drive;
        let counts_per_rev = drive.learn_units(&self.config).await?.unwrap_or(0.0);
        let polarity = match drive.family.step_keys() {
            Some(_) => None,
            None => drive.setting(objects::POLARITY).await?,
        };
        Ok(Meaning {
            counts_per_rev,
            resolution: drive.scale.get().resolution().unwrap_or(0.0),
            is_reversed: self.config.reversed,
            polarity: polarity.unwrap_or(0) as u8,
        })
    }

    async fn sight(&self) -> Result<Sighting> {
        let (drive, device) = (&self.drive, &self.drive.device);
        let is_marked = matches!(self.reference.borrow().zero, Zero::Homed { .. });
        Ok(Sighting {
            drive: DriveIdentity {
                vendor_id: device.identity.vendor_id,
                product_code: device.identity.product_code,
                serial: device.identity.serial,
                alias: device.alias,
                channel: drive.channel,
            },
            mark: if is_marked { device.mark().await? } else { None },
            is_blind: is_marked && drive.is_open_loop() && drive.encoder().await?.is_none(),
            counter: drive.counter().await?,
            play: self.play(),
            is_modulo: self.config.modulo.is_some(),
        })
    }

    /// Its reference, with the count as it was last seen.
    pub(super) fn present_reference(&self) -> Reference {
        let mut reference = self.reference.borrow().clone();
        if self.watched_in.get().is_some() {
            reference.count = self.drive.frame.get().count;
        }
        reference
    }

    /// For an axis at rest: a stepper whose encoder is far from its steps has lost its zero.
    pub(super) async fn notice_slip(&self) -> Result<()> {
        let drive = &self.drive;
        // Such a drive takes its steps from the encoder as it is enabled, and so keeps its place.
        let is_forgiven = !drive.is_enabled()
            && self.config.family_keys.get("start_from_encoder") == Some(&true.into());
        if self.is_homed() && !is_forgiven && self.slip().await?.is_some() {
            self.lose(Loss::LostSteps);
        }
        Ok(())
    }

    /// The steps that a stepper at rest has lost, if its encoder shows that it has slipped.
    async fn slip(&self) -> Result<Option<i64>> {
        if !self.drive.is_open_loop() {
            return Ok(None);
        }
        let Some(encoder) = self.drive.encoder().await? else { return Ok(None) };
        let slip = (self.drive.position().await? - encoder).abs();
        Ok(self.has_slipped(slip).await?.then_some(slip))
    }

    /// Widens a stepper's following-error window by the steps that it has lost, as a loan. Else it
    /// would fault again as it is enabled, and could be neither lifted clear nor homed.
    pub(super) async fn allow_for_slip(&self) -> Result<()> {
        let drive = &self.drive;
        if let Some(slip) = self.slip().await?
            && let Some(window @ 1..) = drive.setting(objects::FOLLOWING_ERROR_WINDOW).await?
        {
            let window = (window + slip).min(i32::MAX.into());
            drive.borrow(objects::FOLLOWING_ERROR_WINDOW, window).await?;
        }
        Ok(())
    }

    /// Brings [`is_homed`](Self::is_homed) up to date.
    pub async fn confirm_zero(&self) -> Result<()> {
        self.set_up_measuring().await?;
        if self.is_busy() { Ok(()) } else { self.notice_slip().await }
    }

    /// Whether a stepper at rest whose encoder is `difference` from its steps has slipped.
    pub async fn has_slipped(&self, difference: i64) -> Result<bool> {
        // A full step is at least one microstep, so small differences need no question.
        if difference.abs() <= SLIP_IN_FULL_STEPS {
            return Ok(false);
        }
        let Some((microsteps, full_steps)) = self.drive.step_sizes().await? else {
            return Ok(false);
        };
        let increment =
            microsteps * full_steps / self.drive.read(objects::ENCODER_INCREMENTS).await?.max(1);
        Ok(difference.abs() > SLIP_IN_FULL_STEPS * microsteps + increment)
    }

    /// After a motion that has failed. A fault stops a stepper dead, and a servo may have lost counts.
    pub(super) async fn weigh_fault(&self) {
        let drive = &self.drive;
        if self.is_homed() && drive.feedback().is_ok_and(|it| it.status.state().is_fault()) {
            let is_of_encoder =
                |code: Option<i64>| code.is_some_and(|code| ENCODER_FAULTS.contains(&code));
            if drive.is_open_loop()
                || drive.read_optional(objects::ERROR_CODE).await.is_ok_and(is_of_encoder)
            {
                self.lose(Loss::Fault);
            }
        }
    }

    /// Takes the present frame as the true one.
    pub(super) fn set_zero(&self, zero: Zero, home_offset: Option<i64>) {
        let (Frame { origin, count, .. }, mut reference) =
            (self.drive.frame.get(), self.reference.borrow_mut());
        *reference =
            Reference { zero, origin, count, home_offset, goal: None, ..reference.clone() };
    }

    /// Makes the place where it stands `position`.
    pub(super) async fn call_here(&self, position: i64) -> Result<()> {
        self.drive.set_origin(0);
        let origin = self.drive.start_position().await? - position;
        self.drive.frame.update(|frame| Frame { origin, ..frame });
        Ok(())
    }

    /// An absolute encoder on a board says that it is at `position`. That holds while the cycle runs.
    pub async fn take_position(&self, position: i64) -> Result<()> {
        if !self.is_busy() {
            self.call_here(position).await?;
            self.set_zero(Zero::Homed { mark: None }, None);
        }
        Ok(())
    }
}
