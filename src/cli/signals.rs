//! Ctrl-C, SIGTERM, a closed terminal and Ctrl-Z.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering::SeqCst},
};

use signal_hook::{
    consts::{SIGHUP, SIGINT, SIGTERM, SIGTSTP},
    flag,
    low_level::{pipe, unregister},
};

use crate::{Error, ErrorKind, Result, ops::CancelToken};

/// A signal ends the program at once, except while the ring is in use. Then it only cancels, however
/// often it comes: a second Ctrl-C must not cut a quick stop or a brake's delay short.
pub(super) struct Signals {
    token: CancelToken,
    exit_at_once: Arc<AtomicBool>,
    may_suspend: Arc<AtomicBool>,
}

fn uncaught(cause: std::io::Error) -> Error {
    Error::new(ErrorKind::Refused, format!("cannot catch signals: {cause}"))
}

/// Whether the program was started with SIGHUP ignored.
fn is_under_nohup() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok());
    mask.is_some_and(|mask| mask >> (SIGHUP - 1) & 1 == 1)
}

impl Signals {
    pub fn install() -> Result<Self> {
        let [exit_at_once, may_suspend] = [0; 2].map(|_| Arc::new(true.into()));
        let signals = Self { token: CancelToken::default(), exit_at_once, may_suspend };
        let code = ErrorKind::Interrupted.exit_code().into();
        let bell = signals.token.bell()?;
        for signal in [SIGINT, SIGTERM].into_iter().chain((!is_under_nohup()).then_some(SIGHUP)) {
            flag::register_conditional_shutdown(signal, code, signals.exit_at_once.clone())
                .and_then(|_| flag::register(signal, signals.token.flag().clone()))
                .and_then(|_| pipe::register(signal, bell.try_clone()?))
                .map_err(uncaught)?;
        }
        flag::register_conditional_default(SIGTSTP, signals.may_suspend.clone())
            .map_err(uncaught)?;
        Ok(signals)
    }

    pub fn token(&self) -> CancelToken {
        self.token.clone()
    }

    /// From now on, a signal only sets the token.
    pub fn cancel_from_now(&self) {
        self.exit_at_once.store(false, SeqCst);
    }

    /// While `work` moves motors, Ctrl-Z is as Ctrl-C: a suspended program could not stop them.
    pub fn forbid_suspending<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let bell = self.token.bell()?.try_clone().map_err(uncaught)?;
        let hooks =
            [flag::register(SIGTSTP, self.token.flag().clone()), pipe::register(SIGTSTP, bell)];
        self.may_suspend.store(hooks.iter().any(Result::is_err), SeqCst);
        let result = work();
        self.may_suspend.store(true, SeqCst);
        for hook in hooks.into_iter().flatten() {
            unregister(hook);
        }
        result
    }

    /// While `work` runs, a signal sets the token and leaves it to `work` to stop.
    pub fn cancel_during<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.exit_at_once.swap(false, SeqCst);
        let result = work();
        self.exit_at_once.store(before, SeqCst);
        result
    }
}
