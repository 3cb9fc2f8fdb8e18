//! A controller's local clock and the loop that steers it to the reference clock.

/// The period of the 100 MHz clock that takes time stamps.
const TICK_NS: u64 = 10;
/// The share of an error that one comparison takes out of the time, and out of the speed.
const PHASE_GAIN: f64 = 1.0 / 4.0;
const SPEED_GAIN: f64 = 1.0 / 64.0;
/// The most that one comparison changes the speed.
const MAX_SPEED_STEP: f64 = 0.5e-6;
/// Comparisons that come closer together than this say no more about the speed.
const SPEED_INTERVAL_NS: f64 = 500e3;
/// A comparison that ends a pause slews the clock for this long at most.
const SLEW_INTERVAL_NS: f64 = 1e6;

/// The oscillator of one device.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Crystal {
    /// How much faster than true time it runs.
    pub ppm: f64,
}

/// Local time is a straight line over bench time, which each comparison bends a little.
#[derive(Debug, Clone)]
pub(super) struct Clock {
    pub crystal: Crystal,
    pub offset: u64,
    pub delay: u64,
    pub filter_depth: u8,
    /// At bench time `base_at`, local time was `base_local` and `fraction`.
    base_at: u64,
    base_local: u64,
    fraction: f64,
    /// The loop's correction of the speed.
    steering: f64,
    speed_counter_start: f64,
    last_interval: f64,
    last_error: f64,
    mean_error: f64,
}

impl Clock {
    pub fn new(crystal: Crystal, now: u64, local: u64) -> Self {
        Self {
            crystal,
            offset: 0,
            delay: 0,
            filter_depth: 4,
            base_at: now,
            base_local: local,
            fraction: 0.0,
            steering: 0.0,
            speed_counter_start: 4096.0,
            last_interval: 0.0,
            last_error: 0.0,
            mean_error: 0.0,
        }
    }

    fn drift(&self) -> f64 {
        self.crystal.ppm * 1e-6 + self.steering
    }

    /// Local time in whole nanoseconds and a fraction of one.
    fn local(&self, at: u64) -> (u64, f64) {
        let elapsed = at.wrapping_sub(self.base_at);
        let gained = self.fraction + elapsed as i64 as f64 * self.drift();
        let whole = gained.floor();
        (self.base_local.wrapping_add(elapsed).wrapping_add_signed(whole as i64), gained - whole)
    }

    /// Local time as the hardware samples it: at the last tick before `at`.
    pub fn stamp(&self, at: u64) -> u64 {
        let (local, _) = self.local(at);
        let ticks = at.wrapping_add_signed((at as f64 * self.crystal.ppm * 1e-6) as i64);
        local.wrapping_sub(ticks % TICK_NS)
    }

    pub fn system_time(&self, at: u64) -> u64 {
        self.local(at).0.wrapping_add(self.offset)
    }

    /// The system time at which a frame that arrives `at` passed the reference clock.
    pub fn time_at_reference(&self, at: u64) -> u64 {
        self.stamp(at).wrapping_add(self.offset).wrapping_sub(self.delay)
    }

    /// The bench time at which the clock shows `system_time`, but not before its last correction.
    pub fn bench_time(&self, system_time: u64) -> u64 {
        let ahead = system_time.wrapping_sub(self.offset).wrapping_sub(self.base_local) as i64;
        let drift = self.drift();
        let gained = (self.fraction + ahead as f64 * drift) / (1.0 + drift);
        self.base_at.saturating_add(ahead.saturating_sub(gained as i64).max(0) as u64)
    }

    /// Takes one step towards the time `received` in a frame that passed from `start` to `end`.
    pub fn compare(&mut self, received: u32, start: u64, end: u64) {
        let error = f64::from(received.wrapping_sub(self.time_at_reference(start) as u32) as i32);
        let interval = end.saturating_sub(self.base_at) as f64;
        let limit = self.deviation(self.speed_counter_start - 127.0);
        let reach = limit * interval.min(self.last_interval.max(SLEW_INTERVAL_NS));
        let step = (error * PHASE_GAIN).clamp(-reach, reach);

        let (local, fraction) = self.local(end);
        (self.base_at, self.base_local, self.fraction) = (end, local, fraction + step);
        // While a large offset is being slewed away, it says nothing about the speed.
        if step.abs() < reach || error.abs() >= self.last_error.abs() {
            let change = SPEED_GAIN * error / interval.max(SPEED_INTERVAL_NS);
            let change = change.clamp(-MAX_SPEED_STEP, MAX_SPEED_STEP);
            self.steering = (self.steering + change).clamp(-limit, limit);
        }
        (self.last_interval, self.last_error) = (interval, error);
        self.mean_error += (error - self.mean_error) / f64::from(1u32 << self.filter_depth);
    }

    pub fn jump(&mut self, ns: i64) {
        self.base_local = self.base_local.wrapping_add_signed(ns);
    }

    /// What a write to the speed counter start register does.
    pub fn restart_loop(&mut self, speed_counter_start: u16, now: u64) {
        (self.base_local, self.fraction) = self.local(now);
        self.base_at = now;
        self.speed_counter_start = speed_counter_start.clamp(0x0080, 0x3FFF).into();
        (self.steering, self.last_error, self.mean_error) = (0.0, 0.0, 0.0);
    }

    /// The system time difference register: a magnitude, and bit 31 if this clock is ahead.
    pub fn difference(&self) -> u32 {
        let error = self.mean_error as i32;
        error.unsigned_abs().min(i32::MAX as u32) | u32::from(error < 0) << 31
    }

    /// The change of speed that a value of the speed counter difference register stands for.
    fn deviation(&self, difference: f64) -> f64 {
        let span = self.speed_counter_start + 2.0;
        difference / (5.0 * (span + difference) * (span - difference))
    }

    /// The inverse of [`deviation`](Self::deviation), for the present steering.
    pub fn speed_counter_difference(&self) -> i16 {
        let span = self.speed_counter_start + 2.0;
        let scaled = 10.0 * self.steering * span;
        (scaled * span / (1.0 + scaled.hypot(1.0))).round() as i16
    }
}
