"""EEPROM images in files. An ESI or a TMC8462's board file stands for the image that it gives."""

from typing import Literal, Unpack

from ._link import without_ring
from ._values import File, Reply
from .esi import Which


def decode(image: File, **which: Unpack[Which]) -> Reply:
    """An image in fields, however damaged."""
    return without_ring("sii.decode", path=image, filter=which)


def diff(old: File, new: File, **which: Unpack[Which]) -> Reply:
    """Whether two images are `equal`, and their `differences`."""
    first, second = ({"path": path, "filter": which} for path in (old, new))
    return without_ring("sii.diff", old=first, new=second)


def build(
    source: File,
    output: File,
    *,
    format: Literal["binary", "hex"] | None = None,
    **which: Unpack[Which],
) -> Reply:
    """Build an image from an ESI, or convert one. By default the name implies the format."""
    image = {"path": source, "filter": which}
    return without_ring("sii.build", source=image, output=output, format=format)
