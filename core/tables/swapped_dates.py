"""A spreadsheet set for another country takes 04/03 for 3 April, and leaves 13/03, which it cannot read, as text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from .dates import has_either_order
from .moments import Stamps


@dataclass(frozen=True)
class Swap:
    rows: Bools
    day: Floats  # of every row, with these turned back
    certain: bool


def find_swap(cells: Sequence[Any], stamps: Stamps) -> Swap | None:
    """Shown by dates that leap about as written and not when turned back, or by which cells were left as text."""
    rows = np.flatnonzero(~np.isnan(stamps.day))
    written = stamps.day[rows]
    days, which = np.unique(written, return_inverse=True)
    other = _turned(days)
    early, turned = ~np.isnan(other)[which], np.where(np.isnan(other), days, other)[which]
    moved = turned != written
    # A table by month has one day of each, and no times.
    if not moved.any() or (early.all() and not (stamps.clock > 0).any()):
        return None
    before, after = np.abs(np.diff(written)).sum(), np.abs(np.diff(turned)).sum()
    calmer, moved_days = 3 * after < before, len(np.unique(which[moved]))
    converted = (
        not early.all()
        and not any(has_either_order(cells[row]) for row in rows[early])
        and all(has_either_order(cells[row]) for row in rows[~early])
    )
    # In a whole year that is not in order, the swap only shuffles the days.
    if converted and (after < before or (moved_days > 24 and after < 1.1 * before)):
        certain = calmer or moved_days > 24
    elif calmer and moved_days > 1 and moved.sum() >= 5:
        certain = moved_days > 2 and _in_order(turned) and not _in_order(written)
    else:
        return None
    day = stamps.day.copy()
    day[rows] = turned
    return Swap(np.isin(np.arange(len(day)), rows[moved]), day, bool(certain))


def _turned(days: Floats) -> Floats:
    """With day and month exchanged, and NaN past the 12th."""
    dates = days.astype(np.int64).astype("datetime64[D]")
    months = dates.astype("datetime64[M]")
    day, month = (dates - months).astype(np.int64), months.astype(np.int64) % 12
    turned = (months + (day - month).astype("timedelta64[M]")).astype("datetime64[D]") + month.astype("timedelta64[D]")
    return np.where(day < 12, turned.astype(np.int64), np.nan)


def _in_order(days: Floats) -> bool:
    """Rising or falling. Rows around midnight may be a day out."""
    steps = np.diff(days)
    return not ((steps > 1).any() and (steps < -1).any())
