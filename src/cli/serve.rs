//! `ecatctl serve`, and how other commands find and check a running server.

use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Path, PathBuf},
    thread,
    time::Duration,
};

use super::{Context, Globals, output};
use crate::{
    Error, Result, files,
    ops::{
        self, Call, Declaration, Session,
        axis::{Probe, Probed},
        dc,
        record::{FaultRecorder, Recorded},
        subscribe::Log,
    },
    serve::{Client, Info, Place, SCHEMA, Server},
    wire::text::format_duration,
};
#[cfg(feature = "script")]
use crate::{line, script::served};

/// Hold the ring in OP until Ctrl-C. Other commands then go through this one
///
/// Drives stay enabled and outputs stay set between commands. Programs can send the same requests
/// as JSON lines to a Unix socket, which only its owner can open.
#[derive(clap::Args)]
#[command(after_help = "Example, in two terminals:
  ecatctl --sim serve
  ecatctl --sim axis enable x")]
pub(super) struct Args {
    /// Where to save the last seconds of every axis after a fault [default: ecatctl/faults in the
    /// user's state folder]
    #[arg(long, value_name = "DIR")]
    faults: Option<PathBuf>,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (globals, session) = (&context.globals, context.session());
        globals.check_one_target()?;
        let interface = session.interface()?;
        let (place, ring) = match (&globals.sim, &interface) {
            (Some(bench), _) => (Place::Sim(bench), format!("the virtual bench {bench}")),
            (None, Some(name)) => (Place::Interface(name), format!("the ring on {name}")),
            (None, None) => return Err(Session::no_interface()),
        };
        context.signals.cancel_from_now();
        let server = Server::bind(&globals.socket().map_or_else(|| place.prepare(), Ok)?)?;
        let clocks = context.with_call(|call| {
            session.hold(call)?;
            session.run_with(dc::Status::default(), call)
        })?;
        // Axes are numbered along the whole ring, so they are found while it is whole.
        let _ = session.run(Probe { axes: Vec::new(), what: Probed::Number });
        let mut log = session.subscribe(Log::default(), &Call::new(context.signals.token()).0)?;
        // A ring whose axes cannot be found says so to every command about them.
        let folder = self.faults.or_else(|| Some(files::state_folder()?.join("faults")));
        let start = |folder| FaultRecorder::start(session, folder, &Call::default()).ok()?;
        let faults = folder.and_then(start);
        session.keep_pace()?;
        let machine_file = globals.options().machine_file.and_then(|file| file.canonicalize().ok());
        let info = Info {
            cycle_ns: clocks.cycle.map(|cycle| cycle.period_ns),
            machine_file_time: machine_file.as_deref().and_then(changed_at),
            machine_file_digest: machine_file.as_deref().and_then(digest),
            machine_file,
            interface,
            esi: globals.options().esi.iter().flat_map(fs::canonicalize).collect(),
            ..server.info(ring)
        };
        context.show(&info, |Info { ring, socket, .. }| {
            format!("holding {ring} in OP, at {}; Ctrl-C ends it", socket.display())
        })?;
        #[cfg(feature = "script")]
        let runs = served::Runs::default();
        let handler = |name: &str, request, call: &Call| match name {
            SCHEMA => ops::to_json(SCHEMA, declarations()),
            #[cfg(feature = "script")]
            _ if name.starts_with("test.") => runs.answer(session, name, request, call),
            #[cfg(feature = "script")]
            line::OPERATION => runs.turn().and_then(|_turn| line::answer(session, request, call)),
            _ => session.run_json(name, request, call),
        };
        let stop = context.signals.token();
        let served = thread::scope(|scope| {
            scope.spawn(|| log.by_ref().for_each(|line| output::log(&line)));
            if let Some(faults) = faults {
                scope.spawn(|| faults.run(session, &stop, tell_of_fault));
            }
            // What has happened with no client there is in the log, and no news to the next.
            let served = server.run(&info, &handler, &stop, || drop(session.forget_news()));
            stop.cancel();
            served
        });
        while let Some(line) = log.try_next() {
            output::log(&line);
        }
        served
    }
}

fn tell_of_fault(saved: Result<Recorded>) {
    output::log(&match saved {
        Ok(it) => format!("the seconds around the fault are saved in {}", it.file.display()),
        Err(error) => format!("the seconds around the fault are not saved: {}", error.message),
    });
}

fn declarations() -> Vec<Declaration> {
    let all = ops::declarations().into_iter();
    #[cfg(feature = "script")]
    let all = all.chain(served::declarations()).chain([line::declaration()]);
    all.collect()
}

fn changed_at(file: &Path) -> Option<std::time::SystemTime> {
    fs::metadata(file).and_then(|found| found.modified()).ok()
}

fn digest(file: &Path) -> Option<u32> {
    let mut table: toml::Table = files::parse_toml(&files::read_text(file).ok()?, "").ok()?;
    let mut hasher = DefaultHasher::new();
    table.retain(|key, _| !key.eq_ignore_ascii_case("position"));
    table.to_string().hash(&mut hasher);
    Some(hasher.finish() as u32)
}

/// The server that holds the ring that `globals` name. If they name none, the only server.
pub(super) fn find(globals: &Globals, session: &Session, call: &Call) -> Result<Option<Client>> {
    let client = match (globals.socket(), &globals.sim, session.interface()?) {
        (Some(socket), ..) => Some(Client::connect(&socket, call)?),
        (None, Some(bench), _) => Client::find(&Place::Sim(bench).sockets(), call)?,
        (None, None, Some(name)) => Client::find(&Place::Interface(&name).sockets(), call)?,
        (None, None, None) => Client::find(&Place::all_rings(), call)?,
    };
    client.iter().try_for_each(|client| check(globals, &client.info, call))?;
    Ok(client)
}

/// Refuses options that the server would ignore without a word.
fn check(globals: &Globals, server: &Info, call: &Call) -> Result<()> {
    let (options, ring) = (globals.options(), &server.ring);
    let refusal = |what: String| {
        Err(Error::usage(format!("`ecatctl serve` holds {ring}{what}"))
            .hint("leave that option out, or restart the server with it"))
    };
    if (globals.sim.is_some() || globals.iface.is_some()) && globals.iface != server.interface {
        return refusal(", which is not what --sim or --iface asks for".into());
    } else if options.pcap.is_some() {
        return refusal(", so only it can use --pcap".into());
    } else if options.cpu.is_some() || options.priority.is_some() {
        return refusal(", so only it can use --cpu and --priority".into());
    } else if let (Some(wanted), Some(held)) =
        (options.cycle, server.cycle_ns.map(Duration::from_nanos))
        && wanted != held
    {
        return refusal(format!(" with a cycle of {}, not that of --cycle", format_duration(held)));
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
    } else if let Some(file) = held.filter(|file| changed_at(file) != server.machine_file_time)
        && digest(file).is_none_or(|now| Some(now) != server.machine_file_digest)
    {
        call.warn(format!(
            "{} has changed since the server read it; restart the server",
            file.display()
        ));
    }
    Ok(())
}
