//! What only absolute encoders have: firmware, resets and an EEPROM.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Readings, source::BoardEncoder};
pub use crate::devices::tmc8100::Reset as ResetKind;
use crate::{
    Error, Position, Result,
    call::RingCall,
    devices::tmc8100::{Firmware, MEMORY_LEN},
    files,
    link::join_all,
    motion::AxisRef,
    ops::{Call, DeviceSelector, Operation, PerDevice, Session},
    ring::Ring,
    wire::text::{from_hex, to_hex},
};

/// Which Tamagawa encoder a request means.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct AbsoluteEncoder {
    /// Its name or its axis. Without it, the machine file's only one, or else one with the usual wiring.
    pub name: Option<AxisRef>,
    /// Its board, if the machine file does not say.
    pub device: DeviceSelector,
}

impl AbsoluteEncoder {
    fn find(&self, session: &Session, call: &Call) -> Result<BoardEncoder> {
        let machine = session.machine()?;
        let known = machine.encoders.iter().filter(|(_, config)| config.is_absolute());
        let known: Vec<&str> = known.map(|(name, _)| name.as_str()).collect();
        let hint = match known[..] {
            [] => {
                "describe it in the machine file, as [encoder.NAME] with type = \"tamagawa\"".into()
            }
            _ => format!("name one of {}", known.join(", ")),
        };
        let name = match (&self.name, &known[..]) {
            (Some(name), _) => name.clone(),
            (None, []) => "tamagawa".into(),
            (None, [only]) => (*only).into(),
            (None, _) => return Err(Error::usage("there are several absolute encoders").hint(hint)),
        };
        let found = BoardEncoder::find(session, call, std::slice::from_ref(&name), self.device)?;
        (found.into_iter().flatten().find(|source| source.config.is_absolute()))
            .ok_or_else(|| Error::usage(format!("`{name}` is no absolute encoder")).hint(hint))
    }

    fn operate<T: Send + 'static>(
        &self,
        (session, call): (&Session, &Call),
        task: impl AsyncFnOnce(&BoardEncoder, &Rc<Ring>, &RingCall) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let source = self.find(session, call)?;
        session.in_op(call, move |ring, call| async move { task(&source, &ring, &call).await })
    }
}

/// Loads a TMC8100: identifies it, downloads, verifies, starts, and checks the protocol's name.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Load {
    /// The encoder.
    pub encoder: AbsoluteEncoder,
    /// The Intel HEX file; by default the machine file's.
    pub firmware: Option<PathBuf>,
}

/// The reply to [`Load`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Loaded {
    /// The encoder.
    pub name: String,
    /// Its board.
    pub position: Position,
    /// The TMC8100's revision.
    pub chip_revision: u8,
    /// How many words were written and verified.
    pub words: usize,
    /// The firmware's version.
    pub version: String,
}

impl Operation for Load {
    const NAME: &'static str = "encoder.load";
    type Reply = Loaded;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.firmware.iter_mut().collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<Loaded> {
        let source = self.encoder.find(session, call)?;
        let firmware = read_firmware(self.firmware.as_deref(), &source)?;
        session.in_op(call, move |ring, call| async move {
            load(&source, &firmware, &ring, &call).await
        })
    }
}

fn read_firmware(given: Option<&Path>, source: &BoardEncoder) -> Result<Firmware> {
    let path = given.or(source.config.firmware.as_deref()).ok_or_else(|| {
        Error::usage("no firmware is named")
            .hint("give its Intel HEX file, or set `firmware` in the machine file")
    })?;
    Firmware::parse(&files::read_text(path)?, &path.display().to_string())
}

async fn load(
    source: &BoardEncoder,
    firmware: &Firmware,
    ring: &Ring,
    call: &RingCall,
) -> Result<Loaded> {
    let loaded = source.with_absolute(ring, call, async |it| it.load(firmware).await).await?;
    Ok(Loaded {
        name: source.name.clone(),
        position: source.position,
        chip_revision: loaded.chip_revision,
        words: firmware.0.len(),
        version: format!("{}.{}", loaded.version.0, loaded.version.1),
    })
}

/// Loads the TMC8100 of every absolute encoder in the machine file or, if that has none, of every
/// TMC8462 board with an SPI master. An encoder that names no board stands for one on each of those.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LoadAll {
    /// Only this board; by default all.
    pub device: DeviceSelector,
    /// The Intel HEX file; by default the machine file's for each.
    pub firmware: Option<PathBuf>,
}

impl Operation for LoadAll {
    const NAME: &'static str = "encoder.load_all";
    type Reply = PerDevice<Loaded>;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.firmware.iter_mut().collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<Self::Reply> {
        let device = self.device;
        let sources = session.on_ring(call, move |ring, _| async move {
            BoardEncoder::all_absolute(&ring, device)
        })?;
        let read = |source| read_firmware(self.firmware.as_deref(), source);
        let firmwares = sources.iter().map(read).collect::<Result<Vec<_>>>()?;
        session.in_op(call, move |ring, call| async move {
            let loads =
                sources.iter().zip(&firmwares).map(|(source, it)| load(source, it, &ring, &call));
            PerDevice::new(sources.iter().map(|source| source.position).zip(join_all(loads).await))
        })
    }
}

/// Resets an absolute encoder whose shaft is at rest, and reads it. It does not ask, though a reset
/// of the position cannot be undone.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Reset {
    /// The encoder.
    #[serde(default)]
    pub encoder: AbsoluteEncoder,
    /// What to reset.
    pub what: ResetKind,
}

impl Operation for Reset {
    const NAME: &'static str = "encoder.reset";
    type Reply = Readings;

    fn run(self, session: &Session, call: &Call) -> Result<Readings> {
        self.encoder.operate((session, call), async move |source, ring, call| {
            let counts = 1 << source.config.single_turn_bits();
            source.with_absolute(ring, call, async |it| it.reset(self.what, counts).await).await?;
            Readings::taken(ring, async { Ok(vec![source.read(ring, call).await?]) }).await
        })
    }
}

/// Reads an absolute encoder's EEPROM.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ReadEeprom {
    /// The encoder.
    pub encoder: AbsoluteEncoder,
    /// The first address.
    pub address: usize,
    /// How many bytes; by default up to the end.
    pub len: Option<usize>,
}

/// Writes bytes of an absolute encoder's EEPROM, and verifies them. It does not ask.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WriteEeprom {
    /// The encoder.
    pub encoder: AbsoluteEncoder,
    /// The first address.
    pub address: usize,
    /// The bytes in hex.
    pub data: String,
}

/// The reply to [`ReadEeprom`] and [`WriteEeprom`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct EepromBytes {
    /// The encoder.
    pub name: String,
    /// The first address.
    pub address: usize,
    /// The bytes that are there now, in hex.
    pub hex: String,
    /// After a write, the bytes that were there before.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub previous: Option<String>,
}

fn addresses(first: usize, len: usize) -> Result<std::ops::Range<u8>> {
    match first.checked_add(len).filter(|&end| end <= MEMORY_LEN && len > 0) {
        Some(end) => Ok(first as u8..end as u8),
        None => Err(Error::usage(format!(
            "{len} bytes from address {first} are not in the encoder's EEPROM, which has addresses 0 to {}",
            MEMORY_LEN - 1
        ))),
    }
}

impl Operation for ReadEeprom {
    const NAME: &'static str = "encoder.eeprom.read";
    type Reply = EepromBytes;

    fn run(self, session: &Session, call: &Call) -> Result<EepromBytes> {
        let Self { encoder, address, len } = self;
        let addresses =
            addresses(address, len.unwrap_or(MEMORY_LEN.saturating_sub(address).max(1)))?;
        encoder.operate((session, call), async move |source, ring, call| {
            let bytes =
                source.with_absolute(ring, call, async |it| it.read_all(addresses).await).await?;
            Ok(EepromBytes {
                name: source.name.clone(),
                address,
                hex: to_hex(&bytes),
                previous: None,
            })
        })
    }
}

impl Operation for WriteEeprom {
    const NAME: &'static str = "encoder.eeprom.write";
    type Reply = EepromBytes;

    fn run(self, session: &Session, call: &Call) -> Result<EepromBytes> {
        let (address, data) = (self.address, from_hex(&self.data)?);
        let addresses = addresses(address, data.len())?;
        self.encoder.operate((session, call), async move |source, ring, call| {
            let written = source.with_absolute(ring, call, async |it| {
                let previous = to_hex(&it.read_all(addresses.clone()).await?);
                for (at, &byte) in addresses.zip(&data) {
                    let outcome = async {
                        call.check()?;
                        it.write_memory(at, byte).await
                    };
                    outcome.await.map_err(|error: Error| {
                        error.detail(format_args!(
                            "before the write, it held {previous} from address {address}"
                        ))
                    })?;
                }
                Ok(previous)
            });
            let previous = Some(written.await?);
            Ok(EepromBytes { name: source.name.clone(), address, hex: to_hex(&data), previous })
        })
    }
}
