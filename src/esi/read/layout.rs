//! A device's sync managers, FMMUs, mailbox and clock modes.

use super::{field::Field, pdo::Templates, xml::Element};
use crate::{
    Result,
    esi::{FMMU_WORDS, SM_WORDS},
    sii::{CoeDetails, DcMode, FmmuUsage, Layout, MailboxLayout, Protocols, SmKind, SyncManager},
};

pub(super) fn read_layout<'a>(device: Element<'a>, templates: &Templates<'a>) -> Result<Layout> {
    let mut sync_managers = device.all("Sm").map(read_sm).collect::<Result<Vec<_>>>()?;
    let mut fmmus = Vec::new();
    for fmmu in device.all("Fmmu") {
        let usage = read_usage(fmmu.value());
        // Older files mark the FMMU where newer ones mark the sync manager.
        if usage == FmmuUsage::Outputs && fmmu.attribute("OpOnly").flag()? {
            let outputs = sync_managers.iter_mut().filter(|sm| sm.kind == SmKind::Outputs);
            outputs.for_each(|sm| sm.op_only = true);
        }
        fmmus.push(usage);
    }
    let of_kind = |kind| sync_managers.iter().find(|sm| sm.kind == kind);
    let mailbox = of_kind(SmKind::MailboxOut).zip(of_kind(SmKind::MailboxIn));
    let services = device.child("Mailbox");
    let speaks = |protocol| services.is_some_and(|services| services.child(protocol).is_some());
    let flag =
        |element: Option<Element>, name| element.map_or(Ok(false), |e| e.attribute(name).flag());
    let coe = device.find(&["Mailbox", "CoE"]);
    let modes = device.all("Dc").flat_map(|dc| dc.all("OpMode"));
    Ok(Layout {
        mailbox: mailbox.map(|(to, from)| MailboxLayout {
            out_start: to.start,
            out_len: to.len,
            in_start: from.start,
            in_len: from.len,
        }),
        boot_mailbox: read_boot_mailbox(device.field_at(&["Eeprom", "BootStrap"]))?,
        protocols: Protocols {
            aoe: speaks("AoE"),
            eoe: speaks("EoE"),
            coe: speaks("CoE"),
            foe: speaks("FoE"),
            soe: speaks("SoE"),
            voe: speaks("VoE"),
        },
        coe: CoeDetails {
            sdo: coe.is_some(),
            sdo_info: flag(coe, "SdoInfo")?,
            pdo_assign: flag(coe, "PdoAssign")?,
            pdo_config: flag(coe, "PdoConfig")?,
            pdo_upload: flag(coe, "PdoUpload")?,
            complete_access: flag(coe, "CompleteAccess")?,
        },
        mailbox_repeat: flag(services, "DataLinkLayer")?,
        no_lrw: flag(device.child("Type"), "UseLrdLwr")?,
        fmmus,
        sync_managers,
        rx_pdos: templates.read(device, "RxPdo")?,
        tx_pdos: templates.read(device, "TxPdo")?,
        dc_modes: modes.map(read_dc_mode).collect::<Result<_>>()?,
    })
}

fn read_boot_mailbox(field: Field) -> Result<Option<MailboxLayout>> {
    let bytes = field.bytes()?;
    if bytes.len() < 8 && bytes.iter().any(|&byte| byte != 0) {
        return Err(field.error("8 bytes long"));
    }
    Ok(MailboxLayout::parse(&bytes))
}

fn read_usage(field: Field) -> FmmuUsage {
    let usage = field.keyword(&FMMU_WORDS).or_else(|| field.ignore("Outputs, Inputs or MBoxState"));
    usage.unwrap_or_default()
}

fn read_sm(sm: Element) -> Result<SyncManager> {
    let control = sm.attribute("ControlByte").optional()?;
    let kind = sm.value().keyword(&SM_WORDS).unwrap_or_else(|| {
        if !sm.value().is_absent() {
            let complaint = sm.value().complaint("MBoxOut, MBoxIn, Outputs or Inputs");
            sm.warn(format_args!("{complaint}; its ControlByte decides"));
        }
        control.filter(|&control| control != 0).map_or(SmKind::Unused, SmKind::from_control)
    });
    let mut len = sm.attribute("DefaultSize");
    if matches!(kind, SmKind::MailboxOut | SmKind::MailboxIn) {
        len = len.or(sm.attribute("MinSize")).or(sm.attribute("MaxSize"));
    }
    Ok(SyncManager {
        kind,
        start: sm.attribute("StartAddress").number()?,
        len: len.number()?,
        control: control.unwrap_or(0),
        enable: sm.attribute("Enable").flag()?,
        is_virtual: sm.attribute("Virtual").flag()?,
        op_only: sm.attribute("OpOnly").flag()?,
    })
}

fn read_dc_mode(mode: Element) -> Result<DcMode> {
    let factor = |name| mode.child(name).map_or(Ok(None), |e| e.attribute("Factor").optional());
    let sync0_cycle = mode.field("CycleTimeSync0").number()?;
    Ok(DcMode {
        name: mode.english("Name"),
        description: mode.english("Desc"),
        assign_activate: mode.field("AssignActivate").number()?,
        sync0_cycle,
        sync0_factor: factor("CycleTimeSync0")?.unwrap_or((sync0_cycle == 0).into()),
        sync0_shift: mode.field("ShiftTimeSync0").number()?,
        sync1_cycle: mode.field("CycleTimeSync1").number()?,
        sync1_factor: factor("CycleTimeSync1")?.unwrap_or(0),
        sync1_shift: mode.field("ShiftTimeSync1").number()?,
    })
}
