//! `ecatctl test`.

use std::{
    io::{self, BufRead, Read},
    path::PathBuf,
    thread,
    time::Duration,
};

use console::style;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::{
    Context, compare,
    context::Caller,
    output,
    record::{self, RecordArgs},
};
use crate::{
    ErrorKind, Result,
    ops::{Call, Event},
    script::{self, Operator, Outcome, Progress, TestResult, served},
    serve::Client,
    wire::text::{parse_duration, printable},
};

const LONGEST_ANSWER: u64 = 1 << 16;

/// Run scripted tests, and compare their results
#[derive(clap::Subcommand)]
#[command(after_help = "Example:
  ecatctl --sim test run examples/scripts")]
pub(super) enum Command {
    /// Run the tests of Rhai scripts on one ring that stays in OP
    #[command(after_help = "Examples:
  ecatctl --sim test run examples/scripts --report report.html
  ecatctl -i eth1 test run homing.rhai --set runs=50 --junit junit.xml
  ecatctl test run accept.rhai --serial 1042 --report 1042.html --results 1042.json")]
    Run(Box<Run>),
    Compare(compare::Args),
}

#[derive(clap::Args)]
pub(super) struct Run {
    /// Scripts, or folders of .rhai files
    #[arg(required = true, value_name = "SCRIPT|DIR")]
    scripts: Vec<PathBuf>,
    /// Give a script's parameter a value; repeatable
    #[arg(long, value_name = "KEY=VALUE", value_parser = assignment)]
    set: Vec<(String, String)>,
    /// Run only the tests with this in their name; repeatable
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// Run the tests this many times
    #[arg(long, value_name = "N", default_value = "1", value_parser = clap::value_parser!(u32).range(1..))]
    repeat: u32,
    /// The ring time that each test gets, unless it sets its own
    #[arg(long, value_name = "TIME", default_value = "10min", value_parser = parse_duration)]
    timeout: Duration,
    /// Skip the remaining tests once one has not passed
    #[arg(long)]
    fail_fast: bool,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the results, with plots, as one HTML page
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// Write every axis's values in every cycle
    #[arg(long, value_name = "FILE.csv")]
    trace: Option<PathBuf>,
    /// Write the results, with every reading, as JSON for `test compare`
    #[arg(long, value_name = "FILE.json")]
    results: Option<PathBuf>,
    #[command(flatten)]
    record: RecordArgs,
    /// The report's title [default: the script's]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// The serial number of the unit under test
    #[arg(long, value_name = "TEXT")]
    serial: Option<String>,
    /// Who runs the tests
    #[arg(long, value_name = "NAME")]
    operator: Option<String>,
    /// Take the answers to `ask` from this file, one on each line [default: from standard input]
    #[arg(long, value_name = "FILE")]
    answers: Option<PathBuf>,
}

fn assignment(typed: &str) -> Result<(String, String), &'static str> {
    let (key, value) = typed.split_once('=').ok_or("expected KEY=VALUE, such as runs=20")?;
    Ok((key.trim().into(), value.into()))
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Run(run) => run.run(context),
            Self::Compare(args) => args.run(context),
        }
    }
}

impl Run {
    fn options(self) -> script::Options {
        script::Options {
            scripts: self.scripts,
            parameters: self.set,
            filters: self.filter,
            repeat: self.repeat,
            timeout: self.timeout,
            fail_fast: self.fail_fast,
            junit: self.junit,
            report: self.report,
            trace: self.trace,
            results: self.results,
            record: self.record.record,
            signals: self.record.signals,
            title: self.title,
            serial: self.serial,
            operator: self.operator,
            answers: self.answers,
            interactive: true,
        }
    }

    fn run(self, context: &Context) -> Result<()> {
        let (options, caller) = (self.options(), context.caller()?);
        context.signals.cancel_from_now();
        let (operator, answers) = Operator::connect();
        let screen = Screen::new(context.globals.json, operator, &caller);
        let spinner = screen.spinner.clone();
        let show = move |progress| screen.show(progress);
        let cancel = context.signals.token();
        let run = context.signals.forbid_suspending(|| match caller {
            Caller::Own(session) => {
                script::run_attended(&session, &options, answers, &cancel, show)
            }
            Caller::Server(client) => {
                let (call, events) = Call::new(cancel.clone());
                events.during(
                    |event| {
                        if let Some(progress) = progress_of(event) {
                            show(progress);
                        }
                    },
                    || client.ask(served::OPERATION, &options, &call),
                )
            }
        });
        spinner.finish_and_clear();
        let run = run?;
        run.recording.iter().for_each(|it| output::note(&record::describe(it)));
        if run.dropped_samples > 0 {
            let count = run.dropped_samples;
            output::warning(&format!("the host was too slow to record {count} samples"));
        }
        if !run.is_success() {
            context.conclude(if run.interrupted {
                ErrorKind::Interrupted
            } else {
                ErrorKind::Difference
            });
        }
        context
            .show(&run, |run| format!("\n{} in {:.1} s of ring time", run.summary(), run.seconds()))
    }
}

fn progress_of(event: Event) -> Option<Progress> {
    match event {
        Event::Warning { message } => Some(Progress::Warning(message)),
        Event::Test { news } => serde_json::from_value(news).ok(),
        _ => None,
    }
}

/// The live view: a line for each test as it ends, and a spinner for the one that runs.
struct Screen {
    spinner: ProgressBar,
    /// Standard output is for the one JSON document.
    json: bool,
    operator: Operator,
    /// Where the answers go instead, if a server runs the tests.
    socket: Option<PathBuf>,
}

impl Screen {
    fn new(json: bool, operator: Operator, caller: &Caller) -> Self {
        let style = ProgressStyle::with_template("{spinner} {elapsed:>9} {wide_msg}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_spinner());
        let socket = match caller {
            Caller::Own(_) => None,
            Caller::Server(client) => Some(client.info.socket.clone()),
        };
        Self { spinner: ProgressBar::new_spinner().with_style(style), json, operator, socket }
    }

    /// Reads the answer on a thread of its own, so that Ctrl-C need not wait for it.
    fn ask(&self, question: &str) {
        let (spinner, operator, socket) =
            (self.spinner.clone(), self.operator.clone(), self.socket.clone());
        spinner.set_draw_target(ProgressDrawTarget::hidden());
        let _ = console::Term::stderr().is_term().then(|| console::Term::stderr().clear_line());
        output::prompt(&printable(question));
        thread::spawn(move || {
            let mut line = Vec::new();
            let read = io::stdin().lock().take(LONGEST_ANSWER).read_until(b'\n', &mut line);
            let text = read.is_ok_and(|len| len > 0).then(|| String::from_utf8_lossy(&line).into());
            spinner.set_draw_target(ProgressDrawTarget::stderr());
            let Some(socket) = socket else { return operator.answer(text) };
            let (answer, call) = (served::Answer { text }, Call::default());
            let client = Client::connect(&socket, &call);
            if let Err(error) = client.and_then(|it| it.ask::<()>(served::ANSWER, &answer, &call)) {
                output::warning(&error.message);
            }
        });
    }

    fn show(&self, progress: Progress) {
        match progress {
            Progress::Started(name) => {
                self.spinner.set_message(printable(&name));
                self.spinner.reset_elapsed();
                self.spinner.enable_steady_tick(Duration::from_millis(100));
            }
            Progress::Warning(message) => self.spinner.suspend(|| output::warning(&message)),
            Progress::Asked(question) => self.ask(&question),
            Progress::Printed(text) => self.print(style(""), &text),
            Progress::Finished(test) => {
                let label = match test.outcome {
                    Outcome::Passed => style(test.outcome).green(),
                    Outcome::Skipped => style(test.outcome).yellow(),
                    _ => style(test.outcome).red().bold(),
                };
                self.print(label, &describe(&test));
            }
        }
    }

    fn print(&self, label: console::StyledObject<impl std::fmt::Display>, text: &str) {
        self.spinner.suspend(|| output::entry(label, text, self.json));
    }
}

fn describe(test: &TestResult) -> String {
    let emergencies = test.emergencies.iter().filter(|_| test.outcome != Outcome::Passed);
    let details = (test.measurements.iter().map(ToString::to_string))
        .chain(test.problems.iter().map(ToString::to_string))
        .chain(emergencies.map(ToString::to_string));
    let title = format!("{} ({:.2} s)", printable(&test.name), test.seconds);
    details.fold(title, |text, detail| text + "\n" + detail.as_str())
}
