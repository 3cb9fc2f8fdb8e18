//! Choosing among ESI files.

use std::fs;

use ecatctl::{
    Identity,
    esi::{self, Library},
};

use super::{DRIVE, edited};

fn drive(revision: u32) -> Identity {
    Identity { vendor_id: 0x1234, product_code: 0x42, revision, serial: 77 }
}

#[test]
fn the_best_revision_is_picked_and_bad_files_stop_nothing() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("old")).unwrap();
    let revision = |text| edited("#x00020001", text);
    for (name, text) in [
        ("2.xml", DRIVE.to_owned()),
        ("old/1.XML", revision("#x00010001")),
        ("5.xml", revision("#x00050001")),
        ("variant.xml", revision("#x00030002")),
        ("bad-device.xml", revision("#x00040001").replace("#x1100", "?")),
        ("cut.xml", DRIVE[..500].to_owned()),
        ("other.xml", "<project/>".to_owned()),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let library = Library::open(&[folder.path()]).unwrap();
    for (revision, file) in [
        (0x0001_0001, "1.XML"),
        (0x0004_0001, "2.xml"),
        (0x0009_0001, "5.xml"),
        (0x0000_0001, "1.XML"),
        (0x0009_0002, "variant.xml"),
    ] {
        assert!(library.find(&drive(revision)).unwrap().file.ends_with(file), "{revision:x}");
    }
    assert!(library.find(&Identity { product_code: 1, ..drive(0) }).is_none());
    let warnings = library.warnings();
    assert!(warnings[0].contains("cut.xml:") && warnings[1].contains("bad-device.xml:40:"));
    assert_eq!(warnings.len(), 2, "{warnings:?}");
    assert!(Library::open(&[folder.path().join("missing")]).is_err());
}

#[test]
fn the_index_follows_its_files_and_survives_damage() {
    let folder = tempfile::tempdir().unwrap();
    let (file, cache) = (folder.path().join("a.xml"), folder.path().join("cache/index.json"));
    let finds = || Library::open_cached(&[&file], Some(&cache)).unwrap().find(&drive(0)).is_some();
    fs::write(&file, edited("#x42", "#x4242")).unwrap();
    assert!(!finds());
    fs::write(&file, DRIVE).unwrap();
    assert!(finds() && finds());
    // An unchanged file is taken from the index, and not read again.
    fs::write(&cache, fs::read_to_string(&cache).unwrap().replace("[4660,", "[1,")).unwrap();
    assert!(!finds());
    fs::write(&cache, "{").unwrap();
    assert!(finds());
}

#[test]
fn a_vendors_file_ranks_above_the_built_in_one() {
    let identity = esi::tmcm_3213().identity;
    assert!(Library::default().find(&identity).unwrap().assumed_layout);
    let folder = tempfile::tempdir().unwrap();
    let text = edited("#x1234", "#x286").replace("#x42", "3213");
    fs::write(folder.path().join("vendor.xml"), text).unwrap();
    let found = Library::open(&[folder.path()]).unwrap().find(&identity).unwrap();
    assert!(found.file.ends_with("vendor.xml"));
}
