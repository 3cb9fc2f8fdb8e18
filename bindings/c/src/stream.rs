//! The cyclic calls.

use std::{
    ffi::c_char,
    slice,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use ecatctl::{
    Result,
    ops::{Event, stream},
};

use crate::{Listener, Ring, Status, cleared, given, guarded, json, misuse, text};

/// Set-points on their way to the cycle, and inputs on their way from it. One thread may push while
/// another waits and gets.
#[non_exhaustive]
pub struct Stream {
    inner: stream::Stream,
    /// The cycle that was waited for last.
    row: Mutex<Vec<f64>>,
    listener: Arc<Listener>,
}

impl Stream {
    fn row(&self) -> MutexGuard<'_, Vec<f64>> {
        self.row.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn ended(&self, outcome: Result<()>) -> Result<()> {
        for message in self.inner.warnings() {
            self.listener.tell(Event::Warning { message });
        }
        outcome
    }
}

unsafe fn on(stream: *mut Stream, work: impl FnOnce(&Stream) -> Result<()>) -> Status {
    guarded(|| work(given(unsafe { stream.as_ref() }, "stream")?).map(|()| Status::Ok))
}

unsafe fn find(names: &[String], name: *const c_char, index: *mut usize) -> Result<()> {
    let (name, place) =
        (unsafe { text(name, "name") }?, given(std::ptr::NonNull::new(index), "index")?);
    let found = names.iter().position(|known| known == name).ok_or_else(|| {
        misuse(format!(
            "`{name}` is none of those that the stream was opened with: {}",
            names.join(", ")
        ))
    })?;
    unsafe { place.write(found) };
    Ok(())
}

/// Takes a ring in this process to OP and opens a stream. `request` is that of `stream.open`:
/// `{"axes": ["x"], "mode": "position", "inputs": ["1/in0"], "outputs": ["2/Output 1"]}`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_open(
    ring: *mut Ring,
    request: *const c_char,
    stream: *mut *mut Stream,
) -> Status {
    guarded(|| {
        let place = given(unsafe { cleared(stream) }, "stream")?;
        let Ring { connection, listener } = given(unsafe { ring.as_ref() }, "ring")?;
        let request = unsafe { json(request, "request") }?;
        let inner = listener.during(|call| connection.stream(request, call))?;
        let row = vec![f64::NAN; inner.info().columns.len()].into();
        *place = Box::into_raw(Stream { inner, row, listener: listener.clone() }.into());
        Ok(Status::Ok)
    })
}

/// The cycle time in seconds; 0 for `NULL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_period(stream: *mut Stream) -> f64 {
    unsafe { stream.as_ref() }.map_or(0.0, |stream| stream.inner.info().cycle_ns as f64 / 1e9)
}

/// Finds the index for `ecatctl_stream_get` of one of its `inputs`, of `time`, or of an axis's
/// `x.actual` or `x.set_point`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_input(
    stream: *mut Stream,
    name: *const c_char,
    index: *mut usize,
) -> Status {
    unsafe { on(stream, |stream| find(&stream.inner.info().columns, name, index)) }
}

/// Finds the index for `ecatctl_stream_set` of one of its `outputs`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_output(
    stream: *mut Stream,
    name: *const c_char,
    index: *mut usize,
) -> Status {
    unsafe { on(stream, |stream| find(&stream.inner.info().outputs, name, index)) }
}

/// Cyclic. Moves on to the next cycle, and waits if that is still to come. Each is given once, so a
/// program that has fallen behind catches up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_wait(stream: *mut Stream) -> Status {
    guarded(|| {
        let stream = given(unsafe { stream.as_ref() }, "stream")?;
        Ok(if stream.inner.read(&mut stream.row(), 1)? == 1 { Status::Ok } else { Status::Ended })
    })
}

/// Cyclic. Drops the cycles that have not been waited for, so that the next wait is for a new one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_skip(stream: *mut Stream) -> Status {
    let skip = |stream: &Stream| {
        stream.inner.skip();
        Ok(())
    };
    unsafe { on(stream, skip) }
}

/// Cyclic. An input of the cycle that was waited for last; NaN if there is no such value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_get(stream: *mut Stream, index: usize) -> f64 {
    unsafe { stream.as_ref() }
        .and_then(|stream| stream.row().get(index).copied())
        .unwrap_or(f64::NAN)
}

/// Cyclic. Gives an output a value, from the next cycle on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_set(
    stream: *mut Stream,
    index: usize,
    value: f64,
) -> Status {
    unsafe { on(stream, |stream| stream.inner.set(index, value)) }
}

/// Cyclic. Adds set-points, each with a number for every axis; `count` is that of all numbers. It
/// waits while there is no room.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_push(
    stream: *mut Stream,
    numbers: *const f64,
    count: usize,
) -> Status {
    let push = |stream: &Stream| {
        if count > isize::MAX as usize / size_of::<f64>() {
            return Err(misuse(format!("no array has {count} numbers")));
        }
        let numbers =
            (!numbers.is_null()).then(|| unsafe { slice::from_raw_parts(numbers, count) });
        stream.inner.push(given(numbers, "numbers")?)
    };
    unsafe { on(stream, push) }
}

/// Waits until all set-points are carried out, and leaves the axes as the stream found them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_finish(stream: *mut Stream) -> Status {
    unsafe { on(stream, |stream| stream.ended(stream.inner.finish())) }
}

/// Frees the stream, whatever it returns. One that is not finished makes a quick stop first. It does
/// nothing for `NULL`. No other thread may still use the stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_stream_close(stream: *mut Stream) -> Status {
    guarded(|| {
        if !stream.is_null() {
            let stream = unsafe { Box::from_raw(stream) };
            stream.ended(stream.inner.stop())?;
        }
        Ok(Status::Ok)
    })
}
