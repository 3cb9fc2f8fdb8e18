//! The board file: a board's design in plain words.

mod format;
mod settings;
pub(super) mod units;
mod write;

use std::{collections::BTreeSet, fmt::Display, ops::RangeInclusive, str::FromStr};

use toml::Spanned;

use self::format::{File, Number, Text};
pub(crate) use self::write::write;
use super::{
    Config, Design, Label, Pin, Register, Regulator, Signal, Trigger,
    config::{FULL_WORDS, HighVoltage, RAM, WORDS},
    rules::{BUFFERS, WATCHDOG},
};
use crate::{
    Error, Result, files,
    wire::{Identity, text::printable},
};

pub(crate) const USUAL_EEPROM_SIZE: usize = 2048;

/// The registers that a signal on a pin needs, and so maps.
pub(super) fn registers_for(signal: Signal) -> Vec<Register> {
    use Register as R;
    match signal {
        Signal::Encoder { .. } => {
            vec![R::ENC_MODE, R::ENC_STATUS, R::X_ENC, R::ENC_CONST, R::ENC_LATCH]
        }
        Signal::SpiClock => {
            vec![
                R::SPI_RX_DATA,
                R::SPI_TX_DATA,
                R::SPI_CONF,
                R::SPI_STATUS,
                R::SPI_LENGTH,
                R::SPI_TIME,
            ]
        }
        Signal::I2cClock => vec![
            R::I2C_TIMEBASE,
            R::I2C_CONTROL,
            R::I2C_STATUS,
            R::I2C_ADDRESS,
            R::I2C_DATA_R,
            R::I2C_DATA_W,
        ],
        Signal::Step { channel, .. } => {
            let own = [R::SD_CH0_STEPRATE, R::SD_CH0_STEPCOUNT].map(|it| it.of_channel(channel));
            [&own[..], &[R::SD_STEPLENGTH, R::SD_DELAY, R::SD_CFG]].concat()
        }
        Signal::PwmHigh(channel) | Signal::PwmLow(channel) => {
            vec![R::PWM_CFG, R::PWM1.of_channel(channel)]
        }
        Signal::PwmPulse(_) => vec![R::PWM_CFG, R::PWM_PULSE_B_PULSE_A, R::PWM_PULSE_LENGTH],
        Signal::Input(_) => vec![R::GPI],
        Signal::Output(_) => vec![R::GPO, R::GPIO_CONFIG],
        Signal::Dac => vec![R::DAC_VAL],
        _ => Vec::new(),
    }
}

/// What to add to a board file to have `register` mapped.
pub(super) fn line_for(register: Register) -> String {
    match register {
        Register::HV_ANA_STATUS => "`status = true` under [high_voltage]".into(),
        Register::MFCIO_IRQ_CFG | Register::MFCIO_IRQ_FLAGS => {
            "`enabled = true` under [emergency]".into()
        }
        Register::X_ENC_WRITE => "`X_ENC_WRITE = \"never\"` under [registers]".into(),
        _ if WATCHDOG.contains(&register) => "`time = \"100ms\"` under [watchdog]".into(),
        _ => format!("`{register} = \"end-of-frame\"` under [registers]"),
    }
}

/// The file's text, for errors that name a line.
struct Source<'a> {
    text: &'a str,
    name: &'a str,
}

impl Source<'_> {
    fn error<T>(&self, at: &Spanned<T>, what: impl Display) -> Error {
        let line = files::line_at(self.text, at.span().start);
        let source = self.text.lines().nth(line - 1).unwrap_or_default().trim();
        Error::file(format!("{}:{line}: {what}", self.name)).detail(printable(source))
    }

    fn parse<T: FromStr<Err = String>>(&self, typed: &Text) -> Result<T> {
        typed.get_ref().parse().map_err(|what| self.error(typed, what))
    }

    fn register(&self, typed: &Text) -> Result<Register> {
        (typed.get_ref().parse())
            .map_err(|error: Error| Error { hint: error.hint, ..self.error(typed, error.message) })
    }

    fn within(&self, number: &Number, range: RangeInclusive<usize>) -> Result<usize> {
        usize::try_from(*number.get_ref()).ok().filter(|it| range.contains(it)).ok_or_else(|| {
            self.error(number, format_args!("the chip takes {} to {}", range.start(), range.end()))
        })
    }

    fn label(&self, file: &File) -> Result<Label> {
        let name = file.name.get_ref().trim();
        if !(1..=255).contains(&name.len()) || printable(name) != name {
            return Err(self.error(&file.name, "the name must be one line of 1 to 255 bytes"));
        }
        let eeprom_size = match &file.eeprom_size {
            Some(size) if size.get_ref().count_ones() != 1 => {
                return Err(self.error(size, "an EEPROM's size in bytes is a power of two"));
            }
            Some(size) => self.within(size, 128..=crate::sii::MAX_CHIP_LEN)?,
            None => USUAL_EEPROM_SIZE,
        };
        let File { vendor_id, product_code, revision, .. } = *file;
        let identity = Identity { vendor_id, product_code, revision, serial: 0 };
        Ok(Label { name: name.into(), vendor_name: printable(&file.vendor), identity, eeprom_size })
    }

    fn pins(&self, file: &File) -> Result<[Signal; 24]> {
        let mut pins = [None; 24];
        for (key, value) in &file.pins {
            let pin: Pin = self.parse(key)?;
            if let Some(other) = pins[pin.index()].replace(self.parse(value)?) {
                return Err(self.error(key, format_args!("{pin} already carries {other}")));
            }
        }
        Ok(pins.map(|signal| signal.unwrap_or(Signal::Unused)))
    }

    fn high_voltage(&self, section: &format::HighVoltage) -> Result<HighVoltage> {
        let mask = |pins: &[Text], bit: fn(Pin) -> u8| {
            pins.iter().try_fold(0, |mask, typed| match bit(self.parse(typed)?) {
                0 => Err(self.error(typed, "only hv0 to hv7 have this option")),
                bit => Ok(mask | bit),
            })
        };
        let pair =
            |pin| Pin::PAIRS.iter().position(|&(a, b)| pin == a || pin == b).map_or(0, |n| 1 << n);
        Ok(HighVoltage {
            slow: mask(&section.slow, Pin::high_voltage_bit)?,
            weak_high: mask(&section.weak_high, Pin::high_voltage_bit)?,
            weak_low: mask(&section.weak_low, Pin::high_voltage_bit)?,
            differential: mask(&section.differential, pair)?,
        })
    }

    fn regulator(&self, section: &format::Regulator, can_be_off: bool) -> Result<Regulator> {
        let choice = |typed: &Option<Text>, choices: [u32; 4], unit: &str| {
            let Some(typed) = typed else { return Ok(0) };
            let value = match unit {
                "%" => {
                    typed.get_ref().trim().strip_suffix('%').and_then(|it| it.trim().parse().ok())
                }
                _ => units::parse_frequency(typed.get_ref()).ok().map(|hertz| hertz / 1e3),
            };
            let code = choices.iter().position(|it| Some(f64::from(*it)) == value);
            code.map(|code| code as u8).ok_or_else(|| {
                let choices = choices.map(|it| format!("{it}{unit}")).join(", ");
                self.error(typed, format_args!("the chip takes one of {choices}"))
            })
        };
        let mut byte = choice(&section.frequency, Regulator::KILOHERTZ, "kHz")?
            | choice(&section.gain, Regulator::PERCENT, "%")? << 2
            | choice(&section.damping, Regulator::PERCENT, "%")? << 4;
        if section.overcurrent_protection == Some(false) {
            byte |= Regulator::UNPROTECTED;
        }
        match section.enabled.as_ref().filter(|enabled| !enabled.get_ref()) {
            Some(off) if !can_be_off => {
                Err(self.error(off, "only the adjustable regulator can be off"))
            }
            Some(_) => Ok(Regulator(byte | Regulator::DISABLED)),
            None => Ok(Regulator(byte)),
        }
    }

    /// Maps what the pins and the sections need, then applies `[registers]`.
    fn map_registers(&self, file: &File, config: &mut Config) -> Result<()> {
        let mut implied: Vec<_> = config.pins.into_iter().flat_map(registers_for).collect();
        if file.watchdog.is_some() {
            implied.extend(WATCHDOG);
        }
        if file.emergency.as_ref().is_some_and(|section| section.enabled) {
            implied.extend([Register::MFCIO_IRQ_CFG, Register::MFCIO_IRQ_FLAGS]);
        }
        if file.high_voltage.as_ref().is_some_and(|section| section.status) {
            implied.push(Register::HV_ANA_STATUS);
        }
        config.mapped.extend(implied.into_iter().map(|it| (it, Trigger::END_OF_FRAME)));
        for (register, typed) in self.by_register(&file.registers)? {
            match Trigger::named(typed.get_ref()) {
                Some(trigger) => _ = config.mapped.insert(register, trigger),
                None if typed.get_ref() == "off" => _ = config.mapped.remove(&register),
                None => {
                    let hint = format!("give off, or one of {}", Trigger::NAMES.join(", "));
                    return Err(self.error(typed, "this is no trigger").hint(hint));
                }
            }
        }
        Ok(())
    }

    /// A table whose keys are registers, each at most once.
    fn by_register<'t, T>(
        &self,
        table: impl IntoIterator<Item = (&'t Text, &'t T)>,
    ) -> Result<Vec<(Register, &'t T)>> {
        let mut seen = BTreeSet::new();
        let entry = |(key, value)| match self.register(key)? {
            register if seen.insert(register) => Ok((register, value)),
            register => Err(self.error(key, format_args!("{register} is given twice"))),
        };
        table.into_iter().map(entry).collect()
    }

    fn config(&self, file: &File) -> Result<Config> {
        let words = file.memory.category_words.as_ref().map(|words| self.within(words, WORDS));
        let high_voltage = file.high_voltage.as_ref().map(|section| self.high_voltage(section));
        let mut config = Config {
            pins: self.pins(file)?,
            high_voltage: high_voltage.transpose()?.unwrap_or_default(),
            regulators: [
                self.regulator(&file.regulator.fixed, false)?,
                self.regulator(&file.regulator.adjustable, true)?,
            ],
            outputs_start: file.memory.outputs.unwrap_or(RAM.start as u16),
            words: words.transpose()?.unwrap_or(FULL_WORDS),
            ..Config::parse(&[])
        };
        self.map_registers(file, &mut config)?;
        let outputs = config.memory(true);
        let behind = (outputs.start + BUFFERS * outputs.len().max(1)).next_multiple_of(0x100);
        let free = if behind < RAM.end { behind } else { RAM.start };
        config.inputs_start = file.memory.inputs.unwrap_or(free as u16);
        Ok(config)
    }
}

/// Reads a board file, and refuses a design with [problems](Design::problems).
pub(crate) fn parse(text: &str, name: &str) -> Result<(Label, Design)> {
    let (file, source) = (files::parse_toml::<File>(text, name)?, Source { text, name });
    let label = source.label(&file)?;
    let mut design = Design::with_defaults(source.config(&file)?);
    source.choose_start_values(&file, &mut design)?;
    match design.problems().split_first() {
        None => Ok((label, design)),
        Some((first, rest)) => {
            Err(rest.iter().fold(Error::file(format!("{name}: {first}")), Error::detail))
        }
    }
}
