//! One ring, its machine file and its ESI library, for as long as requests run on them.

use std::{
    path::{Path, PathBuf},
    sync::{
        Arc, Mutex, OnceLock, PoisonError,
        atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst},
    },
    time::Duration,
};

use super::{Call, Operation, import, numbered::Numbered, record::Background, stream::Stream};
use crate::{
    Error, Result,
    devices::family::Families,
    esi::Library,
    files,
    machine::Machine,
    motion::ZeroFile,
    ring::{self, Medium, RingHandle},
    sim::{Belongings, Bench},
};

/// Where the ring is.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub enum Target {
    /// On the interface that the machine file names.
    #[default]
    FromMachineFile,
    /// On this network interface.
    Interface(String),
    /// In-process, on the virtual bench with this built-in name, bench file or snapshot.
    Sim(String),
    /// In-process, on this virtual bench. A clone of it can inject faults and see the truth.
    Bench(Bench),
}

/// What a [`Session`] is opened from.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Where the ring is.
    pub target: Target,
    /// The interface at the ring's other end, for cable redundancy, in place of the machine
    /// file's. On the virtual bench, any name closes the ring.
    pub redundant: Option<String>,
    /// The machine file. Without one, a virtual bench may bring its own.
    pub machine_file: Option<PathBuf>,
    /// ESI files, folders and zips to use beside the built-in descriptions.
    pub esi: Vec<PathBuf>,
    /// The folder with files that describe drive families; by default `ecatctl/families` in the
    /// user's data folder.
    pub families: Option<PathBuf>,
    /// The cycle time, in place of the machine file's.
    pub cycle: Option<Duration>,
    /// A file in which to record all frames.
    pub pcap: Option<PathBuf>,
    /// The one CPU that the ring thread runs on; by default any.
    pub cpu: Option<usize>,
    /// That thread's SCHED_FIFO priority while it cycles; by default 49. With 0 it asks for none.
    pub priority: Option<u8>,
}

impl From<Target> for Options {
    fn from(target: Target) -> Self {
        Self { target, ..Self::default() }
    }
}

/// An open ring on which requests run. Threads may share it.
///
/// A request that needs process data takes the ring to OP and back to PRE-OP, unless the session
/// [holds](Self::hold) it in OP. Closing or dropping the session leaves OP.
///
/// ```
/// use ecatctl::ops::{Session, Target, axis::Move};
///
/// fn main() -> ecatctl::Result<()> {
///     let session = Session::open(Target::Sim("mixed".into()))?;
///     let reply = session.run(Move::to([("x", 51_200)]))?;
///     assert_eq!(reply.axes[0].position, 51_200);
///     session.close()
/// }
/// ```
pub struct Session {
    options: Options,
    bench: OnceLock<Result<Option<Bench>>>,
    machine: OnceLock<Result<Arc<Machine>>>,
    families: OnceLock<Result<Arc<Families>>>,
    library: OnceLock<Result<Arc<Library>>>,
    ring: OnceLock<Result<RingHandle>>,
    held: AtomicBool,
    needs_carrier: AtomicBool,
    /// Where the axes' zeros outlast the session; `None` on a bench, which does not outlast it.
    zeros: Mutex<Option<ZeroFile>>,
    /// Whether a request that could move an axis has begun.
    has_used_axes: AtomicBool,
    /// How many of the library's warnings have been passed on.
    library_warnings: AtomicUsize,
    pub(super) streams: Numbered<Stream>,
    pub(super) recordings: Numbered<Background>,
}

fn once<T>(cell: &OnceLock<Result<T>>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    cell.get_or_init(make).as_ref().map_err(Error::clone)
}

impl Session {
    /// Reads the files that `options` name and opens the ring. No frame is sent yet.
    pub fn open(options: impl Into<Options>) -> Result<Self> {
        let session = Self::deferred(options.into());
        session.ring()?;
        Ok(session)
    }

    /// A session that reads its files and opens its ring only when an operation needs them.
    pub(crate) fn deferred(options: Options) -> Self {
        Self {
            options,
            bench: OnceLock::new(),
            machine: OnceLock::new(),
            families: OnceLock::new(),
            library: OnceLock::new(),
            ring: OnceLock::new(),
            held: AtomicBool::new(false),
            needs_carrier: AtomicBool::new(true),
            zeros: Mutex::default(),
            has_used_axes: AtomicBool::new(false),
            library_warnings: AtomicUsize::new(0),
            streams: Numbered::new("stream"),
            recordings: Numbered::new("recording"),
        }
    }

    /// Carries out `request` and waits for its reply. Warnings go to the `tracing` log.
    pub fn run<O: Operation>(&self, request: O) -> Result<O::Reply> {
        self.run_with(request, &Call::default())
    }

    /// As [`run`](Self::run), with a [`Call`] to cancel it and to receive its events.
    pub fn run_with<O: Operation>(&self, mut request: O, call: &Call) -> Result<O::Reply> {
        call.check()?;
        self.check_request(&mut request)?;
        request.run(self, call)
    }

    /// Takes the ring to OP and keeps it there, so that drives stay enabled between requests.
    pub fn hold(&self, call: &Call) -> Result<()> {
        self.in_op(call, |ring, _| async move {
            ring.op_users.is_held.set(true);
            Ok(())
        })?;
        self.set_held(true);
        Ok(())
    }

    /// A ring that is not in OP yet is held from the first request that takes it there.
    pub(crate) fn set_held(&self, is_held: bool) {
        self.held.store(is_held, SeqCst);
    }

    /// Lets the ring be opened before anything is plugged in.
    pub(crate) fn tolerate_no_carrier(&self) {
        self.needs_carrier.store(false, SeqCst);
    }

    /// Lets a virtual ring's time pass as the host's does. By default it stands still between
    /// requests and races during them.
    pub fn keep_pace(&self) -> Result<()> {
        self.ring()?.run(|ring| async move {
            ring.wall_pace.set(true);
            Ok(())
        })
    }

    /// Whether the ring is the virtual bench, in this process.
    pub fn is_virtual(&self) -> bool {
        matches!(self.options.target, Target::Sim(_) | Target::Bench(_))
    }

    /// Whether [`hold`](Self::hold) keeps the ring in OP.
    pub fn is_held(&self) -> bool {
        self.held.load(SeqCst)
    }

    /// Whether the hold or a running request needs the ring in OP.
    pub(crate) fn needs_op(&self) -> bool {
        let ask = |ring: &RingHandle| ring.run(|ring| async move { Ok(ring.op_users.any()) });
        matches!(self.ring.get(), Some(Ok(ring)) if ask(ring) == Ok(true))
    }

    /// Whether a ring that is to be held has reached OP.
    pub(crate) fn is_kept_in_op(&self) -> bool {
        let ask =
            |ring: &RingHandle| ring.run(|ring| async move { Ok(ring.op_users.is_held.get()) });
        self.ring().and_then(ask) == Ok(true)
    }

    /// Leaves OP and closes the ring. Dropping the session does so too, but cannot report a failure.
    pub fn close(mut self) -> Result<()> {
        self.shut_down()
    }

    fn shut_down(&mut self) -> Result<()> {
        self.streams.clear();
        self.recordings.clear();
        let Some(Ok(ring)) = self.ring.take() else { return Ok(()) };
        let stopped = ring.run(|ring| async move { ring.axes.stop_all().await });
        // A failure to save has been warned of with the first request that had something to save.
        let _ = self.save_zeros(&ring, stopped.is_err());
        stopped.and(ring.close())
    }

    /// Saves what has changed of the axes' zeros. With `will_move`, it first notes that a kill from
    /// now on leaves their positions in doubt.
    pub(super) fn keep_zeros(&self, call: &Call, will_move: bool) {
        let are_in_use = self.has_used_axes.fetch_or(will_move, SeqCst) || will_move;
        if let Some(Ok(ring)) = self.ring.get()
            && let Err(error) = self.save_zeros(ring, are_in_use)
        {
            call.warn(format!(
                "{}, so the next command will not know the axes' zeros",
                error.message
            ));
        }
    }

    fn save_zeros(&self, ring: &RingHandle, are_in_use: bool) -> Result<()> {
        let Some(file) = &mut *self.zeros.lock().unwrap_or_else(PoisonError::into_inner) else {
            return Ok(());
        };
        file.save(ring.run(move |ring| async move {
            Ok(if are_in_use { ring.axes.references_in_use() } else { ring.axes.references() })
        })?)
    }

    /// Once the interface is held, no other command can change its file.
    fn load_zeros(&self, ring: &RingHandle) -> Result<()> {
        let Some(mut file) = self.interface()?.and_then(|name| ZeroFile::of(&name)) else {
            return Ok(());
        };
        let (references, warning) = file.load();
        *self.zeros.lock().unwrap_or_else(PoisonError::into_inner) = Some(file);
        ring.run(move |ring| async move {
            ring.axes.restore(references);
            if let Some(warning) = warning {
                ring.master.warn(warning);
            }
            Ok(())
        })
    }

    /// The virtual bench, if the ring is one.
    pub(crate) fn bench(&self) -> Result<Option<&Bench>> {
        let bench = once(&self.bench, || match &self.options.target {
            Target::Sim(name) => Bench::open(name).map(Some),
            Target::Bench(bench) => Ok(Some(bench.clone())),
            Target::FromMachineFile | Target::Interface(_) => Ok(None),
        });
        bench.map(Option::as_ref)
    }

    pub(crate) fn machine(&self) -> Result<Arc<Machine>> {
        once(&self.machine, || self.read_machine().map(Arc::new)).cloned()
    }

    pub(super) fn options(&self) -> &Options {
        &self.options
    }

    pub(super) fn machine_file(&self) -> Option<&Path> {
        self.options.machine_file.as_deref()
    }

    /// The machine file as it is now, which the ring may not have been opened with.
    pub(super) fn read_machine(&self) -> Result<Machine> {
        match &self.options.machine_file {
            Some(path) => Machine::load(path, &self.families()?.keys())
                .map_err(|error| import::refusal_as_machine_file(path).unwrap_or(error)),
            None => match self.bench()?.and_then(Bench::machine_file) {
                Some(text) => {
                    Machine::parse(&text, "the bench's machine file", &self.families()?.keys())
                }
                None => Ok(Machine::default()),
            },
        }
    }

    pub(super) fn families(&self) -> Result<&Arc<Families>> {
        once(&self.families, || {
            let usual = || Some(files::data_folder()?.join("families"));
            let own = Families::load(self.options.families.clone().or_else(usual).as_deref())?;
            own.with_files(self.snapshot().map_or(&[], |it| &it.families)).map(Arc::new)
        })
    }

    pub(crate) fn library(&self) -> Result<Arc<Library>> {
        once(&self.library, || {
            let index = files::cache_folder().map(|folder| folder.join("esi-index.json"));
            let of_snapshot = self.snapshot().and_then(|it| it.descriptions.as_ref());
            let paths = Vec::from_iter(self.options.esi.iter().chain(of_snapshot));
            Library::open_cached(&paths, index.as_deref()).map(Arc::new)
        })
        .cloned()
    }

    /// What a snapshot brings beside its ring. A bench that cannot be opened fails elsewhere.
    fn snapshot(&self) -> Option<&Belongings> {
        self.bench().ok()??.belongings()
    }

    /// Passes on the library's warnings that are new.
    pub(super) fn tell_of_library(&self, call: &Call) -> Result<()> {
        let warnings = self.library()?.warnings();
        let told = self.library_warnings.fetch_max(warnings.len(), SeqCst);
        warnings.into_iter().skip(told).for_each(|warning| call.warn(warning));
        Ok(())
    }

    /// The interface that is named, unless the ring is virtual.
    pub(crate) fn interface(&self) -> Result<Option<String>> {
        Ok(match &self.options.target {
            Target::Interface(name) => Some(name.clone()),
            Target::FromMachineFile => self.machine()?.interface.clone(),
            Target::Sim(_) | Target::Bench(_) => None,
        })
    }

    pub(crate) fn redundant_interface(&self) -> Result<Option<String>> {
        Ok(self.options.redundant.clone().or(self.machine()?.redundant_interface.clone()))
    }

    pub(crate) fn no_interface() -> Error {
        Error::usage(format!("no interface is named; {}", ring::candidates())).hint(
        "give -i NAME (or ECATCTL_IFACE, or `interface` in machine.toml), or --sim for the virtual bench",
    )
    }

    /// What has happened to the ring so far is no news to any later request.
    pub(crate) fn forget_news(&self) -> Result<()> {
        self.ring()?.run(|ring| async move {
            ring.master.warnings.forget_untold();
            Ok(())
        })
    }

    pub(crate) fn ring(&self) -> Result<&RingHandle> {
        once(&self.ring, || {
            self.check_outputs(&[], &[])?;
            let machine = self.machine()?;
            let medium = match self.bench()? {
                Some(bench) => Medium::Bench(bench.clone()),
                None => Medium::Interface(self.interface()?.ok_or_else(Self::no_interface)?),
            };
            let ring = RingHandle::open(ring::Options {
                medium,
                redundant: self.redundant_interface()?,
                needs_carrier: self.needs_carrier.load(SeqCst),
                cpu: self.options.cpu,
                priority: self.options.priority,
                machine,
                families: self.families()?.clone(),
                library: self.library()?,
                cycle: self.options.cycle,
                pcap: self.options.pcap.clone(),
            })?;
            self.load_zeros(&ring).map(|()| ring)
        })
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        let _ = self.shut_down();
    }
}
