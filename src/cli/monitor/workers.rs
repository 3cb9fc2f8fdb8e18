//! The threads that talk to the ring.

use std::{
    sync::{
        Mutex,
        mpsc::{Receiver, Sender},
    },
    thread,
    time::{Duration, Instant},
};

use super::{
    model::News,
    pendant::{Action, LastOrder},
};
use crate::{
    cli::context::Caller,
    ops::{
        Call, CancelToken, Event, Events,
        axis::{AxisRef, Stop},
        encoder,
        monitor::Look,
    },
};

const INTERVAL: Duration = Duration::from_millis(100);

/// Sends what the ring shows, until `quit`. A send fails only once the screen has gone.
pub(super) fn poll(caller: &Caller, wanted: &Mutex<Look>, quit: &CancelToken, news: &Sender<News>) {
    let (call, events) = Call::new(quit.clone());
    // The encoders that belong to no axis; `None` until they have been looked for.
    let mut others: Option<Vec<AxisRef>> = None;
    while !quit.is_cancelled() {
        let started = Instant::now();
        let look = wanted.lock().map(|look| look.clone()).unwrap_or_default();
        let snapshot = match caller.run(look, &call) {
            Ok(snapshot) => snapshot,
            Err(error) => return drop(news.send(News::Ended(error))),
        };
        // Reading them takes process data, and would start the ring or clear its fault.
        let is_running = snapshot.cycle.is_some() && !snapshot.has_fault;
        let _ = news.send(News::Snapshot(Box::new(snapshot)));
        if is_running && others.as_ref().is_none_or(|others| !others.is_empty()) {
            let read = encoder::Read {
                encoders: others.clone().unwrap_or_default(),
                ..Default::default()
            };
            match caller.run(read, &call) {
                Ok(mut readings) => {
                    readings.encoders.retain(|reading| reading.axis.is_none());
                    others = Some(readings.encoders.iter().map(|it| (&*it.name).into()).collect());
                    let _ = news.send(News::Encoders(readings));
                }
                Err(_) if others.is_none() => others = Some(Vec::new()),
                Err(error) => drop(news.send(News::EncodersFailed(error))),
            }
        }
        pass_on_warnings(&events, news);
        thread::sleep(INTERVAL.saturating_sub(started.elapsed()));
    }
}

/// Stops all axes once for each of `requests`, also for one that came just before the end.
pub(super) fn stop(caller: &Caller, requests: &Receiver<()>, news: &Sender<News>) {
    // With a receiver for its events, or they would be logged over the screen.
    let (call, _events) = Call::new(CancelToken::default());
    for () in requests {
        let _ = news.send(News::Note("stopping all axes".into()));
        let _ = news.send(match caller.run(Stop::default(), &call) {
            Ok(_) => News::Note("all axes stand and are disabled".into()),
            Err(error) => News::failure(&error),
        });
    }
}

/// An action, its axis, and what the stop key cancels.
pub(super) type Order = (usize, Action, CancelToken);

/// Carries out the orders of the keys, one at a time.
pub(super) fn obey(caller: &Caller, orders: &Receiver<Order>, news: &Sender<News>) {
    let mut last = LastOrder::default();
    for (axis, action, cancel) in orders {
        let (call, events) = Call::new(cancel);
        let outcome = last.obey(axis, action, caller, &call);
        pass_on_warnings(&events, news);
        if let Err(error) = outcome {
            let _ = news.send(News::failure(&error));
        }
    }
}

fn pass_on_warnings(events: &Events, news: &Sender<News>) {
    for event in events.drain() {
        if let Event::Warning { message } = event {
            let _ = news.send(News::Warning(message));
        }
    }
}
