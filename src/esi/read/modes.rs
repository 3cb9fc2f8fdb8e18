//! Clock modes, and the PDOs that depend on them, as in oversampling terminals.

use crate::{
    Result,
    files::xml::Element,
    sii::{DcMode, Layout, Pdo, PdoEntry},
};

pub(super) fn modes(device: Element) -> impl Iterator<Item = Element> {
    device.all("Dc").flat_map(|dc| dc.all("OpMode"))
}

/// Each clock mode with the PDOs that it assigns, each as often as it is sampled in a cycle.
pub(super) fn read_modes(device: Element, layout: &Layout) -> Result<Vec<(DcMode, Vec<Pdo>)>> {
    // How far the mapped indexes lie apart from one sample to the next.
    let mut steps: Vec<(u16, u16)> = Vec::new();
    for pdo in device.all("RxPdo").chain(device.all("TxPdo")) {
        if let Some(step) = pdo.attribute("OSIndexInc").optional()? {
            steps.push((pdo.field("Index").number()?, step));
        }
    }
    let mut read = Vec::new();
    for element in modes(device) {
        let mode = read_timing(element)
            .and_then(|timing| Ok((timing, read_pdos(element, layout, &steps)?)));
        // The first is the default, and no other can stand in for it.
        read.extend(if read.is_empty() { Some(mode?) } else { element.salvage(mode)? });
    }
    Ok(read)
}

fn read_timing(mode: Element) -> Result<DcMode> {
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

fn read_pdos(mode: Element, layout: &Layout, steps: &[(u16, u16)]) -> Result<Vec<Pdo>> {
    let mut pdos = Vec::new();
    for (sm, listed) in mode.all("Sm").flat_map(|sm| sm.all("Pdo").map(move |pdo| (sm, pdo))) {
        let index: u16 = listed.value().required()?;
        let Some(first) = layout.pdos().find(|pdo| pdo.index == index) else { continue };
        let step = steps.iter().find(|(of, _)| *of == index).map_or(0, |(_, step)| *step);
        for sample in 0..listed.attribute("OSFac").number::<u16>()?.max(1) {
            let names: usize = first.entries.iter().map(|entry| entry.name.len()).sum();
            let entries = first.entries.len() * size_of::<PdoEntry>();
            listed.spend(size_of::<Pdo>() + first.name.len() + entries + names)?;
            let sm = sm.attribute("No").optional()?;
            let mut pdo = Pdo { index: index.wrapping_add(sample), sm, ..first.clone() };
            for entry in pdo.entries.iter_mut().filter(|entry| !entry.is_gap()) {
                entry.object.index = entry.object.index.wrapping_add(step.wrapping_mul(sample));
            }
            pdos.push(pdo);
        }
    }
    Ok(pdos)
}
