//! Catching the position of an encoder's index pulse: by a family's own latch, else by touch probe 1.

use super::{Drive, objects::*};
use crate::{ErrorKind, Result};

/// In 0x60B8: on, for the first rising edge of the index pulse.
const ARMED: i64 = 1 << 0 | 1 << 2 | 1 << 4;
/// In 0x60B9: the position of a rising edge is stored.
const STORED: i64 = 1 << 1;

impl Drive {
    /// Refuses a drive that can latch nothing, for `command`.
    pub async fn require_latch(&self, command: &str) -> Result<()> {
        if self.family.latch.is_some() || self.has(PROBE_FUNCTION).await? {
            return Ok(());
        }
        let object = PROBE_FUNCTION.on(self.channel);
        let what = format!("has no touch probe ({object}), which `encoder {command}` needs");
        Err(self
            .error(ErrorKind::Refused, what)
            .hint("a family file can name its own latch objects"))
    }

    /// Makes it wait for the next index pulse.
    pub async fn arm_latch(&self) -> Result<()> {
        if let Some(latch) = &self.family.latch {
            return self.write(latch.armed, 1).await;
        }
        // A probe forgets its last edge only while it is off.
        for function in [0, ARMED] {
            self.write(PROBE_FUNCTION, function).await?;
            for _ in 0..3 {
                self.tick().await?;
            }
        }
        Ok(())
    }

    /// The measured position at the pulse, and a stepper's step counter, once it has come.
    pub async fn latched(&self) -> Result<Option<(i64, Option<i64>)>> {
        let position = async |object| {
            self.read(object).await.map(|raw| self.frame.get().position_at(raw as i32))
        };
        Ok(match &self.family.latch {
            Some(latch) if self.read(latch.armed).await? == 0 => {
                Some((position(latch.encoder).await?, Some(position(latch.steps).await?)))
            }
            None if self.read(PROBE_STATUS).await? & STORED != 0 => {
                Some((position(PROBE_POSITION).await?, None))
            }
            _ => None,
        })
    }

    /// Runs `work` with the latch armed, and leaves that as it was however it ends.
    pub async fn with_latch<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        let (object, old) = match &self.family.latch {
            Some(latch) => (latch.armed, 0),
            None => (PROBE_FUNCTION, self.setting(PROBE_FUNCTION).await?.unwrap_or(0)),
        };
        self.arm_latch().await?;
        let outcome = work.await;
        let disarmed = self.update(object, old).await;
        outcome.and_then(|result| disarmed.map(|_| result))
    }
}
