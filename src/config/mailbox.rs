//! Where a device's mailbox lies.

use super::{Sources, sync_managers::may_have_mailbox};
use crate::{
    Error, ErrorKind, Result,
    sii::{Layout, MailboxLayout, SmKind},
    wire::{
        AlState,
        mailbox::{self, coe},
        registers::{PROCESS_RAM, SyncManager},
    },
};

/// The usual control bytes of SM0 and SM1.
const MAILBOX_IN_CONTROL: u8 = SyncManager::MODE_MAILBOX | SyncManager::PDI_INTERRUPT;
const MAILBOX_OUT_CONTROL: u8 = MAILBOX_IN_CONTROL | SyncManager::MASTER_WRITES;
const SII: &str = "the SII";
pub(crate) const ESI: &str = "the ESI";

impl Sources<'_> {
    /// The mailbox layouts to try, in order of trust, each with its source. Empty for a device that
    /// has no mailbox.
    pub fn mailbox_candidates(
        &self,
        target: AlState,
    ) -> Result<Vec<(MailboxLayout, &'static str)>> {
        let boot = target == AlState::Boot;
        if let Some(layout) = self.wishes.mailbox.filter(|_| !boot) {
            return Ok(vec![(layout, "the machine file")]);
        }
        if !boot && !self.has_coe() && !self.layouts().all(may_have_mailbox) {
            return Ok(Vec::new());
        }
        let of = |layout: &Layout| if boot { layout.boot_mailbox } else { layout.mailbox };
        let declared = [
            (of(&self.sii.layout), SII),
            (from_sync_managers(&self.sii.layout).filter(|_| !boot), SII),
            (self.vendor_esi().and_then(|esi| of(&esi.layout)), ESI),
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
            return Err(Error::new(
                ErrorKind::Refused,
                format!("declares CoE, but its SII's mailbox cannot work: {own}"),
            )
            .hint("give the vendor's file with --esi, or `mailbox` in the machine file"));
        }
        Ok(candidates)
    }

    /// The values of SM0 and SM1 for a mailbox.
    pub fn mailbox_registers(&self, layout: MailboxLayout) -> [SyncManager; 2] {
        let control = |number: usize, kind, usual| {
            let declared = self.sii.layout.sync_managers.get(number);
            let declared =
                declared.filter(|sm| sm.kind == kind && SmKind::from_control(sm.control) == kind);
            declared.map_or(usual, |sm| sm.control)
        };
        let MailboxLayout { out_start, out_len, in_start, in_len } = layout;
        [
            SyncManager::new(
                out_start,
                out_len,
                control(0, SmKind::MailboxOut, MAILBOX_OUT_CONTROL),
            ),
            SyncManager::new(in_start, in_len, control(1, SmKind::MailboxIn, MAILBOX_IN_CONTROL)),
        ]
    }
}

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
pub(crate) fn can_work(layout: &MailboxLayout) -> bool {
    let area = |start: u16, len: u16| {
        let sizes = mailbox::HEADER_LEN + coe::INITIATE_LEN..=crate::wire::frame::MAX_DATA;
        let end = u32::from(start) + u32::from(len);
        (start >= PROCESS_RAM && end <= 0x1_0000 && sizes.contains(&len.into()))
            .then_some(u32::from(start)..end)
    };
    let both = area(layout.out_start, layout.out_len).zip(area(layout.in_start, layout.in_len));
    both.is_some_and(|(out, back)| out.end <= back.start || back.end <= out.start)
}
