//! What the names of signals mean on a ring.

use std::rc::Rc;

use crate::{
    DataType, Error, ErrorKind, Result,
    call::RingCall,
    devices::{
        dictionary::{self, guess_type},
        io::is_channel,
    },
    files,
    master::Cycle,
    motion::{Axis, AxisRef},
    ops::{
        Call, DeviceSelector, Session,
        encoder::{BoardEncoder, not_set_up},
        io, pdo,
        sdo::coe_device,
    },
    record::{self, AxisSignal, Rows, Signal, Signals, Tap, number_of},
    ring::Ring,
    wire::{reader, text::printable},
};

const MOST_SIGNALS: usize = 4000;
const LONGEST_NAME: usize = 200;

/// What a name is, as far as the machine file tells.
#[derive(Clone)]
enum Meaning {
    Axis(AxisRef, AxisSignal),
    /// Those of its usual signals that an axis has, and its encoder if that is on a board.
    Usual(AxisRef, Option<BoardEncoder>),
    Encoder(BoardEncoder),
    Channel,
    Object,
}

/// Signals as they were asked for.
#[derive(Clone)]
pub(in crate::ops) struct Names(Vec<(String, Meaning)>);

impl Session {
    /// Reads the names of `signals`, without starting the ring.
    pub(in crate::ops) fn signal_names(&self, signals: &[String], call: &Call) -> Result<Names> {
        let mut typed = Vec::from_iter(signals.iter().map(|name| name.trim().to_owned()));
        if typed.len() > MOST_SIGNALS || typed.iter().any(|name| name.len() > LONGEST_NAME) {
            return Err(Error::usage(format!(
                "a recording may have {MOST_SIGNALS} signals, with names of {LONGEST_NAME} bytes"
            )));
        } else if typed.is_empty() {
            let names =
                async |_, _, axes: Vec<Rc<Axis>>| Ok(axes.iter().map(|it| it.name()).collect());
            typed = self.on_axes(call, Vec::new(), names)?;
        }
        let machine = self.machine_for(call)?;
        let board = |name: &AxisRef| match BoardEncoder::is_meant(&machine, name) {
            true => BoardEncoder::find(self, call, std::slice::from_ref(name), DeviceSelector::Any)
                .map(|mut found| found.remove(0)),
            false => Ok(None),
        };
        let meaning = |name: &str| -> Result<Meaning> {
            let (head, tail) = name.rsplit_once('.').unwrap_or((name, ""));
            let (whole, axis) = (AxisRef::from(name), AxisRef::from(head));
            let field = AxisSignal::ALL.into_iter().find(|it| it.name().eq_ignore_ascii_case(tail));
            // A bare 6064 is an object, as it is everywhere.
            let is_number = name.len() < 4 && name.parse::<u16>().is_ok();
            Ok(match field {
                _ if machine.io_named(name).is_some() => Meaning::Channel,
                _ if machine.axis_named(name).is_some() || is_number => {
                    Meaning::Usual(whole.clone(), board(&whole)?)
                }
                _ if BoardEncoder::is_meant(&machine, &whole) && name.parse::<u16>().is_err() => {
                    board(&whole)?.map_or(Meaning::Object, Meaning::Encoder)
                }
                Some(AxisSignal::Encoder) => {
                    board(&axis)?.map_or(Meaning::Axis(axis, AxisSignal::Encoder), Meaning::Encoder)
                }
                Some(field) => Meaning::Axis(axis, field),
                None if machine.axis_named(head).is_some() => {
                    return Err(no_such_field(head, tail));
                }
                None if is_channel(name) => Meaning::Channel,
                None => Meaning::Object,
            })
        };
        let meanings = typed.iter().map(|name| Ok((name.clone(), meaning(name)?)));
        meanings.collect::<Result<_>>().map(Names)
    }

    /// Samples `names` on a ring that is in OP.
    pub(in crate::ops) fn sample(&self, names: Names, lossless: bool, call: &Call) -> Result<Rows> {
        self.on_ring(call, move |ring, call| async move {
            let cycle = ring.master.cycle().ok_or_else(|| {
                Error::new(ErrorKind::Refused, "signals flow only while the ring is in OP")
                    .hint("hold it there, as `ecatctl serve` does")
            })?;
            let (found, master) = (names.find(&ring, &call, &cycle).await?, ring.master.clone());
            let again = move |cycle: Rc<Cycle>| {
                let (names, ring, call) = (names.clone(), ring.clone(), call.clone());
                Box::pin(async move { names.find(&ring, &call, &cycle).await }) as _
            };
            record::sample(&master, (cycle, found), Box::new(again), lossless)
        })
    }
}

fn no_such_field(axis: &str, typed: &str) -> Error {
    let names = AxisSignal::ALL.map(AxisSignal::name);
    let hint = match files::nearest(typed, names) {
        Some(near) => format!("did you mean `{axis}.{near}`?"),
        None => format!("an axis has {}", names.join(", ")),
    };
    Error::usage(format!("an axis has no signal `{}`", printable(typed))).hint(printable(&hint))
}

async fn axis_named(ring: &Ring, name: &AxisRef) -> Result<Rc<Axis>> {
    Ok(ring.axes.select(std::slice::from_ref(name)).await?.remove(0))
}

impl Names {
    /// Checks the axes' names, and has a ring that is yet to start map what they need.
    pub async fn prepare(&self, ring: &Ring) -> Result<()> {
        for (_, meaning) in &self.0 {
            let (name, needs_steps) = match meaning {
                Meaning::Axis(name, field) => (name, field.needs_step_counter()),
                Meaning::Usual(name, _) => (name, true),
                _ => continue,
            };
            let axis = axis_named(ring, name).await?;
            if needs_steps && ring.master.cycle().is_none() {
                axis.set_up_measuring().await?;
                if axis.drive.ask_for_encoder().await? {
                    record::map_step_counters(&[axis]);
                }
            }
        }
        Ok(())
    }

    pub async fn find(
        &self,
        ring: &Rc<Ring>,
        call: &RingCall,
        cycle: &Rc<Cycle>,
    ) -> Result<Signals> {
        let mut signals = Vec::<Signal>::new();
        for (name, meaning) in &self.0 {
            ring.master.bus().give_way().await;
            let found = match meaning {
                Meaning::Usual(axis, board) => {
                    usual(ring, call, cycle, axis, board.as_ref()).await?
                }
                Meaning::Axis(axis, field) => vec![of_axis(ring, call, cycle, axis, *field).await?],
                Meaning::Encoder(encoder) => vec![encoder.signal(ring, call, cycle).await?],
                Meaning::Channel => vec![io::signal(ring, cycle, name).await?],
                Meaning::Object => vec![object(ring, cycle, name).await?],
            };
            for mut signal in found {
                if !matches!(meaning, Meaning::Usual(..)) {
                    signal = signal.named(name);
                }
                signal.device.require_started()?;
                if signals.iter().all(|it| it.column.info.name != signal.column.info.name) {
                    signals.push(signal);
                }
            }
        }
        if signals.is_empty() || signals.len() > MOST_SIGNALS {
            let count = signals.len();
            return Err(Error::usage(format!("that is {count} signals, not 1 to {MOST_SIGNALS}")));
        }
        // Terminals can be recorded on a ring whose drives do not fit the machine file.
        Ok(Signals { signals, axes: ring.axes.all().await.unwrap_or_default() })
    }
}

async fn measuring(ring: &Ring, name: &AxisRef) -> Result<Rc<Axis>> {
    let axis = axis_named(ring, name).await?;
    axis.drive.device.require_started()?;
    axis.set_up_measuring().await.map(|()| axis)
}

async fn usual(
    ring: &Rc<Ring>,
    call: &RingCall,
    cycle: &Rc<Cycle>,
    name: &AxisRef,
    board: Option<&BoardEncoder>,
) -> Result<Vec<Signal>> {
    let (axis, mut signals) = (measuring(ring, name).await?, Vec::new());
    for field in AxisSignal::USUAL {
        signals.extend(match (field, board) {
            (AxisSignal::Encoder, Some(board)) => {
                Some(board.signal(ring, call, cycle).await?.named(axis.name() + ".encoder"))
            }
            // That is its position.
            (AxisSignal::Encoder, None) if !axis.drive.is_open_loop() => None,
            _ => field.find(&axis, cycle).await?,
        });
    }
    Ok(signals)
}

async fn of_axis(
    ring: &Ring,
    call: &RingCall,
    cycle: &Cycle,
    name: &AxisRef,
    field: AxisSignal,
) -> Result<Signal> {
    let axis = measuring(ring, name).await?;
    match (field.find(&axis, cycle).await?, field) {
        (Some(signal), _) => Ok(signal),
        (None, AxisSignal::Encoder) => Err(not_set_up(&axis)),
        (None, AxisSignal::FollowingError) => {
            let why = match axis.drive.has_encoder.get() {
                Some(true) => {
                    "it has no 0x60F4, and 0x6062 is not mapped; map that in the machine file"
                }
                _ => "its drive has no encoder",
            };
            call.warn(format!("the following error of {} stays empty: {why}", axis.drive));
            Ok(field.empty(&axis))
        }
        (None, _) => {
            let what = format!("does not tell its {}", field.name());
            Err(axis.drive.error(ErrorKind::Refused, what).hint(format!(
                "`{}` alone records what it has; any object is a signal too, as {}/0x6064",
                axis.name(),
                axis.drive.device.position
            )))
        }
    }
}

/// An object or its name, perhaps after a position and a slash.
async fn object(ring: &Ring, cycle: &Rc<Cycle>, typed: &str) -> Result<Signal> {
    let no_number = |data_type: DataType| {
        Error::usage(format!("`{}` is {data_type}, and a signal is a number", printable(typed)))
    };
    let is_number = |data_type: DataType| number_of(data_type, 0).is_some();
    let lookup = pdo::Lookup::of(ring, cycle).await?;
    if let Some(live) = lookup.mapped(typed)? {
        let (variable, data_type) = (live.variable, live.entry.data_type);
        if !is_number(data_type) {
            return Err(no_number(data_type));
        }
        let tap = Tap::cyclic(move |cycle, _| number_of(data_type, cycle.get(variable)));
        let device = &ring.master.devices()[live.position.index()];
        return Ok(Signal::new(device, live.entry.object, tap).of_type(data_type));
    }
    let (selector, name) = DeviceSelector::split(typed);
    let unknown = |error: Error| match error.kind {
        ErrorKind::Usage => {
            Error { message: format!("`{}` is no signal", printable(typed)), ..error.clone() }
                .detail(&error.message)
                .hint("signals are like x.position, 2/in0 or 4/0x6064")
        }
        _ => error,
    };
    let device = coe_device(ring, selector).await.map_err(unknown)?;
    let described = dictionary::resolve(&device, ring.family_of(&device), name).await;
    let described = described.map_err(unknown)?;
    let (id, bytes) = (described.object, device.upload(described.object).await?);
    let listed = described.data_type().filter(|it| it.decode(&bytes).is_some());
    let data_type = listed.unwrap_or_else(|| guess_type(&bytes));
    if !is_number(data_type) {
        return Err(no_number(data_type));
    }
    let own = device.clone();
    let tap = Tap::polled(async move || {
        let reply = own.upload(id).await?;
        Ok(number_of(data_type, reader::unsigned(&reply)).filter(|_| reply.len() == bytes.len()))
    });
    Ok(Signal::new(&device, id, tap).of_type(data_type))
}
