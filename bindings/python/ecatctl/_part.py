"""What the parts of a device have in common."""

from collections.abc import Mapping

from ._link import Link


class Part:
    """Without a selector, a request means the only device that fits it."""

    def __init__(self, link: Link, selector: Mapping[str, int] | None) -> None:
        self._link = link
        self._device = selector
