//! `monitor` on a pseudo-terminal.

use std::{
    io::{Read, Write},
    process::{Child, Command, Stdio},
};

use crate::support::{Workspace, assert_mentions, eventually, failure};

/// The monitor between two prints of the terminal's settings.
struct Terminal(Child, Vec<u8>);

impl Terminal {
    fn open(folder: &Workspace) -> Self {
        let program = env!("CARGO_BIN_EXE_ecatctl");
        let line = format!(
            "stty rows 30 cols 120; stty -g; sh -c 'echo $$ >pid; exec \"{program}\" --sim monitor'; \
             echo \"exit $?\"; stty -g"
        );
        let mut script = Command::new("script");
        script.args(["-qec", &line, "/dev/null"]).current_dir(folder.path(""));
        script.env("XDG_RUNTIME_DIR", folder.path("")).env("SHELL", "/bin/sh");
        Self(script.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap(), Vec::new())
    }

    fn await_text(&mut self, text: &str) {
        let mut byte = [0];
        while !self.1.ends_with(text.as_bytes()) {
            let read = self.0.stdout.as_mut().unwrap().read(&mut byte).unwrap();
            assert_eq!(read, 1, "no `{text}` in {}", String::from_utf8_lossy(&self.1));
            self.1.extend(byte);
        }
    }

    fn press(&mut self, keys: &str) {
        self.0.stdin.as_mut().unwrap().write_all(keys.as_bytes()).unwrap();
    }

    fn assert_restored(mut self, exit_code: u8) {
        self.await_text("\x1b[?1049l");
        self.await_text(&format!("exit {exit_code}\r\n"));
        let first_line = self.1.split(|&byte| byte == b'\r').next().unwrap();
        let first_line = String::from_utf8_lossy(first_line).into_owned();
        self.await_text(&first_line);
        self.0.wait().unwrap();
    }
}

#[test]
fn it_refuses_a_pipe() {
    assert_mentions(failure("--sim monitor", 2), &["needs a terminal"]);
}

#[test]
#[ignore = "needs the program `script`"]
fn one_key_stops_the_axes_of_another_client() {
    for (keys, exit_code) in [(" q", 0), ("\x03", 130)] {
        let folder = Workspace::new();
        let mut server = folder.spawn("--json serve --sim");
        server.line();
        let mut jog =
            folder.command("--sim axis jog x=5000 z=-5000").stderr(Stdio::null()).spawn().unwrap();
        let axis = || folder.json("--sim axis status z")["axes"][0].take();
        eventually(|| axis()["velocity"] == -5000);
        let mut terminal = Terminal::open(&folder);
        terminal.await_text("-5000");
        terminal.press(keys);
        terminal.assert_restored(exit_code);
        assert_eq!(jog.wait().unwrap().code(), Some(1));
        assert_eq!(axis()["state"], "switch_on_disabled");
    }
}

#[test]
#[ignore = "needs the program `script`"]
fn a_signal_or_the_end_of_the_server_restores_the_terminal() {
    let folder = Workspace::new();
    let mut terminal = Terminal::open(&folder);
    terminal.await_text("TMCM-3213");
    let pid = std::fs::read_to_string(folder.path("pid")).unwrap().trim().parse().unwrap();
    nix::sys::signal::kill(nix::unistd::Pid::from_raw(pid), nix::sys::signal::SIGTERM).unwrap();
    terminal.assert_restored(130);

    let mut server = folder.spawn("--json serve --sim");
    server.line();
    let mut terminal = Terminal::open(&folder);
    terminal.await_text("TMCM-3213");
    drop(server);
    terminal.assert_restored(3);
}

#[test]
#[ignore = "needs the program `script`"]
fn keys_step_an_axis_only_once_it_is_armed() {
    let folder = Workspace::new();
    let mut server = folder.spawn("--json serve --sim");
    server.line();
    let axis = || folder.json("--sim axis status x")["axes"][0].take();
    let mut terminal = Terminal::open(&folder);
    terminal.await_text("TMCM-3213");
    terminal.press("e-a");
    terminal.await_text("ARMED");
    terminal.press("ss+");
    eventually(|| axis()["position"] == 100 && axis()["state"] == "switch_on_disabled");
    terminal.press("q");
    terminal.assert_restored(0);
}

#[test]
#[ignore = "needs the program `script`"]
fn it_ends_when_its_terminal_closes() {
    let folder = Workspace::new();
    let mut terminal = Terminal::open(&folder);
    terminal.await_text("TMCM-3213");
    let pid = std::fs::read_to_string(folder.path("pid")).unwrap();
    terminal.0.kill().and_then(|()| terminal.0.wait()).unwrap();
    let stat = || std::fs::read_to_string(format!("/proc/{}/stat", pid.trim()));
    eventually(|| stat().ok().is_none_or(|stat| stat.contains(") Z ")));
}
