//! Reading one place, or every register.

use std::ops::Range;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Content, Controller, find_device, guard::Guard, place::Place};
use crate::{
    Error, ErrorKind, Position, Result,
    link::{Request, together},
    master::Device,
    ops::{Call, DeviceSelector, Operation, Session},
    wire::{
        catalogue::Register,
        registers::{self as reg, DIGITAL_IO_PDI},
    },
};

/// How much is read with one datagram.
const CHUNK: usize = 1024;

/// Reads a register, a field or some memory.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Read {
    /// The device; by default the only one.
    #[serde(default)]
    pub device: DeviceSelector,
    /// An address, a register's name, or `register.field`.
    pub register: String,
    /// How many bytes; by default the register's, else one.
    #[serde(default)]
    pub length: Option<u16>,
    /// Reads also what a sync manager guards. That empties a mailbox.
    #[serde(default)]
    pub force: bool,
}

impl Read {
    /// A request to read the whole of `register`.
    pub fn new(register: impl ToString) -> Self {
        let register = register.to_string();
        Self { device: DeviceSelector::Any, register, length: None, force: false }
    }
}

/// Reads every register that a read leaves as it is.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Dump {
    /// The device; by default the only one.
    pub device: DeviceSelector,
}

/// The reply to [`Dump`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Registers {
    /// The device's place on the ring.
    pub position: Position,
    /// Its name.
    pub name: String,
    /// Its controller.
    pub controller: Controller,
    /// Every register that some controller has, by address.
    pub registers: Vec<Content>,
}

/// `None` if no byte of it exists. Single bytes that do not exist read as zero.
pub(super) async fn fetch(device: &Device, register: u16, len: u16) -> Result<Option<Vec<u8>>> {
    // The second read tells a missing register from a missing device.
    let alive = Request::Read { register: reg::TYPE, len: 1 };
    let [reply, kind] = device.esc.unchecked([Request::Read { register, len }, alive]).await?;
    device.esc.check(&alive, &kind)?;
    Ok((reply.working_counter != 0).then_some(reply.data))
}

async fn fetch_range(device: &Device, range: Range<usize>) -> Result<Option<Vec<u8>>> {
    let (mut bytes, mut any) = (Vec::new(), false);
    for start in range.clone().step_by(CHUNK) {
        let len = CHUNK.min(range.end - start);
        let part = fetch(device, start as u16, len as u16).await?;
        any |= part.is_some();
        bytes.extend(part.unwrap_or_else(|| vec![0; len]));
    }
    Ok(any.then_some(bytes))
}

/// Fails if reading `range` would take a message, or leave a buffer open, or give nothing.
async fn check_guards(device: &Device, range: &Range<usize>) -> Result<()> {
    for guard in Guard::all(device).await?.iter().filter(|guard| guard.touches(range)) {
        let hint = if guard.settings.master_writes() {
            "the master cannot read back what it writes there"
        } else if guard.settings.is_mailbox() {
            "reading would take its message away; --force does that"
        } else if !guard.lies_within(range) {
            "read all of it: reading a part holds the buffer, and its inputs go stale"
        } else {
            continue;
        };
        let what = format!("was not read at 0x{:04X}: {guard}", range.start);
        return Err(device.error(ErrorKind::Refused, what).hint(hint));
    }
    Ok(())
}

impl Operation for Read {
    const NAME: &'static str = "reg.read";
    type Reply = Content;

    fn run(self, session: &Session, call: &Call) -> Result<Content> {
        let place = Place::parse(&self.register)?;
        if matches!(place, Place::Field(..)) && self.length.is_some() {
            return Err(Error::usage("a field is read without a length"));
        }
        session.on_ring(call, move |ring, _| async move {
            let device = find_device(&ring, self.device)?;
            let own_len = place.register().map(|register| register.len(&device.info));
            let (start, len) = (place.address(), self.length.or(own_len).unwrap_or(1));
            place.check(&device, len.into())?;
            let range = start.into()..usize::from(start) + usize::from(len);
            if !self.force {
                check_guards(&device, &range).await?;
            }
            let bytes = fetch_range(&device, range).await?.ok_or_else(|| place.absent(&device))?;
            Ok(match place {
                Place::Field(register, field) => Content::of_field(register, field, &bytes),
                _ => Content::of(start, &bytes, place.register().filter(|_| own_len == Some(len))),
            })
        })
    }
}

async fn dump(device: &Device, register: Register, guards: &[Guard], pdi: u8) -> Result<Content> {
    let (address, len) = (register.address(), register.len(&device.info));
    let unread = Content::unread(address, len, Some(register));
    let absent = Content { absent: true, ..unread.clone() };
    let skipped = |why: String| Ok(Content { skipped: Some(why), ..unread });
    let range = address.into()..usize::from(address + len);
    if register.is_ruled_out(&device.info) || address == reg::PROCESS_RAM && pdi != DIGITAL_IO_PDI {
        return Ok(absent);
    } else if let Some(guard) = guards.iter().find(|guard| guard.touches(&range)) {
        return skipped(guard.to_string());
    } else if register.entry.disturbs {
        // A latch is there if its status register is. Those of latches 2 and 3 come first.
        let latch = (address - reg::DC_LATCH_TIMES) / 16;
        return match fetch(device, reg::DC_LATCH_STATUS - 2 + (latch + 2) % 4, 1).await? {
            Some(_) => skipped("reading it frees a held edge".into()),
            None => Ok(absent),
        };
    }
    let bytes = fetch(device, address, len).await?;
    Ok(bytes.map_or(absent, |bytes| Content::of(address, &bytes, Some(register))))
}

impl Operation for Dump {
    const NAME: &'static str = "reg.dump";
    type Reply = Registers;

    fn run(self, session: &Session, call: &Call) -> Result<Registers> {
        session.on_ring(call, move |ring, _| async move {
            let device = find_device(&ring, self.device)?;
            let (guards, pdi) =
                (Guard::all(&device).await?, device.esc.read(reg::PDI_CONTROL).await?);
            let mut registers = Vec::new();
            // All at once, they would take long enough to delay a cycle.
            for some in Register::all().chunks(8) {
                registers.extend(
                    together(some.iter().map(|&it| dump(&device, it, &guards, pdi))).await?,
                );
            }
            Ok(Registers {
                position: device.position,
                name: device.name.clone(),
                controller: Controller::of(&device).await?,
                registers,
            })
        })
    }
}
