//! Every drive that the corpus describes, on a virtual servo with its dictionary and its units.

use ecatctl::esi::File;

use super::*;
use crate::formats::corpus::corpus;

/// The files and names of all that map a control word. Beckhoff's are of terminals.
fn drives() -> Vec<(std::path::PathBuf, String)> {
    let table = std::fs::read_to_string(corpus("expected-devices.tsv")).unwrap();
    let files = table.lines().skip(1).filter_map(|row| row.split('\t').next());
    let mut drives = Vec::new();
    for path in files.filter(|file| !file.contains("beckhoff")).map(corpus) {
        for device in File::load(&path).iter().flat_map(|file| &file.devices) {
            let of_modules = device.modules.iter().flat_map(|it| it.rx_pdos.iter());
            let mut entries = device.layout.pdos().chain(of_modules).flat_map(|pdo| &pdo.entries);
            if entries.any(|entry| entry.object.index == 0x6040) {
                drives.push((path.clone(), device.name().to_owned()));
            }
        }
    }
    drives.dedup();
    drives
}

/// Whether it moves, at two turns a second.
fn moves(
    esi: &std::path::Path,
    name: &str,
    scale: &str,
    (operation, request): (&str, Value),
) -> bool {
    let folder = Workspace::new();
    std::fs::copy(esi, folder.path("known.xml")).unwrap();
    let device = servo_with("", &format!("esi = 'known.xml'\ntype = {name:?}"));
    folder.write("bench.toml", format!("version = 1\n{device}"));
    let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).unwrap();
    let site = Site::on(
        bench,
        folder,
        &format!("[axis.0]\nspeed = '2rev/s'\nacceleration = '20rev/s2'\n{scale}"),
    );
    let held = site.session.hold(&Call::default());
    let started = held.and_then(|()| site.try_to(operation, in_background(request)).0);
    println!("{name}, {scale}, {operation}: {:?}", started.as_ref().err());
    if started.is_ok() {
        assert_near(site.cruising_speed(), 2 * TURN, 500);
        site.ask("axis.wait", json!({}));
    } else {
        assert_eq!(site.motor(0).fastest, 0);
    }
    site.assert_all_off();
    started.is_ok()
}

#[test]
#[ignore = "needs the corpus"]
fn every_drive_moves_at_the_speed_asked_or_is_refused_before_it_is_enabled() {
    let mut refused = Vec::new();
    for (esi, name) in drives() {
        let outcomes = ["", "counts_per_rev = 51200"].map(|scale| {
            let requests = [("axis.move", to("4rev")), ("axis.jog", jog("2rev/s", Some("1s")))];
            requests.map(|request| moves(&esi, &name, scale, request))
        });
        if !outcomes.contains(&[true; 2]) {
            refused.push(name);
        }
    }
    // They have a torque limit of 0, a read-only mode, or no 6064h:0 in their mapping.
    assert_eq!(refused, ["APv1", "Drive1", "AKD", "AC servodrive", "Orbita3d"]);
}
