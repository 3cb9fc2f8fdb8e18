//! What can be done with the encoder: reading it, its resets, and its EEPROM.

use std::{cell::Cell, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Firmware, Loaded, Port, Reply,
    chip::{ATTEMPTS, Chip, State, Trouble},
    format::Request,
};
use crate::{ErrorKind, Result};

/// The bytes of the encoder's EEPROM.
pub(crate) const MEMORY_LEN: usize = 128;

/// An encoder acts on a reset only after this many in a row.
const RESET_REPEATS: usize = 10;
/// How many garbled replies in a row end a request.
const MOST_GARBLED: usize = 3;
/// A shaft is at rest if it turns by less than this share of a turn in `REST_TIME`.
const REST_TURN: f64 = 1.0 / 8192.0;
const REST_TIME: Duration = Duration::from_millis(50);
/// How long the EEPROM may stay busy, and how often it is asked.
const BUSY_TIME: Duration = Duration::from_millis(200);
const BUSY_POLL: Duration = Duration::from_millis(5);

/// What to reset in an absolute encoder.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Reset {
    /// Its latched errors. The position stays.
    Errors,
    /// Its position within the turn, for good.
    SingleTurn,
    /// Its count of turns, for good.
    MultiTurn,
}

pub(crate) struct Encoder<'a, P> {
    chip: Chip<P>,
    /// Whether the firmware is known to run. It outlives this value, to spare later ones the check.
    is_running: &'a Cell<bool>,
    /// Gives the firmware to load when the chip needs it.
    supply: Option<&'a dyn Fn() -> Result<Firmware>>,
    /// Hears how much of a download is done and how much there is; its error ends the download.
    progress: &'a dyn Fn(usize, usize) -> Result<()>,
}

impl<'a, P: Port> Encoder<'a, P> {
    pub fn new(
        port: P,
        is_running: &'a Cell<bool>,
        supply: Option<&'a dyn Fn() -> Result<Firmware>>,
        progress: &'a dyn Fn(usize, usize) -> Result<()>,
    ) -> Self {
        Self { chip: Chip(port), is_running, supply, progress }
    }

    fn port(&self) -> &P {
        &self.chip.0
    }

    pub async fn load(&self, firmware: &Firmware) -> Result<Loaded> {
        self.is_running.set(false);
        let loaded =
            self.chip.load(firmware, &|done| (self.progress)(done, 2 * firmware.0.len())).await?;
        self.is_running.set(true);
        Ok(loaded)
    }

    async fn ensure_firmware(&self) -> Result<()> {
        match (self.chip.state().await?, self.supply) {
            (State::Running, _) => self.is_running.set(true),
            (_, Some(supply)) => _ = self.load(&supply()?).await?,
            (state, None) => return Err(self.chip.unfit(state)),
        }
        Ok(())
    }

    async fn ask(&self, request: Request) -> Result<Reply, Trouble> {
        let words = self.chip.ask(request.command(), request.tags().len()).await?;
        request.decode(&words).map_err(Trouble::Garbled)
    }

    /// Sends `request` `times` in a row, starting over after trouble, and gives the last reply.
    async fn repeat(&self, request: Request, times: usize) -> Result<Reply> {
        let (port, mut garbled, mut fell_silent) = (self.port(), 0, false);
        let missing = || {
            port.error(ErrorKind::Timeout, "no encoder answers the TMC8100").hint(
                "check its cable and supply; the firmware now waits for ever, and must be loaded again",
            )
        };
        for _ in 0..ATTEMPTS {
            let was_checked = !self.is_running.get();
            if was_checked {
                self.ensure_firmware().await.map_err(|error| match error.kind {
                    ErrorKind::Timeout if fell_silent => missing(),
                    _ => error,
                })?;
            }
            let all = async {
                for _ in 1..times {
                    self.ask(request).await?;
                }
                self.ask(request).await
            };
            let trouble = match all.await {
                Ok(reply) => return Ok(reply),
                Err(Trouble::Lost) => continue,
                Err(trouble) => trouble,
            };
            // The chip may have lost its firmware since it was last checked.
            self.is_running.set(false);
            match trouble {
                Trouble::Fatal(error) => return Err(error),
                Trouble::Silent if was_checked => return Err(missing()),
                Trouble::Silent | Trouble::Lost => fell_silent = true,
                Trouble::Garbled(why) => {
                    garbled += 1;
                    if garbled == MOST_GARBLED {
                        let what =
                            format!("{garbled} replies in a row were garbled; of the last, {why}");
                        return Err(port
                            .error(ErrorKind::Protocol, what)
                            .hint("check the encoder's cable and its termination"));
                    }
                    port.warn(format_args!("a reply was discarded: {why}"));
                }
            }
        }
        Err(self.chip.too_lossy())
    }

    pub async fn read(&self) -> Result<Reply> {
        self.repeat(Request::Everything, 1).await
    }

    /// Resets an encoder with `counts` in a turn, and checks that it took effect.
    pub async fn reset(&self, what: Reset, counts: u32) -> Result<Reply> {
        let port = self.port();
        let is_near = |a: u32, b: u32| {
            let apart = a.abs_diff(b) % counts;
            f64::from(apart.min(counts - apart)) <= (f64::from(counts) * REST_TURN).max(2.0)
        };
        let before = self.repeat(Request::SingleTurn, 1).await?.single_turn;
        port.clock().sleep(REST_TIME).await;
        if !is_near(before, self.repeat(Request::SingleTurn, 1).await?.single_turn) {
            return Err(port
                .error(ErrorKind::Refused, "the shaft is turning")
                .hint("a reset needs it at rest"));
        }
        let request = match what {
            Reset::Errors => Request::ResetErrors,
            Reset::SingleTurn => Request::ResetSingleTurn,
            Reset::MultiTurn => Request::ResetMultiTurn,
        };
        self.repeat(request, RESET_REPEATS).await?;
        port.clock().sleep(REST_TIME).await;
        let after = self.read().await?;
        match what {
            Reset::SingleTurn if !is_near(after.single_turn, 0) => Err(after.single_turn),
            Reset::MultiTurn if after.multi_turn != 0 => Err(after.multi_turn),
            _ => Ok(after),
        }
        .map_err(|count| {
            port.error(
                ErrorKind::Difference,
                format_args!("after the reset it still counts {count}"),
            )
        })
    }

    async fn read_memory(&self, address: u8) -> Result<u8> {
        let clock = self.port().clock();
        let deadline = clock.now() + BUSY_TIME;
        loop {
            let is_last = clock.now() >= deadline;
            match self.repeat(Request::ReadMemory { address }, 1).await?.memory {
                Some(value) => return Ok(value),
                None if is_last => {
                    return Err(self.port().error(ErrorKind::Timeout, "its EEPROM stays busy"));
                }
                None => clock.sleep(BUSY_POLL).await,
            }
        }
    }

    pub async fn read_all(&self, addresses: std::ops::Range<u8>) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for address in addresses {
            bytes.push(self.read_memory(address).await?);
        }
        Ok(bytes)
    }

    /// Writes a byte unless it is there already, and reads it back.
    pub async fn write_memory(&self, address: u8, value: u8) -> Result<()> {
        if self.read_memory(address).await? == value {
            return Ok(());
        }
        self.repeat(Request::WriteMemory { address, value }, 1).await?;
        match self.read_memory(address).await? {
            read if read == value => Ok(()),
            read => {
                let what = format!(
                    "EEPROM address {address} reads back as 0x{read:02X}, not 0x{value:02X}"
                );
                Err(self.port().error(ErrorKind::Difference, what))
            }
        }
    }
}
