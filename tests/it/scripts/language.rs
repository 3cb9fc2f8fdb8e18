//! The functions that scripts call.

use serde_json::json;

use super::{one_test, outcomes, run, with_script};
use crate::support::assert_mentions;

#[test]
fn a_repeatability_test_takes_ten_lines() {
    let script = r#"
        test("x returns to the same place", || {
            let x = axis(0);
            x.enable();
            x.home();
            for i in 0..2 {
                x.move_to(51200);
                x.move_to(0);
                assert_near(x.encoder(), 0, 20);
            }
        });"#;
    let text = with_script(script).run("--sim test run t.rhai").exits(0).stdout;
    assert_mentions(text, &["passed x returns to the same place", "1 passed in"]);
}

#[test]
fn motions_end_where_the_bench_sees_them() {
    one_test(
        r#"
        let y = axis("y");
        x.move_to("0.25rev");
        assert_eq(x.truth().position, 12800);
        [x, y].move_by([-2800, 1000.4], #{ straight: true, speed: "2rev/s" });
        assert_eq([x, y].position(), [10000, 1000]);
        y.start_move_to(20000);
        assert(y.is_busy());
        wait_until(|| y.position() > 5000, "1s");
        y.wait();
        assert_eq(y.truth().position, 20000);
        x.jog(-10000);
        sleep(0.3);
        assert_eq(x.velocity(), -10000);
        x.jog(0);
        x.wait();
        x.jog("30rpm", #{ duration: "200ms" });
        assert_eq(x.status().state, "switch_on_disabled");
        assert_eq(x.counts("90deg"), 12800);"#,
        0,
    );
}

#[test]
fn objects_are_reached_by_number_and_name() {
    one_test(
        r#"
        assert_eq(sdo_read(0x1008), "TMCM-3213");
        assert_eq(sdo_read("1018:1", #{ position: 0 }), 0x286);
        sdo_write("standby current", 24, #{ axis: axis(2) });
        assert_eq(sdo_read(0x2404), 24);
        assert_eq(pdo_read(0x6041) & 0x4F, 0x40);
        assert_eq(expect_fault("no such object", || sdo_read(0x5FFF)).abort_code, 0x06020000);
        assert_eq(op("scan").devices[0].state, "OP");"#,
        0,
    );
}

#[test]
fn outputs_stay_as_a_script_sets_them() {
    let folder = with_script(
        r#"test("it", || {
            assert(!io_read("in1"));
            io_write("out1", true);
            wait_until(|| io_read("in1"), 0.1);
            pdo_write(0x60FF, 77, #{ force: true });
            sleep(0.01);
            assert_eq(sdo_read(0x60FF), 77);
        });"#,
    );
    folder.write("b.toml", "version = 1\n[[device]]\nkind = \"tmcm3213\"\ndrive.loopback = true");
    folder.run("--sim=b.toml test run t.rhai").exits(0);
}

#[test]
fn paths_come_from_points_and_from_files_beside_the_script() {
    let folder = with_script("");
    std::fs::create_dir(folder.path("sub")).unwrap();
    folder.write("sub/p.csv", "x\n500\n").write(
        "sub/t.rhai",
        r#"test("it", || {
            let x = axis("x");
            follow_file("p.csv");
            assert_eq(x.truth().position, 500);
            x.follow([[0, 500], [0.5, "0.02rev"]]);
            assert_eq(x.truth().position, 1024);
        });"#,
    );
    folder.run("--sim test run sub").exits(0);
}

#[test]
fn time_is_the_rings_and_the_same_in_every_run() {
    let body = r#"
        sleep(1); sleep("250ms");
        assert_near(now(), 1.25, 0.002);
        x.start_move_to(9000);
        while x.position() < 3000 {}
        measure("at", now());
        measure("position", x.position());"#;
    assert_eq!(one_test(body, 0), one_test(body, 0));
}

#[test]
fn a_failed_assertion_gives_file_line_expected_and_actual() {
    let script = "fn check(v) {\n  assert_near(v, 10, 2.5);\n}\ntest(\"it\", || { try { check(13) } catch {} });";
    let text = with_script(script).run("--sim test run t.rhai").exits(1).stdout;
    assert_mentions(text, &["t.rhai:2: assert_near failed", "expected: 10 ± 2.5", "actual:   13"]);
}

#[test]
fn a_measurement_out_of_limits_fails_the_test_at_its_end() {
    let test = one_test(
        r#"for v in [1, 7, 4] { measure("gap", v, #{ max: 3, unit: "um" }); } print("on");"#,
        1,
    );
    let expected = json!([{"name": "gap", "unit": "um", "min": null, "max": 3.0, "count": 3,
        "outside": 2, "lowest": 1.0, "highest": 7.0, "mean": 4.0, "is_text": false, "equals": null,
        "readings": [1.0, 7.0, 4.0], "times": [0.0, 0.0, 0.0]}]);
    assert_eq!((&test["measurements"], &test["output"]), (&expected, &json!(["on"])));
    assert_eq!(
        (&test["outcome"], &test["problems"][0]["actual"]),
        (&json!("failed"), &json!("7 um"))
    );
}

#[test]
fn mistakes_are_errors_with_their_line_and_never_a_pass() {
    let cases = [
        ("x.move_to(1, 2, 3)", "move_to"),
        ("x.move_to(1, #{ sped: 5 })", "sped"),
        ("x.move_to(0.0 / 0.0)", "number"),
        ("axis(7).enable()", "no axis `7`"),
        ("axis(-1).enable()", "no axis `-1`"),
        ("[].stop()", "empty"),
        ("[x, 1].move_to([5])", "2 values"),
        ("assert_near(0.0 / 0.0, 0, 1)", "number"),
        ("measure(\"m\", 1, #{ mx: 0 })", "mx"),
        ("expect_fault(|| axis(7).enable())", "no axis"),
        ("x.status().positon", "positon"),
        ("sleep(-1)", "time"),
        ("x.press(\"left\")", "negative"),
        ("op(\"sii.read\", #{})", "cannot run"),
        ("param(\"late\", 1)", "top level"),
        ("exit()", "cannot exit"),
        ("throw \"up\"", "up"),
        ("deep(1)", "overflow"),
        ("let s = \"x\"; loop { s += s }", "too large"),
    ];
    let tests = cases
        .iter()
        .enumerate()
        .map(|(n, (body, _))| format!("test(\"{n}\", || {{ {body}; }});\n"));
    let script =
        format!("let x = axis(0); {} fn deep(n) {{ deep(n) + 1 }}", tests.collect::<String>());
    let reply = run(&script, "", 1);
    assert_eq!(outcomes(&reply), vec!["error"; cases.len()]);
    for (n, (body, named)) in cases.into_iter().enumerate() {
        let problem = &reply["tests"][n]["problems"][0];
        assert_mentions(&problem["message"], &[named]);
        assert!(
            problem["line"] == n + 1 || matches!(named, "overflow" | "too large"),
            "{body}: {problem}"
        );
    }
}

#[test]
fn a_fault_that_does_not_come_or_is_another_fails() {
    let script = r#"
        test("none", || expect_fault(|| sleep(0)));
        test("other", || expect_fault("stall", || sdo_read(0x5FFF)));
        test("never", || wait_until(|| false, "50ms"));"#;
    assert_eq!(outcomes(&run(script, "", 1)), ["failed"; 3]);
}

#[test]
fn injected_faults_show_and_are_mended_for_the_next_test() {
    let script = r#"
        let x = axis(0);
        test("blocked", || { x.block(); x.move_by(5000); assert_eq(x.encoder(), 0); });
        test("switch", || { x.press("positive"); expect_fault("limit", || x.move_by(5000)); });
        test("hot", || {
            x.start_move_by(50000);
            x.driver_fault("overtemperature");
            expect_fault("temperature", || x.wait());
        });
        test("cable", || {
            x.start_move_by(500000);
            sleep(0.2);
            unplug(0);
            expect_fault(|| x.wait());
            sleep(0.2);
            assert_eq(x.truth().velocity, 0);
        });
        test("supply", || { power_cycle(0); sleep(0.1); });
        test("healthy", || {
            let from = x.encoder();
            x.move_by(5000);
            assert_near(x.encoder() - from, 5000, 13);
        });"#;
    let reply = run(script, "", 0);
    assert_mentions(&reply["tests"][2]["emergencies"], &["axis 0 (x)", "0x4310"]);
}
