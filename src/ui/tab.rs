//! One tab's requests. Each runs on a thread of its own, so none waits for another.

use std::{
    collections::HashMap,
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
        mpsc,
    },
    time::Instant,
};

use serde::Deserialize;
use serde_json::Value as Json;
use tokio::{sync::mpsc::Sender, task::JoinHandle};

use super::{
    Shared,
    control::TabId,
    folder, jog,
    messages::{FromPage, RequestId, ToPage},
    rights::{FAULTS, FILES, Right},
};
use crate::{
    Error, ErrorKind, Result,
    connection::Connection,
    ops::{Call, CancelToken, Operation, axis::Jog, from_json, to_json},
};

const MOST_RUNNING: usize = 24;
/// A command is not carried out if the page had seen nothing newer than this, in milliseconds: it
/// was given on old values, or was held up on its way.
const OLDEST_BEAT: u64 = 2000;

struct Running {
    right: Right,
    token: CancelToken,
    /// To a jog, while its button is held.
    holds: Option<mpsc::Sender<Instant>>,
    thread: JoinHandle<()>,
}

/// Dropping it gives up its control, and ends its motions and subscriptions.
pub(super) struct Tab {
    pub id: TabId,
    shared: Arc<Shared>,
    ring: Arc<Connection>,
    to_page: Sender<ToPage>,
    running: HashMap<RequestId, Running>,
}

impl Shared {
    pub fn beat(&self) -> u64 {
        self.began.elapsed().as_millis() as u64
    }

    fn offer_files(&self, request: Json) -> Result<Json> {
        #[derive(Deserialize)]
        struct Files {
            endings: Vec<String>,
        }
        let Files { endings } = from_json(FILES, request)?;
        to_json(FILES, self.folder.offer(&endings, self.subject.server.interface.is_none()))
    }

    fn list_faults(&self) -> Result<Json> {
        let search = |folder: &Path| folder::search(folder, &["z.csv".into()]);
        to_json(FAULTS, self.subject.server.faults.as_deref().map(search).unwrap_or_default())
    }
}

impl Tab {
    pub fn new(shared: Arc<Shared>, ring: Connection, to_page: Sender<ToPage>) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let id = TabId(NEXT.fetch_add(1, Ordering::Relaxed));
        Self { id, shared, ring: ring.into(), to_page, running: HashMap::new() }
    }

    /// It never waits, so a stop behind it is not held up.
    pub fn take(&mut self, message: FromPage) {
        self.running.retain(|_, running| !running.thread.is_finished());
        match message {
            FromPage::Request { id, op, request, beat } => {
                match self.admit(id, &op, &request, beat) {
                    Ok(right) => self.start(id, right, op, request),
                    // A page that reads nothing needs no answer.
                    Err(error) => drop(self.to_page.try_send(ToPage::Error { id, error })),
                }
            }
            FromPage::Cancel { id } => {
                if let Some(running) = self.running.get(&id) {
                    running.token.cancel();
                }
            }
            FromPage::Hold { id } => {
                if let Some(holds) = self.running.get(&id).and_then(|it| it.holds.as_ref()) {
                    let _ = holds.send(Instant::now());
                }
            }
            FromPage::LetGo { id } => {
                if let Some(running) = self.running.get_mut(&id) {
                    running.holds = None;
                }
            }
            FromPage::TakeControl { from_other } => self.shared.control.take(self.id, from_other),
            FromPage::ReleaseControl => self.shared.control.release(self.id),
        }
    }

    fn admit(&self, id: RequestId, op: &str, request: &Json, beat: u64) -> Result<Right> {
        let refusal = |message: String| Err(Error::new(ErrorKind::Refused, message));
        let right = Right::of(op, request)?;
        let rivals =
            self.running.values().filter(|it| (it.right == Right::Stop) == (right == Right::Stop));
        if self.running.contains_key(&id) {
            return refusal(format!("request {id} is still running"));
        } else if rivals.count() >= MOST_RUNNING {
            return refusal(format!("a tab may run {MOST_RUNNING} requests at once"));
        } else if matches!(right, Right::Change | Right::Move) {
            self.shared.control.require(self.id)?;
            if self.shared.beat().saturating_sub(beat) > OLDEST_BEAT {
                return refusal("the connection was held up, so this was not carried out".into());
            }
        }
        Ok(right)
    }

    fn start(&mut self, id: RequestId, right: Right, op: String, request: Json) {
        let (shared, ring, to_page) =
            (self.shared.clone(), self.ring.clone(), self.to_page.clone());
        let (token, (holds, held)) = (CancelToken::default(), mpsc::channel());
        let holds = (op == Jog::NAME).then_some(holds);
        match right {
            // A test would go on to its next motion.
            Right::Stop => shared.control.cancel_motions(),
            Right::Move => shared.control.add_motion(&token),
            Right::Look | Right::Change => {}
        }
        let (call, events) = Call::new(token.clone());
        let thread = tokio::task::spawn_blocking(move || {
            let tell = |message| drop(to_page.blocking_send(message));
            let outcome = events.during(
                |event| tell(ToPage::Event { id, event }),
                || match op.as_str() {
                    FILES => shared.offer_files(request),
                    FAULTS => shared.list_faults(),
                    Jog::NAME => jog::run(&ring, request, &held, &call),
                    _ => ring.run(&op, request, &call),
                },
            );
            shared.control.remove_motion(call.cancel_token());
            tell(match outcome {
                Ok(reply) => ToPage::Reply { id, reply },
                Err(error) => ToPage::Error { id, error },
            });
        });
        self.running.insert(id, Running { right, token, holds, thread });
    }
}

impl Drop for Tab {
    fn drop(&mut self) {
        self.shared.control.release(self.id);
        let looks = self.running.values().filter(|running| running.right == Right::Look);
        looks.for_each(|running| running.token.cancel());
        // Closing waits for the axes to stand, which must not hold up the other tabs.
        let ring = std::mem::replace(&mut self.ring, Connection::without_ring().into());
        std::thread::spawn(move || drop(ring));
    }
}
