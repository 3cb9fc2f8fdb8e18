//! Every real device of the corpus, built on the bench and taken to OP.

use std::{collections::BTreeSet, fs, path::Path};

use ecatctl::{
    AlState, Position,
    esi::File,
    ops::{DeviceSelector, Options, Session, Target, scan::SetState},
    sim::Bench,
};

use crate::formats::corpus::corpus;

/// The devices that cannot reach OP: the start of the name, the fault in the file, and what the
/// error says.
const EXCUSED: &[(&str, &str, &str)] =
    &[("issue-286-near-blank.bin", "its checksum does not match", "no valid header")];

/// Takes each of `devices`, a name and its bench keys, to OP. Returns what is not as expected.
fn surprises(devices: &[(String, String)], esi: Option<&Path>) -> Vec<String> {
    let tables: String = devices.iter().map(|(_, keys)| format!("[[device]]\n{keys}\n")).collect();
    let bench = Bench::from_toml(&format!("version = 1\n{tables}")).unwrap();
    let mut options = Options::from(Target::Bench(bench));
    options.esi.extend(esi.map(Path::to_owned));
    let session = Session::open(options).unwrap();
    let surprise = |(position, (name, _)): (u16, &(String, String))| {
        let mut request = SetState::new(AlState::Op);
        request.device = DeviceSelector::Position(Position(position));
        let excuse = EXCUSED.iter().find(|(start, ..)| name.starts_with(start));
        match (session.run(request), excuse) {
            (Ok(reply), None) if reply.devices.iter().any(|it| it.state == AlState::Op) => None,
            (Err(error), Some((.., words))) if error.message.contains(words) => None,
            (Err(error), _) => Some(format!("{name}: {error}")),
            (Ok(reply), _) => Some(format!("{name}: {}, unexpectedly", reply.devices[0].state)),
        }
    };
    (0..).zip(devices).filter_map(surprise).collect()
}

fn entries(folder: &Path) -> BTreeSet<std::path::PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
#[ignore = "needs the corpus"]
fn every_device_of_every_esi_reaches_op() {
    let (mut count, mut wrong) = (0, Vec::new());
    for path in entries(&corpus("esi")).iter().flat_map(|vendor| entries(vendor)) {
        // Which files must load is for the tests of the format to say.
        let Ok(file) = File::load(&path) else { continue };
        let file_name = path.file_name().unwrap().display();
        let devices = file.devices.iter().map(|device| {
            let (name, revision) = (device.name(), device.identity.revision);
            let keys = format!("esi = {path:?}\ntype = '''{name}'''\nrevision = {revision}");
            (format!("{file_name}: {name} 0x{revision:08X}"), keys)
        });
        let devices = Vec::from_iter(BTreeSet::from_iter(devices));
        if !devices.is_empty() {
            count += devices.len();
            wrong.extend(surprises(&devices, Some(&path)));
        }
    }
    println!("{count} devices");
    assert!(count > 500 && wrong.is_empty(), "of {count}:\n{}", wrong.join("\n"));
}

#[test]
#[ignore = "needs the corpus"]
fn every_real_image_reaches_op_with_no_esi() {
    let device = |path: &std::path::PathBuf| {
        (path.file_name().unwrap().display().to_string(), format!("eeprom.image = {path:?}"))
    };
    let devices: Vec<_> = entries(&corpus("sii")).iter().map(device).collect();
    let wrong = surprises(&devices, None);
    assert!(devices.len() > 30 && wrong.is_empty(), "{}", wrong.join("\n"));
}
