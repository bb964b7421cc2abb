"""How busy the units were, and how often calls overlapped. Times are seconds on one clock."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints


def busy_seconds(unit: Ints, start: Floats, end: Floats, unit_count: int) -> Floats:
    """By unit. Time on two calls at once, as when a unit is diverted, counts once. Every end is after its start."""
    if not len(unit):
        return np.zeros(unit_count)
    start, end = _apart(unit, start, end)
    order = np.argsort(start)
    start, end = start[order], end[order]
    busy_until = np.append(-np.inf, np.maximum.accumulate(end)[:-1])
    return np.bincount(unit[order], (end - np.maximum(start, busy_until)).clip(min=0), unit_count).astype(float)


def already_open(group: Ints, start: Floats, end: Floats) -> Floats:
    """For each call, how many others of its group were open as it began; NaN without a start.

    A call without an end is never open. Of two that begin together, the later in the log finds the other open.
    """
    found, known = np.full(len(start), np.nan), np.flatnonzero(~np.isnan(start))
    if len(known):
        start, end = _apart(group[known], start[known], end[known])
        order, lasts = np.argsort(start, kind="stable"), end > start
        begun = np.cumsum(lasts[order]) - lasts[order]
        found[known[order]] = begun - np.searchsorted(np.sort(end[lasts]), start[order], "right")
    return found


def _apart(group: Ints, start: Floats, end: Floats) -> tuple[Floats, Floats]:
    """Gives each group a stretch of the clock to itself, so that one sort serves them all."""
    shift = group * np.ceil(np.fmax(start, end).max() - start.min() + 1) - np.floor(start.min())
    return start + shift, end + shift
