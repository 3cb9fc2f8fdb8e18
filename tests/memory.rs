//! Allocation and memory over long runs. A binary of its own, since it counts the whole process's.

use std::{
    alloc::System,
    hint::black_box,
    ops::ControlFlow::{Break, Continue},
    sync::Mutex,
    time::Duration,
};

use ecatctl::{
    AlState, ObjectId,
    ops::{
        Call, CancelToken, Event, Session, Target,
        axis::{Enable, Move},
        control::{Control, Cycle},
        inject::Noise,
        sdo,
        sleep::Sleep,
        stream::{Open, StreamMode},
        subscribe::{Samples, Signals},
    },
    sim::{Bench, Fault},
};
use nix::sys::resource::{UsageWho, getrusage};
use serde_json::json;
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

fn allocations() -> usize {
    HEAP.stats().allocations + HEAP.stats().reallocations
}

#[track_caller]
fn assert_cycles_do_not_allocate(session: &Session, what: &str) {
    cycles(session, 300);
    // The least of three, since the test harness has threads of its own.
    let [short, long] = [10, 500].map(|count| {
        let runs = (0..3).map(|_| {
            let before = allocations();
            cycles(session, count);
            allocations() - before
        });
        runs.min()
    });
    // What is left is the cost of the request itself.
    assert!(long <= short, "{what}: {short:?} allocations in 10 cycles, {long:?} in 500");
}

#[test]
fn the_cycle_does_not_allocate() {
    let _alone = ONE_AT_A_TIME.lock();
    let session = held(&Bench::open("mixed").unwrap());
    session.run(Enable { axes: vec![0.into(), 1.into()], current: None }).unwrap();
    assert_cycles_do_not_allocate(&session, "at rest");
}

#[test]
fn nor_does_it_while_axes_move_report_progress_and_are_sampled() {
    let _alone = ONE_AT_A_TIME.lock();
    let (slowly, far) = (json!({"speed": 5000}), [(0, 50_000), (1, 50_000)]);
    let targets = far.map(|(axis, position)| json!({"axis": axis, "position": position}));
    let velocities = [0, 1].map(|axis| json!({"axis": axis, "velocity": 5000}));
    let csv = "time,0,1\n0,0,0\n5,20000,20000\n10,0,0\n";
    for (name, mut request) in [
        ("axis.move", json!({"targets": targets, "dynamics": slowly})),
        ("axis.move", json!({"targets": targets, "dynamics": slowly, "sync": true})),
        ("axis.jog", json!({"velocities": velocities})),
        ("axis.home", json!({"axes": [0, 1], "speed": 500, "slow_speed": 100})),
        ("axis.path", json!({"csv": csv})),
    ] {
        let bench = Bench::open("mixed").unwrap();
        let (session, (call, events)) = (held(&bench), Call::new(CancelToken::default()));
        request["background"] = true.into();
        // The demand of these enabled axes is not mapped, and would be asked for by mailbox.
        let mut samples = session.subscribe(Samples::of([2, 3]), &call).unwrap();
        session.run_json(name, request, &call).unwrap();
        events.drain();
        assert_cycles_do_not_allocate(&session, name);
        assert!(bench.axes()[..2].iter().all(|axis| axis.velocity != 0), "{name} has ended");
        assert!(std::iter::from_fn(|| samples.try_next()).count() > 3000, "{name}");
        let is_progress = |event: &&Event| matches!(event, Event::Progress { .. });
        assert!(events.drain().iter().filter(is_progress).count() > 100, "{name}");
    }
}

#[test]
fn nor_while_mapped_signals_are_taken() {
    let _alone = ONE_AT_A_TIME.lock();
    let session = held(&Bench::open("mixed").unwrap());
    let signals =
        Signals::of(["spindle.position", "spindle.velocity", "x.encoder", "1/in0", "4/0x6041"]);
    let mut rows = session.subscribe(signals, &Call::default()).unwrap();
    assert_cycles_do_not_allocate(&session, "signals");
    assert!(std::iter::from_fn(|| rows.try_next()).count() > 1800);
}

#[test]
fn nor_does_a_program_that_streams() {
    use StreamMode::*;
    let _alone = ONE_AT_A_TIME.lock();
    for mode in [Position, Velocity, Target] {
        let bench = Bench::open("mixed").unwrap();
        let mut request = Open::new(["spindle"], mode);
        (request.inputs, request.outputs) = (vec!["1/in0".into()], vec!["2/Output 1".into()]);
        request.dynamics.speed = Some(50_000.into());
        let session = held(&bench);
        let (stream, mut count) = (session.stream(request, &Call::default()).unwrap(), 0.0f64);
        let runs = (0..4).map(|_| {
            let before = allocations();
            for _ in 0..300 {
                count += 1.0;
                stream.read(&mut [0.0; 4], 1).unwrap();
                stream.push(&[500.0 * (count / 50.0).sin()]).unwrap();
                stream.set(0, count % 2.0).unwrap();
            }
            allocations() - before
        });
        assert_eq!(runs.min(), Some(0), "{mode:?}");
        assert!(bench.axes()[0].fastest > 100, "{mode:?}");
    }
}

#[test]
fn nor_while_a_gantry_moves() {
    let _alone = ONE_AT_A_TIME.lock();
    let bench = Bench::open("examples/gantry/bench.toml").unwrap();
    let session = held(&bench);
    let jog = json!({"velocities": [{"axis": "y", "velocity": "1mm/s"}], "background": true});
    session.run_json("axis.jog", jog, &Call::default()).unwrap();
    assert_cycles_do_not_allocate(&session, "gantry");
    assert!(bench.axes()[..2].iter().all(|axis| axis.position.abs() > 10_000));
}

#[test]
fn the_cycle_finds_its_stack_and_buffers_in_memory() {
    #[inline(never)]
    fn use_stack<const BYTES: usize>() {
        black_box(&mut [1u8; BYTES]);
    }
    let _alone = ONE_AT_A_TIME.lock();
    let page_faults = || getrusage(UsageWho::RUSAGE_THREAD).unwrap().minor_page_faults();
    let mut before = 0;
    // Enough cycles for each of the 256 frame buffers to have had its turn.
    let body = move |cycle: &mut Cycle| {
        match cycle.count() {
            ..3 => before = page_faults(),
            // Deeper than opening the link has been.
            3 => use_stack::<{ 900 << 10 }>(),
            300 => return Break(page_faults() - before),
            _ => {}
        }
        Continue(())
    };
    let session = Session::open(Target::Sim("tmcm3213".into())).unwrap();
    let faults = session.control(Control::default(), &Call::default(), move |_| Ok(body)).unwrap();
    // The bench's own code and data share the thread.
    assert!(faults < 5, "{faults} page faults");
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
