//! Giving axes their zero from an absolute encoder on a board or a terminal.

use std::rc::Rc;

use super::source::BoardEncoder;
use crate::{
    Error, ErrorKind, Result,
    call::RingCall,
    motion::{Axis, AxisRef, with_followers},
    ops::{Call, DeviceSelector, Session},
    ring::Ring,
};

/// The encoders of the axes that have both an `encoder` and a `zero_offset`.
pub(crate) struct ZeroEncoders(Vec<BoardEncoder>);

impl ZeroEncoders {
    pub fn find(session: &Session, call: &Call) -> Result<Self> {
        let machine = session.machine()?;
        let axes =
            machine.axes.iter().filter(|(_, it)| it.encoder.is_some() && it.zero_offset.is_some());
        let names = Vec::from_iter(axes.map(|(&number, _)| AxisRef::Number(number)));
        let sources = BoardEncoder::find(session, call, &names, DeviceSelector::Any)?;
        Ok(Self(sources.into_iter().flatten().collect()))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Gives those of `axes` and their followers that have no zero their encoder's. One whose encoder
    /// fails stays without, with a warning. The ring must be in OP.
    pub async fn read(&self, ring: &Rc<Ring>, call: &RingCall, axes: &[Rc<Axis>]) {
        for source in &self.0 {
            let axis =
                with_followers(axes).into_iter().find(|it| Some(it.drive.number) == source.axis);
            if let Some(axis) = axis.filter(|axis| !axis.is_busy())
                && let Err(error) = take_zero(source, ring, call, &axis).await
            {
                call.warn(format!(
                    "{} gets no zero from its encoder: {}",
                    axis.drive, error.message
                ));
            }
        }
    }
}

async fn take_zero(
    source: &BoardEncoder,
    ring: &Rc<Ring>,
    call: &RingCall,
    axis: &Axis,
) -> Result<()> {
    axis.confirm_zero().await?;
    let Some(offset) = axis.config.zero_offset.filter(|_| !axis.is_homed()) else { return Ok(()) };
    let reading = source.read(ring, call).await?;
    let cycle = ring.master.cycle().filter(|_| source.config.is_on_terminal());
    let alarms = match (reading.absolute, cycle) {
        (Some(absolute), _) => absolute.alarms,
        (_, Some(cycle)) if source.counter(ring, &cycle)?.1.is_absolute => reading.faults,
        _ => return Err(Error::usage("it is not absolute")),
    };
    if !alarms.is_empty() {
        return Err(Error::new(ErrorKind::Fault, alarms.join(", ")));
    }
    let (of_encoder, ratio) = source.scale_on(axis);
    let lacks = |line| Error::usage(format!("it needs a line like {line} {}", axis.section()));
    let counts = reading.position as f64 - of_encoder.counts(offset).map_err(lacks)?;
    let position = counts * ratio.ok_or_else(|| lacks("counts_per_rev = 131072"))?;
    axis.take_position(position.round().clamp(-1e15, 1e15) as i64).await
}
