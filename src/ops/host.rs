//! The host's side of the wire.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
pub use crate::link::interface::Interface;
use crate::{Result, ring};

/// Lists the interfaces that a ring could be plugged into. It sends nothing.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ListInterfaces {}

/// The reply to [`ListInterfaces`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Interfaces {
    /// The wired Ethernet interfaces, by name.
    pub interfaces: Vec<Interface>,
}

impl Operation for ListInterfaces {
    const NAME: &'static str = "ifaces";
    const NEEDS_RING: bool = false;
    type Reply = Interfaces;

    fn run(self, _: &Session, _: &Call) -> Result<Interfaces> {
        Ok(Interfaces { interfaces: ring::interfaces() })
    }
}
