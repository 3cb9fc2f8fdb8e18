//! Which device belongs in which slot, where some may be absent. Pure.
//!
//! | a slot that is | takes the device that fits it, and |
//! |---|---|
//! | required | stands in the order of the required slots |
//! | optional, with an `id` | stands anywhere: the head of a segment |
//! | optional, after such a head | follows the device of the slot before it, within that segment |
//! | any other optional one | follows likewise, or stands anywhere if it is the first of its run or resembles no other |

use super::{Credentials, Expected, Slot};

/// A device on the wire.
#[derive(Debug, Clone, Default)]
pub(crate) struct Candidate {
    pub credentials: Credentials,
    /// The one that it is cabled to, by its place on the wire.
    pub parent: Option<usize>,
}

/// The slots of a ring, in the order of the machine file; none if any ring will do.
#[derive(Debug, Clone, Default)]
pub(crate) struct Seating(pub Vec<Expected>);

/// A device's slot, or else `None` for one that nobody expects.
pub(crate) type Seats = Vec<Option<Slot>>;

impl Seating {
    pub fn has_optional(&self) -> bool {
        self.0.iter().any(|slot| slot.optional)
    }

    pub fn is_optional(&self, slot: Slot) -> bool {
        self.0.get(usize::from(slot.0)).is_some_and(|slot| slot.optional)
    }

    /// The first slot of the segment that the optional `slot` is in.
    fn head_of(&self, slot: usize) -> usize {
        let is_head = |&it: &usize| self.0[it].id.is_some() || it == 0 || !self.0[it - 1].optional;
        (0..=slot).rev().find(is_head).unwrap_or(0)
    }

    fn lookalikes(&self, slot: usize) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(move |&it| it != slot && self.0[it].resembles(&self.0[slot]))
    }

    /// Whether the optional `slot` knows its device without the one before it.
    fn stands_alone(&self, slot: usize) -> bool {
        let head = self.head_of(slot);
        head == slot || self.0[head].id.is_none() && self.lookalikes(slot).next().is_none()
    }

    /// An optional slot, and another whose device could be taken for its own.
    pub fn confusion(&self) -> Option<[usize; 2]> {
        let mut heads =
            (0..self.0.len()).filter(|&it| self.0[it].optional && self.head_of(it) == it);
        heads.find_map(|head| {
            let has_id = self.0[head].id.is_some();
            let other = self.lookalikes(head).find(|&other| match self.0[other].optional {
                true => self.0[self.head_of(other)].id.is_none() || has_id,
                false => other > head || has_id,
            });
            other.map(|other| [head, other])
        })
    }

    /// The vacant optional slot of the device at `place`, given the `seats` of those before it.
    pub fn claim(
        &self,
        found: &Candidate,
        place: usize,
        seats: &[Option<Slot>],
        is_vacant: impl Fn(usize) -> bool,
    ) -> Option<Slot> {
        let slot_at = |place: usize| Some(usize::from(seats.get(place).copied()??.0));
        let follows = |slot: usize| {
            place.checked_sub(1).and_then(slot_at).is_some_and(|before| before + 1 == slot)
                && found
                    .parent
                    .and_then(slot_at)
                    .is_some_and(|it| (self.head_of(slot)..slot).contains(&it))
        };
        let fitting = (0..self.0.len()).filter(|&it| {
            self.0[it].optional && is_vacant(it) && self.0[it].fits(&found.credentials)
        });
        let ranked = fitting.filter_map(|slot| match self.0[slot].id {
            Some(_) => Some((0, slot)),
            None if follows(slot) => Some((1, slot)),
            None => self.stands_alone(slot).then_some((2, slot)),
        });
        ranked.min().map(|(_, slot)| Slot(slot as u16))
    }

    /// The seats of a whole ring. Where the required devices cannot be told from others, they are
    /// taken in order and the rest get slots past the last, which shows as a difference.
    pub fn seat(&self, found: &[Candidate]) -> Seats {
        let required = Vec::from_iter((0..self.0.len()).filter(|&it| !self.0[it].optional));
        let mut seats = vec![None; found.len()];
        let mut taken = vec![false; self.0.len()];
        let mut met = 0;
        for (place, device) in found.iter().enumerate() {
            // A head without an `id` may resemble a required device before it, which goes first.
            let next = required.get(met).filter(|&&it| self.0[it].fits(&device.credentials));
            let is_due = |slot: usize| {
                self.0[self.head_of(slot)].id.is_some() || next.is_none_or(|&next| next > slot)
            };
            seats[place] = self.claim(device, place, &seats, |slot| !taken[slot] && is_due(slot));
            match seats[place] {
                Some(slot) => taken[usize::from(slot.0)] = true,
                None => met += usize::from(next.is_some()),
            }
        }
        let others = Vec::from_iter((0..found.len()).filter(|&it| seats[it].is_none()));
        let is_foreign = self.foreign_segments(found);
        let likely = Vec::from_iter(others.iter().copied().filter(|&it| !is_foreign[it]));
        let places = [&likely, &others]
            .into_iter()
            .find_map(|places| self.find_required(&required, places, found))
            .unwrap_or_else(|| others.clone());
        for (place, slot) in places.into_iter().zip(required.into_iter().chain(self.0.len()..)) {
            seats[place] = Some(Slot(slot as u16));
        }
        seats
    }

    /// Marks what looks like one of the segments, but has an ID that no slot names.
    fn foreign_segments(&self, found: &[Candidate]) -> Vec<bool> {
        let mut marks = vec![false; found.len()];
        for (place, Candidate { credentials, .. }) in found.iter().enumerate() {
            let is_named = |value| {
                self.0.iter().any(|it| it.alias.or(it.id.map(|id| id.value)) == Some(value))
            };
            let head = self.0.iter().position(|slot| {
                let shown = slot.id.map_or(0, |id| credentials.id(id.source));
                slot.optional
                    && slot.is_product(&credentials.identity)
                    && shown != 0
                    && !is_named(shown)
            });
            let Some(head) = head else { continue };
            let followers =
                self.0[head + 1..].iter().take_while(|it| it.optional && it.id.is_none());
            let alike = followers.zip(&found[place + 1..]).take_while(|(slot, device)| {
                slot.fits(&device.credentials) && device.parent >= Some(place)
            });
            marks[place..=place + alike.count()].fill(true);
        }
        marks
    }

    /// Those of `places` that fill the `required` slots, if there is no doubt of them.
    fn find_required(
        &self,
        required: &[usize],
        places: &[usize],
        found: &[Candidate],
    ) -> Option<Vec<usize>> {
        let fits = |slot: usize, place: usize| self.0[slot].fits(&found[place].credentials);
        let (mut forwards, mut backwards) = (places.iter().copied(), places.iter().copied().rev());
        let earliest = required.iter().map(|&slot| forwards.find(|&place| fits(slot, place)));
        let earliest = earliest.collect::<Option<Vec<_>>>()?;
        let latest = required.iter().rev().map(|&slot| backwards.find(|&place| fits(slot, place)));
        let latest = latest.collect::<Option<Vec<_>>>()?;
        // Of two in a line, the first is meant, as it is where nothing is optional.
        let is_behind = |place: usize, other: usize| {
            std::iter::successors(Some(place), |&it| found[it].parent).any(|it| it == other)
        };
        let is_sure =
            latest.iter().rev().zip(&earliest).all(|(&late, &early)| is_behind(late, early));
        is_sure.then_some(earliest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        config::{DeviceId, IdSource},
        wire::Identity,
    };

    /// A letter is a product, and a digit after it an ID.
    fn read(word: &str) -> (u32, Option<DeviceId>) {
        let value = word.chars().nth(1).and_then(|it| it.to_digit(10));
        let id = value.map(|value| DeviceId { source: IdSource::Alias, value: value as u16 });
        (word.as_bytes()[0].into(), id)
    }

    /// `?` marks the optional ones.
    fn seating(file: &str) -> Seating {
        let slot = |word: &str| {
            let (product, id) = read(word);
            Expected {
                product_code: Some(product),
                id,
                optional: word.ends_with('?'),
                ..Expected::default()
            }
        };
        Seating(file.split(' ').map(slot).collect())
    }

    /// `^` marks those that hang on the first device, and not on the one before.
    fn seats(file: &str, wire: &str) -> String {
        let found = wire.split(' ').enumerate().map(|(place, word)| {
            let (product_code, id) = read(word);
            let identity = Identity { product_code, ..Identity::default() };
            let credentials = Credentials { identity, alias: 0, ids: Vec::from_iter(id) };
            Candidate {
                credentials,
                parent: if word.ends_with('^') { Some(0) } else { place.checked_sub(1) },
            }
        });
        let seats = seating(file).seat(&Vec::from_iter(found));
        Vec::from_iter(seats.iter().map(|it| it.map_or("-".into(), |it| it.0.to_string())))
            .join(" ")
    }

    #[test]
    fn devices_keep_their_slots_whatever_else_is_there() {
        for (file, wire, slots) in [
            ("j c1? t? t? t", "j c1 t t t^", "0 1 2 3 4"),
            ("j c1? t? t? t", "j t", "0 4"),
            ("j c1? t? t? t", "j c1 t t^", "0 1 2 4"),
            ("j c1? t? c2? t?", "j c2 t c1^ t", "0 3 4 1 2"),
            ("j c1? t? t", "j c7 t t^", "0 - - 3"),
            ("j d1? d", "j d7 d^", "0 - 2"),
            ("d d?", "d", "0"),
            ("d d?", "d d", "0 1"),
            ("d d5?", "d d6", "0 -"),
            ("j a? b? d", "j b d^", "0 2 3"),
            ("j c? t? t", "j c t t^", "0 1 2 3"),
            ("j c1? d", "j x d^", "0 - 2"),
            ("j c1? d", "j c1", "0 1"),
            // Either could be the required one, so the second shows as one too many.
            ("j c1? d", "j d d^", "0 2 3"),
        ] {
            assert_eq!(seats(file, wire), slots, "{wire} for {file}");
        }
    }

    #[test]
    fn slots_that_could_trade_devices_are_found() {
        for (file, confusion) in [
            ("d? d", Some([0, 1])),
            ("j d? d?", Some([1, 2])),
            ("j d1? d1?", Some([1, 2])),
            ("d d?", None),
            ("j d1? d2? d", None),
            ("j c? t? t? t", None),
        ] {
            assert_eq!(seating(file).confusion(), confusion, "{file}");
        }
    }
}
