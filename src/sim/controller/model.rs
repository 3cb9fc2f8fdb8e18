//! What tells one kind of slave controller from another.

use crate::{
    sii::Layout,
    wire::registers::{self as reg, ControllerInfo},
};

/// A kind of slave controller.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Model {
    /// The wiring adds the ports that it uses to `info.ports`.
    pub info: ControllerInfo,
    pub max_ports: u8,
    /// Its `info.ports` stay as they are.
    pub keeps_ports: bool,
    /// How many bytes one EEPROM read returns: 4 or 8.
    pub eeprom_read_bytes: u8,
    /// Whether the EEPROM must power the clock. If it does not, the feature register still
    /// announces one, but only the ports' receive times exist.
    pub clock_is_optional: bool,
    /// Whether it loads the EEPROM's category 1 to 0x0580.
    pub has_parameter_ram: bool,
    pub ip_core: Option<IpCore>,
    /// It ignores LRW without saying so in its feature register.
    pub ignores_lrw: bool,
    /// It does so unless its inputs and outputs start at the same logical address.
    pub lrw_needs_overlap: bool,
    /// A mailbox is handed over only by one access from its first byte to its last.
    pub whole_mailboxes: bool,
}

/// What the designer of an FPGA has built in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct IpCore {
    pub product_id: u64,
    pub vendor_id: u64,
    /// The first eight bytes of user RAM after a reset.
    pub features: u64,
}

impl IpCore {
    /// The count of feature bits, and those that every core has set.
    pub const FIXED_FEATURES: u64 = 0x0000_012D_0180_002B;
    /// The optional features that the bench has.
    pub const MODELLED_FEATURES: u64 = 0x084B_FF00;
}

const CLOCK_64: u16 = ControllerInfo::DC | ControllerInfo::DC_64_BIT;
const TWO_ETHERNET_PORTS: u8 = 0x0F;

impl Model {
    pub const MAX_RAM_KIB: u8 = 60;

    pub const ET1100: Self = Self {
        max_ports: 4,
        eeprom_read_bytes: 8,
        clock_is_optional: true,
        ..Self::new((0x11, 0, 3), [8, 8, 8], 0x00F0)
    };
    pub const ET1200: Self = Self {
        eeprom_read_bytes: 8,
        clock_is_optional: true,
        ..Self::new((0x12, 1, 1), [3, 4, 1], 0x01F0)
    };
    pub const LAN9252: Self = Self::new((0xC0, 2, 1), [3, 4, 4], 0x01C0);
    pub const TMC8462: Self = Self {
        max_ports: 2,
        has_parameter_ram: true,
        ..Self::new((0xD0, 0x61, 0x11), [8, 8, 16], 0x01C0)
    };
    /// Release 3.0.10 of the FPGA core, with a common choice of options.
    pub const IP_CORE: Self = Self {
        ip_core: Some(IpCore {
            product_id: 0,
            vendor_id: 0,
            features: IpCore::FIXED_FEATURES | IpCore::MODELLED_FEATURES,
        }),
        ..Self::new((0x04, 3, 0x0A), [4, 4, 4], 0x01C0)
    };

    /// The models by the names that bench files use.
    pub const NAMED: [(&str, Self); 5] = [
        ("et1100", Self::ET1100),
        ("et1200", Self::ET1200),
        ("lan9252", Self::LAN9252),
        ("tmc8462", Self::TMC8462),
        ("ip-core", Self::IP_CORE),
    ];

    const fn new(
        (kind, revision, build): (u8, u8, u16),
        [fmmus, sync_managers, ram_kib]: [u8; 3],
        features: u16,
    ) -> Self {
        Self {
            info: ControllerInfo {
                kind,
                revision,
                build,
                fmmus,
                sync_managers,
                ram_kib,
                ports: TWO_ETHERNET_PORTS,
                features: features | CLOCK_64,
            },
            max_ports: 3,
            keeps_ports: false,
            eeprom_read_bytes: 4,
            clock_is_optional: false,
            has_parameter_ram: false,
            ip_core: None,
            ignores_lrw: false,
            lrw_needs_overlap: false,
            whole_mailboxes: false,
        }
    }

    /// An ET1100, enlarged if the device that `layout` describes must have had more.
    pub fn with_room_for(layout: &Layout) -> Self {
        let mut model = Self { clock_is_optional: layout.dc_modes.is_empty(), ..Self::ET1100 };
        let info = &mut model.info;
        let channels = |wanted: usize| wanted.clamp(8, reg::MAX_CHANNELS.into()) as u8;
        info.fmmus = channels(layout.fmmus.len());
        info.sync_managers = channels(layout.sync_managers.len());
        let end = usize::from(reg::PROCESS_RAM) + 1024 * usize::from(info.ram_kib);
        // Lengths that depend on the mapping are not in the layout: leave room for those too.
        if layout
            .sync_managers
            .iter()
            .any(|sm| usize::from(sm.start) + 3 * usize::from(sm.len.max(512)) > end)
        {
            info.ram_kib = Self::MAX_RAM_KIB;
        }
        if layout.no_lrw {
            info.features |= ControllerInfo::NO_LRW;
        }
        model
    }

    /// Gives the controller a clock of 32 or 64 bits, whatever its EEPROM says, or with 0 none.
    pub fn set_clock_bits(&mut self, bits: u8) {
        self.clock_is_optional = false;
        self.info.features &= !CLOCK_64;
        self.info.features |= match bits {
            0 => 0,
            32 => ControllerInfo::DC,
            _ => CLOCK_64,
        };
    }

    /// Whether it has what this bit stands for among an IP core's features. Other chips have.
    pub fn has(&self, feature: u8) -> bool {
        self.ip_core.is_none_or(|core| core.features >> feature & 1 != 0)
    }

    pub fn fit_port(&mut self, port: usize, ebus: bool) {
        if self.keeps_ports {
            return;
        }
        let kind = if ebus { 0b10 } else { 0b11 };
        self.info.ports = self.info.ports & !(0b11 << (2 * port)) | kind << (2 * port);
    }
}
