//! What runs on the ring's thread, and requests of several threads that meet there.

use std::{
    fs,
    io::Write,
    ops::ControlFlow::{Break, Continue},
    sync::{Arc, Mutex, mpsc},
    thread,
};

use ecatctl::{
    AlState, ErrorKind,
    ops::{
        axis::Enable,
        control::{Control, Cycle},
        inject::Truth,
        scan::Scan,
        sleep::Sleep,
    },
};

use super::*;
use crate::support::{assert_mentions, eventually};

const OLD_MODULE: &str = "[[device]]\nkind = \"tmcm3213\"\ndrive.firmware = \"1.07\"\n";

/// The result of `work`, which must not hang.
fn in_time<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let (done, result) = mpsc::channel();
    thread::spawn(move || done.send(work()));
    result.recv_timeout(Duration::from_secs(60)).expect("the ring thread is stuck")
}

#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<u8>>>);

impl Write for Log {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

#[test]
fn warnings_are_logged_by_the_thread_that_asked() {
    let (stand, log) = (Stand::new(OLD_MODULE, &steppers(1, "")), Log::default());
    // With only one subscriber about, tracing lets the first thread to log decide for all.
    let _second = tracing::Dispatch::new(tracing::subscriber::NoSubscriber::new());
    let writer = log.clone();
    let of_this_thread = tracing_subscriber::fmt().with_writer(move || writer.clone()).finish();
    tracing::subscriber::with_default(of_this_thread, || stand.run(Move::to([(0, 64)])));
    assert_mentions(String::from_utf8_lossy(&log.0.lock().unwrap()), &["WARN", "firmware 1.07"]);
}

#[test]
fn the_ring_goes_on_while_an_esi_file_is_read() {
    let (folder, text) = (Workspace::new(), include_str!("../../../esi/tmcm-3213.xml"));
    let file = folder.write("module.xml", text).path("module.xml");
    let stand = Arc::new(Stand::with_esi(MODULE, "", Some(file.clone())));
    // Its reader now waits for this test.
    fs::remove_file(&file).unwrap();
    nix::unistd::mkfifo(&file, nix::sys::stat::Mode::S_IRWXU).unwrap();
    let [scanning, looking] = [(); 2].map(|()| stand.clone());
    let scan = thread::spawn(move || scanning.run(Scan::default()));
    let mut pipe = fs::File::create(&file).unwrap();
    assert_eq!(in_time(move || looking.run(Truth {})).len(), 3);
    pipe.write_all(text.as_bytes()).unwrap();
    drop(pipe);
    assert_mentions(serde_json::to_value(scan.join().unwrap()).unwrap(), &["module.xml"]);
}

#[test]
fn a_request_from_inside_a_control_loop_is_an_error() {
    let stand = Arc::new(Stand::new(MODULE, ""));
    let (outer, inner) = (stand.clone(), stand.clone());
    let ask = move |_: &mut Cycle| Break(inner.session.run(Status::default()).map(drop));
    let answer = in_time(move || {
        outer.session.control(Control::default(), &Call::default(), |_| Ok(ask)).unwrap()
    });
    let error = answer.unwrap_err();
    assert_eq!(error.kind, ErrorKind::Usage);
    assert_mentions(error, &["control loop", "another thread"]);
    assert_eq!(stand.status(0).position, 0);
}

#[test]
fn a_request_that_comes_while_the_last_one_leaves_op_keeps_its_cycle() {
    let stand = Stand::new(SERVO, &servo_axis("brake.apply_delay = '1500ms'"));
    stand.session.keep_pace().unwrap();
    thread::scope(|scope| {
        // It leaves OP only once the brake has had its time.
        scope.spawn(|| stand.run(Enable::default()));
        eventually(|| stand.bench.devices()[0].state == AlState::Op);
        stand.run(Sleep { duration: Some(Duration::from_millis(400)) });
        let count = |cycle: &mut Cycle| if cycle.count() < 1500 { Continue(()) } else { Break(()) };
        stand.session.control(Control::default(), &Call::default(), move |_| Ok(count)).unwrap();
    });
    assert_eq!(stand.bench.devices()[0].state, AlState::PreOp);
}

/// Runs `work` while another request waits on the ring, and returns that one's events.
fn beside_a_bystander(stand: &Stand, work: impl FnOnce()) -> Vec<Event> {
    let (call, events) = Call::new(CancelToken::default());
    let start = stand.bench.now_ns();
    thread::scope(|scope| {
        scope.spawn(|| stand.session.run_with(Sleep { duration: Some(Duration::MAX) }, &call));
        eventually(|| {
            stand.run(Truth {});
            stand.bench.now_ns() > start + 500_000_000
        });
        work();
        call.cancel_token().cancel();
    });
    events.drain()
}

#[test]
fn a_warning_goes_to_the_request_that_it_concerns() {
    let (stand, mut own) = (Stand::new(OLD_MODULE, &steppers(1, "")), String::new());
    let overheard = beside_a_bystander(&stand, || own = stand.warnings(Move::to([(0, TURN)])));
    assert_eq!((own.matches("firmware 1.07").count(), overheard), (1, vec![]));
}

#[test]
fn news_of_the_whole_ring_goes_to_every_running_request() {
    let (stand, mut own) = (Stand::held(&MODULE.repeat(2), ""), Vec::new());
    let overheard = beside_a_bystander(&stand, || {
        own = beside_a_bystander(&stand, || {
            stand.bench.inject(Fault::Unplug { device: 1 }).unwrap();
            stand.run(Sleep { duration: Some(Duration::from_secs(1)) });
        });
    });
    for events in [own, overheard] {
        assert_mentions(format!("{events:?}"), &["device 1", "no longer answers"]);
    }
}
