//! `machine.toml`: what a user writes down about one machine.

pub(crate) mod axis;
pub(crate) mod copy;
pub(crate) mod device;
pub(crate) mod encoder;
pub(crate) mod eoe;
mod expected;
mod id;
pub(crate) mod io;
pub(crate) mod keys;
pub(crate) mod mapping;
pub(crate) mod relations;
pub(crate) mod scale;
mod soe;
pub(crate) mod startup;
pub(crate) mod teach;
pub(crate) mod units;

use std::{collections::BTreeMap, path::Path, time::Duration};

use serde::Deserialize;
use toml::Spanned;

use self::{
    axis::AxisConfig,
    copy::CopyConfig,
    device::{DeviceConfig, DeviceTable},
    encoder::EncoderConfig,
    io::{IoConfig, IoTable},
    keys::{Extraction, KeySyntax},
    relations::NamedPosition,
    units::Distance,
};
use crate::{Error, Result, files, wire::text};

/// The version of the format that this program reads and writes.
pub(crate) const VERSION: u32 = 1;

/// The content of a machine file. The default is a machine about which nothing is written down.
#[derive(Debug, Clone, Default)]
pub(crate) struct Machine {
    /// What to call the file in messages; `None` if there is no file.
    pub(crate) file_name: Option<String>,
    /// As it was read.
    pub(crate) text: String,
    pub(crate) interface: Option<String>,
    pub(crate) redundant_interface: Option<String>,
    pub(crate) cycle: Option<Duration>,
    pub(crate) watchdog: Option<Duration>,
    /// The run of bad cycles that latches a fault: its count, and its length in time.
    pub(crate) fault_cycles: Option<u32>,
    pub(crate) fault_time: Option<Duration>,
    /// The ring that is expected, in order; empty if any ring will do.
    pub(crate) devices: Vec<DeviceConfig>,
    /// By their numbers.
    pub(crate) axes: BTreeMap<usize, AxisConfig>,
    /// The encoders on boards and terminals, by name.
    pub(crate) encoders: BTreeMap<String, EncoderConfig>,
    /// By their names in lower case.
    pub(crate) positions: BTreeMap<String, NamedPosition>,
    /// The named signals, by their names in lower case.
    pub(crate) io: BTreeMap<String, IoConfig>,
    pub(crate) copies: Vec<CopyConfig>,
    /// It describes each board of a panel, by its first device, and expects no particular ring.
    is_for_each_board: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: u32,
    interface: Option<String>,
    redundant_interface: Option<String>,
    #[serde(deserialize_with = "units::time")]
    cycle: Option<Duration>,
    #[serde(deserialize_with = "units::time")]
    watchdog: Option<Duration>,
    fault_cycles: Option<std::num::NonZero<u32>>,
    #[serde(deserialize_with = "units::time")]
    fault_time: Option<Duration>,
    device: Vec<DeviceTable>,
    copy: Vec<Spanned<CopyConfig>>,
    axis: BTreeMap<Spanned<String>, AxisConfig>,
    encoder: BTreeMap<Spanned<String>, EncoderConfig>,
    position: BTreeMap<Spanned<String>, BTreeMap<String, Distance>>,
    io: BTreeMap<Spanned<String>, IoTable>,
}

impl Machine {
    /// Reads a machine file, whose axes may have the drive families' `keys`.
    pub fn load(path: &Path, keys: &[KeySyntax<'_>]) -> Result<Self> {
        let mut machine = Self::parse(&files::read_text(path)?, &path.display().to_string(), keys)?;
        for firmware in machine.encoders.values_mut().flat_map(|it| &mut it.firmware) {
            *firmware = path.with_file_name(&firmware);
        }
        Ok(machine)
    }

    /// Reads the text of a machine file. Errors name `file_name` and the line.
    pub fn parse(text: &str, file_name: &str, keys: &[KeySyntax<'_>]) -> Result<Self> {
        files::require_version(text, file_name, VERSION)?;
        let mut family_keys = BTreeMap::new();
        let file: File = files::parse_part(text, file_name, |document| {
            Extraction { text, file_name, keys }.run(document).map(|found| family_keys = found)
        })?;
        let line_at = files::line_finder(text);
        let devices = file.device.into_iter().map(|table| table.interpret(file_name, &line_at));
        let devices = devices.collect::<Result<_, _>>().map_err(|(at, mistake)| {
            Error::file(format!("{file_name}:{}: {mistake}", line_at(at)))
        })?;
        let mut machine = Self {
            file_name: Some(file_name.to_owned()),
            text: text.into(),
            interface: file.interface,
            redundant_interface: file.redundant_interface,
            cycle: file.cycle,
            watchdog: file.watchdog,
            fault_cycles: file.fault_cycles.map(u32::from),
            fault_time: file.fault_time,
            devices,
            axes: BTreeMap::new(),
            encoders: BTreeMap::new(),
            positions: BTreeMap::new(),
            io: BTreeMap::new(),
            copies: Vec::from_iter(file.copy.into_iter().map(|table| CopyConfig {
                line: line_at(table.span().start),
                ..table.into_inner()
            })),
            is_for_each_board: false,
        };
        machine.check_seating()?;
        let located = |table: &str, key: &Spanned<String>, mistake: String| {
            let line = line_at(key.span().start);
            let key = text::printable(key.get_ref());
            Error::file(format!("{file_name}:{line}: in [{table}.{key}], {mistake}"))
        };
        for (key, config) in file.encoder {
            machine
                .add_encoder(key.get_ref(), config)
                .map_err(|it| located("encoder", &key, it))?;
        }
        let mut numbers = Vec::new();
        for (key, mut config) in file.axis {
            config.family_keys = family_keys.remove(key.get_ref()).unwrap_or_default();
            let number = machine.add_axis(key.get_ref(), config);
            numbers.push((number.map_err(|it| located("axis", &key, it))?, key));
        }
        for (number, key) in numbers {
            machine.check_gantry(number).map_err(|it| located("axis", &key, it))?;
        }
        for (key, table) in file.position {
            machine
                .add_position(key.get_ref(), table)
                .map_err(|it| located("position", &key, it))?;
        }
        for (key, table) in file.io {
            machine.add_io(key.get_ref(), table).map_err(|it| located("io", &key, it))?;
        }
        Ok(machine)
    }

    fn add_axis(&mut self, key: &str, config: AxisConfig) -> Result<usize, String> {
        let number = key.parse::<usize>().map_err(|_| {
            "the heading needs the axis's number along the ring, as in [axis.0]; \
             its name goes below, as name = \"x\""
        })?;
        if let Some((key, rule)) = config.mistake() {
            return Err(format!("`{key}` must be {rule}"));
        }
        if let Some(other) = config.name.as_deref().and_then(|name| self.axis_named(name)) {
            return Err(format!("the name is already that of axis {other}"));
        }
        self.check_encoder_of(&config)?;
        match self.axes.insert(number, config) {
            Some(_) => Err(format!("axis {number} is described a second time")),
            None => Ok(number),
        }
    }

    /// The number of the axis that `typed` names, by its name or by that number.
    pub(crate) fn axis_number(&self, typed: &str) -> Option<usize> {
        self.axis_named(typed).or(typed.parse().ok())
    }

    /// The number of the axis with this name, in any letter case.
    pub(crate) fn axis_named(&self, name: &str) -> Option<usize> {
        let name = name.to_lowercase();
        let is_it =
            |axis: &AxisConfig| axis.name.as_ref().is_some_and(|n| n.to_lowercase() == name);
        self.axes.iter().find(|(_, axis)| is_it(axis)).map(|(&number, _)| number)
    }
}

#[cfg(test)]
mod tests {
    use super::{axis::LimitSwitches, keys::Form, *};

    fn parse(text: &str) -> Result<Machine> {
        let key = |name, form| KeySyntax { name, form, range: 0..=256 };
        let keys = [
            key("current", Form::Current),
            key("gain.speed", Form::Number),
            key("brake.boost", Form::Exponent),
        ];
        Machine::parse(text, "m.toml", &keys)
    }

    fn error(text: &str) -> String {
        parse(text).unwrap_err().to_string()
    }

    #[test]
    fn a_file_gives_its_values() {
        let text = "version = 1\ninterface = \"eth1\"\ncycle = \"250us\"\n\
            [axis.2]\nname = \"Z\"\nspeed = 51200\ncurrent = \"40%\"\nlimit_switches = \"none\"\n\
            homing.method = \"negative-limit\"";
        let machine = parse(text).unwrap();
        assert_eq!(machine.interface.as_deref(), Some("eth1"));
        assert_eq!(machine.cycle, Some(Duration::from_micros(250)));
        assert_eq!(machine.axis_named("z"), Some(2));
        let axis = &machine.axes[&2];
        assert_eq!((axis.speed, axis.acceleration), (Some(51200.into()), None));
        assert_eq!(axis.family_keys["current"], "40%".into());
        assert_eq!(axis.limit_switches, Some(LimitSwitches::None));
        assert_eq!(axis.homing.method.map(|method| method.0), Some(17));
    }

    #[test]
    fn mistakes_are_named_with_their_line() {
        for (text, start) in [
            ("version = 2\nnew = 1", "m.toml has format version 2"),
            ("cycle = 1", "m.toml:1: `1` is not a time with its unit"),
            ("\n[axis.x]", "m.toml:2: in [axis.x], the heading needs"),
            ("[axis.0]\nsped = 1", "m.toml:2: unknown key `sped`"),
            ("[axis.0]\nspeed = 1.5", "m.toml:2: `1.5` is not a speed"),
            ("[axis.0]\nspeed = 0", "m.toml:1: in [axis.0], `speed` must be above zero"),
            ("[axis.0]\nname = \"1\"", "m.toml:1: in [axis.0], `name` must be one word"),
            ("axis.0.name = \"x\"\naxis.1.name = \"X\"", "m.toml:2: in [axis.1], the name is"),
            (
                "[axis.0]\ncurent = 1",
                "m.toml:2: unknown key `curent`\n  curent = 1\n  hint: did you mean `current`?",
            ),
            ("[axis.0]\ncurrent = 1\nCurrent = 2", "m.toml:2: unknown key `current`"),
            ("[axis.0]\ngain = 1", "m.toml:2: `gain` must be a table of keys"),
            (
                "[axis.0]\nGain.Speed = 300",
                "m.toml:2: `gain.speed` is 300, but must be from 0 to 256",
            ),
            ("[axis.0]\ngain.torque = 3", "m.toml:2: unknown key `torque`"),
            (
                "[axis.0]\nbrake.boost = 3",
                "m.toml:2: `brake.boost` must be a power of two from 1 to 256",
            ),
            ("[axis.1]\nfollows = 'y'", "m.toml:1: in [axis.1], `follows` names no axis"),
            ("[axis.1]\nfollows = 1", "m.toml:1: in [axis.1], an axis cannot follow itself"),
            ("axis.1.follows = 2\naxis.2.follows = 0", "m.toml:1: in [axis.1], `follows` names an"),
            ("[axis.1]\nmax_skew = 5", "m.toml:1: in [axis.1], `max_skew` needs `follows`"),
            ("[axis.0]\nchannel = 1", "m.toml:1: in [axis.0], `channel` must be given with"),
            (
                "[axis.0]\nmodulo = 9\nmin_position = 0",
                "m.toml:1: in [axis.0], `modulo` must be left",
            ),
            ("[axis.0]\ngear_ratio = '5:0'", "m.toml:2: `5:0` is not a gear ratio"),
            ("[axis.0]\nvelocity_unit = 'knots'", "m.toml:2: `knots` is not a speed"),
            ("[position.park]\nx = 1", "m.toml:1: in [position.park], there is no axis `x`"),
            ("[io.out3]\nentry = '1/in0'", "m.toml:1: in [io.out3], the name must be"),
            ("axis.0.name = 'x'\nio.X.entry = 'in0'", "m.toml:2: in [io.X], the name is already"),
            ("[io.p]\nentry = 'ain0'\nraw = [0, 1]", "m.toml:1: in [io.p], `raw` and `range` go"),
            (
                "io.p = { entry = 'ain0', raw = [1, 1], range = [0, nan] }",
                "m.toml:1: in [io.p], `raw`",
            ),
            ("[axis.0]\n[axis.00]", "m.toml:2: in [axis.00], axis 0 is described a second"),
        ] {
            assert!(error(text).starts_with(start), "{}", error(text));
        }
    }
}
