"""The commands that one axis and a group have alike."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Generic, Literal, Self, TypeVar, Unpack

import numpy as np
from numpy.typing import ArrayLike

from ._link import Link
from ._values import Dynamics, File, Quantity, Reply, Time, listed, quantity, rates, time
from .errors import UsageError
from .stream import Stream

#: One value, or one for each axis.
Values = TypeVar("Values")


class Motion(Dynamics, total=False):
    """How to move, and what to record meanwhile."""

    #: False returns once the motion has started; `wait` then awaits its end.
    wait: bool
    #: A CSV file, and the signals for it.
    record: File
    signals: Sequence[str]


class Move(Motion, total=False):
    """How to move to a position."""

    #: Keep a group on a straight line, in csp.
    straight: bool
    #: Which way a modulo axis turns.
    direction: Literal["shortest", "positive", "negative"]


class Homing(Motion, total=False):
    """How to home."""

    method: int | str
    slow_speed: Quantity
    offset: Quantity
    max_travel: Quantity


def run_motion(link: Link, op: str, options: Mapping[str, Any], **request: Any) -> None:
    """`options` are those of `Move`, as far as `op` has them."""
    rest = dict(options)
    request["background"] = not rest.pop("wait", True)
    file, signals = rest.pop("record", None), listed(rest.pop("signals", ()))
    if op == "axis.move":
        request.update(sync=rest.pop("straight", None), direction=rest.pop("direction", None))
    request.update(rates(rest) if op == "axis.home" else {"dynamics": rates(rest)})
    if file is None:
        link.run(op, request)
    elif request["background"]:
        raise UsageError("record= ends as the call returns", "use `with ring.record()` around it")
    else:
        link.call("record.motion", op=op, request=request, output=file, signals=signals)


class Commands(Generic[Values]):
    """A motion enables disabled axes for its own duration. If it fails, all make a quick stop."""

    def __init__(self, link: Link, numbers: list[int]) -> None:
        self._link = link
        self._numbers = numbers

    def _spread(self, values: Values) -> list[Any]:
        raise NotImplementedError

    def _pairs(self, key: str, values: Values) -> list[dict[str, Any]]:
        pairs = zip(self._numbers, self._spread(values), strict=True)
        return [{"axis": axis, key: it if key == "torque" else quantity(it)} for axis, it in pairs]

    def _command(self, name: str, /, **request: Any) -> list[Reply]:
        return self._link.each(f"axis.{name}", "axes", axes=self._numbers, **request)

    def _probe(self, what: Any) -> list[float]:
        return list(self._link.run("axis.probe", {"axes": self._numbers, "what": what}))

    def enable(self, *, current: int | str | None = None) -> None:
        """Switch on, and hold the position until `disable`."""
        self._command("enable", current=current)

    def disable(self) -> None:
        """Switch off, after a quick stop if need be."""
        self._command("disable")

    @contextmanager
    def enabled(self, *, current: int | str | None = None) -> Iterator[Self]:
        """Enabled within a `with` block, and stopped and disabled however that ends."""
        self.enable(current=current)
        try:
            yield self
        finally:
            self.disable()

    def stop(self) -> None:
        """Make a quick stop, and disable."""
        self._command("stop")

    def reset(self) -> None:
        """Clear faults, and stay disabled."""
        self._command("reset")

    def wait(self, at_most: Time | None = None) -> bool:
        """Wait for the end of a started motion and raise its failure. False if it still runs."""
        return not any(axis.busy for axis in self._command("wait", at_most=time(at_most)))

    def move_to(self, position: Values, **options: Unpack[Move]) -> None:
        """Move to a position, in counts or with a unit: `move_to("12.5mm", speed="5mm/s")`."""
        targets = self._pairs("position", position)
        run_motion(self._link, "axis.move", options, targets=targets)

    def move_by(self, distance: Values, **options: Unpack[Move]) -> None:
        """Move by a distance."""
        targets = self._pairs("position", distance)
        run_motion(self._link, "axis.move", options, targets=targets, relative=True)

    def jog(
        self, velocity: Values, *, duration: Time | None = None, **options: Unpack[Motion]
    ) -> None:
        """Turn until `jog(0)` or `stop`, and return at once; with a `duration`, wait for that."""
        options.setdefault("wait", duration is not None)
        velocities = self._pairs("velocity", velocity)
        run_motion(self._link, "axis.jog", options, velocities=velocities, duration=time(duration))

    def renew_jog(self, duration: Time) -> None:
        """Have a running `jog` end after `duration` from now. One that has ended is not revived."""
        self._link.call("axis.jog.renew", axes=self._numbers, duration=time(duration))

    def home(self, *, timeout: Time | None = None, **options: Unpack[Homing]) -> None:
        """Find the zero. What is left out comes from the machine file, else from the drive."""
        run_motion(self._link, "axis.home", options, axes=self._numbers, timeout=time(timeout))

    def apply_torque(self, torque: Values, *, duration: Time, **options: Unpack[Motion]) -> None:
        """Push with a torque in percent, below the `speed` that must be given, and then brake."""
        torques = self._pairs("torque", torque)
        run_motion(self._link, "axis.torque", options, torques=torques, duration=time(duration))

    def follow(
        self,
        times: ArrayLike,
        positions: ArrayLike,
        *,
        unit: str = "counts",
        **options: Unpack[Motion],
    ) -> None:
        """Follow a smooth path through timed points: seconds, and a column for each axis."""
        header = ",".join(["time [s]", *(f"{number} [{unit}]" for number in self._numbers)])
        try:
            table = np.column_stack([np.asarray(each, dtype=float) for each in (times, positions)])
            table = table.reshape(len(table), 1 + len(self._numbers))
        except ValueError:
            raise UsageError("a path needs a number for each axis at each of its times") from None
        if unit == "counts":
            table[:, 1:] = table[:, 1:].round()
        rows = (",".join(np.format_float_positional(it, trim="-") for it in row) for row in table)
        csv = "\n".join([header, *rows])
        run_motion(self._link, "axis.path", options, file="the points", csv=csv)

    def teach(self, name: str) -> None:
        """Save the present position under a name in the machine file, for `Ring.go_to`."""
        self._command("teach", name=name)

    def stream(
        self,
        mode: Literal["position", "velocity", "torque", "target"] = "position",
        *,
        unit: str | Sequence[str] = (),
        lead: Time | None = None,
        inputs: Sequence[str] = (),
        outputs: Sequence[str] = (),
        force: bool = False,
        **dynamics: Unpack[Dynamics],
    ) -> Stream:
        """Enable, and follow the set-points that are pushed into the stream.

        A "position", "velocity" or "torque" is for one cycle, and the first is used after `lead`,
        by default 20 ms. A "target" is reached by a jerk-limited move, and may change at any time.
        `unit` is such as "mm"; by default counts. The rest is as in `Ring.stream`.
        """
        request = {
            "axes": self._numbers,
            "mode": mode,
            "units": listed(unit),
            "lead": time(lead),
            "dynamics": rates(dynamics),
        }
        is_single = not isinstance(self, Sequence)
        return Stream(self._link, request, inputs, outputs, force, is_single)
