"""What the ring tells as it happens."""

import weakref
from collections import deque
from collections.abc import Mapping
from typing import Any, Self

from ._link import Link, translated
from ._values import Reply

#: After a look that has brought so many items, more are waiting.
_FULL_LOOK = 1000


class Subscription:
    """An iterator that waits for each item. A slow reader loses items, and gets a warning.

    On a bench in this process, time passes while it waits.
    """

    def __init__(self, link: Link, op: str, request: Mapping[str, Any]) -> None:
        self._signals: list[str] = []
        self._link, self._job = link, link.start(op, request)
        self._items: deque[Any] = deque()
        self._has_begun = False
        self._end = weakref.finalize(self, self._job.end)
        while not self._has_begun and self._end.alive:
            self._look()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        self._link.pass_on(self._job, self._take)
        native = self._link.native
        while not self._items and self._end.alive:
            self._look()
            if not self._items and self._end.alive and native.is_virtual and not native.is_served:
                self._link.call("ring.sleep", duration="100ms")
        if not self._items:
            raise StopIteration
        return self._items.popleft()

    def _take(self, event: Reply) -> None:
        self._has_begun = True
        if event.event != "item":
            return
        item = event.item
        if isinstance(item, Reply) and "values" in item:
            self._signals = self._signals or [signal.name for signal in item.signals]
            item = Reply(zip(self._signals, item["values"], strict=True), time_ns=item.time_ns)
        self._items.append(item)

    def _look(self) -> None:
        has_ended = True
        try:
            with translated():
                has_ended = self._job.look() is not None
        finally:
            if has_ended:
                self._end()
            self._link.pass_on(self._job, self._take)

    def take(self) -> list[Any]:
        """The items that have come. It lets no time pass on a bench."""
        before = len(self._items) - _FULL_LOOK
        while self._end.alive and len(self._items) - before >= _FULL_LOOK:
            before = len(self._items)
            self._look()
        items, self._items = list(self._items), deque()
        return items

    def close(self) -> None:
        """End it."""
        self._end()
