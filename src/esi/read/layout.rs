//! A device's sync managers, FMMUs, mailbox and PDOs.

use super::pdo::Templates;
use crate::{
    Result,
    esi::{FMMU_WORDS, SM_WORDS},
    files::xml::{Element, Field},
    sii::{CoeDetails, FmmuUsage, Layout, MailboxLayout, Protocols, SmKind, SyncManager},
};

/// All of the layout but its clock modes.
pub(super) fn read_layout<'a>(device: Element<'a>, templates: &Templates<'a>) -> Result<Layout> {
    let (rx_pdos, tx_pdos) = (templates.read(device, "RxPdo")?, templates.read(device, "TxPdo")?);
    let has_inputs =
        |number| number < 16 && tx_pdos.iter().any(|pdo| pdo.sm.map(usize::from) == Some(number));
    let sync_managers = device.all("Sm").enumerate().map(|(at, sm)| read_sm(sm, has_inputs(at)));
    let mut sync_managers = sync_managers.collect::<Result<Vec<_>>>()?;
    let mut fmmus = Vec::new();
    for fmmu in device.all("Fmmu") {
        let usage = read_usage(fmmu.value());
        // Older files mark the FMMU where newer ones mark the sync manager.
        if usage == FmmuUsage::Outputs && fmmu.attribute("OpOnly").flag() {
            let outputs = sync_managers.iter_mut().filter(|sm| sm.kind == SmKind::Outputs);
            outputs.for_each(|sm| sm.op_only = true);
        }
        fmmus.push(usage);
    }
    let of_kind = |kind| sync_managers.iter().find(|sm| sm.kind == kind);
    let mailbox = of_kind(SmKind::MailboxOut).zip(of_kind(SmKind::MailboxIn));
    let services = device.child("Mailbox");
    let speaks = |protocol| services.is_some_and(|services| services.child(protocol).is_some());
    let flag = |element: Option<Element>, name| element.is_some_and(|e| e.attribute(name).flag());
    let coe = device.find(&["Mailbox", "CoE"]);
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
            sdo_info: flag(coe, "SdoInfo"),
            pdo_assign: flag(coe, "PdoAssign"),
            pdo_config: flag(coe, "PdoConfig"),
            pdo_upload: flag(coe, "PdoUpload"),
            complete_access: flag(coe, "CompleteAccess"),
        },
        mailbox_repeat: flag(services, "DataLinkLayer"),
        no_lrw: flag(device.child("Type"), "UseLrdLwr"),
        fmmus,
        sync_managers,
        rx_pdos,
        tx_pdos,
        dc_modes: Vec::new(),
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

fn read_sm(sm: Element, has_inputs: bool) -> Result<SyncManager> {
    let (start, control) =
        (sm.attribute("StartAddress").number()?, sm.attribute("ControlByte").optional()?);
    let flags = read_enable(sm.attribute("Enable"), start);
    let (enable, op_only) = (flags & 0x01 != 0, flags & 0x08 != 0);
    let is_virtual = sm.attribute("Virtual").flag() || flags & 0x04 != 0;
    let kind = sm.value().keyword(&SM_WORDS).unwrap_or_else(|| {
        if !sm.value().is_absent() {
            let complaint = sm.value().complaint("MBoxOut, MBoxIn, Outputs or Inputs");
            sm.warn(format_args!("{complaint}; its ControlByte decides"));
        }
        // Zero is the control byte of plain inputs, and also what a placeholder has.
        let is_used = start != 0 && (enable || is_virtual || has_inputs);
        control.filter(|&byte| byte != 0 || is_used).map_or(SmKind::Unused, SmKind::from_control)
    });
    let mut len = sm.attribute("DefaultSize");
    if matches!(kind, SmKind::MailboxOut | SmKind::MailboxIn) {
        len = len.or(sm.attribute("MinSize")).or(sm.attribute("MaxSize"));
    }
    Ok(SyncManager {
        kind,
        start,
        len: len.number()?,
        control: control.unwrap_or(0),
        enable,
        is_virtual,
        op_only: sm.attribute("OpOnly").flag() || op_only,
    })
}

/// The SII's enable byte, which some writers give whole in place of a flag.
fn read_enable(field: Field, start: u16) -> u8 {
    let byte = || u8::try_from(field.integer()?).ok().filter(|&byte| byte <= 0x0F);
    field.truth().map(u8::from).or_else(byte).unwrap_or_else(|| {
        let (complaint, is_on) = (field.complaint("a flag or an SII's enable byte"), start != 0);
        field.warn(format_args!("{complaint}; it is taken as {is_on}"));
        is_on.into()
    })
}
