//! Running a request on the axes that it names.

use std::rc::Rc;

use crate::{
    Result,
    call::RingCall,
    motion::{Axis, AxisRef, with_followers},
    ops::{Call, Session, encoder::ZeroEncoders},
    ring::Ring,
};

impl Session {
    /// Runs `task` on the axes that `names` mean, or on all, without process data.
    pub(crate) fn on_axes<T: Send + 'static>(
        &self,
        call: &Call,
        names: Vec<AxisRef>,
        task: impl AsyncFnOnce(Rc<Ring>, RingCall, Vec<Rc<Axis>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let outcome = self.on_ring(call, |ring, call| async move {
            let axes = ring.axes.select(&names).await?;
            task(ring, call, axes).await
        });
        self.keep_zeros(call, false);
        outcome
    }

    /// As [`on_axes_in_op`](Self::on_axes_in_op), and fails if the start has left out one of the axes.
    pub(crate) fn on_started_axes<T: Send + 'static>(
        &self,
        call: &Call,
        names: Vec<AxisRef>,
        task: impl AsyncFnOnce(Rc<Ring>, RingCall, Vec<Rc<Axis>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let encoders = ZeroEncoders::find(self, call)?;
        self.on_axes_in_op(call, names, async move |ring, call, axes| {
            with_followers(&axes)
                .iter()
                .try_for_each(|axis| axis.drive.device.require_started())?;
            encoders.read(&ring, &call, &axes).await;
            task(ring, call, axes).await
        })
    }

    /// As [`on_axes`](Self::on_axes), with the ring in OP.
    pub(super) fn on_axes_in_op<T: Send + 'static>(
        &self,
        call: &Call,
        names: Vec<AxisRef>,
        task: impl AsyncFnOnce(Rc<Ring>, RingCall, Vec<Rc<Axis>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        // A wrong name is refused before the ring is started.
        self.on_axes(call, names.clone(), async |_, _, _| Ok(()))?;
        self.keep_zeros(call, true);
        let outcome = self.in_op(call, |ring, call| async move {
            let axes = ring.axes.select(&names).await?;
            task(ring, call, axes).await
        });
        self.keep_zeros(call, true);
        outcome
    }
}
