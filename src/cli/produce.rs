//! `ecatctl produce`.

use std::{
    io::{self, BufRead, IsTerminal, Read},
    path::PathBuf,
    sync::Arc,
};

use console::style;
use nix::sys::termios::{FlushArg, tcflush};

use super::{Context, context::Caller, output};
use crate::{
    Error, ErrorKind, Result,
    line::{self, Board, Panel, Stage, Step, Verdict},
    ops::{DeviceSelector, Session, inject::Inject},
    sim::Fault,
    wire::text::printable,
};

const LONGEST_LINE: u64 = 4096;

/// Program, set up, test and record panels of boards, one after another
///
/// The exit code is 1 if any board has failed. A run that was cut is finished by starting it again.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl -i eth1 produce recipe.toml
  ecatctl --sim=examples/line/bench.toml produce examples/line/recipe.toml --panels 2")]
pub(super) struct Args {
    /// What each board gets
    #[arg(value_name = "RECIPE.toml")]
    recipe: PathBuf,
    /// End after this many panels [default: at Ctrl-C; with --sim, 1]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    panels: Option<u32>,
}

/// The person at the station. On a bench in this process, the program plays their hands.
struct Operator<'a> {
    context: &'a Context,
    caller: Caller,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        if context.device != DeviceSelector::Any {
            return Err(Error::usage(
                "a recipe is for every board of a panel, so -p and -a do not apply",
            ));
        }
        let mut operator = Operator { context, caller: context.caller()? };
        let is_bench = operator.bench().is_some();
        let (mut request, mut done) = (Step::new(self.recipe), 0);
        if !is_bench {
            operator.tell("waiting for a panel");
        }
        loop {
            let mut panel = operator.step(&request)?;
            request.start = false;
            match panel.next {
                Stage::Labels => operator.scan_labels(&mut panel)?,
                Stage::PowerCycle => operator.power_cycle(&panel)?,
                Stage::Start => request.start = operator.await_start_key().map(|()| true)?,
                Stage::Removal if panel.count(Verdict::Skip) == panel.boards.len() => {
                    let news = "no device on the ring is blank or the recipe's product";
                    if is_bench {
                        return Err(Error::usage(news).hint("`ecatctl scan` lists the devices"));
                    }
                    operator.tell(&format!("{news}; waiting for a panel"));
                }
                Stage::Removal => {
                    done += 1;
                    show(context, &panel, done)?;
                    if self.panels.or(is_bench.then_some(1)) == Some(done) {
                        return Ok(());
                    } else if is_bench {
                        let fresh = Session::deferred(context.globals.ring().for_session());
                        (operator.caller, request.panel) = (Caller::Own(fresh.into()), None);
                        continue;
                    }
                    operator.tell("take the panel off, and connect the next");
                    // Their measurements could be more than a request may have.
                    panel.boards.iter_mut().for_each(|board| board.tests.clear());
                }
                _ => {}
            }
            request.panel = Some(panel);
        }
    }
}

impl Operator<'_> {
    fn bench(&self) -> Option<&Arc<Session>> {
        match &self.caller {
            Caller::Own(session) if session.is_virtual() => Some(session),
            _ => None,
        }
    }

    fn step(&self, request: &Step) -> Result<Panel> {
        let Context { signals, .. } = self.context;
        let step = || {
            self.context.with_call(|call| match &self.caller {
                Caller::Own(session) => line::step(session, request.clone(), call),
                Caller::Server(client) => client.ask(line::OPERATION, request, call),
            })
        };
        let panel = signals.cancel_during(|| signals.forbid_suspending(step))?;
        // A finished panel is shown even so.
        if panel.next == Stage::Removal {
            Ok(panel)
        } else {
            signals.token().check().map(|()| panel)
        }
    }

    fn tell(&self, what: &str) {
        output::entry(style(">>").bold(), what, self.context.globals.json);
    }

    /// The next line of standard input.
    fn ask(&self, question: &str, wanted: &str) -> Result<String> {
        self.tell(question);
        let mut line = Vec::new();
        match io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut line) {
            Ok(len) if len as u64 == LONGEST_LINE => Err(Error::usage(format!(
                "a line of standard input may have {LONGEST_LINE} bytes at most"
            ))),
            Ok(1..) => Ok(String::from_utf8_lossy(&line).trim_matches(is_padding).into()),
            _ => Err(Error::usage(format!("standard input has ended before {wanted}"))
                .hint("the panel is not finished; start again to go on with it")),
        }
    }

    fn scan_labels(&self, panel: &mut Panel) -> Result<()> {
        forget_typed_keys();
        for board in panel.boards.iter_mut().filter(|board| board.result == Verdict::Unfinished) {
            let question = format!("scan the barcode of position {}", board.position);
            // Many readers end a code with two line ends.
            while board.label.is_none() {
                board.label = Some(self.ask(&question, "a barcode")?).filter(|it| !it.is_empty());
            }
        }
        Ok(())
    }

    fn await_start_key(&self) -> Result<()> {
        forget_typed_keys();
        let question = "the tests move things: keep clear, and press Enter to start";
        // A stray barcode starts nothing.
        while !matches!(
            &*self.ask(question, "the start key")?.to_lowercase(),
            "" | "y" | "yes" | "start"
        ) {}
        Ok(())
    }

    fn power_cycle(&self, panel: &Panel) -> Result<()> {
        let Some(session) = self.bench() else {
            self.tell("power-cycle the panel");
            return Ok(());
        };
        self.tell("the bench gets a power cycle");
        let count = session.bench()?.map_or(panel.boards.len(), |bench| bench.devices().len());
        (0..count).try_for_each(|device| session.run(Inject(Fault::PowerCycle { device })))
    }
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || c.is_control() || c == '\u{FEFF}'
}

/// A key that was pressed before the question is no answer to it.
fn forget_typed_keys() {
    if io::stdin().is_terminal() {
        let _ = tcflush(io::stdin(), FlushArg::TCIFLUSH);
    }
}

fn show(context: &Context, panel: &Panel, number: u32) -> Result<()> {
    if !panel.passed {
        context.conclude(ErrorKind::Difference);
    }
    if context.globals.json {
        return output::json(panel);
    }
    for board in &panel.boards {
        let label = match board.result {
            Verdict::Pass => style("PASS").green().bold(),
            Verdict::Skip => style("skipped"),
            _ => style("FAIL").red().bold().reverse(),
        };
        output::entry(label, &describe(board), false);
    }
    let (passed, failed) = (panel.count(Verdict::Pass), panel.count(Verdict::Fail));
    let folder = panel.boards.iter().find_map(|board| board.record.as_ref()?.parent());
    let records =
        folder.map(|it| format!("; the records are in {}", it.display())).unwrap_or_default();
    output::text(format!("panel {number}: {passed} passed, {failed} failed{records}"))
}

fn describe(board: &Board) -> String {
    let mut text = format!("position {}", board.position);
    text.extend(board.serial.map(|serial| format!(", serial {serial}")));
    text.extend(board.alias.filter(|&alias| alias != 0).map(|alias| format!(", alias {alias}")));
    if board.result == Verdict::Skip {
        text += &format!(": {} is another product", printable(&board.name));
    }
    text.extend(board.error.iter().map(|error| format!("\n{error}")));
    text
}
