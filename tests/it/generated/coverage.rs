//! The edge counters of a library that `.ci/fuzz` has instrumented. Without that there are none.

#![expect(unsafe_code, reason = "the compiler hands its counters over as two pointers")]

use std::sync::{
    OnceLock,
    atomic::{AtomicU8, Ordering::Relaxed},
};

static COUNTERS: OnceLock<&[AtomicU8]> = OnceLock::new();

/// Instrumented code calls this before `main`.
#[unsafe(no_mangle)]
unsafe extern "C" fn __sanitizer_cov_8bit_counters_init(
    start: *const AtomicU8,
    end: *const AtomicU8,
) {
    // SAFETY: they bound one writable section, which lasts as long as the process.
    COUNTERS.get_or_init(|| unsafe {
        std::slice::from_raw_parts(start, end.offset_from_unsigned(start))
    });
}

/// For each edge, a bit for each power of two of the times that one case has taken it.
#[derive(Default)]
pub struct Coverage(Vec<u8>);

impl Coverage {
    /// Resets the counters, and says whether they showed anything new.
    pub fn has_grown(&mut self) -> bool {
        let counters = COUNTERS.get().copied().unwrap_or_default();
        self.0.resize(counters.len(), 0);
        let mut has_grown = false;
        for (counter, seen) in counters.iter().zip(&mut self.0) {
            if let Some(power) = counter.load(Relaxed).checked_ilog2() {
                counter.store(0, Relaxed);
                has_grown |= *seen & 1 << power == 0;
                *seen |= 1 << power;
            }
        }
        has_grown
    }

    pub fn edges(&self) -> usize {
        self.0.iter().filter(|&&seen| seen != 0).count()
    }
}
