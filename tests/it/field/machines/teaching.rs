//! Named positions.

use super::*;

#[test]
fn a_taught_position_is_found_again_without_a_restart_and_comments_stay() {
    let keys = "name = 'x' # the table\ntravel_per_rev = '5mm'\n\n# Clear of the clamp.\n[position.park]\nx = '1mm' # or so\n";
    let site = stepper(keys);
    site.ask("axis.move", to(12_345));
    for name in ["load", "Park"] {
        assert_mentions(
            site.told("axis.teach", json!({ "name": name, "axes": ["x"] })).1,
            &["not homed"],
        );
        site.ask("axis.move", to(0));
        site.ask("axis.move", json!({ "to": name }));
        assert_eq!(site.motor(0).position, 12_345);
    }
    let text = std::fs::read_to_string(site.folder.path("machine.toml")).unwrap();
    assert_mentions(
        text,
        &[
            "# the table",
            "# Clear of the clamp.\n[position.park]",
            "mm\" # or so",
            "[position.load]",
        ],
    );
    site.refuses("axis.move", json!({ "to": "nowhere" }), &["it has load, park"]);
    site.refuses("axis.teach", json!({ "name": "a]\n[b" }), &["word"]);
}

#[test]
fn an_axis_without_its_zero_is_not_taught() {
    stepper("require_homing = true").refuses(
        "axis.teach",
        json!({ "name": "a" }),
        &["not been homed"],
    );
}

#[test]
fn a_script_homes_teaches_turns_and_pushes() {
    let folder = Workspace::new();
    folder.write(
        "bench.toml",
        format!("version = 1\n{}", servo_with("home_switch = [40000, 50000]", "")),
    );
    let keys = "travel_per_rev = '360deg'\nmodulo = '360deg'\nrequire_homing = true";
    folder.write("machine.toml", format!("[axis.0]\n{BRISK}{keys}\n{HOMING}"));
    let script = r#"let c = axis(0);
        test("all of it", || {
            assert(!c.is_homed());
            c.home();
            assert(c.is_homed());
            c.move_to("90deg", #{ direction: "negative" });
            c.teach("east");
            c.move_to("80deg");
            go_to("east");
            assert_near(c.truth().position, 1600, 40);
            c.block();
            c.start_apply_torque("20%", #{ speed: "1rev/s", duration: "1s" });
            sleep("500ms");
            assert_eq(c.torque(), 20.0);
        });"#;
    folder.write("t.rhai", script).run("--sim=bench.toml test run t.rhai").exits(0);
}

#[test]
fn a_server_asks_for_a_restart_after_an_edit_but_not_after_teaching() {
    let folder = Workspace::new();
    let machine = "[axis.0]\nname = 'x'\nreversed\u{A0}= True\n";
    let mut server = folder.write("machine.toml", machine).spawn("--json serve --sim");
    server.line();
    let asks = || folder.run("--sim axis status x").exits(0).stderr.contains("restart the server");
    folder.json("--sim axis teach park x");
    assert!(!asks());
    folder.write("machine.toml", format!("{machine}speed = 5\n"));
    assert!(asks());
}
