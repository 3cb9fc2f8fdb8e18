//! `ecatctl serve`.

use std::{fs, path::PathBuf, thread};

use super::{Context, output};
use crate::{
    Result, files,
    ops::{
        Call, Session,
        axis::{Probe, Probed},
        dc,
        record::{FaultRecorder, Recorded},
        subscribe::Log,
    },
    serve::{Info, Operations, Place, Server},
};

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
        globals.ring().check_one_target()?;
        let interface = session.interface()?;
        let (place, ring) = match (&globals.sim, &interface) {
            (Some(bench), _) => (Place::Sim(bench), format!("the virtual bench {bench}")),
            (None, Some(name)) => (Place::Interface(name), format!("the ring on {name}")),
            (None, None) => return Err(Session::no_interface()),
        };
        context.signals.cancel_from_now();
        let server =
            Server::bind(&globals.ring().named_socket().map_or_else(|| place.prepare(), Ok)?)?;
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
        let options = globals.ring().for_session();
        let info = Info {
            cycle_ns: clocks.cycle.map(|cycle| cycle.period_ns),
            interface,
            redundant: session.redundant_interface()?,
            esi: options.esi.iter().flat_map(fs::canonicalize).collect(),
            ..server.info(ring).with_machine_file(options.machine_file)
        };
        context.show(&info, |Info { ring, socket, .. }| {
            format!("holding {ring} in OP, at {}; Ctrl-C ends it", socket.display())
        })?;
        let operations = Operations::new(session.clone());
        let handler = |name: &str, request, call: &Call| operations.run(name, request, call);
        let stop = context.signals.token();
        let served = thread::scope(|scope| {
            scope.spawn(|| log.by_ref().for_each(|line| output::log(&line)));
            if let Some(faults) = faults {
                scope.spawn(|| faults.run(session, &stop, tell_of_fault));
            }
            let served = server.run(&info, &handler, &stop, || operations.forget_clients());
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
