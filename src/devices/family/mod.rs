//! Drive families: what sets one kind of drive apart from plain CiA 402.
//!
//! A family is a TOML file, built in or the user's, and perhaps a [`Driver`].

mod driver;
mod file;
mod key;
mod library;
mod object;
mod tmcm3213;

use self::file::FirmwareMinimums;
pub(crate) use self::{
    driver::{Driver, Setting},
    file::{BrakeTimer, Family, Fault, Firmware, Io},
    key::Key,
    library::Families,
    object::{AXIS_SPACING, MOST_AXES, Object, PROFILE},
};
use crate::{
    Error, Result,
    config::SyncChoice,
    files,
    machine::keys::Form,
    master::Device,
    wire::{Emergency, ObjectId, text::printable},
};

/// The version of the format that this program reads.
const VERSION: u32 = 1;

impl Family {
    pub fn parse(text: &str, file_name: &str) -> Result<Self> {
        let family: Self = files::parse_exact(text, file_name, VERSION)?;
        family.check().map_err(|it| Error::file(format!("{file_name}: {}", it.message)))?;
        Ok(family)
    }

    fn check(&self) -> Result<()> {
        let within = |key, value: Option<u8>, range| files::within(key, value.unwrap_or(1), range);
        within("axes", self.axes, 1..=MOST_AXES)?;
        within("moving_bit", self.status.moving_bit, 0..=15)?;
        within("axis_byte", self.diagnosis.axis_byte, 0..=4)?;
        for bits in self.io.iter().flat_map(|io| [io.inputs, io.outputs]).flatten() {
            within("first_bit + count", Some(bits.first_bit.saturating_add(bits.count)), 1..=32)?;
        }
        files::within("the number of flag_texts", self.diagnosis.flag_texts.len(), 0..=32)?;
        files::within("the number of keys", self.keys.len(), 0..=1000)?;
        let step = self.modes.interpolation_step.map_or(1000, |step| step.as_nanos());
        if ![1000, 10_000, 100_000, 1_000_000].contains(&step) {
            return Err(Error::file("`interpolation_step` is 1us, 10us, 100us or 1ms"));
        }
        for (rank, key) in self.keys.iter().enumerate() {
            let is_twice = self.keys[..rank].iter().any(|other| other.name == key.name);
            if let Some(mistake) = key.mistake().or(is_twice.then_some("stands twice")) {
                return Err(Error::file(format!("the key `{}` {mistake}", printable(&key.name))));
            }
        }
        let lacks = |name| self.key(name).is_none();
        if self.brake.timed_by == BrakeTimer::Drive && lacks("brake.release_delay") {
            return Err(Error::file(
                "a drive that times its brake needs the key `brake.release_delay`",
            ));
        }
        Ok(())
    }

    pub fn key(&self, name: &str) -> Option<&Key> {
        self.keys.iter().find(|key| key.name == name)
    }

    /// The key that `--current` sets.
    pub fn run_current(&self) -> Option<&Key> {
        self.key("current").filter(|key| key.form == Form::Current)
    }

    /// The keys for the microsteps in a full step and the full steps in a turn, on a stepper.
    pub fn step_keys(&self) -> Option<(&Key, &Key)> {
        self.key("microsteps").zip(self.key("full_steps")).filter(|_| self.open_loop)
    }

    /// The counterpart for `axis` of one of the maker's objects for the first, if that is known.
    pub fn spaced(&self, first: ObjectId, axis: u8) -> Option<ObjectId> {
        let range = self.spacing.iter().find(|it| (it.from..=it.to).contains(&first.index))?;
        let index = first.index.checked_add(range.step.checked_mul(axis.into())?)?;
        Some(ObjectId::new(index, first.subindex))
    }

    /// Whether the status word says that the motor is driven to turn; `None` if it cannot.
    pub fn is_moving(&self, status: u16) -> Option<bool> {
        self.status.moving_bit.map(|bit| status >> bit & 1 != 0)
    }

    /// What an error code means, with the `detail` that an emergency adds to it.
    pub fn fault(&self, code: u16, detail: Option<u8>) -> Option<&Fault> {
        let with = |detail| self.faults.iter().find(|it| (it.code, it.detail) == (code, detail));
        with(detail).or_else(|| with(None))
    }

    /// The axis that an emergency is about; `None` for all.
    pub fn axis_of(&self, emergency: &Emergency) -> Option<u8> {
        Some(emergency.data[usize::from(self.diagnosis.axis_byte?)]).filter(|&axis| axis != 255)
    }

    /// `None` if nothing depends on it. The EEPROM's revision does not follow an update, so it
    /// serves only where the device does not tell.
    pub async fn firmware_of(
        &self,
        device: &Device,
        can_be_asked: bool,
    ) -> Result<Option<Firmware>> {
        if self.firmware == FirmwareMinimums::default() {
            return Ok(None);
        }
        let told = match can_be_asked {
            true => device.read_optional(ObjectId::new(0x1018, 3)).await?,
            false => None,
        };
        Ok(Some(Firmware(told.unwrap_or(device.identity.revision))))
    }

    /// Settles a device's clock mode: what the family's names mean where it lists others, and that
    /// old firmware runs without sync signals unless the user asks for them.
    pub async fn choose_clock_mode(&self, device: &Device) -> Result<()> {
        let own = match self.firmware.sync {
            Some(_) => self.firmware_of(device, device.try_mailbox().await?).await?,
            None => None,
        };
        let choice = match (&device.wishes().sync, own.zip(self.firmware.sync)) {
            (SyncChoice::Named(name), _) => {
                let is_it = |other: &String| other.eq_ignore_ascii_case(name);
                match device.sources().dc_modes().iter().any(|mode| is_it(&mode.name)) {
                    false if self.clock.on.iter().any(is_it) => SyncChoice::On,
                    false if self.clock.off.iter().any(is_it) => SyncChoice::Off,
                    _ => return Ok(()),
                }
            }
            (SyncChoice::Default, Some((own, first))) if own < first => {
                device.warn(format_args!(
                    "has firmware {own} and so runs without distributed clocks; \
                     install {first} or later with `ecatctl firmware update`"
                ));
                SyncChoice::Off
            }
            _ => return Ok(()),
        };
        device.change_wishes(|wishes| wishes.sync = choice);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Identity;

    #[test]
    fn the_built_in_module_has_its_spacing_and_its_faults() {
        let families = Families::load(None).unwrap();
        let module =
            families.of(&Identity { vendor_id: 0x286, product_code: 3213, revision: 0, serial: 0 });
        let third = |index| module.spaced(ObjectId::new(index, 0), 2).map(|id| id.index);
        assert_eq!([0x2102, 0x2702, 0x2200].map(third), [Some(0x2502), Some(0x2702), None]);
        let text = |code, detail| module.fault(code, Some(detail)).map(|fault| &*fault.text.0);
        assert_eq!(
            (text(0xFF01, 4), text(0xFF01, 9)),
            (Some("the negative limit switch is active"), None)
        );
        let about =
            |motor| module.axis_of(&Emergency { code: 1, register: 1, data: [0, motor, 0, 0, 0] });
        assert_eq!([2, 255].map(about), [Some(2), None]);
    }

    #[test]
    fn a_family_that_cannot_be_meant_is_refused() {
        let key = |rest| format!("keys = [{{ object = '0x2000', {rest} }}]");
        for (lines, words) in [
            (key("name = 'speed', type = 'uint8'"), "`speed` has a name that every axis has"),
            (key("name = 'homing.x', type = 'uint8'"), "that every axis has"),
            (key("name = 'A b', type = 'uint8'"), "needs a name in lower case"),
            (key("name = 'a', type = 'bool'"), "f.toml:4: bool is no integer"),
            (key("name = 'a', type = 'uint8', form = 'time'"), "needs a `step`"),
            (key("name = 'brake.apply_delay', type = 'uint8'"), "must have form"),
            ("status.moving_bit = 16".into(), "`moving_bit` is 16"),
            ("io.inputs = { object = '0x2000', first_bit = 30, count = 255 }".into(), "to 32"),
            ("modes.interpolation_step = '2ms'".into(), "100us or 1ms"),
            ("brake.timed_by = 'drive'".into(), "needs the key `brake.release_delay`"),
            ("firmware.csp = '7'".into(), "a version such as"),
            ("driver = 'mine'".into(), "no driver `mine`"),
            ("open_lop = true".into(), "did you mean `open_loop`"),
        ] {
            let text = format!("version = 1\nname = 'F'\nproducts = []\n{lines}");
            let error = Family::parse(&text, "f.toml").unwrap_err().to_string();
            assert!(error.contains(words), "{error}");
        }
        for (text, words) in [("name = 'F'", "version = 1"), ("version = 2\nnew = 1", "version 2")]
        {
            assert!(Family::parse(text, "f.toml").unwrap_err().to_string().contains(words));
        }
    }
}
