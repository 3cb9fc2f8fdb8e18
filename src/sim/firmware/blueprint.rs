//! What a device's firmware is built to expect, taken from its description.

use std::{
    collections::{HashMap, HashSet},
    ops::RangeInclusive,
    sync::Arc,
    time::Duration,
};

use super::{
    Dictionary, Quirks, SyncSupport,
    idns::Drives,
    mapping::{FIRST_ASSIGNMENT, INPUT_PDOS, OUTPUT_PDOS},
    standard_objects,
};
use crate::{
    esi,
    sii::{CoeDetails, Layout, MailboxLayout, Pdo, Protocols, Sii, SmKind},
    sim::controller::Pdi,
    wire::{
        AbortCode, AlStatusCode, ObjectId,
        idn::MOST_DRIVES,
        registers::{MAX_CHANNELS, SyncManager},
    },
};

/// That of the made-up products, whose every IDN is known.
const BENCH_VENDOR: u32 = 0x0EC4_7C71;

/// How long the firmware takes, in nanoseconds.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Timing {
    /// From power-on until it heeds the master.
    pub start_up_ns: u64,
    /// Until it notices a request for a state, an emptied mailbox or a repeat request.
    pub reaction_ns: u64,
    /// From a mailbox request to its reply.
    pub reply_ns: u64,
    /// The period of its loop in free run.
    pub loop_ns: u64,
    pub to_pre_op_ns: u64,
    pub to_safe_op_ns: u64,
    pub to_op_ns: u64,
    /// How long it waits for outputs and sync signals before it refuses OP.
    pub op_patience_ns: u64,
}

impl Default for Timing {
    fn default() -> Self {
        Self {
            start_up_ns: 10_000_000,
            reaction_ns: 100_000,
            reply_ns: 300_000,
            loop_ns: 100_000,
            to_pre_op_ns: 3_000_000,
            to_safe_op_ns: 5_000_000,
            to_op_ns: 2_000_000,
            op_patience_ns: patience(Duration::from_secs(10)),
        }
    }
}

/// A device gives up shortly before the master does, so that the master learns why.
fn patience(timeout: Duration) -> u64 {
    timeout.min(Duration::from_secs(3600)).as_nanos() as u64 / 10 * 9
}

/// A sync manager that carries process data.
#[derive(Debug, Clone, Copy)]
pub(super) struct Channel {
    pub number: u8,
    pub start: u16,
    pub control: u8,
    pub is_output: bool,
    pub is_single_buffer: bool,
}

impl Channel {
    /// The object that lists its PDOs.
    pub fn assignment(self) -> u16 {
        FIRST_ASSIGNMENT + u16::from(self.number)
    }

    pub fn invalid_mapping(self) -> AlStatusCode {
        match self.is_output {
            true => AlStatusCode::INVALID_OUTPUT_MAPPING,
            false => AlStatusCode::INVALID_INPUT_MAPPING,
        }
    }

    /// What the master wrote last, and when.
    pub fn outputs(self, pdi: &Pdi) -> Option<(&[u8], u64)> {
        if self.is_single_buffer {
            return pdi.mailbox(self.number);
        }
        pdi.outputs(self.number).map(|outputs| (outputs.data, outputs.arrived_at))
    }

    /// A single buffer keeps its inputs until the master has read them.
    pub fn write_inputs(self, pdi: &mut Pdi, data: &[u8]) {
        if self.is_single_buffer {
            pdi.put_mailbox(self.number, data);
        } else {
            pdi.write_inputs(self.number, data);
        }
    }

    /// The indexes that its PDOs can have.
    pub fn pdos(self) -> RangeInclusive<u16> {
        if self.is_output { OUTPUT_PDOS } else { INPUT_PDOS }
    }
}

/// A kind of device. Clones share all that is large.
#[derive(Debug, Clone)]
pub(crate) struct Blueprint {
    /// The objects with their defaults.
    pub objects: Dictionary,
    pub timing: Timing,
    pub sync: SyncSupport,
    pub quirks: Quirks,
    pub(super) mailbox: Option<MailboxLayout>,
    pub(super) boot_mailbox: Option<MailboxLayout>,
    pub(super) protocols: Protocols,
    pub(super) coe: CoeDetails,
    pub(super) drives: Drives,
    /// Its first sync manager in each direction carries what the AT and MDT lists name.
    pub(super) maps_by_idns: bool,
    /// Whether it refuses SAFE-OP unless the master expects the modules that it has.
    pub checks_modules: bool,
    /// The entries that answer a read with an abort, until they are changed.
    pub(super) refusals: Arc<HashMap<ObjectId, AbortCode>>,
    pub(super) channels: Arc<[Channel]>,
    /// The mapping words of the described PDOs, each with whether it is an output. They are valid
    /// even where the described dictionary disagrees.
    pub(super) described_mappings: Arc<HashSet<(bool, u32)>>,
}

impl Blueprint {
    /// The device that `device` describes, with the identity and mailboxes that its EEPROM gives.
    pub fn from_esi(device: &esi::Device, sii: &Sii) -> Self {
        let mut plan =
            Self::new(&with_mode_pdos(device), &standard_objects::implied_by_esi(device), sii);
        plan.checks_modules = device.wants_module_list();
        plan.mailbox = plan.mailbox.map(|own| usable(sii.layout.mailbox).unwrap_or(own));
        plan.boot_mailbox = usable(sii.layout.boot_mailbox).or(plan.boot_mailbox);
        plan.quirks.needs_eeprom = device.eeprom.assign_to_pdi;
        if let Some(timeout) = device.timeouts.safe_op_op {
            plan.timing.op_patience_ns = patience(timeout);
        }
        plan
    }

    /// A device with only the objects that its EEPROM implies.
    pub fn from_sii(sii: &Sii) -> Self {
        let mut plan = Self::new(&sii.layout, &esi::Dictionary::default(), sii);
        // Many images leave out the clock modes of a device that has them.
        plan.sync.supported = true;
        plan
    }

    /// A device with just the `recorded` objects, and those without which its PDOs cannot work.
    pub fn from_record(
        layout: &Layout,
        recorded: esi::Dictionary,
        sii: &Sii,
        refusals: impl Iterator<Item = (ObjectId, AbortCode)>,
    ) -> Self {
        let mut plan = Self::new(layout, &recorded, sii);
        if layout.protocols.coe {
            let completed = plan.objects.objects();
            plan.objects = Dictionary::new(standard_objects::needed(
                recorded,
                completed,
                layout,
                &plan.channels,
            ));
        }
        plan.sync.supported = true;
        plan.refusals = Arc::new(refusals.collect());
        plan
    }

    fn new(layout: &Layout, dictionary: &esi::Dictionary, sii: &Sii) -> Self {
        let numbered = (0..MAX_CHANNELS).zip(&layout.sync_managers);
        let channels: Arc<[Channel]> = numbered
            .filter(|(_, sm)| matches!(sm.kind, SmKind::Outputs | SmKind::Inputs) && !sm.is_virtual)
            .map(|(number, sm)| Channel {
                number,
                start: sm.start,
                control: sm.control,
                is_output: sm.kind == SmKind::Outputs,
                is_single_buffer: SyncManager::new(0, 0, sm.control).is_mailbox(),
            })
            .collect();
        let (objects, described) = standard_objects::complete(dictionary, layout, &channels, sii);
        let supported = layout.dc_modes.iter().any(|mode| mode.assign_activate != 0);
        let runs_idle = layout.dc_modes.iter().any(|mode| mode.assign_activate & 0x0700 == 0x0100);
        // An image may keep mailbox words for sync managers that carry process data.
        let is_free = layout.protocols != Protocols::default()
            || channels.iter().all(|channel| channel.number > 1);
        let drives =
            u8::from(layout.protocols.soe) * sii.general.soe_channels.clamp(1, MOST_DRIVES);
        let declared = layout.mailbox.or(sii.layout.mailbox).filter(|_| is_free);
        Self {
            objects: Dictionary::new(objects),
            timing: Timing::default(),
            quirks: Quirks::default(),
            sync: SyncSupport { supported, runs_idle, ..SyncSupport::default() },
            mailbox: usable(declared).or_else(|| usable(mailbox_of_sync_managers(layout))),
            boot_mailbox: usable(layout.boot_mailbox),
            protocols: layout.protocols,
            coe: layout.coe,
            drives: Drives::new(drives, sii.identity.vendor_id != BENCH_VENDOR),
            maps_by_idns: layout.protocols.soe && !layout.protocols.coe && layout.has_telegrams(),
            checks_modules: false,
            refusals: Arc::default(),
            channels,
            described_mappings: Arc::new(described),
        }
    }
}

/// The device's layout, with the further PDOs that its clock modes assign.
fn with_mode_pdos(device: &esi::Device) -> Layout {
    let mut layout = device.layout.clone();
    let mut known: HashSet<u16> = layout.pdos().map(|pdo| pdo.index).collect();
    for pdo in device.mode_pdos.iter().flatten().filter(|pdo| known.insert(pdo.index)) {
        let pdos = if OUTPUT_PDOS.contains(&pdo.index) {
            &mut layout.rx_pdos
        } else {
            &mut layout.tx_pdos
        };
        pdos.push(Pdo { sm: None, ..pdo.clone() });
    }
    layout
}

fn usable(mailbox: Option<MailboxLayout>) -> Option<MailboxLayout> {
    mailbox.filter(|it| [it.out_len, it.in_len].iter().all(|len| (1..u16::MAX).contains(len)))
}

fn mailbox_of_sync_managers(layout: &Layout) -> Option<MailboxLayout> {
    let [requests, replies] = layout.sync_managers.first_chunk()?;
    (requests.kind == SmKind::MailboxOut && replies.kind == SmKind::MailboxIn).then_some(
        MailboxLayout {
            out_start: requests.start,
            out_len: requests.len,
            in_start: replies.start,
            in_len: replies.len,
        },
    )
}
