//! The main job and what goes with it, on the habits of each stack.

use super::*;

const REPORTED: &str = "drive.mapping = 'with-modes'\ndrive.sdo_info = true";

#[test]
fn a_module_is_commissioned_on_each_stack() {
    for (stack, form) in STACKS.into_iter().flat_map(|it| [(it, ""), (it, REPORTED)]) {
        println!("{stack} {form}");
        let site = Site::new(&module(&format!("stack = '{stack}'\n{form}")), &steppers(0..3));
        assert_eq!(site.ask("init", json!({}))["axes"], 3);
        assert_eq!(site.moves(&[(0, 51_200), (1, -25_600), (2, 12_800)], false), "");
        assert_eq!(site.ask("encoder.read", json!({}))["encoders"][1]["position"], -25_600);
        let (findings, warnings) = site.told("doctor", json!({}));
        assert_eq!((&findings["findings"], &*warnings), (&json!([]), ""));

        let (listing, warnings) = site.told("sdo.list", json!({}));
        assert_eq!(listing["source"], if form.is_empty() { "esi" } else { "device" });
        assert!(objects_in(&listing["entries"]).contains(&"7064:0".into()) && warnings.is_empty());

        let text = backup(&site, json!("any"));
        site.inject(Fault::PowerCycle { device: 0 });
        let site = site.after_a_kill();
        assert_eq!(site.object("0x2003"), 128);
        site.ask("param.load", load(&text, json!("any")));
        assert_eq!(site.object("0x2003"), 200);

        site.folder.write("new.bin", [&[7; 2000][..], b"TMCM-3213 V1.12"].concat());
        let updated = site.ask("firmware.update", json!({ "path": site.folder.path("new.bin") }));
        assert_eq!(updated["after"]["version"], "1.12");
    }
}

#[test]
fn a_servo_with_clocks_is_commissioned_on_each_stack() {
    for stack in STACKS {
        let site = Site::new(&format!("{SERVO}stack = '{stack}'"), &format!("[axis.0]\n{BRISK}"));
        assert_eq!(site.ask("init", json!({}))["axes"], 1);
        assert_eq!([site.moves(&[(0, 20_000)], false), site.moves(&[(0, -5_000)], true)], ["", ""]);
        assert_eq!(site.ask("doctor", json!({}))["findings"], json!([]));
        assert_eq!(site.ask("sdo.list", json!({}))["source"], "device");
        let text = backup(&site, json!("any"));
        site.set("0x6065", 77);
        let changes = site.ask("param.load", load(&text, json!("any")));
        assert_eq!(objects_in(&changes["differences"]), ["6065:0"]);
    }
}

#[test]
fn the_command_line_makes_the_first_move_on_each_stack() {
    for stack in STACKS {
        let folder = Workspace::new();
        let bench = module(&format!("stack = '{stack}'\n{REPORTED}\nquirks.fixed_mapping = true"));
        folder.write("b.toml", bench).write("machine.toml", steppers(0..3));
        let reply = folder.json("--sim=b.toml axis move 0=51200 1=-25600 2=12800");
        assert_eq!(
            [0, 1, 2].map(|axis| &reply["axes"][axis]["encoder"]),
            [51_200, -25_600, 12_800]
        );
    }
}

/// Whether the only device is still in OP after two cycles without a frame.
fn rides_out_a_gap(site: &Site) -> bool {
    site.sleep("50ms");
    site.inject(Fault::LoseFrames { count: 2 });
    let _ = site.try_to("ring.sleep", json!({ "duration": "10ms" }));
    site.ask("monitor.look", json!({}))["incidents"] == json!([])
}

#[test]
fn beckhoffs_stack_leaves_op_after_two_missed_cycles_and_the_remedies_help() {
    let strict = format!("{SERVO}stack = 'ssc-5.12'");
    let site = Site::new(&strict, "").held();
    assert!(!rides_out_a_gap(&site));
    let incident = site.ask("monitor.look", json!({}))["incidents"][0].take();
    assert_mentions(incident, &["0x001A", r#"dc_mode = \"off\""#, "0x10F1:2"]);

    assert!(rides_out_a_gap(&Site::new(SERVO, "").held()));
    for remedy in ["dc_mode = 'off'", "sdo = { '0x10F1:2' = 100 }"] {
        assert!(rides_out_a_gap(&Site::new(&strict, &format!("[[device]]\n{remedy}")).held()));
    }
}

#[test]
fn a_stack_needs_firmware_and_a_known_name() {
    let error = |keys| Bench::from_toml(&format!("[[device]]\n{keys}")).unwrap_err();
    assert_mentions(error("kind = 'digital-in'\nstack = 'soes'"), &["firmware"]);
    assert_mentions(error("kind = 'servo'\nstack = 'ssc'"), &["`ssc`", "ssc-5.1"]);
}
