"""Vendors' ESI files. Each function takes files, folders and zips, and needs no ring."""

from typing import TypedDict, Unpack

from ._link import without_ring
from ._values import File, Reply


class Which(TypedDict, total=False):
    """Which of the devices in ESI files are meant."""

    #: The order code or the long name.
    type: str
    product_code: int
    revision: int


def devices(*paths: File, **which: Unpack[Which]) -> list[Reply]:
    """The devices that the files describe."""
    return list(without_ring("esi.list", paths=paths, filter=which).devices)


def show(*paths: File, **which: Unpack[Which]) -> list[Reply]:
    """All that the files say of their devices."""
    return list(without_ring("esi.show", paths=paths, filter=which).devices)


def check(*paths: File, **which: Unpack[Which]) -> list[Reply]:
    """What in the files will fail on a device."""
    return list(without_ring("esi.check", paths=paths, filter=which).findings)
