//! Taking one device to INIT, PRE-OP or BOOT, which need no process data.

use ethercrab_wire::EtherCrabWireWriteSized;

use super::{Device, recovery::Restart, sync_managers::may_have_mailbox};
use crate::{
    ErrorKind, Result,
    sii::{Layout, MailboxLayout, SmKind},
    wire::{
        AlState, AlStatusCode,
        mailbox::{self, coe},
        registers::{self, PROCESS_RAM, SyncManager},
    },
};

/// The usual control bytes of SM0 and SM1.
const MAILBOX_IN_CONTROL: u8 = SyncManager::MODE_MAILBOX | SyncManager::PDI_INTERRUPT;
const MAILBOX_OUT_CONTROL: u8 = MAILBOX_IN_CONTROL | SyncManager::MASTER_WRITES;

impl Device {
    /// Takes the device to INIT, PRE-OP or BOOT from wherever it is.
    pub async fn enter(&self, target: AlState) -> Result<()> {
        let _entering = self.entering.lock().await;
        if target != AlState::Init {
            self.require_usable()?;
        } else if !self.is_usable() && self.status().await?.state() == AlState::Init {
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

    /// Makes the mailbox work: raises the device to PRE-OP if it is in INIT or BOOT.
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
        match self.step(from, to).await {
            // It had an error of its own just then, such as its watchdog's, and so ignored us.
            Err(error) if error.al_status_code.is_some() => match self.clear_error().await? {
                AlState::Init => Ok(AlState::Init),
                state => self.request(state, to).await.map(|()| to),
            },
            outcome => outcome.map(|()| to),
        }
    }

    pub fn require_usable(&self) -> Result<()> {
        if self.is_usable() {
            return Ok(());
        }
        let program = format!("program it with `ecatctl sii write -p {} ESI`", self.position);
        let (why, hint) = match self.sii.blank {
            true => ("is blank", program),
            false if !self.sii.checksum_ok => ("has no valid header", program),
            false => ("has not been loaded (0x0502)", "power-cycle it".to_owned()),
        };
        Err(self
            .error(ErrorKind::Refused, format_args!("cannot leave INIT: its EEPROM {why}"))
            .hint(hint))
    }

    async fn leave_init(&self, target: AlState) -> Result<()> {
        let candidates = self.mailbox_candidates(target)?;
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
            self.run_init_commands(AlState::Init, target)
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
        if let Some(MailboxLayout { out_start, out_len, in_start, in_len }) = mailbox {
            let control = |number: usize, kind, usual| {
                let declared = self.sii.layout.sync_managers.get(number);
                let declared = declared
                    .filter(|sm| sm.kind == kind && SmKind::from_control(sm.control) == kind);
                declared.map_or(usual, |sm| sm.control)
            };
            let pair = [
                SyncManager::new(
                    out_start,
                    out_len,
                    control(0, SmKind::MailboxOut, MAILBOX_OUT_CONTROL),
                )
                .pack(),
                SyncManager::new(
                    in_start,
                    in_len,
                    control(1, SmKind::MailboxIn, MAILBOX_IN_CONTROL),
                )
                .pack(),
            ];
            self.esc.write(registers::sync_manager(0), pair.as_flattened()).await?;
        }
        self.close_mailbox().await;
        if !self.emulated {
            self.esc.offer_eeprom().await?;
        }
        self.run_register_commands(AlState::Init, target).await?;
        self.request(AlState::Init, target).await.inspect(|()| self.restart.set(Restart::None))
    }

    /// The mailbox layouts to try, in order of trust, each with its source. Empty for a device that
    /// has no mailbox.
    fn mailbox_candidates(&self, target: AlState) -> Result<Vec<(MailboxLayout, &'static str)>> {
        let boot = target == AlState::Boot;
        if let Some(layout) = self.setup.borrow().mailbox.filter(|_| !boot) {
            return Ok(vec![(layout, "the machine file")]);
        }
        if !boot && !self.has_coe() && !self.layouts().all(may_have_mailbox) {
            return Ok(Vec::new());
        }
        let of = |layout: &Layout| if boot { layout.boot_mailbox } else { layout.mailbox };
        let declared = [
            (of(&self.sii.layout), SII),
            (from_sync_managers(&self.sii.layout).filter(|_| !boot), SII),
            (self.vendor_description().and_then(|esi| of(&esi.layout)), ESI),
            // Without a bootstrap mailbox of its own, a device keeps its usual one in BOOT.
            (self.sii.layout.mailbox.filter(|_| self.sii.layout.boot_mailbox.is_none()), SII),
        ];
        let mut candidates = Vec::new();
        for (layout, source) in declared {
            if let Some(layout) =
                layout.filter(can_work).filter(|new| candidates.iter().all(|(old, _)| old != new))
            {
                candidates.push((layout, source));
            }
        }
        if candidates.is_empty() && self.has_coe() && !self.emulated {
            let own = self.sii.layout.mailbox.unwrap_or_default();
            return Err(self
                .error(
                    ErrorKind::Refused,
                    format_args!("declares CoE, but its SII's mailbox cannot work: {own}"),
                )
                .hint("give the vendor's file with --esi, or `mailbox` in the machine file"));
        }
        Ok(candidates)
    }
}

const SII: &str = "the SII";
const ESI: &str = "the ESI";

fn from_sync_managers(layout: &Layout) -> Option<MailboxLayout> {
    let [out, back] = layout.sync_managers.first_chunk()?;
    (out.kind == SmKind::MailboxOut && back.kind == SmKind::MailboxIn).then_some(MailboxLayout {
        out_start: out.start,
        out_len: out.len,
        in_start: back.start,
        in_len: back.len,
    })
}

/// Whether both mailboxes lie apart in process RAM, hold an SDO and fit a frame.
pub(super) fn can_work(layout: &MailboxLayout) -> bool {
    let area = |start: u16, len: u16| {
        let sizes = mailbox::HEADER_LEN + coe::INITIATE_LEN..=crate::wire::frame::MAX_DATA;
        let end = u32::from(start) + u32::from(len);
        (start >= PROCESS_RAM && end <= 0x1_0000 && sizes.contains(&len.into()))
            .then_some(u32::from(start)..end)
    };
    let both = area(layout.out_start, layout.out_len).zip(area(layout.in_start, layout.in_len));
    both.is_some_and(|(out, back)| out.end <= back.start || back.end <= out.start)
}
