//! A jog that lasts only while the page says that its button is held.
//!
//! The ring itself ends the jog when it is not renewed, so it also brakes if this process hangs.

use std::{
    sync::mpsc::{Receiver, RecvTimeoutError},
    time::{Duration, Instant},
};

use serde_json::{Value as Json, json};

use crate::{
    ErrorKind, Result,
    connection::Connection,
    ops::{
        Call, Operation,
        axis::{Jog, RenewJog, Wait},
        from_json, to_json,
    },
};

/// How long the axes turn after the last word from the page.
const LEASE: Duration = Duration::from_millis(200);

/// `holds` has the time of each word, and ends when the button is let go.
pub(super) fn run(
    ring: &Connection,
    request: Json,
    holds: &Receiver<Instant>,
    call: &Call,
) -> Result<Json> {
    let (asked, jog): (_, Jog) = (Instant::now(), from_json(Jog::NAME, request)?);
    let axes = Vec::from_iter(jog.velocities.iter().map(|it| it.axis.clone()));
    let renew = |duration| {
        let request = to_json(RenewJog::NAME, RenewJog::new(axes.clone(), duration))?;
        ring.run(RenewJog::NAME, request, call)
    };
    let jog = Jog { duration: Some(LEASE), background: true, ..jog };
    call.check()?;
    ring.run(Jog::NAME, to_json(Jog::NAME, jog)?, call)?;
    let (mut latest, mut leased_from) = (asked, Instant::now());
    let is_lapsed = loop {
        latest = holds.try_iter().last().unwrap_or(latest);
        let left = LEASE.saturating_sub(latest.elapsed());
        match holds.recv_timeout(left) {
            Ok(time) if call.check().is_ok() => latest = time,
            Err(RecvTimeoutError::Timeout) => break true,
            _ => break false,
        }
        match renew(LEASE.saturating_sub(latest.elapsed())) {
            // Unless its lease has run out, the wait says why it has ended.
            Err(error) if error.kind == ErrorKind::Refused => break leased_from.elapsed() >= LEASE,
            renewed => renewed?,
        };
        leased_from = latest;
    };
    // It fails if the axes are braking already.
    let _ = renew(Duration::ZERO);
    if is_lapsed {
        call.warn("the jog has ended, since the page fell silent for 200 ms");
    }
    ring.run(Wait::NAME, json!({ "axes": axes }), call)
}
