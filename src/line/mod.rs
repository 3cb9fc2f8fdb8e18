//! A production line: every board of a panel is programmed, set up, tested and recorded, all at
//! once. `docs/production.md` is the manual.
//!
//! Like any operation it never asks. [`step`] does what comes [next](Panel::next) and returns the
//! panel, so that the caller can turn to the operator between two steps.

mod panel;
mod recipe;
mod records;
mod station;

use std::{path::PathBuf, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

pub use self::panel::{Board, Panel, Stage, Verdict};
use self::{recipe::Recipe, station::Station};
use crate::{
    Result,
    ops::{Call, Declaration, ResolvedPaths, Session, from_json, to_json},
};

pub(crate) const OPERATION: &str = "produce";

/// Does the next thing that a panel needs.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Step {
    /// The recipe's file.
    pub recipe: PathBuf,
    /// What the last step answered. Without it, this one checks the recipe and waits for a panel.
    #[serde(default)]
    pub panel: Option<Panel>,
    /// The operator has pressed the start key, for which the panel waits.
    #[serde(default)]
    pub start: bool,
}

impl Step {
    /// The first step.
    pub fn new(recipe: impl Into<PathBuf>) -> Self {
        Self { recipe: recipe.into(), ..Self::default() }
    }
}

/// Carries out `request`. A board that fails is part of the reply, not an error.
///
/// A session that holds the ring in OP lets go of it meanwhile.
pub fn step(session: &Arc<Session>, request: Step, call: &Call) -> Result<Panel> {
    let recipe = Recipe::load(&request.recipe, session, call)?;
    let station = Station::new(session, &recipe, call);
    if request.panel.is_none() {
        station.check()?;
    }
    let is_done = |panel: &Panel| panel.next == Stage::Removal;
    session.released(call, || station.advance(request.panel, request.start), is_done)
}

pub(crate) fn declaration() -> Declaration {
    Declaration::of::<Step, Panel>(OPERATION)
}

/// [`step`] for a client of the socket.
pub(crate) fn answer(session: &Arc<Session>, request: Json, call: &Call) -> Result<Json> {
    let mut request: Step = from_json(OPERATION, request)?;
    let paths = ResolvedPaths::resolve(vec![&mut request.recipe], call)?;
    paths.answer(step(session, request, call).and_then(|panel| to_json(OPERATION, panel)))
}
