//! Reading encoders.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{not_set_up, source::BoardEncoder, terminal};
use crate::{
    Error, Position, Result,
    call::RingCall,
    link::{join_all, together},
    motion::{Axis, AxisRef},
    ops::{Call, DeviceSelector, Operation, Session, select::of_those_asked},
    ring::Ring,
};

/// Reads encoders, after giving them their settings from the machine file. Nothing is enabled.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Read {
    /// The encoders, by their axes or their own names; none means all that are set up.
    pub encoders: Vec<AxisRef>,
    /// Only this device's; also the board of an encoder that is named by its type alone, as `abn`.
    pub device: DeviceSelector,
}

/// What encoders showed at one time.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Readings {
    /// Seconds on the ring's clock. Only differences have a meaning.
    pub time: f64,
    /// In the order of the request.
    pub encoders: Vec<Reading>,
}

/// What one encoder showed.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Reading {
    /// Its own name, or its axis's name or number.
    pub name: String,
    /// The device and the object that it is read from.
    pub source: String,
    /// In its own counts, or its drive's; a stepper's scales it to microsteps.
    pub position: i64,
    /// Its axis's number.
    pub axis: Option<usize>,
    /// On a stepper, the step counter.
    pub steps: Option<i32>,
    /// The steps less the position: what the motor has not done.
    pub difference: Option<i32>,
    /// `position` in `unit`, if the machine file gives the axis a scale.
    pub scaled_position: Option<f64>,
    /// The unit of `scaled_position`.
    pub unit: Option<String>,
    /// What a terminal says is wrong with it, such as `frame error`.
    #[serde(default)]
    pub faults: Vec<String>,
    /// What an absolute encoder adds.
    #[serde(flatten)]
    pub absolute: Option<Absolute>,
}

/// The parts of an absolute encoder's reading.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Absolute {
    /// The position within the turn.
    pub single_turn: u32,
    /// The count of turns, taken as signed.
    pub multi_turn: i32,
    /// `single_turn` in degrees.
    pub angle: f64,
    /// The encoder's id byte.
    pub id: u8,
    /// Its status field.
    pub status: u8,
    /// The error bits of its status and its alarms, in words. With any, the position is in doubt.
    pub alarms: Vec<String>,
}

/// `None` if the axis has no encoder set up.
async fn read(axis: &Axis) -> Result<Option<Reading>> {
    let drive = &axis.drive;
    axis.set_up_measuring().await?;
    let Some(position) = drive.encoder().await? else { return Ok(None) };
    let steps = if drive.is_open_loop() { Some(drive.position().await?) } else { None };
    let (scaled_position, unit) = axis.in_units(axis.wrapped(position)).unzip();
    let object = crate::devices::cia402::objects::POSITION.on(drive.channel);
    Ok(Some(Reading {
        name: axis.name(),
        source: format!("{} {object}", drive.device),
        position: axis.wrapped(position).round() as i64,
        axis: Some(drive.number),
        steps: steps.map(|steps| axis.wrapped(steps).round() as i64 as i32),
        difference: steps.map(|steps| (steps - position) as i32),
        scaled_position,
        unit,
        faults: Vec::new(),
        absolute: None,
    }))
}

impl Readings {
    /// What `work` reads, with the time halfway through it.
    pub(super) async fn taken(
        ring: &Ring,
        work: impl Future<Output = Result<Vec<Reading>>>,
    ) -> Result<Self> {
        let clock = ring.master.clock();
        let begun = clock.now();
        let encoders = work.await?;
        Ok(Self { time: (begun + (clock.now() - begun) / 2).0 as f64 / 1e9, encoders })
    }
}

/// Reads the drives' own encoders. With `may_lack`, those that are not set up are only warned of,
/// as long as there is any other.
async fn read_drives(
    axes: &[Rc<Axis>],
    call: &RingCall,
    may_lack: bool,
    has_others: bool,
) -> Result<Vec<Reading>> {
    let readings = join_all(axes.iter().map(async |axis| Ok((axis, read(axis).await?)))).await;
    let (axes, readings): (Vec<_>, Vec<_>) =
        of_those_asked(readings, axes, may_lack)?.into_iter().unzip();
    let has_any = has_others || readings.iter().any(Option::is_some);
    for (axis, _) in axes.iter().zip(&readings).filter(|(_, reading)| reading.is_none()) {
        if !may_lack || !has_any {
            return Err(not_set_up(axis));
        }
        call.warn(not_set_up(axis).message);
    }
    Ok(readings.into_iter().flatten().collect())
}

/// That of the device that is named.
fn position_of(ring: &Ring, device: DeviceSelector) -> Result<Option<Position>> {
    let found = device.all(&ring.devices())?;
    Ok(found.first().filter(|_| device != DeviceSelector::Any).map(|device| device.position))
}

fn require_any_on(
    device: Option<Position>,
    mut found: impl Iterator<Item = Position>,
) -> Result<()> {
    match device.filter(|&device| found.all(|it| it != device)) {
        Some(device) => Err(Error::usage(format!("device {device} has no such encoder"))
            .hint("leave out -p and -a; `ecatctl encoder read` shows each encoder's device")),
        None => Ok(()),
    }
}

impl Read {
    /// Whether any of the encoders that are named is on a board.
    pub(crate) fn names_a_board(&self, session: &Session) -> Result<bool> {
        let machine = session.machine()?;
        Ok(self.encoders.iter().any(|name| BoardEncoder::is_meant(&machine, name)))
    }
}

impl Operation for Read {
    const NAME: &'static str = "encoder.read";
    type Reply = Readings;

    fn run(self, session: &Session, call: &Call) -> Result<Readings> {
        let Self { encoders, device } = self;
        let wants_all = encoders.is_empty();
        let names = match wants_all {
            true => session.on_ring(call, move |ring, _| async move {
                terminal::find_modules(&ring).await?;
                BoardEncoder::all_names(&ring, device)
            })?,
            false => encoders,
        };
        let sources = BoardEncoder::find(session, call, &names, device)?;
        if sources.iter().all(Option::is_none) {
            return session.on_axes(call, names, async move |ring, call, mut axes| {
                let position = position_of(&ring, device)?;
                if wants_all {
                    axes.retain(|axis| position.is_none_or(|it| it == axis.drive.device.position));
                }
                require_any_on(position, axes.iter().map(|axis| axis.drive.device.position))?;
                Readings::taken(&ring, read_drives(&axes, &call, wants_all, false)).await
            });
        }
        // A board's registers are reached only through process data.
        session.in_op(call, move |ring, call| async move {
            let work = async {
                let (mut readings, position) = (Vec::new(), position_of(&ring, device)?);
                if sources.iter().all(Option::is_some) {
                    require_any_on(position, sources.iter().flatten().map(|it| it.position))?;
                }
                if wants_all {
                    let mut axes = ring.axes.all().await?;
                    axes.retain(|axis| axis.config.encoder.is_none());
                    axes.retain(|axis| position.is_none_or(|it| it == axis.drive.device.position));
                    readings = read_drives(&axes, &call, true, true).await?;
                }
                let named =
                    together(names.iter().zip(&sources).map(async |(name, source)| match source {
                        Some(source) => Ok(vec![source.read(&ring, &call).await?]),
                        None => {
                            let axes = ring.axes.select(std::slice::from_ref(name)).await?;
                            read_drives(&axes, &call, false, true).await
                        }
                    }));
                readings.extend(named.await?.into_iter().flatten());
                Ok(readings)
            };
            Readings::taken(&ring, work).await
        })
    }
}
