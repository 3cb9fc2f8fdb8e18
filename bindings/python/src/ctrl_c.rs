//! Ctrl-C stops the axes at once, whatever the interpreter is doing.
//!
//! Python's own handlers wait until its main thread runs again, which an instrument's driver can
//! put off for long. So ours goes before Python's. It keeps that one's flags: with `SA_RESTART`, as
//! the usual crates set it, Ctrl-C would no longer end `input()`.

#![allow(unsafe_code)]

use std::{
    ffi::c_int,
    io, mem,
    os::fd::AsRawFd,
    process, ptr,
    sync::{
        Arc, Mutex, MutexGuard, OnceLock, PoisonError, Weak,
        atomic::{AtomicBool, AtomicI32, Ordering::SeqCst},
    },
    thread,
};

use ecatctl::{connection::Connection, ops::Call};
use nix::{
    libc,
    sys::eventfd::{EfdFlags, EventFd},
};

/// The process that has a watching thread, and its rings.
static WATCHED: Mutex<(u32, Vec<Weak<Connection>>)> = Mutex::new((0, Vec::new()));
static BELL: AtomicI32 = AtomicI32::new(-1);
static IS_PENDING: AtomicBool = AtomicBool::new(false);
/// The one C function that stands for all handlers written in Python.
static INTERPRETERS: OnceLock<libc::sighandler_t> = OnceLock::new();

fn watched() -> MutexGuard<'static, (u32, Vec<Weak<Connection>>)> {
    WATCHED.lock().unwrap_or_else(PoisonError::into_inner)
}

extern "C" fn on_signal(signal: c_int) {
    IS_PENDING.store(true, SeqCst);
    // SAFETY: `write` may be called in a handler, and the descriptor is never closed.
    unsafe { libc::write(BELL.load(SeqCst), 1u64.to_ne_bytes().as_ptr().cast(), 8) };
    if let Some(&address) = INTERPRETERS.get() {
        // SAFETY: `arm` has taken it from a `sigaction` without `SA_SIGINFO`.
        let handler = unsafe { mem::transmute::<usize, extern "C" fn(c_int)>(address) };
        handler(signal);
    }
}

/// Puts our handler before Python's. `signal.signal`, which asyncio and notebooks call, undoes that.
pub fn arm() {
    // SAFETY: zeros are a valid `sigaction`, and `on_signal` does only what a handler may.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(libc::SIGINT, ptr::null(), &mut action);
        let now = action.sa_sigaction;
        let is_plain = ![libc::SIG_DFL, libc::SIG_IGN].contains(&now)
            && action.sa_flags & libc::SA_SIGINFO == 0;
        if BELL.load(SeqCst) >= 0 && is_plain && now == *INTERPRETERS.get_or_init(|| now) {
            action.sa_sigaction = on_signal as extern "C" fn(c_int) as usize;
            libc::sigaction(libc::SIGINT, &action, ptr::null_mut());
        }
    }
}

/// Acts on a Ctrl-C that has come. Each request does so first, lest an earlier one should stop it.
pub fn catch_up() {
    let (process, rings) = &*watched();
    if IS_PENDING.swap(false, SeqCst) && *process == process::id() {
        thread::scope(|scope| {
            for ring in rings.iter().filter_map(Weak::upgrade) {
                scope.spawn(move || ring.interrupt(&Call::default()));
            }
        });
    }
}

pub fn watch(ring: &Arc<Connection>) -> io::Result<()> {
    let (process, rings) = &mut *watched();
    if *process != process::id() {
        let bell = EventFd::from_flags(EfdFlags::EFD_CLOEXEC)?;
        let descriptor = bell.as_raw_fd();
        thread::Builder::new().name("ctrl-c".into()).spawn(move || {
            loop {
                let _ = bell.read();
                catch_up();
            }
        })?;
        BELL.store(descriptor, SeqCst);
        (*process, *rings) = (process::id(), Vec::new());
    }
    rings.retain(|ring| ring.strong_count() > 0);
    rings.push(Arc::downgrade(ring));
    arm();
    Ok(())
}
