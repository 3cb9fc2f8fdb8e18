//! Who needs the ring in OP.

use std::cell::Cell;

use futures::lock::Mutex;

use crate::Result;

#[derive(Default)]
pub(crate) struct OpUsers {
    requests: Cell<usize>,
    /// OP is kept between requests too.
    pub is_held: Cell<bool>,
    /// Held while OP is being left. Whoever comes meanwhile starts afresh after that.
    leaving: Mutex<()>,
}

impl OpUsers {
    pub fn any(&self) -> bool {
        self.is_held.get() || self.any_request()
    }

    pub fn any_request(&self) -> bool {
        self.requests.get() > 0
    }

    /// Counts one more, who need not have a job running. Both this and its
    /// [end](Self::end_lease) must be work of [`during`](Self::during).
    pub fn lease(&self) {
        self.requests.update(|count| count + 1);
    }

    pub fn end_lease(&self) {
        self.requests.update(|count| count - 1);
    }

    /// Does `work` as one of them, and then, if it was the last, `leave`.
    pub async fn during(
        &self,
        work: impl Future<Output = Result<()>>,
        leave: impl Future<Output = Result<()>>,
    ) -> Result<()> {
        drop(self.leaving.lock().await);
        self.requests.update(|count| count + 1);
        let outcome = work.await;
        let _leaving = self.leaving.lock().await;
        self.requests.update(|count| count - 1);
        outcome.and(if self.any() { Ok(()) } else { leave.await })
    }
}
