//! An ENI's init commands: the datagrams and SDO downloads of every change of state.

use std::time::Duration;

use ethercrab_wire::EtherCrabWireWriteSized;

use super::Device;
use crate::{
    AlState, ObjectId,
    config::{Timing, commands::Destination, mapping},
    esi::{self, Transition},
    files::xml::Tag,
    wire::{
        frame::Command,
        mailbox::coe::{SdoAddress, assignment_of, item_width},
        registers::{self as reg, MAX_CHANNELS, SyncManager},
    },
};

/// Where the process image starts among the logical addresses.
pub(super) const LOGICAL_BASE: u32 = 0x0001_0000;
const ACKNOWLEDGE: u8 = 0x10;
const TO_INIT: &str = "PI BI SI OI";
const FROM_INIT: &str = "IP IB";
const OUT_OF_DATA: &str = "SP OP SI OI";

pub(super) fn station_address(position: u16) -> u16 {
    position.wrapping_add(1001)
}

fn transitions(steps: &str) -> impl Iterator<Item = Tag> {
    steps.split(' ').map(|step| Tag::text("Transition", step))
}

fn millis(given: Option<Duration>, usual: u128) -> u128 {
    given.map_or(usual, |time| time.as_millis())
}

/// What the master sends to all devices before their own commands.
pub(super) fn of_master() -> Vec<Tag> {
    let all = |steps, comment, register: u16, data: &[u8]| {
        (Tag::new("InitCmd").with(transitions(steps)).field("BeforeSlave", true))
            .field("Comment", comment)
            .field("Requires", "cycle")
            .field("Cmd", Command::Bwr as u8)
            .field("Adp", 0)
            .field("Ado", register)
            .with(Tag::bytes("Data", data))
            .field("Retries", 3)
    };
    vec![
        all("IP", "let all ports follow their links", reg::LOOP_CONTROL, &[0]),
        all("IP", "clear the station addresses", reg::STATION_ADDRESS, &[0; 2]),
        all("IP", "clear the error counters", reg::ERROR_COUNTERS, &[0; 8]),
        all("IP PI BI SI OI", "clear the FMMUs", reg::fmmu(0), &[0; 16 * MAX_CHANNELS as usize]),
        all("IP", "stop the sync signals", reg::DC_ACTIVATION, &[0]),
        all("IP", "clear the clocks' offsets and delays", reg::DC_OFFSET, &[0; 12]),
        all("IP", "reset the clocks' speed", reg::DC_SPEED_COUNTER_START, &[0x00, 0x10]),
        all("IP", "set the clocks' filters", reg::DC_FILTER_DEPTHS, &[0, 12]),
    ]
}

/// One device's commands, in the order in which they are sent.
struct Commands<'a> {
    device: &'a Device,
    tags: Vec<Tag>,
}

impl Commands<'_> {
    /// A device may be gone on the way down, or lack a register that is only cleared, so not every
    /// command `is_counted`.
    fn datagram(
        &self,
        steps: &str,
        comment: &str,
        command: Command,
        (register, data): (u16, &[u8]),
        is_counted: bool,
    ) -> Tag {
        let position = self.device.position;
        let address = match command {
            Command::Aprd | Command::Apwr => position.wrapping_neg(),
            _ => station_address(position),
        };
        (Tag::new("InitCmd").with(transitions(steps)).field("Comment", comment))
            .field("Requires", "cycle")
            .field("Cmd", command as u8)
            .field("Adp", address)
            .field("Ado", register)
            .with(Tag::bytes("Data", data))
            .with(is_counted.then(|| Tag::text("Cnt", 1)))
            // AL control takes no request until the firmware has read the last.
            .field("Retries", if register == reg::AL_CONTROL { 300 } else { 3 })
    }

    fn write(&mut self, steps: &str, comment: &str, register: u16, data: &[u8]) {
        self.tags.push(self.datagram(steps, comment, Command::Fpwr, (register, data), true));
    }

    fn try_write(&mut self, steps: &str, comment: &str, register: u16, data: &[u8]) {
        self.tags.push(self.datagram(steps, comment, Command::Fpwr, (register, data), false));
    }

    fn write_by_position(&mut self, steps: &str, comment: &str, register: u16, data: &[u8]) {
        self.tags.push(self.datagram(steps, comment, Command::Apwr, (register, data), true));
    }

    /// Reads until the bits of `mask` are `data`.
    fn expect(
        &mut self,
        steps: &str,
        comment: &str,
        (read, register): (Command, u16),
        [data, mask]: [&[u8]; 2],
        millis: u128,
    ) {
        let validate = Tag::new("Validate")
            .with(Tag::bytes("Data", data))
            .with(Tag::bytes("DataMask", mask))
            .field("Timeout", millis);
        let zeros = vec![0; data.len()];
        self.tags
            .push(self.datagram(steps, comment, read, (register, &zeros), true).with([validate]));
    }

    /// Requests `state` and waits for it. On the way down, an error is acknowledged and overlooked.
    fn enter(&mut self, steps: &str, state: AlState, is_down: bool, millis: u128) {
        let (write, read) = match state {
            AlState::Init => (Command::Apwr, Command::Aprd),
            _ => (Command::Fpwr, Command::Fprd),
        };
        // Without firmware, the acknowledge bit would come back as an error.
        let acknowledge = if is_down && !self.device.config.emulated { ACKNOWLEDGE } else { 0 };
        let request = (reg::AL_CONTROL, &[state as u8 | acknowledge, 0][..]);
        self.tags.push(self.datagram(steps, &format!("request {state}"), write, request, true));
        let expected: [&[u8]; 2] = [&[state as u8, 0], &[if is_down { 0x0F } else { 0x1F }, 0]];
        self.expect(steps, &format!("wait for {state}"), (read, reg::AL_STATUS), expected, millis);
    }

    /// Those of the ESI's register writes that belong to `steps`.
    fn add_register_commands(&mut self, steps: &str) {
        for command in &self.device.commands {
            let Destination::Register(register) = command.destination else { continue };
            for step in
                command.transitions.iter().map(|it| it.letters()).filter(|it| steps.contains(it))
            {
                self.write(&step, &command.origin, register, &command.data);
            }
        }
    }

    /// An enabled sync manager keeps its address and length, so the first write only disables.
    fn clear_sync_managers(&mut self, steps: &str, first: u8) {
        let zeros = vec![0; 8 * usize::from(MAX_CHANNELS - first)];
        for comment in ["disable the sync managers", "clear the sync managers"] {
            self.try_write(steps, comment, reg::sync_manager(first), &zeros);
        }
    }

    fn leave_init(&mut self) {
        let Device { config, mailboxes, timeouts, position, .. } = self.device;
        let can_boot = mailboxes[1].is_some();
        let steps = if can_boot { FROM_INIT } else { "IP" };
        self.enter(steps, AlState::Init, true, millis(timeouts.back_to_init, 5000));
        self.write_by_position(
            "IP",
            "take the EEPROM from the firmware",
            reg::EEPROM_CONFIGURATION,
            &[2],
        );
        self.write_by_position(
            "IP II",
            "give the EEPROM to the master",
            reg::EEPROM_CONFIGURATION,
            &[0],
        );
        let identity = config.identity;
        for (what, word, value) in
            [("vendor", 8, identity.vendor_id), ("product", 10, identity.product_code)]
        {
            let idle = (Command::Aprd, reg::EEPROM_CONTROL);
            self.expect("IP", "wait for the EEPROM", idle, [&[0, 0], &[0, 0x80]], 100);
            self.write_by_position(
                "IP",
                &format!("read the {what}"),
                reg::EEPROM_CONTROL,
                &[0, 1, word, 0, 0, 0],
            );
            let data = (Command::Aprd, reg::EEPROM_DATA);
            self.expect(
                "IP",
                &format!("check the {what}"),
                data,
                [&value.to_le_bytes(), &[0xFF; 4]],
                100,
            );
        }
        let address = station_address(*position).to_le_bytes();
        self.write_by_position(steps, "set the station address", reg::STATION_ADDRESS, &address);
        self.clear_sync_managers(steps, 0);
        for (step, pair) in ["IP", "IB"].into_iter().zip(mailboxes) {
            for (number, sm) in (0..).zip(pair.iter().flatten()) {
                self.write(
                    step,
                    &format!("set SM{number}, of the mailbox"),
                    reg::sync_manager(number),
                    &sm.pack(),
                );
            }
        }
        if !config.emulated {
            self.write(steps, "give the EEPROM to the firmware", reg::EEPROM_CONFIGURATION, &[1]);
        }
        self.add_register_commands(steps);
        self.enter("IP", AlState::PreOp, false, millis(timeouts.pre_op, 3000));
        if can_boot {
            self.enter("IB", AlState::Boot, false, millis(timeouts.pre_op, 3000));
        }
    }

    fn go_up(&mut self, timing: Timing) {
        let Device { config, placement, timeouts, .. } = self.device;
        for (number, sm) in config.sync_manager_registers(self.device.sm_style) {
            self.write("PS", &format!("set SM{number}"), reg::sync_manager(number), &sm.pack());
        }
        for (number, fmmu) in (0..).zip(&placement.fmmus).filter(|(_, fmmu)| fmmu.enabled) {
            let fmmu = reg::Fmmu { logical_start: LOGICAL_BASE + fmmu.logical_start, ..*fmmu };
            self.write("PS", &format!("set FMMU {number}"), reg::fmmu(number), &fmmu.pack());
        }
        if !placement.outputs.is_empty() {
            let [divider, steps] = timing.watchdog_registers().map(u16::to_le_bytes);
            self.try_write("PS", "set the watchdog's step", reg::WATCHDOG_DIVIDER, &divider);
            self.try_write("PS", "set the watchdog", reg::WATCHDOG_TIME_PROCESS_DATA, &steps);
        }
        if let Some(signals) = config.sync {
            let cycles = [signals.sync0_cycle, signals.sync1_cycle].map(u32::to_le_bytes);
            self.write(
                "PS",
                "set the periods of SYNC0 and SYNC1",
                reg::DC_SYNC0_CYCLE,
                cycles.as_flattened(),
            );
            self.write(
                "PS",
                "set the start time",
                reg::DC_START_TIME,
                &signals.shift.to_le_bytes(),
            );
            self.write(
                "PS",
                "start the sync signals",
                reg::DC_UNIT_CONTROL,
                &signals.assign_activate.to_le_bytes(),
            );
        }
        let limit = millis(timeouts.safe_op_op, 10_000);
        self.add_register_commands("PS");
        self.enter("PS", AlState::SafeOp, false, limit);
        for channel in config.used_channels().filter(|it| config.waits_for_op(it)) {
            let activation = reg::sync_manager(channel.number) + SyncManager::ACTIVATE_OFFSET;
            self.write("SO", "enable the outputs", activation, &[SyncManager::ENABLE]);
            self.write("OS", "disable the outputs", activation, &[0]);
        }
        self.add_register_commands("SO");
        self.enter("SO", AlState::Op, false, limit);
    }

    fn go_down(&mut self) {
        let Device { config, timeouts, .. } = self.device;
        let limit = millis(timeouts.back_to_init, 5000);
        self.add_register_commands("OS SP OP PI BI SI OI");
        self.enter("OS", AlState::SafeOp, true, millis(timeouts.back_to_safe_op, 200));
        self.enter("SP OP", AlState::PreOp, true, limit);
        self.enter(TO_INIT, AlState::Init, true, limit);
        if config.sync.is_some() {
            self.try_write(OUT_OF_DATA, "stop the sync signals", reg::DC_UNIT_CONTROL, &[0; 2]);
        }
        if !config.fmmus.is_empty() {
            self.try_write(
                "SP OP",
                "clear the FMMUs",
                reg::fmmu(0),
                &vec![0; 16 * config.fmmus.len()],
            );
        }
        self.clear_sync_managers("SP OP", config.first_data_sync_manager());
        self.clear_sync_managers(TO_INIT, 0);
    }
}

pub(super) fn of_device(device: &Device, timing: Timing) -> Vec<Tag> {
    let mut commands = Commands { device, tags: Vec::new() };
    commands.leave_init();
    commands.go_up(timing);
    commands.go_down();
    commands.tags
}

type Writes = Vec<(SdoAddress, Vec<u8>)>;

/// Empties a list, fills it, and sets its count.
fn list_writes(index: u16, items: &[u32]) -> Writes {
    let write = |subindex, bytes: &[u8]| (ObjectId::new(index, subindex).into(), bytes.to_vec());
    let entries = (1..=u8::MAX)
        .zip(items)
        .map(|(at, item)| write(at, &item.to_le_bytes()[..item_width(index)]));
    let count = (!items.is_empty()).then(|| write(0, &[items.len() as u8]));
    [write(0, &[0])].into_iter().chain(entries).chain(count).collect()
}

pub(super) fn module_writes(device: &Device, has_complete_access: bool) -> Writes {
    let (Some(idents), index) = (&device.modules, esi::Device::CONFIGURED_MODULES) else {
        return Vec::new();
    };
    if !(has_complete_access && device.layout.coe.complete_access) {
        return list_writes(index, idents);
    }
    let data =
        [idents.len() as u8, 0].into_iter().chain(idents.iter().flat_map(|it| it.to_le_bytes()));
    vec![(SdoAddress { object: ObjectId::new(index, 0), complete: true }, data.collect())]
}

/// A PDO's entries are written while it is not assigned.
fn mapping_writes(device: &Device) -> Writes {
    let mut writes = Vec::new();
    for channel in &device.config.channels {
        let index = assignment_of(channel.number);
        let mut assignment = list_writes(index, &mapping::indexes(&channel.pdos));
        assignment.retain(|_| device.lists.contains(&index));
        let pdos = channel.pdos.iter().filter(|pdo| device.lists.contains(&pdo.index));
        let after_emptying = assignment.len().min(1);
        assignment.splice(
            after_emptying..after_emptying,
            pdos.flat_map(|pdo| list_writes(pdo.index, &mapping::words(pdo))),
        );
        writes.extend(assignment);
    }
    writes
}

pub(super) fn of_mailbox(device: &Device) -> Vec<Tag> {
    let download = |steps: &[Transition], comment: &str, target: SdoAddress, data: &[u8]| {
        (Tag::new("InitCmd").flag("CompleteAccess", target.complete))
            .with(steps.iter().map(|step| Tag::text("Transition", step.letters())))
            .field("Comment", comment)
            .field("Timeout", millis(device.timeouts.mailbox_response, 0))
            .field("Ccs", 1)
            .field("Index", target.object.index)
            .field("SubIndex", target.object.subindex)
            .with(Tag::bytes("Data", data))
    };
    let lists = |writes: Writes, comment| {
        let step = [Transition::PRE_OP_TO_SAFE_OP];
        writes.into_iter().map(move |(target, data)| download(&step, comment, target, &data))
    };
    // What may choose among mappings goes before the mapping.
    let commands = |is_early: bool| {
        device.commands.iter().filter(move |it| it.may_change_mapping() == is_early).filter_map(
            move |it| {
                let Destination::Object(target) = it.destination else { return None };
                Some(download(&it.transitions, &it.origin, target, &it.data))
            },
        )
    };
    lists(module_writes(device, true), "the modules that it is to have")
        .chain(commands(true))
        .chain(lists(mapping_writes(device), "the PDO mapping"))
        .chain(commands(false))
        .collect()
}
