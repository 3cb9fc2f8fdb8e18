//! The same tests on every board of a panel at once. Each run sees its board as the whole ring.

use std::{sync::Arc, thread};

use super::{Options, Progress, Run, api, host::Host, on_script_thread, runner, suite};
use crate::{
    Error, Position, Result,
    ops::{Call, Session, declarations},
};

/// The functions that can set a motor turning or switch an output, also with `start_` in front.
const ACTING_FUNCTIONS: &str = "enable move_to move_by go_to home jog apply_torque follow \
    follow_file io_write pdo_write sdo_write";
const ACTING_OPERATIONS: &str = "axis.enable axis.move axis.jog axis.home axis.path axis.torque \
    axis.tune encoder.check encoder.latch io.write pdo.write sdo.write mfc.write mfc.spi mfc.i2c \
    mfc.step mfc.pwm mfc.gpio mfc.dac mfc.watchdog mfc.emergency mfc.hv";

/// The board that a script is about.
#[derive(Clone, Copy)]
pub(super) struct BoardUnderTest {
    pub position: Position,
    /// How many are tested at once.
    pub count: usize,
    /// Whether the operator has pressed the start key.
    pub is_started: bool,
}

pub(super) fn acts(operation: &str) -> bool {
    ACTING_OPERATIONS.split_whitespace().any(|name| name == operation)
}

/// Compiles the scripts, and tells whether they can move anything.
pub(crate) fn can_move(session: &Arc<Session>, options: &Options, call: &Call) -> Result<bool> {
    on_script_thread(|| {
        let cancel = call.cancel_token().clone();
        let host = Host::new(session.clone(), Default::default(), None, cancel, drop);
        let scripts = suite::load(&host, &api::engine(&host), options)?;
        Ok(scripts.iter().map(|script| &script.words).any(|words| {
            let is_acting = |word: &String| {
                let name = word.strip_prefix("start_").unwrap_or(word);
                acts(word) || ACTING_FUNCTIONS.split_whitespace().any(|it| it == name)
            };
            let names_operation = || declarations().iter().any(|it| words.contains(&it.name));
            words.iter().any(is_acting) || words.contains("op") && !names_operation()
        }))
    })
}

/// The boards must be held in OP.
pub(crate) fn run(
    session: &Arc<Session>,
    options: &Options,
    boards: &[Position],
    is_started: bool,
    call: &Call,
) -> Result<Vec<Result<Run>>> {
    let one = |position: Position| {
        let listener = call.clone();
        let show = move |progress| match progress {
            Progress::Warning(message) => listener.warn(message),
            Progress::Started(name) => listener.report(crate::ops::Event::Progress {
                label: format!("test {position}"),
                done: 0,
                total: 0,
                note: name,
            }),
            _ => {}
        };
        let board = BoardUnderTest { position, count: boards.len(), is_started };
        let cancel = call.cancel_token().clone();
        let host = || Host::new(session.clone(), Default::default(), Some(board), cancel, show);
        let run = on_script_thread(|| runner::run(host(), options));
        session.expect_callers(-1).and(run)
    };
    session.expect_callers(boards.len() as isize)?;
    Ok(thread::scope(|scope| {
        let start = |&position| {
            thread::Builder::new().spawn_scoped(scope, move || one(position)).map_err(|cause| {
                session.expect_callers(-1).err().unwrap_or(Error::host("start a script", cause))
            })
        };
        let threads = Vec::from_iter(boards.iter().map(start));
        Vec::from_iter(
            threads.into_iter().map(|it| it?.join().unwrap_or(Err(Error::interrupted()))),
        )
    }))
}
