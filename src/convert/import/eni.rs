//! An EtherCAT network information file (ETG.2100), as TwinCAT, acontis, Elmo and others write it.

use std::{collections::HashMap, ops::Range, time::Duration};

use ethercrab_wire::EtherCrabWireRead;

use super::{Device, Imported, MOST_DEVICES, copies, startup, watchdog_time};
use crate::{
    Result,
    config::{Channel, SyncSignals, mailbox::can_work},
    esi,
    files::xml::Element,
    sii::{MailboxLayout, Pdo, SmKind, SyncManager},
    wire::{
        AlState,
        frame::Command,
        reader,
        registers::{self as reg, MAX_CHANNELS},
    },
};

/// What every master does with these registers in its own way: addresses, ports, states, interrupts,
/// error counters, watchdogs, the EEPROM, FMMUs, sync managers and clocks.
const ROUTINE: [Range<u16>; 7] =
    [0..0x14, 0x100..0x140, 0x200..0x204, 0x300..0x314, 0x400..0x444, 0x500..0x510, 0x600..0xA00];

pub(super) fn read(root: Element) -> Result<Imported> {
    let config = root.child("Config").ok_or_else(|| root.error("an ENI has a <Config>"))?;
    let mut imported = Imported::default();
    let is_addressed = |slave: &Element| {
        ["PhysAddr", "AutoIncAddr"].iter().any(|&name| !slave.field_at(&["Info", name]).is_absent())
    };
    // End caps are listed without an address. Some files give none to anything.
    let has_addresses = config.all("Slave").any(|slave| is_addressed(&slave));
    let (slaves, passive): (Vec<_>, Vec<_>) =
        config.all("Slave").partition(|slave| !has_addresses || is_addressed(slave));
    if slaves.is_empty() || slaves.len() > MOST_DEVICES {
        let count = slaves.len();
        return Err(config.error(format!("it has {count} devices, not 1 to {MOST_DEVICES}")));
    }
    imported.counts.passive = passive.len();
    let code_of_writes = startup::code_of_writes(config);
    let shared = read_tasks(config, &mut imported)?;
    copies::read(config, &slaves, &mut imported)?;
    let (mut positions, mut left_of_group) = (HashMap::new(), 0);
    for slave in slaves {
        let mut device = identify(slave, &positions)?;
        if let Some(group) = slave.child("HotConnect") {
            left_of_group = group.field("GroupMemberCnt").number::<u16>()?.max(1);
        }
        (device.optional, left_of_group) = (left_of_group > 0, left_of_group.saturating_sub(1));
        let written = Registers::of(slave, &mut device.skipped)?;
        let described = device.add_process_data(slave, &written)?;
        if let Some(mailbox) = slave.child("Mailbox") {
            device.add_mailbox(mailbox)?;
            device.add_mailbox_commands(mailbox, code_of_writes, &mut imported.counts)?;
            device.protocols.coe |= !device.writes.is_empty();
        }
        device.fold_lists(&described);
        device.add_registers(slave, &written, shared.as_deref())?;
        if let Some(address) = slave.field_at(&["Info", "PhysAddr"]).optional::<u16>()? {
            positions.insert(address, imported.devices.len());
        }
        imported.devices.push(device);
    }
    let sync0 = imported.devices.iter().filter_map(|device| Some(device.sync??.sync0_cycle));
    imported.cycle = imported.cycle.or(sync0.max().map(|nanos| Duration::from_nanos(nanos.into())));
    if let Some(master) = config.child("Master") {
        Registers::of(master, &mut imported.skipped)?;
    }
    Ok(imported)
}

/// Returns the logical bytes that go by LRW; `None` if the file has no cyclic commands for them.
fn read_tasks(config: Element, imported: &mut Imported) -> Result<Option<Vec<Range<u64>>>> {
    let (mut cycles, mut shared, counts) = (Vec::new(), None, &mut imported.counts);
    for task in config.all("Cyclic") {
        counts.tasks += 1;
        counts.frames += task.all("Frame").count();
        cycles.extend(task.field("CycleTime").optional::<u32>()?.filter(|&micros| micros > 0));
        for command in task.all("Frame").flat_map(|frame| frame.all("Cmd")) {
            let Some(start) = command.field("Addr").optional::<u32>()? else { continue };
            let len = command.field("DataLength").optional::<u16>()?;
            let len = len.map_or(command.field("Data").bytes()?.len() as u64, u64::from);
            let is_lrw = command.field("Cmd").integer() == Some(Command::Lrw as i128);
            let bytes = u64::from(start)..u64::from(start) + len;
            shared.get_or_insert_with(Vec::new).extend(is_lrw.then_some(bytes));
        }
    }
    let size = |side| config.field_at(&["ProcessImage", side, "ByteSize"]).optional::<u32>();
    counts.input_bytes = size("Inputs")?.map(|bytes| bytes as usize);
    counts.output_bytes = size("Outputs")?.map(|bytes| bytes as usize);
    cycles.sort_unstable();
    cycles.dedup();
    imported.cycle = cycles.first().map(|&micros| Duration::from_micros(micros.into()));
    for slower in cycles.iter().skip(1) {
        imported
            .skipped
            .push(format!("the task of {slower} µs; all data goes at the shortest cycle"));
    }
    Ok(shared)
}

/// `positions` are those of the devices before it, by their addresses.
fn identify(slave: Element, positions: &HashMap<u16, usize>) -> Result<Device> {
    let info = slave.child("Info").ok_or_else(|| slave.error("<Slave> has no Info"))?;
    let mut device = Device {
        name: Some(info.english("Name")).filter(|name| !name.is_empty()),
        vendor_id: Some(info.field("VendorId").required()?),
        product_code: Some(info.field("ProductCode").required()?),
        revision: info.field("RevisionNo").optional()?,
        ..Device::default()
    };
    for (port, letter) in (0..4).zip(info.field("Physics").text().chars()) {
        let known = esi::PORT_LETTERS.iter().find(|row| row.0.eq_ignore_ascii_case(&letter));
        device.ports |= known.map_or(0, |row| row.1 << (4 * port));
    }
    let previous = slave.all("PreviousPort").min_by_key(|it| !it.attribute("Selected").flag());
    if let Some(previous) = previous {
        let parent = previous.field("PhysAddr").optional()?.and_then(|it| positions.get(&it));
        let port = previous.field("Port").keyword(&[("B", 1), ("C", 2), ("D", 3)]);
        device.uplink = parent.copied().zip(port);
    }
    let stated = info.child("Identification").map(|id| (id.attribute("Value").lenient(), id));
    // A group's head is known by the last of its commands that compares a word.
    let commands = slave.all("HotConnect").flat_map(|group| group.all("IdentifyCmd"));
    let compared = commands.map(|command| {
        let data = command.field_at(&["Validate", "Data"]).bytes().unwrap_or_default();
        (data.first_chunk().map(|&word| u16::from_le_bytes(word)), command)
    });
    for (value, place) in compared.chain(stated) {
        match (value.unwrap_or(0), place.field("Ado").lenient()) {
            (0, _) | (_, Some(reg::AL_STATUS)) => {}
            (alias, Some(reg::STATION_ALIAS)) => device.alias = Some(alias),
            (id, Some(register)) => device.id = Some((register, id)),
            (id, None) => device.skipped.push(format!("its ID {id}, which has no Ado")),
        }
    }
    Ok(device)
}

/// The bytes that a device's commands write on its way to OP, other than zeros that only clear.
struct Registers(HashMap<u16, u8>);

impl Registers {
    /// Writes that are no routine join `skipped`.
    fn of(parent: Element, skipped: &mut Vec<String>) -> Result<Self> {
        use AlState::*;
        let mut bytes = HashMap::new();
        for command in parent.all("InitCmds").flat_map(|it| it.all("InitCmd")) {
            let Some(address) = command.field("Ado").optional::<u16>()? else { continue };
            let code = Command::from_code(command.field("Cmd").number()?);
            let (data, transitions) =
                (command.field("Data").bytes()?, esi::read_transitions(command)?);
            let is_upward = |it: &esi::Transition| {
                matches!((it.from, it.to), (Init, PreOp) | (PreOp, SafeOp) | (SafeOp, Op))
            };
            if matches!(code, Ok(Command::Aprd | Command::Fprd | Command::Brd | Command::Nop)) {
                continue;
            } else if !ROUTINE.iter().any(|range| range.contains(&address)) {
                skipped.push(format!("the write to register 0x{address:04X}"));
            } else if transitions.iter().any(is_upward)
                && (data.iter().any(|&byte| byte != 0)
                    || address == reg::WATCHDOG_TIME_PROCESS_DATA)
            {
                bytes.extend((address..0xA00).zip(data));
            }
        }
        Ok(Self(bytes))
    }

    fn bytes(&self, address: u16, len: u16) -> Option<Vec<u8>> {
        (address..address + len).map(|at| self.0.get(&at).copied()).collect()
    }

    fn number(&self, address: u16, len: u16) -> Option<u64> {
        self.bytes(address, len).map(|bytes| reader::unsigned(&bytes))
    }

    fn sync_manager(&self, number: u8) -> Option<reg::SyncManager> {
        reg::SyncManager::unpack_from_slice(&self.bytes(reg::sync_manager(number), 8)?).ok()
    }
}

impl Device {
    /// Returns all PDOs that are described.
    fn add_process_data(&mut self, slave: Element, written: &Registers) -> Result<Vec<Pdo>> {
        let (data, mut described) = (slave.child("ProcessData"), Vec::new());
        for (side, (area, direction)) in
            [("Send", "RxPdo"), ("Recv", "TxPdo")].into_iter().enumerate()
        {
            let Some(data) = data else { break };
            let lengths = data.all(area).map(|it| it.field("BitLength").number::<u32>());
            let lengths = lengths.map(|bits| Ok(bits? as usize)).collect::<Result<Vec<_>>>()?;
            self.stated_bits[side] = (!lengths.is_empty()).then(|| lengths.iter().sum());
            described.extend(esi::Templates::default().read(data, direction)?);
        }
        described.iter_mut().for_each(|pdo| pdo.fixed = true);
        let has_mailbox = slave.child("Mailbox").is_some();
        for number in 0..MAX_CHANNELS {
            let name = format!("Sm{number}");
            let element = data.and_then(|data| data.children().find(|child| child.is(&name)));
            let mut sm = SyncManager { enable: true, ..SyncManager::default() };
            let mut pdos = Vec::new();
            if let Some(element) = element {
                let kinds = [("Outputs", SmKind::Outputs), ("Inputs", SmKind::Inputs)];
                sm.kind = element.field("Type").keyword(&kinds).unwrap_or_default();
                sm.start = element.field("StartAddress").number()?;
                sm.control = element.field("ControlByte").number()?;
                sm.is_virtual = element.field("Virtual").flag();
                for index in element.all("Pdo") {
                    let index = index.value().required()?;
                    let known = described.iter().filter(|pdo| pdo.index == index);
                    let known = known.min_by_key(|pdo| pdo.sm != Some(number)).cloned();
                    element.spend(known.as_ref().map_or(0, |pdo| 100 * pdo.entries.len()))?;
                    pdos.push(known.unwrap_or(Pdo { index, fixed: true, ..Pdo::default() }));
                }
            }
            if pdos.is_empty() {
                pdos.extend(described.iter().filter(|pdo| pdo.sm == Some(number)).cloned());
            }
            // What is written counts before what is described.
            if let Some(set) = written.sync_manager(number).filter(|set| set.start != 0) {
                (sm.start, sm.len, sm.control) = (set.start, set.length, set.control);
                if element.is_none() && (number > 1 || !has_mailbox) {
                    sm.kind = if set.master_writes() { SmKind::Outputs } else { SmKind::Inputs };
                }
            }
            if sm.kind != SmKind::Unused {
                self.channels.push(Channel { number, sm, pdos });
            }
        }
        Ok(described)
    }

    fn add_mailbox(&mut self, mailbox: Element) -> Result<()> {
        let layout = |parent: Element| -> Result<_> {
            let area = |element: Option<Element>| -> Result<(u16, u16)> {
                let Some(area) = element else { return Ok((0, 0)) };
                Ok((area.field("Start").number()?, area.field("Length").number()?))
            };
            let (out_start, out_len) = area(parent.child("Send"))?;
            let (in_start, in_len) = area(parent.child("Recv").or(parent.child("Receive")))?;
            Ok(Some(MailboxLayout { out_start, out_len, in_start, in_len }).filter(can_work))
        };
        self.mailbox = layout(mailbox)?;
        self.boot_mailbox = mailbox.child("BootStrap").map(layout).transpose()?.flatten();
        let speaks = |name: &str| {
            mailbox.all("Protocol").any(|it| it.value().text().eq_ignore_ascii_case(name))
        };
        let own = &mut self.protocols;
        [own.aoe, own.eoe, own.coe, own.foe, own.soe, own.voe] =
            ["AoE", "EoE", "CoE", "FoE", "SoE", "VoE"].map(speaks);
        Ok(())
    }

    /// Its clock, its watchdog, and whether it is kept out of the `shared` bytes.
    fn add_registers(
        &mut self,
        slave: Element,
        written: &Registers,
        shared: Option<&[Range<u64>]>,
    ) -> Result<()> {
        let clock = |name| slave.field_at(&["DC", name]);
        let time = |register, name| -> Result<u32> {
            written.number(register, 4).map_or_else(|| clock(name).number(), |it| Ok(it as u32))
        };
        let activation = written
            .number(reg::DC_UNIT_CONTROL, 2)
            .or(written.number(reg::DC_ACTIVATION, 1).map(|it| it << 8));
        let signals = SyncSignals {
            assign_activate: activation.unwrap_or(0) as u16,
            sync0_cycle: time(reg::DC_SYNC0_CYCLE, "CycleTime0")?,
            sync1_cycle: time(reg::DC_SYNC1_CYCLE, "CycleTime1")?,
            shift: clock("ShiftTime").number::<i32>()?.into(),
        };
        let is_whole = slave.child("InitCmds").is_some();
        self.sync = match (signals.assign_activate, signals.sync0_cycle) {
            // A file without commands leaves the activation to its master.
            (0, 1..) if !is_whole => Some(Some(SyncSignals { assign_activate: 0x0300, ..signals })),
            (0, _) => is_whole.then_some(None),
            _ => Some(Some(signals)),
        };
        let word = |register| written.number(register, 2).map(|it| it as u16);
        self.watchdog = word(reg::WATCHDOG_TIME_PROCESS_DATA)
            .map(|steps| watchdog_time(word(reg::WATCHDOG_DIVIDER), steps));
        let fmmus = (0..MAX_CHANNELS).filter_map(|number| written.bytes(reg::fmmu(number), 16));
        let mut fmmus = fmmus.filter_map(|bytes| reg::Fmmu::unpack_from_slice(&bytes).ok());
        let outputs = fmmus.find(|fmmu| fmmu.writes).map(|fmmu| u64::from(fmmu.logical_start));
        self.no_lrw = self.bits(false) > 0
            && outputs.zip(shared).is_some_and(|(at, all)| !all.iter().any(|it| it.contains(&at)));
        // Without CoE nothing is written, and the file may be all that describes the data.
        if !self.protocols.coe && !self.protocols.soe {
            self.sets_mapping = [true; 2];
            self.channels.iter_mut().flat_map(|it| &mut it.pdos).for_each(|pdo| pdo.fixed = false);
        }
        Ok(())
    }
}
