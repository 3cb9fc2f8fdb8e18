//! Takes the ring thread's warnings to those whom they concern.
//!
//! | raised | goes to |
//! |---|---|
//! | in a request's work | that request |
//! | in a motion that has outlasted its request | the running or else the next request of that client |
//! | by the ring itself, such as a lost device | every running request, or else the next |
//!
//! Subscribers to the log get them all.

use std::{cell::RefCell, future::poll_fn, pin::pin, rc::Rc};

use super::{ClientId, RingCall, relay::Notice};
use crate::{Error, link::queue::Feed};

const MOST_UNTOLD: usize = 2000;

#[derive(Clone, Default)]
pub(crate) struct Warnings(Rc<RefCell<Audience>>);

#[derive(Default)]
struct Audience {
    /// The call whose work is being done at this moment.
    current: Option<RingCall>,
    running: Vec<RingCall>,
    /// What waits for the next request: of one client, or of any.
    untold: Vec<(Option<ClientId>, String)>,
    logs: Vec<Feed<String>>,
    last_logged: String,
}

impl Warnings {
    /// Does `work` with `call` as the one whom its warnings concern.
    pub async fn on_behalf_of<T>(&self, call: &RingCall, work: impl Future<Output = T>) -> T {
        let mut work = pin!(work);
        poll_fn(|context| {
            let outer = self.0.borrow_mut().current.replace(call.clone());
            let poll = work.as_mut().poll(context);
            self.0.borrow_mut().current = outer;
            poll
        })
        .await
    }

    /// The call whose work is being done, unless it is the ring's own.
    pub fn current(&self) -> Option<RingCall> {
        self.0.borrow().current.clone()
    }

    /// Does `work` with `call` counted as a running request, which first hears what has waited.
    pub async fn telling<T>(&self, call: &RingCall, work: impl Future<Output = T>) -> T {
        let waited = self.take_untold(call.client());
        waited.into_iter().filter(|it| call.is_news(it)).for_each(|it| call.warn(it));
        self.0.borrow_mut().running.push(call.clone());
        let outcome = work.await;
        self.0.borrow_mut().running.retain(|other| other != call);
        outcome
    }

    pub fn take_untold(&self, client: ClientId) -> Vec<String> {
        let untold = &mut self.0.borrow_mut().untold;
        untold.extract_if(.., |it| it.0.is_none_or(|own| own == client)).map(|it| it.1).collect()
    }

    /// What has waited so far is no news to any later request.
    pub fn forget_untold(&self) {
        self.0.borrow_mut().untold.clear();
    }

    pub fn subscribe(&self, log: Feed<String>) {
        self.0.borrow_mut().logs.push(log);
    }

    pub fn push(&self, warning: String) {
        let Audience { current, running, untold, logs, last_logged } = &mut *self.0.borrow_mut();
        if current.as_ref().is_some_and(|call| !call.is_news(&warning)) {
            return;
        }
        if current.is_some() || *last_logged != warning {
            logs.retain(Feed::is_read);
            logs.iter_mut().for_each(|log| log.put(warning.clone(), false));
            last_logged.clone_from(&warning);
        }
        if let Some(own) = current.as_ref().filter(|call| running.contains(call)) {
            return own.warn(warning);
        }
        let client = current.as_ref().map(RingCall::client);
        let mut concerned =
            running.iter().filter(|call| client.is_none_or(|it| it == call.client())).peekable();
        if concerned.peek().is_some() {
            concerned.filter(|call| call.is_news(&warning)).for_each(|call| call.warn(&warning));
        } else if untold.len() < MOST_UNTOLD && untold.iter().all(|old| old.1 != warning) {
            untold.push((client, warning));
        }
    }

    /// Says that work goes on without what `error` is about.
    pub fn leave_out(&self, error: &Error) {
        self.push(format!("{}, so it is left out", error.summary()));
    }

    /// A line for `-v`.
    pub fn info(&self, line: String) {
        self.trace(Notice::Info(line));
    }

    /// A line for `-vv`.
    pub fn debug(&self, line: String) {
        self.trace(Notice::Debug(line));
    }

    fn trace(&self, line: Notice) {
        let audience = self.0.borrow();
        if let Some(call) = audience.current.as_ref().or(audience.running.first()) {
            call.offer(line);
        }
    }
}
