//! Moves Ethernet frames between the EoE devices and the host, in what time their mailboxes have left.

use std::{
    cell::{Cell, RefCell},
    collections::{BTreeMap, VecDeque},
    rc::Rc,
    time::Duration,
};

use rtrb::Consumer;

use super::switch::{Switch, SwitchPort};
use crate::{
    ErrorKind, Result,
    config::Slot,
    link::queue::Feed,
    master::{Device, Master},
    wire::mailbox::eoe::{self, Eoe, Reassembly},
};

/// A device that has this many frames coming loses the next, as behind any switch.
const MOST_QUEUED: usize = 32;
/// The pause after a turn that moved nothing. It doubles with each further one.
const FIRST_PAUSE: Duration = Duration::from_micros(64);
/// After this many such turns, the cycle is left to show that there is mail.
const EAGER_TURNS: u32 = 3;
const MOST_DOUBLINGS: u32 = 7;
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(100);

/// It runs for as long as the host reads what it delivers.
pub(crate) struct Tunnel {
    master: Rc<Master>,
    switch: RefCell<Switch>,
    to_host: RefCell<Feed<Vec<u8>>>,
    ports: RefCell<BTreeMap<Slot, Rc<Port>>>,
}

struct Port {
    device: Rc<Device>,
    frames: RefCell<VecDeque<Vec<u8>>>,
    /// Until another device has its slot.
    is_open: Cell<bool>,
}

/// What is on its way through one port.
#[derive(Default)]
struct InTransit {
    fragments: VecDeque<Vec<u8>>,
    frames_sent: u8,
    incoming: Reassembly,
}

impl Tunnel {
    pub fn start(master: &Rc<Master>, from_host: Consumer<Vec<u8>>, to_host: Feed<Vec<u8>>) {
        let (switch, ports) = Default::default();
        let tunnel = Self { master: master.clone(), switch, to_host: to_host.into(), ports };
        master.spawn(Rc::new(tunnel).run(from_host));
    }

    async fn run(self: Rc<Self>, mut from_host: Consumer<Vec<u8>>) {
        let mut known = None;
        while self.to_host.borrow().is_read() {
            let devices = (self.master.scan_number(), self.master.arrivals());
            if known.replace(devices) != Some(devices) {
                self.open_ports();
            }
            while let Ok(frame) = from_host.pop() {
                self.forward(SwitchPort::Host, &frame);
            }
            self.master.next_tick().await;
        }
        self.ports.take().values().for_each(|port| port.close());
    }

    fn open_ports(self: &Rc<Self>) {
        let (devices, mut ports) = (self.master.devices(), self.ports.borrow_mut());
        let is_gone = |port: &Port| devices.iter().all(|it| !Rc::ptr_eq(it, &port.device));
        ports.extract_if(.., |_, port| is_gone(port)).for_each(|(_, port)| port.close());
        for device in
            devices.into_iter().filter(|it| it.has_eoe() && !it.is_tunnelled.replace(true))
        {
            let port = Rc::new(Port { device, frames: RefCell::default(), is_open: true.into() });
            ports.insert(port.device.slot, port.clone());
            self.master.spawn(self.clone().serve(port));
        }
    }

    fn forward(&self, from: SwitchPort, frame: &[u8]) {
        let goes_to = self.switch.borrow_mut().route(from, frame);
        if goes_to(SwitchPort::Host) {
            self.to_host.borrow_mut().put(frame.to_vec(), false);
        }
        for (_, port) in self.ports.borrow().iter().filter(|it| goes_to(SwitchPort::Device(*it.0)))
        {
            let mut frames = port.frames.borrow_mut();
            if frames.len() < MOST_QUEUED {
                frames.push_back(frame.to_vec());
            }
        }
    }

    async fn serve(self: Rc<Self>, port: Rc<Port>) {
        let (device, clock) = (&port.device, self.master.clock());
        let (mut transit, mut idle_turns, mut has_warned) = (InTransit::default(), 0, false);
        while port.is_open.get() {
            let cycle = self.master.cycle();
            let has_work = !transit.fragments.is_empty() || !port.frames.borrow().is_empty();
            if device.esc.is_absent() || cycle.is_some_and(|cycle| cycle.is_out(device.slot)) {
                (transit, _) = (InTransit::default(), port.frames.take());
                self.master.next_tick().await;
                continue;
            } else if idle_turns >= EAGER_TURNS && !has_work {
                self.master.next_tick().await;
                if self.master.cycle().is_some_and(|cycle| !cycle.has_mail()) {
                    continue;
                }
            } else if idle_turns > 0 {
                clock.sleep(FIRST_PAUSE * (1 << (idle_turns - 1).min(MOST_DOUBLINGS))).await;
            }
            match self.take_turn(&port, &mut transit).await {
                Ok(true) => idle_turns = 0,
                Ok(false) if has_work => idle_turns = idle_turns.saturating_add(1),
                Ok(false) => idle_turns = (idle_turns + 1).min(EAGER_TURNS),
                // A device that is gone is the business of the cycle.
                Err(error) => {
                    if error.kind == ErrorKind::Refused && !std::mem::replace(&mut has_warned, true)
                    {
                        self.master.warn(format!("{}; frames for it are dropped", error.summary()));
                    }
                    (transit, _) = (InTransit::default(), port.frames.take());
                    clock.sleep(PAUSE_AFTER_FAILURE).await;
                }
            }
        }
    }

    /// Whether it has moved anything.
    async fn take_turn(&self, port: &Port, transit: &mut InTransit) -> Result<bool> {
        let Some(mut turn) = port.device.eoe_turn().await? else { return Ok(false) };
        if transit.fragments.is_empty()
            && let Some(frame) = port.frames.borrow_mut().pop_front()
        {
            transit.frames_sent = transit.frames_sent.wrapping_add(1);
            transit.fragments = eoe::fragments(&frame, transit.frames_sent, turn.capacity()).into();
        }
        let has_sent = match transit.fragments.front() {
            Some(fragment) => turn.offer(fragment).await?,
            None => false,
        };
        transit.fragments.pop_front_if(|_| has_sent);
        let messages = turn.collect().await?;
        for message in &messages {
            if let Ok(Eoe::Data(fragment)) = Eoe::parse(message)
                && let Some(frame) = transit.incoming.take(fragment)
            {
                self.forward(SwitchPort::Device(port.device.slot), &frame);
            }
        }
        Ok(has_sent || !messages.is_empty())
    }
}

impl Port {
    fn close(&self) {
        self.is_open.set(false);
        self.device.is_tunnelled.set(false);
    }
}
