//! From a drive's counter, which wraps at 32 bits, to an axis's position.

use super::{Drive, objects::*};
use crate::{Result, devices::family::Key, machine::scale::Shown};

/// Positions have 64 bits, the axis's direction and its zero.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Frame {
    pub is_reversed: bool,
    /// Where zero is from the counter's own, in the axis's direction.
    pub origin: i64,
    /// The counter as it was last seen, with the wraps that it has made.
    pub count: i64,
}

impl Frame {
    pub fn sign(self) -> i64 {
        if self.is_reversed { -1 } else { 1 }
    }

    /// The count nearest to the last for which the drive shows `raw`.
    pub fn count_at(self, raw: i32) -> i64 {
        self.count + i64::from(raw.wrapping_sub(self.count as i32))
    }

    pub fn position_at(self, raw: i32) -> i64 {
        self.sign() * self.count_at(raw) - self.origin
    }

    /// The count at `position`, whose low 32 bits the drive takes.
    pub fn count_for(self, position: i64) -> i64 {
        self.sign() * (position + self.origin)
    }
}

impl Drive {
    /// The position for a value that the counter has now. It must be seen at least once in each half
    /// of its range.
    pub(super) fn locate(&self, raw: i32) -> i64 {
        self.frame.update(|frame| Frame { count: frame.count_at(raw), ..frame });
        self.frame.get().position_at(raw)
    }

    /// Looks at the counter in the process data, so that no wrap is missed.
    pub fn follow_counter(&self) {
        if let Some(raw) = self.input(POSITION) {
            self.locate(raw as i32);
        }
    }

    /// What the drive's counter shows at `position`.
    pub(super) fn raw(&self, position: i64) -> i32 {
        self.frame.get().count_for(position) as i32
    }

    /// The axis's direction, in the drive's terms.
    pub fn sign(&self) -> i64 {
        self.frame.get().sign()
    }

    /// Forgets the counter's wraps, and puts zero at `origin`.
    pub fn set_origin(&self, origin: i64) {
        self.frame.update(|frame| Frame { origin, count: (frame.count as i32).into(), ..frame });
    }

    /// Whether it is a frequency inverter that knows only its speed.
    pub async fn lacks_position(&self) -> Result<bool> {
        Ok(!self.is_open_loop() && !self.has(POSITION).await? && self.has(VL_VELOCITY).await?)
    }

    /// The counter that [`position`](Self::position) comes from.
    pub async fn counter(&self) -> Result<i32> {
        if self.lacks_position().await? {
            return Ok(0);
        }
        Ok(self.read(if self.is_open_loop() { POSITION_DEMAND } else { POSITION }).await? as i32)
    }

    /// Where the drive holds the motor to be, and so what a target must equal for it to stand
    /// still. On a stepper that is the step counter, from which an encoder differs after a stall.
    pub async fn position(&self) -> Result<i64> {
        Ok(self.locate(self.counter().await?))
    }

    /// Where the next motion starts. A servo stands a little off its target, and starting from
    /// there would be a small jump.
    pub async fn start_position(&self) -> Result<i64> {
        match self.held_position().filter(|_| self.is_enabled() && !self.is_open_loop()) {
            Some(target) => Ok(target),
            None => self.position().await,
        }
    }

    /// The target at which it was last brought to rest.
    pub(super) fn held_position(&self) -> Option<i64> {
        self.holds_at.get().map(|raw| self.frame.get().position_at(raw))
    }

    /// The measured position; `None` on a stepper whose encoder is not set up.
    pub async fn encoder(&self) -> Result<Option<i64>> {
        Ok(if self.ask_for_encoder().await? { Some(self.measured_position().await?) } else { None })
    }

    /// Whether object 0x6064 is a measured position.
    pub async fn ask_for_encoder(&self) -> Result<bool> {
        let is_measured = match self.is_open_loop() {
            true => {
                self.read_optional(SENSOR_SELECTION).await? == Some(0)
                    && self.read_optional(ENCODER_INCREMENTS).await? > Some(1)
            }
            false => !self.lacks_position().await?,
        };
        self.has_encoder.set(Some(is_measured));
        Ok(is_measured)
    }

    /// From object 0x6064, whatever that measures.
    pub async fn measured_position(&self) -> Result<i64> {
        Ok(self.locate(self.read(POSITION).await? as i32))
    }

    /// Microsteps in a full step and full steps in a turn, on a stepper.
    pub async fn step_sizes(&self) -> Result<Option<(i64, i64)>> {
        let Some((microsteps, full_steps)) = self.family.step_keys() else { return Ok(None) };
        let number = async |key: &Key| self.read(key.object()).await.map(|it| key.number_of(it));
        Ok(Some((number(microsteps).await?, number(full_steps).await?)))
    }

    /// A position for a message, in the axis's unit.
    pub fn at(&self, position: i64) -> Shown {
        self.scale.get().position(position)
    }

    pub fn length(&self, counts: i64) -> Shown {
        self.scale.get().amount(counts as f64, 0)
    }

    pub fn speed(&self, counts: f64) -> Shown {
        self.scale.get().amount(counts, 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_go_on_where_the_counter_wraps() {
        for is_reversed in [false, true] {
            let mut frame = Frame { is_reversed, origin: 700, count: 0 };
            for position in (0..40).map(|step| step * 1_000_000_007) {
                let raw = frame.count_for(position) as i32;
                assert_eq!(frame.position_at(raw), position);
                frame.count = frame.count_at(raw);
            }
        }
    }
}
