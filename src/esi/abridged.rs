//! What an image gives up, a little at a time, when leaving out PDOs has not made it fit.

use super::Device;
use crate::sii::{Detail, General, Layout};

/// The longest string that an SII holds.
const LONGEST: usize = 255;

/// A description from which the least important parts have been cut.
pub(super) struct Abridged {
    pub general: General,
    pub layout: Layout,
    /// What has been cut, in words.
    pub left_out: Vec<String>,
}

impl Abridged {
    pub fn of(device: &Device) -> Self {
        let (general, layout) = (device.general.clone(), device.layout.clone());
        Self { general, layout, left_out: Vec::new() }
    }

    /// Cuts a little more; false if nothing is left that a master can do without.
    pub fn cut(&mut self) -> bool {
        let (general, modes) = (&mut self.general, &mut self.layout.dc_modes);
        modes.truncate(Detail::FEW_DC_MODES);
        // A string that is the type as well takes no room of its own.
        let has_own_name = general.name != general.order;
        let part = if clear([&mut general.image]) {
            "the string that names the icon"
        } else if clear([&mut general.group]) {
            "the string that names the group"
        } else if clear(modes.iter_mut().map(|mode| &mut mode.description)) {
            "the strings that describe the clock modes"
        } else if has_own_name && shorten(&mut general.name) {
            if general.name.is_empty() { WHOLE_NAME } else { END_OF_NAME }
        } else if clear(modes.iter_mut().map(|mode| &mut mode.name)) {
            "the strings that name the clock modes"
        } else if modes.len() > 1 {
            modes.truncate(1);
            "all but the default clock mode"
        } else if shorten(&mut general.order) {
            if !has_own_name {
                general.name.clone_from(&general.order);
            }
            if general.order.is_empty() { WHOLE_TYPE } else { END_OF_TYPE }
        } else if modes.pop().is_some() {
            "the default clock mode, which masters must then take from the ESI"
        } else {
            return false;
        };
        self.left_out.pop_if(|last| {
            last == part
                || [(END_OF_NAME, WHOLE_NAME), (END_OF_TYPE, WHOLE_TYPE)].contains(&(last, part))
        });
        self.left_out.push(part.to_owned());
        true
    }
}

const END_OF_NAME: &str = "the end of the name string";
const WHOLE_NAME: &str = "the name string";
const END_OF_TYPE: &str = "the end of the type string";
const WHOLE_TYPE: &str = "the type string";

/// Empties `strings`; false if they were empty.
fn clear<'a>(strings: impl IntoIterator<Item = &'a mut String>) -> bool {
    strings.into_iter().map(|string| std::mem::take(string).len()).sum::<usize>() > 0
}

/// Takes the last character off; false if there is none.
fn shorten(string: &mut String) -> bool {
    string.truncate(string.floor_char_boundary(LONGEST));
    string.pop().is_some()
}
