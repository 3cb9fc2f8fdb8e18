//! What the accesses to one device's registers mean.

use std::{collections::BTreeMap, ops::Range, time::Duration};

use ethercrab_wire::EtherCrabWireRead;

use super::{EventKind, SeenDevice, events::EventList, mailbox::Mailbox};
use crate::{
    AlState, AlStatusCode, Identity, Position,
    esi::Library,
    sii::Sii,
    wire::{
        al::{ERROR_BIT, ID_BIT},
        reader,
        registers::{self as reg, Fmmu, SyncManager, eeprom},
        text::format_duration,
    },
};

/// The registers that are followed: states, watchdogs, EEPROM, FMMUs, sync managers and clocks.
const FOLLOWED: usize = 0x0A00;
/// The EEPROM words that are kept, for the device's name.
const EEPROM_WORDS: u64 = 0x1000;

pub(super) struct Device {
    /// `None` stands for all devices at once.
    number: Option<usize>,
    pub position: Option<Position>,
    pub address: Option<u16>,
    pub state: Option<AlState>,
    registers: Vec<u8>,
    /// What was last said of each setting, by its register.
    settings: BTreeMap<u16, String>,
    eeprom: BTreeMap<u16, [u8; 2]>,
    mailbox: Mailbox,
}

/// The registers that an access covers.
struct Span(Range<usize>);

impl Span {
    fn touches(&self, register: u16, len: usize) -> bool {
        self.0.start < usize::from(register) + len && usize::from(register) < self.0.end
    }
}

impl Device {
    pub fn all() -> Self {
        let (number, position, address, state, settings, eeprom, mailbox) = Default::default();
        let registers = vec![0; FOLLOWED];
        Self { number, position, address, state, registers, settings, eeprom, mailbox }
    }

    /// A device that is first seen now, and has had the same broadcasts as all.
    pub fn one_of_all(&self, number: usize) -> Self {
        let (registers, settings) = (self.registers.clone(), self.settings.clone());
        Self { number: Some(number), registers, settings, ..Self::all() }
    }

    pub fn access(
        &mut self,
        at: u16,
        data: &[u8],
        writes: bool,
        library: &Library,
        events: &mut EventList,
    ) {
        if at >= reg::PROCESS_RAM {
            if self.may_be_mailbox(at) {
                let esi = self.identity().and_then(|identity| library.find(&identity));
                let dictionary = esi.as_ref().map(|esi| &esi.dictionary);
                self.mailbox.note(self.number, data, writes, dictionary, events);
            }
        } else if writes {
            self.write_registers(at, data, Some(events));
        } else {
            self.read_registers(at, data, events);
        }
    }

    fn store(&mut self, at: u16, data: &[u8]) -> Span {
        let start = usize::from(at);
        self.registers.iter_mut().skip(start).zip(data).for_each(|(to, from)| *to = *from);
        Span(start..start + data.len())
    }

    fn value(&self, register: u16, len: usize) -> u64 {
        reader::unsigned(&self.registers[register.into()..][..len])
    }

    fn decode<T: EtherCrabWireRead + Default>(&self, register: u16) -> T {
        T::unpack_from_slice(&self.registers[register.into()..]).unwrap_or_default()
    }

    /// A capture that starts late shows no sync managers; then anything may be a mailbox.
    fn may_be_mailbox(&self, at: u16) -> bool {
        let all = (0..reg::MAX_CHANNELS).map(|n| self.decode::<SyncManager>(reg::sync_manager(n)));
        let mut known = all.filter(|sm| sm.length != 0).peekable();
        known.peek().is_none() || known.any(|sm| sm.is_mailbox() && sm.start == at)
    }

    /// Without `events`, the write is one that has been told of for all devices.
    pub fn write_registers(&mut self, at: u16, data: &[u8], mut events: Option<&mut EventList>) {
        let span = self.store(at, data);
        let mut said = Vec::new();
        if span.touches(reg::AL_CONTROL, 1) {
            let control = self.value(reg::AL_CONTROL, 1) as u16;
            let state = AlState::from_register(control).map(|state| state.to_string());
            let state = state.unwrap_or_else(|| format!("state {}", control & 0x0F));
            let acknowledging =
                if control & ERROR_BIT == 0 { "" } else { ", acknowledging errors" };
            let id = if control & ID_BIT == 0 { "" } else { ", and for its ID" };
            let text = format!("asked for {state}{acknowledging}{id}");
            events.as_mut().map(|events| events.add(self.number, EventKind::StateRequest, text));
        }
        if span.touches(reg::EEPROM_CONTROL + 1, 1) {
            let command = self.value(reg::EEPROM_CONTROL, 2) as u16;
            if let Some(events) = events.as_mut().filter(|_| command & eeprom::WRITE != 0) {
                events.add(self.number, EventKind::Eeprom, "a write to the EEPROM".into());
            }
            self.store(reg::EEPROM_CONTROL, &(command | eeprom::BUSY).to_le_bytes());
        }
        for n in 0..reg::MAX_CHANNELS {
            let (sm, fmmu) = (reg::sync_manager(n), reg::fmmu(n));
            if span.touches(sm, 8) {
                said.push((sm, EventKind::SyncManager, format!("SM{n}"), sm_text(self.decode(sm))));
            }
            if span.touches(fmmu, 16) {
                said.push((
                    fmmu,
                    EventKind::Fmmu,
                    format!("FMMU{n}"),
                    fmmu_text(self.decode(fmmu)),
                ));
            }
        }
        said.extend(self.timing(&span));
        for (register, kind, name, text) in said {
            let before = match &text {
                Some(text) => self.settings.insert(register, text.clone()),
                None => self.settings.remove(&register),
            };
            if let Some(events) = events.as_mut().filter(|_| before != text) {
                events.add(
                    self.number,
                    kind,
                    format!("{name}: {}", text.as_deref().unwrap_or("off")),
                );
            }
        }
    }

    /// The clock and watchdog settings that `span` touches: register, kind, name and value.
    fn timing(&self, span: &Span) -> Vec<(u16, EventKind, String, Option<String>)> {
        let time = |nanos| format_duration(Duration::from_nanos(nanos));
        let mut said = Vec::new();
        let mut say = |register, name: &str, text| {
            said.push((register, EventKind::Timing, name.into(), text))
        };
        if span.touches(reg::DC_UNIT_CONTROL, 2) || span.touches(reg::DC_SYNC0_CYCLE, 8) {
            let activation = self.value(reg::DC_UNIT_CONTROL, 2);
            let [sync0, sync1] =
                [reg::DC_SYNC0_CYCLE, reg::DC_SYNC1_CYCLE].map(|at| self.value(at, 4));
            let sync1 = if sync1 == 0 { String::new() } else { format!(", SYNC1 {}", time(sync1)) };
            let text = format!("activation 0x{activation:04X}, SYNC0 every {}{sync1}", time(sync0));
            say(reg::DC_UNIT_CONTROL, "sync signals", (activation >> 8 != 0).then_some(text));
        }
        if span.touches(reg::DC_DELAY, 4) {
            let delay = self.value(reg::DC_DELAY, 4);
            say(reg::DC_DELAY, "clock delay", (delay != 0).then(|| format!("{delay} ns")));
        }
        if span.touches(reg::WATCHDOG_TIME_PROCESS_DATA, 2) {
            // A divider that was not seen has its default, which gives steps of 100 µs.
            let divider =
                Some(self.value(reg::WATCHDOG_DIVIDER, 2)).filter(|&divider| divider != 0);
            let nanos =
                (divider.unwrap_or(2498) + 2) * 40 * self.value(reg::WATCHDOG_TIME_PROCESS_DATA, 2);
            let text = if nanos == 0 { "disabled".to_owned() } else { time(nanos) };
            say(reg::WATCHDOG_TIME_PROCESS_DATA, "watchdog", Some(text));
        }
        said
    }

    fn read_registers(&mut self, at: u16, data: &[u8], events: &mut EventList) {
        let span = self.store(at, data);
        let (has_status, has_code) =
            (span.touches(reg::AL_STATUS, 1), span.touches(reg::AL_STATUS_CODE, 2));
        if has_status || has_code {
            self.tell_status(has_status, has_code, events);
        }
        let status = self.value(reg::EEPROM_CONTROL, 2) as u16;
        if span.touches(reg::EEPROM_DATA, 1) && status & (eeprom::BUSY | eeprom::COMMAND_ERROR) == 0
        {
            let len = if status & eeprom::READS_8_BYTES == 0 { 4 } else { 8 };
            let data = &self.registers[reg::EEPROM_DATA.into()..span.0.end.min(FOLLOWED)];
            let words = data[..len.min(data.len())].as_chunks().0.iter().copied();
            let addresses =
                (self.value(reg::EEPROM_ADDRESS, 4)..EEPROM_WORDS).map(|word| word as u16);
            self.eeprom.extend(addresses.zip(words));
        }
    }

    fn tell_status(&mut self, has_status: bool, has_code: bool, events: &mut EventList) {
        let status = self.value(reg::AL_STATUS, 1) as u16;
        let Some(state) = AlState::from_register(status) else { return };
        let code = AlStatusCode(self.value(reg::AL_STATUS_CODE, 2) as u16);
        let asked = AlState::from_register(self.value(reg::AL_CONTROL, 1) as u16);
        let was_flagged = self.settings.contains_key(&reg::AL_STATUS);
        let before = if has_status { self.state.replace(state) } else { self.state };
        // A device without firmware mirrors the master's acknowledge as its own error flag.
        let is_mirrored =
            self.value(reg::AL_CONTROL, 1) as u16 == status && (!has_code || code.0 == 0);
        if status & (ID_BIT | ERROR_BIT) == ID_BIT && has_status && has_code && !is_mirrored {
            events.add(self.number, EventKind::State, format!("shows the ID {}", code.0));
        }
        if status & ERROR_BIT == 0 || is_mirrored {
            self.settings.remove(&reg::AL_STATUS);
            if has_status && (was_flagged || before != Some(state)) {
                events.add(self.number, EventKind::State, format!("in {state}"));
            }
        } else if has_code || !was_flagged {
            let what = match asked.filter(|&asked| asked != state) {
                Some(asked) => format!("in {state} and not {asked}"),
                None => format!("in {state}"),
            };
            let cause = if has_code { format!(": {code}") } else { String::new() };
            let text = format!("{what}, with an error{cause}");
            if self.settings.insert(reg::AL_STATUS, text.clone()).as_ref() != Some(&text) {
                events.add(self.number, EventKind::Refusal, text);
            }
        }
    }

    /// The state that a broadcast read shows all devices to share, if that is news.
    pub fn read_common_state(
        &mut self,
        at: u16,
        data: &[u8],
        events: &mut EventList,
    ) -> Option<AlState> {
        let status = *data.get(usize::from(reg::AL_STATUS.checked_sub(at)?))?;
        // The answers are ORed, so INIT beside PRE-OP looks like BOOT.
        let state = AlState::from_register(status.into()).filter(|_| status.is_power_of_two());
        let state = state.filter(|&state| self.state.replace(state) != Some(state))?;
        events.add(None, EventKind::State, format!("in {state}"));
        Some(state)
    }

    fn identity(&self) -> Option<Identity> {
        let number = |word: u16| {
            let bytes = [*self.eeprom.get(&word)?, *self.eeprom.get(&(word + 1))?];
            Some(reader::unsigned(bytes.as_flattened()) as u32)
        };
        let [revision, serial] = [0x0C, 0x0E].map(|word| number(word).unwrap_or(0));
        Some(Identity { vendor_id: number(0x08)?, product_code: number(0x0A)?, revision, serial })
    }

    pub fn summary(&self, library: &Library) -> SeenDevice {
        let words = self.eeprom.last_key_value().map_or(0, |(&last, _)| last + 1);
        let image = (0..words).flat_map(|word| self.eeprom.get(&word).copied().unwrap_or_default());
        let (sii, identity) = (Sii::parse(&image.collect::<Vec<u8>>()), self.identity());
        // Some masters read no more than the first string.
        let first = sii.strings.first().map(|first| crate::wire::text::printable(first));
        let described = || Some(library.find(&identity?)?.name().to_owned());
        let name = sii.name().map(str::to_owned).or_else(described).or(first);
        let name = name.filter(|name| !name.is_empty());
        SeenDevice {
            position: self.position,
            address: self.address,
            identity,
            name,
            state: self.state,
        }
    }
}

fn sm_text(sm: SyncManager) -> Option<String> {
    let usage = match (sm.is_mailbox(), sm.master_writes()) {
        (true, true) => "mailbox out",
        (true, false) => "mailbox in",
        (false, true) => "outputs",
        (false, false) => "inputs",
    };
    let SyncManager { length, start, control, .. } = sm;
    sm.is_enabled()
        .then(|| format!("{usage}, {length} bytes at 0x{start:04X}, control 0x{control:02X}"))
}

fn fmmu_text(fmmu: Fmmu) -> Option<String> {
    let usage = match (fmmu.reads, fmmu.writes) {
        (true, true) => "inputs and outputs",
        (false, true) => "outputs",
        _ => "inputs",
    };
    let unused = u32::from(fmmu.logical_start_bit) + 7 - u32::from(fmmu.logical_stop_bit);
    let len = match unused {
        0 => format!("{} bytes", fmmu.length),
        _ => format!("{} bits", (8 * u32::from(fmmu.length)).saturating_sub(unused)),
    };
    let bit = |bit: u8| if bit == 0 { String::new() } else { format!(".{bit}") };
    let logical = format!("0x{:08X}{}", fmmu.logical_start, bit(fmmu.logical_start_bit));
    let physical = format!("0x{:04X}{}", fmmu.physical_start, bit(fmmu.physical_start_bit));
    fmmu.enabled.then(|| format!("{usage}, {len} from logical {logical} to {physical}"))
}
