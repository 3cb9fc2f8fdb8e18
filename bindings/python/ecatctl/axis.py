"""Axes, alone and in groups."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, Unpack, overload

from ._link import Link
from ._motion import Commands
from ._values import (
    Dynamics,
    File,
    Object,
    Quantity,
    Reply,
    Time,
    Value,
    object_name,
    quantity,
    rates,
    time,
    typed,
    value_of,
)
from .errors import UsageError


class Tuning(Dynamics, total=False):
    """How the axis works, and what the trials keep to."""

    amplitude: Quantity
    duration: Time
    from_hz: float
    to_hz: float
    max_speed: Quantity
    max_acceleration: Quantity
    max_torque: float | str


class Axis(Commands[Quantity]):
    """One axis, from `Ring.axis`. Its readings are counts, and each asks the ring."""

    def __init__(self, link: Link, number: int, name: str | None = None) -> None:
        super().__init__(link, [number])
        self.number = number
        self._name = name

    def __repr__(self) -> str:
        return f"<Axis {self.number}{f' {self._name!r}' if self._name else ''}>"

    def _in_request(self) -> int:
        return self.number

    def _spread(self, values: Quantity) -> list[Any]:
        return [values]

    @property
    def name(self) -> str:
        """Its name in the machine file, or else its number."""
        self._name = self._name or self.status().name or str(self.number)
        return self._name

    @property
    def position(self) -> int:
        """Where the drive holds it to be; on a stepper, the step counter."""
        return int(self._probe("position")[0])

    @property
    def encoder(self) -> int:
        """The measured position."""
        return int(self._probe("encoder")[0])

    @property
    def velocity(self) -> int:
        """In counts a second."""
        return int(self._probe("velocity")[0])

    @property
    def torque(self) -> float:
        """In percent of the rated one."""
        return self._probe("torque")[0]

    @property
    def is_busy(self) -> bool:
        """Whether a motion runs on it."""
        return bool(self._probe("busy")[0])

    @property
    def is_homed(self) -> bool:
        """Whether it has its zero."""
        return bool(self._probe("homed")[0])

    def status(self) -> Reply:
        """All that `ecatctl axis status` shows of it."""
        return self._command("status")[0]

    def counts(self, distance: Quantity) -> int:
        """A distance such as "12.5mm" in its counts."""
        return int(self._probe({"counts": quantity(distance)})[0])

    def in_units(self, counts: float) -> float:
        """Counts in the machine file's unit."""
        return self._probe({"long_units": quantity(counts)})[0]

    def deviation(self, position: Quantity) -> int:
        """By how many counts it stands above `position`: by its encoder, or else by its steps."""
        return int(self._probe({"deviation": quantity(position)})[0])

    def sdo_read(self, object: Object, *, type: str | None = None) -> Any:
        """An entry of its drive, named as for the drive's first axis."""
        name = object_name(object)
        return value_of(self._link.call("sdo.read", object=name, type=type, axis=self.number))

    def sdo_write(self, object: Object, value: Value, *, type: str | None = None) -> None:
        """Write such an entry."""
        name = object_name(object)
        self._link.call("sdo.write", object=name, value=typed(value), type=type, axis=self.number)

    def tune(
        self,
        method: Literal["current", "stall", "step", "response"],
        *,
        travel: Quantity | None = None,
        page: File | None = None,
        dry_run: bool = False,
        **options: Unpack[Tuning],
    ) -> Reply:
        """Try it out within the free `travel`, whose sign is the direction; give its `findings`.

        A stepper is stalled on purpose. A `dry_run` moves nothing, and proposes a `travel`.
        """
        limits: dict[str, Any] = dict(options)
        dynamics = {key: limits.pop(key) for key in Dynamics.__annotations__ if key in limits}
        for key in limits.keys() & {"amplitude", "max_speed", "max_acceleration"}:
            limits[key] = quantity(limits[key])
        return self._link.call(
            "axis.tune.plan" if dry_run else "axis.tune",
            axis=self.number,
            method=method,
            travel=quantity(travel),
            output=page,
            dynamics=rates(dynamics),
            limits={**limits, "duration": time(limits.get("duration"))},
        )


class Axes(Commands[Iterable[Quantity]], Sequence[Axis]):
    """Axes that start and stop together, from `Ring.axes`. A command takes a value for each."""

    def __init__(self, link: Link, members: Sequence[Axis]) -> None:
        # To an operation, no axes would mean all.
        if not members:
            raise UsageError("a group needs an axis")
        super().__init__(link, [axis.number for axis in members])
        self._members = list(members)

    def __repr__(self) -> str:
        return f"Axes({self._members})"

    def __len__(self) -> int:
        return len(self._members)

    @overload
    def __getitem__(self, index: int) -> Axis: ...
    @overload
    def __getitem__(self, index: slice) -> "Axes": ...
    def __getitem__(self, index: int | slice) -> "Axis | Axes":
        found = self._members[index]
        return found if isinstance(found, Axis) else Axes(self._link, found)

    def _spread(self, values: Iterable[Quantity]) -> list[Any]:
        is_several = isinstance(values, Iterable) and not isinstance(values, str)
        if not is_several or len(spread := list(values)) != len(self):
            raise UsageError(f"{len(self)} axes need {len(self)} values, not {values!r}")
        return spread

    @property
    def positions(self) -> list[int]:
        """Their positions, from one cycle where those are mapped."""
        return [int(each) for each in self._probe("position")]

    @property
    def encoders(self) -> list[int]:
        """Their measured positions, likewise."""
        return [int(each) for each in self._probe("encoder")]

    def status(self) -> list[Reply]:
        """All that `ecatctl axis status` shows of them."""
        return self._command("status")
