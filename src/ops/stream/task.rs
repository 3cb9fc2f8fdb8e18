//! Opening a stream, and its part on the ring thread.

use std::{
    cell::Cell,
    rc::Rc,
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, AtomicU64, Ordering::SeqCst},
    },
    time::Duration,
};

use futures::channel::oneshot;
use rtrb::Consumer;

use super::{Open, Stream, StreamAxis, StreamInfo, StreamMode, output::Output};
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    link::{
        Time,
        queue::{self, Feed},
    },
    master::Cycle,
    motion::{Axis, LoopAxes, LoopAxis, SetPoints},
    ops::{
        Call, Session, axis::Distance, control, encoder::ZeroEncoders, jobs::leave_op, pdo::Lookup,
        record::Names,
    },
    record::{Signal, Tap},
    ring::{CycleCounter, Ring},
    wire::text::printable,
};

/// How many numbers can wait: of set-points, and of rows.
const POINTS_LEN: usize = 1 << 17;
pub(super) const ROWS_LEN: usize = 1 << 19;
const USUAL_LEAD: Duration = Duration::from_millis(20);
const LONGEST_LEAD: Duration = Duration::from_secs(10);

/// What the program's threads and the ring thread both see.
pub(super) struct Shared {
    pub cycles: CycleCounter,
    pub outputs: Vec<Output>,
    /// The points that have been carried out.
    pub done: AtomicU64,
    pub is_finishing: AtomicBool,
    pub is_stopped: AtomicBool,
    pub outcome: OnceLock<Result<()>>,
}

/// Lets no thread wait for a task that is gone, however it went.
struct EndsOnDrop(Arc<Shared>);

impl Drop for EndsOnDrop {
    fn drop(&mut self) {
        let _ = self.0.outcome.set(Err(Error::new(ErrorKind::NoRing, "the ring has been closed")));
        self.0.cycles.set(CycleCounter::END);
    }
}

/// What is done in each cycle.
struct Exchange {
    shared: Arc<Shared>,
    cycle: Rc<Cycle>,
    mode: StreamMode,
    /// Each axis's counts in one unit.
    sizes: Vec<f64>,
    inputs: Vec<Signal>,
    rows: Feed<f64>,
    row: Vec<f64>,
    start: Option<Time>,
}

impl Exchange {
    fn step(&mut self, set_points: &mut SetPoints, states: &mut [LoopAxis]) -> Result<bool> {
        let Self { shared, cycle, sizes, row, .. } = self;
        if shared.is_stopped.load(SeqCst) {
            return Err(Error::interrupted());
        }
        let goes_on = set_points.step(states, shared.is_finishing.load(SeqCst))?;
        shared.outputs.iter().for_each(|output| output.deliver(cycle));
        let at = cycle.latest().at;
        row.clear();
        row.push((at - *self.start.get_or_insert(at)).as_secs_f64());
        row.extend(states.iter().zip(&*sizes).map(|(state, size)| state.position as f64 / size));
        let in_unit =
            |(sent, size)| if self.mode == StreamMode::Torque { sent } else { sent / size };
        row.extend(set_points.sent().zip(sizes.iter().copied()).map(in_unit));
        row.extend(self.inputs.iter().map(|Signal { column, tap, device, .. }| match tap {
            Tap::Cyclic(take) if !(device.esc.is_optional && cycle.is_out(device.slot)) => {
                take(cycle, at.0).map_or(f64::NAN, |raw| column.unrounded(raw))
            }
            _ => f64::NAN,
        }));
        self.rows.put_all(row, false);
        shared.done.store(set_points.done, SeqCst);
        shared.cycles.set(shared.cycles.get() + 1);
        Ok(goes_on)
    }
}

impl Open {
    fn check(&self) -> Result<()> {
        let (units, axes) = (self.units.len(), self.axes.len());
        if units > 1 && units != axes {
            Err(Error::usage(format!("{axes} axes need one unit, or {axes}, but not {units}")))
        } else if self.lead.is_some_and(|lead| lead > LONGEST_LEAD) {
            Err(Error::usage("a stream's `lead` may be 10 s at most"))
        } else {
            Ok(())
        }
    }

    async fn sizes(&self, axes: &[Rc<Axis>]) -> Result<Vec<f64>> {
        let mut sizes = Vec::new();
        for (index, axis) in axes.iter().enumerate() {
            axis.drive.device.require_started()?;
            let unit = self.units.get(index).or(self.units.first()).map(|unit| unit.trim());
            let Some(unit) = unit.filter(|unit| *unit != "counts") else {
                sizes.push(1.0);
                continue;
            };
            let is_word = unit.starts_with(|c: char| c.is_alphabetic() || c == '°');
            let one = format!("1 {unit}").parse::<Distance>().ok().filter(|_| is_word);
            let one = one.ok_or_else(|| {
                Error::usage(format!("`{}` is no unit of position", printable(unit)))
                    .hint("give one such as mm, deg, rev or counts")
            })?;
            axis.set_up_measuring().await?;
            sizes.push(axis.exact(one)?);
        }
        Ok(sizes)
    }
}

async fn mapped_inputs(
    names: Option<Names>,
    ring: &Rc<Ring>,
    call: &RingCall,
    cycle: &Rc<Cycle>,
) -> Result<Vec<Signal>> {
    let Some(names) = names else { return Ok(Vec::new()) };
    let signals = names.find(ring, call, cycle).await?.signals;
    match signals.iter().map(|signal| &signal.column.info).find(|info| info.polled) {
        Some(info) => Err(Error::usage(format!(
            "`{}` is not in the process data, so a stream cannot read it",
            printable(&info.name)
        ))
        .detail(format_args!("it is {}", info.source))
        .hint("map it in the machine file, or record it")),
        None => Ok(signals),
    }
}

/// What the job that opens a stream is given.
struct Opening {
    request: Open,
    inputs: Option<Names>,
    encoders: ZeroEncoders,
    points: Consumer<f64>,
    rows: Feed<f64>,
}

/// What it answers: the states are those of the first cycle.
pub(super) type Started = (Arc<Shared>, StreamInfo, Vec<LoopAxis>);

impl Opening {
    async fn start(self, ring: Rc<Ring>, call: RingCall) -> Result<Started> {
        let Self { request, inputs, encoders, points, rows } = self;
        let (cycle, mode, dynamics) = (ring.master.start().await?, request.mode, request.dynamics);
        let axes = control::select(&ring, &call, &request.axes, &encoders).await?;
        let sizes = request.sizes(&axes).await?;
        let inputs = mapped_inputs(inputs, &ring, &call, &cycle).await?;
        let lookup = Lookup::of(&ring, &cycle).await?;
        let output = |name: &String| Output::of(lookup.plain_output(name, request.force)?);
        let shared = Arc::new(Shared {
            cycles: CycleCounter::new(ring.waiters.clone())?,
            outputs: request.outputs.iter().map(output).collect::<Result<_>>()?,
            done: 0.into(),
            is_finishing: false.into(),
            is_stopped: false.into(),
            outcome: OnceLock::new(),
        });
        let of_axes = |what| axes.iter().map(move |axis| format!("{}.{what}", axis.name()));
        let columns =
            ["time".into()].into_iter().chain(of_axes("actual")).chain(of_axes("set_point"));
        let columns =
            Vec::from_iter(columns.chain(inputs.iter().map(|it| it.column.info.name.clone())));
        let mut exchange = Exchange {
            shared: shared.clone(),
            cycle: cycle.clone(),
            mode,
            sizes: sizes.clone(),
            inputs,
            rows,
            row: Vec::with_capacity(columns.len()),
            start: None,
        };
        let (began, first_states) = oneshot::channel();
        // Whichever comes first answers: the first cycle, or the task's end.
        let began = Rc::new(Cell::new(Some(began)));
        let (own_axes, answer) = (axes.clone(), began.clone());
        let times = [cycle.period(), request.lead.unwrap_or(USUAL_LEAD)];
        let (mut points, mut set_points) = (Some(points), None);
        let step = move |states: &mut [LoopAxis]| {
            if let Some(points) = points.take() {
                set_points =
                    Some(SetPoints::new((&own_axes, states), (mode, &dynamics), points, times)?);
                answer.take().map(|began| began.send(states.to_vec()));
            }
            set_points.as_mut().map_or(Ok(false), |it| exchange.step(it, states))
        };
        let (own_ring, own_axes, end) = (ring.clone(), axes.clone(), EndsOnDrop(shared.clone()));
        ring.op_users.lease();
        ring.master.spawn(async move {
            let (ring, by_torque) = (own_ring, mode == StreamMode::Torque);
            let axes = LoopAxes { axes: &own_axes, dynamics, by_torque };
            let outputs = Vec::from_iter(end.0.outputs.iter().map(|output| output.variable));
            let work = async {
                ring.op_users.end_lease();
                control::run(&ring, &call, &cycle, axes, outputs, step).await
            };
            let whole = ring.op_users.during(work, leave_op(&ring));
            let _ = end.0.outcome.set(ring.master.warnings.on_behalf_of(&call, whole).await);
            drop((end, began));
        });
        let Ok(states) = first_states.await else {
            return Err(shared
                .outcome
                .get()
                .cloned()
                .and_then(Result::err)
                .unwrap_or(Error::interrupted()));
        };
        let described = axes.iter().zip(sizes).zip(&states).map(|((axis, size), state)| {
            let start = if mode == StreamMode::Torque { state.position } else { state.target };
            let (axis, name) = (axis.drive.number, axis.name());
            StreamAxis { axis, name, counts_per_unit: size, start: start as f64 / size }
        });
        let (cycle_ns, axes) = (times[0].as_nanos() as u64, described.collect());
        Ok((shared, StreamInfo { cycle_ns, axes, columns, outputs: request.outputs }, states))
    }
}

impl Session {
    /// Takes the ring to OP and opens a stream. Cancelling `call`, now or later, is a quick stop.
    pub fn stream(&self, request: Open, call: &Call) -> Result<Stream> {
        request.check()?;
        let named = Some(&request.inputs).filter(|names| !names.is_empty());
        let inputs = named.map(|names| self.signal_names(names, call)).transpose()?;
        if let Some(names) = inputs.clone() {
            self.on_ring(call, |ring, _| async move { names.prepare(&ring).await })?;
        }
        let (encoders, mode) = (ZeroEncoders::find(self, call)?, request.mode);
        // Touching this much memory would cost the ring thread cycles.
        let ((producer, points), (rows, reader)) =
            (queue::prefaulted(POINTS_LEN), queue::feed(ROWS_LEN)?);
        // From here on, no wait allocates.
        call.cancel_token().descriptor()?;
        self.keep_zeros(call, !request.axes.is_empty());
        let opening = Opening { request, inputs, encoders, points, rows };
        let (own, events) = call.with_own_events();
        let started = self.in_op(&own, |ring, call| opening.start(ring, call));
        events.warnings().for_each(|warning| call.warn(warning));
        Ok(Stream::new(started?, mode, (producer, reader), call.cancel_token().clone(), events))
    }
}
