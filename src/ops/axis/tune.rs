//! Tuning an axis.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Advice, AxisRef, AxisReport, Distance, Dynamics, Finding, Reply, TuneLimits, TuneMethod,
};
use crate::{
    Error, Result,
    motion::Tuning,
    ops::{Call, Operation, Session},
    plot::Page,
};

/// Tries an axis out within a travel. A stepper is stalled on purpose, which costs its zero. The axis
/// ends disabled, and its drive with the settings that it had.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Tune {
    /// The axis.
    pub axis: AxisRef,
    /// What to find.
    pub method: TuneMethod,
    /// The free way from where it stands, whose sign is the direction. It must be given, and
    /// `axis.tune.plan` proposes one.
    pub travel: Option<Distance>,
    /// How the axis works. No higher current than this is tried.
    #[serde(default)]
    pub dynamics: Dynamics,
    /// What the trials keep to.
    #[serde(default)]
    pub limits: TuneLimits,
    /// The HTML page for the curves.
    pub output: Option<PathBuf>,
}

/// The reply to [`Tune`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Tuned {
    /// The axis afterwards.
    pub axis: AxisReport,
    /// What was measured.
    pub findings: Vec<Finding>,
    /// Choices for the machine file.
    pub advice: Vec<Advice>,
    /// The page with the curves.
    pub plot: Option<PathBuf>,
}

/// Says where a [`Tune`] would move its axis, or why it would be refused. Nothing moves.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
#[non_exhaustive]
pub struct PlanTune(pub Tune);

/// The reply to [`PlanTune`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct TunePlan {
    /// For the request, in counts.
    pub travel: Distance,
    /// What is to be confirmed, in the axis's unit.
    pub summary: String,
}

impl Tune {
    /// A request for `method` on `axis`, still without a travel.
    pub fn new(axis: impl Into<AxisRef>, method: TuneMethod) -> Self {
        let (dynamics, limits) = Default::default();
        Self { axis: axis.into(), method, travel: None, dynamics, limits, output: None }
    }

    /// The request for its plan.
    pub fn plan(&self) -> PlanTune {
        PlanTune(self.clone())
    }

    fn tuning(&self) -> Tuning {
        let Self { method, travel, dynamics, limits, .. } = *self;
        Tuning { method, travel, dynamics, limits }
    }
}

impl Operation for PlanTune {
    const NAME: &'static str = "axis.tune.plan";
    type Reply = TunePlan;

    fn run(self, session: &Session, call: &Call) -> Result<TunePlan> {
        let tuning = self.0.tuning();
        session.on_started_axes(call, vec![self.0.axis], async move |_, _, axes| {
            let (course, drive) = (tuning.course(&axes[0]).await?, &axes[0].drive);
            let [from, to] = [course.start, course.start + course.travel].map(|it| drive.at(it));
            let speed = drive.speed(course.max_speed);
            let how = match tuning.method {
                TuneMethod::Current => format!("at up to {speed}, and will lose steps"),
                TuneMethod::Stall => format!("at up to {speed}, and may lose steps"),
                TuneMethod::Step => format!("at {speed}, and make a small jump"),
                TuneMethod::Response => format!("at {speed}, and be shaken"),
            };
            let summary = format!("{drive} will move between {from} and {to} {how}");
            Ok(TunePlan { travel: course.travel.into(), summary })
        })
    }
}

impl Operation for Tune {
    const NAME: &'static str = "axis.tune";
    type Reply = Tuned;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        self.output.iter_mut().collect()
    }

    fn outputs(&self) -> Vec<&Path> {
        self.output.iter().map(|it| &**it).collect()
    }

    fn run(self, session: &Session, call: &Call) -> Result<Tuned> {
        if self.travel.is_none() {
            let error = Error::usage("tuning needs the `travel` that is free for it");
            return Err(error.hint("`axis.tune.plan` proposes one"));
        }
        let tuning = self.tuning();
        let (outcome, title, mut reply) =
            session.on_started_axes(call, vec![self.axis], async move |ring, call, axes| {
                let outcome = tuning.run(&ring.master, &call, &axes[0]).await?;
                let title = format!("Tuning of {}: {}", axes[0].drive, tuning.method);
                Ok((outcome, title, Reply::after_motion(&axes, &call).await?))
            })?;
        let found = outcome.findings();
        let (findings, advice) = (found.findings, found.advice);
        let mut tuned = Tuned { axis: reply.axes.remove(0), findings, advice, plot: None };
        let Some(output) = self.output else { return Ok(tuned) };
        let mut facts = Vec::from_iter(tuned.findings.iter().map(|it| {
            let note = if it.note.is_empty() { String::new() } else { format!(" ({})", it.note) };
            (it.name.replace('_', " "), format!("{}{note}", it.amount()))
        }));
        facts.extend(tuned.advice.iter().map(|it| (it.purpose.clone(), it.lines.join("\n"))));
        let mut page = Page::new(&title, facts);
        for (figure, rows) in found.figures {
            let mut rows = rows.iter();
            page.add(figure, |row| {
                Ok(rows.next().map(|next| row.copy_from_slice(next)).is_some())
            })?;
        }
        // The findings have taken minutes, and are worth more than their page.
        match page.save(&output) {
            Ok(()) => tuned.plot = Some(output),
            Err(error) => call.warn(error.summary()),
        }
        Ok(tuned)
    }
}
