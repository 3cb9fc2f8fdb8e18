//! Access rules, faults and emergencies.

use super::*;
use crate::sim::{DriverFault, products::tmcm3213};

#[test]
fn some_objects_are_writable_only_while_their_own_axis_is_disabled() {
    let mut fixture = Fixture::new("");
    fixture.set(&[("6840", 6)]);
    for (free, locked) in
        [("2005", "2205"), ("240B:2", "220B:2"), ("200C:1", "220C:1"), ("208C", "228C")]
    {
        assert_eq!(fixture.try_set(free, 0), Ok(()));
        assert_eq!(fixture.try_set(locked, 0), Err(AbortCode::WRONG_STATE));
    }
    assert_eq!((fixture.get("208E"), fixture.get("228E")), (0, 179));
}

#[test]
fn values_in_the_gaps_of_a_range_are_refused() {
    let mut fixture = Fixture::new("");
    for (object, value) in [("6060", 2), ("705A", 3), ("6098", 4), ("208C", 1), ("2297", 1)] {
        assert_eq!(fixture.try_set(object, value), Err(AbortCode::OUT_OF_RANGE), "{object}");
    }
    fixture.output("6060", 4);
    assert_eq!((fixture.get("6061"), fixture.emergencies()), (0, vec![(0x6320, 0, 255)]));
}

#[test]
fn old_firmware_lacks_the_cyclic_modes() {
    for (version, revision, modes) in [
        ("1.01", 0x10001, [false; 2]),
        ("1.07", 0x10007, [true, false]),
        ("1.08", 0x10008, [true; 2]),
    ] {
        let mut fixture = Fixture::new(&format!("firmware = '{version}'"));
        assert_eq!(fixture.get("1018:3"), revision);
        assert_eq!([8, 9].map(|mode| fixture.try_set("6860", mode).is_ok()), modes);
    }
}

#[test]
fn new_firmware_runs_once_boot_is_left() {
    let mut fixture = Fixture::new("firmware = '1.01'");
    fixture.go_to(AlState::Boot);
    fixture.drive.file_received(&mut fixture.device, "any", b"\xFF TMCM-3213 V1.09\0").unwrap();
    assert_eq!(fixture.get("1018:3"), 0x10001);
    fixture.go_to(AlState::Init);
    assert_eq!((fixture.get("1018:3"), fixture.get("7502")), (0x10009, 0x1A5));
}

#[test]
fn a_driver_fault_is_reported_and_outlasts_a_reset_until_it_is_gone() {
    for (fault, emergency, flags) in [
        (DriverFault::OpenLoadA, (0x1000, 1, 0), 0x04),
        (DriverFault::OpenLoadB, (0x1000, 2, 0), 0x08),
        (DriverFault::OvercurrentHighSide, (0x2310, 0, 0), 0x10),
        (DriverFault::OvercurrentB, (0x2311, 0, 0), 0x02),
        (DriverFault::OvercurrentA, (0x2312, 0, 0), 0x01),
        (DriverFault::Overtemperature, (0x4310, 2, 0), 0x80),
        (DriverFault::Shutdown, (0x5441, 0, 255), 0),
        (DriverFault::Undervoltage, (0xFF00, 0, 0), 0x20),
    ] {
        let mut fixture = Fixture::tuned("");
        fixture.enable(1);
        fixture.inject(AxisFault::Driver(fault));
        assert_eq!((fixture.emergencies()[0], fixture.get("2102")), (emergency, flags));
        assert!(fixture.get("1001") & 1 == 1 && !fixture.truth().powered);
        fixture.set(&[("6040", 0x80)]);
        fixture.inject(AxisFault::Clear);
        assert_eq!(fixture.state(), FAULT, "only an edge resets");
        fixture.set(&[("6040", 0), ("6040", 0x80)]);
        assert_eq!((fixture.state(), fixture.emergencies()), (DISABLED, vec![(0, 0, 0)]));
    }
}

#[test]
fn a_temperature_warning_stops_nothing() {
    let mut fixture = Fixture::tuned("");
    fixture.enable(1);
    fixture.inject(AxisFault::Driver(DriverFault::TemperatureWarning));
    assert!(fixture.shows(ENABLED | 1 << 7));
    assert_eq!(fixture.emergencies(), [(0x4310, 1, 0)]);
}

#[test]
fn a_blocked_motor_is_a_fault_where_the_drive_watches_for_it() {
    for (watch, code) in [(("6065", 1000), 0x8611), (("20A4", 10_000), 0x3230)] {
        let mut fixture = Fixture::tuned("blocked = true");
        fixture.set(&[("606A", 0), ("608F:1", 4000), watch]);
        fixture.enable(1);
        fixture.move_to(100_000);
        assert_eq!((fixture.state(), fixture.emergencies()), (FAULT, vec![(code, 0, 0)]));
    }
}

#[test]
fn outputs_pass_their_mask_and_only_in_op() {
    let mut fixture = Fixture::new("loopback = true\ninputs = [true, false, false, false]");
    fixture.set(&[("2703:1", 0x6_0000), ("2703:2", 0xC_0000)]);
    assert_eq!(fixture.get("2702"), 0x5_0000);
    fixture.go_to(AlState::SafeOp);
    assert_eq!(fixture.get("2702"), 0x1_0000);
}

#[test]
fn impossible_mechanics_are_refused_by_name() {
    for (settings, named) in [
        ("axis = [{}, { load = nan }]", "axis 1: load"),
        ("axis = [{ end_stops = [5, 9] }]", "end_stops"),
        ("axis = [{ home_switch = [9, 5] }]", "home_switch"),
        ("axis = [{ top_speed = 0 }]", "top_speed"),
        ("axis = [{}, {}, {}, {}]", "has 3"),
    ] {
        let make =
            tmcm3213::maker(toml::from_str::<DriveSettings>(settings).unwrap(), Default::default());
        let error = make.unwrap()().err().unwrap();
        assert!(error.message.contains(named), "{error}");
    }
}
