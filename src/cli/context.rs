//! What a subcommand works with: it runs requests and shows their replies.

use std::{
    cell::{Cell, OnceCell},
    fmt::Display,
    io::{self, IsTerminal},
    path::Path,
    sync::Arc,
};

use serde::Serialize;
use tracing::Level;

use super::{Globals, output, progress, signals::Signals};
use crate::{
    Error, ErrorKind, Result,
    ops::{Call, DeviceSelector, Operation, Session, may_move, require_apart},
    serve::{Client, Info},
};

pub(super) struct Context {
    pub globals: Globals,
    /// The device that `-p` or `-a` names.
    pub device: DeviceSelector,
    pub signals: Signals,
    session: Arc<Session>,
    /// The server that holds the ring, once it has been looked for.
    server: OnceCell<Option<Client>>,
    verdict: Cell<Option<ErrorKind>>,
}

/// A way to the ring for another thread. It prints nothing.
pub(super) enum Caller {
    Own(Arc<Session>),
    Server(Box<Client>),
}

impl Caller {
    pub fn run<O: Operation>(&self, request: O, call: &Call) -> Result<O::Reply> {
        match self {
            Self::Own(session) => session.run_with(request, call),
            Self::Server(client) => client.run(&request, call),
        }
    }
}

impl Context {
    pub fn new(globals: Globals) -> Result<Self> {
        if let Some(index) = usize::from(globals.verbose).checked_sub(1) {
            let level = [Level::INFO, Level::DEBUG].get(index).copied().unwrap_or(Level::TRACE);
            let log = tracing_subscriber::fmt().with_max_level(level).with_writer(io::stderr);
            let _ = log.with_target(false).log_internal_errors(false).try_init();
        }
        Ok(Self {
            device: globals.selector()?,
            signals: Signals::install()?,
            session: Arc::new(Session::deferred(globals.ring().for_session())),
            server: OnceCell::new(),
            verdict: Cell::new(None),
            globals,
        })
    }

    /// Runs a request, with its progress and warnings on standard error. Ctrl-C cancels it.
    /// If a server holds the ring, the request runs there.
    pub fn run<O: Operation>(&self, request: O) -> Result<O::Reply> {
        if !O::NEEDS_RING {
            return self.with_call(|call| self.session.run_with(request, call));
        }
        let run = || {
            self.on_ring(|server, call| match server {
                Some(server) => server.run(&request, call),
                None => self.session.run_with(request, call),
            })
        };
        if may_move(O::NAME) { self.signals.forbid_suspending(run) } else { run() }
    }

    /// Keeps the ring in OP, at the host's pace, until the command ends. From here on, Ctrl-C only
    /// cancels.
    pub fn hold(&self) -> Result<()> {
        self.signals.cancel_from_now();
        self.on_ring(|server, call| match server {
            Some(_) => Ok(()),
            None => self.session.hold(call).and_then(|()| self.session.keep_pace()),
        })
    }

    /// Lets a virtual ring's time pass as the host's does.
    pub fn keep_pace(&self) -> Result<()> {
        self.on_ring(|server, _| server.map_or_else(|| self.session.keep_pace(), |_| Ok(())))
    }

    fn on_ring<T>(&self, work: impl FnOnce(Option<&Client>, &Call) -> Result<T>) -> Result<T> {
        self.globals.ring().check_one_target()?;
        let with_server = |call: &Call| {
            if self.server.get().is_none() {
                let _ = self.server.set(self.globals.ring().find_server(&self.session, call)?);
            }
            work(self.server.get().and_then(Option::as_ref), call)
        };
        self.signals.cancel_during(|| self.with_call(with_server))
    }

    /// A further way to the ring that [`run`](Self::run) uses; to a server, a connection of its own.
    pub fn caller(&self) -> Result<Caller> {
        self.on_ring(|server, call| match server {
            Some(server) => Ok(Caller::Server(Client::connect(&server.info.socket, call)?.into())),
            None => Ok(Caller::Own(self.session.clone())),
        })
    }

    /// What the server that holds the ring tells of itself, if there is one. No connection stays.
    pub fn server(&self) -> Result<Option<Info>> {
        let ring = self.globals.ring();
        ring.check_one_target()?;
        Ok(self.with_call(|call| ring.find_server(&self.session, call))?.map(|server| server.info))
    }

    /// Refuses to write over a file that this command or its server uses.
    pub fn check_output(&self, path: &Path) -> Result<()> {
        self.session.check_outputs(&[path.into()], &[])?;
        self.on_ring(|server, _| {
            let held = server.iter().flat_map(|it| it.info.machine_file.iter().chain(&it.info.esi));
            require_apart(
                path,
                &Vec::from_iter(held.map(|it| (it.clone(), "in use by the server"))),
            )
        })
    }

    /// Gives `work` a call that Ctrl-C cancels and whose events go to standard error.
    pub fn with_call<T>(&self, work: impl FnOnce(&Call) -> T) -> T {
        let (call, events) = Call::new(self.signals.token());
        progress::show_during(events, || work(&call))
    }

    /// For a front of its own, such as a script. Commands use [`run`](Self::run).
    pub fn session(&self) -> &Arc<Session> {
        &self.session
    }

    /// Asks `question` on the terminal, unless `-y` was given. Anything but yes is an error.
    pub fn confirm(&self, question: &str) -> Result<()> {
        if self.globals.yes {
            return Ok(());
        } else if !io::stdin().is_terminal() {
            return Err(Error::usage(format!("nobody is there to answer: {question}"))
                .hint("add -y to go ahead without being asked"));
        }
        output::prompt(&format!("{question} [y/N]"));
        let mut answer = String::new();
        match io::stdin().read_line(&mut answer).map(|_| answer.trim().to_lowercase()).as_deref() {
            Ok("y" | "yes") => Ok(()),
            _ => Err(Error::new(ErrorKind::Refused, "not confirmed; nothing was changed")),
        }
    }

    /// Sets the exit code of a command whose own output says what failed.
    pub fn conclude(&self, kind: ErrorKind) {
        self.verdict.set(Some(kind));
    }

    /// Prints `reply` as one line of JSON, or else the text that `render` makes of it.
    pub fn show<R: Serialize, T: Display>(
        &self,
        reply: &R,
        render: impl FnOnce(&R) -> T,
    ) -> Result<()> {
        if self.globals.json { output::json(reply) } else { output::text(render(reply)) }
    }

    /// Whether the ring stays in OP after this command.
    pub fn is_held(&self) -> bool {
        self.session.is_held() || self.server.get().is_some_and(Option::is_some)
    }

    /// Whether `-v` was given.
    pub fn verbose(&self) -> bool {
        self.globals.verbose > 0
    }

    /// Closes the ring. The command's own failure goes before a failure to close.
    pub fn finish(self, outcome: Result<()>) -> Result<u8> {
        let close = || Arc::into_inner(self.session).map_or(Ok(()), Session::close);
        outcome.and(self.signals.cancel_during(close))?;
        Ok(self.verdict.get().map_or(0, ErrorKind::exit_code))
    }
}
