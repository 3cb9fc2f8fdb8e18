"""One device on the ring."""

from collections.abc import Mapping
from typing import Any

from ._access import Access
from ._link import Link
from ._values import File, Reply, typed


def _register(name: int | str) -> str:
    return name if isinstance(name, str) else f"{name:#06x}"


class Device(Access):
    """A device, from `Ring.device`. Its identity is that of the scan that found it."""

    def __init__(self, link: Link, found: Reply) -> None:
        self.position: int = found.position
        self.alias: int = found.alias
        self.name: str = found.name
        self.vendor_id: int = found.vendor_id
        self.product_code: int = found.product_code
        self.revision: int = found.revision
        self.serial: int = found.serial
        super().__init__(link, {"position": self.position})

    def __repr__(self) -> str:
        return f"<Device {self.position} {self.name!r}>"

    def _in_request(self) -> Mapping[str, int] | None:
        return self._selector

    @property
    def state(self) -> str:
        """Its present state: "INIT", "PRE-OP", "BOOT", "SAFE-OP" or "OP"."""
        return str(self.scan().state)

    def scan(self) -> Reply:
        """All that a scan tells of it now."""
        return self._each("scan", "devices")[0]

    def export_esi(self, file: File) -> Reply:
        """Describe it from its EEPROM and its dictionary, as an ESI file."""
        return self._call("esi.export", output=file)

    def register(self, name: int | str, length: int | None = None, *, force: bool = False) -> Reply:
        """A register of its controller, with `value`, `hex` and `fields`, by address or name.

        `force` also reads what a sync manager guards, which empties a mailbox.
        """
        return self._call("reg.read", register=_register(name), length=length, force=force)

    def set_register(self, name: int | str, value: Any, *, type: str | None = None) -> Reply:
        """Write a register, a field or some memory, exactly once."""
        if isinstance(value, bytes | bytearray):
            value, type = value.hex(), "octet_string"
        return self._call("reg.write", register=_register(name), value=str(typed(value)), type=type)

    def registers(self) -> Reply:
        """Its `controller`, and all `registers` that a read leaves as they are."""
        return self._call("reg.dump")
