"""The rows of a log as calls, and the records in it that cannot be meant."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, least_per_group
from ..travel.earth import to_space

_FEWEST_DAYS_OFF = 60
_ALWAYS_FAR_DAYS = 25 * 365


def numbered(keys: Sequence[Hashable]) -> Ints:
    """Equal keys get one number. Numbers count from 0 in the order of appearance."""
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)


def leading_rows(call: Ints, rows: Bools, rank: Floats) -> Ints:
    """For each row, that one of its call's `rows` with the least rank. NaN is last, and a tie goes to the first."""
    among = np.flatnonzero(rows)
    leaders = among[least_per_group(np.nan_to_num(rank[among], nan=np.inf, posinf=np.inf), call[among])]
    leader = np.full(len(call), -1)
    leader[call[leaders]] = leaders
    return np.where(leader[call] < 0, np.arange(len(call)), leader[call])


def far_off(days: Floats) -> Bools:
    """Dates cut off from the rest by a gap that is many times any among them, as by a mistyped year."""
    known = np.sort(days[~np.isnan(days)])
    if len(known) < 3:
        return np.zeros(len(days), dtype=bool)
    far = np.abs(days - known[len(known) // 2]) > _ALWAYS_FAR_DAYS
    known = np.sort(days[~np.isnan(days) & ~far])
    if len(known) < 8:
        return far
    gaps, tail = np.diff(known), max(1, len(known) // 50)
    wide = np.flatnonzero(gaps > max(_FEWEST_DAYS_OFF, 10 * gaps[tail:-tail].max()))
    first, last = wide[wide < tail].max(initial=-1) + 1, wide[wide >= tail].min(initial=len(gaps))
    return far | (days < known[first]) | (days > known[last])


def long_silence(days: Floats) -> tuple[float, float] | None:
    """The two ends of the longest gap, if chance cannot explain the days without calls, as when months are missing."""
    known, calls = np.unique(np.floor(days), return_counts=True)
    gaps = np.diff(known)
    if len(gaps) < 5 or gaps.max() <= 7:
        return None
    one_long = gaps.max() > max(14, 20 * np.quantile(gaps, 0.8))
    # Counts by month have gaps too, but no two days in a row.
    many = np.median(calls) >= 5 and (gaps - 1).sum() > len(known) and gaps.min() == 1
    if not (one_long or many):
        return None
    return float(known[gaps.argmax()]), float(known[gaps.argmax() + 1])


def default_place(lonlat: Floats) -> Bools:
    """The calls at the commonest place, if it towers over the others or lies apart from them.

    A geocoder puts there whatever it cannot find. A hospital or a shelter can look the same, so this is only a doubt.
    """
    places, place, counts = np.unique(lonlat[:, 0] + 1j * lonlat[:, 1], return_inverse=True, return_counts=True)
    if len(places) < 20:
        return np.zeros(len(lonlat), dtype=bool)
    top, (third, second, most) = counts.argmax(), np.sort(counts)[-3:]
    doubtful = most >= max(5, 0.005 * len(lonlat), 1.5 * second)
    if doubtful and most < 5 * third:
        space = to_space(np.column_stack((places.real, places.imag)))
        spacing = cKDTree(space).query(space, 2)[0][:, 1]
        doubtful = spacing[top] > 3 * np.quantile(spacing, 0.9)
    return (place == top) & doubtful
