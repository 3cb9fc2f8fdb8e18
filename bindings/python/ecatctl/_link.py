"""Running a request, with its warnings and its errors."""

import functools
import inspect
import os
import warnings
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from . import _native, _shutdown
from ._hints import in_python
from ._values import Reply, decode, encode
from .errors import RingWarning, error_of


def warn(messages: Iterable[str]) -> None:
    """Each warning is placed at the line that has called this package."""
    for message in messages:
        frame, level = inspect.currentframe(), 1
        while frame and frame.f_back and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(in_python(message), RingWarning, stacklevel=level)


@contextmanager
def translated() -> Iterator[None]:
    try:
        yield
    except _native.Failure as failure:
        raise error_of(decode(failure.args[0])) from None


def _close(native: _native.Ring, tell: Callable[[list[str]], object]) -> None:
    with translated():
        tell(native.close())


class Link:
    """The native ring. It is closed when nothing refers to it, or with the interpreter."""

    def __init__(self, native: _native.Ring) -> None:
        self.native = native
        self.on_progress: Callable[[Reply], object] | None = None
        self.warn: Callable[[list[str]], object] = warn
        weakref.finalize(self, _close, native, warn)

    @classmethod
    def open(cls, options: Mapping[str, Any], deferred: bool = False) -> "Link":
        try:
            native, messages = _native.Ring.open(encode(options), deferred)
        except _native.Failure as failure:
            reported = decode(failure.args[0])
            if reported.kind == "usage":
                reported["message"] = in_python(reported.message)
            raise error_of(reported) from None
        link = cls(native)
        _shutdown.watch(link)
        warn(messages)
        return link

    def start(self, op: str, request: Mapping[str, Any]) -> _native.Job:
        with translated():
            return self.native.start(op, encode(request))

    def pass_on(self, job: _native.Job, on_event: Callable[[Reply], object] | None) -> None:
        for event in decode(job.events()):
            if event.event == "warning":
                self.warn([event.message])
            elif handler := self.on_progress if event.event == "progress" else on_event:
                handler(event)

    def run(
        self, op: str, request: Mapping[str, Any], on_event: Callable[[Reply], object] | None = None
    ) -> Any:
        job = self.start(op, request)
        try:
            while (reply := job.look()) is None:
                self.pass_on(job, on_event)
        except _native.Failure as failure:
            error = error_of(decode(failure.args[0]))
            self.pass_on(job, on_event)
            raise error from None
        except BaseException:
            # Nobody would wait for what still moves. The request may yet start a motion as it ends.
            self.native.interrupt()
            job.end()
            self.native.interrupt()
            raise
        self.pass_on(job, on_event)
        return decode(reply)

    def call(self, op: str, /, **request: Any) -> Reply:
        """For an operation that answers with an object."""
        reply: Reply = self.run(op, request)
        return reply

    def each(self, op: str, key: str, /, **request: Any) -> list[Reply]:
        """The list under `key`. If some of its devices have failed, the first one's is raised."""
        results: list[Reply] = self.run(op, request)[key]
        for result in results:
            if result.keys() == {"position", "error"}:
                error = error_of(result.error)
                error.position, error.results = result.position, results
                raise error
        return results

    def interrupt(self) -> None:
        self.warn(self.native.interrupt())

    def close(self) -> None:
        _close(self.native, self.warn)


def without_ring(op: str, /, **request: Any) -> Reply:
    """Runs an operation that only looks at files or at the host."""
    return _for_files(os.getpid()).call(op, **request)


@functools.cache
def _for_files(_process: int) -> Link:
    return Link(_native.Ring.for_files())
