//! The device description of a board: sync managers and PDOs that match its memory blocks.

use super::{Design, Trigger};
use crate::{
    esi,
    sii::{DcMode, FmmuUsage, Pdo, PdoEntry, SmKind, SyncManager},
    wire::{DataType, Identity, ObjectId},
};

/// The SPI process data interface, device emulation, enhanced link detection, both clock units,
/// both sync signals as outputs, and sync pulses of 25 us.
const CONFIG_DATA: [u8; 10] = [0x05, 0x0F, 0x03, 0x4E, 0xC4, 0x09, 0, 0, 0, 0];
/// Two Ethernet ports.
const PORTS: u16 = 0x0011;

/// What a board calls itself.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Label {
    pub name: String,
    pub vendor_name: String,
    pub identity: Identity,
    pub eeprom_size: usize,
}

impl Design {
    /// Register n is object 0x7000 + n or 0x6000 + n.
    fn pdo(&self, outputs: bool, sm: u8) -> Pdo {
        let (index, objects, name) =
            if outputs { (0x1600, 0x7000, "Outputs") } else { (0x1A00, 0x6000, "Inputs") };
        let entries = self.config.block(outputs).flat_map(|(register, _)| {
            let bits = 8 * register.bytes() as u8;
            let entry = PdoEntry {
                object: ObjectId::new(objects + u16::from(register.number()), 0),
                bits: bits.into(),
                name: register.name().into(),
                data_type: Some(match register.is_signed() {
                    true => DataType::Int(bits),
                    false => DataType::Uint(bits),
                }),
            };
            let gap = PdoEntry::new(ObjectId::new(0, 0), (bits.next_multiple_of(32) - bits).into());
            [entry, gap].into_iter().filter(|entry| entry.bits > 0)
        });
        let entries = entries.collect();
        Pdo {
            index,
            name: name.into(),
            sm: Some(sm),
            fixed: true,
            mandatory: true,
            entries,
            ..Pdo::default()
        }
    }

    /// Free run and clocked; clocked first if a register waits for a sync signal.
    fn dc_modes(&self) -> Vec<DcMode> {
        let uses = |trigger| self.config.mapped.values().any(|it| *it == trigger);
        let free =
            DcMode { name: "FreeRun".into(), description: "Free run".into(), ..DcMode::default() };
        let clocked = DcMode {
            name: "DC".into(),
            description: "Distributed clock".into(),
            assign_activate: if uses(Trigger::SYNC1) { 0x0700 } else { 0x0300 },
            sync0_factor: 1,
            sync1_factor: uses(Trigger::SYNC1).into(),
            ..DcMode::default()
        };
        if uses(Trigger::SYNC0) || uses(Trigger::SYNC1) {
            vec![clocked, free]
        } else {
            vec![free, clocked]
        }
    }

    pub fn to_esi(&self, label: &Label, file_name: &str) -> esi::Device {
        let mut device = esi::Device {
            identity: label.identity,
            vendor_name: label.vendor_name.clone(),
            file: file_name.into(),
            ..esi::Device::default()
        };
        (device.general.order, device.general.name) = (label.name.clone(), label.name.clone());
        (device.general.group, device.general.ports) = ("TMC8462".into(), PORTS);
        device.eeprom.size = Some(label.eeprom_size);
        device.eeprom.config = CONFIG_DATA.into();
        device.eeprom.categories = self.categories();
        let layout = &mut device.layout;
        layout.dc_modes = self.dc_modes();
        for (outputs, kind, usage, control) in [
            (true, SmKind::Outputs, FmmuUsage::Outputs, 0x64),
            (false, SmKind::Inputs, FmmuUsage::Inputs, 0x20),
        ] {
            let memory = self.config.memory(outputs);
            if memory.is_empty() {
                continue;
            }
            let pdo = self.pdo(outputs, layout.sync_managers.len() as u8);
            if outputs { &mut layout.rx_pdos } else { &mut layout.tx_pdos }.push(pdo);
            layout.fmmus.push(usage);
            let (start, len) = (memory.start as u16, memory.len() as u16);
            layout.sync_managers.push(SyncManager {
                kind,
                start,
                len,
                control,
                enable: true,
                ..SyncManager::default()
            });
        }
        device
    }
}
