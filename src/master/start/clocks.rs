//! Measures the ring's clocks, and sets them: at its start, and whenever its cables change.

use std::{collections::HashMap, rc::Rc, time::Duration};

use crate::{
    Error, ErrorKind, Result,
    link::{Request, Time, together},
    master::{
        Master,
        clocks::{
            ClockStatus, Clocks, compensate_drift,
            delays::{self, Node},
            latch_port_times, phase,
        },
        device::{Device, Uplink},
    },
    wire::{Position, registers},
};

/// System time counts from 2000-01-01.
const EPOCH: Duration = Duration::from_secs(946_684_800);
/// Two measurements of one delay differ by up to this.
const DELAY_NOISE_NS: u64 = 20;

impl Master {
    /// Sets all clocks to the host's time of day, and brings them into step.
    pub(super) async fn synchronise(&self) -> Result<Clocks> {
        let (found, latched_at) = self.measure_clocks(false).await?;
        let system_time =
            self.clock().unix_time(latched_at).saturating_sub(EPOCH).as_nanos() as u64;
        let members = self.owners_of(&found);
        together(members.iter().zip(&found).map(|(it, clock)| it.set_clock(clock, system_time)))
            .await?;
        if let [reference, _, ..] = &members[..] {
            compensate_drift(&self.bus, reference, None, async || true).await;
        }
        if let Some(first) = members.iter().skip(1).find(|member| member.hop.get().is_none()) {
            first.warn(
                "lies behind the break, where delays cannot be measured: from there on, clocks are \
                 off by about a microsecond for each device, until the ring is started whole",
            );
        }
        Ok(Clocks { members: members.into(), anchor: (system_time, latched_at) })
    }

    fn owners_of(&self, clocks: &[ClockStatus]) -> Vec<Rc<Device>> {
        let devices = self.devices.borrow();
        clocks.iter().map(|clock| devices[clock.position.index()].clone()).collect()
    }

    /// Gives running `clocks` the delays of the ring as it is now. Those of the `returned` devices are
    /// set by a `reference` that has kept running, or else by the `estimate` of the system time.
    /// Says whether any of those has a clock.
    pub(super) async fn follow_cables(
        &self,
        clocks: &Clocks,
        returned: &[Rc<Device>],
        reference: Option<Position>,
        estimate: impl Fn(Time) -> u64,
    ) -> Result<bool> {
        let (found, latched_at) = self.measure_clocks(true).await?;
        let members = self.owners_of(&found);
        if members.iter().zip(&found).any(|(device, clock)| device.links.get() != clock.links) {
            return Err(Error::new(
                ErrorKind::Fault,
                "the ring has changed while its delays were measured",
            ));
        }
        let mut system_time = estimate(latched_at);
        if let Some(kept) = found.iter().find(|clock| Some(clock.position) == reference) {
            let exact = kept.received_at.wrapping_add(kept.offset).wrapping_sub(kept.delay);
            system_time = phase::extend(exact as u32, system_time);
        }
        let set = together(members.iter().zip(&found).map(async |(device, clock)| {
            if returned.iter().any(|it| it.slot == device.slot) {
                return device.set_clock(clock, system_time).await.map(|()| true);
            } else if clock.delay.abs_diff(clock.configured_delay.into()) > DELAY_NOISE_NS {
                let data = &(clock.delay as u32).to_le_bytes();
                device
                    .esc
                    .unchecked([Request::Write { register: registers::DC_DELAY, data }])
                    .await?;
            }
            Ok(false)
        }));
        let any_set = set.await?.contains(&true);
        clocks.members.replace(members);
        Ok(any_set)
    }

    /// The clocks in the order of the wire, and when they were measured. It latches the port times.
    ///
    /// In a ring that is closed, a frame never comes back through the ports that it has left by. So
    /// unless the cycle `is_running`, the ring's last port is shut meanwhile.
    pub(in crate::master) async fn measure_clocks(
        &self,
        is_running: bool,
    ) -> Result<(Vec<ClockStatus>, Time)> {
        let _latching = self.latching.lock().await;
        let devices = self.in_wire_order();
        let mut end = self.wire.borrow().return_port().filter(|_| self.bus.redundancy.is_some());
        let is_closed = devices.iter().all(|device| device.links.get().is_open(0));
        let shut = end.take_if(|_| is_closed && !is_running);
        let set_loops = async |Uplink { parent, .. }, loops: u8| {
            let last = self.devices.borrow()[parent.index()].clone();
            last.esc.write(registers::LOOP_CONTROL, &[loops]).await
        };
        together(shut.map(|last| set_loops(last, 0b11 << (2 * last.port)))).await?;
        let read = async {
            let latched_at = latch_port_times(&self.bus).await?;
            Ok::<_, Error>((together(devices.iter().map(|it| it.read_clock())).await?, latched_at))
        };
        let read = read.await;
        together(shut.map(|last| set_loops(last, 0))).await?;
        let (found, latched_at) = read?;

        let places = HashMap::<_, _>::from_iter(devices.iter().map(|it| it.position).zip(0..));
        let on_wire =
            |it: Uplink| Some(Uplink { parent: Position(*places.get(&it.parent)?), ..it });
        let nodes = (0..).zip(&devices).zip(&found).map(|((place, device), clock)| {
            let links = clock.map_or(device.links.get(), |clock| clock.links);
            // Right behind a break, port 0 gets no frame, and the others' times count from that.
            let is_cut_off = end.is_some() && !links.is_open(0);
            Node {
                uplink: device.uplink.get().and_then(on_wire).filter(|it| it.parent.0 < place),
                links,
                port_times: clock.map(|clock| if is_cut_off { [0; 4] } else { clock.port_times }),
                is_on_trunk: false,
                known_hop: device.hop.get(),
            }
        });
        let mut nodes = Vec::from_iter(nodes);
        let mut next = end.and_then(on_wire);
        while let Some(node) = next.map(|uplink| &mut nodes[uplink.parent.index()]) {
            (node.is_on_trunk, next) = (true, node.uplink);
        }
        let mut clocks = Vec::new();
        for ((device, clock), delay) in devices.iter().zip(found).zip(delays::delays(&nodes)) {
            let Some((clock, delay)) = clock.zip(delay) else { continue };
            device.hop.set(delay.hop);
            clocks.push(ClockStatus {
                delay: delay.total,
                is_reference: clocks.is_empty(),
                ..clock
            });
        }
        Ok((clocks, latched_at))
    }
}
