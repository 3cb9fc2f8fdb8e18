//! However a test ends, the axes stop and the reports are written.

use std::{
    fs,
    io::{BufRead, BufReader},
    process::Stdio,
    sync::Arc,
};

use ecatctl::{
    ops::{CancelToken, Session, Target},
    script::{self, Options, Outcome, Progress},
    sim::Bench,
};
use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};

use super::{outcomes, run, with_script};
use crate::support::assert_mentions;

#[test]
fn the_axes_are_at_rest_after_every_ending_and_before_the_teardown() {
    for (ending, outcome) in [
        ("assert(false)", Outcome::Failed),
        ("x.move_to()", Outcome::Error),
        ("skip(\"why not\")", Outcome::Skipped),
        ("sleep(100)", Outcome::TimedOut),
        ("loop { try { x.position() } catch {} }", Outcome::TimedOut),
        ("axis(1).move_to(5000000)", Outcome::TimedOut),
        ("print(\"cancel\"); loop {}", Outcome::Interrupted),
    ] {
        let folder = with_script(&format!(
            r#"let x = axis(0);
            teardown(|| measure("speed", x.truth().velocity));
            test("it", #{{ timeout: 1 }}, || {{ x.jog(50000); sleep(0.5); {ending}; }});"#
        ));
        let bench = Bench::open("tmcm3213").unwrap();
        let session = Arc::new(Session::open(Target::Bench(bench.clone())).unwrap());
        let (cancel, options) = (CancelToken::default(), Options::new([folder.path("t.rhai")]));
        let on_print = cancel.clone();
        let show = move |news| {
            matches!(news, Progress::Printed(_)).then(|| on_print.cancel()).unwrap_or(())
        };
        let test = script::run(&session, &options, &cancel, show).unwrap().tests.remove(0);
        assert_eq!((test.outcome, test.problems.len()), (outcome, 1), "{ending}: {test:?}");
        let speeds: Vec<f64> = test.measurements.iter().map(|speed| speed.highest).collect();
        assert_eq!(speeds, if outcome == Outcome::Interrupted { vec![] } else { vec![0.0] });
        let axes = bench.axes();
        assert!(axes[0].fastest == 50_000 && axes.iter().all(|axis| !axis.powered), "{axes:?}");
    }
}

#[test]
fn a_loop_that_never_waits_times_out() {
    let reply = run("test(\"spin\", || { loop {} }); test(\"next\", || sleep(0));", "", 1);
    assert_eq!(outcomes(&reply), ["timed_out", "passed"]);
}

#[test]
fn a_motion_that_nobody_waited_for_fails_its_own_test() {
    let script = r#"let x = axis(0);
        test("careless", || { x.start_move_by(90000); x.press("positive"); sleep(0.5); });
        test("unfinished", || { x.start_move_by(90000); sleep(0.1); });
        test("next", || x.move_by(100));"#;
    assert_eq!(outcomes(&run(script, "", 1)), ["error", "passed", "passed"]);
}

#[test]
fn a_failed_setup_skips_the_body_but_not_the_teardown() {
    let script = r#"setup(|| fail("no")); teardown(|| print("tidy"));
        test("a", || print("body")); test("b", || print("body"));"#;
    let reply = run(script, "--fail-fast --repeat 3", 1);
    assert_eq!(outcomes(&reply), ["failed", "skipped"]);
    assert_eq!(reply["tests"][0]["output"], serde_json::json!(["tidy"]));
}

#[test]
fn a_signal_leaves_reports_that_do_not_look_like_success() {
    for (signal, code) in
        [(Signal::SIGINT, Some(130)), (Signal::SIGTERM, Some(130)), (Signal::SIGKILL, None)]
    {
        let folder = with_script(
            r#"test("long", || { axis(0).jog(100); print("running"); sleep(500); }); test("later", || {});"#,
        );
        let mut command = folder.command("--sim test run t.rhai --junit j.xml --report r.html");
        let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut stdout = BufReader::new(child.stdout.take().unwrap());
        stdout.read_line(&mut String::new()).unwrap();
        kill(Pid::from_raw(child.id() as i32), signal).unwrap();
        assert_eq!(child.wait().unwrap().code(), code);
        assert_mentions(fs::read_to_string(folder.path("j.xml")).unwrap(), &["errors=\"1\""]);
        let page = fs::read_to_string(folder.path("r.html")).unwrap();
        assert_mentions(
            page,
            &[if code.is_some() { "1 interrupted, 1 skipped" } else { "did not come to its end" }],
        );
    }
}
