//! How fast ESI files and libraries load: `cargo bench --bench esi`. It needs the corpus.

use std::{
    env, fs,
    hint::black_box,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use ecatctl::esi::{File, Library};
use quick_xml::{Reader, events::Event};

const LARGEST: &str = "corpus/esi/beckhoff/Beckhoff EL1xxx.xml";
const LIBRARY_BYTES: usize = 500_000_000;
const ROUNDS: usize = 60;

/// The shortest time of each piece of work. They take turns, so that all meet the same load.
fn fastest<const N: usize>(work: [&dyn Fn(); N]) -> [Duration; N] {
    let mut best = [Duration::MAX; N];
    for _ in 0..ROUNDS {
        for (work, best) in work.iter().zip(&mut best) {
            let started = Instant::now();
            work();
            *best = started.elapsed().min(*best);
        }
    }
    best
}

/// Reads the file, and has quick-xml find its events and nothing more.
fn bare_pass(path: &Path) {
    let text = fs::read_to_string(path).unwrap();
    let mut reader = Reader::from_str(&text);
    while black_box(reader.read_event().unwrap()) != Event::Eof {}
}

fn main() {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let path = env::var_os("ECATCTL_SHARED").map_or_else(beside, PathBuf::from).join(LARGEST);
    let load = || File::load(&path).unwrap();
    let [bare, whole] = fastest([&|| bare_pass(&path), &|| drop(black_box(load()))]);
    let text = fs::read_to_string(&path).unwrap();
    println!("{} bytes, {} devices", text.len(), load().devices.len());
    println!("bare pass            {bare:9.2?}");
    println!("all devices loaded   {whole:9.2?}  {:.2} x bare", whole.div_duration_f64(bare));

    // Each copy belongs to a vendor of its own.
    let (library, cache) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let copies = LIBRARY_BYTES.div_ceil(text.len());
    for vendor in 1..=copies {
        let copy = text.replacen("<Id>2</Id>", &format!("<Id>{vendor}</Id>"), 1);
        fs::write(library.path().join(format!("{vendor}.xml")), copy).unwrap();
    }
    let (index, wanted) = (cache.path().join("index.json"), load().devices[0].identity);
    let command = || {
        let library = Library::open_cached(&[library.path()], Some(&index)).unwrap();
        black_box(library.find(&wanted).unwrap());
    };
    let started = Instant::now();
    command();
    println!("{copies} files, first use {:9.2?}", started.elapsed());
    let [later, whole] = fastest([&command, &|| drop(black_box(load()))]);
    println!("later uses           {later:9.2?}  {:.2} x one file", later.div_duration_f64(whole));
}
