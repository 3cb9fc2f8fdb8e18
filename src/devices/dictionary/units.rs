//! The unit of an entry: by its ESI, or by the standards. A device is not asked for it.

use super::axis_of;
use crate::{ObjectId, esi::Entry, master::Device, wire::unit};

/// Velocities and accelerations are missing, since each drive has its own unit for them.
fn of_drive(object: ObjectId) -> Option<&'static str> {
    Some(match (axis_of(object)?.1, object.subindex) {
        (0x6062 | 0x6064 | 0x6065 | 0x6067 | 0x607A | 0x607C | 0x60B0 | 0x60F4, 0)
        | (0x60BA..=0x60BD, 0)
        | (0x607B | 0x607D, 1 | 2) => "counts",
        (0x6066 | 0x6068 | 0x606E | 0x6070, 0) => "ms",
        (0x6071..=0x6074 | 0x6077 | 0x6078 | 0x60B2 | 0x60E0 | 0x60E1, 0) => "‰",
        (0x6075, 0) => "mA",
        (0x6076, 0) => "mNm",
        (0x6079, 0) => "mV",
        _ => return None,
    })
}

pub(crate) fn unit_of(
    device: &Device,
    is_drive: bool,
    object: ObjectId,
    entry: &Entry,
) -> Option<String> {
    let vendors = || device.sources().vendor_esi()?.dictionary.entry(object)?.unit;
    match (entry.unit.or_else(vendors), object.index, object.subindex) {
        (Some(code), ..) => unit::in_words(code),
        (None, 0x1C30..=0x1C4F, 2 | 3 | 5 | 6 | 9 | 10) => Some("ns".into()),
        _ => of_drive(object).filter(|_| is_drive).map(String::from),
    }
}
