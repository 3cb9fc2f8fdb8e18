//! The host's end of the EoE tunnel: a TAP interface.

use std::{io, os::fd::AsFd, thread};

use tun_rs::{DeviceBuilder, Layer, SyncDevice};

use super::wait_for_input;
use crate::{
    Error, ErrorKind, Result,
    ops::{
        CancelToken,
        eoe::{FrameReceiver, FrameSender},
    },
    wire::{mailbox::eoe::LONGEST_FRAME, text::printable},
};

pub(crate) struct Tap(SyncDevice);

impl Tap {
    /// Takes the interface with this name, or makes it for as long as this lives.
    pub fn open(name: &str) -> Result<Self> {
        let open = || {
            let device = DeviceBuilder::new().name(name).layer(Layer::L2).inherit_enable_state();
            let device = device.build_sync()?;
            device.set_nonblocking(true)?;
            // The owner of a lasting interface may use it, but not set its flags.
            if !device.is_running()? {
                device.enabled(true)?;
            }
            Ok(Self(device))
        };
        open().map_err(|cause: io::Error| {
            let name = printable(name);
            let (kind, action) = (cause.kind(), format!("use `{name}` as a TAP interface"));
            let error = Error::host(&action, cause);
            match kind {
                io::ErrorKind::PermissionDenied => Error { kind: ErrorKind::Permission, ..error }.hint(format!(
                    "make it once, with `sudo ip tuntap add {name} mode tap user $USER && sudo ip link set {name} up`"
                )),
                _ => error.hint("give a name of up to 15 characters that no other interface has, such as eoe0"),
            }
        })
    }

    /// Moves frames both ways until `stop`, or until the interface is taken away.
    pub fn run(
        &self,
        (mut sender, mut receiver): (FrameSender, FrameReceiver),
        stop: &CancelToken,
        on_failure: impl FnOnce(io::Error),
    ) {
        thread::scope(|scope| {
            scope.spawn(|| {
                while let Ok(Some(frame)) = receiver.receive(stop) {
                    // An interface that is down takes none, as a cable that is out.
                    let _ = self.0.send(&frame);
                }
            });
            // One byte more, so that a longer frame is dropped and not cut.
            let mut frame = [0; LONGEST_FRAME + 1];
            while wait_for_input(self.0.as_fd(), stop) {
                match self.0.recv(&mut frame) {
                    Ok(len) => _ = sender.send(&frame[..len]),
                    Err(cause) if cause.kind() == io::ErrorKind::WouldBlock => {}
                    Err(cause) => return on_failure(cause),
                }
            }
        });
    }
}
