//! Doing things to a virtual ring, and seeing its true state. A real ring refuses all of these.

use std::{rc::Rc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
pub use crate::link::noise::Noise;
use crate::{
    Error, ErrorKind, Result,
    ring::Ring,
    sim::{AxisTruth, Bench, Fault},
};

/// Makes something happen to the bench now.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct Inject(pub Fault);

/// Undoes the lasting effects of every [`Inject`] so far. It answers whether there was any.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, JsonSchema)]
pub struct Restore {}

/// Keeps the master from running, as a busy host does, while the bench's time goes on.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Stall {
    /// For how long; a minute at most.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
}

impl Stall {
    /// One of this length.
    pub fn of(duration: Duration) -> Self {
        Self { duration: Some(duration) }
    }
}

/// Reads the true state of every motor.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, JsonSchema)]
pub struct Truth {}

/// Runs `task` at the ring's present time. It needs no scan, so it works with the cable pulled.
fn on_bench<T: Send + 'static>(
    session: &Session,
    task: impl FnOnce(&Rc<Ring>, &Bench) -> Result<T> + Send + 'static,
) -> Result<T> {
    session.ring()?.run(|ring| async move {
        let bench = ring.bench.as_ref().ok_or_else(|| {
            Error::new(ErrorKind::Refused, "this needs the virtual bench, but the ring is real")
        })?;
        bench.advance_to(ring.master.clock().now().0);
        task(&ring, bench)
    })
}

impl Operation for Inject {
    const NAME: &'static str = "sim.inject";
    type Reply = ();

    fn run(self, session: &Session, _: &Call) -> Result<()> {
        on_bench(session, |ring, bench| ring.remedies.borrow_mut().inject(bench, self.0))
    }
}

/// Makes the link to the bench misbehave at random, until other shares are set.
impl Operation for Noise {
    const NAME: &'static str = "sim.noise";
    type Reply = ();

    fn run(self, session: &Session, _: &Call) -> Result<()> {
        on_bench(session, move |ring, _| {
            ring.noise.set(self);
            Ok(())
        })
    }
}

impl Operation for Stall {
    const NAME: &'static str = "sim.stall";
    type Reply = ();

    fn run(self, session: &Session, _: &Call) -> Result<()> {
        let duration = self.duration.filter(|duration| duration.as_secs() <= 60);
        let duration =
            duration.ok_or_else(|| Error::usage("a stall needs a `duration` of up to a minute"))?;
        on_bench(session, move |ring, _| {
            ring.master.clock().leap(duration);
            Ok(())
        })
    }
}

impl Operation for Restore {
    const NAME: &'static str = "sim.restore";
    type Reply = bool;

    fn run(self, session: &Session, _: &Call) -> Result<bool> {
        on_bench(session, |ring, bench| {
            let had_faults = ring.remedies.take().apply(bench)?;
            Ok(ring.noise.take() != Noise::default() || had_faults)
        })
    }
}

impl Operation for Truth {
    const NAME: &'static str = "sim.truth";
    type Reply = Vec<AxisTruth>;

    fn run(self, session: &Session, _: &Call) -> Result<Vec<AxisTruth>> {
        on_bench(session, |_, bench| Ok(bench.axes()))
    }
}
