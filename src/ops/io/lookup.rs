//! The channels and named signals that a request can mean.

use std::rc::Rc;

use crate::{
    Error, ErrorKind, Result,
    devices::{
        io::{self, Channel, NamedSignal},
        process_data::ProcessVariable,
    },
    files,
    master::{Cycle, Device},
    ops::DeviceSelector,
    ring::Ring,
    wire::text::split_position,
};

pub(super) struct Channels {
    devices: Vec<Rc<Device>>,
    /// Of all devices.
    numbered: Rc<[Channel]>,
    named: Rc<[NamedSignal]>,
    pub variables: Rc<[ProcessVariable]>,
}

impl Channels {
    /// Fails with the reason if one of the `asked` is on a device that is out.
    pub async fn of(
        ring: &Ring,
        cycle: &Cycle,
        device: DeviceSelector,
        asked: &[String],
    ) -> Result<Self> {
        let known = ring.master.devices();
        for name in asked {
            let entry = ring.machine.io_named(name).map_or(name, |signal| &signal.entry);
            let device = split_position(entry).0.and_then(|at| known.get(usize::from(at)));
            device.and_then(|device| cycle.absence(device)).map_or(Ok(()), Err)?;
        }
        let all = Self {
            devices: device.running(&ring.devices(), cycle)?,
            numbered: ring.channels(cycle).await?,
            named: ring.named_signals(cycle).await?,
            variables: ring.process_variables.of(cycle).await?,
        };
        if all.numbered().next().is_none() && all.named.is_empty() {
            return Err(Error::new(ErrorKind::Refused, "no digital or analogue channel was found")
                .hint("`ecatctl pdo read` shows all process data, and `ecatctl mfc gpio` a TMC8462's pins"));
        }
        Ok(all)
    }

    fn numbered(&self) -> impl Iterator<Item = &Channel> {
        self.numbered.iter().filter(|channel| self.is_meant(channel))
    }

    fn is_meant(&self, channel: &Channel) -> bool {
        self.devices.binary_search_by_key(&channel.device.slot, |it| it.slot).is_ok()
    }

    /// The named signals come last. Those that cannot be found are `warn`ed of.
    pub fn every(&self, warn: impl Fn(&Error)) -> impl Iterator<Item = &Channel> {
        let named = self
            .named
            .iter()
            .filter_map(move |it| it.channel.as_ref().inspect_err(|it| warn(it)).ok());
        self.numbered().chain(named.filter(|channel| self.is_meant(channel)))
    }

    fn named(&self, typed: &str) -> Result<Option<&Channel>> {
        let Some(signal) = NamedSignal::find(&self.named, typed) else { return Ok(None) };
        let channel = signal.channel.as_ref().map_err(Error::clone)?;
        match self.is_meant(channel) {
            true => Ok(Some(channel)),
            false => Err(channel.device.esc.absence().unwrap_or_else(|| {
                Error::usage(format!("{channel} is on {}", channel.device))
                    .hint("a named signal needs no position or alias")
            })),
        }
    }

    /// `error` with the name of the signal that `typed` may be a slip for.
    fn suggesting(&self, typed: &str, error: Error) -> Error {
        match files::nearest(typed, self.named.iter().map(|it| it.key.as_str())) {
            Some(near) if !io::is_channel(typed) => error.hint(format!("did you mean `{near}`?")),
            _ => error,
        }
    }

    pub fn find(&self, typed: &str) -> Result<Vec<&Channel>> {
        let numbered = || io::find(self.numbered(), typed).map_err(|it| self.suggesting(typed, it));
        self.named(typed)?.map_or_else(numbered, |it| Ok(vec![it]))
    }

    pub fn one(&self, typed: &str) -> Result<&Channel> {
        let numbered =
            || io::find_one(self.numbered(), typed).map_err(|it| self.suggesting(typed, it));
        self.named(typed)?.map_or_else(numbered, Ok)
    }
}
