//! Keeps the last seconds of every axis, and saves them when a fault is latched.

use std::{
    fs,
    path::{Path, PathBuf},
    rc::Rc,
    time::Duration,
};

use chrono::{DateTime, Utc};

use super::Recorded;
use crate::{
    Error, Result,
    devices::cia402::{objects, state::StatusWord},
    master::Cycle,
    motion::Axis,
    ops::{Call, CancelToken, Session},
    record::{self, AxisSignal, Column, History, RecordingFile, Rows, Signals, Trigger},
    ring::Ring,
};

const BEFORE: Duration = Duration::from_secs(5);
const AFTER: Duration = Duration::from_secs(1);
/// On a ring with so many axes that those seconds take more, both are shorter.
const MOST_BYTES: usize = 64 << 20;
/// How long a drive gets to say why it has a fault.
const EMERGENCY_TIME: Duration = Duration::from_millis(50);
const MOST_KEPT: usize = 20;
const PREFIX: &str = "fault-";

pub(crate) struct FaultRecorder {
    rows: Rows,
    folder: PathBuf,
}

/// What is mapped of each axis. Nothing is written to a drive, and none is polled.
async fn mapped(ring: &Ring, cycle: &Cycle, mut axes: Vec<Rc<Axis>>) -> Signals {
    let mut signals = Vec::new();
    axes.retain(|axis| axis.drive.device.require_started().is_ok());
    for axis in &axes {
        ring.master.bus().give_way().await;
        let same = if axis.drive.is_open_loop() { AxisSignal::Demand } else { AxisSignal::Encoder };
        let fields = AxisSignal::ALL.into_iter().filter(|&field| field != same);
        signals.extend(fields.filter_map(|field| field.mapped(axis, cycle)));
    }
    Signals { signals, axes }
}

/// The signals' present units, and what is wrong in words.
async fn look(ring: &Ring) -> Result<(Vec<Column>, Vec<String>)> {
    let cycle = ring.master.cycle().ok_or_else(Error::interrupted)?;
    let mut faults = Vec::from_iter(cycle.check().await.err().map(|it| it.summary().to_owned()));
    let Signals { signals, axes } = mapped(ring, &cycle, ring.axes.known()).await;
    for drive in axes.iter().map(|axis| &axis.drive).filter(|it| !cycle.is_out(it.device.slot)) {
        let word = drive.variable(&cycle, objects::STATUS_WORD, false);
        if word.is_some_and(|word| StatusWord(cycle.get(word) as u16).state().is_fault()) {
            let messages = drive.device.emergencies();
            let last = messages.iter().rev().find_map(|it| drive.describe(&it.message));
            faults.push(last.map_or(format!("{drive} has a fault"), |it| format!("{drive}: {it}")));
        }
    }
    Ok((signals.into_iter().map(|signal| signal.column).collect(), faults))
}

impl FaultRecorder {
    /// Starts on a ring that is held in OP; `None` if it has no axis.
    pub fn start(session: &Session, folder: PathBuf, call: &Call) -> Result<Option<Self>> {
        let rows = session.on_ring(call, |ring, _| async move {
            let cycle = ring.master.cycle().ok_or_else(Error::interrupted)?;
            let (found, master) =
                (mapped(&ring, &cycle, ring.axes.all().await?).await, ring.master.clone());
            let again = move |cycle: Rc<Cycle>| {
                let ring = ring.clone();
                Box::pin(async move { Ok(mapped(&ring, &cycle, ring.axes.all().await?).await) })
                    as _
            };
            let has_any = !found.signals.is_empty();
            has_any
                .then(|| record::sample(&master, (cycle, found), Box::new(again), false))
                .transpose()
        })?;
        Ok(rows.map(|rows| Self { rows, folder }))
    }

    /// Runs until `stop`, and tells of each recording that it has saved or could not save.
    pub fn run(mut self, session: &Session, stop: &CancelToken, tell: impl Fn(Result<Recorded>)) {
        let share = MOST_BYTES as f64 / self.rows.room_for(BEFORE + AFTER).1 as f64;
        let [before, after] = [BEFORE, AFTER].map(|span| span.mul_f64(share.min(1.0)));
        let mut history = History::new(&self.rows, before + after);
        let Ok(mut trigger) = Trigger::FAULT.arm(&[]) else { return };
        // When the fault came, and what was found soon after: a reset may come before the end.
        let mut pending = None;
        loop {
            let goes_on = self.rows.wait(|| stop.is_cancelled());
            let row = self.rows.row();
            if goes_on {
                history.push(row);
            }
            if goes_on && trigger.fires(row) && pending.is_none() {
                std::thread::sleep(EMERGENCY_TIME);
                let seen =
                    session.ring().and_then(|it| it.run(|ring| async move { look(&ring).await }));
                pending = Some((row.time_ns(), seen.unwrap_or_default()));
            }
            let is_due = |at: u64| !goes_on || row.time_ns() >= at + after.as_nanos() as u64;
            if let Some((at, seen)) = pending.take_if(|(at, _)| is_due(*at)) {
                tell(self.save(&mut history, at, seen, session.is_virtual()));
            }
            if !goes_on {
                return;
            }
        }
    }

    fn save(
        &self,
        history: &mut History,
        at: u64,
        (present, faults): (Vec<Column>, Vec<String>),
        is_virtual: bool,
    ) -> Result<Recorded> {
        fs::create_dir_all(&self.folder)
            .map_err(|cause| Error::io("create", &self.folder, &cause))?;
        let rows = history.rows();
        // An axis's scale is known only once a command has used it.
        let column = |(place, first): (usize, &Column)| {
            let now = present.iter().find(|it| it.info.name == first.info.name).unwrap_or(first);
            rows.clone().any(|row| !row.values()[place].is_nan()).then(|| (place, now.clone()))
        };
        let columns = self.rows.columns.iter().enumerate().filter_map(column).collect();
        let time = DateTime::<Utc>::from(self.rows.wall_time(at));
        let name = time.to_rfc3339_opts(chrono::SecondsFormat::Millis, true).replace(':', "");
        let recorded = Recorded {
            file: self.folder.join(format!("{PREFIX}{name}.csv")),
            is_virtual,
            trigger: Some("fault".into()),
            faults,
            ..Recorded::default()
        };
        let mut file = RecordingFile::create(recorded, &self.rows, columns)?;
        rows.clone().try_for_each(|row| file.write(&self.rows, row))?;
        file.recorded.triggered_at = Some(file.seconds_at(at.max(file.recorded.start_ns)));
        let recorded = file.finish()?;
        remove_oldest(&self.folder);
        Ok(recorded)
    }
}

/// Only files that still have the name which they were given here.
fn remove_oldest(folder: &Path) {
    let is_ours = |path: &PathBuf| {
        let name = path.file_name().and_then(|name| name.to_str()?.strip_prefix(PREFIX));
        let time = name.and_then(|name| name.strip_suffix("Z.csv"));
        time.is_some_and(|it| {
            chrono::NaiveDateTime::parse_from_str(it, "%Y-%m-%dT%H%M%S%.3f").is_ok()
        })
    };
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths = Vec::from_iter(entries.map(|entry| entry.path()).filter(is_ours));
    paths.sort();
    for path in paths.iter().rev().skip(MOST_KEPT) {
        // One that cannot be removed only takes room.
        let _ = fs::remove_file(path).and_then(|()| fs::remove_file(Recorded::beside(path)));
    }
}
