"""Work on files and on the host, which needs no ring."""

from typing import Unpack

from ._link import without_ring
from ._values import File, Reply
from .esi import Which


def interfaces() -> list[Reply]:
    """The network interfaces that a ring could be plugged into. Nothing is sent."""
    return list(without_ring("ifaces").interfaces)


def decode_capture(file: File) -> Reply:
    """Explain a pcap or pcapng file from any master."""
    return without_ring("capture.decode", path=file)


def plot(recording: File, page: File, *, title: str | None = None) -> Reply:
    """Turn a recording's CSV file into one HTML page with zoom and cursors."""
    return without_ring("plot", file=recording, output=page, title=title)


def read_recording(recording: File) -> Reply:
    """A recording's `columns` as plain lists, and its `notes`. `load_recording` gives arrays."""
    return without_ring("record.read", file=recording)


def compare_results(*files: File, page: File | None = None) -> Reply:
    """Lay the results files of several runs side by side, perhaps on an HTML page."""
    return without_ring("test.compare", files=files, output=page)


def decode_board(file: File, **which: Unpack[Which]) -> Reply:
    """The TMC8462 configuration in a board file, an image or an ESI."""
    return without_ring("mfc.decode", path=file, filter=which)


def build_board(
    board: File, *, image: File | None = None, esi: File | None = None, force: bool = False
) -> Reply:
    """Check a TMC8462's board file, and write its EEPROM image and its ESI."""
    return without_ring("mfc.build", board=board, image=image, esi=esi, force=force)


def import_config(
    file: File, output: File | None = None, *, bench: File | None = None, force: bool = False
) -> Reply:
    """A machine file's `text` from an ENI, a TwinCAT start-up list, or a LinuxCNC or ROS 2 file.

    `skipped` is what it could not carry over. From an ENI it can also write a `bench` file.
    """
    return without_ring("import", file=file, output=output, bench=bench, force=force)
