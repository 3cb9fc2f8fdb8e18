//! A tab's WebSocket. It is read while it is written, so a page that falls behind can still stop.

use std::{io, path::Path, sync::Arc, time::Duration};

use axum::extract::ws::{Message, WebSocket};
use futures::{Sink, SinkExt, Stream, StreamExt};
use tokio::{
    net::UnixStream,
    sync::mpsc::{self, Receiver},
    time::{self, MissedTickBehavior},
};

use super::{MOST_TABS, Shared, Subject, control::TabId, messages::ToPage, tab::Tab};
use crate::{Error, ErrorKind, Result, connection::Connection, ops::Call};

const BEAT: Duration = Duration::from_millis(250);
/// A browser answers pings even for a hidden tab. One that does not for this long is gone.
const LONGEST_SILENCE: Duration = Duration::from_secs(3);
/// A scope's items are sent together, so often.
const BATCH_PERIOD: Duration = Duration::from_millis(8);
const MOST_WAITING: usize = 4096;
const LONGEST_PIECE: usize = 32 << 10;

async fn connect(shared: &Shared) -> Result<Connection> {
    let socket = shared.subject.server.socket.clone();
    let connected =
        tokio::task::spawn_blocking(move || Connection::served(&socket, &Call::default()));
    connected.await.map_err(|_| Error::interrupted())?
}

/// Sends one line of JSON. A long one goes in pieces, so that on a slow link both ends still hear
/// of each other.
async fn send<S: Sink<Message> + Unpin>(sink: &mut S, batch: &[ToPage]) -> Result<(), S::Error> {
    let line = serde_json::to_string(batch).unwrap_or_else(|_| "[]".into()) + "\n";
    let mut rest = line.as_str();
    while rest.len() > LONGEST_PIECE {
        let piece;
        (piece, rest) = rest.split_at(rest.floor_char_boundary(LONGEST_PIECE));
        sink.feed(Message::text(piece)).await?;
        sink.feed(ping()).await?;
    }
    sink.send(Message::text(rest)).await
}

fn ping() -> Message {
    Message::Ping(Vec::new().into())
}

pub(super) async fn serve(mut socket: WebSocket, shared: Arc<Shared>) {
    let place = shared.tabs.try_acquire().map_err(|_| {
        Error::new(ErrorKind::Refused, format!("{MOST_TABS} tabs are open")).hint("close one")
    });
    let (_place, ring) = match async { Ok((place?, connect(&shared).await?)) }.await {
        Ok(admitted) => admitted,
        Err(error) => return drop(send(&mut socket, &[ToPage::Refusal { error }]).await),
    };
    let ((sink, source), (to_page, waiting)) = (socket.split(), mpsc::channel(MOST_WAITING));
    let tab = Tab::new(shared.clone(), ring, to_page);
    let id = tab.id;
    tokio::select! {
        () = read(source, tab) => {}
        () = write(sink, waiting, &shared, id) => {}
        // The page comes back by itself, and then finds a server that has been started again.
        _ = end_of(&shared.subject.server.socket) => {}
    }
}

/// A server sends nothing to a client that asks for nothing.
async fn end_of(server: &Path) -> io::Result<()> {
    UnixStream::connect(server).await?.readable().await
}

async fn read(mut source: impl Stream<Item = Result<Message, axum::Error>> + Unpin, mut tab: Tab) {
    while let Ok(Some(Ok(message))) = time::timeout(LONGEST_SILENCE, source.next()).await {
        match message {
            Message::Text(text) => match serde_json::from_str(&text) {
                Ok(message) => tab.take(message),
                Err(_) => return,
            },
            Message::Ping(_) | Message::Pong(_) => {}
            Message::Binary(_) | Message::Close(_) => return,
        }
    }
}

async fn write(
    mut sink: impl Sink<Message> + Unpin,
    mut waiting: Receiver<ToPage>,
    shared: &Shared,
    tab: TabId,
) {
    let Subject { server, options, failed_start } = &shared.subject;
    let (mut beats, mut changes) = (time::interval(BEAT), shared.control.changes());
    beats.set_missed_tick_behavior(MissedTickBehavior::Delay);
    let control = || ToPage::Control { holder: shared.control.holder(tab) };
    let hello = ToPage::Hello {
        ring: server.ring.clone(),
        is_virtual: server.interface.is_none(),
        options: options.clone(),
        folder: shared.folder.path().into(),
        failed_start: failed_start.clone(),
    };
    let mut batch = vec![ToPage::Beat { beat: shared.beat() }, control(), hello];
    while send(&mut sink, &batch).await.is_ok() {
        let has_events = batch.drain(..).any(|message| matches!(message, ToPage::Event { .. }));
        if has_events {
            time::sleep(BATCH_PERIOD).await;
        }
        tokio::select! {
            biased;
            _ = changes.changed() => batch.push(control()),
            _ = beats.tick() => {
                batch.push(ToPage::Beat { beat: shared.beat() });
                let _ = sink.feed(ping()).await;
            }
            _ = waiting.recv_many(&mut batch, MOST_WAITING) => {}
        }
    }
}
