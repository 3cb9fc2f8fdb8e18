"""An exception for each kind of failure."""

from collections.abc import Mapping
from typing import Any, ClassVar

from ._hints import in_python


class RingWarning(UserWarning):
    """Something that the user should know, but that does not stop the work."""


class Error(Exception):
    """What was tried, what came back, and what to do next."""

    kind: ClassVar[str] = ""
    #: The device at fault, and the code with which it refused, where those apply.
    position: int | None = None
    abort_code: int | None = None
    al_status_code: int | None = None
    #: After work on several devices: the reply or the `error` of each.
    results: list[Any] | None = None

    def __init__(self, message: str, hint: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint

    def __str__(self) -> str:
        lines = self.message.split("\n") + ([f"hint: {self.hint}"] if self.hint else [])
        return "\n  ".join(lines)


class AbortError(Error):
    """A device aborted an SDO transfer, with `abort_code`."""

    kind = "abort"


class RefusedError(Error):
    """A device refused a state or a request, or a safety rule did."""

    kind = "refused"


class FaultError(Error):
    """A drive, a stream or the cycle has a fault."""

    kind = "fault"


class TimedOutError(Error, TimeoutError):
    """Something did not happen in time."""

    kind = "timeout"


class ProtocolError(Error):
    """A device's answer breaks the protocol."""

    kind = "protocol"


class DifferenceError(Error):
    """A comparison found a difference."""

    kind = "difference"


class UsageError(Error, ValueError):
    """The call itself is wrong or incomplete."""

    kind = "usage"


class FileError(Error):
    """A file cannot be read, written or understood."""

    kind = "file"


class NoPermissionError(Error, PermissionError):
    """The process may not open a raw socket, or the server's."""

    kind = "permission"


class NoRingError(Error):
    """The interface is missing, down or held, nothing answers on it, or the server is gone."""

    kind = "no_ring"


class Interrupted(Error):
    """Stopped by `Ring.interrupt`, or by a Ctrl-C that another thread has got."""

    kind = "interrupted"


def error_of(reported: Mapping[str, Any]) -> Error:
    """The exception for an error as the library reports it."""
    known = (each for each in Error.__subclasses__() if each.kind == reported["kind"])
    hint = reported.get("hint")
    error = next(known, Error)(reported["message"], hint and in_python(hint))
    for detail in ("position", "abort_code", "al_status_code"):
        setattr(error, detail, reported.get(detail))
    return error
