//! Things that outlast the request that made them, and that later requests name by a number.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::{Error, ErrorKind, Result};

const MOST_RUNNING: usize = 32;
/// What has ended can still be asked for its results, until this many more have.
const MOST_ENDED: usize = 4;

pub(super) struct Numbered<T> {
    /// Such as `stream`.
    noun: &'static str,
    state: Mutex<State<T>>,
}

struct State<T> {
    last: u64,
    all: Vec<(u64, Arc<T>)>,
}

impl<T> Numbered<T> {
    pub fn new(noun: &'static str) -> Self {
        Self { noun, state: State { last: 0, all: Vec::new() }.into() }
    }

    fn state(&self) -> MutexGuard<'_, State<T>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Forgets the oldest that have ended, and refuses one more if too many have not.
    pub fn make_room(&self, has_ended: impl Fn(&T) -> bool) -> Result<()> {
        let all = &mut self.state().all;
        let ended = all.iter().filter(|it| has_ended(&it.1)).count();
        let running = all.len() - ended;
        all.extract_if(.., |it| has_ended(&it.1)).take(ended.saturating_sub(MOST_ENDED)).count();
        if running < MOST_RUNNING {
            return Ok(());
        }
        let message = format!("{MOST_RUNNING} {}s are running already", self.noun);
        Err(Error::new(ErrorKind::Refused, message).hint("end one of them"))
    }

    pub fn add(&self, item: T) -> u64 {
        let State { last, all } = &mut *self.state();
        *last += 1;
        all.push((*last, item.into()));
        *last
    }

    pub fn get(&self, number: u64) -> Result<Arc<T>> {
        let found = self.state().all.iter().find(|it| it.0 == number).map(|it| it.1.clone());
        found.ok_or_else(|| {
            Error::usage(format!("there is no {} {number}", self.noun))
                .hint(format!("of those that have ended, only the last {MOST_ENDED} are kept"))
        })
    }

    pub fn clear(&self) {
        self.state().all.clear();
    }
}
