//! `ecatctl serve`.

use std::{
    fs,
    net::SocketAddr,
    path::{self, PathBuf},
    thread,
    time::Duration,
};

use super::{Context, output};
use crate::{
    Error, Result, files,
    ops::{
        Call, CancelToken, Session,
        axis::{Probe, Probed},
        dc,
        gateway::Gateway,
        record::{FaultRecorder, Recorded},
        subscribe::Log,
    },
    serve::{GatewayServer, Info, Operations, Place, Server, Tap},
};

/// Hold the ring in OP until Ctrl-C. Other commands then go through this one
///
/// Drives stay enabled and outputs stay set between commands. Programs can send the same requests
/// as JSON lines to a Unix socket, which only its owner can open.
#[derive(clap::Args, Default)]
#[command(after_help = "Example, in two terminals:
  ecatctl --sim serve
  ecatctl --sim axis enable x")]
pub(super) struct Args {
    /// Where to save the last seconds of every axis after a fault [default: ecatctl/faults in the
    /// user's state folder]
    #[arg(long, value_name = "DIR")]
    faults: Option<PathBuf>,
    /// Join all EoE devices and this host by a switch, behind the TAP interface with this name
    #[arg(long, value_name = "TAP")]
    eoe: Option<String>,
    /// Let other tools reach the devices' mailboxes over UDP (ETG.8200), from this host alone unless
    /// an address is given. It has no authentication
    #[arg(long, value_name = "ADDRESS[:PORT]", num_args = 0..=1, default_missing_value = "127.0.0.1")]
    #[arg(value_parser = GatewayServer::parse_address)]
    gateway: Option<SocketAddr>,
    /// Let them write, too
    #[arg(long, requires = "gateway")]
    gateway_writes: bool,
}

/// How often a server whose ring has not started looks whether a client has started it.
const LOOK_PERIOD: Duration = Duration::from_millis(100);

/// What becomes of a server whose ring does not reach OP.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum FailedStart {
    End,
    /// It serves all the same, and holds the ring from the first request that takes it to OP.
    Serve,
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        self.serve(context, FailedStart::End, |info, _| {
            context.show(info, |Info { ring, socket, .. }| {
                format!("holding {ring} in OP, at {}; Ctrl-C ends it", socket.display())
            })
        })
    }

    /// Serves until a signal. Once it listens, it calls `announce`, also with why it has not started.
    pub(super) fn serve(
        self,
        context: &Context,
        on_failure: FailedStart,
        announce: impl FnOnce(&Info, Option<Error>) -> Result<()>,
    ) -> Result<()> {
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
        let tap = self.eoe.as_deref().map(Tap::open).transpose()?;
        let rules = Gateway { allows_writes: self.gateway_writes };
        let gateway =
            self.gateway.map(|address| GatewayServer::bind(address, rules)).transpose()?;
        if on_failure == FailedStart::Serve {
            session.tolerate_no_carrier();
            session.ring()?;
            session.set_held(true);
        }
        let clocks = context.with_call(|call| {
            session.hold(call)?;
            session.run_with(dc::Status::default(), call)
        });
        let (cycle, failure) = match clocks {
            Ok(clocks) => (clocks.cycle, None),
            Err(error) if on_failure == FailedStart::End => return Err(error),
            Err(error) => context.signals.token().check().map(|()| (None, Some(error)))?,
        };
        let tunnel = tap.as_ref().map(|_| context.with_call(|call| session.eoe_tunnel(call)));
        let tunnel = tap.zip(tunnel.transpose()?);
        let mut log = session.subscribe(Log::default(), &Call::new(context.signals.token()).0)?;
        let folder = self.faults.or_else(|| Some(files::state_folder()?.join("faults")));
        let faults = failure.is_none().then(|| watch_axes(session, folder.clone()));
        session.keep_pace()?;
        let options = globals.ring().for_session();
        let info = Info {
            faults: folder.as_ref().and_then(|folder| path::absolute(folder).ok()),
            cycle_ns: cycle.map(|cycle| cycle.period_ns),
            interface,
            eoe: self.eoe,
            gateway: gateway.as_ref().map(|gateway| gateway.address),
            redundant: session.redundant_interface()?,
            esi: options.esi.iter().flat_map(fs::canonicalize).collect(),
            ..server.info(ring).with_machine_file(options.machine_file)
        };
        announce(&info, failure)?;
        if let Some(name) = &info.eoe {
            output::log(&format!(
                "the EoE devices are behind {name}, which needs an address in their network"
            ));
        }
        if let Some(address) = info.gateway {
            let rights = if rules.allows_writes { "read and write" } else { "read" };
            output::log(&format!(
                "whoever reaches UDP {address} can {rights} the devices' mailboxes"
            ));
        }
        let operations = Operations::new(session.clone());
        let handler = |name: &str, request, call: &Call| operations.run(name, request, call);
        let stop = context.signals.token();
        let served = thread::scope(|scope| {
            scope.spawn(|| log.by_ref().for_each(|line| output::log(&line)));
            scope.spawn(|| {
                let late = || wait_for_op(session, &stop).then(|| watch_axes(session, folder));
                if let Some(faults) = faults.or_else(late).flatten() {
                    faults.run(session, &stop, tell_of_fault);
                }
            });
            if let Some((tap, tunnel)) = tunnel {
                let (stop, tell) = (&stop, |cause| output::log(&format!("EoE has ended: {cause}")));
                scope.spawn(move || tap.run(tunnel, stop, tell));
            }
            if let Some(gateway) = &gateway {
                scope.spawn(|| gateway.run(session, &stop));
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

/// For a ring that has reached OP. One whose axes cannot be found says so to every command about them.
fn watch_axes(session: &Session, folder: Option<PathBuf>) -> Option<FaultRecorder> {
    // Axes are numbered along the whole ring, so they are found while it is whole.
    let _ = session.run(Probe { axes: Vec::new(), what: Probed::Number });
    FaultRecorder::start(session, folder?, &Call::default()).ok()?
}

/// False once `stop` is cancelled.
fn wait_for_op(session: &Session, stop: &CancelToken) -> bool {
    while !session.is_kept_in_op() && !stop.is_cancelled() {
        thread::sleep(LOOK_PERIOD);
    }
    !stop.is_cancelled()
}

fn tell_of_fault(saved: Result<Recorded>) {
    output::log(&match saved {
        Ok(it) => format!("the seconds around the fault are saved in {}", it.file.display()),
        Err(error) => format!("the seconds around the fault are not saved: {}", error.message),
    });
}
