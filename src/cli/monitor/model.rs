//! What the monitor knows and what is selected.

use std::collections::{HashMap, VecDeque};

use super::pendant::Pendant;
use crate::{
    Error, Position,
    cli::axis::homed,
    ops::{
        axis::DriveState,
        diag::{Message, MessageType},
        encoder::Readings,
        monitor::{Look, Snapshot},
    },
};

/// The seconds that the plot shows.
pub(super) const PLOT_SPAN: f64 = 20.0;
const LOG_LINES: usize = 500;

pub(super) enum News {
    Snapshot(Box<Snapshot>),
    /// Of the encoders that belong to no axis.
    Encoders(Readings),
    EncodersFailed(Error),
    Note(String),
    Warning(String),
    Failure(String),
    /// The ring cannot be asked any more.
    Ended(Error),
}

impl News {
    pub fn failure(error: &Error) -> Self {
        Self::Failure(error.to_string())
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Pane {
    #[default]
    Devices,
    Movers,
    ProcessData,
    Log,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Weight {
    Note,
    Warning,
    Failure,
}

pub(super) struct LogLine {
    /// Seconds since the monitor started; negative for what came before.
    pub time: f64,
    pub weight: Weight,
    pub text: String,
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Sample {
    pub time: f64,
    pub position: Option<f64>,
    pub encoder: Option<f64>,
    pub velocity: Option<f64>,
}

/// An axis, or an encoder that belongs to none.
#[derive(Default)]
pub(super) struct Mover {
    pub axis: Option<usize>,
    pub name: String,
    pub state: String,
    pub mode: String,
    pub homed: &'static str,
    /// Of its samples; `None` for counts.
    pub unit: Option<String>,
    pub is_faulty: bool,
    /// Whether the last sample is its present state.
    pub answers: bool,
    pub samples: VecDeque<Sample>,
}

#[derive(Default)]
pub(super) struct Model {
    pub snapshot: Snapshot,
    pub movers: Vec<Mover>,
    /// Newest first.
    pub log: VecDeque<LogLine>,
    pub focus: Pane,
    pub plots_velocity: bool,
    pub pendant: Pendant,
    /// The selected row of each pane.
    rows: [usize; 4],
    started: Option<f64>,
    /// The number of the next incident, and of each device's next emergency, that is news.
    next_incident: u64,
    next_emergency: HashMap<Position, u64>,
}

impl Model {
    pub fn take(&mut self, news: News) {
        let now = self.snapshot.time;
        match news {
            News::Snapshot(snapshot) => self.take_snapshot(*snapshot),
            News::Encoders(Readings { time, encoders, .. }) => {
                for reading in encoders {
                    let sample = Sample {
                        time,
                        encoder: Some(reading.position as f64),
                        ..Sample::default()
                    };
                    self.sampled(None, &reading.name, sample).state = reading.source;
                }
            }
            News::EncodersFailed(error) => {
                self.movers
                    .iter_mut()
                    .filter(|it| it.axis.is_none())
                    .for_each(|it| it.answers = false);
                self.write(now, Weight::Failure, &error.to_string());
            }
            News::Note(text) => self.write(now, Weight::Note, &text),
            News::Warning(text) => self.write(now, Weight::Warning, &text),
            News::Failure(text) => self.write(now, Weight::Failure, &text),
            News::Ended(error) => self.write(now, Weight::Failure, &error.to_string()),
        }
    }

    fn take_snapshot(&mut self, snapshot: Snapshot) {
        let time = snapshot.time;
        self.started.get_or_insert(time);
        let is_old = |mover: &&mut Mover| mover.axis.is_some() || snapshot.has_fault;
        self.movers.iter_mut().filter(is_old).for_each(|mover| mover.answers = false);
        for axis in &snapshot.axes {
            let (position, encoder, velocity) = match axis.unit {
                Some(_) => (axis.scaled_position, axis.scaled_encoder, axis.scaled_velocity),
                None => (
                    Some(axis.counts as f64),
                    axis.encoder_counts.map(|it| it as f64),
                    Some(axis.velocity.into()),
                ),
            };
            let sample = Sample { time, position, encoder, velocity };
            let mover = self.sampled(Some(axis.axis), &axis.name, sample);
            (mover.state, mover.mode) = (brief(axis.state).into(), axis.mode.clone());
            (mover.homed, mover.unit) = (homed(axis), axis.unit.clone());
            mover.is_faulty = axis.state.is_fault();
        }
        let first_new = self.next_incident;
        for incident in snapshot.incidents.iter().filter(|it| it.number >= first_new) {
            self.next_incident = incident.number + 1;
            let hint = incident.hint.as_ref().map(|hint| format!("; {hint}")).unwrap_or_default();
            let weight = if incident.is_failure { Weight::Failure } else { Weight::Note };
            // The master also warns of an incident, in the same words.
            let is_echo = |line: &LogLine| {
                line.weight == Weight::Warning && line.text == one_line(&incident.message)
            };
            self.log.retain(|line| !is_echo(line));
            self.write(time, weight, &format!("{}{hint}", incident.message));
        }
        for device in &snapshot.devices {
            let known = self.snapshot.devices.get(device.position.index());
            let known = known.map(|it| it.messages.clone()).unwrap_or_default();
            for Message { position, kind, text, .. } in
                device.messages.iter().filter(|it| !known.contains(it))
            {
                let weight = match kind {
                    MessageType::Info => Weight::Note,
                    MessageType::Warning => Weight::Warning,
                    MessageType::Error => Weight::Failure,
                };
                self.write(
                    time,
                    weight,
                    &format!("device {position} ({}) has logged: {text}", device.name),
                );
            }
            for message in &device.emergencies {
                let next = self.next_emergency.entry(device.position).or_default();
                if message.number >= *next {
                    *next = message.number + 1;
                    let (position, name, code) = (device.position, &device.name, message.code);
                    let text = format!(
                        "device {position} ({name}): {} (emergency 0x{code:04X})",
                        message.meaning
                    );
                    self.write(
                        message.time,
                        if code == 0 { Weight::Note } else { Weight::Failure },
                        &text,
                    );
                }
            }
        }
        self.snapshot = snapshot;
    }

    fn sampled(&mut self, axis: Option<usize>, name: &str, sample: Sample) -> &mut Mover {
        // Axes by their numbers, then the other encoders by their names.
        let rank = |axis: Option<usize>| axis.unwrap_or(usize::MAX);
        let place =
            self.movers.binary_search_by(|it| (rank(it.axis), &*it.name).cmp(&(rank(axis), name)));
        let index = place.unwrap_or_else(|index| {
            self.movers.insert(index, Mover { axis, name: name.into(), ..Mover::default() });
            index
        });
        let mover = &mut self.movers[index];
        mover.answers = true;
        mover.samples.push_back(sample);
        while mover.samples.pop_front_if(|old| old.time < sample.time - PLOT_SPAN).is_some() {}
        mover
    }

    fn write(&mut self, time: f64, weight: Weight, text: &str) {
        let text = one_line(text);
        let is_told = |line: &LogLine| line.text.starts_with(&text);
        let repeats = match weight {
            Weight::Warning => self.log.iter().take(16).any(is_told),
            _ => self.log.front().is_some_and(is_told),
        };
        if !repeats {
            let time = self.started.map_or(0.0, |started| time - started);
            self.log.push_front(LogLine { time, weight, text });
            self.log.truncate(LOG_LINES);
        }
    }

    /// The request for the next snapshot.
    pub fn look(&self) -> Look {
        let device = self.snapshot.devices.get(self.row(Pane::Devices));
        Look { process_data: device.map(|device| device.position) }
    }

    /// The selected row of a pane.
    pub fn row(&self, pane: Pane) -> usize {
        let count = match pane {
            Pane::Devices => self.snapshot.devices.len(),
            Pane::Movers => self.movers.len(),
            Pane::ProcessData => self.snapshot.process_data.len(),
            Pane::Log => self.log.len(),
        };
        self.rows[pane as usize].min(count.saturating_sub(1))
    }

    pub fn selected(&self) -> Option<&Mover> {
        self.movers.get(self.row(Pane::Movers))
    }

    pub fn step(&mut self, rows: isize) {
        self.rows[self.focus as usize] = self.row(self.focus).saturating_add_signed(rows);
    }

    pub fn turn_focus(&mut self, forward: bool) {
        let panes = [Pane::Devices, Pane::Movers, Pane::ProcessData, Pane::Log];
        self.focus = panes[(self.focus as usize + if forward { 1 } else { 3 }) % panes.len()];
    }
}

/// Cut short in a narrow column, "switch on disabled" would read as its opposite.
fn brief(state: DriveState) -> &'static str {
    match state {
        DriveState::NotReadyToSwitchOn => "not ready",
        DriveState::SwitchOnDisabled => "disabled",
        DriveState::ReadyToSwitchOn => "ready",
        DriveState::SwitchedOn => "powered",
        DriveState::OperationEnabled => "enabled",
        DriveState::QuickStopActive => "stopping",
        DriveState::FaultReactionActive | DriveState::Fault => "fault",
    }
}

fn one_line(text: &str) -> String {
    text.lines().map(str::trim).collect::<Vec<_>>().join("; ")
}
