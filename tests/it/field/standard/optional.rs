//! Devices that come and go.

use super::*;

/// A servo, a junction with a tool on a branch, and a second servo. The tool is a coupler with an ID
/// switch, outputs that are wired to inputs, and a servo.
pub(super) fn changer(tool: &str) -> String {
    format!(
        "{SERVO}stack = 'ssc-5.12'\n[[device]]\nkind = 'coupler'\n\
         [[device]]\nkind = 'coupler'\nid = 5\ncable = {{ from_port = 3{tool} }}\n\
         [[device]]\nkind = 'analog'\ncable.ebus = true\n\
         {SERVO}cable = {{ from_device = 2, from_port = 2 }}\n\
         {SERVO}cable = {{ from_device = 1, from_port = 1 }}\n"
    )
}

pub(super) const AWAY: &str = ", unplugged = true";

pub(super) fn machine() -> String {
    let slot = |product: u32, keys| format!("[[device]]\nproduct_code = {product}\n{keys}\n");
    let servo = ecatctl::sii::Sii::parse(&Site::new(SERVO, "").bench.eeprom(0).unwrap());
    let servo = servo.identity.product_code;
    let slots = [
        slot(servo, "dc_mode = 'on'"),
        slot(0x100, ""),
        slot(0x100, "optional = true\nid = 5"),
        slot(0x103, "optional = true"),
        slot(servo, "optional = true\ndrive = 1\ndc_mode = 'on'"),
        slot(servo, "dc_mode = 'on'"),
    ];
    format!(
        "{}{}",
        slots.concat(),
        String::from_iter((0..3).map(|it| format!("[axis.{it}]\n{BRISK}")))
    )
}

impl Site {
    pub(super) fn dock(&self) {
        self.inject(Fault::Plug { device: 2 });
        self.await_entries(&["3/0x6000:1", "4/0x6041"]);
        assert_eq!(self.states()[2..5], [AlState::Op; 3]);
    }

    pub(super) fn undock(&self) {
        self.inject(Fault::Unplug { device: 2 });
        self.sleep("30ms");
    }
}

#[test]
fn positions_and_axis_numbers_stay_while_a_segment_is_absent() {
    let site = Site::new(&changer(AWAY), &machine());
    let scan = site.ask("scan", json!({}));
    let positions =
        |key: &str| Vec::from_iter(scan[key].as_array().unwrap().iter().map(|it| &it["position"]));
    assert_eq!(json!([positions("devices"), positions("absent")]), json!([[0, 1, 5], [2, 3, 4]]));
    site.ask("axis.move", move_to(&[(2, 6400)], false));
    site.assert_at(2, 6400);
    assert_mentions(site.fails("axis.move", move_to(&[(1, 100)], false)), &["absent"]);
    assert_mentions(
        site.fails("sdo.read", json!({ "device": at(3), "object": "0x1000" })),
        &["absent"],
    );
    assert_mentions(site.findings(), &["device 2", "absent"]);

    site.inject(Fault::Plug { device: 2 });
    site.sleep("200ms");
    site.moves(&[(1, -3200), (2, 0)], true);
}

#[test]
fn a_segment_joins_with_its_clock_while_an_axis_moves() {
    let site = Site::new(&changer(AWAY), &machine()).held();
    site.follow_path(30);
    println!("docking takes {} ms", site.time(|| site.dock()));
    site.assert_on_path();
    site.sleep("200ms");
    assert!(site.bench.devices()[4].last_sync0_ns.is_some());
    assert!(site.bench.sync0_spread_ns().unwrap() < 300, "{:?}", site.bench.sync0_spread_ns());
    site.moves(&[(1, 6400)], true);

    site.undock();
    site.sleep("200ms");
    site.assert_on_path();
    assert_mentions(&site.look()["incidents"], &["has joined the ring", "has left the ring"]);
}

#[test]
fn signals_of_an_absent_device_are_absent_and_it_returns_with_fallback_outputs() {
    let site = Site::new(&changer(""), &machine()).held();
    site.put("3/0x7000:1", 1234).unwrap();
    site.sleep("5ms");
    assert_eq!(site.entry("3/0x6000:1"), 1234);

    site.undock();
    assert_mentions(site.fails("pdo.read", json!({ "entries": ["3/0x6000:1"] })), &["absent"]);
    assert_mentions(site.put("3/0x7000:1", 7).unwrap_err(), &["absent"]);
    let all = site.ask("pdo.read", json!({}));
    assert!(all["entries"].as_array().unwrap().iter().all(|it| it["position"] != 3));

    site.dock();
    assert_eq!([site.entry("3/0x7000:1"), site.entry("3/0x6000:1")], [0, 0]);
}

#[test]
fn losing_an_optional_drive_stops_its_group_and_it_returns_disabled_and_unhomed() {
    let site = Site::new(&changer(""), &machine()).held();
    site.ask("axis.home", json!({ "axes": [1], "method": "here" }));
    site.follow_path(30);
    let mut together = move_to(&[(1, 5_000_000), (2, 5_000_000)], true);
    together["background"] = true.into();
    site.ask("axis.move", together);
    site.sleep("300ms");
    assert!(site.bench.axes()[2].velocity > 0);

    site.undock();
    site.sleep("500ms");
    assert_eq!(site.bench.axes()[2].velocity, 0);
    site.assert_on_path();

    site.dock();
    site.sleep("100ms");
    let tool = site.bench.axes().remove(1);
    assert!(!tool.powered && tool.velocity == 0, "{tool:?}");
    assert_eq!(site.ask("axis.status", json!({ "axes": [1] }))["axes"][0]["homed"], false);
}

#[test]
fn losing_any_other_device_still_stops_everything() {
    let site = Site::new(&changer(""), &machine()).held();
    site.follow_path(30);
    site.sleep("300ms");
    site.inject(Fault::Unplug { device: 5 });
    site.sleep("1s");
    assert_eq!((site.look()["has_fault"].take(), site.bench.axes()[0].velocity), (json!(true), 0));
}

#[test]
fn a_segment_with_another_id_is_reported_and_left_in_init_until_its_switch_is_set() {
    let site = Site::new(&changer(AWAY), &machine()).held();
    site.follow_path(30);
    site.inject(Fault::IdSwitch { device: 2, id: 6 });
    site.inject(Fault::Plug { device: 2 });
    site.sleep("1s");
    assert_eq!(site.states()[2..5], [AlState::Init; 3]);
    assert_mentions(site.findings(), &["id 6", "port 3 of device 1", "optional = true"]);
    site.assert_on_path();

    site.inject(Fault::IdSwitch { device: 2, id: 5 });
    site.dock();
    site.assert_on_path();
}

#[test]
fn a_device_that_nobody_expects_faults_no_ring() {
    let site =
        Site::new(&format!("{SERVO}{SERVO}cable.unplugged = true"), &format!("[axis.0]\n{BRISK}"))
            .held();
    site.follow_path(10);
    site.inject(Fault::Plug { device: 1 });
    site.sleep("1s");
    site.assert_on_path();
    assert_eq!(site.states(), [AlState::Op, AlState::Init]);
    assert_mentions(&site.look()["incidents"], &["left in INIT"]);
}

#[test]
fn an_alias_and_the_id_request_tell_devices_of_one_kind_apart() {
    for (bench_key, key) in
        [("eeprom.alias", "id = N"), ("id", "id = N"), ("id", "id = { request = N }")]
    {
        let slot = |id: &str| {
            format!("[[device]]\nproduct_code = 0x103\noptional = true\n{}\n", key.replace('N', id))
        };
        let bench =
            format!("[[device]]\nkind = 'coupler'\n[[device]]\nkind = 'analog'\n{bench_key} = 8");
        let site = Site::new(
            &bench,
            &format!("[[device]]\nproduct_code = 0x100\n{}{}", slot("7"), slot("8")),
        );
        let scan = site.ask("scan", json!({}));
        assert_eq!(
            [&scan["devices"][1]["position"], &scan["absent"][0]["position"]],
            [2, 1],
            "{key}"
        );
        assert_eq!(site.entry("2/0x6000:1"), 0);
        if bench_key == "id" {
            assert_mentions(site.decoded("scan"), &["and for its ID", "shows the ID 8"]);
        }
    }
}

#[test]
fn slots_that_nothing_tells_apart_are_refused() {
    let folder = Workspace::new();
    folder.write("machine.toml", "[[device]]\noptional = true\n[[device]]\n");
    assert_mentions(folder.failure("--sim scan", 2), &["nothing tells it from device 1", "`id`"]);
}

#[test]
fn a_docked_segment_does_not_make_the_others_look_restarted() {
    let site = Site::new(&changer(AWAY), &machine()).held();
    site.dock();
    assert!(!site.findings().contains("restarted"), "{}", site.findings());
}
