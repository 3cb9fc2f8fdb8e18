//! `dc status` and `sim serve`.

use super::{MODULE, bench_of};
use crate::support::{assert_mentions, ecatctl, failure};

const FAR_AND_FAST: &str = "kind = \"tmcm3213\"\ncrystal_ppm = 100\ncable.length_m = 100";

#[test]
fn looking_measures_delays_and_starts_nothing() {
    let reply = bench_of(&[MODULE, MODULE, FAR_AND_FAST]).json("--sim=bench.toml dc status");
    let delay = |n: usize| reply["devices"][n]["clock"]["delay_ns"].as_i64().unwrap();
    assert_eq!((&reply["reference"], delay(0)), (&0.into(), 0));
    // A signal takes about 5 ns for a metre.
    assert!((400..600).contains(&(delay(2) - 2 * delay(1))), "{reply}");
    assert!(reply["cycle"].is_null() && reply["devices"][1]["clock"]["sync0_cycle_ns"].is_null());
    assert_mentions(ecatctl("--sim dc status").exits(0).stdout, &["reference", "--for"]);
}

#[test]
fn a_run_shows_the_clocks_in_step_and_the_cycle() {
    let folder = bench_of(&[MODULE, FAR_AND_FAST]);
    folder.write("machine.toml", "[[device]]\n[[device]]\ndc_mode = 'on'");
    let reply = folder.json("--sim=bench.toml dc status --for 200ms --cycle 2ms");
    let clock = &reply["devices"][1]["clock"];
    assert_eq!(clock["sync0_cycle_ns"], 2_000_000);
    assert!(clock["worst_difference_ns"].as_u64().unwrap() < 1000, "{clock}");
    assert!((100..105).contains(&reply["cycle"]["cycles"].as_u64().unwrap()), "{reply}");
    assert_eq!(reply["cycle"]["lost"], 0);
}

#[test]
fn a_bench_is_served_only_on_an_interface_that_is_named_and_exists() {
    assert_mentions(failure("sim serve", 2), &["-i NAME"]);
    assert_mentions(failure("sim serve -i no-such-port", 3), &["no-such-port"]);
    assert_mentions(failure("sim serve -i no-such-port nonesuch", 2), &["nonesuch", "tmcm3213"]);
}
