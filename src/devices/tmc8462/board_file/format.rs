//! The keys of a board file.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;

/// A value that is checked after reading, and so keeps its place in the file.
pub(super) type Text = Spanned<String>;
pub(super) type Number = Spanned<i64>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct File {
    pub name: Text,
    #[serde(default)]
    pub vendor: String,
    pub vendor_id: u32,
    pub product_code: u32,
    #[serde(default)]
    pub revision: u32,
    pub eeprom_size: Option<Number>,
    #[serde(default)]
    pub pins: BTreeMap<Text, Text>,
    pub high_voltage: Option<HighVoltage>,
    #[serde(default)]
    pub regulator: Regulators,
    #[serde(default)]
    pub memory: Memory,
    pub encoder: Option<Encoder>,
    pub spi: Option<Spi>,
    pub i2c: Option<I2c>,
    pub step: Option<Step>,
    pub pwm: Option<Pwm>,
    pub gpio: Option<Gpio>,
    pub watchdog: Option<Watchdog>,
    pub emergency: Option<Emergency>,
    #[serde(default)]
    pub registers: BTreeMap<Text, Text>,
    #[serde(default)]
    pub start: BTreeMap<Text, Spanned<toml::Value>>,
}

macro_rules! sections {
    ($($name:ident { $($key:ident: $kind:ty,)* })*) => {$(
        #[derive(Default, Deserialize)]
        #[serde(default, deny_unknown_fields)]
        pub(super) struct $name { $(pub $key: $kind,)* }
    )*};
}

sections! {
    HighVoltage {
        slow: Vec<Text>,
        weak_high: Vec<Text>,
        weak_low: Vec<Text>,
        differential: Vec<Text>,
        status: bool,
    }
    Regulators {
        fixed: Regulator,
        adjustable: Regulator,
    }
    Regulator {
        enabled: Option<Spanned<bool>>,
        frequency: Option<Text>,
        gain: Option<Text>,
        damping: Option<Text>,
        overcurrent_protection: Option<bool>,
    }
    Memory {
        outputs: Option<u16>,
        inputs: Option<u16>,
        category_words: Option<Number>,
    }
    Encoder {
        scale: Option<Spanned<f64>>,
        index_active_low: bool,
        clear_at_index: bool,
    }
    Spi {
        mode: Option<Number>,
        clock: Option<Text>,
        lsb_first: bool,
    }
    I2c {
        clock: Option<Text>,
    }
    Step {
        pulse: Option<Text>,
        direction_delay: Option<Text>,
        invert_step: Vec<Number>,
        invert_direction: Vec<Number>,
    }
    Pwm {
        frequency: Option<Text>,
        dead_time: Option<Text>,
        invert_high: bool,
        invert_low: bool,
    }
    Gpio {
        idle_high: Vec<Text>,
    }
    Watchdog {
        time: Option<Text>,
    }
    Emergency {
        enabled: bool,
    }
}
