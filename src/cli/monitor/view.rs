//! Draws the monitor's screen.

use ratatui::{
    Frame,
    layout::{Constraint, Layout, Rect},
    style::{Style, Stylize},
    symbols::Marker,
    text::{Line, Span},
    widgets::{
        Axis, Block, Cell, Chart, Dataset, GraphType, Paragraph, Row, Table, TableState, Wrap,
    },
};

use super::model::{Model, Mover, PLOT_SPAN, Pane, Sample, Weight};
use crate::{AlState, cli::sdo::render_value, wire::text::printable};

pub(super) fn draw(frame: &mut Frame, model: &Model) {
    use Constraint::{Fill, Length};
    let rows = model.snapshot.devices.len().max(model.movers.len());
    let top = (rows + 3).min(usize::from(frame.area().height) / 3).max(4) as u16;
    let [title, tables, middle, log, keys] =
        Layout::vertical([Length(2), Length(top), Fill(2), Fill(1), Length(1)]).areas(frame.area());
    let [devices, movers] = Layout::horizontal([Fill(1), Fill(3)]).areas(tables);
    let [process_data, plot] = Layout::horizontal([Fill(1), Fill(1)]).areas(middle);
    frame.render_widget(Paragraph::new(vec![headline(model), timing(model)]), title);
    draw_devices(frame, devices, model);
    draw_movers(frame, movers, model);
    draw_process_data(frame, process_data, model);
    draw_plot(frame, plot, model);
    draw_log(frame, log, model);
    frame.render_widget(key_line(model), keys);
}

fn key_line(model: &Model) -> Line<'static> {
    let stop = " SPACE ".reversed().bold();
    let Some(mover) = model.selected().filter(|_| model.pendant.armed.is_some()) else {
        let keys = " stop all axes   tab pane   ↑↓ select   a arm axis   v velocity   q quit";
        return Line::from(vec![stop, keys.into()]);
    };
    let armed = format!(" {} ARMED ", printable(&mover.name)).yellow().reversed().bold();
    let step = model.pendant.step(mover.unit.as_deref());
    let keys = format!(" ←→ jog  -+ step {step}  s size  h home  e/d on/off  r reset  a disarm");
    Line::from(vec![stop, " stop ".into(), armed, keys.into()])
}

/// Counts are whole, and units have three decimals.
fn figure(mover: &Mover, value: f64) -> String {
    format!("{value:.*}", if mover.unit.is_some() { 3 } else { 0 })
}

fn headline(model: &Model) -> Line<'static> {
    let snapshot = &model.snapshot;
    let in_op = snapshot.devices.iter().filter(|it| it.state == Some(AlState::Op)).count();
    let absent = snapshot.devices.iter().filter(|it| it.is_absent).count();
    let count = format!(" {in_op} of {} devices in OP ", snapshot.devices.len() - absent);
    let is_whole = in_op + absent == snapshot.devices.len();
    let mut spans = vec![if is_whole { count.green().reversed() } else { count.red().reversed() }];
    if snapshot.has_fault {
        spans.push("  fault: motion and outputs wait for a new command".red().bold());
    }
    spans.extend((absent > 0).then(|| format!("  {absent} absent").into()));
    let unexpected = snapshot.unexpected.len();
    spans.extend((unexpected > 0).then(|| format!("  {unexpected} unexpected").yellow()));
    spans.extend(snapshot.ring_break.iter().map(|it| format!("  {}", printable(it)).yellow()));
    Line::from(spans)
}

fn timing(model: &Model) -> Line<'static> {
    let Some(cycle) = model.snapshot.cycle else { return " no cycle runs".into() };
    let micros = |nanos: u64| nanos / 1000;
    let counted = |count: u64, what: &str| {
        let text = Span::from(format!("  {what} {count}"));
        if count > 0 { text.yellow() } else { text }
    };
    Line::from(vec![
        format!(" {} µs ×{}", micros(cycle.period_ns), cycle.cycles).into(),
        counted(cycle.lost, "lost"),
        counted(cycle.miscounted, "miscounted"),
        counted(cycle.skipped, "skipped"),
        format!(
            "  late ≤{} µs  trip ≤{} µs",
            micros(cycle.worst_lateness_ns),
            micros(cycle.worst_round_trip_ns)
        )
        .into(),
    ])
}

fn block(title: &str, has_focus: bool) -> Block<'static> {
    let block = Block::bordered().title(format!(" {} ", printable(title)));
    if has_focus { block.border_style(Style::new().cyan().bold()) } else { block }
}

/// Draws columns as wide as their cells; the one at `flexible` takes what is left. A heading that
/// starts with `>` aligns its column to the right.
fn draw_table<const N: usize>(
    (frame, area, model): (&mut Frame, Rect, &Model),
    (pane, title): (Pane, &str),
    (headings, flexible): ([&str; N], usize),
    rows: Vec<([String; N], Style)>,
) {
    let cell = |column: usize, text: &str| {
        let line = Line::from(printable(text));
        Cell::from(if headings[column].starts_with('>') { line.right_aligned() } else { line })
    };
    let names = headings.map(|heading| heading.trim_start_matches('>'));
    let widths = (0..N).map(|column| {
        let texts = rows.iter().map(|row| &*row.0[column]).chain([names[column]]);
        let width = texts.map(console::measure_text_width).max().unwrap_or(0).min(40) as u16;
        if column == flexible { Constraint::Fill(1) } else { Constraint::Length(width) }
    });
    let lines = rows.iter().map(|(cells, style)| {
        Row::new(cells.iter().enumerate().map(|(column, text)| cell(column, text))).style(*style)
    });
    let has_focus = model.focus == pane;
    let table = Table::new(lines, widths)
        .header(Row::new((0..N).map(|column| cell(column, names[column]))).dim())
        .row_highlight_style(if has_focus { Style::new().reversed() } else { Style::new().bold() })
        .block(block(title, has_focus));
    frame.render_stateful_widget(
        table,
        area,
        &mut TableState::new().with_selected(model.row(pane)),
    );
}

fn alarm_if(is_wrong: bool) -> Style {
    if is_wrong { Style::new().red() } else { Style::new() }
}

fn draw_devices(frame: &mut Frame, area: Rect, model: &Model) {
    let rows = model.snapshot.devices.iter().map(|device| {
        let missing = if device.is_absent { "absent" } else { "gone" };
        let state = device.state.map_or(missing.into(), |state| state.to_string());
        let cells = [device.position.to_string(), state, device.name.clone()];
        (cells, alarm_if(device.problem.is_some() && !device.is_absent))
    });
    let columns = ([">#", "state", "name"], 2);
    draw_table((frame, area, model), (Pane::Devices, "Ring"), columns, rows.collect());
}

fn draw_movers(frame: &mut Frame, area: Rect, model: &Model) {
    let rows = model.movers.iter().map(|mover| {
        let now = mover.samples.back().filter(|_| mover.answers).copied().unwrap_or_default();
        let number = |value: Option<f64>| {
            value.map_or("-".into(), |value| format!("{:>8}", figure(mover, value)))
        };
        let cells = [
            mover.axis.map(|axis| axis.to_string()).unwrap_or_default(),
            mover.name.clone(),
            if mover.answers { mover.state.clone() } else { "no answer".into() },
            mover.mode.clone(),
            mover.homed.into(),
            number(now.position),
            number(now.encoder),
            number(now.velocity),
            mover.unit.clone().unwrap_or_default(),
        ];
        (cells, alarm_if(mover.is_faulty || !mover.answers))
    });
    let columns =
        ([">#", "name", "state", "mode", "homed", ">position", ">encoder", ">velocity", ""], 2);
    draw_table((frame, area, model), (Pane::Movers, "Axes and encoders"), columns, rows.collect());
}

fn draw_process_data(frame: &mut Frame, area: Rect, model: &Model) {
    let Some(device) = model.snapshot.devices.get(model.row(Pane::Devices)) else { return };
    let title = format!("Process data of device {}", device.position);
    // A device that is out has stale inputs, so what is wrong with it stands in their place.
    if let Some(problem) = device.problem.as_ref().filter(|_| device.state != Some(AlState::Op)) {
        let text = Paragraph::new(printable(problem).red()).wrap(Wrap { trim: true });
        return frame
            .render_widget(text.block(block(&title, model.focus == Pane::ProcessData)), area);
    }
    let entries = model.snapshot.process_data.iter().filter(|it| it.position == device.position);
    let rows = entries.map(|entry| {
        let direction = entry.direction.to_string().replace("put", "");
        let value = match area.width {
            0..64 => entry.value.to_string(),
            _ => render_value(entry.data_type, &entry.value),
        };
        ([direction, entry.object.to_string(), entry.name.clone(), value], Style::new())
    });
    let columns = (["", "object", "name", ">value"], 2);
    draw_table((frame, area, model), (Pane::ProcessData, &title), columns, rows.collect());
}

type Curve = (&'static str, Style, fn(&Sample) -> Option<f64>);

fn curves(model: &Model, mover: &Mover) -> Vec<Curve> {
    if model.plots_velocity && mover.axis.is_some() {
        return vec![("velocity", Style::new().magenta(), |sample| sample.velocity)];
    }
    vec![
        ("position", Style::new().cyan(), |sample| sample.position),
        ("encoder", Style::new().yellow(), |sample| sample.encoder),
    ]
}

fn draw_plot(frame: &mut Frame, area: Rect, model: &Model) {
    let Some(mover) = model.selected() else {
        return frame
            .render_widget(Paragraph::new("no axis or encoder").block(block("Plot", false)), area);
    };
    let mut title = vec![Span::from(format!(" {}: ", printable(&mover.name)))];
    let mut series = Vec::new();
    for (name, style, pick) in curves(model, mover) {
        let point = |sample| Some(((sample as &Sample).time - model.snapshot.time, pick(sample)?));
        let points: Vec<(f64, f64)> = mover.samples.iter().filter_map(point).collect();
        if !points.is_empty() {
            title.push(Span::styled(format!("{name} "), style));
            series.push((style, points));
        }
    }
    let values = series.iter().flat_map(|(_, points)| points).map(|point| point.1);
    let (low, high) =
        values.fold((f64::MAX, f64::MIN), |(low, high), it| (low.min(it), high.max(it)));
    let bounds =
        if low < high { [low, high] } else { [high.max(-1e18) - 1.0, high.max(-1e18) + 1.0] };
    let sets = series.iter().map(|(style, points)| {
        Dataset::default()
            .marker(Marker::Braille)
            .graph_type(GraphType::Line)
            .style(*style)
            .data(points)
    });
    let seconds = [format!("-{PLOT_SPAN} s"), "now".into()];
    let chart = Chart::new(sets.collect())
        .x_axis(Axis::default().bounds([-PLOT_SPAN, 0.0]).labels(seconds).dim())
        .y_axis(Axis::default().bounds(bounds).labels(bounds.map(|it| figure(mover, it))).dim())
        .block(Block::bordered().title(title));
    frame.render_widget(chart, area);
}

fn draw_log(frame: &mut Frame, area: Rect, model: &Model) {
    let first = if model.focus == Pane::Log { model.row(Pane::Log) } else { 0 };
    let lines = model.log.iter().skip(first).take(area.height.into()).map(|line| {
        let text = Span::from(printable(&line.text));
        let text = match line.weight {
            Weight::Note => text,
            Weight::Warning => text.yellow(),
            Weight::Failure => text.red(),
        };
        Line::from(vec![format!("{:8.1} s  ", line.time).dim(), text])
    });
    let log = Paragraph::new(lines.collect::<Vec<_>>()).wrap(Wrap { trim: false });
    let block = block("Errors and emergencies, newest first", model.focus == Pane::Log);
    frame.render_widget(log.block(block), area);
}

#[cfg(test)]
mod tests {
    use ratatui::{Terminal, backend::TestBackend};

    use super::*;
    use crate::{
        cli::monitor::model::News,
        ops::{Call, Session, Target, axis::Move, sleep::Sleep},
        sim::{AxisFault, Bench, DriverFault, Fault},
    };

    const SLEEP: Sleep = Sleep { duration: Some(std::time::Duration::from_millis(100)) };

    fn screen(model: &Model, width: u16, height: u16) -> String {
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        terminal.draw(|frame| draw(frame, model)).unwrap();
        let text: String =
            terminal.backend().buffer().content.iter().map(|it| it.symbol()).collect();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn the_screen_follows_the_ring_at_any_size() {
        let bench = Bench::open("mixed").unwrap();
        let session = Session::open(Target::Bench(bench.clone())).unwrap();
        let mut model = Model::default();
        let shows = |model: &mut Model, parts: &[&str]| {
            session.run(SLEEP).unwrap();
            model.take(News::Snapshot(Box::new(session.run(model.look()).unwrap())));
            let text = screen(model, 150, 40);
            parts.iter().for_each(|part| assert!(text.contains(part), "`{part}` is not in {text}"));
            for (width, height) in [(0, 0), (1, 1), (9, 50), (200, 3), (80, 24)] {
                screen(model, width, height);
            }
        };
        shows(&mut model, &["0 of 6 devices in OP", "no cycle runs"]);
        session.hold(&Call::default()).unwrap();
        session.run(Move::to([("x", 800)])).unwrap();
        model.step(99);
        let moved = ["6 of 6 devices in OP", "x disabled pp no 800 800 0", "800 (0x00000320)"];
        shows(&mut model, &moved);
        let fault = AxisFault::Driver(DriverFault::OvercurrentA);
        bench.inject(Fault::Axis { axis: 2, fault }).unwrap();
        shows(&mut model, &["y fault", "motor 1: overcurrent on coil A (emergency 0x2312)"]);
        bench.inject(Fault::Unplug { device: 5 }).unwrap();
        shows(&mut model, &["5 gone TMCM-3213", "x no answer", "no longer answers", "new command"]);
        bench.inject(Fault::Plug { device: 5 }).unwrap();
        (0..30).for_each(|_| drop(session.run(SLEEP)));
        shows(&mut model, &["6 of 6 devices in OP", "wait for a new command"]);
    }
}
