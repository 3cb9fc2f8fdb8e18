//! The module's general-purpose inputs and outputs.

use crate::wire::ObjectId;

/// How many there are of each kind.
pub(crate) const CHANNELS: u8 = 4;
/// The bit of channel 0 in the three objects below.
pub(crate) const FIRST_BIT: u8 = 16;
pub(crate) const INPUTS: ObjectId = ObjectId::new(0x2702, 0);
pub(crate) const OUTPUTS: ObjectId = ObjectId::new(0x2703, 1);
/// Only the outputs whose bits are set here can be switched.
pub(crate) const OUTPUT_MASK: ObjectId = ObjectId::new(0x2703, 2);

pub(crate) fn analog_input(channel: u8) -> ObjectId {
    ObjectId::new(0x270E, channel + 1)
}
