//! A program's own control loop, called once in every cycle.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use ecatctl::ops::{Call, Session, Target, control::{Control, Cycle}};
//!
//! let session = Session::open(Target::Sim("mixed".into()))?;
//! let presses = session.control(Control::default(), &Call::default(), |entries| {
//!     let (button, lamp) = (entries.input("1/Input 1")?, entries.output("2/Output 1")?);
//!     let mut presses = 0;
//!     Ok(move |cycle: &mut Cycle| {
//!         let is_pressed: bool = cycle.get(button);
//!         cycle.set(lamp, is_pressed);
//!         presses += u32::from(is_pressed);
//!         if cycle.count() < 9 { ControlFlow::Continue(()) } else { ControlFlow::Break(presses) }
//!     })
//! })?;
//! assert_eq!(presses, 10);
//! # Ok::<(), ecatctl::Error>(())
//! ```

use std::{
    cell::{Cell, RefCell},
    marker::PhantomData,
    ops::ControlFlow,
    panic::{AssertUnwindSafe, catch_unwind},
    rc::Rc,
    time::Duration,
};

use super::{
    Call, Session,
    axis::{AxisRef, Dynamics},
    encoder::ZeroEncoders,
    pdo::Lookup,
};
use crate::{
    DataType, Error, ErrorKind, Result,
    call::RingCall,
    master::{self, Variable},
    motion::{self, Axis, LoopAxes, LoopAxis},
    ring::Ring,
    wire::reader,
};

/// Which axes a loop moves.
#[derive(Debug, Clone, Default)]
pub struct Control {
    /// They are enabled in csp before the first call, and follow [`Cycle::targets`].
    pub axes: Vec<AxisRef>,
    /// The speed that their targets must keep to, and the ramp of their quick stop.
    pub dynamics: Dynamics,
}

/// A type that an entry can be read or written as: `bool`, an integer, `f32` or `f64`.
pub trait Scalar: Copy + sealed::Raw {}

mod sealed {
    #[expect(unnameable_types, reason = "so that no other crate can implement `Scalar`")]
    pub trait Raw {
        const TYPE: crate::DataType;
        fn from_raw(raw: u64, bits: usize) -> Self;
        fn to_raw(self) -> u64;
    }
}

macro_rules! scalars {
    ($($type:ty: $data_type:expr, $from:expr, $to:expr;)*) => {$(
        impl Scalar for $type {}

        impl sealed::Raw for $type {
            const TYPE: DataType = $data_type;

            fn from_raw(raw: u64, bits: usize) -> Self {
                $from(raw, bits)
            }

            fn to_raw(self) -> u64 {
                $to(self)
            }
        }
    )*};
}

scalars! {
    bool: DataType::Bool, |raw, _| raw != 0, u64::from;
    u8: DataType::Uint(8), |raw, _| raw as u8, u64::from;
    u16: DataType::Uint(16), |raw, _| raw as u16, u64::from;
    u32: DataType::Uint(32), |raw, _| raw as u32, u64::from;
    u64: DataType::Uint(64), |raw, _| raw, u64::from;
    i8: DataType::Int(8), |raw, bits| reader::sign_extend(raw, bits) as i8, |value| value as u64;
    i16: DataType::Int(16), |raw, bits| reader::sign_extend(raw, bits) as i16, |value| value as u64;
    i32: DataType::Int(32), |raw, bits| reader::sign_extend(raw, bits) as i32, |value| value as u64;
    i64: DataType::Int(64), reader::sign_extend, |value| value as u64;
    f32: DataType::Float, |raw, _| f32::from_bits(raw as u32), |value: f32| value.to_bits().into();
    f64: DataType::Double, |raw, _| f64::from_bits(raw), f64::to_bits;
}

/// An entry to [get](Cycle::get). It cannot leave the loop that it was looked up for.
#[derive(Debug, Clone, Copy)]
pub struct Input<T>(Variable, PhantomData<*const T>);

/// An entry to [set](Cycle::set). It cannot leave the loop that it was looked up for.
#[derive(Debug, Clone, Copy)]
pub struct Output<T>(Variable, PhantomData<*const T>);

/// Looks entries up before the loop starts, by the names that `ecatctl pdo read` takes.
pub struct Entries {
    lookup: Lookup,
    outputs: RefCell<Vec<Variable>>,
}

impl Entries {
    /// The one entry that `name` means, such as `0/0x6041` or `Channel 1: Input`.
    pub fn input<T: Scalar>(&self, name: &str) -> Result<Input<T>> {
        Ok(Input(self.find::<T>(name, false)?, PhantomData))
    }

    /// The one output that `name` means. It gets its earlier value back when the loop ends.
    pub fn output<T: Scalar>(&self, name: &str) -> Result<Output<T>> {
        let variable = self.find::<T>(name, true)?;
        self.outputs.borrow_mut().push(variable);
        Ok(Output(variable, PhantomData))
    }

    fn find<T: Scalar>(&self, name: &str, is_output: bool) -> Result<Variable> {
        let (variable, declared, label) = self.lookup.one(name, is_output)?;
        let is_float = |data_type| matches!(data_type, DataType::Float | DataType::Double);
        // The narrowest type that holds the entry, whatever its sign.
        let width = if variable.bits == 1 { 1 } else { variable.bits.next_power_of_two().max(8) };
        if T::TYPE.bits() == Some(width) && is_float(T::TYPE) == is_float(declared) {
            Ok(variable)
        } else {
            Err(Error::usage(format!("{label} is {declared}, not {}", T::TYPE)))
        }
    }
}

/// One cycle: the inputs that it brought, and the outputs for the next.
pub struct Cycle<'a> {
    /// The measured position of each of [`Control::axes`]; without an encoder, its step counter.
    /// These are the low 32 bits of [`position`](Self::position), and wrap.
    pub positions: &'a [i32],
    /// The target of each of them. At first that is where it stands. These wrap too.
    pub targets: &'a mut [i32],
    axes: &'a mut [LoopAxis],
    image: &'a master::Cycle,
    count: u64,
}

impl Cycle<'_> {
    /// The measured position of the axis with this index in [`Control::axes`]. On a modulo axis it
    /// counts on from turn to turn.
    pub fn position(&self, axis: usize) -> i64 {
        self.axes[axis].position
    }

    /// Its target, in 64 bits.
    pub fn target(&self, axis: usize) -> i64 {
        let last = self.axes[axis].target;
        last.saturating_add(self.targets[axis].wrapping_sub(last as i32).into())
    }

    /// Sets its target.
    pub fn set_target(&mut self, axis: usize, target: i64) {
        (self.axes[axis].target, self.targets[axis]) = (target, target as i32);
    }

    /// Its counts in one of the machine file's unit, if that gives it a scale.
    pub fn counts_per_unit(&self, axis: usize) -> Option<f64> {
        self.axes[axis].counts_per_unit
    }

    /// In a loop of [`Session::control_torque`], sets its torque, in percent of the rated one.
    pub fn set_torque(&mut self, axis: usize, percent: f64) {
        self.axes[axis].torque = percent;
    }

    /// An input's value.
    pub fn get<T: Scalar>(&self, input: Input<T>) -> T {
        T::from_raw(self.image.get(input.0), input.0.bits)
    }

    /// Whether the input's device is in OP. While an optional one is not, its inputs are zero and its
    /// outputs have no effect.
    pub fn is_present<T: Scalar>(&self, input: Input<T>) -> bool {
        self.image.is_present(input.0)
    }

    /// Sets an output.
    pub fn set<T: Scalar>(&mut self, output: Output<T>, value: T) {
        self.image.set(output.0, value.to_raw());
    }

    /// How often the loop was called before. A cycle that is lost or late is no call.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The cycle time.
    pub fn period(&self) -> Duration {
        self.image.period()
    }

    /// [`count`](Self::count) periods, in seconds: a time that never leaps.
    pub fn time(&self) -> f64 {
        self.count as f64 * self.period().as_secs_f64()
    }
}

/// The ring thread must outlive a panic, to stop the axes.
fn contained<T>(work: impl FnOnce() -> T) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work))
        .map_err(|_| Error::new(ErrorKind::Fault, "the control loop panicked"))
}

impl Session {
    /// Takes the ring to OP and runs a loop until it breaks, and returns what it breaks with.
    ///
    /// `set_up` looks its entries up and returns the loop's body. That is called on the ring
    /// thread after each cycle with fresh inputs, and must return well within a period: it should
    /// not block, print or allocate.
    ///
    /// A fault, a panic, cancelling `call`, a target beyond an axis's speed or soft limits, or a
    /// break while an axis still moves is a quick stop of all its axes, and an error.
    pub fn control<T, F>(
        &self,
        control: Control,
        call: &Call,
        set_up: impl FnOnce(&Entries) -> Result<F> + Send + 'static,
    ) -> Result<T>
    where
        T: Send + 'static,
        F: FnMut(&mut Cycle<'_>) -> ControlFlow<T> + 'static,
    {
        self.run_loop(control, false, call, set_up)
    }

    /// As [`control`](Self::control), with the axes in cst. They follow [`Cycle::set_torque`] under
    /// the guards of [`ApplyTorque`](super::axis::ApplyTorque), so the speed must be given. When the
    /// loop breaks they are braked.
    pub fn control_torque<T, F>(
        &self,
        control: Control,
        call: &Call,
        set_up: impl FnOnce(&Entries) -> Result<F> + Send + 'static,
    ) -> Result<T>
    where
        T: Send + 'static,
        F: FnMut(&mut Cycle<'_>) -> ControlFlow<T> + 'static,
    {
        self.run_loop(control, true, call, set_up)
    }

    fn run_loop<T: Send + 'static, F: FnMut(&mut Cycle<'_>) -> ControlFlow<T> + 'static>(
        &self,
        control: Control,
        by_torque: bool,
        call: &Call,
        set_up: impl FnOnce(&Entries) -> Result<F> + Send + 'static,
    ) -> Result<T> {
        let encoders = ZeroEncoders::find(self, call)?;
        self.keep_zeros(call, !control.axes.is_empty());
        let outcome = self.in_op(call, move |ring, call| async move {
            let image = ring.master.start().await?;
            let entries =
                Entries { lookup: Lookup::of(&ring, &image).await?, outputs: RefCell::default() };
            let mut body = contained(|| set_up(&entries))??;
            let result = Rc::new(Cell::new(None));
            let step = {
                let (image, result, mut count) = (image.clone(), result.clone(), 0);
                let [mut positions, mut targets] = [0; 2].map(|_| vec![0; control.axes.len()]);
                move |axes: &mut [LoopAxis]| {
                    for (index, axis) in axes.iter().enumerate() {
                        (positions[index], targets[index]) =
                            (axis.position as i32, axis.target as i32);
                    }
                    let mut cycle = Cycle {
                        positions: &positions,
                        targets: &mut targets,
                        axes,
                        image: &image,
                        count,
                    };
                    count += 1;
                    let flow = contained(|| {
                        let flow = body(&mut cycle);
                        (0..cycle.axes.len())
                            .for_each(|index| cycle.axes[index].target = cycle.target(index));
                        flow
                    })?;
                    Ok(flow.map_break(|value| result.set(Some(value))).is_continue())
                }
            };
            let axes = select(&ring, &call, &control.axes, &encoders).await?;
            let axes = LoopAxes { axes: &axes, dynamics: control.dynamics, by_torque };
            let outcome = run(&ring, &call, &image, axes, entries.outputs.take(), step).await;
            outcome.and_then(|()| result.take().ok_or_else(Error::interrupted))
        });
        self.keep_zeros(call, false);
        outcome
    }
}

/// The axes that `names` mean, with the zeros that their encoders give. No names mean no axes.
pub(super) async fn select(
    ring: &Rc<Ring>,
    call: &RingCall,
    names: &[AxisRef],
    encoders: &ZeroEncoders,
) -> Result<Vec<Rc<Axis>>> {
    if names.is_empty() {
        return Ok(Vec::new());
    }
    let axes = ring.axes.select(names).await?;
    encoders.read(ring, call, &axes).await;
    Ok(axes)
}

/// Calls `step` in each cycle for as long as it says, and then gives `outputs` their values back.
pub(super) async fn run(
    ring: &Ring,
    call: &RingCall,
    image: &master::Cycle,
    axes: LoopAxes<'_>,
    outputs: Vec<Variable>,
    mut step: impl FnMut(&mut [LoopAxis]) -> Result<bool> + 'static,
) -> Result<()> {
    let before = Vec::from_iter(outputs.into_iter().map(|at| (at, image.get(at))));
    let outcome = async {
        if !axes.axes.is_empty() {
            return motion::follow(&ring.master, call, axes, step).await;
        }
        image.next().await?;
        while step(&mut [])? {
            image.next().await?;
            call.check()?;
        }
        // What the last call has set goes out too.
        image.next().await.map(drop)
    };
    let outcome = outcome.await;
    // After a fault the outputs have their safe values, and must keep them.
    if !image.has_fault() {
        before.into_iter().for_each(|(at, value)| image.set(at, value));
    }
    outcome
}
