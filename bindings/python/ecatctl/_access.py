"""Objects, process data and I/O, of one device or of whichever on the ring fits."""

from collections.abc import Mapping
from typing import Any

from ._link import Link
from ._values import (
    Named,
    Object,
    Reply,
    Time,
    Value,
    milliseconds,
    object_name,
    time,
    typed,
    value_of,
)
from .eeprom import Eeprom
from .errors import UsageError
from .firmware import Firmware
from .mfc import Mfc
from .parameters import Parameters
from .soe import Soe


def _only(found: list[Reply], name: str) -> Reply:
    """An input goes before an output of the same name."""
    found = [each for each in found if each.get("direction") != "output"] or found
    if len(found) > 1:
        lines = [f"{each.position}/{each.name}" for each in found]
        message = "\n".join([f"{name!r} fits {len(found)}", *lines[:20]])
        raise UsageError(message, "put the device's position and a slash before it")
    return found[0]


class Access:
    """What a device and the whole ring have alike. On the ring, a name must fit only one device."""

    def __init__(self, link: Link, selector: Mapping[str, int] | None) -> None:
        self._link = link
        self._selector = selector

    def _call(self, op: str, /, **request: Any) -> Reply:
        return self._link.call(op, device=self._selector, **request)

    def _each(self, op: str, key: str, /, **request: Any) -> list[Reply]:
        return self._link.each(op, key, device=self._selector, **request)

    @property
    def sii(self) -> Eeprom:
        """The EEPROM."""
        return Eeprom(self._link, self._selector)

    @property
    def firmware(self) -> Firmware:
        """Files and firmware, by FoE."""
        return Firmware(self._link, self._selector)

    @property
    def parameters(self) -> Parameters:
        """Backups of all settings."""
        return Parameters(self._link, self._selector)

    @property
    def mfc(self) -> Mfc:
        """The I/O block of a TMC8462."""
        return Mfc(self._link, self._selector)

    @property
    def soe(self) -> Soe:
        """The IDNs of an SoE drive."""
        return Soe(self._link, self._selector)

    def eoe_ip(
        self,
        ip: str | None = None,
        *,
        gateway: str | None = None,
        dns: str | None = None,
        mac: str | None = None,
        name: str | None = None,
    ) -> Reply:
        """Give an EoE device an address, such as "192.168.1.10/24", or ask for its own."""
        return self._call("eoe.ip", ip=ip, gateway=gateway, dns=dns, mac=mac, name=name)

    def diag(self, *, acknowledge: bool = False) -> list[Reply]:
        """The messages of the diagnosis history, the oldest first."""
        return self._each("diag", "messages", acknowledge=acknowledge)

    def set_state(self, state: str) -> None:
        """Go to "init", "preop", "safeop", "op" or "boot". Leaving OP needs all axes disabled."""
        plain = state.upper().replace("-", "").replace("_", "")
        self._call("state", state={"PREOP": "PRE-OP", "SAFEOP": "SAFE-OP"}.get(plain, plain))

    def sdo_read(
        self, object: Object, *, type: str | None = None, axis: Named | int | str | None = None
    ) -> Any:
        """The value of an entry: 0x6064, (0x1018, 1), "0x1018:1" or a name.

        `type` is such as "uint16", or "octet_string" for bytes; by default the dictionary's.
        `axis` moves the object from a drive's first axis to that one.
        """
        return value_of(self._call("sdo.read", object=object_name(object), type=type, axis=axis))

    def sdo_read_several(
        self, *objects: Object, type: str | None = None, axis: Named | int | str | None = None
    ) -> list[Any]:
        """The values of several entries, each perhaps after a position: "4/0x6064"."""
        names = [object_name(each) for each in objects]
        found = self._each("sdo.read_several", "objects", objects=names, type=type, axis=axis)
        return [value_of(each) for each in found]

    def sdo_read_all(
        self, object: Object, *, type: str | None = None, axis: int | None = None
    ) -> dict[int, Any]:
        """An entry's value on every device with CoE, by position."""
        name = object_name(object)
        found = self._each("sdo.read_all", "devices", object=name, type=type, axis=axis)
        return {each.position: value_of(each) for each in found}

    def sdo_write(
        self,
        object: Object,
        value: Value,
        *,
        type: str | None = None,
        axis: Named | int | str | None = None,
        force: bool = False,
    ) -> None:
        """Write an entry. Bytes go as they are. `force` passes the dictionary's range."""
        type = type or ("octet_string" if isinstance(value, bytes | bytearray) else None)
        name = object_name(object)
        self._call("sdo.write", object=name, value=typed(value), type=type, axis=axis, force=force)

    def sdo_list(self, filter: str | None = None, *, values: bool = True) -> list[Reply]:
        """The dictionary, or the entries with this index or with this in their names."""
        return self._each("sdo.list", "entries", filter=filter, no_values=not values)

    def sdo_describe(self, entry: Object) -> Reply:
        """An entry's `min`, `max`, `default` and `choices`, as far as a dictionary has them."""
        return self._call("sdo.describe", object=object_name(entry))

    def pdo_list(self) -> list[Reply]:
        """Each device's mapped `entries`."""
        return self._each("pdo.list", "devices")

    def pdo_values(self, *entries: Object) -> list[Reply]:
        """These entries of the process data, or all, from one cycle."""
        return self._each("pdo.read", "entries", entries=[object_name(each) for each in entries])

    def pdo_read(self, entry: Object) -> Any:
        """The value of one entry of the process data, by its object or its name."""
        return value_of(_only(self.pdo_values(entry), object_name(entry)))

    def pdo_write(
        self,
        entry: Object | Mapping[Any, Value],
        value: Value | None = None,
        *,
        seconds: float | None = None,
        force: bool = False,
    ) -> None:
        """Set an output, or all of a mapping in one cycle; with `seconds`, only for so long.

        What could move a motor needs `force`, and then nothing guards it.
        """
        pairs = entry.items() if isinstance(entry, Mapping) else [(entry, value)]
        values = [{"entry": object_name(name), "value": typed(each)} for name, each in pairs]
        self._call("pdo.write", values=values, for_ms=milliseconds(seconds), force=force)

    def io_values(self, *channels: str, only_look: bool = False) -> list[Reply]:
        """These channels, or all. With `only_look`, nothing is started and no fault cleared."""
        return self._each("io.look" if only_look else "io.read", "channels", channels=channels)

    def io_read(self, channel: str) -> Any:
        """The value of one channel, such as "in0" or "2/out1"."""
        return _only(self.io_values(channel), channel).value

    def io_write(
        self,
        channel: str | Mapping[str, float],
        value: float | None = None,
        *,
        duration: Time | None = None,
        force: bool = False,
    ) -> None:
        """Set an output, or all of a mapping; with `duration`, only for so long."""
        pairs = channel.items() if isinstance(channel, Mapping) else [(channel, value)]
        values = [{"channel": name, "value": typed(each)} for name, each in pairs]
        self._call("io.write", values=values, duration=time(duration), force=force)

    def encoders(self, *names: int | str) -> list[Reply]:
        """The readings of these encoders, or of all that are set up."""
        return self._each("encoder.read", "encoders", encoders=names)

    def clocks(self, *, run_seconds: float | None = None) -> Reply:
        """The distributed clocks and the `cycle`'s statistics, perhaps after a time in OP."""
        return self._call("dc.status", run_ms=milliseconds(run_seconds))
