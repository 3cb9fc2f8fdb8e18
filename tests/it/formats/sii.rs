//! Building and reading EEPROM images.

use ecatctl::sii::{self, Sii};
use proptest::prelude::*;

use super::{DRIVE, device, edited};
use crate::support::{Workspace, assert_mentions};

/// What a master reads of `chip`, asking how much is needed after each read.
fn read(chip: &[u8]) -> &[u8] {
    let mut len = 0;
    while len < sii::needed_len(&chip[..len]).min(chip.len()) {
        len = sii::needed_len(&chip[..len]).min(chip.len());
    }
    &chip[..len]
}

#[test]
fn an_image_says_what_its_esi_says() {
    let drive = device(DRIVE);
    let image = drive.to_sii().unwrap();
    // The checksum that a real EL2004 has for the same configuration area.
    assert_eq!(image[..16], [4, 1, 0, 0, 0, 0, 0x0F, 0, 0, 0, 0, 0, 0, 0, 0xD8, 0]);
    assert_eq!(image[128..134], [1, 0, 1, 0, 1, 2], "the raw category leads");
    let sii = Sii::parse(&image);
    assert_eq!(sii.warnings, [""; 0]);
    assert_eq!((sii.identity, sii.eeprom_size), (drive.identity, Some(2048)));
    assert_eq!((&sii.general, &sii.layout), (&drive.general, &drive.layout));
    assert_eq!(read(&[&image[..], &[0xFF; 500]].concat()), image);
}

#[test]
fn a_small_chip_loses_names_then_pdos_then_is_refused() {
    let text = edited(">Outputs</Name>", &format!(">{}</Name>", "o".repeat(200)));
    let build = |size| device(&text.replace(">2048<", size)).build_sii();
    let unnamed = build(">384<").unwrap();
    assert_eq!(unnamed.warnings, ["left out to fit the EEPROM's 384 bytes: the names of PDOs"]);
    assert_eq!(Sii::parse(&unnamed.bytes).layout.rx_pdos[0].entries.len(), 2);
    assert!(Sii::parse(&build(">280<").unwrap().bytes).layout.rx_pdos.is_empty());
    assert!(build(">200<").unwrap_err().message.ends_with("the EEPROM holds 200"));
}

#[test]
fn a_tight_chip_loses_strings_and_clock_modes_but_never_a_sync_manager() {
    let text = edited(">Drive<", &format!(">{}<", "A long name ".repeat(9)));
    let text = text.replace("<Profile>", "<GroupType>Drives</GroupType><Profile>");
    let build = |size: usize| device(&text.replace(">2048<", &format!(">{size}<"))).build_sii();
    let tight = build(256).unwrap();
    let sii = Sii::parse(&tight.bytes);
    assert_eq!((tight.bytes.len(), &*sii.general.order, &*sii.general.name), (256, "D1", "A lo"));
    assert_eq!((sii.warnings.len(), sii.layout.dc_modes.len()), (0, 1));
    assert!(tight.warnings[0].ends_with("names the group; the end of the name string"));
    for size in (220..400).step_by(2) {
        let built = build(size).unwrap();
        assert!(built.bytes.len() <= size && built.warnings.len() == 1, "{size}");
        let layout = Sii::parse(&built.bytes).layout;
        assert_eq!(layout.sync_managers, device(DRIVE).layout.sync_managers, "{size}");
    }
}

#[test]
fn the_checksum_word_0x88a4_stands_for_any_checksum() {
    let mut image = device(DRIVE).to_sii().unwrap();
    image[14..16].copy_from_slice(&[0xA4, 0x88]);
    let mut sii = Sii::parse(&image);
    assert!(sii.checksum_ok && sii.warnings.is_empty());
    assert!(sii.fields().iter().any(|it| it.name == "checksum" && it.value.contains("check off")));
    sii.alias = 9;
    assert_eq!(sii.emit().unwrap()[14..16], [0xA4, 0x88]);
    let workspace = Workspace::new();
    let written =
        workspace.write("a.bin", &image).json("--sim=blank sii write a.bin --set-alias 3 -y");
    assert_mentions(&written["devices"][0]["warnings"], &["0x88A4"]);
    assert_mentions(&written["devices"][0]["changes"], &["0x88A4"]);
    image[15] = 0;
    assert!(!Sii::parse(&image).checksum_ok);
}

#[test]
fn an_entry_too_long_for_one_record_keeps_its_length() {
    let image = device(&edited("<BitLen>16<", "<BitLen>512<")).to_sii().unwrap();
    let entries = &Sii::parse(&image).layout.tx_pdos[0].entries;
    let pieces: Vec<_> = entries.iter().map(|entry| (entry.is_gap(), entry.bits)).collect();
    assert_eq!(pieces, [(false, 240), (true, 240), (true, 32)]);
}

#[test]
fn blank_and_damaged_images_are_named_and_not_read_to_their_end() {
    for fill in [0, 0xFF] {
        let chip = [fill; 2048];
        let sii = Sii::parse(read(&chip));
        assert!(sii.blank && sii.layout.mailbox.is_none() && read(&chip).len() == 32);
    }
    let image = device(DRIVE).to_sii().unwrap();
    let warning = |image: &[u8]| Sii::parse(read(image)).warnings.join("; ");
    let unended = [&image[..image.len() - 2], &[0; 2000]].concat();
    let end = image.len() / 2 - 1;
    assert_eq!(
        warning(&unended),
        format!("the category list has no end marker at word 0x{end:04X}")
    );
    assert_eq!(read(&unended).len(), image.len() + 14);
    assert_eq!(warning(&image[..200]), "the image is cut short at 200 bytes");
    let mut damaged = image.clone();
    damaged[14] = 0;
    damaged[131] = 0xF0;
    assert_eq!(
        warning(&damaged),
        "the configuration area's checksum is 0x00, but its content gives 0xD8; \
         category 1 at byte 128 runs past the EEPROM's end"
    );
}

#[test]
fn an_edited_image_is_emitted_with_its_other_categories_in_place() {
    let mut image = device(DRIVE).to_sii().unwrap();
    image.resize(2048, 0xFF);
    let mut sii = Sii::parse(&image);
    (sii.alias, sii.general.name) = (9, "A longer name".into());
    let emitted = sii.emit().unwrap();
    let changed = Sii::parse(&image).diff(&Sii::parse(&emitted));
    assert_eq!(Vec::from_iter(changed.iter().map(|change| &change.field)), ["alias", "name"]);
    assert_eq!((emitted.len(), &emitted[128..134]), (2048, &image[128..134]));
}

proptest! {
    #[test]
    fn the_needed_length_is_enough_for_any_damage(
        damage in prop::collection::vec((0usize..400, any::<u8>()), 0..20),
    ) {
        let mut chip = device(DRIVE).to_sii().unwrap();
        chip.resize(1024, 0xFF);
        damage.iter().for_each(|&(at, byte)| chip[at] = byte);
        let (part, mut whole) = (Sii::parse(read(&chip)), Sii::parse(&chip));
        if whole.warnings.is_empty() {
            prop_assert_eq!(whole.emit().unwrap(), &chip[..]);
        }
        prop_assert_eq!(whole.diff(&part), []);
        whole.trailing.clone_from(&part.trailing);
        prop_assert_eq!(part, whole);
    }
}
