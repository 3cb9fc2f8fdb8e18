"""An encoder, of a drive or on a board."""

from collections.abc import Mapping
from typing import Literal, Unpack

from ._link import Link
from ._part import Part
from ._values import Dynamics, File, Quantity, Reply, Time, quantity, rates, time


class Encoder(Part):
    """From `Ring.encoder`."""

    def __init__(self, link: Link, name: int | str, board: Mapping[str, int] | None) -> None:
        super().__init__(link, board)
        self.name = name
        self._absolute = {"name": name, "device": board}

    def __repr__(self) -> str:
        return f"<Encoder {self.name!r}>"

    @property
    def position(self) -> int:
        """In counts."""
        return int(self.read().position)

    def read(self) -> Reply:
        """Its whole reading: `position`, `scaled_position`, `alarms` and so on."""
        request = {"device": self._device, "encoders": [self.name]}
        return self._link.each("encoder.read", "encoders", **request)[0]

    def check(self, distance: Quantity, **dynamics: Unpack[Dynamics]) -> Reply:
        """Turn its axis out and back, and measure direction, resolution and lost steps."""
        return self._link.call(
            "encoder.check", axis=self.name, distance=quantity(distance), dynamics=rates(dynamics)
        )

    def latch(
        self,
        distance: Quantity | None = None,
        *,
        timeout: Time | None = None,
        **dynamics: Unpack[Dynamics],
    ) -> Reply:
        """The position of its next index pulse. Without a distance, something else must turn it."""
        return self._link.call(
            "encoder.latch",
            axis=self.name,
            distance=quantity(distance),
            timeout=time(timeout),
            dynamics=rates(dynamics),
        )

    def load(self, firmware: File | None = None) -> Reply:
        """Load the TMC8100 of an absolute encoder, by default with the machine file's firmware."""
        return self._link.call("encoder.load", encoder=self._absolute, firmware=firmware)

    def reset(self, what: Literal["errors", "single_turn", "multi_turn"]) -> Reply:
        """Reset an absolute encoder at rest. A reset of its position cannot be undone."""
        return self._link.each("encoder.reset", "encoders", encoder=self._absolute, what=what)[0]

    def read_eeprom(self, address: int = 0, length: int | None = None) -> bytes:
        """Bytes of an absolute encoder's EEPROM; by default up to its end."""
        request = {"encoder": self._absolute, "address": address, "len": length}
        return bytes.fromhex(self._link.call("encoder.eeprom.read", **request).hex)

    def write_eeprom(self, address: int, data: bytes) -> None:
        """Write bytes of that EEPROM, and verify them."""
        self._link.call("encoder.eeprom.write", encoder=self._absolute, address=address, data=data)
