//! Work on another thread, so that the interpreter's can heed signals while it waits.

use std::{
    sync::{
        Mutex, PoisonError,
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use ecatctl::{
    Error, ErrorKind, Result,
    ops::{Call, CancelToken, Event, Events},
};
use pyo3::prelude::*;

use crate::failure;

/// How often a waiting thread returns to the interpreter.
const LOOK_PERIOD: Duration = Duration::from_millis(20);

fn crashed() -> Error {
    Error::new(ErrorKind::Fault, "ecatctl has crashed in this request")
}

/// The outcome, if it comes within one look.
fn look<T: Send>(py: Python<'_>, outcome: &Mutex<Receiver<Result<T>>>) -> Option<Result<T>> {
    let wait = || outcome.lock().unwrap_or_else(PoisonError::into_inner).recv_timeout(LOOK_PERIOD);
    match py.detach(wait) {
        Ok(outcome) => Some(outcome),
        Err(RecvTimeoutError::Timeout) => None,
        Err(RecvTimeoutError::Disconnected) => Some(Err(crashed())),
    }
}

/// Does `work`, and gives its warnings too. A signal's exception cancels it, and waits for its end.
pub fn wait_for<T: Send>(
    py: Python<'_>,
    work: impl FnOnce(&Call) -> Result<T> + Send,
) -> PyResult<(T, Vec<String>)> {
    let ((call, events), (sender, receiver)) = (Call::new(CancelToken::default()), mpsc::channel());
    let (call, receiver, mut raised) = (&call, Mutex::new(receiver), None);
    let outcome = thread::scope(|scope| {
        thread::Builder::new().spawn_scoped(scope, move || drop(sender.send(work(call))))?;
        loop {
            if let Some(outcome) = look(py, &receiver) {
                return outcome.map_err(failure);
            } else if let Err(exception) = py.check_signals() {
                call.cancel_token().cancel();
                raised = Some(exception);
            }
        }
    });
    let warnings = events.drain().into_iter().filter_map(|event| match event {
        Event::Warning { message } => Some(message),
        _ => None,
    });
    raised.map_or(outcome, Err).map(|value| (value, warnings.collect()))
}

/// A running request.
#[pyclass(frozen, module = "ecatctl._native")]
pub struct Job {
    cancel: CancelToken,
    events: Events,
    reply: Mutex<Receiver<Result<String>>>,
}

impl Job {
    pub fn start(work: impl FnOnce(&Call) -> Result<String> + Send + 'static) -> PyResult<Self> {
        let (cancel, (sender, reply)) = (CancelToken::default(), mpsc::channel());
        let (call, events) = Call::new(cancel.clone());
        thread::Builder::new()
            .name("request".into())
            .spawn(move || drop(sender.send(work(&call))))?;
        Ok(Self { cancel, events, reply: reply.into() })
    }
}

#[pymethods]
impl Job {
    /// Waits a moment, and gives the reply if it has come. That, or its failure, is given once.
    fn look(&self, py: Python<'_>) -> PyResult<Option<String>> {
        look(py, &self.reply).transpose().map_err(failure)
    }

    /// The events since the last call, as a JSON array.
    fn events(&self) -> String {
        serde_json::to_string(&self.events.drain()).unwrap_or_default()
    }

    /// Cancels it, and waits for its end.
    fn end(&self, py: Python<'_>) {
        self.cancel.cancel();
        py.detach(|| drop(self.reply.lock().unwrap_or_else(PoisonError::into_inner).recv()));
    }
}
