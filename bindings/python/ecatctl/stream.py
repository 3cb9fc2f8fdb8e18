"""Set-points ahead of the cycle, and each cycle's inputs."""

import weakref
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._link import Link, warn
from ._values import Reply, listed
from .errors import Error, UsageError

#: Below what a request on the socket may have.
_MOST_NUMBERS = 200_000


class Cycles:
    """Rows of a stream, whose values are arrays; or a single cycle, whose values are numbers."""

    def __init__(self, columns: list[str], axes: int, is_single: bool, rows: Any) -> None:
        self.columns = columns
        #: A column for each of `columns`; NaN where a value is not known.
        self.rows: NDArray[np.float64] = rows
        self._axes = axes
        self._is_single = is_single

    def __repr__(self) -> str:
        return f"<Cycles {self.rows.shape} of {', '.join(self.columns)}>"

    def __len__(self) -> int:
        return len(np.atleast_2d(self.rows))

    def __getitem__(self, name: str) -> Any:
        """A column by its name, such as one of the inputs."""
        if name not in self.columns:
            raise KeyError(f"{name!r} is none of {', '.join(self.columns)}")
        return self.rows.T[self.columns.index(name)]

    def __iter__(self) -> Iterator["Cycles"]:
        rows = np.atleast_2d(self.rows)
        return (Cycles(self.columns, self._axes, self._is_single, row) for row in rows)

    def _of_axes(self, first: int) -> Any:
        return self.rows.T[first] if self._is_single else self.rows[..., first : first + self._axes]

    @property
    def time(self) -> Any:
        """Seconds since the stream's first cycle."""
        return self.rows.T[0]

    @property
    def actual(self) -> Any:
        """The measured position in the stream's unit; of a group, one for each axis."""
        return self._of_axes(1)

    @property
    def set_point(self) -> Any:
        """The position, velocity or torque that goes out next."""
        return self._of_axes(1 + self._axes)


def _abandon(link: Link, number: int) -> None:
    with suppress(Error):
        link.call("stream.stop", stream=number)


class Stream:
    """From `Axis.stream`, `Axes.stream` or `Ring.stream`.

    The end of its `with` block finishes it, and an exception stops it. If set-points run out while
    an axis moves, all make a quick stop, and the next call raises `FaultError`.
    """

    def __init__(
        self,
        link: Link,
        request: Mapping[str, Any],
        inputs: Sequence[str],
        outputs: Sequence[str],
        force: bool,
        is_single: bool,
    ) -> None:
        entries = {"inputs": listed(inputs), "outputs": listed(outputs), "force": force}
        opened = link.call("stream.open", **request, **entries)
        self._link, self._number, self._is_single = link, opened.stream, is_single
        self._axes, self._lost = len(opened.axes), 0
        self._abandoned = weakref.finalize(self, _abandon, link, self._number)
        starts = np.array([axis.start for axis in opened.axes])
        #: The cycle time in seconds.
        self.period: float = opened.cycle_ns / 1e9
        #: Where the axes stand at first, in the stream's unit. Positions must start from here.
        self.start: Any = float(starts[0]) if is_single else starts
        self.columns: list[str] = opened.columns

    def __enter__(self) -> Self:
        return self

    def __exit__(self, exception: type[BaseException] | None, *_: object) -> None:
        if exception is not None:
            self._abandoned()
        elif self._abandoned.alive:
            self.finish()

    def __iter__(self) -> Iterator[Cycles]:
        """Each cycle once, until the stream ends."""
        while cycles := self._read(count=1, more=True):
            yield from cycles

    def _call(self, name: str, /, **request: Any) -> Reply:
        return self._link.call(f"stream.{name}", stream=self._number, **request)

    def _points(self, points: ArrayLike) -> NDArray[np.float64]:
        try:
            table = np.asarray(points, dtype=np.float64)
        except (TypeError, ValueError) as cause:
            raise UsageError(
                str(cause), "set-points are numbers; give the stream a unit="
            ) from None
        if table.ndim < 2:
            table = table.reshape((-1, 1) if self._axes == 1 else (1, -1))
        if table.ndim > 2 or table.shape[1] != self._axes:
            raise UsageError(
                f"an array of {table.shape} has no column for each of {self._axes} axes"
            )
        if len(bad := np.flatnonzero(~np.isfinite(table).all(axis=1))):
            raise UsageError(f"set-point {bad[0]} is not a finite number")
        return table

    def push(self, points: ArrayLike) -> int:
        """Add a set-point, or an array of them with a column for each axis of a group.

        It waits only while there is no room, and gives how many are still to be carried out.
        """
        table, size = self._points(points), _MOST_NUMBERS // (self._axes + 1)
        for first in range(0, max(len(table), 1), size):
            try:
                queued = self._call("push", points=table[first : first + size]).queued
            except Error as error:
                if first:
                    error.add_note(f"That counts from set-point {first}; those before were taken.")
                raise
        return int(queued)

    def set(self, output: str | Mapping[str, float], value: float | None = None) -> None:
        """Give one of its outputs a value, or all of a mapping, from the next cycle on."""
        values: Mapping[str, Any] = output if isinstance(output, Mapping) else {output: value}
        self._call("push", outputs={name: float(each) for name, each in values.items()})

    def wait(self, queued: int = 0) -> None:
        """Wait until no more than so many set-points are left, or the target is reached."""
        self._call("wait", queued=queued)

    def _read(self, count: int | None, more: bool = False, skip: bool = False) -> Cycles:
        reply = self._call("read", count=count, more=more, skip=skip)
        if reply.lost > self._lost and not skip:
            warn([f"{reply.lost - self._lost} cycles of the stream were not read in time"])
        self._lost = reply.lost
        rows = np.array(reply.rows, dtype=np.float64).reshape(-1, len(self.columns))
        return Cycles(self.columns, self._axes, self._is_single, rows)

    def read(self, count: int | None = None) -> Cycles:
        """The cycles that have not been read, also after its end; or wait for so many of them."""
        return self._read(count)

    def latest(self) -> Cycles:
        """Drop the cycles that have not been read, and wait for the next."""
        for cycle in self._read(count=1, skip=True):
            return cycle
        raise UsageError("the stream has ended")

    def finish(self) -> None:
        """Wait until all set-points are carried out, and leave the axes as it found them."""
        self._abandoned.detach()
        self._call("finish")

    def stop(self) -> None:
        """Make a quick stop, and disable the axes."""
        self._abandoned.detach()
        self._call("stop")
