//! `doctor` names the device or cable of each fault that the bench is given.

use std::time::Duration;

use ecatctl::{
    AlState, Position,
    ops::{
        Call, Options, Session, Target,
        axis::Enable,
        doctor::{Doctor, Finding, Severity},
        scan::SetState,
        sleep::Sleep,
    },
    sim::{AxisFault, Bench, DriverFault, EepromFault, Fault},
};

use crate::support::{Workspace, assert_mentions};

struct Ring {
    bench: Bench,
    session: Session,
}

impl Ring {
    /// Three modules, which have `faults` before the session first looks at them.
    fn with(faults: &[Fault]) -> Self {
        let bench =
            Bench::from_toml("version = 1\n[[device]]\nkind = \"tmcm3213\"\ncount = 3").unwrap();
        faults.iter().for_each(|fault| bench.inject(fault.clone()).unwrap());
        bench.advance_to(200_000_000);
        Self { session: Session::open(Target::Bench(bench.clone())).unwrap(), bench }
    }

    fn running() -> Self {
        let Self { bench, .. } = Self::with(&[]);
        let (folder, mut options) = (Workspace::new(), Options::from(Target::Bench(bench.clone())));
        folder.write("m.toml", "[[device]]\ndc_mode = 'on'\n".repeat(3));
        options.machine_file = Some(folder.path("m.toml"));
        let ring = Self { session: Session::open(options).unwrap(), bench };
        ring.session.hold(&Call::default()).unwrap();
        ring
    }

    /// Injects `fault`, and lets `millis` pass.
    fn suffers(&self, fault: Fault, millis: u64) -> &Self {
        self.bench.inject(fault).unwrap();
        self.session.run(Sleep { duration: Some(Duration::from_millis(millis)) }).unwrap();
        self
    }

    fn faults(&self) -> Vec<Finding> {
        let findings = self.session.run(Doctor::default()).unwrap().findings;
        assert!(findings.is_sorted_by_key(|finding| finding.severity));
        assert!(findings.iter().all(|finding| !finding.hint.is_empty()));
        findings.into_iter().filter(|finding| finding.severity != Severity::Info).collect()
    }

    #[track_caller]
    fn finds(&self, severity: Severity, position: u16, words: &str) {
        let faults = self.faults();
        let found: Vec<_> =
            faults.iter().filter(|finding| finding.message.contains(words)).collect();
        let is_right = |finding: &&Finding| {
            (finding.severity, finding.position) == (severity, Some(Position(position)))
        };
        assert!(!found.is_empty() && found.iter().all(is_right), "{words}: {faults:#?}");
    }
}

#[test]
fn a_healthy_ring_has_no_fault_and_is_left_as_it_was() {
    for name in ["tmcm3213", "mixed"] {
        let bench = Bench::open(name).unwrap();
        let ring = Ring { session: Session::open(Target::Bench(bench.clone())).unwrap(), bench };
        let states = || ring.bench.devices().iter().map(|device| device.state).collect::<Vec<_>>();
        assert_eq!(ring.faults(), []);
        assert!(states().iter().all(|&state| state == AlState::Init));
        ring.session.run(SetState::new(AlState::Op)).unwrap();
        ring.session.run(Sleep { duration: Some(Duration::from_millis(300)) }).unwrap();
        assert_eq!(ring.faults(), []);
        ring.session.hold(&Call::default()).unwrap();
        assert_eq!(ring.faults(), []);
        assert!(states().iter().all(|&state| state == AlState::Op));
    }
}

#[test]
fn the_cable_that_damages_frames_is_named() {
    for (device, words) in [
        (0, "the cable from the host to device 0"),
        (2, "the cable from port 1 of device 1 (TMCM-3213) to device 2"),
    ] {
        let ring = Ring::with(&[Fault::BadCable { device, every: 40 }]);
        ring.finds(Severity::Error, device as u16, "damaged frames");
        ring.finds(Severity::Error, device as u16, words);
    }
}

#[test]
fn a_break_is_located_and_remembered() {
    let ring = Ring::running();
    ring.suffers(Fault::Unplug { device: 1 }, 200).finds(Severity::Error, 1, "no longer answers");
    ring.suffers(Fault::Plug { device: 1 }, 2000).finds(Severity::Warning, 1, "lost its link once");
    assert!(ring.faults().iter().all(|finding| finding.severity == Severity::Warning));

    let cut_short = Ring::with(&[]);
    cut_short.bench.inject(Fault::Unplug { device: 2 }).unwrap();
    cut_short.finds(
        Severity::Warning,
        1,
        "port 1 of device 1 (TMCM-3213), where nothing answers now",
    );
}

#[test]
fn a_device_with_in_and_out_swapped_is_named_at_its_new_place() {
    for device in 0..3 {
        Ring::with(&[Fault::SwapPorts { device }]).finds(Severity::Error, 2, "IN and OUT swapped");
    }
}

#[test]
fn bad_eeproms_are_named() {
    Ring::with(&[Fault::EraseEeprom { device: 1 }]).finds(Severity::Error, 1, "is blank");
    Ring::with(&[Fault::CorruptEeprom { device: 2 }]).finds(Severity::Error, 2, "checksum");
    Ring::with(&[Fault::Eeprom { device: 0, fault: EepromFault::Absent }]).finds(
        Severity::Error,
        0,
        "does not acknowledge",
    );
}

#[test]
fn an_sii_that_differs_from_its_esi_is_named() {
    let folder = Workspace::new();
    folder.json("--sim esi export -o module.xml");
    let bench = Bench::open("tmcm3213").unwrap();
    bench.inject(Fault::PatchEeprom { device: 0, word: 0x19, value: 64 }).unwrap();
    let mut options = ecatctl::ops::Options::from(Target::Bench(bench.clone()));
    options.esi.push(folder.path("module.xml"));
    Ring { session: Session::open(options).unwrap(), bench }.finds(
        Severity::Warning,
        0,
        "differ in the mailbox: 64 bytes out",
    );
}

#[test]
fn a_shared_alias_names_all_its_holders() {
    let ring = Ring::with(&[0, 2].map(|device| Fault::Alias { device, alias: 7 }));
    ring.finds(Severity::Error, 2, "alias 7 is carried by device 0 (TMCM-3213) and by device 2");
}

#[test]
fn a_device_that_left_op_is_named_with_its_code() {
    let ring = Ring::running();
    ring.suffers(Fault::DropToSafeOp { device: 1, code: 0x001A }, 1000).finds(
        Severity::Warning,
        1,
        "AL status 0x001A",
    );
}

#[test]
fn an_expired_watchdog_is_found_by_the_next_master() {
    let ring = Ring::running();
    ring.bench.inject(Fault::Unplug { device: 0 }).unwrap();
    let Ring { bench, session } = ring;
    drop(session);
    bench.inject(Fault::Plug { device: 0 }).unwrap();
    bench.advance_to(bench.now_ns() + 200_000_000);
    let faults =
        Ring { session: Session::open(Target::Bench(bench.clone())).unwrap(), bench }.faults();
    for (severity, words) in
        [(Severity::Error, "AL status 0x001B"), (Severity::Warning, "count of expiries is 1")]
    {
        let found = faults
            .iter()
            .filter(|finding| finding.severity == severity && finding.message.contains(words));
        assert_eq!(found.count(), 3, "{faults:#?}");
    }
}

#[test]
fn a_deviating_clock_is_named() {
    Ring::running().suffers(Fault::ClockJump { device: 2, ns: 200_000 }, 5).finds(
        Severity::Warning,
        2,
        "ns from the reference",
    );
}

#[test]
fn a_drive_fault_is_named_with_its_axis_and_cause() {
    let bench = Bench::open("mixed").unwrap();
    let ring = Ring { session: Session::open(Target::Bench(bench.clone())).unwrap(), bench };
    ring.session.hold(&Call::default()).unwrap();
    ring.session.run(Enable { axes: vec![2.into()], current: None }).unwrap();
    ring.suffers(
        Fault::Axis { axis: 2, fault: AxisFault::Driver(DriverFault::Overtemperature) },
        50,
    );
    ring.finds(Severity::Error, 5, "axis 2");
    ring.finds(Severity::Error, 5, "temperature");
}

#[test]
fn the_command_line_gives_findings_and_an_exit_code() {
    let folder = Workspace::new();
    assert_mentions(folder.run("--sim doctor").exits(0).stdout, &["no fault found"]);
    let absent = folder.run("-i no-such-port doctor --json").exits(3).json();
    assert_mentions(&absent["findings"][0]["message"], &["no-such-port"]);
    folder.write("machine.toml", "[[device]]\nproduct_code = 1");
    let finding = &folder.run("--sim doctor --json").exits(1).json()["findings"][0];
    assert_eq!((&finding["severity"], &finding["position"]), (&"error".into(), &0.into()));
    assert_mentions(&finding["message"], &["machine file", "product_code"]);
}
