//! Writes the machine file's keys to a drive. Some drives store nothing, so this is done at every
//! start; a value that is already right is not written again.

use super::Axis;
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::{
        cia402::objects::{self, Object},
        family::{Family, Key, Setting},
    },
    machine::{
        keys::{Form, KeyValue},
        units::{Current, Quantity, Scale},
    },
};

/// Those of `settings` that have a value.
fn given<const N: usize>(
    settings: [(&str, Object, Option<i64>); N],
) -> impl Iterator<Item = Setting<'_>> {
    settings.into_iter().filter_map(|(key, object, value)| Some((key, object, value?)))
}

impl Axis {
    /// Gives the drive what decides the meaning of its positions.
    pub async fn set_up_measuring(&self) -> Result<()> {
        if self.measures.get() {
            return Ok(());
        }
        let mut settings = self.family_settings(true)?;
        settings.extend(self.drive.family.driver.implied_settings(&self.config));
        self.apply(&settings).await?;
        if let Some((microsteps, full_steps)) = self.drive.step_sizes().await? {
            let counts_per_rev = Some(microsteps as f64 * full_steps as f64).filter(|&n| n > 0.0);
            self.scale.set(Scale { counts_per_rev, ..self.scale.get() });
        }
        self.measures.set(true);
        Ok(())
    }

    /// Gives the drive all its settings, and refuses an axis that is not fit to be enabled.
    pub async fn set_up(&self, run_current: Option<Current>, call: &RingCall) -> Result<()> {
        self.set_up_measuring().await?;
        self.check_brake()?;
        self.drive.check_torque_limit()?;
        let (is_first, family) = (!self.is_set_up.get(), &self.drive.family);
        if is_first {
            let mut settings = Vec::from_iter(self.switch_setting().await?);
            settings.extend(self.family_settings(false)?);
            let (config, offset) = (&self.config, self.value(self.config.homing.offset)?);
            let quick_stop = self.value(config.quick_stop_deceleration)?;
            settings.extend(given([
                ("quick_stop_deceleration", objects::QUICK_STOP_DECELERATION, quick_stop),
                (
                    "following_error",
                    objects::FOLLOWING_ERROR_WINDOW,
                    self.value(config.following_error)?,
                ),
                ("homing.offset", objects::HOME_OFFSET, offset),
            ]));
            settings.extend(self.limit_settings(offset).await?);
            self.apply(&settings).await?;
        }
        self.set_run_current(run_current).await?;
        if is_first
            && let Some((key, factory)) = family.key("current").zip(family.factory_current.as_ref())
            && run_current.is_none()
            && !self.config.family_keys.contains_key(&key.name)
            && self.drive.read(key.object()).await? == factory.value
        {
            call.warn(format!(
                "{} runs at the factory current, {}; set it with --current, or `current` {}",
                self.drive,
                factory.warning,
                self.section()
            ));
        }
        self.is_set_up.set(true);
        self.drive.warn_of_switches().await
    }

    /// A current that is `given` with a command lasts until the axis has been switched off.
    async fn set_run_current(&self, given: Option<Current>) -> Result<()> {
        let Some(key) = self.drive.family.run_current() else {
            let refusal = |_| Err(self.foreign("--current", |it| it.run_current().is_some()));
            return given.map_or(Ok(()), refusal);
        };
        let usual = self.usual_current.get();
        if given.is_some() && usual.is_none() {
            self.usual_current.set(Some(self.drive.read(key.object()).await?));
        }
        let restored = usual.filter(|_| given.is_none() && !self.drive.is_enabled());
        if let Some(wanted) = given.map(|current| key.of_current(current)).or(restored) {
            self.apply(&[("--current", key.object(), wanted)]).await?;
        }
        self.usual_current.update(|usual| usual.filter(|_| restored.is_none()));
        Ok(())
    }

    /// Gives the drive the soft limits too.
    pub(super) async fn set_limits(&self) -> Result<()> {
        self.apply(&self.limit_settings(None).await?).await
    }

    /// The drive subtracts its home offset from its limits: `offset`, or else the one that it has.
    async fn limit_settings(&self, offset: Option<i64>) -> Result<Vec<Setting<'static>>> {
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
        Ok(Vec::from_iter(given([
            ("min_position", objects::MIN_POSITION, min.map(|limit| limit + offset)),
            ("max_position", objects::MAX_POSITION, max.map(|limit| limit + offset)),
        ])))
    }

    fn check_brake(&self) -> Result<()> {
        if !self.config.vertical {
            return Ok(());
        }
        // A drive that feeds the brake leaves it alone while all its currents are zero.
        let family = &self.drive.family;
        let is_current = |key: &&Key| key.name.starts_with("brake.") && key.form == Form::Current;
        let currents = Vec::from_iter(family.keys.iter().filter(is_current));
        let is_set = |key: &&Key| self.value_of(key).is_ok_and(|value| value > Some(0));
        let is_fed = currents.is_empty() || currents.iter().any(is_set);
        if is_fed
            && self
                .config
                .brake
                .as_ref()
                .is_some_and(|it| !it.apply_delay.unwrap_or_default().is_zero())
        {
            return Ok(());
        }
        let example =
            currents.last().map(|key| format!("{} = \"100%\", ", &key.name["brake.".len()..]));
        let example = example.unwrap_or_default();
        Err(self
            .drive
            .error(ErrorKind::Refused, "is vertical, and its brake is not set up")
            .hint(format!("put brake = {{ {example}apply_delay = \"100ms\" }} {}", self.section())))
    }

    fn value<const ORDER: usize>(&self, given: Option<Quantity<ORDER>>) -> Result<Option<i64>> {
        given.map(|quantity| self.counts(quantity).map(i64::from)).transpose()
    }

    /// The drive's setting of its switches, with the bits that the file speaks of replaced.
    async fn switch_setting(&self) -> Result<Option<Setting<'static>>> {
        let (config, driver) = (&self.config, self.drive.family.driver);
        let is_given = config.limit_switches.is_some() || config.inverted_switches.is_some();
        let Some(object) = driver.switch_object().filter(|_| is_given) else { return Ok(None) };
        Ok(Some((
            "limit_switches",
            object,
            driver.switch_value(self.drive.read(object).await?, config),
        )))
    }

    /// The keys of its family that the machine file gives: those that are for `measuring`, or else
    /// the others.
    fn family_settings(&self, measuring: bool) -> Result<Vec<Setting<'_>>> {
        let family = &self.drive.family;
        // A drive without the keys of a brake works it by settings of its own.
        let names = self.config.family_keys.keys().filter(|name| !name.starts_with("brake."));
        for name in names.filter(|name| family.key(name).is_none()) {
            let has_it =
                |other: &Family| other.key(name).is_some_and(|it| it.measures == measuring);
            if self.families.any(has_it) {
                return Err(self.foreign(name, has_it));
            }
        }
        let mut settings = Vec::new();
        for key in family.keys.iter().filter(|key| key.measures == measuring) {
            settings.extend(self.value_of(key)?.map(|value| (&*key.name, key.object(), value)));
        }
        Ok(settings)
    }

    /// What the machine file wants in the object of `key`.
    fn value_of(&self, key: &Key) -> Result<Option<i64>> {
        let Some(typed) = self.config.family_keys.get(&key.name) else { return Ok(None) };
        let value = key
            .syntax()
            .read(typed)
            .map_err(|it| it.detail(format_args!("this is `{}` {}", key.name, self.section())))?;
        Ok(Some(match value {
            KeyValue::Number(number) => number,
            KeyValue::Current(current) => key.of_current(current),
            KeyValue::Position(position) => self.counts(position)?.into(),
            KeyValue::Speed(speed) => self.counts(speed)?.into(),
            KeyValue::Acceleration(acceleration) => self.counts(acceleration)?.into(),
            KeyValue::Time(time) => key.of_time(time),
        }))
    }

    /// The error for a key that belongs to the families which `have_it`.
    fn foreign(&self, key: &str, have_it: impl Fn(&Family) -> bool) -> Error {
        let what =
            format!("cannot take `{key}`, which is for the {}", self.families.names(have_it));
        self.drive.error(ErrorKind::Usage, what).hint(
            "set the drive's own object, with `ecatctl sdo write`, a start-up SDO or a family file",
        )
    }

    /// Writes all of `settings`, or else puts back those that it has changed.
    async fn apply(&self, settings: &[Setting<'_>]) -> Result<()> {
        let mut changed = Vec::new();
        for &(key, object, value) in settings {
            match self.drive.update(object, value).await {
                Ok(old) => changed.extend(old.map(|old| (object, old))),
                Err(mut error) => {
                    error = error.detail(format_args!("while setting `{key}` of {}", self.drive));
                    for (object, old) in changed.into_iter().rev() {
                        if self.drive.write(object, old).await.is_err() {
                            let id = self.drive.id(object)?;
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
