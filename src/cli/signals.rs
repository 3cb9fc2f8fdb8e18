//! Ctrl-C, SIGTERM and a closed terminal.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering::SeqCst},
};

use signal_hook::{
    consts::{SIGHUP, SIGINT, SIGTERM},
    flag,
    low_level::pipe,
};

use crate::{Error, ErrorKind, Result, ops::CancelToken};

/// A signal ends the program at once, except while the ring is in use. Then it only cancels, however
/// often it comes: a second Ctrl-C must not cut a quick stop or a brake's delay short.
pub(super) struct Signals {
    token: CancelToken,
    exit_at_once: Arc<AtomicBool>,
}

impl Signals {
    pub fn install() -> Result<Self> {
        let signals = Self { token: CancelToken::default(), exit_at_once: Arc::new(true.into()) };
        let code = ErrorKind::Interrupted.exit_code().into();
        let bell = signals.token.bell()?;
        for signal in [SIGINT, SIGTERM, SIGHUP] {
            flag::register_conditional_shutdown(signal, code, signals.exit_at_once.clone())
                .and_then(|_| flag::register(signal, signals.token.flag().clone()))
                .and_then(|_| pipe::register(signal, bell.try_clone()?))
                .map_err(|e| Error::new(ErrorKind::Refused, format!("cannot catch Ctrl-C: {e}")))?;
        }
        Ok(signals)
    }

    pub fn token(&self) -> CancelToken {
        self.token.clone()
    }

    /// From now on, a signal only sets the token.
    pub fn cancel_from_now(&self) {
        self.exit_at_once.store(false, SeqCst);
    }

    /// While `work` runs, a signal sets the token and leaves it to `work` to stop.
    pub fn cancel_during<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.exit_at_once.swap(false, SeqCst);
        let result = work();
        self.exit_at_once.store(before, SeqCst);
        result
    }
}
