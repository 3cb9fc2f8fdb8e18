//! Which ring is meant, with the defaults that the environment gives, and finding its server.

use std::{env, ffi::OsString, fs, path::PathBuf, time::Duration};

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    ops::{self, Call, Session, Target},
    serve::{Client, Info, Place},
    wire::text::format_duration,
};

/// The command line's global options. What is left out has the same default as there.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The network interface; else `ECATCTL_IFACE`, else the machine file's.
    pub interface: Option<String>,
    /// The interface at the ring's other end; else the machine file's, if it names one.
    pub redundant: Option<String>,
    /// A built-in bench, or a bench file.
    pub sim: Option<String>,
    /// The socket of a server; else `ECATCTL_SOCKET`.
    pub socket: Option<PathBuf>,
    /// The machine file; else `machine.toml`, if there is one.
    pub config: Option<PathBuf>,
    /// ESI files, folders and zips, beside those of `ECATCTL_ESI` and the user's data folder.
    pub esi: Vec<PathBuf>,
    /// The cycle time.
    #[serde(with = "ops::OptionalTime")]
    pub cycle: Option<Duration>,
    /// The CPU for the ring thread.
    pub cpu: Option<usize>,
    /// Its real-time priority; 0 for none.
    pub priority: Option<u8>,
    /// A file in which to record all frames.
    pub pcap: Option<PathBuf>,
}

fn variable(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

/// The user's own ESI folder, if it exists.
fn data_folder() -> Option<PathBuf> {
    let data = variable("XDG_DATA_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(PathBuf::from(variable("HOME")?).join(".local/share")))?;
    Some(data.join("ecatctl/esi")).filter(|folder| folder.is_dir())
}

impl Options {
    pub(crate) fn named_interface(&self) -> Option<String> {
        self.interface.clone().or_else(|| Some(variable("ECATCTL_IFACE")?.to_string_lossy().into()))
    }

    pub(crate) fn named_socket(&self) -> Option<PathBuf> {
        self.socket.clone().or_else(|| variable("ECATCTL_SOCKET").map(Into::into))
    }

    /// Refuses to guess whether the real ring or the virtual one is meant.
    pub(crate) fn check_one_target(&self) -> Result<()> {
        if self.sim.is_some() && self.interface.is_some() {
            return Err(Error::usage("--sim and --iface both name the ring")
                .hint("give --sim for the virtual bench, or --iface for real devices"));
        }
        Ok(())
    }

    pub(crate) fn for_session(&self) -> ops::Options {
        let target = self.sim.clone().map(Target::Sim);
        let default_machine = Some(PathBuf::from("machine.toml")).filter(|file| file.exists());
        let listed = variable("ECATCTL_ESI").unwrap_or_default();
        let listed = env::split_paths(&listed).filter(|path| !path.as_os_str().is_empty());
        ops::Options {
            families: None,
            target: target
                .or_else(|| self.named_interface().map(Target::Interface))
                .unwrap_or_default(),
            machine_file: self.config.clone().or(default_machine),
            esi: self.esi.iter().cloned().chain(listed).chain(data_folder()).collect(),
            redundant: self.redundant.clone(),
            cycle: self.cycle,
            pcap: self.pcap.clone(),
            cpu: self.cpu,
            priority: self.priority,
        }
    }

    /// The server that holds the ring that is named. If none is named, the only server.
    pub(crate) fn find_server(&self, session: &Session, call: &Call) -> Result<Option<Client>> {
        let client = match (self.named_socket(), &self.sim, session.interface()?) {
            (Some(socket), ..) => Some(Client::connect(&socket, call)?),
            (None, Some(bench), _) => Client::find(&Place::Sim(bench).sockets(), call)?,
            (None, None, Some(name)) => Client::find(&Place::Interface(&name).sockets(), call)?,
            (None, None, None) => Client::find(&Place::all_rings(), call)?,
        };
        client.iter().try_for_each(|client| self.check(&client.info, call))?;
        Ok(client)
    }

    /// Refuses options that the server would ignore without a word.
    fn check(&self, server: &Info, call: &Call) -> Result<()> {
        let (options, ring) = (self.for_session(), &server.ring);
        let refusal = |what: String| {
            Err(Error::usage(format!("`ecatctl serve` holds {ring}{what}"))
                .hint("leave that option out, or restart the server with it"))
        };
        if (self.sim.is_some() || self.interface.is_some()) && self.interface != server.interface {
            return refusal(", which is not what --sim or --iface asks for".into());
        } else if self.redundant.is_some() && self.redundant != server.redundant {
            return refusal(", and not with the second interface of --redundant".into());
        } else if options.pcap.is_some() {
            return refusal(", so only it can use --pcap".into());
        } else if options.cpu.is_some() || options.priority.is_some() {
            return refusal(", so only it can use --cpu and --priority".into());
        } else if let (Some(wanted), Some(held)) =
            (options.cycle, server.cycle_ns.map(Duration::from_nanos))
            && wanted != held
        {
            return refusal(format!(
                " with a cycle of {}, not that of --cycle",
                format_duration(held)
            ));
        }
        for path in &options.esi {
            if !fs::canonicalize(path).is_ok_and(|path| server.esi.contains(&path)) {
                call.warn(format!("the server was started without the ESI in {}", path.display()));
            }
        }
        let held = server.machine_file.as_deref();
        if let Some(file) = &options.machine_file
            && file.canonicalize().ok().as_deref() != held
        {
            let held =
                held.map_or("no machine file of yours".into(), |file| file.display().to_string());
            return Err(Error::usage(format!(
            "`ecatctl serve` holds {ring} with {held}, not with {}",
            file.display()
        ))
        .hint(
            "names and units could differ; restart the server with this file, or work without it",
        ));
        } else if let Some(file) = server.changed_machine_file() {
            call.warn(format!(
                "{} has changed since the server read it; restart the server",
                file.display()
            ));
        }
        Ok(())
    }
}
