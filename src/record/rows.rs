//! The rows that the ring thread has sampled, as their reader gets them.

use std::{
    collections::VecDeque,
    thread,
    time::{Duration, SystemTime},
};

use super::Column;
use crate::link::queue::Reader;

/// The numbers before a row's values.
pub(super) const HEADER: usize = 3;
/// The reader looks this often, so that the ring thread never has to wake it.
const LOOK_PERIOD: Duration = Duration::from_millis(10);

/// One cycle.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a>(&'a [f64]);

impl<'a> Row<'a> {
    pub(super) fn write_header(row: &mut [f64], time_ns: u64, is_lost: bool, faults: usize) {
        row[..HEADER].copy_from_slice(&[time_ns as f64, is_lost.into(), faults as f64]);
    }

    /// When it was due, on the ring's clock.
    pub fn time_ns(self) -> u64 {
        self.0[0] as u64
    }

    /// Whether it brought nothing from any of the signals' devices.
    pub fn is_lost(self) -> bool {
        self.0[1] != 0.0
    }

    /// How many drives have a fault, and one more if the ring has.
    pub fn faults(self) -> usize {
        self.0[2] as usize
    }

    /// By column and raw; NaN where there is none.
    pub fn values(self) -> &'a [f64] {
        &self.0[HEADER..]
    }
}

/// Dropping it ends the sampling.
#[derive(Debug)]
pub(crate) struct Rows {
    reader: Reader<f64>,
    pub columns: Vec<Column>,
    pub period: Duration,
    /// One moment on the wall clock and on the ring's.
    origin: (SystemTime, u64),
    row: Vec<f64>,
}

impl Rows {
    pub(super) fn new(
        reader: Reader<f64>,
        columns: Vec<Column>,
        period: Duration,
        now_ns: u64,
    ) -> Self {
        let row = vec![0.0; HEADER + columns.len()];
        Self { reader, columns, period, origin: (SystemTime::now(), now_ns), row }
    }

    /// Moves on to the next [`row`](Self::row), if one has come.
    pub fn advance(&mut self) -> bool {
        self.reader.take_all(&mut self.row)
    }

    /// As [`advance`](Self::advance), but waits. What has come before `is_over` is still given.
    pub fn wait(&mut self, is_over: impl Fn() -> bool) -> bool {
        loop {
            let was_over = is_over() || self.reader.has_ended();
            if self.advance() {
                return true;
            } else if was_over {
                return false;
            }
            thread::sleep(LOOK_PERIOD);
        }
    }

    pub fn row(&self) -> Row<'_> {
        Row(&self.row)
    }

    /// How many rows were not read in time.
    pub fn dropped(&self) -> u64 {
        self.reader.lost()
    }

    pub fn wall_time(&self, time_ns: u64) -> SystemTime {
        self.origin.0 + Duration::from_nanos(time_ns.saturating_sub(self.origin.1))
    }

    /// How many rows of these `span` holds, and the bytes that they take.
    pub fn room_for(&self, span: Duration) -> (usize, usize) {
        let count = (span.div_duration_f64(self.period).round() as usize).saturating_add(1);
        (count, count.saturating_mul(size_of_val(&self.row[..])))
    }
}

/// The latest rows, over a span of time.
pub(crate) struct History {
    numbers: VecDeque<f64>,
    width: usize,
    span_ns: u64,
}

impl History {
    pub fn new(rows: &Rows, span: Duration) -> Self {
        let (width, half) = (rows.row.len(), rows.period / 2);
        let numbers = VecDeque::with_capacity((rows.room_for(span).0 + 2) * width);
        Self { numbers, width, span_ns: (span + half).as_nanos() as u64 }
    }

    pub fn push(&mut self, row: Row<'_>) {
        let oldest = row.time_ns().saturating_sub(self.span_ns) as f64;
        while self.numbers.front().is_some_and(|&time| time < oldest) {
            self.numbers.drain(..self.width);
        }
        self.numbers.extend(row.0);
    }

    pub fn rows(&mut self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.numbers.make_contiguous().chunks(self.width).map(Row)
    }
}
