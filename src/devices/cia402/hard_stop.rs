//! Finding a hard stop: by an encoder that no longer advances, or by a stepper's load value.

use std::time::Duration;

use super::{
    Drive, HomingRun, Jog, Search, objects::*, overspeed::Overspeed, positioning::NOTICEABLE,
    state::Mode, turning::Turning,
};
use crate::{ErrorKind, Result};

/// It has met the stop once it has made less than a quarter of its way for this long.
const CONTACT: f64 = 0.06;
/// It backs off by this many seconds of its speed, and has so long for that.
const RETREAT: f64 = 0.1;
const RETREAT_LIMIT: Duration = Duration::from_secs(2);

impl Drive {
    /// The mode for a search of a hard stop, if the drive can feel one.
    pub async fn mode_to_find_stop(&self, search: Search, torque: Option<i64>) -> Result<Mode> {
        let refusal = |what, hint| Err(self.error(ErrorKind::Refused, what).hint(hint));
        let section = self.section();
        if !self.is_open_loop() && torque.is_none() {
            let hint = format!("put a line like homing.torque = \"20%\" {section}");
            return refusal("has no torque to search a hard stop with", hint);
        } else if !self.is_open_loop() && !self.has(MAX_TORQUE).await? {
            return refusal(
                "has no torque limit, so it would hit a hard stop in full",
                "use a switch".into(),
            );
        } else if self.encoder().await?.or(self.family.diagnosis.load.map(|_| 0)).is_none() {
            let hint = format!("set up its encoder {section}, or use a switch");
            return refusal("has neither an encoder nor a load value to feel a hard stop", hint);
        }
        let fits = async |mode| self.check_turning(mode, search.ramp(), search.speed).await;
        self.usable_mode(&Jog::MODES[..3], fits).await
    }

    /// Lowers the torque, and keeps the drive from stopping short or taking the stop for a fault.
    /// All are loans.
    pub async fn soften(&self, torque: Option<i64>) -> Result<()> {
        if let Some(torque) = torque.filter(|_| !self.is_open_loop()) {
            let own = self.setting(MAX_TORQUE).await?.unwrap_or(torque);
            self.borrow(MAX_TORQUE, torque.min(own)).await?;
        }
        if self.has(FOLLOWING_ERROR_WINDOW).await? {
            let off = if self.is_open_loop() { 0 } else { u32::MAX.into() };
            self.borrow(FOLLOWING_ERROR_WINDOW, off).await?;
        }
        self.lift_limits().await?;
        match self.family.homing.stall_stop {
            Some(object) => self.borrow(object, 0).await,
            None => Ok(()),
        }
    }

    /// Runs a drive that is enabled in `mode` into the stop in this `direction`, and a little back.
    /// Returns where it then stands from the stop.
    pub async fn find_stop(
        &self,
        homing: &HomingRun,
        search: Search,
        mode: Mode,
        direction: f64,
    ) -> Result<i64> {
        self.load_turning(mode, search.ramp()).await?;
        let load = self.family.diagnosis.load.filter(|_| self.has_encoder.get() != Some(true));
        let mut overspeed = Overspeed::new(self, search.speed, self.position_window().await?)?;
        let mut turning =
            Turning::new(self, mode, search.ramp(), self.start_position().await?).await?;
        let (goal, started, start) =
            (search.speed * direction, self.clock.now(), self.feedback()?.position);
        let stretch = (search.speed * CONTACT).max(4.0 * NOTICEABLE as f64);
        // Where it was, and where it should have been, when the present stretch began.
        let mut from = (start, 0.0);
        let mut contact = loop {
            let feedback = self.next().await?;
            turning.step(goal).await?;
            overspeed.check(self, feedback)?;
            self.searched.set(feedback.position - start);
            self.check_search(homing, started)?;
            let (made, due) = ((feedback.position - from.0) as f64, turning.travel - from.1);
            if let Some(load) = load {
                // A load value means nothing until the motor is up to speed.
                if turning.velocity == goal && due.abs() >= stretch && self.read(load).await? == 0 {
                    break feedback.position;
                }
            } else if due.abs() >= stretch {
                if made / due < 0.25 {
                    break feedback.position;
                }
                from = (feedback.position, turning.travel);
            }
        };
        turning.stop().await?;
        // A step counter has counted on while the motor stood.
        let stands_at = self.feedback()?.position;
        if load.is_some() || (stands_at - contact) as f64 * direction > 0.0 {
            contact = stands_at;
        }
        self.back_off(&mut turning, contact, -goal, load).await?;
        Ok(self.feedback()?.position - contact)
    }

    /// An axis that cannot leave has met no stop: it is jammed, or too weak to move at all.
    async fn back_off(
        &self,
        turning: &mut Turning<'_>,
        contact: i64,
        goal: f64,
        load: Option<Object>,
    ) -> Result<()> {
        let distance = (goal.abs() * RETREAT).max(4.0 * NOTICEABLE as f64);
        let ramp_time = Duration::from_secs_f64((goal.abs() / turning.ramp.acceleration).min(60.0));
        let deadline = self.clock.now() + RETREAT_LIMIT + ramp_time;
        while self.clock.now() < deadline {
            let position = self.next().await?.position;
            turning.step(goal).await?;
            let is_away = (position - contact) as f64 * goal.signum() >= distance;
            match load {
                Some(load)
                    if is_away && turning.velocity == goal && self.read(load).await? == 0 =>
                {
                    break;
                }
                Some(_) if turning.velocity != goal => {}
                _ if is_away => return turning.stop().await,
                _ => {}
            }
        }
        let key = if self.is_open_loop() { "current" } else { "homing.torque" };
        Err(self
            .error(ErrorKind::Fault, "moves in neither direction, so it has found no hard stop")
            .hint(format!("check that it is free, and `{key}` {}", self.section())))
    }
}
