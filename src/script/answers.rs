//! Where the answers to `ask` come from: a file, or an operator.

use std::{
    collections::VecDeque,
    path::Path,
    sync::mpsc::{self, Receiver, Sender},
};

use crate::{Error, Result, files};

/// The version of an answers file, which need not name it.
const VERSION: u32 = 1;

/// The run's end of the line to an operator.
pub struct Answers(pub(super) Receiver<Option<String>>);

/// The operator's end. One answer belongs to each [`Progress::Asked`](super::Progress::Asked).
#[derive(Clone)]
pub struct Operator(Sender<Option<String>>);

impl Operator {
    /// Both ends of a line.
    pub fn connect() -> (Self, Answers) {
        let (sender, receiver) = mpsc::channel();
        (Self(sender), Answers(receiver))
    }

    /// With `None`, that no answer will come.
    pub fn answer(&self, text: Option<String>) {
        // A run that has ended needs none.
        let _ = self.0.send(text);
    }
}

#[derive(Default)]
pub(super) enum Source {
    #[default]
    Nobody,
    Operator(Answers),
    /// Its name, and the answers that are left, each with its line.
    File(String, VecDeque<(usize, String)>),
}

impl Source {
    /// An answer on each line that is neither empty nor a comment. A spreadsheet may have quoted it.
    pub fn file(path: &Path, name: String) -> Result<Self> {
        let (text, mut answers) = (files::read_text(path)?, VecDeque::new());
        for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
            let line = line.trim();
            let unquoted = line.strip_prefix('"').and_then(|line| line.strip_suffix('"'));
            if answers.is_empty() && line.replace(' ', "").starts_with("version=") {
                files::require_version(line, &name, VERSION)?;
            } else if !line.is_empty() && !line.starts_with('#') {
                answers.push_back((
                    number,
                    unquoted.map_or(line.into(), |it| it.replace("\"\"", "\"")),
                ));
            }
        }
        if answers.is_empty() {
            return Err(Error::file(format!("{name} has no answers")).hint("put one on each line"));
        }
        Ok(Self::File(name, answers))
    }

    /// What to say of answers that nobody has asked for: they may have gone to the wrong questions.
    pub fn leftovers(&self) -> Option<String> {
        let Self::File(name, answers) = self else { return None };
        let (line, count) = (answers.front()?.0, answers.len());
        Some(format!("{name}:{line}: {count} answers from here on were not asked for"))
    }
}
