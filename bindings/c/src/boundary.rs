//! What crosses to C and back: pointers, text and errors, but no panic.

use std::{
    cell::RefCell,
    ffi::{CStr, CString, c_char},
    panic::{AssertUnwindSafe, catch_unwind},
};

use ecatctl::{Error, ErrorKind, Result};
use serde::de::DeserializeOwned;

/// How a call went. After anything but `ECATCTL_OK` and `ECATCTL_ENDED`, `ecatctl_error` says why.
#[repr(C)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// Done.
    Ok = 0,
    /// A device aborted an SDO transfer.
    Abort = 1,
    /// A device or a safety rule refused.
    Refused = 2,
    /// A drive, a stream or the cycle has a fault.
    Fault = 3,
    /// Something did not happen in time.
    Timeout = 4,
    /// A device's answer breaks the protocol.
    Protocol = 5,
    /// A comparison found a difference.
    Difference = 6,
    /// The call itself is wrong.
    Usage = 7,
    /// A file cannot be read, written or understood.
    File = 8,
    /// The process may not open a raw socket.
    Permission = 9,
    /// The interface is missing, down or held, or nothing answers on it.
    NoRing = 10,
    /// `ecatctl_interrupt` has stopped it.
    Interrupted = 11,
    /// The stream has ended well, and all its cycles have been read.
    Ended = 12,
    /// A mistake in ecatctl itself.
    Internal = 13,
}

impl From<ErrorKind> for Status {
    fn from(kind: ErrorKind) -> Self {
        match kind {
            ErrorKind::Abort => Self::Abort,
            ErrorKind::Refused => Self::Refused,
            ErrorKind::Fault => Self::Fault,
            ErrorKind::Timeout => Self::Timeout,
            ErrorKind::Protocol => Self::Protocol,
            ErrorKind::Difference => Self::Difference,
            ErrorKind::Usage => Self::Usage,
            ErrorKind::File => Self::File,
            ErrorKind::Permission => Self::Permission,
            ErrorKind::NoRing => Self::NoRing,
            ErrorKind::Interrupted => Self::Interrupted,
            _ => Self::Internal,
        }
    }
}

thread_local! {
    /// In words, and as JSON.
    static LAST_ERROR: RefCell<[CString; 2]> = RefCell::default();
}

pub(crate) fn c_text(text: &str) -> CString {
    CString::new(text.replace('\0', "\u{FFFD}")).unwrap_or_default()
}

/// Does `work`, and keeps its error or panic for `ecatctl_error`.
pub(crate) fn guarded(work: impl FnOnce() -> Result<Status>) -> Status {
    let (status, error) = match catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(status)) => return status,
        Ok(Err(error)) => (error.kind.into(), error),
        Err(_) => {
            (Status::Internal, Error::new(ErrorKind::Fault, "ecatctl has crashed in this call"))
        }
    };
    let texts = [error.to_string(), serde_json::to_string(&error).unwrap_or_default()];
    // It is gone while the thread ends, as for a call from an `atexit` handler.
    let _ = LAST_ERROR.try_with(|last| last.replace(texts.map(|text| c_text(&text))));
    status
}

fn last_error(form: usize) -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow()[form].as_ptr()).unwrap_or(c"".as_ptr())
}

/// The message and the hint of this thread's last failure, until its next one.
#[unsafe(no_mangle)]
pub extern "C" fn ecatctl_error() -> *const c_char {
    last_error(0)
}

/// The same as JSON, with `kind`, `message`, `hint` and, where they apply, the device and its code.
#[unsafe(no_mangle)]
pub extern "C" fn ecatctl_error_json() -> *const c_char {
    last_error(1)
}

/// The library's version, such as `0.1.0`.
#[unsafe(no_mangle)]
pub extern "C" fn ecatctl_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

pub(crate) fn misuse(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Usage, message)
}

/// An argument that must not be `NULL`.
pub(crate) fn given<T>(argument: Option<T>, name: &str) -> Result<T> {
    argument.ok_or_else(|| misuse(format!("`{name}` is NULL")))
}

/// Empties the place for a result, so that a failure leaves nothing in it to free.
pub(crate) unsafe fn cleared<'a, T>(place: *mut *mut T) -> Option<&'a mut *mut T> {
    (!place.is_null()).then(|| unsafe {
        place.write(std::ptr::null_mut());
        &mut *place
    })
}

pub(crate) unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a str> {
    let text = given((!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }), name)?;
    text.to_str().map_err(|_| misuse(format!("`{name}` is not UTF-8")))
}

/// `NULL` stands for `{}`.
pub(crate) unsafe fn json<T: DeserializeOwned>(pointer: *const c_char, name: &str) -> Result<T> {
    let text = if pointer.is_null() { "{}" } else { unsafe { text(pointer, name) }? };
    serde_json::from_str(text).map_err(|cause| misuse(format!("bad {name}: {cause}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(guarded(|| panic!("on purpose")), Status::Internal);
        assert_eq!(unsafe { CStr::from_ptr(ecatctl_error()) }, c"ecatctl has crashed in this call");
    }
}
