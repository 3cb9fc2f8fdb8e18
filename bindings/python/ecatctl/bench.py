"""The virtual bench's faults, and its true state."""

from typing import Any, Literal, Self

from ._link import Link
from ._values import Named, Reply, Time, time

Switch = Literal["negative", "positive", "home"]


class Motor:
    """What is behind an axis, from `Bench.motor`. Its positions have 51200 to a turn."""

    def __init__(self, link: Link, place: int) -> None:
        self._link, self._place = link, place

    def _harm(self, fault: Any) -> None:
        self._link.call("sim.inject", axis={"axis": self._place, "fault": fault})

    def truth(self) -> Reply:
        """The load's true `position`, `velocity`, `lowest`, `highest`, `powered` and so on."""
        return Reply(self._link.run("sim.truth", {})[self._place])

    def block(self) -> None:
        """Jam the shaft."""
        self._harm("block")

    def slip(self, distance: int) -> None:
        """Force the shaft round."""
        self._harm({"slip": distance})

    def load(self, share: float) -> None:
        """Load it with 0.0 to 1.0 of its torque."""
        self._harm({"load": share})

    def press(self, switch: Switch) -> None:
        """Hold a switch pressed."""
        self._harm({"press": switch})

    def release(self, switch: Switch) -> None:
        """Hold a switch released."""
        self._harm({"release": switch})

    def driver_fault(self, name: str) -> None:
        """Such as "overtemperature", "undervoltage" or "open_load_a"."""
        self._harm({"driver": name})

    def mend(self) -> None:
        """End the jam, held switches and driver faults."""
        self._harm("clear")


class Bench:
    """From `Ring.bench`. Devices count from 0 in the bench file. A real ring refuses all this.

    The end of a `with` block undoes every fault.
    """

    def __init__(self, link: Link) -> None:
        self._link = link

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.restore()

    def motor(self, axis: Named | int | str) -> Motor:
        """The motor, switches and load of an axis."""
        place = self._link.run("axis.probe", {"axes": [axis], "what": "place"})[0]
        return Motor(self._link, int(place))

    def inject(self, fault: str, /, **details: Any) -> None:
        """Any fault of `sim.inject`, as in `inject("bad_cable", device=2, every=10)`."""
        self._link.run("sim.inject", {fault: details})

    def unplug(self, device: int) -> None:
        """Pull the cable that leads to a device."""
        self.inject("unplug", device=device)

    def plug(self, device: int) -> None:
        """Plug it in again."""
        self.inject("plug", device=device)

    def power_cycle(self, device: int) -> None:
        """Drop a device's supply for a moment."""
        self.inject("power_cycle", device=device)

    def set_inputs(self, device: int, pins: bytes) -> None:
        """Give a terminal's input pins these values."""
        self.inject("inputs", device=device, bytes=list(pins))

    def noise(
        self,
        *,
        loss: float = 0.0,
        late: float = 0.0,
        duplicate: float = 0.0,
        echo: float = 0.0,
        garbage: float = 0.0,
    ) -> None:
        """Make the link misbehave, each way for a share of the frames."""
        self._link.call(
            "sim.noise", loss=loss, late=late, duplicate=duplicate, echo=echo, garbage=garbage
        )

    def stall(self, duration: Time) -> None:
        """Keep the master from running, as a busy host does."""
        self._link.call("sim.stall", duration=time(duration))

    def restore(self) -> bool:
        """Undo the lasting effects of all faults, and say whether there were any."""
        return bool(self._link.run("sim.restore", {}))
