//! Running operations on a server, as if it were a session of one's own.

use std::{
    cell::RefCell,
    env,
    io::{self, Write},
    net::Shutdown,
    os::unix::net::UnixStream,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use nix::poll::PollFlags;
use serde::{Serialize, de::DeserializeOwned};

use super::{
    Answer, CANCEL, Content, INFO, Info, ONE_PROCESS, Request,
    lines::{self, LineReader, Received},
    peer::{is_suspended, peer_process},
};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, Operation},
};

/// How often, in milliseconds, a silent server is checked for being suspended.
const LOOK_PERIOD: u8 = 200;
/// How long a server gets to answer a cancelled request. It stops the axes in any case.
const CANCEL_LIMIT: Duration = Duration::from_secs(30);

pub(crate) struct Client {
    reader: RefCell<LineReader>,
    pub info: Info,
    /// Whether a request waits for a suspended server until it is cancelled.
    pub waits_out_suspension: bool,
}

impl Client {
    pub fn connect(socket: &Path, call: &Call) -> Result<Self> {
        let stream = UnixStream::connect(socket).map_err(|cause| {
            Error::new(
                ErrorKind::NoRing,
                format!("no server answers at {}: {cause}", socket.display()),
            )
            .hint("start one with `ecatctl serve`")
        })?;
        Self::greet(stream, call)
    }

    /// The one server that listens on any of `sockets`.
    pub fn find(sockets: &[PathBuf], call: &Call) -> Result<Option<Self>> {
        let streams = sockets.iter().flat_map(UnixStream::connect);
        let mut found =
            streams.map(|stream| Self::greet(stream, call)).collect::<Result<Vec<_>>>()?;
        found.dedup_by_key(|client| client.info.pid);
        if found.len() > 1 {
            let error =
                Error::usage(format!("{} servers are running, and none is named", found.len()));
            let error = found.iter().map(|client| &client.info.ring).fold(error, Error::detail);
            return Err(error.hint("give -i NAME, --sim=BENCH or --socket PATH"));
        }
        Ok(found.pop())
    }

    fn greet(stream: UnixStream, call: &Call) -> Result<Self> {
        stream.set_nonblocking(true).map_err(|cause| Error::host("talk to the server", cause))?;
        let reader = LineReader::new(stream, usize::MAX);
        let mut client =
            Self { reader: reader.into(), info: Info::default(), waits_out_suspension: true };
        client.info = client.ask(INFO, &serde_json::json!({ONE_PROCESS: true}), call)?;
        Ok(client)
    }

    /// As [`Session::run_with`](crate::ops::Session::run_with).
    pub fn run<O: Operation>(&self, request: &O, call: &Call) -> Result<O::Reply> {
        call.check()?;
        self.ask(O::NAME, request, call)
    }

    /// Sends any request that the server knows by the name `op`.
    pub fn ask<R: DeserializeOwned>(
        &self,
        op: &str,
        request: &impl Serialize,
        call: &Call,
    ) -> Result<R> {
        let garbled = |cause| {
            Error::new(
                ErrorKind::Protocol,
                format!("cannot understand the server's answer to {op}: {cause}"),
            )
            .hint("it may be another version of ecatctl; restart it")
        };
        let request = Request {
            op: op.into(),
            request: serde_json::to_value(request)
                .map_err(|cause| Error::usage(cause.to_string()))?,
            progress: true,
            cwd: env::current_dir().ok().map(|folder| folder.to_string_lossy().as_ref().into()),
            ..Request::default()
        };
        let mut reader = self.reader.borrow_mut();
        let mut unsent = lines::encode(&request).map_err(garbled)?;
        let (mut cancelled_at, mut has_warned) = (None, false);
        loop {
            if cancelled_at.is_none() && call.cancel_token().is_cancelled() {
                if op == INFO {
                    return Err(Error::interrupted());
                }
                cancelled_at = Some(Instant::now());
                let cancel = Request { op: CANCEL.into(), ..Request::default() };
                unsent.extend(lines::encode(&cancel).map_err(garbled)?);
            }
            match reader.stream().write(&unsent) {
                Ok(len) => drop(unsent.drain(..len)),
                Err(cause) if cause.kind() == io::ErrorKind::WouldBlock => {}
                // The server's last words or its end are read below.
                Err(_) => unsent.clear(),
            }
            let mut wanted = PollFlags::POLLIN;
            wanted.set(PollFlags::POLLOUT, !unsent.is_empty());
            let cancel = [call.cancel_token().descriptor()?];
            let others = if cancelled_at.is_some() { &[][..] } else { &cancel };
            let events = reader.wait(wanted, others, LOOK_PERIOD.into());
            if events.is_empty() {
                let suspended = peer_process(reader.stream()).filter(|&it| is_suspended(it));
                let news = suspended.map(|process| {
                    format!("the server is suspended; `kill -CONT {process}` lets it go on")
                });
                let is_over = |at: Instant| news.is_some() || at.elapsed() > CANCEL_LIMIT;
                if cancelled_at.is_some_and(is_over) || news.is_some() && !self.waits_out_suspension
                {
                    // When it runs again, it drops the request and stops what that has started.
                    let _ = reader.stream().shutdown(Shutdown::Both);
                    let silence = "the server has not confirmed that it has stopped";
                    return Err(Error::interrupted().detail(news.as_deref().unwrap_or(silence)));
                } else if let Some(news) = news.filter(|_| !has_warned) {
                    has_warned = true;
                    call.warn(news);
                }
            }
            if (events - PollFlags::POLLOUT).is_empty() {
                continue;
            }
            let line = match reader.receive() {
                Received::Line(line) => line,
                Received::Nothing => continue,
                Received::TooLong | Received::End => return Err(gone()),
            };
            match serde_json::from_slice::<Answer>(&line).map_err(garbled)?.content {
                Content::Event(event) => call.report(event),
                Content::Reply(reply) => return serde_json::from_value(reply).map_err(garbled),
                Content::Error(error) => return Err(error),
            }
        }
    }
}

fn gone() -> Error {
    Error::new(ErrorKind::NoRing, "the server that held the ring has ended")
}
