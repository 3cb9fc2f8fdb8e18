//! `ecatctl ui`.

use std::{env, thread};

use nix::unistd::{Uid, User, gethostname};
use serde::Serialize;

use super::{
    Context, output,
    serve::{self, FailedStart},
};
use crate::{
    Error, ErrorKind, Result,
    serve::Info,
    ui::{Site, Subject},
};

/// Show the ring in a browser: its cables, devices and axes, a scope, and tests
///
/// It uses the server that holds the ring, or else holds the ring as `serve` does. It listens on this
/// host alone, and only whoever has the printed address gets in.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=mixed ui
  ecatctl -i eth1 ui --port 8080 --no-open")]
pub(super) struct Args {
    /// The port; 0 for any [default: 8402 if that is free, else any]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Do not start a browser
    #[arg(long)]
    no_open: bool,
}

#[derive(Serialize)]
struct Address {
    url: String,
    port: u16,
    /// The command that makes `url` work on another computer.
    tunnel: String,
}

fn tunnel(port: u16) -> String {
    let own = || Some(User::from_uid(Uid::current()).ok()??.name);
    let user = env::var("SUDO_USER").ok().or_else(own).map(|name| name + "@").unwrap_or_default();
    // The address by which the user has come is one that they can reach.
    let reached = env::var("SSH_CONNECTION").ok().and_then(|it| Some(it.split(' ').nth(2)?.into()));
    let host: Option<String> = reached.or_else(|| gethostname().ok()?.into_string().ok());
    format!("ssh -N -L {port}:127.0.0.1:{port} {user}{}", host.as_deref().unwrap_or("HOST"))
}

/// The options with which another command in this folder reaches the same ring.
fn options(context: &Context, server: &Info) -> Vec<String> {
    let ring = context.globals.ring();
    let mut words = match (&ring.socket, &ring.sim, &server.interface) {
        (Some(socket), ..) => vec!["--socket".into(), socket.display().to_string()],
        (None, Some(bench), _) => vec![format!("--sim={bench}")],
        (None, None, Some(name)) => vec!["-i".into(), name.clone()],
        (None, None, None) => Vec::new(),
    };
    words.extend(ring.config.iter().flat_map(|file| ["-c".into(), file.display().to_string()]));
    words
}

/// Where `--socket` names a server that is not there, a ring that is named too is served there.
fn find_server(context: &Context) -> Result<Option<Info>> {
    let names_ring = context.globals.sim.is_some() || context.globals.iface.is_some();
    match context.server() {
        Err(error) if error.kind == ErrorKind::NoRing && names_ring => Ok(None),
        found => found,
    }
}

impl Args {
    fn announce(&self, context: &Context, site: &Site) -> Result<()> {
        let address = Address { url: site.url(), port: site.port(), tunnel: tunnel(site.port()) };
        context.show(&address, |Address { url, tunnel, .. }| {
            format!("{url}\nfrom another computer, first run there: {tunnel}\nCtrl-C ends it")
        })?;
        // Without a screen, a browser would take over the terminal.
        let has_screen = ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(|it| env::var_os(it).is_some());
        if has_screen
            && !self.no_open
            && let Err(cause) = open::that_detached(&address.url)
        {
            output::warning(&format!("cannot start a browser: {cause}"));
        }
        Ok(())
    }

    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (site, stop) = (Site::bind(self.port)?, context.signals.token());
        thread::scope(|scope| {
            let mut running = None;
            let begin = |server: &Info, failed_start: Option<Error>| {
                self.announce(context, &site)?;
                if let Some(error) = &failed_start {
                    output::warning(&format!("the ring has not started: {}", error.summary()));
                }
                let options = options(context, server);
                let (subject, stop) =
                    (Subject { server: server.clone(), options, failed_start }, &stop);
                running = Some(scope.spawn(move || {
                    let outcome = site.run(subject, stop);
                    stop.cancel();
                    outcome
                }));
                Ok(())
            };
            let served = match find_server(context)? {
                Some(server) => {
                    context.signals.cancel_from_now();
                    begin(&server, None)
                }
                None => {
                    let served = serve::Args::default().serve(context, FailedStart::Serve, begin);
                    stop.cancel();
                    served
                }
            };
            running.and_then(|site| site.join().ok()).unwrap_or(Ok(())).and(served)
        })
    }
}
