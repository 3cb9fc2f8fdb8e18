//! The devices whose EEPROMs an operation is about, and what those hold.

use std::{mem, rc::Rc};

use crate::{
    Error, Position, Result,
    devices::tmc8462,
    link::{join_all, together},
    master::Device,
    ops::{Call, DeviceSelector, Session},
    ring::Ring,
    sii::{self, HEADER_LEN, Sii},
};

/// How much is read between two reports of progress.
const READ_STEP: usize = 256;

/// A device, and as much of its EEPROM as has been read.
#[derive(Debug, Clone)]
pub(super) struct Board {
    pub position: Position,
    pub name: String,
    pub is_tmc8462: bool,
    pub content: Vec<u8>,
}

impl Board {
    /// Reads to the end of the last category.
    pub async fn read(device: &Device) -> Result<Self> {
        let mut content = Vec::new();
        let work = device.esc.with_eeprom(async |eeprom| {
            eeprom.read_up_to(&mut content, HEADER_LEN).await?;
            eeprom.read_sii(&mut content).await
        });
        work.await?;
        let (position, name) = (device.position, device.name.clone());
        Ok(Self { position, name, is_tmc8462: tmc8462::is_chip(device), content })
    }

    pub fn read_at(positions: Vec<Position>, session: &Session, call: &Call) -> Result<Vec<Self>> {
        session.on_ring(call, move |ring, _| async move {
            together(positions.iter().map(async |&at| Self::read(&*device_at(&ring, at)?).await))
                .await
        })
    }

    /// What `image` makes of this board's pins and regulators, if its controller has such.
    pub fn design(&self, image: &[u8]) -> Option<tmc8462::Design> {
        tmc8462::Design::of(&Sii::parse(image).categories).filter(|_| self.is_tmc8462)
    }
}

impl std::fmt::Display for Board {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "device {} ({})", self.position, self.name)
    }
}

/// The size of a chip, if its content is sound enough to tell.
pub(super) fn sound_size(content: &[u8]) -> Option<usize> {
    let sii = Sii::parse(content);
    // Some images are longer than the size that they declare.
    let used = if sii.warnings.is_empty() { sii::needed_len(content) } else { 0 };
    let size = sii.eeprom_size.filter(|_| sii.checksum_ok)?;
    Some(if used > size + 2 { used.next_power_of_two() } else { size })
}

/// Which devices to take.
pub(super) struct Choice<F> {
    pub selector: DeviceSelector,
    /// Take all that fit, and not the only one.
    pub all: bool,
    /// What a fitting device has, for messages.
    pub what: &'static str,
    pub fits: F,
}

impl Choice<fn(&Sii) -> bool> {
    /// The device that is named, or the ring's only one.
    pub fn named(selector: DeviceSelector) -> Self {
        Self { selector, all: false, what: "an EEPROM", fits: |_| true }
    }
}

impl<F: Fn(&Sii) -> bool + Send + 'static> Choice<F> {
    /// The devices, never none, each read to the end of its last category.
    pub fn read(self, session: &Session, call: &Call) -> Result<Vec<Board>> {
        session.on_ring(call, move |ring, _| async move {
            together(self.select(&ring.devices())?.iter().map(|device| Board::read(device))).await
        })
    }

    fn select(&self, devices: &[Rc<Device>]) -> Result<Vec<Rc<Device>>> {
        let fits = |device: &Device| (self.fits)(&device.sii);
        if !self.all {
            return Ok(vec![self.selector.one(devices, self.what, fits)?]);
        }
        let mut found = self.selector.all(devices)?;
        found.retain(|device| fits(device));
        if found.is_empty() {
            return Err(Error::usage(format!("no device on the ring has {}", self.what)));
        }
        Ok(found)
    }
}

fn device_at(ring: &Ring, position: Position) -> Result<Rc<Device>> {
    DeviceSelector::Position(position).one(&ring.devices(), "", |_| true)
}

/// Reads on, until each board's content is exactly as long as its entry in `lengths`.
pub(super) fn read_up_to(
    session: &Session,
    call: &Call,
    boards: &mut Vec<Board>,
    lengths: Vec<usize>,
) -> Result<()> {
    let taken = mem::take(boards);
    *boards = session.on_ring(call, move |ring, call| async move {
        let read = async |(mut board, len): (Board, usize)| {
            let (device, label) =
                (device_at(&ring, board.position)?, format!("read {}", board.position));
            let content = &mut board.content;
            let work = device.esc.with_eeprom(async |eeprom| {
                while content.len() < len {
                    call.check()?;
                    eeprom.read_up_to(content, len.min(content.len() + READ_STEP)).await?;
                    call.progress(&label, content.len().min(len) as u64, len as u64, "");
                }
                Ok(())
            });
            work.await?;
            board.content.truncate(len);
            Ok(board)
        };
        together(taken.into_iter().zip(lengths).map(read)).await
    })?;
    Ok(())
}

/// Writes each image to its board, all at once. One board's failure does not stop the others.
/// With `marks_stale`, one that will need a power cycle is first marked as such.
pub(super) fn program(
    session: &Session,
    call: &Call,
    jobs: Vec<(Board, Vec<u8>)>,
    marks_stale: bool,
) -> Result<Vec<Result<()>>> {
    session.on_ring(call, move |ring, call| async move {
        let write = async |(board, image): &(Board, Vec<u8>)| {
            let (device, label) =
                (device_at(&ring, board.position)?, format!("write {}", board.position));
            if marks_stale && sii::program::needs_power_cycle(&board.content, image) {
                device.mark_as_stale().await?;
            }
            let step = |done: usize, total: usize| {
                let note = if done == total { "reading back" } else { "" };
                call.progress(&label, done as u64, total as u64, note);
                call.check()
            };
            device
                .esc
                .with_eeprom(async |eeprom| eeprom.program(&board.content, image, step).await)
                .await
        };
        let outcomes = join_all(jobs.iter().map(write)).await;
        // A ring that is running keeps the descriptions that it was started with.
        if !ring.op_users.any()
            && let Err(error) = ring.master.rescan().await
        {
            call.warn(format!("the ring cannot be scanned after the write: {}", error.message));
        }
        Ok(outcomes)
    })
}
