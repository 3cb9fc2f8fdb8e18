//! Cables and a tool that keep coming and going, at seeded moments, while an axis follows a path.

use super::{optional, redundant::DEVICES, *};

/// Lets up to `millis` pass, and then a part of a cycle.
fn pause(site: &Site, random: &mut fastrand::Rng, millis: std::ops::Range<u64>) {
    site.sleep(&format!("{}us", random.u64(1000 * millis.start..1000 * millis.end)));
}

fn cut_and_mend(rounds: u64) {
    let (site, mut random) = (redundant::strict_ring("").held(), fastrand::Rng::with_seed(1500));
    site.follow_path(10 + 2 * rounds);
    for round in 0..rounds {
        let mut cables = Vec::from_iter(0..=DEVICES);
        random.shuffle(&mut cables);
        for device in cables {
            // A link takes 50 ms to come up.
            for (fault, millis) in
                [(Fault::Unplug { device }, 1..100), (Fault::Plug { device }, 60..150)]
            {
                let before = site.bad_cycles();
                site.inject(fault.clone());
                pause(&site, &mut random, millis);
                assert!(site.bad_cycles() - before <= 1, "round {round}: {fault:?}");
            }
        }
        assert_eq!(site.states(), [AlState::Op; DEVICES], "round {round}");
        site.assert_on_path();
    }
}

/// Most dockings are complete. Others end while the tool is being set up.
fn dock_and_undock(times: u64, is_redundant: bool) {
    let second = if is_redundant { "redundant_interface = 'second'\n" } else { "" };
    let machine = format!("{second}{}", optional::machine());
    let site = Site::new(&optional::changer(optional::AWAY), &machine).held();
    let mut random = fastrand::Rng::with_seed(1500);
    site.follow_path(10 + 2 * times);
    for time in 0..times {
        if random.u8(..4) == 0 {
            site.inject(Fault::Plug { device: 2 });
            pause(&site, &mut random, 40..250);
            site.undock();
        }
        if random.bool() {
            (2..5).for_each(|device| site.inject(Fault::PowerCycle { device }));
        }
        site.dock();
        site.put("3/0x7000:1", time).unwrap();
        pause(&site, &mut random, 3..10);
        assert_eq!(site.entry("3/0x6000:1"), time);
        site.undock();
        pause(&site, &mut random, 0..20);
        site.assert_on_path();
    }
    assert_eq!([0, 1, 5].map(|device| site.states()[device]), [AlState::Op; 3]);
}

#[test]
fn a_few_rounds_of_each() {
    cut_and_mend(2);
    dock_and_undock(4, false);
    dock_and_undock(4, true);
}

#[test]
#[ignore = "takes a while"]
fn each_cable_is_cut_and_mended_two_hundred_times() {
    cut_and_mend(200);
}

#[test]
#[ignore = "takes a while"]
fn a_segment_docks_a_thousand_times() {
    dock_and_undock(1000, true);
}
