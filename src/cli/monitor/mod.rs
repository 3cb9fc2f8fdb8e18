//! `ecatctl monitor`.
//!
//! Several threads, so that neither the screen nor the stop key ever waits for a slow device: this
//! one draws and acts on keys, one polls the ring, one moves the armed axis, and one stops the axes.

mod keys;
mod model;
mod pendant;
mod view;
mod workers;

use std::{
    io::{self, IsTerminal},
    mem::ManuallyDrop,
    sync::{Mutex, mpsc},
    thread,
    time::Duration,
};

use ratatui::{
    DefaultTerminal,
    crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers},
};

use self::{
    keys::Keys,
    model::{Model, News, Pane},
    workers::Order,
};
use super::{Context, context::Caller};
use crate::{
    Error, ErrorKind, Result,
    ops::{CancelToken, monitor::Look},
};

/// How long the screen waits for a key before it looks for news.
const KEY_WAIT: Duration = Duration::from_millis(30);

/// Watch the ring, its axes, process data and errors on one screen
#[derive(clap::Args)]
#[command(after_help = "Beside `ecatctl serve` it shows what other commands do. Alone, it holds \
the ring in OP itself. The space bar stops all axes, `a` arms the selected axis for \
the keys that move it, and q leaves.

Example:
  ecatctl --sim=mixed monitor")]
pub(super) struct Args {}

/// The terminal in raw mode on its alternate screen, until this is dropped or anything panics.
struct Screen(ManuallyDrop<DefaultTerminal>);

impl Drop for Screen {
    fn drop(&mut self) {
        // Both fail on a terminal that has been closed, where nothing is left to restore. There the
        // terminal's own `drop` would panic as it printed that, so it is never run.
        let _ = self.0.show_cursor();
        let _ = ratatui::try_restore();
    }
}

fn terminal_error(cause: io::Error) -> Error {
    Error::file(format!("cannot use the terminal: {cause}"))
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        if context.globals.json || !io::stdout().is_terminal() || !io::stdin().is_terminal() {
            return Err(Error::usage("monitor needs a terminal, and has no JSON form").hint(
                "for a stream of values, use `ecatctl pdo watch` or `ecatctl encoder watch`",
            ));
        } else if context.verbose() {
            return Err(Error::usage("the log of -v would write over the monitor's screen"));
        }
        let mut model = Model::default();
        // A ring that does not reach OP is the one most worth a look.
        match context.hold() {
            Err(error) if error.kind.exit_code() == 1 => model.take(News::failure(&error)),
            outcome => outcome?,
        }
        model.take(News::Snapshot(Box::new(context.run(Look::default())?)));
        let (poller, mut stopper, mover) =
            (context.caller()?, context.caller()?, context.caller()?);
        // Its requests are never cancelled, and the monitor cannot end before they do.
        if let Caller::Server(client) = &mut stopper {
            client.waits_out_suspension = false;
        }
        // No queue: a key that is pressed while an order runs must not move anything later.
        let (order, orders) = mpsc::sync_channel(0);
        let (wanted, quit) = (Mutex::new(model.look()), CancelToken::default());
        let ((news, inbox), (stop, stops)) = (mpsc::channel(), mpsc::sync_channel(1));
        thread::scope(|scope| {
            let (wanted, quit, stop_news) = (&wanted, &quit, news.clone());
            let order_news = news.clone();
            scope.spawn(move || workers::obey(&mover, &orders, &order_news));
            scope.spawn(move || workers::poll(&poller, wanted, quit, &news));
            scope.spawn(move || workers::stop(&stopper, &stops, &stop_news));
            let (signal, motion) = (context.signals.token(), CancelToken::default());
            Desk { model, inbox, wanted, stop, order, motion, signal, quit }.run()
        })
    }
}

/// What the screen's thread works with. Dropping it ends the other threads.
struct Desk<'a> {
    model: Model,
    inbox: mpsc::Receiver<News>,
    wanted: &'a Mutex<Look>,
    stop: mpsc::SyncSender<()>,
    order: mpsc::SyncSender<Order>,
    /// Ends what the keys have started.
    motion: CancelToken,
    signal: CancelToken,
    quit: &'a CancelToken,
}

impl Drop for Desk<'_> {
    fn drop(&mut self) {
        self.motion.cancel();
        self.quit.cancel();
    }
}

impl Desk<'_> {
    fn run(&mut self) -> Result<()> {
        let mut screen = Screen(ManuallyDrop::new(ratatui::try_init().map_err(terminal_error)?));
        let (keys, mut has_changed) = (Keys::start().map_err(terminal_error)?, true);
        while !self.signal.is_cancelled() && !keys::has_terminal_closed() {
            for news in self.inbox.try_iter() {
                if let News::Ended(error) = news {
                    return Err(error);
                }
                self.model.take(news);
                has_changed = true;
            }
            if std::mem::take(&mut has_changed) {
                screen.0.draw(|frame| view::draw(frame, &self.model)).map_err(terminal_error)?;
            }
            if let Some(event) = keys.next_within(KEY_WAIT).map_err(terminal_error)? {
                has_changed = true;
                if let Event::Key(key) = event
                    && !self.press(key)?
                {
                    return Ok(());
                }
            }
        }
        Err(Error::interrupted())
    }

    /// Says whether the monitor goes on.
    fn press(&mut self, key: KeyEvent) -> Result<bool> {
        match key.code {
            KeyCode::Char('c') if key.modifiers.contains(KeyModifiers::CONTROL) => {
                // Whoever presses Ctrl-C in front of a moving machine means it to stop.
                let _ = self.stop.try_send(());
                return Err(Error::new(
                    ErrorKind::Interrupted,
                    "interrupted; all axes were told to stop",
                ));
            }
            KeyCode::Char('q' | 'Q') => return Ok(false),
            KeyCode::Char(' ') => {
                std::mem::take(&mut self.motion).cancel();
                self.model.pendant.armed = None;
                let _ = self.stop.try_send(());
            }
            KeyCode::Char('a') => {
                self.model.focus = Pane::Movers;
                let row = self.model.row(Pane::Movers);
                self.model.pendant.toggle(self.model.movers.get(row));
            }
            KeyCode::Tab | KeyCode::BackTab => self.model.turn_focus(key.code == KeyCode::Tab),
            KeyCode::Up | KeyCode::Char('k') => self.model.step(-1),
            KeyCode::Down | KeyCode::Char('j') => self.model.step(1),
            KeyCode::PageUp => self.model.step(-10),
            KeyCode::PageDown => self.model.step(10),
            KeyCode::Char('v') => self.model.plots_velocity ^= true,
            _ => {}
        }
        let row = self.model.row(Pane::Movers);
        let ordered = self.model.pendant.press(key.code, self.model.movers.get(row));
        if let Some((axis, action)) =
            ordered.filter(|_| !key.modifiers.contains(KeyModifiers::CONTROL))
        {
            let _ = self.order.try_send((axis, action, self.motion.clone()));
        }
        if let Ok(mut wanted) = self.wanted.lock() {
            *wanted = self.model.look();
        }
        Ok(true)
    }
}
