//! Homing, judged by where zero truly is afterwards.

use ecatctl::{ErrorKind, ops::axis::Home};

use super::*;
use crate::support::assert_mentions;

const SWITCHES: &str = "negative_switch = -20000\npositive_switch = 20000\n\
    home_switch = [6000, 99000]\nindex_at = 12800";
const HOMING: &str = "homing = { speed = 200000, slow_speed = 50000, acceleration = 9000000 }";

fn home(method: &str) -> Home {
    Home { axes: axes(&[0]), method: method.parse().ok(), ..Home::default() }
}

/// The true position of the load when the drive is at 0.
fn zero(stand: &Stand) -> i64 {
    stand.motor(0).position - i64::from(stand.status(0).position)
}

#[test]
fn each_method_finds_its_point_from_either_side_of_its_switch() {
    let home_only = "home_switch = [6000, 999000]";
    let home_below = "home_switch = [-999000, 6000]";
    for (method, bench, starts, point) in [
        ("17", SWITCHES, [0, -20_000], -20_000),
        ("positive-limit", SWITCHES, [0, 20_000], 20_000),
        ("1", SWITCHES, [0, -20_000], 12_800),
        ("2", SWITCHES, [0, 20_000], 12_800),
        ("19", home_only, [0, 9_000], 6_000),
        ("21", home_below, [0, 9_000], 6_000),
        ("3", home_only, [0, 9_000], 12_800 - TURN),
        ("5", home_below, [0, 9_000], 12_800),
        ("33", "", [14_000, 20_000], 12_800),
        ("34", "", [0, 9_000], 12_800),
    ] {
        for start in starts {
            let wired = if bench == SWITCHES { "\"both\"" } else { "\"none\"" };
            let stand =
                Stand::held(&module_with(bench), &steppers(1, HOMING).replace("\"none\"", wired));
            // A move onto a limit switch ends there, with an error.
            let _ = stand.session.run(Move::to([(0, start)]));
            stand.run(home(method));
            assert!((zero(&stand) - point).abs() <= 64, "{method} from {start}: {}", zero(&stand));
            stand.assert_all_off();
        }
    }
}

#[test]
fn an_offset_moves_zero_and_the_soft_limits_with_it() {
    let machine = steppers(1, &format!("{HOMING}\nmin_position = -6000\nmax_position = 1000"));
    let stand = Stand::new(&module_with("home_switch = [9000, 999000]"), &machine);
    stand.run(Home { offset: Some(5_000.into()), ..home("19") });
    assert_near(zero(&stand), 14_000, 64);
    for limit in [1_000, -6_000] {
        stand.run(Move::to([(0, limit)]));
        assert_near(stand.motor(0).position, 14_000 + limit, 64);
    }
    let here = stand.motor(0).position;
    assert_mentions(stand.fails(Home { offset: Some(1.into()), ..home("here") }), &["no offset"]);
    assert_eq!(stand.run(home("here")).axes[0].position, 0);
    assert_eq!(zero(&stand), here);
}

#[test]
fn a_second_homing_is_not_taken_for_the_first() {
    let bench = module_with("home_switch = [6000, 999000]");
    for (bench, machine) in [
        (bench.clone(), steppers(1, HOMING)),
        (bench.replace("tmcm3213", "servo") + "encoder_counts = 51200", servo_axis(HOMING)),
    ] {
        let stand = Stand::held(&bench, &machine);
        stand.run(ecatctl::ops::axis::Enable { axes: axes(&[0]), current: None });
        for _ in 0..2 {
            stand.run(home("19"));
            stand.run(Move::to([(0, 0)]));
            assert_near(stand.motor(0).position, 6_000, 150);
            stand.run(Move::to([(0, -9_000)]));
        }
    }
}

#[test]
fn a_search_without_its_switch_is_given_up() {
    let (travel, time) = (Some(TURN.into()), Some(Duration::from_millis(250)));
    for (request, words) in [
        (Home { max_travel: travel, ..home("19") }, "within 51200 counts"),
        (Home { timeout: time, ..home("19") }, "within 250ms"),
    ] {
        let stand =
            Stand::new(&module_with("home_switch = [9000000, 9900000]"), &steppers(1, HOMING));
        let error = stand.fails(request);
        assert_eq!(error.kind, ErrorKind::Timeout);
        assert_mentions(error, &[words]);
        assert_near(stand.motor(0).position, TURN, 4_000);
        stand.assert_all_off();
    }
}

#[test]
fn neither_method_nor_speed_is_guessed() {
    let stand = Stand::new(MODULE, &steppers(1, ""));
    assert_mentions(stand.fails(home("")), &["no homing method", "--method", "19 (positive-home)"]);
    assert_mentions(stand.fails(home("7")), &["does not have homing method 7"]);
    assert_mentions(stand.fails(home("17")), &["no negative limit switch", "`limit_switches`"]);
    assert_mentions(stand.fails(home("2")), &["no positive limit switch"]);
    assert_mentions(stand.fails(home("19")), &["no homing speed", "--vel", "homing.speed"]);
    stand.assert_nothing_moved();
}
