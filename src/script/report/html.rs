//! The report as one HTML page that loads nothing and runs nothing.

use std::time::Duration;

use plotters::style::RGBColor;

use super::{
    legible, lines,
    plots::{self, Plots},
};
use crate::{
    ops::dc::CycleStatistics,
    script::{Measurement, Outcome, Run, TestResult, results::rounded},
    wire::text::format_duration,
};

const HEAD: &str = concat!(
    "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n",
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n",
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
    "<style>\n",
    include_str!("report.css"),
    "</style>\n",
);

fn text(text: impl ToString) -> String {
    quick_xml::escape::escape(legible(text)).into_owned()
}

/// Nothing, if there are no rows. The cells are HTML. A heading that starts with `>` aligns its
/// column to the right.
fn table<const N: usize>(
    headings: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let row = |tag: &str, cells: [String; N]| {
        let cell = |(heading, cell): (&&str, String)| {
            let class = if heading.starts_with('>') { " class=\"number\"" } else { "" };
            format!("<{tag}{class}>{cell}</{tag}>")
        };
        format!("<tr>{}</tr>\n", headings.iter().zip(cells).map(cell).collect::<String>())
    };
    let body: String = rows.into_iter().map(|cells| row("td", cells)).collect();
    let head = row("th", headings.map(|heading| heading.trim_start_matches('>').into()));
    if body.is_empty() {
        body
    } else {
        format!("<div class=\"wide\"><table>{head}{body}</table></div>\n")
    }
}

fn titled(tag: &str, title: &str, content: String) -> String {
    if content.is_empty() { content } else { format!("<{tag}>{title}</{tag}>\n{content}") }
}

fn block(class: &str, content: String) -> String {
    if content.is_empty() {
        content
    } else {
        format!("<pre class=\"{class}\">{}</pre>\n", text(content))
    }
}

fn class(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Passed => "good",
        Outcome::Skipped => "idle",
        _ => "bad",
    }
}

fn badge(class: &str, word: impl ToString) -> String {
    format!("<span class=\"badge {class}\">{}</span>", text(word))
}

pub(super) fn render(run: &Run) -> String {
    let (summary, started) = (run.summary(), date(run.started));
    let verdict = match run {
        _ if run.is_success() => badge("good", "passed"),
        Run { interrupted: true, .. } => badge("bad", "interrupted"),
        _ => badge("bad", "failed"),
    };
    let ring = if run.is_virtual { "the virtual bench" } else { "a real ring" };
    let overview = run.tests.iter().enumerate().map(|(number, test)| {
        [
            badge(class(test.outcome), test.outcome),
            format!("<a href=\"#test-{number}\">{}</a>", text(&test.name)),
            text(&test.file),
            format!("{:.2} s", test.seconds),
        ]
    });
    let parameters = run.parameters.iter().map(|(name, value)| [name, value].map(text));
    [
        format!("{HEAD}<title>Test report: {summary}</title></head><body>\n"),
        format!("<h1>Test report {verdict}</h1>\n<p class=\"note\">{summary}, "),
        format!("in {:.1} s of ring time on {ring}. ", run.seconds()),
        format!("Started {started} with ecatctl {}.</p>\n", env!("CARGO_PKG_VERSION")),
        block("bad", lines(run.error.as_slice())),
        table(["Result", "Test", "Script", ">Time"], overview),
        run.tests.iter().enumerate().map(|(number, test)| section(run, number, test)).collect(),
        titled("h2", "Ring", devices(run)),
        titled("h2", "Cycle", cycle(run.cycle, run.dropped_samples)),
        titled("h2", "Parameters", table(["Name", "Value"], parameters)),
        "</body></html>\n".into(),
    ]
    .concat()
}

fn section(run: &Run, number: usize, test: &TestResult) -> String {
    let emergencies =
        test.emergencies.iter().map(|it| [format!("{:.3} s", it.time), text(&it.message)]);
    [
        format!("<section id=\"test-{number}\"><h2>{} ", text(&test.name)),
        format!("{}</h2>\n", badge(class(test.outcome), test.outcome)),
        block(class(test.outcome), lines(&test.problems)),
        table(
            ["Measurement", ">Values", ">Mean", ">Count", ">Allowed", "Result"],
            test.measurements.iter().map(measurement),
        ),
        test.plots.iter().map(|plots| figures(plots, &run.axes)).collect(),
        titled("h3", "Emergencies", table([">Time", "Message"], emergencies)),
        titled("h3", "Output", block("idle", lines(&test.output))),
        "</section>\n".into(),
    ]
    .concat()
}

fn measurement(it: &Measurement) -> [String; 6] {
    let result = match (it.limits(), it.outside) {
        (None, _) => String::new(),
        (_, 0) => badge("good", "within"),
        (_, outside) => badge("bad", format!("{outside} outside")),
    };
    let limits = it.limits().unwrap_or_default();
    [text(&it.name), text(it.values()), rounded(it.mean), text(it.count), text(limits), result]
}

fn figures(plots: &Plots, names: &[String]) -> String {
    let axes = plots.moved();
    let key = |&axis: &usize| {
        let RGBColor(red, green, blue) = plots::colour(axis);
        let name = text(&names[axis]);
        format!(
            " <span class=\"key\" style=\"border-color: rgb({red} {green} {blue})\">{name}</span>"
        )
    };
    let legend: String = axes.iter().map(key).collect();
    let figure = |(plot, title)| {
        let svg = plots.svg(plot, &axes)?;
        Some(format!("<figure><figcaption>{title}{legend}</figcaption>{svg}</figure>\n"))
    };
    plots::TITLES.iter().enumerate().filter_map(figure).collect()
}

fn devices(run: &Run) -> String {
    let rows = run.devices.iter().map(|device| {
        let id = device.identity;
        let [vendor, product, revision] =
            [id.vendor_id, id.product_code, id.revision].map(|number| format!("0x{number:08X}"));
        [
            text(device.position),
            text(&device.name),
            vendor,
            product,
            revision,
            text(id.serial),
            text(device.alias),
        ]
    });
    table([">Position", "Device", "Vendor", "Product", "Revision", ">Serial", ">Alias"], rows)
}

fn cycle(statistics: Option<CycleStatistics>, dropped: u64) -> String {
    let time = |nanos| format_duration(Duration::from_nanos(nanos));
    let row = statistics.map(|it| {
        [
            time(it.period_ns),
            text(it.cycles),
            text(it.lost),
            text(it.miscounted),
            text(it.skipped),
            time(it.worst_lateness_ns),
            time(it.worst_round_trip_ns),
            text(dropped),
        ]
    });
    let headings = [
        ">Period",
        ">Cycles",
        ">Lost",
        ">Wrong counter",
        ">Skipped",
        ">Worst lateness",
        ">Worst round trip",
        ">Samples dropped",
    ];
    table(headings, row)
}

/// Seconds since 1970 as a date.
fn date(seconds: u64) -> String {
    let time = chrono::DateTime::from_timestamp(seconds as i64, 0);
    time.map(|time| time.to_string()).unwrap_or_default()
}
