//! An ENI's copies from one device to another, which it gives as places in its master's image.

use super::Imported;
use crate::{Result, files::xml::Element, machine::copy::CopyConfig};

/// A part of one device's inputs or outputs.
struct Area {
    position: usize,
    /// Where it starts in the image, and within that device's data.
    start: u64,
    offset: u64,
    bits: u64,
}

/// `side` is `Send` or `Recv`.
fn areas(slaves: &[Element], side: &'static str) -> Result<Vec<Area>> {
    let mut all = Vec::new();
    for (position, slave) in slaves.iter().enumerate() {
        let mut offset = 0;
        for area in slave.all("ProcessData").flat_map(|data| data.all(side)) {
            let [start, bits] = ["BitStart", "BitLength"].map(|it| area.field(it).number::<u32>());
            let (start, bits) = (start?.into(), bits?.into());
            all.push(Area { position, start, offset, bits });
            offset += bits;
        }
    }
    Ok(all)
}

pub(super) fn read(config: Element, slaves: &[Element], imported: &mut Imported) -> Result<()> {
    let (inputs, outputs) = (areas(slaves, "Recv")?, areas(slaves, "Send")?);
    for copy in config.all("Cyclic").flat_map(Element::descendants).filter(|it| it.is("CopyInfo")) {
        copy.spend(inputs.len() + outputs.len())?;
        let [from, to, bits] =
            ["SrcBitOffs", "DstBitOffs", "BitSize"].map(|it| copy.field(it).required::<u32>());
        let (from, to, bits) = (u64::from(from?), u64::from(to?), bits?);
        let locate = |areas: &[Area], at: u64| {
            let holds = |it: &&Area| it.start <= at && at + u64::from(bits) <= it.start + it.bits;
            let area = areas.iter().find(holds).filter(|_| bits > 0)?;
            Some((area.position, u32::try_from(area.offset + at - area.start).ok()?))
        };
        match locate(&inputs, from).zip(locate(&outputs, to)) {
            Some(((source, from_bit), (target, to_bit))) => imported.copies.push(CopyConfig {
                from: format!("{source}/inputs"),
                to: format!("{target}/outputs"),
                from_bit,
                to_bit,
                bits: Some(bits),
                force: false,
                line: 0,
            }),
            None => imported.skipped.push(format!(
                "the copy (CopyInfo) of {bits} bits from bit {from} to bit {to} of the image, \
                 which are not one device's inputs and one device's outputs"
            )),
        }
    }
    Ok(())
}
