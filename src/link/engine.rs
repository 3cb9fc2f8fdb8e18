//! ethercrab's datagram engine, with the bookkeeping that makes it safe to pack and time out.
//!
//! The engine gives each datagram a slot and the next 8-bit index, and matches a reply by that
//! index alone. So an index is handed out again only once its last use is over, and every datagram
//! is answered: a lost one with a copy of itself, marked as lost here.

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    pin::pin,
    task::{Context, Waker},
    time::Duration,
};

use ethercrab::{
    Command as Crab, MainDevice, MainDeviceConfig, PduRx, PduStorage, PduTx, RetryBehaviour,
    Timeouts,
};

use crate::wire::{
    Position,
    frame::{self, Datagram, FrameBuilder, MAX_DATA, MAX_FRAME, RETURNED_BIT},
    ids::StationAddress,
};

/// The most datagrams that the engine can have in flight.
const SLOTS: usize = 128;
type Storage = PduStorage<SLOTS, { PduStorage::element_size(MAX_DATA) }>;

/// Which devices a request is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Addressee {
    Position(Position),
    Station(StationAddress),
    All,
}

/// One access to registers or memory, of at most [`MAX_DATA`] bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Request<'a> {
    Read { register: u16, len: u16 },
    Write { register: u16, data: &'a [u8] },
}

impl Request<'_> {
    pub fn register(&self) -> u16 {
        let (Self::Read { register, .. } | Self::Write { register, .. }) = self;
        *register
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Read { len, .. } => usize::from(*len),
            Self::Write { data, .. } => data.len(),
        }
    }
}

/// What came back for a [`Request`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Reply {
    pub data: Vec<u8>,
    pub working_counter: u16,
}

struct Parts<'a> {
    main: MainDevice<'a>,
    tx: RefCell<PduTx<'a>>,
    rx: RefCell<PduRx<'a>>,
}

self_cell::self_cell!(
    struct OwnedParts {
        owner: Storage,
        #[not_covariant]
        dependent: Parts,
    }
);

/// One use of an index. It is over when both the caller and the wire are done with it.
#[derive(Default)]
struct Use {
    awaited: Cell<bool>,
    unanswered: Cell<bool>,
    /// The engine's frame, with this one datagram.
    frame: RefCell<Vec<u8>>,
    /// `None` for a lost datagram.
    working_counter: Cell<Option<u16>>,
    caller: Cell<Option<Waker>>,
}

impl Use {
    fn is_over(&self) -> bool {
        !self.awaited.get() && !self.unanswered.get()
    }
}

pub(super) struct Engine {
    parts: OwnedParts,
    uses: Vec<Use>,
    /// Mirrors the engine's own counter.
    next_index: Cell<u8>,
    slots_taken: Cell<usize>,
}

impl Engine {
    pub fn new() -> Self {
        let parts = OwnedParts::new(Storage::new(), |storage| {
            let (tx, rx, pdu_loop) = storage.try_split().expect("new storage has not been split");
            // A finite time-out would start a thread and ignore virtual time, and a blind retry
            // would lose or double mailbox messages.
            let timeouts = Timeouts { pdu: Duration::MAX, ..Timeouts::default() };
            let config = MainDeviceConfig {
                retry_behaviour: RetryBehaviour::None,
                ..MainDeviceConfig::default()
            };
            Parts {
                main: MainDevice::new(pdu_loop, timeouts, config),
                tx: tx.into(),
                rx: rx.into(),
            }
        });
        let unused = |_| Use { frame: Vec::with_capacity(MAX_FRAME).into(), ..Use::default() };
        let uses = (0..=u8::MAX).map(unused).collect();
        Self { parts, uses, next_index: Cell::new(0), slots_taken: Cell::new(0) }
    }

    fn use_of(&self, index: u8) -> &Use {
        &self.uses[usize::from(index)]
    }

    /// The index that the next datagram will get.
    pub fn next_index(&self) -> u8 {
        self.next_index.get()
    }

    /// How many datagrams may be started now.
    pub fn room(&self, wanted: usize) -> usize {
        let free_slots = SLOTS - self.slots_taken.get();
        let indices =
            (0..wanted.min(free_slots)).map(|step| self.next_index().wrapping_add(step as u8));
        indices.take_while(|&index| self.use_of(index).is_over()).count()
    }

    /// Starts a datagram when first polled, which needs [`room`](Self::room). `None` if it is lost.
    pub async fn exchange(&self, target: Addressee, request: Request<'_>) -> Option<Reply> {
        let index = self.next_index.replace(self.next_index().wrapping_add(1));
        let _slot = Slot::take(self, index);
        let mut reply = pin!(self.start(target, request));
        // The engine never drops the last waker that it is given, which would keep the caller's
        // task in memory for good. So it gets none.
        let data = poll_fn(|context| {
            self.use_of(index).caller.set(Some(context.waker().clone()));
            reply.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        });
        Some(Reply {
            data: data.await?,
            working_counter: self.use_of(index).working_counter.get()?,
        })
    }

    async fn start(&self, target: Addressee, request: Request<'_>) -> Option<Vec<u8>> {
        let main = self.parts.with_dependent(|_, parts| -> &MainDevice<'_> { &parts.main });
        let received = match request {
            Request::Read { register, len } => {
                let read = match target {
                    Addressee::Position(position) => Crab::aprd(position.0, register),
                    Addressee::Station(address) => Crab::fprd(address.0, register),
                    Addressee::All => Crab::brd(register),
                };
                read.ignore_wkc().receive_slice(main, len).await
            }
            Request::Write { register, data } => {
                let write = match target {
                    Addressee::Position(position) => Crab::apwr(position.0, register),
                    Addressee::Station(address) => Crab::fpwr(address.0, register),
                    Addressee::All => Crab::bwr(register),
                };
                write.ignore_wkc().send_receive_slice(main, data).await
            }
        };
        Some(received.ok()?.to_vec())
    }

    /// Takes over the datagrams that were started since the last call.
    pub fn collect(&self) {
        self.parts.with_dependent(|_, parts| {
            while let Some(sendable) = parts.tx.borrow_mut().next_sendable_frame() {
                let _ = sendable.send_blocking(|bytes| {
                    if let Some(datagram) = first_datagram(bytes) {
                        bytes.clone_into(&mut self.use_of(datagram.index).frame.borrow_mut());
                    }
                    Ok(bytes.len())
                });
            }
        });
    }

    /// Appends the datagram with `index` to `frame`. False if its caller gave up before
    /// [`collect`](Self::collect).
    pub fn pack(&self, index: u8, frame: &mut FrameBuilder) -> bool {
        first_datagram(&self.use_of(index).frame.borrow())
            .is_some_and(|datagram| frame.push(&datagram))
    }

    /// Keeps the `reply` to the datagram with `index`.
    pub fn keep(&self, index: u8, reply: Datagram<'_>) {
        let this = self.use_of(index);
        let mut bytes = this.frame.borrow_mut();
        this.working_counter.set(Some(reply.working_counter));
        if let Some(mut datagram) =
            frame::datagrams_mut(&mut bytes).ok().and_then(|mut all| all.next())
        {
            datagram.data().copy_from_slice(reply.data);
        }
    }

    /// Ends the datagram with `index` and wakes its caller. Without a kept reply, it is lost.
    pub fn answer(&self, index: u8) {
        let this = self.use_of(index);
        let mut bytes = this.frame.borrow_mut();
        if let Some(source) = bytes.get_mut(frame::SOURCE_OFFSET).filter(|_| this.awaited.get()) {
            *source |= RETURNED_BIT;
            let _ =
                self.parts.with_dependent(|_, parts| parts.rx.borrow_mut().receive_frame(&bytes));
        }
        bytes.clear();
        this.unanswered.set(false);
        if let Some(caller) = this.caller.take() {
            caller.wake();
        }
    }
}

fn first_datagram(bytes: &[u8]) -> Option<Datagram<'_>> {
    frame::datagrams(bytes).ok()?.next()
}

/// A caller's hold on a slot and an index, released on drop.
struct Slot<'a> {
    engine: &'a Engine,
    index: u8,
}

impl<'a> Slot<'a> {
    fn take(engine: &'a Engine, index: u8) -> Self {
        engine.use_of(index).awaited.set(true);
        engine.use_of(index).unanswered.set(true);
        engine.use_of(index).working_counter.set(None);
        engine.slots_taken.update(|taken| taken + 1);
        Self { engine, index }
    }
}

impl Drop for Slot<'_> {
    fn drop(&mut self) {
        self.engine.use_of(self.index).awaited.set(false);
        self.engine.use_of(self.index).caller.take();
        self.engine.slots_taken.update(|taken| taken - 1);
    }
}
