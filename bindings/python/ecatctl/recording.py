"""Recordings as numpy arrays."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._link import Link, translated, warn
from ._values import File, Reply, Time, listed, time
from .errors import Error, UsageError


class Recording(Mapping[str, NDArray[np.float64]]):
    """An array for each signal, in its unit, with NaN where a cycle has no value.

    `time` is one of the keys, so `pandas.DataFrame(dict(recording))` is the whole table.
    """

    def __init__(self) -> None:
        self._columns: dict[str, NDArray[np.float64]] = {}
        #: By signal; empty for counts.
        self.units: dict[str, str] = {}
        #: What the ring has said of it, such as `triggered_at` and `lost_cycles`.
        self.info = Reply()

    def __repr__(self) -> str:
        return f"<Recording of {', '.join(self._columns) or 'nothing yet'}>"

    def __getitem__(self, signal: str) -> NDArray[np.float64]:
        if not self._columns:
            raise UsageError("a recording has its values only after its `with` block")
        if signal not in self._columns:
            raise KeyError(f"{signal!r} is none of {', '.join(self._columns)}")
        return self._columns[signal]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    @property
    def time(self) -> NDArray[np.float64]:
        """Seconds since its start."""
        return self["time"]

    def _load(self, file: File) -> None:
        with translated():
            columns, messages = _native.read_columns(file)
        warn(messages)
        for index, (name, unit, numbers) in enumerate(columns):
            name = name if index else "time"
            while name in self._columns:
                name += "'"
            self._columns[name], self.units[name] = np.frombuffer(numbers), unit


def load_recording(file: File) -> Recording:
    """Read a CSV file that `record` has written, also after a spreadsheet has saved it."""
    recording = Recording()
    recording._load(file)
    return recording


@contextmanager
def _request(
    signals: Sequence[str], file: File | None, trigger: str | None, **times: Time | None
) -> Iterator[dict[str, Any]]:
    with TemporaryDirectory(prefix="ecatctl-") as folder:
        output = Path(folder, "recording.csv") if file is None else Path(file).absolute()
        spans = {key: time(span) for key, span in times.items()}
        yield {"signals": listed(signals), "output": output, "trigger": trigger, **spans}


def record_for(
    link: Link, signals: Sequence[str], file: File | None, trigger: str | None, **times: Time | None
) -> Recording:
    with _request(signals, file, trigger, **times) as request:
        info = link.call("record", **request)
        recording = load_recording(request["output"])
    recording.info = info
    return recording


@contextmanager
def record_during(
    link: Link, signals: Sequence[str], file: File | None, trigger: str | None, **times: Time | None
) -> Iterator[Recording]:
    recording = Recording()

    def finish() -> None:
        recording.info = link.call("record.stop", recording=number)
        recording._load(request["output"])

    with _request(signals, file, trigger, **times) as request:
        number = link.run("record.start", request)
        try:
            yield recording
        except BaseException as exception:
            try:
                finish()
            except Error as error:
                exception.add_note(f"The recording could not be finished: {error}")
            raise
        finish()
