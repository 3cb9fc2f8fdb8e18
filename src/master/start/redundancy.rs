//! Says where a redundant ring is open.

use crate::{
    Error, ErrorKind,
    master::{Master, device::Uplink},
};

impl Master {
    /// The port that leads to the second interface of a redundant ring, as it was last seen.
    pub fn return_port(&self) -> Option<Uplink> {
        self.return_port.get().filter(|_| self.bus.redundancy.is_some())
    }

    /// What keeps a redundant ring from bearing a further break, as it was last seen.
    pub fn break_in_ring(&self) -> Option<Error> {
        let redundancy = self.bus.redundancy.as_ref()?;
        let (all, present) = (self.devices.borrow(), self.in_wire_order());
        let port = |Uplink { parent, port }| format!("port {port} of {}", all[parent.index()]);
        let behind = present.iter().position(|device| !device.links.get().is_open(0));
        let place = match (behind.map(|it| (it, &present[it])), self.return_port.get()) {
            (Some((0, first)), _) => format!("between the first interface and port 0 of {first}"),
            (Some((_, device)), _) => match device.uplink.get() {
                Some(uplink) => format!("between {} and port 0 of {device}", port(uplink)),
                None => format!("before port 0 of {device}"),
            },
            (None, Some(end)) if self.wire.borrow().return_port().is_none() => {
                format!("between {} and the second interface", port(end))
            }
            (None, None) => format!("between {} and the second interface", present.last()?),
            (None, Some(end)) => {
                let message = format!(
                    "frames leave the ring by {} before they have passed all devices",
                    port(end)
                );
                let error = Error::new(ErrorKind::Fault, message)
                    .hint("cable the second interface to the last OUT port of the ring");
                return redundancy.skips_devices.get().then_some(error);
            }
        };
        let mut error = Error::new(ErrorKind::Fault, format!("the ring is broken {place}"));
        error.position = behind.map(|place| present[place].position);
        Some(error.hint("mend that cable: a second break would cut devices off"))
    }
}
