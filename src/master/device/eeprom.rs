//! Reading a device's EEPROM through its slave controller.

use std::{cell::Cell, time::Duration};

use ethercrab_wire::EtherCrabWireRead;

use super::{controller::Controller, poll::Usual};
use crate::{
    ErrorKind, Result,
    link::Request,
    sii,
    wire::registers::{self, eeprom},
};

/// Ten times the slowest chips' write cycle.
const BUSY_LIMIT: Duration = Duration::from_millis(200);
/// How long the firmware may go on using the EEPROM before it is taken away.
const FIRMWARE_GRACE: Duration = Duration::from_millis(200);
/// A chip does not acknowledge while it finishes a write.
const ACKNOWLEDGE_ATTEMPTS: usize = 4;

const OFFERED_TO_FIRMWARE: u8 = 1 << 0;
const FORCE_RELEASE: u8 = 1 << 1;
const HELD_BY_FIRMWARE: u8 = 1 << 0;

/// The whole EEPROM interface (0x0500–0x050F), read in one datagram so that its parts agree.
#[derive(Debug, Clone, Copy, EtherCrabWireRead)]
#[wire(bytes = 16)]
pub(crate) struct Interface {
    #[wire(bytes = 1)]
    configuration: u8,
    #[wire(bytes = 1)]
    firmware_access: u8,
    #[wire(bytes = 2)]
    pub status: u16,
    #[wire(bytes = 4)]
    address: u32,
    #[wire(bytes = 8)]
    data: [u8; 8],
}

/// An EEPROM that the master has control of.
pub(crate) struct Eeprom<'a> {
    pub esc: &'a Controller,
    read_time: Usual,
    /// An error bit is set, and some controllers ignore commands until it is cleared.
    failed: Cell<bool>,
}

impl Controller {
    /// Takes the EEPROM from the firmware if need be, runs `work`, and hands it back.
    pub async fn with_eeprom<T>(
        &self,
        work: impl AsyncFnOnce(&Eeprom<'_>) -> Result<T>,
    ) -> Result<T> {
        let _turn = self.eeprom_turn.lock().await;
        let eeprom = Eeprom { esc: self, read_time: Usual::default(), failed: Cell::new(false) };
        let mut found = eeprom.idle().await?;
        let mut grace = self.poller(FIRMWARE_GRACE);
        while found.firmware_access & HELD_BY_FIRMWARE != 0 && grace.again().await {
            found = eeprom.idle().await?;
        }
        if found.firmware_access & HELD_BY_FIRMWARE != 0 {
            self.write(registers::EEPROM_CONFIGURATION, &[FORCE_RELEASE]).await?;
        } else if found.configuration & OFFERED_TO_FIRMWARE == 0 {
            return work(&eeprom).await;
        }
        self.write(registers::EEPROM_CONFIGURATION, &[0]).await?;
        let outcome = work(&eeprom).await;
        let handed_back = self.write(registers::EEPROM_CONFIGURATION, &[found.configuration]).await;
        outcome.and_then(|value| handed_back.map(|()| value))
    }

    /// Lets the firmware use the EEPROM, which some need on their way to PRE-OP.
    pub(in crate::master) async fn offer_eeprom(&self) -> Result<()> {
        let _turn = self.eeprom_turn.lock().await;
        self.write(registers::EEPROM_CONFIGURATION, &[OFFERED_TO_FIRMWARE]).await
    }
}

impl Eeprom<'_> {
    async fn look(&self) -> Result<Interface> {
        let interface: Interface = self.esc.read(registers::EEPROM_CONFIGURATION).await?;
        self.failed
            .set(interface.status & (eeprom::COMMAND_ERROR | eeprom::WRITE_ENABLE_ERROR) != 0);
        Ok(interface)
    }

    /// Waits until no command is running.
    pub async fn idle(&self) -> Result<Interface> {
        let mut poller = self.esc.poller(BUSY_LIMIT);
        loop {
            let interface = self.look().await?;
            if interface.status & eeprom::BUSY == 0 {
                return Ok(interface);
            }
            if !poller.again().await {
                let what =
                    format!("has an EEPROM that stays busy (status 0x{:04X})", interface.status);
                return Err(self
                    .esc
                    .error(ErrorKind::Timeout, what)
                    .hint("power-cycle the device"));
            }
        }
    }

    /// Starts `command` at `word` and waits for its end.
    pub async fn run(&self, command: u16, word: u32) -> Result<Interface> {
        if self.failed.take() {
            self.esc
                .unchecked([Request::Write { register: registers::EEPROM_CONTROL, data: &[0, 0] }])
                .await?;
        }
        let request = [&command.to_le_bytes()[..], &word.to_le_bytes()].concat();
        // The counter is not checked: a repeat of a command that is already running is not counted.
        self.esc
            .unchecked([Request::Write { register: registers::EEPROM_CONTROL, data: &request }])
            .await?;
        let mut poller = self.esc.poller(BUSY_LIMIT).expecting(&self.read_time);
        while command == eeprom::READ && poller.again().await {
            let interface = self.look().await?;
            if interface.status & eeprom::BUSY == 0 {
                self.read_time.learn(&poller);
                return Ok(interface);
            }
        }
        self.idle().await
    }

    /// The four or eight bytes from `word` on, as the controller reads them.
    pub(super) async fn read_at(&self, word: u32) -> Result<Vec<u8>> {
        let mut status = 0;
        for _ in 0..ACKNOWLEDGE_ATTEMPTS {
            let interface = self.run(eeprom::READ, word).await?;
            status = interface.status;
            if status & eeprom::COMMAND_ERROR == 0 && interface.address == word {
                let len = if status & eeprom::READS_8_BYTES == 0 { 4 } else { 8 };
                return Ok(interface.data[..len].to_vec());
            }
            self.esc.clock().sleep(Duration::from_millis(3)).await;
        }
        let what = format!(
            "has an EEPROM that does not acknowledge a read of word 0x{word:04X} (status 0x{status:04X})"
        );
        Err(self
            .esc
            .error(ErrorKind::Fault, what)
            .hint("check that the EEPROM is fitted, and its I²C pull-ups"))
    }

    /// Extends `bytes`, which start at `word`, to at least `len`.
    pub(super) async fn read_on(&self, word: u32, bytes: &mut Vec<u8>, len: usize) -> Result<()> {
        while bytes.len() < len {
            bytes.extend(self.read_at(word + (bytes.len() / 2) as u32).await?);
        }
        Ok(())
    }

    /// The `len` bytes from `word` on.
    pub async fn read(&self, word: u32, len: usize) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.read_on(word, &mut bytes, len).await?;
        bytes.truncate(len);
        Ok(bytes)
    }

    /// Extends `image`, which starts at word 0, to at least `len` bytes.
    pub async fn read_up_to(&self, image: &mut Vec<u8>, len: usize) -> Result<()> {
        self.read_on(0, image, len).await
    }

    /// Extends `image` to the end of its last category.
    pub async fn read_sii(&self, image: &mut Vec<u8>) -> Result<()> {
        while let len = sii::needed_len(image)
            && len > image.len()
        {
            self.read_up_to(image, len).await?;
        }
        Ok(())
    }
}
