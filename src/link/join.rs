//! Running many jobs at once, so that their datagrams share frames.

use futures::future::LocalBoxFuture;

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
