use super::{Scene, assert_mentions, warnings};
use crate::{AlState, sii::HEADER_LEN};

const STRINGS: u16 = 10;
const GENERAL: u16 = 30;
const SYNC_MANAGERS: u16 = 41;

/// Where the header of the category of this kind is.
fn category(image: &[u8], kind: u16) -> usize {
    let word = |at: usize| u16::from_le_bytes([image[at], image[at + 1]]);
    let mut at = HEADER_LEN;
    while word(at) != kind {
        at += 4 + 2 * usize::from(word(at + 2));
    }
    at
}

pub(super) fn rename_category(image: &mut [u8], kind: u16, new_kind: u16) {
    let at = category(image, kind);
    image[at..at + 2].copy_from_slice(&new_kind.to_le_bytes());
}

fn without_mailbox() -> Scene {
    Scene::of(&[""]).edit_image(|image| {
        image[0x28..0x38].fill(0);
        let first = category(image, SYNC_MANAGERS) + 4;
        [first, first + 8].into_iter().for_each(|at| image[at..at + 4].fill(0));
    })
}

#[test]
fn recovers_from_an_sii_without_a_mailbox_by_the_esi() {
    assert_mentions(
        without_mailbox().recovers(),
        &["48 bytes out at 0x1000", "0 bytes out at 0x0000"],
    );
}

#[test]
fn refuses_an_sii_without_a_mailbox_where_there_is_no_esi() {
    without_mailbox().without_esi().refuses(&["declares CoE", "0 bytes out at 0x0000", "--esi"]);
}

/// Starts a ring whose first device cannot leave INIT. Returns the warnings.
fn beside_a_sound_one(scene: Scene) -> String {
    let outcome = scene.run(async |ring, bench| {
        ring.master.start().await?.next().await?;
        let states: Vec<_> = bench.devices().iter().map(|device| device.state).collect();
        assert_eq!(states, [AlState::Init, AlState::Op]);
        Ok(warnings(&ring))
    });
    outcome.unwrap()
}

#[test]
fn refuses_a_blank_device_and_starts_the_rest() {
    for fill in [0, 0xFF] {
        let scene = Scene::of(&["", ""]).edit_image(|image| *image = vec![fill; 2048]);
        assert_mentions(beside_a_sound_one(scene), &["device 0", "blank"]);
    }
    Scene::of(&["eeprom.erased = true"]).refuses(&["is blank", "sii write -p 0"]);
}

#[test]
fn refuses_a_header_with_a_stale_checksum_and_names_both() {
    let mut sums = [0; 2];
    let scene = Scene::of(&["", ""]).edit_image(|image| {
        image[8] = 7;
        sums = [image[14], crate::sii::checksum(image)];
    });
    let [stored, computed] = sums.map(|sum| format!("0x{sum:02X}"));
    assert_mentions(beside_a_sound_one(scene), &["device 0", &stored, &computed]);
}

#[test]
fn recovers_where_the_firmware_needs_the_eeprom() {
    let scene = Scene::of(&["quirks = { needs_eeprom = true, pre_op_ms = 50 }"]);
    assert_eq!(scene.recovers(), "");
}

#[test]
fn recovers_from_categories_that_are_empty_or_never_end() {
    let zeros = Scene::of(&[""]).edit_image(|image| {
        image.truncate(HEADER_LEN);
        image.resize(2048, 0);
    });
    assert_mentions(zeros.recovers(), &["word 0x0040"]);
    let endless = Scene::of(&[""]).edit_image(|image| {
        image.truncate(category(image, 0xFFFF));
        image.extend([0x00, 0x08, 0xF0, 0xFF]);
    });
    assert_mentions(endless.recovers(), &["category 2048 at byte", "past the EEPROM's end"]);
}

#[test]
fn recovers_from_a_name_that_is_missing_or_not_text() {
    let named = |change: fn(&mut Vec<u8>)| {
        let outcome = Scene::of(&[""]).without_esi().edit_image(change).run(async |ring, _| {
            ring.master.start().await?;
            Ok((ring.master.devices()[0].to_string(), warnings(&ring)))
        });
        outcome.unwrap()
    };
    let by_numbers = "device 0 (0xE0000002:0x00000001)";
    assert_eq!(named(|image| rename_category(image, STRINGS, 0x0800)).0, by_numbers);
    let (name, warnings) = named(|image| {
        let at = category(image, GENERAL) + 4;
        image[at + 2..at + 4].fill(200);
    });
    assert_eq!(name, by_numbers);
    assert_mentions(warnings, &["200"]);
    let (name, _) = named(|image| {
        let at = image.windows(5).position(|text| text == b"Probe").unwrap();
        image[at + 1..at + 3].copy_from_slice(&[0x1B, 0xF6]);
    });
    assert!(name.starts_with("device 0 (P") && !name.contains('\x1B'), "{name:?}");
}
