//! What a slot expects of its device.

use crate::wire::Identity;

/// Where a device shows the number that tells it from others of its kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum IdSource {
    /// Its switch, where its ESI or SII says that it has one and that is not at 0; else its alias.
    Declared,
    Alias,
    /// The word at this address of its controller.
    Switch(u16),
    /// The ID request, answered in the AL status code.
    Request,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct DeviceId {
    pub source: IdSource,
    pub value: u16,
}

/// What is left out is not checked.
#[derive(Debug, Clone, Default)]
pub(crate) struct Expected {
    /// For people; it is not compared.
    pub name: Option<String>,
    pub vendor_id: Option<u32>,
    pub product_code: Option<u32>,
    pub revision: Option<u32>,
    pub serial: Option<u32>,
    pub alias: Option<u16>,
    pub id: Option<DeviceId>,
    /// It may be absent, come and go.
    pub optional: bool,
}

/// What a device shows of itself.
#[derive(Debug, Clone, Default)]
pub(crate) struct Credentials {
    pub identity: Identity,
    pub alias: u16,
    /// From each source that a slot for its product names.
    pub ids: Vec<DeviceId>,
}

impl Credentials {
    pub fn id(&self, source: IdSource) -> u16 {
        self.ids.iter().find(|id| id.source == source).map_or(0, |id| id.value)
    }
}

impl Expected {
    /// Whether a device is the product that is expected.
    pub fn is_product(&self, found: &Identity) -> bool {
        self.vendor_id.is_none_or(|id| id == found.vendor_id)
            && self.product_code.is_none_or(|code| code == found.product_code)
    }

    fn fields(&self) -> [Option<u32>; 5] {
        [self.vendor_id, self.product_code, self.revision, self.serial, self.alias.map(u32::from)]
    }

    /// Each key that a device does not meet, with what it shows and what is expected.
    fn mismatches(&self, found: &Credentials) -> impl Iterator<Item = (&'static str, u32, u32)> {
        let Identity { vendor_id, product_code, revision, serial } = found.identity;
        let shown = [vendor_id, product_code, revision, serial, found.alias.into()];
        let keys = ["vendor_id", "product_code", "revision", "serial", "alias"];
        let fields = keys.into_iter().zip(shown).zip(self.fields());
        let id = self.id.map(|id| ("id", found.id(id.source).into(), id.value.into()));
        let given = fields.filter_map(|((key, shown), due)| Some((key, shown, due?)));
        given.chain(id).filter(|(_, shown, due)| shown != due)
    }

    pub fn fits(&self, found: &Credentials) -> bool {
        self.mismatches(found).next().is_none()
    }

    /// How a device differs from what is expected, one phrase each: `serial 5, not 7`.
    pub fn differences(&self, found: &Credentials) -> Vec<String> {
        let phrase = |(key, shown, due)| match key {
            "serial" | "alias" | "id" => format!("{key} {shown}, not {due}"),
            _ => format!("{key} 0x{shown:08X}, not 0x{due:08X}"),
        };
        self.mismatches(found).map(phrase).collect()
    }

    /// Whether one device could fit both.
    pub fn resembles(&self, other: &Self) -> bool {
        let agree = |(own, other): (Option<u32>, _)| own.zip(other).is_none_or(|(a, b)| a == b);
        self.fields().into_iter().zip(other.fields()).all(agree)
            && self.id.map(|id| id.value) == other.id.map(|id| id.value)
    }
}
