//! Encoders on boards and terminals as signals.

use std::rc::Rc;

use super::BoardEncoder;
use crate::{
    Result,
    call::RingCall,
    machine::scale::Scale,
    master::Cycle,
    ops::{DeviceSelector, mfc},
    record::{Signal, Tap},
    ring::Ring,
};

impl BoardEncoder {
    /// In the unit of its axis if it has one, and else in its own counts.
    pub async fn signal(
        &self,
        ring: &Rc<Ring>,
        call: &RingCall,
        cycle: &Rc<Cycle>,
    ) -> Result<Signal> {
        let (mut scale, mut zero) = (Scale::default(), 0);
        if let Some(number) = self.axis {
            let axis = ring.axes.select(&[number.into()]).await?.remove(0);
            axis.set_up_measuring().await?;
            (scale, zero) = (self.scale_on(&axis).0, self.zero_on(&axis));
        }
        let (own, ring, call) = (self.clone(), ring.clone(), call.clone());
        let sign = self.directed(1);
        let place = move |count: i64| scale.wrapped(sign * count - zero);
        if self.config.is_on_terminal() {
            let (device, counter) = self.counter(&ring, cycle)?;
            let object = counter.object;
            let tap = Tap::cyclic(move |cycle, _| Some(place(counter.count(cycle))));
            return Ok(Signal::new(&device, object, tap).in_counts(scale, 0));
        }
        let device = mfc::select(&ring, DeviceSelector::Position(self.position))?;
        let board = ring.boards.attach(&ring.master, device.clone(), cycle.clone()).await?;
        let signal = if self.config.is_absolute() {
            let read = async move || {
                let reply = own
                    .with_absolute_on(&board, &ring, &call, async |encoder| encoder.read().await)
                    .await?;
                own.absolute(&board.device, reply)
            };
            // The first reading loads the chip's firmware, and says what is wrong.
            for alarm in read().await?.1.alarms {
                device.warn(format_args!("has an encoder that reports: {alarm}"));
            }
            let ask = async move || Ok(Some(place(read().await?.0)));
            Signal::new(&device, "its absolute encoder", Tap::polled(ask))
        } else {
            let count = board.encoder_variable()?;
            let tap = Tap::cyclic(move |cycle, _| Some(place((cycle.get(count) as i32).into())));
            Signal::new(&device, "its ABN decoder", tap)
        };
        Ok(signal.in_counts(scale, 0))
    }
}
