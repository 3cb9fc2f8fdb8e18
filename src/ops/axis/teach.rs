//! Saving where axes stand as a named position.

use std::{
    path::PathBuf,
    rc::Rc,
    sync::{Mutex, PoisonError},
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::AxisRef;
use crate::{
    Error, Result, files,
    link::together,
    machine::Machine,
    motion::{Axis, leaders},
    ops::{Call, Operation, Session, encoder::ZeroEncoders},
};

/// Held while a machine file is read and written, so that two clients lose nothing of each other's.
static EDITING: Mutex<()> = Mutex::new(());

/// Saves where axes stand as a position of the machine file, whose comments are kept. Other axes
/// keep the places that they have in that position.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Teach {
    /// The position's name: one word that starts with a letter.
    pub name: String,
    /// The axes; none means all.
    #[serde(default)]
    pub axes: Vec<AxisRef>,
}

/// The reply to [`Teach`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Taught {
    /// The position's name.
    pub name: String,
    /// The machine file.
    pub file: PathBuf,
    /// What was saved.
    pub axes: Vec<TaughtPosition>,
}

/// One axis of a position.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct TaughtPosition {
    /// Its number.
    pub axis: usize,
    /// Its name in the machine file, or else its number.
    pub name: String,
    /// As it is written: with the axis's unit, or in counts.
    pub position: String,
    /// Whether the axis has a zero that outlasts its drive's power-on position.
    pub homed: bool,
}

impl Teach {
    /// A request for all axes.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), axes: Vec::new() }
    }
}

async fn places(axes: &[Rc<Axis>]) -> Result<Vec<TaughtPosition>> {
    let axes = leaders(axes);
    let places = together(axes.iter().map(async |axis| {
        axis.check_idle()?;
        for axis in axis.and_followers() {
            axis.confirm_zero().await?;
        }
        axis.require_zero()?;
        let position = axis.drive.at(axis.drive.start_position().await?).to_string();
        let place = TaughtPosition {
            axis: axis.drive.number,
            name: axis.name(),
            position,
            homed: axis.is_homed(),
        };
        Ok((!axis.drive.lacks_position().await?).then_some(place))
    }));
    let places = Vec::from_iter(places.await?.into_iter().flatten());
    if places.is_empty() {
        Err(Error::usage("none of these axes has a position"))
    } else {
        Ok(places)
    }
}

impl Operation for Teach {
    const NAME: &'static str = "axis.teach";
    type Reply = Taught;

    fn run(self, session: &Session, call: &Call) -> Result<Taught> {
        let file = session.machine_file().ok_or_else(|| {
            Error::usage("there is no machine file to save a position in")
                .hint("name one with -c, or write one with `ecatctl init`")
        })?;
        let axes = match ZeroEncoders::find(session, call)?.is_empty() {
            true => session.on_axes(call, self.axes, async |_, _, axes| places(&axes).await)?,
            false => {
                session.on_started_axes(call, self.axes, async |_, _, axes| places(&axes).await)?
            }
        };
        let (_editing, keys) =
            (EDITING.lock().unwrap_or_else(PoisonError::into_inner), session.families()?.keys());
        let parse = |text: &str| Machine::parse(text, &file.display().to_string(), &keys);
        let values = Vec::from_iter(axes.iter().map(|it| (it.axis, it.position.clone())));
        files::edit_text(file, |old| {
            let new = parse(old)?.with_position(old, &self.name, &values)?;
            parse(&new).map(|_| new)
        })?;
        for axis in axes.iter().filter(|axis| !axis.homed) {
            call.warn(format!(
                "axis {} is not homed, so this position counts from where it was at power-on",
                axis.name
            ));
        }
        Ok(Taught { name: self.name, file: file.into(), axes })
    }
}
