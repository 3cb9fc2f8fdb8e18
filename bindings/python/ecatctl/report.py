"""What a test puts into its report."""

import inspect
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._link import Link
from ._values import Named, Reply
from .errors import UsageError


def _reading(value: Any) -> Any:
    """A truth value is text, as in scripts."""
    value = value.item() if isinstance(value, np.generic) else value
    return str(value).lower() if isinstance(value, bool) else value


class Report:
    """The running test's part of the report, from the fixture `report`."""

    def __init__(self, link: Link, root: Path) -> None:
        self._link, self._root = link, root
        #: Those of measurements that pytest has not been told of yet.
        self._problems: list[Reply] = []

    def _step(self, name: str, /, **content: Any) -> list[Reply]:
        return list(self._link.run("test.step", {name: content}))

    def measure(
        self,
        name: str,
        value: float | str | bool,
        *,
        min: float | str | None = None,
        max: float | str | None = None,
        equals: float | str | bool | None = None,
        unit: str | None = None,
        axis: Named | int | str | None = None,
    ) -> None:
        """Note a value. One outside its limits fails the test, which runs on.

        Value and limits may be text with a unit. With `axis`, bare numbers are its counts.
        """
        frame = inspect.currentframe()
        caller = frame and frame.f_back
        self._problems += self._step(
            "measure",
            name=name,
            value=_reading(value),
            limits={"min": min, "max": max, "equals": _reading(equals), "unit": unit, "axis": axis},
            file=os.path.relpath(caller.f_code.co_filename, self._root) if caller else "",
            line=caller and caller.f_lineno,
        )

    def note(self, text: str) -> None:
        """A paragraph."""
        self._step("exhibit", note=text)

    def table(self, title: str, columns: Iterable[str], rows: Iterable[Iterable[Any]]) -> None:
        """A table of numbers and texts."""
        cells = [[_reading(cell) for cell in row] for row in rows]
        self._step("exhibit", table={"title": title, "columns": columns, "rows": cells})

    def plot(
        self,
        title: str,
        xs: ArrayLike,
        ys: ArrayLike | Mapping[str, ArrayLike],
        *,
        x: str = "",
        y: str = "",
        style: Literal["line", "dashed", "dots", "marked"] | None = None,
    ) -> None:
        """A plot of one curve, or of several by name, with labels. NaN is left out."""
        curves: list[dict[str, Any]] = []
        across = np.asarray(xs, dtype=float)
        for name, values in ys.items() if isinstance(ys, Mapping) else [("", ys)]:
            if np.shape(values) != across.shape or across.ndim != 1:
                raise UsageError(f"{title!r} has x of {across.shape}, and y of {np.shape(values)}")
            points = np.column_stack([across, np.asarray(values, dtype=float)])
            curves.append(
                {
                    "name": name,
                    "colour": len(curves),
                    "style": style or ("marked" if len(across) <= 50 else "line"),
                    "points": points[np.isfinite(points).all(axis=1)],
                }
            )
        self._step("exhibit", plot={"title": title, "x": x, "y": y, "curves": curves})
