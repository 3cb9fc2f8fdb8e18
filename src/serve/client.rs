//! Running operations on a server, as if it were a session of one's own.

use std::{
    cell::RefCell,
    env,
    os::unix::net::UnixStream,
    path::{Path, PathBuf},
};

use nix::poll::{PollFlags, PollTimeout};
use serde::{Serialize, de::DeserializeOwned};

use super::{
    Answer, CANCEL, Content, INFO, Info, Request,
    lines::{self, LineReader, Received},
};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, Operation},
};

pub(crate) struct Client {
    reader: RefCell<LineReader>,
    pub info: Info,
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
        let reader = LineReader::new(stream, usize::MAX);
        let mut client = Self { reader: reader.into(), info: Info::default() };
        client.info = client.ask(INFO, &(), call)?;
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
        // If this fails, the server's last words or its end are read below.
        let _ = lines::send(reader.stream(), &request);
        let mut has_cancelled = false;
        loop {
            if !has_cancelled && call.cancel_token().is_cancelled() {
                if op == INFO {
                    return Err(Error::interrupted());
                }
                has_cancelled = true;
                let _ = lines::send(
                    reader.stream(),
                    &Request { op: CANCEL.into(), ..Request::default() },
                );
            }
            let cancel = [call.cancel_token().descriptor()?];
            if reader
                .wait(
                    PollFlags::POLLIN,
                    if has_cancelled { &[] } else { &cancel },
                    PollTimeout::NONE,
                )
                .is_empty()
            {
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
