//! JSON lines on a stream, with a limit on their length.

use std::{
    io::{self, BufRead, BufReader, ErrorKind, Read, Write},
    os::{
        fd::{AsFd, BorrowedFd},
        unix::net::UnixStream,
    },
};

use nix::{
    errno::Errno,
    poll::{PollFd, PollFlags, PollTimeout, poll},
};
use serde::Serialize;

pub(super) enum Received {
    Line(Vec<u8>),
    /// No whole line has come yet.
    Nothing,
    TooLong,
    /// The other side sends no more.
    End,
}

pub(super) struct LineReader {
    stream: BufReader<UnixStream>,
    line: Vec<u8>,
    limit: usize,
}

impl LineReader {
    pub fn new(stream: UnixStream, limit: usize) -> Self {
        Self { stream: BufReader::new(stream), line: Vec::new(), limit }
    }

    pub fn stream(&self) -> &UnixStream {
        self.stream.get_ref()
    }

    /// Sleeps until the stream has one of the `wanted` events or is closed, or one of `others` can
    /// be read, or `limit` has passed. Returns the stream's events.
    pub fn wait(
        &self,
        wanted: PollFlags,
        others: &[BorrowedFd<'_>],
        limit: PollTimeout,
    ) -> PollFlags {
        let buffered = if self.stream.buffer().is_empty() {
            PollFlags::empty()
        } else {
            wanted & PollFlags::POLLIN
        };
        let limit = if buffered.is_empty() { limit } else { PollTimeout::ZERO };
        let mut sources = vec![PollFd::new(self.stream().as_fd(), wanted)];
        sources.extend(others.iter().map(|&other| PollFd::new(other, PollFlags::POLLIN)));
        match poll(&mut sources, limit) {
            Ok(_) | Err(Errno::EINTR) => buffered | sources[0].revents().unwrap_or(buffered),
            Err(_) => PollFlags::POLLERR,
        }
    }

    /// Takes what has come. It blocks unless [`wait`](Self::wait) has found an event.
    pub fn receive(&mut self) -> Received {
        let is_end = match self.stream.fill_buf().map(<[u8]>::len) {
            Ok(0) => true,
            Ok(len) => {
                self.stream.by_ref().take(len as u64).read_until(b'\n', &mut self.line).is_err()
            }
            Err(cause) => !matches!(cause.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock),
        };
        if self.line.len() > self.limit {
            Received::TooLong
        } else if self.line.ends_with(b"\n") || is_end && !self.line.is_empty() {
            Received::Line(std::mem::take(&mut self.line))
        } else if is_end {
            Received::End
        } else {
            Received::Nothing
        }
    }
}

pub(super) fn encode(message: &impl Serialize) -> serde_json::Result<Vec<u8>> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    Ok(line)
}

pub(super) fn send(mut stream: &UnixStream, message: &impl Serialize) -> io::Result<()> {
    stream.write_all(&encode(message)?)
}
