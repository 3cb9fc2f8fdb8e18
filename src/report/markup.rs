//! The pieces of a page that loads nothing and runs nothing.

use super::{Outcome, legible};

pub(super) fn page(title: &str, body: &[String]) -> String {
    const HEAD: &str = concat!(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
        "<style>\n",
        include_str!("report.css"),
        "</style>\n",
    );
    format!("{HEAD}<title>{}</title></head><body>\n{}</body></html>\n", text(title), body.concat())
}

pub(super) fn text(text: impl ToString) -> String {
    quick_xml::escape::escape(legible(text)).into_owned()
}

/// Nothing, if there are no rows. Headings and cells are HTML. A heading that starts with `>` aligns
/// its column to the right.
pub(super) fn table(
    headings: &[impl AsRef<str>],
    rows: impl IntoIterator<Item = impl IntoIterator<Item = String>>,
) -> String {
    let headings = Vec::from_iter(headings.iter().map(AsRef::as_ref));
    let row = |tag: &str, cells: &mut dyn Iterator<Item = String>| {
        let cell = |(heading, cell): (&&str, String)| {
            let class = if heading.starts_with('>') { " class=\"number\"" } else { "" };
            format!("<{tag}{class}>{cell}</{tag}>")
        };
        format!("<tr>{}</tr>\n", headings.iter().zip(cells).map(cell).collect::<String>())
    };
    let body: String = rows.into_iter().map(|cells| row("td", &mut cells.into_iter())).collect();
    let head = row("th", &mut headings.iter().map(|it| it.trim_start_matches('>').into()));
    if body.is_empty() {
        body
    } else {
        format!("<div class=\"wide\"><table><thead>{head}</thead>{body}</table></div>\n")
    }
}

pub(super) fn titled(tag: &str, title: &str, content: String) -> String {
    if content.is_empty() { content } else { format!("<{tag}>{}</{tag}>\n{content}", text(title)) }
}

pub(super) fn block(class: &str, content: String) -> String {
    if content.is_empty() {
        content
    } else {
        format!("<pre class=\"{class}\">{}</pre>\n", text(content))
    }
}

pub(super) fn class(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Passed => "good",
        Outcome::Skipped => "idle",
        _ => "bad",
    }
}

pub(super) fn badge(class: &str, word: impl ToString) -> String {
    format!("<span class=\"badge {class}\">{}</span>", text(word))
}

/// Seconds since 1970 as a date.
pub(super) fn date(seconds: u64) -> String {
    let time = chrono::DateTime::from_timestamp(seconds as i64, 0);
    time.map(|time| time.to_string()).unwrap_or_default()
}
