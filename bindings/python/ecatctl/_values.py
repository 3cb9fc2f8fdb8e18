"""Python's values as requests take them, and replies as Python's."""

import json
import math
import os
from collections.abc import Iterable, Mapping
from datetime import timedelta
from numbers import Integral
from typing import Any, Protocol, TypeAlias, TypedDict, runtime_checkable

from .errors import UsageError

#: Counts, which are rounded, or text with a unit such as "12.5mm".
Quantity: TypeAlias = float | str
#: Seconds, or text with a unit such as "250ms".
Time: TypeAlias = float | str | timedelta
File: TypeAlias = str | os.PathLike[str]
#: An index such as 0x6064, an index and a subindex, or text such as "0x1018:1" or a name.
Object: TypeAlias = int | tuple[int, int] | str
Value: TypeAlias = bool | int | float | str | bytes


class Dynamics(TypedDict, total=False):
    """How to move. What is left out comes from the machine file, else from the drive."""

    speed: Quantity
    acceleration: Quantity
    deceleration: Quantity
    jerk: Quantity
    #: Such as "40%".
    current: int | str


class Reply(dict[str, Any]):
    """What an operation answers: the command's `--json`, whose keys are attributes too.

    A key that is also a method of `dict`, as `values` is, needs its brackets.
    """

    def __getattr__(self, key: str) -> Any:
        try:
            return self[key]
        except KeyError:
            raise AttributeError(f"no {key!r} in this reply, only {', '.join(self)}") from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]


@runtime_checkable
class Named(Protocol):
    """An object that stands in a request for an axis or a device."""

    def _in_request(self) -> Any: ...


def _plain(value: Any) -> Any:
    if isinstance(value, Named):
        return value._in_request()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, bytes | bytearray):
        return value.hex()
    if isinstance(value, timedelta):
        return time(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Iterable):
        return list(value)
    raise TypeError(f"{value!r} cannot be part of a request")


def _given(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _given(item) for key, item in value.items() if item is not None}
    return value


def encode(request: Mapping[str, Any]) -> str:
    """As JSON. A key whose value is None is left to its default."""
    try:
        return json.dumps(_given(request), default=_plain, allow_nan=False)
    except (TypeError, ValueError) as cause:
        raise UsageError(str(cause)) from None


def decode(text: str) -> Any:
    return json.loads(text, object_hook=Reply)


def _number(value: Any, expected: str) -> float:
    is_number = hasattr(value, "__float__") and not getattr(value, "ndim", 0)
    if isinstance(value, bool) or not is_number or not math.isfinite(value):
        raise UsageError(f"{value!r} is not {expected}")
    return float(value)


def quantity(value: Any) -> int | str | None:
    if value is None or isinstance(value, str):
        return value
    return round(_number(value, 'counts, or text with a unit such as "12.5mm"'))


def time(value: Time | None) -> str | None:
    if value is None or isinstance(value, str):
        return value
    seconds = value.total_seconds() if isinstance(value, timedelta) else value
    return f"{_number(seconds, 'seconds, or text with a unit'):.9f}s"


def milliseconds(seconds: float | None) -> int | None:
    return None if seconds is None else round(_number(seconds, "a number of seconds") * 1000)


def rates(dynamics: Mapping[str, Any]) -> dict[str, int | str | None]:
    return {key: quantity(value) for key, value in dynamics.items()}


def object_name(name: Object) -> str:
    match name:
        case str():
            return name
        case (Integral() as index, Integral() as subindex):
            return f"{index:#06x}:{subindex}"
        case Integral():
            return f"{name:#06x}"
    raise UsageError(f'{name!r} is no object, as 0x6064, (0x1018, 1) or "statusword" are')


def axis_name(axis: Any) -> Any:
    """What is no axis becomes text, which the ring then refuses by name."""
    is_number = isinstance(axis, Integral) and int(axis) >= 0
    return axis if is_number or isinstance(axis, Named) else str(axis)


def typed(value: Any) -> Any:
    """A value to write. Truth values are 1 and 0, which every type of number takes."""
    if value is None:
        raise UsageError("the value to write is missing")
    value = value.item() if hasattr(value, "item") else value
    return int(value) if isinstance(value, bool) else value


def value_of(reply: Reply) -> Any:
    return bytes(reply.value) if isinstance(reply.value, list) else reply.value


def listed(names: Any) -> list[Any]:
    """One name or path, or several."""
    return [names] if isinstance(names, str | os.PathLike) else list(names)
