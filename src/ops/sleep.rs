//! Letting the ring's time pass.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
use crate::Result;

/// How often a sleep looks whether it is cancelled.
const SLICE: Duration = Duration::from_millis(20);

/// Waits on the ring's clock, which on a virtual ring runs as fast as the host can compute it.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Sleep {
    /// How long; without it, one cycle time.
    #[serde(with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
}

impl Operation for Sleep {
    const NAME: &'static str = "ring.sleep";
    type Reply = ();

    fn run(self, session: &Session, call: &Call) -> Result<()> {
        session.on_ring(call, move |ring, call| async move {
            let clock = ring.master.clock();
            let end = clock.now() + self.duration.unwrap_or(ring.master.timing.cycle);
            while clock.now() < end {
                call.check()?;
                clock.sleep_until(end.min(clock.now() + SLICE)).await;
            }
            Ok(())
        })
    }
}
