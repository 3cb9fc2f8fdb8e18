//! What the machine file says about an encoder on a TMC8462 board or a terminal.

use std::{num::NonZero, path::PathBuf};

use serde::Deserialize;

use super::{
    Machine,
    axis::{AxisConfig, is_word},
};
use crate::wire::text::printable;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum EncoderType {
    /// On the chip's own quadrature decoder.
    Abn,
    /// Behind a TMC8100 on the chip's SPI master.
    Tamagawa,
    /// On a terminal that puts its count into the process data.
    Terminal,
}

impl EncoderType {
    /// What an encoder is called that the machine file does not describe.
    pub fn name(self) -> &'static str {
        match self {
            Self::Abn => "abn",
            Self::Tamagawa => "tamagawa",
            Self::Terminal => "terminal",
        }
    }
}

/// An `[encoder.NAME]` table.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct EncoderConfig {
    #[serde(rename = "type")]
    pub kind: Option<EncoderType>,
    pub position: Option<u16>,
    pub alias: Option<u16>,
    /// Which of a terminal's encoders it is, from 0.
    pub channel: Option<u8>,
    /// Whether it counts down while its axis goes up.
    pub reversed: bool,
    /// For an ABN encoder or a terminal, all four edges counted.
    pub counts_per_rev: Option<NonZero<u32>>,
    /// Once the machine file is loaded, no longer relative to it.
    pub firmware: Option<PathBuf>,
    pub chip_select: Option<u8>,
    pub spi_mode: Option<u8>,
    /// The number of the board's input that tells of a reply, and of its output that resets.
    pub reply_ready: Option<u8>,
    pub reset: Option<u8>,
    pub single_turn_bits: Option<u8>,
    pub multi_turn_bits: Option<u8>,
}

impl EncoderConfig {
    pub fn is_absolute(&self) -> bool {
        self.kind == Some(EncoderType::Tamagawa)
    }

    pub fn is_on_terminal(&self) -> bool {
        self.kind == Some(EncoderType::Terminal)
    }

    pub fn single_turn_bits(&self) -> u8 {
        self.single_turn_bits.unwrap_or(17)
    }

    pub fn multi_turn_bits(&self) -> u8 {
        self.multi_turn_bits.unwrap_or(16)
    }

    pub fn counts_in_a_turn(&self) -> Option<u32> {
        if self.is_absolute() {
            Some(1 << self.single_turn_bits())
        } else {
            self.counts_per_rev.map(u32::from)
        }
    }

    fn check(&self) -> Result<(), String> {
        let numbers = [
            ("chip_select", self.chip_select, 0..=3),
            ("spi_mode", self.spi_mode, 0..=3),
            ("reply_ready", self.reply_ready, 0..=15),
            ("reset", self.reset, 0..=15),
            ("single_turn_bits", self.single_turn_bits, 1..=24),
            ("multi_turn_bits", self.multi_turn_bits, 0..=24),
        ];
        let given = numbers.iter().filter(|it| it.1.is_some()).map(|it| it.0);
        let absolute_key = given.chain(self.firmware.as_ref().map(|_| "firmware")).next();
        match (self.kind, absolute_key) {
            (None, _) => return Err("`type` must be \"abn\", \"tamagawa\" or \"terminal\"".into()),
            _ if self.channel.is_some() && !self.is_on_terminal() => {
                return Err("`channel` is for an encoder on a terminal".into());
            }
            (Some(EncoderType::Abn | EncoderType::Terminal), Some(key)) => {
                return Err(format!("`{key}` is for a Tamagawa encoder"));
            }
            (Some(EncoderType::Tamagawa), _) if self.counts_per_rev.is_some() => {
                return Err("`single_turn_bits` takes the place of `counts_per_rev`".into());
            }
            _ if self.position.and(self.alias).is_some() => {
                return Err("give `position` or `alias`, not both".into());
            }
            _ => {}
        }
        match numbers.iter().find(|(_, value, range)| value.is_some_and(|it| !range.contains(&it)))
        {
            Some((key, _, range)) => {
                Err(format!("`{key}` must be {} to {}", range.start(), range.end()))
            }
            None => Ok(()),
        }
    }
}

impl Machine {
    /// The encoder with this name in any letter case, and its name as the file has it.
    pub(crate) fn encoder_named(&self, name: &str) -> Option<(&String, &EncoderConfig)> {
        self.encoders.iter().find(|(key, _)| key.to_lowercase() == name.to_lowercase())
    }

    /// The number of the axis that has the encoder `name` as its own.
    pub(crate) fn axis_with_encoder(&self, name: &str) -> Option<usize> {
        let is_it = |own: &String| own.to_lowercase() == name.to_lowercase();
        self.axes.iter().find(|(_, axis)| axis.encoder.as_ref().is_some_and(is_it)).map(|it| *it.0)
    }

    pub(super) fn add_encoder(&mut self, name: &str, config: EncoderConfig) -> Result<(), String> {
        if !is_word(name) {
            return Err("the name must be one word that starts with a letter".into());
        } else if self.encoder_named(name).is_some() {
            return Err("the name is already that of another encoder".into());
        }
        config.check()?;
        self.encoders.insert(name.into(), config);
        Ok(())
    }

    /// Checks an axis that is about to be added against the encoders.
    pub(super) fn check_encoder_of(&self, axis: &AxisConfig) -> Result<(), String> {
        let [own, namesake] =
            [&axis.encoder, &axis.name].map(|name| self.encoder_named(name.as_ref()?));
        match (axis.encoder.as_deref(), own) {
            (Some(name), None) => {
                Err(format!("`encoder` needs a table [encoder.{}]", printable(name)))
            }
            (Some(name), _) if self.axis_with_encoder(name).is_some() => {
                Err(format!("encoder `{name}` already belongs to another axis"))
            }
            _ if namesake.is_some() && namesake != own => {
                Err("the name is already that of an encoder".into())
            }
            _ => Ok(()),
        }
    }
}
