//! The ring's configuration, for another master.

mod gather;

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
pub use crate::convert::export::Format;
use crate::{Error, ErrorKind, Result, config::RingConfig, convert, files};

/// Writes the ring's configuration, with the machine file applied, as another master reads it.
///
/// The ring is started to confirm it, and its axes get their settings. Nothing is
/// enabled. If it does not reach OP, the configuration is that of PRE-OP, with a warning.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Export {
    /// Who it is for.
    pub format: Format,
    /// The file to write; for ROS 2, the folder.
    pub output: PathBuf,
}

impl Export {
    /// A request to write `output`.
    pub fn new(format: Format, output: impl Into<PathBuf>) -> Self {
        Self { format, output: output.into() }
    }
}

/// The reply to [`Export`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ExportReport {
    /// The files that were written.
    pub files: Vec<PathBuf>,
    /// How many devices they configure.
    pub devices: usize,
    /// Whether all of those have reached OP with this configuration.
    pub confirmed: bool,
    /// What the format cannot say.
    pub skipped: Vec<String>,
}

/// The configuration with which the whole ring runs; `None` if it does not.
fn confirmed_config(session: &Session, call: &Call) -> Result<Option<RingConfig>> {
    let started = session.with_inputs(call, |ring, cycle| async move {
        ring.machine.require_match(&ring.master)?;
        let (mut slots, devices) = (cycle.roster().config.slots.clone(), gather::devices(&ring)?);
        slots.retain(|slot| devices.iter().any(|device| device.slot == slot.slot));
        for slot in &mut slots {
            slot.no_lrw |= cycle.avoids_lrw(slot.slot);
        }
        Ok(RingConfig::new(cycle.timing, slots).ok().filter(|it| it.slots.len() == devices.len()))
    });
    match started {
        Err(error) if error.is_misbehaviour() || error.kind == ErrorKind::Fault => {
            call.warn(error.message);
            Ok(None)
        }
        started => started,
    }
}

impl Operation for Export {
    const NAME: &'static str = "export";
    type Reply = ExportReport;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.output]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, session: &Session, call: &Call) -> Result<ExportReport> {
        let Self { format, output } = self;
        let config = confirmed_config(session, call)?;
        let confirmed = config.is_some();
        let ring = session
            .on_ring(call, |ring, _| async move { gather::handover(&ring, config).await })?;
        if !confirmed {
            call.warn("the ring does not reach OP with this configuration, so another master may fail with it too");
        }
        let folder =
            std::path::absolute(&output).map_err(|cause| Error::io("write", &output, &cause))?;
        let export = convert::export::export(format, &ring, &folder.to_string_lossy());
        let place =
            |name: &String| if name.is_empty() { output.clone() } else { output.join(name) };
        let paths = Vec::from_iter(export.files.iter().map(|(name, _)| place(name)));
        session.check_outputs(&paths, &[])?;
        if format == Format::Ros2 {
            files::make_folder(&output)?;
        }
        let save =
            |(name, text): &(String, String)| files::write_atomic(&place(name), text.as_bytes());
        files::save_each(&export.files, save).into_iter().collect::<Result<()>>()?;
        Ok(ExportReport {
            files: paths,
            devices: ring.devices.len(),
            confirmed,
            skipped: export.omissions,
        })
    }
}
