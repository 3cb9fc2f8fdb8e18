//! The TMC8100 itself: its reply handshake, its bootloader, and finding out what it runs.

use std::time::Duration;

use super::{Firmware, Port};
use crate::{Error, ErrorKind, Result};

/// The bootloader's commands. Those for memory take a word address in bits 26 to 16.
const CHIP_ID: u32 = 0xB000_0000;
const REVISION: u32 = 0xB800_0000;
const WRITE: u32 = 0x0800_0000;
const READ: u32 = 0x8800_0000;
const START: u32 = 0x1000_0000;

/// The firmware's commands that need no encoder.
const PROTOCOL: u32 = 0xFE00_0000;
const VERSION: u32 = 0xFF00_0000;

/// The longest that a reply takes, with room to spare: an encoder answers within 100 us.
const REPLY_TIME: Duration = Duration::from_millis(5);
const POLL: Duration = Duration::from_micros(200);
/// For the chip's oscillator and PLL to start.
const START_TIME: Duration = Duration::from_millis(20);
/// More words than any reply has.
const MOST_WAITING: usize = 8;
/// How often something that is safe to repeat is tried when frames get lost.
pub(super) const ATTEMPTS: usize = 20;

/// Why an exchange gave no reply.
#[derive(Debug)]
pub(super) enum Trouble {
    /// The chip did not signal one.
    Silent,
    /// A lost frame left open what the chip has seen.
    Lost,
    /// The reply failed its checks.
    Garbled(String),
    Fatal(Error),
}

impl From<Error> for Trouble {
    fn from(error: Error) -> Self {
        Self::Fatal(error)
    }
}

/// What the chip is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    Bootloader,
    Running,
    /// It answers the question for its protocol with this, and not with "TAMT".
    Foreign(u32),
    Silent,
}

/// A finished download.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Loaded {
    pub chip_revision: u8,
    pub version: (u8, u8),
}

pub(super) struct Chip<P>(pub P);

impl<P: Port> Chip<P> {
    pub async fn send(&self, word: u32) -> Result<u32, Trouble> {
        self.0.exchange(word).await?.ok_or(Trouble::Lost)
    }

    /// Waits for a reply word, and clocks it out with `filler`.
    async fn receive(&self, filler: u32) -> Result<u32, Trouble> {
        let clock = self.0.clock();
        let deadline = clock.now() + REPLY_TIME;
        loop {
            // Taken before the look, so that a stall of the host does not pass for silence.
            let is_last = clock.now() >= deadline;
            if self.0.is_ready().await? {
                return self.send(filler).await;
            } else if is_last {
                return Err(Trouble::Silent);
            }
            clock.sleep(POLL).await;
        }
    }

    /// Clocks out what is left of an earlier reply.
    async fn drain(&self) -> Result<()> {
        for _ in 0..MOST_WAITING {
            if !self.0.is_ready().await? {
                break;
            }
            self.0.exchange(0).await?;
        }
        Ok(())
    }

    /// Gives the firmware a command, and fetches `count` words.
    pub async fn ask(&self, command: u32, count: usize) -> Result<Vec<u32>, Trouble> {
        self.drain().await?;
        self.send(command).await?;
        let mut words = Vec::with_capacity(count);
        for _ in 0..count {
            words.push(self.receive(0).await?);
        }
        Ok(words)
    }

    /// Repeats `attempt` while frames get lost. `None` if the chip stays silent.
    async fn persist(
        &self,
        attempt: impl AsyncFn() -> Result<u32, Trouble>,
    ) -> Result<Option<u32>> {
        for _ in 0..ATTEMPTS {
            match attempt().await {
                Ok(word) => return Ok(Some(word)),
                Err(Trouble::Silent) => return Ok(None),
                Err(Trouble::Fatal(error)) => return Err(error),
                Err(Trouble::Lost | Trouble::Garbled(_)) => self.drain().await?,
            }
        }
        Err(self.too_lossy())
    }

    pub fn too_lossy(&self) -> Error {
        self.0.error(ErrorKind::Timeout, "too many frames were lost").hint("run `ecatctl doctor`")
    }

    /// The bootloader gives its reply when it gets the same word again.
    async fn ask_bootloader(&self, command: u32) -> Result<Option<u32>> {
        self.persist(async || {
            self.send(command).await?;
            self.receive(command).await
        })
        .await
    }

    async fn ask_firmware(&self, command: u32) -> Result<Option<u32>> {
        self.persist(async || Ok(self.ask(command, 1).await?[0])).await
    }

    /// The bootloader's question goes first, since the firmware ignores what it does not know.
    pub async fn state(&self) -> Result<State> {
        self.drain().await?;
        if self.ask_bootloader(CHIP_ID).await? == Some(u32::from_be_bytes(*b"8100")) {
            return Ok(State::Bootloader);
        }
        Ok(match self.ask_firmware(PROTOCOL).await? {
            Some(word) if word == u32::from_be_bytes(*b"TAMT") => State::Running,
            Some(word) => State::Foreign(word),
            None => State::Silent,
        })
    }

    /// The error for a chip in a state in which it was not expected.
    pub fn unfit(&self, state: State) -> Error {
        let refusal = |what: &str| self.0.error(ErrorKind::Refused, what);
        match state {
            State::Bootloader => refusal("the TMC8100 has no firmware, which it forgets without power")
                .hint("run `ecatctl encoder load FIRMWARE.hex`, or name the file as `firmware` in the machine file"),
            State::Running => refusal("the TMC8100 runs its firmware, and only a reset brings its bootloader back")
                .hint("name its reset pin as `reset` in the machine file, or switch the board off and on"),
            State::Foreign(word) => {
                let name = word.to_be_bytes().escape_ascii().to_string();
                refusal(&format!("the chip names its protocol \"{name}\" (0x{word:08X}), not \"TAMT\""))
                    .hint("load the Tamagawa firmware; if this is it, check `spi_mode` and `reply_ready`")
            }
            State::Silent => self
                .0
                .error(ErrorKind::Timeout, "the TMC8100 does not answer")
                .detail("its firmware waits for ever once it has asked a missing encoder")
                .hint("attach the encoder and load the firmware again; else check `chip_select`, `reply_ready` and `spi_mode`"),
        }
    }

    async fn enter_bootloader(&self) -> Result<()> {
        let mut state = self.state().await?;
        if state != State::Bootloader && self.0.reset().await? {
            self.0.clock().sleep(START_TIME).await;
            state = self.state().await?;
        }
        if state == State::Bootloader { Ok(()) } else { Err(self.unfit(state)) }
    }

    /// Downloads, verifies and starts `firmware`. `progress` hears how many of twice its words are done.
    pub async fn load(
        &self,
        firmware: &Firmware,
        progress: &dyn Fn(usize) -> Result<()>,
    ) -> Result<Loaded> {
        self.enter_bootloader().await?;
        let answered = |reply: Option<u32>| reply.ok_or_else(|| self.unfit(State::Silent));
        let [chip_revision, ..] = answered(self.ask_bootloader(REVISION).await?)?.to_be_bytes();
        let words = firmware.0.iter().map(|&(address, word)| (u32::from(address), u32::from(word)));
        for (done, (address, word)) in words.clone().enumerate() {
            progress(done)?;
            self.persist(async || self.send(WRITE | address << 16 | word).await).await?;
        }
        for (done, (address, word)) in words.enumerate() {
            progress(firmware.0.len() + done)?;
            let read = answered(self.ask_bootloader(READ | address << 16).await?)? & 0xFFFF;
            if read != word {
                let what = format!(
                    "word {address} of the firmware reads back as 0x{read:04X}, not 0x{word:04X}"
                );
                return Err(self
                    .0
                    .error(ErrorKind::Difference, what)
                    .hint("it was not started; try a slower SPI clock"));
            }
        }
        self.persist(async || self.send(START).await).await?;
        self.0.clock().sleep(START_TIME).await;
        match self.state().await? {
            State::Running => {
                let [.., major, minor] = answered(self.ask_firmware(VERSION).await?)?.to_be_bytes();
                Ok(Loaded { chip_revision, version: (major, minor) })
            }
            foreign @ State::Foreign(_) => Err(self.unfit(foreign)),
            State::Bootloader | State::Silent => Err(self
                .0
                .error(
                    ErrorKind::Timeout,
                    "the firmware was verified and started, but does not answer",
                )
                .hint("check that it is the Tamagawa firmware, and made for this board's crystal")),
        }
    }
}
