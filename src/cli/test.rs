//! `ecatctl test`.

use std::{path::PathBuf, time::Duration};

use console::style;
use indicatif::{ProgressBar, ProgressStyle};

use super::{Context, context::Caller, output};
use crate::{
    ErrorKind, Result,
    ops::{Call, Event},
    script::{self, Outcome, Progress, TestResult},
    wire::text::{parse_duration, printable},
};

/// Run scripted tests
#[derive(clap::Subcommand)]
#[command(after_help = "Example:
  ecatctl --sim test run examples/scripts")]
pub(super) enum Command {
    /// Run the tests of Rhai scripts on one ring that stays in OP
    #[command(after_help = "Examples:
  ecatctl --sim test run examples/scripts --report report.html
  ecatctl -i eth1 test run homing.rhai --set runs=50 --junit junit.xml")]
    Run(Run),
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
}

fn assignment(typed: &str) -> Result<(String, String), &'static str> {
    let (key, value) = typed.split_once('=').ok_or("expected KEY=VALUE, such as runs=20")?;
    Ok((key.trim().into(), value.into()))
}

impl Command {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self::Run(Run {
            scripts,
            set,
            filter,
            repeat,
            timeout,
            fail_fast,
            junit,
            report,
            trace,
        }) = self;
        let options = script::Options {
            scripts,
            parameters: set,
            filters: filter,
            repeat,
            timeout,
            fail_fast,
            junit,
            report,
            trace,
        };
        let caller = context.caller()?;
        context.signals.cancel_from_now();
        let screen = Screen::new(context.globals.json);
        let spinner = screen.spinner.clone();
        let show = move |progress| screen.show(progress);
        let run = context.signals.forbid_suspending(|| match caller {
            Caller::Own(session) => script::run(&session, &options, &context.signals.token(), show),
            Caller::Server(client) => {
                let (call, events) = Call::new(context.signals.token());
                events.during(
                    |event| {
                        if let Some(progress) = progress_of(event) {
                            show(progress);
                        }
                    },
                    || client.ask(script::served::OPERATION, &options, &call),
                )
            }
        });
        spinner.finish_and_clear();
        let run = run?;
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
}

impl Screen {
    fn new(json: bool) -> Self {
        let style = ProgressStyle::with_template("{spinner} {elapsed:>9} {wide_msg}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_spinner());
        Self { spinner: ProgressBar::new_spinner().with_style(style), json }
    }

    fn show(&self, progress: Progress) {
        match progress {
            Progress::Started(name) => {
                self.spinner.set_message(printable(&name));
                self.spinner.reset_elapsed();
                self.spinner.enable_steady_tick(Duration::from_millis(100));
            }
            Progress::Warning(message) => self.spinner.suspend(|| output::warning(&message)),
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
