//! Reads what one device is.

use std::{cell::Cell, rc::Rc, sync::Arc};

use super::{bench_file::Motor, objects};
use crate::{
    AlState, Error, ErrorKind, Identity, Position, Result,
    call::RingCall,
    config::Channel,
    devices::{cia402, tmc8462},
    esi,
    link::{Request, together},
    machine::encoder::EncoderConfig,
    master::{Device, MappingWrite, Uplink},
    ops::reg::feature_word,
    ring::Ring,
    sii::{Layout, Sii, SmKind, SyncManager},
    sim::recorded::{Recorded, RecordedController, VERSION},
    wire::{
        ip_core,
        reader::unsigned,
        registers::{self as reg, eeprom},
    },
};

/// How far an EEPROM is read where its categories end sooner.
const MOST_SPARE_BYTES: usize = 16 << 10;

pub(super) struct Survey {
    pub name: String,
    pub identity: Identity,
    pub uplink: Option<Uplink>,
    /// What its ID switch shows.
    pub id: Option<u16>,
    pub is_on_ebus: bool,
    pub eeprom: Vec<u8>,
    pub record: Recorded,
    pub esi: Option<Arc<esi::Device>>,
    /// The levels at the pins of a device without firmware.
    pub inputs: Vec<u8>,
    /// For a TMC8462 board, whether it has an absolute encoder.
    pub board: Option<bool>,
    pub motors: Vec<Motor>,
    /// What could not be read.
    pub gaps: Vec<String>,
}

/// A device's failure is a gap in its survey. That of the ring, or a cancellation, ends all.
fn overlook<T>(outcome: Result<T>, what: &str, gaps: &mut Vec<String>) -> Result<Option<T>> {
    match outcome {
        Err(error) if !matches!(error.kind, ErrorKind::NoRing | ErrorKind::Interrupted) => {
            gaps.push(format!("{}, so the snapshot lacks {what}", error.summary()));
            Ok(None)
        }
        outcome => outcome.map(Some),
    }
}

/// The devices that are there, in the order of the wire.
pub(super) async fn survey_all(ring: &Ring, call: &RingCall) -> Result<Vec<Survey>> {
    let (mut devices, mut gone) = (ring.master.in_wire_order(), ring.master.devices());
    devices.retain(|device| !device.esc.is_absent());
    gone.retain(|device| device.esc.is_absent());
    let place_of = |position| devices.iter().position(|device| device.position == position);
    let done = Cell::new(0);
    let mut surveys = together(devices.iter().map(async |device| {
        let survey = survey(ring, device, call).await;
        done.update(|count| count + 1);
        call.progress("devices", done.get(), devices.len() as u64, "");
        let on_wire =
            |it: Uplink| Some(Uplink { parent: Position(place_of(it.parent)? as u16), ..it });
        survey.map(|survey| Survey { uplink: survey.uplink.and_then(on_wire), ..survey })
    }))
    .await?;
    let last =
        surveys.last_mut().ok_or_else(|| Error::new(ErrorKind::NoRing, "no device answers"))?;
    let (optional, lost): (Vec<_>, Vec<_>) = gone.iter().partition(|it| it.esc.is_optional);
    last.gaps
        .extend(lost.first().map(|it| format!("{it} is gone, so the snapshot ends before it")));
    let others = optional.into_iter().cloned().chain(ring.master.strangers());
    last.gaps.extend(
        others.map(|it| format!("{it} takes no part in the ring, so the snapshot lacks it")),
    );
    // A machine file that does not fit the ring may be the very fault.
    match overlook(ring.axes.all().await, "the machine file's scales", &mut last.gaps)? {
        Some(axes) => {
            let mut axes = axes.to_vec();
            axes.sort_by_key(|axis| axis.drive.channel);
            for axis in axes {
                if let Some(place) = place_of(axis.drive.device.position) {
                    surveys[place].motors.push(Motor::of(&axis).await?);
                }
            }
        }
        None => {
            for (survey, device) in surveys.iter_mut().zip(&devices) {
                survey.motors.resize_with(cia402::count_axes(device).await?.into(), Motor::default);
            }
        }
    }
    Ok(surveys)
}

async fn survey(ring: &Ring, device: &Rc<Device>, call: &RingCall) -> Result<Survey> {
    let (mut gaps, mut image) = (Vec::new(), Vec::new());
    let read = device.esc.with_eeprom(async |eeprom| {
        eeprom.read_sii(&mut image).await?;
        let declared = Sii::parse(&image).eeprom_size.unwrap_or(0);
        eeprom.read_up_to(&mut image, declared.min(MOST_SPARE_BYTES)).await
    });
    overlook(read.await, "some of its EEPROM", &mut gaps)?;
    let can_be_asked = device.has_coe()
        && device.is_usable()
        && overlook(device.ensure_mailbox().await, "its objects", &mut gaps)?.is_some();
    let channels = match can_be_asked || !device.has_coe() {
        true => overlook(device.channels(MappingWrite::Nothing).await, "its mapping", &mut gaps)?,
        false => None,
    };
    let mut layout = layout_of(device, &Sii::parse(&image), channels.unwrap_or_default()).await?;
    let objects = match can_be_asked {
        true => overlook(
            objects::read(ring, device, &mut layout, call).await,
            "its objects",
            &mut gaps,
        )?,
        false => None,
    };
    let on_board = |it: &EncoderConfig| {
        it.is_absolute()
            && it.position.is_none_or(|at| at == device.position.0)
            && it.alias.is_none_or(|alias| alias == device.alias)
    };
    Ok(Survey {
        name: device.name.clone(),
        identity: device.identity,
        uplink: device.uplink.get(),
        id: device.id().filter(|&id| id != device.alias),
        is_on_ebus: device.info.ports & 0b11 == 0b10,
        eeprom: image,
        esi: device.esi.clone(),
        inputs: pins_of(device, &layout).await?,
        board: tmc8462::maps_registers(device)
            .then(|| ring.machine.encoders.values().any(on_board)),
        record: Recorded {
            version: VERSION,
            controller: controller_of(device).await?,
            checks_modules: device.description().is_some_and(|esi| esi.wants_module_list()),
            objects: objects.unwrap_or_default(),
            layout,
        },
        motors: Vec::new(),
        gaps,
    })
}

async fn controller_of(device: &Device) -> Result<RecordedController> {
    let read = |register, len| Request::Read { register, len };
    let [control] = device.esc.unchecked([read(reg::EEPROM_CONTROL, 2)]).await?;
    let info = device.info;
    let mut core = None;
    if info.kind == ip_core::KIND {
        let words = [reg::PRODUCT_ID, reg::VENDOR_ID].map(|register| read(register, 8));
        let [product, vendor] = device.esc.unchecked(words).await?.map(|it| unsigned(&it.data));
        core = Some([product, vendor, feature_word(device).await?.unwrap_or(0)]);
    }
    Ok(RecordedController {
        kind: info.kind,
        revision: info.revision,
        build: info.build,
        fmmus: info.fmmus,
        sync_managers: info.sync_managers,
        ram_kib: info.ram_kib,
        ports: info.ports,
        features: info.features,
        has_system_time: device.has_system_time().await?,
        reads_8_eeprom_bytes: unsigned(&control.data) as u16 & eeprom::READS_8_BYTES != 0,
        ip_core: core,
    })
}

/// Its description, with the mailbox and the `channels` that are in force.
async fn layout_of(device: &Device, sii: &Sii, channels: Vec<Channel>) -> Result<Layout> {
    let sources = device.sources();
    let described = sources.vendor_esi().map(|esi| &esi.layout);
    let has_pdos = |layout: &&Layout| layout.pdos().next().is_some();
    let mut layout = described.filter(has_pdos).unwrap_or(&sii.layout).clone();
    (layout.protocols.coe, layout.coe.sdo_info) = (device.has_coe(), false);
    layout.coe.complete_access = sources.offers(|coe| coe.complete_access);
    layout.coe.pdo_assign = sources.offers(|coe| coe.pdo_assign) || sources.wishes.has_mapping();
    layout.coe.pdo_config = sources.offers(|coe| coe.pdo_config) || sources.wishes.has_mapping();
    let candidate = |state| Some(sources.mailbox_candidates(state).ok()?.first()?.0);
    let in_force = device.mailbox_in_force().await.ok().flatten();
    layout.mailbox = in_force.or_else(|| candidate(AlState::PreOp));
    layout.boot_mailbox = sii.layout.boot_mailbox.or(layout.boot_mailbox);
    if !channels.is_empty() {
        layout.rx_pdos.iter_mut().chain(&mut layout.tx_pdos).for_each(|pdo| pdo.sm = None);
    }
    channels.into_iter().for_each(|channel| channel.put_into(&mut layout));
    Ok(layout)
}

async fn pins_of(device: &Device, layout: &Layout) -> Result<Vec<u8>> {
    const MOST_PINS: u16 = 4;
    let are_pins = |sm: &&SyncManager| {
        SmKind::from_control(sm.control) == SmKind::Inputs
            && (reg::PROCESS_RAM..reg::PROCESS_RAM + MOST_PINS).contains(&sm.start)
    };
    let end = layout
        .sync_managers
        .iter()
        .filter(are_pins)
        .map(|sm| sm.start.saturating_add(sm.len))
        .max();
    let len = end.map_or(0, |end| end - reg::PROCESS_RAM).min(MOST_PINS);
    if len == 0
        || device.sii.config[0] != reg::DIGITAL_IO_PDI
        || !device.emulated
        || layout.mailbox.is_some()
    {
        return Ok(Vec::new());
    }
    let [levels] =
        device.esc.unchecked([Request::Read { register: reg::PROCESS_RAM, len }]).await?;
    Ok(levels.data.to_vec())
}
