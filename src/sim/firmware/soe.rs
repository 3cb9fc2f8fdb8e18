//! The SoE server: requests in fragments, and the process data that the AT and MDT lists name.

use super::{Context, blueprint::Channel, idns::Drives, mapping::Layout};
use crate::wire::{
    AlStatusCode,
    idn::{Idn, IdnAddress},
    mailbox::{
        MailboxError,
        soe::{Opcode, Soe, SoeError, element},
    },
};

const POSITION_COMMAND: Idn = Idn(47);
const POSITION_FEEDBACK: Idn = Idn(51);
const LONGEST_WRITE: usize = 1 << 17;

#[derive(Debug, Default)]
pub(super) struct SoeServer {
    /// What has come of a write, and how many fragments the last one said were left.
    partial: Option<(Vec<u8>, u16)>,
}

impl SoeServer {
    pub fn serve(
        &mut self,
        payload: &[u8],
        capacity: usize,
        device: &mut Context,
    ) -> Result<Vec<Vec<u8>>, MailboxError> {
        let request = Soe::parse(payload).map_err(|_| MailboxError::TOO_SHORT)?;
        let Soe { address, elements, .. } = request;
        let (opcode, outcome) = match (request.opcode, self.partial.take()) {
            (Opcode::Read, _) => (Opcode::ReadReply, read(device, address, elements)),
            (Opcode::Write, partial) => {
                let (mut data, left) = partial.unwrap_or_default();
                data.extend(request.data);
                // SOEM counts one too many where the data fills its last fragment.
                let is_in_turn = match request.incomplete {
                    true => left == 0 || address.idn.0 == left - 1,
                    false => left <= 2,
                };
                let outcome = match elements {
                    _ if !is_in_turn || data.len() > LONGEST_WRITE => Err(SoeError::GENERAL),
                    _ if request.incomplete => {
                        self.partial = Some((data, address.idn.0));
                        return Ok(Vec::new());
                    }
                    element::VALUE => device.drives.write(address, &data, device.state, device.now),
                    _ => Err(SoeError::READ_ONLY),
                };
                (Opcode::WriteReply, outcome.map(|()| Vec::new()))
            }
            _ => return Err(MailboxError::UNSUPPORTED_SERVICE),
        };
        Ok(match outcome {
            Ok(data) => Soe::new(opcode, address, elements, &data).fragments(capacity),
            Err(error) => vec![request.refusal(error)],
        })
    }
}

fn read(device: &Context, address: IdnAddress, elements: u8) -> Result<Vec<u8>, SoeError> {
    let asked = (0..8).map(|bit| 1 << bit).filter(|which| elements & which != 0);
    let parts = asked.map(|which| device.drives.read(address, which, device.now));
    let parts = parts.collect::<Result<Vec<_>, _>>()?;
    if parts.is_empty() { Err(SoeError::NO_ELEMENT) } else { Ok(parts.concat()) }
}

/// The telegrams of all drives, one after the other.
pub(super) fn layout(drives: &Drives, channel: Channel) -> Result<Layout, AlStatusCode> {
    let telegrams = (0..drives.count).map(|drive| drives.telegram(drive, channel.is_output));
    let idns = telegrams.collect::<Option<Vec<_>>>().ok_or(channel.invalid_mapping())?.concat();
    let bytes = idns.iter().map(|&address| drives.value(address).len()).sum();
    Ok(Layout { channel, fields: Vec::new(), idns, bytes })
}

/// Whether the drives have been told the period of the frames, which the sync signals show.
pub(super) fn knows_cycle(drives: &Drives, period_ns: u64) -> bool {
    drives.number(Idn::COMMUNICATION_CYCLE.on(0)) * 1000 == period_ns
}

/// Takes in an MDT. The drives have no motors: each shows its position command as its feedback.
pub(super) fn latch(drives: &mut Drives, idns: &[IdnAddress], mut data: &[u8]) {
    for &address in idns {
        let Some(value) = data.split_off(..drives.value(address).len()) else { return };
        drives.set(address, value);
        if address.idn == POSITION_COMMAND {
            drives.set(POSITION_FEEDBACK.on(address.drive), value);
        }
    }
}

/// Fills in an AT.
pub(super) fn publish(drives: &Drives, idns: &[IdnAddress], buffer: &mut [u8]) {
    let bytes = idns.iter().flat_map(|&address| drives.value(address));
    buffer.iter_mut().zip(bytes).for_each(|(place, &byte)| *place = byte);
}
