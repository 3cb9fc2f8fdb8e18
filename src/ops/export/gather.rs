//! Collects from a ring what another master needs to know of it.

use std::{rc::Rc, sync::Arc};

use crate::{
    AlState, Error, ErrorKind, ObjectId, Position, Result,
    config::{InitCommand, Placement, RingConfig, SlotConfig, commands::Destination},
    convert::export::{self, Handover},
    devices::{
        cia402, copy,
        io::RingImage,
        process_data::{ProcessVariable, variables_of},
    },
    esi::{IdnCommand, Transition},
    link::together,
    machine::units::Distance,
    master::{Copying, Device},
    motion::Axis,
    ring::Ring,
    wire::{
        mailbox::coe::{ASSIGNMENTS, assignment_of, is_mapping},
        reader,
        text::printable,
    },
};

/// Those that are there. Other masters' files list them in the order of the wire.
pub(super) fn devices(ring: &Ring) -> Result<Vec<Rc<Device>>> {
    let devices = Vec::from_iter(ring.master.devices().into_iter().filter(|it| !it.esc.is_away()));
    if !ring.master.in_wire_order().is_sorted_by_key(|device| device.slot) {
        let message = "the optional devices stand in another order than the machine file's";
        return Err(Error::new(ErrorKind::Refused, message).hint("plug them in in that order"));
    }
    ring.master.strangers().first().map_or(Ok(devices), |stranger| Err(stranger.as_stranger()))
}

/// The place of the device at `position` among `devices`.
fn place_of(devices: &[Rc<Device>], position: Position) -> usize {
    devices.partition_point(|device| device.position < position)
}

/// Without a `confirmed` configuration, that of PRE-OP is worked out.
pub(super) async fn handover(ring: &Ring, confirmed: Option<RingConfig>) -> Result<Handover> {
    let devices = devices(ring)?;
    let config = match confirmed {
        Some(config) => config,
        None if ring.master.cycle().is_some() => {
            devices
                .iter()
                .try_for_each(|device| device.require_usable().and(device.require_started()))?;
            return Err(Error::new(ErrorKind::Fault, "the running ring is not whole"));
        }
        None => {
            devices.iter().try_for_each(|device| device.require_usable())?;
            ring.prepare().await?;
            ring.master.preview_config(&devices).await?
        }
    };
    let variables = variables_of(&devices, &config.plan).await?;
    let all = devices.iter().zip(config.slots.iter().zip(&config.plan));
    let described = all.map(|(device, (slot, placement))| {
        describe(ring, &devices, device, slot, placement, &variables)
    });
    let mut handover = Handover {
        timing: config.timing,
        devices: together(described).await?,
        copies: Vec::new(),
        omissions: Vec::new(),
    };
    for device in &devices {
        handover
            .omissions
            .extend(device.sources().skipped_commands().map(|it| format!("{device}: {it}")));
    }
    for device in ring.master.devices().iter().filter(|device| device.esc.is_optional) {
        handover.omissions.push(match device.esc.is_away() {
            true => format!("{device}, which is optional and absent"),
            false => format!("that {device} is optional"),
        });
    }
    for Copying { from, to } in
        copy::resolve(&ring.machine, &ring.master.devices(), &config, &variables)?
    {
        let (from, to, bits) = (from.bit_offset, to.bit_offset, from.bits);
        handover.copies.push(export::Copy { from, to, bits });
    }
    if handover.copies.len() < ring.machine.copies.len() {
        handover.omissions.push("the copies from and to absent devices".into());
    }
    for axis in ring.axes.all().await?.iter().filter(|axis| !axis.drive.device.esc.is_away()) {
        add_axis(
            &mut handover,
            place_of(&devices, axis.drive.device.position),
            axis,
            ring.master.cycle().is_none(),
        )
        .await?;
    }
    let (bus, families) = (ring.master.bus(), &ring.families);
    let image =
        RingImage { bus, devices: &devices, config: &config, families, variables: &variables };
    for signal in image.named_signals(&ring.machine).await {
        let channel = match signal.channel {
            Err(error) if devices.len() < ring.master.devices().len() => {
                handover.omissions.push(error.message);
                continue;
            }
            channel => channel?,
        };
        let (Some(at), Some(config)) = (channel.variable, channel.signal.clone()) else {
            handover
                .omissions
                .push(format!("the signal {channel}, which is not in the process data"));
            continue;
        };
        handover.devices[place_of(&devices, channel.device.position)].signals.push(
            export::Signal {
                config,
                is_output: at.is_output,
                bit_offset: at.bit_offset,
                bits: at.bits,
                data_type: channel.data_type,
            },
        );
    }
    let encoders = ring.machine.encoders.keys();
    handover.omissions.extend(encoders.map(|name| format!("what [encoder.{name}] says")));
    Ok(handover)
}

async fn describe(
    ring: &Ring,
    all: &[Rc<Device>],
    device: &Rc<Device>,
    config: &SlotConfig,
    placement: &Placement,
    variables: &[ProcessVariable],
) -> Result<export::Device> {
    let sources = device.sources();
    let mut layout = device.sii.layout.clone();
    layout.protocols.coe = device.has_coe();
    layout.coe.complete_access = sources.offers(|coe| coe.complete_access);
    let can_boot = sources.declares(|protocols| protocols.foe);
    let boot = sources.mailbox_candidates(AlState::Boot).ok().filter(|_| can_boot);
    let mailboxes = [config.mailbox, boot.and_then(|all| Some(all.first()?.0))];
    let given = ring
        .machine
        .devices
        .get(device.position.index())
        .and_then(|it| it.expected.name.as_deref());
    let described_ports = device.description().map_or(0, |esi| esi.general.ports);
    let own = variables[variables.partition_point(|it| it.slot < device.slot)..].iter();
    let (commands, lists) = commands_and_lists(device, config).await?;
    Ok(export::Device {
        position: place_of(all, device.position) as u16,
        name: printable(given.unwrap_or(&device.name)),
        uplink: device.uplink.get().map(|it| (place_of(all, it.parent) as u16, it.port)),
        ports: Some(device.sii.general.ports)
            .filter(|&ports| ports != 0)
            .unwrap_or(described_ports),
        config: config.clone(),
        placement: named(placement, own),
        sm_style: device.sm_style.get(),
        layout,
        mailboxes: mailboxes.map(|layout| Some(sources.mailbox_registers(layout?))),
        timeouts: device.timeouts(),
        has_clock: device.has_system_time().await?,
        modules: device.modules_to_write().await?,
        lists,
        commands,
        idns: idn_commands(device).await?,
        ip: device.wishes().eoe.clone(),
        axes: Vec::new(),
        signals: Vec::new(),
        initial_outputs: cia402::initial_outputs(device, placement)
            .await?
            .into_iter()
            .filter_map(|(object, _, value)| Some((object, value.filter(|&it| it != 0)?)))
            .collect(),
    })
}

/// Its start-up IDNs, in the order in which a start writes them.
async fn idn_commands(device: &Device) -> Result<Vec<IdnCommand>> {
    let mut commands = Vec::new();
    for write in device.sources().idn_writes().iter().filter(|_| device.has_soe()) {
        commands.push(IdnCommand {
            transitions: vec![write.transition],
            address: write.address,
            data: device.encode_idn(write.address, &write.value).await?,
            comment: write.origin.trim_start_matches("this is ").to_owned(),
        });
    }
    Ok(commands)
}

/// `placement` with the names and types of its `variables`.
fn named<'a>(
    placement: &Placement,
    mut variables: impl Iterator<Item = &'a ProcessVariable>,
) -> Placement {
    let mut placement = placement.clone();
    let pdos =
        placement.channels.iter_mut().flat_map(|(channel, _)| &mut Arc::make_mut(channel).pdos);
    let entries = pdos.flat_map(|pdo| &mut pdo.entries).filter(|entry| !entry.is_gap());
    for (entry, live) in entries.zip(&mut variables) {
        (entry.name, entry.data_type) = (live.entry.name.clone(), Some(live.entry.data_type));
    }
    placement
}

/// Its start-up commands but for those that map PDOs, and the lists that a cold start has to write.
///
/// A master cannot tell what a device will hold after power-on, so those are all that can be written
/// by its description or its machine file, less those that it refuses.
async fn commands_and_lists(
    device: &Device,
    config: &SlotConfig,
) -> Result<(Vec<InitCommand>, Vec<u16>)> {
    let (sources, mut commands, mut commanded) = (device.sources(), Vec::new(), Vec::new());
    for command in &config.init_commands {
        let origin = command.origin.trim_start_matches("this is ").to_owned();
        match command.destination {
            Destination::Object(_) if !device.has_coe() => {}
            Destination::Object(it)
                if is_mapping(it.object.index) || ASSIGNMENTS.contains(&it.object.index) =>
            {
                commanded.push(it.object.index);
            }
            Destination::Object(it) if device.needless_writes.borrow().contains(&it.object) => {}
            _ => commands.push(InitCommand { origin, ..command.clone() }),
        }
    }
    let (mut lists, can_try) = (Vec::new(), device.status().await?.state() == AlState::PreOp);
    for channel in config.channels.iter().filter(|_| device.has_coe()) {
        let wished = sources.wishes.pdos(channel.is_output());
        let assignment = (
            assignment_of(channel.number),
            wished.is_some() || sources.offers(|coe| coe.pdo_assign),
        );
        let mappings = channel.pdos.iter().map(|pdo| {
            let is_wished = wished
                .into_iter()
                .flatten()
                .any(|it| it.index == pdo.index && !it.entries.is_empty());
            (
                pdo.index,
                is_wished || sources.offers(|coe| coe.pdo_config) && !pdo.fixed && !pdo.is_virtual,
            )
        });
        for (index, is_due) in [assignment].into_iter().chain(mappings) {
            if (is_due || commanded.contains(&index))
                && (!can_try || device.takes_list(index).await?)
            {
                lists.push(index);
            }
        }
    }
    Ok((commands, lists))
}

/// The keys of an axis that only this master acts on.
fn keys_of_master(axis: &Axis) -> Vec<&'static str> {
    let config = &axis.config;
    let is_unscaled = axis.drive.scale.get().unit().is_none();
    let keys = [
        ("min_position", config.min_position.is_some()),
        ("max_position", config.max_position.is_some()),
        ("max_speed", config.max_speed.is_some()),
        ("jerk", config.jerk.is_some()),
        ("reversed", config.reversed && is_unscaled),
        ("zero_offset", config.zero_offset.is_some()),
        ("modulo", config.modulo.is_some()),
        ("require_homing", config.require_homing),
        ("follows", config.follows.is_some()),
        ("vertical", config.vertical),
        ("brake", config.brake.is_some()),
        ("encoder", config.encoder.is_some()),
        ("disable_to_change_mode", config.disable_to_change_mode),
    ];
    keys.into_iter().filter(|it| it.1).map(|it| it.0).collect()
}

/// The bytes that give `object` this `value`; `None` if the drive lacks the object or refuses them.
/// That is tried only if it `is_idle`.
async fn setting(
    device: &Device,
    object: ObjectId,
    value: i64,
    is_idle: bool,
) -> Result<Option<Vec<u8>>> {
    let present = if device.has_coe() { device.probe(object).await? } else { None };
    let Some(present) = present else { return Ok(None) };
    let data = Vec::from_iter(value.to_le_bytes().into_iter().take(present.len()));
    let fits = [
        reader::unsigned(&data) as i64,
        reader::sign_extend(reader::unsigned(&data), 8 * data.len().max(1)),
    ]
    .contains(&value);
    match if is_idle && fits && data != present {
        device.download(object, &data).await
    } else {
        Ok(())
    } {
        Err(error) if error.is_misbehaviour() => {
            device.ring_warnings.push(error.message);
            Ok(None)
        }
        outcome => outcome.map(|()| fits.then_some(data)),
    }
}

/// Adds an axis's scale, and its settings as start-up writes.
async fn add_axis(handover: &mut Handover, place: usize, axis: &Axis, is_idle: bool) -> Result<()> {
    let drive = &axis.drive;
    if drive.device.has_coe() {
        axis.set_up_measuring().await?;
    }
    let name = drive.name.clone().unwrap_or_else(|| format!("axis{}", drive.number));
    let device = &mut handover.devices[place];
    let mut unwritten = Vec::from_iter(keys_of_master(axis).into_iter().map(String::from));
    let settings = match axis.settings_in_file().await {
        Err(error) if error.kind == ErrorKind::Refused && !drive.device.has_coe() => {
            unwritten.push("its settings, since it has no CoE".into());
            Vec::new()
        }
        settings => settings?,
    };
    // Without the drive's units there are none, and they are told as left out.
    let of_motions = Vec::from_iter(axis.motion_settings());
    // The limits count from a zero that another master has to find for itself.
    for (key, object, value) in settings.into_iter().filter(|it| !it.0.ends_with("_position")) {
        let value = value.or(of_motions.iter().find(|it| it.0 == key).and_then(|it| it.2));
        let data = match value {
            Some(value) => setting(&drive.device, object, value, is_idle).await?,
            None => None,
        };
        let Some((value, data)) = value.zip(data) else {
            unwritten.push(key);
            continue;
        };
        device.commands.push(InitCommand {
            transitions: vec![Transition::PRE_OP_TO_SAFE_OP],
            destination: Destination::Object(object.into()),
            data,
            is_from_esi: false,
            origin: format!("{key} of axis {name}"),
        });
        device.initial_outputs.retain(|(mapped, _)| *mapped != object);
        let mut outputs = device.placement.variables().filter(|it| it.variable.is_output);
        device
            .initial_outputs
            .extend(outputs.any(|it| it.entry.object == object).then_some((object, value)));
    }
    if !unwritten.is_empty() {
        handover.omissions.push(format!("axis {name}: {}", unwritten.join(", ")));
    }
    let mode = cia402::objects::MODE.on(drive.channel);
    let writes_mode = |it: &InitCommand| it.destination == Destination::Object(mode.into());
    if !device.placement.variables().any(|it| it.entry.object == mode)
        && !device.commands.iter().any(writes_mode)
        && drive.device.has_coe()
    {
        handover.omissions.push(format!(
            "axis {name}: its mode, since {mode} is not mapped; for csp, set it to 8 under [device.sdo]"
        ));
    }
    let (scale, sign) = (drive.scale.get(), drive.sign() as f64);
    let in_si = |unit: &str| scale.counts(unit.parse::<Distance>().ok()?).ok();
    device.axes.push(export::Axis {
        name,
        channel: drive.channel,
        counts_per_unit: scale.unit().map(|(counts, unit)| (sign * counts, unit.into())),
        counts_per_si_unit: in_si("1m").or_else(|| in_si("1rad")).map(|counts| sign * counts),
        velocity_unit: drive.unit(1).ok(),
    });
    Ok(())
}
