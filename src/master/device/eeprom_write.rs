//! Writing a device's EEPROM through its slave controller.

use std::time::Duration;

use super::eeprom::Eeprom;
use crate::{
    Error, ErrorKind, Result,
    sii::{HEADER_LEN, program},
    wire::registers::{self, eeprom},
};

/// A chip acknowledges nothing while it programs a word, which takes 10 ms at most.
const ACKNOWLEDGE_LIMIT: Duration = Duration::from_millis(100);

impl Eeprom<'_> {
    /// Makes the chip, which holds `content`, start with `image`, and reads all of it back.
    ///
    /// `step` is told how many of how many words are written, and may stop the work.
    pub async fn program(
        &self,
        content: &[u8],
        image: &[u8],
        mut step: impl FnMut(usize, usize) -> Result<()>,
    ) -> Result<()> {
        let words = program::write_order(content, image);
        let mut expected = content.to_vec();
        // The addresses below this are known not to wrap round.
        let mut proven = HEADER_LEN as u32 / 2;
        for (done, &(word, value)) in words.iter().enumerate() {
            step(done, words.len())?;
            self.write_word(word, value).await?;
            if done == 0 && self.read_word(word).await? == word_of(content, word) {
                return Err(self.protected(format!("ignores a write of word 0x{word:04X}")));
            }
            if word >= proven {
                proven = self.check_for_wrap(word, value, &expected).await?.unwrap_or(proven);
            }
            if let Some(bytes) = expected.get_mut(2 * word as usize..2 * word as usize + 2) {
                bytes.copy_from_slice(&value.to_le_bytes());
            }
        }
        step(words.len(), words.len())?;
        self.verify(content, &expected).await
    }

    /// Looks whether `value`, just written at `word`, has landed on the word that a smaller chip
    /// would take for it, and if so undoes that. Returns the chip's proven size in words, if any.
    async fn check_for_wrap(&self, word: u32, value: u16, expected: &[u8]) -> Result<Option<u32>> {
        let size = 1 << word.ilog2();
        let before = word_of(expected, word - size);
        if before == value {
            return Ok(None);
        }
        if self.read_word(word - size).await? != value {
            return Ok(Some(2 * size));
        }
        self.write_word(word - size, before).await?;
        let what =
            format!("has an EEPROM of no more than {} bytes: too small for the image", 2 * size);
        Err(self
            .esc
            .error(ErrorKind::Refused, what)
            .hint("fit a larger chip, or shorten the image"))
    }

    async fn verify(&self, before: &[u8], expected: &[u8]) -> Result<()> {
        let mut found = Vec::new();
        self.await_acknowledge(eeprom::READ, 0).await?;
        self.read_up_to(&mut found, expected.len()).await?;
        let wrong = program::changed_words(&found, expected);
        let Some(&(word, value)) = wrong.iter().min() else { return Ok(()) };
        let (count, read) = (wrong.len(), word_of(&found, word));
        let what = format!(
            "reads back {count} wrong words, the first at 0x{word:04X}: 0x{read:04X} for 0x{value:04X}"
        );
        if wrong.iter().all(|&(word, _)| word_of(&found, word) == word_of(before, word)) {
            return Err(self.protected(what));
        }
        Err(self.esc.error(ErrorKind::Difference, format!("has an EEPROM that {what}")))
    }

    async fn write_word(&self, word: u32, value: u16) -> Result<()> {
        self.esc.write(registers::EEPROM_DATA, &value.to_le_bytes()).await?;
        if self.await_acknowledge(eeprom::WRITE | eeprom::WRITE_ENABLE, word).await? {
            return Ok(());
        }
        let what = format!("does not acknowledge a write of word 0x{word:04X}");
        // Some chips show their write protection by answering reads alone.
        if self.await_acknowledge(eeprom::READ, word).await? {
            return Err(self.protected(what));
        }
        Err(self.esc.error(ErrorKind::Fault, format!("has an EEPROM that {what}, nor a read")))
    }

    async fn read_word(&self, word: u32) -> Result<u16> {
        self.await_acknowledge(eeprom::READ, word).await?;
        Ok(word_of(&self.read_at(word).await?, 0))
    }

    /// Repeats `command` until the chip acknowledges it; false if it never does.
    async fn await_acknowledge(&self, command: u16, word: u32) -> Result<bool> {
        let mut poller = self.esc.poller(ACKNOWLEDGE_LIMIT);
        let errors = eeprom::COMMAND_ERROR | eeprom::WRITE_ENABLE_ERROR;
        while self.run(command, word).await?.status & errors != 0 {
            if !poller.again().await {
                return Ok(false);
            }
            self.esc.clock().sleep(Duration::from_millis(1)).await;
        }
        Ok(true)
    }

    fn protected(&self, symptom: String) -> Error {
        let what = format!("has a write-protected EEPROM: it {symptom}");
        self.esc.error(ErrorKind::Refused, what).hint("pull the chip's WP (or WC) pin low")
    }
}

fn word_of(bytes: &[u8], word: u32) -> u16 {
    program::word_at(bytes, word as usize)
}
