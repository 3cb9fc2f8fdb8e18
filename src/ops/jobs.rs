//! Running a request's work on the ring thread, with the ring scanned or in OP.

use std::{
    rc::Rc,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::SeqCst},
    },
};

use super::{Call, Session};
use crate::{
    Error, Result,
    call::RingCall,
    master::Cycle,
    ring::{self, Ring},
};

impl Session {
    /// Runs `task` on the ring thread, once the ring is scanned, and passes on all warnings.
    pub(crate) fn on_ring<T: Send + 'static, F: Future<Output = Result<T>> + 'static>(
        &self,
        call: &Call,
        task: impl FnOnce(Rc<Ring>, RingCall) -> F + Send + 'static,
    ) -> Result<T> {
        ring::erase(task, |task| self.run_scanned(call, task))
    }

    fn run_scanned(&self, call: &Call, task: ring::Task) -> Result<()> {
        let scope = call.scope.clone();
        let scanned: ring::Task = Box::new(|ring, call| {
            Box::pin(async move {
                let ring = ring.within(scope.as_ref());
                let work = async {
                    ring.scan().await?;
                    call.check()?;
                    task(ring.clone(), call.clone()).await
                };
                ring.master.warnings.telling(&call, work).await
            })
        });
        let outcome = self.ring()?.run_task(call, scanned);
        self.tell_of_library(call).and(outcome)
    }

    /// As [`on_ring`](Self::on_ring), with the ring in OP. The last to need OP leaves it.
    pub(crate) fn in_op<T: Send + 'static, F: Future<Output = Result<T>> + 'static>(
        &self,
        call: &Call,
        task: impl FnOnce(Rc<Ring>, RingCall) -> F + Send + 'static,
    ) -> Result<T> {
        ring::erase(task, |task| self.run_in_op(call, false, task))
    }

    /// As [`in_op`](Self::in_op), for a task that only reads inputs. It also runs on what lies
    /// before a break, and then leaves the fault latched.
    pub(crate) fn with_inputs<T: Send + 'static, F: Future<Output = Result<T>> + 'static>(
        &self,
        call: &Call,
        task: impl FnOnce(Rc<Ring>, Rc<Cycle>) -> F + Send + 'static,
    ) -> Result<T> {
        let job = move |ring: Rc<Ring>, _| async move {
            let cycle = ring.master.cycle().ok_or_else(Error::interrupted)?;
            task(ring, cycle).await
        };
        ring::erase(job, |task| self.run_in_op(call, true, task))
    }

    fn run_in_op(&self, call: &Call, only_reads: bool, task: ring::Task) -> Result<()> {
        let is_held = self.is_held();
        self.on_ring(call, move |ring, call| async move {
            let work = async {
                if only_reads {
                    ring.start_to_read().await?;
                } else {
                    ring.prepare().await?;
                    ring.master.start().await?;
                }
                ring.op_users.is_held.update(|was| was || is_held);
                call.check()?;
                task(ring.clone(), call).await
            };
            ring.op_users.during(work, leave_op(&ring)).await
        })
    }

    /// Keeps the ring in OP while this thread does `work`. For `only_reads`, see
    /// [`with_inputs`](Self::with_inputs).
    pub(crate) fn while_in_op<T>(
        &self,
        call: &Call,
        only_reads: bool,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let is_leased = Arc::new(AtomicBool::new(false));
        let told = is_leased.clone();
        let lease = move |ring: Rc<Ring>, _| async move {
            ring.op_users.lease();
            told.store(true, SeqCst);
            Ok(())
        };
        let outcome = ring::erase(lease, |task| self.run_in_op(call, only_reads, task));
        let outcome = outcome.and_then(|()| work());
        if !is_leased.load(SeqCst) {
            return outcome;
        }
        let left = self.ring()?.run(|ring| async move {
            let end = async {
                ring.op_users.end_lease();
                Ok(())
            };
            ring.op_users.during(end, leave_op(&ring)).await
        });
        outcome.and_then(|value| left.map(|()| value))
    }
}

pub(super) async fn leave_op(ring: &Ring) -> Result<()> {
    ring.axes.stop_all().await.and(ring.master.stop().await)
}
