//! How a device communicates, in the same types whether an SII or an ESI says it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::wire::{DataType, ObjectId};

/// A device's mailboxes, process data and clock modes.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Layout {
    /// The mailbox of PRE-OP and above. `None` if all four of its values are zero.
    pub mailbox: Option<MailboxLayout>,
    /// The mailbox of BOOT.
    pub boot_mailbox: Option<MailboxLayout>,
    /// The mailbox protocols that the device speaks.
    pub protocols: Protocols,
    /// The CoE services that it offers.
    pub coe: CoeDetails,
    /// Whether its mailbox can repeat a lost reply.
    pub mailbox_repeat: bool,
    /// Whether it needs LRD and LWR in place of LRW.
    pub no_lrw: bool,
    /// What each FMMU is meant for, from FMMU 0.
    pub fmmus: Vec<FmmuUsage>,
    /// The sync managers, from SM0.
    pub sync_managers: Vec<SyncManager>,
    /// The PDOs of outputs, which the device receives.
    pub rx_pdos: Vec<Pdo>,
    /// The PDOs of inputs, which the device sends.
    pub tx_pdos: Vec<Pdo>,
    /// The synchronisation modes; the first is the default.
    pub dc_modes: Vec<DcMode>,
}

impl Layout {
    /// Whether it has no PDOs, or has the AT or the MDT of an SoE drive among them.
    pub(crate) fn has_telegrams(&self) -> bool {
        self.pdos().next().is_none()
            || self
                .pdos()
                .any(|pdo| crate::wire::idn::IdnAddress::drive_of_pdo(pdo.index).is_some())
    }

    /// All PDOs, outputs first.
    pub fn pdos(&self) -> impl Iterator<Item = &Pdo> {
        self.rx_pdos.iter().chain(&self.tx_pdos)
    }

    /// The PDOs that are assigned to sync manager `sm` by default.
    pub fn assigned(&self, sm: u8) -> impl Iterator<Item = &Pdo> {
        self.pdos().filter(move |pdo| pdo.sm == Some(sm))
    }
}

/// Where the two mailboxes lie in the device's memory. Directions are the master's.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct MailboxLayout {
    /// The address of the mailbox that the master writes (SM0).
    pub out_start: u16,
    /// Its length in bytes.
    pub out_len: u16,
    /// The address of the mailbox that the master reads (SM1).
    pub in_start: u16,
    /// Its length in bytes.
    pub in_len: u16,
}

impl std::fmt::Display for MailboxLayout {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { out_start, out_len, in_start, in_len } = self;
        write!(f, "{out_len} bytes out at 0x{out_start:04X}, {in_len} bytes in at 0x{in_start:04X}")
    }
}

impl MailboxLayout {
    /// Reads the four words of an SII header or an ESI's `BootStrap`; `None` if short or all zero.
    pub(crate) fn parse(bytes: &[u8]) -> Option<Self> {
        let words: &[[u8; 2]; 4] = bytes.as_chunks().0.first_chunk()?;
        let [out_start, out_len, in_start, in_len] = words.map(u16::from_le_bytes);
        Some(Self { out_start, out_len, in_start, in_len }).filter(|m| *m != Self::default())
    }

    pub(crate) fn emit(self) -> Vec<u8> {
        [self.out_start, self.out_len, self.in_start, self.in_len].map(u16::to_le_bytes).concat()
    }
}

/// Defines a struct of flags, and its conversion from and to bits 0 and up.
macro_rules! flags {
    ($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident = $bit:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
        #[non_exhaustive]
        pub struct $name { $($(#[$field_doc])* pub $field: bool,)* }

        impl $name {
            pub(crate) fn from_bits(bits: u8) -> Self {
                Self { $($field: bits & 1 << $bit != 0,)* }
            }

            pub(crate) fn bits(self) -> u8 {
                0 $(| u8::from(self.$field) << $bit)*
            }

            /// The names of the flags that are set.
            pub(crate) fn names(self) -> Vec<&'static str> {
                let flags = [$((self.$field, stringify!($field))),*];
                flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1).collect()
            }
        }
    };
}

flags! {
    /// A set of mailbox protocols.
    Protocols {
        /// ADS over EtherCAT.
        aoe = 0,
        /// Ethernet over EtherCAT.
        eoe = 1,
        /// CAN application protocol over EtherCAT.
        coe = 2,
        /// File access over EtherCAT.
        foe = 3,
        /// Servo drive profile over EtherCAT.
        soe = 4,
        /// A vendor's own protocol.
        voe = 5,
    }
}

flags! {
    /// The CoE services of a device.
    CoeDetails {
        /// SDO transfers work.
        sdo = 0,
        /// The device describes its own dictionary.
        sdo_info = 1,
        /// The PDO assignment (0x1C1x) can be written.
        pdo_assign = 2,
        /// The PDO mapping (0x16xx, 0x1Axx) can be written.
        pdo_config = 3,
        /// The mapping is to be read from the device at start-up.
        pdo_upload = 4,
        /// A whole object can be moved in one transfer.
        complete_access = 5,
    }
}

/// What an FMMU is meant to map. The discriminant is the SII's code.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FmmuUsage {
    /// Nothing.
    #[default]
    Unused = 0,
    /// Outputs.
    Outputs = 1,
    /// Inputs.
    Inputs = 2,
    /// The full flag of the mailbox that the master reads.
    MailboxState = 3,
    /// Outputs that are exchanged on demand.
    DynamicOutputs = 4,
    /// Inputs that are exchanged on demand.
    DynamicInputs = 5,
}

/// What a sync manager carries. Directions are the master's; the discriminant is the SII's code.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum SmKind {
    /// Nothing.
    #[default]
    Unused = 0,
    /// The mailbox that the master writes.
    MailboxOut = 1,
    /// The mailbox that the master reads.
    MailboxIn = 2,
    /// Process data that the master writes.
    Outputs = 3,
    /// Process data that the master reads.
    Inputs = 4,
    /// Outputs that are exchanged on demand.
    DynamicOutputs = 5,
    /// Inputs that are exchanged on demand.
    DynamicInputs = 6,
}

impl SmKind {
    /// The kind that a control register's mode and direction bits imply.
    pub(crate) fn from_control(control: u8) -> Self {
        match (control & 0x02 != 0, control & 0x04 != 0) {
            (true, true) => Self::MailboxOut,
            (true, false) => Self::MailboxIn,
            (false, true) => Self::Outputs,
            (false, false) => Self::Inputs,
        }
    }
}

/// A sync manager's default settings.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SyncManager {
    /// What it carries.
    pub kind: SmKind,
    /// Its address in the device's memory.
    pub start: u16,
    /// Its declared length in bytes; often 0 where the PDOs decide.
    pub len: u16,
    /// The value of its control register.
    pub control: u8,
    /// Whether it is enabled by default.
    pub enable: bool,
    /// Whether it only names a memory area, and no hardware sync manager is to be set up.
    pub is_virtual: bool,
    /// Whether it is to be enabled in OP alone.
    pub op_only: bool,
}

/// A process data object: a list of entries that are exchanged together.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Pdo {
    /// Its mapping object.
    pub index: u16,
    /// Its name.
    pub name: String,
    /// The sync manager to which it is assigned by default, if any.
    pub sm: Option<u8>,
    /// Whether its entries cannot be changed.
    pub fixed: bool,
    /// Whether it must stay assigned.
    pub mandatory: bool,
    /// Whether it has no mapping object in the device.
    pub is_virtual: bool,
    /// The PDOs that cannot be assigned beside it. Only an ESI knows these.
    pub excludes: Vec<u16>,
    /// Its entries in order, gaps included.
    pub entries: Vec<PdoEntry>,
}

impl Pdo {
    /// The length of all entries, in bits.
    pub fn bits(&self) -> usize {
        self.entries.iter().map(|entry| usize::from(entry.bits)).sum()
    }
}

/// One variable or gap in a [`Pdo`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct PdoEntry {
    /// The mapped object; index 0 for a gap.
    pub object: ObjectId,
    /// Its length in bits. An ESI may give more than the 255 that a mapping word holds.
    pub bits: u16,
    /// Its name; may be empty.
    pub name: String,
    /// Its type, where that is given and known.
    pub data_type: Option<DataType>,
}

impl PdoEntry {
    /// An entry without a name or a type.
    pub fn new(object: ObjectId, bits: u16) -> Self {
        Self { object, bits, name: String::new(), data_type: None }
    }

    /// Whether this is padding and no variable.
    pub fn is_gap(&self) -> bool {
        self.object.index == 0
    }

    /// The entry in pieces that each fit a mapping word: a long one goes on in gaps of 240 bits.
    pub(crate) fn split(&self) -> Vec<Self> {
        if self.bits <= 255 {
            return vec![self.clone()];
        }
        let gaps = (240..self.bits).step_by(240);
        let gaps = gaps.map(|done| Self::new(ObjectId::new(0, 0), (self.bits - done).min(240)));
        [Self { bits: 240, ..self.clone() }].into_iter().chain(gaps).collect()
    }
}

/// One way to synchronise a device. Times are in nanoseconds.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct DcMode {
    /// The mode's short name.
    pub name: String,
    /// Its description.
    pub description: String,
    /// The value for registers 0x0980 and 0x0981; 0 if the mode uses no distributed clock.
    pub assign_activate: u16,
    /// A fixed SYNC0 period; 0 if `sync0_factor` decides.
    pub sync0_cycle: u32,
    /// SYNC0's period is the ring's cycle times this or, if negative, divided by it.
    pub sync0_factor: i16,
    /// SYNC0's shift.
    pub sync0_shift: i32,
    /// A fixed SYNC1 period; 0 if `sync1_factor` decides. Only an ESI knows it.
    pub sync1_cycle: u32,
    /// SYNC1's period is SYNC0's times this or, if negative, the ring's cycle times its magnitude.
    pub sync1_factor: i16,
    /// SYNC1's shift from SYNC0.
    pub sync1_shift: i32,
}
