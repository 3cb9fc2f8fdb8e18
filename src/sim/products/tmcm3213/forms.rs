//! The shapes that a real TMCM-3213's process data may have.

use crate::{
    esi,
    sii::{MailboxLayout, Pdo, PdoEntry},
    sim::{drive::objects::AXIS_STRIDE, products::drive_settings::Form},
    wire::ObjectId,
};

const AXES: u16 = 3;
/// How far apart the PDOs of two axes are.
const PDO_STRIDE: u16 = 0x10;
const MAILBOX: MailboxLayout =
    MailboxLayout { out_start: 0x1000, out_len: 256, in_start: 0x1200, in_len: 256 };

impl Form {
    /// Reshapes the manual's module. The other forms also differ from it in all that the manual
    /// leaves open: mailboxes, addresses and clock modes.
    pub fn apply(self, module: &mut esi::Device) {
        if self == Self::Manual {
            return;
        }
        let layout = &mut module.layout;
        let outputs = [(0x6040, 16), (0x6060, 8), (0x607A, 32), (0x60FF, 32)];
        let inputs = [(0x6041, 16), (0x6061, 8), (0x6064, 32), (0x606C, 32)];
        layout.rx_pdos = self.pdos(0x1600, 2, outputs);
        layout.tx_pdos = self.pdos(0x1A00, 3, inputs);
        let areas = [(0x1000, 256), (0x1200, 256), (0x1800, 33), (0x1C00, 33)];
        for (sm, area) in layout.sync_managers.iter_mut().zip(areas) {
            (sm.start, sm.len) = area;
        }
        (layout.mailbox, layout.boot_mailbox) = (Some(MAILBOX), Some(MAILBOX));
        layout.dc_modes.clear();
        module.mode_pdos.clear();
        let lists = [0x1600, 0x1A00, 0x1C12, 0x1C13];
        module.dictionary.objects.retain(|object| !lists.contains(&object.index));
    }

    fn pdos(self, first: u16, sm: u8, objects: [(u16, u16); 4]) -> Vec<Pdo> {
        let of_axis = |axis: u16| {
            let id = |index| ObjectId::new(index + axis * AXIS_STRIDE, 0);
            objects.map(|(index, bits)| PdoEntry::new(id(index), bits))
        };
        let pdo = |index, entries| Pdo { index, sm: Some(sm), entries, ..Pdo::default() };
        match self {
            Self::ThreePdos => {
                (0..AXES).map(|axis| pdo(first + axis * PDO_STRIDE, of_axis(axis).into())).collect()
            }
            _ => vec![pdo(first, (0..AXES).flat_map(of_axis).collect())],
        }
    }
}
