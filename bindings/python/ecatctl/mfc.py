"""The I/O block of a TMC8462."""

from typing import Any

from ._part import Part
from ._values import File, Reply, Time, time


class Mfc(Part):
    """From `Device.mfc`. An output with a `duration` returns to its idle value after that."""

    def _call(self, name: str, /, **request: Any) -> Reply:
        return self._link.call(f"mfc.{name}", device=self._device, **request)

    def show(self) -> Reply:
        """The configuration in its EEPROM."""
        return self._call("show")

    def read(self, *registers: int | str) -> dict[str, Any]:
        """The values of these mapped registers, or of all, by name."""
        found = self._call("read", registers=[str(each) for each in registers]).registers
        return {each.name: each.value for each in found}

    def write(self, register: int | str, value: int, *, duration: Time | None = None) -> None:
        """Write a mapped register in every frame from now on."""
        self._call("write", register=str(register), value=value, duration=time(duration))

    def spi(
        self,
        data: bytes,
        *,
        chip_select: int | None = None,
        bits: int | None = None,
        mode: int | None = None,
        clock: str | None = None,
    ) -> bytes:
        """Exchange one SPI datagram, perhaps as one number of so many `bits`."""
        options = {"chip_select": chip_select, "bits": bits, "mode": mode, "clock": clock}
        return bytes.fromhex(self._call("spi", data=data, **options).hex)

    def i2c(self, address: int, *, write: bytes = b"", read: int = 0) -> bytes:
        """One I2C transaction: a write, then a read of so many bytes."""
        return bytes.fromhex(self._call("i2c", address=address, write=write, read=read).hex)

    def step(
        self,
        channel: int | None = None,
        *,
        rate: float | None = None,
        count: int | None = None,
        position: int | None = None,
        acceleration: float | None = None,
        duration: Time | None = None,
        zero: bool = False,
    ) -> list[Reply]:
        """Move a step channel if a `rate` is given, and report the counts."""
        reply = self._call(
            "step",
            channel=channel,
            rate=rate,
            count=count,
            position=position,
            acceleration=acceleration,
            duration=time(duration),
            zero=zero,
        )
        return list(reply.channels)

    def pwm(self, channel: int, duty: float | None, *, duration: Time | None = None) -> Reply:
        """Set a duty from 0 to 1; with None, both sides are off."""
        return self._call("pwm", channel=channel, duty=duty, duration=time(duration))

    def gpio(self, *, duration: Time | None = None, **outputs: bool) -> dict[str, bool]:
        """Set outputs, as in `gpio(out0=True)`, and read all general-purpose signals."""
        levels = {name: bool(level) for name, level in outputs.items()}
        pins = self._call("gpio", set=levels, duration=time(duration)).pins
        return {pin.signal: pin.high for pin in pins}

    def dac(self, level: float, *, duration: Time | None = None) -> Reply:
        """Set the DAC to a share of its supply, from 0 to 1."""
        return self._call("dac", level=level, duration=time(duration))

    def watchdog(self) -> Reply:
        """The watchdog, and how near it comes to its limit."""
        return self._call("watchdog")

    def emergency(self, *, reset: bool = False) -> Reply:
        """The emergency input. `reset` first clears a stop whose input is high again."""
        return self._call("emergency", reset=reset)

    def high_voltage(self) -> Reply:
        """The high-voltage pins and the switching regulators."""
        return self._call("hv")

    def load_encoders(self, firmware: File | None = None) -> list[Reply]:
        """Load every TMC8100 on this board; from `Ring.mfc`, on all boards."""
        request = {"device": self._device, "firmware": firmware}
        return self._link.each("encoder.load_all", "devices", **request)
