//! `ecatctl sim serve`.

use std::thread;

use serde::Serialize;
use serde_json::Value as Json;

use crate::{
    Error, Result,
    cli::{Context, globals::DEFAULT_BENCH, output},
    ops::{
        self, Call, Operation,
        inject::{Inject, Truth},
    },
    serve::{Place, Server},
    sim::Bench,
};

/// Answer frames on an interface as the bench's devices would, until Ctrl-C
#[derive(clap::Args)]
#[command(after_help = "Example, with any master on veth0:
  ip link add veth0 type veth peer name veth1
  ip link set veth0 up; ip link set veth1 up
  ecatctl sim serve -i veth1 tmcm3213")]
pub(in crate::cli) struct Args {
    /// A built-in bench or a bench file [default: tmcm3213]
    bench: Option<String>,
}

/// Printed once the bench listens, so that a script can wait for it.
#[derive(Serialize)]
struct Serving<'a> {
    bench: &'a str,
    interface: &'a str,
    devices: usize,
}

/// A bench without a master of its own only takes faults, and tells the truth.
fn answer(bench: &Bench, name: &str, request: Json) -> Result<Json> {
    if name == Truth::NAME {
        return ops::to_json(name, bench.axes());
    } else if name != Inject::NAME {
        return Err(Error::usage("a served bench takes only sim.inject and sim.truth")
            .hint("other commands go to the master's end of the cable, with -i"));
    }
    let fault = serde_json::from_value(request)
        .map_err(|cause| Error::usage(format!("bad fault: {cause}")))?;
    bench.inject(fault).map(|()| Json::Null)
}

impl Args {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let globals = &context.globals;
        let name = self.bench.as_deref().or(globals.sim.as_deref()).unwrap_or(DEFAULT_BENCH);
        // Never from the environment or the machine file: those name the real ring.
        let interface = globals.iface.as_deref().ok_or_else(|| {
            Error::usage("no interface is named for the bench")
                .hint("give -i NAME, usually one end of a veth pair; see --help")
        })?;
        let bench = Bench::open(name)?;
        let serving = Serving { bench: name, interface, devices: bench.devices().len() };
        let line = format!("serving the bench {name} on {interface}; Ctrl-C ends it");
        context.signals.cancel_from_now();
        let socket = globals.socket.clone().map_or_else(|| Place::BenchOn(interface).prepare(), Ok);
        let server = socket.and_then(|socket| Server::bind(&socket));
        let (stop, mut announced) = (context.signals.token(), Ok(()));
        thread::scope(|scope| {
            // Started first, so that it does not inherit the bench's real-time priority.
            if let Ok(server) = &server {
                scope.spawn(|| {
                    let info = server.info(format!("the virtual bench {name} on {interface}"));
                    let handler = |name: &str, request, _: &Call| answer(&bench, name, request);
                    if let Err(error) = server.run(&info, &handler, &stop, || {}) {
                        output::warning(&format!("`sim inject` cannot reach this bench: {error}"));
                    }
                });
            }
            let ready = || {
                if let Err(error) = &server {
                    output::warning(&format!("`sim inject` cannot reach this bench: {error}"));
                }
                announced = context.show(&serving, |_| line);
            };
            let served = match &globals.redundant {
                Some(second) => ops::bench::serve_closed(&bench, [interface, second], &stop, ready),
                None => ops::bench::serve(&bench, interface, &stop, ready),
            };
            stop.cancel();
            served
        })?;
        announced
    }
}
