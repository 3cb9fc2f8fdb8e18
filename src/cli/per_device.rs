//! Shows the reply of a command with `--all`.

use serde::Serialize;

use super::Context;
use crate::{
    Result,
    ops::{DeviceResult, PerDevice},
};

/// Prints what `render` makes of each reply, and each failure. The first failure sets the exit code.
pub(super) fn show<T: Serialize>(
    context: &Context,
    reply: &PerDevice<T>,
    render: impl Fn(&T) -> String,
) -> Result<()> {
    if let Some((_, error)) = reply.failures().next() {
        context.conclude(error.kind);
    }
    context.show(reply, |reply| {
        let lines = reply.devices.iter().map(|result| match result {
            DeviceResult::Done(done) => render(done).trim_end().replace('\n', "\n  "),
            DeviceResult::Failed { position, error } => {
                format!("device {position} FAILED: {error}")
            }
        });
        Vec::from_iter(lines).join("\n")
    })
}
