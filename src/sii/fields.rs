//! An image as named fields in words: what is shown, and what is compared.

use std::collections::HashMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Category, DcMode, General, Layout, MailboxLayout, Pdo, Sii, SyncManager, checksum,
    overrides_checksum, word,
};
use crate::wire::{Identity, reader::get_bits, text};

/// One fact about a device.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Field {
    /// What it is about, such as `SM2` or `RxPDO 0x1600 entry 1`. No two fields share a name.
    pub name: String,
    /// The value in words.
    pub value: String,
}

/// A field that two images do not share.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Difference {
    /// The field's name.
    pub field: String,
    /// Its value in the first image, if that has the field.
    pub old: Option<String>,
    /// Its value in the second image, if that has the field.
    pub new: Option<String>,
}

/// A list of fields in the making.
#[derive(Default)]
pub(crate) struct Fields {
    pub list: Vec<Field>,
    uses: HashMap<String, usize>,
}

impl Fields {
    /// Adds a field, unless its value is empty.
    pub fn add(&mut self, name: impl Into<String>, value: impl ToString) {
        let (mut name, value) = (name.into(), value.to_string());
        if value.is_empty() {
            return;
        }
        let uses = *self.uses.entry(name.clone()).and_modify(|uses| *uses += 1).or_insert(1);
        if uses > 1 {
            name = format!("{name} (again, {uses})");
        }
        self.list.push(Field { name, value });
    }

    pub fn add_product(&mut self, id: &Identity) {
        self.add("vendor id", format!("0x{:08X}", id.vendor_id));
        self.add("product code", format!("0x{:08X}", id.product_code));
        self.add("revision", format!("0x{:08X}", id.revision));
    }

    /// Adds the fields that an SII and an ESI have in common.
    pub fn add_description(&mut self, general: &General, layout: &Layout) {
        add_general(self, general, layout);
        add_layout(self, layout);
    }
}

/// The phrases whose condition holds, as a list.
fn list<const N: usize>(phrases: [(bool, &str); N]) -> String {
    let holding = phrases.into_iter().filter(|(holds, phrase)| *holds && !phrase.is_empty());
    holding.map(|(_, phrase)| phrase).collect::<Vec<_>>().join(", ")
}

/// A variant's name as lower-case words.
fn words(variant: impl Serialize) -> String {
    serde_json::to_string(&variant).unwrap_or_default().trim_matches('"').replace('_', " ")
}

impl Sii {
    /// Everything that the image says, in the order of the image. A blank one says nothing.
    pub fn fields(&self) -> Vec<Field> {
        let mut fields = Fields::default();
        if self.blank {
            return fields.list;
        }
        fields.add_product(&self.identity);
        fields.add("serial", self.identity.serial);
        fields.add("alias", self.alias);
        self.add_config(&mut fields);
        self.eeprom_size.inspect(|size| fields.add("EEPROM size", format!("{size} bytes")));
        let reserved =
            (word::SERIAL + 2..word::BOOT_MAILBOX).chain(word::PROTOCOLS + 1..word::SIZE);
        for word in reserved.filter(|&word| self.header_word(word) != 0) {
            let value = format!("0x{:04X}", self.header_word(word));
            fields.add(format!("header word 0x{word:02X}"), value);
        }
        fields.add_description(&self.general, &self.layout);
        for Category { kind, data } in self.categories.iter().filter(|c| !c.is_decoded()) {
            fields.add(format!("category {kind}"), text::to_hex(data));
        }
        fields.list
    }

    /// The fields in which `new` differs from this image.
    pub fn diff(&self, new: &Self) -> Vec<Difference> {
        let (old, new) = (self.fields(), new.fields());
        let by_name = |fields: &[Field]| -> HashMap<String, String> {
            fields.iter().map(|field| (field.name.clone(), field.value.clone())).collect()
        };
        let (mut old_values, mut new_values) = (by_name(&old), by_name(&new));
        let differences = new.into_iter().chain(old).map(|Field { name, .. }| Difference {
            old: old_values.remove(&name),
            new: new_values.remove(&name),
            field: name,
        });
        differences.filter(|difference| difference.old != difference.new).collect()
    }

    fn header_word(&self, word: usize) -> u64 {
        get_bits(&self.header, word * 16, 16)
    }

    fn add_config(&self, fields: &mut Fields) {
        let [pdi, features, pdi_config, pins, ..] = self.config;
        let value = |word: usize| get_bits(&self.config, word * 16, 16);
        let set = |bits: u8| features & bits != 0;
        fields.add("PDI", format!("0x{pdi:02X} {}", pdi_name(pdi)));
        let ports = format!("enhanced link detection on ports 0b{:04b}", features >> 4);
        let named = list([
            (set(0x01), "device emulation"),
            (set(0x02), "enhanced link detection"),
            (set(0x04), "SYNC unit"),
            (set(0x08), "latch unit"),
            (set(0xF0), &ports),
        ]);
        fields.add("controller features", format!("0x{features:02X} {named}").trim_end());
        let detail = pdi_detail(pdi, pdi_config);
        fields.add("PDI configuration", format!("0x{pdi_config:02X} {detail}").trim_end());
        fields.add("extended PDI configuration", format!("0x{:04X}", value(3)));
        fields.add("SYNC0/LATCH0 pin", sync_pin(pins));
        fields.add("SYNC1/LATCH1 pin", sync_pin(pins >> 4));
        match value(2) {
            0 => fields.add("SYNC pulse", "until acknowledged"),
            length => fields.add("SYNC pulse", format!("{} ns", length * 10)),
        }
        for word in [5, 6].into_iter().filter(|&word| value(word) != 0) {
            fields.add(format!("configuration word {word}"), format!("0x{:04X}", value(word)));
        }
        let (stored, right) = (self.header_word(word::CHECKSUM) as u8, checksum(&self.config));
        if overrides_checksum(&self.header) {
            fields.add("checksum", "0x88A4, which turns the controller's check off");
        } else if stored != right {
            fields.add("checksum", format!("0x{stored:02X}, but should be 0x{right:02X}"));
        }
    }
}

/// What register 0x0140 selects.
fn pdi_name(code: u8) -> &'static str {
    match code {
        0x00 => "none",
        0x01..=0x04 | 0x10..=0x14 => "digital I/O",
        0x05 => "SPI slave",
        0x06 => "oversampling I/O",
        0x07 => "EtherCAT bridge",
        0x08 => "16-bit asynchronous bus",
        0x09 => "8-bit asynchronous bus",
        0x0A => "16-bit synchronous bus",
        0x0B => "8-bit synchronous bus",
        0x0C..=0x0F => "multiplexed bus",
        0x15 => "SPI master",
        0x80 => "on-chip bus (SPI on a LAN9252)",
        _ => "specific to the controller",
    }
}

/// Register 0x0150 in words, for the interfaces that boards mostly use.
fn pdi_detail(pdi: u8, config: u8) -> String {
    let two_bits = |at: u8| usize::from(config >> at & 3);
    match pdi {
        0x04 => {
            let sampled = ["start of frame", "LATCH_IN", "SYNC0", "SYNC1"][two_bits(4)];
            let updated = ["end of frame", "a reserved event", "SYNC0", "SYNC1"][two_bits(6)];
            format!("inputs at {sampled}, outputs at {updated}")
        }
        0x05 => {
            let select = if config & 0x10 == 0 { "low" } else { "high" };
            format!("SPI mode {}, select active {select}, IRQ {}", two_bits(0), driver(config >> 2))
        }
        _ => String::new(),
    }
}

fn driver(bits: u8) -> &'static str {
    ["push-pull active low", "open drain", "push-pull active high", "open source"]
        [usize::from(bits & 3)]
}

/// One nibble of register 0x0151 in words.
fn sync_pin(bits: u8) -> String {
    let role = if bits & 4 == 0 { "latch input" } else { "SYNC output" };
    list([(true, role), (bits & 7 != 0, driver(bits)), (bits & 8 != 0, "raises an AL event")])
}

fn add_general(fields: &mut Fields, general: &General, layout: &Layout) {
    fields.add("type", &general.order);
    fields.add("name", &general.name);
    fields.add("group", &general.group);
    let ports = (0..4).filter_map(|port| match general.ports >> (4 * port) & 0xF {
        0 => None,
        1 => Some(format!("{port} MII")),
        3 => Some(format!("{port} E-bus")),
        4 => Some(format!("{port} fast hot connect")),
        code => Some(format!("{port} type {code}")),
    });
    fields.add("ports", ports.collect::<Vec<_>>().join(", "));
    if general.ebus_current != 0 {
        fields.add("E-bus current", format!("{} mA", general.ebus_current));
    }
    let id_address = general.id_address.map(|address| format!("ID switch at 0x{address:04X}"));
    let flags = list([
        (layout.no_lrw, "no LRW"),
        (layout.mailbox_repeat, "mailbox repeat"),
        (general.safe_op_without_sync, "SAFE-OP without sync"),
        (general.id_in_status_code, "ID switch in the AL status code"),
        (true, &id_address.unwrap_or_default()),
    ]);
    fields.add("flags", flags);
}

fn add_layout(fields: &mut Fields, layout: &Layout) {
    layout.mailbox.inspect(|mailbox| fields.add("mailbox", mailbox_text(mailbox)));
    layout.boot_mailbox.inspect(|mailbox| fields.add("boot mailbox", mailbox_text(mailbox)));
    let protocols = layout.protocols.names().join(", ").to_uppercase().replace("OE", "oE");
    fields.add("protocols", protocols);
    let services = layout.coe.names().join(", ").replace('_', " ");
    fields.add("CoE services", services.replace("sdo", "SDO").replace("pdo", "PDO"));
    fields.add("FMMUs", layout.fmmus.iter().map(words).collect::<Vec<_>>().join(", "));
    for (number, sm) in layout.sync_managers.iter().enumerate() {
        fields.add(format!("SM{number}"), sm_text(sm));
    }
    layout.rx_pdos.iter().for_each(|pdo| add_pdo(fields, "RxPDO", pdo));
    layout.tx_pdos.iter().for_each(|pdo| add_pdo(fields, "TxPDO", pdo));
    for (number, mode) in layout.dc_modes.iter().enumerate() {
        fields.add(format!("DC mode {number}"), dc_text(mode));
    }
}

fn mailbox_text(mailbox: &MailboxLayout) -> String {
    let MailboxLayout { out_start, out_len, in_start, in_len } = mailbox;
    format!("out {out_len} bytes at 0x{out_start:04X}, in {in_len} bytes at 0x{in_start:04X}")
}

fn sm_text(sm: &SyncManager) -> String {
    let SyncManager { kind, len, start, control, .. } = sm;
    list([
        (true, &format!("{}, {len} bytes at 0x{start:04X}, control 0x{control:02X}", words(kind))),
        (!sm.enable, "disabled"),
        (sm.is_virtual, "virtual"),
        (sm.op_only, "OP only"),
    ])
}

fn add_pdo(fields: &mut Fields, direction: &str, pdo: &Pdo) {
    let name = format!("{direction} 0x{:04X}", pdo.index);
    let summary = list([
        (true, &pdo.name),
        (true, &pdo.sm.map_or_else(|| "not assigned".to_owned(), |sm| format!("SM{sm}"))),
        (pdo.fixed, "fixed"),
        (pdo.mandatory, "mandatory"),
        (pdo.is_virtual, "virtual"),
    ]);
    fields.add(&name, summary);
    for (number, entry) in (1..).zip(&pdo.entries) {
        let summary = list([
            (entry.is_gap(), "gap"),
            (!entry.is_gap(), &entry.object.to_string()),
            (true, &format!("{} bit", entry.bits)),
            (true, &entry.data_type.map(String::from).unwrap_or_default()),
            (true, &entry.name),
        ]);
        fields.add(format!("{name} entry {number}"), summary);
    }
}

fn dc_text(mode: &DcMode) -> String {
    let signal = |name, cycle: u32, factor: i16, shift: i32| {
        list([
            (cycle != 0, &format!("{name} every {cycle} ns")),
            (factor != 0, &format!("{name} factor {factor}")),
            (shift != 0, &format!("{name} shift {shift} ns")),
        ])
    };
    list([
        (true, &mode.name),
        (mode.description != mode.name, &mode.description),
        (true, &format!("activation 0x{:04X}", mode.assign_activate)),
        (true, &signal("SYNC0", mode.sync0_cycle, mode.sync0_factor, mode.sync0_shift)),
        (true, &signal("SYNC1", mode.sync1_cycle, mode.sync1_factor, mode.sync1_shift)),
    ])
}
