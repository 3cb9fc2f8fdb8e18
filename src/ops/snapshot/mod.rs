//! What a ring is, in one file from which the bench makes its twin.

mod bench_file;
mod device;
mod objects;

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
};

use chrono::SecondsFormat;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::device::Survey;
use super::{
    Call, Operation, Session,
    doctor::{Doctor, Findings, Severity},
    scan::Scan,
};
use crate::{
    Result, files,
    link::pcap::PcapBuffer,
    sim::{
        recorded::VERSION,
        snapshot::{BENCH, DESCRIPTIONS, FAMILIES, MANIFEST},
    },
};

const MACHINE: &str = "machine.toml";
/// The capture has the first frames, up to this size.
const CAPTURE_BYTES: usize = 32 << 20;

/// Saves the ring's topology, controllers, EEPROMs, objects with their values and mappings, with the
/// machine file, the vendors' files in use, the findings of [`Doctor`] and a capture of it all.
///
/// Devices with CoE are raised to PRE-OP. No setting is written, and nothing moves. A device that
/// fails is saved as far as it answers, with a warning.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Snapshot {
    /// The zip file to write.
    pub output: PathBuf,
}

impl Snapshot {
    /// A request to write `output`.
    pub fn new(output: impl Into<PathBuf>) -> Self {
        Self { output: output.into() }
    }
}

/// The reply to [`Snapshot`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct SavedSnapshot {
    /// The file that was written.
    pub file: PathBuf,
    /// How many devices it has.
    pub devices: usize,
    /// How many of their axes its twin can move.
    pub axes: usize,
    /// What could not be read.
    pub gaps: Vec<String>,
    /// The names of the files in it.
    pub members: Vec<String>,
}

#[derive(Serialize)]
struct Manifest<'a> {
    version: u32,
    program: &'a str,
    taken: String,
    gaps: &'a [String],
}

type Members = Vec<(String, Vec<u8>)>;

fn json(name: impl Into<String>, content: &impl Serialize) -> Result<(String, Vec<u8>)> {
    Ok((name.into(), files::json_text(content)?.into()))
}

/// The findings `after` the devices were raised, and those `before` that this has cleared.
fn merged(before: Findings, mut after: Findings) -> Findings {
    let is_gone = |it: &_| !after.findings.contains(it);
    let gone = Vec::from_iter(
        before.findings.into_iter().filter(|it| it.severity != Severity::Info && is_gone(it)),
    );
    after.findings.extend(gone);
    after.findings.sort_by_key(|finding| (finding.severity, finding.position));
    after
}

fn look(session: &Session, call: &Call, members: &mut Members) -> Result<Vec<Survey>> {
    members.push(json("scan.json", &Scan::default().run(session, call)?)?);
    let before = Doctor::default().run(session, call)?;
    let surveys = session
        .on_ring(call, |ring, call| async move { device::survey_all(&ring, &call).await })?;
    members.push(json("doctor.json", &merged(before, Doctor::default().run(session, call)?))?);
    Ok(surveys)
}

/// The vendors' files and the user's families that describe the devices.
fn descriptions(session: &Session, surveys: &[Survey]) -> Result<Members> {
    let (library, families) = (session.library()?, session.families()?);
    let (mut members, mut seen) = (Members::new(), BTreeSet::new());
    for esi in surveys.iter().filter_map(|survey| survey.esi.as_ref()) {
        if seen.insert(&esi.file) {
            let place = |(name, text): (String, String)| {
                (format!("{DESCRIPTIONS}{}/{name}", seen.len()), text.into())
            };
            members.extend(library.files_of(esi)?.into_iter().map(place));
        }
    }
    let own = BTreeSet::from_iter(surveys.iter().filter_map(|it| families.file_of(&it.identity)));
    for (number, path) in own.into_iter().enumerate() {
        members.push((format!("{FAMILIES}{number}.toml"), files::read_text(path)?.into()));
    }
    // A twin passes on those that it was given.
    let given = session
        .bench()?
        .and_then(|bench| bench.belongings())
        .into_iter()
        .flat_map(|it| &it.families);
    members.extend(
        given
            .enumerate()
            .map(|(number, it)| (format!("{FAMILIES}twin-{number}.toml"), it.1.clone().into())),
    );
    Ok(members)
}

impl Operation for Snapshot {
    const NAME: &'static str = "snapshot";
    type Reply = SavedSnapshot;

    fn paths(&mut self) -> Vec<&mut PathBuf> {
        vec![&mut self.output]
    }

    fn outputs(&self) -> Vec<&Path> {
        vec![&self.output]
    }

    fn run(self, session: &Session, call: &Call) -> Result<SavedSnapshot> {
        let tap = |feed| {
            session.ring()?.run(|ring| async move {
                ring.tap.replace(feed);
                Ok(())
            })
        };
        let (capture, feed) = PcapBuffer::start(CAPTURE_BYTES, session.is_virtual())?;
        tap(Some(feed))?;
        let mut members = Members::new();
        let surveys = look(session, call, &mut members);
        let surveys = tap(None).and(surveys)?;
        members.push(("capture.pcap".into(), capture.finish()));
        let machine = session.machine()?;
        let machine =
            machine.file_name.as_ref().map(|_| (MACHINE.to_owned(), machine.text.clone().into()));
        members.push((
            BENCH.into(),
            bench_file::text(&surveys, machine.as_ref().map(|_| MACHINE)).into(),
        ));
        members.extend(machine);
        for (position, survey) in surveys.iter().enumerate() {
            let [record, eeprom] = bench_file::members_of(position);
            members.extend([json(record, &survey.record)?, (eeprom, survey.eeprom.clone())]);
        }
        members.extend(descriptions(session, &surveys)?);
        let gaps = Vec::from_iter(surveys.iter().flat_map(|survey| survey.gaps.clone()));
        gaps.iter().for_each(|gap| call.warn(gap.clone()));
        let (program, taken) = (env!("CARGO_PKG_VERSION"), files::time_stamp(SecondsFormat::Secs));
        members.insert(
            0,
            json(MANIFEST, &Manifest { version: VERSION, program, taken, gaps: &gaps })?,
        );
        files::zip::write(&self.output, &members)?;
        Ok(SavedSnapshot {
            file: self.output,
            devices: surveys.len(),
            axes: surveys.iter().map(|survey| survey.motors.len()).sum(),
            gaps,
            members: members.into_iter().map(|(name, _)| name).collect(),
        })
    }
}
