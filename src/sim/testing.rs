//! A minimal master for the bench's own tests: one datagram at a time.

use super::{
    Bench,
    controller::{Chip, Controller, Crystal},
    device::Device,
    firmware::Board,
    network::Network,
    wiring::{Cable, Socket},
};
use crate::wire::frame::{self, Address, Command, Datagram, FrameBuilder};

impl Bench {
    /// A line of boards with exact crystals.
    pub(super) fn of_boards(boards: Vec<Board>) -> Self {
        let cables = (0..boards.len()).map(|device| Cable {
            upstream: device.checked_sub(1).map(|device| Socket { device, port: 1 }),
            downstream: Socket { device, port: 0 },
            delay_ns: 710,
            plugged_at: Some(0),
        });
        let devices = boards.into_iter().map(|Board { controller, eeprom, firmware }| {
            let size = eeprom.len().next_power_of_two().max(2048);
            let chip = Chip::new(eeprom, size);
            Device::new(Controller::new(controller, chip, Crystal::default(), 0), firmware)
        });
        Self::of_network(Network::new(devices.collect(), cables.collect()))
    }

    /// Sends one frame and waits for it. Gives each datagram's working counter and data.
    pub(super) fn frame(&self, parts: &[(Command, Address, &[u8])]) -> Option<Vec<(u16, Vec<u8>)>> {
        let mut builder = FrameBuilder::new([0x10; 6]);
        for &(command, address, data) in parts {
            assert!(builder.push(&Datagram {
                command,
                index: 0,
                address,
                data,
                working_counter: 0
            }));
        }
        let mut bytes = builder.bytes().to_vec();
        self.advance_to(self.exchange(&mut bytes, self.now_ns())?);
        let replies = frame::datagrams(&bytes).unwrap();
        Some(replies.map(|reply| (reply.working_counter, reply.data.to_vec())).collect())
    }

    /// Sends one datagram, waits for it and gives its working counter.
    pub(super) fn datagram(&self, command: Command, address: Address, data: &mut [u8]) -> u16 {
        let (count, reply) = self.frame(&[(command, address, data)]).expect("a reply").remove(0);
        data.copy_from_slice(&reply);
        count
    }

    pub(super) fn wait(&self, ns: u64) {
        self.advance_to(self.now_ns() + ns);
    }
}
