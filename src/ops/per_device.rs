//! Work on many devices at once, in which one's failure does not stop the others.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Error, ErrorKind, Position, Result, link::join_all, master::Device};

/// The reply to a request for the whole ring.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct PerDevice<T> {
    /// By position.
    pub devices: Vec<DeviceResult<T>>,
}

/// One device's reply, or its failure.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
#[non_exhaustive]
pub enum DeviceResult<T> {
    /// It has failed.
    Failed {
        /// The device.
        position: Position,
        /// Why.
        error: Error,
    },
    /// What a request for this device alone would answer.
    Done(T),
}

impl<T> PerDevice<T> {
    /// The replies of those that have not failed.
    pub fn replies(&self) -> impl Iterator<Item = &T> {
        self.devices.iter().filter_map(|result| match result {
            DeviceResult::Done(reply) => Some(reply),
            DeviceResult::Failed { .. } => None,
        })
    }

    /// The others.
    pub fn failures(&self) -> impl Iterator<Item = (Position, &Error)> {
        self.devices.iter().filter_map(|result| match result {
            DeviceResult::Done(_) => None,
            DeviceResult::Failed { position, error } => Some((*position, error)),
        })
    }

    /// An interruption or the loss of the ring is no device's failure, but the request's.
    pub(super) fn new(outcomes: impl IntoIterator<Item = (Position, Result<T>)>) -> Result<Self> {
        let mut outcomes = Vec::from_iter(outcomes);
        outcomes.sort_by_key(|(position, _)| *position);
        let result = |(position, outcome): (_, Result<T>)| {
            outcome
                .map_or_else(|error| DeviceResult::Failed { position, error }, DeviceResult::Done)
        };
        let all = Self { devices: outcomes.into_iter().map(result).collect() };
        let is_general =
            |error: &Error| matches!(error.kind, ErrorKind::Interrupted | ErrorKind::NoRing);
        let Some((_, first)) = all.failures().find(|(_, error)| is_general(error)) else {
            return Ok(all);
        };
        let lines = all.failures().flat_map(|(_, error)| error.message.lines());
        let details = Vec::from_iter(lines.filter(|line| *line != first.summary()));
        Err(Error { message: first.summary().into(), ..first.clone() }.listing(&details))
    }

    pub(super) async fn run(
        devices: &[Rc<Device>],
        work: impl AsyncFn(&Rc<Device>) -> Result<T>,
    ) -> Result<Self> {
        let outcomes = join_all(devices.iter().map(|device| work(device))).await;
        Self::new(devices.iter().map(|device| device.position).zip(outcomes))
    }

    /// The outcome of a request that named one device.
    pub(crate) fn only(mut self) -> Result<T> {
        match self.devices.pop() {
            Some(DeviceResult::Done(reply)) => Ok(reply),
            Some(DeviceResult::Failed { error, .. }) => Err(error),
            None => Err(Error::usage("no device is named")),
        }
    }
}
