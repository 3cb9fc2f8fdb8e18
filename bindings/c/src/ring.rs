//! Opening a ring, and any operation as JSON.

use std::{
    ffi::{CString, c_char, c_void},
    io::{self, Write},
    sync::{Arc, Mutex, PoisonError},
};

use ecatctl::{
    connection::Connection,
    ops::{Call, CancelToken, Event},
};

use crate::{Status, c_text, cleared, given, guarded, json, text};

/// Takes an event as JSON, as the socket sends it, and the `context` that it was set with.
pub type EventHandler = Option<unsafe extern "C" fn(event: *const c_char, context: *mut c_void)>;

/// Where a ring's events go: to a handler with its context, or else warnings to standard error.
#[derive(Default)]
pub(crate) struct Listener(Mutex<(EventHandler, usize)>);

impl Listener {
    pub fn tell(&self, event: Event) {
        let (handler, context) = *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match (handler, &event) {
            (Some(handler), _) => {
                let event = c_text(&serde_json::to_string(&event).unwrap_or_default());
                // SAFETY: whoever has set the handler vouches for it, and for its context.
                unsafe { handler(event.as_ptr(), context as *mut c_void) }
            }
            (None, Event::Warning { message }) => {
                let _ = writeln!(io::stderr(), "ecatctl: warning: {message}");
            }
            (None, _) => {}
        }
    }

    pub fn during<T>(&self, work: impl FnOnce(&Call) -> T) -> T {
        let (call, events) = Call::new(CancelToken::default());
        events.during(|event| self.tell(event), || work(&call))
    }
}

/// An open ring. Threads may share it.
#[non_exhaustive]
pub struct Ring {
    pub(crate) connection: Connection,
    pub(crate) listener: Arc<Listener>,
}

/// Opens a ring, or attaches to the server that holds it. `options` may have `interface`, `sim`,
/// `socket`, `redundant`, `config`, `esi`, `cycle`, `cpu`, `priority` and `pcap`:
/// `{"interface": "eth1"}`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_open(options: *const c_char, ring: *mut *mut Ring) -> Status {
    guarded(|| {
        let place = given(unsafe { cleared(ring) }, "ring")?;
        let (options, listener) =
            (unsafe { json(options, "options") }?, Arc::<Listener>::default());
        let connection = listener.during(|call| Connection::open(&options, call))?;
        *place = Box::into_raw(Ring { connection, listener }.into());
        Ok(Status::Ok)
    })
}

/// Sends warnings, progress and a subscription's items to `handler`, on a thread of the library's.
/// With `NULL`, as at first, warnings go to standard error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_on_event(
    ring: *mut Ring,
    handler: EventHandler,
    context: *mut c_void,
) -> Status {
    guarded(|| {
        let Listener(own) = &*given(unsafe { ring.as_ref() }, "ring")?.listener;
        *own.lock().unwrap_or_else(PoisonError::into_inner) = (handler, context as usize);
        Ok(Status::Ok)
    })
}

/// Runs any operation of the socket, such as `sdo.read`, and waits for it. `reply` may be `NULL`;
/// else it gets JSON for `ecatctl_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_call(
    ring: *mut Ring,
    op: *const c_char,
    request: *const c_char,
    reply: *mut *mut c_char,
) -> Status {
    guarded(|| {
        let place = unsafe { cleared(reply) };
        let Ring { connection, listener } = given(unsafe { ring.as_ref() }, "ring")?;
        let (op, request) = unsafe { (text(op, "op")?, json(request, "request")?) };
        let answer = listener.during(|call| connection.run(op, request, call))?;
        if let Some(place) = place {
            *place = c_text(&answer.to_string()).into_raw();
        }
        Ok(Status::Ok)
    })
}

/// Frees a reply, or does nothing for `NULL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_free(reply: *mut c_char) {
    if !reply.is_null() {
        drop(unsafe { CString::from_raw(reply) });
    }
}

/// Ends the calls that other threads wait in, and makes a quick stop of all that this ring has set
/// moving, streams too. It is not for a signal handler.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_interrupt(ring: *mut Ring) -> Status {
    guarded(|| {
        let Ring { connection, listener } = given(unsafe { ring.as_ref() }, "ring")?;
        listener.during(|call| connection.interrupt(call));
        Ok(Status::Ok)
    })
}

/// Stops the axes, leaves OP and frees the ring, whatever it returns. It does nothing for `NULL`.
/// No other thread may still use the ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ecatctl_close(ring: *mut Ring) -> Status {
    guarded(|| {
        if !ring.is_null() {
            let Ring { connection, listener } = *unsafe { Box::from_raw(ring) };
            listener.during(|call| connection.close(call))?;
        }
        Ok(Status::Ok)
    })
}
