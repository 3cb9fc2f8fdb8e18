//! Another vendor's drive, described in a file as the manual shows it.

use std::fs;

use ecatctl::{ErrorKind, ops::axis::Enable, sim::DriverFault};

use super::*;
use crate::support::assert_mentions;

const BENCH: &str = "[[device]]\nkind = 'servo'\nesi = 'drive.xml'\n";
const FAMILY: &str = ".local/share/ecatctl/families/example.toml";

/// The manual's family file and its machine file.
fn examples() -> [&'static str; 2] {
    let page = include_str!("../../../docs/families.md");
    [1, 2].map(|number| page.split("```toml\n").nth(number).unwrap().split("```").next().unwrap())
}

/// A user's folder with the drive on its bench, and with `family` as its description.
fn described(family: &str, machine: &str) -> Workspace {
    let objects = ["2010", "2020", "2030", "603F"].map(|index| {
        format!("<Object><Index>#x{index}</Index><Name>O</Name><Type>UINT</Type><BitSize>16</BitSize><Flags><Access>rw</Access></Flags></Object>")
    });
    let esi = include_str!("plain-drive.xml")
        .replace("<Objects>", &format!("<Objects>{}", objects.concat()));
    let folder = workspace(BENCH, machine);
    fs::create_dir_all(folder.path(FAMILY).parent().unwrap()).unwrap();
    folder.write("drive.xml", esi).write(FAMILY, family);
    folder
}

fn stand(folder: Workspace) -> Stand {
    let bench = Bench::open(folder.path("bench.toml").to_str().unwrap()).unwrap();
    let mut options = Options::from(Target::Bench(bench.clone()));
    options.machine_file = Some(folder.path("machine.toml"));
    options.families = folder.path(FAMILY).parent().map(Into::into);
    Stand { session: Session::open(options).unwrap(), bench, folder }
}

#[test]
fn its_keys_reach_its_objects_and_it_moves() {
    let [family, machine] = examples();
    let stand = stand(described(family, machine));
    stand.run(Move::to([(0, 4000)]));
    assert_near(stand.motor(0).position, TURN, 26);
    assert_eq!([0x2010, 0x2020, 0x2030].map(|index| stand.object(index)), [300, 400, 250]);
    stand.run(Enable { axes: axes(&[0]), current: Some("100%".parse().unwrap()) });
    assert_eq!(stand.object(0x2020), 1000);
}

#[test]
fn its_faults_have_its_words() {
    let [family, machine] = examples();
    let stand = stand(described(family, machine));
    stand.session.hold(&Call::default()).unwrap();
    stand.run(in_background(Move::to([(0, 400_000)])));
    stand.upset(0, AxisFault::Driver(DriverFault::Overtemperature));
    let words =
        ["above 85 °C (emergency 0x4310)", "above 85 °C (error code 0x4310)", "check the fan"];
    assert_mentions(stand.fails(Wait::default()), &words);
}

#[test]
fn the_program_finds_it_in_the_data_folder_and_keeps_to_its_oddities() {
    let [family, machine] = examples();
    let folder = described(family, machine);
    let run = |line| format!("--sim=bench.toml axis {line}");
    assert_mentions(folder.run(&run("status")).exits(0).stdout, &["Example servo"]);
    assert_mentions(folder.failure(&run("move 0=9 --cycle 500us"), 1), &["at a cycle of 500us"]);
    folder.write(FAMILY, format!("{family}[firmware]\ncsp = '2.00'"));
    assert_mentions(folder.failure(&run("move 0=9"), 1), &["firmware is 0.01; install 2.00"]);

    fs::remove_file(folder.path(FAMILY)).unwrap();
    assert_mentions(folder.failure(&run("status"), 2), &["machine.toml:4: unknown key `gain`"]);
    folder.write("machine.toml", format!("[axis.0]\n{BRISK}"));
    assert_eq!(folder.json(&run("move 0=9 --cycle 500us"))["axes"][0]["family"], "CiA 402");
}

#[test]
fn a_key_of_one_family_is_refused_on_the_drives_of_another() {
    let [family, machine] = examples();
    let folder = described(family, &format!("{machine}standby_current = 9"));
    let refusal = folder.failure("--sim=bench.toml axis move 0=9", 2);
    assert_mentions(refusal, &["`standby_current`, which is for the TMCM-3213"]);
    folder.write("machine.toml", machine);
    assert_mentions(folder.failure("--sim axis move 0=9", 2), &["which is for the Example servo"]);
}

#[test]
fn a_file_of_the_users_replaces_a_built_in_one_and_needs_the_spacing_of_later_axes() {
    let family = "version = 1\nname = 'Mine'\nproducts = [{ vendor_id = 0x286, product_code = 3213 }]\n\
        open_loop = true\nkeys = [{ name = 'switches', object = '0x2005', type = 'uint32' }]\n";
    let machine = format!("[axis.1]\n{BRISK}switches = 3");
    let folder = described(family, &machine);
    folder.write("bench.toml", MODULE);
    let unspaced = stand(folder);
    let error = unspaced.fails(Move::to([(1, 640)]));
    assert_eq!((error.kind, unspaced.object(0x2005)), (ErrorKind::Usage, 0));
    assert_mentions(error, &["no known counterpart of 0x2005", "`spacing`"]);

    let Stand { folder, .. } = unspaced;
    folder.write(
        FAMILY,
        format!("{family}spacing = [{{ from = 0x2000, to = 0x21FF, step = 0x200 }}]"),
    );
    let spaced = stand(folder);
    assert_eq!(spaced.run(Move::to([(1, 640)])).axes[0].family, "Mine");
    assert_eq!((spaced.motor(1).position, spaced.object(0x2205)), (640, 3));
}

#[test]
fn a_bad_family_file_stops_commands_on_a_ring_and_is_named() {
    let [family, machine] = examples();
    let folder = described(&family.replace("uint16", "float"), machine);
    assert_mentions(folder.failure("--sim scan", 2), &["example.toml:6", "no integer"]);
    folder.json("esi list drive.xml");
    folder.write(FAMILY, family).write(&FAMILY.replace("example", "copy"), family);
    assert_mentions(folder.failure("--sim scan", 2), &["copy.toml and", "the same product"]);
}
