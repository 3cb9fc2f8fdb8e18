//! No output may replace a file that the same command reads or writes.

use std::{
    os::unix::fs::MetadataExt,
    path::{Path, PathBuf},
};

use super::{Operation, Session, Target};
use crate::{Error, Result, esi};

/// By any name or link. Pipes and terminals do not count, since writing replaces nothing in them.
fn is_same_file(one: &Path, other: &Path) -> bool {
    let place = |path: &Path| {
        let path = std::path::absolute(path).ok()?;
        Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
    };
    match (one.metadata(), other.metadata()) {
        (Ok(a), Ok(b)) => a.is_file() && (a.dev(), a.ino()) == (b.dev(), b.ino()),
        (Err(_), Err(_)) => place(one).is_some_and(|it| Some(it) == place(other)),
        _ => false,
    }
}

/// Whether `file` is one of the ESI files in `folder`.
fn is_esi_in(file: &Path, folder: &Path) -> bool {
    let real = |path: &Path| path.canonicalize().ok();
    folder.is_dir()
        && file.is_file()
        && real(file).zip(real(folder)).is_some_and(|(file, folder)| file.starts_with(folder))
        && esi::File::load_each(file).is_ok_and(|mut all| all.any(|it| it.is_ok()))
}

/// Fails if `output` is one of `inputs`, each of which comes with what to call it.
pub(crate) fn require_apart(output: &Path, inputs: &[(PathBuf, &str)]) -> Result<()> {
    let is_it = |input: &Path| is_same_file(output, input) || is_esi_in(output, input);
    let Some((_, what)) = inputs.iter().find(|(input, _)| is_it(input)) else { return Ok(()) };
    let message = format!("{} is {what}, so it is not written", output.display());
    Err(Error::usage(message).hint("give the output another name"))
}

impl Session {
    /// The files that the ring is opened from, but for the machine file.
    pub(crate) fn ring_inputs(&self) -> Vec<(PathBuf, &'static str)> {
        let mut found = Vec::new();
        let mut add =
            |paths: Vec<PathBuf>, what| found.extend(paths.into_iter().map(|it| (it, what)));
        add(self.options().esi.clone(), "an ESI file in use");
        if let Target::Sim(name) = &self.options().target {
            add(
                Vec::from_iter(Some(name.into()).filter(|it: &PathBuf| it.is_file())),
                "the bench file in use",
            );
        }
        // What cannot be loaded fails the command when the ring is opened.
        if let Ok(Some(bench)) = self.bench() {
            add(bench.files().to_vec(), "a file of the bench in use");
        }
        if let Ok(families) = self.families() {
            add(families.files.clone(), "a family file in use");
        }
        if let Ok(machine) = self.machine() {
            let firmware = machine.encoders.values().flat_map(|it| it.firmware.clone());
            add(firmware.collect(), "an encoder's firmware");
        }
        found
    }

    /// Fails if one of `outputs` is another, one of `inputs`, or a file that the ring uses.
    pub(crate) fn check_outputs(&self, outputs: &[PathBuf], inputs: &[PathBuf]) -> Result<()> {
        let outputs = Vec::from_iter(self.options().pcap.iter().chain(outputs).cloned());
        if outputs.is_empty() {
            return Ok(());
        }
        let mut taken = self.ring_inputs();
        taken.extend(self.machine_file().map(|it| (it.into(), "the machine file in use")));
        check(outputs, inputs, taken)
    }

    pub(super) fn check_request<O: Operation>(&self, request: &mut O) -> Result<()> {
        let outputs = Vec::from_iter(request.outputs().into_iter().map(Path::to_owned));
        let mut inputs = Vec::from_iter(request.paths().into_iter().map(|path| path.clone()));
        for output in &outputs {
            if let Some(own) = inputs.iter().position(|path| path == output) {
                inputs.remove(own);
            }
        }
        match O::NEEDS_RING {
            true if outputs.is_empty() && inputs.is_empty() => Ok(()),
            true => self.check_outputs(&outputs, &inputs),
            false => check(outputs, &inputs, Vec::new()),
        }
    }
}

fn check(outputs: Vec<PathBuf>, inputs: &[PathBuf], mut taken: Vec<(PathBuf, &str)>) -> Result<()> {
    taken.extend(inputs.iter().map(|input| (input.clone(), "both source and output")));
    for output in outputs {
        require_apart(&output, &taken)?;
        taken.push((output, "named for two outputs"));
    }
    Ok(())
}
