//! The program's end of a stream.

use std::sync::{
    Arc, Mutex, MutexGuard, PoisonError,
    atomic::{AtomicU64, Ordering::SeqCst},
};

use rtrb::Producer;

use super::{
    StreamAxis, StreamInfo, StreamMode,
    task::{ROWS_LEN, Shared, Started},
};
use crate::{
    Error, ErrorKind, Result,
    link::queue::Reader,
    motion::{LoopAxis, MOST_COUNTS},
    ops::{CancelToken, Events},
    ring::CycleCounter,
};

/// The seats in which threads wait. Each goes with the lock of the same name.
const PUSHING: usize = 0;
const READING: usize = 1;
const WAITING: usize = 2;

struct Pushing {
    queue: Producer<f64>,
    /// The last point that it has taken, in counts, and room to make the next.
    last: Vec<f64>,
    next: Vec<f64>,
}

/// An open stream. One thread may push while another reads, and neither allocates.
///
/// On a virtual ring, time passes only while one of them waits. Dropping it is a [stop](Self::stop).
#[non_exhaustive]
pub struct Stream {
    shared: Arc<Shared>,
    info: StreamInfo,
    mode: StreamMode,
    /// Of the first cycle, for their limits.
    states: Vec<LoopAxis>,
    pushing: Mutex<Pushing>,
    pushed: AtomicU64,
    reading: Mutex<Reader<f64>>,
    waiting: Mutex<()>,
    cancel: CancelToken,
    events: Events,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Stream {
    pub(super) fn new(
        (shared, info, states): Started,
        mode: StreamMode,
        (queue, reader): (Producer<f64>, Reader<f64>),
        cancel: CancelToken,
        events: Events,
    ) -> Self {
        let last = Vec::from_iter(states.iter().map(|state| state.target as f64));
        let pushing = Pushing { queue, next: last.clone(), last }.into();
        let (pushed, reading, waiting) = (0.into(), reader.into(), Mutex::default());
        Self { shared, info, mode, states, pushing, pushed, reading, waiting, cancel, events }
    }

    /// Its axes, and the columns of its rows.
    pub fn info(&self) -> &StreamInfo {
        &self.info
    }

    /// Whether it has come to its end, well or not.
    pub fn has_ended(&self) -> bool {
        self.shared.cycles.get() == CycleCounter::END
    }

    /// The warnings since the last look.
    pub fn warnings(&self) -> Vec<String> {
        self.events.warnings().collect()
    }

    fn outcome(&self) -> Result<()> {
        self.shared.outcome.get().cloned().unwrap_or(Ok(()))
    }

    fn require_running(&self) -> Result<()> {
        self.outcome()?;
        if self.has_ended() || self.shared.is_finishing.load(SeqCst) {
            return Err(Error::new(ErrorKind::Refused, "the stream has ended").hint(
                "open another; one of torques also ends when its set-points run out at zero",
            ));
        }
        Ok(())
    }

    /// The set-point `value` of the axis with this `index`, in counts. The one before was `last`.
    fn in_counts(&self, index: usize, value: f64, last: f64) -> Result<f64, String> {
        let (LoopAxis { limits, ramp, .. }, size) =
            (self.states[index], self.info.axes[index].counts_per_unit);
        let counts = if self.mode == StreamMode::Torque { value } else { value * size };
        if counts.is_nan() || counts.abs() > MOST_COUNTS {
            return Err("which no drive can take".into());
        }
        match self.mode {
            StreamMode::Velocity if counts.abs() > ramp.speed + 0.5 => {
                Err(format!("above its speed of {}", ramp.speed / size))
            }
            StreamMode::Velocity | StreamMode::Torque => Ok(counts),
            _ => match limits.passed(last.round() as i64, counts.round() as i64) {
                Some(limit) => Err(format!("beyond its soft limit at {}", limit as f64 / size)),
                None => Ok(counts),
            },
        }
    }

    /// Adds set-points, each of which is a number for every axis, and waits while there is no room.
    ///
    /// If one of them is no number, beyond a soft limit or too fast a velocity, none is taken.
    pub fn push(&self, points: &[f64]) -> Result<()> {
        self.push_until(points, &self.cancel)
    }

    pub(super) fn push_until(&self, points: &[f64], cancel: &CancelToken) -> Result<()> {
        let width = self.states.len();
        if !points.len().is_multiple_of(width) {
            let count = points.len();
            return Err(Error::usage(format!(
                "{count} numbers are no set-points for {width} axes"
            )));
        }
        let mut pushing = lock(&self.pushing);
        let Pushing { queue, last, next } = &mut *pushing;
        self.require_running()?;
        let convert = |number: usize, point: &[f64], next: &mut [f64]| {
            for (index, (&value, next)) in point.iter().zip(next).enumerate() {
                *next = self.in_counts(index, value, *next).map_err(|why| {
                    let StreamAxis { name, .. } = &self.info.axes[index];
                    let message = format!("set-point {number} of axis {name} is {value}, {why}");
                    Error::new(ErrorKind::Refused, message).detail("none of them was taken")
                })?;
            }
            Ok::<_, Error>(())
        };
        let all = || points.chunks(width.max(1)).enumerate();
        next.copy_from_slice(last);
        all().try_for_each(|(number, point)| convert(number, point, next))?;
        for (number, point) in all() {
            convert(number, point, last)?;
            while queue.push_entire_slice(last).is_err() {
                // Room for a quarter of the queue at most, which leaves the rest ahead.
                let room =
                    (points.len() / width - number).min(queue.buffer().capacity() / width / 4);
                let cycles = if self.mode == StreamMode::Target { 1 } else { room as u64 };
                self.let_pass(PUSHING, cycles, cancel)?;
                self.require_running()?;
            }
            self.pushed.fetch_add(1, SeqCst);
        }
        Ok(())
    }

    fn let_pass(&self, seat: usize, count: u64, cancel: &CancelToken) -> Result<()> {
        let cycles = &self.shared.cycles;
        cycles.wait(seat, cycles.get().saturating_add(count), Some(cancel))
    }

    /// The set-points that are still to be sent; of targets, those not yet reached or overtaken.
    pub fn queued(&self) -> u64 {
        self.pushed.load(SeqCst).saturating_sub(self.shared.done.load(SeqCst))
    }

    /// Waits until none is [queued](Self::queued).
    pub fn wait(&self) -> Result<()> {
        self.wait_until(0, &self.cancel)
    }

    /// Waits until no more than `most` are.
    pub(super) fn wait_until(&self, most: u64, cancel: &CancelToken) -> Result<()> {
        let _seat = lock(&self.waiting);
        loop {
            let left = self.queued().saturating_sub(most);
            if left == 0 || self.has_ended() {
                return self.outcome();
            }
            self.let_pass(WAITING, if self.mode == StreamMode::Target { 1 } else { left }, cancel)?;
        }
    }

    /// Gives the output with this index in [`StreamInfo::outputs`] a value, from the next cycle on.
    pub fn set(&self, output: usize, value: f64) -> Result<()> {
        self.set_all([(output, value)].into_iter())
    }

    /// Sets none, if one of the values is wrong.
    pub(super) fn set_all(&self, values: impl Iterator<Item = (usize, f64)> + Clone) -> Result<()> {
        self.require_running()?;
        let encoded = values.map(|(index, value)| {
            let missing = || Error::usage(format!("the stream has no output {index}"));
            let output = self.shared.outputs.get(index).ok_or_else(missing)?;
            Ok::<_, Error>((output, output.encode(value)?))
        });
        encoded.clone().try_for_each(|it| it.map(drop))?;
        encoded.flatten().for_each(|(output, raw)| output.set(raw));
        Ok(())
    }

    /// Fills `rows` with the oldest that have not been read, and returns how many those are. Each is
    /// one cycle, with the [columns](StreamInfo::columns).
    ///
    /// It waits for `least` of them, unless the stream ends. A failure is told once no row is left.
    pub fn read(&self, rows: &mut [f64], least: usize) -> Result<usize> {
        self.read_until(rows, least, &self.cancel)
    }

    pub(super) fn read_until(
        &self,
        rows: &mut [f64],
        least: usize,
        cancel: &CancelToken,
    ) -> Result<usize> {
        let (width, cycles) = (self.info.columns.len(), &self.shared.cycles);
        let (least, mut count) = (least.min(rows.len() / width), 0);
        let mut reader = lock(&self.reading);
        loop {
            let seen = cycles.get();
            let free = rows[count * width..].chunks_exact_mut(width);
            count += free.map(|row| reader.take_all(row)).take_while(|&is_read| is_read).count();
            if count >= least || count > 0 && seen == CycleCounter::END {
                return Ok(count);
            } else if seen == CycleCounter::END {
                return self.outcome().map(|()| 0);
            }
            let more = (least - count).min(ROWS_LEN / width / 2);
            cycles.wait(READING, seen + more as u64, Some(cancel))?;
        }
    }

    /// Drops the rows that have not been read, so that the next is that of the coming cycle.
    pub fn skip(&self) {
        lock(&self.reading).skip_all();
    }

    /// How many numbers of rows are waiting.
    pub(super) fn unread(&self) -> usize {
        lock(&self.reading).len()
    }

    /// How many rows were lost because too many had not been read.
    pub fn lost(&self) -> u64 {
        lock(&self.reading).lost()
    }

    /// Waits until all set-points are carried out, and leaves the axes as the stream found them.
    /// Velocities and torques are braked first; positions must end at rest.
    pub fn finish(&self) -> Result<()> {
        self.finish_until(&self.cancel)
    }

    pub(super) fn finish_until(&self, cancel: &CancelToken) -> Result<()> {
        let pushing = lock(&self.pushing);
        self.shared.is_finishing.store(true, SeqCst);
        drop(pushing);
        let _seat = lock(&self.waiting);
        if self.let_pass(WAITING, CycleCounter::END, cancel).is_err() {
            self.shared.is_stopped.store(true, SeqCst);
            self.shared.cycles.wait(WAITING, CycleCounter::END, None)?;
        }
        self.outcome()
    }

    /// Makes a quick stop and disables the axes. It fails if the stream had failed before.
    pub fn stop(&self) -> Result<()> {
        self.shared.is_stopped.store(true, SeqCst);
        let _seat = lock(&self.waiting);
        self.shared.cycles.wait(WAITING, CycleCounter::END, None)?;
        match self.outcome() {
            Err(error) if error.kind == ErrorKind::Interrupted => Ok(()),
            outcome => outcome,
        }
    }
}

impl Drop for Stream {
    fn drop(&mut self) {
        let _ = self.stop();
    }
}
