//! Writes the machine file's keys to a drive. Some drives store nothing, so this is done once after
//! every start, as an axis is first used; a value that is already right is not written again.

use super::{Axis, drive_limits::GivenLimits};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    devices::{
        cia402::{
            FeedForward,
            objects::{self, Object},
        },
        family::{Family, Key, Setting},
    },
    machine::{
        keys::{Form, KeyValue},
        units::{Acceleration, Current, Quantity, Speed, Torque},
    },
    wire::ObjectId,
};

/// Those of `settings` that have a value.
pub(super) fn given<const N: usize>(
    settings: [(&str, Object, Option<i64>); N],
) -> impl Iterator<Item = Setting<'_>> {
    settings.into_iter().filter_map(|(key, object, value)| Some((key, object, value?)))
}

impl Axis {
    /// Gives the drive what decides the meaning of its positions, and makes sure of its zero.
    pub async fn set_up_measuring(&self) -> Result<()> {
        if !self.measures.get() {
            self.apply(&self.measuring_settings()?).await?;
            self.meaning.take();
            self.drive.has_encoder.take();
            self.measures.set(true);
        }
        self.find_zero().await
    }

    fn measuring_settings(&self) -> Result<Vec<Setting<'_>>> {
        let mut settings = self.family_settings(true)?;
        settings.extend(self.drive.family.driver.implied_settings(&self.config));
        Ok(settings)
    }

    /// Those that are written before it is first enabled.
    async fn moving_settings(&self, limits: GivenLimits) -> Result<Vec<Setting<'_>>> {
        let (config, drive) = (&self.config, &self.drive);
        let mut settings = Vec::from_iter(self.switch_setting().await?);
        settings.extend(self.family_settings(false)?);
        let quick_stop =
            config.quick_stop_deceleration.map(|rate| drive.rate_value(self.magnitude(rate)?, 2));
        let by_master = config.homing.offset_by_master
            || config.homing.method.is_some_and(|it| it.toward_stop().is_some());
        let mut offset = self.value(config.homing.offset)?.map(|offset| offset * drive.sign());
        if offset.is_some() && (by_master || !drive.has(objects::HOMING_METHOD).await?) {
            offset = None;
        }
        settings.extend(given([
            ("quick_stop_deceleration", objects::QUICK_STOP_DECELERATION, quick_stop.transpose()?),
            (
                "following_error",
                objects::FOLLOWING_ERROR_WINDOW,
                self.value(config.following_error)?,
            ),
            ("max_torque", objects::MAX_TORQUE, config.max_torque.map(Torque::thousandths)),
            ("homing.offset", objects::HOME_OFFSET, offset),
        ]));
        settings.extend(self.limit_settings(limits, offset).await?);
        Ok(settings)
    }

    /// Each key of the machine file that sets an object, and the value that it gives it, unless that
    /// is one of each motion's own. Nothing is written.
    pub async fn settings_in_file(&self) -> Result<Vec<(String, ObjectId, Option<i64>)>> {
        if self.meaning.get().is_none() {
            self.drive.learn_units(&self.config).await?;
        }
        let mut settings = self.measuring_settings()?;
        settings.extend(self.moving_settings(self.limits_to_give().await?).await?);
        let of_motions = self.motion_settings().map(|(key, object, _)| (key, object, None));
        let all = settings
            .into_iter()
            .map(|(key, object, value)| (key, object, Some(value)))
            .chain(of_motions);
        all.map(|(key, object, value)| Ok((key.into(), self.drive.id(object)?, value))).collect()
    }

    /// The settings that each motion writes for itself, as far as the machine file has them. Each has
    /// the value that it gets unless a command gives another, if the drive's units tell that.
    pub fn motion_settings(&self) -> impl Iterator<Item = (&'static str, Object, Option<i64>)> {
        let (config, homing, drive) = (&self.config, &self.config.homing, &self.drive);
        let speed = |given: Speed| drive.rate_value(self.magnitude(given).ok()?, 1).ok();
        let rate = |given: Acceleration| drive.rate_value(self.magnitude(given).ok()?, 2).ok();
        // The master mirrors the method of a reversed axis, and works those above 34 itself.
        let method = homing
            .method
            .map(|it| ((1..=34).contains(&it.0) && !config.reversed).then_some(it.0.into()));
        let [deceleration, homing_rate] =
            [config.deceleration, homing.acceleration].map(|own| own.or(config.acceleration));
        let all = [
            ("speed", objects::PROFILE_VELOCITY, config.speed.map(speed)),
            ("acceleration", objects::ACCELERATION, config.acceleration.map(rate)),
            ("deceleration", objects::DECELERATION, deceleration.map(rate)),
            ("homing.method", objects::HOMING_METHOD, method),
            ("homing.speed", objects::HOMING_SPEED, homing.speed.map(speed)),
            ("homing.slow_speed", objects::HOMING_SLOW_SPEED, homing.slow_speed.map(speed)),
            ("homing.acceleration", objects::HOMING_ACCELERATION, homing_rate.map(rate)),
        ];
        all.into_iter().filter_map(|(key, object, value)| Some((key, object, value?)))
    }

    /// Gives the drive all its settings, and refuses an axis that is not fit to be enabled.
    pub async fn set_up(&self, run_current: Option<Current>, call: &RingCall) -> Result<()> {
        self.drive.end_loans().await?;
        self.set_up_measuring().await?;
        self.check_brake()?;
        self.check_zero_offset()?;
        self.notice_slip().await?;
        let (is_first, family) = (!self.is_set_up.get(), &self.drive.family);
        if is_first {
            let limits = self.limits_to_give().await?;
            self.apply(&self.moving_settings(limits).await?).await?;
            self.limits_given.set(Some(limits));
        }
        self.set_limits().await?;
        self.drive.check_torque_limit()?;
        self.drive.feed_forward.set(self.feed_forward()?);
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

    fn feed_forward(&self) -> Result<FeedForward> {
        let (wanted, drive) = (self.config.feed_forward, &self.drive);
        let needed = [
            (wanted.velocity, objects::VELOCITY_OFFSET),
            (wanted.rated_acceleration.is_some(), objects::TORQUE_OFFSET),
        ];
        if let Some((_, object)) =
            needed.into_iter().find(|&(is_wanted, it)| is_wanted && drive.output(it).is_none())
        {
            let what =
                format!("cannot have `feed_forward`: {} is not mapped", object.on(drive.channel));
            return Err(drive.error(ErrorKind::Refused, what).hint("map it in the machine file"));
        }
        Ok(FeedForward {
            velocity: if wanted.velocity { 1.0 / drive.unit(1)? } else { 0.0 },
            torque: wanted
                .rated_acceleration
                .map_or(Ok(0.0), |rated| self.magnitude(rated).map(|it| 1e3 / it))?,
        })
    }

    fn check_zero_offset(&self) -> Result<()> {
        if self.config.zero_offset.is_none()
            || !self.drive.is_open_loop()
            || self.config.encoder.is_some()
        {
            return Ok(());
        }
        let error = self
            .drive
            .error(ErrorKind::Usage, "counts steps from power-on, so it cannot take `zero_offset`");
        Err(error.hint(format!(
            "name its absolute encoder with `encoder` {}, or home it",
            self.section()
        )))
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
        given.map(|quantity| self.counts(quantity)).transpose()
    }

    /// The drive's setting of its switches, with the bits that the file speaks of replaced.
    async fn switch_setting(&self) -> Result<Option<Setting<'static>>> {
        let (config, driver) = (&self.config.as_wired(), self.drive.family.driver);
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
            KeyValue::Position(position) => self.counts(position)?,
            KeyValue::Speed(speed) => self.drive.rate_value(self.counts(speed)? as f64, 1)?,
            KeyValue::Acceleration(acceleration) => {
                self.drive.rate_value(self.counts(acceleration)? as f64, 2)?
            }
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
    pub(super) async fn apply(&self, settings: &[Setting<'_>]) -> Result<()> {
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
