//! Records a link's frames in a file that Wireshark opens.

use std::{
    fs::File,
    io::{BufWriter, Read, Write},
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    thread::{self, JoinHandle},
    time::Duration,
};

use super::{
    Clock, Doorbell, FrameBuffer, Link, Time,
    queue::{self, Receiver, Sender},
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
pub(crate) struct Recording {
    path: PathBuf,
    writer: JoinHandle<std::io::Result<()>>,
    dropped: Arc<AtomicU64>,
}

/// The ring thread's end of a [`Recording`].
pub(crate) struct Recorder {
    frames: Sender<Captured>,
    dropped: Arc<AtomicU64>,
    may_block: bool,
}

impl Recording {
    /// With `may_block`, which suits a virtual clock, a slow disk holds the ring up. Without it,
    /// frames go unrecorded instead.
    pub fn start(path: &Path, may_block: bool) -> Result<(Self, Recorder)> {
        if holds_something_else(path) {
            let message = format!("{} is no capture, so it is not replaced", path.display());
            return Err(Error::file(message).hint("give --pcap another name"));
        }
        let file = File::create(path).map_err(|cause| Error::io("write", path, &cause))?;
        let (frames, backlog) = queue::outbox(BACKLOG);
        let dropped = Arc::<AtomicU64>::default();
        let writer = thread::spawn(move || write_all(file, &backlog));
        let recorder = Recorder { frames, dropped: dropped.clone(), may_block };
        Ok((Self { path: path.to_owned(), writer, dropped }, recorder))
    }

    /// Waits until the [`Recorder`] is gone and all is written.
    pub fn finish(self) -> Result<()> {
        let written =
            self.writer.join().unwrap_or_else(|_| Err(std::io::Error::other("the writer failed")));
        written.map_err(|cause| Error::io("write", &self.path, &cause))?;
        match self.dropped.load(Ordering::Relaxed) {
            0 => Ok(()),
            count => Err(Error::file(format!(
                "{} lacks {count} frames: the disk was too slow",
                self.path.display()
            ))),
        }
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

fn write_all(file: File, backlog: &Receiver<Captured>) -> std::io::Result<()> {
    use pcap_file::pcap::{PcapPacket, PcapWriteError, PcapWriter};
    let cause = |error| match error {
        PcapWriteError::Io(cause) | PcapWriteError::FieldWriteFailed(_, cause) => cause,
        other => std::io::Error::other(other),
    };
    let mut out = BufWriter::new(file);
    let mut writer = PcapWriter::new(&mut out).map_err(cause)?;
    for Captured { at, len, bytes } in backlog.all() {
        let packet =
            PcapPacket::new(at, len as u32, &bytes[..len]).map_err(std::io::Error::other)?;
        writer.write_packet(&packet).map_err(cause)?;
    }
    out.flush()
}

/// A link whose frames, both ways, go to a [`Recorder`].
pub(crate) struct Tap {
    pub link: Box<dyn Link>,
    pub clock: Clock,
    pub recorder: Recorder,
}

impl Tap {
    fn record(&self, frame: &[u8]) {
        let at = self.clock.unix_time(self.clock.now());
        let mut captured = Captured { at, len: frame.len(), bytes: [0; _] };
        captured.bytes[..frame.len()].copy_from_slice(frame);
        let Recorder { frames, dropped, may_block } = &self.recorder;
        let queued = if *may_block { frames.send(captured) } else { frames.offer(captured) };
        dropped.fetch_add((!queued).into(), Ordering::Relaxed);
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

    fn wait(&mut self, deadline: Option<Time>, doorbell: &Doorbell) {
        self.link.wait(deadline, doorbell);
    }
}
