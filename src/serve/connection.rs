//! One client. A thread reads its lines and notices its end; another runs its requests in turn.

use std::{
    cell::RefCell,
    net::Shutdown,
    os::{
        fd::{AsFd, BorrowedFd},
        unix::net::UnixStream,
    },
    sync::{
        atomic::{AtomicUsize, Ordering::SeqCst},
        mpsc::{self, Receiver, Sender},
    },
    thread,
    time::Duration,
};

use nix::{
    poll::{PollFlags, PollTimeout},
    sys::eventfd::{EfdFlags, EventFd},
};
use serde_json::{Value as Json, json};

use super::{
    Answer, CANCEL, Content, Handler, INFO, Info, ONE_PROCESS, Request,
    lines::{self, LineReader, Received},
    peer::{has_ended, is_suspended, peer_process},
    weight::{MOST_VALUES, values_in},
};
use crate::{
    Error, Result,
    call::ClientId,
    ops::{Call, CancelToken, Event, may_move},
};

/// The longest request, in bytes.
const MOST_BYTES: usize = 16 << 20;
/// How many requests wait behind the running one before the client's further lines, a `cancel`
/// among them, are left unread. They may have [`MOST_BYTES`] together.
const MOST_WAITING: usize = 10_000;
/// A client that takes nothing from a full socket for this long counts as gone.
const WRITE_LIMIT: Duration = Duration::from_secs(2);

/// How often, in milliseconds, a client that moves motors is checked for being suspended.
const LOOK_PERIOD: u8 = 50;

/// A line that waits for its turn.
struct Turn {
    id: Json,
    request: Result<Request>,
    token: CancelToken,
    bytes: usize,
}

/// How many requests are waiting, and how much memory they take.
struct Backlog {
    count: AtomicUsize,
    bytes: AtomicUsize,
    /// Written whenever one of them has its turn.
    shrunk: EventFd,
}

impl Backlog {
    fn is_full(&self) -> bool {
        self.count.load(SeqCst) > MOST_WAITING || self.bytes.load(SeqCst) > MOST_BYTES
    }
}

pub(super) fn turn_away(stream: &UnixStream, refusal: Error) {
    answer(stream, &Json::Null, Content::Error(refusal));
}

/// Sends a line. If that fails the socket is shut, which the reading thread takes as the end.
fn answer(stream: &UnixStream, id: &Json, content: Content) {
    if lines::send(stream, &Answer { id: id.clone(), content }).is_err() {
        let _ = stream.shutdown(Shutdown::Both);
    }
}

/// Serves a client until it is done or gone, or until `stop`. What it still moves is then stopped.
pub(super) fn serve(stream: UnixStream, info: &Info, handler: Handler<'_>, stop: &CancelToken) {
    let reader = stream.set_write_timeout(Some(WRITE_LIMIT)).and_then(|()| stream.try_clone());
    let shrunk = EventFd::from_flags(EfdFlags::EFD_CLOEXEC | EfdFlags::EFD_NONBLOCK);
    let (Ok(reader), Ok(shrunk)) = (reader, shrunk) else { return };
    let reader = LineReader::new(reader, MOST_BYTES);
    let (turns, queue) = mpsc::channel();
    let backlog = &Backlog { count: 0.into(), bytes: 0.into(), shrunk };
    thread::scope(|scope| {
        let _ = thread::Builder::new().spawn_scoped(scope, || {
            work(&stream, queue, backlog, info, handler);
            let _ = stream.shutdown(Shutdown::Both);
        });
        let mut intake = Intake {
            reader,
            stop,
            backlog,
            token: RefCell::default(),
            mover: None,
            is_one_process: false,
        };
        intake.read(turns);
        // A client may close only its sending side, and still wait for its replies.
        while intake.wait(PollFlags::empty(), None).is_some() {}
        intake.token.take().cancel();
    });
}

struct Intake<'a> {
    reader: LineReader,
    stop: &'a CancelToken,
    backlog: &'a Backlog,
    /// For all requests since the last `cancel`.
    token: RefCell<CancelToken>,
    /// The client's process, once it has asked for a motion.
    mover: Option<i32>,
    is_one_process: bool,
}

impl Intake<'_> {
    /// Sleeps until the socket has one of the `wanted` events, or `other` can be read. Returns
    /// whether it has; `None` once the client or the server is gone.
    fn wait(&self, wanted: PollFlags, other: Option<BorrowedFd<'_>>) -> Option<bool> {
        let stop = self.stop.descriptor().ok()?;
        let limit = self.mover.map_or(PollTimeout::NONE, |_| LOOK_PERIOD.into());
        let events = self.reader.wait(wanted, &[stop, other.unwrap_or(stop)], limit);
        // Nobody could stop what it moves.
        let is_helpless = |it| is_suspended(it) || self.is_one_process && has_ended(it);
        if events.is_empty() && self.mover.is_some_and(is_helpless) {
            self.token.take().cancel();
        }
        (wanted.contains(events) && !self.stop.is_cancelled()).then_some(!events.is_empty())
    }

    fn read(&mut self, turns: Sender<Turn>) {
        while let Some(has_input) = self.wait(PollFlags::POLLIN, None) {
            if !has_input {
                continue;
            }
            let ((id, request), bytes) = match self.reader.receive() {
                Received::Line(line) if line.trim_ascii().is_empty() => continue,
                Received::Line(line) => match values_in(&line) {
                    Ok(count) => (parse(&line), line.len().max(count * (MOST_BYTES / MOST_VALUES))),
                    Err(limit) => (too_large(&line, &limit), 0),
                },
                Received::Nothing => continue,
                Received::End => return,
                Received::TooLong => {
                    let error =
                        Error::usage(format!("a request may have {MOST_BYTES} bytes at most"));
                    return self.hand_over(&turns, Json::Null, Err(error), 0);
                }
            };
            if self.mover.is_none() && request.as_ref().is_ok_and(|request| may_move(&request.op)) {
                self.mover = peer_process(self.reader.stream());
            }
            self.is_one_process |=
                request.as_ref().is_ok_and(|it| it.op == INFO && it.request[ONE_PROCESS] == true);
            if request.as_ref().is_ok_and(|request| request.op == CANCEL) {
                self.token.take().cancel();
            } else {
                self.hand_over(&turns, id, request, bytes);
            }
        }
    }

    fn hand_over(&self, turns: &Sender<Turn>, id: Json, request: Result<Request>, bytes: usize) {
        let backlog = self.backlog;
        backlog.count.fetch_add(1, SeqCst);
        backlog.bytes.fetch_add(bytes, SeqCst);
        let _ = turns.send(Turn { id, request, token: self.token.borrow().clone(), bytes });
        while backlog.is_full()
            && self.wait(PollFlags::empty(), Some(backlog.shrunk.as_fd())).is_some()
        {
            let _ = backlog.shrunk.read();
        }
    }
}

fn too_large(line: &[u8], limit: &str) -> (Json, Result<Request>) {
    #[derive(serde::Deserialize)]
    struct Head<T> {
        id: T,
    }
    // An id that is a list could itself be what is too large.
    let number = serde_json::from_slice::<Head<serde_json::Number>>(line).map(|it| it.id.into());
    let id =
        number.or_else(|_| serde_json::from_slice::<Head<String>>(line).map(|it| it.id.into()));
    (id.unwrap_or_default(), Err(Error::usage(format!("{limit} at most"))))
}

fn parse(line: &[u8]) -> (Json, Result<Request>) {
    let bad = |cause| {
        Error::usage(format!("bad request: {cause}"))
            .hint(r#"a line is one JSON object, such as {"op": "sdo.read", "request": {"object": "0x1018:1"}}"#)
    };
    match serde_json::from_slice::<Json>(line) {
        Ok(json) => (json["id"].clone(), serde_json::from_value(json).map_err(bad)),
        Err(cause) => (Json::Null, Err(bad(cause))),
    }
}

fn work(
    stream: &UnixStream,
    queue: Receiver<Turn>,
    backlog: &Backlog,
    info: &Info,
    handler: Handler<'_>,
) {
    let client = ClientId::new();
    for Turn { id, request, token, bytes } in queue {
        backlog.count.fetch_sub(1, SeqCst);
        backlog.bytes.fetch_sub(bytes, SeqCst);
        let _ = backlog.shrunk.write(1);
        let outcome = request.and_then(|Request { op, request, progress, cwd, .. }| {
            if op == INFO {
                return serde_json::to_value(info).map_err(|cause| Error::file(cause.to_string()));
            }
            let (mut call, events) = Call::new(token);
            (call.client, call.cwd) = (client, cwd);
            let forward = |event| {
                if progress || !matches!(event, Event::Progress { .. }) {
                    answer(stream, &id, Content::Event(event));
                }
            };
            let request = if request.is_null() { json!({}) } else { request };
            events.during(forward, || handler(&op, request, &call))
        });
        answer(stream, &id, outcome.map_or_else(Content::Error, Content::Reply));
    }
}
