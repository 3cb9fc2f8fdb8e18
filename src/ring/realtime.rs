//! Real-time scheduling and locked memory for the calling thread.

use nix::{
    libc,
    sched::{CpuSet, sched_setaffinity},
    sys::mman::{MlockAllFlags, mlockall},
    unistd::Pid,
};

use super::os::schedule;
use crate::{Error, Result};

/// Below the kernel's interrupt threads (50), which must deliver our frames.
pub(super) const PRIORITY: u8 = 49;
pub(super) const HIGHEST_PRIORITY: u8 = 99;
/// Several times what the cycle and a motion need, with the rest for a control loop.
const STACK_IN_USE: usize = 1 << 20;

/// Touches the stack below the caller, so that no cycle is the first to.
#[inline(never)]
pub(super) fn prefault_stack() {
    std::hint::black_box(&mut [0u8; STACK_IN_USE]);
}

/// Keeps the calling thread on one CPU.
pub(super) fn pin(cpu: usize) -> Result<()> {
    let mut only = CpuSet::new();
    only.set(cpu).and_then(|()| sched_setaffinity(Pid::from_raw(0), &only)).map_err(|_| {
        Error::usage(format!("this process cannot run on CPU {cpu}"))
            .hint("`lscpu` lists the CPUs, which count from 0")
    })
}

/// Asks for both, and returns a warning that names what was not allowed.
pub(super) fn request(priority: u8) -> Option<String> {
    // Only mappings that exist are locked, page by page as they are used. With `MCL_FUTURE`, an
    // allocation would fail at the limit of locked memory.
    let locked =
        mlockall(MlockAllFlags::MCL_CURRENT | MlockAllFlags::from_bits_retain(libc::MCL_ONFAULT))
            .is_ok();
    let (lacking, capability) = match (priority == 0 || schedule(priority), locked) {
        (true, true) => return None,
        (true, false) => ("locked memory", "CAP_IPC_LOCK"),
        (false, true) => ("real-time scheduling", "CAP_SYS_NICE"),
        (false, false) => {
            ("real-time scheduling and locked memory", "CAP_SYS_NICE and CAP_IPC_LOCK")
        }
    };
    Some(format!(
        "the cycle runs without {lacking}, so a busy host can delay it; that needs {capability}"
    ))
}
