//! JSON lines on a stream, with a limit on their length.

use std::{
    io::{self, BufRead, BufReader, ErrorKind, Read, Write},
    os::unix::net::UnixStream,
    time::Duration,
};

use serde::Serialize;

/// How long any wait lasts before the waiter looks for a reason to stop.
pub(super) const PATIENCE: Duration = Duration::from_millis(20);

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
    pub fn new(stream: UnixStream, limit: usize) -> io::Result<Self> {
        stream.set_read_timeout(Some(PATIENCE))?;
        Ok(Self { stream: BufReader::new(stream), line: Vec::new(), limit })
    }

    pub fn stream(&self) -> &UnixStream {
        self.stream.get_ref()
    }

    /// Takes what has come, waiting no longer than [`PATIENCE`].
    pub fn receive(&mut self) -> Received {
        let is_end = match self.stream.fill_buf().map(<[u8]>::len) {
            Ok(0) => true,
            Ok(len) => {
                self.stream.by_ref().take(len as u64).read_until(b'\n', &mut self.line).is_err()
            }
            Err(cause) => !matches!(cause.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted),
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

pub(super) fn send(mut stream: &UnixStream, message: &impl Serialize) -> io::Result<()> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    stream.write_all(&line)
}
