//! One command's hold on a group of axes, which stop together if one of them fails.

use std::{
    cell::{Cell, RefCell},
    pin::pin,
    rc::Rc,
    sync::Arc,
    time::Duration,
};

use futures::future::{Either, select};

use super::{Axis, gantry::SkewWatch, reference::Loss, with_followers};
use crate::{
    Error, ErrorKind, Result,
    call::{ClientId, RingCall},
    devices::cia402::Drive,
    link::join_all,
    machine::units::Current,
    master::Master,
};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(20);

/// When a motion's caller is answered, and how the axes are left.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// At its end, with the axes disabled that were off before.
    Awaited,
    /// The same, but as soon as the motion has started.
    InBackground,
    /// At its end, with all axes enabled.
    StayEnabled,
}

impl Ending {
    pub fn of_motion(background: bool) -> Self {
        if background { Self::InBackground } else { Self::Awaited }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    /// Nothing has been switched on, so a refusal leaves the axes as they are.
    Checking,
    Enabling,
    Moving,
    Ended,
}

pub(crate) struct AxisGroup {
    drives: Vec<Rc<Drive>>,
    client: ClientId,
    phase: Cell<Phase>,
    /// The first thing that went wrong.
    failure: RefCell<Option<Error>>,
    /// The drive that it went wrong on.
    culprit: RefCell<Option<Rc<Drive>>>,
    /// Stopped on purpose, which only a caller that waits for the motion needs to hear of.
    was_stopped: Cell<bool>,
    /// From where to where axes go, by their numbers, where that is known.
    spans: RefCell<Vec<(usize, (i64, i64))>>,
    pub(super) skews: RefCell<Vec<SkewWatch>>,
    /// The numbers of the two axes whose beam has skewed.
    skewed: Cell<Option<[usize; 2]>>,
}

impl AxisGroup {
    /// Claims `axes` and their followers, gives them their settings, and runs `work` in a task of its
    /// own, which stops the axes properly whatever becomes of the caller.
    pub async fn run(
        master: &Master,
        call: &RingCall,
        axes: &[Rc<Axis>],
        current: Option<Current>,
        ending: Ending,
        work: impl AsyncFnOnce(&Self, &[Rc<Axis>]) -> Result<()> + 'static,
    ) -> Result<()> {
        axes.iter().try_for_each(|axis| axis.check_coupling())?;
        let members = with_followers(axes);
        members.iter().try_for_each(|axis| axis.check_idle())?;
        let group = Rc::new(Self {
            drives: members.iter().map(|axis| axis.drive.clone()).collect(),
            client: call.client(),
            phase: Cell::new(Phase::Checking),
            failure: RefCell::default(),
            culprit: RefCell::default(),
            was_stopped: Cell::new(false),
            spans: RefCell::default(),
            skews: RefCell::default(),
            skewed: Cell::new(None),
        });
        for axis in &members {
            axis.group.replace(Some(group.clone()));
            axis.drive.begin();
        }
        let (task, axes) = (group.clone(), axes.to_vec());
        let (call, warnings) = (call.clone(), master.warnings.clone());
        master.spawn(async move {
            warnings.on_behalf_of(&call, task.carry_out(&call, &axes, current, ending, work)).await;
        });
        group
            .reach(if ending != Ending::InBackground { Phase::Ended } else { Phase::Moving })
            .await;
        if group.has_ended() { group.failure.take().map_or(Ok(()), Err) } else { Ok(()) }
    }

    async fn carry_out(
        &self,
        call: &RingCall,
        axes: &[Rc<Axis>],
        current: Option<Current>,
        ending: Ending,
        work: impl AsyncFnOnce(&Self, &[Rc<Axis>]) -> Result<()>,
    ) {
        let were_off: Vec<_> = self.drives.iter().filter(|drive| !drive.is_enabled()).collect();
        let members = with_followers(axes);
        let whole = pin!(async {
            self.each(&members, async |_, axis| {
                axis.drive.check()?;
                axis.set_up(current, call).await
            })
            .await?;
            work(self, axes).await
        });
        if let Either::Left((Err(error), _)) = select(whole, pin!(self.supervise(call))).await {
            self.fail(error, None);
        }
        if self.failure.borrow().is_some() {
            self.wind_up(&members).await;
        } else if ending != Ending::StayEnabled {
            let disabled = join_all(were_off.iter().map(|drive| drive.disable())).await;
            self.failure.replace(disabled.into_iter().find_map(Result::err));
        }
        for returned in join_all(self.drives.iter().map(|drive| drive.end_loans())).await {
            let Err(error) = returned else { continue };
            self.failure.replace(Some(match self.failure.take() {
                Some(first) if error.is_misbehaviour() => {
                    first.detail(format_args!("a setting was not put back: {}", error.summary()))
                }
                first => first.unwrap_or(error),
            }));
        }
        for axis in &members {
            axis.jog.set(None);
            axis.drive.followers.take();
        }
        self.phase.set(Phase::Ended);
    }

    /// Looks at the caller and at every drive in each cycle. It never ends.
    async fn supervise(&self, call: &RingCall) {
        let Some(first) = self.drives.first() else { return std::future::pending().await };
        let labels = Vec::from_iter(self.drives.iter().map(|it| Arc::from(it.to_string())));
        let mut next_progress = first.clock.now();
        loop {
            if let Err(error) = first.tick().await {
                self.fail(error, None);
            } else if call.cancel_token().is_cancelled() {
                self.stop(Error::interrupted());
            }
            for drive in &self.drives {
                if let Err(error) = drive.check() {
                    self.fail(error, Some(drive));
                }
            }
            for watch in self.skews.borrow().iter().filter(|_| self.failure.borrow().is_none()) {
                if let Err(error) = watch.check() {
                    self.skewed.set(Some([watch.leader.number, watch.follower.number]));
                    self.fail(error, None);
                }
            }
            if self.phase.get() == Phase::Moving && first.clock.now() >= next_progress {
                next_progress = first.clock.now() + PROGRESS_INTERVAL;
                self.show_progress(call, &labels);
            }
        }
    }

    fn show_progress(&self, call: &RingCall, labels: &[Arc<str>]) {
        for (index, drive) in self.drives.iter().enumerate() {
            let Ok(position) = drive.feedback().map(|it| it.position) else { continue };
            let span = self.spans.borrow().iter().find(|span| span.0 == drive.number).copied();
            let ((start, end), scale) = (span.unwrap_or_default().1, drive.scale.get());
            let total = end.abs_diff(start);
            let done = total.saturating_sub(end.abs_diff(position));
            let counts = scale.wrapped(position);
            call.position(
                &labels[index],
                done,
                total,
                scale.in_units(counts).unwrap_or((counts, "")),
            );
        }
    }

    /// After a failure: waits for standstill, disables, and finds out what the drives know.
    async fn wind_up(&self, members: &[Rc<Axis>]) {
        let moved = self.phase.get() > Phase::Checking;
        let mut notes = Vec::new();
        if moved {
            let stops = join_all(self.drives.iter().map(|drive| async move {
                drive.finish_stop().await?;
                drive.position().await
            }))
            .await;
            for (drive, stop) in self.drives.iter().zip(stops) {
                notes.push(match stop {
                    Ok(position) => format!("{drive} is disabled at {}", drive.at(position)),
                    Err(error) => {
                        let cause = error.summary();
                        format!("{drive} was told to stop, but did not confirm it: {cause}")
                    }
                });
            }
        }
        for axis in members {
            let was_homed = axis.is_homed();
            if self.skewed.get().is_some_and(|pair| pair.contains(&axis.drive.number)) {
                axis.lose(Loss::Skew);
            } else if self.phase.get() == Phase::Moving {
                axis.weigh_fault().await;
            }
            notes.extend(
                axis.loss()
                    .filter(|_| was_homed)
                    .map(|loss| format!("{} has lost its zero: {loss}", axis.drive)),
            );
        }
        let Some(mut error) = self.failure.borrow().clone() else { return };
        if let Some(drive) = self.culprit.take()
            && matches!(error.kind, ErrorKind::Fault | ErrorKind::Timeout)
        {
            error = drive.explain(error).await;
        }
        self.failure.replace(Some(notes.into_iter().fold(error, Error::detail)));
    }

    /// Notes the first failure and, once anything may be on, orders a quick stop of all axes.
    fn fail(&self, error: Error, drive: Option<&Rc<Drive>>) {
        if self.failure.borrow().is_some() {
            return;
        }
        self.failure.replace(Some(error));
        // A leader's work includes its followers'.
        let follower = drive.and_then(|leader| {
            leader
                .followers
                .borrow()
                .iter()
                .map(|it| it.drive.clone())
                .find(|it| it.check().is_err())
        });
        self.culprit.replace(follower.or(drive.cloned()));
        if self.phase.get() > Phase::Checking {
            self.drives.iter().for_each(|drive| drive.abort());
        }
    }

    /// Ends the motion with a quick stop, for the reason that `error` gives.
    pub(super) fn stop(&self, error: Error) {
        if !self.has_ended() && self.failure.borrow().is_none() {
            self.was_stopped.set(error.kind != ErrorKind::Interrupted);
            self.begin_enabling();
            self.fail(error, None);
        }
    }

    fn outcome(&self) -> Result<()> {
        self.failure.borrow().clone().map_or(Ok(()), Err)
    }

    /// Runs `step` for all axes at once. The first to fail stops the others.
    pub async fn each<T>(
        &self,
        axes: &[Rc<Axis>],
        step: impl AsyncFn(usize, &Axis) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.outcome()?;
        let step = &step;
        let steps = axes.iter().enumerate().map(|(index, axis)| async move {
            step(index, axis).await.inspect_err(|error| self.fail(error.clone(), Some(&axis.drive)))
        });
        let results = join_all(steps).await;
        self.outcome()?;
        results.into_iter().collect()
    }

    /// From here on, a failure has to stop the axes.
    pub(super) fn begin_enabling(&self) {
        self.phase.set(self.phase.get().max(Phase::Enabling));
    }

    /// Says that the motion starts now, and for the progress bars from where to where `axes` go.
    pub fn start(&self, axes: &[Rc<Axis>], spans: impl IntoIterator<Item = (i64, i64)>) {
        self.spans.replace(axes.iter().map(|axis| axis.drive.number).zip(spans).collect());
        self.phase.set(Phase::Moving);
    }

    /// Blames a failure of the work of `axes` on the one that it names.
    pub(super) fn blame(&self, axes: &[Rc<Axis>], (index, error): (usize, Error)) -> Error {
        self.fail(error.clone(), axes.get(index).map(|axis| &axis.drive));
        error
    }

    /// Whether `call` may change what the group does: it runs as it should, for the same client.
    pub(super) fn obeys(&self, call: &RingCall) -> bool {
        self.failure.borrow().is_none() && self.client == call.client()
    }

    pub(super) fn has(&self, axis: &Axis) -> bool {
        self.drives.iter().any(|drive| drive.number == axis.drive.number)
    }

    pub(super) fn has_ended(&self) -> bool {
        self.phase.get() == Phase::Ended
    }

    async fn reach(&self, phase: Phase) {
        while let Some(drive) = self.drives.first().filter(|_| self.phase.get() < phase) {
            let _ = drive.tick().await;
        }
    }

    pub(super) async fn end(&self) {
        self.reach(Phase::Ended).await;
    }

    /// The failure of an ended group, once.
    pub(super) fn take_failure(&self) -> Result<()> {
        if self.was_stopped.get() { Ok(()) } else { self.failure.take().map_or(Ok(()), Err) }
    }
}

impl Axis {
    /// The group that commands this axis now.
    pub(super) fn running_group(&self) -> Option<Rc<AxisGroup>> {
        self.group.borrow().clone().filter(|group| !group.has_ended())
    }

    pub fn is_busy(&self) -> bool {
        self.running_group().is_some()
    }

    /// Refuses a busy axis, and reports the failure of a motion that nobody waited for.
    pub(crate) fn check_idle(&self) -> Result<()> {
        if self.running_group().is_some() {
            return Err(self.drive.error(ErrorKind::Refused, "is busy with another command").hint(
                format!("wait for its end, or stop it with `ecatctl axis stop {}`", self.name()),
            ));
        }
        self.group.take().map_or(Ok(()), |group| group.take_failure())
    }
}
