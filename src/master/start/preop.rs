//! Taking one device to INIT, PRE-OP or BOOT, which need no process data.

use ethercrab_wire::EtherCrabWireWriteSized;

use crate::{
    ErrorKind, Result,
    config::mailbox::ESI,
    master::device::{Device, Restart},
    sii::MailboxLayout,
    wire::{AlState, AlStatusCode, registers},
};

impl Device {
    /// Takes the device to INIT, PRE-OP or BOOT from wherever it is, but not out of BOOT: that could
    /// start half of a firmware.
    pub async fn enter(&self, target: AlState) -> Result<()> {
        let _entering = self.entering.lock().await;
        let status = self.status().await?;
        if status.state() == AlState::Boot && target != AlState::Boot {
            let at = self.position;
            return Err(self.error(ErrorKind::Refused, "is in BOOT, where its firmware may be incomplete").hint(format!(
                "finish the update with `ecatctl firmware update -p {at} FILE`; if its firmware is whole, `ecatctl state init -p {at}` starts it"
            )));
        }
        if target != AlState::Init {
            self.require_usable()?;
        } else if !self.is_usable() && status.state() == AlState::Init {
            return Ok(());
        }
        let mut state = self.clear_error().await?;
        if matches!(state, AlState::SafeOp | AlState::Op) {
            let below = if target == AlState::PreOp { target } else { AlState::Init };
            state = self.descend(state, below).await?;
            self.disable_op_only().await?;
        } else if state != target && state != AlState::Init {
            state = self.descend(state, AlState::Init).await?;
        }
        if state == target { Ok(()) } else { self.leave_init(target).await }
    }

    /// Takes the device to INIT if it is in BOOT.
    pub async fn leave_boot(&self) -> Result<()> {
        let _entering = self.entering.lock().await;
        if self.status().await?.state() == AlState::Boot
            && self.clear_error().await? == AlState::Boot
        {
            self.descend(AlState::Boot, AlState::Init).await?;
        }
        Ok(())
    }

    /// Makes the mailbox work: raises the device to PRE-OP if it is in INIT. It fails in BOOT.
    pub async fn ensure_mailbox(&self) -> Result<()> {
        self.await_restart().await;
        match self.status().await?.state() {
            AlState::Init | AlState::Boot => self.enter(AlState::PreOp).await,
            _ => Ok(()),
        }
    }

    /// As [`ensure_mailbox`](Self::ensure_mailbox), for work that can do without this device.
    /// False if it has no CoE, or fails, of which it then warns.
    pub async fn try_mailbox(&self) -> Result<bool> {
        if !self.has_coe() || !self.is_usable() || self.esc.is_absent() {
            return Ok(false);
        }
        match self.ensure_mailbox().await {
            Err(error) if error.kind == ErrorKind::NoRing => Err(error),
            Err(error) => {
                self.ring_warnings.leave_out(&error);
                Ok(false)
            }
            Ok(()) => Ok(true),
        }
    }

    /// Returns the state that it has reached: `to`, or INIT.
    async fn descend(&self, from: AlState, to: AlState) -> Result<AlState> {
        match self.step(&self.sources().init_commands(), from, to).await {
            // It had an error of its own just then, such as its watchdog's, and so ignored us.
            Err(error) if error.al_status_code.is_some() => match self.clear_error().await? {
                AlState::Init => Ok(AlState::Init),
                state => self.request(state, to).await.map(|()| to),
            },
            outcome => outcome.map(|()| to),
        }
    }

    async fn leave_init(&self, target: AlState) -> Result<()> {
        let candidates = self.sources().mailbox_candidates(target).map_err(|it| self.about(it))?;
        let mut outcome =
            self.leave_init_with(candidates.first().map(|(layout, _)| *layout), target).await;
        let mut used = candidates.first();
        for other in candidates.iter().skip(1) {
            let code = outcome.as_ref().err().and_then(|error| error.al_status_code);
            if matches!(
                code,
                Some(AlStatusCode::INVALID_MAILBOX | AlStatusCode::INVALID_BOOT_MAILBOX)
            ) {
                self.acknowledge().await?;
                outcome = self.leave_init_with(Some(other.0), target).await;
                used = Some(other);
            }
        }
        if let Err(error) = outcome {
            let tried = candidates
                .iter()
                .map(|(layout, source)| format!("mailbox from {source}: {layout}"));
            return Err(tried.fold(error, |error, line| error.detail(line)));
        }
        if let Some((layout, ESI)) = used {
            let own = self
                .sii
                .layout
                .mailbox
                .filter(|_| target == AlState::PreOp)
                .or(self.sii.layout.boot_mailbox);
            let own = own.unwrap_or_default();
            self.warn(format_args!(
                "uses the ESI's mailbox ({layout}), since its SII's ({own}) cannot work"
            ));
        }
        if target == AlState::PreOp {
            self.find_modules().await?;
            self.run_mailbox_commands(&self.sources().init_commands(), AlState::Init, target)
                .await
                .inspect(|()| self.left_init.set(true))
        } else {
            Ok(())
        }
    }

    async fn leave_init_with(&self, mailbox: Option<MailboxLayout>, target: AlState) -> Result<()> {
        self.confirm_init().await?;
        // A sync manager takes new settings only while it is off, so these are separate frames.
        self.clear_channels(0).await?;
        if let Some(layout) = mailbox {
            let pair = self.sources().mailbox_registers(layout).map(|sm| sm.pack());
            self.esc.write(registers::sync_manager(0), pair.as_flattened()).await?;
        }
        self.close_mailbox().await;
        if !self.emulated {
            self.esc.offer_eeprom().await?;
        }
        self.run_register_commands(&self.sources().init_commands(), AlState::Init, target).await?;
        self.request(AlState::Init, target).await.inspect(|()| self.restart.set(Restart::None))
    }
}
