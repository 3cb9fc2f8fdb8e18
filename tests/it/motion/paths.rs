//! Paths from CSV files.

use std::f64::consts::TAU;

use ecatctl::ops::axis::Path;

use super::*;
use crate::support::assert_mentions;

fn path(stand: &Stand, text: &str) -> Path {
    stand.folder.write("path.csv", text);
    Path { file: stand.folder.path("path.csv"), ..Path::default() }
}

/// One turn round a circle of radius 6400 about zero, from rest to rest, a point every `step` ms.
fn circle(millis: u32, step: usize) -> String {
    let row = |ms: u32| {
        let share = f64::from(ms) / f64::from(millis);
        let (sin, cos) = (TAU * share - (TAU * share).sin()).sin_cos();
        format!("{ms},{},{}\n", (6400.0 * cos).round(), (6400.0 * sin).round())
    };
    let rows = (0..=millis).step_by(step).map(row).collect::<String>();
    format!("time [ms],axis 0,axis 1\n{rows}")
}

#[test]
fn points_without_times_are_visited_in_turn() {
    let stand = Stand::new(MODULE, &steppers(2, "travel_per_rev = \"5mm\""));
    stand.run(path(
        &stand,
        "A triangle\r\naxis 0 [mm];axis 1 [mm]\r\n0,5;0\r\n0,5;-0,25\r\n0;0\r\n",
    ));
    let (x, y) = (stand.motor(0), stand.motor(1));
    assert_eq!([x.highest, y.lowest, x.position, y.position], [5_120, -2_560, 0, 0]);
}

#[test]
fn timed_points_are_followed_in_time_whether_dense_or_sparse() {
    for step in [1, 20] {
        let stand = Stand::held(MODULE, &steppers(2, ""));
        stand.run(Move::to([(0, 6_400)]));
        stand.run(Path { background: true, ..path(&stand, &circle(800, step)) });
        let started = stand.bench.now_ns();
        for _ in 0..8 {
            stand.run_for(50);
            let [x, y] = [0, 1].map(|axis| stand.motor(axis).position as f64);
            assert_near(x.hypot(y) as i64, 6_400, 4);
        }
        stand.run(Wait::default());
        assert_near((stand.bench.now_ns() - started) as i64 / 1_000_000, 850, 50);
        assert_eq!([0, 1].map(|axis| stand.motor(axis).position), [6_400, 0]);
    }
}

#[test]
fn the_whole_path_is_checked_before_anything_moves() {
    let stand = Stand::new(MODULE, &steppers(2, "max_position = 10000"));
    for (text, words) in [
        ("axis 0\n5\n9000\n10001", "path.csv:4: axis 0 would go to 10001"),
        ("t,axis 1\n0,0\n1,9990\n2,9990\n3,0", "outside its limits"),
        ("t,axis 0\n0,0\n1,-200000", "path.csv:3: axis 0 would need a speed of 300000"),
        ("t,axis 0\n0,0\n0.01,100", "would need an acceleration of 6000000"),
        (&circle(400, 1), "would need"),
        ("axis 0,w\n1,2", "there is no axis `w`"),
    ] {
        assert_mentions(stand.fails(path(&stand, text)), &[words]);
    }
    stand.assert_nothing_moved();
}
