//! The report as one HTML page, to be read on a screen or printed and signed.

use std::time::Duration;

use super::{
    Chart, Curve, CurveStyle, Exhibit, Measurement, Reading, Run, Statistics, TestResult, lines,
    markup::{badge, block, class, date, page, table, text, titled},
    rounded,
};
use crate::{ops::dc::CycleStatistics, wire::text::format_duration};

/// Up to so many readings of a measurement are listed. More are drawn, for some measurements.
const MOST_LISTED: usize = 50;
const MOST_DRAWN: usize = 20;
/// A wider table is cut into parts that fit a sheet, each with the first column.
const MOST_COLUMNS: usize = 9;
/// A chart of readings has the lowest and the highest of each of so many stretches.
const STRETCHES: usize = 400;

pub(super) fn render(run: &Run) -> String {
    let title = run.title.as_deref().unwrap_or("Test report");
    let name = run.serial.as_ref().map_or(title.into(), |serial| format!("{title}, {serial}"));
    let verdict = match run {
        _ if run.is_success() => badge("good", "passed"),
        Run { interrupted: true, .. } => badge("bad", "interrupted"),
        _ => badge("bad", "failed"),
    };
    let overview = run.tests.iter().enumerate().map(|(number, test)| {
        [
            badge(class(test.outcome), test.outcome),
            format!("<a href=\"#test-{number}\">{}</a>", text(&test.name)),
            text(&test.file),
            format!("{:.2} s", test.seconds),
        ]
    });
    let parameters = run.parameters.iter().map(|(name, value)| format!("{name} = {value}"));
    let body = [
        format!("<h1>{} {verdict}</h1>\n", text(title)),
        facts(run),
        block("bad", lines(run.error.as_slice())),
        titled("h3", "Devices and firmware", devices(run)),
        titled("h3", "Machine settings", settings(&run.machine)),
        titled("h3", "Parameters", columns(parameters)),
        titled("h2", "Results", table(&["Result", "Test", "Script", ">Time"], overview)),
        run.tests.iter().enumerate().map(|(number, test)| section(run, number, test)).collect(),
        titled("h2", "Cycle", cycle(run.cycle, run.dropped_samples)),
        signatures(&name, run),
    ];
    page(&format!("{name}: {}", run.summary()), &body)
}

/// They may come to stand on a sheet of their own, so they say what they are for.
fn signatures(name: &str, run: &Run) -> String {
    let line = |who| {
        format!("<div><b>{who}</b><span>Name</span><span>Date</span><span>Signature</span></div>\n")
    };
    let what = text(format_args!("{name}, {}: {}.", date(run.started), run.summary()));
    let lines = ["Tested by", "Accepted by"].map(line).concat();
    format!("<section class=\"signatures\"><h2>Signatures</h2>\n<p>{what}</p>\n{lines}</section>\n")
}

/// What nobody has given is a line to write on.
fn facts(run: &Run) -> String {
    let ring = if run.is_virtual { "the virtual bench" } else { "a real ring" };
    let facts = [
        ("Serial number", run.serial.clone()),
        ("Operator", run.operator.clone()),
        ("Date", Some(date(run.started))),
        ("Result", Some(format!("{}, in {:.1} s of ring time", run.summary(), run.seconds()))),
        ("Tested on", Some(format!("{ring}, with ecatctl {}", run.program))),
    ];
    let fact = |(label, value): (&str, Option<String>)| match value {
        Some(value) => format!("<dt>{label}</dt><dd>{}</dd>\n", text(value)),
        None => format!("<dt>{label}</dt><dd class=\"blank\"></dd>\n"),
    };
    format!("<dl>{}</dl>\n", facts.map(fact).concat())
}

/// The machine file without its lines of comment, each section as a block.
fn settings(machine: &str) -> String {
    let mut sections = Vec::<Vec<&str>>::new();
    for line in machine.lines().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with('#')) {
        match sections.last_mut().filter(|_| !line.starts_with('[')) {
            Some(section) => section.push(line),
            None => sections.push(vec![line]),
        }
    }
    columns(sections.iter().map(|section| lines(section)))
}

fn columns(blocks: impl Iterator<Item = String>) -> String {
    let blocks: String = blocks.map(|content| block("plain", content)).collect();
    if blocks.is_empty() { blocks } else { format!("<div class=\"settings\">{blocks}</div>\n") }
}

fn section(run: &Run, number: usize, test: &TestResult) -> String {
    let emergencies =
        test.emergencies.iter().map(|it| [format!("{:.3} s", it.time), text(&it.message)]);
    let answers = test.answers.iter().map(|(question, answer)| [question, answer].map(text));
    let all = || test.measurements.iter();
    let charts = all().filter(|it| it.readings.len() > MOST_LISTED).take(MOST_DRAWN).map(readings);
    let motion = test.plots.iter().flat_map(|plots| plots.charts(run));
    [
        format!("<section id=\"test-{number}\"><h2>{} ", text(&test.name)),
        format!("{}</h2>\n", badge(class(test.outcome), test.outcome)),
        block(class(test.outcome), lines(&test.problems)),
        table(
            &["Measurement", ">Values", ">Mean", ">Std. dev.", ">Count", ">Allowed", "Result"],
            all().map(measurement),
        ),
        all().filter(|it| (2..=MOST_LISTED).contains(&it.readings.len())).map(listed).collect(),
        charts.map(|chart| chart.figure(190)).collect(),
        test.exhibits.iter().map(exhibit).collect(),
        motion.map(|chart| chart.figure(180)).collect(),
        titled("h3", "Answers of the operator", table(&["Question", ">Answer"], answers)),
        titled("h3", "Emergencies", table(&[">Time", "Message"], emergencies)),
        titled("h3", "Output", block("idle", lines(&test.output))),
        "</section>\n".into(),
    ]
    .concat()
}

fn measurement(it: &Measurement) -> [String; 7] {
    let result = match (it.limits(), it.outside) {
        (None, _) => String::new(),
        (_, 0) => badge("good", "within"),
        (_, outside) => badge("bad", format!("{outside} outside")),
    };
    let is_series = it.count > 1 && !it.is_text;
    let all = Statistics::of(&it.numbers()).filter(|all| all.count as u64 == it.count);
    let [mean, deviation] = [Some(it.mean), all.map(|all| all.std_dev)]
        .map(|value| value.filter(|_| is_series).map(rounded).unwrap_or_default());
    let limits = it.limits().unwrap_or_default();
    [text(&it.name), text(it.values()), mean, deviation, text(it.count), text(limits), result]
}

fn listed(it: &Measurement) -> String {
    let readings = Vec::from_iter(it.readings.iter().map(Reading::to_string)).join(", ");
    format!("<p class=\"note\">{}: {}</p>\n", text(&it.name), text(it.with_unit(readings)))
}

fn readings(it: &Measurement) -> Chart {
    let numbers = it.numbers();
    let (size, mut points) = (numbers.len().div_ceil(STRETCHES).max(1), Vec::new());
    for (first, stretch) in (1..).step_by(size).zip(numbers.chunks(size)) {
        let ends = [f64::min, f64::max].map(|pick| stretch.iter().copied().fold(f64::NAN, pick));
        points.extend(ends.map(|value| [f64::from(first), value]));
    }
    points.dedup();
    let mut curves = vec![Curve::new("", 0, CurveStyle::Line, points)];
    curves.extend(Curve::limits([it.min, it.max], numbers.len()));
    Chart { title: it.name.clone(), x: "reading".into(), y: it.unit.clone(), curves }
}

fn exhibit(exhibit: &Exhibit) -> String {
    match exhibit {
        Exhibit::Note(note) => format!("<p>{}</p>\n", text(note)),
        Exhibit::Plot(chart) => chart.figure(360),
        Exhibit::Table { title, columns, rows } => titled("h3", title, numbers(columns, rows)),
    }
}

/// The numbers of a column stand to the right, with the same decimals.
fn numbers(columns: &[String], rows: &[Vec<Reading>]) -> String {
    let decimals = |at: usize| {
        let numbers = rows.iter().filter_map(|row| row.get(at)?.number());
        numbers.map(|it| rounded(it).split_once('.').map_or(0, |(_, rest)| rest.len())).max()
    };
    let decimals = Vec::from_iter((0..columns.len()).map(decimals));
    let heading = |(name, decimals): (&String, &Option<usize>)| {
        format!("{}{}", if decimals.is_some() { ">" } else { "" }, text(name))
    };
    let cell = |(cell, decimals): (&Reading, &Option<usize>)| match cell.number().zip(*decimals) {
        Some((number, decimals)) => format!("{:.decimals$}", number + 0.0),
        None => text(cell),
    };
    let part = |first: usize| {
        let these = || [0].into_iter().chain(first..columns.len().min(first + MOST_COLUMNS));
        let headings = Vec::from_iter(these().map(|at| heading((&columns[at], &decimals[at]))));
        let cells = |row: &Vec<Reading>| {
            Vec::from_iter(these().filter_map(|at| Some(cell((row.get(at)?, &decimals[at])))))
        };
        table(&headings, rows.iter().map(cells))
    };
    (1..columns.len().max(2))
        .step_by(MOST_COLUMNS)
        .filter(|_| !columns.is_empty())
        .map(part)
        .collect()
}

fn devices(run: &Run) -> String {
    let rows = run.devices.iter().map(|device| {
        let id = device.identity;
        let [vendor, product, revision] =
            [id.vendor_id, id.product_code, id.revision].map(|number| format!("0x{number:08X}"));
        [
            text(device.position),
            text(&device.name),
            text(run.firmware_of(device.position).unwrap_or_default()),
            vendor,
            product,
            revision,
            text(id.serial),
            text(device.alias),
        ]
    });
    let headings =
        [">Position", "Device", "Firmware", "Vendor", "Product", "Revision", ">Serial", ">Alias"];
    table(&headings, rows)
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
    table(&headings, row)
}
