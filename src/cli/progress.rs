//! An operation's events on standard error: warnings always, bars only on a terminal.

use std::collections::HashMap;

use indicatif::{MultiProgress, ProgressBar, ProgressStyle};

use super::output;
use crate::{
    ops::{Event, Events},
    wire::text::printable,
};

const BAR: &str = "{prefix:>10.bold} [{bar:30.cyan}] {percent:>3}% {wide_msg}";
const SPINNER: &str = "{prefix:>10.bold} {spinner} {wide_msg}";

/// Shows `events` from another thread while `work` runs, and clears the bars afterwards.
pub(super) fn show_during<T>(events: Events, work: impl FnOnce() -> T) -> T {
    let mut bars = Bars::default();
    let result = events.during(|event| bars.show(event), work);
    bars.by_label.values().for_each(ProgressBar::finish_and_clear);
    result
}

#[derive(Default)]
struct Bars {
    screen: MultiProgress,
    by_label: HashMap<String, ProgressBar>,
}

impl Bars {
    fn show(&mut self, event: Event) {
        match event {
            Event::Warning { message } => self.screen.suspend(|| output::warning(&message)),
            Event::Test { .. } | Event::Subscribed | Event::Item { .. } => {}
            Event::Progress { .. } if self.screen.is_hidden() => {}
            Event::Progress { label, done, total, note } => {
                let bar = self.by_label.entry(label).or_insert_with_key(|label| {
                    let style = ProgressStyle::with_template(if total > 0 { BAR } else { SPINNER })
                        .unwrap_or_else(|_| ProgressStyle::default_bar());
                    let bar = ProgressBar::new(total).with_style(style.progress_chars("=> "));
                    self.screen.add(bar.with_prefix(printable(label)))
                });
                bar.update(|state| {
                    state.set_len(total);
                    state.set_pos(done);
                });
                bar.set_message(printable(&note));
            }
        }
    }
}
