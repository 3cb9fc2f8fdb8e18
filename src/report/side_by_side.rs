//! A comparison of runs in words, and as a page.

use super::{
    Chart, Compared, Comparison, Curve, CurveStyle, Reading,
    markup::{badge, date, page, table, text, titled},
    rounded,
};

/// So many runs stand in one table, and so many rows get a plot.
const COLUMNS: usize = 6;
const MOST_PLOTS: usize = 200;

impl Comparison {
    /// Its name with its unit.
    pub fn heading(&self) -> String {
        if self.unit.is_empty() {
            self.name.clone()
        } else {
            format!("{} [{}]", self.name, self.unit)
        }
    }

    /// What stands out, such as `rises by 0.5 um a run; outlier: SN-17`.
    pub fn remarks(&self, compared: &Compared) -> String {
        let trend = self.trend.map(|slope| {
            let way = if slope > 0.0 { "rises" } else { "falls" };
            let amount = format!("{} {}", rounded(slope.abs()), self.unit);
            format!("{way} by {} a run", amount.trim_end())
        });
        let named = |what: &str, runs: &[usize]| {
            let labels = runs.iter().filter_map(|&at| Some(&*compared.runs.get(at)?.label));
            (!runs.is_empty()).then(|| format!("{what}: {}", Vec::from_iter(labels).join(", ")))
        };
        let all = [trend, named("outlier", &self.outliers), named("not passed", &self.outside)];
        Vec::from_iter(all.into_iter().flatten()).join("; ")
    }

    fn chart(&self) -> Chart {
        let point = |at: usize| Some([at as f64 + 1.0, self.values[at].as_ref()?.number()?]);
        let all = Curve::new("", 0, CurveStyle::Marked, (0..self.values.len()).filter_map(point));
        let mut curves = Vec::from_iter((!all.points.is_empty()).then_some(all));
        curves.extend(Curve::limits([self.min, self.max], self.values.len()));
        let odd = self.outliers.iter().filter_map(|&at| point(at));
        curves.extend(
            Some(Curve::new("outlier", 4, CurveStyle::Dots, odd))
                .filter(|it| !it.points.is_empty()),
        );
        let title = format!("{}: {}", self.test, self.heading());
        Chart { title, x: "run".into(), y: self.unit.clone(), curves }
    }
}

pub(super) fn render(compared: &Compared) -> String {
    let Compared { runs, rows } = compared;
    let listed = runs.iter().enumerate().map(|(at, run)| {
        let result = if run.passed { badge("good", "passed") } else { badge("bad", "failed") };
        [text(at + 1), text(&run.label), date(run.started), result, text(run.file.display())]
    });
    let remarks = rows.iter().map(|row| (row, row.remarks(compared))).filter(|it| !it.1.is_empty());
    let remarks =
        remarks.map(|(row, remarks)| [text(&row.test), text(row.heading()), text(remarks)]);
    let shown = |value: &Option<Reading>| value.as_ref().map_or(String::new(), text);
    let part = |first: usize| {
        let these = first..runs.len().min(first + COLUMNS);
        let labels = runs[these.clone()].iter().map(|run| format!(">{}", text(&run.label)));
        let headings =
            ["Test", "Measurement", ">Typical"].map(String::from).into_iter().chain(labels);
        let row = |row: &Comparison| {
            let cell = |at| match row.outliers.contains(&at) || row.outside.contains(&at) {
                true => format!("<mark>{}</mark>", shown(&row.values[at])),
                false => shown(&row.values[at]),
            };
            let start = [text(&row.test), text(row.heading()), shown(&row.typical)];
            Vec::from_iter(start.into_iter().chain(these.clone().map(cell)))
        };
        table(&Vec::from_iter(headings), rows.iter().map(row))
    };
    let plots = rows.iter().filter(|_| runs.len() > 1).map(|row| row.chart().figure(190));
    let title = format!("Comparison of {} runs", runs.len());
    let body = [
        format!("<h1>{title}</h1>\n"),
        table(&[">Run", "Serial number", "Date", "Result", "File"], listed),
        titled("h2", "What stands out", table(&["Test", "Measurement", "Remarks"], remarks)),
        titled("h2", "Side by side", (0..runs.len()).step_by(COLUMNS).map(part).collect()),
        titled("h2", "Trends", plots.filter(|it| !it.is_empty()).take(MOST_PLOTS).collect()),
    ];
    page(&title, &body)
}
