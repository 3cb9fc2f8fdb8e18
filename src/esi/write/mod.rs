//! From a device to ESI text, with the elements in the schema's order.

mod dictionary;

use self::dictionary::dictionary;
pub(crate) use self::dictionary::type_name;
use super::{Device, Eeprom, FMMU_WORDS, PORT_LETTERS, SM_WORDS};
use crate::{
    files::xml::{Tag, hex},
    sii::{DcMode, General, Layout, Pdo, Sii, SyncManager},
};

impl Device {
    /// The description that an EEPROM image gives, without the alias and serial of its board.
    pub fn from_sii(sii: &Sii) -> Self {
        let mut config = sii.config.to_vec();
        config[8..10].fill(0);
        let categories = sii.categories.iter().filter(|c| !c.is_decoded()).cloned().collect();
        Self {
            identity: crate::Identity { serial: 0, ..sii.identity },
            general: sii.general.clone(),
            layout: sii.layout.clone(),
            eeprom: Eeprom { size: sii.eeprom_size, config, categories, ..Eeprom::default() },
            ..Self::default()
        }
    }

    /// An ESI file with what a device can tell of itself: its SII's content and its dictionary.
    ///
    /// Start-up commands, time-outs, slots and modules are not written.
    pub fn to_xml(&self) -> String {
        let (general, layout, id) = (&self.general, &self.layout, self.identity);
        let group = if general.group.is_empty() { "Devices" } else { &general.group };
        let kind = Tag::text("Type", self.name())
            .attribute("ProductCode", hex(id.product_code))
            .attribute("RevisionNo", hex(id.revision))
            .flag("UseLrdLwr", layout.no_lrw);
        let device = Tag::new("Device")
            .attribute("Physics", physics(general.ports))
            .with([kind])
            .field("Name", &general.name)
            .with(info(general))
            .field("GroupType", group)
            .with(Tag::new("Profile").with(dictionary(&self.dictionary)).if_filled())
            .with(layout.fmmus.iter().map(|usage| Tag::text("Fmmu", word(&FMMU_WORDS, usage))))
            .with(layout.sync_managers.iter().map(sync_manager))
            .with(layout.rx_pdos.iter().map(|rx| pdo_element("RxPdo", rx)))
            .with(layout.tx_pdos.iter().map(|tx| pdo_element("TxPdo", tx)))
            .with(mailbox(layout, general))
            .with(Tag::new("Dc").with(layout.dc_modes.iter().map(dc_mode)).if_filled())
            .with(eeprom(&self.eeprom, layout));
        let vendor =
            Tag::new("Vendor").field("Id", hex(id.vendor_id)).field("Name", &self.vendor_name);
        let groups =
            Tag::new("Groups").with([Tag::new("Group").field("Type", group).field("Name", group)]);
        let descriptions =
            Tag::new("Descriptions").with([groups, Tag::new("Devices").with([device])]);
        let root =
            Tag::new("EtherCATInfo").attribute("Version", "1.6").with([vendor, descriptions]);
        root.to_file()
    }
}

fn word<T: PartialEq>(words: &[(&'static str, T)], meaning: &T) -> &'static str {
    words.iter().find(|row| row.1 == *meaning).map_or("", |row| row.0)
}

/// The letters for the ports of an SII's general category.
pub(crate) fn physics(ports: u16) -> String {
    let letter = |port: u16| PORT_LETTERS.iter().find(|row| row.1 == ports >> (4 * port) & 0xF);
    let letters: String = (0..4).map(|port| letter(port).map_or(' ', |row| row.0)).collect();
    letters.trim_end().to_owned()
}

fn info(general: &General) -> Option<Tag> {
    let current = Tag::new("Electrical").field("EBusCurrent", general.ebus_current);
    let behavior = Tag::new("Behavior").flag("StartToSafeopNoSync", true);
    Tag::new("Info")
        .with((general.ebus_current != 0).then_some(current))
        .with(general.safe_op_without_sync.then(|| Tag::new("StateMachine").with([behavior])))
        .with(general.id_address.map(|address| Tag::text("IdentificationAdo", hex(address))))
        .with(general.id_in_status_code.then(|| Tag::text("IdentificationReg134", true)))
        .if_filled()
}

fn sync_manager(sm: &SyncManager) -> Tag {
    Tag::text("Sm", word(&SM_WORDS, &sm.kind))
        .attribute("DefaultSize", sm.len)
        .attribute("StartAddress", hex(sm.start))
        .attribute("ControlByte", hex(sm.control))
        .attribute("Enable", u8::from(sm.enable))
        .flag("Virtual", sm.is_virtual)
        .flag("OpOnly", sm.op_only)
}

pub(crate) fn pdo_element(direction: &'static str, pdo: &Pdo) -> Tag {
    let entries = pdo.entries.iter().map(|entry| {
        let data_type = entry.data_type.map(|known| type_name(known, entry.bits.into()));
        Tag::new("Entry")
            .field("Index", hex(entry.object.index))
            .field("SubIndex", entry.object.subindex)
            .field("BitLen", entry.bits)
            .with((!entry.name.is_empty()).then(|| Tag::text("Name", &entry.name)))
            .with(data_type.map(|name| Tag::text("DataType", name)))
    });
    Tag::new(direction)
        .flag("Fixed", pdo.fixed)
        .flag("Mandatory", pdo.mandatory)
        .flag("Virtual", pdo.is_virtual)
        .optional("Sm", pdo.sm)
        .field("Index", hex(pdo.index))
        .field("Name", &pdo.name)
        .with(pdo.excludes.iter().map(|&index| Tag::text("Exclude", hex(index))))
        .with(entries)
}

fn mailbox(layout: &Layout, general: &General) -> Option<Tag> {
    let (speaks, services) = (layout.protocols, layout.coe);
    let coe = Tag::new("CoE")
        .flag("SdoInfo", services.sdo_info)
        .flag("PdoAssign", services.pdo_assign)
        .flag("PdoConfig", services.pdo_config)
        .flag("PdoUpload", services.pdo_upload)
        .flag("CompleteAccess", services.complete_access);
    let protocols = [
        (speaks.aoe, Tag::new("AoE")),
        (speaks.eoe, Tag::new("EoE")),
        (speaks.coe, coe),
        (speaks.foe, Tag::new("FoE")),
        (speaks.soe, Tag::new("SoE").attribute("ChannelCount", general.soe_channels)),
        (speaks.voe, Tag::new("VoE")),
    ];
    let spoken = protocols.into_iter().filter(|(spoken, _)| *spoken).map(|(_, tag)| tag);
    let tag = Tag::new("Mailbox").flag("DataLinkLayer", layout.mailbox_repeat).with(spoken);
    (speaks.bits() != 0 || layout.mailbox_repeat).then_some(tag)
}

fn dc_mode(mode: &DcMode) -> Tag {
    let cycle = |name, time: u32, factor: i16| [Tag::text(name, time).attribute("Factor", factor)];
    Tag::new("OpMode")
        .field("Name", &mode.name)
        .field("Desc", &mode.description)
        .field("AssignActivate", hex(mode.assign_activate))
        .with(cycle("CycleTimeSync0", mode.sync0_cycle, mode.sync0_factor))
        .field("ShiftTimeSync0", mode.sync0_shift)
        .with(cycle("CycleTimeSync1", mode.sync1_cycle, mode.sync1_factor))
        .field("ShiftTimeSync1", mode.sync1_shift)
}

fn eeprom(eeprom: &Eeprom, layout: &Layout) -> Option<Tag> {
    let tag = Tag::new("Eeprom").flag("AssignToPdi", eeprom.assign_to_pdi);
    if let Some(image) = &eeprom.image {
        return Some(tag.with(Tag::bytes("Data", image)));
    }
    let categories = eeprom.categories.iter().map(|category| {
        Tag::new("Category").field("CatNo", category.kind).with(Tag::bytes("Data", &category.data))
    });
    tag.with(eeprom.size.map(|size| Tag::text("ByteSize", size)))
        .with(Tag::bytes("ConfigData", &eeprom.config))
        .with(layout.boot_mailbox.and_then(|mailbox| Tag::bytes("BootStrap", &mailbox.emit())))
        .with(categories)
        .if_filled()
}
