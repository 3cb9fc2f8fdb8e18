//! Questions to the operator.

use std::{rc::Rc, sync::mpsc::RecvTimeoutError, time::Duration};

use rhai::{Dynamic, Engine, Map};
use serde::Deserialize;

use super::{define, motion::with_options, values};
use crate::{
    Error,
    report::Amount,
    script::{
        Progress,
        answers::{Answers, Source},
        host::{Host, ScriptResult, misuse, raise},
    },
};

/// How often a person may mistype an answer.
const TRIES: usize = 3;
const LOOK_PERIOD: Duration = Duration::from_millis(50);
const LONGEST: usize = 2000;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Options {
    unit: String,
    text: bool,
}

impl Options {
    fn read(&self, answer: &str) -> Result<Dynamic, String> {
        let refusal = |why: &str| {
            format!(
                "cannot take the answer {:?}: {why}",
                String::from_iter(answer.chars().take(80))
            )
        };
        if answer.len() > LONGEST {
            return Err(refusal(&format!("it is longer than {LONGEST} bytes")));
        } else if self.text {
            return Ok(answer.into());
        }
        let value = Amount::parse(answer).map_err(refusal)?.in_unit(&self.unit);
        value.map(Dynamic::from).ok_or_else(|| match &*self.unit {
            "" => refusal("a number without a unit was asked for"),
            unit => refusal(&format!("its unit does not convert to {unit}")),
        })
    }
}

pub(super) fn register(engine: &mut Engine, host: &Rc<Host>) {
    with_options!(engine, host, "ask", |question: &str; options| {
        ask(&host, question, &values::options(options)?)
    });
}

fn ask(host: &Host, question: &str, options: &Options) -> ScriptResult<Dynamic> {
    host.require_test("ask")?;
    let mut question = String::from_iter(question.chars().take(LONGEST));
    if !options.unit.is_empty() {
        question += &format!(" [{}]", options.unit);
    }
    let nobody = || {
        let error = Error::usage(format!("nobody is there to answer: {question}"));
        raise(error.hint("give --answers FILE, with an answer on each line"))
    };
    let (answer, value) = match &mut *host.answers.borrow_mut() {
        Source::Nobody => return Err(nobody()),
        Source::File(name, answers) => {
            let ended = || misuse(format!("{name} has no answer left for: {question}"));
            let (line, answer) = answers.pop_front().ok_or_else(ended)?;
            let value =
                options.read(&answer).map_err(|why| misuse(format!("{name}:{line}: {why}")))?;
            (answer, value)
        }
        Source::Operator(answers) => {
            let mut tries = 1..TRIES;
            loop {
                let answer = hear(host, answers, &question)?.ok_or_else(nobody)?;
                match options.read(&answer) {
                    Ok(value) => break (answer, value),
                    Err(why) if tries.next().is_none() => return Err(misuse(why)),
                    Err(why) => (host.show)(Progress::Warning(why)),
                }
            }
        }
    };
    host.room.take(1 + (question.len() + answer.len()) / 32).map_err(raise)?;
    host.result.borrow_mut().answers.push((question, answer));
    Ok(value)
}

fn hear(host: &Host, Answers(line): &Answers, question: &str) -> ScriptResult<Option<String>> {
    // What has come while nothing was asked answers no question.
    line.try_iter().for_each(drop);
    (host.show)(Progress::Asked(question.into()));
    host.untimed(|| {
        loop {
            match line.recv_timeout(LOOK_PERIOD) {
                Err(RecvTimeoutError::Timeout) => host.check()?,
                answer => return Ok(answer.ok().flatten().map(|it| it.trim().into())),
            }
        }
    })
}
