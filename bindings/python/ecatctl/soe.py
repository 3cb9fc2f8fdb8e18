"""The IDNs of an SoE drive."""

from collections.abc import Iterable
from typing import Any

from ._part import Part
from ._values import Reply, Time, Value, time, typed


class Soe(Part):
    """From `Device.soe`. An IDN is such as "S-0-0100", or its number. `drive` counts from 0."""

    def describe(self, idn: int | str, *, drive: int | None = None) -> Reply:
        """Its `value`, `name`, `unit`, `scale`, `min`, `max` and so on."""
        return self._link.call("soe.read", device=self._device, idn=idn, drive=drive)

    def read(self, idn: int | str, *, drive: int | None = None) -> Any:
        """Its value: a count without its decimals, a text, or a list."""
        return self.describe(idn, drive=drive).value

    def write(
        self, idn: int | str, value: Value | Iterable[int | str], *, drive: int | None = None
    ) -> None:
        """Write it. Bytes go as they are, so those of a list begin with its two lengths."""
        is_raw = isinstance(value, bytes | bytearray)
        value = value if hasattr(value, "tolist") else typed(value)
        request = {"idn": idn, "drive": drive, "value": value, "hex": is_raw}
        self._link.call("soe.write", device=self._device, **request)

    def list(self, filter: str | None = None, *, drive: int | None = None) -> list[Reply]:
        """All IDNs, those that this IDN lists, or those with this in their names."""
        return self._link.each("soe.list", "idns", device=self._device, filter=filter, drive=drive)

    def command(
        self, idn: int | str, *, drive: int | None = None, timeout: Time | None = None
    ) -> None:
        """Run a procedure command to its end."""
        request = {"idn": idn, "drive": drive, "timeout": time(timeout)}
        self._link.call("soe.command", device=self._device, **request)
