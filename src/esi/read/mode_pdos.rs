//! The `Sm` elements of clock modes: PDOs that depend on the mode, as in oversampling terminals.

use super::xml::Element;
use crate::{
    Result,
    sii::{Layout, Pdo, PdoEntry},
};

/// For each clock mode, the PDOs that it assigns, each as often as it is sampled in a cycle.
pub(super) fn read_mode_pdos(device: Element, layout: &Layout) -> Result<Vec<Vec<Pdo>>> {
    // How far the mapped indexes lie apart from one sample to the next.
    let mut steps: Vec<(u16, u16)> = Vec::new();
    for pdo in device.all("RxPdo").chain(device.all("TxPdo")) {
        if let Some(step) = pdo.attribute("OSIndexInc").optional()? {
            steps.push((pdo.field("Index").number()?, step));
        }
    }
    let read_mode = |mode: Element| {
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
    };
    device.all("Dc").flat_map(|dc| dc.all("OpMode")).map(read_mode).collect()
}
