//! Faults that users of other masters have met. The master gets through each, or names the cause.

mod clocks;
mod eeprom;
mod mailbox;
mod mapping;
mod states;

use std::{fs, rc::Rc, time::Duration};

use super::on_bench_knowing;
use crate::{
    AlState, Error, Result,
    esi::{File, Library},
    master::{Cycle, Device},
    ring::Ring,
    sim::Bench,
};

const DEVICE: &str = include_str!("device.xml");

/// A ring of the test device, and what the master knows of it.
#[derive(Clone)]
pub(super) struct Scene {
    /// Each device's keys in the bench file.
    devices: Vec<String>,
    /// What the devices are built from.
    truth: String,
    /// The master's ESI.
    known: Option<String>,
    image: Option<Vec<u8>>,
}

fn replaced(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "{from}");
    text.replacen(from, to, 1)
}

impl Scene {
    pub fn of(devices: &[&str]) -> Self {
        let devices = devices.iter().map(|&keys| keys.into()).collect();
        Self { devices, truth: DEVICE.into(), known: Some(DEVICE.into()), image: None }
    }

    /// Alters the device, and the master's ESI with it.
    pub fn edit(mut self, from: &str, to: &str) -> Self {
        self.truth = replaced(&self.truth, from, to);
        self.edit_esi(from, to)
    }

    fn edit_esi(self, from: &str, to: &str) -> Self {
        Self { known: self.known.as_ref().map(|known| replaced(known, from, to)), ..self }
    }

    fn without_esi(self) -> Self {
        Self { known: None, ..self }
    }

    /// Alters the first device's EEPROM.
    fn edit_image(self, change: impl FnOnce(&mut Vec<u8>)) -> Self {
        let mut image =
            File::parse(&self.truth, "device.xml").unwrap().devices[0].to_sii().unwrap();
        change(&mut image);
        Self { image: Some(image), ..self }
    }

    pub fn run<T: Send + 'static>(
        self,
        job: impl AsyncFnOnce(Rc<Ring>, Bench) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let folder = tempfile::tempdir().unwrap();
        let file = |name: &str, content: &[u8]| {
            fs::write(folder.path().join(name), content).unwrap();
            folder.path().join(name)
        };
        let truth = file("truth.xml", self.truth.as_bytes());
        let mut image = self.image.map(|it| format!("eeprom.image = {:?}", file("image.bin", &it)));
        let table = |keys| {
            let image = image.take().unwrap_or_default();
            format!("[[device]]\nesi = {truth:?}\ntype = 'Probe'\n{image}\n{keys}\n")
        };
        let devices: String = self.devices.iter().map(table).collect();
        let known = Vec::from_iter(self.known.map(|known| file("known.xml", known.as_bytes())));
        on_bench_knowing(&devices, Library::open(&known).unwrap(), job)
    }

    /// Expects the ring to reach OP and stay there. Returns the warnings.
    #[track_caller]
    fn recovers(self) -> String {
        let job = async |ring: Rc<Ring>, bench| {
            holds_op(&ring, &bench, Duration::from_millis(200)).await?;
            Ok(warnings(&ring))
        };
        self.run(job).unwrap_or_else(|error| panic!("{error}"))
    }

    /// Expects the start to fail, with each of `words` in its error.
    #[track_caller]
    fn refuses(self, words: &[&str]) {
        let error: Error =
            self.run(async |ring, _| ring.master.start().await.map(drop)).unwrap_err();
        assert_mentions(error, words);
    }
}

/// Starts the ring, and checks after `time` that no cycle was bad and every device is truly in OP.
async fn holds_op(ring: &Ring, bench: &Bench, time: Duration) -> Result<Rc<Cycle>> {
    let cycle = ring.master.start().await?;
    ring.master.clock().sleep(time).await;
    cycle.next().await?;
    let (seen, truth) = (cycle.statistics(), bench.devices());
    assert_eq!((seen.lost, seen.miscounted, seen.skipped), (0, 0, 0));
    assert!(truth.iter().all(|it| (it.state, it.error) == (AlState::Op, None)), "{truth:?}");
    Ok(cycle)
}

/// The first device, with its mailbox working.
pub(super) async fn first_device(ring: &Ring) -> Result<Rc<Device>> {
    ring.master.scan().await?;
    let device = ring.master.devices().remove(0);
    device.ensure_mailbox().await.map(|()| device)
}

/// What the scan and the master have warned of.
fn warnings(ring: &Ring) -> String {
    let of_scan = ring.master.devices().into_iter().flat_map(|device| device.warnings.clone());
    of_scan.chain(super::take_warnings(ring)).collect::<Vec<_>>().join("\n")
}

#[track_caller]
fn assert_mentions(text: impl ToString, words: &[&str]) {
    let text = text.to_string();
    assert!(words.iter().all(|word| text.contains(word)), "{words:?} are not all in: {text}");
}
