//! What programming a chip decides, without a chip: what to keep, what to refuse, what to write.

use super::{Category, HEADER_LEN, Sii, seal, word};

const ERASED: u16 = 0xFFFF;

/// A word of an image. What lies beyond the image counts as erased.
pub(crate) fn word_at(image: &[u8], word: usize) -> u16 {
    u16::from_le_bytes([0, 1].map(|byte| image.get(2 * word + byte).copied().unwrap_or(0xFF)))
}

/// The addresses and values that turn `chip` into `image`, in the order in which to write them.
///
/// The header follows the categories, and its checksum comes last of all: a board that was blank
/// does not pass for a working one until it is complete.
pub(crate) fn changed_words(chip: &[u8], image: &[u8]) -> Vec<(u32, u16)> {
    let (body, len) = (HEADER_LEN / 2, image.len().div_ceil(2));
    let rest_of_header = word::SERIAL + 2;
    let order = (body..len).chain(rest_of_header..body).chain(word::VENDOR..rest_of_header);
    let order = order.chain(0..=word::CHECKSUM).filter(|&word| word < len);
    let differing = order.filter(|&word| word_at(chip, word) != word_at(image, word));
    differing.map(|word| (word as u32, word_at(image, word))).collect()
}

/// The word that says which category comes first.
const FIRST_KIND: usize = HEADER_LEN / 2;

/// As [`changed_words`], but a controller never finds half of a category that it loads: the list
/// of categories is made empty first, and given its first word back when the rest is there.
pub(crate) fn write_order(chip: &[u8], image: &[u8]) -> Vec<(u32, u16)> {
    let mut words = changed_words(chip, image);
    if changes_loaded_category(chip, image) {
        let first = FIRST_KIND as u32;
        words.retain(|&(word, _)| word != first);
        let header = words.iter().position(|&(word, _)| word < first).unwrap_or(words.len());
        words.insert(header, (first, word_at(image, FIRST_KIND)));
        words.splice(..0, (word_at(chip, FIRST_KIND) != ERASED).then_some((first, ERASED)));
    }
    words
}

fn changes_loaded_category(chip: &[u8], image: &[u8]) -> bool {
    let (old, new) = (Sii::parse(chip), Sii::parse(image));
    old.checksum_ok && loaded_category(&new).is_some_and(|it| Some(it) != loaded_category(&old))
}

/// Whether `chip` is what a write of `new` over `old` leaves, wherever it stops.
///
/// The word that was being written when the power failed may hold anything, unless it is the
/// alias or the serial number, by which two boards of one kind are told apart.
pub(crate) fn lies_between(chip: &[u8], old: &[u8], new: &[u8]) -> bool {
    // Most images in a journal are other boards', which this shows at little cost.
    let is_other = |word| {
        2 * word < old.len().min(chip.len())
            && [old, new].iter().all(|it| word_at(it, word) != word_at(chip, word))
    };
    if is_other(word::SERIAL) {
        return false;
    }
    // That word is written twice, so it may hold anything. Only the whole images show that: while
    // it marks the list as empty, `chip` may have been read no further.
    let twice = changes_loaded_category(old, new).then_some(FIRST_KIND);
    let (old, new) = (&old[..old.len().min(chip.len())], &new[..new.len().min(chip.len())]);
    let mut words = changed_words(old, new);
    words.retain(|&(word, _)| Some(word as usize) != twice);
    let foreign = |&word: &usize| {
        let value = word_at(chip, word);
        Some(word) != twice
            && value != word_at(old, word)
            && (2 * word >= new.len() || value != word_at(new, word))
    };
    let mut foreign = (0..old.len() / 2).filter(foreign);
    let unwritten = |&(word, value): &(u32, u16)| word_at(chip, word as usize) != value;
    let torn = words.iter().position(unwritten).filter(|&at| {
        let is_id = [word::ALIAS, word::SERIAL, word::SERIAL + 1].contains(&(words[at].0 as usize));
        let untouched =
            |&(word, _): &(u32, u16)| word_at(chip, word as usize) == word_at(old, word as usize);
        !is_id && words[at + 1..].iter().all(untouched)
    });
    foreign.all(|word| torn.is_some_and(|at| words[at].0 as usize == word))
}

/// Whether the controller takes in the change from `old` to `new` only at its next power-on.
pub(crate) fn needs_power_cycle(old: &[u8], new: &[u8]) -> bool {
    let loaded = |image| {
        let sii = Sii::parse(image);
        (sii.config, sii.checksum_ok, loaded_category(&sii).cloned())
    };
    loaded(old) != loaded(new)
}

/// The category that the controller itself reads: a device-specific one in the first place.
fn loaded_category(sii: &Sii) -> Option<&Category> {
    sii.categories.first().filter(|category| (1..=9).contains(&category.kind))
}

/// The size of a chip, where a read past its end has shown its header a second time.
pub(crate) fn wrapped_size(chip: &[u8]) -> Option<usize> {
    let header = chip.get(..HEADER_LEN).filter(|header| !Sii::parse(header).blank)?;
    let sizes = (0..).map(|doublings| HEADER_LEN << doublings);
    sizes.take_while(|&size| size < chip.len()).find(|&size| chip[size..].starts_with(header))
}

/// What makes one board differ from the others of its kind. `None` is "no say".
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct BoardIds {
    pub alias: Option<u16>,
    pub serial: Option<u32>,
}

impl BoardIds {
    /// The ids that `chip` has. Erased words are none.
    pub fn of(chip: &[u8]) -> Self {
        let sii = Sii::parse(chip);
        let serial = sii.identity.serial;
        // Under a good checksum, half of a serial number may well be all ones.
        let erased = serial == u32::MAX || !sii.checksum_ok && (serial >> 16) as u16 == ERASED;
        let alias = word_at(chip, word::ALIAS);
        Self {
            alias: (alias != ERASED && !(sii.blank && alias == 0)).then_some(alias),
            serial: (!sii.blank && !erased).then_some(serial),
        }
    }

    /// These ids, with `other`'s for those that are missing.
    pub fn or(self, other: Self) -> Self {
        Self { alias: self.alias.or(other.alias), serial: self.serial.or(other.serial) }
    }

    /// `image` with these ids, and with the checksum that a new alias needs.
    pub fn apply(self, image: &[u8]) -> Vec<u8> {
        let mut image = image.to_vec();
        let Some(header) = image.first_chunk_mut::<32>() else { return image };
        if let Some(alias) = self.alias {
            header[2 * word::ALIAS..][..2].copy_from_slice(&alias.to_le_bytes());
            seal(header);
        }
        if let Some(serial) = self.serial {
            header[2 * word::SERIAL..][..4].copy_from_slice(&serial.to_le_bytes());
        }
        image
    }
}

/// Whether `chip` is blank, or was blank until a write of `image` began on it.
pub(crate) fn is_unprogrammed(chip: &[u8], image: &[u8]) -> bool {
    let sii = Sii::parse(chip);
    let on_its_way = |fill: u16| {
        let mut words = (0..word::ALIAS).chain(word::VENDOR..word::REVISION);
        word_at(chip, word::CHECKSUM) == fill
            && words.all(|word| [fill, word_at(image, word)].contains(&word_at(chip, word)))
    };
    sii.blank || !sii.checksum_ok && (on_its_way(ERASED) || on_its_way(0))
}

/// Why writing `image` over `chip` could leave the board dead, each reason to follow "the image".
pub(crate) fn dangers(chip: &[u8], image: &[u8]) -> Vec<String> {
    if is_unprogrammed(chip, image) {
        return Vec::new();
    }
    let (old, new, mut dangers) = (Sii::parse(chip), Sii::parse(image), Vec::new());
    let product = |sii: &Sii| {
        let id = sii.identity;
        format!("vendor 0x{:08X}, product 0x{:08X}", id.vendor_id, id.product_code)
    };
    if product(&old) != product(&new) {
        let (theirs, ours) = (product(&new), product(&old));
        dangers.push(format!("is for another product ({theirs}) than the device ({ours})"));
    }
    let config = |image| {
        let words = (0..word::CHECKSUM).filter(|&word| word != word::ALIAS);
        words.map(|word| format!("{:04X}", word_at(image, word))).collect::<Vec<_>>().join(" ")
    };
    if config(chip) != config(image) {
        let (from, to) = (config(chip), config(image));
        dangers.push(format!("changes the PDI configuration from {from} to {to}"));
    }
    let loaded = |sii| loaded_category(sii).map(|category| category.kind);
    if let Some(kind) = loaded(&old).filter(|&kind| loaded(&new) != Some(kind)) {
        dangers.push(format!("drops or moves category {kind}, which the controller loads"));
    }
    dangers
}

#[cfg(test)]
mod tests {
    use super::*;

    fn image() -> Vec<u8> {
        crate::esi::tmcm_3213().to_sii().unwrap()
    }

    fn board(alias: u16, serial: u32) -> Vec<u8> {
        BoardIds { alias: Some(alias), serial: Some(serial) }.apply(&image())
    }

    fn write(chip: &mut [u8], words: &[(u32, u16)]) {
        for &(word, value) in words {
            chip[2 * word as usize..][..2].copy_from_slice(&value.to_le_bytes());
        }
    }

    #[test]
    fn a_blank_board_cut_at_any_word_is_unfinished_and_safe_to_go_on_with() {
        for fill in [0, 0xFF] {
            let (old, new) = (vec![fill; 1024], image());
            let words = changed_words(&old, &new);
            assert_eq!(words.last().unwrap().0, 7);
            for cut in 0..words.len() {
                let mut chip = old.clone();
                write(&mut chip, &words[..cut]);
                assert!(lies_between(&chip, &old, &new) && !Sii::parse(&chip).checksum_ok);
                assert_eq!(dangers(&chip, &new), [""; 0], "{cut}");
                assert_eq!(BoardIds::of(&chip).apply(&new), new, "{cut}");
            }
        }
    }

    #[test]
    fn a_cut_never_leaves_half_of_a_category_that_the_controller_loads() {
        let with_category = |fill: u8| {
            let image = image();
            [&image[..HEADER_LEN], &[1, 0, 8, 0], &[fill; 16], &image[HEADER_LEN..]].concat()
        };
        let new = with_category(2);
        for mut old in [with_category(1), image()] {
            old.resize(new.len(), 0xFF);
            let (words, whole) = (write_order(&old, &new), [Sii::parse(&old), Sii::parse(&new)]);
            let mut chip = old.clone();
            for word in words {
                write(&mut chip, &[word]);
                let found = Sii::parse(&chip);
                let loaded = loaded_category(&found);
                assert!(loaded.is_none() || whole.iter().any(|it| loaded_category(it) == loaded));
                assert!(lies_between(&chip, &old, &new));
            }
            assert_eq!(chip, new);
        }
    }

    #[test]
    fn a_torn_word_belongs_to_the_write_but_another_board_does_not() {
        let (old, new) = (vec![0xFF; 1024], board(0, 5));
        let (mut chip, words) = (old.clone(), changed_words(&old, &new));
        write(&mut chip, &words[..9]);
        write(&mut chip, &[(words[9].0, 0xBAD)]);
        assert!(lies_between(&chip, &old, &new));
        assert!(!lies_between(&board(0, 6), &old, &new));
        assert!(!lies_between(&board(0, 6), &board(0, 4), &new));
    }

    #[test]
    fn only_what_differs_is_written_and_ids_are_no_danger() {
        let words = changed_words(&image(), &board(7, 9));
        assert_eq!(Vec::from_iter(words.iter().map(|word| word.0)), [0x0E, 4, 7]);
        assert_eq!(dangers(&board(7, 9), &image()), [""; 0]);
        let mut other = image();
        (other[0], other[20]) = (8, 1);
        assert_eq!(dangers(&image(), &other).len(), 2);
    }

    #[test]
    fn a_header_that_comes_again_gives_the_size_away() {
        assert_eq!(wrapped_size(&image()[..256].repeat(4)), Some(256));
        assert_eq!(wrapped_size(&image()), None);
        assert_eq!(wrapped_size(&[0xFF; 1024]), None);
    }
}
