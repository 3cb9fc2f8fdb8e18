//! Running many jobs at once, so that their datagrams share frames.

use std::{cell::Cell, future::poll_fn, pin::pin, task::Poll};

use futures::future::LocalBoxFuture;

use super::Bus;
use crate::Result;

/// Runs all `jobs` together, and returns their outputs in order.
///
/// Unlike `futures`' own, its machinery is compiled once and not for every kind of job.
pub(crate) async fn join_all<T>(jobs: impl IntoIterator<Item = impl Future<Output = T>>) -> Vec<T> {
    let jobs: Vec<_> = jobs.into_iter().map(Box::pin).collect();
    let mut outputs = Vec::new();
    outputs.resize_with(jobs.len(), || None);
    let mut erased = Vec::<LocalBoxFuture<'_, ()>>::new();
    for (job, output) in jobs.into_iter().zip(&mut outputs) {
        erased.push(Box::pin(async move { *output = Some(job.await) }));
    }
    futures::future::join_all(erased).await;
    outputs.into_iter().flatten().collect()
}

/// Runs all `jobs` together and each to its end, so that none is left half done, then returns their
/// results or the first one's error.
pub(crate) async fn together<T>(
    jobs: impl IntoIterator<Item = impl Future<Output = Result<T>>>,
) -> Result<Vec<T>> {
    join_all(jobs).await.into_iter().collect()
}

impl Bus {
    /// As [`join_all`], but a running cycle has its turns in between, also while the jobs start or
    /// need no frame. So it is not for jobs whose outputs must go out in one cycle.
    pub async fn join_in_slices<T>(
        &self,
        jobs: impl IntoIterator<Item = impl Future<Output = T>>,
    ) -> Vec<T> {
        // One job goes on in every slice, however slow the host.
        let (mut sliced, is_first) = (Vec::new(), &Cell::new(true));
        for job in jobs {
            self.give_way().await;
            let mut job = Box::pin(job);
            sliced.push(poll_fn(move |context| {
                if !is_first.take() && self.is_slice_over() {
                    context.waker().wake_by_ref();
                    return Poll::Pending;
                }
                job.as_mut().poll(context)
            }));
        }
        let mut all = pin!(join_all(sliced));
        loop {
            self.give_way().await;
            is_first.set(true);
            match futures::poll!(&mut all) {
                Poll::Ready(outputs) => return outputs,
                Poll::Pending => futures::pending!(),
            }
        }
    }
}
