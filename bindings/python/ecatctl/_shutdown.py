"""Stopping the axes when the program ends, is suspended, or lets an exception go uncaught.

Ctrl-C is seen to natively, and a normal end by each ring's finalizer.
"""

import functools
import signal
import sys
import threading
import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Protocol

from .errors import Error


class _Stoppable(Protocol):
    def interrupt(self) -> None: ...
    def close(self) -> None: ...


_rings: weakref.WeakSet[_Stoppable] = weakref.WeakSet()


def _interrupt_all() -> None:
    for ring in list(_rings):
        ring.interrupt()


def _on_signal(number: int, _frame: object) -> None:
    """Does what the signal would have done, once the axes stand."""
    try:
        _interrupt_all()
        for ring in [] if number == signal.SIGTSTP else list(_rings):
            with suppress(Error):
                ring.close()
    finally:
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)
        signal.signal(number, _on_signal)


def _after_stopping(hook: Callable[..., Any]) -> Callable[..., Any]:
    def stopping(*exception: Any) -> Any:
        try:
            _interrupt_all()
        finally:
            hook(*exception)

    return stopping


@functools.cache
def _hook_exceptions() -> None:
    sys.excepthook = _after_stopping(sys.excepthook)
    threading.excepthook = _after_stopping(threading.excepthook)


def watch(ring: _Stoppable) -> None:
    """A signal that the program handles or ignores is left to it."""
    _rings.add(ring)
    _hook_exceptions()
    if threading.current_thread() is threading.main_thread():
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGTSTP):
            if signal.getsignal(number) is signal.SIG_DFL:
                signal.signal(number, _on_signal)
