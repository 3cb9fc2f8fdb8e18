use super::*;

impl Bench {
    /// Sets offsets and delays along a line, as a master does.
    fn align_clocks(&self) {
        self.datagram(Bwr, at(0, reg::DC_RECEIVE_TIMES), &mut [0; 4]);
        let count = self.count_devices().unwrap();
        let beyond = |position| {
            let times = self.peek(position, reg::DC_RECEIVE_TIMES, 8).unwrap();
            if position + 1 < count { ((times >> 32) as u32).wrapping_sub(times as u32) } else { 0 }
        };
        for position in 0..count {
            let delay = (beyond(0) - beyond(position)) / 2;
            let local = self.peek(position, reg::DC_RECEIVE_TIME_UNIT, 8).unwrap();
            self.poke(
                position,
                reg::DC_OFFSET,
                &u64::from(delay).wrapping_sub(local).to_le_bytes(),
            );
            self.poke(position, reg::DC_DELAY, &delay.to_le_bytes());
        }
    }

    fn distribute_time(&self, frames: u32, pause: u64) {
        for _ in 0..frames {
            self.datagram(Armw, at(0, reg::DC_SYSTEM_TIME), &mut [0; 8]);
            self.wait(pause);
        }
    }

    fn start_sync0(&self, ahead: i64) {
        let start = self.peek(0, reg::DC_SYSTEM_TIME, 8).unwrap().wrapping_add_signed(ahead);
        self.frame(&[
            (Bwr, at(0, reg::DC_START_TIME), &start.to_le_bytes()),
            (Bwr, at(0, reg::DC_SYNC0_CYCLE), &(MS as u32).to_le_bytes()),
            (Bwr, at(0, reg::DC_ACTIVATION), &[3]),
        ]);
    }
}

fn drifting() -> Bench {
    let bench = modules(&[
        "crystal_ppm = 0",
        "crystal_ppm = 100\ncable.length_m = 100",
        "crystal_ppm = -100\ncontroller.clock_bits = 32\nclock_start_ns = 4_290_000_000",
    ]);
    bench.align_clocks();
    bench
}

#[test]
fn clocks_drift_apart_unless_they_are_steered() {
    let bench = drifting();
    bench.start_sync0(MS as i64);
    bench.wait(1000 * MS);
    assert!(bench.sync0_spread_ns().unwrap().abs_diff(200_000) < 500);
    bench.distribute_time(1, 2 * MS);
    assert!(bench.sync0_spread_ns().unwrap() > 198_000, "one frame is a small step");
    let differences = [1, 2].map(|it| bench.peek(it, reg::DC_DIFFERENCE, 4).unwrap() >> 31);
    assert_eq!(differences, [1, 0]);
}

#[test]
fn the_loop_locks_at_any_usual_cycle() {
    for (burst, cycles, cycle_ns) in
        [(3000, 20, MS), (0, 500, MS), (0, 2000, MS / 8), (0, 600, 10 * MS), (0, 900, 50 * MS)]
    {
        let bench = drifting();
        bench.distribute_time(burst, 0);
        bench.start_sync0(MS as i64);
        bench.distribute_time(cycles, cycle_ns);
        let spread = bench.sync0_spread_ns().unwrap();
        assert!(spread < 100, "{spread} ns after {burst} and {cycles} frames, every {cycle_ns} ns");
    }
}

#[test]
fn a_large_offset_is_slewed_away_slowly() {
    let bench = drifting();
    bench.start_sync0(MS as i64);
    bench.wait(2000 * MS);
    bench.distribute_time(100, MS);
    assert!(bench.sync0_spread_ns().unwrap() > 200_000);
    bench.distribute_time(900, MS);
    assert!(bench.sync0_spread_ns().unwrap() < 100);
    // The register's formula, for a crystal that must be slowed by 100 ppm.
    let counter = f64::from(bench.peek(1, 0x0932, 2).unwrap() as i16);
    let ppm = 1e6 * counter / (5.0 * (4098.0 + counter) * (4098.0 - counter));
    assert!((ppm + 100.0).abs() < 1.0, "{ppm}");
}

#[test]
fn a_start_time_in_the_past_waits_for_the_clock_to_wrap() {
    let bench = drifting();
    bench.start_sync0(-1);
    let pulsing =
        || bench.devices().iter().map(|it| it.last_sync0_ns.is_some()).collect::<Vec<_>>();
    bench.wait(4200 * MS);
    assert_eq!(pulsing(), [false; 3]);
    bench.wait(100 * MS);
    assert_eq!(pulsing(), [false, false, true]);
}

#[test]
fn the_next_pulses_can_be_read() {
    let bench = couplers(1);
    bench.poke(0, reg::DC_START_TIME, &(10 * MS).to_le_bytes());
    bench.poke(0, reg::DC_SYNC0_CYCLE, &(MS | (5 * MS / 2) << 32).to_le_bytes());
    bench.poke(0, reg::DC_ACTIVATION, &[7]);
    bench.wait(13 * MS);
    assert_eq!(bench.devices()[0].last_sync0_ns, Some(13 * MS));
    assert_eq!(bench.peek(0, reg::DC_START_TIME, 8), Some(14 * MS));
    assert_eq!(bench.peek(0, 0x0998, 8), Some(15 * MS + MS / 2));
}
