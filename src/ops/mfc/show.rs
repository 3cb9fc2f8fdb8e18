//! Decoding a board's configuration.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Error, ErrorKind, Identity, Result,
    devices::tmc8462::{self, Design, Label, Regulator, board_file},
    files,
    ops::{Call, DeviceSelector, Operation, Session, sii::ImageFile},
    sii::Sii,
    wire::text::to_hex,
};

/// Decodes the MFC configuration in a device's EEPROM.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Show {
    /// The board.
    pub device: DeviceSelector,
}

/// Decodes the MFC configuration in an image, an ESI or a board file, whose name ends in `.toml`.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Decode(pub ImageFile);

/// SII category 1 in words.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Configuration {
    /// The board's name.
    pub name: String,
    /// Its vendor, product and revision.
    #[serde(flatten)]
    pub identity: Identity,
    /// The pins that are in use or have options.
    pub pins: Vec<PinUse>,
    /// The fixed and the adjustable switching regulator.
    pub regulators: Vec<RegulatorSetting>,
    /// The registers that EtherCAT reaches: those that it writes, then those that it reads.
    pub registers: Vec<MappedRegister>,
    /// Why `mfc build` would refuse this configuration.
    pub problems: Vec<String>,
    /// The category's bytes.
    pub hex: String,
    /// A board file that describes it.
    pub board_file: String,
}

/// What one pin carries.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct PinUse {
    /// `io0` to `io15`, or `hv0` to `hv7`.
    pub pin: String,
    /// The signal, as a board file names it.
    pub signal: String,
    /// Whether the chip drives the pin.
    pub driven: bool,
    /// The options of a high-voltage pin.
    pub options: Vec<String>,
}

/// How one switching regulator is set.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RegulatorSetting {
    /// `fixed` or `adjustable`.
    pub name: String,
    /// Whether it runs.
    pub enabled: bool,
    /// Its nominal switching frequency.
    pub frequency_khz: u32,
    /// The gain of its feedback.
    pub gain_percent: u32,
    /// The damping of its feedback.
    pub damping_percent: u32,
    /// Whether it limits its current.
    pub overcurrent_protection: bool,
}

/// One register in process data.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct MappedRegister {
    /// Its number in the datasheet.
    pub number: u8,
    /// Its name.
    pub name: String,
    /// Where it lies in the controller's RAM.
    pub address: usize,
    /// Its length.
    pub bytes: usize,
    /// When it is copied.
    pub trigger: String,
    /// What the master writes to it at the start; `None` for a register that it reads.
    pub start: Option<u64>,
}

impl Configuration {
    pub(super) fn of(label: &Label, design: &Design) -> Self {
        let config = &design.config;
        let pins = tmc8462::Pin::all().zip(config.pins).map(|(pin, signal)| PinUse {
            pin: pin.to_string(),
            signal: signal.to_string(),
            driven: signal.is_output(),
            options: design.pin_options(pin),
        });
        let regulators =
            Regulator::NAMES.iter().zip(config.regulators).map(|(name, it)| RegulatorSetting {
                name: (*name).into(),
                enabled: it.is_enabled(),
                frequency_khz: it.kilohertz(),
                gain_percent: it.gain(),
                damping_percent: it.damping(),
                overcurrent_protection: it.is_protected(),
            });
        let registers =
            config.block(true).chain(config.block(false)).map(|(it, offset)| MappedRegister {
                number: it.number(),
                name: it.name().into(),
                address: config.memory(it.is_output()).start + offset,
                bytes: it.bytes(),
                trigger: config.mapped[&it].name().into(),
                start: it.is_output().then(|| design.start(it)),
            });
        Self {
            name: label.name.clone(),
            identity: label.identity,
            pins: pins.filter(|pin| pin.signal != "unused" || !pin.options.is_empty()).collect(),
            regulators: regulators.collect(),
            registers: registers.collect(),
            problems: design.problems().into_iter().chain(design.hazard()).collect(),
            hex: to_hex(&config.emit()),
            board_file: board_file::write(label, design),
        }
    }

    fn of_sii(sii: &Sii, design: &Design, vendor_name: &str) -> Self {
        let label = Label {
            name: sii.name().unwrap_or("TMC8462 board").into(),
            vendor_name: vendor_name.into(),
            identity: sii.identity,
            eeprom_size: sii.eeprom_size.unwrap_or(board_file::USUAL_EEPROM_SIZE),
        };
        let stored = sii.categories.first().map(|category| to_hex(&category.data));
        Self { hex: stored.unwrap_or_default(), ..Self::of(&label, design) }
    }
}

impl Operation for Show {
    const NAME: &'static str = "mfc.show";
    type Reply = Configuration;

    fn run(self, session: &Session, call: &Call) -> Result<Configuration> {
        session.on_ring(call, move |ring, _| async move {
            let device = super::select(&ring, self.device)?;
            let vendor_name = device.esi.as_ref().map_or("", |esi| &esi.vendor_name);
            Ok(Configuration::of_sii(&device.sii, &tmc8462::design_of(&device)?, vendor_name))
        })
    }
}

impl Operation for Decode {
    const NAME: &'static str = "mfc.decode";
    const NEEDS_RING: bool = false;
    type Reply = Configuration;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.0.path]
    }

    fn run(self, _: &Session, call: &Call) -> Result<Configuration> {
        let (path, name) = (&self.0.path, self.0.path.display().to_string());
        if path.extension().is_some_and(|end| end.eq_ignore_ascii_case("toml")) {
            let (label, design) = board_file::parse(&files::read_text(path)?, &name)?;
            return Ok(Configuration::of(&label, &design));
        }
        let (sii, esi) = self.0.decode(call)?;
        let design = Design::of(&sii.categories).filter(|design| design.config.is_plausible());
        let design = design.ok_or_else(|| {
            Error::new(ErrorKind::File, format!("{name} holds no TMC8462 configuration"))
                .detail("that would be category 1, as the first category")
        })?;
        Ok(Configuration::of_sii(&sii, &design, esi.as_ref().map_or("", |esi| &esi.vendor_name)))
    }
}
