//! Which modes of operation a drive has, and changing between them.

use std::time::Duration;

use super::{Drive, objects::*, state::Mode};
use crate::{
    Error, ErrorKind, Result,
    link::Time,
    wire::{reader, text::format_duration},
};

const MODE_LIMIT: Duration = Duration::from_secs(1);
/// A fault this soon after a change of mode is put down to it.
const CHANGE_AFTERMATH: Duration = Duration::from_millis(100);
const ADD_SYNC: &str = "put dc_mode = \"on\" under its [[device]] in the machine file";

/// What the master knows of a drive's mode since the cycle began.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct ModeState {
    /// Object 0x6502, once it has been asked for.
    supported: Option<Option<i64>>,
    /// The mode that was set last, and whether the drive has shown it.
    current: Option<(Mode, bool)>,
    /// The latest change while it was enabled: from which mode, and when it was last under way.
    change: Option<(i64, Time)>,
    has_warned_of_sync: bool,
}

impl Drive {
    fn note_mode(&self, change: impl FnOnce(&mut ModeState)) {
        let mut state = self.mode.get();
        change(&mut state);
        self.mode.set(state);
    }

    /// The first of `modes` that the drive has.
    pub async fn choose_mode(&self, modes: &[Mode]) -> Result<Mode> {
        let supported = match self.mode.get().supported {
            Some(known) => known,
            None => self.read_optional(SUPPORTED_MODES).await?,
        };
        self.note_mode(|state| state.supported = Some(supported));
        let mut candidates = modes.to_vec();
        if supported == Some(0) {
            // Drives that leave the object empty are small ones, built for csp.
            candidates.sort_by_key(|&mode| mode != Mode::CyclicPosition);
        }
        let needed = |mode| {
            let first = match mode {
                Mode::CyclicPosition => self.family.firmware.csp,
                Mode::CyclicVelocity => self.family.firmware.csv,
                _ => None,
            };
            self.firmware.zip(first).filter(|(own, first)| own < first)
        };
        for mode in candidates.into_iter().filter(|&mode| needed(mode).is_none()) {
            let is_there = match supported {
                None | Some(0) => self.has_objects_of(mode).await?,
                Some(bits) => bits & mode.support_bit() != 0,
            };
            if is_there {
                return Ok(mode);
            }
        }
        let names: Vec<_> = modes.iter().map(Mode::to_string).collect();
        let error = self.error(ErrorKind::Refused, format!("has no {} mode", names.join(" or ")));
        Err(match modes.iter().find_map(|&mode| needed(mode)) {
            Some((own, first)) => error.hint(format!(
                "its firmware is {own}; install {first} or later with `ecatctl firmware update`"
            )),
            None => self.with_module(error).await,
        })
    }

    /// The first of `modes` that the drive has, that its mapping allows and that `fits` the motion.
    pub async fn usable_mode(
        &self,
        modes: &[Mode],
        fits: impl AsyncFn(Mode) -> Result<()>,
    ) -> Result<Mode> {
        let (mut left, mut refusal) = (modes.to_vec(), None::<Error>);
        loop {
            let mode = match self.choose_mode(&left).await {
                Err(error) if error.kind == ErrorKind::Refused => {
                    return Err(refusal.unwrap_or(error));
                }
                outcome => outcome?,
            };
            match self.check_mode(mode).await.and(fits(mode).await) {
                Err(error) if error.kind == ErrorKind::Refused => {
                    refusal = Some(refusal.map_or(error.clone(), |first| {
                        match first.summary() == error.summary() {
                            true => first,
                            false => first.detail(error.summary()),
                        }
                    }));
                }
                outcome => return outcome.map(|()| mode),
            }
            left.retain(|&other| other != mode);
        }
    }

    /// Refuses a mode that the drive lacks, or that its mapping does not allow.
    pub async fn require_mode(&self, mode: Mode) -> Result<()> {
        self.check_mode(self.choose_mode(&[mode]).await?).await
    }

    /// In that mode a torque may go by SDO, which takes some cycles.
    pub(super) fn is_in_profile_torque(&self) -> bool {
        self.mode.get().current.is_some_and(|(mode, _)| mode == Mode::ProfileTorque)
    }

    async fn has_objects_of(&self, mode: Mode) -> Result<bool> {
        Ok(match mode {
            Mode::ProfilePosition => self.has(PROFILE_VELOCITY).await?,
            Mode::ProfileVelocity => {
                self.has(TARGET_VELOCITY).await? && self.has(ACCELERATION).await?
            }
            Mode::Velocity => self.has(VL_TARGET).await?,
            Mode::ProfileTorque => self.has(TARGET_TORQUE).await? && self.has(TORQUE_SLOPE).await?,
            Mode::CyclicTorque => self.output(TARGET_TORQUE).is_some(),
            Mode::Homing => self.has(HOMING_METHOD).await?,
            Mode::CyclicPosition => self.output(TARGET_POSITION).is_some(),
            Mode::CyclicVelocity => self.output(TARGET_VELOCITY).is_some(),
        })
    }

    /// In a modular drive, the module decides the modes.
    async fn with_module(&self, error: Error) -> Error {
        match self.device.module_in(self.channel).await {
            Some((active, choice)) => error.detail(active).hint(choice),
            None => error,
        }
    }

    /// The mode that the drive shows; `None` if it shows none.
    async fn shown_mode(&self) -> Result<Option<i64>> {
        Ok(self.read_optional(MODE_DISPLAY).await?.filter(|&code| code != 0))
    }

    pub async fn is_in(&self, mode: Mode) -> Result<bool> {
        Ok(match self.mode.get().current {
            Some((unconfirmed, false)) => unconfirmed == mode,
            _ => self.shown_mode().await? == Some(mode as i64),
        })
    }

    /// Changes the mode of a drive at rest, and waits until the drive shows it.
    pub(super) async fn set_mode(&self, mode: Mode) -> Result<()> {
        let (code, is_in_it) = (mode as i64, self.is_in(mode).await?);
        if is_in_it && self.is_enabled() {
            return Ok(());
        }
        self.set_interpolation(mode).await?;
        match mode {
            Mode::ProfileVelocity => self.write(TARGET_VELOCITY, 0).await?,
            Mode::Velocity => self.write(VL_TARGET, 0).await?,
            Mode::ProfileTorque if self.output(TARGET_TORQUE).is_none() => {
                self.write(TARGET_TORQUE, 0).await?
            }
            _ => self.end_set_points(&*self.image()?),
        }
        self.hold_position().await?;
        self.flush().await?;
        let before = self.mode.get().current;
        let left = before.filter(|_| self.is_enabled()).map(|(old, _)| old as i64);
        let under_way = || self.note_mode(|it| it.change = left.map(|old| (old, self.clock.now())));
        under_way();
        self.note_mode(|state| state.current = Some((mode, true)));
        // A drive with a single mode need not have the object, or let it be set.
        if self.has(MODE).await? {
            match self.write(MODE, code).await {
                Err(error) if error.kind == ErrorKind::Abort && is_in_it => {}
                other => other?,
            }
        }
        let is_hopeless = before.is_some_and(|it| !it.1) || !self.has(MODE_DISPLAY).await?;
        let deadline = self.clock.now() + if is_hopeless { CHANGE_AFTERMATH } else { MODE_LIMIT };
        loop {
            under_way();
            self.next().await?;
            let shown = self.shown_mode().await?;
            if shown == Some(code) {
                return Ok(());
            } else if self.clock.now() > deadline {
                return self.do_without_display(mode, shown).await;
            }
        }
    }

    /// Goes on with a mode that the drive holds and does not show, where that cannot make it jump:
    /// the target of a move in pp would, if the drive were really in csp.
    async fn do_without_display(&self, mode: Mode, shown: Option<i64>) -> Result<()> {
        let held = self.device.probe(MODE.on(self.channel)).await?;
        let is_harmless = mode == Mode::CyclicPosition;
        let holds_it = held
            .map_or(is_harmless, |bytes| MODE.value_of(reader::unsigned(&bytes)) == mode as i64);
        let (display, name) = (MODE_DISPLAY.on(self.channel), Mode::name_of(shown.unwrap_or(0)));
        if !holds_it || shown.is_some() && !is_harmless {
            let what = format!("did not change to mode {mode}: {display} still shows {name}");
            return Err(self.with_module(self.error(ErrorKind::Timeout, what)).await);
        }
        self.note_mode(|state| state.current = Some((mode, false)));
        self.warn(format_args!(
            "does not confirm mode {mode} in {display}, and is taken to be in it"
        ));
        Ok(())
    }

    /// Refuses a mode that the mapping or the cycle time does not allow.
    async fn check_mode(&self, mode: Mode) -> Result<()> {
        if mode != Mode::Velocity && self.image()?.position.is_none() {
            let what = format!("cannot use {mode}: {} is not mapped", POSITION.on(self.channel));
            return Err(self.error(ErrorKind::Refused, what).hint("map it in the machine file"));
        }
        match self.interpolation(mode) {
            Err(error) if self.target_of(mode).is_some_and(|it| self.output(it).is_none()) => {
                Err(self.with_module(error).await)
            }
            outcome => outcome.map(drop),
        }
    }

    /// The object that a cyclic mode takes in every cycle.
    fn target_of(&self, mode: Mode) -> Option<Object> {
        match mode {
            Mode::CyclicPosition => Some(TARGET_POSITION),
            Mode::CyclicVelocity => Some(TARGET_VELOCITY),
            Mode::CyclicTorque => Some(TARGET_TORQUE),
            _ => None,
        }
    }

    /// What a cyclic mode needs in object 0x60C2.
    fn interpolation(&self, mode: Mode) -> Result<Option<(i64, i64)>> {
        let period = self.period()?;
        let Some(target) = self.target_of(mode) else { return Ok(None) };
        self.feedback()?;
        if self.output(target).is_none() {
            let what = format!("cannot use {mode}: {} is not mapped", target.on(self.channel));
            return Err(self.error(ErrorKind::Refused, what).hint("map it in the machine file"));
        }
        let step = self.family.modes.interpolation_step.unwrap_or(Duration::from_micros(1));
        let finest = i64::from(step.as_nanos().ilog10()) - 9;
        interpolation_period(period, finest).map(Some).ok_or_else(|| {
            let what = format!("cannot use {mode} at a cycle of {}", format_duration(period));
            self.error(ErrorKind::Refused, what).hint(
                "give a cycle of whole milliseconds, such as --cycle 1ms, which 0x60C2 can hold",
            )
        })
    }

    /// Tells the drive how often set-points come.
    async fn set_interpolation(&self, mode: Mode) -> Result<()> {
        let Some((value, exponent)) = self.interpolation(mode)? else { return Ok(()) };
        // Many servos take the period from SYNC0, and have this object read-only or not at all.
        for (object, value) in [(INTERPOLATION_PERIOD, value), (INTERPOLATION_EXPONENT, exponent)] {
            if !self.has(object).await? {
                break;
            }
            match self.update(object, value).await {
                Err(error)
                    if error.kind == ErrorKind::Abort && !self.family.modes.needs_interpolation =>
                {
                    break;
                }
                other => other.map(drop)?,
            }
        }
        Ok(())
    }

    /// What to do, if `mode` is a cyclic one and the drive gets no sync signals.
    fn sync_remedy(&self, mode: Mode) -> Option<&'static str> {
        let has_signals = self.image().ok()?.cycle.has_sync_signals(self.device.slot);
        self.target_of(mode).filter(|_| !has_signals)?;
        Some(match self.firmware.zip(self.family.firmware.sync) {
            Some((own, first)) if own < first => "`dc_mode` needs a firmware update first",
            _ => ADD_SYNC,
        })
    }

    pub(super) fn warn_of_missing_sync(&self, mode: Mode) {
        if let Some(remedy) = self.sync_remedy(mode).filter(|_| !self.mode.get().has_warned_of_sync)
        {
            self.note_mode(|state| state.has_warned_of_sync = true);
            self.device.warn(format_args!(
                "runs in {mode} without sync signals, so it may move unevenly or not at all; {remedy}"
            ));
        }
    }

    /// The drive is being stopped: only a change of mode that was just now can be the cause.
    pub(super) fn forget_old_mode_change(&self) {
        let is_recent = |&(_, at): &(i64, Time)| self.clock.now() < at + CHANGE_AFTERMATH;
        self.note_mode(|state| state.change = state.change.filter(is_recent));
    }

    /// Adds to the failure of a motion what the mode may have to do with it.
    pub(super) fn explain_mode(&self, mut error: Error, has_fault: bool) -> Error {
        let ModeState { current: Some((mode, _)), change, .. } = self.mode.get() else {
            return error;
        };
        self.note_mode(|state| state.change = None);
        if let Some((old, _)) = change.filter(|_| has_fault) {
            let (old, number) = (Mode::name_of(old), self.number);
            let cause = format!("this came as its mode changed from {old} to {mode} while enabled");
            return error.detail(cause).hint(format!(
                "put disable_to_change_mode = true under [axis.{number}] in the machine file"
            ));
        } else if let Some(remedy) = self.sync_remedy(mode) {
            error = error.detail(format_args!("it ran in {mode} without sync signals: {remedy}"));
        }
        error
    }
}

/// `period` as the value and the power of ten of object 0x60C2.
fn interpolation_period(period: Duration, finest_exponent: i64) -> Option<(i64, i64)> {
    (finest_exponent..=-3).rev().find_map(|exponent| {
        let unit = 10u128.pow((9 + exponent) as u32);
        let value = u8::try_from(period.as_nanos() / unit).ok()?;
        period.as_nanos().is_multiple_of(unit).then_some((value.into(), exponent))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_interpolation_period_is_exact_or_refused() {
        let period = |micros, finest| interpolation_period(Duration::from_micros(micros), finest);
        assert_eq!(period(2000, -6), Some((2, -3)));
        assert_eq!(period(250, -6), Some((25, -5)));
        assert_eq!(period(125, -6), Some((125, -6)));
        assert_eq!(period(1500, -3), None);
        assert_eq!(period(333, -6), None);
    }
}
