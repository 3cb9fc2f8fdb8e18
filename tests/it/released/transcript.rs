//! Plays each release's transcripts: commands and socket requests, with what must come of them.
//! `docs/compatibility.md` has their syntax.

use std::{
    env, fs,
    io::{BufRead, BufReader, Write},
    os::unix::net::UnixStream,
    path::Path,
    thread,
    time::Duration,
};

use serde_json::{Value, json};

use super::{entries, files_of, numbered_lines, releases, shape::Shape};
use crate::support::{Background, Run, Workspace};

struct Player {
    server: Option<(Background, BufReader<UnixStream>)>,
    folder: Workspace,
}

/// The value at a JSON pointer, in which `*` makes an array of every element's.
fn select(document: &Value, pointer: &str) -> Option<Value> {
    let Some((array, rest)) = pointer.split_once("/*") else {
        return document.pointer(pointer).cloned();
    };
    document.pointer(array)?.as_array()?.iter().map(|element| select(element, rest)).collect()
}

impl Player {
    /// Runs a command, with its leading `NAME=VALUE` words as environment. Gives its last document.
    fn command(&self, line: &str, code: i32) -> Result<Value, String> {
        let words: Vec<_> = line.split(' ').collect();
        let is_variable = |word: &&&str| word.starts_with(|c: char| c.is_ascii_uppercase());
        let (variables, words) = words.split_at(words.iter().take_while(is_variable).count());
        let mut command = self.folder.command(&format!("--json {}", words.join(" ")));
        for (name, value) in variables.iter().map(|word| word.split_once('=').unwrap()) {
            command.env(name, value.replace("~/", self.folder.path("").to_str().unwrap()));
        }
        let run = Run::from(command.output().unwrap());
        let document = run.stdout.lines().last().and_then(|line| serde_json::from_str(line).ok());
        document.filter(|_| run.code == Some(code)).ok_or_else(|| format!("{run:?}"))
    }

    fn serve(&mut self, line: &str) -> Result<Value, String> {
        self.server = None;
        let mut server = self.folder.spawn(&format!("--json {line}"));
        let info: Value = serde_json::from_str(&server.line()).map_err(|it| it.to_string())?;
        let socket = self.folder.path(info["socket"].as_str().ok_or_else(|| info.to_string())?);
        let stream = UnixStream::connect(socket).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        self.server = Some((server, BufReader::new(stream)));
        Ok(info)
    }

    /// Sends each object in `line`. Gives the answer, and as `events` those that were asked for.
    fn request(&mut self, line: &str, is_error: bool) -> Result<Value, String> {
        let (_, stream) = self.server.as_mut().ok_or("no server runs")?;
        let mut wants_events = false;
        for request in serde_json::Deserializer::from_str(line).into_iter::<Value>() {
            let request = request.unwrap();
            wants_events |= request["progress"] == true;
            stream.get_mut().write_all(format!("{request}\n").as_bytes()).unwrap();
        }
        let mut events = Vec::new();
        for line in stream.lines() {
            let mut answer: Value = serde_json::from_str(&line.unwrap()).unwrap();
            if answer.get("event").is_some() {
                events.extend(Some(answer).filter(|it| it["event"]["event"] != "warning"));
            } else if answer.get(if is_error { "error" } else { "reply" }).is_none() {
                return Err(answer.to_string());
            } else {
                if wants_events {
                    answer["events"] = json!(events);
                }
                return Ok(answer);
            }
        }
        Err("the server has gone".into())
    }

    fn check(&self, document: &Value, verb: &str, line: &str) -> Result<(), String> {
        let (subject, wanted) = line.split_once(' ').unwrap();
        let read = |name| fs::read(self.folder.path(name)).map_err(|cause| cause.to_string());
        let (holds, found) = match verb {
            "=" => {
                let found = select(document, subject).ok_or("no such key")?;
                (found == serde_json::from_str::<Value>(wanted).unwrap(), found.to_string())
            }
            "same" => (read(subject)? == read(wanted)?, "other bytes".into()),
            "has" => (String::from_utf8_lossy(&read(subject)?).contains(wanted), "none".into()),
            _ => panic!("`{verb}` is not a word of transcripts"),
        };
        if holds { Ok(()) } else { Err(format!("found {found}")) }
    }
}

/// Plays a transcript. Gives the shape of each document by its line, and notes what did not hold.
fn play(release: &Path, text: &str, failures: &mut Vec<String>) -> Vec<(String, Shape)> {
    let mut player = Player { server: None, folder: files_of(release) };
    let (mut document, mut shapes) = (None, Vec::new());
    for (number, line) in numbered_lines(text) {
        let mut note = |why| failures.push(format!("{number}: {line}\n    {why}"));
        let (verb, rest) = line.split_once(' ').unwrap();
        let outcome = match verb.split_at(1) {
            ("$", code) => player.command(rest, code.parse().unwrap_or(0)),
            ("&", "") => player.serve(rest),
            (">", mark) => player.request(rest, mark == "!"),
            _ => {
                if let Some(Err(why)) = document.as_ref().map(|it| player.check(it, verb, rest)) {
                    note(why);
                }
                continue;
            }
        };
        document = outcome.map_err(note).ok();
        shapes.extend(document.iter().map(|it| (format!("{number}: {line}"), Shape::of(it))));
    }
    shapes
}

/// A `.keys` file has a paragraph for each line of its transcript that gave a shape for the
/// first time.
fn record(shapes: &[(String, Shape)]) -> String {
    let is_first = |at: &usize| !shapes[..*at].iter().any(|(_, shape)| *shape == shapes[*at].1);
    let paragraph = |at: usize| format!("{}\n{}", shapes[at].0, shapes[at].1.to_text());
    Vec::from_iter((0..shapes.len()).filter(is_first).map(paragraph)).join("\n")
}

fn failures_of(release: &Path, transcript: &Path) -> Vec<String> {
    let (mut failures, keys) = (Vec::new(), transcript.with_extension("keys"));
    let shapes = play(release, &fs::read_to_string(transcript).unwrap(), &mut failures);
    if env::var_os("ECATCTL_FREEZE").is_some() && failures.is_empty() && !keys.exists() {
        fs::write(&keys, record(&shapes)).unwrap();
    }
    match fs::read_to_string(&keys) {
        Err(cause) => failures.push(format!(" its .keys file: {cause}")),
        Ok(text) => {
            for paragraph in text.split("\n\n") {
                let (line, old) = paragraph.split_once('\n').unwrap_or((paragraph, ""));
                let losses = match shapes.iter().find(|(played, _)| played == line) {
                    Some((_, now)) => Shape::parse(old).losses(now),
                    None => vec!["gave no document".into()],
                };
                failures.extend(losses.iter().map(|loss| format!("{line}\n    {loss}")));
            }
        }
    }
    failures.iter().map(|failure| format!("{}:{failure}", transcript.display())).collect()
}

#[test]
fn every_transcript_holds() {
    for release in &releases() {
        let mut transcripts = entries(&release.join("transcripts"));
        transcripts.retain(|path| path.extension().is_some_and(|it| it == "txt"));
        assert!(!transcripts.is_empty());
        let failures: Vec<String> = thread::scope(|scope| {
            let plays = transcripts.iter().map(|it| scope.spawn(move || failures_of(release, it)));
            Vec::from_iter(plays).into_iter().flat_map(|play| play.join().unwrap()).collect()
        });
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }
}
