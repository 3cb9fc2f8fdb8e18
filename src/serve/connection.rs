//! One client. A thread reads its lines and notices its end; another runs its requests in turn.

use std::{
    net::Shutdown,
    os::{fd::AsFd, unix::net::UnixStream},
    sync::{
        atomic::{AtomicUsize, Ordering::SeqCst},
        mpsc::{self, Receiver, Sender},
    },
    thread,
    time::Duration,
};

use nix::poll::{PollFd, PollFlags, poll};
use serde_json::{Value as Json, json};

use super::{
    Answer, CANCEL, Content, Handler, INFO, Info, Request,
    folder::WorkingFolder,
    lines::{self, LineReader, PATIENCE, Received},
};
use crate::{
    Error, Result,
    call::ClientId,
    ops::{Call, CancelToken, Event},
};

/// The longest request, in bytes.
const MOST_BYTES: usize = 16 << 20;
/// How many requests wait behind the running one before the client's further lines, a `cancel`
/// among them, are left unread. They may have [`MOST_BYTES`] together.
const MOST_WAITING: usize = 10_000;
/// A client that takes nothing from a full socket for this long counts as gone.
const WRITE_LIMIT: Duration = Duration::from_secs(2);

/// A line that waits for its turn.
struct Job {
    id: Json,
    request: Result<Request>,
    token: CancelToken,
    bytes: usize,
}

/// How many jobs are waiting, and how long their lines were.
#[derive(Default)]
struct Backlog {
    jobs: AtomicUsize,
    bytes: AtomicUsize,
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
    let Ok(reader) = reader.and_then(|stream| LineReader::new(stream, MOST_BYTES)) else { return };
    let ((jobs, queue), backlog) = (mpsc::channel(), &Backlog::default());
    thread::scope(|scope| {
        let _ = thread::Builder::new().spawn_scoped(scope, || {
            work(&stream, queue, backlog, info, handler);
            let _ = stream.shutdown(Shutdown::Both);
        });
        let mut intake = Intake { reader, stop, backlog, token: CancelToken::default() };
        intake.read(jobs);
        // A client may close only its sending side, and still wait for its replies.
        while intake.is_there(PATIENCE) {}
        intake.token.cancel();
    });
}

struct Intake<'a> {
    reader: LineReader,
    stop: &'a CancelToken,
    backlog: &'a Backlog,
    /// For all requests since the last `cancel`.
    token: CancelToken,
}

impl Intake<'_> {
    /// Whether client and server both go on, after waiting up to `wait` for the client's end.
    fn is_there(&self, wait: Duration) -> bool {
        let mut socket = [PollFd::new(self.reader.stream().as_fd(), PollFlags::empty())];
        let has_hung_up = poll(&mut socket, wait.as_millis() as u8).is_ok_and(|events| events > 0);
        !has_hung_up && !self.stop.is_cancelled()
    }

    fn read(&mut self, jobs: Sender<Job>) {
        while self.is_there(Duration::ZERO) {
            let ((id, request), bytes) = match self.reader.receive() {
                Received::Line(line) if line.trim_ascii().is_empty() => continue,
                Received::Line(line) => (parse(&line), line.len()),
                Received::Nothing => continue,
                Received::End => return,
                Received::TooLong => {
                    let error =
                        Error::usage(format!("a request may have {MOST_BYTES} bytes at most"));
                    return self.hand_over(&jobs, Json::Null, Err(error), 0);
                }
            };
            if request.as_ref().is_ok_and(|request| request.op == CANCEL) {
                std::mem::take(&mut self.token).cancel();
            } else {
                self.hand_over(&jobs, id, request, bytes);
            }
        }
    }

    fn hand_over(&self, jobs: &Sender<Job>, id: Json, request: Result<Request>, bytes: usize) {
        let backlog = self.backlog;
        backlog.jobs.fetch_add(1, SeqCst);
        backlog.bytes.fetch_add(bytes, SeqCst);
        let _ = jobs.send(Job { id, request, token: self.token.clone(), bytes });
        while (backlog.jobs.load(SeqCst) > MOST_WAITING || backlog.bytes.load(SeqCst) > MOST_BYTES)
            && self.is_there(Duration::from_millis(1))
        {}
    }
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
    queue: Receiver<Job>,
    backlog: &Backlog,
    info: &Info,
    handler: Handler<'_>,
) {
    let (folder, client) = (WorkingFolder::of_this_thread(), ClientId::new());
    for Job { id, request, token, bytes } in queue {
        backlog.jobs.fetch_sub(1, SeqCst);
        backlog.bytes.fetch_sub(bytes, SeqCst);
        let outcome = request.and_then(|Request { op, request, progress, cwd, .. }| {
            if op == INFO {
                return serde_json::to_value(info).map_err(|cause| Error::file(cause.to_string()));
            }
            folder.enter(cwd.as_deref(), &op)?;
            let (mut call, events) = Call::new(token);
            call.client = client;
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
