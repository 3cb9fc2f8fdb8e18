//! The `axis` commands on virtual servos that have real drives' dictionaries and mappings.

use ecatctl::ops::axis::{Home, HomingMethod, Tune, TuneMethod};

use super::*;
use crate::formats::corpus::corpus;

/// The file, the bench keys that pick a drive from it, and whether that lists homing in 6502h.
///
/// Left out: `akd-igh-export.xml`, whose `Mailbox` element is missing; `STMBL_ECAT.xml`, whose
/// 6060h is read-only and zero; `ETG2001_ModulesSlots_CiA402.xml`, which maps 6041h at subindex 1.
const DRIVES: [(&str, &str, bool); 6] = [
    ("copley/Copley_XE2_4.60.xml", "", true),
    ("elmo/Elmo_ECAT_00010420_V11.xml", "", true),
    ("maxon/maxon.xml", "", true),
    ("maxsine/Maxsine_EP3E_EC_V01_11.xml", "type = \"EP3E-EC\"", true),
    ("nanotec/C5-E-2-21.xml", "", true),
    ("synapticon/SOMANET_CiA_402.xml", "", false),
];

#[test]
#[ignore = "needs the corpus"]
fn real_drives_descriptions_move_jog_tune_and_home() {
    for (file, keys, can_home) in DRIVES {
        println!("{file}");
        let esi = corpus("esi").join(file);
        let motor = "drive.axis = [{ encoder_counts = 51200, home_switch = [40000, 50000] }]";
        let bench = format!("[[device]]\nkind = \"servo\"\nesi = {esi:?}\n{keys}\n{motor}\n");
        // Nanotec's counts in tenths of a degree.
        let scale = if file.contains("nanotec") { "" } else { "counts_per_rev = 51200" };
        let machine = format!(
            "[axis.0]\n{scale}\nspeed = '5rev/s'\nacceleration = '50rev/s2'\nhoming.speed = '1rev/s'"
        );
        let stand = Stand::with_esi(&bench, &machine, Some(esi));
        let to = |turns: &str| {
            let mut request = Move::to([(0, 0)]);
            request.targets[0].position = turns.parse().unwrap();
            request
        };
        stand.session.hold(&Call::default()).unwrap();

        stand.run(to("0.5rev"));
        assert_near(stand.motor(0).position, TURN / 2, 50);
        stand.run(Move { sync: true, ..to("-0.1rev") });
        assert_near(stand.motor(0).position, -TURN / 10, 50);
        let mut turn = jog(0, 0, Some(Duration::from_millis(200)));
        turn.velocities[0].velocity = "1rev/s".parse().unwrap();
        stand.run(turn);
        assert_near(stand.motor(0).position, 5_000, 500);

        let mut chirp = Tune::new(0, TuneMethod::Response);
        (chirp.travel, chirp.limits.from_hz) = ("0.2rev".parse().ok(), Some(10.0));
        chirp.limits.duration = Some(Duration::from_secs(1));
        assert!(stand.run(chirp).findings[0].value > Some(50.0));

        let home = Home { axes: axes(&[0]), method: Some(HomingMethod(19)), ..Home::default() };
        if can_home {
            stand.run(home);
            assert_near(stand.motor(0).position, 40_000, 50);
        } else {
            assert!(stand.fails(home).message.contains("has no hm mode"));
        }
        stand.assert_all_off();
    }
}
