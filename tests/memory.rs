//! Allocation and memory over long runs. A binary of its own, since it counts the whole process's.

use std::{alloc::System, sync::Mutex, time::Duration};

use ecatctl::{
    AlState, ObjectId,
    ops::{
        Call, Session, Target,
        axis::{Enable, Move},
        inject::Noise,
        sdo,
        sleep::Sleep,
    },
    sim::{Bench, Fault},
};
use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

#[global_allocator]
static HEAP: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

fn held(bench: &Bench) -> Session {
    let session = Session::open(Target::Bench(bench.clone())).unwrap();
    session.hold(&Call::default()).unwrap();
    session
}

/// Lets `count` cycles of 1 ms pass.
fn cycles(session: &Session, count: u64) {
    session.run(Sleep { duration: Some(Duration::from_millis(count)) }).unwrap();
}

fn bytes_in_use() -> usize {
    let stats = HEAP.stats();
    stats.bytes_allocated - stats.bytes_deallocated
}

#[test]
fn the_cycle_does_not_allocate() {
    let _alone = ONE_AT_A_TIME.lock();
    let session = held(&Bench::open("mixed").unwrap());
    session.run(Enable { axes: vec![0.into(), 1.into()], current: None }).unwrap();
    cycles(&session, 300);
    let allocations = |count| {
        let calls = || HEAP.stats().allocations + HEAP.stats().reallocations;
        // The least of three, since the test harness has threads of its own.
        let runs = (0..3).map(|_| {
            let before = calls();
            cycles(&session, count);
            calls() - before
        });
        runs.min()
    };
    // What is left is the cost of the request itself.
    let (short, long) = (allocations(10), allocations(1000));
    assert!(long <= short, "{short:?} allocations in 10 cycles, {long:?} in 1000");
}

#[test]
fn requests_leave_nothing_behind() {
    let _alone = ONE_AT_A_TIME.lock();
    let session = held(&Bench::open("tmcm3213").unwrap());
    let [_, before, after] = [0; 3].map(|_| {
        for _ in 0..300 {
            session.run(sdo::Read::new(ObjectId::new(0x1018, 1))).unwrap();
        }
        bytes_in_use()
    });
    assert!(after <= before + 2048, "{before} bytes grew to {after}");
}

/// Lost frames, pulled cables and power cycles at random, with a commanded move between them.
/// Returns the bytes in use after each round.
fn soak(total_cycles: u64) -> Vec<usize> {
    let bench = Bench::open("mixed").unwrap();
    let session = held(&bench);
    let mut noise = Noise::default();
    (noise.loss, noise.duplicate, noise.garbage) = (0.002, 0.002, 0.002);
    session.run(noise).unwrap();
    let mut random = fastrand::Rng::with_seed(8);
    let mut in_use = Vec::with_capacity(4096);
    let extents = || {
        bench
            .axes()
            .iter()
            .map(|axis| (axis.position, axis.lowest, axis.highest))
            .collect::<Vec<_>>()
    };
    while bench.now_ns() < total_cycles * 1_000_000 {
        let axis = random.usize(..4);
        session.run(Move::to([(axis, random.i64(-500..500))])).unwrap();
        session.run(Enable { axes: vec![axis.into()], current: None }).unwrap();
        cycles(&session, 100);
        let at_rest = extents();
        for _ in 0..random.u8(1..4) {
            let (device, count) = (random.usize(..bench.devices().len()), random.u32(1..200));
            let (fault, remedy) = match random.u8(..5) {
                0 => (Fault::LoseFrames { count }, Fault::LoseFrames { count: 0 }),
                1 => (Fault::LoseReplies { count }, Fault::LoseReplies { count: 0 }),
                2 => (
                    Fault::BadCable { device, every: count + 5 },
                    Fault::BadCable { device, every: 0 },
                ),
                3 => (Fault::Unplug { device }, Fault::Plug { device }),
                _ => (Fault::PowerOff { device }, Fault::PowerOn { device }),
            };
            bench.inject(fault).unwrap();
            cycles(&session, random.u64(1..400));
            bench.inject(remedy).unwrap();
            // Often short enough for the next fault to strike in the middle of the recovery.
            cycles(&session, random.u64(1..300));
        }
        let all_in_op = || bench.devices().iter().all(|device| device.state == AlState::Op);
        let recovered = (0..30).any(|_| {
            cycles(&session, 1000);
            all_in_op()
        });
        assert!(recovered, "at {} ns: {:#?}", bench.now_ns(), bench.devices());
        assert_eq!(extents(), at_rest, "an axis moved without a command");
        in_use.push(bytes_in_use());
    }
    in_use
}

#[test]
fn a_ring_gets_through_random_faults() {
    let _alone = ONE_AT_A_TIME.lock();
    assert!(soak(20_000).len() > 3);
}

#[test]
#[ignore = "takes minutes"]
fn a_million_cycles_of_random_faults_end_in_op_with_no_growth_in_memory() {
    let _alone = ONE_AT_A_TIME.lock();
    let in_use = soak(1_000_000);
    // The bounded records of incidents and emergencies fill up in the first half.
    let [_, _, third, fourth] = std::array::from_fn(|quarter| {
        in_use
            .chunks(in_use.len().div_ceil(4))
            .nth(quarter)
            .and_then(|rounds| rounds.iter().max().copied())
            .unwrap()
    });
    println!(
        "{} rounds; at most {third} bytes in the third quarter, {fourth} in the last",
        in_use.len()
    );
    assert!(fourth <= third + 8192, "{third} bytes grew to {fourth}");
}
