"""A ring, in this process or behind `ecatctl serve`."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, Literal, Self, TypedDict, Unpack

from ._access import Access
from ._link import Link
from ._motion import Motion, Move, run_motion
from ._values import File, Reply, Time, axis_name, listed, milliseconds, time
from .axis import Axes, Axis
from .bench import Bench
from .device import Device
from .encoder import Encoder
from .errors import Error, FileError, UsageError
from .recording import Recording, record_during, record_for
from .stream import Stream
from .subscription import Subscription


class ScriptOptions(TypedDict, total=False):
    """The options of `ecatctl test run`."""

    filters: Sequence[str]
    repeat: int
    fail_fast: bool
    junit: File
    report: File
    results: File
    trace: File
    record: File
    signals: Sequence[str]
    answers: File
    title: str
    serial: str
    operator: str


class Ring(Access):
    """An open ring, from `ecatctl.open`. Threads may share it.

    It goes to OP with the first call that needs that, and stays there. Closing it, as the end of
    its `with` block or of the program does, stops all that it has set moving.
    """

    def __init__(self, link: Link) -> None:
        super().__init__(link, None)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _kind: object, exception: BaseException | None, _trace: object) -> None:
        try:
            self.close()
        except Error as error:
            if exception is None:
                raise
            exception.add_note(f"Closing the ring failed too: {error}")

    def close(self) -> None:
        """Stop its motions. A ring in this process then disables its axes and leaves OP."""
        self._link.close()

    def interrupt(self) -> None:
        """Do what Ctrl-C does: stop its motions and streams, and end other threads' calls."""
        self._link.interrupt()

    def call(self, op: str, /, **request: Any) -> Any:
        """Any operation of the socket reference, with the keys of its request."""
        return self._link.run(op, request)

    def on_progress(self, handler: Callable[[Reply], object] | None) -> None:
        """Have long calls pass `label`, `done`, `total` and `note` to `handler` as they wait."""
        self._link.on_progress = handler

    @property
    def is_served(self) -> bool:
        """Whether `ecatctl serve` holds it."""
        return self._link.native.is_served

    @property
    def is_virtual(self) -> bool:
        """Whether it is the virtual bench."""
        return self._link.native.is_virtual

    @property
    def bench(self) -> Bench:
        """The virtual bench's faults and true state."""
        return Bench(self._link)

    def sleep(self, duration: Time | None = None) -> None:
        """Wait on the ring's clock, by default for one cycle. On the bench, that takes no time."""
        self._link.call("ring.sleep", duration=time(duration))

    def devices(self) -> list[Device]:
        """All devices, in their order. No state is changed."""
        return [Device(self._link, found) for found in self._each("scan", "devices")]

    def device(self, position: int | None = None, *, alias: int | None = None) -> Device:
        """The device at a position, from 0, or with an alias."""
        if (position is None) == (alias is None):
            raise UsageError("a device is named by its position, or else by its alias")
        selector = {"position": position, "alias": alias}
        return Device(self._link, self._link.each("scan", "devices", device=selector)[0])

    def axis(self, name: int | str) -> Axis:
        """The axis with this name in the machine file, or this number."""
        number = self._link.run("axis.probe", {"axes": [axis_name(name)], "what": "number"})[0]
        return Axis(self._link, int(number), name if isinstance(name, str) else None)

    def axes(self, *members: Axis | int | str) -> Axes:
        """A group of these axes, or of all."""
        names = [axis_name(each) for each in members]
        numbers = self._link.run("axis.probe", {"axes": names, "what": "number"})
        return Axes(self._link, [Axis(self._link, int(number)) for number in numbers])

    def encoder(self, name: int | str, *, board: Device | None = None) -> Encoder:
        """An axis's encoder, one of the machine file, or one on a `board` by its type."""
        return Encoder(self._link, name, board._in_request() if board else None)

    def go_to(self, position: str, **options: Unpack[Move]) -> None:
        """Move to a position that has been taught."""
        run_motion(self._link, "axis.move", options, to=position)

    def follow_file(self, file: File, **options: Unpack[Motion]) -> None:
        """Move the axes that a path file names through its points."""
        run_motion(self._link, "axis.path", options, file=file)

    def stream(
        self, *, inputs: Sequence[str] = (), outputs: Sequence[str] = (), force: bool = False
    ) -> Stream:
        """A stream without axes: `inputs` from every cycle, and `outputs` to set.

        Inputs are mapped signals, such as "1/in0" or "4/0x6041". Outputs are entries of the process
        data, and get their earlier values back at the end. Those that command a drive need `force`.
        """
        return Stream(self._link, {}, inputs, outputs, force, is_single=False)

    def record(
        self,
        *signals: str,
        file: File | None = None,
        trigger: str | None = None,
        before: Time | None = None,
        duration: Time | None = None,
    ) -> AbstractContextManager[Recording]:
        """Record during a `with` block, after which the arrays are there, even if it has failed.

        Signals are such as "x.position", "2/in0" or "4/0x6064"; none means the usual ones of every
        axis. `file` keeps the CSV. A `trigger` is such as "x.position > 5mm".
        """
        return record_during(self._link, signals, file, trigger, before=before, duration=duration)

    def record_for(
        self,
        duration: Time,
        *signals: str,
        file: File | None = None,
        trigger: str | None = None,
        before: Time | None = None,
    ) -> Recording:
        """Record for a time, counted from the trigger if there is one."""
        return record_for(self._link, signals, file, trigger, before=before, duration=duration)

    def watch_signals(self, *signals: str) -> Subscription:
        """`time_ns` and the value of each signal by its name, in every cycle."""
        self.set_state("op")
        return Subscription(self._link, "ring.signals", {"signals": signals})

    def watch_axes(self, *axes: Axis | int | str) -> Subscription:
        """Target, position, encoder and status of these axes, or of all, in every cycle."""
        self.set_state("op")
        return Subscription(self._link, "axis.samples", {"axes": axes})

    def watch_emergencies(self) -> Subscription:
        """The devices' emergency messages."""
        return Subscription(self._link, "ring.emergencies", {})

    def watch_log(self) -> Subscription:
        """The ring's warnings, such as lost and returning devices."""
        return Subscription(self._link, "ring.log", {})

    def scan(self) -> list[Reply]:
        """All that a scan tells of each device."""
        return self._each("scan", "devices")

    def doctor(self) -> list[Reply]:
        """What is wrong with host and ring, each with a `hint`."""
        return self._link.each("doctor", "findings")

    def latency(self, seconds: float | None = None) -> Reply:
        """Run the ring in OP, and time every cycle."""
        return self._link.call("latency", run_ms=milliseconds(seconds))

    def look(self, process_data: int | None = None) -> Reply:
        """Devices, axes and errors as they are, perhaps with one device's process data."""
        return self._link.call("monitor.look", process_data=process_data)

    def cables(self) -> list[Reply]:
        """Each cable with its ends, its link and the errors that it has made."""
        return self._link.each("ring.cables", "cables")

    def named_positions(self) -> list[Reply]:
        """The positions of the machine file, which `go_to` takes."""
        return self._link.each("axis.positions", "positions")

    def export(self, format: Literal["eni", "lcec", "ros2", "igh"], output: File) -> Reply:
        """Write its configuration for another master. `skipped` is what the format cannot say."""
        return self._link.call("export", format=format, output=output)

    def snapshot(self, file: File) -> Reply:
        """Save what it is in a zip file, which `sim=` opens as its twin."""
        return self._link.call("snapshot", output=file)

    def describe(self, file: File | None = None) -> str:
        """The ring as a commented machine file, which is saved if `file` does not exist yet."""
        text = str(self._link.call("init").text)
        if file is not None:
            try:
                with Path(file).open("x", encoding="utf-8") as new:
                    new.write(text)
            except OSError as cause:
                raise FileError(f"cannot write {file}: {cause.strerror}") from None
        return text

    def run_scripts(
        self,
        *scripts: File,
        parameters: Mapping[str, object] | None = None,
        timeout: Time | None = None,
        ask: Callable[[str], str] | None = None,
        **options: Unpack[ScriptOptions],
    ) -> Reply:
        """Run tests in Rhai, and give their results. `ask`, such as `input`, is the operator."""

        def answer(event: Reply) -> None:
            if ask and "asked" in event.get("news", {}):
                self._link.call("test.answer", text=ask(event.news.asked))

        shown = {True: "true", False: "false"}
        request = {
            "scripts": scripts,
            "parameters": [
                (name, shown[value] if isinstance(value, bool) else str(value))
                for name, value in (parameters or {}).items()
            ],
            "timeout": time(timeout),
            "interactive": ask is not None,
        }
        return Reply(self._link.run("test.run", {**request, **options}, answer))

    def produce(self, recipe: File, panel: Reply | None = None, *, start: bool = False) -> Reply:
        """Do the next thing that a production panel needs. Hand its reply to the next call."""
        return self._link.call("produce", recipe=recipe, panel=panel, start=start)


def open(
    interface: str | None = None,
    *,
    redundant: str | None = None,
    sim: File | None = None,
    socket: File | None = None,
    config: File | None = None,
    esi: File | Sequence[File] = (),
    cycle: Time | None = None,
    cpu: int | None = None,
    priority: int | None = None,
    pcap: File | None = None,
) -> Ring:
    """Open the ring on an `interface`, a virtual bench, or that of the server at a `socket`.

    If `ecatctl serve` holds the interface, this attaches to it. `sim` is a built-in bench, such as
    "tmcm3213" or "mixed", or a bench file. The rest, and all defaults, are as on the command line:
    `config` is the machine file, by default ./machine.toml, and `redundant` the interface at the
    ring's other end.
    """
    where = {"interface": interface, "sim": sim, "socket": socket, "config": config}
    how = {"esi": listed(esi), "cycle": time(cycle), "cpu": cpu, "priority": priority, "pcap": pcap}
    return Ring(Link.open({**where, **how, "redundant": redundant}))
