//! A server, as several threads of one program use it.

use std::sync::Mutex;

use serde_json::Value as Json;

use super::lock;
use crate::{
    Error, ErrorKind, Result,
    ops::Call,
    serve::{Client, Info},
};

pub(super) struct Served {
    info: Info,
    /// A connection runs one request at a time, so each thread takes one of these or makes one.
    idle: Mutex<Vec<Client>>,
    /// The one connection for all that goes on after its reply. The server stops that when it closes.
    lasting: Mutex<Option<Client>>,
}

impl Served {
    pub fn new(client: Client) -> Self {
        Self { info: client.info.clone(), idle: vec![client].into(), lasting: None.into() }
    }

    pub fn is_virtual(&self) -> bool {
        self.info.interface.is_none()
    }

    fn connect(&self, call: &Call) -> Result<Client> {
        let client = Client::connect(&self.info.socket, call)?;
        if client.info.pid == self.info.pid {
            return Ok(client);
        }
        Err(Error::new(ErrorKind::NoRing, "the server that held the ring has been replaced")
            .hint("open the ring again"))
    }

    pub fn run(&self, name: &str, request: &Json, call: &Call, is_lasting: bool) -> Result<Json> {
        let mut lasting = is_lasting.then(|| lock(&self.lasting));
        call.check()?;
        let found = lasting.as_mut().map_or_else(|| lock(&self.idle).pop(), |it| it.take());
        let client = found.map_or_else(|| self.connect(call), Ok)?;
        let outcome = client.ask(name, request, call);
        // After a cancellation, the connection may have been shut.
        match lasting {
            _ if call.cancel_token().is_cancelled() => {}
            Some(mut slot) => *slot = Some(client),
            None => lock(&self.idle).push(client),
        }
        outcome
    }

    pub fn end_lasting(&self) {
        lock(&self.lasting).take();
    }
}
