//! Any description comes back from its EEPROM image.

use ecatctl::{
    Identity, ObjectId,
    esi::File,
    sii::{Pdo, PdoEntry, Sii},
};
use proptest::{collection::vec, prelude::*};

use super::DEVICE;

fn pdos(first_index: u16, sm: u8) -> impl Strategy<Value = Vec<Pdo>> {
    let entry = (0x2000u16.., any::<u8>(), 1u16..=255, "[A-Za-z][a-z0-9]{0,7}").prop_map(
        |(index, subindex, bits, name)| {
            let mut entry = PdoEntry::new(ObjectId::new(index, subindex), bits);
            entry.name = name;
            entry
        },
    );
    vec((any::<[bool; 2]>(), vec(entry, 0..6)), 0..5).prop_map(move |all| {
        let build = |(index, ([is_assigned, fixed], entries)): (u16, ([bool; 2], _))| {
            let mut pdo = Pdo::default();
            (pdo.index, pdo.sm) = (index, is_assigned.then_some(sm));
            (pdo.fixed, pdo.entries) = (fixed, entries);
            pdo
        };
        (first_index..).zip(all).map(build).collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn an_image_holds_its_description_and_emits_as_it_was(
        [vendor_id, product_code, revision, serial] in any::<[u32; 4]>(),
        name in "[A-Z][ -~]{0,30}[a-z]",
        rx_pdos in pdos(0x1600, 2),
        tx_pdos in pdos(0x1A00, 3),
    ) {
        let mut device = (*File::parse(DEVICE, "device.xml").unwrap().devices[0]).clone();
        device.identity = Identity { vendor_id, product_code, revision, serial };
        (device.general.name, device.eeprom.size) = (name, Some(4096));
        (device.layout.rx_pdos, device.layout.tx_pdos) = (rx_pdos, tx_pdos);
        let image = device.to_sii().unwrap();
        let read = Sii::parse(&image);
        prop_assert!(read.checksum_ok && read.warnings.is_empty(), "{:?}", read.warnings);
        prop_assert_eq!((read.identity, &read.general.name), (device.identity, &device.general.name));
        prop_assert_eq!(read.layout.mailbox, device.layout.mailbox);
        prop_assert!(read.layout.pdos().eq(device.layout.pdos()), "{:?}", read.layout);
        prop_assert_eq!(read.emit(), Some(image));
    }
}
