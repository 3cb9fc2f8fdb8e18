//! Runs the program as a user would, apart from the tester's own environment and files.

mod recording;

use std::{
    fs,
    io::{self, Read, Write},
    process::{Output, Stdio},
    thread,
    time::{Duration, Instant},
};

use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};

pub use recording::Recording;
use serde_json::Value;
use tempfile::TempDir;

/// An empty folder in which to write files and run the program.
pub struct Workspace(TempDir);

impl Workspace {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    /// The program with the words of `line` as its arguments.
    pub fn command(&self, line: &str) -> std::process::Command {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_ecatctl"));
        command.args(line.split_whitespace()).current_dir(self.0.path());
        command.env_clear().env("HOME", self.0.path()).env("XDG_RUNTIME_DIR", self.0.path());
        command
    }

    pub fn run(&self, line: &str) -> Run {
        self.command(line).output().unwrap().into()
    }

    /// The JSON reply of a command that must succeed.
    #[track_caller]
    pub fn json(&self, line: &str) -> Value {
        self.run(&format!("--json {line}")).exits(0).json()
    }

    /// The JSON `error` object of a command that must exit with `code`.
    #[track_caller]
    pub fn failure(&self, line: &str, code: i32) -> Value {
        self.run(&format!("--json {line}")).exits(code).json()["error"].take()
    }
}

/// What a finished command left.
#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            code: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Run {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.stdout, self.stderr);
        self
    }

    /// Standard output, which must be exactly one JSON document.
    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }
}

/// Runs `line` in an empty folder.
pub fn ecatctl(line: &str) -> Run {
    Workspace::new().run(line)
}

/// [`Workspace::json`] in an empty folder.
#[track_caller]
pub fn json(line: &str) -> Value {
    Workspace::new().json(line)
}

/// [`Workspace::failure`] in an empty folder.
#[track_caller]
pub fn failure(line: &str, code: i32) -> Value {
    Workspace::new().failure(line, code)
}

/// Asserts that `text`, or the JSON form of it, holds each of `parts`.
#[track_caller]
pub fn assert_mentions(text: impl ToString, parts: &[&str]) {
    let text = text.to_string();
    for part in parts {
        assert!(text.contains(part), "`{part}` is not in: {text}");
    }
}

/// A command that runs on while the test goes on. Dropping this kills it.
pub struct Background(std::process::Child);

impl Workspace {
    pub fn spawn(&self, line: &str) -> Background {
        Background::of(self.command(line))
    }
}

impl Background {
    pub fn of(mut command: std::process::Command) -> Self {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        Self(command.spawn().unwrap())
    }

    pub fn type_in(&mut self, keys: &str) {
        self.0.stdin.as_mut().unwrap().write_all(keys.as_bytes()).unwrap();
    }

    /// Waits for the next line on standard output.
    pub fn line(&mut self) -> String {
        let (stdout, mut line, mut byte) = (self.0.stdout.as_mut().unwrap(), Vec::new(), [0]);
        while stdout.read(&mut byte).unwrap() == 1 && byte != *b"\n" {
            line.extend(byte);
        }
        String::from_utf8(line).unwrap()
    }

    pub fn send(&self, signal: Signal) {
        kill(Pid::from_raw(self.0.id() as i32), signal).unwrap();
    }

    /// Sends `signal` and waits for the end.
    pub fn end_by(self, signal: Signal) -> Run {
        self.send(signal);
        self.end()
    }

    pub fn end(mut self) -> Run {
        let stdout = io::read_to_string(self.0.stdout.take().unwrap()).unwrap();
        let stderr = io::read_to_string(self.0.stderr.take().unwrap()).unwrap();
        Run { code: self.0.wait().unwrap().code(), stdout, stderr }
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// Waits until `condition` holds. The limit only keeps a broken build from hanging the tests.
#[track_caller]
pub fn eventually(mut condition: impl FnMut() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < Duration::from_secs(60), "it never happened");
        thread::sleep(Duration::from_millis(20));
    }
}
