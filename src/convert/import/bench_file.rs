//! A virtual ring from an ENI alone: a bench file, and an ESI for each of its devices.

use super::{Device, Imported};
use crate::{
    DataType, Identity,
    config::Channel,
    esi::{self, Entry, Object, ObjectKind, States},
    files::quoted,
    sii::{DcMode, General, Layout, MailboxLayout, Pdo, PdoEntry, SmKind, SyncManager},
    wire::{
        ObjectId,
        mailbox::coe::{OUTPUT_PDOS, is_mapping},
        registers::{AL_STATUS_CODE, PROCESS_RAM},
        text::printable,
    },
};

/// A port's code in an SII.
const EBUS: u16 = 3;
/// The first two bytes of an EEPROM: SPI to a processor with the clock on, and pins alone.
const WITH_FIRMWARE: [u8; 2] = [0x05, 0x0C];
const WITHOUT_FIRMWARE: [u8; 2] = [0x04, 0x0D];
const USUAL_MAILBOX: MailboxLayout = MailboxLayout {
    out_start: PROCESS_RAM,
    out_len: 128,
    in_start: PROCESS_RAM + 128,
    in_len: 128,
};

/// The bench file's text, and the name and text of each file that is to be in `folder` beside it.
pub(crate) fn bench_files(
    imported: &Imported,
    origin: &str,
    folder: &str,
    machine: Option<&str>,
) -> (String, Vec<(String, String)>) {
    let mut text = format!(
        "# A virtual ring from {}. Its devices have what that file needs of them.\nversion = 1\n",
        printable(origin)
    );
    text.extend(machine.map(|path| format!("machine = {}\n", quoted(path))));
    let mut files = Vec::new();
    for (position, device) in imported.devices.iter().enumerate() {
        let (file, description) = (format!("{position}.xml"), device.description());
        text += &format!("\n[[device]] # {}\n", printable(description.name()));
        text += &format!("esi = {}\n", quoted(&format!("{folder}/{file}")));
        text.extend(device.is_drive().then_some("kind = \"servo\"\n"));
        if let Some((parent, port)) = device.uplink {
            let ebus = device.ports & 0xF == EBUS;
            text += &format!(
                "cable = {{ from_device = {parent}, from_port = {port}, ebus = {ebus} }}\n"
            );
        }
        text.extend(device.alias.map(|alias| format!("eeprom.alias = {alias}\n")));
        text.extend(device.id.map(|(_, id)| format!("id = {id}\n")));
        files.push((file, description.to_xml()));
    }
    (text, files)
}

impl Device {
    fn description(&self) -> esi::Device {
        let name = self.name.clone().unwrap_or_else(|| "Device".into());
        let layout = self.layout();
        let has_firmware = layout.mailbox.is_some() || self.is_drive();
        let config = if has_firmware { WITH_FIRMWARE } else { WITHOUT_FIRMWARE };
        esi::Device {
            identity: Identity {
                vendor_id: self.vendor_id.unwrap_or(0),
                product_code: self.product_code.unwrap_or(0),
                revision: self.revision.unwrap_or(0),
                serial: 0,
            },
            general: General {
                order: name.clone(),
                name,
                ports: self.ports,
                soe_channels: self.soe_drives(),
                id_address: self.id.map(|it| it.0).filter(|&it| it != AL_STATUS_CODE),
                ..General::default()
            },
            dictionary: self.dictionary(&layout),
            layout,
            eeprom: esi::Eeprom {
                size: Some(32 << 10),
                config: config.into(),
                ..Default::default()
            },
            ..esi::Device::default()
        }
    }

    fn layout(&self) -> Layout {
        let mut layout = Layout {
            protocols: self.protocols,
            boot_mailbox: self.boot_mailbox,
            ..Layout::default()
        };
        layout.mailbox = self.mailbox.or(self.protocols.coe.then_some(USUAL_MAILBOX));
        if let Some(MailboxLayout { out_start, out_len, in_start, in_len }) = layout.mailbox {
            let sm = |kind, start, len, control| SyncManager {
                kind,
                start,
                len,
                control,
                enable: true,
                ..Default::default()
            };
            layout.sync_managers = vec![
                sm(SmKind::MailboxOut, out_start, out_len, 0x26),
                sm(SmKind::MailboxIn, in_start, in_len, 0x22),
            ];
        }
        let (coe, is_set) = (&mut layout.coe, self.sets_mapping.contains(&true));
        [coe.sdo, coe.sdo_info, coe.complete_access] = [self.protocols.coe; 3];
        [coe.pdo_assign, coe.pdo_config] = [self.protocols.coe && is_set; 2];
        for channel in self.whole_channels(&layout) {
            channel.put_into(&mut layout);
        }
        for pdo in &self.spare_pdos {
            let is_output = OUTPUT_PDOS.contains(&pdo.index);
            if is_output { &mut layout.rx_pdos } else { &mut layout.tx_pdos }.push(pdo.clone());
        }
        layout.dc_modes.extend(self.sync.flatten().map(|signals| DcMode {
            name: "DC".into(),
            assign_activate: signals.assign_activate,
            sync0_factor: 1,
            ..DcMode::default()
        }));
        layout
    }

    /// Its channels, with made-up addresses and entries where the file gives only a length.
    fn whole_channels(&self, layout: &Layout) -> Vec<Channel> {
        let mut channels = self.channels.clone();
        for (kind, is_output) in [(SmKind::Outputs, true), (SmKind::Inputs, false)] {
            if self.bits(is_output) > 0 && self.of_direction(is_output).next().is_none() {
                let after = channels.iter().map(|it| it.number + 1).max();
                let number = after.unwrap_or(layout.sync_managers.len() as u8);
                channels.push(Channel {
                    number,
                    sm: SyncManager { kind, ..Default::default() },
                    pdos: Vec::new(),
                });
            }
        }
        let end = |sm: &SyncManager| sm.start.saturating_add(sm.len.saturating_mul(3));
        let taken = layout.sync_managers.iter().chain(channels.iter().map(|it| &it.sm));
        let mut free = taken.map(end).fold(PROCESS_RAM, u16::max);
        for channel in &mut channels {
            let is_output = channel.is_output();
            let stated = match self.of_direction(is_output).count() {
                0 | 1 => self.bits(is_output),
                _ => 8 * usize::from(channel.sm.len),
            };
            let first = if is_output { 0x1600 } else { 0x1A00 };
            if channel.pdos.is_empty() && stated > 0 {
                channel.pdos.push(Pdo {
                    index: first + u16::from(channel.number),
                    fixed: true,
                    ..Pdo::default()
                });
            }
            let missing = stated.saturating_sub(channel.bits()).min(255 * 64);
            if let Some(pdo) = channel.pdos.iter_mut().find(|pdo| pdo.entries.is_empty()) {
                let index = if is_output { 0x2700 } else { 0x2600 } + u16::from(channel.number);
                let width = if missing > 8 * 255 { 64 } else { 8 };
                let pieces = (1..=u8::MAX).zip((0..missing).step_by(width));
                let entry = |(subindex, at): (u8, usize)| {
                    PdoEntry::new(ObjectId::new(index, subindex), (missing - at).min(width) as u16)
                };
                pdo.entries = pieces.map(entry).collect();
            }
            channel.sm.len =
                channel.sm.len.max(channel.bits().div_ceil(8).try_into().unwrap_or(u16::MAX));
            channel.sm.enable = channel.sm.len > 0;
            if channel.sm.start == 0 {
                (channel.sm.start, channel.sm.control) =
                    (free, if is_output { 0x64 } else { 0x20 });
                free = end(&channel.sm).saturating_add(64);
            }
        }
        channels
    }

    /// The objects that its start-up writes need, and those of its modules' lists. The bench adds
    /// what is mapped.
    fn dictionary(&self, layout: &Layout) -> esi::Dictionary {
        let mut objects = Vec::new();
        let mapped = Vec::from_iter(layout.pdos().flat_map(|pdo| &pdo.entries).map(|it| it.object));
        let (whole, single): (Vec<_>, Vec<_>) =
            self.writes.iter().partition(|it| it.target.complete);
        for write in whole.iter().filter(|it| !is_mapping(it.target.object.index)) {
            let (ObjectId { index, subindex }, data) = (write.target.object, &write.data[..]);
            let (count, body) = match subindex {
                0 => (data[0].into(), data.len().saturating_sub(2)),
                _ => (1, data.len()),
            };
            // Entries of one size if they can be; else the first has all.
            let count = if body.checked_rem(count) == Some(0) { count } else { 1 };
            for subindex in (1..=u8::MAX).take(count.min(body)) {
                add_entry(
                    &mut objects,
                    ObjectId::new(index, subindex),
                    body / count,
                    &write.comment,
                );
            }
        }
        for write in single {
            let entry =
                add_entry(&mut objects, write.target.object, write.data.len(), &write.comment);
            [entry.rx_mappable, entry.tx_mappable] = [mapped.contains(&write.target.object); 2];
        }
        for (subindex, ident) in (1..=u8::MAX).zip(self.modules.iter().flatten()) {
            add_entry(
                &mut objects,
                ObjectId::new(esi::Device::CONFIGURED_MODULES, subindex),
                4,
                "Configured modules",
            );
            let found = add_entry(
                &mut objects,
                ObjectId::new(esi::Device::DETECTED_MODULES, subindex),
                4,
                "Detected modules",
            );
            (found.default, found.access.write) = (Some(ident.to_le_bytes().into()), States::NONE);
        }
        esi::Dictionary { objects }
    }
}

/// Makes sure of a writable entry of `len` bytes.
fn add_entry<'a>(
    objects: &'a mut Vec<Object>,
    id: ObjectId,
    len: usize,
    name: &str,
) -> &'a mut Entry {
    let writable = |subindex, name, len: usize| {
        let data_type =
            if len <= 8 { DataType::Uint(8 * len as u8) } else { DataType::OctetString };
        let mut entry = Entry::read_only(subindex, name, data_type, 8 * len as u32);
        entry.access.write = States::ALL;
        entry
    };
    let at = objects.binary_search_by_key(&id.index, |object| object.index).unwrap_or_else(|at| {
        objects.insert(at, Object { index: id.index, name: name.into(), ..Object::default() });
        at
    });
    let Object { entries, kind, .. } = &mut objects[at];
    if id.subindex > 0 && *kind == ObjectKind::Variable {
        (*kind, *entries) = (ObjectKind::Record, vec![writable(0, "Number of entries", 1)]);
    }
    let at = entries.partition_point(|entry| entry.subindex < id.subindex);
    match entries.get_mut(at).filter(|entry| entry.subindex == id.subindex) {
        Some(known) if id.subindex > 0 => *known = writable(id.subindex, name, len),
        Some(_) => {}
        None => entries.insert(at, writable(id.subindex, name, len)),
    }
    if *kind == ObjectKind::Record {
        let mut end = 16u32;
        for entry in &mut entries[1..] {
            (entry.bit_offset, end) = (end, end.saturating_add(entry.bits));
        }
        entries[0].default = entries.last().map(|last| vec![last.subindex]);
    }
    &mut entries[at]
}
