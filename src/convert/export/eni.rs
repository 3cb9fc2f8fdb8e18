//! An EtherCAT network information file (ETG.2100).
//!
//! Its images hold the datagrams' data alone, without headers: a variable's offset is its logical
//! address, counted from the first.

use std::{collections::HashSet, ops::Range};

use super::{
    Device, Export, Handover,
    eni_commands::{self, LOGICAL_BASE, station_address},
};
use crate::{
    DataType,
    config::{Channel, plan},
    esi::{self, IdnCommand},
    files::xml::Tag,
    sii::{MailboxLayout, Pdo},
    wire::{
        frame::{Command, DATAGRAM_OVERHEAD, FRAME_HEADER, MAX_DATA, MAX_FRAME},
        mailbox::{
            eoe::{Eoe, IpSettings},
            soe,
        },
        registers as reg,
        text::format_duration,
    },
};

/// How often a master is to look for mail, in ms.
const POLL_TIME: u8 = 10;

pub(super) fn export(ring: &Handover) -> Export {
    let mut omissions = ring.omissions.clone();
    for device in &ring.devices {
        device.tell_of_scales(&mut omissions);
        device.tell_of_initial_outputs(&mut omissions);
        if !device.config.settle.is_zero() {
            let pause = format_duration(device.config.settle);
            omissions.push(device.about(format_args!("the pause of {pause} before SAFE-OP")));
        }
    }
    let names = unique(ring.devices.iter().map(|device| device.name.clone()));
    let uses_clocks = ring.devices.iter().any(|device| device.config.sync.is_some());
    let reference =
        ring.devices.iter().find(|it| it.has_clock && uses_clocks).map(|it| it.position);
    let info = Tag::new("Info")
        .field("Name", "EtherCAT master")
        .field("Destination", "FFFFFFFFFFFF")
        .field("Source", "000000000000")
        .field("EtherType", "A488");
    let master =
        Tag::new("Master").with([info, Tag::new("InitCmds").with(eni_commands::of_master())]);
    let slaves =
        ring.devices.iter().zip(&names).map(|(device, name)| slave(ring, device, name, reference));
    let (cyclic, image_len) = cyclic(ring, reference);
    let images = [("Inputs", false), ("Outputs", true)].map(|(side, is_output)| {
        let of_devices = ring.devices.iter().zip(&names);
        (Tag::new(side).field("ByteSize", image_len))
            .with(of_devices.flat_map(|(device, name)| variables(device, name, is_output)))
    });
    let config = Tag::new("Config")
        .with([master])
        .with(slaves)
        .with([cyclic, Tag::new("ProcessImage").with(images)]);
    let notes = omissions.iter().map(|what| Tag::comment(&format!("Not in this file: {what}")));
    let root = Tag::new("EtherCATConfig").attribute("Version", "1.3").with(notes).with([config]);
    Export { files: vec![(String::new(), root.to_file())], omissions }
}

/// A name that comes again gets its place among them after it.
fn unique(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut seen = HashSet::new();
    let own = |(place, mut name): (usize, String)| {
        while !seen.insert(name.clone()) {
            name += &format!(" ({place})");
        }
        name
    };
    names.enumerate().map(own).collect()
}

fn slave(ring: &Handover, device: &Device, name: &str, reference: Option<u16>) -> Tag {
    let identity = device.config.identity;
    // The schema has them as signed numbers.
    let info = Tag::new("Info")
        .field("Name", name)
        .field("PhysAddr", station_address(device.position))
        .field("AutoIncAddr", device.position.wrapping_neg())
        .field("Physics", esi::physics(device.ports))
        .field("VendorId", identity.vendor_id as i32)
        .field("ProductCode", identity.product_code as i32)
        .field("RevisionNo", identity.revision as i32)
        .field("SerialNo", 0);
    let previous = device.uplink.map(|(parent, port)| {
        (Tag::new("PreviousPort").attribute("Selected", true))
            .field("Port", ["A", "B", "C", "D"][port])
            .field("PhysAddr", station_address(parent))
    });
    let is_reference = reference == Some(device.position);
    let clock = (is_reference || device.config.sync.is_some()).then(|| {
        let times = device.config.sync.into_iter().flat_map(|it| {
            [
                ("CycleTime0", it.sync0_cycle.into()),
                ("CycleTime1", it.sync1_cycle.into()),
                ("ShiftTime", it.shift),
            ]
        });
        Tag::new("DC")
            .field("ReferenceClock", is_reference)
            .with(times.map(|(name, nanos)| Tag::text(name, nanos)))
    });
    Tag::new("Slave")
        .with([info])
        .with(process_data(device).if_filled())
        .with(mailbox(device))
        .with([Tag::new("InitCmds").with(eni_commands::of_device(device, ring.timing))])
        .with(previous)
        .with(clock)
}

fn process_data(device: &Device) -> Tag {
    const NAMES: [&str; 16] = [
        "Sm0", "Sm1", "Sm2", "Sm3", "Sm4", "Sm5", "Sm6", "Sm7", "Sm8", "Sm9", "Sm10", "Sm11",
        "Sm12", "Sm13", "Sm14", "Sm15",
    ];
    let areas = [("Send", true), ("Recv", false)].into_iter().flat_map(|(area, is_output)| {
        let placed =
            device.placement.channels.iter().filter(move |it| it.0.is_output() == is_output);
        placed.map(move |(channel, start)| {
            let bits =
                if channel.bits() > 0 { channel.bits() } else { 8 * usize::from(channel.sm.len) };
            Tag::new(area).field("BitStart", start).field("BitLength", bits)
        })
    });
    let channels = || device.channels().map(|(channel, _)| channel);
    let sync_managers = channels().map(|channel @ Channel { number, sm, pdos }| {
        Tag::new(NAMES[usize::from(*number)])
            .field("Type", if channel.is_output() { "Outputs" } else { "Inputs" })
            .field("DefaultSize", sm.len)
            .field("StartAddress", sm.start)
            .field("ControlByte", sm.control)
            .field("Enable", u8::from(sm.len > 0))
            .with(sm.is_virtual.then(|| Tag::text("Virtual", true)))
            .with(pdos.iter().map(|pdo| Tag::text("Pdo", pdo.index)))
    });
    let pdos =
        [("RxPdo", true), ("TxPdo", false)].into_iter().flat_map(|(direction, is_output)| {
            let own = channels().filter(move |channel| channel.is_output() == is_output);
            own.flat_map(|it| it.pdos.iter().map(|pdo| (it.number, pdo))).map(
                move |(number, pdo)| {
                    let fixed = !device.lists.contains(&pdo.index);
                    esi::pdo_element(direction, &Pdo { sm: Some(number), fixed, ..pdo.clone() })
                },
            )
        });
    Tag::new("ProcessData").with(areas).with(sync_managers).with(pdos)
}

fn mailbox(device: &Device) -> Option<Tag> {
    let areas = |layout: MailboxLayout| {
        let area = |name, start, len| Tag::new(name).field("Start", start).field("Length", len);
        [
            area("Send", layout.out_start, layout.out_len),
            area("Recv", layout.in_start, layout.in_len).field("PollTime", POLL_TIME),
        ]
    };
    let boot = device.mailboxes[1].map(|[out, back]| MailboxLayout {
        out_start: out.start,
        out_len: out.length,
        in_start: back.start,
        in_len: back.length,
    });
    let speaks = device.layout.protocols;
    let protocols = [
        (speaks.aoe, "AoE"),
        (speaks.eoe, "EoE"),
        (speaks.coe, "CoE"),
        (speaks.soe, "SoE"),
        (speaks.foe, "FoE"),
        (speaks.voe, "VoE"),
    ];
    let commands = [
        ("CoE", eni_commands::of_mailbox(device)),
        ("SoE", device.idns.iter().map(idn_command).collect()),
        ("EoE", device.ip.iter().map(ip_command).collect()),
    ];
    let commands = commands.into_iter().filter_map(|(protocol, commands)| {
        Some(Tag::new(protocol).with([Tag::new("InitCmds").with(commands).if_filled()?]))
    });
    Some(
        (Tag::new("Mailbox").flag("DataLinkLayer", device.layout.mailbox_repeat))
            .with(areas(device.config.mailbox?))
            .with(boot.map(|layout| Tag::new("BootStrap").with(areas(layout))))
            .with(protocols.into_iter().filter(|it| it.0).map(|it| Tag::text("Protocol", it.1)))
            .with(commands),
    )
}

fn idn_command(IdnCommand { transitions, address, data, comment }: &IdnCommand) -> Tag {
    (Tag::new("InitCmd").with(transitions.iter().map(|it| Tag::text("Transition", it.letters()))))
        .field("Comment", comment)
        .field("Timeout", 0)
        .field("OpCode", soe::Opcode::Write as u8)
        .field("DriveNo", address.drive)
        .field("IDN", address.idn.0)
        .field("Elements", soe::element::VALUE)
        .field("Attribute", 0)
        .with(Tag::bytes("Data", data))
}

/// With the message's header, as TwinCAT writes it.
fn ip_command(settings: &IpSettings) -> Tag {
    (Tag::new("InitCmd").field("Transition", "IP").field("Comment", "its IP address"))
        .field("Timeout", 0)
        .with(Tag::bytes("Data", &Eoe::SetIp(settings.clone()).emit()))
}

/// The copies whose sources start within the logical `bytes`.
fn copies(ring: &Handover, bytes: &Range<usize>) -> Option<Tag> {
    let own = ring.copies.iter().filter(|copy| bytes.contains(&(copy.from / 8))).map(|copy| {
        (Tag::new("CopyInfo").field("SrcBitOffs", copy.from).field("DstBitOffs", copy.to))
            .field("BitSize", copy.bits)
    });
    Tag::new("CopyInfos").with(own).if_filled()
}

/// The task, and the length of its images.
fn cyclic(ring: &Handover, reference: Option<u16>) -> (Tag, usize) {
    let placements = Vec::from_iter(ring.devices.iter().map(|device| device.placement.clone()));
    let mut image_len = placements.iter().map(|it| it.bytes().end).max().unwrap_or(0);
    let datagram = |states: &[&str],
                    comment,
                    command: Command,
                    address: Vec<Tag>,
                    bytes: Range<usize>,
                    count: Option<u16>| {
        let tag = (Tag::new("Cmd").with(states.iter().map(|state| Tag::text("State", state))))
            .field("Comment", comment)
            .field("Cmd", command as u8)
            .with(address)
            .field("DataLength", bytes.len())
            .with(count.map(|count| Tag::text("Cnt", count)))
            .field("InputOffs", bytes.start)
            .field("OutputOffs", bytes.start);
        (tag, DATAGRAM_OVERHEAD + bytes.len())
    };
    let mut of_register = |comment, command, (device, register): (u16, u16), len, count| {
        let address = vec![Tag::text("Adp", device), Tag::text("Ado", register)];
        image_len += len;
        datagram(
            &["PREOP", "SAFEOP", "OP"],
            comment,
            command,
            address,
            image_len - len..image_len,
            count,
        )
    };
    let mut datagrams = Vec::from_iter(reference.map(|position| {
        let clock = (position.wrapping_neg(), reg::DC_SYSTEM_TIME);
        of_register("distribute the reference time", Command::Armw, clock, 4, None)
    }));
    let count = Some(ring.devices.len() as u16);
    let states = of_register("read all states", Command::Brd, (0, reg::AL_STATUS), 2, count);
    let lacks_lrw = |device: &Device| device.config.no_lrw;
    let is_apart = |slot| ring.devices.iter().any(|it| it.config.slot == slot && lacks_lrw(it));
    for bytes in plan::sections(&placements, MAX_DATA - DATAGRAM_OVERHEAD - 4, is_apart) {
        let share = |device: &Device, command| plan::share(&device.placement, command, &bytes);
        let is_split = ring.devices.iter().any(|it| lacks_lrw(it) && share(it, Command::Lrw) > 0);
        for &command in if is_split { &[Command::Lwr, Command::Lrd][..] } else { &[Command::Lrw] } {
            let count = ring.devices.iter().map(|it| share(it, command)).fold(0, u16::wrapping_add);
            let address = vec![Tag::text("Addr", LOGICAL_BASE as usize + bytes.start)];
            let (tag, len) = datagram(
                &["SAFEOP", "OP"],
                "process data",
                command,
                address,
                bytes.clone(),
                Some(count),
            );
            let tag = tag.with(copies(ring, &bytes).filter(|_| command != Command::Lwr));
            datagrams.extend((count > 0).then_some((tag, len)));
        }
    }
    let mut frames: Vec<(Vec<Tag>, usize)> = Vec::new();
    for (tag, len) in datagrams.into_iter().chain([states]) {
        match frames.last_mut().filter(|(_, used)| used + len <= MAX_FRAME) {
            Some((tags, used)) => {
                tags.push(tag);
                *used += len;
            }
            None => frames.push((vec![tag], FRAME_HEADER + len)),
        }
    }
    let task = (Tag::new("Cyclic").field("CycleTime", ring.timing.cycle.as_micros()))
        .with(frames.into_iter().map(|(tags, _)| Tag::new("Frame").with(tags)));
    (task, image_len)
}

/// An entry that is a named signal has that name, and a named bit is a variable of its own.
fn variables(device: &Device, device_name: &str, is_output: bool) -> Vec<Tag> {
    let mut found: Vec<(String, Option<String>, DataType, usize, usize)> = Vec::new();
    for field in device.fields().filter(|field| field.is_output == is_output) {
        let group = match &field.pdo.name {
            name if name.is_empty() => format!("{device_name}.0x{:04X}", field.pdo.index),
            name => format!("{device_name}.{name}"),
        };
        if device.signal_of(&field).is_none() {
            let comment = device
                .axis_of(&field)
                .map(|(axis, _, name)| format!("{name} of axis {}", axis.name));
            let name = format!("{group}.{}", field.name());
            found.push((
                name,
                comment,
                field.data_type(),
                field.entry.bits.into(),
                field.bit_offset,
            ));
        }
        found.extend(device.signals_in(&field).map(|it| {
            (
                format!("{group}.{}", it.config.name),
                Some(it.in_words()),
                it.data_type,
                it.bits,
                it.bit_offset,
            )
        }));
    }
    let names = unique(found.iter().map(|it| it.0.clone()));
    let variable = |(name, (_, comment, data_type, bits, offset)): (
        String,
        (_, Option<String>, _, usize, usize),
    )| {
        (Tag::new("Variable").field("Name", name))
            .with(comment.map(|text| Tag::text("Comment", text)))
            .field("DataType", esi::type_name(data_type, bits as u32))
            .field("BitSize", bits)
            .field("BitOffs", offset)
    };
    names.into_iter().zip(found).map(variable).collect()
}
