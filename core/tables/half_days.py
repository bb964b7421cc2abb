"""Times on a 12-hour clock, whose AM and PM stand in a column of their own or nowhere."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime, time
from itertools import pairwise
from typing import Any

import numpy as np

from ..arrays import Floats
from .cells import distinct
from .hours import HOUR_MS
from .values import as_id, is_missing

_NOON = 12 * HOUR_MS
_SAMPLE = 200
_HALF = re.compile(r"([ap])\.?\s?m\.?", re.IGNORECASE)


def may_lack_halves(clock: Floats) -> bool:
    """Hardly any time is 13:00 or later."""
    return bool(20 * (clock >= 13 * HOUR_MS).sum() < (clock > 0).sum())


def runs_from_1_to_12(clock: Floats) -> bool:
    hours = clock[~np.isnan(clock)] // HOUR_MS
    return len(hours) >= 24 and {1, 12} <= set(hours.tolist()) <= set(range(1, 13))


def half_columns(columns: Mapping[str, Sequence[Any]]) -> list[str]:
    return [name for name, cells in columns.items() if _mostly(cells, lambda cell: _HALF.fullmatch(as_id(cell)))]


def own_half_column(field: str, columns: Mapping[str, Sequence[Any]], halves: list[str], alone: bool) -> str | None:
    """The one that goes with this field.

    One AM cannot serve both ends of an interval, which may lie on either side of noon. So every column of times needs
    its own, unless this one is used `alone`.
    """
    timed = [name for name, cells in columns.items() if name == field or _mostly(cells, _has_clock)]
    if len(halves) == 1 and (alone or set(timed) <= {field}):
        return halves[0]
    order = [name for name in columns if name in timed or name in halves]
    following = dict(pairwise(order))
    paired = [name for name in timed if following.get(name) in halves]
    return following[field] if field in paired and (alone or len(paired) > 1) else None


def with_halves(clock: Floats, cells: Sequence[Any]) -> Floats:
    """NaN where a time needs its AM or PM and has none."""
    different, which = distinct(cells)
    found = [_HALF.fullmatch(as_id(cell)) for cell in different]
    start = np.array([_NOON * (half[1] in "pP") if half else np.nan for half in found])[which]
    return np.where(clock >= 13 * HOUR_MS, clock, clock % _NOON + start)


def _has_clock(cell: Any) -> bool:
    if isinstance(cell, datetime):
        return cell.time() != time()
    return bool(re.search(r"\d:\d\d", str(cell)))


def _mostly(cells: Sequence[Any], test: Callable[[Any], object]) -> bool:
    filled = [cell for cell in cells[:_SAMPLE] if not is_missing(cell)]
    return sum(bool(test(cell)) for cell in filled) > 0.8 * len(filled)
