//! A ring for a whole program, be it in this process or behind `ecatctl serve`. The Python and C
//! libraries are built on it.
//!
//! ```
//! use ecatctl::{connection::{Connection, Options}, ops::Call};
//! use serde_json::json;
//!
//! let (mut options, call) = (Options::default(), Call::default());
//! options.sim = Some("tmcm3213".into());
//! let ring = Connection::open(&options, &call)?;
//! ring.run("axis.enable", json!({"axes": ["x"]}), &call)?;
//! let status = ring.run("axis.status", json!({}), &call)?;
//! assert_eq!(status["axes"][0]["state"], "operation_enabled");
//! ring.close(&call)?;
//! # Ok::<(), ecatctl::Error>(())
//! ```

mod options;
mod served;

use std::{
    collections::BTreeSet,
    mem,
    path::Path,
    sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock},
};

use serde_json::{Value as Json, json};

pub use self::options::Options;
use self::served::Served;
use crate::{
    Error, ErrorKind, Result,
    ops::{
        Call, CancelToken, Session,
        stream::{self, Stream},
    },
    serve::{Client, Operations},
};

/// An open ring that threads may share. Dropping it closes it.
///
/// A ring in this process stays in OP from the first request that takes it there, as a served one
/// does. It leaves OP for a request that needs that, unless an axis is enabled.
#[non_exhaustive]
pub struct Connection {
    /// `None` once it is closed. Each running request holds it for reading.
    ring: RwLock<Option<Reach>>,
    running: Mutex<Running>,
}

struct Reach {
    /// Beside a server, only what needs no ring.
    own: Operations,
    server: Option<Served>,
}

#[derive(Default)]
struct Running {
    requests: Vec<CancelToken>,
    /// For all that goes on after its reply.
    lasting: CancelToken,
    /// The axes that may be moving for it.
    axes: BTreeSet<u64>,
    is_closing: bool,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn closed() -> Error {
    Error::usage("the ring has been closed")
}

impl Running {
    /// Whether a request goes on after its reply, or changes a jog that does.
    fn is_lasting(&self, name: &str, request: &Json) -> bool {
        let jogged = request["velocities"].as_array().into_iter().flatten();
        request["background"] == true
            || ["stream.open", "record.start", "axis.jog.renew"].contains(&name)
            || jogged.filter_map(|it| it["axis"].as_u64()).any(|axis| self.axes.contains(&axis))
    }
}

fn needs_op_left(name: &str, request: &Json) -> bool {
    match name {
        "state" => serde_json::from_value(request["state"].clone())
            .is_ok_and(|state: crate::AlState| state != crate::AlState::Op),
        "foe.read" | "foe.write" => request["boot"] == true,
        _ => name.starts_with("firmware.") && request["dry_run"] != true,
    }
}

impl Reach {
    fn run(&self, name: &str, request: Json, call: &Call, is_lasting: bool) -> Result<Json> {
        let session = &self.own.session;
        match &self.server {
            Some(server) if Operations::needs_ring(name) => {
                server.run(name, &request, call, is_lasting)
            }
            None if needs_op_left(name, &request) && session.needs_op() => {
                session.released(call, || self.own.run(name, request, call), |_| false)
            }
            _ => self.own.run(name, request, call),
        }
    }
}

impl Connection {
    /// Attaches to the server that holds the ring, or else opens it in this process. A bench is
    /// always one of its own, unless a socket is given. No frame is sent yet.
    pub fn open(options: &Options, call: &Call) -> Result<Self> {
        let connection = Self::deferred(options, call)?;
        connection.with_ring(|ring| match ring.server {
            Some(_) => Ok(()),
            None => ring.own.session.ring().map(drop),
        })?;
        Ok(connection)
    }

    /// As [`open`](Self::open), but a ring in this process is opened only once a request needs it.
    pub fn deferred(options: &Options, call: &Call) -> Result<Self> {
        options.check_one_target()?;
        let session = Self::session(options);
        let may_be_served = options.sim.is_none() || options.socket.is_some();
        let server = if may_be_served { options.find_server(&session, call)? } else { None };
        Ok(Self::of(session, server.map(Served::new)))
    }

    /// Attaches to the server at `socket`.
    pub(crate) fn served(socket: &Path, call: &Call) -> Result<Self> {
        let server = Served::new(Client::connect(socket, call)?);
        Ok(Self::of(Self::session(&Options::default()), Some(server)))
    }

    /// For the operations that only look at files or at the host. It looks for no server.
    pub fn without_ring() -> Self {
        Self::of(Self::session(&Options::default()), None)
    }

    /// The program may change its working directory later.
    fn session(options: &Options) -> Session {
        let mut own = options.for_session();
        for path in own.machine_file.iter_mut().chain(&mut own.esi) {
            *path = std::path::absolute(&path).unwrap_or(mem::take(path));
        }
        Session::deferred(own)
    }

    fn of(session: Session, server: Option<Served>) -> Self {
        session.set_held(true);
        let own = Operations::new(Arc::new(session));
        Self { ring: Some(Reach { own, server }).into(), running: Mutex::default() }
    }

    fn with_ring<T>(&self, work: impl FnOnce(&Reach) -> Result<T>) -> Result<T> {
        work(self.ring.read().unwrap_or_else(PoisonError::into_inner).as_ref().ok_or_else(closed)?)
    }

    /// Whether a server holds the ring.
    pub fn is_served(&self) -> bool {
        self.with_ring(|ring| Ok(ring.server.is_some())) == Ok(true)
    }

    /// Whether the ring is the virtual bench, in this process or in its server's.
    pub fn is_virtual(&self) -> bool {
        let ask = |ring: &Reach| match &ring.server {
            Some(server) => Ok(server.is_virtual()),
            None => Ok(ring.own.session.is_virtual()),
        };
        self.with_ring(ask) == Ok(true)
    }

    /// Runs any operation or subscription of the socket, with request and reply as JSON.
    ///
    /// What goes on after its reply, as a `background` motion or a stream does, is stopped by
    /// [`interrupt`](Self::interrupt) and not by the token of `call`.
    pub fn run(&self, name: &str, request: Json, call: &Call) -> Result<Json> {
        let request = if request.is_null() { json!({}) } else { request };
        let is_lasting = lock(&self.running).is_lasting(name, &request);
        let call = self.admit(call, is_lasting)?;
        let outcome = self.with_ring(|ring| ring.run(name, request, &call, is_lasting));
        let Running { requests, axes, .. } = &mut *lock(&self.running);
        if let Some(at) = requests.iter().position(|it| it.is(call.cancel_token())) {
            requests.swap_remove(at);
        }
        for axis in outcome.iter().flat_map(|reply| reply["axes"].as_array()).flatten() {
            match axis["axis"].as_u64() {
                Some(number) if axis["busy"] == false => axes.remove(&number),
                Some(number) if is_lasting => axes.insert(number),
                _ => false,
            };
        }
        outcome
    }

    fn admit(&self, call: &Call, is_lasting: bool) -> Result<Call> {
        let mut running = lock(&self.running);
        if running.is_closing {
            return Err(closed());
        } else if is_lasting {
            return Ok(call.with_token(running.lasting.clone()));
        }
        running.requests.push(call.cancel_token().clone());
        Ok(call.clone())
    }

    /// Opens a stream whose calls do not allocate. Only a ring in this process has those.
    pub fn stream(&self, request: stream::Open, call: &Call) -> Result<Stream> {
        let call = self.admit(call, true)?;
        self.with_ring(|ring| match ring.server {
            None => ring.own.session.stream(request, &call),
            Some(_) => {
                Err(Error::new(ErrorKind::Refused, "a server holds the ring, and its cycle")
                    .hint("stream to it with the operations `stream.open` and so on, or end it"))
            }
        })
    }

    /// Cancels every running request, and stops all that this connection has set moving. It waits
    /// for the motions that no request waits for. Axes that stand enabled stay so.
    pub fn interrupt(&self, call: &Call) {
        let axes = {
            let mut running = lock(&self.running);
            running.requests.iter().for_each(CancelToken::cancel);
            mem::take(&mut running.lasting).cancel();
            mem::take(&mut running.axes)
        };
        let call = call.with_token(CancelToken::default());
        let _ = self.with_ring(|ring| {
            ring.server.iter().for_each(Served::end_lasting);
            for axis in axes {
                let request = json!({"axes": [axis], "at_most": "10s"});
                match ring.run("axis.wait", request, &call, false) {
                    Err(error) if error.kind != ErrorKind::Interrupted => call.warn(error.message),
                    _ => {}
                }
            }
            Ok(())
        });
    }

    /// [Interrupts](Self::interrupt) it. A ring in this process then disables its axes and leaves OP.
    pub fn close(&self, call: &Call) -> Result<()> {
        lock(&self.running).is_closing = true;
        self.interrupt(call);
        let ring = self.ring.write().unwrap_or_else(PoisonError::into_inner).take();
        ring.map(|ring| ring.own.session).and_then(Arc::into_inner).map_or(Ok(()), Session::close)
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        let _ = self.close(&Call::default());
    }
}
