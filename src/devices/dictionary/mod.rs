//! What a device's objects are called and what they hold: from its ESI, from the device itself, or
//! from the standards. The device's mailbox must be up.

mod mapping;
pub(crate) mod names;
mod standard;
mod units;
mod values;

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::names::Name;
pub(crate) use self::{
    mapping::resolve_mapping,
    units::unit_of,
    values::{guess_type, range_of},
};
use super::{
    cia402,
    family::{AXIS_SPACING, Family, MOST_AXES, Object as AxisObject, PROFILE},
};
use crate::{
    DataType, Error, ErrorKind, ObjectId, Result,
    esi::{Dictionary, Entry, Object, ObjectKind},
    master::Device,
    wire::text::{parse_integer, printable},
};

/// An entry of a device, and what is known of it.
#[derive(Debug, Clone)]
pub(crate) struct Described {
    pub object: ObjectId,
    /// Its name here includes that of its object.
    pub entry: Option<Entry>,
}

impl Described {
    fn of(object: &Object, entry: &Entry) -> Self {
        let name = name_of(object, entry).full();
        Self {
            object: ObjectId::new(object.index, entry.subindex),
            entry: Some(Entry { name, ..entry.clone() }),
        }
    }

    fn look_up(dictionary: &Dictionary, id: ObjectId) -> Option<Self> {
        Some(Self::of(dictionary.object(id.index)?, dictionary.entry(id)?))
    }

    pub fn name(&self) -> Option<String> {
        self.entry.as_ref().map(|entry| entry.name.clone())
    }

    pub fn data_type(&self) -> Option<DataType> {
        self.entry.as_ref().map(|entry| entry.data_type)
    }
}

impl std::fmt::Display for Described {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.object.fmt(f)?;
        let name = self.name().filter(|name| !name.is_empty());
        name.iter().try_for_each(|name| write!(f, " ({})", printable(name)))
    }
}

fn name_of<'a>(object: &'a Object, entry: &'a Entry) -> Name<'a> {
    match object.kind {
        ObjectKind::Variable if !object.name.is_empty() => Name { group: "", own: &object.name },
        _ => Name { group: &object.name, own: &entry.name },
    }
}

fn entries(dictionary: &Dictionary) -> impl Iterator<Item = (&Object, &Entry)> {
    dictionary.objects.iter().flat_map(|object| object.entries.iter().map(move |e| (object, e)))
}

fn from_esi(device: &Device) -> Option<&Dictionary> {
    device.description().map(|esi| &esi.dictionary).filter(|known| !known.objects.is_empty())
}

/// The device's own account of its objects. What it does not describe comes from `fallback`.
/// `progress` gets the objects done and their number.
pub(crate) async fn from_device(
    device: &Device,
    fallback: Option<&Dictionary>,
    progress: impl Fn(usize, usize) -> Result<()>,
) -> Result<Option<Dictionary>> {
    let Some(indexes) = device.online_indexes().await? else { return Ok(None) };
    let (mut objects, mut undescribed) = (Vec::new(), Vec::new());
    for (done, &index) in indexes.iter().enumerate() {
        progress(done, indexes.len())?;
        let known = undescribed.len();
        let online = device.online_object(index, &mut undescribed).await?;
        let described = fallback.and_then(|esi| esi.object(index));
        match described.filter(|_| undescribed.len() > known) {
            Some(described) => {
                undescribed.truncate(known);
                objects.push(described.clone());
            }
            None => objects.extend(online),
        }
    }
    if let Some(first) = undescribed.first().filter(|_| !objects.is_empty()) {
        let count = undescribed.len();
        device.warn(format_args!(
            "does not describe {count} of its entries, from {first} on, so they are left out; \
             --esi gives the vendor's file"
        ));
    }
    Ok((!objects.is_empty()).then_some(Dictionary { objects }))
}

/// Where a list of a device's objects comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DictionarySource {
    /// The device itself, by SDO Information.
    Device,
    /// Its ESI.
    Esi,
    /// The standards alone, so the maker's own objects are missing.
    Standard,
}

/// Every object that the device is known to have or, going by the standards, may have.
pub(crate) async fn known(
    device: &Device,
    progress: impl Fn(usize, usize) -> Result<()>,
) -> Result<(DictionarySource, Cow<'_, Dictionary>)> {
    device.find_modules().await?;
    if let Some(online) = from_device(device, from_esi(device), progress).await? {
        return Ok((DictionarySource::Device, Cow::Owned(online)));
    } else if let Some(known) = from_esi(device) {
        return Ok((DictionarySource::Esi, Cow::Borrowed(known)));
    }
    device.warn("has no online dictionary and no ESI with one, so only standard objects are known; --esi gives the vendor's file");
    Ok((DictionarySource::Standard, Cow::Owned(by_standards(device).await?)))
}

/// The objects that the standards let it have.
pub(crate) async fn by_standards(device: &Device) -> Result<Dictionary> {
    Ok(standard::dictionary(cia402::count_axes(device).await?))
}

/// The entries of the objects that are [`known`].
pub(crate) async fn all(
    device: &Device,
    progress: impl Fn(usize, usize) -> Result<()>,
) -> Result<(DictionarySource, Vec<Described>)> {
    let (source, known) = known(device, progress).await?;
    Ok((source, device.esc.sift(entries(&known), |(o, e)| Some(Described::of(o, e))).await))
}

/// What is known of one entry.
pub(crate) async fn describe(device: &Device, object: ObjectId) -> Result<Described> {
    device.find_modules().await?;
    let vendors = device.sources().vendor_esi().and_then(|esi| esi.dictionary.entry(object));
    if vendors.is_none()
        && let Some(entry) = device.online_entry(object).await?
    {
        return Ok(Described { object, entry: Some(entry) });
    }
    describe_offline(device, object).await
}

/// As [`describe`], without asking the device for a description.
pub(crate) async fn describe_offline(device: &Device, object: ObjectId) -> Result<Described> {
    device.find_modules().await?;
    if let Some(found) = from_esi(device).and_then(|known| Described::look_up(known, object)) {
        return Ok(found);
    }
    let axes = if axis_of(object).is_some() { cia402::count_axes(device).await? } else { 0 };
    let found = Described::look_up(&standard::dictionary(axes), object);
    Ok(found.unwrap_or(Described { object, entry: standard::list_entry(object) }))
}

/// What is known of the entry that `typed` [means](locate).
pub(crate) async fn resolve(device: &Device, family: &Family, typed: &str) -> Result<Described> {
    describe(device, locate(device, family, typed, None).await?).await
}

/// The entry that `typed` means, by number or by name. With `axis`, `typed` stands for the first
/// axis's entry, and the result is that of this axis of the device.
pub(crate) async fn locate(
    device: &Device,
    family: &Family,
    typed: &str,
    axis: Option<u8>,
) -> Result<ObjectId> {
    let first = match typed.parse() {
        Ok(object) => object,
        Err(error) if !typed.trim().starts_with(char::is_alphabetic) => {
            return Err(Error::from(error));
        }
        Err(_) => find_name(device, family, typed, axis.is_some()).await?,
    };
    axis.map_or(Ok(first), |axis| on_axis(device, family, first, axis))
}

/// If `object` lies in the drive profile's area: the axis, and the index that it has on the first.
pub(crate) fn axis_of(object: ObjectId) -> Option<(u8, u16)> {
    let offset = object
        .index
        .checked_sub(PROFILE.start)
        .filter(|at| at / AXIS_SPACING < MOST_AXES.into())?;
    Some(((offset / AXIS_SPACING) as u8, PROFILE.start + offset % AXIS_SPACING))
}

fn on_axis(device: &Device, family: &Family, first: ObjectId, axis: u8) -> Result<ObjectId> {
    match (first.index, family.spaced(first, axis)) {
        (0x6000..0x6800, _) => Ok(AxisObject { first, data_type: DataType::OctetString }.on(axis)),
        (..0x2000, _) => Ok(first),
        (_, Some(spaced)) => Ok(spaced),
        (0x2000..0x6000, _) if axis == 0 && family.spacing.is_empty() => Ok(first),
        _ => {
            let what = format!("has no known counterpart of {first} for its axis {axis}");
            Err(device
                .error(ErrorKind::Usage, what)
                .hint("give the object's own number, without --axis"))
        }
    }
}

/// The entries of `dictionary` that `typed` names. It may also be an object's name and a subindex.
async fn named_in(device: &Device, dictionary: &Dictionary, typed: &str) -> Vec<Described> {
    let named =
        entries(dictionary).map(|(object, entry)| (name_of(object, entry), (object, entry)));
    let mut found = names::best(device.esc.sift(named, names::ranking(typed)).await);
    if found.is_empty()
        && let Some((name, subindex)) = typed.trim().rsplit_once([':', ' '])
        && let Ok(subindex) = parse_integer::<u8>(subindex)
    {
        let there = entries(dictionary).filter(|(_, entry)| entry.subindex == subindex);
        let named = there.map(|it| (Name { group: "", own: &it.0.name }, it));
        found = names::best(device.esc.sift(named, names::ranking(name)).await);
    }
    found.into_iter().map(|(object, entry)| Described::of(object, entry)).collect()
}

async fn find_name(
    device: &Device,
    family: &Family,
    typed: &str,
    axis_is_given: bool,
) -> Result<ObjectId> {
    /// It is compared with every name of the dictionary.
    const LONGEST_NAME: usize = 4096;
    if typed.len() > LONGEST_NAME {
        return Err(Error::usage(format!("an object's name may have {LONGEST_NAME} bytes")));
    }
    device.find_modules().await?;
    let search = async |known: Option<&Dictionary>| match known {
        Some(known) => named_in(device, known, typed).await,
        None => Vec::new(),
    };
    let mut found = search(from_esi(device)).await;
    let (mut standard, mut online) = (None, None);
    if found.is_empty() {
        let axes = cia402::count_axes(device).await?;
        found = search(Some(standard.insert(standard::dictionary(axes)))).await;
        // The profile may have another name for an object of the ESI, but no further objects.
        found.retain(|it| from_esi(device).is_none_or(|known| known.entry(it.object).is_some()));
    }
    if found.is_empty() {
        online = from_device(device, None, |_, _| Ok(())).await?;
        found = search(online.as_ref()).await;
    }
    let typed = printable(typed);
    let Some((first, others)) = found.split_first() else {
        let known = from_esi(device).or(online.as_ref()).or(standard.as_ref());
        let names = known.into_iter().flat_map(entries).map(|(o, e)| name_of(o, e));
        let near = device.esc.sift(names, |name| names::suggestion(&typed, [name]).map(|_| name));
        let hint = names::suggestion(&typed, near.await);
        let error = device.error(ErrorKind::Usage, format_args!("has no object called `{typed}`"));
        return Err(error.hint(hint.unwrap_or("`ecatctl sdo list` shows the names".into())));
    };
    let is_on_later_axis = |(other, axis): (&Described, u8)| {
        axis < MOST_AXES && on_axis(device, family, first.object, axis) == Ok(other.object)
    };
    if !others.iter().zip(1..=u8::MAX).all(is_on_later_axis) {
        let what = format!("has {} entries called `{typed}`", found.len());
        let error = device.error(ErrorKind::Usage, what).listing(&found);
        return Err(error.hint("give the number or the full name"));
    } else if !others.is_empty() && !axis_is_given {
        device.warn(format_args!(
            "has `{typed}` for each axis, and {first} is taken; --axis chooses"
        ));
    }
    Ok(first.object)
}

/// Whether this entry of a drive commands motion or switches its outputs, as opposed to a setting.
pub(crate) fn commands_motion(object: ObjectId) -> bool {
    matches!(
        axis_of(object),
        Some((
            _,
            0x6040 | 0x6042 | 0x6060 | 0x6071 | 0x607A | 0x60B0..=0x60B2 | 0x60C1 | 0x60FE | 0x60FF
        ))
    )
}
