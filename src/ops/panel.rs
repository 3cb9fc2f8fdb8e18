//! What a production line asks of the ring: who is there, who has restarted, and OP for some boards.

use std::{rc::Rc, sync::Arc, time::Duration};

use super::{Call, Session, sii::Batch};
pub(crate) use crate::call::Scope;
use crate::{
    Error, ErrorKind, Identity, Position, Result, call::RingCall, link::join_all, machine::Machine,
    record, ring::Ring,
};

const LOOK_PERIOD: Duration = Duration::from_millis(100);
/// The boards of a panel do not all come up at once. It counts as there after this long without a change.
const SETTLING: Duration = Duration::from_secs(1);
/// How long a board may stay away after a power cycle, once others are back.
const RETURN_LIMIT: Duration = Duration::from_secs(10);

/// A device, as a fresh scan finds it.
pub(crate) struct Seen {
    pub position: Position,
    pub name: String,
    pub identity: Identity,
    /// It is the product, or its EEPROM does not say what it is.
    pub is_board: bool,
    /// Its EEPROM is sound, and says that it is the product.
    pub is_product: bool,
    /// It does not run with what its EEPROM holds.
    pub needs_power_cycle: bool,
}

/// Waits until `is_done` holds for the devices that answer, each with whether it has a station
/// address, and for how long they have been so.
async fn watch(
    ring: &Ring,
    call: &RingCall,
    is_done: impl Fn(&[bool], Duration) -> bool,
) -> Result<()> {
    let clock = ring.master.clock();
    let (mut last, mut since) = (Vec::new(), clock.now());
    loop {
        call.check()?;
        let found = ring.master.addressed().await;
        if found != last {
            (last, since) = (found, clock.now());
        }
        if is_done(&last, clock.now() - since) {
            return Ok(());
        }
        clock.sleep(LOOK_PERIOD).await;
    }
}

impl Session {
    /// As `on_ring`, but also with no ring there.
    fn on_link<T: Send + 'static, F: Future<Output = Result<T>> + 'static>(
        &self,
        call: &Call,
        task: impl FnOnce(Rc<Ring>, RingCall) -> F + Send + 'static,
    ) -> Result<T> {
        self.tolerate_no_carrier();
        crate::ring::erase(task, |task| self.ring()?.run_task(call, task))
    }

    /// Runs `work` with the ring out of OP, even if the session holds it. That is refused while
    /// anything else uses OP. With `restarts`, a ring that was held is then started again.
    pub(crate) fn released<T>(
        &self,
        call: &Call,
        work: impl FnOnce() -> Result<T>,
        restarts: impl FnOnce(&T) -> bool,
    ) -> Result<T> {
        let was_held = self.on_link(call, |ring, _| async move {
            if ring.op_users.any_request() || ring.axes.is_any_enabled() {
                return Err(Error::new(ErrorKind::Refused, "the ring is in use in OP")
                    .hint("disable its axes, and wait for the other clients' requests to end"));
            }
            Ok(ring.op_users.is_held.get())
        })?;
        let is_to_stay = self.is_held();
        self.leave_op(false)?;
        let outcome = work();
        self.leave_op(was_held)?;
        self.set_held(is_to_stay);
        if was_held && outcome.as_ref().is_ok_and(restarts) {
            // If it cannot start, the next request that needs OP says why.
            self.on_link(call, |ring, _| async move { ring.rescan().await })
                .and_then(|()| self.hold(call))
                .ok();
        }
        outcome
    }

    /// Stops the axes of all boards, and forgets them.
    fn leave_op(&self, is_held: bool) -> Result<()> {
        self.set_held(is_held);
        self.ring()?.run(move |ring| async move {
            let views = ring.views.take();
            join_all(views.values().map(|view| view.axes.stop_all())).await;
            // A panel that has been taken away cannot say that it has left OP.
            ring.master.stop().await.ok();
            ring.op_users.is_held.set(is_held);
            ring.callers.set(0);
            Ok(())
        })
    }

    /// The machine file, as it holds for `call`.
    pub(super) fn machine_for(&self, call: &Call) -> Result<Arc<Machine>> {
        let machine = self.machine()?;
        Ok(if call.scope.is_some() { machine.for_each_board().into() } else { machine })
    }

    /// Refuses a machine file that is not about one board of the product.
    pub(crate) fn check_machine_for_boards(&self, product: &Identity) -> Result<()> {
        let machine = self.machine()?;
        match machine.devices.iter().position(|device| !device.expected.is_product(product)) {
            None => Ok(()),
            Some(at) => Err(Error::file(format!(
                "device {at} of {} is not the recipe's product",
                machine.name()
            ))
            .hint("on a line, the machine file describes one board; give another with -c")),
        }
    }

    pub(crate) fn await_panel(&self, call: &Call) -> Result<()> {
        self.on_link(call, |ring, call| async move {
            watch(&ring, &call, |found, steady| !found.is_empty() && steady >= SETTLING).await
        })
    }

    /// Waits until all of `boards` are gone or have lost their power; without any, for a change
    /// of the `devices` that there are.
    pub(crate) fn await_removal(
        &self,
        boards: Vec<Position>,
        devices: usize,
        call: &Call,
    ) -> Result<()> {
        self.on_link(call, move |ring, call| async move {
            watch(&ring, &call, |found, _| match boards.is_empty() {
                true => found.len() != devices || found.contains(&false) || devices == 0,
                false => boards.iter().all(|at| found.get(at.index()) != Some(&true)),
            })
            .await
        })
    }

    /// Waits until each of `boards` has restarted, or has stayed away while others have come back.
    pub(crate) fn await_power_cycle(&self, boards: Vec<Position>, call: &Call) -> Result<()> {
        self.on_link(call, move |ring, call| async move {
            watch(&ring, &call, |found, steady| {
                let states = || boards.iter().map(|at| found.get(at.index()));
                let patience =
                    if states().any(|it| it.is_none()) { RETURN_LIMIT } else { SETTLING };
                found.contains(&false) && states().all(|it| it != Some(&true)) && steady >= patience
            })
            .await
        })
    }

    /// Scans afresh.
    pub(crate) fn survey(&self, batch: &Batch, call: &Call) -> Result<Vec<Seen>> {
        let batch = batch.clone();
        self.on_link(call, |ring, _| async move {
            ring.master.rescan().await?;
            let devices = ring.master.devices();
            let stale = join_all(devices.iter().map(|device| device.is_stale())).await;
            Ok(Vec::from_iter(devices.iter().zip(stale).map(|(device, is_stale)| Seen {
                position: device.position,
                name: device.name.clone(),
                identity: device.identity,
                is_board: batch.may_be_for(&device.sii),
                is_product: device.sii.checksum_ok && batch.is_for(&device.identity),
                needs_power_cycle: is_stale == Ok(true) || !device.is_usable(),
            })))
        })
    }

    /// Takes `boards` alone to OP and holds them there. Returns those that do not get there.
    pub(crate) fn start_boards(
        &self,
        boards: &[Position],
        call: &Call,
    ) -> Result<Vec<(Position, Error)>> {
        let scope = Scope::Panel(Some(boards.into()));
        self.on_link(call, |root, call| async move {
            let ring = root.within(Some(&scope));
            let start = async {
                ring.scan().await?;
                let devices = ring.devices();
                let found = join_all(devices.iter().map(async |device| {
                    let axes = root.within(Some(&Scope::Board(device.position))).axes.all().await?;
                    record::map_step_counters(&axes);
                    Ok(())
                }));
                let found: Vec<Result<()>> = found.await;
                ring.complete_wishes().await?;
                ring.op_users.is_held.set(true);
                let started = ring.master.start_only(&devices).await.map(drop);
                Ok(Vec::from_iter(devices.iter().zip(found).filter_map(|(device, found)| {
                    Some((
                        device.position,
                        found.and(device.require_started()).and(started.clone()).err()?,
                    ))
                })))
            };
            root.master.warnings.telling(&call, start).await
        })
    }

    /// Lets a virtual ring's time pass only while that many threads wait for it, as it does for one.
    pub(crate) fn expect_callers(&self, change: isize) -> Result<()> {
        self.ring()?.run(move |ring| async move {
            ring.callers.update(|count| count.saturating_add_signed(change));
            Ok(())
        })
    }

    /// The devices that have failed in OP since incident number `first`, and the next such number.
    pub(crate) fn dropouts(&self, first: u64) -> Result<(Vec<(Position, Error)>, u64)> {
        self.ring()?.run(move |ring| async move {
            let incidents = ring.master.incidents();
            let next = incidents.last().map_or(0, |last| last.number + 1);
            let failures = incidents.into_iter().filter(|it| it.number >= first && it.is_failure);
            let dropouts = failures.filter_map(|it| {
                Some((
                    it.position?,
                    Error { hint: it.hint, ..Error::new(ErrorKind::Fault, it.message) },
                ))
            });
            Ok((dropouts.collect(), next))
        })
    }
}
