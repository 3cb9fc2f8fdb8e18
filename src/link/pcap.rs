//! Records a link's frames in a file that Wireshark opens.

use std::{
    cell::RefCell,
    fs::File,
    io::{BufWriter, Read, Write},
    path::{Path, PathBuf},
    rc::Rc,
    thread::{self, JoinHandle},
    time::Duration,
};

use super::{
    Clock, FrameBuffer, Link, Time,
    queue::{self, Feed, Reader},
};
use crate::{Error, Result};

/// Frames that may wait for the disk.
const BACKLOG: usize = 2048;

struct Captured {
    at: Duration,
    len: usize,
    bytes: FrameBuffer,
}

/// The thread that writes the file, so that the ring thread never waits for a disk.
pub(crate) struct PcapFile {
    path: PathBuf,
    /// Returns how many frames went unrecorded.
    writer: JoinHandle<std::io::Result<u64>>,
}

/// The ring thread's end of a [`PcapFile`].
pub(crate) struct PcapFeed {
    frames: Feed<Captured>,
    may_block: bool,
}

impl PcapFile {
    /// With `may_block`, which suits a virtual clock, a slow disk holds the ring up. Without it,
    /// frames go unrecorded instead.
    pub fn start(path: &Path, may_block: bool) -> Result<(Self, PcapFeed)> {
        if holds_something_else(path) {
            let message = format!("{} is no capture, so it is not replaced", path.display());
            return Err(Error::file(message).hint("give --pcap another name"));
        }
        let file = File::create(path).map_err(|cause| Error::io("write", path, &cause))?;
        let (frames, backlog) = queue::feed(BACKLOG)?;
        let writer = thread::spawn(move || write_all(BufWriter::new(file), backlog, usize::MAX));
        Ok((Self { path: path.to_owned(), writer }, PcapFeed { frames, may_block }))
    }

    /// Waits until the [`PcapFeed`] is gone and all is written.
    pub fn finish(self) -> Result<()> {
        let written =
            self.writer.join().unwrap_or_else(|_| Err(std::io::Error::other("the writer failed")));
        match written.map_err(|cause| Error::io("write", &self.path, &cause))? {
            0 => Ok(()),
            count => Err(Error::file(format!(
                "{} lacks {count} frames: the disk was too slow",
                self.path.display()
            ))),
        }
    }
}

/// A capture that is kept in memory.
pub(crate) struct PcapBuffer(JoinHandle<Vec<u8>>);

impl PcapBuffer {
    /// Keeps the first frames, up to about `most_bytes`. For `may_block`, see [`PcapFile::start`].
    pub fn start(most_bytes: usize, may_block: bool) -> Result<(Self, PcapFeed)> {
        let (frames, backlog) = queue::feed(BACKLOG)?;
        let writer = thread::spawn(move || {
            let mut bytes = Vec::new();
            // Writing to memory cannot fail.
            let _ = write_all(&mut bytes, backlog, most_bytes);
            bytes
        });
        Ok((Self(writer), PcapFeed { frames, may_block }))
    }

    /// Waits until the [`PcapFeed`] is gone.
    pub fn finish(self) -> Vec<u8> {
        self.0.join().unwrap_or_default()
    }
}

/// Whether `path` is a file that starts neither as pcap nor as pcapng does.
fn holds_something_else(path: &Path) -> bool {
    const MAGICS: [u32; 3] = [0xA1B2_C3D4, 0xA1B2_3C4D, 0x0A0D_0D0A];
    let mut start = [0; 4];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read(&mut start)).is_ok_and(|len| len > 0)
        && MAGICS.iter().all(|magic| start != magic.to_le_bytes() && start != magic.to_be_bytes())
}

fn write_all(
    mut out: impl Write,
    mut backlog: Reader<Captured>,
    mut room: usize,
) -> std::io::Result<u64> {
    use pcap_file::pcap::{PcapPacket, PcapWriteError, PcapWriter};
    let cause = |error| match error {
        PcapWriteError::Io(cause) | PcapWriteError::FieldWriteFailed(_, cause) => cause,
        other => std::io::Error::other(other),
    };
    let mut writer = PcapWriter::new(&mut out).map_err(cause)?;
    while let Some(Captured { at, len, bytes }) = backlog.wait(None) {
        let packet =
            PcapPacket::new(at, len as u32, &bytes[..len]).map_err(std::io::Error::other)?;
        if room > 0 {
            room = room.saturating_sub(writer.write_packet(&packet).map_err(cause)?);
        }
    }
    out.flush().map(|()| backlog.lost())
}

/// A link whose frames, both ways, go to the [`PcapFeed`]s that there are.
pub(crate) struct Tap {
    pub link: Box<dyn Link>,
    pub clock: Clock,
    pub feed: Option<PcapFeed>,
    pub for_a_while: Rc<RefCell<Option<PcapFeed>>>,
}

impl Tap {
    fn record(&mut self, frame: &[u8]) {
        for feed in self.feed.iter_mut().chain(&mut *self.for_a_while.borrow_mut()) {
            let at = self.clock.unix_time(self.clock.now());
            let mut captured = Captured { at, len: frame.len(), bytes: [0; _] };
            captured.bytes[..frame.len()].copy_from_slice(frame);
            feed.frames.put(captured, feed.may_block);
        }
    }
}

impl Link for Tap {
    fn send(&mut self, frame: &[u8]) {
        self.link.send(frame);
        self.record(frame);
    }

    fn receive(&mut self, buffer: &mut FrameBuffer) -> Option<usize> {
        let len = self.link.receive(buffer)?;
        self.record(&buffer[..len]);
        Some(len)
    }

    fn next_arrival(&self) -> Option<Time> {
        self.link.next_arrival()
    }
}
