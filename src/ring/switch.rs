//! The Ethernet switch between the EoE devices and the host. Pure.

use std::collections::HashMap;

use crate::{config::Slot, wire::mailbox::eoe::Mac};

/// With more senders than this, it forgets all and learns anew.
const MOST_ADDRESSES: usize = 1024;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum SwitchPort {
    Host,
    Device(Slot),
}

#[derive(Debug, Default)]
pub(super) struct Switch(HashMap<Mac, SwitchPort>);

impl Switch {
    /// Learns where the sender of `frame` is, and says of each port whether the frame goes there.
    pub fn route(&mut self, from: SwitchPort, frame: &[u8]) -> impl Fn(SwitchPort) -> bool + use<> {
        let (addresses, _) = frame.as_chunks::<6>();
        if let Some(&sender) = addresses.get(1).filter(|mac| mac[0] & 1 == 0) {
            if self.0.len() >= MOST_ADDRESSES {
                self.0.clear();
            }
            self.0.insert(sender, from);
        }
        let known = addresses.first().and_then(|receiver| self.0.get(receiver)).copied();
        move |port| port != from && known.is_none_or(|known| known == port)
    }
}

#[cfg(test)]
mod tests {
    use super::{SwitchPort::*, *};

    #[test]
    fn a_frame_goes_everywhere_until_its_receiver_has_spoken() {
        let (ports, mut switch) = ([Host, Device(Slot(1)), Device(Slot(2))], Switch::default());
        let mut send = |from, receiver: u8, sender: u8| {
            ports.map(switch.route(ports[from], &[[receiver; 6], [sender; 6]].concat()))
        };
        assert_eq!(send(0, 4, 2), [false, true, true]);
        assert_eq!(send(2, 2, 4), [true, false, false]);
        assert_eq!(send(1, 4, 6), [false, false, true]);
        assert_eq!(send(1, 0xFF, 6), [true, false, true]);
    }
}
