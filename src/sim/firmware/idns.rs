//! The parameters of an SoE device's drives, and the rules for writing them.

use std::collections::BTreeMap;

use crate::wire::{
    AlState,
    idn::{self, Attribute, Format, Idn, IdnAddress},
    mailbox::soe::{SoeError, element, procedure},
    reader,
};

const PROCEDURE_NS: u64 = 20_000_000;
const CLASS_1_DIAGNOSIS: Idn = Idn(11);
const RESET: Idn = Idn(99);
/// It fails, since these drives are never enabled.
const HOMING: Idn = Idn(148);
/// In the status word: a class 1 error has shut the drive down.
const SHUT_DOWN: u16 = 1 << 13;
/// What an MDT and an AT may hold.
const COMMAND_VALUES: [u16; 3] = [36, 47, 80];
const FEEDBACK_VALUES: [u16; 5] = [11, 40, 51, 84, 189];

#[derive(Debug, Clone)]
struct Parameter {
    name: &'static str,
    unit: &'static str,
    attribute: Attribute,
    range: Option<(i64, i64)>,
    /// A list's items, without its lengths.
    value: Vec<u8>,
    /// The bytes that a list has room for.
    room: u16,
    /// When the procedure command that is set ends.
    ends_at: Option<u64>,
}

impl Parameter {
    fn new(name: &'static str, unit: &'static str, attribute: Attribute) -> Self {
        let value = vec![0; if attribute.is_list() { 0 } else { attribute.width() }];
        Self { name, unit, attribute, range: None, value, room: 512, ends_at: None }
    }

    fn holding(mut self, value: i64, range: (i64, i64)) -> Self {
        (self.value, self.range) = (self.bytes_of(value), Some(range));
        self
    }

    fn bytes_of(&self, number: i64) -> Vec<u8> {
        number.to_le_bytes()[..self.attribute.width()].to_vec()
    }

    fn shown(&self) -> Vec<u8> {
        let lengths = [self.value.len() as u16, self.room].map(u16::to_le_bytes);
        [if self.attribute.is_list() { lengths.as_flattened() } else { &[] }, &self.value].concat()
    }
}

fn standard() -> Vec<(u16, Parameter)> {
    use Format::*;
    const LIST: u32 = Attribute::LIST;
    let (fixed, pre_op) = (Attribute::READ_ONLY, Attribute::PRE_OP_ONLY);
    let it = |name, unit, format, width, decimals, flags| {
        Parameter::new(name, unit, Attribute::new(format, width, decimals, flags))
    };
    let command = |name| it(name, "", Binary, 2, 0, Attribute::COMMAND);
    let cycle = |name| it(name, "us", Unsigned, 2, 0, pre_op).holding(2000, (125, 20_000));
    let version = it("Manufacturer version", "", Text, 1, 0, LIST | fixed);
    vec![
        (1, cycle("Control unit cycle time")),
        (2, cycle("Communication cycle time")),
        (11, it("Class 1 diagnosis", "", Binary, 2, 0, fixed)),
        (15, it("Telegram type", "", Binary, 2, 0, pre_op).holding(0, (0, 7))),
        (16, Parameter { room: 32, ..it("AT list", "", Idn, 2, 0, LIST | pre_op) }),
        (17, it("List of all IDNs", "", Idn, 2, 0, LIST | fixed)),
        (24, Parameter { room: 32, ..it("MDT list", "", Idn, 2, 0, LIST | pre_op) }),
        (30, Parameter { value: b"Virtual SoE drive 1.0".into(), ..version }),
        (32, it("Primary operation mode", "", Binary, 2, 0, pre_op)),
        (36, it("Velocity command value", "rpm", Signed, 4, 4, 0)),
        (40, it("Velocity feedback value", "rpm", Signed, 4, 4, fixed)),
        (47, it("Position command value", "inc", Signed, 4, 0, 0)),
        (51, it("Position feedback value", "inc", Signed, 4, 0, fixed)),
        (80, it("Torque command value", "%", Signed, 2, 1, 0)),
        (84, it("Torque feedback value", "%", Signed, 2, 1, fixed)),
        (95, it("Diagnostic message", "", Text, 1, 0, LIST | fixed)),
        (99, command("Reset class 1 diagnosis")),
        (100, it("Velocity loop gain", "A/(rad/s)", Unsigned, 4, 3, 0).holding(100, (0, 200_000))),
        (101, it("Velocity loop integral time", "ms", Unsigned, 2, 1, 0).holding(80, (0, 60_000))),
        (134, it("Master control word", "", Binary, 2, 0, fixed)),
        (135, it("Drive status word", "", Binary, 2, 0, fixed)),
        (142, it("Application type", "", Text, 1, 0, LIST)),
        (148, command("Drive-controlled homing")),
        (189, it("Following distance", "inc", Signed, 4, 0, fixed)),
        (192, it("List of backup IDNs", "", Idn, 2, 0, LIST | fixed)),
        (264, command("Back up working memory")),
    ]
}

/// All drives of one device.
#[derive(Debug, Clone, Default)]
pub(super) struct Drives {
    pub count: u8,
    /// Its vendor's dictionary is not known, so it has whatever IDN is written to it.
    is_open: bool,
    parameters: BTreeMap<IdnAddress, Parameter>,
    /// What outlasts the power.
    stored: BTreeMap<IdnAddress, Parameter>,
}

impl Drives {
    pub fn new(count: u8, is_open: bool) -> Self {
        let mut own = standard();
        if !is_open {
            let table = Attribute::new(Format::Signed, 2, 0, Attribute::LIST);
            own.push((0x8001, Parameter::new("Cogging table", "", table)));
        }
        let of_drive = |drive| own.iter().map(move |(idn, it)| (Idn(*idn).on(drive), it.clone()));
        let stored = BTreeMap::from_iter((0..count).flat_map(of_drive));
        Self { count, is_open, parameters: stored.clone(), stored }
    }

    pub fn power_off(&mut self) {
        self.parameters = self.stored.clone();
    }

    /// The bytes of a plain value; none if there is no such IDN.
    pub fn value(&self, address: IdnAddress) -> &[u8] {
        self.parameters.get(&address).map_or(&[], |it| &it.value)
    }

    pub fn number(&self, address: IdnAddress) -> u64 {
        reader::unsigned(self.value(address))
    }

    /// No rule applies.
    pub fn set(&mut self, address: IdnAddress, bytes: &[u8]) {
        if let Some(parameter) = self.parameters.get_mut(&address) {
            parameter.value.clear();
            parameter.value.extend(bytes);
        }
    }

    /// Shuts a drive down with these class 1 bits, or with 0 clears that.
    pub fn set_fault(&mut self, drive: u8, bits: u16, message: &str) {
        let status = if bits == 0 { 0 } else { SHUT_DOWN };
        self.set(CLASS_1_DIAGNOSIS.on(drive), &bits.to_le_bytes());
        self.set(Idn::STATUS_WORD.on(drive), &status.to_le_bytes());
        self.set(Idn::DIAGNOSTIC_MESSAGE.on(drive), message.as_bytes());
    }

    /// What a drive exchanges in one direction, unless its telegram type leaves that open.
    pub fn telegram(&self, drive: u8, is_output: bool) -> Option<Vec<IdnAddress>> {
        let (list, word) = Idn::telegram(is_output);
        let listed = self.value(list.on(drive)).as_chunks().0.iter();
        let idns = [word].into_iter().chain(listed.map(|&it| Idn(u16::from_le_bytes(it))));
        (self.number(Idn::TELEGRAM_TYPE.on(drive)) == u64::from(Idn::CONFIGURED_TELEGRAM))
            .then(|| idns.map(|idn| idn.on(drive)).collect())
    }

    fn find(&self, address: IdnAddress) -> Result<&Parameter, SoeError> {
        let lack = if address.drive < self.count { SoeError::NO_IDN } else { SoeError::NO_DRIVE };
        self.parameters.get(&address).ok_or(lack)
    }

    /// Those of `drive` that `fit`, as a list.
    fn listing(&self, drive: u8, fits: impl Fn(Idn, &Parameter) -> bool) -> Vec<u8> {
        let own = self.parameters.iter().filter(|(at, it)| at.drive == drive && fits(at.idn, it));
        idn::list_of_idns(own.map(|(at, _)| at.idn))
    }

    /// One element.
    pub fn read(&self, address: IdnAddress, which: u8, now: u64) -> Result<Vec<u8>, SoeError> {
        let parameter = self.find(address)?;
        let text = |text: &str, lack| {
            idn::list_of(text.as_bytes()).filter(|_| !text.is_empty()).ok_or(lack)
        };
        let range = parameter.range;
        match (which, address.idn) {
            (element::DATA_STATE, idn) => {
                let state = match parameter.ends_at {
                    None => procedure::CANCEL,
                    Some(end) if now < end => procedure::RUNNING,
                    Some(_) if idn == HOMING => procedure::FAILED,
                    Some(_) => procedure::DONE,
                };
                Ok(state.to_le_bytes().into())
            }
            (element::NAME, _) => text(parameter.name, SoeError::NO_NAME),
            (element::ATTRIBUTE, _) => Ok(parameter.attribute.0.to_le_bytes().into()),
            (element::UNIT, _) => text(parameter.unit, SoeError::NO_UNIT),
            (element::MINIMUM, _) => Ok(parameter.bytes_of(range.ok_or(SoeError::NO_MINIMUM)?.0)),
            (element::MAXIMUM, _) => Ok(parameter.bytes_of(range.ok_or(SoeError::NO_MAXIMUM)?.1)),
            (element::VALUE, Idn::ALL) => Ok(self.listing(address.drive, |_, _| true)),
            (element::VALUE, Idn::BACKUP_LIST) => Ok(self.listing(address.drive, is_backed_up)),
            (element::VALUE, _) => Ok(parameter.shown()),
            _ => Err(SoeError::NO_ELEMENT),
        }
    }

    pub fn write(
        &mut self,
        address: IdnAddress,
        data: &[u8],
        state: AlState,
        now: u64,
    ) -> Result<(), SoeError> {
        if self.is_open && self.find(address).err() == Some(SoeError::NO_IDN) {
            self.parameters.insert(address, shaped_like(data)?);
        }
        let parameter = self.find(address)?;
        let content = self.check(address.idn, parameter, data, state)?;
        let is_command = parameter.attribute.is_command();
        self.set(address, content);
        if is_command {
            self.command(address, reader::unsigned(content) as u16 == procedure::RUN, now);
        }
        Ok(())
    }

    fn check<'a>(
        &self,
        idn: Idn,
        Parameter { attribute, range, room, .. }: &Parameter,
        data: &'a [u8],
        state: AlState,
    ) -> Result<&'a [u8], SoeError> {
        let phase = [AlState::SafeOp, AlState::Op].iter().position(|&it| it == state);
        if attribute.writable() == [false; 3] {
            return Err(SoeError::READ_ONLY);
        } else if !attribute.writable()[phase.map_or(0, |it| it + 1)] {
            return Err(SoeError::PROTECTED);
        }
        let content = attribute.content(data).ok_or(SoeError::TOO_SHORT)?;
        let header = if attribute.is_list() { idn::LIST_HEADER_LEN } else { 0 };
        let number = reader::unsigned(content) as i64;
        let mappable: &[u16] =
            if idn == Idn::MDT_LIST { &COMMAND_VALUES } else { &FEEDBACK_VALUES };
        let is_mappable = |it: &Idn| mappable.contains(&it.0);
        match *range {
            _ if data.len() > header + content.len().next_multiple_of(2) => Err(SoeError::TOO_LONG),
            _ if content.len() > usize::from(*room) => Err(SoeError::TOO_LONG),
            _ if !content.len().is_multiple_of(attribute.width()) => Err(SoeError::INVALID),
            Some((least, _)) if number < least => Err(SoeError::TOO_LOW),
            Some((_, most)) if number > most => Err(SoeError::TOO_HIGH),
            None if idn.is_mapping() && !idn::idns_in(data).iter().flatten().all(is_mappable) => {
                Err(SoeError::INVALID)
            }
            _ => Ok(content),
        }
    }

    /// A command that has run runs again only after it has been cancelled.
    fn command(&mut self, address: IdnAddress, runs: bool, now: u64) {
        let Some(Parameter { ends_at, .. }) = self.parameters.get_mut(&address) else { return };
        let starts = runs && ends_at.is_none();
        *ends_at = runs.then_some(ends_at.unwrap_or(now + PROCEDURE_NS));
        if starts && address.idn == RESET {
            self.set_fault(address.drive, 0, "");
        } else if starts && address.idn == Idn::STORE {
            let own = self.parameters.iter().filter(|(at, _)| at.drive == address.drive);
            let kept = own.filter(|(at, it)| is_backed_up(at.idn, it));
            self.stored.extend(kept.map(|(at, it)| (*at, it.clone())));
        }
    }
}

fn is_backed_up(idn: Idn, Parameter { attribute, .. }: &Parameter) -> bool {
    attribute.writable()[0] && !attribute.is_command() && !COMMAND_VALUES.contains(&idn.0)
}

/// An IDN that can hold `data`.
fn shaped_like(data: &[u8]) -> Result<Parameter, SoeError> {
    let is_list = idn::list_items(data).is_some_and(|items| {
        !items.is_empty() && idn::LIST_HEADER_LEN + items.len().next_multiple_of(2) >= data.len()
    });
    let attribute = match data.len() {
        len @ (2 | 4) => Attribute::new(Format::Unsigned, len, 0, 0),
        _ if is_list => Attribute::new(Format::Hex, 1, 0, Attribute::LIST),
        8 => Attribute::new(Format::Hex, 8, 0, 0),
        _ => return Err(SoeError::INVALID),
    };
    Ok(Parameter { room: 4096, ..Parameter::new("", "", attribute) })
}
