//! Sends a device's start-up commands. Those of INIT to PRE-OP that need the mailbox can only
//! follow the step, so registers are written apart from objects and IDNs.

use crate::{
    Result,
    config::{InitCommand, commands::Destination},
    esi::Transition,
    master::device::Device,
    wire::AlState,
};

impl Device {
    pub(super) async fn run_register_commands(
        &self,
        commands: &[InitCommand],
        from: AlState,
        to: AlState,
    ) -> Result<()> {
        for command in commands.iter().filter(|command| command.is_for(from, to)) {
            if let Destination::Register(address) = command.destination {
                let written = self.esc.write(address, &command.data).await;
                written.map_err(|error| error.detail(&command.origin))?;
            }
        }
        Ok(())
    }

    pub(super) async fn run_mailbox_commands(
        &self,
        commands: &[InitCommand],
        from: AlState,
        to: AlState,
    ) -> Result<()> {
        for command in commands.iter().filter(|command| command.is_for(from, to)) {
            let Destination::Object(address) = command.destination else { continue };
            if command.is_from_esi && !self.has_coe() {
                self.warn("is taken to have no CoE, so its ESI's start-up commands are skipped");
                continue;
            }
            let old = match (from, to) {
                (AlState::PreOp, AlState::SafeOp) => {
                    self.attempt.changes.note(self, address).await?
                }
                _ => None,
            };
            let written = match address.complete {
                true => self.download_whole(address.object, &command.data).await,
                false => self.download(address.object, &command.data).await,
            };
            // It may refuse any write to an object that has the right value for good.
            let is_needless = command.is_from_esi && old.as_ref() == Some(&command.data);
            match written {
                Err(error) if error.abort_code.is_some() && is_needless => {
                    self.needless_writes.borrow_mut().insert(address.object);
                }
                written => written.map_err(|error| error.detail(&command.origin))?,
            }
        }
        self.write_idns(Transition { from, to }, |_| true).await
    }

    /// Makes a step between PRE-OP and OP, or down from them, with its commands before it.
    /// On the way down, a failed command does not keep the device up.
    pub(super) async fn step(
        &self,
        commands: &[InitCommand],
        from: AlState,
        to: AlState,
    ) -> Result<()> {
        let prepared = async {
            self.run_register_commands(commands, from, to).await?;
            self.run_mailbox_commands(commands, from, to).await
        };
        match prepared.await {
            Err(error) if to as u8 > from as u8 => return Err(error),
            Err(error) => self.ring_warnings.push(error.message),
            Ok(()) => {}
        }
        self.request(from, to).await
    }
}
