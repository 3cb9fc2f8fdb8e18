//! A `Device` element.

use std::time::Duration;

use super::{
    commands::{
        name_skipped_commands, read_idn_commands, read_init_commands, read_register_commands,
    },
    layout::read_layout,
    modes::read_modes,
    modules::read_slots,
    pdo::Templates,
};
use crate::{
    Result,
    esi::{Device, Eeprom, PORT_LETTERS, Timeouts},
    files::xml::Element,
    sii::{Category, General, HEADER_LEN, MAX_CHIP_LEN},
    wire::Identity,
};

/// The identity of `device`, which stands in the `EtherCATInfo` element `info`.
pub(super) fn read_identity(device: Element, info: Element) -> Result<Identity> {
    let kind = device.child("Type").ok_or_else(|| device.error("<Device> has no Type"))?;
    let vendor = info.field_at(&["Vendor", "Id"]);
    let vendor_id = match vendor.integer().filter(|&id| id > u32::MAX.into()) {
        Some(id) => {
            let (complaint, low) = (vendor.complaint("a number of 32 bits"), id as u32);
            vendor
                .warn(format_args!("the vendor's {complaint}; an EEPROM keeps 0x{low:08X} of it"));
            low
        }
        None => vendor.required()?,
    };
    Ok(Identity {
        vendor_id,
        product_code: kind.attribute("ProductCode").number()?,
        revision: kind.attribute("RevisionNo").number()?,
        serial: kind.attribute("SerialNo").lenient().unwrap_or(0),
    })
}

/// All of a device that needs no other file: not its file name, dictionary or modules.
pub(super) fn read_device<'a>(
    device: Element<'a>,
    info: Element<'a>,
    templates: &Templates<'a>,
) -> Result<Device> {
    let mut layout = read_layout(device, templates)?;
    let mode_pdos;
    (layout.dc_modes, mode_pdos) = read_modes(device, &layout)?.into_iter().unzip();
    Ok(Device {
        identity: read_identity(device, info)?,
        vendor_name: info.child("Vendor").map(|vendor| vendor.english("Name")).unwrap_or_default(),
        general: read_general(device),
        assumed_layout: device.find(&["VendorSpecific", "AssumedLayout"]).is_some(),
        mode_pdos,
        layout,
        init_commands: read_init_commands(device)?,
        idn_commands: read_idn_commands(device)?,
        skipped_commands: name_skipped_commands(device),
        register_commands: read_register_commands(device)?,
        timeouts: read_timeouts(device),
        eeprom: device.child("Eeprom").map(read_eeprom).transpose()?.unwrap_or_default(),
        slots: read_slots(device)?,
        diag_messages: read_diag_messages(device),
        ..Device::default()
    })
}

fn read_diag_messages(device: Element) -> Vec<(u32, String)> {
    let lists = device.all("Profile").flat_map(|profile| profile.all("DiagMessages"));
    let messages = lists.flat_map(|list| list.all("DiagMessage"));
    messages
        .filter_map(|it| Some((it.field("TextId").lenient()?, it.english("MessageText"))))
        .collect()
}

fn read_general(device: Element) -> General {
    let physics = device.attribute("Physics").text();
    let ports = physics.chars().zip(0..4).map(|(letter, port)| {
        PORT_LETTERS.iter().find(|row| row.0 == letter).map_or(0, |row| row.1 << (4 * port))
    });
    let soe = device.find(&["Mailbox", "SoE"]);
    let channels = soe.map_or(Some(0), |soe| soe.attribute("ChannelCount").lenient());
    let behavior = device.find(&["Info", "StateMachine", "Behavior"]);
    General {
        group: device.field("GroupType").string(),
        image: device.field("Image16x14").string(),
        order: device.field("Type").string(),
        name: device.english("Name"),
        ebus_current: device
            .field_at(&["Info", "Electrical", "EBusCurrent"])
            .lenient()
            .unwrap_or(0),
        ports: ports.sum(),
        soe_channels: channels.unwrap_or(1),
        safe_op_without_sync: behavior
            .is_some_and(|behavior| behavior.attribute("StartToSafeopNoSync").flag()),
        id_in_status_code: device.field_at(&["Info", "IdentificationReg134"]).flag(),
        id_address: device.field_at(&["Info", "IdentificationAdo"]).lenient(),
    }
}

fn read_timeouts(device: Element) -> Timeouts {
    let time = |group, name| {
        let millis: u32 = device.field_at(&["Info", group, "Timeout", name]).lenient()?;
        (millis > 0).then(|| Duration::from_millis(millis.into()))
    };
    Timeouts {
        pre_op: time("StateMachine", "PreopTimeout"),
        safe_op_op: time("StateMachine", "SafeopOpTimeout"),
        back_to_init: time("StateMachine", "BackToInitTimeout"),
        back_to_safe_op: time("StateMachine", "BackToSafeopTimeout"),
        mailbox_request: time("Mailbox", "RequestTimeout"),
        mailbox_response: time("Mailbox", "ResponseTimeout"),
    }
}

fn read_eeprom(eeprom: Element) -> Result<Eeprom> {
    let size = eeprom.field("ByteSize");
    let possible = |len: &usize| (HEADER_LEN..=MAX_CHIP_LEN).contains(len);
    let len = size.lenient::<u32>().map(|len| len as usize);
    Ok(Eeprom {
        size: len
            .and_then(|len| Some(len).filter(possible).or_else(|| size.ignore("a chip's size"))),
        config: eeprom.field("ConfigData").bytes()?,
        categories: eeprom.all("Category").map(read_category).collect::<Result<_>>()?,
        image: Some(eeprom.field("Data").bytes()?).filter(|image| !image.is_empty()),
        assign_to_pdi: eeprom.attribute("AssignToPdi").flag(),
    })
}

fn read_category(category: Element) -> Result<Category> {
    let mut data = category.field("Data").bytes()?;
    data.extend(category.field("DataString").text().as_bytes());
    data.extend(category.field("DataUINT").optional()?.into_iter().flat_map(u16::to_le_bytes));
    data.extend(category.field("DataUDINT").optional()?.into_iter().flat_map(u32::to_le_bytes));
    match category.field("CatNo").required()? {
        Category::END => Err(category.field("CatNo").error("a category, but the end marker")),
        kind => Ok(Category { kind, data }.padded(0)),
    }
}
