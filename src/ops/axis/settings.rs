//! Writes the machine file's keys to a drive. A TMCM-3213 stores nothing, so this is done at
//! every start; a value that is already right is not written again.

use std::time::Duration;

use super::{Axis, Current, Quantity};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::{
        cia402::objects::{self, Object},
        tmcm3213::{self, objects as module},
    },
    machine::{
        axis::{LimitSwitches, Switch},
        units::Scale,
    },
};

/// A key, the object that it sets, and its value if the file has one.
type Setting = (&'static str, Object, Option<i64>);

fn number(value: Option<impl Into<i64>>) -> Option<i64> {
    value.map(Into::into)
}

fn current(value: Option<Current>) -> Option<i64> {
    value.map(|current| current.0.into())
}

/// A time in a drive's steps of `micros`, never shorter than asked.
fn steps(time: Option<Duration>, micros: u128) -> Option<i64> {
    time.map(|time| time.as_micros().div_ceil(micros) as i64)
}

impl Axis {
    /// Gives the drive what decides the meaning of its positions.
    pub(crate) async fn set_up_measuring(&self) -> Result<()> {
        if self.measures.get() {
            return Ok(());
        }
        let config = &self.config;
        let resolution: Option<i64> =
            config.encoder_resolution.map(|increments| increments.get().into());
        // Left to itself, the module rounds its step counter to the encoder at every enable, and
        // trusts an encoder that may be set up wrongly.
        let start_from_encoder = config.start_from_encoder.or(resolution.and(Some(false)));
        self.apply_to_stepper(&[
            ("microsteps", module::MICROSTEP_EXPONENT, number(config.microsteps.map(u16::ilog2))),
            ("full_steps", module::FULL_STEPS, number(config.full_steps.map(|steps| steps.get()))),
            ("encoder_resolution", objects::ENCODER_INCREMENTS, resolution),
            ("encoder_reversed", module::ENCODER_REVERSED, number(config.encoder_reversed)),
            ("start_from_encoder", module::START_FROM_ENCODER, number(start_from_encoder)),
            ("encoder_resolution", objects::SENSOR_SELECTION, resolution.and(Some(0))),
        ])
        .await?;
        if let Some((microsteps, full_steps)) = self.drive.step_sizes().await? {
            let counts_per_rev = Some((microsteps * full_steps) as f64).filter(|&n| n > 0.0);
            self.scale.set(Scale { counts_per_rev, ..self.scale.get() });
        }
        self.measures.set(true);
        Ok(())
    }

    /// Gives the drive all its settings, and refuses an axis that is not fit to be enabled.
    pub(crate) async fn set_up(&self, run_current: Option<Current>, call: &RingCall) -> Result<()> {
        self.set_up_measuring().await?;
        self.check_brake()?;
        self.drive.check_torque_limit()?;
        let is_first = !self.is_set_up.get();
        if is_first {
            let mut settings = self.stepper_settings().await?;
            self.require_stepper_for(&settings)?;
            let (config, offset) = (&self.config, self.value(self.config.homing.offset)?);
            let quick_stop = self.value(config.quick_stop_deceleration)?;
            let window = self.value(config.following_error)?;
            settings.extend([
                ("quick_stop_deceleration", objects::QUICK_STOP_DECELERATION, quick_stop),
                ("following_error", objects::FOLLOWING_ERROR_WINDOW, window),
                ("homing.offset", objects::HOME_OFFSET, offset),
            ]);
            settings.extend(self.limit_settings(offset).await?);
            self.apply(&settings).await?;
        }
        self.set_run_current(run_current).await?;
        if is_first
            && self.drive.is_stepper()
            && run_current.or(self.config.current).is_none()
            && self.drive.read(module::RUN_CURRENT).await? == tmcm3213::FACTORY_CURRENT
        {
            call.warn(format!(
                "{} runs at the factory current, half of the module's greatest, which can \
                 overheat a small motor; set it with --current, or `current` {}",
                self.drive,
                self.section()
            ));
        }
        self.is_set_up.set(true);
        self.drive.warn_of_switches().await
    }

    /// A current that is `given` with a command lasts until the axis has been switched off.
    async fn set_run_current(&self, given: Option<Current>) -> Result<()> {
        let usual = self.usual_current.get();
        if given.is_some() && usual.is_none() && self.drive.is_stepper() {
            self.usual_current.set(Some(self.drive.read(module::RUN_CURRENT).await?));
        }
        let restored = usual.filter(|_| given.is_none() && !self.drive.is_enabled());
        let wanted = current(given).or(restored);
        self.apply_to_stepper(&[("--current", module::RUN_CURRENT, wanted)]).await?;
        self.usual_current.update(|usual| usual.filter(|_| restored.is_none()));
        Ok(())
    }

    /// Gives the drive the soft limits too.
    pub(super) async fn set_limits(&self) -> Result<()> {
        self.apply(&self.limit_settings(None).await?).await
    }

    /// The drive subtracts its home offset from its limits: `offset`, or else the one that it has.
    async fn limit_settings(&self, offset: Option<i64>) -> Result<Vec<Setting>> {
        let (min, max) =
            (self.value(self.config.min_position)?, self.value(self.config.max_position)?);
        if min.zip(max).is_some_and(|(min, max)| min >= max) {
            let section = self.section();
            return Err(Error::file(format!(
                "`min_position` is not below `max_position` {section}"
            )));
        } else if min.or(max).is_none()
            || self.drive.read_optional(objects::MIN_POSITION).await?.is_none()
        {
            return Ok(Vec::new());
        }
        let own = self.drive.read_optional(objects::HOME_OFFSET).await?;
        let offset = offset.or(own).unwrap_or(0);
        Ok(vec![
            ("min_position", objects::MIN_POSITION, min.map(|limit| limit + offset)),
            ("max_position", objects::MAX_POSITION, max.map(|limit| limit + offset)),
        ])
    }

    fn check_brake(&self) -> Result<()> {
        let is_stepper = self.drive.is_stepper();
        let is_ready = self.config.brake.as_ref().is_some_and(|brake| {
            let currents = [brake.apply_current, brake.release_current];
            // The module leaves the brake alone while both its currents are zero.
            let is_driven = !is_stepper || currents.iter().flatten().any(|current| current.0 > 0);
            is_driven && brake.apply_delay.is_some_and(|delay| !delay.is_zero())
        });
        if is_ready || !self.config.vertical {
            return Ok(());
        }
        let example = if is_stepper { "release_current = \"100%\", " } else { "" };
        Err(self
            .drive
            .error(ErrorKind::Refused, "is vertical, and its brake is not set up")
            .hint(format!("put brake = {{ {example}apply_delay = \"100ms\" }} {}", self.section())))
    }

    fn value<const ORDER: usize>(&self, given: Option<Quantity<ORDER>>) -> Result<Option<i64>> {
        given.map(|quantity| self.counts(quantity).map(i64::from)).transpose()
    }

    /// Object 0x2005 with the bits that the file speaks of replaced.
    async fn switch_bits(&self) -> Result<Option<i64>> {
        let (wired, inverted) = (self.config.limit_switches, &self.config.inverted_switches);
        if !self.drive.is_stepper() || wired.is_none() && inverted.is_none() {
            return Ok(None);
        }
        let mut bits = self.drive.read(module::SWITCHES).await?;
        if let Some(wired) = wired {
            let unused = match wired {
                LimitSwitches::Both => 0b00,
                LimitSwitches::Positive => 0b01,
                LimitSwitches::Negative => 0b10,
                LimitSwitches::None => 0b11,
            };
            bits = bits & !0b11 | unused;
        }
        if let Some(inverted) = inverted {
            for (switch, bit) in [(Switch::Negative, 2), (Switch::Positive, 3), (Switch::Home, 5)] {
                bits = bits & !(1 << bit) | i64::from(inverted.contains(&switch)) << bit;
            }
        }
        Ok(Some(bits))
    }

    #[rustfmt::skip]
    async fn stepper_settings(&self) -> Result<Vec<Setting>> {
        use module::*;
        let config = &self.config;
        let (ramp, stall, cool) = (&config.six_point_ramp, &config.stall_guard, &config.cool_step);
        let (stealth, dc) = (&config.stealth_chop, &config.dc_step);
        let mut settings = vec![
            ("limit_switches", SWITCHES, self.switch_bits().await?),
            ("current", RUN_CURRENT, current(config.current)),
            ("standby_current", STANDBY_CURRENT, current(config.standby_current)),
            ("standby_delay", STANDBY_DELAY, steps(config.standby_delay, 10_000)),
            ("six_point_ramp.start_speed", START_VELOCITY, self.value(ramp.start_speed)?),
            ("six_point_ramp.first_acceleration", RAMP_A1, self.value(ramp.first_acceleration)?),
            ("six_point_ramp.transition_speed", RAMP_V1, self.value(ramp.transition_speed)?),
            ("six_point_ramp.transition_deceleration", RAMP_D1, self.value(ramp.transition_deceleration)?),
            ("six_point_ramp.stop_speed", objects::END_VELOCITY, self.value(ramp.stop_speed)?),
            ("six_point_ramp.wait", RAMP_WAIT, steps(ramp.wait, 32)),
            ("stall_guard.threshold", STALL_THRESHOLD, number(stall.threshold)),
            ("stall_guard.filter", STALL_FILTER, number(stall.filter)),
            ("stall_guard.stop_above", STOP_ON_STALL, self.value(stall.stop_above)?),
            ("cool_step.lower_threshold", COOL_STEP_START, number(cool.lower_threshold)),
            ("cool_step.hysteresis", COOL_STEP_HYSTERESIS, number(cool.hysteresis)),
            ("cool_step.step_up", COOL_STEP_UP, number(cool.step_up)),
            ("cool_step.step_down", COOL_STEP_DOWN, number(cool.step_down)),
            ("cool_step.down_to_quarter", COOL_STEP_MINIMUM, number(cool.down_to_quarter)),
            ("cool_step.above", COOL_STEP_SPEED, self.value(cool.above)?),
            ("stealth_chop.gradient", PWM_GRADIENT, number(stealth.gradient)),
            ("stealth_chop.amplitude", PWM_AMPLITUDE, number(stealth.amplitude)),
            ("stealth_chop.below", PWM_SPEED, self.value(stealth.below)?),
            ("dc_step.time", DC_STEP_TIME, number(dc.time)),
            ("dc_step.stall_sensitivity", DC_STEP_STALL, number(dc.stall_sensitivity)),
            ("dc_step.above", DC_STEP_SPEED, self.value(dc.above)?),
        ];
        // Any other drive works its brake by objects of its own; only the delays matter here.
        if let Some(brake) = config.brake.as_ref().filter(|_| self.drive.is_stepper()) {
            settings.extend([
                ("brake.apply_delay", BRAKE_APPLY_DELAY, steps(brake.apply_delay, 1000)),
                ("brake.release_delay", BRAKE_RELEASE_DELAY, steps(brake.release_delay, 1000)),
                ("brake.enable_delay", ENABLE_DELAY, steps(brake.enable_delay, 1000)),
                ("brake.apply_current", BRAKE_APPLY_CURRENT, current(brake.apply_current)),
                ("brake.release_current", BRAKE_RELEASE_CURRENT, current(brake.release_current)),
            ]);
        }
        Ok(settings)
    }

    async fn apply_to_stepper(&self, settings: &[Setting]) -> Result<()> {
        self.require_stepper_for(settings)?;
        self.apply(settings).await
    }

    fn require_stepper_for(&self, settings: &[Setting]) -> Result<()> {
        match settings.iter().find(|setting| setting.2.is_some()) {
            Some((key, ..)) if !self.drive.is_stepper() => Err(self
                .drive
                .error(ErrorKind::Usage, format!("cannot take `{key}`, which is for the TMCM-3213"))
                .hint("set the drive's own object, with `ecatctl sdo write` or a start-up SDO")),
            _ => Ok(()),
        }
    }

    /// Writes all of `settings`, or else puts back those that it has changed.
    async fn apply(&self, settings: &[Setting]) -> Result<()> {
        let mut changed = Vec::new();
        for &(key, object, value) in settings {
            let Some(value) = value else { continue };
            match self.drive.update(object, value).await {
                Ok(old) => changed.extend(old.map(|old| (object, old))),
                Err(mut error) => {
                    error = error.detail(format_args!("while setting `{key}` of {}", self.drive));
                    for (object, old) in changed.into_iter().rev() {
                        if self.drive.write(object, old).await.is_err() {
                            let id = object.on(self.drive.channel);
                            error =
                                error.detail(format_args!("{id} could not be put back to {old}"));
                        }
                    }
                    return Err(error);
                }
            }
        }
        Ok(())
    }
}
